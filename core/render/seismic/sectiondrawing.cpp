#include "core/render/seismic/sectiondrawing.h"

#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/render/furniture.h"
#include "core/render/picture.h"

#include <QPainter>

namespace isogal {

namespace {

void writeMarkLabel(QPainter& painter, QPointF corner, const QString& text, const QColor& colour, const QRectF& within,
                    std::vector<QRectF>& taken)
{
    QRectF box(corner, QFontMetricsF(painter.font()).size(0, text) + QSizeF(6, 0));
    box.moveRight(std::min(box.right(), within.right()));
    for (int tries = 0;
         tries < 3 && std::ranges::any_of(taken, [&box](const QRectF& other) { return other.intersects(box); });
         ++tries)
        box.translate(0, box.height() + 1);
    painter.fillRect(taken.emplace_back(box), QColor(255, 255, 255, 220));
    painter.setPen(colour.darker(150));
    painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, text);
}

void paintHorizonPicks(QPainter& painter, const SectionMarks::Horizon& horizon, const SectionFrame& frame,
                       std::vector<QRectF>& taken)
{
    enum { Tracked, Doubtful, Manual };
    std::array<QList<QLineF>, 3> pieces;
    std::optional<QPointF> first;
    const auto pixelOf = [&](std::size_t k) {
        return frame.toCanvas({horizon.positions[k], horizon.picks[k].time * millisecondsPerSecond});
    };
    for (std::size_t k = 0; k < horizon.picks.size(); ++k) {
        const HorizonPick& pick = horizon.picks[k];
        if (!isKnown(pick.time) || !frame.area.adjusted(-200, -200, 200, 200).contains(pixelOf(k)))
            continue;
        const QPointF at = pixelOf(k);
        // Across a fault the picks jump, and are not joined.
        const bool joins = k + 1 < horizon.picks.size() && std::abs(horizon.picks[k + 1].time - pick.time) < 0.04;
        pieces[pick.isManual()     ? Manual
               : pick.isDoubtful() ? Doubtful
                                   : Tracked]
            .append(joins ? QLineF(at, pixelOf(k + 1)) : QLineF(at - QPointF(1, 0), at + QPointF(1, 0)));
        first = first || !frame.area.contains(at) ? first : at;
    }
    for (const auto& [kind, pen] : {std::pair(Doubtful, QPen(QColor(230, 20, 20), 5)), {Manual, QPen(Qt::white, 4)}}) {
        painter.setPen(pen);
        painter.drawLines(pieces[kind]);
    }
    painter.setPen(QPen(horizon.colour, 1.8));
    for (const QList<QLineF>& lines : pieces)
        painter.drawLines(lines);
    painter.setPen(QPen(Qt::black, 1));
    painter.setBrush(horizon.colour);
    for (const Point tick : horizon.ticks) {
        const QPointF at = frame.toCanvas(tick);
        painter.drawPolygon(
            QPolygonF{at, at + QPointF(7, -4), at + QPointF(7, 4), at, at - QPointF(7, -4), at - QPointF(7, 4)});
    }
    if (first)
        writeMarkLabel(painter, *first + QPointF(3, -20), horizon.name, horizon.colour, frame.area, taken);
}

void paintBandLegend(QPainter& painter, const SectionPicture& picture, const QRectF& area, const QColor& ink)
{
    const std::vector<double>& amplitudes = picture.spectrum.amplitudes;
    const QRectF box = area.adjusted(40, 22, -6, -8);
    const double top = 1.1 * picture.edges[3];
    const double greatest = std::max(std::ranges::max(amplitudes), 1e-300);
    const std::array colours{QColor(150, 150, 150), QColor(225, 40, 40), QColor(30, 170, 50), QColor(50, 90, 235),
                             QColor(150, 150, 150)};
    for (int row = 0; row < box.height(); ++row) {
        const double frequency = top * row / box.height();
        const double amplitude =
            amplitudes[std::min(amplitudes.size() - 1, static_cast<std::size_t>(frequency / picture.spectrum.step))];
        painter.fillRect(QRectF(box.left(), box.bottom() - row - 1, box.width() * amplitude / greatest, 1.4),
                         colours[std::ranges::upper_bound(picture.edges, frequency) - picture.edges.begin()]);
    }
    painter.setPen(ink);
    painter.drawText(area, Qt::AlignHCenter | Qt::AlignTop, Text::tr("Spectrum, Hz"));
    painter.drawLine(box.topLeft(), box.bottomLeft());
    for (const double edge : picture.edges)
        painter.drawText(QRectF(area.left(), box.bottom() - edge / top * box.height() - 8, 36, 16),
                         Qt::AlignRight | Qt::AlignVCenter, compact(edge, 1));
}

void paintSectionAxes(QPainter& painter, const SectionFrame& frame, const QString& across, const QString& down)
{
    painter.setPen(QPen(Qt::black, 0.8));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(frame.area);
    const auto ticksOf = [](double from, double to, double pixels, double apart) {
        return ticksBetween(from, to, (to - from) * apart / pixels);
    };
    for (const double x : ticksOf(frame.view.west, frame.view.east, frame.area.width(), 110)) {
        const QPointF at = frame.toCanvas({x, frame.view.north});
        painter.drawLine(at, at + QPointF(0, 4));
        drawCentred(painter, at + QPointF(0, 14), grouped(x, 2));
    }
    drawCentred(painter, {frame.area.center().x(), frame.area.bottom() + 33}, across);
    if (down.isEmpty())
        return;
    for (const double y : ticksOf(frame.view.south, frame.view.north, frame.area.height(), 70)) {
        const QPointF at = frame.toCanvas({frame.view.west, y});
        painter.drawLine(at, at - QPointF(4, 0));
        painter.drawText(QRectF(at - QPointF(67, 8), QSizeF(60, 16)), Qt::AlignRight | Qt::AlignVCenter, grouped(y, 2));
    }
    drawCentred(painter, {frame.area.left() - 58, frame.area.center().y()}, down, true);
}

} // namespace

