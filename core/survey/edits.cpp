#include "core/survey/edits.h"

#include "core/base/text.h"
#include "core/base/utctime.h"

namespace isogal {
namespace {

bool inSameRun(const ReducedReading& a, const ReducedReading& b)
{
    return a.meter == b.meter && a.trip == b.trip;
}

/// Where two stations are merged, the coordinates and datum of the one that keeps its name hold.
template<class Record>
bool renameRecords(std::vector<Record>& records, const Edit& edit)
{
    const auto isOld = [&edit](const Record& record) { return record.station == edit.station; };
    if (std::ranges::count(records, edit.text, &Record::station) > 0)
        return std::erase_if(records, isOld) > 0;
    const bool hasOld = std::ranges::any_of(records, isOld);
    for (Record& record : records) {
        if (!isOld(record))
            continue;
        if constexpr (requires { record.formerNames; })
            record.formerNames.append(record.station);
        record.station = edit.text;
    }
    return hasOld;
}

bool renameEverywhere(const Edit& edit, std::vector<ReducedReading>& readings, Observations& others)
{
    int renamed = 0;
    bool isMerge = std::ranges::count(others.datum, edit.text, &Datum::station) > 0;
    const auto rename = [&](QString& name) {
        isMerge = isMerge || name == edit.text;
        if (name == edit.station) {
            name = edit.text;
            ++renamed;
        }
    };
    for (ReducedReading& reading : readings)
        rename(reading.station);
    for (Tie& tie : others.ties) {
        rename(tie.from);
        rename(tie.to);
        tie.isExcluded = tie.isExcluded || tie.from == tie.to;
    }
    if (renamed > 0 || std::ranges::count(others.datum, edit.station, &Datum::station) > 0)
        others.renames.push_back({edit.station, edit.text, isMerge});
    const std::array met{renameRecords(others.stations, edit), renameRecords(others.datum, edit),
                         renameRecords(others.epoch, edit)};
    return renamed + std::ranges::count(met, true) > 0;
}

} // namespace

QString Edit::description() const
{
    const QString format = "yyyy-MM-dd HH:mm:ss";
    const QString start = meter + u' ' + formatUtc(from, format);
    const QString span =
        from == to ? start
                   : Text::tr("%1 to %2", "span of time")
                         .arg(start, formatUtc(to, to - from < secondsPerDay ? u"HH:mm:ss" : QStringView(format)));
    switch (kind) {
    case Kind::Exclude:
        return Text::tr("Exclude %1").arg(span);
    case Kind::Include:
        return Text::tr("Include %1").arg(span);
    case Kind::SetAside:
        return Text::tr("Set aside %1").arg(span);
    case Kind::Relabel:
        return Text::tr("Name %1 station %2").arg(span, text);
    case Kind::Offset:
        return Text::tr("Add %1 mGal to %2").arg(compact(value, 4), span);
    case Kind::Retime:
        return Text::tr("Shift %1 by %2 h").arg(span, compact(value, 4));
    case Kind::Drift:
        return Text::tr("Give the trip of %1 the drift model %2").arg(start, text);
    case Kind::Split:
        return Text::tr("Start a trip at %1").arg(start);
    case Kind::Join:
        return Text::tr("Join the trip of %1 to the one before").arg(start);
    case Kind::Tare:
        return Text::tr("Solve for a tare before %1").arg(start);
    case Kind::Reset:
        return Text::tr("Reset the range before %1").arg(start);
    case Kind::Rename:
        return Text::tr("Rename station %1 to %2").arg(station, text);
    case Kind::DropTie:
        return Text::tr("Set aside the tie of %1").arg(text);
    case Kind::DropHeight:
        return Text::tr("Reject the position and height of %1").arg(station);
    case Kind::DropListing:
        return Text::tr("Keep one listing of %1").arg(station);
    case Kind::OffMap:
        return Text::tr("Leave %1 off the maps").arg(station);
    case Kind::DropDatum:
        return Text::tr("Set aside the datum of %1").arg(station);
    }
    return {};
}

const QStringList& editKindIds()
{
    static const QStringList ids{"exclude",  "include",    "set-aside",   "relabel", "offset",      "retime",
                                 "drift",    "split",      "join",        "tare",    "reset",       "rename",
                                 "drop-tie", "drop-datum", "drop-height", "off-map", "drop-listing"};
    return ids;
}

Edit editOf(Edit::Kind kind, const Survey& survey, std::size_t first, std::size_t end)
{
    const std::vector<ReducedReading>& readings = survey.readings;
    Edit edit{kind, readings[first].meter, readings[first].trip, readings[first].writtenTime,
              readings[end - 1].writtenTime};
    for (std::size_t i = first;
         i > 0 && inSameRun(readings[i - 1], readings[first]) && readings[i - 1].writtenTime == edit.from; --i)
        ++edit.skip;
    for (std::size_t i = end;
         i < readings.size() && inSameRun(readings[i], readings[first]) && readings[i].writtenTime == edit.to; ++i)
        ++edit.leave;
    return edit;
}

std::vector<Edit> editsOf(Edit::Kind kind, const Survey& survey, std::size_t first, std::size_t end)
{
    std::vector<Edit> edits;
    for (std::size_t i = first + 1; i <= end; ++i) {
        if (i == end || !inSameRun(survey.readings[i], survey.readings[first]))
            edits.push_back(editOf(kind, survey, std::exchange(first, i), i));
    }
    return edits;
}

ReadingIndex::ReadingIndex(std::span<const ReducedReading> readings) : m_readings(readings)
{
    for (std::size_t i = 0; i < readings.size(); ++i)
        m_runs[{readings[i].meter, readings[i].trip}].push_back(i);
    for (std::vector<std::size_t>& run : m_runs)
        std::ranges::stable_sort(run, {}, [readings](std::size_t i) { return readings[i].writtenTime; });
}

std::span<const std::size_t> ReadingIndex::find(const Edit& edit) const
{
    const auto run = m_runs.constFind({edit.meter, edit.trip});
    if (run == m_runs.constEnd() || !edit.hasReadings())
        return {};
    const auto timeOf = [this](std::size_t i) { return m_readings[i].writtenTime; };
    auto first = std::ranges::lower_bound(*run, edit.from, {}, timeOf);
    auto end = std::ranges::upper_bound(*run, edit.to, {}, timeOf);
    for (int i = 0; i < edit.skip && first < end && timeOf(*first) == edit.from; ++i)
        ++first;
    for (int i = 0; i < edit.leave && first < end && timeOf(*(end - 1)) == edit.to; ++i)
        --end;
    return first < end ? std::span(first, end) : std::span<const std::size_t>();
}

std::span<const std::size_t> TieIndex::find(const Edit& edit)
{
    if (edit.kind != Edit::Kind::DropTie)
        return {};
    if (m_ties.isEmpty()) {
        for (std::size_t i = 0; i < m_count; ++i)
            m_ties[m_keyOf(i)].push_back(i);
    }
    const auto found = m_ties.constFind(edit.text);
    return found == m_ties.constEnd() ? std::span<const std::size_t>() : std::span(*found);
}

void applyEdit(const Edit& edit, std::span<const std::size_t> indices, std::vector<ReducedReading>& readings)
{
    using enum Edit::Kind;
    for (const std::size_t index :
         edit.kind >= Split ? indices.first(std::min<std::size_t>(1, indices.size())) : indices) {
        ReducedReading& reading = readings[index];
        if (edit.kind == Exclude || edit.kind == SetAside) {
            reading.exclude(edit.kind == Exclude ? ReducedReading::Exclusion::ByHand
                                                 : ReducedReading::Exclusion::Review);
        } else if (edit.kind == Include) {
            reading.isExcluded = false;
            reading.exclusion = ReducedReading::Exclusion::None;
            reading.isKept = true;
        } else if (edit.kind == Relabel) {
            reading.station = edit.text;
        } else if (edit.kind == Offset) {
            reading.offset += edit.value;
        } else if (edit.kind == Retime) {
            reading.time += edit.value * secondsPerHour;
        } else if (edit.kind == Drift) {
            reading.drift = DriftModel::named(edit.text);
        } else if (edit.kind == Split || edit.kind == Join) {
            reading.tripBreak = edit.kind == Split ? ReducedReading::TripBreak::Split : ReducedReading::TripBreak::Join;
        } else {
            (edit.kind == Tare ? reading.followsTare : reading.isReset) = true;
        }
    }
}

bool applyEdit(const Edit& edit, std::vector<ReducedReading>& readings, Observations& others)
{
    if (edit.kind == Edit::Kind::Rename)
        return renameEverywhere(edit, readings, others);
    if (edit.kind == Edit::Kind::DropDatum)
        return std::erase_if(others.datum, [&edit](const Datum& datum) { return datum.station == edit.station; }) > 0;
    return false;
}

} // namespace isogal
