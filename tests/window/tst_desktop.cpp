#include "core/document/settings.h"
#include "tests/support/suite.h"
#include "tests/support/window/driver.h"
#include "tests/support/workspace.h"
#include "widgets/common/tableview.h"
#include "widgets/common/theme.h"
#include "widgets/shell/manual.h"
#include "widgets/shell/recentprojects.h"

#include <QApplication>
#include <QClipboard>
#include <QDialog>
#include <QDirIterator>
#include <QDockWidget>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>
#include <QSettings>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTimer>
#include <QTreeWidget>

namespace isogal::test {

/// What any desktop program is expected to have: a start page, search, help, copying and palettes.
class TestDesktop : public QObject {
    Q_OBJECT

    static void importSurvey(Driver& user)
    {
        user.drop({fixture("cg5.txt"), fixture("stations.csv")});
        user.enter("gravity", "981500");
    }

    static void find(Driver& user, const QString& words)
    {
        user.trigger("findOperation");
        user.visible<QLineEdit>("operationSearch")->setText(words);
    }

    static void runFound(Driver& user)
    {
        QTest::keyClick(user.visible<QLineEdit>("operationSearch"), Qt::Key_Return);
        user.settle();
    }

    /// Empty if the topic's page and heading exist.
    static QString faultOf(const QString& topic)
    {
        const auto page = std::ranges::find(manualPages(), topic.section(u'#', 0, 0), &ManualPage::path);
        if (page == manualPages().end())
            return QFile::exists(":/manual/" + topic) && !topic.endsWith(u".md") ? QString() : "no page " + topic;
        if (page->markdown.isEmpty())
            return "no text " + topic;
        QStringList anchors{QString()};
        for (const QString& line : page->markdown.split(u'\n')) {
            if (line.startsWith(u'#'))
                anchors.append(anchorOf(line.section(u' ', 1)));
        }
        return anchors.contains(topic.section(u'#', 1)) ? QString() : "no heading " + topic;
    }

private Q_SLOTS:
    void init()
    {
        QSettings().clear();
        QTest::failOnWarning(QRegularExpression("icon"));
    }

    void theStartPageReopensARecentProject()
    {
        const Workspace workspace;
        QString path;
        {
            Driver user(workspace);
            QCOMPARE(user.window.currentView(), "");
            QVERIFY(!user.window.findChild<QDockWidget*>("inspector")->isVisible());
            importSurvey(user);
            QCOMPARE(user.window.currentView(), "map");
            path = user.project().path;
            user.window.document().close();
            user.settle();
            QCOMPARE(user.window.currentView(), "");
            user.window.close();
        }
        rememberProject(workspace.path("gone.gpkg"));
        Driver user(workspace);
        auto* recent = user.visible<QTreeWidget>("recentProjects");
        QCOMPARE(recent->topLevelItem(0)->text(1), "not found");
        QTest::keyClick(recent, Qt::Key_Down);
        QTest::keyClick(recent, Qt::Key_Return);
        user.settle();
        QCOMPARE(user.project().path, path);
        // Closing on the start page must not be remembered as having closed the panels.
        QVERIFY(user.window.findChild<QDockWidget*>("inspector")->isVisible());
    }

    void everyOperationAndSettingIsInTheWindow()
    {
        const Workspace workspace;
        Driver user(workspace);
        find(user, {});
        const auto* list = user.visible<QTreeWidget>("operationList");
        for (const Operation& operation : operations())
            QVERIFY2(list->findItems(operation.id, Qt::MatchExactly, 1).size() == 1, qPrintable(operation.id));
        Parameters offered;
        for (const View* view : user.window.views())
            offered = offered + view->settings();
        QStringList absent;
        for (const Parameter& setting : settingParameters())
            absent += findParameter(offered, setting.id) ? QStringList() : QStringList{setting.id};
        QCOMPARE(absent.join(u' '), "");
    }

    void aFoundOperationRunsAndShowsItsTable()
    {
        const Workspace workspace;
        Driver user(workspace);
        find(user, "export");
        runFound(user);
        QVERIFY2(user.visible<QLineEdit>("operationSearch"), "it needs a project, so the list stays");
        QTest::keyClick(user.visible<QLineEdit>("operationSearch"), Qt::Key_Escape);
        importSurvey(user);
        find(user, "result EXPORT");
        runFound(user);
        user.press("OK");
        QCOMPARE(user.cell("resultTable", "2", "Gravity"), "981502.5000");
    }