void paintSection(QPainter& painter, const SectionPicture& picture, const SectionFrame& frame)
{
    painter.drawImage(frame.area, picture.image(frame.view, (frame.area.size() * frame.pixelsPerUnit).toSize()));
}

void paintSectionMarks(QPainter& painter, const SectionMarks& marks, const SectionFrame& frame)
{
    painter.save();
    painter.setClipRect(frame.area);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(sizedFont(painter.font(), 11));
    std::vector<QRectF> taken;
    for (const SectionMarks::Post& post : marks.posts) {
        if (post.position < frame.view.west || post.position > frame.view.east)
            continue;
        const QPointF top = frame.toCanvas({post.position, frame.view.south});
        painter.setPen(QPen(post.colour, 1, Qt::DashLine));
        painter.drawLine(top, top + QPointF(0, frame.area.height()));
        writeMarkLabel(painter, top + QPointF(2, 2), post.label, post.colour, frame.area, taken);
    }
    for (const SectionMarks::Horizon& horizon : marks.horizons)
        paintHorizonPicks(painter, horizon, frame, taken);
    painter.restore();
}

bool hasLegend(const SectionPicture& picture)
{
    return picture.style == SectionPicture::Style::Rgb || picture.scale.isValid();
}

void paintSectionLegend(QPainter& painter, const SectionPicture& picture, const QRectF& area, const QColor& ink)
{
    painter.save();
    painter.setFont(sizedFont(painter.font(), 11));
    if (picture.style == SectionPicture::Style::Rgb)
        paintBandLegend(painter, picture, area, ink);
    else if (picture.scale.isValid())
        paintColourBar(painter, picture.scale, picture.scaleTitle, area, ink);
    painter.restore();
}

void SectionDrawing::writeTo(const QString& path) const
{
    const QSizeF size(1122, 793); // A4
    const SectionPicture& lead = *panels.back().picture;
    const QRectF all =
        QRectF({}, size).adjusted(104, panels.size() > 1 ? 88 : 68, hasLegend(lead) ? -colourBarWidth - 34 : -40, -112);
    writePicture(path, size, title, [&](QPainter& painter) {
        painter.setPen(Qt::black);
        painter.setFont(sizedFont(painter.font(), 17, true));
        painter.drawText(QRectF(all.left(), 30, all.width(), 26), Qt::AlignVCenter, title);
        painter.setFont(sizedFont(painter.font(), 12));
        painter.drawText(QRectF(all.left(), all.bottom() + 50, all.width(), 50), Qt::TextWordWrap, caption);
        constexpr double gap = 14;
        const double width = (all.width() + gap) / static_cast<double>(panels.size());
        for (std::size_t k = 0; k < panels.size(); ++k) {
            const SectionFrame frame{
                {all.left() + width * static_cast<double>(k), all.top(), width - gap, all.height()}, lead.extent(), 2};
            paintSection(painter, *panels[k].picture, frame);
            paintSectionMarks(painter, marks, frame);
            paintSectionAxes(painter, frame, acrossTitle, k == 0 ? downTitle : QString());
            if (panels.size() > 1)
                drawCentred(painter, {frame.area.center().x(), all.top() - 12}, panels[k].title);
        }
        paintSectionLegend(painter, lead, {all.right() + 8, all.top(), colourBarWidth, all.height()}, Qt::black);
    });
}

} // namespace isogal
