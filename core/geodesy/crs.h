#pragma once

#include "core/base/geometry.h"

#include <QString>

#include <memory>
#include <vector>

class OGRSpatialReference;

namespace isogal {

/// A horizontal coordinate system. Easting or longitude always comes first, whatever order its authority gives.
/// A copy is cheap, but copies must stay on one thread: results that cross threads carry definition() instead.
class Crs {
public:
    /// Local metres, not tied to the Earth.
    Crs() = default;
    /// From "EPSG:28407", WKT or a PROJ string; empty means local. Reads no file and no URL. Throws UsageError.
    explicit Crs(const QString& definition);

    [[nodiscard]] static Crs wgs84();
    /// The WGS 84 UTM zone around the middle of the positions (degrees); polar stereographic beyond UTM's reach.
    [[nodiscard]] static Crs projectionFor(std::span<const Point> degrees);

    [[nodiscard]] bool isLocal() const { return !m_reference; }
    [[nodiscard]] bool isGeographic() const;
    [[nodiscard]] bool isProjectedInMetres() const;
    /// Of easting and northing; 1 for a system that is not projected.
    [[nodiscard]] double metresPerUnit() const;
    [[nodiscard]] bool isSame(const Crs& other) const;
    /// Longitude and latitude on this system's own datum.
    [[nodiscard]] Crs geographic() const;
    /// A conformal projection in metres on the same datum, with true north and scale at a place in degrees.
    [[nodiscard]] Crs centredOn(Point degrees) const;
    /// Whether a position in degrees lies in or near the area the system is meant for; true if it states none.
    [[nodiscard]] bool covers(Point degrees) const;

    /// "EPSG:n" where there is such a code, else WKT.
    [[nodiscard]] QString definition() const;
    [[nodiscard]] QString wkt() const;
    [[nodiscard]] QString name() const;
    /// 0 if it has none.
    [[nodiscard]] int epsgCode() const;
    /// Null for local metres.
    [[nodiscard]] const OGRSpatialReference* reference() const { return m_reference.get(); }

    /// Points that cannot be converted come back missing. Throws Error if PROJ knows no real conversion between the
    /// datums: it would otherwise pass the numbers through, about 100 m wrong.
    [[nodiscard]] std::vector<Point> convert(std::span<const Point> points, const Crs& target) const;

private:
    std::shared_ptr<OGRSpatialReference> m_reference;
};

/// The zone of a 6° Gauss-Krueger system whose eastings start with the zone number (SK-42, GSK-2011); else 0.
[[nodiscard]] int gaussKruegerZone(const Crs& crs);

/// Degrees on the system's own datum. A Gauss-Krueger easting with the number of a neighbouring zone is converted in
/// that zone. Missing for a point that lies far outside the area the system is meant for.
[[nodiscard]] std::vector<Point> toDegrees(std::span<const Point> points, const Crs& crs);

/// Call before any use of PROJ. PROJ_NETWORK in the environment would else let it fetch grids, even from an address
/// that a file names.
void keepProjOffline();

} // namespace isogal
