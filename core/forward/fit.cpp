#include "core/forward/fit.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/unit.h"
#include "core/field/groups.h"
#include "core/field/params.h"
#include "core/forward/places.h"

#include <Eigen/Dense>

namespace isogal {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;

Parameter declarationOf(const Body& body, const QString& id)
{
    const Parameters parameters = bodyParameters(body.kind());
    const Parameter* own = findParameter(parameters, ParamName(id));
    return own ? *own : Parameter{.unit = Unit::metre, .min = -1e9, .max = 1e9};
}

/// The free numbers and the background as one vector, and the misfits that follow from it.
class FitProblem {
public:
    FitProblem(const FitTask& task, Feedback& feedback)
        : m_task(task), m_feedback(feedback), m_places(placesOf(task.observed.points, task.observed.heights)),
          m_target(Eigen::Map<const VectorXd>(task.observed.values.data(), std::ssize(m_places)))
    {
        for (const FreeNumber& free : task.free) {
            const Body& body = task.bodies[free.body];
            const QString first = free.id.section(u'+', 0, 0);
            numbers.push_back({body.name(), free.id, declarationOf(body, first).unit, body.number(first), 0, 0, {}});
        }
        for (std::size_t k = 0; k < task.bodies.size(); ++k) {
            if (std::ranges::count(task.free, k, &FreeNumber::body) > 0)
                m_changing.push_back(k);
            else
                m_target -= effectOf(task.bodies[k]);
        }
        addBackground();
    }

    [[nodiscard]] Index size() const { return std::ssize(numbers); }
    [[nodiscard]] double least(Index k) const { return isOfBody(k) ? m_task.free[k].least : -HUGE_VAL; }
    [[nodiscard]] double greatest(Index k) const { return isOfBody(k) ? m_task.free[k].greatest : HUGE_VAL; }
    [[nodiscard]] bool isLinear(Index k) const { return !isOfBody(k) || numbers[k].id.endsWith(u"density"); }

    [[nodiscard]] Body bodyAt(std::size_t index, const VectorXd& x) const
    {
        Body body = m_task.bodies[index];
        for (Index k = 0; isOfBody(k); ++k) {
            for (const QString& id : m_task.free[k].body == index ? numbers[k].id.split(u'+') : QStringList())
                body.setNumber(id, x[k] + (m_task.bodies[index].number(id) - numbers[k].start));
        }
        return body;
    }

    [[nodiscard]] TrendPlane backgroundAt(const VectorXd& x) const
    {
        TrendPlane plane = m_background;
        for (Index k = 0; k < m_basis.cols(); ++k) {
            const double value = x[std::ssize(m_task.free) + k];
            plane.level += k == 0 ? value : 0;
            plane.slope.x += k == 0 ? 0 : value * m_slopes[k - 1].x / 1000;
            plane.slope.y += k == 0 ? 0 : value * m_slopes[k - 1].y / 1000;
        }
        return plane;
    }

    /// Observed less computed; nothing if a body could not exist so.
    [[nodiscard]] std::optional<VectorXd> misfitsAt(const VectorXd& x) const
    {
        VectorXd misfits = m_target - m_basis * x.tail(m_basis.cols());
        for (const std::size_t index : m_changing) {
            const Body body = bodyAt(index, x);
            if (!body.fault().isEmpty())
                return std::nullopt;
            misfits -= effectOf(body);
        }
        return misfits;
    }

    /// Of the computed field, by central differences where the body allows them.
    [[nodiscard]] MatrixXd jacobianAt(const VectorXd& x) const
    {
        MatrixXd jacobian(m_target.size(), size());
        jacobian.rightCols(m_basis.cols()) = m_basis;
        for (Index k = 0; isOfBody(k); ++k) {
            const std::size_t index = m_task.free[k].body;
            const auto moved = [&](double by) {
                VectorXd other = x;
                other[k] += by;
                const Body body = bodyAt(index, other);
                return body.fault().isEmpty() ? std::pair(effectOf(body), by)
                                              : std::pair(effectOf(bodyAt(index, x)), 0.0);
            };
            const auto up = moved(stepOf(k));
            const auto down = moved(-stepOf(k));
            jacobian.col(k) = (up.first - down.first) / std::max(up.second - down.second, stepOf(k));
        }
        return jacobian;
    }

