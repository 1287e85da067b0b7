#include "core/field/rose.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <numeric>

namespace isogal {
namespace {

constexpr int dominantReach = 15; // degrees each way

/// The roses of a map's tiles, or its single one.
class Mosaic {
public:
    Mosaic(const GridShape& shape, const RoseOptions& options)
        : m_options(options), m_ground(shape.nodeExtent()), m_tile(knownOr(options.tile, HUGE_VAL))
    {
        constexpr double mostTiles = 10'000;
        const double columns = std::max(1.0, std::ceil(m_ground.width() / m_tile - 1e-9));
        const double rows = std::max(1.0, std::ceil(m_ground.height() / m_tile - 1e-9));
        if (columns * rows > mostTiles || m_tile < 2 * std::max(shape.stepX, shape.stepY))
            throw Error(
                "tiles-too-small",
                Text::tr("Tiles of %1 m are too small for this grid. Choose larger ones.").arg(compact(m_tile)));
        m_tiles = {{m_ground.west, m_ground.south}, m_tile, m_tile, static_cast<int>(columns), static_cast<int>(rows)};
        m_roses.assign(m_tiles.size(), Rose(options.binWidth));
        m_covered.resize(m_tiles.size());
        m_bounds.include(options.area);
    }

    [[nodiscard]] bool takes(Point place) const
    {
        return m_options.area.empty() || (m_bounds.contains(place) && encloses(m_options.area, place));
    }
    void add(Point place, Point along) { m_roses[tileAt(place)].add(along); }
    void cover(Point place, double area) { m_covered[tileAt(place)] += area; }

    [[nodiscard]] std::vector<Rose> finish()
    {
        if (!isKnown(m_options.tile))
            return m_roses;
        std::vector<Rose> kept;
        for (int row = 0; row < m_tiles.rows; ++row) {
            for (int column = 0; column < m_tiles.columns; ++column) {
                const std::size_t k = m_tiles.index(column, row);
                m_roses[k].ground.include(
                    std::array{m_tiles.node(column, row), m_ground.nearestTo(m_tiles.node(column + 1, row + 1))});
                if (m_roses[k].weight() > 0 &&
                    m_covered[k] >= std::min(m_tile, m_ground.width()) * std::min(m_tile, m_ground.height()) / 4)
                    kept.push_back(m_roses[k]);
            }
        }
        return kept;
    }

private:
    [[nodiscard]] std::size_t tileAt(Point place) const
    {
        return m_tiles.index(std::min(static_cast<int>((place.x - m_ground.west) / m_tile), m_tiles.columns - 1),
                             std::min(static_cast<int>((place.y - m_ground.south) / m_tile), m_tiles.rows - 1));
    }

