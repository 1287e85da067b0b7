#include "widgets/review/evidenceplot.h"

#include "core/base/text.h"
#include "core/base/utctime.h"

namespace isogal {

EvidencePlot::EvidencePlot()
{
    setFocusPolicy(Qt::NoFocus);
    setAutoAddPlottableToLegend(false);
    putLegendOnTop();
    yAxis->setNumberPrecision(10);
    Plot::applyPalette();
}

void EvidencePlot::addSeries(const Evidence& evidence, bool ofSuspects)
{
    const QColor colour = ofSuspects ? QColor(214, 40, 40) : QColor(42, 120, 200);
    QCPGraph* series = addGraph();
    series->setLineStyle(QCPGraph::lsNone);
    series->setScatterStyle({ofSuspects ? QCPScatterStyle::ssCross : QCPScatterStyle::ssCircle,
                             QPen(colour, ofSuspects ? 2 : 1), colour, ofSuspects ? 10.0 : 6.0});
    if (evidence.areRivals)
        series->setName(ofSuspects ? Text::tr("Its rival") : Text::tr("Kept if approved"));
    else
        series->setName(ofSuspects ? Text::tr("Suspect") : Text::tr("Not in doubt"));
    auto* errors = new QCPErrorBars(xAxis, yAxis);
    errors->setDataPlottable(series);
    errors->setPen(colour);
    for (const Evidence::Mark& mark : evidence.marks) {
        if (mark.isSuspect == ofSuspects) {
            series->addData(mark.x, mark.value);
            errors->addData(knownOr(mark.sd, 0));
        }
    }
    if (series->dataCount() > 0)
        series->addToLegend();
}

/// Labels too close in time to stand side by side take turns above and below.
void EvidencePlot::addLabels(const Evidence& evidence)
{
    constexpr int charactersAcross = 105; // of a plot in a window of 1366 x 768
    qsizetype longest = 4;
    for (const Evidence::Mark& mark : evidence.marks)
        longest = std::max(longest, mark.label.size());
    const double crowded = xAxis->range().size() * static_cast<double>(longest + 1) / charactersAcross;
    const bool isOneSuspect = std::ranges::count(evidence.marks, true, &Evidence::Mark::isSuspect) == 1;
    std::array lastOnSide{-HUGE_VAL, -HUGE_VAL};
    for (const Evidence::Mark& mark : evidence.marks) {
        const std::size_t side = mark.x - lastOnSide[0] > crowded ? 0 : 1;
        if (mark.label.isEmpty() || (mark.x - lastOnSide[side] <= crowded && !(mark.isSuspect && isOneSuspect)))
            continue;
        lastOnSide[side] = mark.x;
        auto* label = new QCPItemText(this);
        label->setText(mark.label);
        label->setFont(font());
        label->setColor(palette().color(QPalette::Text));
        label->setPadding({0, 8, 0, 8});
        label->setPositionAlignment(Qt::AlignHCenter | (side == 0 ? Qt::AlignBottom : Qt::AlignTop));
        label->position->setCoords(mark.x, mark.value);
    }
}

void EvidencePlot::showEvidence(const Evidence& evidence)
{
    clearPlottables();
    clearItems();
    if (!evidence.curve.empty()) {
        QCPGraph* curve = addGraph();
        curve->setPen(QPen(QColor(226, 122, 20), 2));
        curve->setName(evidence.curveName);
        curve->addToLegend();
        for (const Point point : evidence.curve)
            curve->addData(point.x, point.y);
    }
    addSeries(evidence, false);
    addSeries(evidence, true);
    rescaleAxes();
    pad(xAxis, 0.07, evidence.isOverTime ? 480 : 2);
    pad(yAxis, 0.22, 0.02);
    yAxis->setLabel(evidence.quantity);
    xAxis->setTickLabelRotation(evidence.isOverTime || evidence.marks.size() < 10 ? 0 : 45);
    if (evidence.isOverTime && !evidence.marks.empty()) {
        xAxis->setTicker(clockTicker());
        xAxis->setLabel(Text::tr("Time, UTC, from %1").arg(formatUtc(evidence.marks.front().x, u"yyyy-MM-dd")));
        addLabels(evidence);
    } else {
        const auto names = QSharedPointer<QCPAxisTickerText>::create();
        for (const Evidence::Mark& mark : evidence.marks)
            names->addTick(mark.x, mark.label);
        xAxis->setTicker(names);
        xAxis->setLabel({});
    }
    replot(rpQueuedReplot);
}

} // namespace isogal
