#include "core/reduction/density.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/field/groups.h"
#include "core/field/pointindex.h"

#include <Eigen/Dense>

#include <numeric>

namespace isogal {
namespace {

using Members = std::vector<std::size_t>;

/// Least-squares planes through the three quantities of some stations.
class Planes {
public:
    Planes(std::span<const DensitySample> samples, const Members& members, bool tilts)
    {
        for (const std::size_t i : members) {
            m_middle += placeOf(samples[i]) / static_cast<double>(members.size());
            m_means += valuesOf(samples[i]) / static_cast<double>(members.size());
        }
        Eigen::Matrix2d spread = Eigen::Matrix2d::Zero();
        for (const std::size_t i : members) {
            const Eigen::Vector2d offset = placeOf(samples[i]) - m_middle;
            spread += offset * offset.transpose();
            m_slopes += (valuesOf(samples[i]) - m_means) * offset.transpose();
        }
        // The damping levels the plane across a single line of stations, which says nothing of that slope.
        spread.diagonal().array() += 1e-6 * spread.trace() + 1e-12;
        m_slopes = tilts ? (m_slopes * spread.inverse()).eval() : Eigen::Matrix<double, 3, 2>::Zero();
    }

    [[nodiscard]] DensitySample residualOf(const DensitySample& sample) const
    {
        const Eigen::Vector3d left = valuesOf(sample) - m_means - m_slopes * (placeOf(sample) - m_middle);
        return {sample.place, left[0], left[1], left[2]};
    }

private:
    static Eigen::Vector2d placeOf(const DensitySample& sample) { return {sample.place.x, sample.place.y}; }
    static Eigen::Vector3d valuesOf(const DensitySample& s) { return {s.height, s.freeAir, s.perDensity}; }

    Eigen::Vector2d m_middle = Eigen::Vector2d::Zero();
    Eigen::Vector3d m_means = Eigen::Vector3d::Zero();
    Eigen::Matrix<double, 3, 2> m_slopes = Eigen::Matrix<double, 3, 2>::Zero();
};

Members allOf(std::span<const DensitySample> samples)
{
    Members all(samples.size());
    std::iota(all.begin(), all.end(), 0);
    return all;
}

std::vector<Point> placesOfSamples(std::span<const DensitySample> samples)
{
    std::vector<Point> places(samples.size());
    std::ranges::transform(samples, places.begin(), &DensitySample::place);
    return places;
}

std::vector<DensitySample> lessNeighbours(std::span<const DensitySample> samples)
{
    constexpr std::size_t neighbours = 9; // with the station itself
    const PointIndex index(placesOfSamples(samples));
    std::vector<DensitySample> residuals(samples.size());
    parallelFor(samples.size(), [&](std::size_t i) {
        residuals[i] = Planes(samples, index.nearestIndices(samples[i].place, neighbours), true).residualOf(samples[i]);
    });
    return residuals;
}

/// The density that leaves the anomaly uncorrelated with @p against.
DensityEstimate uncorrelatedWith(double DensitySample::*against, std::span<const DensitySample> residuals,
                                 const std::vector<Members>& parts)
{
    std::vector<Point> sums;
    Point total{0, 0};
    for (const Members& part : parts) {
        Point sum{0, 0};
        for (const std::size_t i : part)
            sum = {sum.x + residuals[i].*against * residuals[i].perDensity,
                   sum.y + residuals[i].*against * residuals[i].freeAir};
        sums.push_back(sum);
        total = {total.x + sum.x, total.y + sum.y};
    }
    const double density = total.y / total.x;
    double jackknife = 0;
    for (const Point sum : sums)
        jackknife += square((total.y - sum.y) / (total.x - sum.x) - density);
    jackknife *= 1 - 1 / static_cast<double>(sums.size());

    double misfit = 0;
    double weight = 0;
    for (const DensitySample& residual : residuals) {
        misfit += square(residual.freeAir - density * residual.perDensity);
        weight += square(residual.*against);
    }
    const double own = misfit / (static_cast<double>(residuals.size()) - 4) * weight / square(total.x);
    return {density, std::sqrt(std::fmax(jackknife, own))};
}

} // namespace

Parameter regionalParameter(const ParamName& id)
{
    return {.id = id,
            .label = Text::tr("Regional"),
            .help = Text::tr("What an estimate of density takes to be geology: the plane through each station's "
                             "neighbours, one plane, or the mean alone."),
            .type = Parameter::Type::OneOf,
            .initial = "neighbours",
            .choices = {{"neighbours", Text::tr("Local planes")},
                        {"plane", Text::tr("One plane")},
                        {"mean", Text::tr("Mean")}}};
}

double DensityAnalysis::correlationAt(double density) const
{
    double both = 0;
    double heights = 0;
    double anomalies = 0;
    for (const DensitySample& residual : residuals) {
        const double anomaly = residual.freeAir - density * residual.perDensity;
        both += anomaly * residual.height;
        heights += square(residual.height);
        anomalies += square(anomaly);
    }
    return knownOr(both / std::sqrt(heights * anomalies), 0);
}

DensityAnalysis estimateDensity(std::vector<DensitySample> samples, Regional regional, Feedback& feedback)
{
    constexpr std::size_t fewest = 8;
    if (samples.size() < fewest)
        throw Error("density-undetermined",
                    Text::tr("An estimate of density needs %1 stations with an anomaly, and there are %2.")
                        .arg(formatInteger(fewest), formatInteger(samples.size())));
    feedback.begin(Text::tr("Density"));
    if (regional == Regional::Neighbours)
        samples = lessNeighbours(samples);
    const Planes overall(samples, allOf(samples), regional == Regional::Plane);
    double relief = 0;
    for (DensitySample& sample : samples) {
        sample = overall.residualOf(sample);
        relief += square(sample.height) / static_cast<double>(samples.size());
    }
    constexpr double leastRelief = 0.05; // m, RMS; less is lost in the errors of the heights
    if (!(relief > square(leastRelief)))
        throw Error("density-undetermined",
                    Text::tr("The stations' heights hardly vary once the regional is removed, so they say nothing of "
                             "the density."));

    DensityEstimate nettleton{missing, 0};
    DensityEstimate parasnis{missing, 0};
    for (const int halvings : {2, 4}) {
        const std::vector<Members> parts = compactGroups(placesOfSamples(samples), halvings, 3);
        nettleton = std::ranges::max(uncorrelatedWith(&DensitySample::height, samples, parts), nettleton, {},
                                     &DensityEstimate::sd);
        parasnis = std::ranges::max(uncorrelatedWith(&DensitySample::perDensity, samples, parts), parasnis, {},
                                    &DensityEstimate::sd);
    }
    if (!(parasnis.sd < 200 && parasnis.density > 1000 && parasnis.density < 3500))
        feedback.warn("density-estimate-unusable",
                      Text::tr("The estimate is too uncertain, or too far from any rock's density, to be used: the "
                               "relief is low, or the geology follows it."));
    return {std::move(samples), nettleton, parasnis};
}

} // namespace isogal
