#include "core/geodesy/geoid.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/geodesy/crs.h"

#include <ogr_spatialref.h>

namespace isogal {

std::vector<double> geoidHeights(std::span<const Point> degrees, const QString& geoid)
{
    const QString name = geoid.trimmed().toUpper();
    const int code = name == u"EGM96" ? 5773 : name == u"EGM2008" ? 3855 : QString(name).remove("EPSG:").toInt();
    const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
    keepProjOffline();
    OGRSpatialReference seaLevel;
    OGRSpatialReference ellipsoid;
    if (seaLevel.SetFromUserInput(("EPSG:4326+" + formatInteger(code)).toLatin1().constData()) != OGRERR_NONE ||
        !seaLevel.IsCompound() || ellipsoid.importFromEPSG(4979) != OGRERR_NONE)
        throw UsageError("unknown-geoid",
                         Text::tr("The geoid %1 is unknown. Give EGM96, EGM2008 or the EPSG code of a height system.")
                             .arg(quoted(geoid)));
    seaLevel.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    ellipsoid.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    OGRCoordinateTransformationOptions options;
    options.SetBallparkAllowed(false);
    const std::unique_ptr<OGRCoordinateTransformation> conversion(
        OGRCreateCoordinateTransformation(&seaLevel, &ellipsoid, options));

    std::vector<double> heights(degrees.size(), missing);
    for (std::size_t i = 0; i < degrees.size(); ++i) {
        Point point{std::remainder(degrees[i].x, 360), degrees[i].y};
        if (!point.isKnown())
            continue;
        heights[i] = 0;
        if (!conversion || !conversion->Transform(1, &point.x, &point.y, &heights[i]) || !std::isfinite(heights[i]))
            throw Error("geoid-unavailable",
                        Text::tr("Heights cannot be converted between the ellipsoid and %1: PROJ has no grid of that "
                                 "geoid for this place. Install its grid, or use EGM96.")
                            .arg(quoted(geoid)));
    }
    return heights;
}

} // namespace isogal
