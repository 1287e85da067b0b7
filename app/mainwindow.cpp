#include "app/mainwindow.h"

#include "app/failuredialog.h"
#include "app/menus.h"
#include "app/operationdialogs.h"
#include "app/statusbar.h"
#include "core/forward/params.h"
#include "core/io/files.h"
#include "core/io/records/params.h"
#include "core/io/seismic/segylayout.h"
#include "core/operations/params.h"
#include "core/store/store.h"
#include "widgets/catalogue/catalogueview.h"
#include "widgets/common/filedialogs.h"
#include "widgets/density/densityview.h"
#include "widgets/import/choices.h"
#include "widgets/import/params.h"
#include "widgets/map/mapview.h"
#include "widgets/model/modelview.h"
#include "widgets/network/networkview.h"
#include "widgets/project/datumbar.h"
#include "widgets/project/inspector.h"
#include "widgets/project/journal.h"
#include "widgets/project/projecttree.h"
#include "widgets/project/readonlybar.h"
#include "widgets/review/reviewview.h"
#include "widgets/seismic/seismicview.h"
#include "widgets/shell/resultwindow.h"
#include "widgets/shell/startpage.h"
#include "widgets/sphericity/sphericityview.h"
#include "widgets/terrain/terrainview.h"
#include "widgets/trips/tripsview.h"

#include <QBoxLayout>
#include <QDockWidget>
#include <QDropEvent>
#include <QMimeData>
#include <QSettings>
#include <QStackedWidget>
#include <QTabWidget>

namespace isogal {
namespace {

QString unusedProjectPath()
{
    const QString stem = projectsFolder().filePath("survey-" + QDate::currentDate().toString(Qt::ISODate));
    QString path = stem + ".gpkg";
    for (int repeat = 2; QFileInfo::exists(path); ++repeat)
        path = stem + u'-' + QString::number(repeat) + ".gpkg";
    return path;
}

QStringList localFiles(const QMimeData& data)
{
    QStringList paths;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile())
            paths.append(url.toLocalFile());
    }
    return paths;
}

} // namespace

MainWindow::MainWindow()
    : m_pages(new QStackedWidget), m_startPage(new StartPage), m_tabs(new QTabWidget), m_datumBar(new DatumBar),
      m_tree(new ProjectTree), m_inspector(new Inspector), m_journal(new Journal), m_status(new StatusBar(m_document))
{
    setAcceptDrops(true);
    resize(1366, 728);
    addView(new TripsView, "trips");
    addView(new NetworkView, "network");
    addView(new ReviewView, "review");
    addView(new CatalogueView, "catalogue");
    addView(new MapView, "map");
    addView(new TerrainView, "terrain");
    addView(new DensityView, "density");
    addView(new SphericityView, "sphericity");
    addView(new ModelView, "model");
    addView(new SeismicView, "seismic");
    m_tabs->setDocumentMode(true);
    auto* centre = new QWidget;
    auto* layout = new QVBoxLayout(centre);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(makeReadOnlyBar());
    layout->addWidget(m_datumBar);
    layout->addWidget(m_tabs, 1);
    m_pages->addWidget(centre);
    setCentralWidget(m_pages);
    addPanels();
    setStatusBar(m_status);
    addMenus(*this);
    addStartPage();

    connect(m_tabs, &QTabWidget::currentChanged, this, &MainWindow::updateInspector);
    connect(m_tabs, &QTabWidget::currentChanged, this, [this] { m_tabs->currentWidget()->setFocus(); });
    connect(m_status, &StatusBar::reviewRequested, this, [this] { showView("review"); });
    connect(m_datumBar, &DatumBar::operationRequested, this, &MainWindow::run);
    connect(m_inspector, &Inspector::operationRequested, this, &MainWindow::run);
    connect(m_tree, &ProjectTree::operationRequested, this, &MainWindow::run);
    connect(m_tree, &ProjectTree::dialogRequested, this, &MainWindow::ask);
    connect(m_tree, &ProjectTree::selected, this, &MainWindow::select);
    connect(m_tree, &ProjectTree::viewRequested, this, &MainWindow::showView);
    connect(&m_document, &Document::aboutToLeave, this, &MainWindow::applyTypedText);
    connect(&m_document, &Document::projectChanged, this, &MainWindow::showProject);
    connect(&m_document, &Document::finished, this, &MainWindow::showOutcome);
    connect(&m_document, &Document::failed, this, &MainWindow::reportFailure);
    connect(&m_document, &Document::tabulated, this,
            [this](const QString& id, const QString& summary, const Table& table) {
                showResult(this, findOperation(id)->title, summary, table);
            });

    m_firstLayout = saveState();
    const QSettings settings;
    restoreGeometry(settings.value("window/geometry").toByteArray());
    restoreState(settings.value("window/state").toByteArray());
    showProject(true);
    showOutcome({}, {});
}

