#include "core/products/results.h"

#include "core/document/params.h"
#include "core/products/stations/stationrules.h"
#include "core/products/survey/surveymembers.h"

namespace isogal {
namespace {

Findings listAllFindings(Context& context)
{
    Findings all = context.get(rule::gravityFindings);
    std::ranges::copy(context.get(rule::seismic).findings, std::back_inserter(all));
    return all;
}

Notices listNotices(Context& context)
{
    Feedback all;
    const auto add = [&](const AnyRule& rule, const QString& argument = {}) {
        all.pass(context.noticesOf(rule, argument));
    };
    for (const QString& id : context.get(input::sourceIds))
        add(rule::file, id);
    for (const auto& [path, state] : context.get(input::brokenDems))
        all.pass(faultOf({path, {}, 0, {}}, state));
    add(rule::observations);
    add(rule::sites);
    add(rule::knownGravity);
    add(rule::listingFindings);
    add(rule::surveyFindings);
    add(rule::adjustment);
    const Arguments settings = settingsIn(context);
    add(rule::siteTerrain, earthIdOf(earthOf(settings)));
    add(rule::terrainStatus);
    add(rule::heightFindings);
    add(rule::reduction);
    if (settings[param::sphericity])
        add(rule::siteTerrain, otherEarthIdOf(settings));
    add(rule::gravityFindings);
    add(rule::seismic);
    add(rule::catalogue);
    add(rule::mapNames);
    add(rule::findings);
    add(rule::dataSets);
    return withoutRepeats(all.notices());
}

} // namespace

namespace rule {

const Rule<Findings> findings{{.id = "all-findings"}, listAllFindings, stored<Findings>()};
const Rule<Notices> notices{{.id = "notices"}, listNotices, stored<Notices>()};

} // namespace rule

template<class T>
const T& Results::hold(Context* context, const Rule<T>& wanted, const QString& argument)
{
    return *static_cast<const T*>(
        m_held.emplace_back(context ? context->share(wanted, argument) : std::make_shared<const T>()).get());
}

Results::Results(Context* context)
    : notices(hold(context, rule::notices)), survey(hold(context, rule::adjustment)),
      findings(hold(context, rule::findings)), catalogue(hold(context, rule::catalogue)),
      map(hold(context, rule::map, "bouguer")), seismic(hold(context, rule::seismic)),
      dataSets(hold(context, rule::dataSets))
{
}

Results::Results() : Results(nullptr) {}

Results::Results(Context& context) : Results(&context)
{
    const TerrainStatus& status = context.get(rule::terrainStatus);
    terrain = status.state;
    terrainFailure = status.failure;
    isComparisonOutOfDate = status.isComparisonOutOfDate;
    for (const auto& [path, state] : context.get(input::brokenDems))
        brokenLinks.append(path);
    for (const QString& name : context.get(rule::mapNames))
        m_maps.push_back(name == map.name ? &map : &hold(&context, rule::map, name));
    for (const QString& id : context.get(input::sourceIds))
        m_summaries.insert(id, &hold(&context, rule::sourceSummary, id));
}

int Results::openFindings() const
{
    return static_cast<int>(std::ranges::count(findings, Finding::State::Open, &Finding::state));
}

bool Results::hasDraft() const
{
    return std::ranges::any_of(m_maps, &AnomalyMap::isDraft);
}

const AnomalyMap* Results::findMap(QStringView name) const
{
    const auto found = std::ranges::find(m_maps, name, &AnomalyMap::name);
    return found == m_maps.end() ? nullptr : *found;
}

const AnomalyMap& Results::principalMap() const
{
    if (const AnomalyMap* complete = findMap(u"complete"))
        return *complete;
    return m_maps.empty() || m_maps.back()->quantity ? map : *m_maps.back();
}

} // namespace isogal
