#include "core/base/utctime.h"
#include "core/derive/members.h"
#include "tests/support/project/projects.h"
#include "tests/support/suite.h"
#include "tests/support/window/driver.h"
#include "widgets/common/rosewidget.h"
#include "widgets/map/mapplot.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QTabWidget>
#include <QTableView>
#include <QToolButton>

#include <numeric>

namespace isogal::test {

class TestWindow : public QObject {
    Q_OBJECT

    static void importFixtures(Driver& user)
    {
        user.drop({fixture("cg5.txt"), fixture("stations.csv")});
        user.enter("gravity", "981500");
    }

    /// The easting, northing and anomaly that the status bar shows with the cursor at a place on the map.
    static QList<double> readOutAt(Driver& user, QPoint offset)
    {
        auto* map = user.visible<QWidget>("mapPlot");
        const QPointF position = map->rect().center() + offset;
        QMouseEvent move(QEvent::MouseMove, position, map->mapToGlobal(position), Qt::NoButton, {}, {});
        QApplication::sendEvent(map, &move);
        QList<double> numbers;
        for (const QString& word : user.visible<QLabel>("readOut")->text().remove(QChar(0x202F)).split(u' ')) {
            if (word.toDouble() != 0)
                numbers.append(word.toDouble());
        }
        return numbers;
    }

private Q_SLOTS:
    void fromDroppedFilesToAMapAndBack()
    {
        const Workspace workspace;
        QString path;
        QString bouguer;
        {
            Driver user(workspace);
            importFixtures(user);
            QVERIFY(!user.window.findChild<QWidget*>("datumBar")->isVisible());
            user.window.showView("trips");
            QCOMPARE(user.cell("tripsTable", "CG5-77 2024-06-21", "Drift"), "0.0200");
            user.window.showView("network");
            QCOMPARE(user.cell("networkTable", "2", "Gravity"), "981502.5000");
            user.window.showView("catalogue");
            bouguer = user.cell("catalogueTable", "2", "Bouguer");
            // By hand: normal gravity 981571.016, height term 42.876, cap 15.760.
            CHECK_NEAR(bouguer.toDouble(), 981502.5 - 981571.016 + 42.876 - 15.760, 0.003);
            user.window.showView("map");
            user.settle();
            const QImage picture = user.visible<QWidget>("mapPlot")->grab().toImage();
            QCOMPARE_GT(picture.pixelColor(picture.rect().center() + QPoint(-33, -47)).saturation(), 60);
            QVERIFY(user.project().results->map.interval > 0);
            path = user.project().path;
        }
        Driver user(workspace);
        user.drop({path});
        user.window.showView("catalogue");
        QCOMPARE(user.cell("catalogueTable", "2", "Bouguer"), bouguer);
        user.trigger("undo");
        QCOMPARE(user.cell("catalogueTable", "2", "Gravity"), "2.5000");
        user.trigger("redo");
        QCOMPARE(user.cell("catalogueTable", "2", "Bouguer"), bouguer);
    }

    void cancellingLeavesTheProjectUnchanged()
    {
        const Workspace workspace;
        Driver user(workspace);
        importFixtures(user);
        user.enter("map.cell", "0.5");
        QCOMPARE(user.project().results->map.state, AnomalyMap::State::OutOfDate);
        const QByteArray before = contentOf(user.project().path);
        const auto results = user.project().results;

        // That the click gets through while the grid is being made also shows that the window is not blocked.
        bool hasCancelled = false;
        connect(&user.window.document(), &Document::progressed, this, [&](const QString& stage) {
            if (stage == "Gridding" && !std::exchange(hasCancelled, true))
                QTest::mouseClick(user.visible<QToolButton>("cancel"), Qt::LeftButton);
        });
        user.press("Update the map");
        QVERIFY(hasCancelled);
        QCOMPARE(user.project().results.get(), results.get());
        QCOMPARE(contentOf(user.project().path), before);
    }

    void mapKeepsTrueAspectThroughZoomAndResize()
    {
        const Workspace workspace;
        Driver user(workspace);
        importFixtures(user);
        const auto metresOver100Pixels = [&user] {
            user.settle();
            const QList<double> here = readOutAt(user, {-50, 50});
            const QList<double> there = readOutAt(user, {50, -50});
            return QPointF(there.at(0) - here.at(0), there.at(1) - here.at(1));
        };
        const QPointF whole = metresOver100Pixels();
        CHECK_NEAR(whole.x(), whole.y(), 2);
        const QList<double> middle = readOutAt(user, {});
        CHECK_NEAR(middle.at(2), user.project().results->map.grid->grid.sample({middle[0], middle[1]}), 0.02);
        user.press("Zoom in");
        CHECK_NEAR(metresOver100Pixels().x(), whole.x() / 1.5, 2);
        user.window.resize(1200, 740);
        const QPointF resized = metresOver100Pixels();
        CHECK_NEAR(resized.x(), resized.y(), 2);
    }

