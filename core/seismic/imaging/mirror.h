#pragma once

#include "core/seismic/vector/curves.h"

namespace isogal {

/// The curves that are tried at each sample. A curve's shape is g = K V t0/2: 0 for a plane, 1 for a diffractor and
/// negative for a syncline.
struct MirrorScan {
    double aperture = 500;      ///< m, in full
    double angleLimit = 30;     ///< degrees either way
    double angleStep = missing; ///< degrees; if missing, what moves the aperture's edge by a quarter period
    double leastShape = -0.5;
    double greatestShape = 1;
    double shapeStep = 0.25;
    double window = 0.04;    ///< of semblance, s, in full
    bool isWeighted = false; ///< the output is multiplied by min(1, semblance/0.2)
    double blend = 0;        ///< the input's share of the output, 0 to 1
};

/// Finds the circular reflector that fits best at each sample of a trace (Gritsenko).
class MirrorSearch {
public:
    struct Neighbour {
        LiveTrace trace;
        double distance; ///< m
    };

    /// All are 0 in the trace's mutes.
    struct Found {
        std::vector<float> filtered;
        std::vector<float> semblance;
        Wavefronts waves;
    };

    /// The step of the angles follows from the data's dominant frequency and the least velocity. Throws UsageError for
    /// a scan that is empty or vast.
    MirrorSearch(const MirrorScan& scan, const Traces& data, const Traces& velocities);

    /// @param neighbours  the trace itself among them
    [[nodiscard]] Found at(const LiveTrace& own, std::span<const Neighbour> neighbours,
                           std::vector<float> velocities) const;

    [[nodiscard]] double sineStep() const { return m_sineStep; }

private:
    MirrorScan m_scan;
    double m_sineStep = 0;
    std::vector<float> m_sines;
    std::vector<float> m_shapes;
};

/// All are on the input's samples.
struct MirrorSections {
    Traces filtered{};
    Traces angles{};     ///< degrees, positive where time rises along the line
    Traces curvatures{}; ///< K, 1/km
    Traces semblance{};
};

/// The mean along the best circular reflector at each sample of an unmigrated section. It erases small features and
/// gives noise a false continuity. Throws Error if the aperture holds fewer than three traces.
/// @param velocities  a rough one serves, since it only scales the angles and shapes
[[nodiscard]] MirrorSections applySphericalMirror(const Traces& section, const Traces& velocities,
                                                  const MirrorScan& scan, Feedback& feedback);

/// Takes a gather's index, the gather as it was read, and the same traces filtered.
using FilteredGatherSink = std::function<void(std::size_t index, const Traces& input, const Traces& filtered)>;

/// Kinematic filtering: the spherical mirror on each common-offset section. Offsets count as one if they differ by no
/// more than half the step between CMPs. Every gather goes to @p sink, in order and on the calling thread.
void filterKinematically(const Gathers& gathers, const Traces& velocities, const MirrorScan& scan,
                         const FilteredGatherSink& sink, Feedback& feedback);

} // namespace isogal
