#include "core/base/text.h"
#include "core/io/gis/gridfile.h"
#include "tests/support/buriedsurvey.h"
#include "tests/support/fields.h"
#include "tests/support/project/projects.h"
#include "tests/support/suite.h"

namespace isogal::test::datasets {

constexpr PointMass mass{{503'000, 5'003'000}, 900, 4};

/// A legacy table: an anomaly and other values on a lattice of 250 m, with no observed gravity.
QByteArray legacyTable(const QString& anomaly, bool hasNames = true)
{
    QString text = (hasNames ? "station," : "") + ("easting,northing,height_m," + anomaly + ",year,party\n");
    for (int k = 0; k < 25 * 25; ++k) {
        const int row = k / 25;
        const Point place{500'000.0 + 250 * (k % 25), 5'000'000.0 + 250 * row};
        text +=
            (hasNames ? QString("P%1,").arg(k) : QString()) +
            QString("%1,%2,0,%3,%4,north\n")
                .arg(fixed(place.x, 0), fixed(place.y, 0), fixed(mass.gravity(place), 5), formatInteger(1960 + row));
    }
    return text.toUtf8();
}

struct Legacy : Workspace {
    explicit Legacy(const QString& anomaly = "CBA")
    {
        write("old.csv", legacyTable(anomaly));
        run({"import", "p.gpkg", "old.csv", "--as", "data", "--crs", "EPSG:32633"});
    }

    [[nodiscard]] Grid grid(const QStringList& options) const
    {
        run(QStringList{"export", "p.gpkg", "grid", "-o", "g.tif"} + options);
        return readGrid(path("g.tif"));
    }
};

class TestDataSets : public QObject {
    Q_OBJECT

    static double missOf(const Grid& grid, double height = 0)
    {
        return worstError(grid, [height](Point p) { return mass.gravity(p, height); },
                          {501'000, 505'000, 5'001'000, 5'005'000});
    }

private Q_SLOTS:
    void aTableOfAnomaliesGivesAMap()
    {
        const Workspace workspace;
        workspace.write("anomaly-only.csv", legacyTable("bouguer_mgal"));
        workspace.run({"import", "a.gpkg", "anomaly-only.csv", "--crs", "EPSG:32633"});
        CHECK_ID(workspace.run({"export", "a.gpkg", "map", "-o", "a.svg"}).err, "map-of-column");
        QVERIFY(workspace.read("a.svg").contains("bouguer_mgal (anomaly-only)"));
        workspace.run({"export", "a.gpkg", "grid", "--of", "bouguer_mgal", "-o", "a.tif"});
        QCOMPARE_LT(missOf(readGrid(workspace.path("a.tif"))), 0.05);
        CHECK_ID(workspace.attempt({"layer", "a.gpkg", "add", "stations", "column=nonsense"}).err, "unknown-source");
    }

    void everyTableKeepsAllItsColumns()
    {
        const Legacy legacy;
        legacy.write("ties.csv", "from,to,difference_mgal,weather\nA,B,1.5,rain\n");
        legacy.run({"import", "p.gpkg", "ties.csv", fixture("cg5.txt")});
        const Csv sets = legacy.run({"export", "p.gpkg", "datasets"}).table();
        QCOMPARE(sets.size(), 2);
        QCOMPARE(sets.rows[0].mid(0, 3),
                 QStringList({"old", "625", "station; easting; northing; height_m; CBA; year; party"}));
        QCOMPARE(legacy.run({"export", "p.gpkg", "dataset", "--of", "ties"}).out,
                 QString::fromUtf8(legacy.read("ties.csv")));
        CHECK_ID(legacy.attempt({"export", "p.gpkg", "grid", "--of", "ties.difference_mgal", "-o", "g.tif"}).err,
                 "data-set-without-positions");
        // Its rows are no stations of the survey.
        QCOMPARE(legacy.run({"export", "p.gpkg", "catalogue"}).table().find("station", "P1"), -1);
    }

    void aTableWithoutNamesIsData()
    {
        const Workspace workspace;
        workspace.write("old.csv", legacyTable("ISO", false));
        workspace.run({"import", "p.gpkg", "old.csv"});
        workspace.run({"export", "p.gpkg", "grid", "--of", "ISO", "-o", "g.tif"});
        QCOMPARE_LT(missOf(readGrid(workspace.path("g.tif"))), 0.05);
    }

    void aColumnIsGriddedTransformedAndModelled()
    {
        const Legacy legacy;
        QCOMPARE_LT(missOf(legacy.grid({"--of", "old.CBA"})), 0.05);
        legacy.run({"layer", "p.gpkg", "add", "sources", "of=CBA", "level=300"});
        QCOMPARE_LT(missOf(legacy.grid({"--layer", "sources"}), 300), 0.03);
        legacy.run({"layer", "p.gpkg", "add", "transform", "op=up", "height=300", "of=old.CBA"});
        QCOMPARE_LT(missOf(legacy.grid({"--layer", "up"}), 300), 0.1);

        legacy.run({"model", "p.gpkg", "of=CBA"});
        legacy.run({"body", "p.gpkg", "add", "sphere", "easting=502800", "northing=5003100", "height=-700",
                    "radius=500", "density=500"});
        legacy.run({"fit", "p.gpkg", "sphere.height", "sphere.density", "sphere.easting", "sphere.northing"});
        const Csv model = legacy.run({"export", "p.gpkg", "model"}).table();
        CHECK_NEAR(model.of("P312", "residual_mgal"), 0, 0.001);
        CHECK_SAYS(legacy.run({"export", "p.gpkg", "bodies"}).out, "height=-900");
    }

    void anyColumnsAreCrossPlotted()
    {
        const Legacy legacy;
        const Csv pairs = legacy.run({"crossplot", "p.gpkg", "year", "old.CBA"}).table();
        QCOMPARE(pairs.size(), 625);
        QCOMPARE(pairs.of("P312", "year"), 1972);
        CHECK_NEAR(pairs.of("P312", "old.CBA"), mass.gravity(mass.place), 1e-4);
    }

    void theFreeAirAnomalyIsMapped()
    {
        const BuriedSurvey survey;
        survey.run({"export", "p.gpkg", "grid", "--of", "free_air_mgal", "-o", "g.tif"});
        const Grid grid = readGrid(survey.path("g.tif"));
        const Csv catalogue = survey.run({"export", "p.gpkg", "catalogue"}).table();
        for (qsizetype row = 100; row < 200; row += 7)
            CHECK_NEAR(grid.sample({catalogue.number(row, "easting"), catalogue.number(row, "northing")}),
                       catalogue.number(row, "free_air_mgal"), 0.1);
        QCOMPARE(survey.attempt({"export", "p.gpkg", "grid", "--of", "nonsense", "-o", "g.tif"}).status, 2);
    }

    void aColumnOfUnknownUnitIsMappedButNotModelled()
    {
        const Legacy legacy("Q7");
        QCOMPARE_LT(missOf(legacy.grid({"--of", "Q7"})), 0.2);
        legacy.run({"model", "p.gpkg", "of=Q7"});
        CHECK_SAYS(legacy.attempt({"export", "p.gpkg", "model"}).err, "Q7 (old) is in no unit");
        legacy.run({"dataset", "p.gpkg", "old", "--unit", "Q7=mgal", "--name", "1972"});
        QCOMPARE(legacy.run({"export", "p.gpkg", "model"}).table().size(), 625);
        legacy.run({"undo", "p.gpkg"});
        QCOMPARE(legacy.attempt({"export", "p.gpkg", "model"}).status, 1);
    }

    void columnsOfOneNameAreToldApart()
    {
        const Legacy legacy;
        legacy.write("new.v2.csv", legacyTable("CBA").replace("north\n", "south\n"));
        legacy.run({"import", "p.gpkg", "new.v2.csv", "--as", "data", "--crs", "EPSG:32633"});
        const Run doubt = legacy.attempt({"layer", "p.gpkg", "add", "map", "of=CBA"});
        CHECK_ID(doubt.err, "ambiguous-column");
        CHECK_SAYS(doubt.err, "old.CBA, new.v2.CBA");
        legacy.run({"layer", "p.gpkg", "add", "map", "of=new.v2.CBA"});
        legacy.run({"dataset", "p.gpkg", "new.v2", "--name", "newer"});
        CHECK_SAYS(legacy.run({"export", "p.gpkg", "layers"}).out, "of=newer.CBA");
        CHECK_ID(legacy.attempt({"remove", "p.gpkg", "new.v2.csv"}).err, "has-dependants");
        legacy.run({"remove", "p.gpkg", "new.v2.csv", "--with-dependants"});
        QVERIFY(!legacy.run({"export", "p.gpkg", "layers"}).out.contains("CBA"));
    }

    void whatIsMadeFromTheStandInKeepsIt()
    {
        const Legacy legacy("bouguer_mgal");
        legacy.run({"layer", "p.gpkg", "add", "transform", "op=up", "height=300"});
        legacy.run({"body", "p.gpkg", "add", "sphere", "easting=503000", "northing=5003000", "height=-900",
                    "radius=500", "density=500"});
        const QString model = legacy.run({"export", "p.gpkg", "model"}).out;
        legacy.write("new.csv", "easting,northing,CBA\n500000,5000000,1\n501000,5000000,2\n500000,5001000,3\n");
        legacy.run({"import", "p.gpkg", "new.csv", "--crs", "EPSG:32633"});
        QCOMPARE_LT(missOf(legacy.grid({})), 0.05);
        legacy.run({"layer", "p.gpkg", "add", "file", "file=g.tif"});
        QCOMPARE(legacy.run({"export", "p.gpkg", "model"}).out, model);
        QCOMPARE(legacy.run({"export", "p.gpkg", "layers"}).out.count("of=old.bouguer_mgal"), 2);
        CHECK_ID(legacy.attempt({"remove", "p.gpkg", "old.csv"}).err, "has-dependants");
    }

    void aGridFileGoesBeforeAColumn()
    {
        const Legacy legacy;
        const Grid grid = legacy.grid({});
        legacy.run({"layer", "q.gpkg", "add", "file", "file=g.tif"});
        legacy.run({"import", "q.gpkg", "old.csv", "--crs", "EPSG:32633"});
        QCOMPARE(legacy.run({"export", "q.gpkg", "model"}).table().size(), std::ranges::count_if(grid.values, isKnown));
    }

    void aUnitOnlyScalesTheMap()
    {
        const Legacy legacy("Q7");
        const Grid plain = legacy.grid({"--of", "Q7"});
        legacy.run({"dataset", "p.gpkg", "old", "--unit", "Q7=mGal"});
        QCOMPARE(legacy.grid({"--of", "Q7"}).sample(mass.place), plain.sample(mass.place));
        legacy.run({"dataset", "p.gpkg", "old", "--unit", "Q7=ugal"});
        CHECK_NEAR(legacy.grid({"--of", "Q7"}).sample(mass.place), mass.gravity(mass.place) / 1000, 5e-5);
        CHECK_ID(legacy.attempt({"dataset", "p.gpkg", "old", "--unit", "height_m=ft"}).err, "unit-of-position");
        CHECK_SAYS(Legacy("Mag (nT)").run({"export", "p.gpkg", "datasets"}).out, "Mag (nT)=nT");
    }

    void aNamesakeElsewhereIsNotJoined()
    {
        const Workspace workspace;
        workspace.write("s.csv", "station,longitude,latitude,height_m,gravity_mgal\n1,15,50,300,981010\n"
                                 "2,15.01,50,320,981005\n3,15,50.01,310,981008\n4,15.01,50.01,310,981008\n");
        workspace.write(
            "old.csv",
            "station,longitude,latitude,TC\n1,15.001,50,1\n2,16,50,2\n3,15,50.01,3\n3,15,50.01,4\n4,15.01,50.01,5\n");
        workspace.run({"import", "p.gpkg", "s.csv"});
        workspace.run({"import", "p.gpkg", "old.csv", "--as", "data"});
        CHECK_ID(workspace.attempt({"crossplot", "p.gpkg", "TC", "bouguer_mgal"}).err, "joined-places-differ");
        const QString said = workspace.run({"set", "p.gpkg", "terrain.column=TC"}).err;
        CHECK_ID(said, "joined-places-differ");
        CHECK_ID(said, "joined-values-differ");
        const Csv catalogue = workspace.run({"export", "p.gpkg", "catalogue"}).table();
        QCOMPARE(catalogue.of("1", "terrain_mgal"), 1);
        QVERIFY(!isKnown(catalogue.of("2", "terrain_mgal")) && !isKnown(catalogue.of("3", "terrain_mgal")));
    }

    void correctionsAreJoinedByLineAndStation()
    {
        const Workspace workspace;
        workspace.write(
            "s.csv",
            "line,station,longitude,latitude,height_m,gravity_mgal\n1,1,15,50,300,981010\n2,1,15.01,50,320,981005\n");
        workspace.write("tc.csv", "line,station,TC\n2,1,0.7\n1,1,0.3\n");
        workspace.run({"import", "p.gpkg", "s.csv"});
        workspace.run({"import", "p.gpkg", "tc.csv", "--as", "data"});
        workspace.run({"set", "p.gpkg", "terrain.column=TC"});
        QCOMPARE(workspace.run({"export", "p.gpkg", "catalogue"}).table().of("2_1", "terrain_mgal"), 0.7);
    }

    void aTableReadAgainStaysData()
    {
        const Legacy legacy;
        legacy.run({"reread", "p.gpkg", "old.csv", "--crs", "EPSG:32634"});
        QCOMPARE(legacy.run({"export", "p.gpkg", "catalogue"}).table().size(), 0);
        legacy.run({"reread", "p.gpkg", "old.csv", "--as", "stations"});
        QCOMPARE(legacy.run({"export", "p.gpkg", "catalogue"}).table().size(), 625);
    }

    void aTableWithNoSystemKeepsItsPlace()
    {
        const Legacy legacy;
        legacy.write("bare.csv", legacyTable("ISO"));
        legacy.run({"import", "p.gpkg", "bare.csv", "--as", "data"});
        legacy.run({"set", "p.gpkg", "map.crs=EPSG:32634"});
        const Grid stated = legacy.grid({"--of", "CBA"});
        QCOMPARE_LT(stated.shape.origin.x, 100'000);
        QVERIFY(legacy.grid({"--of", "ISO"}).shape.origin == stated.shape.origin);
    }

    void aGisGetsNumbersAtPoints()
    {
        const Legacy legacy;
        legacy.run({"export", "p.gpkg", "dataset", "--of", "old", "-o", "old.gpkg"});
        QCOMPARE(
            runSql(legacy.path("old.gpkg"), "SELECT typeof(CBA) || typeof(party) || typeof(geom) FROM dataset LIMIT 1")
                .trimmed(),
            "realtextblob");
    }

    void aMistypedCellIsNamed()
    {
        const Workspace workspace;
        workspace.write("old.csv", legacyTable("CBA").replace(",1984,north\nP611", ",19B4,north\nP611"));
        workspace.run({"import", "p.gpkg", "old.csv", "--as", "data"});
        CHECK_SAYS(workspace.attempt({"export", "p.gpkg", "grid", "--of", "year", "-o", "g.tif"}).err,
                   "old.csv, line 612");
        workspace.run({"export", "p.gpkg", "grid", "--of", "CBA", "-o", "g.tif"});
    }

    void aColumnStandsInForTerrainCorrections()
    {
        const Workspace workspace;
        workspace.write("s.csv", "station,longitude,latitude,height_m,gravity_mgal,TTC\n1,15,50,300,981010,2.67\n"
                                 "2,15.01,50,320,981005,5.34\n3,15,50.01,310,981008,\n");
        workspace.write("hammer.csv", "station,inner (µGal)\n2,267\n1,534\n3,0\n");
        workspace.run({"import", "p.gpkg", "s.csv"});
        CHECK_ID(workspace.run({"set", "p.gpkg", "terrain.column=TTC", "density=2000"}).err, "terrain-column-gaps");
        Csv catalogue = workspace.run({"export", "p.gpkg", "catalogue"}).table();
        CHECK_NEAR(catalogue.of("2", "terrain_mgal"), 4, 1e-4);
        CHECK_NEAR(catalogue.of("1", "complete_bouguer_mgal") - catalogue.of("1", "bouguer_mgal"), 2, 2e-4);
        QVERIFY(!isKnown(catalogue.of("3", "complete_bouguer_mgal")));

        workspace.run({"import", "p.gpkg", "hammer.csv", "--as", "data"});
        workspace.run({"rename", "p.gpkg", "1", "first"});
        workspace.run({"set", "p.gpkg", "terrain.near-column=inner (µGal)"});
        catalogue = workspace.run({"export", "p.gpkg", "catalogue"}).table();
        CHECK_NEAR(catalogue.of("first", "terrain_mgal"), 2.4, 1e-4);
        CHECK_NEAR(catalogue.of("2", "near_zone_part_mgal"), 0.2, 1e-4);
        CHECK_SAYS(workspace.run({"export", "p.gpkg", "settings"}).out, "terrain.column,s.TTC");
    }

    void noticesHaveIdsAndLevels()
    {
        Workspace workspace;
        workspace.write("s.csv", legacyTable("CBA"));
        workspace.run({"import", "p.gpkg", "s.csv"});
        const Csv english = workspace.run({"export", "p.gpkg", "notices"}).table();
        QCOMPARE(english.text(english.find("id", "columns-kept-as-data"), "level"), "info");
        QVERIFY(english.find("level", "warning") >= 0);
        workspace.environment["ISOGAL_LANGUAGE"] = "ru";
        const Csv russian = workspace.run({"export", "p.gpkg", "notices"}).table();
        QCOMPARE(russian.size(), english.size());
        for (qsizetype row = 0; row < english.size(); ++row) {
            QVERIFY(!english.text(row, "id").isEmpty() && russian.text(row, "notice") != english.text(row, "notice"));
            QCOMPARE(russian.rows[row].mid(1), english.rows[row].mid(1));
        }
    }
};

ISOGAL_TEST(TestDataSets)

} // namespace isogal::test::datasets

#include "tst_datasets.moc"
