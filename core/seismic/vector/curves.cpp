#include "core/seismic/vector/curves.h"

#include "core/base/vectortargets.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/seismic/vector/curves.cpp"
#include <hwy/foreach_target.h>
// Compiled anew on each pass that the header above makes over this file.
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace isogal::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

/// Some samples side by side, from one index on.
template<std::size_t Count>
struct Lanes {
    using Tag = hn::CappedTag<float, Count>;
    using V = hn::Vec<Tag>;

    [[nodiscard]] HWY_INLINE V all(double value) const { return hn::Set(Tag(), static_cast<float>(value)); }
    [[nodiscard]] HWY_INLINE V of(std::span<const float> values) const
    {
        return hn::LoadU(Tag(), values.data() + index);
    }
    HWY_INLINE void put(V value, std::span<float> values) const { hn::StoreU(value, Tag(), values.data() + index); }
    HWY_INLINE void add(V value, std::span<float> values) const { put(of(values) + value, values); }

    std::size_t index;
};

template<class Body>
HWY_INLINE void forLanes(std::size_t count, const Body& body)
{
    constexpr std::size_t width = hn::MaxLanes(Lanes<8>::Tag());
    std::size_t k = 0;
    for (; k + width <= count; k += width)
        body(Lanes<8>{k});
    for (; k < count; ++k)
        body(Lanes<1>{k});
}

/// How much later a circular front arrives @p x away, times the velocity. @p bend is its curvature times x.
template<class At, class V>
HWY_INLINE V frontLag(At at, V x, V sine, V bend)
{
    const V sum = sine + sine + bend;
    return x * sum / (at.all(1) + hn::Sqrt(hn::MulAdd(bend, sum, at.all(1))));
}

template<Moveout Kind>
HWY_INLINE void timesOfKind(const Wavefronts& waves, double distance, double offset, std::span<float> out)
{
    forLanes(out.size(), [&](auto at) HWY_ATTR {
        const auto one = at.all(1);
        const auto two = at.all(2);
        const auto t0 = at.of(waves.times);
        const auto velocity = at.of(waves.velocities);
        const auto sine = at.of(waves.sines);
        const auto normal = at.of(waves.normalCurvatures);
        const auto a = at.all(distance);
        const auto h = at.all(offset / 2);
        if constexpr (Kind == Moveout::Mirror) {
            at.put(t0 + two * frontLag(at, a, sine, normal * a) / velocity, out);
        } else if constexpr (Kind == Moveout::Multifocusing) {
            // The focusing parameter is multiplied out, since it is infinite on every CMP's own gather.
            const auto nip = at.of(waves.nipCurvatures);
            const auto source = a - h;
            const auto receiver = a + h;
            const auto shared = normal * (a + source * receiver * nip * sine);
            const auto lag = frontLag(at, source, sine, (shared - h * nip) / (one + receiver * nip * sine)) +
                             frontLag(at, receiver, sine, (shared + h * nip) / (one + source * nip * sine));
            at.put(t0 + lag / velocity, out);
        } else {
            const auto a1 = two * sine / velocity;
            const auto scale = two * t0 * (one - sine * sine) / velocity;
            const auto a2 = scale * normal;
            const auto b2 = scale * at.of(waves.nipCurvatures);
            const auto f = [&](auto x) HWY_ATTR { return (t0 + a1 * x) * (t0 + a1 * x) + a2 * x * x; };
            if constexpr (Kind == Moveout::Crs)
                at.put(hn::Sqrt(f(a) + b2 * h * h), out);
            else
                at.put(hn::Sqrt((f(a) + (two * b2 + a1 * a1 - a2) * h * h + hn::Sqrt(f(a - h) * f(a + h))) / two), out);
        }
    });
}

/// Hands @p take the trace's values at the times, 0 where it is not live, and 1 or 0 for whether it is.
template<bool IsCubic, class Take>
HWY_INLINE void readTrace(const LiveTrace& trace, std::span<const float> times, const Take& take)
{
    const float* const samples = trace.samples.data();
    const double start = trace.time.start;
    const double rate = 1 / trace.time.step;
    const double first = trace.first - 0.01;
    const double last = trace.last + 0.01;
    const int end = trace.time.count - 1;
    forLanes(times.size(), [&, samples, start, rate, first, last, end](auto at) HWY_ATTR {
        const typename decltype(at)::Tag tag;
        const hn::RebindToSigned<decltype(tag)> integers;
        const auto wanted = (at.of(times) - at.all(start)) * at.all(rate);
        const auto isLive = hn::And(wanted > at.all(first), wanted < at.all(last));
        const auto place = hn::IfThenElseZero(isLive, wanted);
        const auto index = hn::Min(hn::ConvertTo(integers, place), hn::Set(integers, end - 1));
        const auto x = place - hn::ConvertTo(tag, index);
        const auto b = hn::GatherIndex(tag, samples, index);
        const auto c = hn::GatherIndex(tag, samples + 1, index);
        auto value = hn::MulAdd(x, c - b, b);
        if constexpr (IsCubic) {
            const auto a = hn::GatherIndex(tag, samples, hn::Max(index - hn::Set(integers, 1), hn::Zero(integers)));
            const auto d = hn::GatherIndex(tag, samples, hn::Min(index + hn::Set(integers, 2), hn::Set(integers, end)));
            const auto rest = at.all(1) - x;
            value = value - at.all(0.5) * x * rest * (rest * (a - b - b + c) + x * (b - c - c + d));
        }
        take(at, hn::IfThenElseZero(isLive, value), hn::IfThenElseZero(isLive, at.all(1)));
    });
}

