#include "core/terrain/pyramid.h"

#include "core/base/parallel.h"
#include "core/terrain/facets.h"
#include "core/terrain/moments.h"

namespace isogal {
namespace {

/// All that is known of the ground in one block.
struct Summary {
    Moments moments{};
    Extent cells{};
    double least = HUGE_VAL;
    double greatest = -HUGE_VAL;
    double wholeCells = 0;

    [[nodiscard]] bool isEmpty() const { return !(moments.area() > 0); }

    void includeHeight(double height)
    {
        least = std::min(least, height);
        greatest = std::max(greatest, height);
    }

    void add(const Summary& other)
    {
        if (other.isEmpty())
            return;
        moments.add(other.moments);
        cells.include({other.cells.west, other.cells.south});
        cells.include({other.cells.east, other.cells.north});
        includeHeight(other.least);
        includeHeight(other.greatest);
        wholeCells += other.wholeCells;
    }
};

/// The mean of xᴬ yᴮ dᶜ, in metres on square axes of which x runs along the rows.
class MetricMoments {
public:
    MetricMoments(const Moments& moments, const Chart& chart)
        : m_moments(moments), m_xByU(Moments::powersOf(length(chart.du))),
          m_xByV(Moments::powersOf(dot(chart.du, chart.dv) / m_xByU[1])),
          m_yByV(Moments::powersOf(std::sqrt(dot(chart.dv, chart.dv) - m_xByV[2])))
    {
    }

    template<int A, int B, int C>
    [[nodiscard]] double mean() const
    {
        double sum = 0;
        double binomial = 1;
        for (int k = 0; k <= A; binomial *= (A - k) / (k + 1.0), ++k)
            sum += binomial * m_xByU[A - k] * m_xByV[k] * m_moments.mean(A - k, B + k, C);
        return sum * m_yByV[B];
    }

private:
    const Moments& m_moments;
    Moments::Powers m_xByU;
    Moments::Powers m_xByV;
    Moments::Powers m_yByV;
};

/// The terms of orders 3 and 4 that the kernel leaves out are bounded harmonic by harmonic in azimuth, and the
/// remainder by absolute moments. Each factor is the greatest that the Gegenbauer series of 1/l gives that term.
void writeBounds(BlockGroup& group, int lane, const Moments& moments, const Chart& chart)
{
    const auto root = [](double value) { return std::sqrt(std::max(value, 0.0)); };
    const auto size = [](double real, double imaginary) { return std::sqrt(real * real + imaginary * imaginary); };
    const MetricMoments m(moments, chart);
    const auto cubic = [&size](double xxx, double xxy, double xyy, double yyy, double first, double third) {
        return first * size(xxx + xyy, xxy + yyy) + third * size(xxx - 3 * xyy, 3 * xxy - yyy);
    };
    const double xxdd = m.mean<2, 0, 2>();
    const double yydd = m.mean<0, 2, 2>();
    const double xxxx = m.mean<4, 0, 0>();
    const double xxxy = m.mean<3, 1, 0>();
    const double xxyy = m.mean<2, 2, 0>();
    const double xyyy = m.mean<1, 3, 0>();
    const double yyyy = m.mean<0, 4, 0>();
    const double de = root(xxdd + yydd);
    const double ee = root(xxxx + 2 * xxyy + yyyy);
    const double dd = root(m.mean<0, 0, 4>());

    const double level = 2.42 * size(xxdd - yydd, 2 * m.mean<1, 1, 2>());
    const double bySlope =
        cubic(m.mean<3, 0, 1>(), m.mean<2, 1, 1>(), m.mean<1, 2, 1>(), m.mean<0, 3, 1>(), 5.625, 4.375) +
        7.5 * size(m.mean<1, 0, 3>(), m.mean<0, 1, 3>());
    const double bySquare = 1.76 * ee * ee + 3.29 * size(xxxx - yyyy, 2 * (xxxy + xyyy)) +
                            2.47 * size(xxxx - 6 * xxyy + yyyy, 4 * (xxxy - xyyy));
    group.zonal[lane] = static_cast<float>(3 * de * de - dd * dd);
    group.skew[lane] = static_cast<float>(
        cubic(m.mean<3, 0, 0>(), m.mean<2, 1, 0>(), m.mean<1, 2, 0>(), m.mean<0, 3, 0>(), 2.82, 2.19));
    group.rest[0][lane] = static_cast<float>(level + widestBlockAngle * (5 * de * de + 3 * dd * dd));
    group.rest[1][lane] = static_cast<float>(bySlope + widestBlockAngle * de * (15 * ee + 22.5 * dd) + 1.875 * dd * dd);
    group.rest[2][lane] = static_cast<float>(bySquare + widestBlockAngle * 10.5 * ee * ee);
}

/// @param side  in cells
void writeBlock(BlockGroup& group, int lane, const Summary& summary, const CellMap& ground, int side)
{
    const Moments& m = summary.moments;
    const Point middle{m.reference().x, m.reference().y};
    const Chart chart = ground.chartOf(middle).around(middle);
    const auto put = [lane](Eight& values, double value) { values[lane] = static_cast<float>(value); };
    const auto putVector = [&put](std::array<Eight, 3>& values, const Vector3& vector) {
        put(values[0], vector.x);
        put(values[1], vector.y);
        put(values[2], vector.z);
    };
    const double uu = m.mean(2, 0, 0);
    const double uv = m.mean(1, 1, 0);
    const double vv = m.mean(0, 2, 0);
    putVector(group.centroid, chart.origin - group.origin + uu * chart.duu + uv * chart.duv + vv * chart.dvv);
    put(group.area, m.area());
    put(group.mean, m.reference().z);
    put(group.relief, std::max(summary.greatest - m.reference().z, m.reference().z - summary.least));
    put(group.dd, std::max(m.mean(0, 0, 2), 0.0));
    put(group.ddd, m.mean(0, 0, 3));
    putVector(group.de, m.mean(1, 0, 1) * chart.du + m.mean(0, 1, 1) * chart.dv);
    putVector(group.dde, m.mean(1, 0, 2) * chart.du + m.mean(0, 1, 2) * chart.dv);

    const auto putTensor = [&](std::array<Eight, 6>& values, int power) {
        const Vector3 withU = m.mean(2, 0, power) * chart.du + m.mean(1, 1, power) * chart.dv;
        const Vector3 withV = m.mean(1, 1, power) * chart.du + m.mean(0, 2, power) * chart.dv;
        const Vector3 x = chart.du.x * withU + chart.dv.x * withV;
        const Vector3 y = chart.du.y * withU + chart.dv.y * withV;
        const std::array parts{x.x, y.y, chart.du.z * withU.z + chart.dv.z * withV.z, 2 * x.y, 2 * x.z, 2 * y.z};
        for (std::size_t k = 0; k < parts.size(); ++k)
            put(values[k], parts[k]);
    };
    putTensor(group.ee, 0);
    putTensor(group.dee, 1);

    double farthest = 0;
    for (const double column : {summary.cells.west, summary.cells.east}) {
        for (const double row : {summary.cells.south, summary.cells.north}) {
            const Vector3 offset = chart.at({column, row}) - chart.origin;
            farthest = std::max(farthest, dot(offset, offset));
        }
    }
    put(group.radius, 1.01 * std::sqrt(farthest));
    // A straight ramp is within 0.05 of a rectangle's share, and a row of cells may fall either way.
    put(group.slack, summary.wholeCells == square(side) ? 0.05 + 0.5 / side : 1);
    writeBounds(group, lane, m, chart);
}

class PyramidBuilder {
public:
    explicit PyramidBuilder(Pyramid& pyramid) : m_pyramid(pyramid), m_layer(pyramid.layer) {}

