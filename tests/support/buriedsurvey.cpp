#include "tests/support/buriedsurvey.h"

#include "core/base/text.h"
#include "core/geodesy/crs.h"

namespace isogal::test {

BuriedSurvey::BuriedSurvey(double blunder)
{
    write("stations.csv", stationsCsv(blunder));
    run({"import", "p.gpkg", "stations.csv"});
}

QByteArray BuriedSurvey::stationsCsv(double blunder)
{
    std::vector<Point> places = scatteredOver(deepSphere, 600, 1).points;
    for (Point& place : places)
        place = {body.place.x + 12'000 * place.x, body.place.y + 10'000 * place.y};
    const std::vector<Point> degrees = Crs("EPSG:32633").convert(places, Crs::wgs84());
    QString text = "station,longitude,latitude,height_m,gravity_mgal\n";
    for (std::size_t k = 0; k < places.size(); ++k) {
        // Somigliana's formula for GRS80.
        const double sineSquared = square(std::sin(degrees[k].y * radiansPerDegree));
        const double normal =
            978'032.67715 * (1 + 0.001931851353 * sineSquared) / std::sqrt(1 - 0.0066943800229 * sineSquared);
        text += QStringList{formatInteger(k + 1), fixed(degrees[k].x, 9), fixed(degrees[k].y, 9), "100",
                            fixed(normal + body.gravity(places[k]) + (k == 76 ? blunder : 0), 5)}
                    .join(u',') +
                u'\n';
    }
    return text.toUtf8();
}

} // namespace isogal::test
