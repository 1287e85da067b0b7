#pragma once

#include <QString>

#include <functional>
class QPainter;
class QWidget;

namespace isogal {

/// What a plot can hand over to other programs.
struct Exportable {
    /// Draws it on white, at its size on screen.
    std::function<void(QPainter&)> draw;
    /// Its numbers with tabs between them; empty if it has none of its own.
    std::function<QString()> numbers;
};

/// Gives the widget a context menu that copies and saves it, and Ctrl+C. Actions added later follow in that menu.
void addPictureActions(QWidget* widget, const Exportable& plot);

} // namespace isogal
