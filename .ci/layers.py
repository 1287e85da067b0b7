"""Fails if an include runs against the layers of docs/architecture.md, or a header pulls in a heavy library."""

import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

# Bottom up. A folder may include itself and the rows before it.
LAYERS: list[list[str]] = [
    ["core/base"],
    ["core/geodesy"],
    ["core/survey", "core/field"],
    ["core/terrain"],
    ["core/network", "core/reduction", "core/forward", "core/seismic"],
    ["core/review"],
    ["core/io", "core/derive"],
    ["core/document", "core/sample"],
    ["core/products"],
    ["core/store", "core/render"],
    ["core/operations"],
    ["widgets/common"],
    ["widgets/map"],
    [f"widgets/{view}" for view in "trips network review catalogue terrain density sphericity model seismic".split()],
    ["widgets/shell", "widgets/project", "widgets/import"],
    ["app"],
]
RANKS: dict[str, int] = {folder: rank for rank, row in enumerate(LAYERS) for folder in row}
HEAVY = re.compile(r"boost/|Eigen/|fftw3|gdal|ogr|cpl_|tbb/|hwy/|nanoflann|segyio|sqlite3|qcustomplot")
INCLUDE = re.compile(r'^#include [<"](.+)[>"]', re.MULTILINE)


def layer_of(path: str) -> str | None:
    return next((folder for folder in RANKS if path.startswith(folder + "/")), None)


def faults_in(path: str) -> list[str]:
    own = layer_of(path)
    if own is None:
        return [f"{path}: its folder is in no layer"]
    faults: list[str] = []
    for included in INCLUDE.findall((ROOT / path).read_text(encoding="utf-8")):
        other = layer_of(included)
        if other is not None and other != own and RANKS[other] >= RANKS[own]:
            faults.append(f"{path}: {included} is not below {own}")
        # Only plots include a header called *plot.h, and only from their source files.
        is_heavy = other is None and HEAVY.match(included) is not None or included.endswith("plot.h")
        if is_heavy and path.endswith(".h") and not path.endswith(("plot.h", "-inl.h")):
            faults.append(f"{path}: {included} belongs in a source file")
    return faults


def main() -> int:
    paths = [path for top in ("core", "widgets", "app") for path in (ROOT / top).rglob("*")]
    faults = [
        fault
        for path in sorted(paths)
        if path.suffix in (".h", ".cpp")
        for fault in faults_in(path.relative_to(ROOT).as_posix())
    ]
    print("\n".join(faults) or "Layers: no faults.")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
