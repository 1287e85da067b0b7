#include "widgets/catalogue/catalogueview.h"

#include "core/base/text.h"
#include "core/project/settings.h"
#include "core/project/tables.h"

namespace isogal {

CatalogueView::CatalogueView() : StationTableView(tr("Catalogue"), "catalogue") {}

Parameters CatalogueView::settings() const
{
    return reductionParameters() + coordinateParameters();
}

void CatalogueView::showResults()
{
    const Catalogue& catalogue = results()->catalogue;
    if (catalogue.rows.empty())
        return showNeed(tr("No stations yet"),
                        tr("The catalogue joins the meters' files to a table with station, latitude, longitude and "
                           "height. Drop them on this window."));
    QStringList columns{"station",      "longitude", "latitude",      "height_m",
                        "gravity_mgal", "sd_mgal",   "free_air_mgal", "bouguer_mgal"};
    if (!catalogue.zeroStation.isEmpty())
        columns.append("relative_bouguer_mgal");
    if (std::ranges::any_of(catalogue.rows, [](const CatalogueRow& row) { return !row.note.isEmpty(); }))
        columns.append("note");
    columns += {"normal_mgal", "easting", "northing"};
    const auto reduced = std::ranges::count_if(catalogue.rows, isKnown, &CatalogueRow::bouguer);
    showTable(catalogueTable(catalogue), columns,
              tr("Stations: %1; with an anomaly: %2.\n%3")
                  .arg(whole(catalogue.rows.size()), whole(reduced), results()->map.conventions));
}

} // namespace isogal
