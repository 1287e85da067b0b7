#pragma once

#include "core/base/feedback.h"
#include "core/seismic/traces.h"
#include "core/seismic/velocity/moveout.h"

namespace isogal {

// Average velocity from the swings of stacking velocity (Lynn and Claerbout, 1982; Gritsenko). All of it assumes one
// layer whose slowness n changes only along the line, a nearly level reflector and straight rays.

/// The stacking velocity over such a layer, from the straight line fitted to T² against L². Without offsets it is that
/// of a vanishing spread, from Lynn's equation ns² = n² + H² n n″/3. It is missing where its square is not positive.
[[nodiscard]] std::vector<double> stackingVelocitiesOver(const std::vector<double>& positions,
                                                         const std::vector<double>& velocities,
                                                         const std::vector<double>& depths,
                                                         const std::vector<double>& offsets);

/// 2πH/√6: the wavelength at which a ripple of velocity leaves stacking velocity unchanged.
[[nodiscard]] double blindWavelengthAt(double depth);

struct LynnWell {
    double position = 0; ///< m along the line
    double depth = 0;    ///< of the horizon, m
};

struct LynnOptions {
    enum class Recipe {
        Fit,       ///< least squares on the forward model, which allows for the spread's length, noise and wells
        Linearised ///< Gritsenko's, made as level as it can be
    };

    Recipe recipe = Recipe::Fit;
    double velocityError = 10;    ///< of a pick, m/s
    double reliefError = missing; ///< the likely relief, m; if missing, 50 without wells and 500 with them
    std::vector<LynnWell> wells{};
};

/// The lists have a value for each CMP of the horizon, missing in its gaps.
struct LynnSolution {
    std::vector<double> velocities{}; ///< average, m/s
    std::vector<double> depths{};     ///< m
    std::vector<double> predicted{};  ///< stacking velocity, m/s
    double misfit = missing;          ///< RMS of observed less predicted, m/s
    double blindWavelength = missing; ///< m, at the mean depth
};

/// Warns where no well decides the blind wavelength, or the line is shorter. Throws Error if it finds no solution.
[[nodiscard]] LynnSolution solveLynn(const HorizonMoveout& horizon, const LynnOptions& options, Feedback& feedback);

/// Average velocities on the samples of a section of stacking velocities: the linearised solution at each time level.
[[nodiscard]] Traces lynnSectionOf(const Traces& stackingVelocities);

} // namespace isogal
