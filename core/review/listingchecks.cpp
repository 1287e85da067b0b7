#include "core/review/listingchecks.h"

#include "core/base/text.h"
#include "core/geodesy/crs.h"
#include "core/reduction/layer.h"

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

/// A listing against the one that holds.
struct Rival {
    std::size_t index;
    double shift; ///< m; 0 where it cannot be told, as is the rise
    double rise;
    double effect;

    [[nodiscard]] bool differs() const { return shift > leastShift || std::abs(rise) > leastRise; }
};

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
        .unit = Text::tr("m"),
        .effect = worst.effect,
        .evidence = {isByHeight ? Text::tr("Height, m") : Text::tr("Distance from the listing in use, m"), false}};
    finding.evidence.areRivals = true;
    QStringList origins;
    QString data = placeOf(held);
    const auto mark = [&](const StationRecord& record, double shift, bool isSuspect) {
        finding.evidence.marks.push_back({static_cast<double>(finding.evidence.marks.size() + 1),
                                          isByHeight ? record.height : shift, missing, record.origin.text(),
                                          isSuspect});
    };
    mark(held, 0, false);
    for (const Rival& rival : rivals) {
        origins.append(records[rival.index].origin.text());
        data += u'\n' + placeOf(records[rival.index]);
        mark(records[rival.index], rival.shift, true);
    }
    identify(finding, "listing " + held.station, data);
    finding.message =
        Text::tr("Station %1 is listed with different coordinates: at %2, and at %3, up to %4 m away and %5 m higher "
                 "or lower.")
            .arg(
                held.station, held.origin.text(), listSome(origins, 6),
                fixed(std::ranges::max(rivals, {}, &Rival::shift).shift, 1),
                fixed(std::abs(std::ranges::max(rivals, {}, [](const Rival& r) { return std::abs(r.rise); }).rise), 2));
    finding.remedy = {{.kind = Edit::Kind::DropListing, .station = held.station}};
    finding.remedyText = Text::tr("Keeps the listing at %1. Overruling takes that at %2 instead.")
                             .arg(held.origin.text(), records[worst.index].origin.text());
    return finding;
}

} // namespace

std::vector<Finding> checkListings(std::vector<StationRecord>& records, const Arguments& settings,
                                   const Decisions& decisions)
{
    if (!settings.flag("review.listings"))
        return {};
    QHash<QString, std::size_t> first;
    std::map<std::size_t, std::vector<std::size_t>> repeats;
    for (std::size_t i = 0; i < records.size(); ++i) {
        if (const auto known = first.constFind(records[i].station); known == first.constEnd())
            first.insert(records[i].station, i);
        else
            repeats.try_emplace(*known, 1, *known).first->second.push_back(i);
    }
    const double perMetre = std::abs(normalGradient - slabGravity(1, settings.number("density")));
    Ruler ruler(settings.text("stations.crs"));
    std::vector<Finding> findings;
    std::vector<bool> isDropped(records.size());
    for (const auto& [start, listings] : repeats) {
        const std::size_t holder = *std::ranges::find_if(listings, [&records, last = listings.back()](std::size_t i) {
            return records[i].origin.file == records[last].origin.file;
        });
        std::vector<Rival> rivals;
        for (const std::size_t i : listings) {
            const Point shift = i == holder ? Point{0, 0} : ruler.shift(records[holder], records[i]);
            const double rise = knownOr(records[i].height - records[holder].height, 0);
            const Rival rival{i, knownOr(std::hypot(shift.x, shift.y), 0), rise,
                              perMetre * std::abs(rise) + steepestNormalGravity * std::abs(knownOr(shift.y, 0))};
            if (rival.differs())
                rivals.push_back(rival);
        }
        if (rivals.empty())
            continue;
        Finding& finding = findings.emplace_back(findingOnListings(records, holder, rivals));
        // A row with its own gravity is a whole observation, which stays under another name until it is rejected.
        const auto isObservation = [&](const Rival& rival) {
            return isKnown(records[rival.index].gravity) &&
                   records[rival.index].origin.file == records[holder].origin.file;
        };
        finding.isCertain = std::ranges::none_of(rivals, isObservation);
        if (!finding.isCertain)
            finding.remedyText =
                Text::tr("Keeps only the row at %1. Until then, or if overruled, the others stay as NAME:LINE.")
                    .arg(records[holder].origin.text());
        applyDecision(finding, decisions, true);
        if (finding.state == Finding::State::Approved) {
            for (const Rival& rival : rivals)
                isDropped[rival.index] = isObservation(rival);
        } else if (finding.state == Finding::State::Overruled && finding.isCertain) {
            const std::size_t chosen = std::ranges::max(rivals, {}, &Rival::effect).index;
            for (const std::size_t i : listings) {
                isDropped[i] = i != chosen;
                records[chosen].complete(records[i]);
            }
        }
    }
    std::erase_if(records, [&](const StationRecord& record) { return isDropped[&record - records.data()]; });
    return findings;
}

} // namespace isogal
