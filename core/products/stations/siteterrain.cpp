#include "core/products/stations/siteterrain.h"

#include "core/base/text.h"
#include "core/document/params.h"
#include "core/field/params.h"
#include "core/products/datasets/datasets.h"
#include "core/products/stations/params.h"
#include "core/products/stations/stationmembers.h"
#include "core/products/stations/stationrules.h"
#include "core/terrain/params.h"

namespace isogal {
namespace {

TerrainPlaces placeForTerrain(Context& context)
{
    const Sites& sites = context.get(rule::sites);
    TerrainPlaces all{placesOf(sites)};
    for (const StationRecord& record : sites.records) {
        all.heights.push_back(record.height);
        all.names.append(record.station);
    }
    return all;
}

std::vector<double> measuredNearZone(Context& context, const Arguments& settings)
{
    const Sites& sites = context.get(rule::sites);
    if (settings.has(param::terrainNearColumn))
        return gravityAtStations(context, settings[param::terrainNearColumn], sites.records);
    std::vector<double> measured(sites.records.size());
    std::ranges::transform(sites.records, measured.begin(), &StationRecord::nearZone);
    return measured;
}

SiteTerrain terrainFromColumn(Context& context, const Arguments& settings)
{
    const QStringList& names = context.get(rule::terrainPlaces).names;
    const std::vector<double> given =
        gravityAtStations(context, settings[param::terrainColumn], context.get(rule::sites).records);
    const std::vector<double> near = measuredNearZone(context, settings);
    const bool addsNearZone = settings.has(param::terrainNearColumn);
    SiteTerrain terrain{SiteTerrain::State::Current};
    QStringList lacking;
    QStringList negative;
    for (std::size_t i = 0; i < given.size(); ++i) {
        const double ofNearZone = addsNearZone ? near[i] / settings[param::terrainNearDensity] : 0;
        const bool isWhole = isKnown(given[i] + ofNearZone);
        terrain.effects.push_back({.rock = isWhole ? given[i] / settings[param::terrainColumnDensity] : missing});
        terrain.nearZone.push_back(knownOr(ofNearZone, 0) * settings[param::density]);
        if (!isWhole || given[i] < 0)
            (isWhole ? negative : lacking).append(names[static_cast<qsizetype>(i)]);
    }
    Feedback& feedback = context.feedback();
    feedback.warnOf("terrain-column-gaps",
                    Text::tr("Stations with no value in the column of terrain corrections, which get none"), lacking);
    // Only the curvature of the Earth makes one negative, and then only by a little.
    if (2 * negative.size() > names.size() - lacking.size())
        feedback.warn("terrain-column-negative",
                      Text::tr("Most values in the column of terrain corrections are negative. Corrections are added "
                               "to the anomaly; check that the column is the right one."));
    if (!context.get(input::demContents).isEmpty())
        feedback.inform("dems-not-used",
                        Text::tr("The terrain corrections are those of a column, so the DEMs are not used for them."));
    if (settings[param::sphericity])
        feedback.warn("sphericity-without-terrain", Text::tr("A column of terrain corrections serves both Earths, so "
                                                             "spherical minus flat lacks the part of the terrain."));
    if (!addsNearZone && std::ranges::any_of(near, isKnown))
        feedback.warn("near-zone-not-added",
                      Text::tr("The column of terrain corrections is taken as whole, so near_zone_mgal is not added. "
                               "To add it, name it in terrain.near-column."));
    return terrain;
}

SiteTerrain terrainFromDems(Context& context, const Arguments& settings, const QString& earth)
{
    Feedback& feedback = context.feedback();
    const TerrainPlaces& all = context.get(rule::terrainPlaces);
    const TerrainRun& run = context.get(rule::terrainRun, earth);
    SiteTerrain terrain{SiteTerrain::State::Current};
    if (const QStringList lacking = all.missingFrom(run).names; run.failure) {
        terrain = {.state = SiteTerrain::State::Failed, .failure = run.failure->text};
        feedback.pass(*run.failure);
        feedback.warnOf("stations-without-terrain", Text::tr("Stations left without a terrain correction"), lacking);
    } else if (!lacking.isEmpty()) {
        terrain.state = SiteTerrain::State::OutOfDate;
        feedback.warnOf("terrain-out-of-date",
                        Text::tr("Stations whose terrain correction is out of date, and is left empty until the "
                                 "project is processed"),
                        lacking);
    }
    terrain.effects.resize(all.heights.size());
    for (std::size_t i = 0; i < all.heights.size(); ++i) {
        const auto key = all.keyOf(i);
        if (const auto found = key ? run.effects.find(*key) : run.effects.end(); found != run.effects.end())
            terrain.effects[i] = found->second;
    }
    feedback.pass(run.notices + run.reachNotices);

    QStringList files;
    for (const QString& dem : context.get(input::demContents))
        files.append(dem.section(u' ', 1));
    const TerrainOptions options = terrainOptions(settings, "terrain.");
    terrain.nearZone = nearZoneTerms(measuredNearZone(context, settings), all.names, options,
                                     settings[param::terrainNearDensity], feedback);
    if (earth == earthIdOf(options.earth))
        warnOfGaps(terrain.effects, all.names, files, options, feedback);
    return terrain;
}

SiteTerrain correctSites(Context& context, const QString& earth)
{
    const Arguments settings = settingsIn(context);
    try {
        if (settings.has(param::terrainColumn))
            return terrainFromColumn(context, settings);
        if (!context.get(input::demContents).isEmpty())
            return terrainFromDems(context, settings, earth);
    } catch (const Error& error) {
        context.feedback().pass(error);
        return {.state = SiteTerrain::State::Failed, .failure = error.message()};
    }
    if (settings.has(param::terrainNearColumn))
        context.feedback().warn("near-zone-alone", Text::tr("The near-zone corrections are not added: they need a DEM, "
                                                            "or a column of corrections for the outer zones."));
    return {};
}

QString terrainReach(const Arguments& settings, std::span<const TerrainEffect> effects)
{
    QString text = Text::tr("terrain to %1 km").arg(compact(settings[param::radius] / 1000, 1));
    if (settings[param::terrainBelowZero] == u"sea")
        text += Text::tr(" with the sea");
    double least = 1;
    for (const TerrainEffect& effect : effects) {
        if (isKnown(effect.rock))
            least = std::fmin(least, effect.coverage);
    }
    return least < fullCoverage
               ? Text::tr("%1 (the DEMs cover as little as %2 % of that circle)").arg(text, compact(100 * least, 1))
               : text;
}

TerrainStatus summariseTerrain(Context& context)
{
    const Arguments settings = settingsIn(context);
    const SiteTerrain& own = context.get(rule::siteTerrain, earthIdOf(earthOf(settings)));
    TerrainStatus status{own.state, own.failure};
    if (settings.has(param::terrainColumn))
        status.description =
            Text::tr("terrain from %1").arg(context.get(input::spelling, settings[param::terrainColumn]));
    else if (own.state != SiteTerrain::State::NoDem)
        status.description = terrainReach(settings, own.effects);
    status.isComparisonOutOfDate =
        settings[param::sphericity] &&
        (own.state == SiteTerrain::State::OutOfDate ||
         context.get(rule::siteTerrain, otherEarthIdOf(settings)).state == SiteTerrain::State::OutOfDate);
    if (!context.get(input::brokenDems).empty() && std::ranges::any_of(own.effects, isKnown, &TerrainEffect::demHeight))
        context.feedback().inform("terrain-from-linked-content",
                                  Text::tr("The terrain corrections are those of the DEMs as they were when linked."));
    return status;
}

} // namespace

namespace rule {

const Rule<TerrainPlaces> terrainPlaces{
    {.id = "terrain-places", .holdsText = false}, placeForTerrain, compared<TerrainPlaces>()};
const Rule<SiteTerrain> siteTerrain{{.id = "site-terrain"}, correctSites, compared<SiteTerrain>()};
const Rule<TerrainStatus> terrainStatus{{.id = "terrain-status"}, summariseTerrain, stored<TerrainStatus>()};

} // namespace rule

QString earthIdOf(Earth earth)
{
    return earthChoices()[static_cast<int>(earth)].id;
}

QString otherEarthIdOf(const Arguments& settings)
{
    return earthIdOf(earthOf(settings) == Earth::Flat ? Earth::Kavraisky : Earth::Flat);
}

Places placesOf(const Sites& sites)
{
    Places places{{}, sites.degreesCrs};
    for (const StationRecord& record : sites.records)
        places.points.push_back(sites.degreesCrs.isEmpty() ? record.projected : record.degrees);
    return places;
}

} // namespace isogal
