#pragma once

#include <QSizeF>
#include <QString>

#include <functional>

class QPainter;

namespace isogal {

/// Of every canvas.
inline constexpr int unitsPerInch = 96;
inline constexpr double metresPerPaperUnit = 0.0254 / unitsPerInch;

[[nodiscard]] bool isPictureFile(const QString& path);
[[nodiscard]] QString pictureFileFilter();

/// Writes a drawing on white as PNG, SVG or PDF, by the suffix, at its true size. Lines and text stay vectors in the
/// last two. Needs a QGuiApplication, for fonts.
void writePicture(const QString& path, QSizeF size, const QString& title, const std::function<void(QPainter&)>& draw);

} // namespace isogal
