#include "widgets/trips/driftplot.h"

#include "core/base/text.h"
#include "core/base/utctime.h"

namespace isogal {

DriftPlot::DriftPlot(std::function<void(const std::vector<std::size_t>&)> pick)
    : m_pick(std::move(pick)), m_upper(axisRect()), m_lower(new QCPAxisRect(this))
{
    layOutAxes();
    m_readings = addSeries(m_upper);
    m_drifts = addSeries(m_lower, Text::tr("Reading"));
    m_repeats = addSeries(m_lower, Text::tr("Mean at a repeat or base"));
    m_curve = addSeries(m_lower, Text::tr("Fitted drift"));
    m_curve->setLineStyle(QCPGraph::lsLine);
    m_upperExcluded = addSeries(m_upper, Text::tr("Excluded"));
    m_lowerExcluded = addSeries(m_lower);
    m_upperMarked = addSeries(m_upper);
    m_lowerMarked = addSeries(m_lower);
    m_errors = new QCPErrorBars(m_lower->axis(QCPAxis::atBottom), m_lower->axis(QCPAxis::atLeft));
    m_errors->setDataPlottable(m_repeats);
    connect(selectionRect(), &QCPSelectionRect::accepted, this, [this](const QRect& area) { pickSpan(area); });
    connect(this, &QCustomPlot::afterLayout, this, &DriftPlot::thinLabels);
    DriftPlot::applyPalette();
}

void DriftPlot::layOutAxes()
{
    setAutoAddPlottableToLegend(false);
    plotLayout()->addElement(1, 0, m_lower);
    putLegendOnTop();
    plotLayout()->setRowStretchFactors({0.001, 2, 3});

    auto* margins = new QCPMarginGroup(this);
    for (QCPAxisRect* rect : {m_upper, m_lower}) {
        rect->setMarginGroup(QCP::msLeft | QCP::msRight, margins);
        rect->setMinimumMargins({10, 8, 16, 4});
        rect->axis(QCPAxis::atBottom)->setTicker(clockTicker());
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
    m_drifts->setScatterStyle({QCPScatterStyle::ssDisc, grey, 4});
    m_repeats->setScatterStyle({QCPScatterStyle::ssCircle, blue, blue, 7});
    m_errors->setPen(QPen(blue, 1));
    m_curve->setPen(QPen(orange, 2));
    for (QCPGraph* excluded : {m_upperExcluded, m_lowerExcluded})
        excluded->setScatterStyle({QCPScatterStyle::ssCross, palette().color(QPalette::Text), 7});
    for (QCPGraph* marked : {m_upperMarked, m_lowerMarked})
        marked->setScatterStyle({QCPScatterStyle::ssCircle, QPen(QColor(214, 40, 40), 1.5), Qt::NoBrush, 11});
}

void DriftPlot::addOccupation(const Survey& survey, const Occupation& occupation, double origin)
{
    const NetworkStation& station = survey.stations[occupation.station];
    // A station read once lies on the curve by construction, and would only feign a good fit.
    const bool isControl = occupation.isUsed() && station.isControl();
    const double drift = survey.zeroAt(occupation) - origin + occupation.residual;
    for (const ReducedReading& reading : survey.readingsOf(occupation)) {
        const double own = isControl             ? drift + reading.reduced - occupation.gravity
                           : occupation.isUsed() ? missing
                                                 : reading.reduced - station.gravity - origin;
        const Sample& sample =
            m_samples.emplace_back(Sample{reading.time, knownOr(reading.reduced, reading.gravity), own});
        (reading.isExcluded ? m_upperExcluded : m_readings)->addData(sample.time, sample.reading);
        if (isKnown(own))
            (reading.isExcluded ? m_lowerExcluded : m_drifts)->addData(sample.time, own);
    }
    if (isControl) {
        m_repeats->addData(occupation.time, drift);
        m_errors->addData(occupation.sd);
        auto* label = new QCPItemText(this);
        label->setClipAxisRect(m_lower);
        label->position->setAxes(m_repeats->keyAxis(), m_repeats->valueAxis());
        label->position->setCoords(occupation.time, drift + occupation.sd);
        label->setPositionAlignment(Qt::AlignHCenter | Qt::AlignBottom);
        label->setText(station.name);
        label->setFont(font());
        label->setColor(palette().color(QPalette::Text));
    }
}

/// Broken at each tare.
void DriftPlot::addCurve(const Survey& survey, const Trip& trip, double origin)
{
    constexpr int steps = 6;
    const Occupation* previous = nullptr;
    for (const Occupation& next : survey.occupationsOf(trip)) {
        if (!next.isUsed())
            continue;
        const bool continues = previous && previous->segment == next.segment;
        if (previous && !continues)
            m_curve->addData((previous->time + next.time) / 2, missing);
        for (int step = continues ? 1 : steps; step <= steps; ++step) {
            const double time =
                continues ? std::lerp(previous->time, next.time, static_cast<double>(step) / steps) : next.time;
            m_curve->addData(time, survey.levels[next.segment] + trip.drift.at(time) - origin);
        }
        previous = &next;
    }
}

void DriftPlot::showTrip(const Survey& survey, const Trip& trip)
{
    for (int i = 0; i < graphCount(); ++i)
        graph(i)->data()->clear();
    m_errors->data()->clear();
    clearItems();
    m_samples.clear();
    m_marked.clear();
    const auto occupations = survey.occupationsOf(trip);
    const auto first = std::ranges::find_if(occupations, &Occupation::isUsed);
    const double origin = first == occupations.end() ? missing : survey.zeroAt(*first);
    for (const Occupation& occupation : occupations)
        addOccupation(survey, occupation, origin);
    addCurve(survey, trip, origin);
    m_curve->setName(trip.state == Trip::State::DriftAssumed ? Text::tr("Assumed drift") : Text::tr("Fitted drift"));
    m_lower->axis(QCPAxis::atBottom)
        ->setLabel(Text::tr("Time, UTC, from %1").arg(formatUtc(survey.readingsOf(trip).front().time, u"yyyy-MM-dd")));
    showAll();
}

/// Names that would overprint an earlier one wait for a closer zoom.
void DriftPlot::thinLabels()
{
    double free = -HUGE_VAL; // pixels
    for (int i = 0; i < itemCount(); ++i) {
        auto* label = static_cast<QCPItemText*>(item(i));
        const double middle = label->position->pixelPosition().x();
        const double half = fontMetrics().horizontalAdvance(label->text()) / 2.0 + 3;
        label->setVisible(middle - half > free);
        free = label->visible() ? middle + half : free;
    }
}

void DriftPlot::showAll()
{
    for (QCPAxis* axis : {xAxis, yAxis, m_lower->axis(QCPAxis::atLeft)}) {
        axis->setRange(-0.005, 0.005); // a single value keeps the size of the range before it
        axis->rescale();
    }
    pad(xAxis, 0.03, 300);
    pad(yAxis, 0.08, 0.02);
    pad(m_lower->axis(QCPAxis::atLeft), 0.18, 0.02);
    replot(rpQueuedReplot);
}

void DriftPlot::markReadings(const std::vector<std::size_t>& readings)
{
    m_marked = readings;
    m_upperMarked->data()->clear();
    m_lowerMarked->data()->clear();
    for (const std::size_t index : readings) {
        m_upperMarked->addData(m_samples[index].time, m_samples[index].reading);
        m_lowerMarked->addData(m_samples[index].time, m_samples[index].drift);
    }
    replot(rpQueuedReplot);
}

void DriftPlot::mousePressEvent(QMouseEvent* event)
{
    m_addsToChoice = event->modifiers().testFlag(Qt::ControlModifier);
    setSelectionRectMode(event->modifiers().testFlag(Qt::ShiftModifier) ? QCP::srmCustom : QCP::srmNone);
    Plot::mousePressEvent(event);
}

void DriftPlot::pickSpan(const QRect& area)
{
    const QCPRange span(xAxis->pixelToCoord(area.left()), xAxis->pixelToCoord(area.right()));
    std::vector<std::size_t> picked;
    for (std::size_t i = 0; i < m_samples.size(); ++i) {
        if (span.contains(m_samples[i].time))
            picked.push_back(i);
    }
    m_pick(picked);
}

void DriftPlot::clicked(QPointF position)
{
    const bool isUpper = axisRectAt(position) == m_upper;
    const auto gap = [&](const Sample& sample) {
        const QPointF at = isUpper ? m_readings->coordsToPixels(sample.time, sample.reading)
                                   : m_drifts->coordsToPixels(sample.time, sample.drift);
        return knownOr(QLineF(at, position).length(), HUGE_VAL);
    };
    constexpr double reach = 20; // pixels
    std::vector<std::size_t> picked = m_addsToChoice ? m_marked : std::vector<std::size_t>();
    const auto nearest = std::ranges::min_element(m_samples, {}, gap);
    if (const std::size_t index = nearest - m_samples.begin();
        nearest != m_samples.end() && gap(*nearest) < reach && std::erase(picked, index) == 0)
        picked.push_back(index);
    m_pick(picked);
}

void DriftPlot::mouseDoubleClickEvent(QMouseEvent* /*event*/)
{
    showAll();
}

} // namespace isogal
