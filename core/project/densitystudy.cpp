#include "core/project/densitystudy.h"

#include "core/base/text.h"

namespace isogal {
namespace {

constexpr double densityStep = 1000; ///< kg/m³ between the two maps of a preview

/// mGal that the map's anomaly loses for each kg/m³.
double perDensityOf(const CatalogueRow& row, const Results& results, const Arguments& settings)
{
    const bool hasTerrain = &results.principalMap() != &results.map;
    return (row.slab + row.curvature - (hasTerrain ? row.terrain - row.sea : 0)) / settings.number("density");
}

} // namespace

DensityAnalysis analyseDensity(const Project& project, const Extent& area, Feedback& feedback)
{
    const Results& results = *project.results;
    const Arguments& settings = project.inputs.settings;
    if (results.terrain == SiteTerrain::State::OutOfDate)
        throw Error(Text::tr("The terrain corrections are out of date. Process the project first."));
    const AnomalyMap& map = results.principalMap();
    if (&map == &results.map)
        feedback.warn(Text::tr("There are no terrain corrections, so in hills the estimate is too low. Import a DEM."));
    QStringList doubted;
    for (const Finding& finding : results.findings) {
        if (finding.kind == Finding::Kind::Height && finding.state == Finding::State::Open)
            doubted += finding.lostStations;
    }
    feedback.warnOf(Text::tr("Stations left out of the estimate, because their height is in doubt"), doubted);
    const QSet<QString> leftOut(doubted.begin(), doubted.end());

    std::vector<DensitySample> samples;
    for (const CatalogueRow& row : results.catalogue.rows) {
        const double perDensity = perDensityOf(row, results, settings);
        if (isKnown(map.valueOf(row)) && (area.isEmpty() ? map.extent : area).contains(row.projected) &&
            !leftOut.contains(row.station))
            samples.push_back(
                {row.projected, row.height, map.valueOf(row) + settings.number("density") * perDensity, perDensity});
    }
    const QString id = "density.regional";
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
    : m_results(project.results), m_settings(project.inputs.settings)
{
    AnomalyMap denser = m_results->principalMap();
    if (!denser.grid)
        return;
    Feedback unheard = Feedback::partOf(feedback);
    m_denser =
        buildMap(denser, catalogueAt(m_settings.number("density") + densityStep), m_settings, {}, Effort::Full, unheard)
            .grid;
}

Catalogue DensityPreview::catalogueAt(double density) const
{
    Catalogue catalogue = m_results->catalogue;
    const auto quantity = m_results->principalMap().quantity;
    const auto zero = std::ranges::find(catalogue.rows, catalogue.zeroStation, &CatalogueRow::station);
    const bool isRelative = quantity == &CatalogueRow::relativeBouguer || quantity == &CatalogueRow::relativeComplete;
    const double atZero = isRelative ? perDensityOf(*zero, *m_results, m_settings) : 0;
    const double own = m_settings.number("density");
    for (CatalogueRow& row : catalogue.rows)
        row.*quantity -= (density - own) * (perDensityOf(row, *m_results, m_settings) - atZero);
    return catalogue;
}

std::shared_ptr<const Results> DensityPreview::at(double density) const
{
    auto results = std::make_shared<Results>();
    results->catalogue = catalogueAt(density);
    AnomalyMap& map = results->map = m_results->principalMap();
    if (!m_denser)
        return results;
    StoredGrid blend = *map.grid;
    const double share = (density - m_settings.number("density")) / densityStep;
    for (std::size_t k = 0; k < blend.grid.values.size(); ++k)
        blend.grid.values[k] += share * (m_denser->grid.values[k] - blend.grid.values[k]);
    Feedback unheard;
    map.isolines = traceIsolines(blend.grid, map.interval, unheard);
    map.grid = std::make_shared<const StoredGrid>(std::move(blend));
    return results;
}

} // namespace isogal
