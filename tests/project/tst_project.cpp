#include "core/io/gis/database.h"
#include "core/io/gis/gridfile.h"
#include "core/operations/operation.h"
#include "core/store/store.h"
#include "tests/support/project/projects.h"
#include "tests/support/suite.h"

namespace isogal::test {

class TestProject : public QObject {
    Q_OBJECT

    static void importFixtures(const Workspace& workspace)
    {
        workspace.run({"import", "p.gpkg", fixture("cg5.txt"), fixture("stations.csv")});
        workspace.run({"datum", "p.gpkg", "100", "981500"});
    }

    static QString catalogue(const Workspace& workspace)
    {
        return workspace.run({"export", "p.gpkg", "catalogue"}).out;
    }

private Q_SLOTS:
    void importingTwiceAddsNothing()
    {
        const Workspace workspace;
        importFixtures(workspace);
        const QByteArray before = workspace.read("p.gpkg");
        workspace.write("renamed.dat", contentOf(fixture("cg5.txt")));
        CHECK_ID(workspace.run({"import", "p.gpkg", "renamed.dat", fixture("stations.csv")}).err,
                 "files-already-imported");
        QCOMPARE(workspace.read("p.gpkg"), before);
    }

    void aLongerDumpAddsOnlyItsNewReadings()
    {
        const QByteArray dump = contentOf(fixture("cg5.txt"));
        const QByteArray firstHalf = dump.left(dump.indexOf(" 1.0000000   4.0"));
        QCOMPARE(processed({{"noon", firstHalf}, {"evening", dump}}).results->survey.readings.size(), 8U);
        const Project edited = processed({{"old", dump}, {"new", QByteArray(dump).replace("5002.504", "5002.604")}});
        CHECK_NEAR(stationOf(edited, "2").gravity, 2.5, 1e-9);
        CHECK_SAYS(noticesOf(edited), "new, line 18 against old, line 18");
    }

    void aRefusedFileLeavesTheProjectAsItWas()
    {
        const Workspace workspace;
        workspace.write("good.csv", "station,gravity_mgal\n1,981501\n");
        workspace.write("bad.txt", contentOf(fixture("cg5.txt")).chopped(30));
        QCOMPARE(workspace.attempt({"import", "p.gpkg", "good.csv", "bad.txt"}).status, 1);
        QVERIFY(!QFile::exists(workspace.path("p.gpkg")));
        importFixtures(workspace);
        const QByteArray before = workspace.read("p.gpkg");
        CHECK_SAYS(workspace.attempt({"import", "p.gpkg", "good.csv", "bad.txt"}).err, "bad.txt, line 23");
        QCOMPARE(workspace.attempt({"process", "p.gpkg", "--set", "map.cell=0.001"}).status, 1);
        QCOMPARE(workspace.attempt({"export", "p.gpkg", "catalogue", "-o", "p.gpkg"}).status, 1);
        QCOMPARE(workspace.read("p.gpkg"), before);
    }

    void undoAndRedoOutliveTheProcess()
    {
        const Workspace workspace;
        importFixtures(workspace);
        const QString first = catalogue(workspace);
        workspace.run({"process", "p.gpkg", "--set", "density=2.3"});
        const QString second = catalogue(workspace);
        QVERIFY(first != second);
        workspace.run({"remove", "p.gpkg", "cg5.txt"});
        workspace.run({"undo", "p.gpkg"});
        workspace.run({"undo", "p.gpkg"});
        QCOMPARE(catalogue(workspace), first);
        workspace.run({"redo", "p.gpkg"});
        QCOMPARE(catalogue(workspace), second);
        workspace.run({"set", "p.gpkg", "earth=flat"});
        CHECK_ID(workspace.attempt({"redo", "p.gpkg"}).err, "nothing-to-redo");
        QCOMPARE(workspace.run({"export", "p.gpkg", "history"}).table().size(), 8);
    }

