#pragma once

#include "core/render/mappainter.h"

namespace isogal {

// Values of equal sectors, clockwise from north, as petals whose areas are in proportion to them. A negative petal is
// hatched.

/// As an outline through which a map shows, with a line along @p strike, in degrees. The longest petal has @p radius.
void paintRoseMark(QPainter& painter, QPointF centre, std::span<const double> values, double strike, double radius);
/// Under a heading, with its scale. With no values there is only the heading.
void paintRose(QPainter& painter, const QRectF& area, const QString& heading, std::span<const double> values,
               const QString& unit, const MapStyle& style);

/// Percentages all round the circle, since a strike points both ways. None if nothing has a strike.
[[nodiscard]] std::vector<double> petalsOf(const Rose& rose);

} // namespace isogal
