#include "core/survey/stationnames.h"

#include "core/base/text.h"
#include "core/survey/trips.h"

#include <QHash>
#include <QRegularExpression>
#include <QSet>

namespace isogal {
namespace {

enum class Verdict { NoEvidence, SamePlace, OtherPlaces };

/// The first reading of an occupation, set against the start of its trip.
struct Visit {
    const Reading* reading;
    const Reading* opening;
    bool opensOrCloses;
};

QHash<QString, std::vector<Visit>> collectVisits(const std::vector<Reading>& readings, double tripGap)
{
    std::vector<const Reading*> sorted;
    for (const Reading& reading : readings) {
        if (!reading.isExcluded && !reading.isCounter && !reading.line.isEmpty())
            sorted.push_back(&reading);
    }
    std::ranges::stable_sort(sorted, {}, [](const Reading* r) { return std::tie(r->meter, r->trip, r->time); });

    QHash<QString, std::vector<Visit>> visits;
    const Reading* opening = nullptr;
    for (std::size_t i = 0; i < sorted.size(); ++i) {
        const Reading& reading = *sorted[i];
        const bool opens = i == 0 || startsTrip(*sorted[i - 1], reading, tripGap);
        if (opens)
            opening = &reading;
        if (opens || reading.station != sorted[i - 1]->station || reading.line != sorted[i - 1]->line)
            visits[reading.station].push_back({&reading, opening, opens});
        if (i + 1 == sorted.size() || startsTrip(reading, *sorted[i + 1], tripGap))
            visits[reading.station].back().opensOrCloses = true;
    }
    return visits;
}

/// Two visits can be compared within a trip, or across trips that opened on the same number. The allowance covers
/// noise, drift, an uncorrected tide and the meters' scale.
Verdict compare(const Visit& a, const Visit& b)
{
    if (a.reading->line == b.reading->line || a.opening->station != b.opening->station)
        return Verdict::NoEvidence;
    const auto rise = [](const Visit& visit) { return visit.reading->gravity - visit.opening->gravity; };
    const auto hours = [](const Visit& visit) { return (visit.reading->time - visit.opening->time) / secondsPerHour; };
    const double elapsed = a.opening == b.opening ? std::abs(hours(a) - hours(b)) : hours(a) + hours(b);
    // Splitting a trip's base would cost it its closure, so that takes more than any drift could explain.
    const bool isBase = a.reading->station == a.opening->station && (a.opensOrCloses || b.opensOrCloses);
    const double tide = a.reading->meterTide == MeterTide::Applied ? 0 : 0.06;
    const double allowance = 0.06 + ((isBase ? 0.2 : 0.03) + tide) * elapsed + 0.001 * std::abs(rise(a));
    return std::abs(rise(a) - rise(b)) > allowance ? Verdict::OtherPlaces : Verdict::SamePlace;
}

Verdict judgeByReadings(const std::vector<Visit>& visits)
{
    constexpr std::size_t lookBack = 8; // keeps a base with thousands of visits from costing their square
    int same = 0;
    int other = 0;
    for (std::size_t i = 1; i < visits.size(); ++i) {
        for (std::size_t j = i - std::min(i, lookBack); j < i; ++j) {
            const Verdict verdict = compare(visits[j], visits[i]);
            same += verdict == Verdict::SamePlace ? 1 : 0;
            other += verdict == Verdict::OtherPlaces ? 1 : 0;
        }
    }
    if (same + other == 0)
        return Verdict::NoEvidence;
    return other >= same ? Verdict::OtherPlaces : Verdict::SamePlace;
}

QHash<QString, Verdict> judgeByCoordinates(const std::vector<StationRecord>& records)
{
    // Between these a base surveyed twice and two stations of a microgravity grid look alike, and the readings decide.
    constexpr double samePlace = 1; // m
    constexpr double otherPlace = 10;
    constexpr double metresPerDegree = 111e3;
    QHash<QString, const StationRecord*> firstRecord;
    QHash<QString, Verdict> verdicts;
    for (const StationRecord& record : records) {
        if (record.line.isEmpty())
            continue;
        const StationRecord* first = firstRecord.value(record.station);
        if (!first) {
            firstRecord.insert(record.station, &record);
        } else if (first->line != record.line && verdicts.value(record.station) != Verdict::OtherPlaces) {
            const double apart = knownOr(distance(first->projected, record.projected),
                                         metresPerDegree * distance(first->degrees, record.degrees));
            if (isKnown(apart))
                verdicts[record.station] = apart > otherPlace  ? Verdict::OtherPlaces
                                           : apart > samePlace ? Verdict::NoEvidence
                                                               : Verdict::SamePlace;
        }
    }
    return verdicts;
}

QSet<QString> numbersOfSeveralPlaces(const Observations& observations, double tripGap, Feedback& feedback)
{
    const QHash<QString, Verdict> byCoordinates = judgeByCoordinates(observations.stations);
    const auto allVisits = collectVisits(observations.readings, tripGap);
    QSet<QString> split;
    for (auto it = byCoordinates.begin(); it != byCoordinates.end(); ++it) {
        const std::vector<Visit> visits = allVisits.value(it.key());
        const bool isBase =
            std::ranges::any_of(visits, &Visit::opensOrCloses) && judgeByReadings(visits) != Verdict::OtherPlaces;
        if (it.value() == Verdict::OtherPlaces || (it.value() == Verdict::NoEvidence && !isBase))
            split.insert(it.key());
    }
    QStringList merged;
    QStringList undecided;
    qsizetype agreeing = 0;

    for (auto it = allVisits.begin(); it != allVisits.end(); ++it) {
        const std::vector<Visit>& visits = it.value();
        const auto onAnotherLine = [&](const Visit& visit) { return visit.reading->line != visits[0].reading->line; };
        if (byCoordinates.contains(it.key()) || !toNumber(it.key()) || std::ranges::none_of(visits, onAnotherLine))
            continue;
        const Verdict verdict = judgeByReadings(visits);
        if (verdict == Verdict::OtherPlaces)
            split.insert(it.key());
        else if (std::ranges::any_of(visits, &Visit::opensOrCloses))
            merged.append(it.key());
        else
            undecided.append(it.key());
        agreeing += verdict == Verdict::SamePlace && !merged.contains(it.key()) ? 1 : 0;
    }
    // Where the lines are numbered alike, some pairs of places have the same gravity by chance.
    if (!split.isEmpty() && 3 * split.size() >= agreeing)
        split.unite({undecided.begin(), undecided.end()});
    else
        merged += undecided;
    std::sort(merged.begin(), merged.end(), naturalLess);
    feedback.warnOf("numbers-on-several-lines",
                    Text::tr("Numbers read on several lines that are taken as one station each; set Line in names "
                             "to Always (stations.lines=always) if they are not"),
                    merged);
    return split;
}

/// A datum that names no line belongs to the line on which its number was first read.
void placeDatumOnLines(Observations& observations, const std::function<bool(const QString&)>& isSplit,
                       Feedback& feedback)
{
    for (Datum& datum : observations.datum) {
        if (!datum.line.isEmpty() || !isSplit(datum.station))
            continue;
        const auto order = [&datum](const Reading& r) { return std::pair(r.station != datum.station, r.time); };
        const auto first = std::ranges::min_element(observations.readings, {}, order);
        if (first == observations.readings.end() || first->station != datum.station || first->line.isEmpty())
            continue;
        datum.line = first->line;
        feedback.warn("datum-line-assumed",
                      Text::tr("The datum of %1 is taken to be on line %2, where that number was first read. Name the "
                               "station %2_%1, or another, to be sure.")
                          .arg(datum.station, datum.line));
    }
}

void warnOfOtherLines(const Observations& observations, Feedback& feedback)
{
    QHash<QString, QSet<QString>> readOn;
    for (const Reading& reading : observations.readings) {
        if (!reading.line.isEmpty())
            readOn[reading.station].insert(reading.line);
    }
    QSet<QString> agreeing;
    QStringList names;
    for (const StationRecord& record : observations.stations) {
        if (readOn.value(record.station).contains(record.line))
            agreeing.insert(record.station);
        else if (!record.line.isEmpty() && readOn.contains(record.station))
            names.append(record.station);
    }
    names.removeIf([&agreeing](const QString& name) { return agreeing.contains(name); });
    feedback.warnOf(
        "station-lines-differ",
        Text::tr("Stations joined by number although the table has them on another line than the meter; set "
                 "Line in names to Always (stations.lines=always) if they are other places"),
        names);
}

/// A spreadsheet writes a meter's station 12 as 12.0.
void matchDecimalNames(Observations& observations, Feedback& feedback)
{
    QSet<QString> read;
    QStringList matched;
    const auto match = [&](auto& records) {
        for (auto& record : records) {
            const QString plain = withoutTrailingZeros(record.station);
            if (plain == record.station)
                continue;
            if (read.isEmpty()) {
                for (const Reading& reading : observations.readings)
                    read.insert(reading.station);
            }
            if (!read.contains(record.station) && read.contains(plain))
                matched.append(std::exchange(record.station, plain));
        }
    };
    match(observations.stations);
    match(observations.datum);
    feedback.informOf("trailing-zeros-ignored", Text::tr("Names matched to the meter's without their trailing zeros"),
                      matched);
}

} // namespace

QString withoutTrailingZeros(const QString& number)
{
    static const QRegularExpression decimal(R"(^-?\d+\.\d*$)");
    if (!number.contains(u'.') || !decimal.match(number).hasMatch())
        return number;
    QString name = number;
    while (name.endsWith(u'0'))
        name.chop(1);
    return name.endsWith(u'.') ? name.chopped(1) : name;
}

void addLinesToNames(Observations& observations, const SurveyOptions& options, Feedback& feedback)
{
    matchDecimalNames(observations, feedback);
    if (options.lines == SurveyOptions::Lines::Never)
        return;
    const bool always = options.lines == SurveyOptions::Lines::Always;
    const QSet<QString> split =
        always ? QSet<QString>() : numbersOfSeveralPlaces(observations, options.tripGap, feedback);
    const auto rename = [&](auto& records) {
        for (auto& record : records) {
            if (!record.line.isEmpty() && (always || split.contains(record.station)))
                record.station = record.line + u'_' + record.station;
        }
    };
    placeDatumOnLines(
        observations, [&](const QString& name) { return always || split.contains(name); }, feedback);
    rename(observations.datum);
    rename(observations.readings);
    rename(observations.stations);
    warnOfOtherLines(observations, feedback);
    QStringList names = split.values();
    std::sort(names.begin(), names.end(), naturalLess);
    feedback.informOf("stations-split-by-line",
                      Text::tr("Numbers that are different places on different lines, now named LINE_NUMBER"), names);
}

} // namespace isogal
