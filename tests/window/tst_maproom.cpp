#include "core/operations/operation.h"
#include "tests/support/buriedsurvey.h"
#include "tests/support/project/projects.h"
#include "tests/support/suite.h"
#include "tests/support/window/driver.h"
#include "widgets/common/rosewidget.h"
#include "widgets/map/mapplot.h"

namespace isogal::test {

/// The Map view, worked with the mouse.
class TestMapRoom : public QObject {
    Q_OBJECT

    static constexpr PointMass body = BuriedSurvey::body;

    struct Room : Driver {
        explicit Room(const Workspace& workspace, const QString& project = "p.gpkg") : Driver(workspace)
        {
            drop({workspace.path(project)});
        }

        MapPlot& plot(const QString& name = "mapPlot") { return *static_cast<MapPlot*>(visible<QWidget>(name)); }
        QPoint pixelOf(Point place) { return plot().frame().toCanvas(place).toPoint(); }
        [[nodiscard]] Arguments optionsOf(const QString& layer)
        {
            return findItem(project().inputs.layers, layer)->options;
        }

        void hold(QWidget* widget, QPoint from, QPoint to)
        {
            QTest::mousePress(widget, Qt::LeftButton, {}, from);
            QMouseEvent move(QEvent::MouseMove, to, widget->mapToGlobal(to), Qt::NoButton, Qt::LeftButton, {});
            QApplication::sendEvent(widget, &move);
            settle();
        }

        void letGo(QWidget* widget, QPoint at)
        {
            QTest::mouseRelease(widget, Qt::LeftButton, {}, at);
            settle();
        }
    };

private Q_SLOTS:
    void draggingTheHeightShowsItBeforeItIsSaved()
    {
        const BuriedSurvey survey;
        Room user(survey);
        user.trigger("add-up");
        const double height = user.optionsOf("up").number("height");
        const auto peak = [&user] {
            return user.plot().scene().grid()->sample(body.place) -
                   user.plot().scene().grid()->sample({body.place.x + 3000, body.place.y});
        };
        const auto expected = [](double up) {
            return body.gravity(body.place, up) - body.gravity({body.place.x + 3000, body.place.y}, up);
        };
        CHECK_NEAR(peak(), expected(height), 0.03);

        auto* slider = user.visible<QSlider>("heightSlider");
        const std::size_t steps = user.project().undoSteps.size();
        slider->setSliderDown(true);
        for (const int position : {100, 110, 125})
            slider->setValue(position);
        QTRY_VERIFY(user.plot().scene().topField()->spec.options.number("height") > 1100);
        const double dragged = user.plot().scene().topField()->spec.options.number("height");
        CHECK_NEAR(peak(), expected(dragged), 0.03);
        QCOMPARE(user.optionsOf("up").number("height"), height);
        slider->setSliderDown(false);
        user.settle();
        QCOMPARE(user.optionsOf("up").number("height"), dragged);
        QCOMPARE(user.project().undoSteps.size(), steps + 1);
        user.trigger("undo");
        CHECK_NEAR(peak(), expected(height), 0.03);
    }

    void panelEditsOrdersAndHides()
    {
        const BuriedSurvey survey;
        Room user(survey);
        user.trigger("add-residual");
        QVERIFY(user.plot().scene().topField()->colours.isDiverging);
        auto* histogram = user.visible<QWidget>("histogram");
        const double top = user.plot().scene().topField()->colours.greatest;
        user.hold(histogram, {histogram->width() - 8, 30}, {histogram->width() * 3 / 4, 30});
        user.letGo(histogram, {histogram->width() * 3 / 4, 30});
        CHECK_NEAR(user.optionsOf("residual").number("max"), top / 2, top / 5);

        user.enter("height", "-3");
        user.visible<QDialog>()->reject();
        QCOMPARE_GT(user.visible<QLineEdit>("height")->text().toDouble(), 0);
        user.press("Lower the layer");
        QCOMPARE(user.plot().scene().topField()->spec.name, "map");
        user.visible<QListWidget>("layerList")->item(2)->setCheckState(Qt::Unchecked);
        QTRY_COMPARE(user.plot().scene().topField()->spec.name, "residual");
        user.press("Remove the layer");
        QVERIFY(!user.plot().scene().topField());
    }

