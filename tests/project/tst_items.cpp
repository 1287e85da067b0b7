#include "core/base/text.h"
#include "core/geodesy/crs.h"
#include "core/io/gis/gridfile.h"
#include "core/operations/operation.h"
#include "core/products/layers/layers.h"
#include "core/store/store.h"
#include "tests/support/project/projects.h"
#include "tests/support/suite.h"

namespace isogal::test::items {

/// As the window holds it, with all that its engine remembers.
struct OpenProject {
    explicit OpenProject(const QString& path) : project(loadProject(path, feedback)) {}

    void run(const QString& operation, const Arguments& arguments)
    {
        project = runOperation(*findOperation(operation), project, arguments, feedback).project.value();
    }

    [[nodiscard]] SharedProduct layer(const QString& name)
    {
        Context context = project.context(feedback);
        return productOf(context, *findItem(project.inputs.layers, name));
    }

    Feedback feedback;
    Project project;
};

struct Interpretation : Workspace {
    Interpretation() { addFolder(fixture("format-4-interpreted")); }

    /// The words of a command, without the project.
    [[nodiscard]] Run say(const QString& command) const
    {
        return attempt(command.split(u' ').mid(0, 1) + QStringList{"project.gpkg"} + command.split(u' ').mid(1));
    }

    [[nodiscard]] QString optionsOf(const QString& list, const QString& name) const
    {
        const Csv table = run({"export", "project.gpkg", list}).table();
        return table.find("name", name) < 0 ? "absent" : table.text(table.find("name", name), "options");
    }
};

class TestItems : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void seismicLinesFollowTheMapIntoAnotherZone()
    {
        const Workspace workspace;
        workspace.addSample();
        workspace.run({"line", "q.gpkg", "add", "seismic/D1.sgy", "seismic/S1.sgy", "--crs", "EPSG:32645"});
        OpenProject open(workspace.path("q.gpkg"));
        const Point before = open.layer("lines")->features().figures.front().points.front();
        const Point expected = Crs("EPSG:32645").convert(std::array{before}, Crs("EPSG:32644")).front();
        writeGrid({{expected, 100, 100, 3, 3}, std::vector(9, 1.0), "EPSG:32644"}, workspace.path("g.tif"));
        open.run("layer", {{"action", "add"}, {"subject", "file"}, {"option", "file=" + workspace.path("g.tif")}});
        QCOMPARE_GT(distance(before, expected), 300'000);
        QCOMPARE_LT(distance(open.layer("lines")->features().figures.front().points.front(), expected), 0.01);
    }

    void faultsAreConvertedWithTheMapsSystem()
    {
        const Workspace workspace;
        workspace.addSample();
        const auto depthError = [&] {
            const Csv horizons = workspace.run({"export", "demo.gpkg", "horizons"}).table();
            return horizons.number(horizons.find("horizon", "Basement"), "depth_error_m");
        };
        CHECK_NEAR(depthError(), 11.1, 0.05);
        CHECK_ID(workspace.run({"set", "demo.gpkg", "map.crs=EPSG:32644"}).err, "geometry-converted");
        // Its grid is turned by 5°. With the fault left behind it is 60 m.
        CHECK_NEAR(depthError(), 11.1, 1.5);
        workspace.run({"undo", "demo.gpkg"});
        CHECK_NEAR(depthError(), 11.1, 0.05);
    }

    void bodiesAndProfilesAreConvertedToo()
    {
        const Interpretation work;
        QCOMPARE(
            work.say("body add prism west=501000 east=501400 south=5542000 north=5542600 top=0 bottom=-200 density=300")
                .status,
            0);
        QCOMPARE(work.say("model slope-east=0.3 slope-north=-0.2").status, 0);
        const Csv model = work.say("export model").table();
        const Csv section = work.say("section").table();
        CHECK_ID(work.say("set map.crs=EPSG:32634").err, "prism-turned");
        const Csv after = work.say("export model").table();
        for (qsizetype row = 0; row < model.size(); ++row) {
            // The scale is 0.2 % larger there, and the prism is turned by 4.6°.
            for (const QString column : {"effect_ball_mgal", "effect_dyke_mgal", "background_mgal"})
                CHECK_NEAR(after.number(row, column), model.number(row, column), 0.01);
            CHECK_NEAR(after.number(row, "effect_prism_mgal"), model.number(row, "effect_prism_mgal"), 0.02);
        }
        CHECK_NEAR(work.say("section").table().number(250, "observed_mgal"), section.number(250, "observed_mgal"),
                   0.05);
        QCOMPARE(work.say("set map.crs=").status, 0);
        CHECK_SAYS(work.optionsOf("bodies", "ball"), "easting=501200; northing=5541300");
    }

