#include "core/base/text.h"
#include "core/io/gis/gridfile.h"
#include "tests/support/fields.h"
#include "tests/support/suite.h"
#include "tests/support/window/driver.h"
#include "widgets/common/criterionplot.h"
#include "widgets/common/operationdialog.h"
#include "widgets/map/mapplot.h"
#include "widgets/model/sectionplot.h"

namespace isogal::test {

class TestModel : public QObject {
    Q_OBJECT

    static constexpr PointMass ball{{0, 0}, 1500, 6.6743e-6 * 300 * 4 * pi / 3 * 216e6 / 2.25e6};
    static constexpr GridShape lattice{{-8000, -8000}, 250, 250, 65, 65};

    /// A project whose only field is that of a sphere of 600 m and 300 kg/m³, on a level of 5 mGal.
    static void makeProject(const Workspace& workspace)
    {
        writeGrid(gridOf(lattice, [](Point at) { return 5 + ball.gravity(at); }), workspace.path("g.tif"));
        workspace.run({"layer", "p.gpkg", "add", "file", "file=g.tif", "crs=local"});
    }

    static SectionPlot* sectionOf(Driver& driver)
    {
        return static_cast<SectionPlot*>(driver.visible<QCustomPlot>("sectionPlot"));
    }

    static double meanResidualOf(const Workspace& workspace)
    {
        const Csv curves = workspace.run({"section", "p.gpkg"}).table();
        double sum = 0;
        for (qsizetype row = 0; row < curves.size(); ++row)
            sum += curves.number(row, "residual_mgal");
        return sum / static_cast<double>(curves.size());
    }

private Q_SLOTS:
    void forwardOfTables()
    {
        const Workspace workspace;
        const QByteArray header = "west,east,south,north,bottom,top,density\n";
        workspace.write("cube.csv",
                        header + "-2000,0,-2000,2000,-5000,-1000,1000\n0,2000,-2000,2000,-5000,-1000,1000\n");
        workspace.write("at.csv", "station,easting,northing,height_m\n007,0,0,0\nb,3000,0,0\nc,0,0,-1000\nd,0,0,\n");
        const Run run = workspace.run({"forward", "--prisms", "cube.csv", "--at", "at.csv"});
        CHECK_NEAR(run.table().of("007", "gz_mgal"), 40.848562, 1e-6);
        CHECK_NEAR(run.table().of("c", "gz_mgal"), 69.329867, 1e-6);
        QCOMPARE(run.table().text(3, "gz_mgal"), "");
        CHECK_SAYS(run.err, "get no value (1): 5");
        CHECK_ID(run.err, "rows-without-model-value");
        CHECK_NEAR(workspace.run({"forward", "--prisms", "cube.csv", "--at", "at.csv", "--quantity", "gradient"})
                       .table()
                       .of("b", "gzz_eotvos"),
                   25.650036, 1e-5);
        workspace.run({"forward", "--prisms", "cube.csv", "--area", "-3000/3000/0/1000", "--cell", "1000", "--level",
                       "0", "-o", "f.tif"});
        CHECK_NEAR(readGrid(workspace.path("f.tif")).at(6, 0), 16.889924, 1e-6);

        workspace.write("t.csv", header + "40,40.2,39.5,40,-15000,-5000,200\n");
        workspace.write("deg.csv", "longitude,latitude,height_m\n40.1,39.75,10000\n40.1,39.75,-5000\n");
        const Csv gauss = workspace.run({"forward", "--tesseroids", "t.csv", "--at", "deg.csv"}).table();
        CHECK_NEAR(gauss.number(0, "gz_mgal"), 17.6883194, 1e-4);
        CHECK_NEAR(gauss.number(1, "gz_mgal"), 56.0605883, 1e-4);
        CHECK_SAYS(workspace.run({"forward", "--tesseroids", "t.csv", "--at", "deg.csv", "--method", "cubature"}).err,
                   "at 1 of the points");
        CHECK_ID(workspace.attempt({"forward", "--tesseroids", "t.csv", "--at", "at.csv"}).err, "crs-mismatch");

        workspace.write("bad.csv", header + "0,1,0,1,-5,0,100\n0,1,0,1,5000,1000,100\n");
        const Run refused = workspace.attempt({"forward", "--prisms", "bad.csv", "--at", "at.csv"});
        QCOMPARE(refused.status, 1);
        CHECK_SAYS(refused.err, "bad.csv, line 3: body 2: its bottom, at 5000 m, is above its top");
    }