    void derivedLayersKeepTheirSourceWhenAnotherMapIsChosen()
    {
        const BuriedSurvey survey;
        survey.run({"sphericity", "p.gpkg"});
        Room user(survey);
        const auto choose = [&user](const QString& name) {
            auto* list = user.visible<QComboBox>("mapChoice");
            list->setCurrentIndex(list->findData(name));
            Q_EMIT list->activated(list->currentIndex());
            user.settle();
        };
        const auto inSight = [&user] { return user.plot().scene().topField()->data; };
        user.trigger("add-residual");
        const SharedProduct residual = inSight();
        CHECK_SAYS(residual->title, "m up (Bouguer anomaly)");
        QVERIFY(!user.visible<QComboBox>("scale")->parentWidget()->parentWidget()->findChild<QWidget*>("palette"));
        choose("layer-part");
        QCOMPARE(inSight()->title, "Spherical minus flat: layer");
        choose("residual");
        QCOMPARE(inSight(), residual);

        // Where a layer follows the map's layer, that is left alone.
        user.window.document().run(*findOperation(u"layer"),
                                   {{"action", "set"}, {"subject", "residual"}, {"option", "of=map"}}, {});
        user.settle();
        choose("flat");
        QCOMPARE(inSight()->title, "Anomaly on the plane");
        CHECK_SAYS(user.plot().scene().find("residual")->data->title, "(Spherical minus flat: layer)");
    }

    void profileLeavesTheModelOnItsLine()
    {
        const BuriedSurvey survey;
        survey.run({"layer", "p.gpkg", "add", "profile", "points=501000,5008000 511000,5008000"});
        survey.run({"body", "p.gpkg", "add", "sphere", "easting=506000", "northing=5005000", "height=-1100",
                    "radius=600", "density=300"});
        Room user(survey);
        const Arguments before = user.optionsOf("profile");
        for (const double north : {5003e3, 5005e3}) {
            user.press("Profile");
            user.drag(&user.plot(), user.pixelOf({502e3, north}), user.pixelOf({510e3, north}));
            CHECK_NEAR(pointsFromText(user.optionsOf("profile-2").text("points")).front().y, north, 80);
        }
        QCOMPARE(user.optionsOf("profile"), before);
        QCOMPARE(user.project().inputs.model.options.text("line"),
                 findItem(user.project().inputs.layers, "profile")->id);
    }

    void sheetOfWhatIsInSightNeedsNoTyping()
    {
        const BuriedSurvey survey;
        survey.run({"layer", "p.gpkg", "add", "area", "points=502000,5002000 504000,5002500 503000,5006000"});
        Room user(survey);
        const auto offered = [&user](const QString& action) {
            user.trigger(action);
            auto* dialog = user.visible<QDialog>();
            QString area = dialog->findChild<QLineEdit*>("area")->text();
            dialog->reject();
            return area;
        };
        QCOMPARE(offered("export-sheet-of-area"), "502000/504000/5002000/5006000");
        user.plot().zoom(0.2);
        user.plot().replot();
        CHECK_NEAR(offered("export-sheet-in-sight").section(u'/', -1).toDouble(), user.plot().frame().ground().north,
                   1);
    }

    void chartsGoWhereTheMapHasMoreRoom()
    {
        const BuriedSurvey survey;
        Room user(survey);
        user.press("Charts");
        const auto isBeside = [&user] { return user.visible<QTabWidget>("charts")->x() > 0; };
        user.window.resize(1800, 700);
        QTRY_VERIFY(isBeside());
        user.window.resize(1200, 1100);
        QTRY_VERIFY(!isBeside());
    }

    void panesTakeNewMapsInPlaceOfRepeats()
    {
        const BuriedSurvey survey;
        Room user(survey);
        user.visible<QComboBox>("arrangement")->setCurrentIndex(2);
        user.window.document().run(*findOperation(u"sphericity"), {}, {});
        user.settle();
        QSet<QString> titles;
        for (const char* pane : {"pane1", "pane2", "pane3", "pane4"})
            titles.insert(user.plot(pane).scene().topField()->data->title);
        QCOMPARE(titles.size(), 4);
    }

