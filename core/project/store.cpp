#include "core/project/store.h"

#include "core/base/text.h"
#include "core/base/utctime.h"
#include "core/io/files.h"
#include "core/io/gis/geopackage.h"
#include "core/io/tables/dates.h"
#include "core/project/integrity.h"
#include "core/project/reviewtables.h"
#include "core/project/tables.h"

#include <QtEndian>

namespace isogal {
namespace {

// docs/project-file.md describes these tables.
constexpr const char* ownTables = R"(
CREATE TABLE isogal_project (format_version INTEGER NOT NULL, revision INTEGER NOT NULL);
CREATE TABLE isogal_files (sha256 TEXT PRIMARY KEY, content BLOB NOT NULL);
CREATE TABLE isogal_steps (position INTEGER PRIMARY KEY, title TEXT NOT NULL, inputs TEXT NOT NULL);
CREATE TABLE isogal_history (id INTEGER PRIMARY KEY, time_utc TEXT NOT NULL, operation TEXT NOT NULL,
    parameters TEXT NOT NULL, summary TEXT NOT NULL, version TEXT NOT NULL);
CREATE TABLE isogal_grids (name TEXT PRIMARY KEY, operation TEXT NOT NULL, parameters TEXT NOT NULL,
    fingerprint TEXT NOT NULL, crs TEXT NOT NULL, west DOUBLE NOT NULL, south DOUBLE NOT NULL, step_x DOUBLE NOT NULL,
    step_y DOUBLE NOT NULL, columns INTEGER NOT NULL, rows INTEGER NOT NULL, sha256 TEXT NOT NULL, nodes BLOB NOT NULL);
CREATE TABLE isogal_decisions (id INTEGER PRIMARY KEY, time_utc TEXT NOT NULL, finding TEXT NOT NULL,
    decision TEXT NOT NULL, made_by TEXT NOT NULL, reason TEXT NOT NULL, message TEXT NOT NULL);
CREATE TRIGGER isogal_decisions_stay BEFORE DELETE ON isogal_decisions
    BEGIN SELECT RAISE(ABORT, 'the log of decisions is append-only'); END;
CREATE TRIGGER isogal_decisions_stand BEFORE UPDATE ON isogal_decisions
    BEGIN SELECT RAISE(ABORT, 'the log of decisions is append-only'); END;
INSERT INTO isogal_project VALUES (0, 0);
)";

// The one table that version 1 lacks.
constexpr const char* terrainTable = R"(
CREATE TABLE IF NOT EXISTS isogal_terrain (fingerprint TEXT PRIMARY KEY, position INTEGER NOT NULL,
    parameters TEXT NOT NULL, sha256 TEXT NOT NULL, effects BLOB NOT NULL))";

QDir folderOf(const Project& project)
{
    return QFileInfo(project.path).absoluteDir();
}

constexpr int firstFormatWithDigest = 4;

int formatOf(Database& database, const QString& path)
{
    const int version = database.value("SELECT format_version FROM isogal_project").toInt();
    if (version < 1)
        throw damageOf(path, Text::tr("it states no format version"));
    if (version > projectFormatVersion)
        throw Error(Origin{path},
                    Text::tr("the project has format version %1, from a newer Isogal. This one reads up to version %2.")
                        .arg(whole(version), whole(projectFormatVersion)));
    return version;
}

/// Position 0 is the present; undo goes down from it and redo up.
void readSteps(Database& database, Project& project)
{
    bool hasPresent = false;
    for (const Database::Row& row :
         database.query("SELECT position, title, inputs FROM isogal_steps ORDER BY abs(position) DESC")) {
        Step step{row[1].toString(), inputsFromJson(row[2].toString(), folderOf(project))};
        for (const Source& source : step.inputs.sources) {
            if (!project.files.contains(source.checksum))
                throw Error(Text::tr("its copy of %1 is missing or altered").arg(source.name));
        }
        for (const QString& checksum : step.inputs.seismic.storedFiles()) {
            if (!project.files.contains(checksum))
                throw Error(Text::tr("its record of a seismic line, horizon or well is missing or altered"));
        }
        const int position = row[0].toInt();
        hasPresent = hasPresent || position == 0;
        if (position == 0)
            project.inputs = std::move(step.inputs);
        else
            (position < 0 ? project.undoSteps : project.redoSteps).push_back(std::move(step));
    }
    if (!hasPresent)
        throw Error(Text::tr("its record of files and settings cannot be read"));
}

