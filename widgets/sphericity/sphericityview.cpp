#include "widgets/sphericity/sphericityview.h"

#include "core/project/settings.h"
#include "core/project/sphericity.h"
#include "widgets/common/labels.h"
#include "widgets/common/tabletabs.h"
#include "widgets/map/mappane.h"
#include "widgets/map/mapplot.h"
#include "widgets/sphericity/sphericitycharts.h"

namespace isogal {

SphericityView::SphericityView()
    : View(tr("Sphericity")), m_charts(new SphericityCharts), m_verdict(plainLabel({}, true)), m_caption(hintLabel())
{
    m_verdict->setObjectName("verdict");
    auto* tables = new TableTabs;
    tables->addTable("sphericity", tr("Stations"), [this] {
        return sphericityTable(results()->catalogue)
            .only({"station", "height_m", "flat_mgal", "spherical_mgal", "difference_mgal", "layer_part_mgal",
                   "terrain_part_mgal"});
    });
    tables->addTable("sphericity-statistics", tr("Statistics"),
                     [this] { return SphericitySummary(project()).table(); });
    tables->addTable("cap-curve", tr("Slab minus cap"), [this] { return capCurveTable(project()); });
    adopt(m_tables = tables);
    auto* pages = new QTabWidget;
    pages->setObjectName("sphericityPages");
    pages->addTab(makeMaps(), tr("Maps"));
    auto* both = new QCheckBox(tr("Four maps"));
    both->setChecked(true);
    both->setToolTip(tr("Off: only the lower two, and larger"));
    connect(both, &QCheckBox::toggled, this, [this](bool isOn) {
        for (const auto& entry : std::span(m_panes).first(2))
            entry.first->setVisible(isOn);
    });
    connect(pages, &QTabWidget::currentChanged, both, [both](int page) { both->setEnabled(page == 0); });
    pages->setCornerWidget(both);
    pages->addTab(m_charts, tr("Plots"));
    pages->addTab(tables, tr("Tables"));
    QBoxLayout* layout = makeContent();
    layout->setSpacing(3);
    layout->addWidget(m_verdict);
    layout->addWidget(pages, 1);
    layout->addWidget(m_caption);
}

QWidget* SphericityView::makeMaps()
{
    auto* page = new QWidget;
    auto* layout = new QGridLayout(page);
    layout->setContentsMargins(3, 3, 3, 3);
    layout->setSpacing(4);
    const std::vector<AnomalyMap> offered = describeTerrainMaps({}, Inputs().settings, true);
    std::vector<MapPane*> panes;
    for (const QString first : {"spherical", "flat", "sphericity", "terrain-part"}) {
        auto* choice = new QComboBox;
        for (const AnomalyMap& map : std::span(offered).last(5))
            choice->addItem(map.title, map.name);
        choice->setCurrentIndex(choice->findData(first));
        connect(choice, &QComboBox::activated, this, &SphericityView::showMaps);
        MapPane* pane = panes.emplace_back(new MapPane(this));
        pane->plot().setObjectName(first);
        pane->titleLine().addWidget(choice, 1);
        pane->titleLine().addWidget(makeMapExport([choice] { return choice->currentData().toString(); }));
        const auto place = static_cast<int>(m_panes.size());
        layout->addWidget(pane, place / 2, place % 2);
        m_panes.emplace_back(pane, choice);
    }
    MapPane::link(panes);
    return page;
}

Parameters SphericityView::settings() const
{
    Parameters shown{sphericitySetting()};
    for (const QString id : {"density", "radius", "accuracy.design"})
        shown.emplace_back(*findParameter(settingParameters(), id)).advanced = false;
    return shown;
}

void SphericityView::showResults()
{
    if (results()->map.state == AnomalyMap::State::NoData)
        return showNeed(tr("No anomalies yet"), tr("Spherical minus flat needs stations with gravity, latitude and "
                                                   "height, and for its terrain a DEM. Drop them on this window."));
    const AnomalyMap* difference = results()->findMap(u"sphericity");
    if (!difference)
        return showOffer(results()->isComparisonOutOfDate ? tr("Spherical minus flat is out of date")
                                                          : tr("Spherical minus flat"),
                         tr("Reduces the survey on a sphere and on a plane, from the same stations, DEMs, density and "
                            "radius, and shows whether the difference matters."),
                         "sphericity", tr("Compute"));
    const SphericitySummary summary(project());
    m_verdict->setText(summary.verdict());
    m_caption->setText((difference->isProvisional ? tr("Provisional. ") : QString()) + difference->conventions + u'.');
    m_charts->present(summary, capCurveTable(project()));
    m_tables->refresh();
    showMaps();
}

void SphericityView::showMaps()
{
    // The two anomalies share their colours, so that the eye can compare them.
    ColourScale both;
    for (const QString name : {"flat", "spherical"}) {
        const ColourScale own = MapScene(results(), *results()->findMap(name)).layers.front().colours;
        both = {std::fmin(both.least, own.least), std::fmax(both.greatest, own.greatest)};
    }
    for (const auto& [pane, choice] : m_panes) {
        MapScene scene(results(), *results()->findMap(choice->currentData().toString()));
        if (scene.map().isAnomaly)
            scene.layers.front().colours = both;
        scene.layers.back().spec.options.set("visible", "off");
        pane->plot().setScene(std::move(scene));
    }
}

void SphericityView::showSelection()
{
    for (const auto& entry : m_panes)
        entry.first->plot().markStation(selection().station);
    m_tables->showStation(selection().station);
}

} // namespace isogal
