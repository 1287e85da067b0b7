#pragma once

#include "core/base/parameter.h"

namespace isogal {

/// One body of a model as the user has defined it. Heights are up, and densities are contrasts in kg/m³.
struct BodySpec {
    enum class Kind { Polygon, Prism, Cylinder, Sphere, Tesseroid, Layer, Contact };

    QString name;
    Kind kind;
    Arguments options; ///< checked values of bodyParameters()

    [[nodiscard]] QString kindId() const;
    bool operator==(const BodySpec&) const = default;
};

/// In the order of the enumerators.
[[nodiscard]] std::vector<Choice> bodyKinds();
[[nodiscard]] Parameters bodyParameters(BodySpec::Kind kind);

/// The options that name a grid.
[[nodiscard]] QStringList bodyFileOptions();

/// Those that name a seismic horizon.
[[nodiscard]] QStringList bodyHorizonOptions();

/// Gauss-Legendre or the cubature, for spherical prisms.
[[nodiscard]] Parameter quadratureParameter();
/// `quantity`; its choices are in the order of Sensed.
[[nodiscard]] Parameter sensedParameter();

/// Null if there is none.
[[nodiscard]] const BodySpec* findBody(const std::vector<BodySpec>& bodies, const QString& name);

/// Whether a contrast is so small that it was probably meant in g/cm³.
[[nodiscard]] inline bool looksLikeGramsPerCc(double density)
{
    return density != 0 && std::abs(density) < 5;
}

} // namespace isogal