    void selectionIsSharedAndRowsCopy()
    {
        const Workspace workspace;
        Driver user(workspace);
        importFixtures(user);
        user.window.showView("catalogue");
        auto* catalogue = user.visible<QTableView>("catalogueTable");
        QTest::mouseClick(catalogue->viewport(), Qt::LeftButton, {},
                          catalogue->visualRect(catalogue->model()->index(2, 0)).center());
        QCOMPARE(user.visible<QLabel>("detailsHeading")->text(), "Station 3");
        user.window.showView("network");
        auto* network = user.visible<QTableView>("networkTable");
        QCOMPARE(network->currentIndex().row(), 2);
        network->actions().first()->trigger();
        CHECK_SAYS(QApplication::clipboard()->text(), "3\t981499.2500");
    }

    void badInputIsExplainedAndDoubtIsAsked()
    {
        const Workspace workspace;
        Driver user(workspace);
        user.drop({workspace.write("cut.txt", contentOf(fixture("cg5.txt")).chopped(30))});
        CHECK_SAYS(user.visible<QMessageBox>()->text(), "cut.txt, line 23");
        user.press("Close");
        QVERIFY(user.project().path.isEmpty());

        user.drop({workspace.write("xy.csv", "station,X,Y,H\nA,3800000,12400000,5\n")});
        user.press("X runs north");
        QCOMPARE(rowOf(user.project(), "A").projected.y, 3800000);
        user.window.showView("catalogue");
        user.enter("density", "heavy");
        user.press("Close");
        QCOMPARE(user.visible<QLineEdit>("density")->text(), "2670");
    }

    void generatedDialogRunsItsOperation()
    {
        const Workspace workspace;
        Driver user(workspace);
        user.trigger("grid");
        user.visible<QLineEdit>("points")->setText(fixture("stations.csv"));
        user.visible<QLineEdit>("value")->setText("height_m");
        user.press("OK");
        QVERIFY(user.visible<QDialog>()->isVisible());
        user.enter("output", workspace.path("g.tif"));
        QVERIFY(QFile::exists(workspace.path("g.tif")));
    }

    void operatorWorksTheQueueByKeyboard()
    {
        const Workspace workspace;
        workspace.addSample();
        Driver user(workspace);
        user.drop({workspace.path("demo.gpkg")});
        QVERIFY(QTest::qWaitForWindowActive(&user.window));
        const auto look = [&user] {
            user.window.showView("catalogue");
            const QString gravity = user.cell("catalogueTable", "2431", "Gravity");
            user.window.showView("map");
            user.settle();
            const QImage map = user.visible<QWidget>("mapPlot")->grab().toImage();
            user.window.showView("review");
            return std::pair(gravity, map);
        };
        const auto type = [&user](const QString& keys) {
            for (const QChar key : keys)
                QTest::keyClick(QApplication::focusWidget(), key == u'\n' ? '\r' : key.toLatin1());
            user.settle();
        };
        const auto before = look();
        const auto nodes = [&user] { return digestOf(user.project().results->map.grid->grid.values); };
        const Digest firstGrid = nodes();
        QCOMPARE(before.first, "");

        type("aN. Ivanova\n");
        QCOMPARE(user.project().results->findings.front().state, Finding::State::Approved);
        QCOMPARE(user.project().decisionLog.at(0).by, "N. Ivanova");
        for (int step = 0; step < 4 && !user.visible<QLabel>("findingMessage")->text().contains("2431"); ++step)
            QTest::keyClick(QApplication::focusWidget(), Qt::Key_Down);
        type("oBoth readings are good\n");
        QCOMPARE(user.project().results->openFindings(), 3);
        const auto overruled = look();
        QVERIFY(overruled.first.startsWith("980"));
        QVERIFY(nodes() != firstGrid);

        user.trigger("undo");
        const auto undone = look();
        QCOMPARE(undone.first, "");
        QVERIFY(undone.second != overruled.second);
        QVERIFY(nodes() == firstGrid);
        QCOMPARE(user.project().decisionLog.size(), 3U);
    }

    void aPickedReadingIsExcludedFromTheTripsView()
    {
        const Workspace workspace;
        Driver user(workspace);
        importFixtures(user);
        user.window.showView("trips");
        user.visible<QTabWidget>("tripTables")->setCurrentIndex(2);
        auto* readings = user.visible<QTableView>("readingsTable");
        QTest::mouseClick(readings->viewport(), Qt::LeftButton, {},
                          readings->visualRect(readings->model()->index(2, 0)).center());
        user.trigger("trips-exclude");
        QCOMPARE(user.cell("readingsTable", "2", "Excluded"), "by hand");
        QVERIFY(!isKnown(stationOf(user.project(), "2").gravity));
        user.trigger("trips-include");
        CHECK_NEAR(stationOf(user.project(), "2").gravity, 981502.5, 1e-6);
    }

