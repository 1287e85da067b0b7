#include "core/terrain/relief.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/field/pointindex.h"
#include "core/terrain/descent.h"

#include <numeric>

namespace isogal {
namespace {

constexpr double milliGalPerMetre = gravitationalConstant * milliGalPerSi; ///< of a kernel's sum, for each kg/m³

bool hasNegativeHeights(const Dem& dem)
{
    return std::ranges::any_of(dem.heights, [](float height) { return height < 0; });
}

/// The stations in one DEM's cells and in its space.
struct Located {
    std::vector<Point> cells;
    std::vector<Vector3> positions;
};

/// Neighbours follow each other along a Z curve, so that they find each other's blocks in the processor's cache.
std::vector<std::size_t> inOrderOfPlace(std::span<const Point> points)
{
    Extent extent;
    extent.include(points);
    const double step = std::max({extent.width(), extent.height(), 1e-9}) / 65'535;
    std::vector<std::uint32_t> keys(points.size());
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (!points[i].isKnown())
            continue;
        const auto column = static_cast<std::uint32_t>((points[i].x - extent.west) / step);
        const auto row = static_cast<std::uint32_t>((points[i].y - extent.south) / step);
        for (int bit = 0; bit < 16; ++bit)
            keys[i] |= (column >> bit & 1) << 2 * bit | (row >> bit & 1) << (2 * bit + 1);
    }
    std::vector<std::size_t> order(points.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&keys](std::size_t i) { return keys[i]; });
    return order;
}

/// 10, 20, 50, 100 m and so on, between the two radii.
std::vector<double> ringEdges(const TerrainOptions& options)
{
    std::vector<double> edges{options.innerRadius};
    for (double decade = 10; decade < options.radius; decade *= 10) {
        for (const double edge : {decade, 2 * decade, 5 * decade}) {
            if (edge > options.innerRadius && edge < options.radius)
                edges.push_back(edge);
        }
    }
    edges.push_back(options.radius);
    return edges;
}

} // namespace

/// All that is built of one DEM.
struct Relief::Sheet {
    Sheet(std::span<const Dem> all, std::size_t index, const TerrainOptions& options, Feedback& feedback)
        : layer(all[index], all.first(index), options.earth), floor(layer, -HUGE_VALF, feedback)
    {
        if (options.hasSea() && hasNegativeHeights(layer.dem))
            seaSurface.emplace(layer, 0, feedback);
        const Chart& middle = layer.ground.chartOf(layer.dem.cellBounds().centre());
        aspect = length(middle.dv) / length(middle.du);
        std::vector<Point> rims = unfilledVoids(layer.dem, all);
        for (Point& cell : rims)
            cell.y *= aspect;
        if (!rims.empty())
            voids.emplace(std::move(rims));
    }

    [[nodiscard]] Located locate(const Places& places) const
    {
        std::vector<Point> cells = layer.dem.cellsOf(places);
        std::vector<Vector3> positions = layer.frame.positions(layer.dem, cells);
        return {std::move(cells), std::move(positions)};
    }

    DemLayer layer;
    Pyramid floor;
    std::optional<Pyramid> seaSurface;
    double aspect; ///< of a cell; the voids' rows are stretched by it
    std::optional<PointIndex> voids;
};

/// The work for one station.
class Relief::Station {
public:
    Station(const Relief& relief, std::span<const Located> located, std::size_t index, double height)
        : m_options(relief.m_options), m_height(height)
    {
        for (std::size_t k = 0; k < located.size(); ++k) {
            const Sheet& sheet = *relief.m_sheets[k];
            const Point cell = located[k].cells[index];
            if (!isKnown(length(located[k].positions[index])))
                continue;
            const Point nearest = sheet.layer.dem.cellBounds().nearestTo(cell);
            const Chart chart = sheet.layer.ground.chartOf(nearest).around(nearest);
            m_views.push_back({sheet, cell, chart, nearest == cell ? chart.origin : located[k].positions[index]});
            m_hasSea = m_hasSea || sheet.seaSurface;
        }
        constexpr double bendCells = 4;
        for (const View& view : m_views) {
            if (m_bendReach == 0 && view.hasDataNear())
                m_bendReach = bendCells * std::min(length(view.chart.du), length(view.chart.dv));
        }
    }