    void aCorrectedSystemMovesNothingOnTheMap()
    {
        const Workspace workspace;
        workspace.write("s.csv", "station,easting,northing,height_m,gravity_mgal\n1,500000,5540000,100,981040\n"
                                 "2,501000,5540000,100,981041\n3,500000,5541000,100,981042\n");
        workspace.run({"import", "p.gpkg", "s.csv"});
        workspace.run({"set", "p.gpkg", "stations.crs=EPSG:32633"});
        workspace.run({"layer", "p.gpkg", "add", "profile", "points=500000,5540000 501000,5540000"});
        workspace.run({"set", "p.gpkg", "stations.crs=EPSG:32634"});
        CHECK_SAYS(workspace.run({"export", "p.gpkg", "layers"}).out, "points=500000,5540000 501000,5540000");
    }

    void aDecisionSurvivesAnyRename()
    {
        const Workspace workspace;
        workspace.addSample();
        workspace.run({"horizon", "demo.gpkg", "set", "Marker", "limit=1.5"});
        workspace.run({"decide", "demo.gpkg", "Fabd036f9", "approve", "--by", "A", "--reason", "B"});
        workspace.run({"line", "demo.gpkg", "set", "D1", "name=D1a"});
        workspace.run({"horizon", "demo.gpkg", "set", "Marker", "name=Top"});
        // Another line takes the name that has come free.
        workspace.run({"line", "demo.gpkg", "set", "S1", "name=D1"});
        const Csv findings = workspace.run({"export", "demo.gpkg", "findings"}).table();
        QCOMPARE(findings.text(findings.find("id", "Fabd036f9"), "state"), "approved");
        const Csv shifts = workspace.run({"horizon", "demo.gpkg", "table", "Top", "shifts"}).table();
        CHECK_NEAR(shifts.number(shifts.find("line", "D1a"), "shift_ms"), -5.25, 0.005);
    }

    void aDecisionOnAStationSurvivesItsRename()
    {
        const Interpretation work;
        QCOMPARE(work.say("decide F7ee6cd18 approve --by A --reason B").status, 0);
        QCOMPARE(work.say("rename 41 north").status, 0);
        const Csv findings = work.say("export findings").table();
        QCOMPARE(findings.text(findings.find("id", "F7ee6cd18"), "state"), "approved");
        QCOMPARE(findings.text(findings.find("id", "F445079be"), "state"), "overruled");
    }

    void removingASectionClearsTheBackdrop()
    {
        const Workspace workspace;
        workspace.addSample();
        workspace.run({"line", "demo.gpkg", "model", "S2"});
        QVERIFY(OpenProject(workspace.path("demo.gpkg")).project.inputs.model.options.has("backdrop"));
        workspace.run({"line", "demo.gpkg", "remove", "S2", "--of", "stack"});
        QVERIFY(!OpenProject(workspace.path("demo.gpkg")).project.inputs.model.options.has("backdrop"));
    }

