#pragma once

#include "core/document/layerspec.h"

namespace isogal {

namespace layerType {

#define ISOGAL_LAYER_TYPE(name) extern const LayerType name;
#include "core/products/layers/layertypes.inc"
#undef ISOGAL_LAYER_TYPE

} // namespace layerType

/// All kinds, in the order of help and menus.
[[nodiscard]] const LayerTypes& layerTypes();
[[nodiscard]] std::vector<Choice> layerKinds();
/// Throws UsageError.
[[nodiscard]] const LayerType* layerTypeNamed(const QString& id);

/// The principal map under its stations.
[[nodiscard]] std::vector<LayerSpec> defaultLayers();

/// `of`: a map or a column; or any field layer too.
[[nodiscard]] Parameter mapSourceParameter();
[[nodiscard]] Parameter fieldSourceParameter();

/// `bin`, `from` and `tile`.
[[nodiscard]] Parameters roseParameters();

} // namespace isogal