MainWindow::~MainWindow()
{
    // Children still signal while Qt takes them down, when this object's members are already gone.
    for (const QObject* child : findChildren<QObject*>())
        child->disconnect(this);
}

void MainWindow::addView(View* view, const QString& name)
{
    view->setObjectName(name);
    m_views.push_back(view);
    m_tabs->addTab(view, view->windowTitle());
    connect(&m_document, &Document::busyChanged, view, &View::setBusy);
    connect(view, &View::readOut, m_status, &StatusBar::showReadOut);
    connect(view, &View::selected, this, &MainWindow::select);
    connect(view, &View::operationRequested, this, &MainWindow::run);
    connect(view, &View::dialogRequested, this, &MainWindow::ask);
    connect(view, &View::viewRequested, this, &MainWindow::showView);
    connect(view, &View::importRequested, this, &MainWindow::askToImport);
}

QWidget* MainWindow::makeReadOnlyBar()
{
    auto* bar = new ReadOnlyBar;
    connect(&m_document, &Document::projectChanged, bar, [this, bar] { bar->setProject(m_document.project()); });
    connect(bar, &ReadOnlyBar::reopenRequested, this, [this] { m_document.open(m_document.project().path); });
    connect(bar, &ReadOnlyBar::copyRequested, this, &MainWindow::askToSaveAs);
    return bar;
}

void MainWindow::addPanels()
{
    const auto add = [this](QWidget* panel, const QString& name, const QString& title, Qt::DockWidgetArea area) {
        auto* dock = new QDockWidget(title);
        dock->setObjectName(name);
        dock->setWidget(panel);
        dock->setFeatures(QDockWidget::DockWidgetClosable | QDockWidget::DockWidgetMovable);
        addDockWidget(area, dock);
        return dock;
    };
    setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    QDockWidget* tree = add(m_tree, "project", tr("Project"), Qt::LeftDockWidgetArea);
    QDockWidget* inspector = add(m_inspector, "inspector", tr("Inspector"), Qt::RightDockWidgetArea);
    QDockWidget* journal = add(m_journal, "journal", tr("Notices and history"), Qt::BottomDockWidgetArea);
    journal->setTitleBarWidget(new QWidget);
    resizeDocks({tree, inspector}, {200, 290}, Qt::Horizontal);
    resizeDocks({journal}, {1}, Qt::Vertical);
}

void MainWindow::addStartPage()
{
    const std::vector<std::pair<QString, QString>> offers{
        {"importFiles", tr("Meter dumps, tables of stations, DEMs or SEG-Y. They make a new project.")},
        {"openSample", tr("A synthetic survey with planted faults, on which the tutorials are based.")},
        {"openProject", tr("A project is one GeoPackage file.")},
        {"newProject", tr("An empty one, in a folder of your choice.")},
        {"manual", tr("Tutorials, methods and formats. F1 explains the present view.")}};
    for (const auto& [action, explanation] : offers)
        m_startPage->offer(findChild<QAction*>(action), explanation);
    m_pages->addWidget(m_startPage);
    connect(m_startPage, &StartPage::openRequested, &m_document, &Document::open);
}

