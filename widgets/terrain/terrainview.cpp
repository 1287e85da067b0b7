#include "widgets/terrain/terrainview.h"

#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/document/settings.h"
#include "core/field/params.h"
#include "core/operations/common.h"
#include "core/operations/params.h"
#include "core/products/stations/zones.h"
#include "core/terrain/params.h"
#include "widgets/common/chartplot.h"
#include "widgets/common/labels.h"
#include "widgets/common/rosewidget.h"
#include "widgets/map/mappane.h"
#include "widgets/map/mapplot.h"

namespace isogal {
namespace {

QString summaryOf(const Catalogue& catalogue)
{
    std::vector<double> corrections;
    double error = 0;
    for (const CatalogueRow& row : catalogue.rows) {
        if (!isKnown(row.terrain))
            continue;
        corrections.push_back(row.terrain);
        error = std::max(error, row.terrainError);
    }
    return Text::tr("Stations: %1; from %2 to %3 mGal, median %4; error of the sum under %5 mGal.")
        .arg(formatInteger(corrections.size()), fixed(std::ranges::min(corrections), 2),
             fixed(std::ranges::max(corrections), 2), fixed(median(corrections), 2),
             fixed(std::ceil(error * 1e4) / 1e4, 4));
}

} // namespace

TerrainView::TerrainView()
    : View(tr("Terrain")), m_map(new MapPane(this)), m_stationLine(plainLabel({}, true)),
      m_rings(new ChartPlot(tr("Distance, km"), tr("Correction, mGal"))), m_rose(new RoseWidget),
      m_caption(hintLabel()), m_exportZones(new QPushButton(tr("Export zones…")))
{
    m_stationLine->setObjectName("zonesHeading");
    m_rose->setObjectName("rose");
    m_map->titleLine().addWidget(headingLabel(tr("Terrain correction")), 1);
    m_map->titleLine().addWidget(makeMapExport([] { return "terrain"; }));
    connect(m_exportZones, &QPushButton::clicked, this, [this] {
        askToWrite("zones", {{param::station, selection().station}}, "zones", tableOutput().fileFilter);
    });
    auto* heading = new QHBoxLayout;
    heading->addWidget(m_stationLine, 1);
    heading->addWidget(m_exportZones);
    auto* side = new QVBoxLayout;
    side->setSpacing(2);
    side->addLayout(heading);
    side->addWidget(m_rings, 1);
    side->addWidget(m_rose, 1);
    auto* row = new QHBoxLayout;
    row->addWidget(m_map, 3);
    row->addLayout(side, 2);
    QBoxLayout* layout = makeContent();
    layout->addLayout(row, 1);
    layout->addWidget(m_caption);
}

Parameters TerrainView::settings() const
{
    Parameters shared;
    for (const ParamName& id : ParamNames{param::density, param::earth, param::radius})
        shared.emplace_back(*findParameter(settingParameters(), id)).advanced = false;
    return shared + terrainSettings();
}

void TerrainView::showResults()
{
    m_station.reset();
    m_job.cancel();
    if (results()->terrain == SiteTerrain::State::OutOfDate)
        return showOffer(tr("The terrain corrections are out of date"),
                         tr("The job is too large to run after every change. Only new or moved stations are computed."),
                         "process", tr("Compute terrain"));
    const AnomalyMap* map = results()->findMap(u"terrain");
    if (!map)
        return showNeed(tr("No terrain corrections yet"),
                        !results()->terrainFailure.isEmpty()
                            ? results()->terrainFailure
                            : tr("They need stations with coordinates and heights, and "
                                 "one or more DEMs: GeoTIFF, SRTM tiles, netCDF, Surfer "
                                 "or ASCII grids. Drop them on this window."));
    m_map->showScene([all = results(), map] { return MapScene(all, *map); });
    m_caption->setText(map->conventions + ". " + summaryOf(results()->catalogue));
}

void TerrainView::showSelection()
{
    const QString station = selection().station;
    m_map->plot().markStation(station);
    if (std::exchange(m_station, station) == station)
        return;
    m_job.cancel();
    if (station.isEmpty())
        return showInstead(tr("Click a station to see where its correction comes from."));
    showInstead(tr("Station %1: reading the DEMs…").arg(station));
    m_job.start(
        [this, shown = sharedProject(), station](Feedback& feedback) -> BackgroundJob::Delivery {
            return [this, zones = zonesOf(*shown, station, feedback)] { showZones(zones); };
        },
        [this](const QString& message) { showInstead(message); });
}

void TerrainView::showInstead(const QString& text)
{
    m_stationLine->setText(text);
    m_exportZones->setEnabled(false);
    m_rings->begin(tr("By distance"));
    m_rings->xAxis->setTicker(QSharedPointer<QCPAxisTickerText>::create());
    m_rose->present(tr("By azimuth"), {});
}

void TerrainView::showZones(const TerrainZones& zones)
{
    m_rings->begin(tr("By distance: each ring, and their running sum"));
    auto* bars = new QCPBars(m_rings->xAxis, m_rings->yAxis);
    bars->setPen(Qt::NoPen);
    bars->setBrush(ChartPlot::dataColour);
    bars->setWidth(0.85);
    const auto edges = QSharedPointer<QCPAxisTickerText>::create();
    std::vector<Point> sums{{0, 0}};
    for (std::size_t k = 0; k < zones.byRing.size(); ++k) {
        const double edge = sums.back().x + 1;
        bars->addData(edge - 0.5, zones.byRing[k]);
        sums.push_back({edge, sums.back().y + zones.byRing[k]});
        const bool isDecade = std::abs(std::remainder(std::log10(zones.radii[k + 1]), 1)) < 1e-9;
        const std::size_t left = zones.byRing.size() - 1 - k;
        const bool isNamed = left == 0 || zones.byRing.size() < 7 || (isDecade && left > 1);
        edges->addTick(edge,
                       isNamed ? compact(zones.radii[k + 1] / 1000, zones.radii[k + 1] < 1e4 ? 3 : 1) : QString());
    }
    m_rings->xAxis->setTicker(edges);
    m_rings->addCurve(sums, QPen(ChartPlot::modelColour, 2));
    m_rings->finish();
    const bool hasNegative = std::ranges::min(zones.bySector) < 0;
    m_rose->present(hasNegative ? tr("By azimuth, mGal in 15°; hatched: negative") : tr("By azimuth, mGal in 15°"),
                    {zones.bySector.begin(), zones.bySector.end()});
    m_stationLine->setText(tr("Station %1: %2 mGal").arg(*m_station, fixed(sums.back().y, 3)));
    m_exportZones->setEnabled(true);
}

} // namespace isogal
