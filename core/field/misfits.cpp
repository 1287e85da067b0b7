#include "core/field/misfits.h"

#include "core/base/parallel.h"
#include "core/base/statistics.h"
#include "core/field/pointindex.h"
#include "core/field/variogram.h"

#include <optional>

namespace isogal {
namespace {

constexpr std::size_t screenerCount = 8; // every station is tried on these, and only the suspects on more
constexpr std::size_t predictorCount = 14;
constexpr std::size_t witnessCount = 24;
constexpr std::size_t fewestForMisfits = 30;

class MisfitSearch {
public:
    explicit MisfitSearch(const ScatteredValues& data) : m_data(data), m_index(data.points), m_isSuspect(data.size())
    {
        std::vector<double> reaches;
        for (const std::size_t k : spreadSample(data.size(), 1000))
            reaches.push_back(distance(data.points[k], data.points[neighboursOf(k, witnessCount).back()]));
        m_variogram = {.length = std::max(median(reaches) / 3, 1e-3), .exponent = 1.5, .rounding = 0.5, .nugget = 0.01};
    }

    /// Worst first. A blunder makes its neighbours misfit too, though less, and they are cleared once it is set aside.
    [[nodiscard]] std::vector<std::size_t> candidates(double floor, const Feedback& feedback) const
    {
        const std::vector<std::size_t> order = m_index.spatialOrder();
        std::vector<Miss> misses(order.size());
        parallelFor(order.size(), [&](std::size_t i) {
            feedback.throwIfCancelled();
            misses[order[i]] = missFrom(order[i], neighboursOf(order[i], screenerCount));
        });
        std::vector<std::size_t> found;
        for (const std::size_t k : order) {
            const auto isFarSmaller = [&](std::size_t other) { return 3 * misses[other].size() < misses[k].size(); };
            if (std::abs(misses[k].value) > floor &&
                2 * static_cast<std::size_t>(std::ranges::count_if(neighboursOf(k, witnessCount), isFarSmaller)) >
                    witnessCount)
                found.push_back(k);
        }
        std::ranges::sort(found);
        std::ranges::stable_sort(found, std::greater(), [&misses](std::size_t k) { return misses[k].size(); });
        return found;
    }

    [[nodiscard]] Misfit examine(std::size_t station, double factor, double floor) const
    {
        const Miss own = missAt(station, station);
        Misfit misfit{station, own.value, 0, {}};
        std::vector<double> sizes;
        for (const std::size_t other : neighboursOf(station, witnessCount)) {
            if (m_isSuspect[other])
                continue;
            const Miss miss = missAt(other, station);
            misfit.neighbours.push_back({other, miss.value});
            sizes.push_back(miss.size());
        }
        misfit.limit = std::max(floor, factor * knownOr(rootMeanSquare(sizes), HUGE_VAL) * own.spread);
        return misfit;
    }

    void setAside(std::size_t station) { m_isSuspect[station] = true; }

private:
    struct Miss {
        double value;
        double spread;

        [[nodiscard]] double size() const { return std::abs(value) / spread; }
    };

    [[nodiscard]] std::vector<std::size_t> neighboursOf(std::size_t station, std::size_t count) const
    {
        std::vector<std::size_t> nearest = m_index.nearestIndices(m_data.points[station], count + 1);
        std::erase(nearest, station);
        return nearest;
    }

    [[nodiscard]] Miss missAt(std::size_t station, std::size_t without) const
    {
        std::vector<std::size_t> members = neighboursOf(station, witnessCount);
        std::erase_if(members, [&](std::size_t other) { return other == without || m_isSuspect[other]; });
        members.resize(std::min(members.size(), predictorCount));
        return missFrom(station, members);
    }

    [[nodiscard]] Miss missFrom(std::size_t station, const std::vector<std::size_t>& members) const
    {
        if (members.size() < 3)
            return {0, 1};
        const auto estimate = KrigingPatch(m_data, members, m_variogram).at(m_data.points[station], true);
        return {m_data.values[station] - estimate.value, estimate.spread};
    }

    const ScatteredValues& m_data;
    PointIndex m_index;
    Variogram m_variogram;
    std::vector<bool> m_isSuspect;
};

} // namespace

std::vector<Misfit> findMisfits(const ScatteredValues& data, double factor, double floor,
                                std::span<const std::size_t> alsoWanted, const Feedback& feedback)
{
    if (data.size() < fewestForMisfits)
        return {};
    MisfitSearch search(data);
    std::vector<Misfit> misfits;
    for (const std::size_t station : search.candidates(floor, feedback)) {
        feedback.throwIfCancelled();
        if (Misfit misfit = search.examine(station, factor, floor); misfit.isBeyondLimit()) {
            search.setAside(station);
            misfits.push_back(std::move(misfit));
        }
    }
    addWantedMisfits(misfits, data, factor, floor, alsoWanted);
    return misfits;
}

void addWantedMisfits(std::vector<Misfit>& misfits, const ScatteredValues& data, double factor, double floor,
                      std::span<const std::size_t> wanted)
{
    if (data.size() < fewestForMisfits)
        return;
    std::optional<MisfitSearch> search;
    for (const std::size_t station : wanted) {
        if (std::ranges::count(misfits, station, &Misfit::station) > 0)
            continue;
        if (!search) {
            search.emplace(data);
            for (const Misfit& misfit : misfits)
                search->setAside(misfit.station);
        }
        misfits.push_back(search->examine(station, factor, floor));
    }
}

} // namespace isogal
