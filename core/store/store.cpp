#include "core/store/store.h"

#include "core/base/text.h"
#include "core/base/utctime.h"
#include "core/io/files.h"
#include "core/io/tables/dates.h"
#include "core/store/integrity.h"
#include "core/store/olderformats.h"
#include "core/store/publish.h"
#include "core/store/resultstore.h"

#include <QUuid>

namespace isogal {
namespace {

// docs/project-file.md describes these tables.
constexpr const char* tablesOfAllFormats = R"(
CREATE TABLE isogal_project (format_version INTEGER NOT NULL, revision INTEGER NOT NULL);
CREATE TABLE isogal_files (sha256 TEXT PRIMARY KEY, content BLOB NOT NULL);
CREATE TABLE isogal_history (id INTEGER PRIMARY KEY, time_utc TEXT NOT NULL, operation TEXT NOT NULL,
    parameters TEXT NOT NULL, summary TEXT NOT NULL, version TEXT NOT NULL);
CREATE TABLE isogal_decisions (id INTEGER PRIMARY KEY, time_utc TEXT NOT NULL, finding TEXT NOT NULL,
    decision TEXT NOT NULL, made_by TEXT NOT NULL, reason TEXT NOT NULL, message TEXT NOT NULL);
CREATE TRIGGER isogal_decisions_stay BEFORE DELETE ON isogal_decisions
    BEGIN SELECT RAISE(ABORT, 'the log of decisions is append-only'); END;
CREATE TRIGGER isogal_decisions_stand BEFORE UPDATE ON isogal_decisions
    BEGIN SELECT RAISE(ABORT, 'the log of decisions is append-only'); END;
INSERT INTO isogal_project VALUES (0, 0);
)";

constexpr const char* tablesOfFormat5 = R"(
DROP TABLE IF EXISTS isogal_steps;
DROP TABLE IF EXISTS isogal_grids;
DROP TABLE IF EXISTS isogal_terrain;
ALTER TABLE isogal_project ADD COLUMN identity TEXT;
CREATE TABLE isogal_steps (position INTEGER PRIMARY KEY, title TEXT NOT NULL, inputs TEXT NOT NULL);
CREATE TABLE isogal_inputs (sha256 TEXT PRIMARY KEY, files TEXT NOT NULL, json TEXT NOT NULL);
CREATE TABLE isogal_results (checksum TEXT PRIMARY KEY, rule TEXT NOT NULL, version INTEGER NOT NULL,
    argument TEXT NOT NULL, content TEXT, derivation BLOB NOT NULL);
CREATE TABLE isogal_contents (digest TEXT PRIMARY KEY, content BLOB NOT NULL);
CREATE TABLE isogal_published (name TEXT PRIMARY KEY, source TEXT NOT NULL, layout TEXT NOT NULL,
    last_change TEXT NOT NULL, rows BLOB NOT NULL);
)";

constexpr int firstFormatWithDigest = 4;
constexpr int firstFormatWithEngine = 5;

int formatOf(Database& database, const QString& path)
{
    const int version = database.value("SELECT format_version FROM isogal_project").toInt();
    if (version < 1)
        throw damageOf(path, Text::tr("it states no format version"));
    if (version > projectFormatVersion)
        throw Error("project-too-new", Origin{path},
                    Text::tr("the project has format version %1, from a newer Isogal. This one reads up to version %2.")
                        .arg(formatInteger(version), formatInteger(projectFormatVersion)));
    return version;
}

FileIdentity identityOf(Database& database, int version)
{
    return {version < firstFormatWithEngine ? QString()
                                            : database.value("SELECT identity FROM isogal_project").toString(),
            checksumOfRecords(database, version)};
}

void requireFilesOf(const Step& step, const Project& project)
{
    if (std::ranges::all_of(step.files,
                            [&project](const QString& checksum) { return project.files.contains(checksum); }))
        return;
    for (const Source& source : project.inputsOf(step).sources) {
        if (!project.files.contains(source.checksum))
            throw Error("project-damaged", Text::tr("its copy of %1 is missing or altered").arg(source.file));
    }
    throw Error("project-damaged", Text::tr("its record of a seismic line, horizon or well is missing or altered"));
}

