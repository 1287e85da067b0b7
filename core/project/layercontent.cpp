#include "core/project/layercontent.h"

#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/base/unitnames.h"
#include "core/field/sources/onrelief.h"
#include "core/field/sources/onsphere.h"
#include "core/field/transforms/resampling.h"
#include "core/io/files.h"
#include "core/io/gis/demfile.h"
#include "core/io/gis/gridfile.h"
#include "core/project/links.h"
#include "core/project/tables.h"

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

Grid reliefFromDems(const Project& project, const Extent& ground, const QString& mapCrs, Feedback& feedback)
{
    constexpr int mostAcross = 1500;
    const QStringList paths = linkedPaths(project.inputs.dems, feedback);
    const Places corners{{{ground.west, ground.south},
                          {ground.east, ground.south},
                          {ground.west, ground.north},
                          {ground.east, ground.north}},
                         mapCrs};
    const double size = std::max(ground.width(), ground.height());
    std::vector<Dem> dems =
        DemFiles(paths, project.inputs.settings, "terrain.", feedback).read(corners, {.radius = size / 20}, feedback);
    const auto cellOf = [&](const Dem& dem) {
        const std::vector<Point> cells = dem.cellsOf(corners);
        return knownOr(ground.height() / distance(cells[0], cells[2]), HUGE_VAL);
    };
    std::ranges::sort(dems, std::greater(), cellOf);
    if (dems.empty())
        throw Error(Text::tr("No DEM covers the map."));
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

} // namespace

QString derivedTitle(const QString& what, const QString& source)
{
    const qsizetype inner = source.endsWith(u')') ? source.indexOf(u" (") : -1;
    return what + " (" + (inner < 0 ? source : source.chopped(1).replace(inner, 2, "; ")) + u')';
}

void fillFromFile(LayerData& data, const LayerSpec& layer, const QString& mapCrs, Feedback& feedback)
{
    const QString path = layer.options.text("file");
    const QString assumed = layer.options.text("crs");
    data.title = fileNameOf(path);
    if (layer.kind == LayerSpec::Kind::Vector) {
        data.figures = readFigures(path, layer.options.text("label"), assumed, mapCrs, feedback);
    } else if (layer.kind == LayerSpec::Kind::Image) {
        const PlacedImage placed = readImage(path, assumed, mapCrs, feedback);
        data.imageExtent = placed.extent;
        data.images = {placed.image};
        while (std::min(data.images.back().width(), data.images.back().height()) > 256)
            data.images.push_back(data.images.back().scaled(data.images.back().size() / 2, Qt::IgnoreAspectRatio,
                                                            Qt::SmoothTransformation));
    } else {
        constexpr int mostAcross = 4096;
        Grid grid = readPlacedGrid(path, assumed);
        if (grid.crs.isEmpty() && !mapCrs.isEmpty()) {
            feedback.warn(
                Origin{path}.says(Text::tr("it states no coordinate system, and is taken to be in the map's.")));
        } else if (!Crs(grid.crs).isSame(Crs(mapCrs))) {
            data.method = Text::tr("Projected from %1").arg(Crs(grid.crs).name());
            grid = reprojected(grid, shapeIn(grid, mapCrs, mostAcross), mapCrs);
        }
        grid.crs = mapCrs;
        data.unit = layer.options.has("unit") ? unitForPeople(layer.options.text("unit")) : readGridUnit(path);
        data.setField(std::make_shared<const Grid>(std::move(grid)));
    }
}

void fillRelief(LayerData& data, const Project& project, const Extent& ground, const QString& mapCrs,
                Feedback& feedback)
{
    data.title = Text::tr("Relief");
    data.unit = Text::tr("m");
    if (!project.inputs.dems.empty()) {
        data.method = Text::tr("From the DEMs");
        data.setField(std::make_shared<const Grid>(reliefFromDems(project, ground, mapCrs, feedback)));
        data.extent = {};
        return;
    }
    AnomalyMap heights;
    heights.quantity = &CatalogueRow::height;
    heights.isAnomaly = false;
    heights = buildMap(heights, project.results->catalogue, project.inputs.settings, {}, Effort::Full, feedback);
    if (!heights.grid)
        throw Error(Text::tr("Relief needs a DEM, or stations with heights."));
    data.method = Text::tr("From the stations' heights, as there is no DEM");
    data.setField({heights.grid, &heights.grid->grid});
}

void fillStations(LayerData& data, const Catalogue& catalogue, const QString& column)
{
    data.title = Text::tr("Stations");
    if (column.isEmpty())
        return;
    const Table table = catalogueTable(catalogue);
    const Column* found = table.find(column);
    if (!found || found->type != Column::Type::Number)
        throw Error(Text::tr("The catalogue has no column of numbers called %1.").arg(excerpt(column)));
    data.title = found->title;
    data.values = found->numbers;
    data.sorted = sortedSample(data.values);
    if (data.sorted.empty())
        throw Error(Text::tr("No station has a value under %1.").arg(column));
}

