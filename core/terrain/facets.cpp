#include "core/terrain/facets.h"

#include <bit>

namespace isogal {
namespace {

/// A quad as centre + p·along + q·across + p·q·skew.
struct Bilinear {
    Point centre;
    Point along;
    Point across;
    Point skew;

    explicit Bilinear(const Quad& quad)
        : centre(middleOf(quad)), along(mix(quad, {-1, 1, 1, -1})), across(mix(quad, {-1, -1, 1, 1})),
          skew(mix(quad, {1, -1, 1, -1}))
    {
    }

    static Point mix(const Quad& quad, const std::array<double, 4>& signs)
    {
        Point sum{0, 0};
        for (std::size_t k = 0; k < quad.size(); ++k)
            sum = {sum.x + signs[k] * quad[k].x / 4, sum.y + signs[k] * quad[k].y / 4};
        return sum;
    }
};

Facet facetOf(Point centre, Point along, Point across, Point skew, const Slope& slope)
{
    const auto narrow = [](auto... values) { return Facet{{static_cast<float>(values)...}}; };
    return narrow(centre.x, centre.y, along.x, along.y, across.x, across.y, skew.x, skew.y, slope.base, slope.east,
                  slope.north, slope.twist);
}

using Four = std::array<float, 4>;

/// A way to cut a facet in four: the parts' centres in p and q, and their shares of its two sides.
struct Cut {
    Four p;
    Four q;
    float alongShare;
    float acrossShare;
};

constexpr Four strips{-0.75F, -0.25F, 0.25F, 0.75F};
constexpr std::array<Cut, 3> cuts{{{strips, {}, 0.25F, 1},
                                   {{}, strips, 1, 0.25F},
                                   {{-0.5F, 0.5F, -0.5F, 0.5F}, {-0.5F, -0.5F, 0.5F, 0.5F}, 0.5F, 0.5F}}};

} // namespace

std::array<std::pair<Point, double>, groupSize> rulePointsOf(const Quad& quad)
{
    const Bilinear map(quad);
    std::array<std::pair<Point, double>, groupSize> points;
    for (int k = 0; k < groupSize; ++k) {
        const double p = SquareRule::p[k];
        const double q = SquareRule::q[k];
        const Point along{map.along.x + q * map.skew.x, map.along.y + q * map.skew.y};
        const Point across{map.across.x + p * map.skew.x, map.across.y + p * map.skew.y};
        points[k] = {{map.centre.x + p * along.x + q * map.across.x, map.centre.y + p * along.y + q * map.across.y},
                     SquareRule::weight[k] * std::abs(along.x * across.y - along.y * across.x)};
    }
    return points;
}

void FacetQueue::add(const Quad& quad, const Slope& slope)
{
    const Bilinear map(quad);
    push(facetOf(map.centre, map.along, map.across, map.skew, slope));
}

void FacetQueue::addSquare(Point middle, double side, const Slope& slope)
{
    push(facetOf(middle, {side / 2, 0}, {0, side / 2}, {0, 0}, slope));
}

inline std::pair<FacetGroup&, std::size_t> FacetQueue::reserve(std::size_t lanes)
{
    if (m_count / groupSize == m_waiting.size())
        m_waiting.emplace_back();
    FacetGroup& group = m_waiting[m_count / groupSize];
    const std::size_t first = m_count % groupSize;
    m_count += lanes;
    group.mask = (1U << (first + lanes)) - 1;
    return {group, first};
}

inline void FacetQueue::push(const Facet& facet)
{
    const auto place = reserve(1);
    const auto store = [&]<std::size_t... Term>(std::index_sequence<Term...>)
    {
        ((place.first.terms[Term][place.second] = facet.terms[Term]), ...);
    };
    store(std::make_index_sequence<Facet::TermCount>());
}

void FacetQueue::pushQuarters(const FacetGroup& whole, int lane)
{
    const Cut& cut = cuts[(whole.splitsAlong >> lane & 1) + 2 * (whole.splitsAcross >> lane & 1) - 1];
    const auto place = reserve(4);
    const auto store = [&place](int term, const auto& valueOf) {
        Four values{};
        for (std::size_t k = 0; k < values.size(); ++k)
            values[k] = valueOf(k);
        std::ranges::copy(values, &place.first.terms[term][place.second]);
    };
    for (int axis = 0; axis < 2; ++axis) {
        const float centre = whole.terms[Facet::CentreU + axis][lane];
        const float along = whole.terms[Facet::AlongU + axis][lane];
        const float across = whole.terms[Facet::AcrossU + axis][lane];
        const float skew = whole.terms[Facet::SkewU + axis][lane];
        store(Facet::CentreU + axis,
              [&](std::size_t k) { return centre + cut.p[k] * (along + cut.q[k] * skew) + cut.q[k] * across; });
        store(Facet::AlongU + axis, [&](std::size_t k) { return cut.alongShare * (along + cut.q[k] * skew); });
        store(Facet::AcrossU + axis, [&](std::size_t k) { return cut.acrossShare * (across + cut.p[k] * skew); });
        store(Facet::SkewU + axis, [&](std::size_t) { return skew / 4; });
    }
    for (int term = Facet::Rise; term < Facet::TermCount; ++term)
        store(term, [value = whole.terms[term][lane]](std::size_t) { return value; });
}

void FacetQueue::sum(const Chart& chart, const Probe& probe, Sums& sums)
{
    while (m_count > 0) {
        m_current.swap(m_waiting);
        const std::span groups(m_current.data(), (std::exchange(m_count, 0) + groupSize - 1) / groupSize);
        sumFacets(groups, chart, probe, sums);
        for (const FacetGroup& group : groups) {
            for (std::uint32_t open = group.mask; open != 0; open &= open - 1)
                pushQuarters(group, std::countr_zero(open));
        }
    }
}

} // namespace isogal
