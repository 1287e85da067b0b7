#include "core/review/listingchecks.h"

#include "core/base/text.h"
#include "core/geodesy/crs.h"
#include "core/reduction/layer.h"
#include "core/review/params.h"
#include "core/survey/shortnotice.h"
#include "core/terrain/params.h"

#include <bit>

namespace isogal {
namespace {

// Either moves the anomaly by 0.01 mGal at most, or is within what a surveyor's repeat gives.
constexpr double leastShift = 0.5;                 // m
constexpr double leastRise = 0.05;                 // m
constexpr double steepestNormalGravity = 0.000'81; // mGal/m northward, at 45°

/// Measures between listings, which may be in different coordinate systems.
class Ruler {
public:
    explicit Ruler(QString defaultCrs) : m_defaultCrs(std::move(defaultCrs)) {}

    /// East and north in metres; missing if the two cannot be compared.
    [[nodiscard]] Point shift(const StationRecord& from, const StationRecord& to)
    {
        if (from.crs == to.crs && from.projected.isKnown() && to.projected.isKnown())
            return {to.projected.x - from.projected.x, to.projected.y - from.projected.y};
        const bool isAlike = from.crs == to.crs && from.degrees.isKnown() && to.degrees.isKnown();
        const Point a = isAlike ? from.degrees : onWgs84(from);
        const Point b = isAlike ? to.degrees : onWgs84(to);
        constexpr double metresPerDegree = earthRadius * radiansPerDegree;
        return {std::remainder(b.x - a.x, 360) * metresPerDegree * std::cos(a.y * radiansPerDegree),
                (b.y - a.y) * metresPerDegree};
    }

private:
    [[nodiscard]] Point onWgs84(const StationRecord& record)
    {
        const QString& name = record.crs.isEmpty() && !record.degrees.isKnown() ? m_defaultCrs : record.crs;
        const Crs& crs = m_systems.try_emplace(name, name).first->second;
        if (record.degrees.isKnown() && !crs.isGeographic())
            return record.degrees;
        if (crs.isLocal())
            return {};
        const std::vector<Point> own =
            crs.isGeographic() ? std::vector{record.degrees} : toDegrees(std::array{record.projected}, crs);
        return crs.geographic().convert(own, Crs::wgs84()).front();
    }

    QString m_defaultCrs;
    std::map<QString, Crs> m_systems;
};

/// The fewest decimals, from @p least on, that write the value. A file's trailing zeros are not kept.
int decimalsOf(double value, int least)
{
    constexpr int most = 9;
    int decimals = least;
    while (decimals < most && std::abs(std::remainder(value * std::pow(10.0, decimals), 1)) > 1e-4)
        ++decimals;
    return decimals;
}

/// Whether @p fine, cut or rounded to that many decimals, gives @p coarse.
bool shortensTo(double fine, double coarse, int decimals)
{
    const double unit = std::pow(10.0, decimals);
    const double excess = (std::abs(fine) - std::abs(coarse)) * unit;
    return fine * coarse >= 0 && excess > -0.5001 && excess < 0.9999;
}

/// Whether @p coarse is @p fine written with fewer digits. Round figures are not taken for a coarser position than
/// 0.001° or 1 m, nor for a coarser height than 0.1 m.
bool isShortened(const StationRecord& coarse, const StationRecord& fine)
{
    const bool isInDegrees = !(coarse.projected.isKnown() && fine.projected.isKnown());
    const Point a = isInDegrees ? coarse.degrees : coarse.projected;
    const Point b = isInDegrees ? fine.degrees : fine.projected;
    if (coarse.crs != fine.crs || !a.isKnown() || !b.isKnown())
        return false;
    const int decimals = decimalsOf(a.y, decimalsOf(a.x, isInDegrees ? 3 : 0));
    return decimalsOf(b.y, decimalsOf(b.x, decimals)) > decimals && shortensTo(b.x, a.x, decimals) &&
           shortensTo(b.y, a.y, decimals) &&
           (!(std::abs(fine.height - coarse.height) > leastRise) ||
            shortensTo(fine.height, coarse.height, decimalsOf(coarse.height, 1)));
}

/// A listing against the one that holds.
struct Rival {
    std::size_t index;
    double shift; ///< m; 0 where it cannot be told, as is the rise
    double rise;
    double effect;
    bool isObservation; ///< has its own gravity, and stays under another name until it is rejected
    bool isRounding;

