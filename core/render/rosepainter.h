#pragma once

#include "core/render/mappainter.h"

namespace isogal {

// Values of equal sectors, clockwise from north, as petals whose areas are in proportion to them. A negative petal is
// hatched.

/// Around the painter's origin, with the value @p greatest at @p radius.
void paintPetals(QPainter& painter, std::span<const double> values, double greatest, double radius);
/// Under a heading, with its scale. With no values there is only the heading.
void paintRose(QPainter& painter, const QRectF& area, const QString& heading, std::span<const double> values,
               const QString& unit, const MapStyle& style);

/// Percentages all round the circle, since a strike points both ways. None if nothing has a strike.
[[nodiscard]] std::vector<double> petalsOf(const Rose& rose);

} // namespace isogal
