#include "widgets/network/networkview.h"

#include "core/document/settings.h"
#include "core/products/survey/reviewtables.h"
#include "core/products/survey/tables.h"
#include "core/survey/surveyoptions.h"
#include "widgets/common/labels.h"
#include "widgets/common/tabletabs.h"
#include "widgets/network/networkplot.h"

namespace isogal {

NetworkView::NetworkView()
    : View(tr("Network")), m_summary(plainLabel({}, true)), m_asGraph(new QCheckBox(tr("As a graph"))),
      m_plot(new NetworkPlot([this](const QString& station) { Q_EMIT selected({station}); })),
      m_histogram(new ResidualHistogram), m_tables(new TableTabs)
{
    m_plot->setObjectName("networkPlot");
    m_plot->setToolTip(plainTip(
        tr("△ datum   ○ repeated station   × no gravity\nThin: a tie that nothing checks. Dashed: set aside.")));
    connect(m_asGraph, &QCheckBox::clicked, this,
            [this](bool isOn) { m_plot->showNetwork(*results(), m_prefersGraph = isOn); });
    addTables();
    auto* plots = new QSplitter;
    plots->addWidget(m_plot);
    plots->addWidget(m_histogram);
    plots->setSizes({7200, 2800});
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(plots);
    splitter->addWidget(m_tables);
    splitter->setSizes({6300, 3700});
    auto* bar = new QHBoxLayout;
    bar->addWidget(m_summary, 1);
    bar->addWidget(m_asGraph);
    QBoxLayout* layout = makeContent();
    layout->addLayout(bar);
    layout->addWidget(splitter, 1);
}

void NetworkView::addTables()
{
    m_tables->addTable("network", tr("Stations"), [this] {
        const Survey& survey = results()->survey;
        const QStringList levels{tr("no gravity"), tr("relative to %1").arg(survey.referenceStation),
                                 tr("tied to the datum")};
        Table table = networkTable(results()->survey, results()->catalogue.isProvisional);
        table.set(TableBuilder(survey.stations)
                      .text("level", tr("Level"),
                            [&levels](const NetworkStation& s) { return levels[static_cast<int>(s.level)]; })
                      .take()["level"]);
        return table.only({"station", "gravity_mgal", "sd_mgal", survey.trips.empty() ? "imported_ties" : "occupations",
                           "datum_mgal", "level"});
    });
    m_tables->addTable("ties", tr("Ties"), [this] { return tiesTable(results()->survey); });
    m_tables->addTable("loops", tr("Loops"), [this] { return loopsTable(results()->survey); });
    m_tables->addTable("statistics", tr("Statistics and error budget"), [this] {
        return statisticsTable(project()).only({"label", "value", "unit", "remark"});
    });
    m_tables->addTable("meters", tr("Meters"), [this] { return metersTable(project()); });
    adopt(m_tables);
}

Parameters NetworkView::settings() const
{
    return networkParameters() + accuracyParameters();
}

void NetworkView::showResults()
{
    if (results()->survey.stations.empty())
        return showNeed(tr("No network yet"),
                        tr("Adjusted gravity needs readings or ties. Drop the meters' files on this window."));
    const bool canBeMapped = NetworkPlot::canBeMapped(*results());
    m_asGraph->setEnabled(canBeMapped);
    m_asGraph->setChecked(m_prefersGraph || !canBeMapped);
    m_summary->setText(describeFit(results()->survey));
    m_plot->showNetwork(*results(), m_asGraph->isChecked());
    m_histogram->showResiduals(results()->survey);
    m_tables->refresh();
}

void NetworkView::showSelection()
{
    m_plot->markStation(selection().station);
    m_tables->showStation(selection().station);
}

} // namespace isogal
