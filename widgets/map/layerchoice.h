#pragma once

#include "core/products/project.h"

namespace isogal {

// Which layer a choice in the Map view's bar acts on, so that it changes nothing that is made from another.

/// Options for the command `layer`.
struct LayerChange {
    QString name; ///< empty for a new layer of a map
    QStringList assignments;
};

/// Whether it is a field in opaque colours, which hides those beneath while it is visible.
[[nodiscard]] bool isOpaqueField(const LayerSpec& layer);
/// The name of the map or the layer that lies on top; empty if there is none.
[[nodiscard]] QString fieldInSight(const Project& project);
/// What brings a map or a layer into sight; nothing if it is there already.
[[nodiscard]] std::optional<LayerChange> changeToShow(const Project& project, const QString& name);

/// The layer that a new line or area replaces: the topmost of its kind, unless bodies or faults rest on that. Empty if
/// it is to be a new one.
[[nodiscard]] QString layerToRedraw(const Inputs& inputs, const LayerType* kind);
/// The profile that the section of a model with bodies follows only for being the topmost; empty if there is none.
[[nodiscard]] QString unnamedSectionLayer(const Inputs& inputs);

} // namespace isogal