    [[nodiscard]] TerrainEffect effect(Descent& descent) const
    {
        const std::pair radii(m_options.innerRadius, m_options.radius);
        const Sums floor = withinTolerance(descent, false, radii);
        const Sums surface = m_hasSea ? withinTolerance(descent, true, radii) : floor;
        TerrainEffect effect{.rock = floor.area > 0 ? milliGalPerMetre * floor.value : missing,
                             .water = milliGalPerMetre * (surface.value - floor.value),
                             .error = milliGalPerMetre * std::max(floor.error, surface.error)};
        describeGround(effect);
        effect.coverage = coverage(floor.area, isKnown(effect.voidDistance) || !isKnown(effect.demHeight));
        return effect;
    }

    [[nodiscard]] TerrainZones zones(Descent& descent) const
    {
        TerrainZones zones{m_options.innerRadius, ringEdges(m_options), {}};
        const double water = m_hasSea ? seaWaterDensity : 0;
        zones.byRing.resize(zones.radii.size() - 1);
        for (const bool isSeaSurface : {false, true}) {
            const double factor = milliGalPerMetre * (isSeaSurface ? water : m_options.density - water);
            for (std::size_t k = 0; factor != 0 && k < zones.byRing.size(); ++k)
                zones.byRing[k] += factor * withinTolerance(descent, isSeaSurface, {zones.radii[k], zones.radii[k + 1]},
                                                            1.0 / static_cast<double>(zones.byRing.size()))
                                                .value;
            for (const View& view : m_views) {
                std::vector<Contribution> trace;
                Sums sums{.trace = &trace};
                if (factor != 0)
                    add(descent, view, isSeaSurface, {m_options.innerRadius, m_options.radius}, allowedError() / 1e5,
                        sums);
                for (const Contribution& part : trace) {
                    const double turns = view.sheet.layer.frame.azimuthOf(part.offset, view.position) / 360;
                    zones.bySector[static_cast<int>(turns * TerrainZones::sectors) % TerrainZones::sectors] +=
                        factor * part.value;
                }
            }
        }
        return zones;
    }

private:
    /// The station as it stands to one DEM.
    struct View {
        const Sheet& sheet;
        Point cell;
        Chart chart;
        Vector3 position;

        [[nodiscard]] const Dem& dem() const { return sheet.layer.dem; }
        [[nodiscard]] double heightAbove(float lowest) const
        {
            return isKnown(dem().nearest(cell)) ? Slope::of(dem(), cell, cell, lowest).base : missing;
        }
        [[nodiscard]] bool hasDataNear() const
        {
            for (const double up : {0, -4, 4, -8, 8}) {
                for (const double across : {0, -4, 4, -8, 8}) {
                    if (isKnown(dem().nearest({cell.x + across, cell.y + up})))
                        return true;
                }
            }
            return false;
        }
    };

    /// In the kernels' metres. Floor and surface share the tolerance by the densities that they carry.
    [[nodiscard]] double allowedError() const
    {
        const double weight = std::abs(m_options.density - seaWaterDensity) + seaWaterDensity;
        return m_options.tolerance / (milliGalPerMetre * (m_hasSea ? weight : m_options.density));
    }

    /// Every term that is taken has a bound on its error. If those add up to too much, the sum is done again more
    /// finely.
    [[nodiscard]] Sums withinTolerance(Descent& descent, bool isSeaSurface, std::pair<double, double> radii,
                                       double shareOfTolerance = 1) const
    {
        constexpr double forRounding = 0.9;
        constexpr int mostPasses = 8;
        const double allowed = forRounding * shareOfTolerance * allowedError();
        // The number of terms goes as the −2/3 power of the error. The factor makes one pass do for most mountains.
        double threshold = allowed / (450 * std::pow(allowed, -2.0 / 3));
        for (int pass = 1;; ++pass) {
            // The ground at the station's feet is most of the work, and is not begun where the blocks have left it no
            // room.
            constexpr double blocksShare = 0.8;
            Sums sums{.mostBlockError = pass == 1 && m_views.size() == 1 ? blocksShare * allowed : HUGE_VAL};
            for (const View& view : m_views)
                add(descent, view, isSeaSurface, radii, threshold, sums);
            if (!sums.isAbandoned && (sums.error <= allowed || pass == mostPasses))
                return sums;
            threshold *= std::max(square(0.88 * allowed * (sums.isAbandoned ? blocksShare : 1) / sums.error), 0.01);
        }
    }

