#include "core/base/minimise.h"

#include "core/base/units.h"

#include <algorithm>
#include <map>

namespace isogal {

Minimum minimise(const std::vector<SearchAxis>& axes, int passes,
                 const std::function<double(const std::vector<double>&)>& cost)
{
    constexpr double leastGain = 1e-4; // of the cost; less would follow rounding errors
    std::map<std::vector<double>, double> tried;
    const auto costAt = [&](const std::vector<double>& place) {
        if (!tried.contains(place))
            tried[place] = knownOr(cost(place), HUGE_VAL);
        return tried[place];
    };
    Minimum best{};
    for (const SearchAxis& axis : axes)
        best.place.push_back(std::clamp(axis.start, axis.least, axis.greatest));
    best.cost = costAt(best.place);
    const auto walk = [&](std::size_t k, double step) {
        for (bool hasMoved = false;; hasMoved = true) {
            std::vector<double> next = best.place;
            next[k] = std::clamp(next[k] + step, axes[k].least, axes[k].greatest);
            if (!(costAt(next) < best.cost * (1 - leastGain)))
                return hasMoved;
            best = {next, costAt(next)};
        }
    };
    for (int pass = 0; pass < passes; ++pass) {
        // A valley may run aslant the axes, so one that has settled is tried again once another has moved.
        for (int sweep = 0, moves = 1; sweep < 3 && moves > 0; ++sweep) {
            moves = 0;
            for (std::size_t k = 0; k < axes.size(); ++k) {
                const double step = std::ldexp(axes[k].step, -pass);
                moves += walk(k, step) || walk(k, -step) ? 1 : 0;
            }
        }
    }
    return best;
}

} // namespace isogal