    void contactGoesBackIntoTheModel()
    {
        const Workspace workspace;
        const auto depthAt = [](Point at) { return 2000 - 500 * std::exp(-(square(at.x) + square(at.y)) / 8e6); };
        QDir(workspace.path(".")).mkdir("a");
        writeGrid(gridOf(lattice, depthAt), workspace.path("a/d.tif"), Unit::metre);
        workspace.run({"body", "a/p.gpkg", "add", "contact", "file=a/d.tif", "surfaces=depths", "level=-2000",
                       "density=300", "crs=local"});
        QVERIFY(QDir(workspace.path(".")).rename("a", "b"));
        workspace.run({"forward", "--model", "b/p.gpkg", "--area", "-8000/8000/-8000/8000", "--cell", "250", "--level",
                       "0", "-o", "g.tif"});
        workspace.run({"contact", "g.tif", "--depth", "2000", "--contrast", "300", "-o", "c.tif"});
        CHECK_NEAR(worstError(readGrid(workspace.path("c.tif")), depthAt), 0, 2);
        QCOMPARE(workspace.attempt({"contact", "g.tif", "--depth", "2000", "--contrast", "0.3", "-o", "c.tif"}).status,
                 2);

        workspace.run({"layer", "b/p.gpkg", "add", "file", "file=g.tif"});
        workspace.run({"layer", "b/p.gpkg", "add", "contact", "of=g", "depth=2000", "contrast=300"});
        workspace.run({"export", "b/p.gpkg", "grid", "--layer", "contact", "-o", "l.tif"});
        QCOMPARE(readGrid(workspace.path("l.tif")).values, readGrid(workspace.path("c.tif")).values);

        QVERIFY(QFile::rename(workspace.path("b/d.tif"), workspace.path("d.tif")));
        CHECK_SAYS(workspace.attempt({"export", "b/p.gpkg", "model"}).err, "The body \"contact\"");
        workspace.run({"relink", "b/p.gpkg", "d.tif"});
        CHECK_NEAR(workspace.run({"export", "b/p.gpkg", "model"}).table().number(2000, "residual_mgal"), 0, 1e-6);
    }