    void aTypedFileIsReplacedOnlyAfterAWarning()
    {
        const Workspace workspace;
        Driver user(workspace);
        importSurvey(user);
        user.window.ask("export", {{"what", "network"}, {"output", workspace.write("kept.csv", "precious")}});
        user.press("OK");
        QCOMPARE(workspace.read("kept.csv"), "precious");
        user.press("OK");
        QCOMPARE(Csv::load(workspace.path("kept.csv")).of("2", "gravity_mgal"), 981502.5);
        QVERIFY(user.window.findChild<QWidget*>("openWritten")->isVisible());
    }

    void everyLinkOfTheManualLeadsSomewhere()
    {
        QStringList faults;
        for (const QString& page : QDir(":/manual/docs").entryList({"*.md"}))
            faults.append(faultOf("docs/" + page));
        const QRegularExpression link(R"(\]\(([^):]+)\))");
        for (const ManualPage& page : manualPages()) {
            for (const QRegularExpressionMatch& match : link.globalMatch(page.markdown))
                faults.append(faultOf(QUrl(u'/' + page.path).resolved(match.captured(1)).toString().mid(1)));
        }
        for (const Operation& operation : operations())
            faults.append(faultOf("docs/" + operation.topic));
        const MainWindow window;
        for (const View* view : window.views())
            faults.append(faultOf(topicOfView(view->objectName())));
        faults.append(faultOf("docs/window.md#keys"));
        faults.removeAll(QString());
        QCOMPARE(faults.join(u"; "), "");
    }

    void helpOpensAtThePresentViewAndCanBeSearched()
    {
        const Workspace workspace;
        Driver user(workspace);
        user.window.showView("network");
        user.trigger("manual");
        const auto* text = user.visible<QTextBrowser>("manualText");
        QCOMPARE(text->cursorForPosition({40, 12}).block().text(), "Network");
        user.visible<QLineEdit>("manualSearch")->setText("molodensky's equation");
        QCOMPARE(text->textCursor().selectedText().toLower(), "molodensky's equation");
        QVERIFY(user.visible<QListWidget>("manualPages")->isRowHidden(0));
    }

    void plotsAndTablesCopyInEitherPalette()
    {
        const Workspace workspace;
        Driver user(workspace);
        importSurvey(user);
        user.window.showView("trips");
        const auto restore = qScopeGuard([] { useTheme("auto"); });
        user.trigger("theme-dark");
        auto* plot = user.visible<QWidget>("driftPlot");
        QTRY_COMPARE_LT(plot->grab().toImage().pixelColor(2, 2).lightness(), 60);
        QCOMPARE(savedTheme(), "dark");

        plot->findChild<QAction*>("copyPicture")->trigger();
        const QImage picture = QApplication::clipboard()->image();
        QCOMPARE(picture.size(), 2 * plot->size());
        QCOMPARE(picture.pixelColor(2, 2), QColor(Qt::white));
        int inked = 0;
        for (int y = 0; y < picture.height(); ++y)
            inked += picture.pixelColor(picture.width() * 3 / 4, y).lightness() < 200 ? 1 : 0;
        QCOMPARE_GT(inked, 2); // the curve and the axes cross that column
        QTRY_COMPARE_LT(plot->grab().toImage().pixelColor(2, 2).lightness(), 60);

        plot->findChild<QAction*>("copyNumbers")->trigger();
        QVERIFY(QApplication::clipboard()->text().contains(
            "Fitted drift\nTime, UTC, from 2024-06-21\tDrift, mGal\n2024-06-21 "));
        plot->findChild<QAction*>("savePicture")->trigger();
        user.visible<QFileDialog>()->selectFile(workspace.path("drift.svg"));
        user.visible<QDialog>()->accept();
        QVERIFY(workspace.read("drift.svg").contains("Fitted drift"));

        user.window.showView("catalogue");
        user.visible<QWidget>("catalogueTable")->actions().first()->trigger();
        QCOMPARE(QApplication::clipboard()->text().count(u'\n'),
                 1 + std::ssize(user.project().results->catalogue.rows));
    }