/// A grid that fails its checksum is simply made again.
StoredGrids readGrids(Database& database)
{
    StoredGrids grids;
    for (const Database::Row& row :
         database.query("SELECT parameters, fingerprint, crs, west, south, step_x, step_y, columns, "
                        "rows, sha256, nodes, name FROM isogal_grids")) {
        const GridShape shape{{row[3].toDouble(), row[4].toDouble()},
                              row[5].toDouble(),
                              row[6].toDouble(),
                              row[7].toInt(),
                              row[8].toInt()};
        const QByteArray nodes = row[10].toByteArray();
        if (shape.columns < 1 || shape.rows < 1 ||
            static_cast<std::size_t>(nodes.size()) / sizeof(double) != shape.size() ||
            checksumOf(nodes) != row[9].toString())
            continue;
        Grid grid{shape, std::vector<double>(shape.size()), row[2].toString()};
        qFromLittleEndian<quint64>(nodes.constData(), std::ssize(grid.values), grid.values.data());
        grids.insert(row[11].toString(), std::make_shared<const StoredGrid>(
                                             StoredGrid{std::move(grid), row[0].toString(), row[1].toString()}));
    }
    return grids;
}

/// As with grids, a run that fails its checksum is made again.
TerrainRuns readTerrain(Database& database)
{
    TerrainRuns runs;
    if (!database.hasTable("isogal_terrain"))
        return runs;
    for (const Database::Row& row :
         database.query("SELECT fingerprint, parameters, sha256, effects FROM isogal_terrain ORDER BY position")) {
        TerrainRun run{
            .fingerprint = row[0].toString(), .parameters = row[1].toString(), .checksum = row[2].toString()};
        if (checksumOf(row[3].toByteArray()) == run.checksum && run.decode(row[3].toByteArray()))
            runs.push_back(std::make_shared<const TerrainRun>(std::move(run)));
    }
    return runs;
}

void storeTerrain(Database& database, const TerrainRuns& runs)
{
    database.run(terrainTable);
    database.run("DELETE FROM isogal_terrain");
    for (qint64 position = 0; position < std::ssize(runs); ++position) {
        const TerrainRun& run = *runs[position];
        database.query("INSERT INTO isogal_terrain VALUES (?, ?, ?, ?, ?)",
                       {run.fingerprint, position, run.parameters, run.checksum, run.encoded()});
    }
}

double storedTime(const QVariant& cell)
{
    return toClockTime(cell.toString(), DateOrder::Unknown).value_or(ClockTime{missing, true}).seconds;
}

void readContents(Database& database, Project& project)
{
    project.revision = database.value("SELECT revision FROM isogal_project").toLongLong();
    for (const Database::Row& row : database.query("SELECT content FROM isogal_files"))
        project.files.insert(checksumOf(row[0].toByteArray()), row[0].toByteArray());
    for (const Database::Row& row :
         database.query("SELECT time_utc, operation, parameters, summary, version FROM isogal_history ORDER BY id")) {
        project.history.push_back(
            {storedTime(row[0]), row[1].toString(), row[2].toString(), row[3].toString(), row[4].toString()});
    }
    for (const Database::Row& row : database.query(
             "SELECT time_utc, finding, decision, made_by, reason, message FROM isogal_decisions ORDER BY id"))
        project.decisionLog.push_back({storedTime(row[0]), row[1].toString(), row[2].toString(), row[3].toString(),
                                       row[4].toString(), row[5].toString()});
    project.lastGrids = readGrids(database);
    project.terrainRuns = readTerrain(database);
    try {
        readSteps(database, project);
    } catch (const Error& error) {
        throw damageOf(project.path, error.message());
    }
}