/// Position 0 is the present; undo goes down from it and redo up.
void readSteps(Database& database, int version, Project& project)
{
    bool hasPresent = false;
    const bool isOlder = version < firstFormatWithEngine;
    for (const Database::Row& row : database.query(
             isOlder
                 ? "SELECT position, title, inputs FROM isogal_steps ORDER BY abs(position) DESC"
                 : "SELECT position, title, json, inputs, files FROM isogal_steps LEFT JOIN isogal_inputs ON inputs "
                   "= sha256 ORDER BY abs(position) DESC")) {
        Step step{row[1].toString(), row[2].toString(), row.value(3).toString(),
                  row.value(4).toString().split(u' ', Qt::SkipEmptyParts)};
        if (isOlder)
            step = project.stepTo(project.inputsOf(step), step.title);
        else if (checksumOf(step.inputs.toUtf8()) != step.checksum)
            throw Error("project-damaged", Text::tr("its settings, edits or logs do not match their checksum"));
        requireFilesOf(step, project);
        const int position = row[0].toInt();
        hasPresent = hasPresent || position == 0;
        if (position == 0)
            project.inputs = project.inputsOf(step);
        else
            (position < 0 ? project.undoSteps : project.redoSteps).push_back(std::move(step));
    }
    if (!hasPresent)
        throw Error("project-damaged", Text::tr("its record of files and settings cannot be read"));
}

double storedTime(const QVariant& cell)
{
    return toClockTime(cell.toString(), DateOrder::Unknown).value_or(ClockTime{missing, true}).seconds;
}

void readContents(Database& database, int version, Project& project)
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
    try {
        readSteps(database, version, project);
    } catch (const Error& error) {
        throw damageOf(project.path, error.message());
    }
}

/// Makes a table that is keyed by checksums hold just these.
void keepOnly(Database& database, const QString& table, QSet<QString> wanted,
              const std::function<void(const QString& checksum)>& insert)
{
    for (const Database::Row& stored : database.query("SELECT sha256 FROM " + table)) {
        if (!wanted.remove(stored[0].toString()))
            database.query("DELETE FROM " + table + " WHERE sha256 = ?", stored);
    }
    std::ranges::for_each(wanted, insert);
}

