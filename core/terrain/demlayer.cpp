#include "core/terrain/demlayer.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/geodesy/crs.h"

namespace isogal {
namespace {

/// The two sides of the middle cell, in space.
std::pair<Vector3, Vector3> sidesOfCell(const Dem& dem, const GroundFrame& frame)
{
    const Point middle = dem.cellBounds().centre();
    const std::vector<Vector3> corners =
        frame.positions(dem, std::array{middle, Point{middle.x + 0.1, middle.y}, Point{middle.x, middle.y + 0.1}});
    return {10 * (corners[1] - corners[0]), 10 * (corners[2] - corners[0])};
}

bool isTrueToScale(const Dem& dem)
{
    const Crs crs(dem.crs);
    if (crs.isGeographic())
        return false;
    const auto [east, north] = sidesOfCell(dem, GroundFrame(dem, Earth::Kavraisky));
    const auto isTrue = [&crs](const Vector3& side, double step) {
        return std::abs(length(side) / (step * crs.metresPerUnit()) - 1) < 0.005;
    };
    return isTrue(east, dem.shape.stepX) && isTrue(north, dem.shape.stepY) &&
           std::abs(dot(east, north)) < 0.01 * length(east) * length(north);
}

} // namespace

GroundFrame::GroundFrame(const Dem& dem, Earth earth)
{
    const Sphere sphere = earth == Earth::Sphere ? Sphere() : Sphere::kavraisky();
    if (earth != Earth::Flat)
        m_levelRadius = sphere.radius;
    if (!dem.crs.isEmpty() && (earth != Earth::Flat || !isTrueToScale(dem)))
        m_sphere = sphere;
}

std::vector<Vector3> GroundFrame::positions(const Dem& dem, std::span<const Point> cells) const
{
    const Crs crs(dem.crs);
    const double unit = crs.metresPerUnit();
    std::vector<Point> points = dem.placesOf(cells).points;
    if (m_sphere && !crs.isGeographic())
        points = crs.convert(points, crs.geographic());
    std::vector<Vector3> result;
    result.reserve(points.size());
    for (const Point point : points)
        result.push_back(m_sphere ? m_sphere->position(point) : Vector3{unit * point.x, unit * point.y, 0});
    return result;
}

double GroundFrame::azimuthOf(const Vector3& offset, const Vector3& position) const
{
    const Vector3 up = m_sphere ? 1 / length(position) * position : Vector3{0, 0, 1};
    const Vector3 east = m_sphere ? Vector3{-up.y, up.x, 0} : Vector3{1, 0, 0};
    const double azimuth = std::atan2(dot(offset, east), dot(offset, cross(up, east))) / radiansPerDegree;
    return azimuth < 0 ? azimuth + 360 : azimuth;
}

DemLayer::DemLayer(const Dem& source, std::span<const Dem> finer, Earth earth)
    : dem(source), frame(dem, earth),
      ground(dem.cellBounds(), roughCellSize(dem),
             [this](std::span<const Point> cells) { return frame.positions(dem, cells); }),
      exposure(exposureOf(dem, finer))
{
    if (!ground.isComplete())
        throw Error("outside-crs", Origin{dem.fileAt({0, 0})},
                    Text::tr("its cells reach beyond where %1 is defined. Crop it, or use a smaller radius.")
                        .arg(Crs(dem.crs).name()));
}

double cellArea(const Dem& dem)
{
    const auto [east, north] = sidesOfCell(dem, GroundFrame(dem, Earth::Kavraisky));
    return length(cross(east, north));
}

} // namespace isogal
