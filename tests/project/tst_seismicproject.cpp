#include "core/base/text.h"
#include "core/io/gis/gridfile.h"
#include "tests/support/seismic.h"
#include "tests/support/suite.h"
#include "tests/support/workspace.h"

#include <QDir>
#include <QImage>

namespace isogal::test {

class TestSeismicProject : public QObject {
    Q_OBJECT

    /// Three lines each way over a reflector that dips east, with another 40 ms below it.
    static void makeGridOfLines(const Workspace& workspace)
    {
        for (int k = 0; k < 6; ++k) {
            const bool runsNorth = k >= 3;
            const Point start = runsNorth ? Point{1250 + 500.0 * (k - 3), 1000} : Point{1000, 1250 + 500.0 * k};
            const auto value = [&](double along, double time) {
                const double arrival = 0.5 + (start.x + (runsNorth ? 0 : along)) * 2e-5;
                return ricker(time - arrival) + ricker(time - arrival - 0.04);
            };
            workspace.run(
                {"line", "p.gpkg", "add",
                 workspace.write(QString("ABCDEF")[k] + QString(".sgy"),
                                 stackFile(tracesOf({0, 0.004, 201}, evenly(0, 25, 61), value), start, runsNorth))});
            workspace.run(
                {"horizon", "p.gpkg", "track", "top", QString("ABCDEF")[k], "1," + formatInteger(500 + start.x / 50)});
        }
    }

    static Grid productOf(const Workspace& workspace, const QString& project, const QString& name)
    {
        workspace.run({"export", project, "grid", "--layer", name, "-o", "layer.tif"});
        return readGrid(workspace.path("layer.tif"));
    }

