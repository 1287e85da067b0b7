#include "widgets/map/profileplot.h"

#include "core/base/text.h"

namespace isogal {

ProfilePlot::ProfilePlot(std::function<void(Point)> hover) : m_hover(std::move(hover))
{
    setInteractions({});
    setMouseTracking(true);
    putLegendOnTop();
    xAxis->setLabel(Text::tr("Distance from A, km"));
    xAxis->setLabelPadding(0);
    axisRect()->setMinimumMargins({8, 4, 12, 2});
    ProfilePlot::applyPalette();
}

void ProfilePlot::applyPalette()
{
    Plot::applyPalette();
    // An axis with one curve takes its colour.
    for (QCPAxis* axis : m_axes) {
        if (axis->graphs().size() == 1 && m_axes.size() > 1)
            axis->setLabelColor(axis->graphs().first()->pen().color());
    }
}

QCPAxis* ProfilePlot::axisFor(const QString& unit, const QCPRange& range, bool isRelief)
{
    for (QCPAxis* axis : m_axes) {
        const QCPRange both = axis->range().expanded(range);
        if (!isRelief && axis->label() == unit && both.size() < 2 * std::max(range.size(), axis->range().size())) {
            axis->setRange(both);
            return axis;
        }
    }
    QCPAxis* axis = m_axes.emplace_back(
        m_axes.empty() ? yAxis : axisRect()->addAxis(isRelief ? QCPAxis::atRight : QCPAxis::atLeft));
    axis->setLabel(unit);
    axis->setLabelPadding(1);
    axis->ticker()->setTickCount(3);
    axis->setRange(range);
    return axis;
}

void ProfilePlot::present(std::span<const Point> line, std::span<const NamedField> fields)
{
    // Okabe and Ito's colours, each with its own dashes.
    const std::array<QPen, 5> pens{QPen(QColor(0, 114, 178), 2), QPen(QColor(213, 94, 0), 2, Qt::DashLine),
                                   QPen(QColor(0, 158, 115), 2, Qt::DotLine),
                                   QPen(QColor(204, 121, 167), 2, Qt::DashDotLine), QPen(QColor(230, 159, 0), 2)};
    clearPlottables();
    for (QCPAxis* axis : std::exchange(m_axes, {})) {
        if (axis != yAxis)
            axisRect()->removeAxis(axis);
    }
    m_table = profileTable(line, fields);
    int longest = 0;
    for (const NamedField& field : fields)
        longest = std::max(longest, fontMetrics().horizontalAdvance(field.data->title));
    legend->setWrap(std::max(1, width() / (longest + 50)));
    QVector<double> kilometres;
    for (const double metres : m_table["distance_m"].numbers)
        kilometres.append(metres / 1000);
    for (std::size_t k = 0; k < fields.size(); ++k) {
        const std::vector<double>& values = m_table.columns[m_table.columns.size() - fields.size() + k].numbers;
        const std::vector<double> sorted = sortedSample(values);
        if (sorted.empty())
            continue;
        const bool isRelief = fields[k].name == u"relief_m";
        const double span = std::max(sorted.back() - sorted.front(), 1e-6 * (1 + std::abs(sorted.back())));
        // The relief keeps to the lower part, out of the curves' way.
        const QCPRange range(sorted.front() - 0.08 * span, sorted.back() + (isRelief ? 1.5 : 0.08) * span);
        QCPGraph* graph = addGraph(
            xAxis, axisFor(isRelief ? fields[k].data->heading() : fields[k].data->unit.shown(), range, isRelief));
        graph->setData(kilometres, QVector<double>(values.begin(), values.end()), true);
        graph->setName(fields[k].data->title);
        graph->setPen(isRelief ? QPen(QColor(125, 115, 100)) : pens[k % pens.size()]);
        if (isRelief) {
            graph->setBrush(QColor(150, 140, 120, 70));
            graph->setLayer("grid");
            QCPGraph* floor = addGraph(xAxis, graph->valueAxis());
            floor->setData({0, kilometres.back()}, {range.lower, range.lower});
            floor->setPen(Qt::NoPen);
            floor->removeFromLegend();
            graph->setChannelFillGraph(floor);
        }
    }
    xAxis->setRange(0, kilometres.back());
    applyPalette();
    replot(rpQueuedReplot);
}

void ProfilePlot::mouseMoveEvent(QMouseEvent* event)
{
    if (m_table.rowCount() == 0 || !axisRect()->rect().contains(event->pos()))
        return m_hover({});
    const std::vector<double>& distances = m_table["distance_m"].numbers;
    const auto row = std::min<std::size_t>(
        std::ranges::lower_bound(distances, 1000 * xAxis->pixelToCoord(event->position().x())) - distances.begin(),
        distances.size() - 1);
    m_hover({m_table["easting"].numbers[row], m_table["northing"].numbers[row]});
}

void ProfilePlot::leaveEvent(QEvent* /*event*/)
{
    m_hover({});
}

} // namespace isogal
