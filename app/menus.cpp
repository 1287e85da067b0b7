#include "app/menus.h"

#include "app/cli/language.h"
#include "app/mainwindow.h"
#include "app/operationsearch.h"
#include "core/base/text.h"
#include "core/base/version.h"
#include "core/forward/params.h"
#include "core/io/params.h"
#include "core/operations/params.h"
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

#include <map>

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

void addOperation(MainWindow& window, QMenu& menu, const Operation& operation)
{
    const bool asks = operation.dialog == Operation::Dialog::Always ||
                      std::ranges::any_of(operation.parameters, &Parameter::required);
    QAction* action = menu.addAction(
        operation.title + (asks ? "…" : ""), QKeySequence(operation.menu.keys, QKeySequence::PortableText), &window,
        [&window, id = operation.id, asks] { asks ? window.ask(id) : window.run(id, {}); });
    action->setObjectName(operation.id);
    if (!operation.menu.icon.isEmpty())
        action->setIcon(iconOf(operation.menu.icon));
    if (needsProject(operation))
        requireProject(window, action);
}

void addOperations(MainWindow& window, QMenu& menu, Menu section)
{
    std::multimap<int, const Operation*> byPlace;
    for (const Operation& operation : operations()) {
        if (operation.menu.section == section)
            byPlace.emplace(operation.menu.place, &operation);
    }
    for (const auto& [place, operation] : byPlace)
        addOperation(window, menu, *operation);
}

/// Those that write a file and leave the project alone stand apart from those that change it.
void addFileOperations(MainWindow& window, QMenu& menu, Menu section)
{
    menu.addSeparator();
    addOperations(window, *menu.addMenu(Text::tr("On a file or a table")), section);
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
    const auto openSample = [&] { window.run("demo", {{param::folder, projectsFolder().filePath("sample")}}); };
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
    addOperations(window, menu, Menu::File);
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
    addOperations(window, menu, Menu::Survey);
    menu.addSeparator();
    requireProject(window, menu.addAction(Text::tr("Compare with an earlier epoch…"), &window, [&window] {
        askForInputs(&window, {}, false, [&window](const QStringList& paths) {
            window.run("import", {{param::file, paths.first()}, {param::as, "epoch"}});
            QObject::connect(
                &window.document(), &Document::busyChanged, &window, [&window] { window.showView("catalogue/change"); },
                Qt::SingleShotConnection);
        });
    }));
    addOperations(window, menu, Menu::SurveyReports);
    menu.addSeparator();
    addOperations(window, menu, Menu::SurveyFiles);
}

void addReduceMenu(MainWindow& window)
{
    QMenu& menu = *window.menuBar()->addMenu(Text::tr("&Reduce"));
    requireProject(window, menu.addAction(Text::tr("Add DEMs…"), &window, &MainWindow::askToImport));
    requireProject(
        window, menu.addAction(findOperation(u"density")->title, &window, [&window] { window.showView("density"); }));
    addOperations(window, menu, Menu::Reduce);
    QObject::connect(menu.findChild<QAction*>("sphericity"), &QAction::triggered, &window,
                     [&window] { window.showView("sphericity"); });
    addFileOperations(window, menu, Menu::ReduceFiles);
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
                window.run(
                    "layer",
                    {{param::action, "add"}, {param::subject, "file"}, {param::option, assignment(param::file, path)}});
            window.showView("map");
        });
    });
    addOperations(window, menu, Menu::Map);
    addFileOperations(window, menu, Menu::MapFiles);
}

void addModelMenu(MainWindow& window)
{
    QMenu& menu = *window.menuBar()->addMenu(Text::tr("M&odel"));
    addOperations(window, menu, Menu::Model);
    addFileOperations(window, menu, Menu::ModelFiles);
}

void addSeismicMenu(MainWindow& window)
{
    QMenu& menu = *window.menuBar()->addMenu(Text::tr("Se&ismic"));
    addOperations(window, menu, Menu::Seismic);
    addFileOperations(window, menu, Menu::SeismicFiles);
    addOperations(window, *menu.addMenu(Text::tr("Process a SEG-Y file")), Menu::SeismicSteps);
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
