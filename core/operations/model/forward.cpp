#include "core/base/params.h"
#include "core/base/text.h"
#include "core/field/params.h"
#include "core/field/sources/params.h"
#include "core/forward/places.h"
#include "core/forward/sums.h"
#include "core/io/files.h"
#include "core/io/gis/gridfile.h"
#include "core/io/params.h"
#include "core/io/tables/params.h"
#include "core/io/tables/positions.h"
#include "core/io/tables/readoptions.h"
#include "core/operations/common.h"
#include "core/operations/declarations.h"
#include "core/operations/grids/gridinput.h"
#include "core/operations/model/params.h"
#include "core/operations/params.h"
#include "core/products/model/modeldata.h"
#include "core/products/params.h"
#include "core/store/store.h"
#include "core/terrain/params.h"

namespace isogal {
namespace {

/// Prisms and spherical prisms have the same columns.
std::vector<Tesseroid> readBoxes(const QString& path, bool isInDegrees, const Arguments& arguments, Feedback& feedback)
{
    const QStringList names{"west", "east", "south", "north", "bottom", "top", "density"};
    Arguments options;
    for (const ParamName& id : ParamNames{param::encoding, param::decimal})
        options.set(id, arguments.text(id));
    const InputTable table(path, readFile(path), options, feedback, names);
    std::vector<std::vector<double>> columns;
    for (const QString& name : names)
        columns.push_back(table.numbersUnder(name));
    const bool isGraded = table.headings().contains("bottom_density", Qt::CaseInsensitive);
    if (isGraded && !isInDegrees)
        throw Error("invalid-body", table.headerOrigin(),
                    Text::tr("only spherical prisms take bottom_density. Stack prisms instead."));
    const std::vector<double> lower = isGraded ? table.numbersUnder("bottom_density") : columns[6];
    const std::vector<QString> labels = table.texts(Field::Station);

    std::vector<Tesseroid> boxes;
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        const auto refuse = [&](const QString& cause) {
            return Error("invalid-body", table.origin(row),
                         Text::tr("body %1: %2")
                             .arg(labels[row].isEmpty() ? formatInteger(row + 1) : quoted(labels[row]), cause));
        };
        for (qsizetype k = 0; k < names.size(); ++k) {
            if (!(std::abs(columns[k][row]) <= 1e12))
                throw refuse(Text::tr("its %1 is empty, or beyond all measure.").arg(names[k]));
        }
        const Tesseroid box{{columns[0][row], columns[1][row], columns[2][row], columns[3][row]},
                            columns[4][row],
                            columns[5][row],
                            knownOr(lower[row], columns[6][row]),
                            columns[6][row]};
        const Extent& plan = box.degrees;
        if (box.bottom > box.top)
            throw refuse(Text::tr("its bottom, at %1 m, is above its top, at %2 m. Both are heights, positive up.")
                             .arg(compact(box.bottom), compact(box.top)));
        if (plan.width() < 0 || plan.height() < 0)
            throw refuse(
                Text::tr("its west is beyond its east, or its south beyond its north.") +
                (isInDegrees ? Text::tr(" Across the meridian of 180°, go on counting: 170 to 190.") : QString()));
        if (isInDegrees &&
            (plan.width() > 360 || plan.south < -90 || plan.north > 90 || box.bottom <= -earthRadius || box.top > 1e6))
            throw refuse(Text::tr("it does not fit on the Earth. Its sides are in degrees, and its bottom and top are "
                                  "heights above the sphere."));
        boxes.push_back(box);
    }
    if (boxes.empty())
        throw Error("file-empty", table.headerOrigin(), Text::tr("the table has no bodies."));
    if (std::ranges::all_of(columns[6], [](double density) { return std::abs(density) < 5; }) &&
        std::ranges::any_of(columns[6], looksLikeGramsPerCc))
        feedback.warn("density-unit-suspect",
                      Origin{path}.says(Text::tr("its densities are taken as kg/m³, though all are below 5. For g/cm³, "
                                                 "multiply them or the result by 1000.")));
    return boxes;
}

/// Where the field is wanted: at the rows of a table, or at the nodes of a grid.
struct ForwardTargets {
    /// @param bodiesCrs  the system of the bodies, if they have their own
    ForwardTargets(const Arguments& arguments, bool isInDegrees, const QString& bodiesCrs, Feedback& feedback)
    {
        if (arguments.has(param::at) == arguments.has(param::area))
            throw UsageError("missing-argument", Text::tr("Name the points with --at, or a grid's --area and --cell."));
        if (arguments.has(param::area))
            planGrid(arguments, isInDegrees ? "EPSG:4326" : bodiesCrs.isEmpty() ? arguments[param::crs] : bodiesCrs);
        else
            readTable(arguments, isInDegrees, Crs(bodiesCrs), feedback);
    }

