#!/usr/bin/env python3
"""Compares every export of the sample and of the format fixtures with its record.

    records.py check ISOGAL [SCENARIO...]    compares
    records.py record ISOGAL [SCENARIO...]   writes the records anew, after a change that is meant

Text and whole numbers must match, and other numbers to one unit of their last digit. A table may gain columns, and
`settings` rows. With ISOGAL_RECORDS_EXACT=1 numbers must match too, and grids and isolines to the last bit.
ISOGAL_SAMPLE names a folder that `isogal demo` has written, to be copied in place of making one.
A record is JSON with one row to a line; read it with xzless.
"""

import csv
import hashlib
import html
import io
import itertools
import json
import lzma
import math
import os
import re
import shlex
import shutil
import struct
import subprocess
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
EXACT = os.environ.get("ISOGAL_RECORDS_EXACT") == "1"

TABLES = """catalogue network trips ties occupations readings loops statistics findings decisions reobserve change
    sphericity sphericity-statistics cap-curve meters edits layers bodies lines wells notices sources settings history
    model fit horizons""".split()
MAPS = ["bouguer", "complete", "terrain", "sphericity"]
SPHERICITY_MAPS = ["flat", "spherical", "layer-part", "terrain-part"]
# A grid's values are kept to this many digits of the largest, and decimals. Those beyond differ between processors.
GRID_DIGITS = 7
GRID_DECIMALS = 5
# Of a larger grid, every second or third row and column is kept, and so on.
GRID_SIDE = 120
# A number of this many digits is a double printed in full, such as a fitted one, and is held to GRID_DIGITS.
FULL_DIGITS = 12
SHOWN_DIFFERENCES = 5

NUMBER = re.compile(r"((?<![\w.])-?\d+(?:\.\d+(?:e[-+]?\d+)?|e[-+]\d+))")
LEVEL = re.compile(r"^(warning|info|note|error|isogal): ")
FORMAT_CHANGED = re.compile(r"\.format-\d+\.gpkg")
CLOCK = re.compile(r"\d{4}-\d\d-\d\d([T ]\d\d:\d\d(:\d\d)?Z?)?")


def digest(content):
    return hashlib.sha256(content).hexdigest()[:16]


def parse_table(text):
    csv.field_size_limit(2**30)
    return list(csv.reader(io.StringIO(text)))


def read_grid(content):
    """A Surfer 7 grid as a table with a column for each of its own."""
    start = content.index(b"GRID") + 8
    rows, columns, west, south, width, height, _, _, _, blank = struct.unpack_from("<2i8d", content, start)
    data = content[start + 80:]
    values = struct.unpack(f"<{rows * columns}d", data)
    largest = max((abs(value) for value in values if value < blank), default=0) or 1
    # The factor keeps a largest value that is a round number clear of the step in the count of decimals.
    decimals = min(GRID_DECIMALS, max(1, GRID_DIGITS - 1 - math.floor(math.log10(largest * 1.0123))))
    cells = [f"{value:.{decimals}f}" if value < blank else "" for value in values]
    step = math.ceil(max(rows, columns) / GRID_SIDE)
    return {
        "shape": [f"{columns} x {rows} nodes from {west:.3f} {south:.3f} by {width:.3f} {height:.3f}"],
        "digest": digest(data),
        "table": [[f"x{i}" for i in range(0, columns, step)],
                  *(cells[i * columns:(i + 1) * columns:step] for i in range(0, rows, step))],
    }


def read_isolines(content):
    """Each isoline by its level, count of corners, length and middle."""
    table = [["level", "corners", "length", "easting", "northing"]]
    rows = csv.DictReader(io.StringIO(content.decode("utf-8-sig")))
    for (_, level), line in itertools.groupby(rows, lambda row: (row["line"], row["level"])):
        corners = [(float(row["easting"]), float(row["northing"])) for row in line]
        figures = [sum(map(math.dist, corners, corners[1:])), *(sum(axis) / len(corners) for axis in zip(*corners))]
        table.append([level, str(len(corners)), *(f"{figure:.1f}" for figure in figures)])
    return {"digest": digest(content), "table": table}


def read_picture(content):
    """The words on an SVG map."""
    texts = re.findall(r"<text[^>]*>([^<]*)</text>", content.decode())
    return {"table": [["text"], *([CLOCK.sub("TIME", html.unescape(text).strip())] for text in texts)]}