    void aRightClickOnAPlotOpensItsMenu()
    {
        const Workspace workspace;
        Driver user(workspace);
        importSurvey(user);
        auto* map = user.visible<QWidget>("mapPlot");
        const QPoint middle = map->rect().center();
        Driver::send(map, QEvent::MouseButtonPress, middle, Qt::RightButton);
        QStringList offered;
        QTimer::singleShot(0, this, [&offered] {
            if (QWidget* menu = QApplication::activePopupWidget()) {
                for (const QAction* action : menu->actions())
                    offered +=
                        action->isVisible() && !action->isSeparator() ? QStringList{action->text()} : QStringList();
                menu->close();
            }
        });
        QContextMenuEvent event(QContextMenuEvent::Mouse, middle, map->mapToGlobal(middle));
        QApplication::sendEvent(map, &event);
        user.settle();
        QCOMPARE(offered, (QStringList{"Copy the picture", "Save the picture…"}));
    }

    void severalFindingsTakeOneDecision()
    {
        const Workspace workspace;
        Driver user(workspace);
        user.trigger("openSample");
        user.window.showView("trips");
        const Finding first =
            *std::ranges::find_if(user.project().results->findings, [](const Finding& f) { return !f.trip.isEmpty(); });
        user.window.select({{}, first.trip, first.meter});
        QTest::mouseClick(user.visible<QPushButton>("tripFinding"), Qt::LeftButton);
        QCOMPARE(user.visible<QLabel>("findingMessage")->text(), first.message);

        const int open = user.project().results->openFindings();
        user.visible<QLineEdit>("operatorName")->setText("Operator");
        user.visible<TableView>("findingsTable")->selectAll();
        user.press("Approve (A)");
        QCOMPARE(user.project().results->openFindings(), 0);
        QCOMPARE(std::ssize(user.project().decisionLog), open);
        user.trigger("undo");
        QCOMPARE(user.project().results->openFindings(), open);
    }

    void aDecisionOnSeveralLeavesEarlierOnesStanding()
    {
        const Workspace workspace;
        Driver user(workspace);
        user.trigger("openSample");
        const QString overruled = user.project().results->findings.back().id;
        user.window.run("decide", {{"id", overruled}, {"decision", "overrule"}, {"by", "A"}, {"reason", "sound"}});
        user.settle();
        user.window.showView("review");
        const int open = user.project().results->openFindings();
        user.visible<QLineEdit>("operatorName")->setText("B");
        for (int round = 0; round < 2; ++round) {
            user.visible<TableView>("findingsTable")->selectAll();
            CHECK_SAYS(user.visible<QLabel>("findingMessage")->text(), "Already decided");
            user.press("Approve (A)");
            QVERIFY(!user.project().inputs.decisions.at(overruled).isApproval);
            QCOMPARE(std::ssize(user.project().decisionLog), 1 + open);
        }
        // The causes differ, and none may be logged against another's finding.
        QCOMPARE(user.project().decisionLog.back().reason, "As diagnosed");
    }

    void aTypedSettingReachesItsOwnProject_data()
    {
        QTest::addColumn<bool>("opensAnother");
        QTest::newRow("closed") << false;
        QTest::newRow("another opened") << true;
    }

    void aTypedSettingReachesItsOwnProject()
    {
        QFETCH(const bool, opensAnother);
        const Workspace workspace;
        workspace.run({"import", "other.gpkg", fixture("stations.csv")});
        Driver user(workspace);
        importSurvey(user);
        const QString path = user.project().path;
        user.window.showView("catalogue");
        user.window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&user.window));
        auto* density = user.visible<QLineEdit>("density");
        density->setFocus();
        density->selectAll();
        QTest::keyClicks(density, "2300");
        if (opensAnother)
            user.window.document().open(workspace.path("other.gpkg"));
        else
            user.window.document().close();
        user.settle();
        QCOMPARE(user.project().inputs.settings.number("density"), 2670);
        user.window.document().open(path);
        user.settle();
        QCOMPARE(user.project().inputs.settings.number("density"), 2300);
    }

    void aTableOfGravityLeadsToItsMap()
    {
        const Workspace workspace;
        Driver user(workspace);
        user.window.document().create(workspace.path("p.gpkg"));
        user.settle();
        QCOMPARE(user.window.currentView(), "trips");
        user.window.run("import",
                        {{"file", workspace.write("g.csv", "station,longitude,latitude,height_m,gravity_mgal\n"
                                                           "A,30,50,100,981040\nB,30.01,50,110,981039\n")}});
        user.settle();
        QCOMPARE(user.window.currentView(), "map");
    }
};

ISOGAL_TEST(TestDesktop)

} // namespace isogal::test

#include "tst_desktop.moc"
