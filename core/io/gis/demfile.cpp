#include "core/io/gis/demfile.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/geodesy/crs.h"
#include "core/geodesy/geoid.h"
#include "core/io/files.h"
#include "core/io/gis/rasterreader.h"
#include "core/io/tables/params.h"
#include "core/terrain/cellmap.h"
#include "core/terrain/params.h"
#include "core/terrain/relief.h"

#include <cpl_vsi.h>

#include <map>

namespace isogal {
namespace {

/// A file where it lies for this job: a geographic one may be moved by a whole turn.
struct Placement {
    const DemFiles::File* file;
    GridShape shape;
    Extent wanted;
};

/// Files on one lattice, and the part of it to be read.
struct Mosaic {
    std::vector<Placement> placements;
    GridShape window{};
    bool holdsStation = false;
};

double meanLongitude(std::span<const Point> degrees)
{
    Point sum{0, 0};
    for (const Point point : degrees) {
        if (point.isKnown())
            sum = {sum.x + std::cos(point.x * radiansPerDegree), sum.y + std::sin(point.x * radiansPerDegree)};
    }
    return std::atan2(sum.y, sum.x) / radiansPerDegree;
}

/// The stations in one system, and all that lies within the radius of them.
struct Reach {
    std::vector<Point> stations;
    Extent extent{};
    std::optional<double> middleLongitude{};