    void downwardAndDepthsOfFiles()
    {
        const Workspace workspace;
        makeProject(workspace);
        const Run run = workspace.run(
            {"transform", "g.tif", "--op", "down", "--height", "500", "-o", "d.tif", "--criterion", "c.csv"});
        CHECK_NEAR(worstError(readGrid(workspace.path("d.tif")), [](Point at) { return 5 + ball.gravity(at, -500); }),
                   0, 0.02);
        CHECK_SAYS(run.err, "α");
        QCOMPARE(Csv::load(workspace.path("c.csv")).size(), 134);
        const Csv depths = workspace.run({"depths", "g.tif", "--method", "euler", "--index", "2"}).table();
        QVERIFY(depths.number(0, "least_depth_m") < 1500 && depths.number(0, "greatest_depth_m") > 1500);

        const auto lineMass = [](double x, double depth) {
            return 2000 * (2000 - depth) / (square(x - 10'000) + square(2000 - depth));
        };
        // Both stencils hold exactly for a harmonic cubic.
        const auto cubic = [](double x, double depth) { return (x * x * x - 3 * x * depth * depth) / 1e12; };
        QString profile = "distance_m,g,up,cubic,cubic_up\n";
        QString contour = "distance_m,depth_m,cubic\n";
        for (int x = 0; x <= 20'000; x += 100) {
            profile += QStringList{formatInteger(x), compact(lineMass(x, 0), 12), compact(lineMass(x, -100), 12),
                                   compact(cubic(x, 0)), compact(cubic(x, -100))}
                           .join(u',') +
                       u'\n';
            for (int depth = 100; depth <= 1500; depth += 100)
                contour += QString("%1,%2,%3\n").arg(formatInteger(x), formatInteger(depth), compact(cubic(x, depth)));
        }
        workspace.write("p.csv", profile.toUtf8());
        workspace.write("k.csv", contour.toUtf8());
        const QStringList laplace{"downward", "p.csv", "--value", "g", "--method", "laplace", "--upper", "up"};
        workspace.write("km.csv", "distance_m,g,up\n0 km,1,1\n1 km,2,2\n2 km,1,1\n");
        CHECK_ID(workspace.attempt({"downward", "km.csv", "--value", "g", "--depth", "100"}).err, "wrong-unit");
        const auto rowAt = [](int x, int depth) { return depth / 100 * 201 + x / 100; };
        const Csv full = workspace
                             .run({"downward", "p.csv", "--value", "cubic", "--method", "laplace", "--upper",
                                   "cubic_up", "--depth", "1500", "--contour", "full", "--known", "k.csv"})
                             .table();
        CHECK_NEAR(full.number(rowAt(10'000, 1000), "gz_mgal"), 0.97, 1e-8);
        const QStringList deep =
            laplace + QStringList{"--depth", "2500", "--mask", "9800,1800 10200,1800 10200,2200 9800,2200"};
        const Csv masked = workspace.run(deep).table();
        QCOMPARE(masked.text(rowAt(10'000, 2000), "gz_mgal"), "");
        QCOMPARE(masked.text(rowAt(5000, 1800), "note"), "");
        QCOMPARE(masked.text(rowAt(5000, 1900), "note"), "not the real field");
        QVERIFY(isKnown(
            workspace.run(deep + QStringList{"--sources", "through"}).table().number(rowAt(10'000, 2000), "gz_mgal")));
        CHECK_SAYS(workspace.run({"downward", "p.csv", "--value", "g", "--method", "nfg", "--harmonics", "50"}).err,
                   "at the distance 10000 m and the depth 2000 m");
    }

    void sampleIntrusionIsRecoveredAndStripped()
    {
        const Workspace workspace;
        workspace.addSample();
        const QString project = "demo.gpkg";
        workspace.run({"body", project, "add", "cylinder", "name=ring", "easting=478500", "northing=5621000",
                       "radius=3500", "inner-radius=1500", "top=-200", "bottom=-2500", "density=200",
                       "free=density easting northing radius inner-radius top bottom"});
        workspace.run({"body", project, "add", "polygon", "name=fault", "line=485000,5617000 493191.52,5611264.24",
                       "points=1000,0 5000000,0 5000000,-800 1000,-800", "density=-150",
                       "free=density x1+x4 z1+z2 z3+z4"});
        const QString rough = workspace.run({"export", project, "bodies"}).out;
        const Run failed = workspace.attempt({"fit", project, "--iterations", "2"});
        QCOMPARE(failed.status, 1);
        CHECK_SAYS(failed.err, "ring, fault did not converge");
        CHECK_ID(failed.err, "fit-not-converged");
        QCOMPARE(workspace.run({"export", project, "bodies"}).out, rough);

        const Run fitted = workspace.run({"fit", project});
        const Csv fit = fitted.table();
        for (const auto& [name, truth, widest] :
             std::vector<std::tuple<QString, double, double>>{{"density", 330, 5},
                                                              {"easting", 477'500, 3},
                                                              {"northing", 5'622'000, 3},
                                                              {"radius", 4400, 10},
                                                              {"inner-radius", 2400, 10},
                                                              {"top", 400, 15},
                                                              {"bottom", -4000, 60}}) {
            const qsizetype row = fit.find("parameter", "ring." + name);
            CHECK_NEAR(fit.number(row, "value"), truth, 3 * fit.number(row, "error"));
            QVERIFY(fit.number(row, "error") < widest);
        }
        QCOMPARE(workspace.run({"export", project, "fit"}).out, fitted.out);

        workspace.run({"strip", project});
        const auto gridOfLayer = [&](const QString& name) {
            workspace.run({"export", project, "grid", "--layer", name, "-o", "l.tif"});
            return readGrid(workspace.path("l.tif"));
        };
        const Grid remainder = gridOfLayer("remainder");
        CHECK_NEAR(remainder.range().first, 0, 0.1);
        CHECK_NEAR(remainder.range().second, 0, 0.1);
        const Point place{479'000, 5'619'000};
        const Csv stations = workspace.run({"export", project, "model"}).table();
        CHECK_NEAR(gridOfLayer("map").sample(place),
                   gridOfLayer("effect-ring").sample(place) + gridOfLayer("effect-fault").sample(place) +
                       stations.number(0, "background_mgal") + remainder.sample(place),
                   1e-3);
        CHECK_NEAR(stations.of("1525", "observed_mgal"),
                   workspace.run({"export", project, "catalogue"}).table().of("1525", "complete_bouguer_mgal"), 1e-4);

        // The layers follow the model, and the fit's errors do not outlive it.
        workspace.run({"body", project, "set", "ring", "density=0", "name=pluton"});
        CHECK_NEAR(gridOfLayer("effect-ring").range().second, 0, 1e-9);
        QVERIFY(gridOfLayer("remainder").range().second > 5);
        CHECK_ID(workspace.attempt({"export", project, "fit"}).err, "fit-out-of-date");
        workspace.run({"undo", project});
        QCOMPARE(workspace.run({"export", project, "fit"}).out, fitted.out);
        workspace.run({"body", project, "set", "fault", "name=step"});
        CHECK_SAYS(workspace.run({"export", project, "fit"}).out, "step.density");
        workspace.run({"layer", project, "add", "transform", "op=dz", "of=effect-ring"});
        CHECK_ID(workspace.attempt({"body", project, "remove", "ring"}).err, "has-dependants");
        workspace.run({"undo", project});
        CHECK_SAYS(workspace.run({"body", project, "remove", "ring"}).err, "also removed: effect-ring");
    }

    void slipsAreWarnedOf()
    {
        const Workspace workspace;
        makeProject(workspace);
        writeGrid(gridOf(lattice, [](Point at) { return -2000 + at.x / 100; }), workspace.path("top.tif"), Unit::metre);
        writeGrid(gridOf({lattice.origin, 250, 250, 33, 65}, [](Point) { return 0.3; }), workspace.path("half.tif"));
        const auto add = [&workspace](const QString& words) {
            return workspace.run(("body p.gpkg add " + words).split(u' ')).err;
        };
        const QString layer = add("layer top-file=top.tif bottom=-3000 density-file=half.tif crs=local");
        CHECK_SAYS(layer, "2080 of its 4225 cells have no mass");
        CHECK_ID(layer, "body-cells-without-mass");
        CHECK_ID(layer, "density-map-unit-suspect");
        CHECK_ID(add("contact file=top.tif level=2000 density=300 crs=local"), "contact-level-far");
        QVERIFY(!add("contact file=top.tif level=-2000 density=300 crs=local").contains("Check"));
        CHECK_SAYS(add("sphere easting=0 northing=5000000 height=-900 radius=100 density=300"), "5000 km from the map");

        workspace.run({"layer", "p.gpkg", "add", "transform", "of=g", "op=residual", "height=2000"});
        workspace.run({"model", "p.gpkg", "of=residual", "line=-5000,0 5000,0"});
        CHECK_ID(workspace.run({"section", "p.gpkg"}).err, "observed-field-filtered");
        CHECK_SAYS(workspace.attempt({"contact", "g.tif", "--depth", "2000", "--contrast", "300", "-o", "c.tif"}).err,
                   "about 5 mGal at its edges");
    }

    void surveyOfOneLineIsLeftToTheSection()
    {
        const Workspace workspace;
        QString stations = "station,easting,northing,height_m,gravity_mgal\n";
        for (int x = -10'000; x <= 10'000; x += 200)
            stations += QString("s%1,%2,5600000,0,%3\n")
                            .arg(formatInteger(x), formatInteger(500'000 + x), fixed(981'100 + 8e6 / (x * x + 4e6), 4));
        workspace.write("s.csv", stations.toUtf8());
        workspace.run({"import", "p.gpkg", "s.csv", "--crs", "EPSG:32637"});
        workspace.run({"process", "p.gpkg"});
        CHECK_ID(workspace.attempt({"depths", "p.gpkg"}).err, "points-collinear");
        CHECK_ID(workspace.attempt({"transform", "p.gpkg", "--op", "down", "--height", "300", "-o", "d.tif"}).err,
                 "points-collinear");
        workspace.run({"model", "p.gpkg", "line=489900,5600000 510100,5600000"});
        QCOMPARE(workspace.run({"section", "p.gpkg"}).table().size(), 101);
        const Csv depths = workspace.run({"section", "p.gpkg", "depths"}).table();
        const qsizetype euler = depths.find("method", "euler");
        QVERIFY(depths.number(euler, "least_depth_m") < 2000 && depths.number(euler, "greatest_depth_m") > 2000);
    }

    void sectionAndSphericityOfAProject()
    {
        const Workspace workspace;
        makeProject(workspace);
        workspace.run({"body", "p.gpkg", "add", "sphere", "easting=0", "northing=0", "height=-1500", "radius=600",
                       "density=300"});
        CHECK_ID(workspace.attempt({"section", "p.gpkg"}).err, "no-section-line");
        workspace.run({"model", "p.gpkg", "line=-5000,0 0,0 0,5000", "level=5"});
        const Csv curves = workspace.run({"section", "p.gpkg"}).table();
        CHECK_NEAR(curves.number(300, "northing"), 1000, 0.01);
        CHECK_NEAR(curves.number(300, "effect_sphere_mgal"), ball.gravity({0, 1000}), 1e-6);
        CHECK_NEAR(curves.number(300, "gzz_eotvos"), ball.down({0, 1000}), 1e-6);
        CHECK_NEAR(curves.number(300, "residual_mgal"), 0, 1e-6);
        const QByteArray before = workspace.read("p.gpkg");
        const Csv field = workspace.run({"section", "p.gpkg", "field", "--set", "beneath=laplace"}).table();
        QCOMPARE(field.number(field.find("note", "not the real field"), "depth_m"), 1000.0);
        QCOMPARE(workspace.read("p.gpkg"), before);

        workspace.run({"layer", "p.gpkg", "add", "model", "show=sphericity"});
        workspace.run({"export", "p.gpkg", "grid", "--layer", "model", "-o", "s.tif"});
        const double angle = 8000 / 6'371'000.0;
        const double down = 6'371'000 - 6'369'500 * std::cos(angle);
        const double radial =
            6.6743e-6 * ball.kilograms() * down / std::pow(std::hypot(down, 6'369'500 * std::sin(angle)), 3);
        CHECK_NEAR(readGrid(workspace.path("s.tif")).at(64, 32), radial - ball.gravity({8000, 0}), 1e-10);
    }

    void bodyIsDrawnDraggedAndUndone()
    {
        const Workspace workspace;
        makeProject(workspace);
        Driver driver(workspace);
        driver.drop({workspace.path("p.gpkg")});
        driver.window.showView("model");
        driver.settle();
        auto* map = static_cast<MapPlot*>(driver.visible<QCustomPlot>("modelMap"));
        map->replot();
        driver.drag(map, map->frame().toCanvas({-7000, 0}), map->frame().toCanvas({7000, 0}));
        SectionPlot* plot = sectionOf(driver);
        plot->replot();
        QVERIFY(plot->yAxis->range().lower > 4); // the observed curve alone sets the scale
        QVERIFY(!map->isVisible() && map->scene().topField()->hasIsolines());
        map = static_cast<MapPlot*>(driver.visible<QCustomPlot>("modelMap"));

        driver.press("Polygon");
        for (const Point corner : {Point{6000, -1000}, {8000, -1000}, {8000, -2000}, {6000, -2000}, {6000, -1000}})
            driver.drag(plot, plot->pixelOf(corner), plot->pixelOf(corner));
        const auto corners = [&driver] {
            return pointsFromText(driver.project().inputs.model.bodies.at(0).options.text("points"));
        };
        const std::vector<Point> drawn = corners();
        QCOMPARE(drawn, (std::vector<Point>{{6000, -1000}, {8000, -1000}, {8000, -2000}, {6000, -2000}}));
        // 4Gρ [x ln r + z atan(x/z)] between the depths, with x = 1 km and 200 kg/m³.
        const double peak = 4 * 6.6743e-6 * 200 * (500 * std::log(2.5) + 2000 * std::atan(0.5) - 250 * pi);
        const auto level = [&driver] { return driver.project().inputs.model.options.number("level"); };
        const auto effect = [&] { return plot->computed()[250] - level(); };
        CHECK_NEAR(effect(), peak, 1e-4);
        CHECK_NEAR(meanResidualOf(workspace), 0, 1e-3);
        QCOMPARE(map->scene().find("bodies")->data->features().figures.size(), 2U);

        plot->replot();
        Driver::send(plot, QEvent::MouseButtonPress, plot->pixelOf(drawn[1]));
        Driver::send(plot, QEvent::MouseMove, plot->pixelOf({8500, -400}));
        const double live = plot->computed()[250];
        QVERIFY(effect() > 1.1 * peak);
        QCOMPARE(corners(), drawn);
        Driver::send(plot, QEvent::MouseButtonRelease, plot->pixelOf({8500, -400}));
        driver.settle();
        QCOMPARE(corners()[1], (Point{8500, -400}));
        CHECK_NEAR(plot->computed()[250], live, 1e-9);
        CHECK_NEAR(workspace.run({"section", "p.gpkg"}).table().number(250, "computed_mgal"), live, 1e-6);

        driver.drag(plot, plot->pixelOf(corners()[1]), plot->pixelOf({5000, -1500}));
        CHECK_SAYS(driver.visible<QLabel>("modelCaption")->text(),
                   "\"polygon\" stays as it was, since otherwise its outline crosses itself");
        CHECK_NEAR(plot->computed()[250], live, 1e-9);

        driver.trigger("undo");
        QCOMPARE(corners(), drawn);
        CHECK_NEAR(effect(), peak, 1e-4);

        Driver::send(plot, QEvent::MouseButtonDblClick, plot->pixelOf({7000, -1000}));
        driver.settle();
        QCOMPARE(corners().at(1), (Point{7000, -1000}));
        const QPoint added = plot->pixelOf({7000, -1000}).toPoint();
        Driver::send(plot, QEvent::MouseButtonPress, added, Qt::RightButton);
        QContextMenuEvent menu(QContextMenuEvent::Mouse, added, plot->mapToGlobal(added));
        QCoreApplication::sendEvent(plot, &menu);
        QVERIFY(!QApplication::activePopupWidget());
        driver.settle();
        QCOMPARE(corners(), drawn);

        auto* slider = driver.visible<QSlider>("densitySlider");
        slider->setSliderDown(true);
        slider->setValue(-40);
        CHECK_NEAR(effect(), -2 * peak, 2e-4);
        slider->setSliderDown(false);
        driver.settle();
        QCOMPARE(driver.project().inputs.model.bodies[0].options.text("density"), "-400");
        QVERIFY(meanResidualOf(workspace) > 1);
        driver.press("Match level");
        CHECK_NEAR(meanResidualOf(workspace), 0, 1e-3);
        for (int step = 0; step < 5; ++step)
            driver.trigger("undo");
        QVERIFY(driver.project().inputs.model.bodies.empty());
        QCOMPARE(plot->computed()[250], 0.0);
    }

    void firstFitIsAdvisedAndShownRounded()
    {
        const Workspace workspace;
        workspace.addSample();
        workspace.run({"body", "demo.gpkg", "add", "cylinder", "name=ring", "easting=477530", "northing=5621605",
                       "radius=4135", "top=0", "bottom=-3110", "density=200", "--match-level",
                       "free=density easting northing radius inner-radius top"});
        const QString refusal = workspace.attempt({"fit", "demo.gpkg"}).err;
        for (const char* remedy : {"Hold the contrast", "as a plane", "neighbouring bodies"})
            CHECK_SAYS(refusal, remedy);
        const Csv fit = workspace.run({"fit", "demo.gpkg", "ring.easting", "ring.radius"}).table();
        const qsizetype row = fit.find("parameter", "ring.easting");
        QVERIFY(fit.number(row, "error") > 100 && fit.number(row, "error") < 1000);
        QVERIFY(fit.number(fit.find("parameter", "background.level"), "start") < -130);
        workspace.run({"model", "demo.gpkg", "line=469900,5626700 490200,5613330"});

        Driver driver(workspace);
        driver.drop({workspace.path("demo.gpkg")});
        driver.window.showView("model");
        driver.settle();
        const int height = sectionOf(driver)->height();
        driver.press("Tables");
        QVERIFY(sectionOf(driver)->height() >= height);
        const QString rounded = formatInteger(10 * std::round(fit.number(row, "value") / 10));
        QCOMPARE(driver.cell("fitTable", "ring.easting", "Value"), rounded);
        QCOMPARE(driver.visible<QLineEdit>("easting")->text(), rounded);
        QTest::keyClick(driver.visible<QLineEdit>("easting"), Qt::Key_Return);
        driver.enter("top", "10");
        CHECK_NEAR(driver.project().inputs.model.bodies[0].options.number("easting"), fit.number(row, "value"), 1e-4);
    }

    void windowFitsAndMovesAlpha()
    {
        const Workspace workspace;
        makeProject(workspace);
        workspace.run({"layer", "p.gpkg", "add", "profile", "points=-7000,0 7000,0"});
        Driver driver(workspace);
        driver.drop({workspace.path("p.gpkg")});
        driver.window.showView("model");
        driver.settle();
        SectionPlot* plot = sectionOf(driver);
        plot->replot();
        driver.press("Sphere");
        driver.drag(plot, plot->pixelOf({6900, -1400}), plot->pixelOf({8100, -2600}));
        for (const int row : {0, 1, 4})
            driver.visible<QListWidget>("freeNumbers")->item(row)->setCheckState(Qt::Checked);
        driver.settle();
        driver.press("Fit…");
        driver.visible<OperationDialog>()->accept();
        driver.settle();
        CHECK_NEAR(driver.cell("fitTable", "sphere.height", "Value").replace(u'−', u'-').toDouble(), -1500, 0.01);
        CHECK_NEAR(driver.cell("fitTable", "sphere.density", "Value").toDouble(), 300, 0.01);
        plot->writeTo(workspace.path("s.pdf"), {"Title", "Subtitle", "Notes"});
        QVERIFY(workspace.read("s.pdf").startsWith("%PDF"));

        driver.window.showView("map");
        driver.settle();
        driver.trigger("add-down");
        auto* criterion = driver.visible<QCustomPlot>("criterionPlot");
        criterion->replot();
        const auto markAt = [criterion](double alpha) {
            return QPointF(criterion->xAxis->coordToPixel(alpha), criterion->axisRect()->center().y());
        };
        driver.drag(criterion, markAt(1e-4), markAt(0.5));
        QCOMPARE(findItem(driver.project().inputs.layers, "down")->options.text("alpha"), "0.5");
        CHECK_SAYS(criterion->accessibleName(), "α 0.5, as given");
    }
};

ISOGAL_TEST(TestModel)

} // namespace isogal::test

#include "tst_model.moc"
