#pragma once

#include "core/field/gridding.h"
#include "core/field/kriging.h"
#include "core/field/quadratic.h"

namespace isogal {

/// The methods that take the stations as lying on one level.
enum class GridMethod { Auto, Curvature, Kriging, Quadratic, Triangles };

/// In the order of the enumerators.
[[nodiscard]] std::vector<Choice> gridMethodChoices();

[[nodiscard]] inline GridMethod gridMethod(const QString& id)
{
    return chosen<GridMethod>(gridMethodChoices(), id);
}

/// A method with all its parameters. Given these, the surface is linear in the stations' values.
struct GriddingParameters {
    GridMethod method = GridMethod::Curvature;
    double tension = 0;
    Variogram variogram{};
    QuadraticWindow window{};
    bool isBlended = false;         ///< the surface is the mean of the method's and kriging's
    double expectedError = missing; ///< RMS by which withheld stations were missed; missing if none were

    /// To the last digit, for keeping in a project.
    [[nodiscard]] Arguments toArguments() const;
    [[nodiscard]] static GriddingParameters from(const Arguments& stored);

    /// "kriging", "quadratic + kriging"
    [[nodiscard]] QString shortName() const;
    /// "Kriging (exponent 1.6, …)"
    [[nodiscard]] QString description() const;
};

/// The surface at any points. It is missing only at a missing point.
[[nodiscard]] std::vector<double> predict(const ScatteredValues& data, const GridPlan& plan,
                                          const GriddingParameters& recipe, std::span<const Point> at,
                                          Feedback& feedback);
/// Blank far from the stations.
[[nodiscard]] Grid makeGrid(const ScatteredValues& data, const GridPlan& plan, const GriddingParameters& recipe,
                            Feedback& feedback);

/// Kriging's standard error at any points: by how much a new station would miss the surface.
[[nodiscard]] std::vector<double> krigingErrors(const ScatteredValues& data, const Variogram& variogram,
                                                std::span<const Point> at, Feedback& feedback);

} // namespace isogal