    std::vector<FittedNumber> numbers;

private:
    [[nodiscard]] bool isOfBody(Index k) const { return k < std::ssize(m_task.free); }

    [[nodiscard]] double stepOf(Index k) const
    {
        // Surfaces may be summed only to a tolerance, which a short step would magnify.
        const BodySpec::Kind kind = m_task.bodies[m_task.free[k].body].kind();
        return isLinear(k) ? 100 : kind >= BodySpec::Kind::Layer ? 5 : numbers[k].unit == Unit::degree ? 1e-6 : 0.02;
    }

    [[nodiscard]] VectorXd effectOf(const Body& body) const
    {
        Feedback quiet = Feedback::silentPartOf(m_feedback);
        const std::vector<double> effect = body.effectsAt(m_places, FieldComponent::Gravity, m_task.isOnSphere, quiet);
        return Eigen::Map<const VectorXd>(effect.data(), std::ssize(effect));
    }

    /// Stations along one line can give the slope only along it.
    void addBackground()
    {
        const Index count = m_target.size();
        const auto points =
            Eigen::Map<const Eigen::Matrix2Xd>(&m_task.observed.points.front().x, 2, count).transpose().eval();
        const Eigen::RowVector2d mean = points.colwise().mean();
        const MatrixXd offsets = (points.rowwise() - mean) / 1000;
        const TrendPlane& given = m_task.background;
        m_background = {{mean.x(), mean.y()}, given.at({mean.x(), mean.y()}), given.slope};
        if (m_task.fits != FitTask::Background::Kept)
            numbers.push_back({{}, "level", Unit::milliGal, std::exchange(m_background.level, 0), 0, 0, {}});
        if (m_task.fits == FitTask::Background::Plane) {
            const Eigen::SelfAdjointEigenSolver<Eigen::Matrix2d> spread(offsets.transpose() * offsets);
            const Eigen::Vector2d along = spread.eigenvectors().col(1) * (spread.eigenvectors()(0, 1) < 0 ? -1 : 1);
            const bool isLine = spread.eigenvalues()[0] < 1e-3 * spread.eigenvalues()[1];
            m_slopes = isLine ? std::vector<Point>{{along.x(), along.y()}} : std::vector<Point>{{1, 0}, {0, 1}};
            for (const Point way : m_slopes) {
                const double slope = given.slope.x * way.x + given.slope.y * way.y;
                m_background.slope = {m_background.slope.x - slope * way.x, m_background.slope.y - slope * way.y};
                numbers.push_back({{},
                                   isLine      ? "slope"
                                   : way.x > 0 ? "slope-east"
                                               : "slope-north",
                                   Unit::milliGalPerKilometre,
                                   1000 * slope,
                                   0,
                                   0,
                                   {}});
            }
        }
        m_basis = MatrixXd::Ones(count, size() - std::ssize(m_task.free));
        for (Index k = 0; k < std::ssize(m_slopes); ++k)
            m_basis.col(k + 1) = offsets * Eigen::Vector2d(m_slopes[k].x, m_slopes[k].y);
        for (Index k = 0; k < count; ++k)
            m_target[k] -= m_background.at(m_task.observed.points[k]);
    }

    const FitTask& m_task;
    Feedback& m_feedback;
    std::vector<Vector3> m_places;
    VectorXd m_target; ///< the observed field less all that stays as it is
    std::vector<std::size_t> m_changing;
    TrendPlane m_background; ///< the part that stays
    std::vector<Point> m_slopes;
    MatrixXd m_basis;
};

/// The search, where it stands.
struct FitSearch {
    explicit FitSearch(const FitProblem& given) : problem(given), x(given.size())
    {
        for (Index k = 0; k < x.size(); ++k)
            x[k] = problem.numbers[k].start;
        misfits = problem.misfitsAt(x).value();
    }

    /// Those that are not pressed against a bound.
    [[nodiscard]] std::vector<Index> loose(bool isLinearOnly) const
    {
        const VectorXd pull = jacobian.transpose() * misfits;
        std::vector<Index> indices;
        for (Index k = 0; k < x.size(); ++k) {
            const bool isHeld =
                (x[k] <= problem.least(k) && pull[k] <= 0) || (x[k] >= problem.greatest(k) && pull[k] >= 0);
            if (!isHeld && (!isLinearOnly || problem.isLinear(k)))
                indices.push_back(k);
        }
        return indices;
    }

