#include "core/render/charts.h"

#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/base/utctime.h"
#include "core/render/furniture.h"

#include <QPainter>

namespace isogal {
namespace {

constexpr int chartFontSize = 9;
constexpr std::size_t mostNamesLevel = 3; // so few are wrapped, never slanted
constexpr QColor soundColour(42, 120, 200);
constexpr QColor suspectColour(214, 40, 40);
constexpr QColor curveColour(226, 122, 20);

double printedWidth(const QPainter& painter, const QString& text)
{
    return QFontMetricsF(painter.font(), painter.device()).horizontalAdvance(text);
}

QString elidedTo(const QPainter& painter, const QString& text, double width)
{
    return QFontMetricsF(painter.font(), painter.device()).elidedText(text, Qt::ElideMiddle, width);
}

/// A frame with its scale of values on the left. The caller marks the other axis.
class ChartAxes {
public:
    /// @param foot  the room under the frame
    ChartAxes(QPainter& painter, const QRectF& box, const Extent& range, const QString& quantity, double foot,
              double leastStep = 0)
        : m_painter(painter), m_range(range), m_area(box.adjusted(0, 4, -4, -foot))
    {
        painter.setFont(sizedFont(painter.font(), chartFontSize));
        const std::vector<double> ticks =
            ticksBetween(range.south, range.north, std::max(leastStep, range.height() * 24 / m_area.height()));
        double widest = 0;
        for (const double tick : ticks)
            widest = std::max(widest, printedWidth(painter, grouped(tick, 6)));
        m_area.setLeft(box.left() + std::max(widest, 26.0) + (quantity.isEmpty() ? 4 : 28));
        painter.setPen(Qt::black);
        for (const double tick : ticks) {
            const double y = at({range.west, tick}).y();
            const QString text = grouped(tick, 6);
            painter.fillRect(QRectF(m_area.left(), y - 0.2, m_area.width(), 0.4), QColor(205, 205, 205));
            painter.drawText(QPointF(m_area.left() - 3 - printedWidth(painter, text), y + 3), text);
        }
        painter.save();
        painter.translate(box.bottomLeft());
        painter.rotate(-90);
        painter.drawText(QRectF(0, 0, box.height(), 24), Qt::AlignCenter | Qt::TextWordWrap | Qt::TextDontClip,
                         quantity);
        painter.restore();
        painter.setPen(QPen(Qt::black, 0.5));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(m_area);
    }

    [[nodiscard]] const QRectF& area() const { return m_area; }

    [[nodiscard]] QPointF at(Point point) const
    {
        return {m_area.left() + m_area.width() * (point.x - m_range.west) / m_range.width(),
                m_area.bottom() - m_area.height() * (point.y - m_range.south) / m_range.height()};
    }

