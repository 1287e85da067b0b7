#include "tests/support/seismic.h"
#include "tests/support/suite.h"
#include "tests/support/window/driver.h"
#include "widgets/common/operationdialog.h"
#include "widgets/map/mapplot.h"
#include "widgets/seismic/seismicplot.h"

namespace isogal::test {

class TestSeismicView : public QObject {
    Q_OBJECT

    static SeismicPlot* plotOf(Driver& user, const QString& name = "seismicPlot")
    {
        auto* plot = static_cast<SeismicPlot*>(user.visible<QCustomPlot>(name));
        plot->replot();
        return plot;
    }

    static void gesture(Driver& user, SeismicPlot* plot, Point from, Point to, Qt::MouseButton button = Qt::LeftButton)
    {
        Driver::send(plot, QEvent::MouseButtonPress, plot->frame().toCanvas(from), button);
        if (from != to)
            Driver::send(plot, QEvent::MouseMove, plot->frame().toCanvas(to), button);
        Driver::send(plot, QEvent::MouseButtonRelease, plot->frame().toCanvas(to), button);
        user.settle();
    }

    static void process(Driver& user, const QString& id)
    {
        Q_EMIT user.window.findChild<QMenu*>("processMenu")->aboutToShow();
        user.trigger(id);
    }

    static void confirm(Driver& user)
    {
        user.visible<OperationDialog>()->accept();
        user.settle();
    }

    static void open(Driver& user, const QString& view)
    {
        user.window.showView(view);
        user.settle();
    }

    static QString captionOf(Driver& user) { return user.visible<QLabel>("seismicCaption")->text(); }

private Q_SLOTS:
    void lineIsDroppedTrackedAndFiltered()
    {
        const Workspace workspace;
        Driver user(workspace);
        user.drop({workspace.write(
            "<b>.sgy", stackFile(withNoise(tracesOf({0, 0.004, 251}, evenly(0, 25, 81),
                                                    [](double x, double t) { return ricker(t - 0.4 - x * 1e-4); }),
                                           0.05, 1),
                                 {5000, 7000}))});
        SeismicPlot* plot = plotOf(user);
        const auto picks = [&user] { return user.project().results->seismic.horizons.at(0).picks.at(0); };
        user.press("Track");
        gesture(user, plot, {1000, 505}, {1000, 505});
        CHECK_NEAR(picks()[80].time, 0.6, 0.002);
        user.press("Erase");
        gesture(user, plot, {1500, 300}, {2000, 300});
        QVERIFY(isKnown(picks()[59].time) && !isKnown(picks()[60].time));
        user.press("Pick");
        gesture(user, plot, {1750, 700}, {2000, 800});
        QVERIFY(picks()[75].isManual());
        CHECK_NEAR(picks()[75].time, 0.75, 1e-4);
        user.trigger("undo");
        user.trigger("undo");
        CHECK_NEAR(picks()[75].time, 0.5875, 0.002);

        Driver::send(plot, QEvent::MouseMove, plot->frame().toCanvas({500, 450}));
        CHECK_SAYS(user.window.findChild<QLabel*>("readOut")->text(), "CDP 21   450 ms");
        QCOMPARE(user.visible<QCustomPlot>("seismicMap")->findChild<QCPItemTracer*>()->position->coords(),
                 QPointF(5500, 7000));

        const double clip = plot->picture()->clip;
        user.enter("gain", "20");
        CHECK_NEAR(plot->picture()->clip, clip / 10, 1e-9);
        process(user, "line mirror");
        confirm(user);
        QCOMPARE(user.visible<QComboBox>("sectionChoice")->currentText(), "mirror");
        user.press("Difference");
        QCOMPARE(user.visible<QCustomPlot>("comparedPlot")->accessibleName(), "mirror");
        CHECK_SAYS(captionOf(user), "All three at one gain");
        user.trigger("undo");
        QCOMPARE(user.visible<QComboBox>("sectionChoice")->count(), 1);
        open(user, "seismic/headers");
        user.enter("bytes", "cdp-x=185 cdp-y=181");
        QCOMPARE(user.cell("rangesTable", "cdp_y", "Least"), "5000");
    }

