#include "core/field/depth/sectionfield.h"

#include "core/base/error.h"
#include "core/base/numberparameter.h"
#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/base/vector3.h"
#include "core/field/depth/fullgradient.h"
#include "core/field/depth/laplace.h"
#include "core/field/depth/noise.h"
#include "core/field/depth/params.h"
#include "core/field/transforms/transform.h"

namespace isogal {
namespace {

void byTikhonov(const SectionTask& task, Grid profile, SectionField& field, Feedback& feedback)
{
    const bool isGradient = task.method == u"gradient";
    const double noise = knownOr(task.noise, noiseOf(profile));
    // A slope would be mirrored into a kink. It is harmonic, and so the same at every depth.
    const double first = profile.values.front();
    const double slope = (profile.values.back() - first) / (profile.shape.columns - 1);
    for (int column = 0; column < profile.shape.columns; ++column)
        profile.values[column] -= slope * column;
    const DownwardField downward(profile, {}, noise, isGradient, feedback);
    const GridShape& shape = field.grid.shape;
    const double given = task.options[param::alpha];
    for (int row = 0; row < shape.rows; ++row) {
        feedback.advance(1.0 * row / shape.rows);
        Feedback quiet = Feedback::silentPartOf(feedback);
        const double depth = row * shape.stepY;
        if (!isKnown(given) || row + 1 == shape.rows)
            field.criterion = downward.choose(depth, given, quiet);
        if (field.criterion && field.criterion->rule == Criterion::Rule::Minimum)
            field.trusted = depth;
        const double alpha = row == 0 && !isGradient ? 0 : isKnown(given) ? given : field.criterion->alpha;
        const std::vector<double> values = downward.at(depth, alpha, quiet);
        for (int column = 0; column < shape.columns; ++column)
            field.grid.at(column, row) = values[column] + (isGradient ? 0 : slope * column);
    }
    field.title = isGradient ? Text::tr("Vertical gradient continued down") : Text::tr("Field continued down");
    field.unit = isGradient ? Unit::eotvos : Unit::milliGal;
    field.report = Text::tr("at %1 m: %2").arg(compact(shape.nodeExtent().north, 1), field.criterion->verdict());
    if (isKnown(field.trusted) && field.criterion->rule != Criterion::Rule::Minimum)
        field.report += Text::tr("; its last minimum is at %1 m").arg(compact(field.trusted, 1));
}

void fixBoundary(const SectionTask& task, Grid& mesh)
{
    const QString contour = task.options[param::contour];
    std::vector<std::size_t> nodes;
    std::vector<Point> places;
    for (int row = 2; row < mesh.shape.rows && contour != u"top"; ++row) {
        for (int column = 0; column < mesh.shape.columns; ++column) {
            if (column == 0 || column + 1 == mesh.shape.columns || (contour == u"full" && row + 1 == mesh.shape.rows)) {
                nodes.push_back(mesh.shape.index(column, row));
                places.push_back(mesh.shape.node(column, row));
            }
        }
    }
    if (nodes.empty())
        return;
    if (!task.boundary)
        throw UsageError("contour-field-missing",
                         Text::tr("Side profiles and a full contour need the field there, from a table or a model."));
    const std::vector<double> values = task.boundary(places);
    for (std::size_t k = 0; k < nodes.size(); ++k) {
        if (!isKnown(values[k]))
            throw Error(
                "contour-field-missing",
                Text::tr("The field is not given at the distance %1 m and the depth %2 m, which lie on the contour.")
                    .arg(compact(places[k].x, 3), compact(places[k].y, 3)));
        mesh.values[nodes[k]] = values[k];
    }
}

void byLaplace(const SectionTask& task, const Grid& profile, SectionField& field, Feedback& feedback)
{
    GridShape shape = field.grid.shape;
    const double step = shape.stepX;
    shape.origin.y = -step;
    ++shape.rows;
    LaplaceMesh mesh{{shape, std::vector(shape.size(), missing)}, {}, task.options[param::diagonal]};
    const Grid upper = task.upper.empty()
                           ? transform(profile, {.kind = Transform::Kind::Up, .height = step}, feedback).grid
                           : evenProfile(task.upper, step);
    std::ranges::copy(upper.values, mesh.field.values.begin());
    std::ranges::copy(profile.values, mesh.field.values.begin() + shape.columns);
    fixBoundary(task, mesh.field);
    const bool isMasked = task.isInBody && task.options[param::sources] == u"masked";
    for (int row = 0; row < shape.rows && isMasked; ++row) {
        for (int column = 0; column < shape.columns; ++column)
            mesh.isMasked.push_back(row > 1 && task.isInBody(shape.node(column, row)));
    }
    feedback.begin(Text::tr("Solving Laplace's equation"));
    const LaplaceSolution solution = solveLaplace(mesh);
    field.grid.values.assign(solution.field.values.begin() + shape.columns, solution.field.values.end());
    field.title = Text::tr("Field by Laplace's equation");
    field.unit = Unit::milliGal;
    field.report =
        Text::tr("step %1 m, %2 equations in %3 unknowns; it takes the profile as exact, and magnifies its noise")
            .arg(significant(step, 4), formatInteger(solution.equations), formatInteger(solution.unknowns));
}

} // namespace

Parameters sectionFieldParameters(const ParamName& methodId)
{
    using enum Parameter::Type;
    Parameter harmonics = numberParameter(
        param::harmonics, Text::tr("Harmonics"),
        Text::tr("Of the normalised gradient. If unset, those that give the highest maximum."), {}, {}, 2, 2000);
    harmonics.type = Integer;
    harmonics.appliesIf = isOneOf(methodId, {"nfg"});
    const Condition isChosen = [methodId](const Arguments& values) { return values.has(methodId); };
    const Condition isLaplace = isOneOf(methodId, {"laplace"});
    return {{.id = methodId,
             .label = Text::tr("Field beneath"),
             .help = Text::tr("How the profile is carried down. Each takes it as level, and the bodies as 2D."),
             .type = OneOf,
             .choices = {{"tikhonov", Text::tr("Tikhonov: field")},
                         {"gradient", Text::tr("Tikhonov: vertical gradient")},
                         {"laplace", Text::tr("Discrete Laplace")},
                         {"nfg", Text::tr("Normalised full gradient")}}},
            onlyIf(isChosen,
                   numberParameter(
                       param::depth, Text::tr("Down to"),
                       Text::tr("Below the profile. If unset, a fifth of its length, or in a model a little below "
                                "the shallowest body."),
                       Unit::metre, {}, 0.001, 1e7)),
            onlyIf(isChosen, numberParameter(param::step, Text::tr("Step"),
                                             Text::tr("Of the mesh. If unset, it follows the profile's."), Unit::metre,
                                             {}, 0.001, 1e7)),
            onlyIf(isOneOf(methodId, {"tikhonov", "gradient"}),
                   numberParameter(param::alpha, "α", Text::tr("Tikhonov's parameter. If unset, chosen at each depth."),
                                   {}, {}, 0, 1e12)),
            noiseParameter(),
            harmonics,
            {.id = param::contour,
             .label = Text::tr("Known on"),
             .help = Text::tr("For Laplace's method: where the field is given."),
             .type = OneOf,
             .initial = "top",
             .choices = {{"top", Text::tr("The profile")},
                         {"sides", Text::tr("Profile and sides")},
                         {"full", Text::tr("The full contour")}},
             .appliesIf = isLaplace},
            {.id = param::sources,
             .label = Text::tr("Bodies"),
             .help = Text::tr("For Laplace's method: whether nodes inside known bodies are left out."),
             .type = OneOf,
             .initial = "masked",
             .choices = {{"masked", Text::tr("Masked")}, {"through", Text::tr("Continued through")}},
             .appliesIf = isLaplace},
            onlyIf(isLaplace,
                   numberParameter(
                       param::diagonal, Text::tr("Diagonal weight"),
                       Text::tr("Of Laplace's diagonal stencil, beside the straight one. Less suits exact data."), {},
                       "1", 0.001, 1000))};
}

Table SectionField::table() const
{
    std::vector<Vector3> nodes;
    for (int row = 0; row < grid.shape.rows; ++row) {
        for (int column = 0; column < grid.shape.columns; ++column)
            nodes.push_back({grid.shape.node(column, row).x, grid.shape.node(column, row).y, grid.at(column, row)});
    }
    const QString name = unit.isEmpty() ? "nfg" : unit == Unit::eotvos ? "gzz_eotvos" : "gz_mgal";
    const QString unreal = "not the real field";
    const QString underGap = "under a gap in the data";
    return TableBuilder(nodes)
        .number("distance_m", Text::tr("Distance, m"), 1, &Vector3::x, 3)
        .number("depth_m", Text::tr("Depth, m"), 1, &Vector3::y, 3)
        .number(name, title, 4, &Vector3::z, 9)
        .choice("note", Text::tr("Note"),
                {{unreal, Text::tr("not the real field")}, {underGap, Text::tr("under a gap in the data")}},
                [&](const Vector3& node) {
                    const bool isInGap = std::ranges::any_of(
                        gaps, [&node](const ProfileGap& gap) { return node.x > gap.from && node.x < gap.to; });
                    return node.y > top * (1 + 1e-9) ? unreal : isInGap ? underGap : QString();
                })
        .take();
}

Grid evenProfile(const std::vector<Point>& profile, double step)
{
    constexpr double mostPoints = 1e5;
    if (profile.size() < 8)
        throw Error("profile-too-short",
                    Text::tr("A profile needs eight or more values, and this one has %1.").arg(profile.size()));
    std::vector<double> gaps;
    for (std::size_t k = 1; k < profile.size(); ++k) {
        gaps.push_back(profile[k].x - profile[k - 1].x);
        if (!(gaps.back() > 0))
            throw Error("distances-not-rising",
                        Text::tr("The distances of a profile must rise, and at %1 m they do not.")
                            .arg(compact(profile[k].x, 3)));
    }
    const double length = profile.back().x - profile.front().x;
    step = knownOr(step, length / std::round(length / median(gaps)));
    if (length / step > mostPoints || length / step < 6.999)
        throw Error("unsuitable-step",
                    Text::tr("A step of %1 m does not suit a profile of %2 m.").arg(compact(step), compact(length, 1)));
    Grid row{{{profile.front().x, 0}, step, step, static_cast<int>(length / step + 1e-6) + 1, 1}};
    // Of the parabola through three values. It follows the nearer one, so a gap starts with no kink to pass for a
    // source.
    const auto slopeAt = [&](std::size_t k) {
        const std::size_t before = k > 0 ? k - 1 : 0;
        const std::size_t after = std::min(k, gaps.size() - 1);
        const auto chord = [&](std::size_t i) { return (profile[i + 1].y - profile[i].y) / gaps[i]; };
        return std::lerp(chord(before), chord(after), gaps[before] / (gaps[before] + gaps[after]));
    };
    std::size_t k = 0;
    for (int column = 0; column < row.shape.columns; ++column) {
        const double at = row.shape.node(column, 0).x;
        while (k + 2 < profile.size() && profile[k + 1].x <= at)
            ++k;
        const double t = (at - profile[k].x) / gaps[k];
        const double rise = profile[k + 1].y - profile[k].y;
        row.values.push_back(profile[k].y + t * rise +
                             t * (1 - t) *
                                 ((1 - t) * (slopeAt(k) * gaps[k] - rise) - t * (slopeAt(k + 1) * gaps[k] - rise)));
    }
    return row;
}

std::vector<ProfileGap> warnOfGaps(const std::vector<Point>& profile, const GridShape& even, Feedback& feedback)
{
    std::vector<ProfileGap> gaps;
    for (std::size_t k = 1; k < profile.size(); ++k) {
        if (profile[k].x - profile[k - 1].x <= std::max(4 * even.stepX, even.nodeExtent().width() / 20))
            continue;
        gaps.push_back({profile[k - 1].x, profile[k].x});
        feedback.warn("profile-gap",
                      Text::tr("The profile has no values from %1 to %2 m, and is interpolated there. A source "
                               "found under that gap may be false.")
                          .arg(fixed(gaps.back().from, 0), fixed(gaps.back().to, 0)));
    }
    return gaps;
}

SectionField continueProfile(const SectionTask& task, Feedback& feedback)
{
    constexpr double mostNodes = 250'000;
    const Grid profile = evenProfile(task.profile, task.options[param::step]);
    const double step = profile.shape.stepX;
    const std::vector<ProfileGap> gaps = warnOfGaps(task.profile, profile.shape, feedback);
    const double depth = knownOr(task.options[param::depth], profile.shape.nodeExtent().width() / 5);
    const bool isSquare = task.method == u"laplace";
    const double levels =
        task.method == u"nfg" ? 80 : std::clamp(std::round(depth / step), 1.0, isSquare ? HUGE_VAL : 40);
    if ((levels + 1) * profile.shape.columns > (isSquare ? mostNodes : 40 * mostNodes))
        throw Error("grid-too-large",
                    Text::tr("A mesh of %1 x %2 nodes is too large. Take a longer step, or less depth.")
                        .arg(formatInteger(profile.shape.columns), fixed(levels + 1, 0)));
    const GridShape shape{profile.shape.origin, step, isSquare ? step : depth / levels, profile.shape.columns,
                          static_cast<int>(levels) + 1};
    SectionField field{.grid = {shape, std::vector(shape.size(), missing)}, .top = task.top, .gaps = gaps};
    feedback.begin(Text::tr("Continuing downward"));
    if (task.method == u"nfg") {
        const FullGradient found =
            fullGradientOf(profile, shape.stepY, shape.rows, task.options[param::harmonics], feedback);
        return {.grid = found.section,
                .title = Text::tr("Normalised full gradient"),
                .report = Text::tr("%1 harmonics; the maximum is %2, at the distance %3 m and the depth %4 m")
                              .arg(formatInteger(found.harmonics), significant(found.peak, 3),
                                   fixed(found.peakPlace.x, 0), fixed(found.peakPlace.y, 0)),
                .peak = found.peakPlace,
                .gaps = gaps};
    }
    (isSquare ? byLaplace(task, profile, field, feedback) : byTikhonov(task, profile, field, feedback));
    if (!isKnown(task.top))
        feedback.warn(
            "field-below-body-top",
            Text::tr("Below the top of the shallowest body these values are not the real field, and no top is known."));
    else if (task.top < shape.nodeExtent().north)
        field.report += Text::tr("; below the top at %1 m this is not the real field").arg(fixed(task.top, 0));
    return field;
}

} // namespace isogal