    /// Returns the tick's outer end.
    QPointF tick(double x, const QString& text = {}) const
    {
        const QPointF foot = at({x, m_range.south});
        m_painter.setPen(QPen(Qt::black, 0.5));
        m_painter.drawLine(foot, foot + QPointF(0, 3));
        drawCentred(m_painter, foot + QPointF(0, 9), text);
        return foot + QPointF(0, 3);
    }

private:
    QPainter& m_painter;
    Extent m_range;
    QRectF m_area;
};

void tickClock(const ChartAxes& axes, const Extent& range)
{
    constexpr double day = 24 * secondsPerHour;
    constexpr std::array minutes{1, 2, 5, 10, 15, 30, 60, 120, 180, 240, 360, 720};
    const double rough = range.width() * 36 / axes.area().width();
    const auto enough = std::ranges::lower_bound(minutes, rough / 60);
    const double step = enough != minutes.end() ? 60.0 * *enough : day * std::ceil(rough / day);
    for (auto k = std::llround(std::ceil(range.west / step)); static_cast<double>(k) * step <= range.east; ++k) {
        const double time = static_cast<double>(k) * step;
        axes.tick(time, formatUtc(time, step < day ? u"HH:mm" : u"MM-dd"));
    }
}

/// Names too long to stand side by side are slanted.
void tickNames(QPainter& painter, const ChartAxes& axes, std::span<const Evidence::Mark> marks, double pitch)
{
    const bool isSlanted = marks.size() > mostNamesLevel && std::ranges::any_of(marks, [&](const Evidence::Mark& mark) {
                               return printedWidth(painter, mark.label) > pitch - 3;
                           });
    for (double free = -HUGE_VAL; const Evidence::Mark& mark : marks) {
        const QPointF end = axes.tick(mark.x);
        if (!isSlanted) {
            painter.drawText(QRectF(end.x() - pitch / 2, end.y(), pitch, 36), Qt::AlignHCenter | Qt::TextWordWrap,
                             mark.label);
        } else if (end.x() > free || mark.isSuspect) {
            const QString name = elidedTo(painter, mark.label, 62);
            painter.save();
            painter.translate(end);
            painter.rotate(-35);
            painter.drawText(QPointF(-printedWidth(painter, name) - 2, 6), name);
            painter.restore();
            free = end.x() + 14;
        }
    }
}

void paintChartMark(QPainter& painter, QPointF at, bool isSuspect)
{
    if (isSuspect) {
        painter.setPen(QPen(suspectColour, 1.3));
        painter.drawLine(at + QPointF(-3, -3), at + QPointF(3, 3));
        painter.drawLine(at + QPointF(-3, 3), at + QPointF(3, -3));
    } else {
        painter.setPen(Qt::NoPen);
        painter.setBrush(soundColour);
        painter.drawEllipse(at, 2, 2);
    }
}

void paintChartCurve(QPainter& painter, const ChartAxes& axes, std::span<const Point> curve)
{
    QPolygonF line;
    for (const Point point : curve) {
        if (point.isKnown())
            line.append(axes.at(point));
    }
    painter.setPen(QPen(curveColour, 1.2));
    if (line.size() > 1)
        painter.drawPolyline(line);
}

/// Suspects are named first; a name that would overprint another is left out.
void nameMarks(QPainter& painter, const ChartAxes& axes, std::vector<Evidence::Mark> marks)
{
    std::ranges::stable_sort(marks, std::greater(), &Evidence::Mark::isSuspect);
    painter.setFont(sizedFont(painter.font(), chartFontSize - 1));
    painter.setPen(Qt::black);
    std::vector<QRectF> taken;
    for (const Evidence::Mark& mark : marks) {
        if (mark.label.isEmpty())
            continue;
        const QRectF& area = axes.area();
        const QString name = elidedTo(painter, mark.label, area.width() / 2);
        QRectF box(0, 0, printedWidth(painter, name) + 4, 9);
        box.moveCenter(axes.at({mark.x, mark.value + knownOr(mark.sd, 0)}) - QPointF(0, 8));
        box.moveLeft(std::clamp(box.left(), area.left(), area.right() - box.width()));
        if (std::ranges::none_of(taken, [&box](const QRectF& other) { return other.intersects(box); })) {
            taken.push_back(box);
            drawCentred(painter, box.center(), name);
        }
    }
}

/// Suspects and the rest are thinned apart, so that a few suspects all stay.
std::vector<Evidence::Mark> marksToPrint(const Evidence& evidence)
{
    constexpr std::ptrdiff_t mostOfEach = 300;
    const std::ptrdiff_t suspects = std::ranges::count(evidence.marks, true, &Evidence::Mark::isSuspect);
    const std::array strides{(std::ssize(evidence.marks) - suspects) / mostOfEach + 1, suspects / mostOfEach + 1};
    std::array<std::ptrdiff_t, 2> seen{};
    std::vector<Evidence::Mark> marks;
    for (const Evidence::Mark& mark : evidence.marks) {
        const std::size_t series = mark.isSuspect ? 1 : 0;
        if (isKnown(mark.x + mark.value) && seen[series]++ % strides[series] == 0)
            marks.push_back(mark);
    }
    return marks;
}

Extent chartRange(const Evidence& evidence, std::span<const Evidence::Mark> marks)
{
    Extent range;
    range.include(evidence.curve);
    for (const Evidence::Mark& mark : marks) {
        range.include({mark.x, mark.value - knownOr(mark.sd, 0)});
        range.include({mark.x, mark.value + knownOr(mark.sd, 0)});
    }
    const double aside = evidence.isOverTime ? std::max(0.06 * range.width(), 60.0) : 0.5;
    const double above = std::max(0.2 * range.height(), 0.005);
    return {range.west - aside, range.east + aside, range.south - above / 2, range.north + above};
}

} // namespace

void paintEvidence(QPainter& painter, const QRectF& box, const Evidence& evidence)
{
    const std::vector<Evidence::Mark> marks = marksToPrint(evidence);
    if (marks.empty())
        return;
    const Extent range = chartRange(evidence, marks);
    painter.save();
    const ChartAxes axes(painter, box, range, evidence.quantity,
                         evidence.isOverTime             ? 16
                         : marks.size() > mostNamesLevel ? 44
                                                         : 28);
    if (evidence.isOverTime)
        tickClock(axes, range);
    else
        tickNames(painter, axes, marks, axes.area().width() / range.width());
    paintChartCurve(painter, axes, evidence.curve);
    for (const Evidence::Mark& mark : marks) {
        if (mark.sd > 0) {
            painter.setPen(QPen(mark.isSuspect ? suspectColour : soundColour, 0.6));
            painter.drawLine(axes.at({mark.x, mark.value - mark.sd}), axes.at({mark.x, mark.value + mark.sd}));
        }
        paintChartMark(painter, axes.at({mark.x, mark.value}), mark.isSuspect);
    }
    if (evidence.isOverTime)
        nameMarks(painter, axes, marks);
    painter.restore();
}

void paintEvidenceKey(QPainter& painter, const QRectF& box, const Evidence& evidence)
{
    painter.save();
    painter.setFont(sizedFont(painter.font(), chartFontSize - 1));
    QPointF at(box.left() + 6, box.center().y());
    const auto explain = [&](const QString& text) {
        painter.setPen(Qt::black);
        painter.drawText(at + QPointF(8, 3), elidedTo(painter, text, box.right() - at.x() - 8));
        at.rx() += printedWidth(painter, text) + 20;
    };
    const std::array names = evidence.areRivals ? std::array{Text::tr("Kept if approved"), Text::tr("Its rival")}
                                                : std::array{Text::tr("Not in doubt"), Text::tr("Suspect")};
    for (const bool isSuspect : {false, true}) {
        if (std::ranges::count(evidence.marks, isSuspect, &Evidence::Mark::isSuspect) > 0) {
            paintChartMark(painter, at, isSuspect);
            explain(names[isSuspect ? 1 : 0]);
        }
    }
    if (!evidence.curve.empty()) {
        painter.setPen(QPen(curveColour, 1.2));
        painter.drawLine(at - QPointF(5, 0), at + QPointF(5, 0));
        explain(evidence.curveName);
    }
    painter.restore();
}

Histogram histogramAboutZero(std::span<const double> values)
{
    std::vector<double> sizes(values.size());
    std::ranges::transform(values, sizes.begin(), [](double value) { return std::abs(value); });
    const double reach = std::max(std::min(quantile(sizes, 1), 4 * quantile(sizes, 0.9)), 0.001);
    const double binsEachWay = std::clamp(std::sqrt(static_cast<double>(values.size())), 4.0, 20.0);
    const double width = roundStep(reach / binsEachWay);
    const long long middle = std::llround(reach / width);
    Histogram histogram{width, std::vector<int>(2 * middle + 1)};
    for (const double value : values) {
        const long long bin = std::llround(value / width);
        ++(std::abs(bin) <= middle ? histogram.counts[middle + bin] : histogram.beyond);
    }
    return histogram;
}

void paintHistogram(QPainter& painter, const QRectF& box, const Histogram& histogram, const QString& quantity)
{
    const double reach = histogram.binWidth * static_cast<double>(histogram.counts.size()) / 2;
    painter.save();
    const ChartAxes axes(painter, box, {-reach, reach, 0, 1.08 * std::ranges::max(histogram.counts)},
                         Text::tr("Observations in the bin"), 32, 1);
    for (const double value : ticksBetween(-reach, reach, reach / 5))
        axes.tick(value, grouped(value, 6));
    drawCentred(painter, {axes.area().center().x(), box.bottom() - 7}, quantity);
    for (double left = -reach; const int count : histogram.counts) {
        const QRectF bar(axes.at({left, 1.0 * count}), axes.at({left + histogram.binWidth, 0}));
        if (count > 0)
            painter.fillRect(bar.adjusted(0.5, 0, -0.5, 0), soundColour);
        left += histogram.binWidth;
    }
    painter.restore();
}

} // namespace isogal