    /// Each task builds a tree of its own, so the sums do not depend on the number of threads.
    void build(Feedback& feedback)
    {
        const int top = static_cast<int>(m_pyramid.levels.size()) - 1;
        m_taskLevel = std::min(top, 5);
        m_taskColumns = ((m_pyramid.patchColumns - 1) >> m_taskLevel) + 1;
        const int taskRows = ((m_pyramid.patchRows - 1) >> m_taskLevel) + 1;
        m_tasks.resize(static_cast<std::size_t>(m_taskColumns) * taskRows);
        for (int row = 0; row < taskRows; ++row) {
            feedback.advance(1.0 * row / taskRows);
            parallelFor(m_taskColumns, [&](std::size_t column) {
                m_tasks[static_cast<std::size_t>(row) * m_taskColumns + column] =
                    summarise(m_taskLevel, static_cast<int>(column), row);
            });
        }
        for (int row = 0; top > m_taskLevel && row < 2 * m_pyramid.levels.back().rows; ++row) {
            for (int column = 0; column < 4 * m_pyramid.levels.back().columns; ++column)
                static_cast<void>(summarise(top, column, row));
        }
    }

private:
    [[nodiscard]] Summary summarise(int level, int column, int row)
    {
        Summary summary = level == 0 ? summarisePatch(column, row) : Summary();
        for (int child = 0; level > 0 && child < 4; ++child) {
            const int across = 2 * column + child % 2;
            const int up = 2 * row + child / 2;
            if (across << (level - 1) >= m_pyramid.patchColumns || up << (level - 1) >= m_pyramid.patchRows)
                continue;
            summary.add(level - 1 == m_taskLevel ? m_tasks[static_cast<std::size_t>(up) * m_taskColumns + across]
                                                 : summarise(level - 1, across, up));
        }
        if (!summary.isEmpty()) {
            summary.moments.centre();
            Pyramid::Level& blocks = m_pyramid.levels[level];
            writeBlock(blocks.groups[static_cast<std::size_t>(row / 2) * blocks.columns + column / 4],
                       row % 2 * 4 + column % 4, summary, m_layer.ground, 4 << level);
        }
        return summary;
    }

