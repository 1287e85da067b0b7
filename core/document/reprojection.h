#pragma once

#include "core/base/feedback.h"
#include "core/document/inputs.h"

namespace isogal {

/// Converts all that was drawn or typed on the map from its own system to the map's, and says so. An item that has no
/// system yet takes the map's. Throws Error if one cannot be converted.
/// @param mapAnchor  any place among the map's data
void bringOntoMap(Inputs& inputs, const QString& mapCrs, Point mapAnchor, Feedback& feedback);

/// For a map that keeps its numbers under a corrected system, so that what lies on it must keep them too.
void relabelSystem(Inputs& inputs, const QString& wrong, const QString& right);

} // namespace isogal