    [[nodiscard]] bool differs() const { return shift > leastShift || std::abs(rise) > leastRise; }
};

/// The rows of each station that has several, by the first of them.
std::map<std::size_t, std::vector<std::size_t>> repeatedListings(std::span<const StationRecord> records)
{
    // Open addressing, since a QHash of all the names would take most of the check's time.
    const std::size_t vacant = records.size();
    std::vector<std::pair<std::size_t, std::size_t>> firsts(std::bit_ceil(2 * records.size()), {0, vacant});
    std::map<std::size_t, std::vector<std::size_t>> repeats;
    for (std::size_t i = 0; i < records.size(); ++i) {
        const std::size_t hash = std::hash<std::u16string_view>()(
            {QStringView(records[i].station).utf16(), static_cast<std::size_t>(records[i].station.size())});
        for (std::size_t probe = hash;; ++probe) {
            auto& [knownHash, first] = firsts[probe & (firsts.size() - 1)];
            if (first == vacant) {
                knownHash = hash;
                first = i;
                break;
            }
            if (knownHash == hash && records[first].station == records[i].station) {
                repeats.try_emplace(first, 1, first).first->second.push_back(i);
                break;
            }
        }
    }
    return repeats;
}

std::size_t holderAmong(std::span<const StationRecord> records, const std::vector<std::size_t>& listings)
{
    return *std::ranges::find_if(
        listings, [&](std::size_t i) { return records[i].origin.file == records[listings.back()].origin.file; });
}

/// @param perMetre  mGal by which a metre of height moves the anomaly
std::vector<Rival> rivalsOf(std::span<const StationRecord> records, std::size_t holder,
                            const std::vector<std::size_t>& listings, Ruler& ruler, double perMetre)
{
    const StationRecord& held = records[holder];
    std::vector<Rival> rivals;
    for (const std::size_t i : listings) {
        const StationRecord& record = records[i];
        const Point shift = i == holder ? Point{0, 0} : ruler.shift(held, record);
        const double rise = knownOr(record.height - held.height, 0);
        const bool isObservation = isKnown(record.gravity) && record.origin.file == held.origin.file;
        const Rival rival{i,
                          knownOr(std::hypot(shift.x, shift.y), 0),
                          rise,
                          perMetre * std::abs(rise) + steepestNormalGravity * std::abs(knownOr(shift.y, 0)),
                          isObservation,
                          !isObservation && (isShortened(held, record) || isShortened(record, held))};
        if (rival.differs())
            rivals.push_back(rival);
    }
    return rivals;
}

QString valuesOf(const StationRecord& record)
{
    QStringList values;
    if (record.degrees.isKnown())
        values.append(
            Text::tr("latitude %1°, longitude %2°").arg(compact(record.degrees.y, 7), compact(record.degrees.x, 7)));
    else if (record.projected.isKnown())
        values.append(
            Text::tr("easting %1, northing %2").arg(compact(record.projected.x, 3), compact(record.projected.y, 3)));
    if (isKnown(record.height))
        values.append(Text::tr("height %1 m").arg(compact(record.height, 3)));
    return values.join(u", ");
}

QString wordListings(std::span<const StationRecord> records, std::size_t holder, const std::vector<Rival>& rivals)
{
    constexpr qsizetype mostShown = 3;
    const StationRecord& held = records[holder];
    QStringList origins;
    QStringList values{valuesOf(held)};
    for (const Rival& rival : rivals) {
        origins.append(records[rival.index].origin.text());
        if (origins.size() <= mostShown)
            values.append(valuesOf(records[rival.index]));
    }
    const QString shift = fixed(std::ranges::max(rivals, {}, &Rival::shift).shift, 1);
    const double rise = std::ranges::max(rivals, {}, [](const Rival& r) { return std::abs(r.rise); }).rise;
    const QString apart = std::abs(rise) < 0.005 ? Text::tr("up to %1 m away").arg(shift)
                                                 : (rise > 0 ? Text::tr("up to %1 m away and %2 m higher")
                                                             : Text::tr("up to %1 m away and %2 m lower"))
                                                       .arg(shift, fixed(std::abs(rise), 2));
    return Text::tr("Station %1 is listed with different coordinates: at %2, and at %3, %4. In that order the rows "
                    "give: %5.")
        .arg(held.station, held.origin.text(), listSome(origins, mostShown), apart, values.join(u"; "));
}

QString placeOf(const StationRecord& record)
{
    const Point place = record.degrees.isKnown() ? record.degrees : record.projected;
    return QStringList{compact(place.x, 7), compact(place.y, 7), compact(record.height, 3)}.join(u' ');
}

Finding findingOnListings(std::span<const StationRecord> records, std::size_t holder, const std::vector<Rival>& rivals)
{
    const Rival& worst = *std::ranges::max_element(rivals, {}, &Rival::effect);
    const StationRecord& held = records[holder];
    const bool isByHeight = worst.shift <= leastShift || (std::abs(worst.rise) > leastRise &&
                                                          worst.effect > 2 * steepestNormalGravity * worst.shift);
    Finding finding{
        .kind = Finding::Kind::Listing,
        .station = held.station,
        .value = isByHeight ? std::abs(worst.rise) : worst.shift,
        .limit = isByHeight ? leastRise : leastShift,
        .unit = Unit::metre,
        .effect = worst.effect,
        .evidence = {isByHeight ? Text::tr("Height, m") : Text::tr("Distance from the listing in use, m"), false}};
    finding.evidence.areRivals = true;
    QString data = placeOf(held);
    const auto mark = [&](const StationRecord& record, double shift, bool isSuspect) {
        finding.evidence.marks.push_back({static_cast<double>(finding.evidence.marks.size() + 1),
                                          isByHeight ? record.height : shift, missing, record.origin.text(),
                                          isSuspect});
    };
    mark(held, 0, false);
    for (const Rival& rival : rivals) {
        data += u'\n' + placeOf(records[rival.index]);
        mark(records[rival.index], rival.shift, true);
    }
    identifyByName(finding, "listing ", held.formerNames, data);
    finding.message = wordListings(records, holder, rivals);
    finding.remedy = {{.kind = Edit::Kind::DropListing, .station = held.station}};
    finding.remedyText = Text::tr("Keeps the listing at %1. Overruling takes that at %2 instead.")
                             .arg(held.origin.text(), records[worst.index].origin.text());
    return finding;
}

} // namespace

std::vector<Finding> checkListings(std::vector<StationRecord>& records, const Arguments& settings,
                                   const Decisions& decisions)
{
    if (!settings[param::reviewListings])
        return {};
    const double perMetre = std::abs(normalGradient - slabGravity(1, settings[param::density]));
    Ruler ruler(settings[param::stationsCrs]);
    std::vector<Finding> findings;
    std::vector<std::pair<std::vector<std::size_t>, std::vector<Rival>>> rows; // of each finding
    for (const auto& [start, listings] : repeatedListings(records)) {
        const std::size_t holder = holderAmong(records, listings);
        const std::vector<Rival> rivals = rivalsOf(records, holder, listings, ruler, perMetre);
        if (rivals.empty())
            continue;
        rows.emplace_back(listings, rivals);
        Finding& finding = findings.emplace_back(findingOnListings(records, holder, rivals));
        finding.isCertain = std::ranges::none_of(rivals, &Rival::isObservation);
        if (!finding.isCertain)
            finding.remedyText =
                Text::tr("Keeps only the row at %1. Until then, or if overruled, the others stay as NAME:LINE.")
                    .arg(records[holder].origin.text());
    }
    adoptDecidedIds(findings, decisions);

    std::vector<Finding> shown;
    std::vector<bool> isDropped(records.size());
    for (std::size_t k = 0; k < findings.size(); ++k) {
        Finding& finding = findings[k];
        const auto& [listings, rivals] = rows[k];
        applyDecision(finding, decisions, true);
        // A decision already made on such rows still chooses between them, and so stays in sight.
        if (finding.state == Finding::State::Open && std::ranges::all_of(rivals, &Rival::isRounding))
            continue;
        if (finding.state == Finding::State::Approved) {
            for (const Rival& rival : rivals)
                isDropped[rival.index] = rival.isObservation;
        } else if (finding.state == Finding::State::Overruled && finding.isCertain) {
            const std::size_t chosen = std::ranges::max(rivals, {}, &Rival::effect).index;
            for (const std::size_t i : listings) {
                isDropped[i] = i != chosen;
                records[chosen].complete(records[i]);
            }
        }
        shown.push_back(std::move(finding));
    }
    std::erase_if(records, [&](const StationRecord& record) { return isDropped[&record - records.data()]; });
    return shown;
}

void warnOfRoundedListings(std::span<const StationRecord> records, Feedback& feedback)
{
    Ruler ruler({});
    QStringList names;
    double furthest = 0;
    for (const auto& [start, listings] : repeatedListings(records)) {
        const std::vector<Rival> rivals = rivalsOf(records, holderAmong(records, listings), listings, ruler, 0);
        if (rivals.empty() || !std::ranges::all_of(rivals, &Rival::isRounding))
            continue;
        names.append(records[start].station);
        furthest = std::max(furthest, std::ranges::max(rivals, {}, &Rival::shift).shift);
    }
    informOfFew(feedback, "listings-differ-by-rounding",
                Text::tr("Stations whose listings differ only by rounding, up to %1 m, and need no decision; the first "
                         "row of the later file holds")
                    .arg(fixed(furthest, 0)),
                names);
}

} // namespace isogal