    void add(Descent& descent, const View& view, bool isSeaSurface, std::pair<double, double> arcs, double threshold,
             Sums& sums) const
    {
        const Pyramid& pyramid = isSeaSurface && view.sheet.seaSurface ? *view.sheet.seaSurface : view.sheet.floor;
        const GroundFrame& frame = view.sheet.layer.frame;
        const std::pair radii(frame.chordOf(arcs.first), frame.chordOf(arcs.second));
        const double scale = 1 + m_height / frame.levelRadius();
        // The greatest that a step of one cell can be anywhere in the smooth zone.
        const Chart& chart = view.chart;
        const double cellSize =
            std::sqrt(std::max(dot(chart.du, chart.du), dot(chart.dv, chart.dv)) + std::abs(dot(chart.du, chart.dv))) +
            smoothZoneCells * (length(chart.duu) + length(chart.duv) + length(chart.dvv));
        // A station on the sea floor has the water above it.
        const bool isUnderWater = isSeaSurface && m_height < 0 && view.heightAbove(-HUGE_VALF) < 0;
        const double bend = (isUnderWater ? 0 : m_height) - view.heightAbove(pyramid.lowest);
        const bool isBent = m_options.isSmooth && m_options.isOnGround && isKnown(bend) && m_bendReach > 0;
        const auto narrow = [](double value) { return static_cast<float>(value); };
        const Probe probe{.position = view.position,
                          .cell = view.cell,
                          .height = narrow(m_height),
                          .scale = narrow(scale),
                          .curvature = narrow(1 / (frame.levelRadius() + m_height)),
                          .inner = narrow(scale * radii.first),
                          .outer = narrow(scale * radii.second),

                          .smoothReach = m_options.isSmooth ? narrow(1.01 * scale * smoothZoneCells * cellSize) : 0,
                          .bend = isBent ? narrow(bend) : 0,
                          .bendReach = isBent ? narrow(scale * m_bendReach) : 1,
                          .widestAngle = sums.trace ? 0.012F : 1,
                          .threshold = narrow(threshold)};
        descent.sum(pyramid, view.chart, probe, radii, sums);
    }

    void describeGround(TerrainEffect& effect) const
    {
        for (const View& view : m_views) {
            if (!isKnown(effect.demHeight) && isKnown(view.dem().nearest(view.cell))) {
                effect.demHeight = view.heightAbove(-HUGE_VALF);
                effect.dem = view.dem().fileAt(view.cell);
                double least = missing;
                double greatest = missing;
                for (const Point step : {Point{-0.5, -0.5}, Point{0.5, -0.5}, Point{-0.5, 0.5}, Point{0.5, 0.5}}) {
                    const double height = view.dem().nearest({view.cell.x + step.x, view.cell.y + step.y});
                    least = std::fmin(least, height);
                    greatest = std::fmax(greatest, height);
                }
                effect.demRange = greatest - least;
            }
            if (!view.sheet.voids)
                continue;
            const Point stretched =
                view.sheet.voids->nearest({view.cell.x, view.cell.y * view.sheet.aspect}, 1).front();
            const Point cell{stretched.x, stretched.y / view.sheet.aspect};
            const double range = length(view.sheet.layer.ground.at(cell) - view.position);
            if (range <= std::min(m_options.radius, knownOr(effect.voidDistance, HUGE_VAL))) {
                effect.voidDistance = range;
                effect.voidDem = view.dem().fileAt(cell);
            }
        }
    }

