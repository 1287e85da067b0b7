#include "core/field/sources/onsphere.h"

#include "core/base/error.h"
#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/field/sources/onrelief.h"
#include "core/field/sources/params.h"
#include "core/geodesy/sphere.h"

#include <numeric>

namespace isogal {
namespace {

/// Moves places and heights into the frame that touches the sphere at the origin, with x east and z up there.
void toTangentFrame(std::vector<Point>& places, std::vector<double>& heights, const Crs& crs, Point origin)
{
    if (crs.isLocal()) {
        for (std::size_t k = 0; k < places.size(); ++k) {
            places[k] = {places[k].x - origin.x, places[k].y - origin.y};
            heights[k] =
                std::sqrt(square(earthRadius + heights[k]) - square(places[k].x) - square(places[k].y)) - earthRadius;
        }
        return;
    }
    const Point start = crs.convert(std::array{origin}, crs.geographic()).front();
    const Vector3 up = 1 / earthRadius * Sphere().position(start);
    const Vector3 east{-std::sin(start.x * radiansPerDegree), std::cos(start.x * radiansPerDegree), 0};
    places = crs.convert(places, crs.geographic());
    for (std::size_t k = 0; k < places.size(); ++k) {
        const Vector3 place = (1 + heights[k] / earthRadius) * Sphere().position(places[k]);
        places[k] = {dot(place, east), dot(place, cross(up, east))};
        heights[k] = dot(place, up) - earthRadius;
    }
}

QString statisticsOf(std::vector<double> values)
{
    std::erase_if(values, std::not_fn(isKnown));
    if (values.empty())
        return {};
    const double mean = std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
    return Text::tr("from %1 to %2, mean %3, deviation %4 mGal")
        .arg(fixed(std::ranges::min(values), 3), fixed(std::ranges::max(values), 3), fixed(mean, 3),
             fixed(std::sqrt(std::max(0.0, square(rootMeanSquare(values)) - square(mean))), 3));
}

} // namespace

Parameter originParameter()
{
    return {.id = param::origin,
            .label = Text::tr("Origin"),
            .help = Text::tr(
                "For radial minus vertical: EASTING,NORTHING of the place whose plumb line is the vertical. If "
                "unset, the survey's middle."),
            .type = Parameter::Type::Points,
            .advanced = true};
}

Point originIn(const Arguments& arguments)
{
    const std::vector<Point> points = pointsFromText(arguments[param::origin]);
    if (points.size() > 1)
        throw UsageError("malformed-option", Text::tr("The origin is one point: EASTING,NORTHING."));
    return points.empty() ? Point() : points.front();
}

SphericalDifference radialLessVertical(ScatteredValues data, const Crs& crs, Point origin, SourceOptions options,
                                       std::vector<Point> at, std::vector<double> heights, Feedback& feedback)
{
    Extent extent;
    extent.include(data.points);
    origin = origin.isKnown() ? origin : extent.centre();
    if (distance(origin, extent.nearestTo(origin)) > std::max(extent.width(), extent.height()))
        throw Error("origin-too-far",
                    Text::tr("The origin %1 lies far from the survey, whose middle is %2.")
                        .arg(pointsToText(std::array{origin}), pointsToText(std::array{extent.centre()})));
    data.heights.resize(data.size());
    toTangentFrame(data.points, data.heights, crs, origin);
    toTangentFrame(at, heights, crs, origin);
    if (!std::ranges::all_of(data.heights, [](double z) { return z > -earthRadius / 2; }))
        throw Error("origin-too-far", Text::tr("Some stations lie more than 60° from the origin."));
    options.curvature = 1 / earthRadius;
    const EquivalentSources fit(data, options, feedback);
    std::vector<double> values = evaluate(fit, at, heights, EquivalentSources::Quantity::RadialLessVertical, feedback);
    const QString report =
        Text::tr("Radial minus vertical with the origin at %1: %2. It is a diagnostic, and changes with the origin.")
            .arg(pointsToText(std::array{origin}), statisticsOf(values));
    return {std::move(values), origin, report + u' ' + describe(fit)};
}

} // namespace isogal
