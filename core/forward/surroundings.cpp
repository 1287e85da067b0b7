#include "core/forward/surroundings.h"

#include "core/base/polyline.h"
#include "core/field/pointindex.h"

namespace isogal {

std::vector<Stratum> surroundingsOf(const Stratum& body, double reach)
{
    std::vector<Point> places;
    std::vector<std::size_t> cells;
    for (int row = 0; row < body.shape.rows; ++row) {
        for (int column = 0; column < body.shape.columns; ++column) {
            if (body.prismAt(column, row)) {
                places.push_back(body.shape.node(column, row));
                cells.push_back(body.shape.index(column, row));
            }
        }
    }
    const std::vector<Point> hull = convexHullOf(places);
    const PointIndex index(places);
    const auto filled = [&](const GridShape& shape, const std::function<bool(int, int)>& isWanted) {
        const std::vector<double> blank(shape.size(), missing);
        Stratum part{shape, blank, blank, blank};
        for (int row = 0; row < shape.rows; ++row) {
            for (int column = 0; column < shape.columns; ++column) {
                if (!isWanted(column, row))
                    continue;
                const Point node = shape.node(column, row);
                const std::size_t from =
                    cells[index.nearestIndices(encloses(hull, node) ? node : nearestOnLine(hull, node).place, 1)
                              .front()];
                const std::size_t to = shape.index(column, row);
                std::tie(part.bottoms[to], part.tops[to], part.densities[to]) =
                    std::tie(body.bottoms[from], body.tops[from], body.densities[from]);
            }
        }
        return part;
    };
    std::vector<Stratum> parts;
    if (cells.size() < body.shape.size())
        parts.push_back(filled(body.shape, [&body](int column, int row) { return !body.prismAt(column, row); }));
    constexpr int across = 96;
    const auto isInner = [](int k) { return k >= across / 4 && k < 3 * across / 4; };
    for (Extent inner = body.shape.cellExtent(); std::min(inner.width(), inner.height()) < 2 * reach;
         inner = parts.back().shape.cellExtent()) {
        const Point step{2 * inner.width() / across, 2 * inner.height() / across};
        const GridShape shape{{inner.west - (inner.width() - step.x) / 2, inner.south - (inner.height() - step.y) / 2},
                              step.x,
                              step.y,
                              across,
                              across};
        parts.push_back(filled(shape, [&](int column, int row) {
            return !(isInner(column) && isInner(row)) && distance(shape.node(column, row), inner.centre()) <= reach;
        }));
    }
    return parts;
}

} // namespace isogal
