#include "core/field/sources/mirror.h"

#include "core/base/statistics.h"

#include <algorithm>

namespace isogal {

MirroredSources::MirroredSources(std::span<const Vector3> places, double depth, double curvature)
    : stations(places.begin(), places.end()), measure{.curvature = curvature}, mirrorHeight(HUGE_VAL)
{
    for (const Vector3& station : stations)
        mirrorHeight = std::min(mirrorHeight, heightOf(station) - depth / 2);
    for (const Vector3& station : stations) {
        const double stretch = stretchAt(station);
        const double drop = (heightOf(station) - mirrorHeight) * (1 + (1 + curvature * mirrorHeight) / stretch);
        sources.push_back(station - drop / stretch * (measure.against + curvature * station));
    }
    m_weights.resize(stations.size());
    std::ranges::transform(stations, m_weights.begin(),
                           [this](const Vector3& station) { return 1 / stretchAt(station); });
}

double MirroredSources::influence(std::size_t i, std::size_t j) const
{
    const Vector3 offset = stations[i] - sources[j];
    const double squared = dot(offset, offset);
    return m_weights[j] * dot(offset, measure.against + measure.curvature * stations[i]) /
           (squared * std::sqrt(squared));
}

double MirroredSources::usualInfluence() const
{
    std::vector<double> own(stations.size());
    for (std::size_t k = 0; k < own.size(); ++k)
        own[k] = influence(k, k);
    return median(std::move(own));
}

double MirroredSources::heightOf(const Vector3& place) const
{
    // The distance from the centre less the radius, in a form that holds for a curvature of 0.
    return (2 * place.z + measure.curvature * dot(place, place)) /
           (1 + length(measure.against + measure.curvature * place));
}

std::vector<double> MirroredSources::strengthsOf(std::vector<double> coefficients) const
{
    for (std::size_t k = 0; k < coefficients.size(); ++k)
        coefficients[k] *= m_weights[k];
    return coefficients;
}

} // namespace isogal
