#include "core/survey/assembly.h"

#include "core/base/text.h"
#include "core/survey/corrections.h"
#include "core/survey/trips.h"

namespace isogal {
namespace {

/// Lists every station that a reading, tie or datum names, and points the occupations and ties at them.
/// @param given  all the datum stations, of which the review may have left fewer in @p others
void collectStations(Survey& survey, const Observations& others, const std::vector<Datum>& given)
{
    // Names are numbered as they come, which is nearly their order and so makes the sort cheap.
    QHash<QString, std::size_t> numbers;
    numbers.reserve(std::ssize(survey.occupations));
    std::vector<std::pair<QStringView, std::size_t>> order;
    std::vector<const QString*> names;
    const auto numberOf = [&](const QString& name) {
        std::size_t& number = numbers[name];
        if (numbers.size() > std::ssize(names)) {
            number = names.size();
            names.push_back(&name);
            order.emplace_back(name, number);
        }
        return number;
    };
    for (Occupation& occupation : survey.occupations)
        occupation.station = numberOf(survey.readings[occupation.firstReading].station);
    survey.importedTies.reserve(others.ties.size());
    for (const Tie& tie : others.ties)
        survey.importedTies.push_back({tie, {}, numberOf(tie.from), numberOf(tie.to)});
    for (const Datum& datum : given)
        numberOf(datum.station);

    std::ranges::stable_sort(order, naturalLess, [](const auto& entry) { return entry.first; });
    std::vector<std::size_t> indices(names.size());
    survey.stations.reserve(names.size());
    for (const auto& entry : order) {
        indices[entry.second] = survey.stations.size();
        survey.stations.push_back({.name = *names[entry.second]});
    }
    for (Occupation& occupation : survey.occupations)
        occupation.station = indices[occupation.station];
    for (AdjustedTie& tie : survey.importedTies) {
        tie.fromStation = indices[tie.fromStation];
        tie.toStation = indices[tie.toStation];
    }
    for (const Datum& datum : others.datum) {
        NetworkStation& station = survey.stations[indices.at(numbers.value(datum.station))];
        station.datumGravity = datum.gravity;
        station.datumSd = datum.sd;
        station.formerDatumNames = datum.formerNames;
    }
    survey.countObservations();
}

QStringList applyEdits(std::span<const Edit> edits, std::vector<ReducedReading>& readings, Observations& others)
{
    QStringList idle;
    if (edits.empty())
        return idle;
    const ReadingIndex index(readings);
    TieIndex ties(others.ties);
    for (const Edit& edit : edits) {
        if (const auto dropped = ties.find(edit); !dropped.empty()) {
            others.ties[dropped.front()].isExcluded = true;
            continue;
        }
        const auto found = index.find(edit);
        applyEdit(edit, found, readings);
        if (edit.hasReadings() ? found.empty() : !applyEdit(edit, readings, others))
            idle.append(edit.description());
    }
    return idle;
}

} // namespace

FieldData editObservations(Observations observations, std::span<const Edit> edits, Feedback& feedback)
{
    FieldData data;
    data.readings.reserve(observations.readings.size());
    for (Reading& raw : observations.readings) {
        ReducedReading& reading = data.readings.emplace_back(ReducedReading{std::move(raw)});
        reading.writtenTime = reading.time;
        if (reading.isExcluded)
            reading.exclusion = ReducedReading::Exclusion::StruckOut;
    }
    observations.readings = {};
    data.others = std::move(observations);
    sortIntoTripOrder(data.readings);
    feedback.warnOf("edits-unmatched", Text::tr("Edits that no longer meet any data"),
                    applyEdits(edits, data.readings, data.others));
    return data;
}

Survey assembleSurvey(const FieldData& data, std::span<const Edit> remedies, const SurveyOptions& options,
                      Feedback& feedback)
{
    Survey survey;
    survey.readings = data.readings;
    survey.renames = data.others.renames;
    Observations others{.datum = data.others.datum, .ties = data.others.ties};
    applyEdits(remedies, survey.readings, others);
    findTrips(survey, data.meters, options);
    reduceReadings(survey, data, options, feedback);
    findOccupations(survey, options, feedback);
    collectStations(survey, others, data.others.datum);
    return survey;
}

} // namespace isogal
