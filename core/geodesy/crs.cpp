#include "core/geodesy/crs.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <ogr_spatialref.h>

#include <array>
#include <mutex>

namespace isogal {
namespace {

/// It is written into definitions, so it is translated only for showing.
constexpr const char* centredProjectionName = "Local stereographic";

std::shared_ptr<OGRSpatialReference> adopt(OGRSpatialReference* reference)
{
    reference->SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    return {reference, [](OGRSpatialReference* owned) { owned->Release(); }};
}

int zoneOfEasting(double easting)
{
    return easting >= 1e6 && easting < 61e6 ? static_cast<int>(easting / 1e6) : 0;
}

} // namespace

void keepProjOffline()
{
    static std::once_flag done;
    std::call_once(done, OSRSetPROJEnableNetwork, FALSE);
}

Crs::Crs(const QString& definition)
{
    QByteArray text = definition.trimmed().toUtf8();
    if (text.isEmpty())
        return;
    keepProjOffline();
    if (text.toInt() > 0)
        text.prepend("EPSG:");
    const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
    m_reference = adopt(new OGRSpatialReference);
    const auto limits = OGRSpatialReference::SET_FROM_USER_INPUT_LIMITATIONS_get();
    if (m_reference->SetFromUserInput(text.constData(), limits) != OGRERR_NONE)
        throw UsageError("unknown-crs",
                         Text::tr("The coordinate system %1 is unknown. Give a code such as EPSG:32610 or EPSG:28407.")
                             .arg(quoted(definition)));
    if (m_reference->IsLocal())
        m_reference.reset();
    else if (!m_reference->IsProjected() && !m_reference->IsGeographic())
        throw UsageError("unsuitable-crs",
                         Text::tr("%1 is not a horizontal coordinate system.").arg(quoted(definition)));
}

Crs Crs::wgs84()
{
    return Crs("EPSG:4326");
}

Crs Crs::projectionFor(std::span<const Point> degrees)
{
    // Longitudes are averaged as directions, so that a survey across the date line stays in one piece.
    double east = 0;
    double towardsGreenwich = 0;
    Extent extent;
    for (const Point point : degrees) {
        if (!point.isKnown())
            continue;
        east += std::sin(point.x * radiansPerDegree);
        towardsGreenwich += std::cos(point.x * radiansPerDegree);
        extent.include(point);
    }
    const double latitude = extent.isEmpty() ? 0 : extent.centre().y;
    if (latitude > 84 || latitude < -80)
        return Crs(latitude > 0 ? "EPSG:5041" : "EPSG:5042");
    const double longitude = std::atan2(east, towardsGreenwich) / radiansPerDegree;
    const int zone = std::min(60, static_cast<int>((longitude + 180) / 6) + 1);
    return Crs(formatInteger((latitude >= 0 ? 32600 : 32700) + zone));
}

bool Crs::isGeographic() const
{
    return m_reference && m_reference->IsGeographic();
}

bool Crs::isProjectedInMetres() const
{
    return m_reference && m_reference->IsProjected() && m_reference->GetLinearUnits() == 1;
}

double Crs::metresPerUnit() const
{
    return m_reference && m_reference->IsProjected() ? m_reference->GetLinearUnits() : 1;
}

bool Crs::isSame(const Crs& other) const
{
    if (isLocal() || other.isLocal())
        return isLocal() == other.isLocal();
    return m_reference->IsSame(other.reference());
}

Crs Crs::geographic() const
{
    Crs result;
    if (!m_reference)
        return result;
    result.m_reference = adopt(m_reference->CloneGeogCS());
    // A few old systems count in grads from Paris; normal gravity and the tide need degrees from Greenwich.
    const OGRSpatialReference& own = *result.m_reference;
    const bool inDegrees = std::abs(own.GetAngularUnits() / radiansPerDegree - 1) < 1e-9;
    return inDegrees && own.GetPrimeMeridian() == 0 ? result : wgs84();
}

Crs Crs::centredOn(Point degrees) const
{
    Crs result;
    result.m_reference = adopt(new OGRSpatialReference);
    result.m_reference->SetProjCS(centredProjectionName);
    result.m_reference->CopyGeogCSFrom(geographic().reference());
    result.m_reference->SetStereographic(degrees.y, degrees.x, 1, 0, 0);
    return result;
}

bool Crs::covers(Point degrees) const
{
    constexpr double margin = 6; // degrees: a survey may run a whole zone beyond its own
    Extent area;
    if (!m_reference || !m_reference->GetAreaOfUse(&area.west, &area.south, &area.east, &area.north, nullptr) ||
        area.west < -180)
        return degrees.isKnown();
    if (area.east < area.west)
        area.east += 360;
    degrees.x = area.centre().x + std::remainder(degrees.x - area.centre().x, 360);
    return area.grown(margin).contains(degrees);
}

QString Crs::definition() const
{
    return epsgCode() > 0 ? "EPSG:" + formatInteger(epsgCode()) : wkt();
}

QString Crs::wkt() const
{
    if (!m_reference)
        return {};
    char* text = nullptr;
    m_reference->exportToWkt(&text);
    QString result = QString::fromUtf8(text);
    CPLFree(text);
    return result;
}

QString Crs::name() const
{
    if (!m_reference)
        return Text::tr("Local metres");
    const char* own = m_reference->GetName();
    return qstrcmp(own, centredProjectionName) == 0 ? Text::tr("Local stereographic") : QString::fromUtf8(own);
}

int Crs::epsgCode() const
{
    if (!m_reference || qstrcmp(m_reference->GetAuthorityName(nullptr), "EPSG") != 0)
        return 0;
    return QByteArray(m_reference->GetAuthorityCode(nullptr)).toInt();
}

std::vector<Point> Crs::convert(std::span<const Point> points, const Crs& target) const
{
    if (points.empty() || isSame(target))
        return {points.begin(), points.end()};
    const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
    OGRCoordinateTransformationOptions options;
    options.SetBallparkAllowed(false);
    std::unique_ptr<OGRCoordinateTransformation> conversion;
    if (!isLocal() && !target.isLocal())
        conversion.reset(OGRCreateCoordinateTransformation(reference(), target.reference(), options));
    if (!conversion)
        throw Error("no-crs-conversion", Text::tr("No conversion from %1 to %2 is known.").arg(name(), target.name()));

    std::vector<Point> result(points.size());
    for (std::size_t i = 0; i < points.size(); ++i) {
        Point point = points[i];
        if (point.isKnown() && conversion->Transform(1, &point.x, &point.y) && std::isfinite(point.x + point.y))
            result[i] = point;
    }
    return result;
}

int gaussKruegerZone(const Crs& crs)
{
    constexpr std::array firstCodes{28400, 20900}; // SK-42 and GSK-2011; zone n is the code plus n
    for (const int first : firstCodes) {
        if (const int zone = crs.epsgCode() - first; zone >= 2 && zone <= 32)
            return zone;
    }
    return 0;
}

std::vector<Point> toDegrees(std::span<const Point> points, const Crs& crs)
{
    const Crs geographic = crs.geographic();
    std::vector<Point> degrees = crs.convert(points, geographic);
    const int zone = gaussKruegerZone(crs);
    for (std::size_t i = 0; i < points.size(); ++i) {
        const int ownZone = zone > 0 ? zoneOfEasting(points[i].x) : 0;
        if (std::abs(ownZone - zone) > 1 || (zone > 0 && ownZone == 0))
            degrees[i] = {};
    }
    for (const int step : {-1, 1}) {
        // Zones differ only in the central meridian and the millions of the easting.
        std::vector<std::size_t> rows;
        std::vector<Point> shifted;
        for (std::size_t i = 0; zone > 0 && i < points.size(); ++i) {
            if (zoneOfEasting(points[i].x) == zone + step) {
                rows.push_back(i);
                shifted.push_back({points[i].x - step * 1e6, points[i].y});
            }
        }
        shifted = crs.convert(shifted, geographic);
        for (std::size_t k = 0; k < rows.size(); ++k)
            degrees[rows[k]] = {std::remainder(shifted[k].x + 6 * step, 360), shifted[k].y};
    }
    for (Point& point : degrees) {
        if (!crs.covers(point))
            point = {};
    }
    return degrees;
}

} // namespace isogal
