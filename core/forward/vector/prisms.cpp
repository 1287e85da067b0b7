#include "core/forward/prisms.h"

#include "core/base/vectortargets.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/forward/vector/prisms.cpp"
#include <hwy/foreach_target.h>
// Compiled anew on each pass that the header above makes over this file.
#include <hwy/highway.h>
// This needs the instruction set that the header above has chosen.
#include <hwy/contrib/math/math-inl.h>

HWY_BEFORE_NAMESPACE();
namespace isogal::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
constexpr hn::CappedTag<double, PrismSet::lanes> tag;
using V = hn::Vec<decltype(tag)>;

HWY_INLINE V all(double value)
{
    return hn::Set(tag, value);
}

/// Two opposite faces, mirrored if need be so that the second is the farther and lies on the positive side.
struct Faces {
    V near;
    V far;

    HWY_INLINE Faces(V low, V high)
        : near(hn::IfThenElse(low + high < all(0), hn::Neg(high), low)), far(hn::Max(hn::Neg(low), high))
    {
    }
};

/// The distances to the corners of a level face. The first letter is for x and the second for y: near or far.
struct Ranges {
    V depth; ///< its size, kept above 0 so that no product vanishes
    V nn;
    V nf;
    V fn;
    V ff;

    HWY_INLINE Ranges(const Faces& x, const Faces& y, V z) : depth(hn::Abs(z) + all(1e-20))
    {
        const V toNear = hn::MulAdd(x.near, x.near, depth * depth);
        const V toFar = hn::MulAdd(x.far, x.far, depth * depth);
        nn = hn::Sqrt(hn::MulAdd(y.near, y.near, toNear));
        nf = hn::Sqrt(hn::MulAdd(y.far, y.far, toNear));
        fn = hn::Sqrt(hn::MulAdd(y.near, y.near, toFar));
        ff = hn::Sqrt(hn::MulAdd(y.far, y.far, toFar));
    }
};

/// The four arctangents of a face are the argument of one product of complex numbers.
HWY_INLINE V solidAngle(const Faces& x, const Faces& y, const Ranges& r)
{
    const V aRe = r.depth * r.ff * (r.depth * r.fn) + x.far * y.far * (x.far * y.near);
    const V aIm = r.depth * x.far * (y.far * r.fn - y.near * r.ff);
    const V bRe = r.depth * r.nn * (r.depth * r.nf) + x.near * y.near * (x.near * y.far);
    const V bIm = r.depth * x.near * (y.near * r.nf - y.far * r.nn);
    const V re = aRe * bRe - aIm * bIm;
    const V im = aRe * bIm + aIm * bRe;
    const V angle = hn::Atan(tag, im / hn::IfThenElse(re == all(0), all(1e-300), re));
    // Only from over the face does it fill more than half a turn.
    const auto isAround = hn::And(hn::And(x.near < all(0), y.near < all(0)), im < all(0));
    return angle + hn::IfThenElse(re < all(0), all(pi), hn::IfThenElseZero(isAround, all(2 * pi)));
}

/// The four logarithms that one upright face shares, as one. Where y + r would cancel, (x² + z²)/(r − y) stands for it.
HWY_INLINE V faceTerm(V x, const Faces& y, V topDepth, V topNear, V topFar, V baseDepth, V baseNear, V baseFar)
{
    const auto straddles = y.near < all(0);
    const V top = hn::Abs(y.near) + topNear;
    const V base = hn::Abs(y.near) + baseNear;
    const V above = hn::IfThenElse(straddles, hn::MulAdd(x, x, baseDepth * baseDepth) * top, base);
    const V below = hn::IfThenElse(straddles, hn::MulAdd(x, x, topDepth * topDepth) * base, top);
    return x * hn::Log(tag, (y.far + topFar) * above / ((y.far + baseFar) * below));
}

template<FieldComponent What>
HWY_INLINE double sumOver(std::span<const PrismSet::Group> groups, const Vector3& place)
{
    V sum = all(0);
    for (const PrismSet::Group& group : groups) {
        for (std::size_t k = 0; k < PrismSet::lanes; k += hn::MaxLanes(tag)) {
            const auto get = [k](const std::array<double, PrismSet::lanes>& values)
                                 HWY_ATTR { return hn::LoadU(tag, values.data() + k); };
            const Faces x(get(group.west) - all(place.x), get(group.east) - all(place.x));
            const Faces y(get(group.south) - all(place.y), get(group.north) - all(place.y));
            const V toTop = all(place.z) - get(group.top);
            const V toBase = all(place.z) - get(group.bottom);
            const Ranges t(x, y, toTop);
            const Ranges b(x, y, toBase);
            const V topAngle = solidAngle(x, y, t);
            const V baseAngle = solidAngle(x, y, b);
            V effect;
            if constexpr (What == FieldComponent::Gradient) {
                effect = hn::IfThenElse(toTop < all(0), hn::Neg(topAngle), topAngle) -
                         hn::IfThenElse(toBase > all(0), baseAngle, hn::Neg(baseAngle));
            } else {
                effect = b.depth * baseAngle - t.depth * topAngle +
                         (faceTerm(x.far, y, t.depth, t.fn, t.ff, b.depth, b.fn, b.ff) -
                          faceTerm(x.near, y, t.depth, t.nn, t.nf, b.depth, b.nn, b.nf)) +
                         (faceTerm(y.far, x, t.depth, t.nf, t.ff, b.depth, b.nf, b.ff) -
                          faceTerm(y.near, x, t.depth, t.nn, t.fn, b.depth, b.nn, b.fn));
            }
            sum = hn::MulAdd(effect, get(group.density), sum);
        }
    }
    return hn::GetLane(hn::SumOfLanes(tag, sum));
}

} // namespace

double prisms(std::span<const PrismSet::Group> groups, const Vector3& place, FieldComponent component)
{
    return component == FieldComponent::Gravity ? sumOver<FieldComponent::Gravity>(groups, place)
                                                : sumOver<FieldComponent::Gradient>(groups, place);
}

} // namespace isogal::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace isogal {

HWY_EXPORT(prisms);

void PrismSet::add(const Prism& prism)
{
    if (prism.top == prism.bottom || !(prism.plan.width() > 0 && prism.plan.height() > 0))
        return;
    const std::size_t first = m_count++ % lanes;
    if (first == 0)
        m_groups.emplace_back();
    // The lanes after it hold weightless copies, so that all are sound.
    Group& group = m_groups.back();
    for (std::size_t k = first; k < lanes; ++k) {
        group.west[k] = prism.plan.west;
        group.east[k] = prism.plan.east;
        group.south[k] = prism.plan.south;
        group.north[k] = prism.plan.north;
        group.bottom[k] = std::min(prism.bottom, prism.top);
        group.top[k] = std::max(prism.bottom, prism.top);
        group.density[k] = k > first ? 0 : prism.top > prism.bottom ? prism.density : -prism.density;
    }
}

double PrismSet::effectAt(const Vector3& place, FieldComponent component) const
{
    return unitFactorOf(component) * HWY_DYNAMIC_DISPATCH(prisms)(m_groups, place, component);
}

} // namespace isogal
#endif
