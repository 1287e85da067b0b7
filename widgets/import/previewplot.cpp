#include "widgets/import/previewplot.h"

#include "core/base/text.h"
#include "core/geodesy/crs.h"

namespace isogal {

PreviewPlot::Places PreviewPlot::placesOf(const Observations& observations)
{
    constexpr std::size_t mostShown = 20'000;
    const std::vector<StationRecord>& stations = observations.stations;
    Places places;
    if (stations.empty())
        return places;
    const bool hasDegrees = std::ranges::any_of(stations, &Point::isKnown, &StationRecord::degrees);
    for (std::size_t i = 0; i < stations.size(); i += 1 + stations.size() / mostShown) {
        places.points.push_back(hasDegrees ? stations[i].degrees : stations[i].projected);
        places.names.append(stations[i].station);
    }
    const Crs crs(stations.front().crs);
    if (!hasDegrees && !crs.isLocal())
        places.points = toDegrees(places.points, crs);
    places.areDegrees = hasDegrees || !crs.isLocal();
    return places;
}

PreviewPlot::PreviewPlot()
{
    setObjectName("previewPlot");
    setInteractions({});
    setFocusPolicy(Qt::NoFocus);
    for (QCPAxis* axis : {xAxis, yAxis}) {
        axis->setNumberPrecision(10);
        axis->ticker()->setTickCount(3);
    }
    Plot::applyPalette();
}

void PreviewPlot::present(const Places& places)
{
    constexpr std::size_t mostNamed = 25;
    clearGraphs();
    clearItems();
    QCPGraph* graph = addGraph();
    graph->setLineStyle(QCPGraph::lsNone);
    graph->setAdaptiveSampling(false);
    graph->setScatterStyle({QCPScatterStyle::ssDisc, QColor(42, 120, 200), places.points.size() > 300 ? 2.5 : 6.0});
    m_extent = {};
    QList<QCPGraphData> marks;
    for (qsizetype i = 0; i < places.names.size(); ++i) {
        const Point point = places.points[i];
        if (!point.isKnown())
            continue;
        marks.append({point.x, point.y});
        m_extent.include(point);
        if (places.points.size() > mostNamed)
            continue;
        auto* label = new QCPItemText(this);
        label->setText(places.names[i]);
        label->setFont(font());
        label->setColor(palette().color(QPalette::Text));
        label->setPadding({5, 0, 0, 0});
        label->setPositionAlignment(Qt::AlignLeft | Qt::AlignVCenter);
        label->position->setCoords(point.x, point.y);
    }
    graph->data()->set(marks);
    m_eastScale = places.areDegrees ? std::max(0.05, std::cos(m_extent.centre().y * radiansPerDegree)) : 1;
    xAxis->setLabel(places.areDegrees ? Text::tr("Longitude, °") : Text::tr("Easting, local m"));
    yAxis->setLabel(places.areDegrees ? Text::tr("Latitude, °") : Text::tr("Northing, local m"));
    replot(rpQueuedReplot);
}

void PreviewPlot::updateLayout()
{
    // The labels' width depends on the ranges, and true aspect on the room that the labels leave.
    for (int pass = 0; pass < 2 && !m_extent.isEmpty(); ++pass) {
        Plot::updateLayout();
        const QSizeF size = axisRect()->size().expandedTo({1, 1});
        const double step = 1.25 * std::max({m_extent.width() * m_eastScale / size.width(),
                                             m_extent.height() / size.height(), 0.001 / size.height()});
        xAxis->setRange(m_extent.centre().x, step * size.width() / m_eastScale, Qt::AlignCenter);
        yAxis->setRange(m_extent.centre().y, step * size.height(), Qt::AlignCenter);
    }
    Plot::updateLayout();
}

} // namespace isogal
