#include "core/base/error.h"
#include "core/base/params.h"
#include "core/base/polyline.h"
#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/geodesy/crs.h"
#include "core/io/seismic/params.h"
#include "core/io/seismic/seismicdata.h"

namespace isogal {

namespace {

bool isGivenPlace(Point place)
{
    return place.isKnown() && place != Point{0, 0};
}

/// Missing if the header has no coordinates. One end at the origin is a place, if the offset says so.
Point midpointOf(const TraceHeader& header)
{
    const bool hasBoth = isGivenPlace(header.source) && isGivenPlace(header.receiver);
    const double apart = distance(header.source, header.receiver);
    if (isGivenPlace(header.midpoint))
        return header.midpoint;
    if (hasBoth || (apart > 0 && std::abs(apart - std::abs(header.offset)) <= 1))
        return between(header.source, header.receiver, 0.5);
    if (header.offset != 0)
        return {};
    return isGivenPlace(header.source) ? header.source : isGivenPlace(header.receiver) ? header.receiver : Point();
}

} // namespace

std::vector<SeismicData::Member> SeismicData::selectMembers(const Arguments& options, Feedback& feedback) const
{
    const Origin origin{m_file->path()};
    const std::vector<TraceHeader>& headers = m_file->headers();
    const auto varies = [&headers](auto field) {
        return std::ranges::adjacent_find(headers, std::not_equal_to(), field) != headers.end();
    };
    const auto [least, greatest] = std::ranges::minmax(headers, {}, &TraceHeader::inLine);
    const QString range = Text::tr("%1 to %2").arg(formatInteger(least.inLine), formatInteger(greatest.inLine));
    if (!options.has(param::inlineNumber) && varies(&TraceHeader::inLine) && varies(&TraceHeader::crossLine) &&
        !varies(&TraceHeader::offset) && std::ranges::count(headers, least.inLine, &TraceHeader::inLine) > 1 &&
        std::ranges::count(headers, least.crossLine, &TraceHeader::crossLine) > 1)
        throw Error("ambiguous-inline", origin,
                    Text::tr("this is a 3D volume, with the inlines %1. Choose one.").arg(range),
                    {{Text::tr("The first inline"), param::inlineNumber, {formatInteger(least.inLine)}}});
    const bool takesCrosslines = options.has(param::inlineNumber) && !varies(&TraceHeader::cmp);
    const bool measuresOffsets =
        !varies(&TraceHeader::offset) && headers.front().offset == 0 && !m_file->isInDegrees() &&
        std::ranges::any_of(headers, [](const TraceHeader& h) {
            return isGivenPlace(h.source) && isGivenPlace(h.receiver) && h.source != h.receiver;
        });
    std::vector<Member> members;
    for (std::size_t k = 0; k < headers.size(); ++k) {
        const TraceHeader& header = headers[k];
        const double apart = std::copysign(distance(header.source, header.receiver),
                                           header.receiver.x != header.source.x ? header.receiver.x - header.source.x
                                                                                : header.receiver.y - header.source.y);
        if (!options.has(param::inlineNumber) || header.inLine == options[param::inlineNumber])
            members.push_back({takesCrosslines ? header.crossLine : header.cmp,
                               measuresOffsets ? static_cast<float>(knownOr(apart, 0)) : header.offset, k});
    }
    if (members.empty())
        throw Error(
            "unknown-inline", origin,
            Text::tr("it has no inline %1. Its inlines run from %2.").arg(options.text(param::inlineNumber), range));
    if (measuresOffsets)
        feedback.inform(
            "offsets-from-coordinates",
            origin.says(Text::tr("the offsets (byte 37) are all 0, so they are measured between the coordinates.")));
    return members;
}

void SeismicData::binMembers(std::vector<Member>& members, double size, Feedback& feedback) const
{
    const Origin origin{m_file->path()};
    std::vector<Point> midpoints;
    for (const Member& member : members) {
        const TraceHeader& header = m_file->headers()[member.trace];
        if (!midpoints
                 .emplace_back(header.source == header.receiver ? midpointOf(header)
                                                                : between(header.source, header.receiver, 0.5))
                 .isKnown() ||
            m_file->isInDegrees())
            throw Error("line-without-coordinates", origin,
                        Text::tr("trace %1 has no coordinates in metres to be binned by.").arg(member.trace + 1));
    }
    const auto farthestFrom = [&midpoints](Point place) {
        return std::ranges::max(midpoints, {}, [place](Point other) { return distance(place, other); });
    };
    const Point end = farthestFrom(midpoints.front());
    const Point start = farthestFrom(end);
    const double length = distance(start, end);
    if (length / size > 1e8)
        throw Error("input-too-large", origin,
                    Text::tr("its midpoints span %1 m, which is too many bins.").arg(fixed(length, 0)));
    double aside = 0;
    for (std::size_t k = 0; k < members.size(); ++k) {
        members[k].cmp = 1 + static_cast<int>(std::lround(shareAlong(start, end, midpoints[k]) * length / size));
        aside = std::fmax(aside, std::abs(turnOf(start, end, midpoints[k])) / length);
    }
    if (aside > std::max(10 * size, length / 10))
        feedback.warn("midpoints-off-line",
                      origin.says(Text::tr("the bins lie along one straight line, and some midpoints %1 m to its side.")
                                      .arg(fixed(aside, 0))));
}

void SeismicData::sort(const Arguments& options, Feedback& feedback)
{
    std::vector<Member> members = selectMembers(options, feedback);
    if (options.has(param::bin))
        binMembers(members, options[param::bin], feedback);
    const auto key = [](const Member& member) { return std::tuple(member.cmp, member.offset, member.trace); };
    std::ranges::sort(members, {}, key);
    const bool hasGathers = std::ranges::adjacent_find(members, [](const Member& a, const Member& b) {
                                return a.cmp == b.cmp && a.offset != b.offset;
                            }) != members.end();
    const bool isUnnumbered = members.size() > 1 && members.front().cmp == 0 && members.back().cmp == 0;
    if (isUnnumbered || (!hasGathers && std::ranges::adjacent_find(members, {}, &Member::cmp) != members.end())) {
        feedback.warn(
            "cdp-numbers-missing",
            Origin{m_file->path()}.says(
                hasGathers
                    ? Text::tr("it has no CDP numbers (byte 21), so its traces are numbered in order. To sort them to "
                               "CMPs, give the option bin.")
                    : Text::tr(
                          "its CDP numbers (byte 21) are absent or repeat, so its traces are numbered in order.")));
        std::ranges::sort(members, {}, &Member::trace);
        for (std::size_t k = 0; k < members.size(); ++k)
            members[k].cmp = static_cast<int>(k + 1);
    }
    Sorted sorted;
    for (std::size_t k = 0; k < members.size(); ++k) {
        if (k == 0 || members[k].cmp != members[k - 1].cmp) {
            sorted.starts.push_back(k);
            m_track.cmps.push_back(members[k].cmp);
        }
    }
    sorted.starts.push_back(members.size());
    sorted.members = std::move(members);
    m_sorted = std::make_shared<const Sorted>(std::move(sorted));
    const std::vector<double> all = folds();
    const double usual = median(all);
    for (const Member& member :
         membersOf(std::ranges::find_if(all, [usual](double fold) { return fold >= usual; }) - all.begin())) {
        if (isPrestack())
            m_track.offsets.push_back(member.offset);
    }
}

Navigation SeismicData::headerNavigation(const Arguments& options, Feedback& feedback) const
{
    const Crs given(options[param::crs]);
    if (m_file->isInDegrees() && given.isLocal())
        feedback.inform("line-wgs84-assumed", Origin{m_file->path()}.says(Text::tr(
                                                  "its coordinates are degrees, which are taken to be on WGS 84.")));
    Navigation raw{.crs = !m_file->isInDegrees() ? given.definition()
                                                 : (given.isLocal() ? Crs::wgs84() : given.geographic()).definition()};
    // Feet have been turned into metres, and the system may count in feet.
    const double unit =
        m_file->layout().isInFeet && !m_file->isInDegrees() && given.metresPerUnit() != 1 ? metresPerFoot : 1;
    for (std::size_t cmp = 0; cmp < m_track.cmps.size(); ++cmp) {
        Point mean{0, 0};
        double count = 0;
        for (const Member& member : membersOf(cmp)) {
            if (const Point midpoint = midpointOf(m_file->headers()[member.trace]); midpoint.isKnown())
                mean = between(mean, midpoint, 1 / ++count);
        }
        if (count > 0) {
            raw.cmps.push_back(m_track.cmps[cmp]);
            raw.places.push_back({mean.x / unit, mean.y / unit});
        }
    }
    if (m_track.cmps.size() > 1 && std::ranges::adjacent_find(raw.places, std::not_equal_to()) == raw.places.end())
        return {};
    // The midpoints of a crooked line scatter, and a path through their means would be too long.
    Navigation smooth = raw;
    for (std::size_t k = 0; k < raw.places.size() && isPrestack(); ++k) {
        const std::size_t reach = std::min({std::size_t{5}, k, raw.places.size() - 1 - k});
        for (std::size_t other = k - reach, count = 1; other <= k + reach; ++other, ++count) {
            smooth.places[k] = between(smooth.places[k], raw.places[other], 1 / static_cast<double>(count));
            smooth.cmps[k] = std::lerp(smooth.cmps[k], raw.cmps[other], 1 / static_cast<double>(count));
        }
    }
    return smooth;
}

} // namespace isogal
