#include "widgets/common/view.h"

#include "core/operations/common.h"
#include "core/operations/params.h"
#include "widgets/common/emptystate.h"
#include "widgets/common/filedialogs.h"
#include "widgets/common/tabletabs.h"

#include <QBoxLayout>
#include <QMenu>
#include <QPushButton>
#include <QStackedLayout>

namespace isogal {

View::View(const QString& title) : m_pages(new QStackedLayout(this)), m_emptyState(new EmptyState)
{
    setWindowTitle(title);
    m_pages->addWidget(m_emptyState);
    connect(m_emptyState, &EmptyState::importRequested, this, &View::importRequested);
    connect(m_emptyState, &EmptyState::offerTaken, this, [this] { Q_EMIT operationRequested(m_offered, {}); });
    connect(m_emptyState, &EmptyState::sampleRequested, this, [this] {
        Q_EMIT operationRequested("demo", {{param::folder, projectsFolder().filePath("sample")}});
    });
}

void View::setProject(std::shared_ptr<const Project> project)
{
    m_project = std::move(project);
    m_isStale = true;
    if (isVisible())
        catchUp();
}

void View::setSelection(const Selection& selection)
{
    m_selection = selection;
    if (isVisible())
        catchUp();
}

QBoxLayout* View::makeContent()
{
    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins(6, 6, 6, 6);
    m_pages->addWidget(content);
    return layout;
}

void View::showNeed(const QString& heading, const QString& text)
{
    m_emptyState->present(heading, text, m_project->path.isEmpty());
    m_pages->setCurrentWidget(m_emptyState);
}

void View::showOffer(const QString& heading, const QString& text, const QString& operation, const QString& buttonText)
{
    m_offered = operation;
    m_emptyState->offer(heading, text, buttonText);
    m_pages->setCurrentWidget(m_emptyState);
}

void View::askToWrite(const QString& operation, const Arguments& arguments, const QString& stem,
                      const QString& fileFilter)
{
    const QFileInfo project(m_project->path);
    askForOutput(this, project.dir().filePath(project.completeBaseName() + u'-' + stem), fileFilter,
                 [this, operation, arguments](const QString& path) {
                     Arguments complete = arguments;
                     complete.set(param::output, path);
                     Q_EMIT operationRequested(operation, complete);
                 });
}

QPushButton* View::makeMapExport(const std::function<QString()>& mapName, const ParamName& option)
{
    auto* button = new QPushButton(tr("Export"));
    auto* menu = new QMenu(button);
    const auto add = [&](const QString& text, const QString& what, const QString& fileFilter) {
        menu->addAction(text, this,
                        [this, mapName, option, what, fileFilter] {
                            askToWrite("export", {{param::what, what}, {option, mapName()}}, mapName() + u'-' + what,
                                       fileFilter);
                        })
            ->setObjectName("export-" + what);
    };
    add(tr("Map as PNG, PDF or SVG…"), "map", tr("PNG picture (*.png);;PDF (*.pdf);;SVG (*.svg)"));
    add(tr("Grid…"), "grid", gridFileFilter());
    add(tr("Isolines…"), "isolines",
        tr("GeoPackage (*.gpkg);;Shapefile (*.shp);;GeoJSON (*.geojson);;KML (*.kml);;DXF (*.dxf)"));
    button->setMenu(menu);
    return button;
}

void View::askToExportTable(const QString& what)
{
    const QHash<QString, QString> extras{{"catalogue", tr(";;PDF (*.pdf)")},
                                         {"reobserve", tr(";;GPS waypoints (*.gpx)")}};
    askToWrite("export", {{param::what, what}}, what, tableOutput().fileFilter + extras.value(what));
}

void View::adopt(TableTabs* tables)
{
    connect(tables, &TableTabs::exportRequested, this, &View::askToExportTable);
    connect(tables, &TableTabs::stationPicked, this, [this](const QString& station) { Q_EMIT selected({station}); });
}

void View::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    catchUp();
}

void View::catchUp()
{
    if (std::exchange(m_isStale, false)) {
        m_pages->setCurrentIndex(1);
        showResults();
    }
    if (m_pages->currentWidget() != m_emptyState)
        showSelection();
}

} // namespace isogal
