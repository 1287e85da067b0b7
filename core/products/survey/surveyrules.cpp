#include "core/products/survey/surveyrules.h"

#include "core/base/text.h"
#include "core/products/stations/stationrules.h"
#include "core/products/survey/merge.h"
#include "core/products/survey/surveymembers.h"
#include "core/reduction/params.h"
#include "core/review/review.h"
#include "core/survey/stationnames.h"

namespace isogal {

ISOGAL_MEMBERS(SourceSummary, content, outline, dialMeters, lacksHeights, isOnlyData)
ISOGAL_MEMBERS(KnownGravity, datum, epoch)

namespace {

SurveyFile readSource(Context& context, const QString& id)
{
    const Source& source = context.get(input::source, id);
    context.feedback().begin(Text::tr("Reading %1").arg(source.file));
    SurveyFile file = readSurveyFile(source.file, context.get(input::storedFile, source.checksum), source.options,
                                     context.feedback());
    context.feedback().pass(file.notices);
    return file;
}

SourceSummary summariseSource(Context& context, const QString& id)
{
    const SurveyFile& file = context.get(rule::file, id);
    const Observations& found = file.observations;
    SourceSummary summary{file.summary(), file.outline};
    for (const auto& [meter, table] : found.dialTables)
        summary.dialMeters.append(meter);
    summary.lacksHeights = std::ranges::any_of(found.stations, isKnown, &StationRecord::gravity) &&
                           std::ranges::none_of(found.stations, isKnown, &StationRecord::height);
    summary.isOnlyData = found.stations.empty() && found.readings.empty() && file.outline.hasPositions;
    return summary;
}

FieldData mergeAndEdit(Context& context)
{
    std::vector<const SurveyFile*> files;
    for (const QString& id : context.get(input::sourceIds))
        files.push_back(&context.get(rule::file, id));
    Observations merged = mergeFiles(files, context.get(input::datum), context.feedback());
    addLinesToNames(merged, SurveyOptions(settingsIn(context)), context.feedback());
    return editObservations(std::move(merged), context.get(input::edits), context.feedback());
}

std::size_t bytesOfFieldData(const FieldData& data)
{
    return data.readings.size() * sizeof(ReducedReading) + data.others.stations.size() * sizeof(StationRecord) +
           data.others.ties.size() * sizeof(Tie);
}

std::size_t bytesOfSurvey(const Survey& survey)
{
    return survey.readings.size() * (sizeof(ReducedReading) + sizeof(Occupation) + sizeof(AdjustedTie)) +
           survey.importedTies.size() * sizeof(AdjustedTie);
}

QHash<QString, Place> tidePlacesOf(const Sites& sites, const std::vector<Datum>& datum)
{
    QHash<QString, Place> places;
    for (const StationRecord& record : sites.records)
        places.insert(record.station, {record.degrees, record.gradient});
    for (const Datum& station : datum) {
        if (isKnown(station.gradient))
            places[station.station].gradient = station.gradient;
    }
    return places;
}

/// A dial table typed in for a meter goes before an imported one.
Meters metersOf(const std::map<QString, Arguments>& given, const Observations& observations)
{
    Meters meters;
    for (const auto& [name, arguments] : given)
        meters.emplace(name, Meter(arguments));
    for (const auto& [name, table] : observations.dialTables) {
        if (Meter& meter = meters[name]; meter.dialTable.empty())
            meter.dialTable = table;
    }
    return meters;
}

void checkSystems(const std::vector<Datum>& datum, const NormalFormula& normal, Feedback& feedback)
{
    const auto potsdam = std::ranges::find(datum, Datum::System::Potsdam, &Datum::system);
    const auto modern = std::ranges::find(datum, Datum::System::Igsn71, &Datum::system);
    if (potsdam != datum.end() && modern != datum.end())
        feedback.warn("datum-systems-mixed",
                      Text::tr("The datum mixes systems: %1 is in the Potsdam system and %2 in IGSN71. Potsdam values "
                               "are 14 mGal higher; bring them to one system.")
                          .arg(potsdam->station, modern->station));
    else if ((normal.isPotsdam ? modern : potsdam) != datum.end())
        feedback.warn("datum-and-normal-differ",
                      (normal.isPotsdam ? Text::tr("The datum is in IGSN71, but the normal gravity, %1, is on the "
                                                   "Potsdam level. All anomalies are 14 mGal too low.")
                                        : Text::tr("The datum is in the Potsdam system, but the normal gravity, %1, is "
                                                   "not. All anomalies are 14 mGal too high."))
                          .arg(normal.name));
}

KnownGravity checkKnownGravity(Context& context)
{
    const Observations& all = context.get(rule::observations).others;
    checkSystems(all.datum, normalFormula(settingsIn(context)[param::normal]), context.feedback());
    return {all.datum, all.epoch};
}

/// Only what the adjustment reads, so that a change of the map's system, say, stops here.
FieldData gatherFieldData(Context& context)
{
    const FieldData& edited = context.get(rule::observations);
    return {edited.readings,
            {.datum = edited.others.datum, .ties = edited.others.ties, .renames = edited.others.renames},
            metersOf(context.get(input::meters), edited.others),
            edited.readings.empty() ? QHash<QString, Place>()
                                    : tidePlacesOf(context.get(rule::sites), edited.others.datum)};
}

const Rule<FieldData> fieldDataRule{
    {.id = "field-data", .holdsText = false}, gatherFieldData, weighed(bytesOfFieldData, compared<FieldData>())};

Survey adjustWithoutRemedies(Context& context)
{
    return adjustSurvey(context.get(fieldDataRule), {}, SurveyOptions(settingsIn(context)), context.feedback());
}

const Rule<Survey> firstAdjustmentRule{
    {.id = "first-adjustment", .cost = Cost::Slow}, adjustWithoutRemedies, weighed(bytesOfSurvey)};

Findings screenFieldData(Context& context)
{
    const Arguments settings = settingsIn(context);
    return screenSurvey(context.get(firstAdjustmentRule), context.get(fieldDataRule), SurveyOptions(settings),
                        ReviewOptions(settings), context.feedback());
}

const Rule<Findings> screeningRule{{.id = "screening", .cost = Cost::Slow}, screenFieldData, stored<Findings>()};

Findings applySurveyDecisions(Context& context)
{
    Findings findings = context.get(screeningRule);
    context.feedback().pass(context.noticesOf(screeningRule));
    decideOnSurvey(findings, context.get(input::decisions), ReviewOptions(settingsIn(context)).setsAside,
                   [&context]() -> const Survey& { return context.get(firstAdjustmentRule); });
    return findings;
}

const Rule<Findings> decidedRule{{.id = "decided-findings"}, applySurveyDecisions, stored<Findings>()};

/// Apart, so that approving what was set aside already adjusts nothing.
const Rule<std::vector<Edit>> remediesRule{{.id = "remedies"},
                                           [](Context& context) { return appliedRemediesOf(context.get(decidedRule)); },
                                           stored<std::vector<Edit>>()};

Survey adjustWithRemedies(Context& context)
{
    const std::vector<Edit>& remedies = context.get(remediesRule);
    if (!remedies.empty())
        return adjustSurvey(context.get(fieldDataRule), remedies, SurveyOptions(settingsIn(context)),
                            context.feedback());
    context.feedback().pass(context.noticesOf(firstAdjustmentRule));
    return context.get(firstAdjustmentRule);
}

Findings listSurveyFindings(Context& context)
{
    Findings findings = context.get(decidedRule);
    context.feedback().pass(context.noticesOf(decidedRule));
    QStringList names;
    for (const Trip& trip : context.get(rule::adjustment).trips)
        names.append(trip.name);
    presentFindings(findings, names, context.feedback());
    return findings;
}

} // namespace

namespace rule {

const Rule<SurveyFile> file{{.id = "file", .cost = Cost::Slow}, readSource, stored<SurveyFile>()};
const Rule<SourceSummary> sourceSummary{{.id = "file-summary"}, summariseSource, stored<SourceSummary>()};
const Rule<FieldData> observations{{.id = "observations"}, mergeAndEdit, weighed(bytesOfFieldData)};
const Rule<KnownGravity> knownGravity{{.id = "known-gravity"}, checkKnownGravity, stored<KnownGravity>()};
const Rule<Survey> adjustment{
    {.id = "adjustment", .cost = Cost::Slow}, adjustWithRemedies, weighed(bytesOfSurvey, stored<Survey>())};
const Rule<Findings> surveyFindings{{.id = "survey-findings"}, listSurveyFindings, stored<Findings>()};

} // namespace rule

} // namespace isogal
