#pragma once

#include <functional>
#include <vector>

namespace isogal {

/// One variable of a search.
struct SearchAxis {
    double start;
    double step;
    double least;
    double greatest;
};

struct Minimum {
    std::vector<double> place;
    double cost;
};

/// Walks downhill along one axis at a time, then with half the steps, in @p passes passes. It is for costs that are
/// dear and a little rough, where a coarse answer serves. A missing cost counts as infinite.
[[nodiscard]] Minimum minimise(const std::vector<SearchAxis>& axes, int passes,
                               const std::function<double(const std::vector<double>&)>& cost);

} // namespace isogal
