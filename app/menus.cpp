#include "app/menus.h"

#include "app/language.h"
#include "app/mainwindow.h"
#include "app/operationsearch.h"
#include "core/base/text.h"
#include "core/base/version.h"
#include "widgets/common/filedialogs.h"
#include "widgets/common/icons.h"
#include "widgets/common/labels.h"
#include "widgets/common/theme.h"
#include "widgets/map/mapview.h"
#include "widgets/shell/helpwindow.h"
#include "widgets/shell/manual.h"
#include "widgets/shell/recentprojects.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QDockWidget>
#include <QMenuBar>
#include <QMessageBox>
#include <QToolButton>

namespace isogal {
namespace {

QString menuText(QString text)
{
    return text.replace(u'&', "&&");
}

/// Calls @p update now and after every change of the project.
void follow(MainWindow& window, QObject* owner, const std::function<void(const Project&)>& update)
{
    const auto call = [&window, update] { update(window.document().project()); };
    QObject::connect(&window.document(), &Document::projectChanged, owner, call);
    call();
}

void requireProject(MainWindow& window, QAction* action)
{
    follow(window, action, [action](const Project& project) { action->setEnabled(!project.path.isEmpty()); });
}

/// Names an action, for the start page and the tests, and gives it an icon.
QAction* mark(QAction* action, const QString& name, const QString& icon)
{
    action->setObjectName(name);
    action->setIcon(iconOf(icon));
    return action;
}

QAction* addOperation(MainWindow& window, QMenu& menu, const QString& id, const QKeySequence& shortcut = {})
{
    const Operation& operation = *findOperation(id);
    const bool asks = std::ranges::any_of(operation.parameters, &Parameter::required) || id == u"fit" ||
                      id == u"strip" || id == u"forward";
    QAction* action = menu.addAction(operation.title + (asks ? "…" : ""), shortcut, &window,
                                     [&window, id, asks] { asks ? window.ask(id) : window.run(id, {}); });
    action->setObjectName(id);
    static const QHash<QString, QString> icons{
        {"export", "download"},   {"relink", "link-45deg"}, {"fieldbook", "journal-text"}, {"meter", "speedometer2"},
        {"datum", "triangle"},    {"rename", "pencil"},     {"process", "arrow-repeat"},   {"report", "printer"},
        {"sphericity", "globe2"}, {"sheet", "printer"},     {"line add", "soundwave"},     {"wells import", "geo"},
        {"horizon add", "water"}};
    if (icons.contains(id))
        action->setIcon(iconOf(icons[id]));
    if (needsProject(operation))
        requireProject(window, action);
    return action;
}

/// Those that write a file and leave the project alone stand apart from those that change it.
void addFileOperations(MainWindow& window, QMenu& menu, const QStringList& ids)
{
    menu.addSeparator();
    QMenu& files = *menu.addMenu(Text::tr("On a file or a table"));
    for (const QString& id : ids)
        addOperation(window, files, id);
}

void addRecent(MainWindow& window, QMenu& menu)
{
    QMenu* recent = menu.addMenu(Text::tr("Open &recent"));
    follow(window, recent, [recent](const Project& project) {
        rememberProject(project.path);
        recent->setEnabled(!recentProjects().isEmpty());
    });
    QObject::connect(recent, &QMenu::aboutToShow, &window, [&window, recent] {
        recent->clear();
        for (const QString& path : recentProjects())
            recent->addAction(menuText(path), &window, [&window, path] { window.document().open(path); });
    });
}

void addFileMenu(MainWindow& window)
{
    const QString filter = Text::tr("Isogal project (*.gpkg)");
    Document& document = window.document();
    QMenu& menu = *window.menuBar()->addMenu(Text::tr("&File"));
    const auto create = [&, filter] {
        askForOutput(&window, {}, filter, [&](const QString& path) { document.create(path); });
    };
    const auto open = [&, filter] {
        askForInputs(&window, filter, false, [&](const QStringList& paths) { document.open(paths.first()); });
    };
    const auto openSample = [&] { window.run("demo", {{"folder", projectsFolder().filePath("sample")}}); };
    mark(menu.addAction(Text::tr("&New project…"), QKeySequence::New, &window, create), "newProject",
         "file-earmark-plus");
    mark(menu.addAction(Text::tr("&Open project…"), QKeySequence::Open, &window, open), "openProject", "folder2-open");
    addRecent(window, menu);
    mark(menu.addAction(Text::tr("Open the &sample survey"), &window, openSample), "openSample", "map");
    requireProject(window,
                   menu.addAction(Text::tr("Save &as…"), QKeySequence::SaveAs, &window, &MainWindow::askToSaveAs));
    requireProject(window,
                   menu.addAction(Text::tr("&Close project"), QKeySequence::Close, &document, &Document::close));
    menu.addSeparator();
    mark(menu.addAction(Text::tr("&Import files…"), Qt::CTRL | Qt::Key_I, &window, &MainWindow::askToImport),
         "importFiles", "box-arrow-in-down");
    menu.addAction(Text::tr("Import with a &preview…"), Qt::CTRL | Qt::SHIFT | Qt::Key_I, &window,
                   &MainWindow::askToPreview);
    addOperation(window, menu, "relink");
    addOperation(window, menu, "export", Qt::CTRL | Qt::Key_E);
    menu.addSeparator();
    menu.addAction(Text::tr("&Quit"), Qt::CTRL | Qt::Key_Q, &window, &QWidget::close);
}

void addEditMenu(MainWindow& window)
{
    QMenu& menu = *window.menuBar()->addMenu(Text::tr("&Edit"));
    const auto add = [&](const QString& id, QKeySequence::StandardKey key, std::vector<Step> Project::*steps) {
        QAction* action = menu.addAction({}, &window, [&window, id] { window.run(id, {}); });
        mark(action, id, id == u"undo" ? "arrow-counterclockwise" : "arrow-clockwise");
        action->setShortcuts(key);
        follow(window, action, [action, id, steps](const Project& project) {
            const QString title = findOperation(id)->title;
            action->setEnabled(!(project.*steps).empty());
            const QString text = action->isEnabled() ? title + ": " + (project.*steps).back().title.left(70) : title;
            action->setText(menuText(text));
            action->setToolTip(plainTip(text));
        });
    };
    add("undo", QKeySequence::Undo, &Project::undoSteps);
    add("redo", QKeySequence::Redo, &Project::redoSteps);
    menu.addSeparator();
    mark(menu.addAction(Text::tr("&Find an operation…"), Qt::CTRL | Qt::Key_K, &window,
                        [&window] { findAnOperation(window); }),
         "findOperation", "search");
}

void addSurveyMenu(MainWindow& window)
{
    QMenu& menu = *window.menuBar()->addMenu(Text::tr("&Survey"));
    addOperation(window, menu, "fieldbook");
    addOperation(window, menu, "meter");
    addOperation(window, menu, "rename");
    addOperation(window, menu, "datum", Qt::CTRL | Qt::Key_B);
    addOperation(window, menu, "process", Qt::Key_F5);
    menu.addSeparator();
    requireProject(window, menu.addAction(Text::tr("Compare with an earlier epoch…"), &window, [&window] {
        askForInputs(&window, {}, false, [&window](const QStringList& paths) {
            window.run("import", {{"file", paths.first()}, {"as", "epoch"}});
            QObject::connect(
                &window.document(), &Document::busyChanged, &window, [&window] { window.showView("catalogue/change"); },
                Qt::SingleShotConnection);
        });
    }));
    addOperation(window, menu, "report", QKeySequence::Print);
    menu.addSeparator();
    addOperation(window, menu, "read");
}

void addReduceMenu(MainWindow& window)
{
    QMenu& menu = *window.menuBar()->addMenu(Text::tr("&Reduce"));
    requireProject(window, menu.addAction(Text::tr("Add DEMs…"), &window, &MainWindow::askToImport));
    requireProject(
        window, menu.addAction(findOperation(u"density")->title, &window, [&window] { window.showView("density"); }));
    QAction* sphericity = addOperation(window, menu, "sphericity");
    QObject::connect(sphericity, &QAction::triggered, &window, [&window] { window.showView("sphericity"); });
    addFileOperations(window, menu, {"anomaly", "terrain"});
}

void addMapMenu(MainWindow& window)
{
    QMenu& menu = *window.menuBar()->addMenu(Text::tr("&Map"));
    QMenu& layers = *menu.addMenu(iconOf("layers"), Text::tr("Add a &layer"));
    window.findChild<MapView*>()->fillAddMenu(layers);
    requireProject(window, layers.menuAction());
    menu.addAction(Text::tr("Add a grid, image or vector file…"), &window, [&window] {
        askForInputs(&window, {}, true, [&window](const QStringList& paths) {
            for (const QString& path : paths)
                window.run("layer", {{"action", "add"}, {"subject", "file"}, {"option", "file=" + path}});
            window.showView("map");
        });
    });
    addOperation(window, menu, "sheet");
    addFileOperations(window, menu, {"grid", "sources", "transform", "contour", "rose", "spectrum"});
}

void addModelMenu(MainWindow& window)
{
    QMenu& menu = *window.menuBar()->addMenu(Text::tr("M&odel"));
    addOperation(window, menu, "fit");
    addOperation(window, menu, "strip");
    addFileOperations(window, menu, {"forward", "contact", "downward", "depths"});
}

void addSeismicMenu(MainWindow& window)
{
    QMenu& menu = *window.menuBar()->addMenu(Text::tr("Se&ismic"));
    for (const QString id : {"line add", "wells import", "horizon add", "horizon import", "line velocities"})
        addOperation(window, menu, id);
    QStringList onFiles;
    QStringList steps;
    for (const Operation& operation : operations()) {
        const bool isStep =
            findOperation("line " + operation.id.section(u' ', 1)) && operation.id != u"seismic picture";
        if (operation.id.startsWith(u"seismic ") && operation.access == Operation::Access::None)
            (isStep ? steps : onFiles).append(operation.id);
    }
    addFileOperations(window, menu, onFiles);
    QMenu& processing = *menu.addMenu(Text::tr("Process a SEG-Y file"));
    for (const QString& id : std::as_const(steps))
        addOperation(window, processing, id);
}

void addChoices(QMenu& menu, const QString& name, const std::vector<Choice>& choices, const QString& current,
                const std::function<void(const QString&)>& choose)
{
    auto* group = new QActionGroup(&menu);
    for (const Choice& choice : choices) {
        QAction* action = menu.addAction(choice.label, &menu, [choose, id = choice.id] { choose(id); });
        action->setObjectName(name + u'-' + choice.id);
        action->setCheckable(true);
        action->setChecked(choice.id == current);
        group->addAction(action);
    }
}

void addViewMenu(MainWindow& window)
{
    const QHash<QString, QString> icons{{"trips", "graph-up"},   {"network", "diagram-3"}, {"review", "check2-square"},
                                        {"catalogue", "table"},  {"map", "map"},           {"terrain", "image-alt"},
                                        {"density", "sliders"},  {"sphericity", "globe2"}, {"model", "box"},
                                        {"seismic", "soundwave"}};
    QMenu& menu = *window.menuBar()->addMenu(Text::tr("&View"));
    int key = Qt::Key_1;
    for (const View* view : window.views()) {
        const QString name = view->objectName();
        const QKeySequence keys = Qt::CTRL | (key <= Qt::Key_9 ? static_cast<Qt::Key>(key++) : Qt::Key_L);
        mark(menu.addAction(view->windowTitle(), keys, &window, [&window, name] { window.showView(name); }),
             "view-" + name, icons.value(name, "window"));
    }
    menu.addSeparator();
    for (const QDockWidget* panel : window.findChildren<QDockWidget*>())
        menu.addAction(panel->toggleViewAction());
    window.findChild<QDockWidget*>("project")->toggleViewAction()->setShortcut(Qt::Key_F9);
    window.findChild<QDockWidget*>("inspector")->toggleViewAction()->setShortcut(Qt::Key_F10);
    menu.addAction(Text::tr("Reset the layout"), &window, &MainWindow::resetLayout)->setObjectName("resetLayout");
    menu.addSeparator();
    addChoices(*menu.addMenu(iconOf("circle-half"), Text::tr("Palette")), "theme", themes(), savedTheme(), useTheme);
    // Under both names, so that it can be found by someone who cannot read the present language.
    addChoices(*menu.addMenu(iconOf("translate"), "Language / Язык"), "language", languages(), savedLanguage(),
               [&window](const QString& id) {
                   saveLanguage(id);
                   window.restartIn(id);
               });
}

void addHelpMenu(MainWindow& window)
{
    QMenu& menu = *window.menuBar()->addMenu(Text::tr("&Help"));
    const auto explainView = [&window] { HelpWindow::open(&window, topicOfView(window.currentView())); };
    mark(menu.addAction(Text::tr("&Manual"), Qt::Key_F1, &window, explainView), "manual", "question-circle");
    mark(menu.addAction(Text::tr("&Keys"), &window, [&window] { HelpWindow::open(&window, "docs/window.md#keys"); }),
         "keys", "keyboard");
    menu.addSeparator();
    menu.addAction(Text::tr("&About Isogal"), &window, [&window] {
        QMessageBox::about(&window, Text::tr("About Isogal"),
                           Text::tr("Isogal %1\nA workstation for land gravity surveys.\n\nFree software under the GNU "
                                    "GPL, version 3 or later. The icons are Bootstrap's, under the MIT licence.")
                               .arg(programVersion()));
    });
}

/// In the menu bar's spare end, since a toolbar would take a row of a 768-pixel screen.
void addQuickButtons(MainWindow& window)
{
    auto* corner = new QWidget(window.menuBar());
    auto* row = new QHBoxLayout(corner);
    row->setContentsMargins(0, 0, 4, 0);
    row->setSpacing(2);
    for (const QString name : {"openProject", "importFiles", "undo", "redo", "findOperation", "manual"}) {
        auto* button = new QToolButton;
        button->setDefaultAction(window.findChild<QAction*>(name));
        button->setAutoRaise(true);
        button->setFocusPolicy(Qt::NoFocus);
        if (name == u"findOperation") {
            button->defaultAction()->setIconText(Text::tr("Find an operation") + "  Ctrl+K");
            button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        }
        row->addWidget(button);
    }
    window.menuBar()->setCornerWidget(corner);
}

} // namespace

void addMenus(MainWindow& window)
{
    addFileMenu(window);
    addEditMenu(window);
    addSurveyMenu(window);
    addReduceMenu(window);
    addMapMenu(window);
    addModelMenu(window);
    addSeismicMenu(window);
    addViewMenu(window);
    addHelpMenu(window);
    addQuickButtons(window);
}

} // namespace isogal
