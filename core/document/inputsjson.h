#pragma once

#include "core/document/inputs.h"

#include <QDir>

namespace isogal {

/// @param folder  the project's, which links are relative to
[[nodiscard]] QString toJson(Inputs inputs, const QDir& folder);

/// Of any format version. Throws Error if the text is not what toJson() writes.
/// @param usualLayers  for a format that has none
[[nodiscard]] Inputs inputsFromJson(const QString& json, const QDir& folder, const LayerTypes& types,
                                    const std::vector<LayerSpec>& usualLayers);

} // namespace isogal
