#pragma once

#include "core/base/item.h"

namespace isogal {

/// One body of a model as the user has defined it. Heights are up, and densities are contrasts in kg/m³.
struct BodySpec : Item {
    enum class Kind { Polygon, Prism, Cylinder, Sphere, Tesseroid, Layer, Contact };

    /// @param values  checked values of bodyParameters()
    BodySpec(const QString& bodyName, Kind bodyKind, const Arguments& values) : Item{bodyName, values}, kind(bodyKind)
    {
    }

    Kind kind;

    [[nodiscard]] QString kindId() const;
    bool operator==(const BodySpec&) const = default;
};

/// In the order of the enumerators.
[[nodiscard]] std::vector<Choice> bodyKinds();
[[nodiscard]] Parameters bodyParameters(BodySpec::Kind kind);

/// The options that name a grid.
[[nodiscard]] ParamNames bodyFileOptions();

/// Those that name a seismic horizon.
[[nodiscard]] ParamNames bodyHorizonOptions();

/// Gauss-Legendre or the cubature, for spherical prisms.
[[nodiscard]] Parameter quadratureParameter();
/// `quantity`; its choices are in the order of FieldComponent.
[[nodiscard]] Parameter fieldComponentParameter();

/// Whether a contrast is so small that it was probably meant in g/cm³.
[[nodiscard]] inline bool looksLikeGramsPerCc(double density)
{
    return density != 0 && std::abs(density) < 5;
}

} // namespace isogal