    [[nodiscard]] double coverage(double area, bool hasVoid) const
    {
        if (!(area > 0))
            return 0;
        const auto holdsCircle = [this](const View& view) {
            const Extent edges = view.dem().cellBounds();
            const auto isBeyond = [&](Point cell) {
                return length(view.sheet.layer.ground.at(cell) - view.position) >= 1.005 * m_options.radius;
            };
            return edges.contains(view.cell) && isBeyond({edges.west, view.cell.y}) &&
                   isBeyond({edges.east, view.cell.y}) && isBeyond({view.cell.x, edges.south}) &&
                   isBeyond({view.cell.x, edges.north});
        };
        if (!hasVoid && std::ranges::any_of(m_views, holdsCircle))
            return 1;
        const GroundFrame& frame = m_views.front().sheet.layer.frame;
        const double circle = pi * square(1 + m_height / frame.levelRadius()) *
                              (square(frame.chordOf(m_options.radius)) - square(frame.chordOf(m_options.innerRadius)));
        return std::min(area / circle, 1.0);
    }

    const TerrainOptions& m_options;
    double m_height;
    std::vector<View> m_views;
    bool m_hasSea = false;
    double m_bendReach = 0; ///< m; set by the finest DEM that comes near, for a coarse one would bend the far zone
};

double Relief::bytesPerCell(const TerrainOptions& options)
{
    constexpr double forSeams = 4;
    return sizeof(float) + forSeams + Pyramid::bytesPerCell * (options.hasSea() ? 2 : 1);
}

Relief::Relief(std::vector<Dem> dems, const TerrainOptions& options, Feedback& feedback)
    : m_options(options), m_dems(std::move(dems))
{
    feedback.begin(Text::tr("Preparing the DEMs"));

    std::ranges::stable_sort(m_dems, [](const Dem& a, const Dem& b) { return cellArea(a) < cellArea(b); });
    for (std::size_t k = m_dems.size(); options.hasSea() && k-- > 0;) {
        for (std::size_t coarser = k + 1; coarser < m_dems.size(); ++coarser)
            borrowDepths(m_dems[k], m_dems[coarser]);
    }
    for (std::size_t k = 0; k < m_dems.size(); ++k) {
        m_sheets.push_back(std::make_unique<const Sheet>(m_dems, k, options, feedback));
        const auto lowest = std::ranges::min_element(m_dems[k].heights, {}, [](float h) { return knownOr(h, 0); });
        if (options.belowZero != TerrainOptions::BelowZero::Unstated || !(*lowest < -5))
            continue;
        const auto [row, column] = std::lldiv(lowest - m_dems[k].heights.begin(), m_dems[k].shape.columns);
        feedback.warn("below-zero-taken-as-land",
                      Origin{m_dems[k].fileAt({static_cast<double>(column), static_cast<double>(row)})}.says(
                          Text::tr("heights below zero are taken as dry land. Set below-zero to sea or to land.")));
    }
}

Relief::~Relief() = default;

std::vector<TerrainEffect> Relief::effectsAt(const Places& places, std::span<const double> heights,
                                             Feedback& feedback) const
{
    feedback.begin(Text::tr("Terrain"));
    std::vector<Located> located;
    for (const auto& sheet : m_sheets)
        located.push_back(sheet->locate(places));
    const std::vector<std::size_t> order = inOrderOfPlace(places.points);
    std::vector<TerrainEffect> effects(order.size());
    constexpr std::size_t perTask = 16;
    constexpr std::size_t perReport = 64 * perTask;
    for (std::size_t done = 0; done < order.size(); done += perReport) {
        feedback.advance(static_cast<double>(done) / static_cast<double>(order.size()));
        const auto part = std::span(order).subspan(done, std::min(perReport, order.size() - done));
        parallelFor((part.size() + perTask - 1) / perTask, [&](std::size_t task) {
            thread_local Descent descent;
            for (const std::size_t i : part.subspan(task * perTask, std::min(perTask, part.size() - task * perTask))) {
                if (places.points[i].isKnown() && isKnown(heights[i]))
                    effects[i] = Station(*this, located, i, heights[i]).effect(descent);
            }
        });
    }
    return effects;
}

TerrainZones Relief::zonesAt(const Places& places, double height) const
{
    std::vector<Located> located;
    for (const auto& sheet : m_sheets)
        located.push_back(sheet->locate(places));
    Descent descent;
    return Station(*this, located, 0, height).zones(descent);
}

} // namespace isogal