    void planGrid(const Arguments& arguments, const QString& crs)
    {
        constexpr double mostNodes = 1e8;
        if (!arguments.has(param::cell) || !arguments.has(param::level) || !arguments.has(param::output))
            throw UsageError("missing-argument", Text::tr("A grid needs --cell, --level and -o."));
        requireGridSuffix(arguments[param::output]);
        const Extent area = areaOf(arguments[param::area]);
        const double cell = arguments[param::cell];
        if ((area.width() / cell + 1) * (area.height() / cell + 1) > mostNodes)
            throw UsageError("grid-too-large", Text::tr("That grid would have more than 100 million nodes."));
        const auto count = [cell](double size) { return static_cast<int>(size / cell + 1e-6) + 1; };
        grid = {{{area.west, area.south}, cell, cell, count(area.width()), count(area.height())}, {}, crs};
        for (int row = 0; row < grid.shape.rows; ++row) {
            for (int column = 0; column < grid.shape.columns; ++column)
                places.push_back(
                    {grid.shape.node(column, row).x, grid.shape.node(column, row).y, arguments[param::level]});
        }
    }

    void readTable(const Arguments& arguments, bool isInDegrees, const Crs& target, Feedback& feedback)
    {
        const InputTable& input =
            table.emplace(arguments[param::at], readFile(arguments[param::at]), arguments, feedback);
        const Positions positions = readPositions(input, feedback);
        const bool hasSystem = !positions.projected.empty() && !positions.crs.isLocal();
        std::vector<Point> points = positions.projected;
        if (isInDegrees)
            points = !positions.degrees.empty() ? positions.degrees
                     : hasSystem                ? toDegrees(points, positions.crs)
                                                : std::vector<Point>();
        else if (!target.isLocal() && (hasSystem || points.empty()))
            points = hasSystem ? positions.crs.convert(points, target)
                               : positions.degreesCrs().convert(positions.degrees, target);
        if (points.size() != input.rowCount())
            throw Error("crs-mismatch", input.headerOrigin(),
                        isInDegrees ? Text::tr("spherical prisms need points with longitude and latitude.")
                                    : Text::tr("the bodies are in metres, so the points need easting and northing."));
        if (!arguments.has(param::level))
            input.require(Field::Height);
        // The points may be in a borehole or in orbit, so their heights are not held to those of the land.
        places = placesOf(points, arguments.has(param::level) ? std::vector(points.size(), arguments[param::level])
                                  : arguments[param::heights] == u"ellipsoid" ? readHeights(input, positions)
                                                                              : input.numbers(Field::Height));
        warnOfRows(
            input, "rows-without-model-value", Text::tr("lines that lack a position or height, and get no value"),
            [this](std::size_t row) { return !isKnown(places[row].x + places[row].y + places[row].z); }, feedback);
    }

