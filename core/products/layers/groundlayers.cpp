#include "core/base/text.h"
#include "core/document/params.h"
#include "core/field/transforms/resampling.h"
#include "core/forward/params.h"
#include "core/geodesy/crs.h"
#include "core/io/gis/demfile.h"
#include "core/products/layers/layers.h"

// The layers that say where things are: the relief, the graticule, and what is drawn by hand.

namespace isogal {
namespace {

GridShape latticeOver(const Extent& extent, double step)
{
    return {{extent.west, extent.south},
            step,
            step,
            static_cast<int>(extent.width() / step) + 2,
            static_cast<int>(extent.height() / step) + 2};
}

Grid reliefFromDems(Context& context)
{
    Feedback& feedback = context.feedback();
    const Extent ground = groundIn(context);
    const QString& mapCrs = mapSystemIn(context);
    constexpr int mostAcross = 1500;
    const QStringList paths = demPathsIn(context);
    const Places corners{{{ground.west, ground.south},
                          {ground.east, ground.south},
                          {ground.west, ground.north},
                          {ground.east, ground.north}},
                         mapCrs};
    const double size = std::max(ground.width(), ground.height());
    std::vector<Dem> dems =
        DemFiles(paths, settingsIn(context), "terrain.", feedback).read(corners, {.radius = size / 20}, feedback);
    const auto cellOf = [&](const Dem& dem) {
        const std::vector<Point> cells = dem.cellsOf(corners);
        return knownOr(ground.height() / distance(cells[0], cells[2]), HUGE_VAL);
    };
    std::ranges::sort(dems, std::greater(), cellOf);
    if (dems.empty())
        throw Error("dem-misses-stations", Text::tr("No DEM covers the map."));
    Grid relief{latticeOver(ground, std::clamp(0.7 * cellOf(dems.back()), size / mostAcross, size / 100)), {}, mapCrs};
    relief.values.resize(relief.shape.size(), missing);
    for (const Dem& dem : dems) {
        feedback.throwIfCancelled();
        const NodeMapping mapping(relief.shape, [&](const std::vector<Point>& places) {
            return dem.cellsOf({places, mapCrs});
        });
        const Grid cells{{.columns = dem.shape.columns, .rows = dem.shape.rows},
                         {dem.heights.begin(), dem.heights.end()}};
        std::ranges::transform(mapping.sample(cells), relief.values, relief.values.begin(), knownOr);
    }
    return relief;
}

/// From the DEMs, finest on top; without any, from the stations' heights.
void makeRelief(Product& data, const Arguments& /*options*/, Context& context)
{
    data.title = Text::tr("Relief");
    data.unit = Unit::metre;
    if (!context.get(input::dems).empty()) {
        data.method = Text::tr("From the DEMs");
        data.setField(std::make_shared<const Grid>(reliefFromDems(context)));
        data.extent = {};
        return;
    }
    const std::shared_ptr<const MapGrid> heights = context.get(rule::map, "height_m").grid;
    if (!heights)
        throw Error("no-dem", Text::tr("Relief needs a DEM, or stations with heights."));
    data.method = Text::tr("From the stations' heights, as there is no DEM");
    data.setField({heights, &heights->grid});
}

void makeGraticule(Product& data, const Arguments& /*options*/, Context& context)
{
    const Extent ground = groundIn(context);
    const QString& mapCrs = mapSystemIn(context);
    const Crs crs(mapCrs);
    if (crs.isLocal())
        throw Error("crs-missing", Text::tr("A graticule needs a coordinate system, and the map is in local metres."));
    const double size = std::max(ground.width(), ground.height());
    const GridShape shape = latticeOver(ground.grown(std::min(6 * size, std::max(size, 1e6))), size / 8);
    const double middle = crs.convert(std::array{ground.centre()}, crs.geographic()).front().x;
    const NodeMapping mapping = NodeMapping::between(shape, mapCrs, crs.geographic().definition(), middle);
    data.title = Text::tr("Graticule");
    Graticule& degrees = data.edit<Graticule>() = {Grid{shape}, Grid{shape}};
    for (int row = 0; row < shape.rows; ++row) {
        for (int column = 0; column < shape.columns; ++column) {
            degrees[0].values.push_back(mapping.at(column, row).x);
            degrees[1].values.push_back(mapping.at(column, row).y);
        }
    }
}

Parameters sketchParameters()
{
    return {{.id = param::points,
             .label = Text::tr("Points"),
             .help = Text::tr("Vertices as EASTING,NORTHING, separated by spaces."),
             .type = Parameter::Type::Points,
             .required = true}};
}

template<const LayerType& kind>
void makeSketch(Product& data, const Arguments& options, Context& /*context*/)
{
    data.title = kind.label();
    data.content = Features{{{pointsFromText(options[param::points])}}};
}

template<std::size_t fewest>
void checkSketch(Arguments& options)
{
    if (pointsFromText(options[param::points]).size() < fewest)
        throw UsageError("too-few-points", Text::tr("A profile needs two or more points, and an area three."));
}

} // namespace

namespace layerType {

const LayerType relief{
    .id = "relief",
    .label = [] { return Text::tr("Relief"); },
    .shows = LayerType::Shows::Field,
    .work = LayerType::Work::Stored,
    .make = makeRelief,
    .styleDefaults =
        [] {
            return Arguments{{param::colours, "off"}, {param::isolines, "off"}, {param::shade, "35"}};
        }};

const LayerType graticule{.id = "graticule",
                          .label = [] { return Text::tr("Graticule"); },
                          .shows = LayerType::Shows::Graticule,
                          .work = LayerType::Work::Cheap,
                          .make = makeGraticule};

const LayerType profile{.id = "profile",
                        .label = [] { return Text::tr("Profile"); },
                        .shows = LayerType::Shows::Sketch,
                        .work = LayerType::Work::Cheap,
                        .parameters = sketchParameters,
                        .make = makeSketch<profile>,
                        .check = checkSketch<2>};

const LayerType area{.id = "area",
                     .label = [] { return Text::tr("Area"); },
                     .shows = LayerType::Shows::Sketch,
                     .work = LayerType::Work::Cheap,
                     .parameters = sketchParameters,
                     .make = makeSketch<area>,
                     .check = checkSketch<3>};

} // namespace layerType

} // namespace isogal
