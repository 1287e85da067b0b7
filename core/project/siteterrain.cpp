#include "core/project/siteterrain.h"

#include "core/base/text.h"
#include "core/io/files.h"
#include "core/io/gis/demfile.h"
#include "core/project/links.h"
#include "core/terrain/relief.h"

namespace isogal {
namespace {

/// The tolerance is met up to this density, so that the slider and the catalogue's other densities cost nothing.
constexpr double heaviestUsualRock = 3300;
constexpr std::size_t mostRuns = 4; ///< flat and spherical, before and after an undo

/// All that the effects depend on, besides the stations' places.
QString parametersOf(const Inputs& inputs, const TerrainOptions& options, const QString& crs)
{
    Arguments made{{"earth", earthChoices()[static_cast<int>(options.earth)].id},
                   {"radius", compact(options.radius)},
                   {"density", compact(options.density)},
                   {"crs", crs}};
    for (const Parameter& parameter : terrainParameters("terrain."))
        made.set(parameter.id, inputs.settings.text(parameter.id));
    made.set("terrain.near-density", {});
    for (const LinkedFile& dem : inputs.dems)
        made.add("dem", dem.checksum + u' ' + fileNameOf(dem.path));
    return toJson(made);
}

/// The stations that a run lacks.
struct Job {
    Places places;
    std::vector<double> heights{};
    QStringList names{};
    std::vector<TerrainRun::Key> keys{};
};

class TerrainUpdate {
public:
    TerrainUpdate(const Sites& sites, const Inputs& inputs, Earth earth)
        : m_inputs(inputs), m_sites(sites), m_options(terrainOptions(inputs.settings, "terrain.")),
          m_places(placesOf(sites))
    {
        m_options.earth = earth;
        m_options.density = std::max(m_options.density, heaviestUsualRock);
        m_parameters = parametersOf(inputs, m_options, m_places.crs);
        for (std::size_t i = 0; i < sites.records.size(); ++i) {
            const bool isPlaced = m_places.points[i].isKnown() && isKnown(sites.records[i].height);
            m_keys.push_back(isPlaced ? std::optional(TerrainRun::keyOf(m_places.points[i], sites.records[i].height,
                                                                        !m_places.crs.isEmpty()))
                                      : std::nullopt);
        }
    }

    /// Moves the run for these inputs to the front, making an empty one if there is none.
    void recall(TerrainRuns& runs) const
    {
        const QString fingerprint = checksumOf(m_parameters.toUtf8());
        auto found = std::ranges::find(runs, fingerprint, &TerrainRun::fingerprint);
        if (found == runs.end())
            found = runs.insert(found, std::make_shared<const TerrainRun>(TerrainRun{fingerprint, m_parameters}));
        std::rotate(runs.begin(), found, found + 1);
    }

    [[nodiscard]] Job missingFrom(const TerrainRun& run) const
    {
        Job job{{{}, m_places.crs}};
        for (std::size_t i = 0; i < m_keys.size(); ++i) {
            if (m_keys[i] && !run.effects.contains(*m_keys[i])) {
                job.places.points.push_back(m_places.points[i]);
                job.heights.push_back(m_sites.records[i].height);
                job.names.append(m_sites.records[i].station);
                job.keys.push_back(*m_keys[i]);
            }
        }
        return job;
    }

    /// Null if the job is too large for the effort.
    [[nodiscard]] std::shared_ptr<const TerrainRun> extended(const TerrainRun& run, const Job& job, Effort effort,
                                                             Feedback& feedback) const
    {
        Feedback aboutDems = Feedback::partOf(feedback);
        const DemFiles files(linkedPaths(m_inputs.dems, feedback), m_inputs.settings, "terrain.", aboutDems);
        Feedback aboutReach = Feedback::partOf(feedback);
        files.requireReach(m_places, job.names, m_options, aboutReach);
        // About two seconds' work: a station costs as much as a thousand cells.
        const double work =
            files.cellsAround(job.places, m_options.radius) + 1000.0 * static_cast<double>(job.keys.size());
        if (effort != Effort::Full && work > 15e6)
            return nullptr;

        const std::vector<TerrainEffect> effects =
            Relief(files.read(job.places, m_options, aboutDems), m_options, aboutDems)
                .effectsAt(job.places, job.heights, aboutDems);
        TerrainRun next = withoutOldPlaces(run);
        for (std::size_t k = 0; k < effects.size(); ++k)
            next.effects[job.keys[k]] = effects[k];
        next.notices += aboutDems.warnings();
        next.reachNotices = aboutReach.warnings();
        next.notices.removeDuplicates();
        next.checksum = checksumOf(next.encoded());
        return std::make_shared<const TerrainRun>(std::move(next));
    }

