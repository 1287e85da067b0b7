#include "widgets/common/chartplot.h"

namespace isogal {
namespace {

QCPGraph* withData(QCPGraph* graph, std::span<const Point> points)
{
    QVector<QCPGraphData> data;
    data.reserve(std::ssize(points));
    for (const Point point : points)
        data.append({point.x, point.y});
    graph->data()->set(data);
    return graph;
}

} // namespace

ChartPlot::ChartPlot(const QString& xTitle, const QString& yTitle) : m_heading(new QCPTextElement(this, {}, font()))
{
    m_heading->setMargins({4, 5, 4, 0});
    plotLayout()->setRowSpacing(0);
    plotLayout()->insertRow(0);
    plotLayout()->addElement(0, 0, m_heading);
    axisRect()->setMinimumMargins({10, 6, 14, 4});
    xAxis->setLabel(xTitle);
    yAxis->setLabel(yTitle);
    for (QCPAxis* axis : {xAxis, yAxis}) {
        axis->setLabelPadding(2);
        axis->ticker()->setTickCount(4);
    }
    ChartPlot::applyPalette();
}

void ChartPlot::begin(const QString& heading)
{
    clearPlottables();
    clearItems();
    setHeading(heading);
}

void ChartPlot::setHeading(const QString& heading)
{
    m_heading->setText(heading);
    setAccessibleName(heading);
    replot(rpQueuedReplot);
}

QCPGraph* ChartPlot::addPoints(std::span<const Point> points)
{
    QCPGraph* graph = withData(addGraph(), points);
    QColor colour = dataColour;
    colour.setAlpha(points.size() > 300 ? 110 : 220);
    graph->setLineStyle(QCPGraph::lsNone);
    graph->setScatterStyle({QCPScatterStyle::ssDisc, colour, points.size() > 300 ? 2.5 : 5});
    graph->setAdaptiveSampling(points.size() > 20'000);
    return graph;
}

QCPGraph* ChartPlot::addCurve(std::span<const Point> points, const QPen& pen)
{
    QCPGraph* graph = withData(addGraph(), points);
    graph->setPen(pen);
    return graph;
}

QCPItemStraightLine* ChartPlot::addLine(Point through, Point alsoThrough, const QPen& pen)
{
    auto* line = new QCPItemStraightLine(this);
    line->point1->setCoords(through.x, through.y);
    line->point2->setCoords(alsoThrough.x, alsoThrough.y);
    line->setPen(pen);
    return line;
}

void ChartPlot::finish()
{
    rescaleAxes();
    pad(xAxis, 0.03, 1e-6);
    pad(yAxis, 0.06, 0.002);
    m_fitted = {xAxis->range(), yAxis->range()};
    replot(rpQueuedReplot);
}

void ChartPlot::applyPalette()
{
    Plot::applyPalette();
    m_heading->setTextColor(palette().color(QPalette::Text));
}

void ChartPlot::mouseDoubleClickEvent(QMouseEvent* /*event*/)
{
    xAxis->setRange(m_fitted.first);
    yAxis->setRange(m_fitted.second);
    replot(rpQueuedReplot);
}

} // namespace isogal