    void aLargeMapIsNeverExportedStale()
    {
        const Workspace workspace;
        importFixtures(workspace);
        workspace.run({"process", "p.gpkg", "--set", "map.cell=1.25"});
        workspace.run({"export", "p.gpkg", "grid", "-o", "g.tif"});
        workspace.run({"set", "p.gpkg", "density=2000"});
        CHECK_ID(workspace.attempt({"export", "p.gpkg", "map", "-o", "m.png"}).err, "map-out-of-date");
        QVERIFY(!Database(workspace.path("p.gpkg"), Database::Mode::Existing).hasTable("bouguer"));
        workspace.run({"undo", "p.gpkg"});
        workspace.run({"export", "p.gpkg", "map", "-o", "m.png"});
    }

    void gdalSeesTheGridAndTheRawFileIsKeptByteForByte()
    {
        const Workspace workspace;
        importFixtures(workspace);
        workspace.run({"export", "p.gpkg", "grid", "-o", "g.tif"});
        const Grid exact = readGrid(workspace.path("g.tif"));
        const Grid published = readGrid(workspace.path("p.gpkg"));
        QCOMPARE(published.crs, "EPSG:32637");
        QCOMPARE(published.shape.origin, exact.shape.origin);
        CHECK_NEAR(published.at(20, 7), exact.at(20, 7), 1e-4);
        Database database(workspace.path("p.gpkg"), Database::Mode::Existing);
        QCOMPARE(database.value("SELECT count(*) FROM isogal_files WHERE content = ?", {contentOf(fixture("cg5.txt"))})
                     .toInt(),
                 1);
        QCOMPARE(database.value("SELECT count(*) FROM stations WHERE geom IS NOT NULL").toInt(), 7);
    }

