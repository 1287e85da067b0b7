#include "core/field/sources/effectsum.h"

#include "core/base/parallel.h"
#include "core/base/units.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace isogal {
namespace boxtree {

constexpr std::array axesInSpace{&Vector3::x, &Vector3::y, &Vector3::z};
constexpr int highestOrder = 9;

/// Chebyshev nodes along one side of a box.
class BoxSide {
public:
    BoxSide() = default;
    /// @param gap  the least distance to whatever the box will be paired with
    BoxSide(double least, double greatest, double gap) : low(least), high(greatest)
    {
        constexpr double digits = 11.5; // −ln of the relative error
        const double half = (high - low) / 2;
        order =
            half > 0 ? std::clamp(static_cast<int>(std::ceil(digits / std::asinh(gap / half))), 1, highestOrder) : 1;
        for (int k = 0; k < order; ++k) {
            const double angle = pi * (k + 0.5) / order;
            nodes[k] = low + half + half * std::cos(angle);
            m_weights[k] = (k % 2 == 0 ? 1 : -1) * std::sin(angle);
        }
    }

    /// Lagrange's polynomials, in barycentric form.
    [[nodiscard]] std::array<double, highestOrder> basisAt(double position) const
    {
        std::array<double, highestOrder> basis{};
        double sum = 0;
        for (int k = 0; k < order; ++k)
            sum += basis[k] = m_weights[k] / (position == nodes[k] ? 1e-200 : position - nodes[k]);
        const double scale = 1 / sum;
        for (double& value : basis)
            value *= scale;
        return basis;
    }

    double low = 0;
    double high = 0;
    int order = 1;
    std::array<double, highestOrder> nodes{};

private:
    std::array<double, highestOrder> m_weights{};
};

struct PointBox {
    std::size_t first;
    std::size_t count;
    int level;
    std::size_t child = 0; ///< the other one follows it; 0 in a leaf
    double size = 0;
    std::array<BoxSide, 3> sides{};

    [[nodiscard]] std::size_t nodeCount() const
    {
        return static_cast<std::size_t>(sides[0].order) * sides[1].order * sides[2].order;
    }
    [[nodiscard]] bool gainsByNodes() const { return nodeCount() < count; }

    [[nodiscard]] std::vector<Vector3> nodes() const
    {
        std::vector<Vector3> all;
        for (int k = 0; k < sides[2].order; ++k) {
            for (int j = 0; j < sides[1].order; ++j) {
                for (int i = 0; i < sides[0].order; ++i)
                    all.push_back({sides[0].nodes[i], sides[1].nodes[j], sides[2].nodes[k]});
            }
        }
        return all;
    }

    /// Calls visit(node, weight) for the interpolation at a point.
    template<class Visit>
    void forEachNode(const Vector3& point, Visit visit) const
    {
        const auto east = sides[0].basisAt(point.x);
        const auto north = sides[1].basisAt(point.y);
        const auto up = sides[2].basisAt(point.z);
        std::size_t node = 0;
        for (int k = 0; k < sides[2].order; ++k) {
            for (int j = 0; j < sides[1].order; ++j) {
                const double weight = up[k] * north[j];
                for (int i = 0; i < sides[0].order; ++i)
                    visit(node++, weight * east[i]);
            }
        }
    }

    [[nodiscard]] bool isFarFrom(const PointBox& other) const
    {
        double gap = 0;
        for (std::size_t k = 0; k < 3; ++k)
            gap += square(std::max({0.0, sides[k].low - other.sides[k].high, other.sides[k].low - sides[k].high}));
        return gap > square(std::max(size, other.size));
    }
};

/// Boxes come level by level, and each owns a run of the points.
struct BoxTree {
    explicit BoxTree(std::span<const Vector3> given) : order(given.size()), boxes{{0, given.size(), 0}}
    {
        constexpr std::size_t leafSize = 96;
        std::iota(order.begin(), order.end(), 0);
        for (std::size_t k = 0; k < boxes.size() && !given.empty(); ++k) {
            PointBox box = boxes[k];
            const auto own = std::span(order).subspan(box.first, box.count);
            std::array<std::pair<double, double>, 3> ends{};
            std::size_t longest = 0;
            for (std::size_t axis = 0; axis < 3; ++axis) {
                const auto along = [&](std::size_t i) { return given[i].*axesInSpace[axis]; };
                const auto [least, greatest] = std::ranges::minmax(own, {}, along);
                ends[axis] = {along(least), along(greatest)};
                if (along(greatest) - along(least) > box.size)
                    std::tie(box.size, longest) = std::pair(along(greatest) - along(least), axis);
            }
            for (std::size_t axis = 0; axis < 3; ++axis)
                box.sides[axis] = {ends[axis].first, ends[axis].second, box.size};
            const double middle = std::midpoint(ends[longest].first, ends[longest].second);
            const auto lower = static_cast<std::size_t>(
                std::partition(own.begin(), own.end(),
                               [&](std::size_t i) { return given[i].*axesInSpace[longest] < middle; }) -
                own.begin());
            if (box.count > leafSize && lower > 0) {
                box.child = boxes.size();
                boxes.push_back({box.first, lower, box.level + 1});
                boxes.push_back({box.first + lower, box.count - lower, box.level + 1});
            }
            boxes[k] = box;
        }
        for (const std::size_t k : order)
            points.push_back(given[k]);
    }

    [[nodiscard]] std::span<const Vector3> pointsOf(const PointBox& box) const
    {
        return std::span(points).subspan(box.first, box.count);
    }

