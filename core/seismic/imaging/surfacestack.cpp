#include "core/seismic/imaging/surfacestack.h"

#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/seismic/velocity/stack.h"

namespace isogal {

namespace {

/// The traces of one aperture, summed along surfaces.
class Supergather {
public:
    Supergather(const Gathers& gathers, const GatherWindow& window, std::size_t cmp,
                std::vector<float> stackingVelocities, const SurfaceStackOptions& options)
        : m_axis(gathers.time), m_options(options), m_velocities(std::move(stackingVelocities))
    {
        const double midpoint = gathers.midpoints[cmp];
        for (auto [other, end] = positionsWithin(gathers.midpoints, midpoint, options.scan.aperture / 2); other < end;
             ++other) {
            const Traces& gather = window[other];
            for (std::size_t k = 0; k < gather.size(); ++k)
                m_members.push_back({{gather[k], m_axis},
                                     gathers.midpoints[other] - midpoint,
                                     gather.positions[k],
                                     firstUnmuted(gather.positions[k])});
        }
    }

    [[nodiscard]] CurveSums along(const Wavefronts& waves, bool isFinal) const
    {
        CurveSums sums(m_axis.count);
        std::vector<float> times(m_axis.count);
        for (const Member& member : m_members) {
            surfaceTimes(m_options.surface, waves, member.distance, member.offset, times);
            std::fill_n(times.begin(), member.firstUnmuted, static_cast<float>(missing));
            (isFinal ? addSmoothlyAlong : addAlong)(member.trace, times, sums);
        }
        return sums;
    }

    [[nodiscard]] std::vector<float> semblanceOf(const Wavefronts& waves) const
    {
        std::vector<float> semblance(m_axis.count);
        along(waves, false).semblance(halfWindowOf(m_options.scan.window, m_axis), 3, semblance);
        return semblance;
    }

private:
    struct Member {
        LiveTrace trace;
        double distance;
        double offset;
        int firstUnmuted;
    };

    [[nodiscard]] int firstUnmuted(double offset) const
    {
        const double reach = std::sqrt(square(m_options.stretch) - 1);
        int first = 0;
        while (first < m_axis.count && std::abs(offset) > reach * m_velocities[first] * m_axis.at(first))
            ++first;
        return first;
    }

    TimeAxis m_axis;
    const SurfaceStackOptions& m_options;
    std::vector<float> m_velocities;
    std::vector<Member> m_members;
};

/// Moves one attribute at a time, both ways and then by half as much, and keeps at each sample what fits better.
void refineWavefronts(Wavefronts& waves, const Supergather& data, double sineStep, double shapeStep)
{
    constexpr double nipStep = 0.04; // 2 % of stacking velocity
    std::vector<float> best = data.semblanceOf(waves);
    for (const double scale : {1.0, 0.5, 0.25}) {
        for (const auto attribute : {&Wavefronts::sines, &Wavefronts::normalCurvatures, &Wavefronts::nipCurvatures}) {
            const Wavefronts start = waves;
            for (const double sign : {-scale, scale}) {
                Wavefronts trial = start;
                for (std::size_t k = 0; k < best.size(); ++k) {
                    const double step = attribute == &Wavefronts::sines
                                            ? sineStep / 2
                                            : start.nipCurvatures[k] *
                                                  (attribute == &Wavefronts::nipCurvatures ? nipStep : shapeStep / 2);
                    (trial.*attribute)[k] += static_cast<float>(sign * step);
                }
                const std::vector<float> semblance = data.semblanceOf(trial);
                for (std::size_t k = 0; k < best.size(); ++k) {
                    if (semblance[k] > best[k])
                        std::tie(best[k], (waves.*attribute)[k]) = std::pair(semblance[k], (trial.*attribute)[k]);
                }
            }
        }
    }
}

} // namespace

SurfaceStack stackAlongSurfaces(const Gathers& gathers, const Traces& velocities, const SurfaceStackOptions& options,
                                Feedback& feedback)
{
    constexpr std::size_t batch = 8;
    const TimeAxis& axis = gathers.time;
    const Traces plain = stackGathers(gathers, velocities, options.stretch, feedback);
    const Traces nearSurface = uniformVelocity(options.velocity);
    const double sineStep = MirrorSearch(options.scan, plain, nearSurface).sineStep();
    MirrorSections start = applySphericalMirror(plain, nearSurface, options.scan, feedback);
    SurfaceStack result{std::move(start.filtered), std::move(start.semblance), std::move(start.angles), plain,
                        std::move(start.curvatures)};
    GatherWindow window(gathers, options.scan.aperture / 2);
    const auto stackOne = [&](std::size_t cmp) {
        const std::vector<float> stacking = velocitiesOn(velocities, gathers.midpoints[cmp], axis);
        Wavefronts waves{timesOf(axis), velocitiesOn(nearSurface, 0, axis)};
        for (int k = 0; k < axis.count; ++k) {
            const double angle = result.angles[cmp][k] * radiansPerDegree;
            waves.sines.push_back(static_cast<float>(std::sin(angle)));
            waves.normalCurvatures.push_back(result.normalCurvatures[cmp][k] / 1000);
            waves.nipCurvatures.push_back(static_cast<float>(
                2 * options.velocity / (std::max(axis.at(k), axis.step) * square(stacking[k] * std::cos(angle)))));
        }
        const Supergather data(gathers, window, cmp, stacking, options);
        refineWavefronts(waves, data, sineStep, options.scan.shapeStep);
        const CurveSums sums = data.along(waves, true);
        sums.semblance(halfWindowOf(options.scan.window, axis), 3, result.semblance[cmp]);
        for (int k = 0; k < axis.count; ++k) {
            const float perKilometre = sums.folds[k] > 0 ? 1000 : 0;
            result.stack[cmp][k] = sums.mean(k);
            result.angles[cmp][k] =
                static_cast<float>(std::asin(std::clamp(waves.sines[k], -1.0F, 1.0F)) / radiansPerDegree);
            result.nipCurvatures[cmp][k] = perKilometre * waves.nipCurvatures[k];
            result.normalCurvatures[cmp][k] = perKilometre * waves.normalCurvatures[k];
        }
    };
    feedback.begin(Text::tr("Stacking along surfaces"));
    for (std::size_t first = 0; first < plain.size(); first += batch) {
        const std::size_t end = std::min(first + batch, plain.size());
        window.cover(first, end);
        parallelFor(end - first, [&](std::size_t k) { stackOne(first + k); });
        feedback.advance(static_cast<double>(end) / static_cast<double>(plain.size()));
    }
    return result;
}

} // namespace isogal
