#include "core/products/stations/stationtables.h"

#include "core/base/text.h"
#include "core/products/celllabels.h"

namespace isogal {

Table catalogueTable(const Catalogue& catalogue, const QString& only)
{
    using Row = CatalogueRow;
    TableBuilder table(catalogue.rows, only);
    table.text("station", Text::tr("Station"), &Row::station)
        .number("longitude", Text::tr("Longitude, °"), 8, [](const Row& r) { return r.degrees.x; })
        .number("latitude", Text::tr("Latitude, °"), 8, [](const Row& r) { return r.degrees.y; })
        .number("height_m", Text::tr("Height, m"), 3, &Row::height)
        .number("gravity_mgal", Text::tr("Gravity, mGal"), gravityDecimals, &Row::gravity)
        .number("sd_mgal", Text::tr("Error, mGal"), gravityDecimals, &Row::sd)
        .number("normal_mgal", Text::tr("Normal, mGal"), gravityDecimals, &Row::normal)
        .number("free_air_mgal", Text::tr("Free-air, mGal"), gravityDecimals, &Row::freeAir)
        .number("bouguer_mgal", Text::tr("Bouguer, mGal"), gravityDecimals, &Row::bouguer)
        .number("relative_bouguer_mgal", Text::tr("Relative Bouguer, mGal"), gravityDecimals, &Row::relativeBouguer)
        .number("easting", Text::tr("Easting, m"), 3, [](const Row& r) { return r.projected.x; })
        .number("northing", Text::tr("Northing, m"), 3, [](const Row& r) { return r.projected.y; })
        .text("note", Text::tr("Note"), &Row::note)
        .choice("provisional", Text::tr("Provisional"), yesNoLabels(),
                [&](const Row&) { return yesOrNo(catalogue.isProvisional); });
    for (std::size_t k = 0; k < catalogue.densities.size(); ++k)
        table.number(bouguerColumn(catalogue.densities[k]),
                     Text::tr("Bouguer %1, mGal").arg(compact(catalogue.densities[k] / 1000, 3, 2)), gravityDecimals,
                     [k](const Row& r) { return r.bouguerAt[k]; });
    return table.number("terrain_mgal", Text::tr("Terrain, mGal"), gravityDecimals, &Row::terrain)
        .number("complete_bouguer_mgal", Text::tr("Complete Bouguer, mGal"), gravityDecimals, &Row::complete)
        .number("relative_complete_mgal", Text::tr("Relative complete, mGal"), gravityDecimals, &Row::relativeComplete)
        .number("height_term_mgal", Text::tr("Height term, mGal"), gravityDecimals, &Row::heightTerm)
        .number("atmosphere_mgal", Text::tr("Atmosphere, mGal"), gravityDecimals, &Row::atmosphere)
        .number("slab_mgal", Text::tr("Slab, mGal"), gravityDecimals, &Row::slab)
        .number("curvature_mgal", Text::tr("Curvature, mGal"), gravityDecimals, &Row::curvature)
        .number("near_zone_part_mgal", Text::tr("Near zone, mGal"), gravityDecimals, &Row::nearZone)
        .number("sea_part_mgal", Text::tr("Sea water, mGal"), gravityDecimals, &Row::sea)
        .number("terrain_error_mgal", Text::tr("Error of the sum, mGal"), gravityDecimals, &Row::terrainError)
        .number("geoid_m", Text::tr("Geoid, m"), 3, &Row::geoid)
        .number("dem_height_m", Text::tr("DEM's height, m"), 3, &Row::demHeight)
        .number("coverage", Text::tr("Coverage"), 4, &Row::coverage)
        .take();
}

QString bouguerColumn(double density)
{
    return "bouguer_" + fixed(density, 0) + "_mgal";
}

Table changeTable(const Catalogue& catalogue)
{
    using Row = CatalogueRow;
    std::vector<Row> rows = catalogue.rows;
    std::erase_if(rows, [](const Row& row) { return !isKnown(row.change); });
    return TableBuilder(rows)
        .text("station", Text::tr("Station"), &Row::station)
        .number("earlier_mgal", Text::tr("Earlier, mGal"), gravityDecimals, &Row::earlier, 5)
        .number("gravity_mgal", Text::tr("Now, mGal"), gravityDecimals, &Row::gravity, 5)
        .number("change_mgal", Text::tr("Change, mGal"), gravityDecimals, &Row::change, 5)
        .number("sd_mgal", Text::tr("Error, mGal"), gravityDecimals, &Row::changeSd, 5)
        .choice(
            "significant", Text::tr("Beyond twice its error"), yesNoLabels(),
            [](const Row& r) { return isKnown(r.changeSd) ? yesOrNo(std::abs(r.change) > 2 * r.changeSd) : QString(); })
        .number("easting", Text::tr("Easting, m"), 3, [](const Row& r) { return r.projected.x; })
        .number("northing", Text::tr("Northing, m"), 3, [](const Row& r) { return r.projected.y; })
        .choice("provisional", Text::tr("Provisional"), yesNoLabels(),
                [&](const Row&) { return yesOrNo(catalogue.isProvisional); })
        .take();
}

} // namespace isogal
