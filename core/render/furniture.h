#pragma once

#include "core/render/mappainter.h"

namespace isogal {

// What stands around a map and explains it.

/// The width that paintColourBar() needs.
inline constexpr int colourBarWidth = 96;

/// An upright bar over the height of @p area, with values, quantity and unit.
void paintColourBar(QPainter& painter, const ColourScale& colours, const QString& title, const QRectF& area,
                    const QColor& ink);

/// A bar of round length, from @p start rightwards, with its labels above it. Returns the box that it takes up.
QRectF paintScaleBar(QPainter& painter, const MapFrame& frame, QPointF start, const MapStyle& style);

/// The border, with ticks and titles for easting and northing outside it.
void paintNeatline(QPainter& painter, const MapFrame& frame, const QColor& ink);

/// "6 384 120": digits in groups of three, with a true minus sign.
[[nodiscard]] QString grouped(double value, int maxDecimals = 0);

} // namespace isogal
