#include "core/terrain/dem.h"

#include "core/geodesy/crs.h"
#include "core/geodesy/sphere.h"

namespace isogal {

float Dem::nearest(Point cell) const
{
    if (!cellBounds().contains(cell))
        return static_cast<float>(missing);
    return at(static_cast<int>(std::floor(cell.x + 0.5)), static_cast<int>(std::floor(cell.y + 0.5)));
}

std::vector<Point> Dem::cellsOf(const Places& places) const
{
    const Crs own(crs);
    const bool wraps = own.isGeographic();
    const double middle = shape.cellExtent().centre().x;
    std::vector<Point> cells = Crs(places.crs).convert(places.points, own);
    for (Point& cell : cells)
        cell = {((wraps ? longitudeNear(cell.x, middle) : cell.x) - shape.origin.x) / shape.stepX,
                (cell.y - shape.origin.y) / shape.stepY};
    return cells;
}

Places Dem::placesOf(std::span<const Point> cells) const
{
    Places places{{}, crs};
    places.points.reserve(cells.size());
    for (const Point cell : cells)
        places.points.push_back(shape.node(cell.x, cell.y));
    return places;
}

QString Dem::fileAt(Point cell) const
{
    const Point place = shape.node(cell.x, cell.y);
    const auto gap = [place](const Tile& tile) { return distance(place, tile.extent.nearestTo(place)); };
    return tiles.empty() ? QString() : std::ranges::min_element(tiles, {}, gap)->file;
}

Slope Slope::of(const Dem& dem, Point cell, Point origin, float lowest)
{
    const auto column = static_cast<int>(std::floor(cell.x + 0.5));
    const auto row = static_cast<int>(std::floor(cell.y + 0.5));
    const int eastward = cell.x >= column ? 1 : -1;
    const int northward = cell.y >= row ? 1 : -1;
    const auto height = [&](int across, int up) -> double {
        return std::max(dem.at(column + across, row + up), lowest); // a void, as the first argument, stays one
    };
    const double own = height(0, 0);
    const double beside = knownOr(height(eastward, 0), own);
    const double above = knownOr(height(0, northward), own);
    return through({own, beside, above, knownOr(height(eastward, northward), beside + above - own)},
                   {1.0 * eastward, 1.0 * northward}, {origin.x - column, origin.y - row});
}

} // namespace isogal