    void profileIsPlottedWhileItIsDragged()
    {
        const BuriedSurvey survey;
        Room user(survey);
        user.press("Profile");
        const QPoint end = user.pixelOf({510e3, 5005e3});
        user.hold(&user.plot(), user.pixelOf({502e3, 5005e3}), end);
        auto* chart = static_cast<QCustomPlot*>(user.visible<QWidget>("profilePlot"));
        const auto rise = [chart] {
            bool isFound = false;
            return chart->graph(0)->getValueRange(isFound).size();
        };
        CHECK_NEAR(chart->xAxis->range().size(), 8, 0.1);
        const Grid grid = *user.plot().scene().grid();
        CHECK_NEAR(rise(), grid.sample(body.place) - grid.sample({502e3, 5005e3}), 0.05);
        QCOMPARE(chart->graph(1)->name(), "Relief");
        user.letGo(&user.plot(), end);

        const QPoint aside = user.pixelOf({506e3, 5007e3});
        user.hold(&user.plot(), user.pixelOf(body.place), aside);
        CHECK_NEAR(rise(), body.gravity({506e3, 5007e3}) - body.gravity({502e3, 5007e3}), 0.06);
        user.letGo(&user.plot(), aside);
        CHECK_NEAR(pointsFromText(user.optionsOf("profile").text("points")).back().y, 5007e3, 80);
    }

    void roseFollowsThePolygon()
    {
        const BuriedSurvey survey;
        Room user(survey);
        user.press("Area");
        for (const Point corner : std::array<Point, 5>{{{507'500, 5'004'600},
                                                        {509'500, 5'004'600},
                                                        {509'500, 5'005'400},
                                                        {507'500, 5'005'400},
                                                        {507'500, 5'004'600}}})
            QTest::mouseClick(&user.plot(), Qt::LeftButton, {}, user.pixelOf(corner));
        user.settle();
        QCOMPARE(pointsFromText(user.optionsOf("area").text("points")).size(), 4U);
        const auto shareAround = [&user](int bin) {
            return user.visible<RoseWidget>("rose")->values()[(bin + 35) % 36] +
                   user.visible<RoseWidget>("rose")->values()[bin];
        };
        QCOMPARE_GT(shareAround(0), 60); // % within 10° of north
        CHECK_SAYS(user.visible<QLabel>("roseVerdict")->text(), "within the area");
        user.hold(&user.plot(), user.pixelOf({508'500, 5'005'000}), user.pixelOf({506'000, 5'009'000}));
        QTRY_VERIFY(shareAround(9) > 60);
        user.letGo(&user.plot(), user.pixelOf({506'000, 5'009'000}));

        auto* charts = user.visible<QTabWidget>("charts");
        charts->setCurrentWidget(charts->findChild<QWidget*>("crossChart"));
        CHECK_SAYS(user.visible<QWidget>("crossPlot")->accessibleName(), "Within the area");
    }

    void mapsSideBySideMoveTogether()
    {
        const BuriedSurvey survey;
        Room user(survey);
        user.trigger("add-dz");
        user.visible<QComboBox>("arrangement")->setCurrentIndex(1);
        user.settle();
        QCOMPARE(user.plot("pane1").scene().topField()->spec.name + user.plot("pane2").scene().topField()->spec.name,
                 "dzmap");
        const Point before = user.plot("pane2").frame().centre;
        user.hold(&user.plot("pane1"), {100, 100}, {140, 100});
        user.letGo(&user.plot("pane1"), {140, 100});
        CHECK_NEAR(before.x - user.plot("pane2").frame().centre.x, 40 * user.plot("pane1").frame().metresPerUnit, 1);
        QVERIFY(user.plot("pane2").item(0)->visible());

        user.visible<QComboBox>("arrangement")->setCurrentIndex(3);
        user.press("Whole map");
        const Point east{509e3, 5005e3};
        QCOMPARE(user.plot().sceneAt(east).topField()->spec.name, "map");
        user.hold(&user.plot(), user.plot().frame().area.center().toPoint(), user.pixelOf({510e3, 5005e3}));
        QCOMPARE(user.plot().sceneAt(east).topField()->spec.name, "dz");
    }

    void clickLeadsToTheStationsReadings()
    {
        const Workspace workspace;
        workspace.addSample();
        Room user(workspace, "demo.gpkg");
        QTest::mouseClick(&user.plot(), Qt::LeftButton, {}, user.pixelOf(rowOf(user.project(), "1525").projected));
        user.settle();
        const Csv readings = workspace.run({"export", "demo.gpkg", "readings"}).table();
        const QAbstractItemModel& shown = *user.visible<QTableView>("stationReadings")->model();
        QCOMPARE(shown.rowCount(), std::ranges::count(readings.rows, "1525", [&readings](const QStringList& row) {
                     return row[readings.header.indexOf("station")];
                 }));
        QCOMPARE(shown.index(0, 0).data().toString(), readings.text(readings.find("station", "1525"), "trip"));
        user.press("Show the trip");
        QVERIFY(user.window.findChild<QWidget*>("trips")->isVisible());
    }
};

ISOGAL_TEST(TestMapRoom)

} // namespace isogal::test

#include "tst_maproom.moc"
