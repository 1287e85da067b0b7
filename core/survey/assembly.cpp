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
    QHash<QString, std::size_t> indices;
    for (const Occupation& occupation : survey.occupations)
        indices.insert(survey.readings[occupation.firstReading].station, 0);
    for (const Tie& tie : others.ties) {
        indices.insert(tie.from, 0);
        indices.insert(tie.to, 0);
    }
    for (const Datum& datum : given)
        indices.insert(datum.station, 0);
    QStringList names = indices.keys();
    std::sort(names.begin(), names.end(), naturalLess);
    for (const QString& name : names) {
        indices[name] = survey.stations.size();
        survey.stations.push_back({.name = name});
    }

    for (Occupation& occupation : survey.occupations)
        occupation.station = indices[survey.readings[occupation.firstReading].station];
    for (const Tie& tie : others.ties)
        survey.importedTies.push_back({tie, {}, indices[tie.from], indices[tie.to]});
    for (const Datum& datum : others.datum) {
        survey.stations[indices[datum.station]].datumGravity = datum.gravity;
        survey.stations[indices[datum.station]].datumSd = datum.sd;
        survey.stations[indices[datum.station]].formerDatumNames = datum.formerNames;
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
    feedback.warnOf(Text::tr("Edits that no longer meet any data"), applyEdits(edits, data.readings, data.others));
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
