#include "widgets/common/criterionplot.h"

#include "core/base/text.h"

namespace isogal {

CriterionPlot::CriterionPlot(std::function<void(const QString&)> choose)
    : ChartPlot(Text::tr("α. Drag the mark to move it; double-click for the automatic choice"),
                Text::tr("Greatest change")),
      m_choose(std::move(choose))
{
    setObjectName("criterionPlot");
    setInteractions({});
    setMinimumHeight(130);
    for (QCPAxis* axis : {xAxis, yAxis}) {
        const auto ticker = QSharedPointer<QCPAxisTickerLog>::create();
        ticker->setTickCount(axis == xAxis ? 7 : 3);
        axis->setScaleType(QCPAxis::stLogarithmic);
        axis->setTicker(ticker);
        axis->setNumberFormat("gb");
    }
}

void CriterionPlot::present(const std::optional<Criterion>& criterion, const QString& otherwise)
{
    begin(criterion ? criterion->verdict() : otherwise);
    if (!criterion)
        return;
    std::vector<Point> curve;
    for (const Criterion::Trial& trial : criterion->trials)
        curve.push_back({trial.alpha, trial.change > 0 ? trial.change : missing});
    addCurve(curve, QPen(dataColour, 1.5));
    rescaleAxes();
    yAxis->setRange(yAxis->range().lower / 1.3, yAxis->range().upper * 1.3);
    const double alpha = std::clamp(criterion->alpha, xAxis->range().lower, xAxis->range().upper);
    m_mark = addLine({alpha, 1}, {alpha, 2}, QPen(modelColour, 2));
}

void CriterionPlot::moveMark(const QMouseEvent& event)
{
    const double alpha =
        std::clamp(xAxis->pixelToCoord(event.position().x()), xAxis->range().lower, xAxis->range().upper);
    m_mark->point1->setCoords(alpha, 1);
    m_mark->point2->setCoords(alpha, 2);
    setHeading(QString("α %1").arg(alpha, 0, 'g', 3));
}

void CriterionPlot::mousePressEvent(QMouseEvent* event)
{
    m_isDragging = m_mark && event->button() == Qt::LeftButton && axisRect()->rect().contains(event->pos());
    m_isDragging ? moveMark(*event) : ChartPlot::mousePressEvent(event);
}

void CriterionPlot::mouseMoveEvent(QMouseEvent* event)
{
    if (m_isDragging && m_mark)
        moveMark(*event);
}

void CriterionPlot::mouseReleaseEvent(QMouseEvent* /*event*/)
{
    if (std::exchange(m_isDragging, false) && m_mark)
        m_choose(QString::number(m_mark->point1->key(), 'g', 3));
}

void CriterionPlot::mouseDoubleClickEvent(QMouseEvent* /*event*/)
{
    m_choose({});
}

} // namespace isogal
