"""Fails if the catalogue lacks a text of the sources, keeps one that is gone, or has a faulty translation.

With --update it first adds the sources' new texts to the catalogue, and drops those that are gone.
"""

import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
CATALOGUE = ROOT / "translations" / "isogal_ru.ts"
# Debian's lupdate on the path is a stub for Qt 5.
LUPDATE = shutil.which("lupdate", path="/usr/lib/qt6/bin") or "lupdate"
# What a translation must keep: placeholders, options of the command line, and patterns of files.
KEPT = re.compile(r"%\d+|--[a-z][a-z-]*|\*\.\w+")
CYRILLIC = re.compile(r"[а-яё]", re.IGNORECASE)
SENTENCE = re.compile(r"[a-z]{3,} [a-z]{2,} [a-z]{3,}")

Key = tuple[str, str, str]  # context, source text, disambiguation


def extract(into: Path) -> list[str]:
    """Runs lupdate, and returns its complaints of texts that it would file under the wrong context."""
    options = "-silent -locations none -no-obsolete -disable-heuristic similartext -disable-heuristic number"
    command = [LUPDATE, *options.split(), "-target-language", "ru", "-I", ".", "core", "widgets", "app",
               "-ts", str(into)]
    run = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True)
    return [line for line in run.stderr.splitlines() if "Q_OBJECT" in line or "without context" in line]


def read(path: Path) -> dict[Key, str]:
    """An unfinished translation counts as empty."""
    texts: dict[Key, str] = {}
    for context in ElementTree.parse(path).iter("context"):
        for message in context.iter("message"):
            key = (context.findtext("name", ""), message.findtext("source", ""), message.findtext("comment", ""))
            is_finished = message.find("translation[@type]") is None
            texts[key] = message.findtext("translation", "") if is_finished else ""
    return texts


def fault_in(source: str, translation: str) -> str | None:
    if not translation:
        return "not translated"
    if set(KEPT.findall(source)) != set(KEPT.findall(translation)):
        return "its placeholders, options or patterns differ"
    if SENTENCE.search(source) and not CYRILLIC.search(translation):
        return "left in English"
    return None


def main() -> int:
    if sys.argv[1:] == ["--update"]:
        extract(CATALOGUE)
    with tempfile.TemporaryDirectory() as folder:
        fresh = Path(folder) / "fresh.ts"
        faults = extract(fresh)
        wanted = read(fresh)
    held = read(CATALOGUE)
    faults += [f"{key[0]}: {key[1]!r}: {fault}" for key in wanted if (fault := fault_in(key[1], held.get(key, "")))]
    faults += [f"{key[0]}: {key[1]!r}: no longer in the sources" for key in held if key not in wanted]
    print(*faults, f"Russian: {len(wanted)} texts, {len(faults)} faults.", sep="\n")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