    const RoseOptions& m_options;
    Extent m_ground;
    Extent m_bounds;
    double m_tile;
    GridShape m_tiles;
    std::vector<Rose> m_roses;
    std::vector<double> m_covered;
};

void addCells(Mosaic& mosaic, const Grid& grid, bool addsStrikes)
{
    const GridShape& shape = grid.shape;
    for (int row = 0; row + 1 < shape.rows; ++row) {
        for (int column = 0; column + 1 < shape.columns; ++column) {
            const double rising = grid.at(column + 1, row + 1) - grid.at(column, row);
            const double falling = grid.at(column + 1, row) - grid.at(column, row + 1);
            const Point middle = shape.node(column + 0.5, row + 0.5);
            if (!isKnown(rising + falling) || !mosaic.takes(middle))
                continue;
            mosaic.cover(middle, shape.stepX * shape.stepY);
            if (addsStrikes)
                mosaic.add(middle, {(falling - rising) / shape.stepY, (rising + falling) / shape.stepX});
        }
    }
}

} // namespace

Rose::Rose(double binWidth)
{
    const double count = degrees / binWidth;
    if (!(count >= 1) || std::abs(count - std::round(count)) > 1e-9)
        throw UsageError("invalid-option", Text::tr("bin: %1° does not divide 180°.").arg(compact(binWidth)));
    m_weights.resize(std::lround(count));
}

void Rose::add(Point along)
{
    // Rounding must not send a strike of exactly 0° or 40° into the bin before it.
    constexpr double nudge = 1e-7;
    const double weight = std::sqrt(square(along.x) + square(along.y));
    double strike = std::atan2(along.x, along.y) / radiansPerDegree + nudge;
    strike += strike < 0 ? degrees : strike >= degrees ? -degrees : 0;
    m_weights[static_cast<std::size_t>(strike / binWidth()) % m_weights.size()] += weight;
    m_byDegree[static_cast<int>(strike) % degrees] += weight;
    m_moments[static_cast<int>(strike) % degrees] += weight * (strike - std::floor(strike));
}

double Rose::weight() const
{
    return std::accumulate(m_weights.begin(), m_weights.end(), 0.0);
}

std::vector<double> Rose::shares() const
{
    std::vector<double> shares = m_weights;
    for (const double total = weight(); double& share : shares)
        share = total > 0 ? share / total : 0;
    return shares;
}

double Rose::weightAround(int degree) const
{
    double sum = 0;
    for (int offset = -dominantReach; offset < dominantReach; ++offset)
        sum += m_byDegree[(degree + offset + degrees) % degrees];
    return sum;
}

double Rose::dominantStrike() const
{
    int best = 0;
    for (int degree = 1; degree < degrees; ++degree)
        best = weightAround(degree) > weightAround(best) ? degree : best;
    double moment = 0;
    for (int offset = -dominantReach; offset < dominantReach; ++offset) {
        const int degree = (best + offset + degrees) % degrees;
        moment += offset * m_byDegree[degree] + m_moments[degree];
    }
    return std::fmod(best + moment / weightAround(best) + degrees, degrees);
}

QString Rose::verdict() const
{
    if (!(weight() > 0))
        return Text::tr("No strike: the field here is level or blank");
    constexpr double evenShare = 2.0 * dominantReach / degrees;
    const int strike = static_cast<int>(std::lround(dominantStrike())) % degrees;
    const double share = weightAround(strike) / weight();
    return (share < 1.15 * evenShare
                ? Text::tr("No strike stands out; the commonest is %1°, with %2 % within 15° of it")
                : Text::tr("Dominant strike %1°, with %2 % within 15° of it"))
        .arg(formatInteger(strike), fixed(100 * share, 0));
}

Table Rose::table() const
{
    const std::vector<double> all = shares();
    const auto start = [&](const double& share) { return binWidth() * static_cast<double>(&share - all.data()); };
    return TableBuilder(all)
        .number("from_deg", Text::tr("From, °"), 0, start, 6)
        .number(
            "to_deg", Text::tr("To, °"), 0, [&](const double& share) { return start(share) + binWidth(); }, 6)
        .number("share", Text::tr("Share"), 6, std::identity(), 12)
        .take();
}

std::vector<Rose> rosesOf(const Grid& grid, const RoseOptions& options)
{
    Mosaic mosaic(grid.shape, options);
    addCells(mosaic, grid, true);
    return mosaic.finish();
}

std::vector<Rose> rosesOf(const Grid& grid, std::span<const Isoline> isolines, const RoseOptions& options)
{
    Mosaic mosaic(grid.shape, options);
    if (isKnown(options.tile))
        addCells(mosaic, grid, false);
    for (const Isoline& line : isolines) {
        for (std::size_t k = 1; k < line.points.size(); ++k) {
            const Point from = line.points[k - 1];
            const Point to = line.points[k];
            if (const Point middle = between(from, to, 0.5); mosaic.takes(middle))
                mosaic.add(middle, {to.x - from.x, to.y - from.y});
        }
    }
    return mosaic.finish();
}

Table mosaicTable(const std::vector<Rose>& roses)
{
    Table all;
    for (const Rose& rose : roses) {
        const std::vector<double> bins = rose.shares();
        const auto constant = [](double value) { return [value](double /*share*/) { return value; }; };
        Table tile = TableBuilder(bins)
                         .number("easting", Text::tr("Easting, m"), 2, constant(rose.ground.centre().x))
                         .number("northing", Text::tr("Northing, m"), 2, constant(rose.ground.centre().y))
                         .number("strike_deg", Text::tr("Dominant strike, °"), 1, constant(rose.dominantStrike()))
                         .take();
        std::ranges::move(rose.table().columns, std::back_inserter(tile.columns));
        if (all.columns.empty()) {
            all = std::move(tile);
            continue;
        }
        for (std::size_t k = 0; k < all.columns.size(); ++k)
            std::ranges::copy(tile.columns[k].numbers, std::back_inserter(all.columns[k].numbers));
    }
    return all;
}

} // namespace isogal
