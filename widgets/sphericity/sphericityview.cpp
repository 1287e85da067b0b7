#include "widgets/sphericity/sphericityview.h"

#include "core/document/params.h"
#include "core/document/settings.h"
#include "core/field/params.h"
#include "core/products/stations/sphericity.h"
#include "core/terrain/params.h"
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
    const std::vector<Choice> offered = mapChoices();
    std::vector<MapPane*> panes;
    for (const QString first : {"spherical", "flat", "sphericity", "terrain-part"}) {
        auto* choice = new QComboBox;
        for (const Choice& map : std::span(offered).last(5))
            choice->addItem(map.label, map.id);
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
    for (const ParamName& id : ParamNames{param::density, param::radius, param::accuracyDesign})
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
    for (const auto& [pane, choice] : m_panes) {
        pane->showScene([all = results(), shown = choice->currentData().toString()] {
            MapScene scene(all, *all->findMap(shown));
            // The two anomalies share their colours, so that the eye can compare them.
            if (scene.map().isAnomaly) {
                const ColourScale other = MapScene(all, *all->findMap(QString(shown == u"flat" ? "spherical" : "flat")))
                                              .layers.front()
                                              .colours;
                ColourScale& own = scene.layers.front().colours;
                own = {std::fmin(own.least, other.least), std::fmax(own.greatest, other.greatest)};
            }
            scene.layers.back().spec.options.set(param::visible, "off");
            return scene;
        });
    }
}

void SphericityView::showSelection()
{
    for (const auto& entry : m_panes)
        entry.first->plot().markStation(selection().station);
    m_tables->showStation(selection().station);
}

} // namespace isogal