    void aCorrectedProjectionFileIsPickedUp()
    {
        const Interpretation work;
        work.write("g.asc", "ncols 2\nnrows 2\nxllcorner 500000\nyllcorner 5540000\ncellsize 1000\n1 2\n3 4\n");
        work.write("g.prj", Crs("EPSG:32634").wkt().toUtf8());
        OpenProject open(work.path("project.gpkg"));
        open.run("layer", {{"action", "add"}, {"subject", "file"}, {"option", "file=" + work.path("g.asc")}});
        QCOMPARE_GT(open.layer("g")->pyramid()->grid().shape.origin.x, 900'000);
        work.write("g.prj", Crs("EPSG:32633").wkt().toUtf8() + '\n');
        QCOMPARE(open.layer("g")->pyramid()->grid().shape.origin.x, 500'500);
    }

    void referencesFollowEveryRename()
    {
        const Interpretation work;
        QCOMPARE(work.say("fit").status, 0);
        const QString horizons = work.say("export horizons").out;
        for (const QString command :
             {"layer set residual name=r", "layer set regional name=wide", "layer set fault name=f",
              "body set ball name=b", "horizon set Basement name=Floor", "line set E1 name=east"})
            QCOMPARE(work.say(command).status, 0);
        CHECK_SAYS(work.optionsOf("layers", "slope"), "of=r;");
        CHECK_SAYS(work.optionsOf("layers", "local"), "with=wide");
        CHECK_SAYS(work.optionsOf("layers", "remainder"), "bodies=b,floor");
        CHECK_SAYS(work.optionsOf("layers", "depth"), "horizon=Floor");
        CHECK_SAYS(work.optionsOf("bodies", "floor"), "horizon=Floor");
        QCOMPARE(work.say("export horizons").out.replace("Floor", "Basement"), horizons);
        CHECK_SAYS(work.say("export fit").out, "b.density");
    }

    void aCycleIsRefusedByName()
    {
        const Interpretation work;
        const Run direct = work.say("layer set residual of=slope");
        CHECK_ID(direct.err, "cycle");
        CHECK_SAYS(direct.err, "\"residual\" ← the layer \"slope\" ← the layer \"residual\"");
        QCOMPARE(work.say("layer add transform op=up height=100 of=remainder name=raised").status, 0);
        const Run throughModel = work.say("model of=raised");
        CHECK_ID(throughModel.err, "cycle");
        CHECK_SAYS(throughModel.err, "the model ← the layer \"raised\" ← the layer \"remainder\" ← the model");
    }

    void removalNamesItsDependantsAndAsks()
    {
        const Interpretation work;
        const Run asked = work.say("horizon remove Basement");
        QCOMPARE(asked.status, 1);
        CHECK_ID(asked.err, "has-dependants");
        for (const QString part :
             {"the layer \"depth\"", "the body \"floor\"", "the layer \"effect-floor\"", "--with-dependants"})
            CHECK_SAYS(asked.err, part);
        QCOMPARE(work.say("horizon remove Basement --with-dependants").status, 0);
        QCOMPARE(work.optionsOf("bodies", "floor"), "absent");
        QCOMPARE(work.optionsOf("layers", "effect-floor"), "absent");
        QCOMPARE(work.optionsOf("layers", "remainder"), "show=remainder; bodies=ball");
        QCOMPARE(work.say("undo").status, 0);
        QCOMPARE(work.optionsOf("layers", "remainder"), "show=remainder; bodies=ball,floor");
        // A horizon outlives its faults.
        CHECK_SAYS(work.say("layer remove fault").err, "the horizon \"Basement\"");
        QCOMPARE(work.say("layer remove fault --with-dependants").status, 0);
        QCOMPARE(work.say("export horizons").table().size(), 2);
    }

    void aReplacedFileIsNeverOverwritten_data()
    {
        QTest::addColumn<bool>("isCopy");
        QTest::newRow("a copy that has diverged by as many saves") << true;
        QTest::newRow("another project with as many saves") << false;
    }

    void aReplacedFileIsNeverOverwritten()
    {
        QFETCH(bool, isCopy);
        const Workspace workspace;
        workspace.run({"import", "mine.gpkg", fixture("cg5.txt")});
        if (isCopy)
            workspace.write("theirs.gpkg", workspace.read("mine.gpkg"));
        else
            workspace.run({"import", "theirs.gpkg", fixture("cg5.txt")});
        workspace.run({"set", "mine.gpkg", "density=2300"});
        workspace.run({"import", "theirs.gpkg", fixture("stations.csv")});
        OpenProject open(workspace.path("mine.gpkg"));
        workspace.write("mine.gpkg", workspace.read("theirs.gpkg"));
        CHECK_ID(errorOf([&] { open.run("set", {{"setting", "title=x"}}); }), "project-replaced");
        QCOMPARE(workspace.read("mine.gpkg"), workspace.read("theirs.gpkg"));
        // What it had not yet fetched is still its own.
        QVERIFY(open.project.results->catalogue.mapCrs.isEmpty());
    }
};

ISOGAL_TEST(TestItems)

} // namespace isogal::test::items

#include "tst_items.moc"
