#include "core/products/stations/densitystudy.h"

#include "core/base/text.h"
#include "core/document/params.h"
#include "core/terrain/params.h"

namespace isogal {
namespace {

constexpr double densityStep = 1000; ///< kg/m³ between the two maps of a preview

/// mGal that the map's anomaly loses for each kg/m³.
double perDensityOf(const CatalogueRow& row, const Results& results, const Arguments& settings)
{
    const bool hasTerrain = results.principalMap().name == u"complete";
    return (row.slab + row.curvature - (hasTerrain ? row.terrain - row.sea : 0)) / settings[param::density];
}

} // namespace

DensityAnalysis analyseDensity(const Project& project, const Extent& area, Feedback& feedback)
{
    const Results& results = *project.results;
    const Arguments& settings = project.inputs.settings;
    if (results.terrain == SiteTerrain::State::OutOfDate)
        throw Error("terrain-out-of-date",
                    Text::tr("The terrain corrections are out of date. Process the project first."));
    const AnomalyMap& map = results.principalMap();
    if (&map == &results.map)
        feedback.warn("density-without-terrain",
                      Text::tr("There are no terrain corrections, so in hills the estimate is too low. Import a DEM."));
    QStringList doubted;
    for (const Finding& finding : results.findings) {
        if (finding.kind == Finding::Kind::Height && finding.state == Finding::State::Open)
            doubted += finding.lostStations;
    }
    feedback.warnOf("density-stations-left-out",
                    Text::tr("Stations left out of the estimate, because their height is in doubt"), doubted);
    const QSet<QString> leftOut(doubted.begin(), doubted.end());

    std::vector<DensitySample> samples;
    for (const CatalogueRow& row : results.catalogue.rows) {
        const double perDensity = perDensityOf(row, results, settings);
        if (isKnown(map.valueOf(row)) && (area.isEmpty() ? map.extent : area).contains(row.projected) &&
            !leftOut.contains(row.station))
            samples.push_back(
                {row.projected, row.height, map.valueOf(row) + settings[param::density] * perDensity, perDensity});
    }
    const ParamName id = param::densityRegional;
    return estimateDensity(std::move(samples), chosen<Regional>({regionalParameter(id)}, settings, id), feedback);
}

Table densityTable(const DensityAnalysis& analysis)
{
    using Row = std::pair<QString, DensityEstimate>;
    const std::vector<Row> rows{{"nettleton", analysis.nettleton}, {"parasnis", analysis.parasnis}};
    return TableBuilder(rows)
        .choice("method", Text::tr("Method"),
                {{"nettleton", Text::tr("nettleton")}, {"parasnis", Text::tr("parasnis")}}, &Row::first)
        .number("density", Text::tr("Density, kg/m³"), 1, [](const Row& row) { return row.second.density; })
        .number("sd", Text::tr("Error, kg/m³"), 1, [](const Row& row) { return row.second.sd; })
        .number("stations", Text::tr("Stations"), 0,
                [&](const Row&) { return static_cast<double>(analysis.residuals.size()); })
        .take();
}

DensityPreview::DensityPreview(const Project& project, Feedback& feedback)
    : m_results(project.results.get()), m_settings(project.inputs.settings)
{
    const AnomalyMap& map = m_results->principalMap();
    if (!map.grid || !map.quantity)
        return;
    Feedback discardedFeedback = Feedback::partOf(feedback);
    Context context = project.context(discardedFeedback);
    GridTask task = context.get(rule::gridTask, map.name);
    task.data.values = stationsOn(valuesAt(m_settings[param::density] + densityStep), discardedFeedback).data.values;
    task.recipe = map.grid->recipe;
    m_denser = gridOf(task, discardedFeedback);
}

AnomalyMap DensityPreview::valuesAt(double density) const
{
    AnomalyMap map = m_results->principalMap();
    const std::vector<CatalogueRow>& rows = m_results->catalogue.rows;
    const auto zero = std::ranges::find(rows, m_results->catalogue.zeroStation, &CatalogueRow::station);
    const bool isRelative =
        map.quantity == &CatalogueRow::relativeBouguer || map.quantity == &CatalogueRow::relativeComplete;
    const double atZero = isRelative ? perDensityOf(*zero, *m_results, m_settings) : 0;
    const double own = m_settings[param::density];
    for (std::size_t k = 0; map.quantity && k < rows.size(); ++k)
        map.values[k] -= (density - own) * (perDensityOf(rows[k], *m_results, m_settings) - atZero);
    return map;
}

AnomalyMap DensityPreview::at(double density) const
{
    AnomalyMap map = valuesAt(density);
    if (m_denser.values.empty())
        return map;
    MapGrid blend = *map.grid;
    const double share = (density - m_settings[param::density]) / densityStep;
    for (std::size_t k = 0; k < blend.grid.values.size(); ++k)
        blend.grid.values[k] += share * (m_denser.values[k] - blend.grid.values[k]);
    map.grid = std::make_shared<const MapGrid>(std::move(blend));
    return map;
}

} // namespace isogal