void writeSteps(Database& database, const Project& project)
{
    QHash<QString, Step> steps;
    QSet<QString> files;
    database.run("DELETE FROM isogal_steps");
    const auto write = [&](qint64 position, const Step& step) {
        database.query("INSERT INTO isogal_steps VALUES (?, ?, ?)", {position, step.title, step.checksum});
        steps.insert(step.checksum, step);
        files.unite({step.files.begin(), step.files.end()});
    };
    write(0, project.stepTo(project.inputs, ""));
    for (qint64 i = 0; i < std::ssize(project.undoSteps); ++i)
        write(i - std::ssize(project.undoSteps), project.undoSteps[i]);
    for (qint64 i = 0; i < std::ssize(project.redoSteps); ++i)
        write(std::ssize(project.redoSteps) - i, project.redoSteps[i]);

    keepOnly(database, "isogal_inputs", {steps.keyBegin(), steps.keyEnd()}, [&](const QString& checksum) {
        database.query("INSERT INTO isogal_inputs VALUES (?, ?, ?)",
                       {checksum, steps[checksum].files.join(u' '), steps[checksum].inputs});
    });
    keepOnly(database, "isogal_files", files, [&](const QString& checksum) {
        database.query("INSERT INTO isogal_files VALUES (?, ?)", {checksum, project.files.value(checksum)});
    });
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

/// Returns its format version. A count of saves alone would miss a copy that has diverged by as many.
int requireSameFile(Database& database, const Project& project)
{
    const int version = formatOf(database, project.path);
    const FileIdentity now = identityOf(database, version);
    if (now.project != project.identity.project && !project.identity.project.isEmpty())
        throw Error(replacedProjectError, Origin{project.path},
                    Text::tr("another project has been put in its place since it was opened here, so this change was "
                             "not made. Open the project again."));
    if (now.content != project.identity.content ||
        database.value("SELECT revision FROM isogal_project").toLongLong() != project.revision)
        throw Error(replacedProjectError, Origin{project.path},
                    Text::tr("another Isogal has changed the project, or another copy has been put in its place, since "
                             "it was opened here. This change was not made. Open the project again."));
    return version;
}

void renewStamps(Inputs& inputs, Feedback& feedback)
{
    for (LinkedFile& dem : inputs.dems)
        renewStamp(dem, feedback);
    for (SeismicLine& line : inputs.seismic.lines) {
        for (LineSection& section : line.sections)
            renewStamp(section.file, feedback);
    }
}

FileIdentity writeAll(const Project& project, const QString& path, Feedback& feedback)
{
    const bool isNew = project.revision == 0;
    if (!isNew && !QFileInfo::exists(path))
        throw Error("project-file-gone", Origin{path},
                    Text::tr("the project's file is no longer there. Save the project under another name."));
    Database database(path, isNew ? Database::Mode::Create : Database::Mode::Existing, project.path);
    const int version = isNew ? 0 : requireSameFile(database, project);
    // All that is to be written is fetched first, since fetching may read the file.
    Context context = project.context(feedback);
    const bool isPresentFormat = version == projectFormatVersion;
    Publication publication(project, context, isPresentFormat ? &database : nullptr);
    const ResultChanges results(project, context, isPresentFormat ? &database : nullptr);
    feedback.begin(Text::tr("Saving"));
    if (!isNew && !isPresentFormat)
        feedback.inform(
            "format-upgraded",
            Text::tr(
                "The project now has format version %1, which older Isogals cannot open. A copy in version %2 is %3.")
                .arg(formatInteger(projectFormatVersion), formatInteger(version), backUp(path, version)));

    GeoPackage package(database);
    database.run("BEGIN IMMEDIATE");
    if (isNew) {
        package.initialise();
        database.run(tablesOfAllFormats);
    } else {
        requireSameFile(database, project);
    }
    if (database.value("SELECT count(*) FROM pragma_table_info('isogal_project') WHERE name = 'sha256'").toInt() == 0)
        database.run("ALTER TABLE isogal_project ADD COLUMN sha256 TEXT");
    if (version < firstFormatWithEngine) {
        database.run(tablesOfFormat5);
        database.query("UPDATE isogal_project SET identity = ?", {QUuid::createUuid().toString(QUuid::WithoutBraces)});
    }
    writeSteps(database, project);
    appendLogs(database, project);
    results.writeTo(database);
    feedback.advance(0.3);
    publication.writeTo(database, feedback);
    FileIdentity identity = identityOf(database, projectFormatVersion);
    database.query("UPDATE isogal_project SET format_version = ?, revision = revision + 1, sha256 = ?",
                   {projectFormatVersion, identity.content});
    feedback.throwIfCancelled();
    database.run("COMMIT");
    return identity;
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
    feedback.begin(Text::tr("Opening"));
    if (!QFileInfo::exists(path))
        throw Error("file-not-found", Origin{path}, Text::tr("there is no such project."));
    if (QFileInfo(path).isFile() && QFileInfo(path).size() == 0)
        throw Error("not-a-project", Origin{path}, Text::tr("the file is empty, and not an Isogal project."));
    if (!isProjectFile(path))
        throw Error("not-a-project", Origin{path},
                    Text::tr("this is not an Isogal project, or its first bytes are damaged."));
    Project project;
    project.path = QFileInfo(path).absoluteFilePath();
    Database database(path, Database::Mode::Existing);
    database.run("BEGIN");
    const int version = formatOf(database, path);
    requireSoundPages(database, path);
    readContents(database, version, project);
    project.identity = identityOf(database, version);
    if (version >= firstFormatWithDigest &&
        database.value("SELECT sha256 FROM isogal_project").toString() != project.identity.content)
        throw damageOf(path, Text::tr("its settings, edits or logs do not match their checksum"));
    try {
        if (version < firstFormatWithEngine) {
            adoptOlderResults(database, project, feedback);
        } else {
            readDerivations(database, *project.engine);
            project.loadResult = resultLoaderFor(project.path);
        }
        database.run("COMMIT");
        project.followMapSystem(feedback);
    } catch (const Error&) {
        // Inputs that give no results must still open, to be undone or removed. Reading the results says why.
    }
    project.updateLater();
    return project;
}

void saveProject(Project& project, Feedback& feedback)
{
    renewStamps(project.inputs, feedback);
    if (project.revision > 0) {
        project.identity = writeAll(project, project.path, feedback);
    } else {
        StagedOutput output(project.path);
        project.identity = writeAll(project, output.path(), feedback);
        if (QFileInfo(project.path).size() > 0)
            throw Error("file-exists", Origin{project.path},
                        Text::tr("the file exists already. Open it, or choose another name."));
        output.commit();
    }
    ++project.revision;
    project.loadResult = resultLoaderFor(project.path);
    project.updateLater();
}

void saveLayerResults(const Project& project, Feedback& feedback)
{
    Database database(project.path, Database::Mode::Existing);
    if (requireSameFile(database, project) != projectFormatVersion)
        return;
    Context context = project.context(feedback);
    const ResultChanges results(project, context, &database);
    if (!results.addsContent())
        return;
    database.run("BEGIN IMMEDIATE");
    requireSameFile(database, project);
    results.writeTo(database);
    database.run("COMMIT");
}

} // namespace isogal