    void fieldBookIsTypedWithEnterAlone()
    {
        const Workspace workspace;
        Driver user(workspace);
        user.trigger("fieldbook");
        QVERIFY(QTest::qWaitForWindowActive(user.visible<QDialog>()));
        for (const auto& [field, text] : {std::pair("meter", "1241"), {"date", "1970-05-22"}, {"utc-offset", "3"}})
            user.visible<QLineEdit>(field)->setText(text);
        user.visible<QWidget>("fieldBook")->setFocus();
        for (const QChar key : QString("50\n1004\n2,155\n\n1010\n2.201\n50\n1017\n2.157\n")) {
            QTest::keyClick(QApplication::focusWidget(), key == u'\n' ? '\r' : key.toLatin1());
            QCoreApplication::processEvents();
        }
        user.press("Save");
        const std::vector<ReducedReading>& readings = user.project().results->survey.readings;
        QCOMPARE(readings.size(), 3U);
        QCOMPARE(readings[0].gravity, 2.155);
        QCOMPARE(readings[1].station, "51");
        QCOMPARE(isoTime(readings[1].time), "1970-05-22T07:10:00Z");
    }

    void terrainOfTheSelectedStationIsShownByZones()
    {
        const Workspace workspace;
        workspace.addSample();
        Driver user(workspace);
        user.drop({workspace.path("demo.gpkg")});
        QCOMPARE(user.visible<QComboBox>("mapChoice")->currentText(), "Complete Bouguer anomaly");
        user.window.showView("terrain");
        user.window.select({"101"});
        user.window.select({"1525"});
        user.settle();
        const double expected = Csv::load(workspace.path("model/truth.csv")).of("1525", "terrain_mgal");
        CHECK_SAYS(user.visible<QLabel>("zonesHeading")->text(), "Station 1525");
        const std::vector<double>& petals = static_cast<RoseWidget*>(user.visible<QWidget>("rose"))->values();
        CHECK_NEAR(std::accumulate(petals.begin(), petals.end(), 0.0), expected, 0.05);
    }

    void densitySliderRedrawsTheMapAndChangesNothingUntilApplied()
    {
        const Workspace workspace;
        workspace.addSample();
        Driver user(workspace);
        user.drop({workspace.path("demo.gpkg")});
        user.window.showView("density");
        user.settle();
        CHECK_SAYS(user.visible<QWidget>("parasnis")->accessibleName(), "Parasnis: 26");
        const CatalogueRow station = rowOf(user.project(), "1525");
        const auto shown = [&] {
            return static_cast<MapPlot*>(user.visible<QWidget>("densityMap"))
                ->scene()
                .grid()
                ->sample(station.projected);
        };
        const double before = shown();
        QTest::keyClick(user.visible<QSlider>("densitySlider"), Qt::Key_PageDown);
        user.settle();
        CHECK_NEAR(shown() - before, (station.freeAir - station.complete) * 100 / 2670, 0.01);
        QCOMPARE(user.project().inputs.settings.text("density"), "2670");
        user.press("Apply");
        QCOMPARE(user.project().inputs.settings.text("density"), "2570");
        user.trigger("undo");
        QCOMPARE(user.visible<QSlider>("densitySlider")->value(), 2670);
        CHECK_NEAR(shown(), before, 1e-6);
    }

    void sphericalMinusFlatIsOneActionWithLinkedMaps()
    {
        const Workspace workspace;
        workspace.addSample();
        Driver user(workspace);
        user.drop({workspace.path("demo.gpkg")});
        user.trigger("sphericity");
        CHECK_SAYS(user.visible<QLabel>("verdict")->text(), "by -1.4");
        auto* flat = static_cast<MapPlot*>(user.visible<QWidget>("flat"));
        auto* spherical = static_cast<MapPlot*>(user.visible<QWidget>("spherical"));
        flat->replot();
        const double whole = flat->frame().metresPerUnit;
        flat->zoom(0.5);
        QTRY_COMPARE_LT(spherical->frame().metresPerUnit, 0.55 * whole);
        user.trigger("undo");
        QVERIFY(!flat->isVisible());
        user.press("Compute");
        QVERIFY(flat->isVisible());
    }

    void mapExportsFromTheWindow()
    {
        const Workspace workspace;
        Driver user(workspace);
        importFixtures(user);
        user.trigger("export-map");
        user.visible<QFileDialog>()->selectNameFilter("PDF (*.pdf)");
        user.enter("fileNameEdit", workspace.path("sheet.pdf"));
        QVERIFY(workspace.read("sheet.pdf").startsWith("%PDF"));
    }
};

ISOGAL_TEST(TestWindow)

} // namespace isogal::test

#include "tst_window.moc"
