#pragma once

#include "core/render/mappainter.h"

namespace isogal {

// What stands around a map and explains it.

/// The width that paintColourBar() needs.
inline constexpr int colourBarWidth = 96;

/// An upright bar over the height of @p area, with values, quantity and unit. An end that values pass is pointed.
void paintColourBar(QPainter& painter, const ColourScale& colours, const QString& title, const QRectF& area,
                    const QColor& ink);

/// The bars of a scene, one above another.
void paintColourBars(QPainter& painter, std::span<const SceneLayer* const> layers, const QRectF& area,
                     const QColor& ink);

/// The box that paintScaleBar() takes up.
[[nodiscard]] QRectF scaleBarBox(const MapFrame& frame, QPointF start);
/// A bar of round length, from @p start rightwards, with its labels above it. Returns the box that it takes up.
QRectF paintScaleBar(QPainter& painter, const MapFrame& frame, QPointF start, const MapStyle& style);

/// An arrow to true north in the frame's upper right corner, and the box that it takes up.
void paintNorthArrow(QPainter& painter, const MapFrame& frame, double azimuth, const MapStyle& style);
[[nodiscard]] QRectF northArrowBox(const MapFrame& frame);

/// Around a point, and turned to read upward if @p isUpright.
void drawCentred(QPainter& painter, QPointF centre, const QString& text, bool isUpright = false);

/// The border, with ticks and titles for easting and northing outside it.
void paintNeatline(QPainter& painter, const MapFrame& frame, const QColor& ink);

/// The multiples of a round step near @p roughStep.
[[nodiscard]] std::vector<double> ticksBetween(double least, double greatest, double roughStep);

/// "6 384 120": digits in groups of three, with a true minus sign.
[[nodiscard]] QString grouped(double value, int maxDecimals = 0);

} // namespace isogal
