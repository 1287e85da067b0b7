#include "core/seismic/signal/prony.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/seismic/sampling.h"

#include <Eigen/Eigenvalues>
#include <Eigen/QR>

namespace isogal {

std::vector<DampedCosine> dampedCosinesOf(std::span<const float> window, double step, int count)
{
    const Eigen::Index size = std::ssize(window);
    const Eigen::VectorXd values = Eigen::Map<const Eigen::VectorXf>(window.data(), size).cast<double>();
    const Eigen::Index columns = size / 3 + 1;
    Eigen::MatrixXd hankel(size - columns + 1, columns);
    for (Eigen::Index k = 0; k < columns; ++k)
        hankel.col(k) = values.segment(k, hankel.rows());
    // The right singular vectors, many times as fast as by an SVD, and as exact as samples of 24 bits allow.
    const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> singular(hankel.transpose().lazyProduct(hankel));
    const Eigen::Index rank =
        std::min<Eigen::Index>(Eigen::Index{2} * count,
                               (singular.eigenvalues().array() > 1e-12 * singular.eigenvalues()[columns - 1]).count());
    if (rank == 0)
        return {};
    const Eigen::MatrixXd kept = singular.eigenvectors().rightCols(rank);
    const Eigen::MatrixXd earlier = kept.topRows(columns - 1);
    const Eigen::MatrixXd later = kept.bottomRows(columns - 1);
    const Eigen::MatrixXd pencil = earlier.colPivHouseholderQr().solve(later);
    const Eigen::VectorXcd poles = Eigen::EigenSolver<Eigen::MatrixXd>(pencil, false).eigenvalues();

    std::vector<DampedCosine> terms;
    Eigen::MatrixXd basis = Eigen::MatrixXd::Zero(size, 2 * rank);
    std::vector<double> scales;
    for (const std::complex<double> pole : poles) {
        if (pole.imag() < 0 || !(std::abs(pole) > 1e-3 && std::abs(pole) < 1e3))
            continue;
        // A growing term is counted from the window's end, so that it cannot overflow.
        std::complex<double> power = scales.emplace_back(std::pow(std::max(1.0, std::abs(pole)), 1 - size));
        for (Eigen::Index k = 0; k < size; ++k, power *= pole)
            basis.block<1, 2>(k, 2 * std::ssize(terms)) << power.real(), -power.imag();
        terms.push_back({std::abs(std::arg(pole)) / (2 * pi * step), -std::log(std::abs(pole)) / step, 0, 0});
    }
    if (terms.empty())
        return terms;
    const Eigen::VectorXd weights = basis.colPivHouseholderQr().solve(values);
    for (Eigen::Index k = 0; k < std::ssize(terms); ++k) {
        terms[k].amplitude = scales[k] * std::hypot(weights[2 * k], weights[2 * k + 1]);
        terms[k].phase = std::atan2(weights[2 * k + 1], weights[2 * k]);
    }
    std::ranges::sort(terms, {}, &DampedCosine::frequency);
    return terms;
}

Traces pronyComponentOf(const Traces& section, const PronyOptions& options, Feedback& feedback)
{
    const TimeAxis& axis = section.time;
    const int length = std::min(axis.count, 2 * halfWindowOf(options.window, axis));
    if (options.kept > options.components)
        throw UsageError("invalid-option",
                         Text::tr("The component to keep must be one of the %1.").arg(options.components));
    if (length < 6 * options.components || length > 1000)
        throw UsageError("invalid-option", Text::tr("A window has %1 samples, and %2 components need %3 to 1000.")
                                               .arg(formatInteger(length), formatInteger(options.components),
                                                    formatInteger(6 * options.components)));
    Traces rebuilt = Traces::zeros(axis, section.positions);
    feedback.begin(Text::tr("Prony filtering"));
    const auto rebuild = [&](std::size_t trace) {
        std::vector<double> sums(axis.count);
        std::vector<double> weights(axis.count);
        for (int wanted = 0; wanted + length / 2 < axis.count; wanted += length / 2) {
            const int first = std::min(wanted, axis.count - length);
            std::vector<DampedCosine> terms =
                dampedCosinesOf(section[trace].subspan(first, length), axis.step, options.components);
            std::erase_if(terms, [&axis](const DampedCosine& term) {
                return term.frequency == 0 || term.frequency * axis.step > 0.4999;
            });
            for (int k = 0; k < length; ++k) {
                const double weight = square(std::sin(pi * (k + 0.5) / length));
                weights[first + k] += weight;
                if (options.kept > std::ssize(terms))
                    continue;
                const DampedCosine& term = terms[options.kept - 1];
                const double time = k * axis.step;
                sums[first + k] += weight * knownOr(std::exp(std::log(term.amplitude) - term.damping * time), 0) *
                                   std::cos(2 * pi * term.frequency * time + term.phase);
            }
        }
        const LiveTrace live(section[trace], axis);
        for (int k = live.first; k <= live.last; ++k)
            rebuilt[trace][k] = static_cast<float>(sums[k] / weights[k]);
    };
    forEachTrace(section.size(), rebuild, feedback);
    return rebuilt;
}

} // namespace isogal
