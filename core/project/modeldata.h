#pragma once

#include "core/forward/body.h"
#include "core/project/layerdata.h"

namespace isogal {

/// The layer or map that the model's options name; in a project without a survey, its first grid file.
[[nodiscard]] LayerSpec observedLayerOf(const Project& project);

/// The field that a model is to explain.
struct ObservedField {
    /// Throws Error if the project has none, or it is not gravity.
    ObservedField(const Project& project, LayerBuilder& builder, Feedback& feedback);

    /// The heights at which the field holds: the ground's between the stations, or those of its plane.
    [[nodiscard]] std::vector<double> heightsAt(std::span<const Point> points) const;

    SharedLayer layer;            ///< it has no grid if the survey is too small for one
    ScatteredValues data;         ///< at the stations, or else at some thousands of the grid's nodes
    std::vector<QString> names;   ///< of the stations; empty for nodes
    double level = missing;       ///< the height of its plane; missing if it follows the stations
    std::optional<Recipe> recipe; ///< by which the stations were gridded
};

/// Throws Error for a body that is not sound, or whose grid cannot be read.
/// @param names  parted by commas; all if empty
[[nodiscard]] std::vector<Body> bodiesOf(const Project& project, LayerBuilder& builder, const QString& names = {});

/// Names all that the bodies' fields rest on.
/// @param isByContent  reads their grids, so that it holds when those are moved
[[nodiscard]] QString stampOfBodies(const Project& project, const QString& names, bool isByContent);
[[nodiscard]] QString stampOfBackground(const Project& project);

/// The model's bodies and background beside the observed field.
struct ModelData {
    ModelData(const Project& project, LayerBuilder& builder, Feedback& feedback, const QString& bodyNames = {});

    /// By body, then by place.
    [[nodiscard]] std::vector<std::vector<double>> effectsAt(std::span<const Vector3> places, Feedback& feedback) const;

    /// What the errors of its seismic horizons can do to its field, as a sentence; empty if it has none.
    [[nodiscard]] QString carriedError() const;

    /// Changes with the bodies, the background and the data.
    [[nodiscard]] QString fingerprint(const Project& project) const;

    /// The columns `observed_mgal`, `computed_mgal`, `residual_mgal` and `background_mgal`, and one for each body.
    void addColumns(Table& table, std::span<const Vector3> places, const std::vector<double>& values,
                    const std::vector<std::vector<double>>& effects) const;

    std::vector<Body> bodies;
    ObservedField observed;
    TrendPlane background;
    bool isOnSphere;
};

/// Each body's effect and the remainder at the stations.
[[nodiscard]] Table modelTable(const Project& project, Feedback& feedback);

/// `name`, `kind` and `options` of each body.
[[nodiscard]] Table bodiesTable(const Project& project);

/// Throws Error unless there is a fit that still holds.
[[nodiscard]] Table currentFitTable(const Project& project, Feedback& feedback);

} // namespace isogal
