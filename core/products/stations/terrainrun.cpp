#include "core/products/stations/terrainrun.h"

#include "core/base/params.h"
#include "core/base/text.h"
#include "core/field/params.h"
#include "core/io/files.h"
#include "core/io/gis/demfile.h"
#include "core/products/stations/params.h"
#include "core/products/stations/stationmembers.h"
#include "core/products/stations/stationrules.h"
#include "core/terrain/params.h"
#include "core/terrain/relief.h"

namespace isogal {
namespace {

/// All that the sums are given, besides the stations' places.
Arguments setUpTerrain(Context& context, const QString& earth)
{
    // The tolerance is met up to this density, so that the slider and the catalogue's other densities cost nothing.
    constexpr double heaviestUsualRock = 3300;
    const Arguments settings = settingsIn(context);
    Arguments setup{{param::earth, earth},
                    {param::radius, compact(settings[param::radius])},
                    {param::density, compact(std::max(settings[param::density], heaviestUsualRock))},
                    {param::crs, context.get(rule::terrainPlaces).places.crs}};
    for (const Parameter& parameter : terrainParameters("terrain.")) {
        if (parameter.id != param::terrainNearDensity)
            setup.set(parameter.id, settings.text(parameter.id));
    }
    for (const QString& dem : context.get(input::demContents))
        setup.add(param::dem, dem);
    return setup;
}

const Rule<Arguments> terrainSetupRule{
    {.id = "terrain-setup", .holdsText = false}, setUpTerrain, compared<Arguments>()};

/// Places that stations have left are kept for an undo, until they outnumber the stations.
void dropOldPlaces(TerrainRun& run, const TerrainPlaces& all)
{
    if (run.effects.size() <= 2 * all.heights.size())
        return;
    std::map<TerrainRun::Key, TerrainEffect> kept;
    for (std::size_t i = 0; i < all.heights.size(); ++i) {
        if (const auto key = all.keyOf(i); key && run.effects.contains(*key))
            kept.insert(*run.effects.find(*key));
    }
    run.effects = std::move(kept);
}

void extendRun(TerrainRun& run, const TerrainPlaces& all, const TerrainPlaces& job, Context& context)
{
    const TerrainOptions options = terrainOptions(run.setup, "terrain.");
    Feedback aboutDems = Feedback::partOf(context.feedback());
    const DemFiles files(demPathsIn(context), run.setup, "terrain.", aboutDems);
    Feedback aboutReach = Feedback::partOf(context.feedback());
    files.requireReach(all.places, job.names, options, aboutReach);
    // About two seconds' work: a station costs as much as a thousand cells.
    const double work =
        files.cellsAround(job.places, options.radius) + 1000.0 * static_cast<double>(job.heights.size());
    if (work > 15e6 && context.settlesFor(Effort::Quick))
        return;

    const std::vector<TerrainEffect> effects = Relief(files.read(job.places, options, aboutDems), options, aboutDems)
                                                   .effectsAt(job.places, job.heights, aboutDems);
    context.feedback().record(
        {"terrain-sums", formatInteger(effects.size()), Text::tr("stations without a stored correction"), true});
    dropOldPlaces(run, all);
    for (std::size_t k = 0; k < effects.size(); ++k)
        run.effects[job.keyOf(k).value()] = effects[k];
    run.notices = withoutRepeats(run.notices + aboutDems.notices());
    run.reachNotices = aboutReach.notices();
}

TerrainRun runTerrain(Context& context, const QString& earth)
{
    TerrainRun run{context.get(terrainSetupRule, earth)};
    const TerrainPlaces& all = context.get(rule::terrainPlaces);
    TerrainPlaces job = all.missingFrom(run);
    for (const std::shared_ptr<const TerrainRun>& earlier : context.earlier(rule::terrainRun, earth)) {
        if (earlier->setup != run.setup)
            continue;
        if (TerrainPlaces rest = all.missingFrom(*earlier); rest.heights.size() < job.heights.size()) {
            run = *earlier;
            job = std::move(rest);
        }
    }
    run.failure.reset();
    try {
        if (!job.heights.empty())
            extendRun(run, all, job, context);
    } catch (const Error& error) {
        // Processing tries again, since the cause may have lain outside the project.
        static_cast<void>(context.settlesFor(Effort::Quick));
        run.failure = {error.id(), Notice::Level::Warning, error.message()};
    }
    return run;
}

} // namespace

const Rule<TerrainRun> rule::terrainRun{
    {.id = "terrain", .cost = Cost::Slow, .spares = 3}, runTerrain, stored<TerrainRun>()};

TerrainRun::Key TerrainRun::keyOf(Point place, double height, bool isInDegrees)
{
    const double perUnit = isInDegrees ? 1e8 : 1e3;
    return {std::llround(place.x * perUnit), std::llround(place.y * perUnit), std::llround(height * 1e3)};
}

std::optional<TerrainRun::Key> TerrainPlaces::keyOf(std::size_t index) const
{
    if (!places.points[index].isKnown() || !isKnown(heights[index]))
        return std::nullopt;
    return TerrainRun::keyOf(places.points[index], heights[index], !places.crs.isEmpty());
}

TerrainPlaces TerrainPlaces::missingFrom(const TerrainRun& run) const
{
    TerrainPlaces job{{{}, places.crs}};
    for (std::size_t i = 0; i < heights.size(); ++i) {
        if (const auto key = keyOf(i); key && !run.effects.contains(*key)) {
            job.places.points.push_back(places.points[i]);
            job.heights.push_back(heights[i]);
            job.names.append(names[static_cast<qsizetype>(i)]);
        }
    }
    return job;
}

} // namespace isogal
