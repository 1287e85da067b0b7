#pragma once

#include "core/render/mapscene.h"

class QPainter;

namespace isogal {

/// Draws the isolines, every fifth one heavier, with their values set into gaps in the line. Labels go where a line
/// runs straight, read upright and do not overlap. Returns the boxes that they take up.
/// @param ink  if invalid, each line takes the ink that shows on the field beneath it
std::vector<QRectF> paintIsolines(QPainter& painter, const MapScene& scene, const MapFrame& frame, const QColor& ink);

} // namespace isogal
