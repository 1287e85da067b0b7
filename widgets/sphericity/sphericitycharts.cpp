#include "widgets/sphericity/sphericitycharts.h"

#include "core/base/text.h"
#include "core/products/stations/sphericity.h"
#include "widgets/common/chartplot.h"
#include "widgets/common/tableview.h"

namespace isogal {

SphericityCharts::SphericityCharts()
    : m_statistics(new TableView), m_boxes(new ChartPlot({}, Text::tr("mGal"))),
      m_trend(new ChartPlot(Text::tr("Height, m"), Text::tr("Difference, mGal"))),
      m_curve(new ChartPlot(Text::tr("Thickness, m"), Text::tr("Slab minus cap, mGal")))
{
    m_statistics->setObjectName("sphericityStatistics");
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(3, 3, 3, 3);
    layout->setSpacing(4);
    layout->addWidget(m_statistics, 0, 0);
    layout->addWidget(m_boxes, 0, 1);
    layout->addWidget(m_curve, 1, 0);
    layout->addWidget(m_trend, 1, 1);
    for (int k = 0; k < 2; ++k) {
        layout->setColumnStretch(k, 1);
        layout->setRowStretch(k, 1);
    }
}

void SphericityCharts::present(const SphericitySummary& summary, const Table& capCurve)
{
    m_statistics->setTable(summary.table().only({"label", "min_mgal", "max_mgal", "mean_mgal", "sd_mgal"}));
    showBoxes(summary);

    m_trend->begin(
        isKnown(summary.slope)
            ? Text::tr("Trend %1 mGal/km; R² = %2").arg(fixed(1000 * summary.slope, 3), fixed(summary.determination, 3))
            : Text::tr("All stations are at one height"));
    m_trend->addPoints(summary.byHeight);
    if (isKnown(summary.slope))
        m_trend->addLine({0, summary.intercept}, {1000, summary.intercept + 1000 * summary.slope},
                         QPen(ChartPlot::modelColour, 1.5));
    m_trend->finish();

    std::vector<Point> curve;
    for (std::size_t row = 0; row < capCurve.rowCount(); ++row)
        curve.push_back({capCurve["height_m"].numbers[row], capCurve["difference_mgal"].numbers[row]});
    m_curve->begin(Text::tr("The layer alone; dashed: the survey's heights"));
    m_curve->addCurve(curve, QPen(ChartPlot::dataColour, 2));
    const auto [lowest, highest] = std::ranges::minmax(summary.byHeight, {}, &Point::x);
    for (const double height : {lowest.x, highest.x})
        m_curve->addLine({height, 0}, {height, 1}, ChartPlot::guidePen());
    m_curve->finish();
}

void SphericityCharts::showBoxes(const SphericitySummary& summary)
{
    m_boxes->begin(isKnown(summary.error)
                       ? Text::tr("Quartiles and extremes; band: ±%1 mGal of error").arg(fixed(summary.error, 3))
                       : Text::tr("Quartiles and extremes"));
    const auto count = static_cast<double>(summary.spreads.size());
    if (isKnown(summary.error)) {
        QColor band = ChartPlot::modelColour;
        band.setAlpha(70);
        const auto edge = [&](double level) {
            return m_boxes->addCurve(std::array{Point{-0.5, level}, Point{count - 0.5, level}},
                                     QPen(ChartPlot::modelColour, 0));
        };
        QCPGraph* upper = edge(summary.error);
        upper->setBrush(band);
        upper->setChannelFillGraph(edge(-summary.error));
    }
    auto* boxes = new QCPStatisticalBox(m_boxes->xAxis, m_boxes->yAxis);
    QColor fill = ChartPlot::dataColour;
    fill.setAlpha(90);
    boxes->setBrush(fill);
    boxes->setPen(QPen(ChartPlot::dataColour));
    boxes->setWhiskerPen(QPen(ChartPlot::dataColour));
    boxes->setWhiskerBarPen(QPen(ChartPlot::dataColour));
    boxes->setMedianPen(QPen(ChartPlot::dataColour, 2, Qt::SolidLine, Qt::FlatCap));
    const auto names = QSharedPointer<QCPAxisTickerText>::create();
    double place = 0;
    for (const Spread& spread : summary.spreads) {
        const auto& [least, lower, middle, upper, greatest] = spread.quartiles;
        boxes->addData(place, least, lower, middle, upper, greatest);
        names->addTick(place++, spread.label);
    }
    m_boxes->xAxis->setTicker(names);
    m_boxes->finish();
}

} // namespace isogal
