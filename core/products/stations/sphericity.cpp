#include "core/products/stations/sphericity.h"

#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/products/celllabels.h"
#include "core/products/survey/reviewtables.h"

#include <numeric>

namespace isogal {
namespace {

double meanOf(std::span<const double> values)
{
    return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

Spread spreadOf(const QString& id, const QString& label, std::vector<double> values)
{
    Spread spread{id, label, {}, meanOf(values), missing};
    for (std::size_t k = 0; k < spread.quartiles.size(); ++k)
        spread.quartiles[k] = quantile(values, static_cast<double>(k) / 4);
    for (double& value : values)
        value -= spread.mean;
    spread.sd = rootMeanSquare(values);
    return spread;
}

} // namespace

void compareEarths(Catalogue& catalogue, const SiteTerrain& flat, const SiteTerrain& spherical,
                   const Arguments& settings)
{
    const Reduction reduction(settings);
    for (CatalogueRow& row : catalogue.rows) {
        const double withoutLayer = knownOr(row.bouguer, row.relativeBouguer) + row.slab + row.curvature;
        if (!isKnown(withoutLayer))
            continue;
        const auto terrainOn = [&](const SiteTerrain& terrain) {
            return terrain.effects.empty()
                       ? 0
                       : terrain.effects[*row.site].at(reduction.density) + terrain.nearZone[*row.site];
        };
        const double height = row.height + knownOr(row.geoid, 0);
        const double slab = slabGravity(height, reduction.density);
        const double cap = capGravity(height, reduction.density, reduction.capRadius);
        row.terrainPart = terrainOn(spherical) - terrainOn(flat);
        if (!isKnown(row.terrainPart))
            continue;
        row.layerPart = slab - cap;
        row.sphericity = row.layerPart + row.terrainPart;
        row.onPlane = withoutLayer - slab + terrainOn(flat);
        row.onSphere = row.onPlane + row.sphericity;
    }
}

SphericitySummary::SphericitySummary(const Project& project)
{
    std::tie(error, errorName) = anomalyError(project);
    std::vector<double> heights;
    std::vector<double> differences;
    std::vector<double> layer;
    std::vector<double> cutOff;
    const Reduction reduction(project.inputs.settings);
    std::vector<double> terrain;
    for (const CatalogueRow& row : project.results->catalogue.rows) {
        if (!isKnown(row.sphericity))
            continue;
        byHeight.push_back({row.height, row.sphericity});
        heights.push_back(row.height);
        differences.push_back(row.sphericity);
        layer.push_back(row.layerPart);
        cutOff.push_back(slabGravity(row.height, reduction.density) -
                         capGravity(row.height, reduction.density, reduction.capRadius, CapFormula::Disc));
        terrain.push_back(row.terrainPart);
    }
    const Point mean{meanOf(heights), meanOf(differences)};
    double hh = 0;
    double hd = 0;
    double dd = 0;
    for (const Point station : byHeight) {
        hh += square(station.x - mean.x);
        hd += (station.x - mean.x) * (station.y - mean.y);
        dd += square(station.y - mean.y);
    }
    slope = hh > 0 ? hd / hh : missing;
    intercept = mean.y - knownOr(slope, 0) * mean.x;
    determination = hd * slope / dd;
    std::vector<double> left;
    left.reserve(byHeight.size());
    for (const Point station : byHeight)
        left.push_back(station.y - intercept - knownOr(slope, 0) * station.x);
    spreads = {spreadOf("difference", Text::tr("Difference"), differences), spreadOf("layer", Text::tr("Layer"), layer),
               spreadOf("terrain", Text::tr("Terrain"), terrain),
               spreadOf("off_trend", Text::tr("Off the trend"), left)};
    if (constexpr double shortestUsual = 100'000; reduction.capRadius < shortestUsual)
        meanCutOff = meanOf(cutOff);
}

QString SphericitySummary::verdict() const
{
    const Spread& all = spreads.front();
    if (isKnown(meanCutOff))
        return Text::tr("The difference is %1 mGal on average, but %2 of that is the cap's short radius against the "
                        "endless slab, and not the sphere. Use the standard radius to judge sphericity.")
            .arg(fixed(all.mean, 3), fixed(meanCutOff, 3));
    const QString size =
        Text::tr("The sphere moves the anomaly by %1 mGal on average, and by ±%2 from station to station.")
            .arg(fixed(all.mean, 3), fixed(all.sd, 3));
    if (!isKnown(error))
        return size + u' ' +
               Text::tr("The survey has no repeats to give its error; set the design accuracy to compare with.");
    return size + u' ' +
           (all.sd > error ? Text::tr("That is more than %1 mGal (%2), so it changes the map's shape.")
                           : Text::tr("That is within %1 mGal (%2), so it changes only the map's level."))
               .arg(fixed(error, 3), errorName);
}

Table SphericitySummary::table() const
{
    TableBuilder table(spreads);
    CellLabels labels;
    for (const Spread& spread : spreads)
        labels.insert(spread.id, spread.label);
    table.choice("quantity", Text::tr("Quantity"), labels, &Spread::id).text("label", Text::tr("mGal"), &Spread::label);
    const std::vector<Choice> ranks{{"min", Text::tr("Least")},
                                    {"q1", Text::tr("Lower quartile")},
                                    {"median", Text::tr("Median")},
                                    {"q3", Text::tr("Upper quartile")},
                                    {"max", Text::tr("Greatest")}};
    for (std::size_t k = 0; k < ranks.size(); ++k)
        table.number(ranks[k].id + "_mgal", ranks[k].label, 4,
                     [k](const Spread& spread) { return spread.quartiles[k]; });
    const auto ofDifference = [this](double value) {
        return [this, value](const Spread& spread) { return &spread == spreads.data() ? value : missing; };
    };
    return table.number("mean_mgal", Text::tr("Mean"), 4, &Spread::mean)
        .number("sd_mgal", Text::tr("Deviation"), 4, &Spread::sd)
        .number("survey_error_mgal", Text::tr("Survey's error"), 4, [this](const Spread&) { return error; })
        .number("slope_mgal_m", Text::tr("Trend, mGal/m"), 7, ofDifference(slope))
        .number("intercept_mgal", Text::tr("Trend at 0 m"), 4, ofDifference(intercept))
        .number("r2", Text::tr("R²"), 4, ofDifference(determination))
        .take();
}

Table sphericityTable(const Catalogue& catalogue)
{
    using Row = CatalogueRow;
    return TableBuilder(catalogue.rows)
        .text("station", Text::tr("Station"), &Row::station)
        .number("easting", Text::tr("Easting, m"), 3, [](const Row& r) { return r.projected.x; })
        .number("northing", Text::tr("Northing, m"), 3, [](const Row& r) { return r.projected.y; })
        .number("height_m", Text::tr("Height, m"), 3, &Row::height)
        .number("flat_mgal", Text::tr("On the plane, mGal"), 4, &Row::onPlane)
        .number("spherical_mgal", Text::tr("On the sphere, mGal"), 4, &Row::onSphere)
        .number("difference_mgal", Text::tr("Difference, mGal"), 4, &Row::sphericity)
        .number("layer_part_mgal", Text::tr("Layer's part, mGal"), 4, &Row::layerPart)
        .number("terrain_part_mgal", Text::tr("Terrain's part, mGal"), 4, &Row::terrainPart)
        .choice("provisional", Text::tr("Provisional"), yesNoLabels(),
                [&](const Row&) { return yesOrNo(catalogue.isProvisional); })
        .take();
}

Table capCurveTable(const Project& project)
{
    const Reduction reduction(project.inputs.settings);
    double highest = 3000;
    for (const CatalogueRow& row : project.results->catalogue.rows)
        highest = std::fmax(highest, row.height);
    std::vector<double> heights{0};
    while (heights.back() < highest)
        heights.push_back(heights.back() + 50);
    const auto slab = [&](double height) { return slabGravity(height, reduction.density); };
    const auto cap = [&](double height) { return capGravity(height, reduction.density, reduction.capRadius); };
    return TableBuilder(heights)
        .number("height_m", Text::tr("Thickness, m"), 0, [](double height) { return height; })
        .number("slab_mgal", Text::tr("Slab, mGal"), 4, slab)
        .number("cap_mgal", Text::tr("Cap, mGal"), 4, cap)
        .number("difference_mgal", Text::tr("Slab minus cap, mGal"), 4,
                [&](double height) { return slab(height) - cap(height); })
        .take();
}

} // namespace isogal
