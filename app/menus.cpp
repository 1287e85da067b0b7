#include "app/menus.h"

#include "app/mainwindow.h"
#include "core/base/text.h"
#include "core/base/version.h"
#include "widgets/common/filedialogs.h"

#include <QDockWidget>
#include <QMenuBar>
#include <QMessageBox>
#include <QSettings>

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

QAction* addOperation(MainWindow& window, QMenu& menu, const QString& id, const QKeySequence& shortcut = {},
                      const QString& text = {})
{
    const Operation& operation = *findOperation(id);
    const bool asks = std::ranges::any_of(operation.parameters, &Parameter::required) || id == u"fit" ||
                      id == u"strip" || id == u"forward";
    QAction* action = menu.addAction((text.isEmpty() ? operation.title : text) + (asks ? "…" : ""), shortcut, &window,
                                     [&window, id, asks] { asks ? window.ask(id) : window.run(id, {}); });
    action->setObjectName(id);
    if (operation.access != Operation::Access::None && operation.access != Operation::Access::Creates)
        requireProject(window, action);
    return action;
}

void addRecent(MainWindow& window, QMenu& menu)
{
    QMenu* recent = menu.addMenu(Text::tr("Open &recent"));
    follow(window, recent, [recent](const Project& project) {
        constexpr qsizetype mostRecent = 10;
        QStringList paths = QSettings().value("recent").toStringList();
        if (!project.path.isEmpty() && paths.value(0) != project.path) {
            paths.removeAll(project.path);
            paths.prepend(project.path);
            QSettings().setValue("recent", paths.mid(0, mostRecent));
        }
        recent->setEnabled(!paths.isEmpty());
    });
    QObject::connect(recent, &QMenu::aboutToShow, &window, [&window, recent] {
        recent->clear();
        for (const QString& path : QSettings().value("recent").toStringList())
            recent->addAction(menuText(path), &window, [&window, path] { window.document().open(path); });
    });
}

void addFileMenu(MainWindow& window)
{
    const QString filter = Text::tr("Isogal project (*.gpkg)");
    Document& document = window.document();
    QMenu& menu = *window.menuBar()->addMenu(Text::tr("&File"));
    menu.addAction(Text::tr("&New project…"), QKeySequence::New, &window, [&, filter] {
        askForOutput(&window, {}, filter, [&](const QString& path) { document.create(path); });
    });
    menu.addAction(Text::tr("&Open project…"), QKeySequence::Open, &window, [&, filter] {
        askForInputs(&window, filter, false, [&](const QStringList& paths) { document.open(paths.first()); });
    });
    addRecent(window, menu);
    menu.addAction(Text::tr("Open the &sample survey"), &window, [&] {
        window.run("demo", {{"folder", projectsFolder().filePath("sample")}});
    });
    requireProject(window,
                   menu.addAction(Text::tr("Save &as…"), QKeySequence::SaveAs, &window, &MainWindow::askToSaveAs));
    requireProject(window,
                   menu.addAction(Text::tr("&Close project"), QKeySequence::Close, &document, &Document::close));
    menu.addSeparator();
    menu.addAction(Text::tr("&Import files…"), Qt::CTRL | Qt::Key_I, &window, &MainWindow::askToImport);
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
        action->setObjectName(id);
        action->setShortcuts(key);
        follow(window, action, [action, id, steps](const Project& project) {
            const QString title = findOperation(id)->title;
            action->setEnabled(!(project.*steps).empty());
            action->setText(action->isEnabled() ? title + ": " + menuText((project.*steps).back().title.left(70))
                                                : title);
        });
    };
    add("undo", QKeySequence::Undo, &Project::undoSteps);
    add("redo", QKeySequence::Redo, &Project::redoSteps);
}