READERS = {"out.grd": read_grid, "out.csv": read_isolines, "out.svg": read_picture}


class Project:
    """Runs commands on one project, and keeps what they give under a heading and the command."""

    def __init__(self, isogal, folder):
        self.isogal = isogal
        self.folder = folder
        self.file = "project.gpkg"
        self.results = {}
        self.heading = ""
        self.notices = set()
        self.is_generated = False

    def call(self, words):
        done = subprocess.run([self.isogal, *words, "--language", "en", "--threads", "1"], cwd=self.folder,
                              capture_output=True, encoding="utf-8", stdin=subprocess.DEVNULL)
        done.stdout, done.stderr = (text.replace(f"{self.folder}/", "") for text in (done.stdout, done.stderr))
        return done

    def run(self, command):
        name, *words = shlex.split(command)
        return self.call([name, self.file, *words])

    def copy_fixture(self, name):
        shutil.copytree(HERE.parent / "fixtures" / name, self.folder, dirs_exist_ok=True)

    def copy_sample(self):
        self.file = "demo.gpkg"
        self.is_generated = True
        sample = os.environ.get("ISOGAL_SAMPLE") or self.folder.parent / "generated"
        if not Path(sample).exists():
            done = self.call(["demo", str(sample)])
            if done.returncode != 0:
                sys.exit(f"isogal demo failed:\n{done.stderr}")
        shutil.copytree(sample, self.folder, dirs_exist_ok=True)

    def keep(self, command, result):
        key = f"{self.heading}: {command}"
        while key in self.results:
            key += " (again)"
        self.results[key] = result

    def change(self, *commands):
        for command in commands:
            done = self.run(command)
            self.keep(command, {"status": done.returncode, "messages": messages_of(done) if done.returncode else []})

    def begin(self, heading):
        """Starts on a new state of the project. Its notices are recorded once, not with every command."""
        self.heading = heading
        self.notices = set()
        table = self.record("export notices").get("table")
        if table:
            table[1:] = [row for row in table[1:] if not FORMAT_CHANGED.search(" ".join(row))]
            self.notices = {cell for row in table[1:] for cell in row}
            self.results[f"{heading}: export notices"]["messages"] = []

    def record(self, command):
        output = command.split()[-1]
        done = self.run(command)
        result = {"status": done.returncode,
                  "messages": [message for message in messages_of(done) if message not in self.notices]}
        if done.returncode == 0 and output in READERS:
            result |= READERS[output]((self.folder / output).read_bytes())
            for path in self.folder.glob("out.*"):
                path.unlink()
        elif done.stdout:
            result["table"] = parse_table(done.stdout)
            self.mask(command, result["table"])
        self.keep(command, result)
        return result

    def mask(self, command, table):
        def replace(column, pattern, text):
            if column in table[0]:
                index = table[0].index(column)
                for row in table[1:]:
                    row[index] = re.sub(pattern, text, row[index])

        if command in ("export history", "export decisions"):
            replace("time_utc", CLOCK, "TIME")
            replace("version", r".+", "VERSION")
            replace("parameters", r'[^"]*/(?=(raw|seismic)/)', "")
        if command == "export sources" and self.is_generated:
            replace("sha256", r"^\w{64}$", "SHA-256")

    def tables(self, names):
        for name in names:
            self.record(f"export {name}")

    def grids(self, option, names):
        for name in names:
            self.record(f"export grid {option} {name} -o out.grd")

    def everything(self, heading):
        self.begin(heading)
        self.tables(name for name in TABLES if name != "notices")
        self.grids("--of", MAPS)
        if self.results[f"{heading}: export sphericity"]["status"] == 0:
            self.grids("--of", SPHERICITY_MAPS)
            self.record("export isolines --of sphericity -o out.csv")
        self.record("export isolines -o out.csv")
        self.record("export isolines --of complete -o out.csv")
        self.record("export change-grid -o out.grd")
        self.record("export map -o out.svg")


def messages_of(done):
    lines = (LEVEL.sub("", line) for line in done.stderr.splitlines())
    return sorted({line for line in lines if not line.startswith("Wrote ") and not FORMAT_CHANGED.search(line)})


def sample(project):
    project.copy_sample()
    project.everything("as made")
    project.record("density")
    project.record("zones 1520")


