#include "core/io/seismic/linetrack.h"

#include "core/base/error.h"
#include "core/base/polyline.h"
#include "core/base/text.h"
#include "core/geodesy/crs.h"
#include "core/seismic/sampling.h"

namespace isogal {

namespace {

void projectNavigation(Navigation& known, const QString& file, Feedback& feedback)
{
    const Crs crs(known.crs);
    if (crs.isLocal())
        return;
    const std::vector<Point> degrees = crs.isGeographic() ? known.places : toDegrees(known.places, crs);
    if (!std::ranges::all_of(degrees, [](Point place) { return std::abs(place.y) <= 90; }))
        throw Error("outside-crs", Origin{file},
                    Text::tr("its coordinates lie far outside %1. Check the system, the scalar and the bytes.")
                        .arg(crs.name()));
    if (crs.isProjectedInMetres())
        return;
    const Crs metric = Crs::projectionFor(degrees);
    feedback.inform(
        "line-projected",
        Origin{file}.says(Text::tr("its coordinates are projected to %1 (%2), in which results are written.")
                              .arg(metric.name(), metric.definition())));
    known.places = crs.convert(known.places, metric);
    known.crs = metric.definition();
}

Navigation withoutRepeats(const Navigation& known)
{
    Navigation distinct{.crs = known.crs};
    for (std::size_t first = 0, last = 0; first < known.places.size(); first = ++last) {
        while (last + 1 < known.places.size() && known.places[last + 1] == known.places[first])
            ++last;
        distinct.cmps.push_back((known.cmps[first] + known.cmps[last]) / 2);
        distinct.places.push_back(known.places[first]);
    }
    return distinct;
}

} // namespace

void LineTrack::place(Navigation known, const QString& file, Feedback& feedback)
{
    const std::ptrdiff_t beyond = known.cmps.empty() ? 0 : std::ranges::count_if(cmps, [&known](int cmp) {
        return cmp < known.cmps.front() || cmp > known.cmps.back();
    });
    known = withoutRepeats(known);
    if (known.places.size() < std::min<std::size_t>(2, cmps.size()) || beyond == std::ssize(cmps))
        throw Error("line-without-coordinates", Origin{file},
                    Text::tr("it does not give two places within the line's CDPs, which run from %1 to %2.")
                        .arg(formatInteger(cmps.front()), formatInteger(cmps.back())));
    if (beyond > 0)
        feedback.warn(
            "cdps-extrapolated",
            Origin{file}.says(
                Text::tr(
                    "%1 of the line's %2 CDPs lie beyond its coordinates, and are placed straight on from the ends.")
                    .arg(formatInteger(beyond), formatInteger(cmps.size()))));
    projectNavigation(known, file, feedback);
    places.clear();
    for (const int cmp : cmps) {
        const Bracket pair(known.cmps, cmp);
        const double span = known.cmps[pair.after] - known.cmps[pair.before];
        places.push_back(between(known.places[pair.before], known.places[pair.after],
                                 span > 0 ? (cmp - known.cmps[pair.before]) / span : 0));
    }
    distances = distancesAlong(places);
    hasSpacing = true;
    crs = known.crs;
    const double usual = usualStepOf(distances);
    QStringList jumps;
    for (std::size_t k = 1; k < cmps.size(); ++k) {
        if (distances[k] - distances[k - 1] > 10 * usual * (1.0 * cmps[k] - cmps[k - 1]))
            jumps.append(formatInteger(cmps[k]));
    }
    feedback.warnOf(
        "cdp-coordinate-jumps",
        Origin{file}.says(Text::tr("CDPs that lie over ten steps from the one before; check their coordinates")),
        jumps);
    if (usual < 0.1 || usual > 1000)
        feedback.warn("cdp-spacing-implausible",
                      Origin{file}.says(Text::tr("its CDPs are %1 m apart. Check the coordinate system and the scalar.")
                                            .arg(significant(usual, 3))));
}

void LineTrack::space(double step)
{
    hasSpacing = isKnown(step);
    places.clear();
    distances.clear();
    for (const int cmp : cmps)
        distances.push_back(hasSpacing ? (1.0 * cmp - cmps.front()) * step : cmp);
}

double LineTrack::distanceOf(double cmp) const
{
    if (!(cmp >= cmps.front() && cmp <= cmps.back()))
        throw Error("unknown-cdp", Text::tr("The line has no CDP %1. Its CDPs run from %2 to %3.")
                                       .arg(compact(cmp), formatInteger(cmps.front()), formatInteger(cmps.back())));
    const std::size_t after = std::lower_bound(cmps.begin(), cmps.end(), cmp) - cmps.begin();
    return after == 0 ? distances[0]
                      : std::lerp(distances[after - 1], distances[after],
                                  (cmp - cmps[after - 1]) / (1.0 * cmps[after] - cmps[after - 1]));
}

std::size_t LineTrack::indexOf(double cmp) const
{
    return Bracket(distances, distanceOf(cmp)).nearest();
}

void LineTrack::requireSpacing() const
{
    if (!hasSpacing)
        throw Error("line-without-coordinates",
                    Text::tr("This needs distances along the line, and its file has no coordinates. Give the line a "
                             "spacing, or a table of navigation."));
}

} // namespace isogal