void MainWindow::showStartPage(bool isShown)
{
    if (isShown == (m_pages->currentWidget() == m_startPage))
        return;
    m_pages->setCurrentIndex(isShown ? 1 : 0);
    if (isShown) {
        m_panelsSetAside = findChildren<QDockWidget*>();
        m_panelsSetAside.removeIf([](const QDockWidget* panel) { return panel->isHidden(); });
    }
    for (QDockWidget* panel : std::as_const(m_panelsSetAside))
        panel->setVisible(!isShown);
}

QString MainWindow::currentView() const
{
    return m_pages->currentWidget() == m_startPage ? QString() : m_tabs->currentWidget()->objectName();
}

void MainWindow::resetLayout()
{
    showStartPage(false);
    restoreState(m_firstLayout);
}

void MainWindow::restartIn(const QString& language)
{
    QStringList words{"--language", language};
    if (const QString path = m_document.project().path; !path.isEmpty())
        words << path << "--view" << currentView();
    Q_EMIT restartRequested(words);
    close();
}

void MainWindow::takeFiles(const QStringList& paths)
{
    Arguments files;
    Arguments lines;
    for (const QString& path : paths) {
        if (suffixOf(path) == u"gpkg")
            m_document.open(path);
        else if (QStringList{"shp", "kml", "geojson", "dxf", "png", "jpg", "jpeg"}.contains(suffixOf(path)))
            run("layer",
                {{param::action, "add"}, {param::subject, "file"}, {param::option, assignment(param::file, path)}});
        else
            (isSeismicFile(path) ? lines : files).add(param::file, path);
    }
    if (lines.has(param::file)) {
        run("line add", lines);
        showView("seismic");
    }
    if (!files.has(param::file))
        return;
    // A project that is only about to open has no say yet.
    const bool opensProject = std::ranges::count(paths, "gpkg", suffixOf) > 0;
    const RecalledImport recalled = recallChoices(files, opensProject ? Project() : m_document.project());
    if (recalled.needsConfirming)
        return ask("import", recalled.arguments);
    run("import", recalled.arguments);
    const auto offerPreview = [this, paths] {
        if (const QString name = tableWithoutHeights(m_document.project(), paths); !name.isEmpty())
            ask("reread", {{param::name, name}});
    };
    connect(&m_document, &Document::busyChanged, this, offerPreview, Qt::SingleShotConnection);
}

void MainWindow::run(const QString& operation, const Arguments& arguments)
{
    m_document.run(*findOperation(operation), arguments, unusedProjectPath());
}

void MainWindow::ask(const QString& operation, const Arguments& initial)
{
    openOperationDialog(this, operation, initial, m_document.project(), m_selection,
                        [this, operation](const Arguments& arguments) { run(operation, arguments); });
}

void MainWindow::askToImport()
{
    askForInputs(this, {}, true, [this](const QStringList& paths) { takeFiles(paths); });
}

void MainWindow::askToPreview()
{
    askForInputs(this, {}, true, [this](const QStringList& paths) {
        Arguments files;
        for (const QString& path : paths)
            files.add(param::file, path);
        ask("import", recallChoices(files, m_document.project()).arguments);
    });
}

void MainWindow::askToSaveAs()
{
    askForOutput(this, m_document.project().path, tr("Isogal project (*.gpkg)"), [this](const QString& path) {
        run("copy", {{param::output, path}});
    });
}

bool MainWindow::showView(const QString& name)
{
    const auto found = std::ranges::find(m_views, name.section(u'/', 0, 0), &View::objectName);
    if (found == m_views.end())
        return false;
    m_tabs->setCurrentWidget(*found);
    showStartPage(false);
    if (name.contains(u'/'))
        (*found)->showPart(name.section(u'/', 1));
    return true;
}