    /// Takes a step that lowers the misfit. False if it is at its least already, or no step does.
    bool step(bool isLinearOnly)
    {
        jacobian = problem.jacobianAt(x);
        const std::vector<Index> indices = loose(isLinearOnly);
        if (indices.empty())
            return false;
        const VectorXd scales = jacobian(Eigen::all, indices).colwise().norm().cwiseMax(1e-300);
        const MatrixXd scaled = jacobian(Eigen::all, indices) * scales.cwiseInverse().asDiagonal();
        const MatrixXd normal = scaled.transpose() * scaled;
        const VectorXd pull = scaled.transpose() * misfits;
        const auto solve = [&](double ridge) -> VectorXd {
            return (normal + ridge * MatrixXd::Identity(normal.rows(), normal.cols())).ldlt().solve(pull);
        };
        // The length of the full step in standard errors; misfits below a nanogal count as none.
        const auto count = static_cast<double>(misfits.size());
        stepLeft = std::sqrt(std::abs(pull.dot(solve(1e-12))) / (misfits.squaredNorm() / count + 1e-12));
        for (double ridge = isLinearOnly ? 1e-12 : damping; stepLeft > 0.01 && ridge < 1e9; ridge *= 4) {
            VectorXd next = x;
            next(indices) += solve(ridge).cwiseQuotient(scales);
            for (const Index k : indices)
                next[k] = std::clamp(next[k], problem.least(k), problem.greatest(k));
            if (const auto tried = problem.misfitsAt(next); tried && tried->squaredNorm() < misfits.squaredNorm()) {
                std::tie(x, misfits) = std::tie(next, *tried);
                damping = isLinearOnly ? damping : std::max(ridge / 5, 1e-12);
                return true;
            }
        }
        return false;
    }

