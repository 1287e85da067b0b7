#pragma once

#include "core/forward/body.h"
#include "core/products/layers/layers.h"

namespace isogal {

/// The layer or map that the model's options name; in a project without a survey, its first grid file.
[[nodiscard]] LayerSpec observedLayerOf(Context& context);

/// The field that a model is to explain.
struct ObservedField {
    /// Throws Error if the project has none, or it is not gravity.
    ObservedField(Context& context, Feedback& feedback);

    /// The heights at which the field holds: the ground's between the stations, or those of its plane.
    [[nodiscard]] std::vector<double> heightsAt(std::span<const Point> points) const;

    SharedProduct layer;                      ///< it has no grid if the survey is too small for one
    ScatteredValues data;                     ///< at the stations, or else at some thousands of the grid's nodes
    std::vector<QString> names;               ///< of the stations; empty for nodes
    double level = missing;                   ///< the height of its plane; missing if it follows the stations
    std::optional<GriddingParameters> recipe; ///< by which the stations were gridded
};

/// Throws Error for a body that is not sound, or whose grid cannot be read.
/// @param names  separated by commas; all if empty
[[nodiscard]] std::vector<Body> bodiesOf(Context& context, const QString& names = {});

/// The same as they are defined, with names in their references. Throws Error for an unknown name.
[[nodiscard]] std::vector<BodySpec> bodySpecsOf(Context& context, const QString& names = {});

/// The model's bodies and background beside the observed field.
struct ModelData {
    ModelData(Context& context, Feedback& feedback, const QString& bodyNames = {});

    /// By body, then by place.
    [[nodiscard]] std::vector<std::vector<double>> effectsAt(std::span<const Vector3> places, Feedback& feedback) const;

    /// What the errors of its seismic horizons can do to its field, as a sentence; empty if it has none.
    [[nodiscard]] QString carriedError() const;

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

} // namespace isogal