    Reach(const Places& places, const Crs& crs, double radius) : stations(Crs(places.crs).convert(places.points, crs))
    {
        if (crs.isGeographic())
            middleLongitude = meanLongitude(stations);
        for (Point& station : stations) {
            station.x = longitudeNear(station.x, middleLongitude.value_or(station.x));
            extent.include(station);
        }
        if (extent.isEmpty())
            return;
        const double arc = 1.02 * radius; // for the circles' corners, and a sphere that is not the ellipsoid
        if (crs.isLocal())
            extent = extent.grown(arc);
        else
            growByCircles(crs, arc);
    }

private:
    void growByCircles(const Crs& crs, double arc)
    {
        const std::array corners{Point{extent.west, extent.south}, Point{extent.east, extent.south},
                                 Point{extent.west, extent.north}, Point{extent.east, extent.north}};
        std::vector<Point> circles;
        bool holdsPole = false;
        for (const Point corner : crs.convert(corners, crs.geographic())) {
            holdsPole = holdsPole || (90 - std::abs(corner.y)) * radiansPerDegree * earthRadius < arc;
            for (int azimuth = 0; azimuth < 360; azimuth += 5)
                circles.push_back(travel(corner, azimuth, arc));
        }
        if (!middleLongitude)
            circles = crs.geographic().convert(circles, crs);
        extent.include(circles);
        if (middleLongitude && holdsPole)
            extent.include(
                std::array{Point{-1000, std::copysign(90, extent.centre().y)}, Point{1000, extent.centre().y}});
        if (!std::ranges::all_of(circles, &Point::isKnown))
            extent = extent.grown(1e12);
    }
};

Extent overlapOf(const Extent& a, const Extent& b)
{
    const Extent both{std::max(a.west, b.west), std::min(a.east, b.east), std::max(a.south, b.south),
                      std::min(a.north, b.north)};
    return both.west < both.east && both.south < both.north ? both : Extent();
}

/// Text headers round the cell size and the corner, so a hundredth of a cell is let pass.
bool shareLattice(const Placement& a, const Placement& b)
{
    const auto isOnNode = [&a](Point place) {
        return std::abs(std::remainder((place.x - a.shape.origin.x) / a.shape.stepX, 1)) < 0.01 &&
               std::abs(std::remainder((place.y - a.shape.origin.y) / a.shape.stepY, 1)) < 0.01;
    };
    return std::abs(a.shape.stepX - b.shape.stepX) * b.shape.columns < 0.01 * a.shape.stepX &&
           std::abs(a.shape.stepY - b.shape.stepY) * b.shape.rows < 0.01 * a.shape.stepY && isOnNode(b.shape.origin) &&
           (a.file->header.crs == b.file->header.crs || Crs(a.file->header.crs).isSame(Crs(b.file->header.crs)));
}

/// The first and last column and row of the nodes in a box. Those on its east and north edges are left out, so that a
/// meridian at both ends of a whole turn is read once.
Extent nodesIn(const Extent& box, const GridShape& lattice)
{
    const auto next = [](double offset, double step) { return std::ceil(offset / step - 0.02); };
    return {next(box.west - lattice.origin.x, lattice.stepX), next(box.east - lattice.origin.x, lattice.stepX) - 1,
            next(box.south - lattice.origin.y, lattice.stepY), next(box.north - lattice.origin.y, lattice.stepY) - 1};
}

/// The nodes of the first file's lattice that lie in what is wanted of any file.
GridShape windowOf(const Mosaic& mosaic)
{
    const GridShape& lattice = mosaic.placements.front().shape;
    Extent nodes;
    for (const Placement& placement : mosaic.placements) {
        const Extent own = nodesIn(placement.wanted, lattice);
        nodes.include(std::array{Point{own.west, own.south}, Point{own.east, own.north}});
    }
    const auto count = [](double span) { return static_cast<int>(std::min(span + 1, 2e9)); };
    return {lattice.node(nodes.west, nodes.south), lattice.stepX, lattice.stepY, count(nodes.width()),
            count(nodes.height())};
}

std::vector<Mosaic> planMosaics(const std::vector<DemFiles::File>& files, const Places& stations, double radius)
{
    std::vector<Mosaic> mosaics;
    std::map<QString, Reach> reaches;
    for (const DemFiles::File& file : files) {
        const QString& crs = file.header.crs;
        if (!reaches.contains(crs))
            reaches.emplace(crs, Reach(stations, Crs(crs), radius));
        const Reach& reach = reaches.at(crs);
        Extent wanted = reach.extent.grown(2 * std::max(file.header.shape.stepX, file.header.shape.stepY));
        // A row of cells centred on a pole would cover the ground there twice.
        if (const double pole = 90 - 0.25 * file.header.shape.stepY; reach.middleLongitude)
            wanted = overlapOf(wanted, {*reach.middleLongitude - 180, *reach.middleLongitude + 180, -pole, pole});
        for (const double turn : reach.middleLongitude ? std::vector<double>{0, -360, 360} : std::vector<double>{0}) {
            Placement placement{&file, file.header.shape, {}};
            placement.shape.origin.x += turn;
            placement.wanted = overlapOf(wanted, placement.shape.cellExtent());
            if (const Extent nodes = nodesIn(placement.wanted, placement.shape);
                placement.wanted.isEmpty() || nodes.width() < 0 || nodes.height() < 0)
                continue;
            auto mosaic = std::ranges::find_if(
                mosaics, [&placement](const Mosaic& m) { return shareLattice(m.placements.front(), placement); });
            if (mosaic == mosaics.end())
                mosaic = mosaics.emplace(mosaic);
            mosaic->placements.push_back(placement);
            mosaic->holdsStation = mosaic->holdsStation || std::ranges::any_of(reach.stations, [&](Point station) {
                                       return placement.shape.cellExtent().contains(station);
                                   });
        }
    }
    for (Mosaic& mosaic : mosaics)
        mosaic.window = windowOf(mosaic);
    return mosaics;
}

double cellsIn(const std::vector<Mosaic>& mosaics)
{
    double cells = 0;
    for (const Mosaic& mosaic : mosaics)
        cells += static_cast<double>(mosaic.window.size());
    return cells;
}

/// Marks for "no data" that files use without declaring them.
bool isStandIn(double height)
{
    return height == -9999 || std::abs(height) >= 32'767;
}

/// The geoid under a DEM's cells.
CellMap geoidUnder(const Dem& dem, const QString& geoid)
{
    return {dem.cellBounds(), 4 * roughCellSize(dem), [&](std::span<const Point> cells) {
                const Crs crs(dem.crs);
                std::vector<Point> degrees = crs.convert(dem.placesOf(cells).points, crs.geographic());
                for (Point& place : degrees)
                    place.y = std::clamp(place.y, -90.0, 90.0);
                std::vector<Vector3> heights;
                for (const double height : geoidHeights(degrees, geoid))
                    heights.push_back({0, 0, height});
                return heights;
            }};
}

/// Fills the cells that no earlier file has.
void readInto(Dem& dem, const Placement& placement, const QString& geoid, Feedback& feedback)
{
    const DemFiles::File& file = *placement.file;
    feedback.begin(Text::tr("Reading %1").arg(fileNameOf(file.path)));
    const auto offset = [](double from, double to, double step) {
        return static_cast<int>(std::lround((to - from) / step));
    };
    const int east = offset(dem.shape.origin.x, placement.shape.origin.x, dem.shape.stepX);
    const int north = offset(dem.shape.origin.y, placement.shape.origin.y, dem.shape.stepY);
    const int firstColumn = std::max(0, east);
    const int columns = std::min(dem.shape.columns, east + placement.shape.columns) - firstColumn;
    const int firstRow = std::max(0, north);
    const int endRow = std::min(dem.shape.rows, north + placement.shape.rows);
    const std::optional<CellMap> seaLevel = file.isEllipsoidal ? std::optional(geoidUnder(dem, geoid)) : std::nullopt;

    RasterReader reader(file.path);
    std::size_t standIns = 0;
    double extreme = 0;
    const auto take = [&](int fileRow, std::span<const double> values) {
        const int row = fileRow + north;
        float* heights = &dem.heights[dem.shape.index(firstColumn, row)];
        for (int k = 0; k < columns; ++k) {
            standIns += isStandIn(values[k]) ? 1 : 0;
            if (isStandIn(values[k]) || isKnown(heights[k]))
                continue;
            const double height =
                values[k] * file.metresPerHeight - (seaLevel ? seaLevel->at({1.0 * firstColumn + k, 1.0 * row}).z : 0);
            heights[k] = static_cast<float>(height);
            extreme = height > 9000 || height < -11'100 ? height : extreme;
        }
    };
    if (columns > 0)
        reader.readRows({firstColumn - east, firstRow - north, columns, endRow - firstRow}, take, feedback);
    const Origin origin{fileNameOf(file.path)};
    if (standIns > 0)
        feedback.inform(
            "dem-voids-assumed",
            origin.says(Text::tr("cells of -9999, or of 32767 and beyond, are taken as voids, though the file "
                                 "does not say that they are.")));
    if (extreme != 0)
        feedback.warn(
            "dem-implausible-heights",
            origin.says(
                Text::tr("it has heights such as %1 m, which no ground has. Check its units and its value for no data.")
                    .arg(fixed(extreme, 0))));
    dem.tiles.push_back({origin.file, placement.shape.cellExtent()});
}

} // namespace

DemFiles::DemFiles(const QStringList& paths, const Arguments& arguments, const QString& prefix, Feedback& feedback)
    : m_prefix(prefix), m_geoid(arguments.has(param::geoid) ? arguments[param::geoid] : defaultGeoid)
{
    const QString givenCrs = Crs(arguments.text(param::demCrs.withPrefix(prefix))).definition();
    for (const QString& path : paths) {
        const RasterReader reader(path);
        File file{path, reader.header(), reader.metresPerValue(),
                  arguments.has(param::demHeights.withPrefix(prefix))
                      ? arguments.text(param::demHeights.withPrefix(prefix)) == u"ellipsoid"
                      : reader.hasEllipsoidalHeights()};
        const Origin origin{fileNameOf(path)};
        if (file.header.crs.isEmpty())
            file.header.crs = givenCrs;
        if (file.header.crs.isEmpty() && reader.hasAxesInDegrees()) {
            file.header.crs = Crs::wgs84().definition();
            feedback.inform(
                "dem-wgs84-assumed",
                origin.says(Text::tr("it states no datum, so its longitude and latitude are taken as WGS 84.")));
        }
        const Crs crs(file.header.crs);
        if (crs.isGeographic() && !crs.isSame(crs.geographic()))
            throw Error("unsuitable-crs", origin,
                        Text::tr("its system, %1, is not in degrees from Greenwich. Convert it.").arg(crs.name()));
        if (const Extent cells = file.header.shape.cellExtent();
            crs.isGeographic() && (std::abs(cells.centre().y) > 90 || cells.height() > 190))
            throw Error("unsuitable-crs", origin,
                        Text::tr("its coordinates are not degrees, as %1 would need.").arg(crs.name()));
        if (crs.isLocal() && file.isEllipsoidal)
            throw Error("crs-missing", origin,
                        Text::tr("it has no coordinate system, so the geoid under it is unknown."));
        m_files.push_back(std::move(file));
    }
}

QStringList DemFiles::names() const
{
    QStringList names;
    for (const File& file : m_files)
        names.append(fileNameOf(file.path));
    return names;
}

std::optional<QString> DemFiles::commonProjection() const
{
    std::optional<QString> common;
    for (const File& file : m_files) {
        if (Crs(file.header.crs).isGeographic())
            continue;
        if (common && !Crs(*common).isSame(Crs(file.header.crs)))
            return std::nullopt;
        common = file.header.crs;
    }
    return common;
}

bool DemFiles::isAnyLocal() const
{
    return std::ranges::any_of(m_files, [](const File& file) { return file.header.crs.isEmpty(); });
}

void DemFiles::requireSystems(const Places& stations) const
{
    for (const File& file : m_files) {
        if (file.header.crs.isEmpty() != stations.crs.isEmpty())
            throw Error("crs-missing", Origin{fileNameOf(file.path)},
                        file.header.crs.isEmpty()
                            ? Text::tr("it has no coordinate system, so the stations cannot be placed on it. Name its "
                                       "system in %1dem-crs.")
                                  .arg(m_prefix)
                            : Text::tr("it is in %1, and the stations have no coordinate system. Name theirs.")
                                  .arg(Crs(file.header.crs).name()));
    }
}

void DemFiles::requireReach(const Places& stations, const QStringList& stationNames, const TerrainOptions& options,
                            Feedback& feedback) const
{
    requireSystems(stations);
    const std::vector<Mosaic> mosaics = planMosaics(m_files, stations, options.radius);
    // A DEM for the far zone alone need not lie under the stations.
    if (mosaics.empty() || (options.innerRadius == 0 && std::ranges::none_of(mosaics, &Mosaic::holdsStation))) {
        const Extent cells = m_files.front().header.shape.cellExtent();
        throw Error("dem-misses-stations", Origin{listSome(names(), 4)},
                    Text::tr("the DEM lies under none of the stations (%1). It spans %2 to %3 east and %4 to %5 north "
                             "in %6. Check the coordinate systems.")
                        .arg(listSome(stationNames, 6), compact(cells.west, 3), compact(cells.east, 3),
                             compact(cells.south, 3), compact(cells.north, 3), Crs(m_files.front().header.crs).name()));
    }
    QStringList unused = names();
    for (const Mosaic& mosaic : mosaics) {
        for (const Placement& placement : mosaic.placements)
            unused.removeAll(fileNameOf(placement.file->path));
    }
    feedback.informOf("dem-out-of-reach", Text::tr("DEMs beyond the reach of all stations, which add nothing"), unused);
}

double DemFiles::cellsAround(const Places& stations, double radius) const
{
    requireSystems(stations);
    return cellsIn(planMosaics(m_files, stations, radius));
}

std::vector<Dem> DemFiles::read(const Places& stations, const TerrainOptions& options, Feedback& feedback) const
{
    requireSystems(stations);
    const std::vector<Mosaic> mosaics = planMosaics(m_files, stations, options.radius);
    const Origin all{listSome(names(), 4)};
    constexpr double bytesPerStation = 1000;
    const double needed = cellsIn(mosaics) * Relief::bytesPerCell(options) +
                          bytesPerStation * static_cast<double>(stations.points.size());
    if (const double usable = 0.8 * static_cast<double>(CPLGetUsablePhysicalRAM()); usable > 0 && needed > usable)
        throw Error("dem-too-large", all,
                    Text::tr("the %1 million cells within reach of the stations need %2 GB of memory, and %3 GB can "
                             "be had. Crop the fine DEM to some kilometres around the stations and add a coarser "
                             "one, lessen the radius, or treat distant groups of stations apart.")
                        .arg(fixed(cellsIn(mosaics) / 1e6, 0), fixed(needed / 1e9, 1), fixed(usable / 1e9, 1)));

    std::vector<Dem> dems;

    for (const Mosaic& mosaic : mosaics) {
        Dem dem{mosaic.window, std::vector(mosaic.window.size(), static_cast<float>(missing)),
                mosaic.placements.front().file->header.crs};
        for (const Placement& placement : mosaic.placements) {
            readInto(dem, placement, m_geoid, feedback);
        }
        dems.push_back(std::move(dem));
    }
    return dems;
}

} // namespace isogal