void addSeismicMenu(MainWindow& window)
{
    QMenu& menu = *window.menuBar()->addMenu(Text::tr("Se&ismic"));
    for (const QString id : {"line add", "wells import", "horizon add", "horizon import", "line velocities"})
        addOperation(window, menu, id);
    menu.addSeparator();
    QMenu& files = *menu.addMenu(Text::tr("On a file or a table"));
    for (const Operation& operation : operations()) {
        if (operation.id.startsWith(u"seismic ") && operation.access == Operation::Access::None)
            addOperation(window, files, operation.id);
    }
}

void addViewMenu(MainWindow& window)
{
    QMenu& menu = *window.menuBar()->addMenu(Text::tr("&View"));
    int key = Qt::Key_1;
    for (const View* view : window.views())
        menu.addAction(view->windowTitle(),
                       key <= Qt::Key_9 ? QKeySequence(Qt::CTRL | static_cast<Qt::Key>(key++))
                                        : QKeySequence(Qt::CTRL | Qt::Key_L),
                       &window, [&window, view] { window.showView(view->objectName()); });
    menu.addSeparator();
    for (const QDockWidget* panel : window.findChildren<QDockWidget*>())
        menu.addAction(panel->toggleViewAction());
}

} // namespace

void addMenus(MainWindow& window)
{
    addFileMenu(window);
    addEditMenu(window);
    QMenu& survey = *window.menuBar()->addMenu(Text::tr("&Survey"));
    addOperation(window, survey, "fieldbook");
    addOperation(window, survey, "meter");
    addOperation(window, survey, "rename");
    addOperation(window, survey, "datum", Qt::CTRL | Qt::Key_B);
    addOperation(window, survey, "process", Qt::Key_F5);
    survey.addSeparator();
    requireProject(window, survey.addAction(Text::tr("Compare with an earlier epoch…"), &window, [&window] {
        askForInputs(&window, {}, false, [&window](const QStringList& paths) {
            window.run("import", {{"file", paths.first()}, {"as", "epoch"}});
        });
    }));
    addOperation(window, survey, "report", QKeySequence::Print);
    survey.addSeparator();
    addOperation(window, survey, "read");
    QMenu& reduce = *window.menuBar()->addMenu(Text::tr("&Reduce"));
    requireProject(window, reduce.addAction(Text::tr("Add DEMs…"), &window, &MainWindow::askToImport));
    requireProject(
        window, reduce.addAction(findOperation(u"density")->title, &window, [&window] { window.showView("density"); }));
    QAction* sphericity = addOperation(window, reduce, "sphericity");
    QObject::connect(sphericity, &QAction::triggered, &window, [&window] { window.showView("sphericity"); });
    reduce.addSeparator();
    addOperation(window, reduce, "anomaly");
    addOperation(window, reduce, "terrain");
    QMenu& map = *window.menuBar()->addMenu(Text::tr("&Map"));
    map.addAction(Text::tr("Add a grid, image or vector file…"), &window, [&window] {
        askForInputs(&window, {}, true, [&window](const QStringList& paths) {
            for (const QString& path : paths)
                window.run("layer", {{"action", "add"}, {"subject", "file"}, {"option", "file=" + path}});
            window.showView("map");
        });
    });
    addOperation(window, map, "sheet");
    map.addSeparator();
    for (const QString id : {"grid", "sources", "transform", "contour", "rose", "spectrum"})
        addOperation(window, map, id);
    QMenu& model = *window.menuBar()->addMenu(Text::tr("M&odel"));
    addOperation(window, model, "fit");
    addOperation(window, model, "strip");
    model.addSeparator();
    for (const QString id : {"forward", "contact", "downward", "depths"})
        addOperation(window, model, id);

    addSeismicMenu(window);
    addViewMenu(window);
    window.menuBar()->addMenu(Text::tr("&Help"))->addAction(Text::tr("&About Isogal"), &window, [&window] {
        QMessageBox::about(&window, Text::tr("About Isogal"),
                           Text::tr("Isogal %1\nA workstation for land gravity surveys.\n\nFree software under the GNU "
                                    "GPL, version 3 or later.")
                               .arg(programVersion()));
    });
}

} // namespace isogal
