#include "widgets/map/mapview.h"

#include "core/base/text.h"
#include "core/project/settings.h"
#include "core/render/furniture.h"
#include "widgets/common/labels.h"
#include "widgets/map/mapplot.h"

namespace isogal {

MapView::MapView()
    : View(tr("Map")), m_plot(new MapPlot({[this](const QString& station) { Q_EMIT selected({station}); },
                                           [this](Point ground) { reportCursor(ground); }})),
      m_choice(new QComboBox), m_caption(hintLabel()), m_update(new QPushButton(tr("Update the map")))
{
    m_plot->setObjectName("mapPlot");
    m_update->setObjectName("updateMap");
    connect(m_update, &QPushButton::clicked, this, [this] { Q_EMIT operationRequested("process", {}); });
    auto* bar = new QHBoxLayout;
    m_choice->addItems({tr("Bouguer anomaly"), tr("Change of gravity")});
    connect(m_choice, &QComboBox::activated, this, &MapView::showResults);
    bar->addWidget(m_choice);
    addControls(*bar);
    auto* footer = new QHBoxLayout;
    footer->addWidget(m_caption, 1);
    footer->addWidget(m_update);
    QBoxLayout* layout = makeContent();
    layout->addLayout(bar);
    layout->addWidget(m_plot, 1);
    layout->addLayout(footer);
}

void MapView::addControls(QBoxLayout& bar)
{
    const auto addSwitch = [&](const QString& text, bool MapStyle::*layer) {
        auto* box = new QCheckBox(text);
        box->setChecked(true);
        connect(box, &QCheckBox::toggled, this, [this, layer](bool isOn) { m_plot->setShown(layer, isOn); });
        bar.addWidget(box);
    };
    addSwitch(tr("Colours"), &MapStyle::showsGrid);
    addSwitch(tr("Isolines"), &MapStyle::showsIsolines);
    addSwitch(tr("Stations"), &MapStyle::showsStations);
    bar.addStretch();

    const auto addZoom = [&](const QString& text, const QKeySequence& shortcut, const std::function<void()>& action) {
        auto* button = new QToolButton;
        button->setText(text);
        button->setShortcut(shortcut);
        button->setToolTip(shortcut.toString(QKeySequence::NativeText));
        connect(button, &QToolButton::clicked, this, action);
        bar.addWidget(button);
    };
    addZoom(tr("Zoom in"), QKeySequence::ZoomIn, [this] { m_plot->zoom(2.0 / 3); });
    addZoom(tr("Zoom out"), QKeySequence::ZoomOut, [this] { m_plot->zoom(1.5); });
    addZoom(tr("Whole map"), Qt::CTRL | Qt::Key_0, [this] { m_plot->showAll(); });

    auto* menu = new QMenu(this);
    const auto addExport = [&](const QString& text, const QString& what, const QString& fileFilter) {
        menu->addAction(text, this,
                        [this, what, fileFilter] {
                            askToExport(m_choice->currentIndex() == 0 ? what : "change-" + what, fileFilter);
                        })
            ->setObjectName("export-" + what);
    };
    addExport(tr("Map as PNG, PDF or SVG…"), "map", tr("PNG picture (*.png);;PDF (*.pdf);;SVG (*.svg)"));
    addExport(tr("Grid…"), "grid", tr("GeoTIFF (*.tif);;netCDF (*.nc);;Surfer (*.grd);;ESRI ASCII (*.asc)"));
    addExport(tr("Isolines…"), "isolines",
              tr("GeoPackage (*.gpkg);;Shapefile (*.shp);;GeoJSON (*.geojson);;KML (*.kml);;DXF (*.dxf)"));
    auto* exportButton = new QPushButton(tr("Export"));
    exportButton->setMenu(menu);
    bar.addWidget(exportButton);
}

Parameters MapView::settings() const
{
    return mapParameters() + reductionParameters() + coordinateParameters();
}

void MapView::showResults()
{
    const bool hasChange = results()->changeMap.state != AnomalyMap::State::NoData;
    m_choice->setVisible(hasChange);
    if (!hasChange || results()->map.state == AnomalyMap::State::NoData)
        m_choice->setCurrentIndex(hasChange ? 1 : 0);
    const AnomalyMap& map = m_choice->currentIndex() == 0 ? results()->map : results()->changeMap;
    if (map.state == AnomalyMap::State::NoData)
        return showNeed(
            tr("No map yet"),
            tr("A Bouguer map needs the meters' files, and a table that gives the same stations a latitude, "
               "longitude and height. Drop them on this window."));
    m_plot->setScene(MapScene(results(), map));
    QString state = tr("No grid: the stations are coloured by their own values.");
    if (map.state == AnomalyMap::State::OutOfDate)
        state = tr("The grid is out of date and hidden. The stations show their present values.");
    else if (map.grid)
        state =
            tr("Cell %1 m; isolines every %2 mGal.").arg(compact(map.grid->grid.shape.stepX), compact(map.interval));
    m_caption->setText((map.isProvisional ? tr("Provisional. ") : QString()) + map.conventions + ". " + state);
    m_update->setVisible(map.state == AnomalyMap::State::OutOfDate);
}

void MapView::showSelection()
{
    m_plot->markStation(selection().station);
}

void MapView::reportCursor(Point ground)
{
    QString text;
    if (ground.isKnown()) {
        const int decimals = m_plot->frame().metresPerUnit < 1 ? 1 : 0;
        text = tr("E %1   N %2").arg(grouped(ground.x, decimals), grouped(ground.y, decimals));
        if (const Grid* grid = m_plot->scene().grid(); grid && isKnown(grid->sample(ground)))
            text +=
                "   " + tr("%1 mGal").arg(fixed(grid->sample(ground), m_plot->scene().map().interval < 0.1 ? 3 : 2));
    }
    Q_EMIT readOut(text);
}

} // namespace isogal