void fillGraticule(LayerData& data, const Extent& ground, const QString& mapCrs)
{
    const Crs crs(mapCrs);
    if (crs.isLocal())
        throw Error(Text::tr("A graticule needs a coordinate system, and the map is in local metres."));
    const double size = std::max(ground.width(), ground.height());
    const GridShape shape = latticeOver(ground.grown(std::min(6 * size, std::max(size, 1e6))), size / 8);
    const double middle = crs.convert(std::array{ground.centre()}, crs.geographic()).front().x;
    const NodeMapping mapping = NodeMapping::between(shape, mapCrs, crs.geographic().definition(), middle);
    data.title = Text::tr("Graticule");
    data.degrees = {Grid{shape}, Grid{shape}};
    for (int row = 0; row < shape.rows; ++row) {
        for (int column = 0; column < shape.columns; ++column) {
            data.degrees[0].values.push_back(mapping.at(column, row).x);
            data.degrees[1].values.push_back(mapping.at(column, row).y);
        }
    }
}

void fillRoses(LayerData& data, const LayerData& base, Arguments options, Feedback& feedback)
{
    const Grid& grid = base.field->grid();
    const Extent extent = grid.shape.nodeExtent();
    if (!options.has("tile"))
        options.set("tile",
                    significant(std::max(std::max(extent.width(), extent.height()) / 5.9, 8 * grid.shape.stepX), 2));
    data.title = derivedTitle(Text::tr("Roses of strike"), base.title);
    data.method = Text::tr("tiles of %1 m").arg(options.text("tile"));
    data.caveat = Text::tr("%1: the line is the dominant strike").arg(data.title);
    data.roses = rosesOf(grid, options, {}, feedback);
}

std::vector<Point> filledNodesOf(const Grid& grid)
{
    std::vector<Point> nodes;
    for (int row = 0; row < grid.shape.rows; ++row) {
        for (int column = 0; column < grid.shape.columns; ++column)
            nodes.push_back(isKnown(grid.at(column, row)) ? grid.shape.node(column, row) : Point());
    }
    return nodes;
}

MapStations::MapStations(const AnomalyMap& shown, const Catalogue& catalogue, Feedback& feedback)
    : map(shown), data(valuesToMap(shown, catalogue, feedback)), nodes(filledNodesOf(shown.grid->grid))
{
}

void fillErrors(LayerData& data, const MapStations& stations, Feedback& feedback)
{
    const ScatteredValues level{stations.data.points, stations.data.values};
    const Recipe& own = *stations.map.recipe;
    const bool isKriged = own.method == GridMethod::Kriging || own.isBlended;
    const MergedValues merged = mergeRepeats(level);
    const Variogram variogram =
        isKriged && !stations.map.isTunedEarlier ? own.variogram : fitVariogram(merged.data, merged.spacing, feedback);
    const Grid& grid = stations.map.grid->grid;
    data.title = derivedTitle(Text::tr("Kriging's error"), stations.map.title);
    data.source = stations.map.name;
    data.unit = Text::tr("mGal");
    data.isPeaked = true;
    data.method = Text::tr("By how much a new station would miss the kriged map of: %1").arg(stations.map.title);
    if (!isKriged)
        feedback.warn(Text::tr("The map itself is not kriged, so its own error may differ."));
    data.setField(std::make_shared<const Grid>(
        Grid{grid.shape, krigingErrors(level, variogram, stations.nodes, feedback), grid.crs}));
}

void fillFromSources(LayerData& data, const MapStations& stations, const LayerData* fitted, const Arguments& options,
                     Feedback& feedback)
{
    const EquivalentSources::Quantity quantity = sourceQuantity(options.text("quantity"));
    const double level = options.number("level");
    if (const Grid& own = stations.map.grid->grid; metricSystemOf(own) != own.crs)
        throw Error(
            Text::tr(
                "Equivalent sources need true metres, which %1 does not have here. Choose another system of the map.")
                .arg(Crs(own.crs).name()));
    checkLevel(stations.data, level, feedback);
    const std::vector<double> heights =
        isKnown(level) ? std::vector(stations.nodes.size(), level) : groundAt(stations.data, stations.nodes);
    Grid grid{stations.map.grid->grid.shape, {}, stations.map.grid->grid.crs};
    if (fitted) {
        grid.values = evaluate(*fitted->fit, stations.nodes, heights, quantity, feedback);
        data.method = fitted->method;
    } else {
        SphericalDifference difference = radialLessVertical(stations.data, Crs(grid.crs), originIn(options),
                                                            sourceOptions(options), stations.nodes, heights, feedback);
        std::tie(grid.values, data.origin, data.method) =
            std::tie(difference.values, difference.origin, difference.report);
    }
    const bool isField = quantity == EquivalentSources::Quantity::Field;
    const QString name =
        isField ? stations.map.title : sourceQuantityParameter().choices[static_cast<int>(quantity)].label;
    data.title = isKnown(level) ? Text::tr("%1 on the plane at %2 m").arg(name, compact(level, 1))
                                : Text::tr("%1 on the ground").arg(name);
    if (!isField)
        data.title = derivedTitle(data.title, stations.map.title);
    data.unit = unitOf(quantity);
    data.level = level;
    data.source = stations.map.name;
    data.isSigned = !isField && quantity != EquivalentSources::Quantity::Potential;
    data.setField(std::make_shared<const Grid>(std::move(grid)));
}

} // namespace isogal
