#include "core/seismic/velocity/timefield.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/seismic/spline.h"

namespace isogal {

namespace {

/// Shoots normal rays up from the deepest interface, and carries the second derivatives of time along by Fermat's
/// principle. By the NIP theorem, T_LL is half that of the wave from a point on the reflector.
class RayShooter {
public:
    explicit RayShooter(std::span<const RayLayer> layers) : m_layers(layers), m_interfaces{{{0}, {0}}}
    {
        for (const RayLayer& layer : layers) {
            std::vector<double> distances;
            std::vector<double> depths;
            for (const Point point : layer.base) {
                if (!distances.empty() && point.x <= distances.back())
                    throw Error("distances-not-rising",
                                Text::tr("The distances of layer %1 must rise, and %2 m follows %3 m.")
                                    .arg(formatInteger(m_interfaces.size()), compact(point.x, 2),
                                         compact(distances.back(), 2)));
                distances.push_back(point.x);
                depths.push_back(point.y);
            }
            m_interfaces.emplace_back(distances, depths);
        }
    }

    [[nodiscard]] double depthOf(std::size_t index, double x) const { return m_interfaces[index].at(x).value; }

    /// Its count is 0 if the ray does not reach the surface.
    [[nodiscard]] NormalRay from(double x) const
    {
        NormalRay ray{.time = 0, .reflection = {x, depthOf(m_layers.size(), x)}};
        double alongSlope = 0; // dτ/dx on the interface
        double nip = HUGE_VAL; // d²τ/dx² there, of the two waves
        double normal = 0;
        for (std::size_t layer = m_layers.size(); layer-- > 0;) {
            const double velocity = m_layers[layer].velocity;
            const NaturalSpline::Value below = m_interfaces[layer + 1].at(x);
            const double stretch = std::hypot(1, below.slope);
            const double sine = alongSlope * velocity / stretch;
            const double cosine = std::sqrt(1 - square(sine));
            const Point unit{(sine + cosine * below.slope) / stretch, (sine * below.slope - cosine) / stretch};
            const double length = reach(layer, {x, below.value}, unit);
            if (!(length > 0))
                return {};
            x += length * unit.x;
            const NaturalSpline::Value above = m_interfaces[layer].at(x);
            const double acrossBelow = unit.x * below.slope - unit.y;
            const double acrossAbove = unit.x * above.slope - unit.y;
            const double t11 = (square(acrossBelow) / length - unit.y * below.curvature) / velocity;
            const double t22 = (square(acrossAbove) / length + unit.y * above.curvature) / velocity;
            const double t12 = acrossBelow * acrossAbove / (length * velocity);
            nip = t22 - square(t12) / (nip + t11);
            normal = t22 - square(t12) / (normal + t11);
            alongSlope = (unit.x + unit.y * above.slope) / velocity;
            ray.time += 2 * length / velocity;
        }
        return {x, 1, ray.time, 2 * alongSlope, 2 * normal, nip / 2, ray.reflection};
    }

private:
    /// How far the ray runs to the interface; missing if it never does.
    [[nodiscard]] double reach(std::size_t index, Point start, Point unit) const
    {
        double length = 0;
        for (int step = 0; step < 50; ++step) {
            const NaturalSpline::Value there = m_interfaces[index].at(start.x + length * unit.x);
            const double gap = start.y + length * unit.y - there.value;
            if (std::abs(gap) < 1e-8)
                return length;
            length -= gap / (unit.y - there.slope * unit.x);
        }
        return missing;
    }

    std::span<const RayLayer> m_layers;
    std::vector<NaturalSpline> m_interfaces;
};

} // namespace

double NormalRay::timeAt(double midpoint, double offset) const
{
    const double away = midpoint - position;
    return std::sqrt(square(time + tX * away) + time * (tXX * square(away) + tLL * square(offset)));
}

std::vector<NormalRay> normalRaysOf(std::span<const RayLayer> layers, std::span<const double> positions,
                                    Feedback& feedback)
{
    constexpr int fanSize = 4000;
    const RayShooter shooter(layers);
    Extent all;
    for (const double position : positions) {
        for (std::size_t k = 1; k <= layers.size(); ++k) {
            if (shooter.depthOf(k, position) <= shooter.depthOf(k - 1, position))
                throw Error("invalid-layering", Text::tr("At %1 m, the base of layer %2 is not below its top.")
                                                    .arg(compact(position, 1), formatInteger(k)));
        }
        all.include(Point{position, shooter.depthOf(layers.size(), position)});
    }
    std::vector<std::pair<double, NormalRay>> fan;
    for (int k = 0; k <= fanSize && !positions.empty(); ++k) {
        const double x = std::lerp(all.west - 2 * all.north, all.east + 2 * all.north, 1.0 * k / fanSize);
        fan.emplace_back(x, shooter.from(x));
    }
    std::vector<NormalRay> rays;
    for (const double position : positions) {
        feedback.throwIfCancelled();
        NormalRay best{position};
        int count = 0;
        for (int k = 0; k < fanSize; ++k) {
            const bool isLeft = fan[k].second.position < position;
            if (fan[k].second.count == 0 || fan[k + 1].second.count == 0 ||
                isLeft == (fan[k + 1].second.position < position))
                continue;
            std::array ends{fan[k].first, fan[k + 1].first};
            NormalRay ray;
            for (int step = 0; step < 36; ++step) {
                const double middle = (ends[0] + ends[1]) / 2;
                ray = shooter.from(middle);
                ends[(ray.position < position) == isLeft ? 0 : 1] = middle;
            }
            if (ray.count > 0 && std::abs(ray.position - position) < 0.01 && (++count == 1 || ray.time < best.time))
                best = ray;
        }
        std::tie(best.position, best.count) = std::pair(position, count);
        rays.push_back(best);
    }
    return rays;
}

} // namespace isogal
