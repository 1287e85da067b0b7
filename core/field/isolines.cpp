#include "core/field/isolines.h"

#include "core/base/error.h"
#include "core/base/statistics.h"
#include "core/base/text.h"

#include <array>

namespace isogal {
namespace {

/// Twice the index of the node at an edge's western or southern end, plus 1 if the edge runs north.
using Edge = std::size_t;

struct Segment {
    Edge from;
    Edge to;
};

/// Corners and sides go anticlockwise from the south-west; side i joins corners i and i + 1.
void addSegments(const std::array<double, 4>& corners, const std::array<Edge, 4>& sides, double level,
                 std::vector<Segment>& segments)
{
    const auto isAbove = [&](int corner) { return corners[corner % 4] >= level; };
    const bool isSaddle = isAbove(0) == isAbove(2) && isAbove(1) == isAbove(3);
    const double evenProduct = (corners[0] - level) * (corners[2] - level);
    const double oddProduct = (corners[1] - level) * (corners[3] - level);
    const bool highsAreApart = isSaddle && (isAbove(0) ? evenProduct < oddProduct : oddProduct < evenProduct);
    for (int side = 0; side < 4; ++side) {
        if (!isAbove(side) || isAbove(side + 1))
            continue;
        int exit = highsAreApart ? side + 3 : side + 1;
        while (!isAbove(exit + 1))
            ++exit;
        segments.push_back({sides[side], sides[exit % 4]});
    }
}

Point crossing(const Grid& grid, Edge edge, double level)
{
    const int column = static_cast<int>(edge / 2 % grid.shape.columns);
    const int row = static_cast<int>(edge / 2 / grid.shape.columns);
    const int north = static_cast<int>(edge % 2);
    const double start = grid.at(column, row);
    const double share = (level - start) / (grid.at(column + 1 - north, row + north) - start);
    return grid.shape.node(column + (1 - north) * share, row + north * share);
}

void joinSegments(const Grid& grid, double level, std::vector<Segment>& segments, std::vector<Isoline>& lines)
{
    std::ranges::sort(segments, {}, &Segment::from);
    const std::size_t none = segments.size();
    std::vector<std::size_t> next(segments.size(), none);
    std::vector<bool> follows(segments.size());
    for (std::size_t i = 0; i < segments.size(); ++i) {
        const auto found = std::ranges::lower_bound(segments, segments[i].to, {}, &Segment::from);
        if (found != segments.end() && found->from == segments[i].to) {
            next[i] = found - segments.begin();
            follows[next[i]] = true;
        }
    }
    std::vector<bool> isDone(segments.size());
    for (const bool closedLines : {false, true}) {
        for (std::size_t first = 0; first < segments.size(); ++first) {
            if (isDone[first] || follows[first] != closedLines)
                continue;
            Isoline line{level, {crossing(grid, segments[first].from, level)}};
            for (std::size_t i = first; i != none && !isDone[i]; i = next[i]) {
                isDone[i] = true;
                if (const Point point = crossing(grid, segments[i].to, level); point != line.points.back())
                    line.points.push_back(point);
            }
            if (line.points.size() > 1)
                lines.push_back(std::move(line));
        }
    }
}

} // namespace

double automaticInterval(double least, double greatest)
{
    constexpr double finest = 0.001; // below what any gravimeter resolves
    return roundStep(std::max(knownOr((greatest - least) / 16, 0), finest));
}

std::vector<Isoline> traceIsolines(const Grid& grid, double interval, Feedback& feedback)
{
    constexpr int mostLevels = 2000;
    const auto [least, greatest] = grid.range();
    if (!isKnown(least))
        return {};
    if (!((greatest - least) / interval <= mostLevels))
        throw Error("too-many-isolines",
                    Text::tr("An interval of %1 gives more than %2 isolines between %3 and %4. Choose a larger one.")
                        .arg(compact(interval), formatInteger(mostLevels), compact(least, 3), compact(greatest, 3)));
    std::vector<double> levels;
    const double firstMultiple = std::floor(least / interval);
    for (int k = 0; k <= static_cast<int>((greatest - least) / interval) + 2; ++k) {
        // Through decimal text, so that 3 x 0.1 is the 0.3 that a user would filter by.
        levels.push_back(QString::number((firstMultiple + k) * interval, 'g', 14).toDouble());
    }

    feedback.begin(Text::tr("Isolines"));
    std::vector<std::vector<Segment>> segments(levels.size());
    const GridShape& shape = grid.shape;
    for (int row = 0; row + 1 < shape.rows; ++row) {
        feedback.advance(0.5 * row / shape.rows);
        for (int column = 0; column + 1 < shape.columns; ++column) {
            const std::array corners{grid.at(column, row), grid.at(column + 1, row), grid.at(column + 1, row + 1),
                                     grid.at(column, row + 1)};
            if (!std::ranges::all_of(corners, isKnown))
                continue;
            const std::array sides{2 * shape.index(column, row), 2 * shape.index(column + 1, row) + 1,
                                   2 * shape.index(column, row + 1), 2 * shape.index(column, row) + 1};
            const auto [low, high] = std::ranges::minmax(corners);
            for (auto level = std::ranges::upper_bound(levels, low); level != levels.end() && *level <= high; ++level)
                addSegments(corners, sides, *level, segments[level - levels.begin()]);
        }
    }
    std::vector<Isoline> lines;
    for (std::size_t k = 0; k < levels.size(); ++k) {
        feedback.advance(0.5 + 0.5 * static_cast<double>(k) / static_cast<double>(levels.size()));
        joinSegments(grid, levels[k], segments[k], lines);
    }
    return lines;
}

} // namespace isogal