void writeSteps(Database& database, const Project& project)
{
    QSet<QString> needed;
    database.run("DELETE FROM isogal_steps");
    const auto write = [&](qint64 position, const Step& step) {
        database.query("INSERT INTO isogal_steps VALUES (?, ?, ?)",
                       {position, step.title, toJson(step.inputs, folderOf(project))});
        for (const Source& source : step.inputs.sources)
            needed.insert(source.checksum);
        for (const QString& checksum : step.inputs.seismic.storedFiles())
            needed.insert(checksum);
    };
    write(0, {"", project.inputs});
    for (qint64 i = 0; i < std::ssize(project.undoSteps); ++i)
        write(i - std::ssize(project.undoSteps), project.undoSteps[i]);
    for (qint64 i = 0; i < std::ssize(project.redoSteps); ++i)
        write(std::ssize(project.redoSteps) - i, project.redoSteps[i]);

    for (const Database::Row& stored : database.query("SELECT sha256 FROM isogal_files")) {
        if (!needed.remove(stored[0].toString()))
            database.query("DELETE FROM isogal_files WHERE sha256 = ?", stored);
    }
    for (const QString& checksum : std::as_const(needed))
        database.query("INSERT INTO isogal_files VALUES (?, ?)", {checksum, project.files.value(checksum)});
}

void appendLogs(Database& database, const Project& project)
{
    for (auto i = database.value("SELECT count(*) FROM isogal_history").toULongLong(); i < project.history.size();
         ++i) {
        const HistoryEntry& entry = project.history[i];
        database.query("INSERT INTO isogal_history VALUES (NULL, ?, ?, ?, ?, ?)",
                       {isoTime(entry.time), entry.operation, entry.parameters, entry.summary, entry.version});
    }
    for (auto i = database.value("SELECT count(*) FROM isogal_decisions").toULongLong(); i < project.decisionLog.size();
         ++i) {
        const LoggedDecision& entry = project.decisionLog[i];
        database.query("INSERT INTO isogal_decisions VALUES (NULL, ?, ?, ?, ?, ?, ?)",
                       {isoTime(entry.time), entry.finding, entry.decision, entry.by, entry.reason, entry.message});
    }
}

void storeGrid(Database& database, const QString& name, const StoredGrid& stored)
{
    const Grid& grid = stored.grid;
    QByteArray nodes(static_cast<qsizetype>(grid.values.size() * sizeof(double)), Qt::Uninitialized);
    qToLittleEndian<quint64>(grid.values.data(), std::ssize(grid.values), nodes.data());
    database.query("INSERT OR REPLACE INTO isogal_grids VALUES (?, 'grid', ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                   {name, stored.parameters, stored.fingerprint, grid.crs, grid.shape.origin.x, grid.shape.origin.y,
                    grid.shape.stepX, grid.shape.stepY, grid.shape.columns, grid.shape.rows, checksumOf(nodes), nodes});
}

/// The results as ordinary layers, for a GIS. Isogal itself never reads them back. One that is out of date is removed.
void publish(GeoPackage& package, const Project& project, Feedback& feedback)
{
    const Results& results = *project.results;
    package.write(pointLayer("stations", catalogueTable(results.catalogue), results.catalogue.mapCrs));
    feedback.advance(0.5);
    package.write({"trips", tripsTable(results.survey)});
    package.write({"network", networkTable(results)});
    package.write({"findings", findingsTable(project)});
    package.write({"decisions", decisionsTable(project)});
    package.write({"sources", sourcesTable(project)});
    package.write({"settings", settingsTable(project)});
    feedback.advance(0.8);
    for (const QString name : {"bouguer", "change", "complete", "sphericity"}) {
        if (const AnomalyMap* map = results.findMap(name); map && map->grid)
            package.write(name, map->grid->grid);
        else
            package.remove(name);
    }
    if (results.map.grid)
        package.write(isolineLayer(results.map.isolines, results.catalogue.mapCrs));
    else
        package.remove("isolines");
    Layer complete = isolineLayer(results.principalMap().isolines, results.catalogue.mapCrs);
    complete.name = "complete_isolines";
    if (results.findMap(u"complete") && results.principalMap().grid)
        package.write(complete);
    else
        package.remove(complete.name);
    for (const AnomalyMap* map : results.maps()) {
        if (map->isTunedEarlier) {
            package.markAsDraft(map->name);
            package.markAsDraft(map == &results.map ? "isolines" : map->name + "_isolines");
        }
    }
}