void MainWindow::showProject(bool isOther)
{
    const Project& project = m_document.project();
    const QString title = project.whyReadOnly.isEmpty() ? tr("%1 (%2) — Isogal") : tr("%1 (%2, read-only) — Isogal");
    // Qt takes [*] for the place of a mark of unsaved changes.
    setWindowTitle(project.path.isEmpty()
                       ? "Isogal"
                       : title.arg(project.title(), fileNameOf(project.path)).replace("[*]", "[*][*]"));
    const auto shared = std::make_shared<const Project>(project);
    const int open = project.results->openFindings();
    for (View* view : m_views) {
        view->setProject(shared);
        if (view->objectName() == u"review")
            m_tabs->setTabText(m_tabs->indexOf(view),
                               open > 0 ? QString("%1 (%2)").arg(view->windowTitle(), QString::number(open))
                                        : view->windowTitle());
    }
    m_tree->setProject(project);
    m_datumBar->setProject(project);
    const bool hadMap = std::exchange(m_hasMap, project.results->principalMap().state != AnomalyMap::State::NoData);
    if (isOther) {
        select({});
        const bool hasGridFile =
            std::ranges::count(project.inputs.layers, &layerType::grid, &LayerSpec::kind) > 0 ||
            (project.results->catalogue.rows.empty() && !dataColumnChoices(project.results->dataSets).empty());
        const bool isSeismic = !project.inputs.seismic.lines.empty() && project.inputs.sources.empty();
        showView(m_hasMap || hasGridFile ? "map" : isSeismic ? "seismic" : "trips");
        showStartPage(project.path.isEmpty());
    } else if (m_hasMap && !hadMap && currentView() == u"trips" && project.results->survey.trips.empty()) {
        showView("map"); // a table of ready gravity leaves Trips empty
    }
    updateInspector();
}

void MainWindow::showOutcome(const QString& summary, const Notices& warnings)
{
    // The status bar has room for one line; what follows it, such as the error to expect, must not go unseen.
    m_status->say(summary);
    Notices notices;
    for (const QString& line : summary.split(u'\n').mid(1))
        notices.append({"report", Notice::Level::Info, line});
    m_journal->present(m_document.project(), notices + warnings);
    if (!warnings.isEmpty())
        showStartPage(false);
    // A setting that was refused or cancelled goes back to the value that holds.
    updateInspector();
}

void MainWindow::reportFailure(const Failure& failure)
{
    const Operation* operation = findOperation(failure.operation);
    if (operation && operation->isPreviewed)
        showProject(false);
    showOutcome(tr("Nothing was changed"), {});
    if (failure.id == QLatin1String(replacedProjectError))
        return offerToReopen(this, failure, [this] { m_document.open(m_document.project().path); });
    std::function<void()> revise;
    if (operation && operation->dialog != Operation::Dialog::None)
        revise = [this, failure] {
            Arguments arguments = failure.arguments;
            if (failure.operation == u"import")
                arguments.set(param::refusal, failure.message);
            ask(failure.operation, arguments);
        };
    showFailure(
        this, failure, [this, failure](const Arguments& answered) { run(failure.operation, answered); }, revise);
}

void MainWindow::select(const Selection& selection)
{
    m_selection = selection;
    for (View* view : m_views)
        view->setSelection(m_selection);
    updateInspector();
}

void MainWindow::updateInspector()
{
    m_inspector->present(m_document.project(), m_selection, *m_views[m_tabs->currentIndex()]);
}

/// Leaving a field applies what was typed in it.
void MainWindow::applyTypedText()
{
    if (QWidget* field = focusWidget())
        field->clearFocus();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    // Always as a copy: accepting a move would let the file manager delete the meter's dump.
    if (!localFiles(*event->mimeData()).isEmpty()) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event)
{
    event->setDropAction(Qt::CopyAction);
    event->accept();
    takeFiles(localFiles(*event->mimeData()));
}

void MainWindow::changeEvent(QEvent* event)
{
    QMainWindow::changeEvent(event);
    // The plots colour some of their data when they are filled. Queued, since they hear of the palette after us.
    if (event->type() == QEvent::PaletteChange && isVisible())
        QMetaObject::invokeMethod(
            this, [this] { showProject(false); }, Qt::QueuedConnection);
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    applyTypedText();
    if (m_document.isBusy()) {
        m_status->say(tr("Closing once the work is saved; Cancel closes without it"));
        connect(&m_document, &Document::busyChanged, this, &QWidget::close, Qt::SingleShotConnection);
        return event->ignore();
    }
    showStartPage(false);
    QSettings settings;
    settings.setValue("window/geometry", saveGeometry());
    settings.setValue("window/state", saveState());
}

} // namespace isogal
