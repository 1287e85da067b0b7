#include "core/field/vector/kernels.h"

#include "core/base/vectortargets.h"

#include <algorithm>
#include <array>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/field/vector/kernels.cpp"
#include <hwy/foreach_target.h>
// Compiled anew on each pass that the header above makes over this file.
#include <hwy/highway.h>
// This needs the instruction set that the header above has chosen.
#include <hwy/contrib/math/math-inl.h>

HWY_BEFORE_NAMESPACE();
namespace isogal::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

constexpr hn::CappedTag<double, massLanes> tag;
constexpr std::size_t lanes = hn::MaxLanes(tag);
using V = hn::Vec<decltype(tag)>;

HWY_INLINE V all(double value)
{
    return hn::Set(tag, value);
}

HWY_INLINE void raiseLanes(double* values, double exponent)
{
    hn::StoreU(hn::Exp(tag, all(exponent) * hn::Log(tag, hn::LoadU(tag, values))), tag, values);
}

template<std::size_t Count>
HWY_INLINE std::size_t addProducts(std::span<const LinePair> pairs, std::span<double> sums)
{
    std::array<LinePair, Count> own{};
    std::copy_n(pairs.begin(), Count, own.begin());
    for (std::size_t k = 0; k < sums.size(); k += lanes) {
        V sum = hn::LoadU(tag, &sums[k]);
        HWY_UNROLL(5)
        for (const LinePair& pair : own)
            sum = hn::MulAdd(hn::LoadU(tag, pair.first + k), hn::LoadU(tag, pair.second + k), sum);
        hn::StoreU(sum, tag, &sums[k]);
    }
    return Count;
}

template<Measure::Order Order>
HWY_INLINE double effectAt(const Measure& measure, const MassArrays& masses, const Vector3& place)
{
    const Vector3 against = measure.against + measure.curvature * place;
    V sum = all(0);
    for (std::size_t k = 0; k < masses.count; k += lanes) {
        const V x = all(place.x) - hn::LoadU(tag, masses.x + k);
        const V y = all(place.y) - hn::LoadU(tag, masses.y + k);
        const V z = all(place.z) - hn::LoadU(tag, masses.z + k);
        const auto onto = [&](const Vector3& direction) HWY_ATTR {
            return hn::MulAdd(all(direction.x), x, hn::MulAdd(all(direction.y), y, all(direction.z) * z));
        };
        const V squared = hn::MulAdd(x, x, hn::MulAdd(y, y, z * z));
        const V range = hn::Sqrt(squared);
        V effect;
        if constexpr (Order == Measure::Order::Potential)
            effect = all(1) / range;
        else if constexpr (Order == Measure::Order::Attraction)
            effect = onto(against) / (squared * range);
        else if constexpr (Order == Measure::Order::Gradient)
            effect = (all(dot(against, measure.along)) * squared - all(3) * onto(against) * onto(measure.along)) /
                     (squared * squared * range);
        else
            effect = z * (all(15) * z * z - all(9) * squared) / (squared * squared * squared * range);
        sum = hn::MulAdd(hn::IfThenElseZero(squared > all(0), effect), hn::LoadU(tag, masses.strength + k), sum);
    }
    return hn::GetLane(hn::SumOfLanes(tag, sum));
}

} // namespace

void products(std::span<const LinePair> pairs, std::span<double> sums)
{
    const std::size_t whole = sums.size() / lanes * lanes;
    std::ranges::fill(sums, 0);
    // A few lines at a time, since the processor cannot fetch ahead on dozens.
    for (std::size_t first = 0; first < pairs.size();) {
        const std::span<const LinePair> rest = pairs.subspan(first);
        first += rest.size() >= 5 ? addProducts<5>(rest, sums.first(whole)) : addProducts<1>(rest, sums.first(whole));
    }
    for (std::size_t k = whole; k < sums.size(); ++k) {
        for (const LinePair& pair : pairs)
            sums[k] += pair.first[k] * pair.second[k];
    }
}

void powers(std::span<double> values, double exponent)
{
    const std::size_t whole = values.size() / lanes * lanes;
    for (std::size_t k = 0; k < whole; k += lanes)
        raiseLanes(&values[k], exponent);
    std::array<double, massLanes> rest{1, 1, 1, 1};
    std::ranges::copy(values.subspan(whole), rest.begin());
    raiseLanes(rest.data(), exponent);
    std::copy_n(rest.begin(), values.size() - whole, values.subspan(whole).begin());
}

void effects(const Measure& measure, const MassArrays& masses, std::span<const Vector3> places, double* sums)
{
    using enum Measure::Order;
    for (const Vector3& place : places) {
        *sums++ += measure.order == Attraction  ? effectAt<Attraction>(measure, masses, place)
                   : measure.order == Gradient  ? effectAt<Gradient>(measure, masses, place)
                   : measure.order == Potential ? effectAt<Potential>(measure, masses, place)
                                                : effectAt<SecondVertical>(measure, masses, place);
    }
}

} // namespace isogal::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace isogal {

HWY_EXPORT(powers);
HWY_EXPORT(effects);
HWY_EXPORT(products);

void sumProducts(std::span<const LinePair> pairs, std::span<double> sums)
{
    HWY_DYNAMIC_DISPATCH(products)(pairs, sums);
}

void raiseAll(std::span<double> values, double exponent)
{
    HWY_DYNAMIC_DISPATCH(powers)(values, exponent);
}

void addEffects(const Measure& measure, const MassArrays& masses, std::span<const Vector3> places, double* sums)
{
    HWY_DYNAMIC_DISPATCH(effects)(measure, masses, places, sums);
}

} // namespace isogal
#endif
