"""bench_project.py ISOGAL [season|stations|lattice]...: what an edit costs in a large project, in CPU time."""

import csv
import io
import os
import random
import shutil
import statistics
import subprocess
import sys
import tempfile
from datetime import datetime, timedelta
from math import cos, radians, sin, sqrt
from pathlib import Path

PROGRAM = str(Path(sys.argv[1]).resolve())
ENVIRONMENT = {**os.environ, "QT_QPA_PLATFORM": "offscreen", "ISOGAL_LANGUAGE": "en"}


def write(name, lines):
    Path(name).write_text("\n".join(lines) + "\n")


def run(command):
    """Returns the CPU seconds and the peak megabytes of the whole process."""
    with open("log.txt", "w") as log:
        child = subprocess.Popen([PROGRAM, *command.split()], stdout=log, stderr=log, env=ENVIRONMENT)
    _, status, usage = os.wait4(child.pid, 0)
    if status != 0:
        sys.exit(f"{command}: {Path('log.txt').read_text()}")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def on_copies(command):
    """The medians of three runs, each on a fresh copy of p.gpkg."""
    runs = []
    for _ in range(3):
        shutil.copy("p.gpkg", "copy.gpkg")
        runs.append(run(command.replace("PROJECT", "copy.gpkg")))
    return [statistics.median(figures) for figures in zip(*runs)]


def findings():
    table = subprocess.run([PROGRAM, "export", "p.gpkg", "findings"], capture_output=True, text=True, check=True)
    return list(csv.DictReader(io.StringIO(table.stdout)))


def observed_gravity(latitude, height, anomaly):
    """GRS 80, less the free-air and slab gradients."""
    s = sin(radians(latitude)) ** 2
    return 978032.67715 * (1 + 0.001931851353 * s) / sqrt(1 - 0.0066943800229 * s) - 0.1967 * height + anomaly


def season():
    """1330 trips of 49 readings on 120 bases. One trip in a hundred has a bad reading."""
    draw = random.Random(3)
    stations = {}

    def gravity_at(name, base):
        if name not in stations:
            lon, lat = 29.6 + (base % 12 + draw.random()) / 15, 34.6 + (base // 12 + draw.random()) / 12.5
            height = 300 + 60 * sin(20 * lon) * cos(17 * lat)
            anomaly = 12 * sin(11 * lon) * cos(9 * lat) + draw.gauss(0, 0.02)
            stations[name] = lon, lat, height, observed_gravity(lat, height, anomaly)
        return stations[name][3]

    rows = ["meter,trip,station,time_utc,gravity_mgal,tide_applied"]
    for trip in range(1330):
        home = trip * 120 // 1330
        bases = [home] + [base % 120 for base in draw.sample(range(home + 1, home + 8), 7)]
        level, drift = draw.uniform(-976100, -976000), draw.gauss(0.015, 0.006)
        wrong = 4 * draw.randrange(1, 12) if draw.random() < 0.01 else -1
        for k in range(49):
            base = home if k % 4 else bases[k // 4 % 12 % 8]
            name = f"S{trip}-{k}" if k % 4 else f"B{base}"
            time = datetime(2025, 3, 1, 6) + timedelta(days=trip // 2, minutes=10 * k)
            reading = gravity_at(name, base) + level + drift * k / 6 + draw.gauss(0, 0.006) + 0.3 * (k == wrong)
            rows.append(f"{'MN'[trip % 2]},T{trip},{name},{time.isoformat()}Z,{reading:.4f},yes")
    write("readings.csv", rows)
    write("datum.csv", ["station,gravity_mgal", f"B0,{stations['B0'][3]:.4f}"])
    write("stations.csv", ["station,longitude,latitude,height_m"]
          + [f"{name},{s[0]:.6f},{s[1]:.6f},{s[2]:.2f}" for name, s in stations.items()])
    importing = run("import p.gpkg readings.csv datum.csv stations.csv")[0]
    processing = run("process p.gpkg")[0]
    print(f"{len(stations)} stations: import {importing:.2f} s, then process {processing:.2f} s")
    for command, target in (("set PROJECT title=x", 0.05), ("export PROJECT history", 0.05), ("process PROJECT", 0.05),
                            ("exclude PROJECT --station S700-5", 0.2)):
        seconds = on_copies(command)[0]
        print(f"  {command}: {seconds:.2f} s, {seconds / (importing + processing):.3f} of both (target {target}), "
              f"{seconds / importing:.3f} of the import alone")


def stations():
    """300,000 stations with their own gravity, twenty of them wrong."""
    draw = random.Random(2)
    rows = ["station,longitude,latitude,height_m,gravity_mgal"]
    for k in range(300_000):
        lon, lat = draw.uniform(28, 30), draw.uniform(44, 46)
        height = 400 + 200 * sin(9 * lon) * cos(7 * lat)
        anomaly = 20 * sin(5 * lon) * cos(6 * lat) + 3 * sin(40 * lon + 31 * lat) + draw.gauss(0, 0.02)
        anomaly += draw.uniform(2, 5) * (k % 15_000 == 7_000)
        rows.append(f"P{k},{lon:.6f},{lat:.6f},{height:.2f},{observed_gravity(lat, height, anomaly):.3f}")
    write("stations.csv", rows)
    importing = run("import p.gpkg stations.csv")[0]
    print(f"300,000 stations: import {importing:.2f} s, then process {run('process p.gpkg')[0]:.2f} s")
    for command in ("PROJECT --view map --screenshot w.png",
                    f"decide PROJECT {findings()[0]['id']} overrule --by bench --reason timing"):
        print("  {}: {:.2f} s, {:.0f} MB (target 1.5 s, 600 MB)".format(command, *on_copies(command)))


def lattice():
    """100 x 100 stations, each tied to its neighbours. A tenth of the ties are 0.2 to 2 mGal wrong."""
    draw = random.Random(1)
    gravity = {(i, j): 980000 + draw.uniform(0, 60) for i in range(100) for j in range(100)}
    rows = ["from,to,difference_mgal"]
    for (i, j), start in gravity.items():
        for end in ((i + 1, j), (i, j + 1)):
            if end in gravity:
                error = draw.gauss(0, 0.01) + draw.choice((-1, 1)) * draw.uniform(0.2, 2) * (draw.random() < 0.1)
                rows.append(f"L{i}-{j},L{end[0]}-{end[1]},{gravity[end] - start + error:.4f}")
    write("ties.csv", rows)
    write("datum.csv", ["station,gravity_mgal", f"L0-0,{gravity[0, 0]:.4f}"])
    print(f"A lattice of ties: import {run('import p.gpkg ties.csv datum.csv')[0]:.2f} s (target 4 s)")
    print(f"  export network: {on_copies('export PROJECT network')[0]:.2f} s (target 0.5 s)")


for benchmark in (season, stations, lattice):
    if benchmark.__name__ in sys.argv[2:] or len(sys.argv) == 2:
        with tempfile.TemporaryDirectory() as folder:
            os.chdir(folder)
            benchmark()
            os.chdir("/")
