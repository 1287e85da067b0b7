#include "core/forward/contact.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/params.h"
#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/field/depth/noise.h"
#include "core/field/depth/params.h"
#include "core/field/transforms/convolution.h"
#include "core/field/transforms/prepared.h"
#include "core/field/transforms/resampling.h"
#include "core/forward/bodyspec.h"
#include "core/forward/params.h"
#include "core/forward/prisms.h"

namespace isogal {
namespace {

/// The field of a contact's prisms at their own cells. A prism's field is a smooth function of the logarithm of its
/// depth, so interpolating it between a few depths turns the sum into as many convolutions. Unlike Parker's series,
/// that converges for relief of any height.
class ContactField {
public:
    ContactField(const GridShape& shape, const ContactOptions& options, double shallowest, double deepest)
        : m_low(std::log(shallowest)), m_high(std::log(deepest)), m_convolution(shape)
    {
        // The kernel is analytic within π/2 of the real axis of the logarithm, which sets the rate of convergence.
        const double clearance = pi / (m_high - m_low);
        const int count = std::clamp(static_cast<int>(12 / std::asinh(clearance)) + 1, 4, 24);
        for (int k = 0; k < count; ++k)
            m_nodes.push_back(std::lerp(m_low, m_high, (1 + std::cos(pi * k / (count - 1))) / 2));
        m_kernels.resize(count);
        parallelFor(count, [&](std::size_t k) {
            PrismSet cell;
            cell.add({{-shape.stepX / 2, shape.stepX / 2, -shape.stepY / 2, shape.stepY / 2},
                      -options.depth,
                      -std::exp(m_nodes[k]),
                      options.contrast});
            m_kernels[k] = m_convolution.kernelOf([&cell](Point at) {
                return cell.effectAt({at.x, at.y, 0}, FieldComponent::Gravity);
            });
        });
    }

    [[nodiscard]] bool spans(double shallowest, double deepest) const
    {
        return std::log(shallowest) >= m_low && std::log(deepest) <= m_high;
    }