def sample_interpreted(project):
    project.copy_sample()
    project.heading = "interpreting"
    shutil.copy(project.folder / "demo.gpkg", project.folder / "earlier.gpkg")
    project.change(
        "decide F101a9a89 repair --by operator --reason 'The field book has 9008'",
        "decide Fe090649d,F311ab766,Fe2d41818 approve --by operator --reason 'As found'",
        "horizon set Marker limit=1.5",
        "decide Fabd036f9 approve --by interpreter --reason 'A poor crossing'",
        "exclude --station 1520",
        "import earlier.gpkg --as epoch",
        "sphericity",
        "export grid --of flat -o flat.tif",
        "layer add profile name=across 'points=469500,5627600 490500,5612900'",
        "body add sphere name=ball easting=477500 northing=5622000 height=-3000 radius=2500 density=300",
        "body add polygon name=dyke 'points=5500,300 7500,300 7500,-3000 5500,-3000' density=100",
        "horizon set Basement cell=500",
        "body add contact name=floor horizon=Basement level=400 density=250 extend=12000",
        "fit --background plane",
        "strip ball")
    layers = {
        "plain": "map of=bouguer",
        "residual": "transform op=residual height=2000",
        "tilt": "transform of=residual op=tilt",
        "down": "transform op=down height=300",
        "equivalent": "sources quantity=dz level=2500 depth=1500 damping=0.01",
        "kriged": "error",
        "gradient": "model bodies=ball,dyke quantity=gradient level=2500",
        "inverted": "contact of=residual depth=2000 contrast=600 sd=0.3",
        "depth": "horizon horizon=Basement show=depth",
        "time": "horizon horizon=Marker",
        "relief": "relief",
        "file": "grid file=flat.tif",
    }
    project.change(*(f"layer add {options} name={name} visible={'on' if name in ('residual', 'depth') else 'off'}"
                     for name, options in layers.items()))
    project.everything("interpreted")
    project.grids("--layer", [*layers, *stripped_layers(project, layers)])
    for command in [
        "export change-isolines -o out.csv", "export isolines --layer depth -o out.csv",
        "export criterion --layer down", "section", "section depths", "profile --line across --step 500",
        "crossplot height_m bouguer_mgal", "crossplot meter residual --boxes", "density --regional plane",
        "horizon table Basement picks", "horizon table Basement wells", "horizon table Marker misties",
        "horizon table Marker shifts", "horizon table Marker lynn --line S2",
    ]:
        project.record(command)


def stripped_layers(project, known):
    layers = project.results[f"{project.heading}: export layers"].get("table", [])
    return [row[0] for row in layers[1:] if row[1] == "model" and row[0] not in known]


def old_format(name):
    def scenario(project):
        project.copy_fixture(name)
        project.everything("as saved")
        project.change("set title=Migrated")
        project.begin("saved again")
        project.tables(["catalogue", "findings"])
        project.change("undo", "undo")
        project.begin("undone")
        project.tables(["catalogue", "layers"])
    return scenario


def interpreted_fixture(project):
    def interpretation():
        project.grids("--layer", ["slope", "local", "depth", *stripped_layers(project, [])])
        project.record("section")
        project.record("horizon table Marker shifts")

    def state(heading):
        project.begin(heading)
        project.tables("catalogue findings decisions layers bodies model fit horizons".split())
        interpretation()

    project.copy_fixture("format-4-interpreted")
    project.everything("as saved")
    interpretation()
    project.record("profile --line across")
    project.record("horizon table Marker misties")
    project.change("undo", "undo", "undo")
    state("after three undos")
    project.change("redo")
    state("after a redo")
    project.change("redo", "redo", "redo")
    project.begin("after the saved redo")
    project.tables("catalogue fit settings history".split())
    # Without its DEM, the project can only have the corrections that were saved in it.
    shutil.rmtree(project.folder)
    project.copy_fixture("format-4-interpreted")
    (project.folder / "dem.asc").unlink()
    project.change("set title=Migrated")
    project.begin("without its DEM")
    project.tables("catalogue sphericity fit".split())


SCENARIOS = {
    "sample": sample,
    "sample-interpreted": sample_interpreted,
    **{f"format-{version}": old_format(f"format-{version}") for version in range(1, 5)},
    "format-4-interpreted": interpreted_fixture,
}


def last_unit(number):
    digits, _, exponent = number.partition("e")
    return 10.0 ** (int(exponent or 0) - len(digits.partition(".")[2]))


