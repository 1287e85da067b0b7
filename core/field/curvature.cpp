#include "core/field/curvature.h"

#include "core/base/parallel.h"
#include "core/field/multigrid.h"

namespace isogal {
namespace {

constexpr double dataWeight = 300; // λ

/// The three splines along one axis that are not zero at a place.
struct Basis {
    /// @param position  in cells from the first node
    Basis(double position, int cells) : first(std::clamp(static_cast<int>(position), 0, cells - 1))
    {
        const double t = position - first;
        values = {square(1 - t) / 2, 0.5 + t * (1 - t), t * t / 2};
        slopes = {t - 1, 1 - 2 * t, t};
    }

    int first;
    std::array<double, 3> values{};
    std::array<double, 3> slopes{};
    static constexpr std::array<double, 3> bends{1, -2, 1};
};

/// Integrals along one axis of products of neighbouring splines and of their derivatives, in finest cells.
struct AxisIntegrals {
    using Band = std::array<double, StencilMatrix::width>;

    /// The last cell may reach past the grid. Only its part inside counts, so every level states the same problem.
    AxisIntegrals(int finestCells, int scale)
        : cells((finestCells + scale - 1) / scale), value(cells + 2), slope(cells + 2), bend(cells + 2)
    {
        const double offset = std::sqrt(0.15); // three-point Gauss-Legendre on 0 to 1, exact for these products
        const std::array<std::pair<double, double>, 3> rule{
            {{0.5 - offset, 5.0 / 18}, {0.5, 8.0 / 18}, {0.5 + offset, 5.0 / 18}}};
        const double size = scale;
        for (int cell = 0; cell < cells; ++cell) {
            const double inside = std::min(1.0, finestCells / size - cell);
            for (const auto& [node, share] : rule) {
                const Basis basis(cell + node * inside, cells);
                const double weight = share * inside * size;
                for (int a = 0; a < 3; ++a) {
                    for (int b = 0; b < 3; ++b) {
                        value[cell + a][b - a + stencilReach] += weight * basis.values[a] * basis.values[b];
                        slope[cell + a][b - a + stencilReach] +=
                            weight * basis.slopes[a] * basis.slopes[b] / square(size);
                        bend[cell + a][b - a + stencilReach] +=
                            weight * Basis::bends[a] * Basis::bends[b] / square(square(size));
                    }
                }
            }
        }
    }

