#include "core/field/depth/fullgradient.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <Eigen/Dense>

namespace isogal {

FullGradient fullGradientOf(const Grid& profile, double depthStep, int rows, int harmonics, Feedback& feedback)
{
    constexpr int fewest = 4;
    const int count = profile.shape.columns;
    if (std::max(harmonics, fewest) >= count)
        throw Error("profile-too-short", Text::tr("A profile of %1 points has fewer than %2 harmonics.")
                                             .arg(count)
                                             .arg(std::max(harmonics, fewest)));
    const int most = harmonics > 0 ? harmonics : std::clamp(count / 2, fewest, 120);
    const Eigen::ArrayXd shares = Eigen::ArrayXd::LinSpaced(count, 0, 1);
    const Eigen::ArrayXd orders = Eigen::ArrayXd::LinSpaced(most, 1, most);
    const Eigen::ArrayXXd phases = pi * shares.matrix() * orders.matrix().transpose();
    const Eigen::MatrixXd sines = phases.sin();
    const Eigen::MatrixXd cosines = phases.cos();
    const Eigen::ArrayXd given = Eigen::Map<const Eigen::ArrayXd>(profile.values.data(), count);
    const Eigen::VectorXd anomaly = given - given[0] - (given[count - 1] - given[0]) * shares;
    if (anomaly.cwiseAbs().maxCoeff() <= 1e-12 * given.abs().maxCoeff())
        throw Error("no-anomaly", Text::tr("The profile is a straight line, and has no gradient to normalise."));
    // Common factors fall out in the normalising.
    const Eigen::ArrayXd amplitudes = orders * (sines.transpose() * anomaly).array();
    const double perRow = pi * depthStep / ((count - 1) * profile.shape.stepX);

    FullGradient best{{{{profile.shape.origin.x, 0}, profile.shape.stepX, depthStep, count, rows}}, 0, 0, {}};
    for (int used = harmonics > 0 ? harmonics : fewest; used <= most; ++used) {
        feedback.advance(square(1.0 * used / most));
        const Eigen::ArrayXd angles = pi * orders.head(used) / used;
        const Eigen::ArrayXd smoothed = amplitudes.head(used) * (angles.sin() / angles).square();
        Eigen::MatrixXd terms(used, rows);
        for (int row = 0; row < rows; ++row) {
            const Eigen::ArrayXd growth = ((orders.head(used) - (used - 1)) * perRow * row).min(0).exp();
            terms.col(row) = smoothed * growth;
        }
        Eigen::ArrayXXd section =
            ((cosines.leftCols(used) * terms).array().square() + (sines.leftCols(used) * terms).array().square())
                .sqrt();
        section.rowwise() /= section.colwise().mean().max(1e-300).eval();
        Eigen::Index column = 0;
        Eigen::Index row = 0;
        if (const double peak = section.maxCoeff(&column, &row); peak > best.peak) {
            best.section.values.assign(section.data(), section.data() + section.size());
            std::tie(best.harmonics, best.peak) = std::pair(used, peak);
            best.peakPlace = best.section.shape.node(static_cast<double>(column), static_cast<double>(row));
        }
    }
    return best;
}

} // namespace isogal
