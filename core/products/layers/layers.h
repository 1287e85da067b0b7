#pragma once

#include "core/products/layers/layertypes.h"
#include "core/products/layers/product.h"
#include "core/products/project.h"

namespace isogal {

/// A failure becomes its problem. The layer need not be one of the project's.
[[nodiscard]] SharedProduct productOf(Context& context, const LayerSpec& layer);

/// A layer, a map or a column; the principal map for no name. Throws Error unless it has a grid.
[[nodiscard]] SharedProduct fieldNamed(Context& context, const QString& name);

/// The same without layers. Throws Error unless it has values.
[[nodiscard]] const AnomalyMap& mapNamed(Context& context, const QString& name);
/// Its name, without a dependency on the map itself.
[[nodiscard]] QString nameOfMap(Context& context, const QString& name);

/// The latest derivation of a layer's product, whether or not it still holds. Null if there is none.
[[nodiscard]] SharedDerivation latestDerivationOf(const Engine& engine, const LayerSpec& layer);

[[nodiscard]] Product productOf(const AnomalyMap& map);

/// Of the stations on the principal map.
[[nodiscard]] Extent surveyExtentIn(Context& context);
/// What the principal map covers, or else the first grid file or the seismic lines. Throws Error if there is none.
[[nodiscard]] Extent groundIn(Context& context);

/// Whether there is anything to draw on a map.
[[nodiscard]] bool hasMapContent(const Project& project);

/// The stem, with a number if a layer or a map has that name.
[[nodiscard]] QString unusedLayerName(const std::vector<LayerSpec>& layers, const QString& stem);

/// The index for a new layer. A field goes over the other fields, but under shading, lines and marks.
[[nodiscard]] std::ptrdiff_t usualPlaceOf(const std::vector<LayerSpec>& layers, const LayerSpec& layer);

/// The rose or roses of a grid in metres, from values of roseParameters().
[[nodiscard]] std::vector<Rose> rosesOf(const Grid& grid, const Arguments& options, const std::vector<Point>& area,
                                        Feedback& feedback);
void fillRoses(Product& data, const Product& base, Arguments options, Feedback& feedback);

} // namespace isogal
