#pragma once

#include "core/render/mapscene.h"

class QPainter;

namespace isogal {

[[nodiscard]] QSize mapSheetSize(const MapScene& scene);
/// Draws the sheet that writeMapSheet() writes, from the painter's origin.
void paintMapSheet(QPainter& painter, const MapScene& scene, const QString& subtitle);

/// Writes the whole map with frame, legend and conventions as PNG, SVG or PDF, by the suffix. Lines and text stay
/// vectors in the last two. Needs a QGuiApplication, for fonts, and a scene with at least one station.
/// @param subtitle  names the survey
void writeMapSheet(const MapScene& scene, const QString& subtitle, const QString& path);

} // namespace isogal