    const FitProblem& problem;
    VectorXd x;
    VectorXd misfits;
    MatrixXd jacobian;
    double damping = 0.01;
    double stepLeft = 0;
};

/// Throws Error if some change of the numbers leaves the field as it is.
void requireDetermined(const MatrixXd& scaledNormal, const std::vector<Index>& indices, const FitProblem& problem)
{
    const Eigen::SelfAdjointEigenSolver<MatrixXd> modes(scaledNormal);
    if (modes.eigenvalues()[0] > 1e-10)
        return;
    QStringList names;
    for (Index k = 0; k < std::ssize(indices); ++k) {
        if (std::abs(modes.eigenvectors()(k, 0)) > 0.1)
            names.append(problem.numbers[indices[k]].label());
    }
    throw Error("fit-undetermined",
                (names.size() == 1
                     ? Text::tr("The data cannot determine %1: it has no effect at the stations. Hold it.")
                     : Text::tr("The data cannot tell these apart, as a change of one makes up for the "
                                "others: %1. Hold one of them."))
                        .arg(names.join(u", ")) +
                    Text::tr(" The model is unchanged."));
}

/// Neighbours' misfits are seldom independent, and the textbook errors then come out too small. Leaving out one patch
/// of the survey at a time does not assume it (the block jackknife).
VectorXd jackknifeVariances(const MatrixXd& scaled, const VectorXd& misfits, std::span<const Point> points)
{
    const std::vector<std::vector<std::size_t>> groups = compactGroups(points, 4, 3);
    const MatrixXd normal = scaled.transpose() * scaled + 1e-12 * MatrixXd::Identity(scaled.cols(), scaled.cols());
    VectorXd sums = VectorXd::Zero(scaled.cols());
    for (const std::vector<std::size_t>& members : groups) {
        const std::vector<Index> group(members.begin(), members.end());
        const MatrixXd own = scaled(group, Eigen::all);
        sums += (normal - own.transpose() * own).ldlt().solve(own.transpose() * misfits(group)).cwiseAbs2();
    }
    return sums * (1 - 1 / static_cast<double>(groups.size()));
}

std::vector<FittedNumber> withErrors(const FitSearch& search, const FitTask& task)
{
    std::vector<FittedNumber> numbers = search.problem.numbers;
    for (Index k = 0; k < search.x.size(); ++k)
        std::tie(numbers[k].value, numbers[k].error, numbers[k].correlations) =
            std::tuple(search.x[k], missing, std::vector(numbers.size(), missing));
    std::vector<Index> indices = search.loose(false);
    if (indices.empty())
        return numbers;
    const VectorXd scales = search.jacobian(Eigen::all, indices).colwise().norm().cwiseMax(1e-9);
    const MatrixXd scaled = search.jacobian(Eigen::all, indices) * scales.cwiseInverse().asDiagonal();
    requireDetermined(scaled.transpose() * scaled, indices, search.problem);
    const MatrixXd cofactors = (scaled.transpose() * scaled).inverse();
    const double variance = search.misfits.squaredNorm() / static_cast<double>(scaled.rows() - scaled.cols());
    const VectorXd robust = jackknifeVariances(scaled, search.misfits, task.observed.points);
    for (Index i = 0; i < std::ssize(indices); ++i) {
        FittedNumber& number = numbers[indices[i]];
        number.error = std::sqrt(std::max(variance * cofactors(i, i), robust[i])) / scales[i];
        for (Index j = 0; j < std::ssize(indices); ++j)
            number.correlations[indices[j]] = cofactors(i, j) / std::sqrt(cofactors(i, i) * cofactors(j, j));
    }
    return numbers;
}

/// What to try after a fit has gone astray, a line for each. Most often a body is straining to explain another's field.
QString remediesFor(const FitTask& task)
{
    QStringList lines{Text::tr("What may help:")};
    const auto isContrast = [](const FreeNumber& free) { return free.id.endsWith(u"density"); };
    if (std::ranges::any_of(task.free, isContrast) && !std::ranges::all_of(task.free, isContrast))
        lines << Text::tr("Hold the contrast at a likely value: it trades against a body's size.");
    if (task.fits != FitTask::Background::Plane)
        lines << Text::tr("Fit the background as a plane, if the field has a regional slope.");
    lines << Text::tr("Add the neighbouring bodies that show on the map, or this fit must explain their field too.")
          << Text::tr("Start nearer, free fewer numbers, or give bounds.");
    return "\n\n" + lines.join(u"\n• ");
}

/// An error wider than the whole survey, or than any rock's contrast, means that the value is arbitrary.
void judgeErrors(const std::vector<FittedNumber>& numbers, const FitTask& task, Feedback& feedback)
{
    Extent extent;
    extent.include(task.observed.points);
    const double size = std::hypot(extent.width(), extent.height());
    QStringList arbitrary;
    QStringList bounded;
    QStringList weak;
    for (const FittedNumber& number : numbers) {
        const bool isDensity = number.id.endsWith(u"density");
        const QString unit = number.unit.shown();
        const auto body = std::ranges::find(task.bodies, number.body, &Body::name);
        const Parameter declared = body == task.bodies.end() ? Parameter() : declarationOf(*body, number.id);
        if (number.value != 0 && (number.value <= declared.min || number.value >= declared.max))
            arbitrary.append(Text::tr("%1 (it ran to %2 %3)").arg(number.label(), compact(number.value), unit));
        else if (!isKnown(number.error))
            bounded.append(number.label());
        else if (!number.body.isEmpty() && number.error > (isDensity                     ? 3000
                                                           : number.unit == Unit::degree ? size / 1e5
                                                                                         : size))
            arbitrary.append(QString("%1 (± %2 %3)").arg(number.label(), significant(number.error, 2), unit));
        else if ((isDensity || number.id == param::radius) && 2 * number.error > std::abs(number.value))
            weak.append(number.label());
    }
    if (!arbitrary.isEmpty())
        throw Error("fit-undetermined",
                    Text::tr("The data cannot determine %1: the stations barely feel it, or other numbers make up for "
                             "it. The model is unchanged.")
                            .arg(listSome(arbitrary)) +
                        remediesFor(task));
    feedback.warnOf("fit-at-bound",
                    Text::tr("Stopped at a bound, and so without an error; the other errors take it as known"),
                    bounded);
    feedback.warnOf("fit-not-significant", Text::tr("Not told from 0 by these data"), weak);
}

} // namespace

