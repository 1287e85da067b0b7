#pragma once

#include "core/base/unit.h"
#include "core/products/layers/layers.h"

namespace isogal {

/// `grid`, which may be a project, and `layer` and `crs`, which say more of it.
[[nodiscard]] Parameters gridInputParameters();

struct GridInput {
    Grid grid;
    QString title;
    Unit unit;
    std::vector<Point> area{}; ///< a project's layer of that kind, if `area` names one
    double noise = missing;    ///< mGal, of a survey's map
    bool isOfOneLine = false;
};

/// Throws Error for a grid that is all blank, or whose system is in doubt.
[[nodiscard]] GridInput readGridInput(const Arguments& arguments, Feedback& feedback);

/// Reprojects the grid and its area, with a warning, unless they are in true metres.
void projectToMetres(GridInput& input, Feedback& feedback);

/// `area`: the corners of a polygon, a vector file with one, or a layer's name.
[[nodiscard]] Parameter areaParameter();
/// The points that an option gives in one of those ways; none if it is empty.
[[nodiscard]] std::vector<Point> pointsNamed(const QString& text, const std::vector<LayerSpec>& layers,
                                             const QString& crs, Feedback& feedback);

/// WEST/EAST/SOUTH/NORTH; empty for no text. Throws UsageError.
[[nodiscard]] Extent areaOf(const QString& text);

/// Passes on what was assumed in making a layer.
void warnOf(const Product& data, Feedback& feedback);

} // namespace isogal