    /// By the barycentric form of Lagrange's polynomials.
    [[nodiscard]] std::vector<double> of(const std::vector<double>& depths) const
    {
        std::vector<double> logs(depths.size());
        std::vector<double> scales(depths.size());
        const auto term = [this](std::size_t k, double log) {
            const double weight = (k % 2 == 0 ? 1 : -1) * (k == 0 || k + 1 == m_nodes.size() ? 0.5 : 1);
            return weight / (log == m_nodes[k] ? 1e-100 : log - m_nodes[k]);
        };
        for (std::size_t i = 0; i < depths.size(); ++i) {
            logs[i] = std::log(depths[i]);
            double sum = 0;
            for (std::size_t k = 0; k < m_nodes.size(); ++k)
                sum += term(k, logs[i]);
            scales[i] = 1 / sum;
        }
        return m_convolution.sum(m_kernels, [&](std::size_t k, std::size_t first, std::span<double> row) {
            for (std::size_t i = 0; i < row.size(); ++i)
                row[i] = term(k, logs[first + i]) * scales[first + i];
        });
    }

private:
    double m_low;
    double m_high;
    std::vector<double> m_nodes;
    Convolution m_convolution;
    std::vector<Convolution::Kernel> m_kernels;
};

Error unexplained(const QString& cause)
{
    return Error(
        "contact-not-found",
        Text::tr("No contact of this depth and contrast explains the grid: %1 Try a larger contrast or another "
                 "depth, and take off the regional level first: the field must be 0 where the contact is "
                 "undisturbed.")
            .arg(cause));
}

/// A level left in the field is taken for relief, and at the edges, where the contact ends, for very much of it.
void checkZeroLevel(const Grid& gravity, double slab, double depth, Feedback& feedback)
{
    Feedback discardedFeedback = Feedback::silentPartOf(feedback);
    const PreparedGrid prepared(gravity, true, discardedFeedback);
    const double level = prepared.plane.at(prepared.grid.shape.nodeExtent().centre());
    const auto [least, greatest] = gravity.range();
    if (std::abs(level / slab) < 0.05 * depth || std::abs(level) < 0.15 * (greatest - least))
        return;
    const QString cause = Text::tr("the field is about %1 mGal at its edges, as much as %2 m of relief gives.")
                              .arg(significant(level, 2), significant(std::abs(level / slab), 2));
    if (std::abs(level) > greatest - least)
        throw unexplained(cause);
    feedback.warn("contact-regional-level",
                  Text::tr("The depths may be far out: %1 If that is a regional level, take it off first.").arg(cause));
}

} // namespace

Parameters ContactOptions::parameters()
{
    using enum Parameter::Type;
    return {{.id = param::depth,
             .label = Text::tr("Depth"),
             .help = Text::tr("Of the undisturbed contact, below the grid's own level."),
             .type = Number,
             .unit = Unit::metre,
             .min = 0.001,
             .max = 1e6,
             .required = true},
            {.id = param::contrast,
             .label = Text::tr("Contrast"),
             .help = Text::tr("The density below the contact less that above it."),
             .type = Number,
             .unit = Unit::kilogramPerCubicMetre,
             .min = -25'000,
             .max = 25'000,
             .required = true},
            noiseParameter(),
            {.id = param::iterations,
             .label = Text::tr("Iterations"),
             .help = Text::tr("The most to take. More give a sharper contact, and more noise."),
             .type = Integer,
             .initial = "60",
             .min = 1,
             .max = 10'000,
             .advanced = true}};
}

ContactOptions ContactOptions::from(const Arguments& arguments)
{
    const double contrast = arguments[param::contrast];
    if (contrast == 0 || looksLikeGramsPerCc(contrast))
        throw UsageError(
            "option-out-of-range",
            Text::tr("contrast: %1 is too small. It is in kg/m³: 0.3 g/cm³ is 300.").arg(compact(contrast)));
    return {arguments[param::depth], contrast, arguments[param::sd], arguments[param::iterations]};
}

Contact invertContact(const Grid& gravity, const ContactOptions& options, Feedback& feedback)
{
    requireValues(gravity);
    feedback.begin(Text::tr("Inverting for the contact"));
    const Grid field = PreparedGrid(gravity, false, feedback).grid;
    const bool isOwnLattice = field.crs == gravity.crs;
    const double size = rootMeanSquare(field.values);
    const double noise = std::max(knownOr(options.sd, noiseOf(gravity)), 1e-5 * size);
    const double slab = 2 * pi * unitFactorOf(FieldComponent::Gravity) * options.contrast;

    checkZeroLevel(gravity, slab, options.depth, feedback);

    Contact contact{{field.shape, std::vector(field.values.size(), options.depth), field.crs}, 0, size, {}};
    std::vector<double>& depths = contact.depths.values;
    std::vector<double> misfits = field.values;
    std::optional<ContactField> computed;
    for (; contact.iterations < options.mostIterations && contact.misfit > noise; ++contact.iterations) {
        feedback.advance(1.0 * contact.iterations / options.mostIterations);
        for (std::size_t k = 0; k < depths.size(); ++k)
            depths[k] -= misfits[k] / slab;
        const auto [shallowest, deepest] = contact.depths.range();
        if (shallowest < options.depth / 1000)
            throw unexplained(Text::tr("it would have to rise through the grid's plane."));
        if (deepest >
            50 * options.depth + std::max(field.shape.cellExtent().width(), field.shape.cellExtent().height()))
            throw unexplained(Text::tr("it would sink without end."));
        if (!computed || !computed->spans(shallowest, deepest))
            computed.emplace(field.shape, options, shallowest / 1.25, deepest * 1.25);
        std::ranges::transform(field.values, computed->of(depths), misfits.begin(), std::minus());
        double sum = 0;
        double count = 0;
        for (std::size_t k = 0; k < misfits.size(); ++k) {
            if (!isOwnLattice || isKnown(gravity.values[k]))
                std::tie(sum, count) = std::pair(sum + square(misfits[k]), count + 1);
        }
        contact.misfit = std::sqrt(sum / count);
    }
    if (contact.misfit > std::max(2 * noise, 0.1 * size))
        throw unexplained(Text::tr("it did not converge, and after %1 iterations still missed by %2 mGal RMS.")
                              .arg(formatInteger(contact.iterations), significant(contact.misfit, 2)));

    if (!isOwnLattice)
        contact.depths = reprojected(contact.depths, gravity.shape, gravity.crs, true);
    for (std::size_t k = 0; k < gravity.values.size(); ++k)
        contact.depths.values[k] = isKnown(gravity.values[k]) ? contact.depths.values[k] : missing;
    const auto [shallowest, deepest] = contact.depths.range();
    if (const Extent ground = field.shape.cellExtent();
        deepest > std::max(2 * options.depth, std::min(ground.width(), ground.height()) / 3))
        feedback.warn("contact-too-deep",
                      Text::tr("The contact sinks to %1 m, which a grid of this width cannot resolve. The contrast is "
                               "probably too small.")
                          .arg(fixed(deepest, 0)));
    contact.report =
        (contact.misfit > noise
             ? Text::tr("depths %1 to %2 m after %3 iterations; misfit %4 mGal RMS, still above the noise of %5 mGal")
             : Text::tr("depths %1 to %2 m after %3 iterations; misfit %4 mGal RMS, within the noise of %5 mGal"))
            .arg(fixed(shallowest, 0), fixed(deepest, 0), formatInteger(contact.iterations),
                 significant(contact.misfit, 2), significant(noise, 2));
    return contact;
}

} // namespace isogal
