"""Runs clang-tidy on every source of a build, and remembers passes by content.

A verdict is keyed by the tool's version, its configuration, the compiler flags, and the text of the source with every
project header that it reaches. Paths are left out of the key, so a fresh clone finds the verdicts of another.
"""

import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "isogal-tidy"
INCLUDE = re.compile(r'^#include "(.+\.(?:h|inc))"', re.MULTILINE)
MEMBER = re.compile(r'^#include "(.+\.cpp)"', re.MULTILINE)


@cache
def with_headers(path: Path) -> frozenset[Path]:
    included = (ROOT / name for name in INCLUDE.findall(path.read_text(encoding="utf-8")))
    return frozenset({path}).union(*(with_headers(header) for header in included if header.exists()))


def flags_of(command: str) -> list[str]:
    """The compiler's flags, less its files and GCC's precompiled header, which clang cannot read."""
    words = iter(shlex.split(command)[1:])
    flags: list[str] = []
    for word in words:
        if word in ("-include", "-o", "-c"):
            next(words)
        elif word not in ("-Winvalid-pch", "-Werror"):
            flags.append(word)
    return flags


@cache
def tool_identity() -> bytes:
    version = subprocess.run(["clang-tidy", "--version"], capture_output=True, check=True).stdout
    return version.splitlines()[0] + (ROOT / ".clang-tidy").read_bytes()


def check(source: Path, flags: list[str]) -> str:
    """Returns clang-tidy's complaints, which are empty for a pass."""
    key = hashlib.sha256(tool_identity() + " ".join(flags).replace(str(ROOT), "").encode())
    for path in sorted(with_headers(source)):
        key.update(path.read_bytes())
    verdict = CACHE / key.hexdigest()
    if verdict.exists():
        return ""
    run = subprocess.run(["clang-tidy", "--quiet", str(source), "--", *flags], capture_output=True, text=True)
    if run.returncode != 0:
        return run.stdout or run.stderr or f"{source}: clang-tidy failed"
    verdict.touch()
    return ""


def sources_in(unit: Path, build: Path) -> list[Path]:
    """A unit of compilation is a source, or a generated file that includes a folder's sources."""
    paths = [unit]
    if "Unity" in unit.parts:
        paths = [Path(name) for name in MEMBER.findall(unit.read_text(encoding="utf-8"))]
    return [path.resolve() for path in paths if build not in path.resolve().parents]


def main() -> int:
    build = Path(sys.argv[1]).resolve()
    entries: list[dict[str, str]] = json.loads((build / "compile_commands.json").read_text(encoding="utf-8"))
    sources = {path: flags_of(entry["command"]) for entry in entries for path in sources_in(Path(entry["file"]), build)}
    CACHE.mkdir(parents=True, exist_ok=True)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        complaints = [text for text in pool.map(check, sources, sources.values()) if text]
    print(*complaints, f"clang-tidy: {len(sources)} sources, {len(complaints)} with findings.", sep="\n")
    return 1 if complaints else 0


if __name__ == "__main__":
    sys.exit(main())
