#include "core/terrain/cellmap.h"

#include "core/geodesy/crs.h"

namespace isogal {
namespace {

Vector3 areaTerms(const Chart& chart)
{
    // Taken a little to the south, as a centre right on the north pole has no normal.
    const Vector3 across = cross(chart.du - 0.25 * chart.duv, chart.dv);
    const Vector3 normal = 1 / length(across) * across;
    return {dot(normal, cross(chart.du, chart.dv)),
            dot(normal, 2 * cross(chart.duu, chart.dv) + cross(chart.du, chart.duv)),
            dot(normal, cross(chart.duv, chart.dv) + 2 * cross(chart.du, chart.dvv))};
}

} // namespace

Vector3 Chart::at(Point cell) const
{
    const double u = cell.x - centre.x;
    const double v = cell.y - centre.y;
    return origin + u * (du + u * duu + v * duv) + v * (dv + v * dvv);
}

Chart Chart::around(Point cell) const
{
    const double u = cell.x - centre.x;
    const double v = cell.y - centre.y;
    return {cell,
            at(cell),
            du + 2 * u * duu + v * duv,
            dv + u * duv + 2 * v * dvv,
            duu,
            duv,
            dvv,
            {area.x + area.y * u + area.z * v, area.y, area.z}};
}

CellMap::CellMap(const Extent& bounds, double cellSize, const Mapping& mapping)
    : m_firstColumn(static_cast<int>(std::ceil(bounds.west))), m_firstRow(static_cast<int>(std::ceil(bounds.south)))
{
    constexpr double widestChart = 16'000; // m; the cubic term that is left out is then 6 mm
    while (m_sideLog2 > 2 && (1 << m_sideLog2) * cellSize > widestChart)
        --m_sideLog2;
    const int side = 1 << m_sideLog2;
    m_columns = std::max(1, static_cast<int>(std::ceil(bounds.width() / side)));
    m_rows = std::max(1, static_cast<int>(std::ceil(bounds.height() / side)));

    const double half = side / 2.0;
    const GridShape lattice{{bounds.west, bounds.south}, half, half, 2 * m_columns + 1, 2 * m_rows + 1};
    std::vector<Point> cells;
    cells.reserve(lattice.size());
    for (int row = 0; row < lattice.rows; ++row) {
        for (int column = 0; column < lattice.columns; ++column)
            cells.push_back(lattice.node(column, row));
    }
    const std::vector<Vector3> nodes = mapping(cells);
    m_charts.reserve(static_cast<std::size_t>(m_columns) * m_rows);
    for (int row = 1; row < lattice.rows; row += 2) {
        for (int column = 1; column < lattice.columns; column += 2) {
            const auto node = [&](int across, int up) { return nodes[lattice.index(column + across, row + up)]; };
            Chart chart{lattice.node(column, row),
                        node(0, 0),
                        0.5 / half * (node(1, 0) - node(-1, 0)),
                        0.5 / half * (node(0, 1) - node(0, -1)),
                        0.5 / square(half) * (node(1, 0) + node(-1, 0) - 2 * node(0, 0)),
                        0.25 / square(half) * (node(1, 1) + node(-1, -1) - node(1, -1) - node(-1, 1)),
                        0.5 / square(half) * (node(0, 1) + node(0, -1) - 2 * node(0, 0))};
            chart.area = areaTerms(chart);
            m_charts.push_back(chart);
        }
    }
}

Point CellMap::pointAt(Point cell) const
{
    const Vector3 place = at(cell);
    return {place.x, place.y};
}

bool CellMap::isComplete() const
{
    return std::ranges::all_of(m_charts, [](const Chart& chart) { return isKnown(chart.area.y); });
}

double roughCellSize(const Dem& dem)
{
    const Crs crs(dem.crs);
    const double metresPerUnit = crs.isGeographic() ? earthRadius * radiansPerDegree : crs.metresPerUnit();
    return std::max(dem.shape.stepX, dem.shape.stepY) * metresPerUnit;
}

CellMap mapCells(const Dem& from, const Extent& bounds, const Dem& to)
{
    return {bounds, roughCellSize(from), [&](std::span<const Point> cells) {
                std::vector<Vector3> places;
                places.reserve(cells.size());
                for (const Point cell : to.cellsOf(from.placesOf(cells)))
                    places.push_back({cell.x, cell.y, 0});
                return places;
            }};
}

} // namespace isogal
