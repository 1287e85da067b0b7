#pragma once

#include "core/project/modeldata.h"

namespace isogal {

// Each fills a layer of one kind, or throws Error.

/// Computed at the stations and gridded as the observed field was; on a plane, at the nodes themselves.
void fillFromModel(LayerData& data, const ModelData& model, const Arguments& options, const Arguments& settings,
                   Feedback& feedback);

void fillBodies(LayerData& data, const std::vector<Body>& bodies, const Extent& ground);
void fillContact(LayerData& data, const LayerData& base, const Arguments& options, Feedback& feedback);
void fillDepths(LayerData& data, const LayerData& base, const Arguments& options, Feedback& feedback);

} // namespace isogal
