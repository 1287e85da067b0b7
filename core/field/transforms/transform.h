#pragma once

#include "core/base/feedback.h"
#include "core/base/grid.h"
#include "core/base/parameter.h"
#include "core/base/table.h"
#include "core/base/unit.h"
#include "core/field/depth/tikhonov.h"

namespace isogal {

/// What to make of a grid of gravity in mGal. x is east, y north and z down.
struct Transform {
    enum class Kind {
        Up,
        Residual,
        Ratio,
        Smooth,
        Dx,
        Dy,
        Dz,
        Dzz,
        Gradient,
        Total,
        Tilt,
        Down,
        DownDz,
        Trend,
        Detrend,
        Add,
        Subtract,
        Multiply,
        Divide
    };

    /// `op`, then what the operations need.
    [[nodiscard]] static Parameters parameters();
    /// From checked arguments. Throws UsageError if the operation lacks its height.
    [[nodiscard]] static Transform from(const Arguments& arguments);

    [[nodiscard]] bool needsHeight() const { return kind <= Kind::Ratio || isDownward(); }
    [[nodiscard]] bool isDownward() const { return kind == Kind::Down || kind == Kind::DownDz; }
    [[nodiscard]] bool isArithmetic() const { return kind >= Kind::Add; }
    /// Whether its values lie around 0.
    [[nodiscard]] bool isSigned() const;
    [[nodiscard]] QString title() const;
    [[nodiscard]] Unit unit(const Unit& ofInput) const;

    Kind kind = Kind::Up;
    double height = missing; ///< m; derivatives are taken at it too, if it is known
    double alpha = missing;  ///< of smoothing or downward continuation; chosen if missing
    int degree = 1;
    bool usesStencil = false;
    double sd = missing; ///< of the grid, for the stencil's error budget and for downward continuation
    bool removesTrend = true;
};

struct Transformed {
    Grid grid;
    QString report; ///< what was chosen, and the errors to expect; may be empty
    std::optional<Criterion> criterion{};
};

/// The result has the grid's own nodes and blanks. A grid that is not in true metres is projected for the work, and the
/// result sampled back. Throws Error if the grid is all blank or too small.
[[nodiscard]] Transformed transform(Grid grid, const Transform& what, Feedback& feedback);

/// Node by node, with a second grid sampled at the first one's nodes where they differ. Blank where it divides by 0.
[[nodiscard]] Grid combine(Grid grid, Transform::Kind arithmetic, const Grid& other, Feedback& feedback);
[[nodiscard]] Grid combine(Grid grid, Transform::Kind arithmetic, double number);

/// A wavenumber in radians a metre, and the mean square of the Fourier transform there in (mGal m²)².
using SpectralPower = Point;

[[nodiscard]] std::vector<SpectralPower> radialSpectrum(Grid grid, Feedback& feedback);
/// With the depth of the point sources that would give each part its slope.
[[nodiscard]] Table spectrumTable(const std::vector<SpectralPower>& spectrum);

} // namespace isogal