    [[nodiscard]] std::vector<TerrainEffect> effectsFrom(const TerrainRun& run) const
    {
        std::vector<TerrainEffect> effects(m_keys.size());
        for (std::size_t i = 0; i < m_keys.size(); ++i) {
            if (const auto found = m_keys[i] ? run.effects.find(*m_keys[i]) : run.effects.end();
                found != run.effects.end())
                effects[i] = found->second;
        }
        return effects;
    }

private:
    /// Places that stations have left are kept for an undo, until they outnumber the stations.
    [[nodiscard]] TerrainRun withoutOldPlaces(const TerrainRun& run) const
    {
        if (run.effects.size() <= 2 * m_keys.size())
            return run;
        TerrainRun kept{run.fingerprint, run.parameters, run.notices};
        for (const auto& key : m_keys) {
            if (key && run.effects.contains(*key))
                kept.effects.insert(*run.effects.find(*key));
        }
        return kept;
    }

    const Inputs& m_inputs;
    const Sites& m_sites;
    TerrainOptions m_options;
    Places m_places;
    QString m_parameters;
    std::vector<std::optional<TerrainRun::Key>> m_keys;
};

} // namespace

Places placesOf(const Sites& sites)
{
    Places places{{}, sites.degreesCrs};
    for (const StationRecord& record : sites.records)
        places.points.push_back(sites.degreesCrs.isEmpty() ? record.projected : record.degrees);
    return places;
}

SiteTerrain computeTerrain(const Sites& sites, const Inputs& inputs, Earth earth, TerrainRuns& runs, Effort effort,
                           Feedback& feedback)
{
    const TerrainUpdate update(sites, inputs, earth);
    SiteTerrain terrain;
    if (inputs.dems.empty())
        return terrain;
    update.recall(runs);
    terrain.state = SiteTerrain::State::Current;
    if (const Job job = update.missingFrom(*runs.front()); !job.keys.empty()) {
        try {
            if (auto run = update.extended(*runs.front(), job, effort, feedback)) {
                runs.front() = std::move(run);
                terrain.computed = job.keys.size();
            } else {
                terrain.state = SiteTerrain::State::OutOfDate;
                feedback.warnOf(
                    Text::tr("Stations whose terrain correction is out of date, and is left empty until the "
                             "project is processed"),
                    job.names);
            }
        } catch (const Error& error) {
            terrain.state = SiteTerrain::State::Failed;
            terrain.failure = error.message();
            feedback.warn(terrain.failure);
            feedback.warnOf(Text::tr("Stations left without a terrain correction"), job.names);
        }
    }
    terrain.effects = update.effectsFrom(*runs.front());
    for (const QString& notice : runs.front()->notices + runs.front()->reachNotices)
        feedback.warn(notice);
    std::erase_if(runs, [](const auto& run) { return run->effects.empty(); });
    runs.resize(std::min(runs.size(), mostRuns));

    QStringList names;
    QStringList files;
    for (const StationRecord& record : sites.records) {
        names.append(record.station);
        terrain.nearZone.push_back(record.nearZone);
    }
    for (const LinkedFile& dem : inputs.dems)
        files.append(fileNameOf(dem.path));
    const TerrainOptions options = terrainOptions(inputs.settings, "terrain.");
    terrain.nearZone =
        nearZoneTerms(terrain.nearZone, names, options, inputs.settings.number("terrain.near-density"), feedback);
    if (earth == options.earth)
        warnOfGaps(terrain.effects, names, files, options, feedback);
    return terrain;
}

} // namespace isogal