    std::optional<InputTable> table;
    Grid grid;
    std::vector<Vector3> places;
};

using FieldOnEarth = std::function<std::vector<double>(std::span<const Vector3>, bool isOnSphere)>;

FieldOnEarth fieldOfPrisms(const std::vector<Tesseroid>& boxes, FieldComponent component, Feedback& feedback)
{
    return [&boxes, component, &feedback](std::span<const Vector3> places, bool isOnSphere) {
        PrismSet set;
        std::vector<Prism> bent;
        for (const Tesseroid& box : boxes) {
            const Prism prism{box.degrees, box.bottom, box.top, box.topDensity};
            set.add(prism);
            if (isOnSphere)
                bent.push_back(prism);
        }
        return prismEffects(set, bent, places, component, feedback);
    };
}

FieldOnEarth fieldOfTesseroids(const std::vector<Tesseroid>& boxes, bool usesCubature, FieldComponent component,
                               Feedback& feedback)
{
    return [&boxes, usesCubature, component, &feedback](std::span<const Vector3> places, bool isOnSphere) {
        return tesseroidEffects(boxes, places, component,
                                !isOnSphere    ? TesseroidMethod::Flat
                                : usesCubature ? TesseroidMethod::Cubature
                                               : TesseroidMethod::Gauss,
                                feedback);
    };
}

Outcome forward(Project& /*unused*/, const Arguments& arguments, Feedback& feedback)
{
    if (std::ranges::count_if(ParamNames{param::prisms, param::tesseroids, param::model},
                              [&](const ParamName& id) { return arguments.has(id); }) != 1)
        throw UsageError("missing-argument",
                         Text::tr("Name the bodies with one of --prisms, --tesseroids and --model."));
    const bool isInDegrees = arguments.has(param::tesseroids);
    const auto component = chosen<FieldComponent>(fieldComponentParameter().choices, arguments[param::quantity]);
    QString earth = isInDegrees ? "sphere" : "flat";
    QString crs;
    std::vector<Tesseroid> boxes;
    std::vector<Body> bodies;
    FieldOnEarth field;
    if (arguments.has(param::model)) {
        const Project project = loadProject(arguments[param::model], feedback);
        Context context = project.context(feedback);
        bodies = bodiesOf(context, arguments[param::body].join(u','));
        if (bodies.empty())
            throw Error("no-bodies", Origin{project.path}, Text::tr("its model has no bodies."));
        std::tie(earth, crs) = std::pair(project.inputs.model.options[param::earth], mapSystemIn(context));
        field = [&](std::span<const Vector3> places, bool isOnSphere) {
            return effectsOf(bodies, places, component, isOnSphere, feedback);
        };
    } else {
        boxes = readBoxes(arguments.text(isInDegrees ? param::tesseroids : param::prisms), isInDegrees, arguments,
                          feedback);
        field = isInDegrees ? fieldOfTesseroids(boxes, arguments[param::method] == u"cubature", component, feedback)
                            : fieldOfPrisms(boxes, component, feedback);
    }
    earth = arguments.has(param::earth) ? arguments[param::earth] : earth;
    ForwardTargets targets(arguments, isInDegrees, crs, feedback);
    feedback.begin(Text::tr("Computing the field"));
    std::vector<double> values = field(targets.places, earth != u"flat");
    if (earth == u"difference")
        std::ranges::transform(values, field(targets.places, false), values.begin(), std::minus());

    const bool isGradient = component == FieldComponent::Gradient;
    if (!targets.table) {
        targets.grid.values = std::move(values);
        writeGrid(targets.grid, arguments[param::output], isGradient ? Unit::eotvos : Unit::milliGal);
        return written(arguments);
    }
    Table table = targets.table->toTable();
    const QString name = QString(earth == u"difference" ? "sphericity"
                                 : isGradient           ? "gzz"
                                                        : "gz") +
                         (isGradient ? "_eotvos" : "_mgal");
    addColumn(table,
              {.name = name,
               .title = name,
               .type = Column::Type::Number,
               .decimals = 4,
               .maxDecimals = 13,
               .numbers = std::move(values)},
              feedback);
    return deliver({"forward", std::move(table)}, arguments);
}

} // namespace

Operation forwardOperation()
{
    using enum Parameter::Type;
    const auto file = [](const ParamName& id, const QString& label, const QString& help) {
        return Parameter{.id = id, .label = label, .help = help, .type = InputFile};
    };
    return {
        .id = "forward",
        .title = Text::tr("Field of bodies"),
        .help =
            Text::tr("Computes the gravity of prisms, spherical prisms or a project's model, at points or on a grid."),
        .topic = "modelling.md#bodies",
        .menu = {.section = Menu::ModelFiles, .place = 1},
        .dialog = Operation::Dialog::Always,
        .parameters =
            Parameters{
                file(param::prisms, Text::tr("Prisms"),
                     Text::tr("A table of west, east, south, north, bottom and top in metres, with heights up, and "
                              "density in kg/m³.")),
                file(param::tesseroids, Text::tr("Spherical prisms"),
                     Text::tr("The same with sides in degrees. With bottom_density, the density is linear in radius.")),
                file(param::model, Text::tr("Project"), Text::tr("Its bodies are taken, without the background.")),
                file(param::at, Text::tr("Points"),
                     Text::tr("A table with positions and heights, which gets the column gz_mgal.")),
                fieldComponentParameter(),
                {.id = param::earth,
                 .label = Text::tr("Earth"),
                 .help = Text::tr("If unset, the bodies' own: the plane for prisms, the sphere for spherical ones."),
                 .type = OneOf,
                 .choices = {{"flat", Text::tr("Plane")},
                             {"sphere", Text::tr("Sphere")},
                             {"difference", Text::tr("Sphere minus plane")}}},
                outputFile(Text::tr("A table; for an area, a grid."),
                           tableOutput().fileFilter + ";;" + gridFileFilter()),
                {.id = param::area,
                 .label = Text::tr("Area"),
                 .help = Text::tr("WEST/EAST/SOUTH/NORTH of a grid in place of the points, in the bodies' units."),
                 .advanced = true},
                {.id = param::cell,
                 .label = Text::tr("Cell"),
                 .help = Text::tr("Of that grid, in the same units."),
                 .type = Number,
                 .min = 1e-7,
                 .max = 1e7,
                 .advanced = true},
                {.id = param::level,
                 .label = Text::tr("Level"),
                 .help = Text::tr("The height of the grid, or of all the points."),
                 .type = Number,
                 .unit = Unit::metre,
                 .min = -6e6,
                 .max = 1e8,
                 .advanced = true},
                {.id = param::body,
                 .label = Text::tr("Bodies"),
                 .help = Text::tr("Of the project, by name. If unset, all."),
                 .repeated = true,
                 .advanced = true},
                quadratureParameter()} +
            tableParameters(),
        .run = forward};
}

} // namespace isogal
