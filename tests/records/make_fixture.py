#!/usr/bin/env python3
"""Makes a small interpreted project from invented data: make_fixture.py ISOGAL FOLDER.

Release 0.1.0 made tests/fixtures/format-4-interpreted this way. That folder is never made again, since it stands for
what users have saved. Run this for a fixture of a later format.
"""

import csv
import io
import math
import random
import shlex
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

EAST, NORTH = 500_000, 5_540_000
CRS = "--crs EPSG:32633"
FAULT = f"{EAST + 2650},{NORTH - 200} {EAST + 2650},{NORTH + 4200}"
LINKED = ["dem.asc", "regional.asc"]


def ground(x, y):
    return 300 + 180 * math.exp(-((x - 1500) ** 2 + (y - 2400) ** 2) / 900**2) + 0.01 * x


def basement(x, y):
    return 900 + 0.04 * y + 60 * math.sin(x / 900) + (250 if x > 2650 else 0)


def marker(x, y):
    return 420 - 70 * math.exp(-((x - 2000) ** 2 + (y - 2000) ** 2) / 1500**2)


def write_table(path, header, rows):
    path.write_text("".join(",".join(map(str, row)) + "\n" for row in [header.split(), *rows]))


def write_grid(path, corner, cell, count, value):
    lines = [f"ncols {count}", f"nrows {count}", f"xllcorner {EAST + corner}", f"yllcorner {NORTH + corner}",
             f"cellsize {cell}"]
    centres = [corner + (i + 0.5) * cell for i in range(count)]
    lines += [" ".join(f"{value(x, y):.1f}" for x in centres) for y in reversed(centres)]
    path.write_text("\n".join(lines) + "\n")


def write_data(folder):
    noise = random.Random(4)
    stations = []
    for index in range(81):
        x, y = (500 * step + round(noise.uniform(-60, 60)) for step in divmod(index, 9))
        height = ground(x, y)
        below = height + 300
        ball = 6.674e-6 * 400 * 4 / 3 * math.pi * 350**3 * below / math.hypot(x - 1200, y - 1300, below) ** 3
        step = -1.3 * math.atan((x - 2650) / 1300)
        gravity = 981_060 + 0.0008 * y - 0.2 * height + ball + step + noise.gauss(0, 0.01)
        stations.append([index + 1, EAST + x, NORTH + y, f"{height:.2f}", f"{gravity:.3f}"])
    twice = [*stations[40][:3], f"{float(stations[40][3]) + 2:.2f}", stations[40][4]]
    write_table(folder / "stations.csv", "station easting northing height_m gravity_mgal", [*stations, twice])
    write_grid(folder / "dem.asc", -1000, 150, 40, ground)
    write_grid(folder / "regional.asc", -500, 500, 10, lambda x, y: -8 - 0.0005 * x)

    lines = {}
    for index, across in enumerate([500, 2000, 3500]):
        lines[f"E{index + 1}"] = [(along, across) for along in range(0, 4001, 200)]
        lines[f"N{index + 1}"] = [(across, along) for along in range(0, 4001, 200)]
    for name, depth in ("Basement", basement), ("Marker", marker):
        picks = []
        for (line, places), late in zip(lines.items(), [3, -2, 0, 4, -1, 1]):
            for cdp, (x, y) in enumerate(places, 101):
                wrong_phase = 24 if (name, line) == ("Marker", "E2") and x > 2900 else 0
                time = depth(x, y) / 1.5 + late + wrong_phase + noise.gauss(0, 0.3)
                picks.append([line, cdp, EAST + x, NORTH + y, f"{time:.1f}"])
        write_table(folder / f"{name}.csv", "line cdp easting northing time_ms", picks)
    wells = {"W1": (700, 800), "W2": (1900, 2100), "W3": (900, 3200), "W4": (3200, 900), "W5": (3300, 3100)}
    write_table(folder / "tops.csv", "well easting northing horizon depth_m",
                [[well, EAST + x, NORTH + y, name, f"{depth(x, y) + noise.gauss(0, 3):.1f}"]
                 for well, (x, y) in wells.items() for name, depth in (("Marker", marker), ("Basement", basement))])
    write_table(folder / "logs.csv", "well depth_m density",
                [[well, depth, 2300 + depth // 4 + noise.randrange(30)]
                 for well in wells for depth in range(0, 1400, 200)])


def make(isogal, folder):
    def run(command):
        name, *words = shlex.split(command)
        return subprocess.run([isogal, name, "project.gpkg", *words], cwd=folder, check=True, text=True,
                              stdout=subprocess.PIPE).stdout

    def decide(kind, decision, reason):
        found = next(row for row in csv.DictReader(io.StringIO(run("export findings"))) if row["kind"] == kind)
        run(f"decide {found['id']} {decision} --by operator --reason '{reason}'")

    write_data(folder)
    run(f"import stations.csv {CRS}")
    run("set terrain.dem-crs=EPSG:32633 map.cell=200 radius=1000 sphericity=on")
    run("import dem.asc")
    decide("listing", "overrule", "The first levelling holds")
    run(f"layer add profile name=fault 'points={FAULT}' visible=off")
    run(f"horizon import Basement Basement.csv {CRS}")
    run(f"horizon import Marker Marker.csv {CRS}")
    run("seismic set datum=400")
    run("horizon set Basement faults=fault cell=200")
    run("horizon set Marker limit=10 cell=200")
    run(f"wells import tops.csv {CRS}")
    run("wells import logs.csv")
    decide("mistie", "approve", "E2 is on the wrong phase")
    run("layer add transform name=residual op=residual height=800")
    run("layer add transform name=slope of=residual op=gradient scale=equalised")
    run("layer add file name=regional file=regional.asc crs=EPSG:32633 visible=off")
    run("layer add transform name=local op=subtract with=regional")
    run("layer add horizon name=depth horizon=Basement show=depth")
    run(f"layer add profile name=across 'points={EAST},{NORTH + 1300} {EAST + 4000},{NORTH + 1500}'")
    run("model line=across")
    run(f"body add sphere name=ball easting={EAST + 1200} northing={NORTH + 1300} height=-300 radius=350 density=300")
    run("body add polygon name=dyke 'points=3300,100 3450,100 3450,-400 3300,-400' density=50")
    run("body add contact name=floor horizon=Basement level=-550 density=200 extend=8000")
    run("fit --background plane")
    run("strip ball floor")
    run("layer set residual palette=magma opacity=70")
    run("set density=2400")
    run("undo")


def main():
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    target = Path(sys.argv[2])
    with tempfile.TemporaryDirectory() as work:
        make(Path(sys.argv[1]).resolve(), Path(work))
        target.mkdir(parents=True)
        for name in ["project.gpkg", *LINKED]:
            shutil.copy(Path(work) / name, target)


if __name__ == "__main__":
    main()