def same_number(old, new):
    if EXACT:
        return float(old) == float(new)
    if len(re.sub(r"\D", "", old.partition("e")[0]).lstrip("0")) >= FULL_DIGITS:
        return math.isclose(float(old), float(new), rel_tol=10.0 ** (1 - GRID_DIGITS))
    return abs(float(old) - float(new)) < 1.5 * min(last_unit(old), last_unit(new))


def same_text(old, new):
    if old == new:
        return True
    old_parts, new_parts = NUMBER.split(old), NUMBER.split(new)
    return old_parts[::2] == new_parts[::2] and all(map(same_number, old_parts[1::2], new_parts[1::2]))


def table_differences(old, new, may_gain_rows):
    (old_header, *old_rows), (new_header, *new_rows) = old, new
    if may_gain_rows:
        keys = {row[0] for row in old_rows}
        new_rows = [row for row in new_rows if row[0] in keys]
    if len(old_rows) != len(new_rows):
        yield f"{len(new_rows)} rows, recorded {len(old_rows)}"
    places = []
    unmatched = list(new_header)
    for index, name in enumerate(old_header):
        if name in unmatched:
            places.append((name, index, unmatched.index(name)))
            unmatched[places[-1][2]] = None
        else:
            yield f"the column {name} is gone"
    for number, (old_row, new_row) in enumerate(zip(old_rows, new_rows), 1):
        for name, old_index, new_index in places:
            was, now = "".join(old_row[old_index:old_index + 1]), "".join(new_row[new_index:new_index + 1])
            if not same_text(was, now):
                yield f"row {number} ({''.join(old_row[:1])[:30]}), {name}: {now!r}, recorded {was!r}"


def differences(key, old, new):
    if old is None or new is None:
        yield "it has no record" if old is None else "it was not run"
        return
    if old["status"] != new["status"]:
        yield f"exit status {new['status']}, recorded {old['status']}"
    for part in "messages", "shape":
        was, now = old.get(part, []), new.get(part, [])
        yield from (f"new: {line}" for line in now if not any(same_text(other, line) for other in was))
        yield from (f"gone: {line}" for line in was if not any(same_text(line, other) for other in now))
    if ("table" in old) != ("table" in new):
        yield "the table is " + ("gone" if "table" in old else "new")
    elif "table" in old:
        yield from table_differences(old["table"], new["table"], key.endswith("export settings"))
    if EXACT and old.get("digest") != new.get("digest"):
        yield "the last bits differ"


def record_path(name):
    return HERE / f"{name}.json.xz"


def write_record(name, results):
    text = json.dumps(results, ensure_ascii=False, separators=(",", ":"))
    text = text.replace('"],["', '"],\n["').replace(']},"', ']},\n"')
    assert json.loads(text) == results
    record_path(name).write_bytes(lzma.compress(text.encode() + b"\n", preset=9 | lzma.PRESET_EXTREME))


def check(name, results):
    """Prints what differs, and returns the counts of commands that pass and that fail."""
    recorded = json.loads(lzma.decompress(record_path(name).read_bytes()))
    keys = list(recorded | results)
    failed = 0
    for key in keys:
        found = list(differences(key, recorded.get(key), results.get(key)))
        if found:
            failed += 1
            print(f"FAIL {name}, {key}", *found[:SHOWN_DIFFERENCES], sep="\n    ")
            if len(found) > SHOWN_DIFFERENCES:
                print(f"    and {len(found) - SHOWN_DIFFERENCES} more")
    return len(keys) - failed, failed


def main():
    if len(sys.argv) < 3 or sys.argv[1] not in ("check", "record") or not set(sys.argv[3:]) <= set(SCENARIOS):
        print(__doc__, "Scenarios: " + ", ".join(SCENARIOS), sep="\n", file=sys.stderr)
        return 2
    isogal = os.path.abspath(shutil.which(sys.argv[2]) or sys.argv[2])
    passed = failed = 0
    with tempfile.TemporaryDirectory() as work:
        for name in sys.argv[3:] or SCENARIOS:
            project = Project(isogal, Path(work).resolve() / name)
            project.folder.mkdir()
            SCENARIOS[name](project)
            if sys.argv[1] == "record":
                write_record(name, project.results)
            good, bad = check(name, project.results)
            passed += good
            failed += bad
            sys.stdout.flush()
    print(f"{passed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
