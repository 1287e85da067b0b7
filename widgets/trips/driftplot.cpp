#include "widgets/trips/driftplot.h"

#include "core/base/text.h"
#include "core/base/utctime.h"

namespace isogal {
namespace {

void pad(QCPAxis* axis, double share, double least)
{
    const QCPRange range = axis->range();
    const double margin = std::max(share * range.size(), (least - range.size()) / 2);
    axis->setRange(range.lower - margin, range.upper + margin);
}

} // namespace

DriftPlot::DriftPlot(std::function<void(const QString&)> pick)
    : m_pick(std::move(pick)), m_upper(axisRect()), m_lower(new QCPAxisRect(this))
{
    layOutAxes();
    m_readings = addSeries(m_upper);
    m_samples = addSeries(m_lower, Text::tr("Reading"));
    m_repeats = addSeries(m_lower, Text::tr("Mean at a repeat or base"));
    m_curve = addSeries(m_lower, Text::tr("Fitted drift"));
    m_curve->setLineStyle(QCPGraph::lsLine);
    m_excluded = addSeries(m_upper, Text::tr("Excluded"));
    m_upperMarked = addSeries(m_upper);
    m_lowerMarked = addSeries(m_lower);
    m_errors = new QCPErrorBars(m_lower->axis(QCPAxis::atBottom), m_lower->axis(QCPAxis::atLeft));
    m_errors->setDataPlottable(m_repeats);
    DriftPlot::applyPalette();
}

void DriftPlot::layOutAxes()
{
    setAutoAddPlottableToLegend(false);
    plotLayout()->addElement(1, 0, m_lower);
    plotLayout()->setRowSpacing(0);
    plotLayout()->insertRow(0);
    plotLayout()->addElement(0, 0, legend);
    plotLayout()->setRowStretchFactors({0.001, 2, 3});
    legend->setVisible(true);
    legend->setFillOrder(QCPLayoutGrid::foColumnsFirst);
    legend->setMargins({70, 4, 10, 0});

    auto* margins = new QCPMarginGroup(this);
    const auto ticker = QSharedPointer<QCPAxisTickerDateTime>::create();
    ticker->setDateTimeSpec(Qt::UTC);
    ticker->setDateTimeFormat("HH:mm");
    ticker->setTickCount(7);
    for (QCPAxisRect* rect : {m_upper, m_lower}) {
        rect->setMarginGroup(QCP::msLeft | QCP::msRight, margins);
        rect->setMinimumMargins({10, 8, 16, 4});
        rect->axis(QCPAxis::atBottom)->setTicker(ticker);
        rect->axis(QCPAxis::atLeft)->setNumberPrecision(10);
        for (QCPAxis* axis : rect->axes())
            axis->grid()->setLayer("grid");
        QCPAxis* other = (rect == m_upper ? m_lower : m_upper)->axis(QCPAxis::atBottom);
        connect(rect->axis(QCPAxis::atBottom), qOverload<const QCPRange&>(&QCPAxis::rangeChanged), other,
                qOverload<const QCPRange&>(&QCPAxis::setRange));
    }
    xAxis->setTickLabels(false);
    yAxis->setLabel(Text::tr("Reading, mGal"));
    m_lower->axis(QCPAxis::atLeft)->setLabel(Text::tr("Drift, mGal"));
}

QCPGraph* DriftPlot::addSeries(QCPAxisRect* rect, const QString& legendEntry)
{
    QCPGraph* series = addGraph(rect->axis(QCPAxis::atBottom), rect->axis(QCPAxis::atLeft));
    series->setLineStyle(QCPGraph::lsNone);
    series->setName(legendEntry);
    if (!legendEntry.isEmpty())
        series->addToLegend();
    return series;
}

void DriftPlot::applyPalette()
{
    Plot::applyPalette();
    const QColor blue(42, 120, 200);
    const QColor orange(226, 122, 20);
    const QColor grey(135, 140, 148);
    m_readings->setScatterStyle({QCPScatterStyle::ssDisc, grey, 4});
    m_samples->setScatterStyle({QCPScatterStyle::ssDisc, grey, 4});
    m_repeats->setScatterStyle({QCPScatterStyle::ssCircle, blue, blue, 7});
    m_errors->setPen(QPen(blue, 1));
    m_curve->setPen(QPen(orange, 2));
    m_excluded->setScatterStyle({QCPScatterStyle::ssCross, palette().color(QPalette::Text), 7});
    for (QCPGraph* marked : {m_upperMarked, m_lowerMarked})
        marked->setScatterStyle({QCPScatterStyle::ssCircle, QPen(QColor(214, 40, 40), 1.5), Qt::NoBrush, 14});
}

void DriftPlot::addOccupation(const Survey& survey, const Trip& trip, const Occupation& occupation)
{
    const double drift = trip.drift.at(occupation.time) - trip.drift.at(trip.drift.start) + occupation.residual;
    const NetworkStation& station = survey.stations[occupation.station];
    // A station read once lies on the curve by construction, and would only feign a good fit.
    const bool isControl =
        occupation.isUsed() && (station.occupations + station.ties > 1 || isKnown(station.datumGravity));
    for (const ReducedReading& reading : survey.readingsOf(occupation)) {
        (reading.isExcluded ? m_excluded : m_readings)->addData(reading.time, reading.reduced);
        if (isControl && !reading.isExcluded)
            m_samples->addData(reading.time, drift + reading.reduced - occupation.gravity);
    }
    if (isControl) {
        m_repeats->addData(occupation.time, drift);
        m_errors->addData(occupation.sd);
    }
    m_marks.push_back({station.name, occupation.time,
                       knownOr(occupation.gravity, survey.readings[occupation.firstReading].reduced),
                       isControl ? drift : missing});
}

void DriftPlot::showTrip(const Survey& survey, const Trip& trip)
{
    for (int i = 0; i < graphCount(); ++i)
        graph(i)->data()->clear();
    m_errors->data()->clear();
    m_marks.clear();
    for (const Occupation& occupation : survey.occupationsOf(trip))
        addOccupation(survey, trip, occupation);
    constexpr int curveSteps = 60;
    for (int step = 0; step <= curveSteps && trip.drift.degree() >= 0; ++step) {
        const double time = std::lerp(trip.drift.start, trip.drift.end, static_cast<double>(step) / curveSteps);
        m_curve->addData(time, trip.drift.at(time) - trip.drift.at(trip.drift.start));
    }
    m_curve->setName(trip.state == Trip::State::DriftAssumed ? Text::tr("Assumed drift") : Text::tr("Fitted drift"));
    m_lower->axis(QCPAxis::atBottom)
        ->setLabel(Text::tr("Time, UTC, from %1").arg(formatUtc(survey.readingsOf(trip).front().time, u"yyyy-MM-dd")));
    showAll();
}

void DriftPlot::showAll()
{
    for (QCPAxis* axis : {xAxis, yAxis, m_lower->axis(QCPAxis::atLeft)})
        axis->rescale();
    pad(xAxis, 0.03, 300);
    pad(yAxis, 0.08, 0.02);
    pad(m_lower->axis(QCPAxis::atLeft), 0.1, 0.02);
    replot(rpQueuedReplot);
}

void DriftPlot::markStation(const QString& station)
{
    m_upperMarked->data()->clear();
    m_lowerMarked->data()->clear();
    for (const Mark& mark : m_marks) {
        if (mark.station == station) {
            m_upperMarked->addData(mark.time, mark.reading);
            m_lowerMarked->addData(mark.time, mark.drift);
        }
    }
    replot(rpQueuedReplot);
}

void DriftPlot::clicked(QPointF position)
{
    const bool isUpper = axisRectAt(position) == m_upper;
    const auto gap = [&](const Mark& mark) {
        const QPointF at = isUpper ? m_readings->coordsToPixels(mark.time, mark.reading)
                                   : m_repeats->coordsToPixels(mark.time, mark.drift);
        return knownOr(QLineF(at, position).length(), HUGE_VAL);
    };
    constexpr double reach = 24; // pixels
    if (const auto nearest = std::ranges::min_element(m_marks, {}, gap);
        nearest != m_marks.end() && gap(*nearest) < reach)
        m_pick(QString(nearest->station));
}

void DriftPlot::mouseDoubleClickEvent(QMouseEvent* /*event*/)
{
    showAll();
}

} // namespace isogal
