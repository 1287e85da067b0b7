#include "core/products/survey/merge.h"

#include "core/base/text.h"
#include "core/survey/shortnotice.h"

namespace isogal {
namespace {

std::vector<Reading> mergeReadings(const std::vector<const SurveyFile*>& files, Feedback& feedback)
{
    constexpr double sameValue = 5e-7; // mGal; what writing a reading to a table may lose
    std::vector<Reading> merged;
    QMultiHash<std::pair<QString, qint64>, std::size_t> earlier;
    const auto keyOf = [](const Reading& reading) {
        return std::pair<QString, qint64>(reading.meter, std::llround(reading.time * 1000));
    };
    QStringList conflicts;
    QStringList repeated;
    for (const SurveyFile* file : files) {
        const std::size_t first = merged.size();
        for (const Reading& reading : file->observations.readings) {
            const QList<std::size_t> twins = earlier.values(keyOf(reading));
            const auto same = std::ranges::find_if(twins, [&](std::size_t i) {
                return merged[i].station == reading.station &&
                       std::abs(merged[i].gravity - reading.gravity) < sameValue;
            });
            if (same != twins.end()) {
                merged[*same].isExcluded = merged[*same].isExcluded || reading.isExcluded;
                continue;
            }
            merged.push_back(reading);
            if (!twins.isEmpty()) {
                merged.back().isExcluded = true;
                conflicts.append(
                    Text::tr("%1 against %2").arg(reading.origin.text(), merged[twins.last()].origin.text()));
            }
        }
        for (std::size_t i = first; i < merged.size(); ++i)
            earlier.insert(keyOf(merged[i]), i);
        if (first == merged.size() && !file->observations.readings.empty())
            repeated.append(file->observations.readings.front().origin.file);
    }
    feedback.informOf("files-add-no-reading", Text::tr("Files that add no reading, as earlier files hold them all"),
                      repeated);
    warnOfFew(feedback, "readings-conflict",
              Text::tr("Readings excluded because an earlier file has another station or value for the same meter "
                       "and time; remove the file that is wrong"),
              conflicts);
    return merged;
}

/// Ties carry no time, so only a file that repeats all of an earlier file's ties, in order, is known to repeat them.
std::vector<Tie> mergeTies(const std::vector<const SurveyFile*>& files, Feedback& feedback)
{
    const auto isSame = [](const Tie& a, const Tie& b) {
        return a.from == b.from && a.to == b.to && a.difference == b.difference;
    };
    std::vector<Tie> merged;
    for (auto file = files.begin(); file != files.end(); ++file) {
        const std::vector<Tie>& ties = (*file)->observations.ties;
        std::ptrdiff_t repeated = 0;
        for (auto earlier = files.begin(); earlier != file; ++earlier) {
            const std::vector<Tie>& old = (*earlier)->observations.ties;
            if (old.size() > 1 && old.size() <= ties.size() && std::equal(old.begin(), old.end(), ties.begin(), isSame))
                repeated = std::max(repeated, std::ssize(old));
        }
        if (repeated > 0)
            feedback.inform("ties-repeated", ties[repeated - 1].origin.says(Text::tr(
                                                 "the ties up to here repeat an earlier file, and count once.")));
        merged.insert(merged.end(), ties.begin() + repeated, ties.end());
    }
    return merged;
}

std::vector<Datum> mergeDatum(const std::vector<const SurveyFile*>& files,
                              const std::map<QString, EnteredDatum>& entered, Feedback& feedback)
{
    std::map<std::pair<QString, QString>, Datum> latest;
    const auto take = [&](const Datum& datum) {
        if (const auto old = latest.find({datum.station, datum.line});
            old != latest.end() && old->second.gravity != datum.gravity)
            feedback.warn("datum-replaced", Text::tr("The datum of %1 is %2 mGal (%3), which replaces %4 (%5).")
                                                .arg(datum.station, compact(datum.gravity), datum.origin.text(),
                                                     compact(old->second.gravity), old->second.origin.text()));
        latest[{datum.station, datum.line}] = datum;
    };
    for (const SurveyFile* file : files)
        std::ranges::for_each(file->observations.datum, take);
    for (const auto& [station, value] : entered)
        take({station,
              value.gravity,
              value.sd,
              {Text::tr("entered by hand")},
              value.gradient.value_or(missing),
              value.system});
    std::vector<Datum> merged;
    merged.reserve(latest.size());
    for (const auto& [station, datum] : latest)
        merged.push_back(datum);
    return merged;
}

} // namespace

Observations mergeFiles(const std::vector<const SurveyFile*>& files, const std::map<QString, EnteredDatum>& entered,
                        Feedback& feedback)
{
    Observations merged{
        mergeReadings(files, feedback), {}, mergeDatum(files, entered, feedback), mergeTies(files, feedback)};
    for (const SurveyFile* file : files) {
        const Observations& own = file->observations;
        merged.stations.insert(merged.stations.end(), own.stations.begin(), own.stations.end());
        for (const auto& [meter, table] : own.dialTables) {
            if (!merged.dialTables.insert_or_assign(meter, table).second)
                feedback.warn(
                    "dial-table-replaced",
                    Text::tr("Meter %1 has a dial table in more than one file; the latest holds.").arg(meter));
        }
        if (!own.epoch.empty() && !std::exchange(merged.epoch, own.epoch).empty())
            feedback.warn("several-epochs",
                          Text::tr("The project holds more than one earlier epoch; the latest imported is compared."));
    }
    return merged;
}

} // namespace isogal