    void velocityPickIsDraggedBesideItsGather()
    {
        const Workspace workspace;
        SegyBytes bytes;
        for (int offset = 100; offset <= 1200; offset += 100)
            bytes.add({{21, 5}, {37, offset}}, tracesOf({0, 0.004, 401}, {0}, [offset](double, double t) {
                          return ricker(t - std::hypot(1, offset / 2500.0));
                      })[0]);
        Driver user(workspace);
        user.drop({workspace.write("g.su", bytes.traces)});
        open(user, "seismic/velocities");
        user.press("Pick peaks");
        const auto picks = [&user] { return user.project().inputs.seismic.lines[0].velocities.at(5); };
        CHECK_NEAR(picks().at(0).velocity, 2500, 10);
        const auto farTime = [&user] { return peakNear(plotOf(user, "gatherPlot")->picture()->traces, 11, 1.02).x; };
        CHECK_NEAR(farTime(), 1, 1e-9);

        SeismicPlot* spectrum = plotOf(user, "spectrumPlot");
        Driver::send(spectrum, QEvent::MouseButtonPress, spectrum->frame().toCanvas({2500, 1000}));
        Driver::send(spectrum, QEvent::MouseMove, spectrum->frame().toCanvas({3000, 1000}));
        CHECK_NEAR(farTime(), std::sqrt(1 + square(1200.0 / 2500) - square(1200.0 / 3000)), 0.004);
        CHECK_NEAR(picks().at(0).velocity, 2500, 10);
        Driver::send(spectrum, QEvent::MouseButtonRelease, spectrum->frame().toCanvas({3000, 1000}));
        user.settle();
        QCOMPARE(picks().at(0).velocity, 3000);
        gesture(user, spectrum, {2000, 1200}, {2000, 1200});
        CHECK_SAYS(captionOf(user), "Non-physical interval velocities");
        CHECK_SAYS(user.cell("dixTable", "1200", "Flag"), "negative square");
        gesture(user, spectrum, {2000, 1200}, {2000, 1200}, Qt::RightButton);
        QCOMPARE(picks().size(), 1U);
    }

    void sampleReachesTheModel()
    {
        const Workspace workspace;
        workspace.addSample();
        Driver user(workspace);
        user.drop({workspace.path("demo.gpkg")});
        open(user, "seismic/misties/S2/Basement");
        CHECK_SAYS(captionOf(user), "RMS mis-tie at 9 crossings");
        open(user, "seismic/lynn");
        CHECK_SAYS(captionOf(user), "The blind wavelength is 5900 m");
        open(user, "seismic/logs");
        CHECK_NEAR(plotOf(user, "logPlot")->picture()->valueAt({4000, 1500}), 2420, 40);
        QCOMPARE(plotOf(user, "logPlot")->picture()->scaleTitle, "Density, kg/m³");
        open(user, "seismic/velocities/D2");
        QVERIFY(!user.visible<QSpinBox>("cdpChoice")->isEnabled());
        user.press("Go to the line S2");
        QVERIFY(user.visible<QSpinBox>("cdpChoice")->isEnabled());
        open(user, "seismic/lynn/D2");
        CHECK_SAYS(user.visible<QLabel>("seismicMessage")->text(), "has no stacking velocities");

        open(user, "seismic/maps//Marker");
        user.press("Fault");
        auto* map = static_cast<MapPlot*>(user.visible<QCustomPlot>("seismicMap"));
        map->replot();
        user.drag(map, map->frame().toCanvas({484'000, 5'612'000}), map->frame().toCanvas({489'000, 5'619'000}));
        QCOMPARE(user.project().inputs.seismic.horizons[0].faults().size(), 1);
        QCOMPARE(map->scene().topField()->data->features().figures.size(), 1U);

        open(user, "seismic/maps//Basement");
        QCOMPARE(user.cell("accuracyTable", "Basement", "By"), "Regression");
        process(user, "line model");
        CHECK_SAYS(user.visible<QLabel>("modelCaption")->text(),
                   "Backdrop D2/data: stretched to the depth maps of Marker, Basement");
        open(user, "seismic");
        user.press("To the model…");
        user.visible<OperationDialog>()->findChild<QLineEdit*>("density")->setText("250");
        confirm(user);
        CHECK_SAYS(user.visible<QLabel>("modelCaption")->text(), "m carry over as up to");
        CHECK_NEAR(user.project().inputs.model.options.number("level"), -140, 10);
    }
};

ISOGAL_TEST(TestSeismicView)

} // namespace isogal::test

#include "tst_seismicview.moc"