    static QString stateOf(const Workspace& workspace, const QString& section)
    {
        const Csv sections = workspace.run({"line", "demo.gpkg", "table", "S2", "sections"}).table();
        return sections.text(sections.find("name", section), "state");
    }

private Q_SLOTS:
    void sampleGoesFromPicksToStrippedGravity()
    {
        const Workspace workspace;
        const auto run = [&workspace](const QString& command, const QStringList& words) {
            return workspace.run(QStringList{command, "demo.gpkg"} + words);
        };
        workspace.addSample();
        const Csv findings = run("export", {"findings"}).table();
        for (qsizetype row = 0; row < findings.size(); ++row)
            run("decide", {findings.text(row, "id"), findings.text(row, "kind") == u"station" ? "repair" : "approve",
                           "--by", "test", "--reason", "planted"});
        run("horizon", {"add", "own", "top=Basement", "faults=481845.33,5612494.66 488154.67,5621505.34"});
        for (const QString line : {"D1", "D2", "D3"})
            run("horizon", {"track", "own", line, "130,535", "400,1520"});
        run("horizon", {"track", "own", "S1", "280,525"});
        run("horizon", {"track", "own", "S2", "190,1520"});
        run("horizon", {"track", "own", "S3", "280,1515"});
        const Csv shifts = run("horizon", {"table", "own", "shifts"}).table();
        for (const auto& [line, planted] :
             {std::pair("D1", 6), {"D2", -4}, {"D3", 2}, {"S1", -7}, {"S2", 0}, {"S3", 3}})
            CHECK_NEAR(shifts.number(shifts.find("line", line), "shift_ms"), -planted, 1);

        const auto across = [](double x, double y) {
            return (x - 485'000) * std::cos(35 * radiansPerDegree) - (y - 5'617'000) * std::sin(35 * radiansPerDegree);
        };
        run("layer", {"add", "horizon", "horizon=own", "show=height"});
        const auto depthError = [&] {
            const Grid heights = productOf(workspace, "demo.gpkg", "own-height");
            std::vector<double> errors;
            for (int row = 0; row < heights.shape.rows; ++row) {
                for (int column = 0; column < heights.shape.columns; ++column) {
                    if (const double side =
                            across(heights.shape.node(column, row).x, heights.shape.node(column, row).y);
                        isKnown(heights.at(column, row)) && std::abs(side) > 1)
                        errors.push_back(heights.at(column, row) - (side > 0 ? -1100 : 400));
                }
            }
            return errors.size() > 20'000 ? rmsBetween(errors, std::vector(errors.size(), 0.0)) : missing;
        };
        const Csv accuracy = run("export", {"horizons"}).table();
        const double stated = accuracy.number(accuracy.find("horizon", "own"), "depth_error_m");
        CHECK_NEAR(depthError(), 0, stated);
        QCOMPARE_LT(stated, 20);

        // What is left must be the ring and the regional level: the truth less the step's closed form.
        run("body", {"add", "contact", "name=basement", "horizon=own", "level=400", "density=250"});
        CHECK_SAYS(run("strip", {}).err, "carry over as up to ±" + significant(0.0419359 * 0.25 * stated, 2) + " mGal");
        const Csv truth = Csv::load(workspace.path("model/truth.csv"));
        const Csv model = run("export", {"model"}).table();
        const Grid remainder = productOf(workspace, "demo.gpkg", "remainder");
        std::vector<double> misfits;
        std::vector<double> onMap;
        for (qsizetype row = 0; row < model.size(); ++row) {
            const Point place{model.number(row, "easting"), model.number(row, "northing")};
            const double x = across(place.x, place.y);
            const auto downTo = [x](double depth) {
                return depth * (pi / 2 + std::atan(x / depth)) + x * std::log(std::hypot(x, depth));
            };
            const double height = model.number(row, "height_m");
            const double left = truth.of(model.text(row, "station"), "complete_bouguer_mgal") +
                                2 * 6.6743e-6 * 250 * (downTo(height + 1100) - downTo(height - 400));
            misfits.push_back(model.number(row, "residual_mgal") - left);
            onMap.push_back(remainder.sample(place) - left);
        }
        QCOMPARE(misfits.size(), 1508U);
        const double carried = 0.0419359 * 0.25 * stated;
        qInfo("depth %.1f m RMS of %.1f stated; gravity %.3f mGal RMS of %.3f carried", depthError(), stated,
              rmsBetween(misfits, std::vector(1508, 0.0)), carried);
        CHECK_NEAR(rmsBetween(misfits, std::vector(1508, 0.0)), 0, carried);
        CHECK_NEAR(rmsBetween(onMap, std::vector(1508, 0.0)), 0, carried);

        run("body", {"add", "cylinder", "name=ring", "easting=477500", "northing=5622000", "radius=4400",
                     "inner-radius=2400", "top=400", "bottom=-4000", "density=100"});
        run("body", {"set", "basement", "density=100"});
        const Csv fit = run("fit", {}).table();
        qInfo("contrast %.1f ± %.1f", fit.number(0, "value"), fit.number(0, "error"));
        CHECK_NEAR(fit.number(0, "value"), 250, 2 * fit.number(0, "error"));
        QCOMPARE_LT(fit.number(0, "error"), 5);
        run("seismic", {"set", "datum=1300"});
        CHECK_ID(workspace.attempt({"export", "demo.gpkg", "fit"}).err, "fit-out-of-date");
        CHECK_SAYS(workspace.attempt({"horizon", "demo.gpkg", "remove", "own"}).err, R"(the body "basement")");
        run("undo", {});
        for (const QString way : {"well-velocity", "seismic-velocity", "combined"}) {
            run("horizon", {"set", "own", "conversion=" + way});
            CHECK_NEAR(depthError(), 0, 20);
        }
    }

    void resultsGoOutOfDate()
    {
        const Workspace workspace;
        workspace.addSample();
        workspace.run({"line", "demo.gpkg", "migrate", "S2"});
        QCOMPARE(stateOf(workspace, "migrate"), "current");
        const Run picked =
            workspace.run({"line", "demo.gpkg", "velocities", "S2", "--cdp", "190", "--picks", "500,3000 1500,3050"});
        CHECK_SAYS(picked.err, "out of date, and are hidden until they are made again (3): velocities, stack, migrate");
        CHECK_ID(picked.err, "sections-out-of-date");
        CHECK_ID(picked.err, "picked-section-changed");
        CHECK_ID(workspace.attempt({"line", "demo.gpkg", "export", "S2", "--of", "migrate", "-o", "m.sgy"}).err,
                 "section-out-of-date");
        workspace.run({"line", "demo.gpkg", "stack", "S2"});
        QCOMPARE(std::pair(stateOf(workspace, "stack"), stateOf(workspace, "migrate")),
                 std::pair(QString("current"), QString("stale")));
        workspace.run({"undo", "demo.gpkg"});
        workspace.run({"undo", "demo.gpkg"});
        workspace.run({"line", "demo.gpkg", "export", "S2", "--of", "migrate", "-o", "m.sgy"});
        QCOMPARE(tracesInFile(workspace.read("m.sgy")).size(), 181U);

        for (const QString what : {"lynn", "timefield"})
            CHECK_NEAR(workspace.run({"horizon", "demo.gpkg", "table", "Basement", what, "--line", "S2"})
                           .table()
                           .number(90, "depth_m"),
                       2300, 15);
        CHECK_SAYS(workspace.run({"line", "demo.gpkg", "statics", "S2", "--horizon", "Basement"}).err,
                   "One-way delays");
        CHECK_SAYS(workspace.run({"line", "demo.gpkg", "analyse", "S2"}).err, "from statics");
        CHECK_SAYS(workspace.run({"line", "demo.gpkg", "stack", "S2"}).err, "from statics");
        workspace.write("more.csv", "well,depth_m,gamma\nW-3,5,60\nW-3,1505,80\n");
        workspace.run({"wells", "demo.gpkg", "import", "more.csv"});
        const Csv log = workspace.run({"line", "demo.gpkg", "table", "S2", "log", "--log", "density"}).table();
        CHECK_NEAR(log.number(log.find("depth_m", "1500.00"), "value"), 2420, 40);
        workspace.run({"layer", "demo.gpkg", "add", "rgb", "horizon=Marker"});
        workspace.run({"sheet", "demo.gpkg", "-o", "sheet.png"});
        workspace.run({"line", "demo.gpkg", "picture", "S2", "--colour-by", "velocities", "-o", "s.png"});
        QCOMPARE(QImage(workspace.path("s.png")).width(), 2244);
    }

    void wrongPhaseBecomesAFinding()
    {
        const Workspace workspace;
        makeGridOfLines(workspace);
        QCOMPARE(workspace.run({"export", "p.gpkg", "findings"}).table().size(), 0);
        CHECK_SAYS(workspace.run({"horizon", "p.gpkg", "pick", "top", "B", "45,582", "61,590", "--join"}).err,
                   "Mis-ties that await a decision: 1");
        const Csv findings = workspace.run({"export", "p.gpkg", "findings"}).table();
        QCOMPARE(std::pair(findings.text(0, "kind"), findings.text(0, "trip")),
                 std::pair(QString("mistie"), QString("top: B × F")));
        CHECK_NEAR(findings.number(0, "value"), 40, 0.5);
        const auto shiftOfB = [&] {
            return workspace.run({"horizon", "p.gpkg", "table", "top", "shifts"}).table().number(1, "shift_ms");
        };
        QCOMPARE_LT(shiftOfB(), -5);
        workspace.run({"decide", "p.gpkg", findings.text(0, "id"), "approve", "--by", "me", "--reason", "cycle skip"});
        CHECK_NEAR(shiftOfB(), 0, 0.1);
        workspace.run({"horizon", "p.gpkg", "track", "top", "B", "1,520"});
        QCOMPARE(workspace.run({"export", "p.gpkg", "findings"}).table().text(0, "state"), "approved");
        workspace.run({"horizon", "p.gpkg", "erase", "top", "B", "--from", "45"});
        workspace.run({"horizon", "p.gpkg", "track", "top", "B", "1,520"});
        QCOMPARE(workspace.run({"export", "p.gpkg", "findings"}).table().size(), 0);
    }

    void mapsFollowPicksWellsAndNames()
    {
        const Workspace workspace;
        makeGridOfLines(workspace);
        workspace.run({"layer", "p.gpkg", "add", "horizon", "horizon=top", "show=depth", "name=deep"});
        CHECK_ID(workspace.attempt({"export", "p.gpkg", "grid", "--layer", "deep", "-o", "x.tif"}).err, "no-depths");
        workspace.write("w.csv", "Скважина;easting;northing;Горизонт;Глубина, ft\n007;1500;1500;TOP;2000\n");
        workspace.run({"wells", "p.gpkg", "import", "w.csv"});
        CHECK_NEAR(productOf(workspace, "p.gpkg", "deep").sample({2000, 2000}), 609.6 * 540 / 530, 0.3);
        workspace.run({"horizon", "p.gpkg", "set", "top", "name=roof"});
        workspace.run({"line", "p.gpkg", "set", "A", "name=first"});
        workspace.write("w.csv", "well,easting,northing,horizon,height_m\n007,1500,1500,top,-500\n");
        workspace.run({"wells", "p.gpkg", "import", "w.csv"});
        workspace.run({"seismic", "p.gpkg", "set", "datum=30"});
        CHECK_NEAR(productOf(workspace, "p.gpkg", "deep").sample({2000, 2000}), 540, 0.3);

        // Picks that go out as a table come back as the same map, in a project without traces.
        workspace.run({"horizon", "p.gpkg", "table", "roof", "picks", "-o", "picks.xlsx"});
        CHECK_SAYS(workspace.run({"horizon", "q.gpkg", "import", "h", "picks.xlsx"}).err,
                   "added without traces (6): first, B");
        workspace.run({"layer", "q.gpkg", "add", "horizon", "horizon=h", "name=t"});
        CHECK_NEAR(productOf(workspace, "q.gpkg", "t").sample({2000, 2000}), 540, 0.2);

        // What is attached to such a line does not become its own file.
        workspace.run({"line", "q.gpkg", "attach", "B", "B.sgy", "--name", "deep", "--kind", "depth"});
        CHECK_ID(workspace.attempt({"line", "q.gpkg", "set", "B", "interval=2"}).err, "line-without-file");
        workspace.run({"line", "q.gpkg", "remove", "B", "--of", "deep"});
        workspace.run({"layer", "q.gpkg", "add", "lines", "line=B", "name=one"});
        CHECK_SAYS(workspace.run({"line", "q.gpkg", "remove", "B"}).err, "also removed: one");
    }

    void doubtfulEditsAreNamed()
    {
        const Workspace workspace;
        makeGridOfLines(workspace);
        const auto said = [&workspace](const QString& command, const QStringList& words) {
            return workspace.attempt(QStringList{command, "p.gpkg"} + words).err;
        };
        CHECK_SAYS(said("line", {"set", "A", "interval=2"}), "has since changed or gone (1): A");
        CHECK_ID(said("line", {"set", "B", "bytes=cdp=181"}), "would-renumber-cdps");
        CHECK_SAYS(said("line", {"attach", "B", "C.sgy"}), "up to 500 m from the line's");
        CHECK_ID(said("horizon", {"add", "TOP"}), "invalid-name");
        CHECK_SAYS(said("horizon", {"pick", "base", "B", "1,600", "2,600", "3,400"}), "cross, at the CDPs (1): B:3");
        workspace.write("v.csv", "line,cdp,time_ms,velocity\nB,5,500,3000\nB,5,600,2000\nC,9,500,1800\n");
        CHECK_SAYS(said("line", {"velocities", "B", "--table", "v.csv"}), "Imported velocities at 1 CDPs");
        CHECK_SAYS(said("line", {"migrate", "B"}), "non-physical interval velocity, at the CDPs (1): 5");
        workspace.run({"seismic", "depth", "A.sgy", "--velocity", "2000", "-o", "deep.sgy"});
        CHECK_SAYS(workspace.attempt({"seismic", "migrate", "deep.sgy", "--velocity", "2000", "-o", "x.sgy"}).err,
                   "it holds: depth section");

        // Nothing is joined across an empty cell, nor across a long step.
        workspace.write("h.csv", "line,cdp,time_ms\nD,1,300\nD,3,310\nD,5,\nD,7,330\nD,40,300\n");
        said("horizon", {"import", "sparse", "h.csv"});
        const Csv picks = workspace.run({"horizon", "p.gpkg", "table", "sparse", "picks"}).table();
        QCOMPARE(std::pair(picks.size(), picks.number(1, "time_ms")), std::pair(qsizetype{5}, 305.0));
    }

    void linkedFilesAreWatched()
    {
        const Workspace workspace;
        const auto flat = [](double time) {
            return stackFile(
                tracesOf({0, 0.004, 101}, evenly(0, 25, 9), [time](double, double t) { return ricker(t - time); }));
        };
        QDir(workspace.path("old")).mkpath(".");
        workspace.write("old/L.sgy", flat(0.2));
        workspace.run({"import", "old/p.gpkg", "old/L.sgy"});
        CHECK_SAYS(workspace.run({"import", "old/p.gpkg", "old/L.sgy"}).err, "Nothing new");
        workspace.run({"line", "old/p.gpkg", "filter", "L", "--high", "40"});
        QVERIFY(QDir(workspace.path(".")).rename("old", "новая папка"));
        const QString project = "новая папка/p.gpkg";
        QCOMPARE(workspace.run({"line", project, "export", "L", "--of", "filter", "-o", "f.sgy"}).err, "Wrote f.sgy\n");
        workspace.write("новая папка/L.sgy", flat(0.3));
        CHECK_ID(workspace.attempt({"horizon", project, "track", "h", "L", "1,300"}).err, "linked-file-changed");
        CHECK_SAYS(workspace.run({"relink", project, "новая папка/L.sgy"}).err, "(1): filter");
        workspace.run({"horizon", project, "track", "h", "L", "1,300"});
        QCOMPARE(workspace.run({"horizon", project, "table", "h", "picks"}).table().number(8, "time_ms"), 300);
    }
};

ISOGAL_TEST(TestSeismicProject)

} // namespace isogal::test

#include "tst_seismicproject.moc"
