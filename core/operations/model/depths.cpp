#include "core/base/params.h"
#include "core/base/text.h"
#include "core/field/depth/params.h"
#include "core/field/depth/sectionfield.h"
#include "core/field/params.h"
#include "core/forward/contact.h"
#include "core/forward/params.h"
#include "core/forward/shapes.h"
#include "core/geodesy/crs.h"
#include "core/io/files.h"
#include "core/io/gis/gridfile.h"
#include "core/io/gis/params.h"
#include "core/io/params.h"
#include "core/io/tables/params.h"
#include "core/io/tables/readoptions.h"
#include "core/operations/common.h"
#include "core/operations/declarations.h"
#include "core/operations/grids/gridinput.h"
#include "core/operations/model/params.h"
#include "core/operations/params.h"

namespace isogal {
namespace {

Parameter valueParameter(const QString& help, bool isRequired)
{
    return {.id = param::value, .label = Text::tr("Value"), .help = help, .required = isRequired};
}

/// `distance_m` against a column, without the rows that lack either.
std::vector<Point> profileIn(const InputTable& table, const QString& heading, Feedback& feedback)
{
    const std::vector<double> distances = table.numbersUnder("distance_m");
    const std::vector<double> values = table.numbersUnder(heading);
    std::vector<Point> profile;
    for (std::size_t row = 0; row < values.size(); ++row) {
        if (!isKnown(distances[row] + values[row]))
            continue;
        if (!profile.empty() && distances[row] <= profile.back().x)
            throw Error("distances-not-rising", table.origin(row), Text::tr("distance_m must rise from row to row."));
        profile.push_back({distances[row], values[row]});
    }
    warnOfRows(
        table, "profile-rows-incomplete", Text::tr("lines that lack a distance or a value, and are left out"),
        [&](std::size_t row) { return !isKnown(distances[row] + values[row]); }, feedback);
    return profile;
}

/// The value at each node, where a row of the table lies on it.
std::vector<double> knownAt(const std::vector<Point>& nodes, const InputTable& table, const QString& heading)
{
    constexpr double tolerance = 0.05; // m
    const std::vector<double> distances = table.numbersUnder("distance_m");
    const std::vector<double> depths = table.numbersUnder("depth_m");
    const std::vector<double> values = table.numbersUnder(heading);
    std::vector<double> found(nodes.size(), missing);
    for (std::size_t row = 0; row < values.size(); ++row) {
        for (std::size_t k = 0; k < nodes.size(); ++k) {
            if (std::abs(nodes[k].x - distances[row]) < tolerance && std::abs(nodes[k].y - depths[row]) < tolerance)
                found[k] = values[row];
        }
    }
    return found;
}

void maskBodies(SectionTask& task, const QStringList& polygons)
{
    std::vector<std::vector<Point>> masks;
    for (const QString& text : polygons) {
        const std::vector<Point>& mask = masks.emplace_back(pointsFromText(text));
        if (mask.size() < 3 ||
            crossingSides(std::span(mask).first(mask.size() - (mask.front() == mask.back() ? 1 : 0))))
            throw UsageError(
                "invalid-option",
                Text::tr("The mask %1 needs three or more corners, and must not cross itself.").arg(quoted(text)));
        task.top = std::fmin(task.top, std::ranges::min(mask, {}, &Point::y).y);
    }
    task.isInBody = [masks](Point node) {
        // A node on the outline is outside.
        constexpr double margin = 1e-4;
        return std::ranges::any_of(masks, [node](const std::vector<Point>& mask) {
            return encloses(mask, {node.x - margin, node.y - margin}) &&
                   encloses(mask, {node.x + margin, node.y + margin}) &&
                   encloses(mask, {node.x - margin, node.y + margin}) &&
                   encloses(mask, {node.x + margin, node.y - margin});
        });
    };
}

Outcome downward(Project& /*unused*/, const Arguments& arguments, Feedback& feedback)
{
    const QString heading = arguments[param::value];
    const auto read = [&](const ParamName& id) {
        return InputTable(arguments.text(id), readFile(arguments.text(id)), arguments, feedback,
                          {"distance_m", heading});
    };
    const InputTable table = read(param::profile);
    SectionTask task{arguments[param::method], arguments, profileIn(table, heading, feedback)};
    task.noise = arguments[param::sd];
    task.top = arguments[param::top];
    if (arguments.has(param::upper))
        task.upper = profileIn(table, arguments[param::upper], feedback);
    if (!task.upper.empty() && !std::ranges::equal(task.upper, task.profile, {}, &Point::x, &Point::x))
        throw Error("profile-rows-mismatch", Origin{table.file()},
                    Text::tr("the upper row must have its values on the same lines as the profile."));
    maskBodies(task, arguments[param::mask]);
    if (arguments.has(param::known) && arguments[param::contour] == u"top")
        throw UsageError("conflicting-options", Text::tr("--known serves --contour sides and --contour full."));
    if (arguments.has(param::known))
        task.boundary = [&](const std::vector<Point>& nodes) { return knownAt(nodes, read(param::known), heading); };
    const SectionField field = continueProfile(task, feedback);
    writeCriterion(field.criterion, arguments);
    return withReport(deliver({"field", field.table()}, arguments), field.title + ": " + field.report);
}

Outcome depths(Project& /*unused*/, const Arguments& arguments, Feedback& feedback)
{
    const QString path = arguments[param::grid];
    if (arguments.has(param::value)) {
        const InputTable table(path, readFile(path), {}, feedback, {"distance_m", arguments[param::value]});
        const std::vector<Point> given = profileIn(table, arguments[param::value], feedback);
        const Grid profile = evenProfile(given);
        warnOfGaps(given, profile.shape, feedback);
        return deliver({"depths", depthsTable(estimateDepths(profile, arguments, {}, feedback), true)}, arguments);
    }
    GridInput input = readGridInput(arguments, feedback);
    requireGravity(input.unit, input.title);
    requireSpread(input.isOfOneLine, input.title);
    const QString own = input.grid.crs;
    projectToMetres(input, feedback);
    Arguments options = arguments;
    options.set(param::sd, compact(knownOr(arguments[param::sd], input.noise)));
    std::vector<DepthEstimate> estimates = estimateDepths(input.grid, options, input.area, feedback);
    for (DepthEstimate& estimate : estimates)
        estimate.place = Crs(input.grid.crs).convert(std::array{estimate.place}, Crs(own)).front();
    return deliver(pointLayer("depths", depthsTable(estimates, false), own), arguments);
}

Outcome contact(Project& /*unused*/, const Arguments& arguments, Feedback& feedback)
{
    ContactOptions options = ContactOptions::from(arguments);
    requireGridSuffix(arguments[param::output]);
    const GridInput input = readGridInput(arguments, feedback);
    requireGravity(input.unit, input.title);
    requireSpread(input.isOfOneLine, input.title);
    options.sd = knownOr(options.sd, input.noise);
    const Contact found = invertContact(input.grid, options, feedback);
    writeGrid(found.depths, arguments[param::output], Unit::metre);
    return {written(arguments).summary + ": " + found.report};
}

} // namespace

Operation downwardOperation()
{
    Parameters method = sectionFieldParameters(param::method);
    method.front().initial = "tikhonov";
    const Parameters known{
        {.id = param::top,
         .label = Text::tr("Top"),
         .help = Text::tr("The depth of the shallowest body. Values below it are marked as not the real field."),
         .type = Parameter::Type::Number,
         .unit = Unit::metre,
         .min = 0,
         .max = 1e7},
        {.id = param::mask,
         .label = Text::tr("Known bodies"),
         .help = Text::tr("A polygon as DISTANCE,DEPTH of each corner, separated by spaces."),
         .repeated = true,
         .advanced = true},
        {.id = param::upper,
         .label = Text::tr("Upper row"),
         .help =
             Text::tr("For Laplace's method: the column with the field one step higher. If unset, it is continued up."),
         .advanced = true,
         .appliesIf = isOneOf(param::method, {"laplace"})},
        {.id = param::known,
         .label = Text::tr("Contour", "boundary"),
         .help = Text::tr(
             "A table of distance_m, depth_m and the value at the nodes of the sides, or of the full contour."),
         .type = Parameter::Type::InputFile,
         .advanced = true,
         .appliesIf = isOneOf(param::method, {"laplace"})}};
    const Parameters reading = parametersAmong(tableParameters(), {param::encoding, param::decimal, param::sheet});
    return {.id = "downward",
            .title = Text::tr("Field beneath a profile"),
            .help = Text::tr("Continues a profile down into a section, or gives its normalised full gradient."),
            .topic = "depth.md",
            .menu = {.section = Menu::ModelFiles, .place = 3},
            .parameters =
                Parameters{
                    inputFile(param::profile, Text::tr("Profile"), Text::tr("A table with the column distance_m.")),
                    valueParameter(Text::tr("The heading of the column of gravity, in mGal."), true), tableOutput()} +
                method + known +
                Parameters{onlyIf(isOneOf(param::method, {"tikhonov", "gradient"}), criterionOutput())} + reading,
            .run = downward};
}

Operation depthsOperation()
{
    return {.id = "depths",
            .title = Text::tr("Depths of sources"),
            .help = Text::tr("Estimates ranges of depth below a grid or a profile, by four methods."),
            .topic = "depth.md",
            .menu = {.section = Menu::ModelFiles, .place = 4},
            .parameters =
                gridInputParameters() + depthParameters() +
                Parameters{areaParameter(),
                           valueParameter(Text::tr("For a profile in place of the grid: the column of gravity "
                                                   "in a table with distance_m."),
                                          false),
                           tableOutput()},
            .run = depths};
}

Operation contactOperation()
{
    return {.id = "contact",
            .title = Text::tr("Contact from a grid"),
            .help = Text::tr("Finds the depths of the one density contact that explains a grid of gravity."),
            .topic = "modelling.md#one-contact-from-a-grid",
            .menu = {.section = Menu::ModelFiles, .place = 2},
            .parameters =
                gridInputParameters() + ContactOptions::parameters() +
                Parameters{outputFile(Text::tr("A grid of depths in metres, positive down."), gridFileFilter(), true)},
            .run = contact};
}

} // namespace isogal
