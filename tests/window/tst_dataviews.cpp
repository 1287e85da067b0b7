#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/store/store.h"
#include "tests/support/suite.h"
#include "tests/support/window/driver.h"
#include "widgets/map/mapplot.h"

#include <QMessageBox>
#include <QTreeWidget>

namespace isogal::test::dataviews {

class TestDataViews : public QObject {
    Q_OBJECT

    static void clickInTree(Driver& user, const QString& text)
    {
        auto* tree = user.visible<QTreeWidget>();
        const QList<QTreeWidgetItem*> found = tree->findItems(text, Qt::MatchExactly | Qt::MatchRecursive);
        QCOMPARE(found.size(), 1);
        tree->scrollToItem(found.first());
        QTest::mouseClick(tree->viewport(), Qt::LeftButton, {}, tree->visualItemRect(found.first()).center());
        user.settle();
    }

    static const MapScene& sceneOf(Driver& user)
    {
        for (QCustomPlot* plot : user.window.findChildren<QCustomPlot*>()) {
            if (const auto* map = dynamic_cast<const MapPlot*>(plot); map && map->isVisible())
                return map->scene();
        }
        qFatal("No map is on show");
    }

    /// The median by which the map on show misses a column of the table.
    static double missOf(Driver& user, const Csv& table, const QString& x, const QString& y, const QString& column)
    {
        const Grid* grid = sceneOf(user).grid();
        std::vector<double> misses;
        for (qsizetype row = 0; grid && row < table.size(); ++row) {
            if (const double miss =
                    grid->sample({table.number(row, x), table.number(row, y)}) - table.number(row, column);
                isKnown(miss))
                misses.push_back(std::abs(miss));
        }
        return std::ssize(misses) > table.size() / 2 ? median(misses) : missing;
    }

private Q_SLOTS:
    void clearLakeColumnsAreMappedWithNoFileInBetween()
    {
        REQUIRE_REAL_DATA();
        const Workspace workspace;
        const QString path = realData("regional/clear-lake-gravity.csv");
        const Csv table = Csv::load(path);
        Driver user(workspace);
        user.drop({path});
        for (const QString column : {"CBA", "ISO"}) {
            clickInTree(user, column + ", mGal");
            QCOMPARE(sceneOf(user).topField()->data->title, column + " (clear-lake-gravity)");
            // The two columns differ by tens of mGal.
            QCOMPARE_LT(missOf(user, table, "xWGS84_UTM10N", "yWGS84_UTM10N", column), 0.3);
        }
    }

    void aColumnIsMappedUndoneAndKeptForTheNextOpening()
    {
        const Workspace workspace;
        QString text = "easting,northing,SBA,ISO\n";
        for (int k = 0; k < 100; ++k)
            text += QString("%1,%2,%3,%4\n").arg(100 * (k % 10)).arg(100 * (k / 10)).arg(k % 10).arg(k / 10 - 50);
        const Csv table(text);
        QString path;
        {
            Driver user(workspace);
            user.drop({workspace.write("old.csv", text.toUtf8())});
            path = user.project().path;
            QCOMPARE(user.window.currentView(), "map");
            QCOMPARE_LT(missOf(user, table, "easting", "northing", "SBA"), 0.01);
            clickInTree(user, "ISO, mGal");
            QCOMPARE_LT(missOf(user, table, "easting", "northing", "ISO"), 0.01);
            user.trigger("undo");
            QCOMPARE_LT(missOf(user, table, "easting", "northing", "SBA"), 0.01);
            user.trigger("redo");
            user.trigger("add-dz");
            CHECK_SAYS(sceneOf(user).topField()->data->title, "ISO");
        }
        Feedback feedback;
        const Project project = loadProject(path, feedback);
        Context atHand = project.context(feedback, Cost::Cheap);
        QVERIFY(MapScene(project, atHand).isComplete);
    }

    void aReplacedProjectOffersToReopen()
    {
        const Workspace workspace;
        workspace.run({"import", "mine.gpkg", fixture("cg5.txt")});
        workspace.write("theirs.gpkg", workspace.read("mine.gpkg"));
        workspace.run({"import", "theirs.gpkg", fixture("stations.csv")});
        workspace.run({"set", "mine.gpkg", "density=2300"});
        Driver user(workspace);
        user.drop({workspace.path("mine.gpkg")});
        workspace.write("mine.gpkg", workspace.read("theirs.gpkg"));
        user.window.run("set", {{"setting", "title=x"}});
        user.settle();
        QCOMPARE(workspace.read("mine.gpkg"), workspace.read("theirs.gpkg"));
        user.press("Open it again");
        QCOMPARE(user.project().inputs.sources.size(), 2U);
    }

    void removingASourceOfOthersAsks()
    {
        const Workspace workspace;
        workspace.addFolder(fixture("format-4-interpreted"));
        Driver user(workspace);
        user.drop({workspace.path("project.gpkg")});
        user.window.run("layer", {{"action", "remove"}, {"subject", "residual"}});
        user.settle();
        CHECK_SAYS(user.visible<QMessageBox>()->text(), "slope");
        QVERIFY(findItem(user.project().inputs.layers, "residual"));
        user.press("Remove all the same");
        QVERIFY(!findItem(user.project().inputs.layers, "residual") &&
                !findItem(user.project().inputs.layers, "slope"));
    }
};

ISOGAL_TEST(TestDataViews)

} // namespace isogal::test::dataviews

#include "tst_dataviews.moc"