std::vector<FreeNumber> freeNumbersOf(const std::vector<Body>& bodies, std::size_t body, const QString& text)
{
    const Body& owner = bodies[body];
    const auto refuse = [&owner](const QString& cause) {
        return Error("invalid-body", Text::tr("The body %1: %2").arg(quoted(owner.name()), cause));
    };
    std::vector<FreeNumber> all;
    for (const QString& word : QString(text).replace(u',', u' ').simplified().split(u' ', Qt::SkipEmptyParts)) {
        FreeNumber free{body, word.section(u'=', 0, 0)};
        for (const QString& id : free.id.split(u'+')) {
            if (!isKnown(owner.number(id)))
                throw refuse(Text::tr("it has no number %1 to fit. Choose from %2.")
                                 .arg(quoted(id), listSome(owner.numberIds(), 16)));
        }
        const QString first = free.id.section(u'+', 0, 0);
        const QStringList bounds = word.contains(u'=') ? word.section(u'=', 1).split(u':') : QStringList{{}, {}};
        const auto bound = [&bounds](int k, double otherwise) {
            return bounds.value(k).isEmpty() ? otherwise : toNumber(bounds[k]).value_or(missing);
        };
        const Parameter declared = declarationOf(owner, first);
        free.least = std::max(bound(0, declared.min), declared.min);
        free.greatest = std::min(bound(1, declared.max), declared.max);
        if (bounds.size() != 2 || !(free.least < free.greatest))
            throw refuse(Text::tr("%1 should be as top=-500:0, with the lower bound first.").arg(quoted(word)));
        all.push_back(free);
    }
    return all;
}

ModelFit fitModel(const FitTask& task, Feedback& feedback)
{
    feedback.begin(Text::tr("Fitting"));
    if (task.observed.size() == 0)
        throw Error("too-few-points", Text::tr("There are no stations to fit to."));
    const FitProblem problem(task, feedback);
    if (problem.size() == 0)
        throw Error("nothing-to-fit", Text::tr("There is nothing to fit."));
    for (Index k = 0; k < problem.size(); ++k) {
        if (const FittedNumber& number = problem.numbers[k];
            number.start < problem.least(k) || number.start > problem.greatest(k))
            throw Error("fit-start-out-of-bounds",
                        Text::tr("%1 is %2, outside its bounds.").arg(number.label(), compact(number.start, 3)));
    }
    if (std::ssize(task.observed.points) <= problem.size())
        throw Error(
            "fit-undetermined",
            Text::tr("The data cannot determine %1 numbers: there are only %2 stations. The model is unchanged.")
                .arg(formatInteger(problem.size()), formatInteger(task.observed.size())));

    FitSearch search(problem);
    const auto rms = [&search] { return search.misfits.norm() / std::sqrt(search.misfits.size()); };
    const double startMisfit = rms();
    const auto linear =
        std::ranges::count_if(task.free, [](const FreeNumber& free) { return free.id.endsWith(u"density"); });
    // The background alone comes first: with a rough shape, the best density is often near 0, where no shape is felt.
    const bool isLinear = linear == std::ssize(task.free);
    if (!isLinear && task.fits != FitTask::Background::Kept) {
        search.x[std::ssize(task.free)] += search.misfits.mean();
        search.misfits.array() -= search.misfits.mean();
    }
    int iterations = 0;
    for (; iterations < task.mostIterations && search.step(isLinear); ++iterations)
        feedback.advance(1 - std::pow(0.9, iterations));

    // Rounding may stop it a little short; a step of under half an error is no longer worth taking.
    if (search.stepLeft > 0.5 || iterations == task.mostIterations) {
        QStringList names;
        for (const FreeNumber& free : task.free)
            names.append(task.bodies[free.body].name());
        names.removeDuplicates();
        static_cast<void>(withErrors(search, task)); // names the numbers at fault, if some are
        throw Error("fit-not-converged",
                    (iterations == task.mostIterations
                         ? Text::tr("The fit of %1 did not converge in %2 iterations; its misfit was then %3 mGal RMS.")
                         : Text::tr("The fit of %1 did not converge: after %2 iterations, at %3 mGal RMS, every step "
                                    "raised the misfit or made an impossible body."))
                            .arg(listSome(names), formatInteger(iterations), significant(rms(), 3)) +
                        Text::tr(" The model is unchanged.") + remediesFor(task));
    }
    ModelFit fit{{},
                 problem.backgroundAt(search.x),
                 withErrors(search, task),
                 startMisfit,
                 rms(),
                 search.misfits.cwiseAbs().maxCoeff(),
                 iterations};
    judgeErrors(fit.numbers, task, feedback);
    for (std::size_t k = 0; k < task.bodies.size(); ++k)
        fit.bodies.push_back(problem.bodyAt(k, search.x));
    return fit;
}

} // namespace isogal