    std::vector<std::size_t> order;
    std::vector<Vector3> points;
    std::vector<PointBox> boxes;
};

/// Masses laid out for the vector kernel.
class MassPile {
public:
    void add(const Vector3& place, double strength)
    {
        m_arrays[0].push_back(place.x);
        m_arrays[1].push_back(place.y);
        m_arrays[2].push_back(place.z);
        m_arrays[3].push_back(strength);
    }

    void close()
    {
        while (m_arrays[0].size() % massLanes != 0)
            add({m_arrays[0][0], m_arrays[1][0], m_arrays[2][0]}, 0);
    }

    [[nodiscard]] MassArrays arrays() const
    {
        return {m_arrays[0].data(), m_arrays[1].data(), m_arrays[2].data(), m_arrays[3].data(), m_arrays[0].size()};
    }

private:
    std::array<std::vector<double>, 4> m_arrays;
};

} // namespace boxtree

using boxtree::BoxTree;
using boxtree::MassPile;
using boxtree::PointBox;

struct EffectSum::Trees {
    Trees(std::span<const Vector3> massPlaces, std::span<const Vector3> targets)
        : masses(massPlaces), places(targets), partners(places.boxes.size()), isWanted(2 * masses.boxes.size()),
          isExact(static_cast<double>(massPlaces.size()) * static_cast<double>(targets.size()) < 1e8)
    {
        pair(0, 0);
    }

    /// A box of masses has two piles: its own points, and after that its nodes.
    void pair(std::size_t placeBox, std::size_t massBox)
    {
        const PointBox& target = places.boxes[placeBox];
        const PointBox& source = masses.boxes[massBox];
        const bool isFar = !isExact && target.isFarFrom(source);
        if (isFar || (target.child == 0 && (isExact || source.child == 0))) {
            const std::size_t pile = 2 * massBox + (isFar && source.gainsByNodes() ? 1 : 0);
            (isFar && target.gainsByNodes() ? partners[placeBox].atNodes : partners[placeBox].atPoints).push_back(pile);
            isWanted[pile] = true;
        } else if (target.child != 0 && (isExact || source.child == 0 || target.size >= source.size)) {
            pair(target.child, massBox);
            pair(target.child + 1, massBox);
        } else {
            pair(placeBox, source.child);
            pair(placeBox, source.child + 1);
        }
    }

    [[nodiscard]] MassPile pileOf(std::size_t index, std::span<const double> strengths) const
    {
        const PointBox& box = masses.boxes[index / 2];
        const bool isOfNodes = index % 2 == 1;
        MassPile pile;
        std::vector<double> atNodes(isOfNodes ? box.nodeCount() : 0);
        for (std::size_t k = box.first; k < box.first + box.count; ++k) {
            const double strength = strengths[masses.order[k]];
            if (isOfNodes)
                box.forEachNode(masses.points[k],
                                [&](std::size_t node, double weight) { atNodes[node] += weight * strength; });
            else
                pile.add(masses.points[k], strength);
        }
        const std::vector<Vector3> nodes = isOfNodes ? box.nodes() : std::vector<Vector3>();
        for (std::size_t k = 0; k < nodes.size(); ++k)
            pile.add(nodes[k], atNodes[k]);
        pile.close();
        return pile;
    }

    void addTo(std::size_t placeBox, const Measure& measure, const std::vector<MassPile>& piles,
               std::vector<double>& sums) const
    {
        const PointBox& box = places.boxes[placeBox];
        for (const std::size_t pile : partners[placeBox].atPoints)
            addEffects(measure, piles[pile].arrays(), places.pointsOf(box), sums.data() + box.first);
        if (partners[placeBox].atNodes.empty())
            return;
        const std::vector<Vector3> nodes = box.nodes();
        std::vector<double> atNodes(nodes.size());
        for (const std::size_t pile : partners[placeBox].atNodes)
            addEffects(measure, piles[pile].arrays(), nodes, atNodes.data());
        for (std::size_t k = box.first; k < box.first + box.count; ++k) {
            double sum = 0;
            box.forEachNode(places.points[k], [&](std::size_t node, double weight) { sum += weight * atNodes[node]; });
            sums[k] += sum;
        }
    }

    struct Partners {
        std::vector<std::size_t> atPoints;
        std::vector<std::size_t> atNodes;
    };

    BoxTree masses;
    BoxTree places;
    std::vector<Partners> partners;
    std::vector<bool> isWanted;
    bool isExact;
};

EffectSum::EffectSum(std::span<const Vector3> masses, std::span<const Vector3> places)
    : m_trees(std::make_unique<Trees>(masses, places))
{
}

EffectSum::~EffectSum() = default;

std::vector<double> EffectSum::operator()(const Measure& measure, std::span<const double> strengths,
                                          const Feedback& feedback) const
{
    std::vector<MassPile> piles(m_trees->isWanted.size());
    parallelFor(piles.size(), [&](std::size_t k) {
        if (m_trees->isWanted[k])
            piles[k] = m_trees->pileOf(k, strengths);
    });
    const BoxTree& places = m_trees->places;
    std::vector<double> sums(places.points.size());
    // The boxes of one level share no places.
    for (std::size_t first = 0, end = 0; first < places.boxes.size(); first = end) {
        while (end < places.boxes.size() && places.boxes[end].level == places.boxes[first].level)
            ++end;
        parallelFor(end - first, [&](std::size_t k) {
            feedback.throwIfCancelled();
            m_trees->addTo(first + k, measure, piles, sums);
        });
    }
    std::vector<double> inOrder(sums.size());
    for (std::size_t k = 0; k < sums.size(); ++k)
        inOrder[places.order[k]] = sums[k];
    return inOrder;
}

} // namespace isogal
