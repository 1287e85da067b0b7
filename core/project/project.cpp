#include "core/project/project.h"

#include "core/base/text.h"
#include "core/project/merge.h"
#include "core/review/review.h"
#include "core/survey/stationnames.h"

namespace isogal {
namespace {

QString keyOf(const Source& source)
{
    return source.checksum + toJson(source.options) + source.name;
}

QHash<QString, Place> placesOf(const Sites& sites, const std::vector<Datum>& datum)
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
Meters metersOf(const Inputs& inputs, const Observations& observations)
{
    Meters meters;
    for (const auto& [name, arguments] : inputs.meters)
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
        feedback.warn(Text::tr("The datum mixes systems: %1 is in the Potsdam system and %2 in IGSN71. Potsdam values "
                               "are 14 mGal higher; bring them to one system.")
                          .arg(potsdam->station, modern->station));
    else if ((normal.isPotsdam ? modern : potsdam) != datum.end())
        feedback.warn((normal.isPotsdam ? Text::tr("The datum is in IGSN71, but the normal gravity, %1, is on the "
                                                   "Potsdam level. All anomalies are 14 mGal too low.")
                                        : Text::tr("The datum is in the Potsdam system, but the normal gravity, %1, is "
                                                   "not. All anomalies are 14 mGal too high."))
                          .arg(normal.name));
}

void checkLinks(const std::vector<LinkedDem>& dems, Feedback& feedback)
{
    for (const LinkedDem& dem : dems) {
        const QFileInfo file(dem.path);
        if (!file.exists())
            feedback.warn(
                Origin{dem.path}.says(Text::tr("the linked DEM is missing. Import it from where it is now.")));
        else if (file.size() != dem.size)
            feedback.warn(Origin{dem.path}.says(Text::tr("the linked DEM has changed. Import it again.")));
    }
}

void noteDoubts(Catalogue& catalogue, const std::vector<Finding>& findings)
{
    QSet<QString> doubted;
    for (const Finding& finding : findings)
        doubted.unite({finding.doubtedStations.begin(), finding.doubtedStations.end()});
    for (CatalogueRow& row : catalogue.rows) {
        if (doubted.contains(row.station))
            row.note += (row.note.isEmpty() ? "" : "; ") + Text::tr("may lie beyond a tare");
    }
}

} // namespace

int Results::openFindings() const
{
    return static_cast<int>(std::ranges::count(findings, Finding::State::Open, &Finding::state));
}

QString Project::title() const
{
    return inputs.settings.has("title") ? inputs.settings.text("title") : QFileInfo(path).completeBaseName();
}

const SurveyFile& Project::read(const Source& source, Feedback& feedback)
{
    const QString key = keyOf(source);
    if (!m_contents.contains(key)) {
        feedback.begin(Text::tr("Reading %1").arg(source.name));
        m_contents.insert(key, std::make_shared<const SurveyFile>(readSurveyFile(
                                   source.name, files.value(source.checksum), source.options, feedback)));
    }
    return contentOf(source);
}

const SurveyFile& Project::contentOf(const Source& source) const
{
    return *m_contents.value(keyOf(source));
}

void Project::update(Effort effort, Feedback& feedback)
{
    Feedback notices = Feedback::partOf(feedback);
    std::vector<const SurveyFile*> contents;
    for (const Source& source : inputs.sources) {
        contents.push_back(&read(source, notices));
        for (const QString& notice : contents.back()->notices)
            notices.warn(notice);
    }
    checkLinks(inputs.dems, notices);

    const SurveyOptions options(inputs.settings);
    Observations observations = mergeFiles(contents, inputs.datum, notices);
    addLinesToNames(observations, options, notices);
    FieldData data = editObservations(std::move(observations), inputs.edits, notices);
    const Sites sites = locateStations(data.others.stations, inputs.settings, notices);
    data.places = placesOf(sites, data.others.datum);
    data.meters = metersOf(inputs, data.others);
    checkSystems(data.others.datum, normalFormula(inputs.settings.text("normal")), notices);

    ReviewedSurvey reviewed = processSurvey(data, inputs.decisions, options, ReviewOptions(inputs.settings), notices);
    Results fresh;
    fresh.survey = std::move(reviewed.survey);
    fresh.findings = std::move(reviewed.findings);
    fresh.catalogue = buildCatalogue(fresh.survey, sites, inputs.settings, notices);
    fresh.catalogue.isProvisional = fresh.openFindings() > 0;
    noteDoubts(fresh.catalogue, fresh.findings);
    compareEpochs(fresh.catalogue, data.others.epoch, inputs.settings.text("epoch.reference"), notices);
    fresh.map = buildBouguerMap(fresh.catalogue, inputs.settings, lastGrids, effort, notices);
    fresh.changeMap = buildChangeMap(fresh.catalogue, inputs.settings, lastGrids, effort, notices);
    fresh.notices = notices.warnings();
    fresh.notices.removeDuplicates();
    for (const AnomalyMap* map : {&fresh.map, &fresh.changeMap}) {
        if (map->grid)
            lastGrids.insert(map->name, map->grid);
    }
    results = std::make_shared<const Results>(std::move(fresh));
}

} // namespace isogal
