#include "widgets/network/networkview.h"

#include "core/base/text.h"
#include "core/project/tables.h"

namespace isogal {

NetworkView::NetworkView() : StationTableView(tr("Network"), "network") {}

Parameters NetworkView::settings() const
{
    return surveyParameters();
}

void NetworkView::showResults()
{
    const Survey& survey = results()->survey;
    if (survey.stations.empty())
        return showNeed(tr("No network yet"),
                        tr("Adjusted gravity needs readings or ties. Drop CG-5 or CG-6 files on this window."));
    QStringList columns{"station", "gravity_mgal", "sd_mgal", "occupations", "datum_mgal", "level"};
    if (!survey.ties.empty())
        columns.insert(4, "imported_ties");
    Table table = networkTable(survey);
    const QStringList levels{tr("not connected to the datum"), tr("relative to %1").arg(survey.referenceStation),
                             tr("on the datum")};
    table.set(TableBuilder(survey.stations)
                  .text("level", tr("Level"),
                        [&levels](const NetworkStation& station) { return levels[static_cast<int>(station.level)]; })
                  .take()["level"]);
    const QString fit = isKnown(survey.sigma0)
                            ? tr("Misfit σ₀ is %1 times the stated errors; degrees of freedom: %2.")
                                  .arg(fixed(survey.sigma0, 2), whole(survey.degreesOfFreedom))
                            : tr("No repeat checks the network, so its errors rest on the stated ones alone.");
    showTable(std::move(table), columns, tr("Stations: %1.").arg(survey.stations.size()) + u' ' + fit);
}

} // namespace isogal