void backUpIfOlder(const QString& path, Feedback& feedback)
{
    if (!QFileInfo::exists(path))
        throw Error(Origin{path},
                    Text::tr("the project's file is no longer there. Save the project under another name."));
    const int version = [&path] {
        Database database(path, Database::Mode::Existing);
        return formatOf(database, path);
    }();
    if (version < projectFormatVersion)
        feedback.warn(
            Text::tr(
                "The project now has format version %1, which older Isogals cannot open. A copy in version %2 is %3.")
                .arg(whole(projectFormatVersion), whole(version), backUp(path, version)));
}

void writeAll(const Project& project, const QString& path, bool hasResults, Feedback& feedback)
{
    const bool isNew = project.revision == 0;
    if (!isNew)
        backUpIfOlder(path, feedback);
    Database database(path, isNew ? Database::Mode::Create : Database::Mode::Existing, project.path);
    GeoPackage package(database);
    database.run("BEGIN IMMEDIATE");
    if (isNew) {
        package.initialise();
        database.run(ownTables);
    }
    if (database.value("SELECT revision FROM isogal_project").toLongLong() != project.revision)
        throw Error(Origin{project.path},
                    Text::tr("another Isogal has changed the project since it was opened here, so this "
                             "change was not made. Open the project again."));
    database.query("UPDATE isogal_project SET format_version = ?, revision = revision + 1", {projectFormatVersion});
    writeSteps(database, project);
    appendLogs(database, project);
    if (hasResults) {
        for (auto it = project.lastGrids.begin(); it != project.lastGrids.end(); ++it)
            storeGrid(database, it.key(), *it.value());
        storeTerrain(database, project.terrainRuns);
        publish(package, project, feedback);
    }
    if (database.value("SELECT count(*) FROM pragma_table_info('isogal_project') WHERE name = 'sha256'").toInt() == 0)
        database.run("ALTER TABLE isogal_project ADD COLUMN sha256 TEXT");
    database.query("UPDATE isogal_project SET sha256 = ?", {digestOf(database)});
    feedback.throwIfCancelled();
    database.run("COMMIT");
}

} // namespace

bool isProjectFile(const QString& path)
{
    if (!QFileInfo(path).isFile() || readFileStart(path, 15) != "SQLite format 3")
        return false;
    requireWholeFile(path);
    return Database(path, Database::Mode::Existing).hasTable("isogal_project");
}

Project loadProject(const QString& path, Feedback& feedback)
{
    Project project = loadInputs(path, feedback);
    project.update(Effort::Quick, feedback);
    return project;
}

Project loadInputs(const QString& path, Feedback& feedback)
{
    feedback.begin(Text::tr("Opening"));
    if (!QFileInfo::exists(path))
        throw Error(Origin{path}, Text::tr("there is no such project."));
    if (QFileInfo(path).isFile() && QFileInfo(path).size() == 0)
        throw Error(Origin{path}, Text::tr("the file is empty, and not an Isogal project."));
    if (!isProjectFile(path))
        throw Error(Origin{path}, Text::tr("this is not an Isogal project, or its first bytes are damaged."));
    Project project;
    project.path = QFileInfo(path).absoluteFilePath();
    Database database(path, Database::Mode::Existing);
    database.run("BEGIN");
    const int version = formatOf(database, path);
    requireSoundPages(database, path);
    readContents(database, project);
    if (version >= firstFormatWithDigest &&
        database.value("SELECT sha256 FROM isogal_project").toString() != digestOf(database))
        throw damageOf(path, Text::tr("its settings, edits or logs do not match their checksum"));
    return project;
}

void saveProject(Project& project, Feedback& feedback)
{
    feedback.begin(Text::tr("Saving"));
    if (project.revision > 0) {
        writeAll(project, project.path, true, feedback);
    } else {
        StagedOutput output(project.path);
        writeAll(project, output.path(), true, feedback);
        if (QFileInfo(project.path).size() > 0)
            throw Error(Origin{project.path}, Text::tr("the file exists already. Open it, or choose another name."));
        output.commit();
    }
    ++project.revision;
}

void saveInputs(Project& project, Feedback& feedback)
{
    writeAll(project, project.path, false, feedback);
    ++project.revision;
}

} // namespace isogal
