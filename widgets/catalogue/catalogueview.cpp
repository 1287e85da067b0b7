#include "widgets/catalogue/catalogueview.h"

#include "core/base/text.h"
#include "core/document/settings.h"
#include "core/products/stations/stationtables.h"
#include "core/products/survey/tables.h"
#include "widgets/common/labels.h"
#include "widgets/common/tabletabs.h"

#include <QBoxLayout>
#include <QLabel>

namespace isogal {

CatalogueView::CatalogueView() : View(tr("Catalogue")), m_summary(plainLabel({}, true)), m_tables(new TableTabs)
{
    m_tables->addTable("catalogue", tr("Stations"), [this] { return shownCatalogue(); });
    m_tables->addTable("change", tr("Change since the earlier epoch"), [this] {
        return changeTable(results()->catalogue)
            .only({"station", "earlier_mgal", "gravity_mgal", "change_mgal", "sd_mgal", "significant"});
    });
    adopt(m_tables);
    QBoxLayout* layout = makeContent();
    layout->addWidget(m_summary);
    layout->addWidget(m_tables);
}

Parameters CatalogueView::settings() const
{
    return reductionSettings() + catalogueParameters() + coordinateParameters();
}

Table CatalogueView::shownCatalogue() const
{
    const Catalogue& catalogue = results()->catalogue;
    QStringList columns{"station",      "longitude", "latitude",      "height_m",
                        "gravity_mgal", "sd_mgal",   "free_air_mgal", "bouguer_mgal"};
    const bool hasDem = results()->terrain != SiteTerrain::State::NoDem;
    if (hasDem)
        columns << "terrain_mgal"
                << "complete_bouguer_mgal";
    if (!catalogue.zeroStation.isEmpty())
        columns.append("relative_bouguer_mgal");
    if (hasDem && !catalogue.zeroStation.isEmpty())
        columns.append("relative_complete_mgal");
    if (std::ranges::any_of(catalogue.rows, [](const CatalogueRow& row) { return !row.note.isEmpty(); }))
        columns.append("note");
    for (const double density : catalogue.densities)
        columns.append(bouguerColumn(density));
    columns << "normal_mgal"
            << "height_term_mgal"
            << "atmosphere_mgal"
            << "slab_mgal"
            << "curvature_mgal";
    if (std::ranges::any_of(catalogue.rows, isKnown, &CatalogueRow::geoid))
        columns.append("geoid_m");
    if (hasDem)
        columns << "near_zone_part_mgal"
                << "sea_part_mgal"
                << "terrain_error_mgal"
                << "dem_height_m"
                << "coverage";
    return catalogueTable(catalogue).only(columns + QStringList{"easting", "northing"});
}

void CatalogueView::showResults()
{
    const Catalogue& catalogue = results()->catalogue;
    if (catalogue.rows.empty())
        return showNeed(tr("No stations yet"), tr("The catalogue joins the meters' files to a table with station, "
                                                  "latitude, longitude and height. Drop them on this window."));
    const auto observed = std::ranges::count_if(catalogue.rows, isKnown, &CatalogueRow::gravity);
    const auto reduced = std::ranges::count_if(
        catalogue.rows, [](const CatalogueRow& row) { return isKnown(row.bouguer) || isKnown(row.relativeBouguer); });
    const QString counts = tr("Stations: %1; with gravity: %2; with an anomaly: %3. %4.")
                               .arg(formatInteger(catalogue.rows.size()), formatInteger(observed),
                                    formatInteger(reduced), results()->principalMap().conventions);
    m_summary->setText(catalogue.isProvisional ? tr("Provisional. %1").arg(counts) : counts);
    m_tables->setTableVisible("change", std::ranges::any_of(catalogue.rows, isKnown, &CatalogueRow::change));
    m_tables->refresh();
}

void CatalogueView::showPart(const QString& name)
{
    if (const int tab = m_tables->indexOf(m_tables->findChild<QWidget*>(name + "Table"));
        tab >= 0 && m_tables->isTabVisible(tab))
        m_tables->setCurrentIndex(tab);
}

void CatalogueView::showSelection()
{
    m_tables->showStation(selection().station);
}

} // namespace isogal
