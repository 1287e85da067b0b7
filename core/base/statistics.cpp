#include "core/base/statistics.h"

#include "core/base/units.h"

#include <algorithm>
#include <numeric>

namespace isogal {

double quantile(std::vector<double> values, double share)
{
    if (values.empty())
        return missing;
    const double rank = share * static_cast<double>(values.size() - 1);
    const auto lower = values.begin() + static_cast<std::ptrdiff_t>(rank);
    std::nth_element(values.begin(), lower, values.end());
    const double upper = lower + 1 == values.end() ? *lower : *std::min_element(lower + 1, values.end());
    return std::lerp(*lower, upper, rank - std::floor(rank));
}

double median(std::vector<double> values)
{
    return quantile(std::move(values), 0.5);
}

double rootMeanSquare(std::span<const double> values)
{
    if (values.empty())
        return missing;
    return std::sqrt(std::inner_product(values.begin(), values.end(), values.begin(), 0.0) /
                     static_cast<double>(values.size()));
}

double roundStep(double value)
{
    const double decade = std::pow(10.0, std::floor(std::log10(value)));
    const double squared = square(value / decade);
    return decade * (squared < 2 ? 1 : squared < 10 ? 2 : squared < 50 ? 5 : 10);
}

} // namespace isogal
