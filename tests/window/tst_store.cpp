#include "core/base/text.h"
#include "core/io/gis/gridfile.h"
#include "core/store/store.h"
#include "tests/support/buriedsurvey.h"
#include "tests/support/suite.h"
#include "tests/support/window/driver.h"

#include <QLabel>
#include <QMessageBox>
#include <QProcess>
#include <QStandardPaths>

namespace isogal::test {

/// The project file under accidents, with the real executable.
class TestStore : public QObject {
    Q_OBJECT

    /// Inputs, results and history as the file itself has them, and as Isogal reads them.
    static QString stateOf(const Workspace& workspace)
    {
        const QString catalogue = workspace.run({"export", "p.gpkg", "catalogue"}).out;
        return catalogue + runSql(workspace.path("p.gpkg"),
                                  "PRAGMA integrity_check; SELECT count(*) FROM isogal_history; "
                                  "SELECT count(*), sum(bouguer_mgal) FROM stations; SELECT count(*) FROM isolines");
    }

    static void importSmallSurvey(const Workspace& workspace)
    {
        workspace.run({"import", "p.gpkg", fixture("cg5.txt"), fixture("stations.csv")});
        workspace.run({"datum", "p.gpkg", "100", "981500"});
    }

    static QString outputOf(const QString& program, const QStringList& words)
    {
        QProcess process;
        process.setProcessChannelMode(QProcess::MergedChannels);
        process.start(program, words);
        const bool isDone = process.waitForFinished(120'000) && process.exitCode() == 0;
        return (isDone ? "" : "failed: ") + QString::fromUtf8(process.readAll());
    }

private Q_SLOTS:
    void aKillLeavesAllOfAnOperationOrNone()
    {
        const Workspace workspace;
        importSmallSurvey(workspace);
        const QByteArray original = workspace.read("p.gpkg");
        const QStringList change{"process", "p.gpkg",       "--set", "density=2000",
                                 "--set",   "map.cell=1.5", "--set", "map.method=triangles"};
        const QString before = stateOf(workspace);
        workspace.run(change);
        const QString after = stateOf(workspace);

        // The journal exists for just as long as the transaction, so the kills are timed from its appearance.
        const QString journal = workspace.path("p.gpkg-journal");
        int inTransaction = 0;
        int afterWriting = 0;
        int completed = 0;
        for (int delay = -2; completed < 2 && delay < 600'000; delay += 1 + std::max(0, delay / 3)) {
            QFile::remove(journal);
            workspace.write("p.gpkg", original);
            const std::unique_ptr<QProcess> process = workspace.start(change);
            while (delay >= 0 && !QFile::exists(journal) && !process->waitForFinished(1)) {
            }
            process->waitForFinished(delay < 0 ? -100 * delay : delay);
            process->kill();
            process->waitForFinished();
            const bool wasInTransaction = QFile::exists(journal);
            inTransaction += wasInTransaction ? 1 : 0;
            afterWriting += wasInTransaction && workspace.read("p.gpkg") != original ? 1 : 0;
            const QString state = stateOf(workspace);
            QVERIFY(state == before || (state == after && !wasInTransaction));
            completed += state == after ? 1 : 0;
            workspace.run({"set", "p.gpkg", "title=the dead one's lock is in nobody's way"});
        }
        qInfo("Kills inside the transaction: %d, of which %d after the file was written to", inTransaction,
              afterWriting);
        QVERIFY(inTransaction > 0 && completed > 0);
    }

    void aKillWhileCreatingLeavesNoHalfProject()
    {
        const Workspace workspace;
        workspace.write("s.csv", BuriedSurvey::stationsCsv(0));
        const std::unique_ptr<QProcess> process = workspace.start({"import", "p.gpkg", "s.csv"});
        while (QDir(workspace.path("")).entryList({".isogal-*"}, QDir::Dirs | QDir::Hidden).isEmpty() &&
               !process->waitForFinished(1)) {
        }
        process->kill();
        process->waitForFinished();
        workspace.run({"import", "p.gpkg", "s.csv"});
        QCOMPARE(workspace.run({"export", "p.gpkg", "catalogue"}).table().size(), 600);
    }

    void aFullDiskLeavesTheProjectAsItWas()
    {
        Workspace workspace;
        importSmallSurvey(workspace);
        const QString before = stateOf(workspace);
        const qint64 size = workspace.read("p.gpkg").size();
        for (const qint64 room : {qint64{10}, qint64{20'000}, size, size + 500'000}) {
            workspace.largestFile = room;
            const Run run =
                workspace.attempt({"process", "p.gpkg", "--set", "map.cell=1.5", "--set", "map.method=triangles"});
            workspace.largestFile = 0;
            QCOMPARE(run.status, 1);
            CHECK_SAYS(run.err, "disk is full");
            // A quota below the file's size forbids even putting its pages back, which a full disk does not.
            QVERIFY(room < size || workspace.read("p.gpkg").size() == size);
            QVERIFY(room < size || !QFile::exists(workspace.path("p.gpkg-journal")));
            QCOMPARE(stateOf(workspace), before);
        }
    }

    void aFailedExportLeavesItsTarget_data()
    {
        QTest::addColumn<QString>("what");
        for (const char* what :
             {"catalogue.csv", "catalogue.xlsx", "catalogue.ods", "catalogue.gpkg", "catalogue.pdf", "isolines.geojson",
              "isolines.shp", "isolines.kml", "isolines.dxf", "grid.tif", "grid.nc", "grid.grd", "grid.asc", "map.png"})
            QTest::newRow(what) << what;
    }

    void aFailedExportLeavesItsTarget()
    {
        QFETCH(QString, what);
        Workspace workspace;
        workspace.write("p.gpkg", contentOf(fixture("format-3/project.gpkg")));
        const QStringList words{"export", "p.gpkg", what.section(u'.', 0, 0), "-o", what};
        workspace.run(words);
        const qint64 size = workspace.read(what).size();
        const QStringList files = QDir(workspace.path("")).entryList(QDir::AllEntries | QDir::Hidden);
        for (const qint64 room : {size / 2, size - 40}) {
            workspace.write(what, "the old one");
            workspace.largestFile = room;
            const Run run = workspace.attempt(words);
            QCOMPARE(run.status, 1);
            CHECK_SAYS(run.err, "isogal: " + what);
            QCOMPARE(workspace.read(what), "the old one");
            QCOMPARE(QDir(workspace.path("")).entryList(QDir::AllEntries | QDir::Hidden), files);
        }
    }

    void aSecondIsogalMayOnlyReadAndIsToldWhy()
    {
        const Workspace workspace;
        importSmallSurvey(workspace);
        Driver user(workspace);
        user.drop({workspace.path("p.gpkg")});
        workspace.run({"export", "p.gpkg", "catalogue"});
        const Run refused = workspace.attempt({"set", "p.gpkg", "density=2000"});
        QCOMPARE(refused.status, 1);
        CHECK_SAYS(refused.err, "can only be read, because another Isogal has it open (process " +
                                    formatInteger(QCoreApplication::applicationPid()));

        // A copy of the folder brings the lock file along, but not the lock.
        QDir(workspace.path("")).mkdir("copy");
        for (const QString name : {"p.gpkg", "p.gpkg.lock"})
            workspace.write("copy/" + name, workspace.read(name));
        workspace.run({"set", "copy/p.gpkg", "density=2000"});

        user.window.document().close();
        user.settle();
        workspace.run({"set", "p.gpkg", "density=2000"});
        QVERIFY(!QFile::exists(workspace.path("p.gpkg.lock")));
    }

    void commandsAtOnceTakeTurns()
    {
        const Workspace workspace;
        importSmallSurvey(workspace);
        std::vector<std::unique_ptr<QProcess>> processes;
        for (const QString setting : {"density=2000", "title=A", "earth=flat", "drift.degree=0"})
            processes.push_back(workspace.start({"set", "p.gpkg", setting}));
        int done = 0;
        for (const std::unique_ptr<QProcess>& process : processes) {
            process->waitForFinished(120'000);
            done += process->exitCode() == 0 ? 1 : 0;
            QVERIFY(process->exitCode() == 0 || process->readAllStandardError().contains("another Isogal"));
        }
        QCOMPARE_GT(done, 0);
        QCOMPARE(workspace.run({"export", "p.gpkg", "history"}).table().size(), 2 + done);
    }

    void aWindowOnALockedProjectShowsItUntilItIsFree()
    {
        Workspace workspace;
        importSmallSurvey(workspace);
        workspace.environment = {{"QT_QPA_PLATFORM", "offscreen"}, {"XDG_CONFIG_HOME", workspace.path("config")}};
        const std::unique_ptr<QProcess> first = workspace.start({"p.gpkg"});
        QTRY_VERIFY_WITH_TIMEOUT(QFileInfo(workspace.path("p.gpkg.lock")).size() > 0, 120'000);
        Driver user(workspace);
        user.drop({workspace.path("p.gpkg")});
        CHECK_SAYS(user.visible<QLabel>("whyReadOnly")->text(), "another Isogal has it open");
        first->kill();
        first->waitForFinished();
        user.press("Open again");
        QVERIFY(!user.window.findChild<QLabel*>("whyReadOnly")->isVisible());
    }

    void aReadOnlyFileOpensForViewing()
    {
        const Workspace workspace;
        importSmallSurvey(workspace);
        QFile::setPermissions(workspace.path("p.gpkg"), QFile::ReadOwner);
        const QByteArray before = workspace.read("p.gpkg");
        workspace.run({"export", "p.gpkg", "map", "-o", "m.png"});
        CHECK_SAYS(workspace.attempt({"layer", "p.gpkg", "add", "transform", "op=dx"}).err, "the file is read-only");

        Driver user(workspace);
        user.drop({workspace.path("p.gpkg")});
        CHECK_SAYS(user.window.windowTitle(), "read-only");
        user.window.run("layer", {{"action", "add"}, {"subject", "transform"}, {"option", "op=dx"}});
        user.window.run("set", {{"setting", "density=2000"}});
        user.settle();
        QVERIFY(findItem(user.project().inputs.layers, "dx"));
        CHECK_SAYS(user.visible<QMessageBox>()->text(), "the file is read-only");
        QCOMPARE(workspace.read("p.gpkg"), before);
        user.window.run("copy", {{"output", workspace.path("mine.gpkg")}});
        user.settle();
        QVERIFY(user.project().whyReadOnly.isEmpty());
    }

    void damageIsNamedAndTheFileLeftAlone()
    {
        const Workspace workspace;
        importSmallSurvey(workspace);
        const QByteArray whole = workspace.read("p.gpkg");
        const auto altered = [&](const QString& sql) {
            runSql(workspace.write("altered.gpkg", whole), sql);
            return workspace.read("altered.gpkg");
        };
        const qsizetype page =
            4096 *
            (runSql(workspace.path("p.gpkg"), "SELECT rootpage FROM sqlite_master WHERE name = 'trips'").toInt() - 1);
        const std::vector<std::pair<QByteArray, QString>> cases{
            {whole.left(whole.size() - 5000), "cut short"},
            {QByteArray(whole).replace(0, 6, "??????"), "first bytes are damaged"},
            {QByteArray(whole).replace(page, 4096, QByteArray(4096, '\0')), "damaged"},
            {QByteArray(whole).replace("\"density\":\"2670\"", "\"density\":\"2671\""), "do not match their checksum"},
            {altered("UPDATE isogal_history SET summary = 'other'"), "do not match their checksum"},
            {altered("DROP TABLE isogal_steps"), "damaged: no such table: isogal_steps"},
            {altered("DELETE FROM isogal_project"), "states no format version"}};
        for (const auto& [content, cause] : cases) {
            workspace.write("bad.gpkg", content);
            const Run run = workspace.attempt({"import", "bad.gpkg", fixture("stations.csv")});
            QCOMPARE(run.status, 1);
            CHECK_SAYS(run.err, cause);
            QCOMPARE(workspace.read("bad.gpkg"), content);
        }
    }

    void gdalValidatesAndListsIt()
    {
        if (QStandardPaths::findExecutable("ogrinfo").isEmpty())
            QSKIP("GDAL's programs are not installed.");
        const Workspace workspace;
        workspace.addSample();
        workspace.run({"import", "bare.gpkg", fixture("cg5.txt")});
        workspace.write("old.gpkg", contentOf(fixture("format-1/project.gpkg")));
        workspace.run({"set", "old.gpkg", "map.crs=+proj=tmerc +lon_0=37 +datum=WGS84"});
        for (const QString name : {"demo.gpkg", "bare.gpkg", "old.gpkg"})
            QCOMPARE(outputOf("/usr/bin/python3", {"-m", "osgeo_utils.samples.validate_gpkg", "-k", "--extra",
                                                   "--warning-as-error", workspace.path(name)}),
                     "");
        const QString layers = outputOf("ogrinfo", {"-ro", workspace.path("demo.gpkg")});
        CHECK_SAYS(layers, "stations (Point)");
        CHECK_SAYS(layers, "isolines (Line String)");
        CHECK_SAYS(outputOf("gdalinfo", {workspace.path("demo.gpkg")}), "demo.gpkg:complete");
    }

    void aDemIsNamedWhenMissingOrChangedAndCanBeRelinked()
    {
        const Workspace workspace;
        QDir folder(workspace.path(""));
        folder.mkpath("a/dems");
        const auto writeDem = [&workspace](const QString& name, double height) {
            writeGrid({{{37.5, 55.7}, 0.01, 0.01, 30, 12}, std::vector(360, height), "EPSG:4326"},
                      workspace.path(name));
        };
        writeDem("a/dems/dem.tif", 140);
        writeDem("a/dems/other.tif", 1);
        workspace.run({"import", "a/p.gpkg", fixture("cg5.txt"), fixture("stations.csv"), "a/dems/dem.tif"});
        workspace.run({"layer", "a/p.gpkg", "add", "file", "file=a/dems/other.tif"});
        folder.rename("a", "b");
        const auto catalogue = [&workspace] { return workspace.run({"export", "b/p.gpkg", "catalogue"}); };
        const Run moved = catalogue();
        QVERIFY(!moved.err.contains("linked DEM"));
        workspace.run({"export", "b/p.gpkg", "grid", "--layer", "other", "-o", "g.tif"});

        folder.rename("b/dems", "elsewhere");
        folder.rename("elsewhere/dem.tif", "elsewhere/renamed.tif");
        CHECK_SAYS(catalogue().err, "dem.tif: the linked DEM is missing");
        CHECK_SAYS(workspace.run({"relink", "b/p.gpkg", "elsewhere"}).err, "Relinked other.tif, dem.tif");
        QCOMPARE(catalogue().table().of("3", "terrain_mgal"), moved.table().of("3", "terrain_mgal"));
        workspace.run({"export", "b/p.gpkg", "grid", "--layer", "other", "-o", "g.tif"});

        writeDem("elsewhere/renamed.tif", 100);
        CHECK_SAYS(catalogue().err, "renamed.tif: the linked DEM has changed");
        workspace.run({"relink", "b/p.gpkg", "elsewhere/renamed.tif"});
        QCOMPARE(catalogue().table().of("3", "dem_height_m"), 100);
        workspace.run({"undo", "b/p.gpkg"});
        QCOMPARE(catalogue().table().of("3", "dem_height_m"), 140);
    }

    void everyFormatIsBackedUpBeforeItIsMigrated()
    {
        for (int format = 1; format <= projectFormatVersion; ++format) {
            const Workspace workspace;
            const QByteArray saved = contentOf(fixture(QString("format-%1/project.gpkg").arg(format)));
            const QString backup = QString("p.format-%1.gpkg").arg(format);
            workspace.write("p.gpkg", saved);
            QCOMPARE(runSql(workspace.path("p.gpkg"), "SELECT format_version FROM isogal_project").toInt(), format);
            const QString catalogue = workspace.run({"export", "p.gpkg", "catalogue"}).out;
            QCOMPARE(workspace.read("p.gpkg"), saved);
            const Run run = workspace.run({"set", "p.gpkg", "title=Migrated"});
            QCOMPARE(workspace.run({"export", "p.gpkg", "catalogue"}).out, catalogue);
            QCOMPARE(run.err.contains(backup), format < projectFormatVersion);
            if (format < projectFormatVersion)
                QCOMPARE(workspace.read(backup), saved);
        }
    }

    void withoutRoomForTheBackupNothingIsMigrated()
    {
        Workspace workspace;
        const QByteArray saved = contentOf(fixture("format-3/project.gpkg"));
        workspace.write("p.gpkg", saved);
        workspace.largestFile = saved.size() / 2;
        CHECK_SAYS(workspace.attempt({"set", "p.gpkg", "title=A"}).err, "p.format-3.gpkg: cannot be written");
        QCOMPARE(workspace.read("p.gpkg"), saved);
    }

    void olderProjectsKeepTheWayTheirFilesWereRead()
    {
        // That of format 3 has a station listed twice, an error that may be in µGal, and a heading that is known now.
        for (const QString folder : {"format-3/", "format-4/"}) {
            const Workspace workspace;
            workspace.write("p.gpkg", contentOf(fixture(folder + "project.gpkg")));
            workspace.run({"process", "p.gpkg"});
            const Csv saved = Csv::load(fixture(folder + "catalogue.csv"));
            const Csv now = workspace.run({"export", "p.gpkg", "catalogue"}).table();
            for (qsizetype row = 0; row < saved.size(); ++row)
                QCOMPARE(now.rows.value(row).mid(0, saved.header.size()), saved.rows[row]);
        }
    }
};

ISOGAL_TEST(TestStore)

} // namespace isogal::test

#include "tst_store.moc"