    void foreignDamagedAndNewerFilesAreRefused()
    {
        const Workspace workspace;
        importFixtures(workspace);
        workspace.write("cut.gpkg", workspace.read("p.gpkg").left(30'000));
        CHECK_ID(workspace.attempt({"process", "cut.gpkg"}).err, "project-damaged");
        workspace.write("text.gpkg", "hello");
        CHECK_ID(workspace.attempt({"import", "text.gpkg", fixture("cg5.txt")}).err, "not-a-project");
        QCOMPARE(workspace.read("text.gpkg"), "hello");
        workspace.write("altered.gpkg", workspace.read("p.gpkg").replace("5002.504", "5002.505"));
        CHECK_SAYS(workspace.attempt({"process", "altered.gpkg"}).err, "cg5.txt is missing or altered");
        Database(workspace.path("p.gpkg"), Database::Mode::Existing)
            .run("UPDATE isogal_project SET format_version = 99");
        CHECK_SAYS(workspace.attempt({"process", "p.gpkg"}).err, "format version 99");
    }

    void aSecondWriterIsNotOverwritten()
    {
        const Workspace workspace;
        importFixtures(workspace);
        Feedback feedback;
        Project stale = loadProject(workspace.path("p.gpkg"), feedback);
        workspace.run({"set", "p.gpkg", "density=2000"});
        CHECK_ID(errorOf([&] { saveProject(stale, feedback); }), "project-replaced");
    }

    void cancellingAtAnyPointChangesNothing()
    {
        const Workspace workspace;
        importFixtures(workspace);
        const QByteArray before = workspace.read("p.gpkg");
        for (const QString stage : {"Trips", "Adjustment", "Gridding", "Isolines", "Saving"}) {
            Feedback opening;
            const Project project = loadProject(workspace.path("p.gpkg"), opening);
            Feedback feedback([&](const QString& current, int percent) {
                if (current == stage && percent > 0)
                    feedback.cancel();
            });
            QVERIFY_THROWS_EXCEPTION(Cancelled,
                                     static_cast<void>(runOperation(*findOperation(u"set"), project,
                                                                    {{"setting", "tide=longman"}}, feedback)));
            QCOMPARE(workspace.read("p.gpkg"), before);
        }
    }

    void aLinkedDemMovesWithTheProject()
    {
        const Workspace workspace;
        QDir folder(workspace.path(""));
        folder.mkdir("a");
        writeGrid({{.columns = 2, .rows = 2}, {1, 2, 3, 4}}, workspace.path("a/dem.tif"));
        workspace.run({"import", "a/p.gpkg", "a/dem.tif"});
        folder.rename("a", "b");
        QCOMPARE(workspace.run({"export", "b/p.gpkg", "notices"}).table().size(), 0);
        folder.rename("b/dem.tif", "moved.tif");
        CHECK_SAYS(workspace.run({"process", "b/p.gpkg"}).err, "dem.tif: the linked DEM is missing");
        workspace.run({"import", "b/p.gpkg", "moved.tif"});
        QCOMPARE(workspace.run({"export", "b/p.gpkg", "sources"}).table().rows.size(), 1);
    }

    void stationsWithoutCoordinatesKeepTheirGravity()
    {
        const Project project = processed({{"r", contentOf(fixture("cg5.txt"))},
                                           {"s", contentOf(fixture("stations.csv")).replace("\n3,", "\nthree,")},
                                           {"d", "station,gravity_mgal\n100,981500\n"}});
        CHECK_NEAR(rowOf(project, "3").gravity, 981499.25, 1e-9);
        QVERIFY(!isKnown(rowOf(project, "3").bouguer));
        QVERIFY(isKnown(rowOf(project, "three").normal));
        CHECK_SAYS(noticesOf(project), "no coordinates, which get no anomaly (1): 3");
        CHECK_ID(noticesOf(project), "stations-without-coordinates");
        CHECK_SAYS(noticesOf(project), "match no reading (1): three");
        CHECK_ID(noticesOf(project), "stations-without-readings");
    }

    void withoutDatumAnomaliesAreOnlyRelative()
    {
        const NamedFiles files{{"r", contentOf(fixture("cg5.txt"))}, {"s", contentOf(fixture("stations.csv"))}};
        const Project relative = processed(files);
        const Project absolute = processed({files[0], files[1], {"d", "station,gravity_mgal\n100,981500\n"}});
        QVERIFY(!isKnown(rowOf(relative, "5").bouguer));
        CHECK_NEAR(rowOf(relative, "5").relativeBouguer, rowOf(absolute, "5").bouguer - rowOf(absolute, "100").bouguer,
                   1e-8);
        CHECK_SAYS(relative.results->map.title, "relative to station 100");
    }

    void laterCoordinatesReplaceEarlierOnesAloud()
    {
        const Project project = processed(
            {{"old", "station,lon,lat,height\nA,30,50,100\n"}, {"new", "station,lon,lat,height\nA,30,50,101\n"}});
        QCOMPARE(rowOf(project, "A").height, 101);
        CHECK_SAYS(noticesOf(project), "new, line 2 holds, not old, line 2");
    }

    void oneWrongCoordinateDoesNotSpoilTheMap()
    {
        QString table = "station,lon,lat,height,gravity\nlost,30,51,0,981160\n";
        for (int i = 0; i < 16; ++i)
            table += QString("%1,30.00%2,50.00%3,0,981070\n").arg(i).arg(i % 4).arg(i / 4);
        const Project project = processed({{"s", table.toUtf8()}});
        QCOMPARE_LT(project.results->map.extent.height(), 400);
        CHECK_SAYS(noticesOf(project), "check their coordinates (1): lost");
        CHECK_ID(noticesOf(processed({{"s", table.toUtf8().replace("981070", "982070")}})), "free-air-implausible");
    }

    void projectedTablesNeedTheirSystem()
    {
        const NamedFiles files{{"s", "station,easting,northing,height,gravity\nA,12400000,3800000,50,979660\n"}};
        CHECK_ID(noticesOf(processed(files)), "stations-in-local-metres");
        CHECK_NEAR(rowOf(processed(files, {{"stations.crs", "EPSG:28412"}, {"normal", "helmert"}}), "A").normal,
                   979672.650, 0.002);
    }
};

ISOGAL_TEST(TestProject)

} // namespace isogal::test

#include "tst_project.moc"
