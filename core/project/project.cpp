#include "core/project/project.h"

#include "core/base/text.h"
#include "core/project/layerdata.h"
#include "core/project/links.h"
#include "core/project/merge.h"
#include "core/project/sphericity.h"
#include "core/review/heightchecks.h"
#include "core/review/listingchecks.h"
#include "core/review/misfitchecks.h"
#include "core/review/review.h"
#include "core/survey/stationnames.h"

namespace isogal {
namespace {

QString keyOf(const Source& source)
{
    return source.checksum + toJson(source.options) + source.name;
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

QSet<QString> withRejectedHeights(const std::vector<Finding>& findings)
{
    QSet<QString> stations;
    for (const Finding& finding : findings) {
        if (finding.kind == Finding::Kind::Height && finding.isApplied)
            stations.unite({finding.lostStations.begin(), finding.lostStations.end()});
    }
    return stations;
}

void noteDoubts(Catalogue& catalogue, const std::vector<Finding>& findings)
{
    QSet<QString> doubted;
    QSet<QString> offDem;
    QSet<QString> listedTwice;
    for (const Finding& finding : findings) {
        doubted.unite({finding.doubtedStations.begin(), finding.doubtedStations.end()});
        if (finding.kind == Finding::Kind::Height && finding.state == Finding::State::Open)
            offDem.unite({finding.lostStations.begin(), finding.lostStations.end()});
        if (finding.kind == Finding::Kind::Listing && finding.state == Finding::State::Open)
            listedTwice.insert(finding.station);
    }
    for (CatalogueRow& row : catalogue.rows) {
        if (listedTwice.contains(row.station))
            addNote(row, Text::tr("listed with other coordinates too"));
        if (doubted.contains(row.station))
            addNote(row, Text::tr("may lie beyond a tare"));
        row.isDoubted = row.isDoubted || offDem.contains(row.station) || doubted.contains(row.station);
        if (offDem.contains(row.station))
            addNote(row, Text::tr("height far from the DEM"));
    }
}

/// Judges the complete anomaly where it is current, since without terrain a station in a gorge rightly misfits.
void reviewMisfits(Results& results, const Inputs& inputs, Feedback& feedback)
{
    AnomalyMap map = describeBouguerMap(results.catalogue, inputs.settings);
    if (results.terrain == SiteTerrain::State::Current)
        map = describeTerrainMaps(map, inputs.settings, true).front();
    std::vector<CatalogueRow*> rows;
    std::vector<MappedStation> stations;
    for (CatalogueRow& row : results.catalogue.rows) {
        if (isKnown(map.valueOf(row)) && row.projected.isKnown()) {
            rows.push_back(&row);
            stations.push_back({row.station, row.degrees.isKnown() ? row.degrees : row.projected, row.projected,
                                row.height, map.valueOf(row), row.isDoubted});
        }
    }
    for (auto& [index, finding] : checkMisfits(stations, inputs.settings, inputs.decisions, feedback)) {
        CatalogueRow& row = *rows[index];
        row.isOffMap = finding.isApplied;
        row.isDoubted = finding.state == Finding::State::Open;
        if (row.isOffMap || row.isDoubted)
            addNote(row, row.isOffMap ? Text::tr("left off the maps") : Text::tr("misfits its neighbours"));
        results.findings.push_back(std::move(finding));
    }
}

} // namespace

int Results::openFindings() const
{
    return static_cast<int>(std::ranges::count(findings, Finding::State::Open, &Finding::state));
}

bool Results::hasDraft() const
{
    return std::ranges::any_of(maps(), [](const AnomalyMap* one) { return one->grid && one->isTunedEarlier; });
}

std::vector<const AnomalyMap*> Results::maps() const
{
    std::vector<const AnomalyMap*> all{&map, &changeMap};
    for (const AnomalyMap& other : terrainMaps)
        all.push_back(&other);
    std::erase_if(all, [](const AnomalyMap* one) { return one->state == AnomalyMap::State::NoData; });
    return all;
}

const AnomalyMap* Results::findMap(QStringView name) const
{
    const std::vector<const AnomalyMap*> all = maps();
    const auto found = std::ranges::find(all, name, &AnomalyMap::name);
    return found == all.end() ? nullptr : *found;
}

const AnomalyMap& Results::principalMap() const
{
    const AnomalyMap* complete = findMap(u"complete");
    return complete ? *complete : map;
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
    Results fresh;
    fresh.brokenLinks = checkLinks(inputs.dems, notices);

    const SurveyOptions options(inputs.settings);
    Observations observations = mergeFiles(contents, inputs.datum, notices);
    addLinesToNames(observations, options, notices);
    FieldData data = editObservations(std::move(observations), inputs.edits, notices);
    std::vector<Finding> listings = checkListings(data.others.stations, inputs.settings, inputs.decisions);
    const Sites sites = locateStations(data.others.stations, inputs.settings, notices);
    data.places = tidePlacesOf(sites, data.others.datum);
    data.meters = metersOf(inputs, data.others);
    checkSystems(data.others.datum, normalFormula(inputs.settings.text("normal")), notices);

    ReviewedSurvey reviewed = processSurvey(data, inputs.decisions, options, ReviewOptions(inputs.settings), notices);
    fresh.survey = std::move(reviewed.survey);
    fresh.findings = std::move(reviewed.findings);
    std::ranges::move(listings, std::back_inserter(fresh.findings));

    const Earth earth = earthOf(inputs.settings);
    const SiteTerrain terrain = computeTerrain(sites, inputs, earth, terrainRuns, effort, notices);
    std::tie(fresh.terrain, fresh.terrainFailure, fresh.terrainComputed) =
        std::tie(terrain.state, terrain.failure, terrain.computed);
    if (!fresh.brokenLinks.isEmpty() && std::ranges::any_of(terrain.effects, isKnown, &TerrainEffect::demHeight))
        notices.warn(Text::tr("The terrain corrections are those of the DEMs as they were when linked."));
    std::ranges::move(checkHeights(sites.records, terrain.effects, inputs.settings, inputs.decisions, notices),
                      std::back_inserter(fresh.findings));

    fresh.catalogue =
        buildCatalogue(fresh.survey, sites, inputs.settings, notices, withRejectedHeights(fresh.findings));

    addTerrain(fresh.catalogue, terrain, inputs.settings.number("density"));
    if (inputs.settings.flag("sphericity")) {
        const bool isFlat = earth == Earth::Flat;
        const SiteTerrain other =
            computeTerrain(sites, inputs, isFlat ? Earth::Kavraisky : Earth::Flat, terrainRuns, effort, notices);
        compareEarths(fresh.catalogue, isFlat ? terrain : other, isFlat ? other : terrain, inputs.settings);
        fresh.isComparisonOutOfDate =
            terrain.state == SiteTerrain::State::OutOfDate || other.state == SiteTerrain::State::OutOfDate;
        fresh.terrainComputed += other.computed;
    }
    noteDoubts(fresh.catalogue, fresh.findings);
    reviewMisfits(fresh, inputs, notices);
    std::ranges::stable_sort(fresh.findings, std::greater(), &Finding::effect);
    const int surveyFindings = fresh.openFindings();
    fresh.catalogue.isProvisional = surveyFindings > 0;
    if (fresh.catalogue.isProvisional)
        notices.warn(Text::tr("The results are provisional. Findings that await a decision: %1.").arg(surveyFindings));
    // After the survey's own, since a mis-tie leaves the catalogue as it is.
    if (!inputs.seismic.lines.empty() || !inputs.seismic.wells.empty() || !inputs.seismic.horizons.empty())
        fresh.seismic = SeismicResults(inputs.seismic, files, mapSystemOf(*this, fresh.catalogue), inputs.decisions,
                                       fresh.findings, notices);
    if (const auto open = fresh.openFindings(); open > surveyFindings)
        notices.warn(Text::tr("Mis-ties that await a decision: %1.").arg(open - surveyFindings));
    compareEpochs(fresh.catalogue, data.others.epoch, inputs.settings.text("epoch.reference"), notices);
    updateMaps(fresh, effort, notices);
    fresh.notices = notices.warnings();
    fresh.notices.removeDuplicates();
    results = std::make_shared<const Results>(std::move(fresh));
}

void Project::updateMaps(Results& fresh, Effort effort, Feedback& feedback)
{
    // Without its terrain correction the anomaly jumps from station to station. Cross-validation would take that for
    // noise, and smooth the map away from the stations.
    Arguments withoutTerrain = inputs.settings;
    if (!inputs.dems.empty() && withoutTerrain.text("map.method") == u"auto")
        withoutTerrain.set("map.method", "curvature");
    fresh.map = buildBouguerMap(fresh.catalogue, withoutTerrain, lastGrids, effort, feedback);
    fresh.changeMap = buildChangeMap(fresh.catalogue, inputs.settings, lastGrids, effort, feedback);
    const auto keep = [this](const AnomalyMap& map) {
        if (map.grid)
            lastGrids.insert(map.name, map.grid);
    };
    keep(fresh.map);
    keep(fresh.changeMap);
    for (AnomalyMap& map :
         describeTerrainMaps(fresh.map, inputs.settings, !inputs.dems.empty(), fresh.catalogue.rows)) {
        const bool isOwnEarth = map.name == u"complete" || map.name == u"terrain";
        // A map of only those stations that are up to date would pass for the whole.
        if (isOwnEarth ? fresh.terrain == SiteTerrain::State::OutOfDate : fresh.isComparisonOutOfDate)
            continue;
        // The two Earths are gridded alike, or their maps would differ by more than the Earth.
        if (!isOwnEarth)
            std::tie(map.recipe, map.isTunedEarlier) =
                std::tie(fresh.principalMap().recipe, fresh.principalMap().isTunedEarlier);
        map = buildMap(map, fresh.catalogue, inputs.settings, lastGrids, effort, feedback);
        keep(map);
        if (map.state != AnomalyMap::State::NoData)
            fresh.terrainMaps.push_back(std::move(map));
    }
}

} // namespace isogal