template<bool IsCubic>
HWY_INLINE void addTrace(const LiveTrace& trace, std::span<const float> times, CurveSums& sums)
{
    readTrace<IsCubic>(trace, times,
                       [values = std::span(sums.values), squares = std::span(sums.squares),
                        folds = std::span(sums.folds)](auto at, auto value, auto fold) HWY_ATTR {
                           at.add(value, values);
                           at.add(value * value, squares);
                           at.add(fold, folds);
                       });
}

} // namespace

void surfaces(Moveout moveout, const Wavefronts& waves, double distance, double offset, std::span<float> out)
{
    switch (moveout) {
    case Moveout::Crs:
        return timesOfKind<Moveout::Crs>(waves, distance, offset, out);
    case Moveout::NonHyperbolicCrs:
        return timesOfKind<Moveout::NonHyperbolicCrs>(waves, distance, offset, out);
    case Moveout::Multifocusing:
        return timesOfKind<Moveout::Multifocusing>(waves, distance, offset, out);
    case Moveout::Mirror:
        return timesOfKind<Moveout::Mirror>(waves, distance, offset, out);
    }
}

void hyperbolas(std::span<const float> times, std::span<const float> velocities, double offset, double stretch,
                std::span<float> out)
{
    forLanes(out.size(), [=](auto at) HWY_ATTR {
        const auto t0 = at.of(times);
        const auto across = at.all(offset) / at.of(velocities);
        const auto time = hn::Sqrt(t0 * t0 + across * across);
        at.put(hn::IfThenElse(time > at.all(stretch) * t0, at.all(missing), time), out);
    });
}

void addTraces(const LiveTrace& trace, std::span<const float> times, bool isCubic, CurveSums& sums)
{
    isCubic ? addTrace<true>(trace, times, sums) : addTrace<false>(trace, times, sums);
}

void sampleTraces(const LiveTrace& trace, std::span<const float> times, std::span<float> out)
{
    readTrace<true>(trace, times, [out](auto at, auto value, auto /*fold*/) HWY_ATTR { at.put(value, out); });
}

void kirchhoff(const KirchhoffTerms& terms, std::span<float> sums)
{
    forLanes(sums.size(), [terms, sums](auto at) HWY_ATTR {
        const auto time = at.of(terms.times);
        const auto cosine = at.of(terms.apexTimes) / time;
        const auto edge =
            hn::Min(at.all(1), (cosine - at.all(terms.leastCosine)) / at.all(terms.fullCosine - terms.leastCosine));
        const auto taper = edge * edge * (at.all(3) - edge - edge);
        const auto weight =
            at.all(terms.width) * taper * cosine * hn::Sqrt(at.all(2 / pi) / time) / at.of(terms.velocities);
        at.add(hn::IfThenElseZero(cosine > at.all(terms.leastCosine), weight * at.of(terms.values)), sums);
    });
}

} // namespace isogal::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace isogal {

HWY_EXPORT(surfaces);
HWY_EXPORT(hyperbolas);
HWY_EXPORT(addTraces);
HWY_EXPORT(sampleTraces);
HWY_EXPORT(kirchhoff);

void surfaceTimes(Moveout moveout, const Wavefronts& waves, double distance, double offset, std::span<float> out)
{
    HWY_DYNAMIC_DISPATCH(surfaces)(moveout, waves, distance, offset, out);
}

void hyperbolaTimes(std::span<const float> times, std::span<const float> velocities, double offset, double stretch,
                    std::span<float> out)
{
    HWY_DYNAMIC_DISPATCH(hyperbolas)(times, velocities, offset, stretch, out);
}

void addAlong(const LiveTrace& trace, std::span<const float> times, CurveSums& sums)
{
    if (!trace.isDead())
        HWY_DYNAMIC_DISPATCH(addTraces)(trace, times, false, sums);
}

void addSmoothlyAlong(const LiveTrace& trace, std::span<const float> times, CurveSums& sums)
{
    if (!trace.isDead())
        HWY_DYNAMIC_DISPATCH(addTraces)(trace, times, true, sums);
}

void sampleAlong(const LiveTrace& trace, std::span<const float> times, std::span<float> out)
{
    if (trace.isDead())
        std::fill(out.begin(), out.end(), 0.0F);
    else
        HWY_DYNAMIC_DISPATCH(sampleTraces)(trace, times, out);
}

void addKirchhoff(const KirchhoffTerms& terms, std::span<float> sums)
{
    HWY_DYNAMIC_DISPATCH(kirchhoff)(terms, sums);
}

} // namespace isogal
#endif
