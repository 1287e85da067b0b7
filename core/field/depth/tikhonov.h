#pragma once

#include "core/base/table.h"
#include "core/field/transforms/fourier.h"

namespace isogal {

/// How the regularisation parameter of a continuation was chosen.
struct Criterion {
    enum class Rule { Minimum, Discrepancy, Given };
    struct Trial {
        double alpha;
        double change; ///< the greatest, of the continued field since the trial before
        double misfit; ///< RMS at the surface, mGal
    };

    /// The parameter, its rule and its misfit, in a line.
    [[nodiscard]] QString verdict() const;
    [[nodiscard]] Table table() const;

    std::vector<Trial> trials; ///< with α falling
    double noise = missing;
    double alpha = missing;
    double misfit = missing;
    Rule rule = Rule::Given;
};

/// Continues a grid or a single row downward with Tikhonov's regularisation, by the cosine transform.
class DownwardField {
public:
    /// @param grid     mGal, in metres and with no blanks
    /// @param given    missing at the nodes that were filled, which the criterion passes over; may be empty
    /// @param noise    its RMS error, mGal
    /// @param isGradient  gives the vertical gradient in Eötvös, in place of the field
    /// @param edges  if not given, they are rounded where the field slopes across them by more than its noise
    DownwardField(const Grid& grid, std::span<const double> given, double noise, bool isGradient, Feedback& feedback,
                  std::optional<FourierGrid::Edges> edges = {});

    [[nodiscard]] std::vector<double> at(double depth, double alpha, Feedback& feedback) const;

    /// Scans α, and takes the least interior minimum of the change whose misfit is like the noise. Without one, it
    /// takes the largest α whose misfit is within the noise.
    /// @param given  replaces that choice, unless it is missing
    [[nodiscard]] Criterion choose(double depth, double given, Feedback& feedback) const;

private:
    [[nodiscard]] double misfitOf(double depth, double alpha, Feedback& feedback) const;
    [[nodiscard]] double penaltyOf(double wavenumber) const;

    FourierGrid m_fourier;
    double m_step;
    double m_noise;
    bool m_isGradient;
    std::vector<std::size_t> m_nodes; ///< those with data
};

} // namespace isogal