    [[nodiscard]] Summary summarisePatch(int column, int row)
    {
        auto& heights = m_pyramid.patches[static_cast<std::size_t>(row) * m_pyramid.patchColumns + column].heights;
        const Point middle{4 * column + 1.5, 4 * row + 1.5};
        const Chart& chart = m_layer.ground.chartOf(middle);
        Summary summary;
        for (int k = 0; k < 16; ++k) {
            const int across = 4 * column + k % 4;
            const int up = 4 * row + k / 4;
            heights[k] = static_cast<float>(missing);
            if (m_layer.isWhole(across, up)) {
                summary.includeHeight(heights[k] = std::max(m_layer.dem.at(across, up), m_pyramid.lowest));
                ++summary.wholeCells;
            }
        }
        summary.cells = {middle.x - 2, middle.x + 2, middle.y - 2, middle.y + 2};
        const double reference = summary.wholeCells > 0 ? summary.least : 0;
        summary.moments = Moments({middle.x, middle.y, reference});
        for (int up = 0; up < 4 && summary.wholeCells > 0; ++up) {
            std::array<Moments::Powers, 5> sums{};
            for (int across = 0; across < 4; ++across) {
                if (!isKnown(heights[4 * up + across]))
                    continue;
                const double area = chart.areaAt({4.0 * column + across, 4.0 * row + up});
                const Moments::Powers d = Moments::powersOf(heights[4 * up + across] - reference);
                for (int a = 0; a < 5; ++a) {
                    const double weight = area * m_cellPowers[across][a];
                    sums[a] = {sums[a][0] + weight, sums[a][1] + weight * d[1], sums[a][2] + weight * d[2],
                               sums[a][3] + weight * d[3], sums[a][4] + weight * d[4]};
                }
            }
            summary.moments.addRow(sums, m_cellPowers[up]);
        }
        for (const Quad& piece : m_layer.exposure.piecesOf(m_layer.dem.shape.index(4 * column, 4 * row))) {
            const double height = std::max(m_layer.dem.nearest(middleOf(piece)), m_pyramid.lowest);
            summary.includeHeight(height);
            for (const auto& [cell, weight] : rulePointsOf(piece))
                summary.moments.addPoint({cell.x, cell.y, height}, weight * chart.areaAt(cell));
        }
        return summary;
    }

    Pyramid& m_pyramid;
    const DemLayer& m_layer;
    const std::array<Moments::Powers, 4> m_cellPowers{Moments::powersOverCell(-1.5), Moments::powersOverCell(-0.5),
                                                      Moments::powersOverCell(0.5), Moments::powersOverCell(1.5)};
    int m_taskLevel = 0;
    int m_taskColumns = 0;
    std::vector<Summary> m_tasks;
};

} // namespace

Pyramid::Pyramid(const DemLayer& source, float lowestHeight, Feedback& feedback)
    : layer(source), lowest(lowestHeight), patchColumns((layer.dem.shape.columns + 3) / 4),
      patchRows((layer.dem.shape.rows + 3) / 4), patches(static_cast<std::size_t>(patchColumns) * patchRows)
{
    constexpr double widestBlock = 200'000; // m; a wider one is too curved to be described from its middle
    const double cellSize = roughCellSize(layer.dem);
    for (int side = 1; levels.empty() || (levels.back().groups.size() > 8 && 4 * side * cellSize < widestBlock);
         side *= 2) {
        Level level{(patchColumns - 1) / (4 * side) + 1, (patchRows - 1) / (2 * side) + 1, {}};
        level.groups.resize(static_cast<std::size_t>(level.columns) * level.rows);
        for (int row = 0; row < level.rows; ++row) {
            for (int column = 0; column < level.columns; ++column)
                level.groups[static_cast<std::size_t>(row) * level.columns + column].origin = layer.ground.at(
                    layer.dem.cellBounds().nearestTo({16 * side * (column + 0.5), 8 * side * (row + 0.5)}));
        }
        levels.push_back(std::move(level));
    }
    PyramidBuilder(*this).build(feedback);
}

} // namespace isogal