    int cells;
    std::vector<Band> value;
    std::vector<Band> slope;
    std::vector<Band> bend;
};

/// Calls visit(column, row, weight) for the nine splines at a place given in cells.
template<class Visit>
void forEachSpline(Point place, int columns, int rows, Visit visit)
{
    const Basis east(place.x, columns - 2);
    const Basis north(place.y, rows - 2);
    for (int j = 0; j < 3; ++j) {
        for (int i = 0; i < 3; ++i)
            visit(east.first + i, north.first + j, east.values[i] * north.values[j]);
    }
}

/// The part of a station's term that is stored with one row.
void addStation(StencilMatrix& matrix, int row, const Basis& east, const Basis& north)
{
    const int own = row - north.first;
    for (int other = own; other < 3; ++other) {
        const double weight = dataWeight * north.values[own] * north.values[other];
        for (int a = 0; a < 3; ++a) {
            for (int b = other == own ? a : 0; b < 3; ++b)
                matrix.line(row, b - a, other - own)[east.first + a] += weight * east.values[a] * east.values[b];
        }
    }
}

/// @param places  from south to north
StencilMatrix assemble(std::span<const Point> places, const GridShape& shape, int scale, double tension)
{
    const AxisIntegrals x(shape.columns - 1, scale);
    const AxisIntegrals y(shape.rows - 1, scale);
    StencilMatrix matrix(x.cells + 2, y.cells + 2);
    parallelFor(matrix.rows(), [&](std::size_t index) {
        const int row = static_cast<int>(index);
        matrix.clearRow(row);
        for (int north = 0; north <= stencilReach; ++north) {
            const int j = north + stencilReach;
            // Bending and stretching, gathered by what they take along the row.
            const double ofBend = (1 - tension) * y.value[row][j];
            const double ofSlope = 2 * (1 - tension) * y.slope[row][j] + tension * y.value[row][j];
            const double ofValue = (1 - tension) * y.bend[row][j] + tension * y.slope[row][j];
            for (int east = north == 0 ? 0 : -stencilReach; east <= stencilReach; ++east) {
                double* line = matrix.line(row, east, north);
                for (int column = 0, i = east + stencilReach; column < matrix.columns(); ++column)
                    line[column] =
                        ofBend * x.bend[column][i] + ofSlope * x.slope[column][i] + ofValue * x.value[column][i];
            }
        }
        const auto firstRowOf = [&](Point place) { return Basis(place.y / scale, y.cells).first; };
        for (const Point place : std::span(std::ranges::lower_bound(places, row - 2, {}, firstRowOf),
                                           std::ranges::upper_bound(places, row, {}, firstRowOf)))
            addStation(matrix, row, Basis(place.x / scale, x.cells), Basis(place.y / scale, y.cells));
    });
    return matrix;
}

Point inCells(Point point, const GridShape& shape)
{
    return {(point.x - shape.origin.x) / shape.stepX, (point.y - shape.origin.y) / shape.stepY};
}

} // namespace

MinimumCurvature::MinimumCurvature(std::span<const Point> points, std::span<const double> values, const Layout& layout,
                                   const GridShape& shape, double tension, Feedback& feedback)
    : m_shape(shape)
{
    fitPlane(points, values, layout);
    std::vector<Point> places;
    for (const Point point : points)
        places.push_back(inCells(point, shape));

    std::vector<Point> byRows = places;
    std::ranges::stable_sort(byRows, {}, &Point::y);
    constexpr int directSize = 2500; // coefficients; below this a factorisation beats another level
    std::vector<StencilMatrix> levels;
    for (int scale = 1; levels.empty() || levels.back().columns() * levels.back().rows() > directSize; scale *= 2) {
        levels.push_back(assemble(byRows, shape, scale, tension));
        feedback.throwIfCancelled();
    }
    const StencilMatrix& finest = levels.front();
    std::vector<double> rightSide(finest.vectorSize());
    for (std::size_t k = 0; k < places.size(); ++k) {
        const double remainder = values[k] - planeAt(points[k]);
        forEachSpline(places[k], finest.columns(), finest.rows(), [&](int column, int row, double weight) {
            rightSide[finest.vectorIndex(column, row)] += dataWeight * weight * remainder;
        });
    }

    const std::vector<double> solution = solveByMultigrid(levels, rightSide, feedback);
    m_coefficients.shape = {.columns = finest.columns(), .rows = finest.rows()};
    m_coefficients.values.reserve(m_coefficients.shape.size());
    for (int row = 0; row < finest.rows(); ++row) {
        for (int column = 0; column < finest.columns(); ++column)
            m_coefficients.values.push_back(solution[finest.vectorIndex(column, row)]);
    }
}

double MinimumCurvature::at(Point point) const
{
    double sum = planeAt(point);
    const Point place = inCells(point, m_shape);
    forEachSpline({std::clamp(place.x, 0.0, m_shape.columns - 1.0), std::clamp(place.y, 0.0, m_shape.rows - 1.0)},
                  m_coefficients.shape.columns, m_coefficients.shape.rows,
                  [&](int column, int row, double weight) { sum += weight * m_coefficients.at(column, row); });
    return sum;
}

void MinimumCurvature::fitPlane(std::span<const Point> points, std::span<const double> values, const Layout& layout)
{
    const auto count = static_cast<double>(points.size());
    m_centre = {0, 0};
    for (std::size_t k = 0; k < points.size(); ++k) {
        m_centre = {m_centre.x + points[k].x / count, m_centre.y + points[k].y / count};
        m_mean += values[k] / count;
    }
    double aa = 0; // a runs along the layout's axis and b across it
    double ab = 0;
    double bb = 0;
    double av = 0;
    double bv = 0;
    for (std::size_t k = 0; k < points.size(); ++k) {
        const Point offset{points[k].x - m_centre.x, points[k].y - m_centre.y};
        const double a = offset.x * layout.axis.x + offset.y * layout.axis.y;
        const double b = offset.y * layout.axis.x - offset.x * layout.axis.y;
        aa += a * a;
        ab += a * b;
        bb += b * b;
        av += a * (values[k] - m_mean);
        bv += b * (values[k] - m_mean);
    }
    // The wiggles of a single line would give a steep, false slope across it.
    const double across = layout.isOneLine() ? 0 : (aa * bv - ab * av) / (aa * bb - ab * ab);
    const double along = (av - across * ab) / aa;
    m_slope = {along * layout.axis.x - across * layout.axis.y, along * layout.axis.y + across * layout.axis.x};
}

double MinimumCurvature::planeAt(Point point) const
{
    return m_mean + m_slope.x * (point.x - m_centre.x) + m_slope.y * (point.y - m_centre.y);
}

} // namespace isogal
