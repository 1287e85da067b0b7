#include "widgets/map/mapview.h"

#include "core/base/text.h"
#include "core/project/settings.h"
#include "widgets/common/labels.h"
#include "widgets/map/mappane.h"
#include "widgets/map/mapplot.h"

namespace isogal {

MapView::MapView()
    : View(tr("Map")), m_plot(new MapPlot({[this](const QString& station) { Q_EMIT selected({station}); },
                                           [this](Point ground) { Q_EMIT readOut(cursorText(*m_plot, ground)); }})),
      m_choice(new QComboBox), m_caption(hintLabel()), m_update(new QPushButton(tr("Update the map")))
{
    m_plot->setObjectName("mapPlot");
    m_update->setObjectName("updateMap");
    connect(m_update, &QPushButton::clicked, this, [this] { Q_EMIT operationRequested("process", {}); });
    auto* bar = new QHBoxLayout;
    m_choice->setObjectName("mapChoice");
    m_choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_choice->setMinimumContentsLength(21);
    connect(m_choice, &QComboBox::activated, this, [this] { showMap(m_choice->currentData().toString()); });
    bar->addWidget(m_choice);
    addControls(*bar);
    auto* footer = new QHBoxLayout;
    footer->addWidget(m_caption, 1);
    footer->addWidget(m_update);
    QBoxLayout* layout = makeContent();
    layout->addLayout(bar);
    layout->addWidget(m_plot, 1);
    layout->addLayout(footer);
}

void MapView::addControls(QBoxLayout& bar)
{
    const auto addSwitch = [&](const QString& text, bool MapStyle::*layer) {
        auto* box = new QCheckBox(text);
        box->setChecked(true);
        connect(box, &QCheckBox::toggled, this, [this, layer](bool isOn) { m_plot->setShown(layer, isOn); });
        bar.addWidget(box);
    };
    addSwitch(tr("Colours"), &MapStyle::showsGrid);
    addSwitch(tr("Isolines"), &MapStyle::showsIsolines);
    addSwitch(tr("Stations"), &MapStyle::showsStations);
    bar.addStretch();

    const auto addZoom = [&](const QString& text, const QKeySequence& shortcut, const std::function<void()>& action) {
        auto* button = new QToolButton;
        button->setText(text);
        button->setShortcut(shortcut);
        button->setToolTip(shortcut.toString(QKeySequence::NativeText));
        connect(button, &QToolButton::clicked, this, action);
        bar.addWidget(button);
    };
    addZoom(tr("Zoom in"), QKeySequence::ZoomIn, [this] { m_plot->zoom(2.0 / 3); });
    addZoom(tr("Zoom out"), QKeySequence::ZoomOut, [this] { m_plot->zoom(1.5); });
    addZoom(tr("Whole map"), Qt::CTRL | Qt::Key_0, [this] { m_plot->showAll(); });

    bar.addWidget(makeMapExport([this] { return m_plot->scene().map().name; }));
}

Parameters MapView::settings() const
{
    return mapParameters() + reductionSettings() + coordinateParameters();
}

void MapView::showResults()
{
    const std::vector<const AnomalyMap*> maps = results()->maps();
    if (maps.empty())
        return showNeed(
            tr("No map yet"),
            tr("A Bouguer map needs the meters' files, and a table that gives the same stations a latitude, "
               "longitude and height. Drop them on this window."));
    const AnomalyMap* chosen = results()->findMap(m_chosen);
    const AnomalyMap* usual = results()->findMap(results()->principalMap().name);
    const AnomalyMap& map = chosen ? *chosen : usual ? *usual : *maps.front();
    m_choice->clear();
    for (const AnomalyMap* offered : maps)
        m_choice->addItem(offered->title, offered->name);
    m_choice->setCurrentIndex(m_choice->findData(map.name));
    m_choice->setVisible(maps.size() > 1);
    m_plot->setScene(MapScene(results(), map));
    QString state = tr("No grid: the stations are coloured by their own values.");
    if (map.state == AnomalyMap::State::OutOfDate)
        state = tr("The grid is out of date and hidden. The stations show their present values.");
    else if (map.grid)
        state =
            tr("Cell %1 m; isolines every %2 mGal.").arg(compact(map.grid->grid.shape.stepX), compact(map.interval));
    const bool lacksTerrain = results()->terrain == SiteTerrain::State::OutOfDate;
    if (lacksTerrain)
        state += u' ' + tr("The terrain corrections are out of date.");
    m_caption->setText((map.isProvisional ? tr("Provisional. ") : QString()) + map.conventions + ". " + state);
    m_update->setVisible(lacksTerrain || map.state == AnomalyMap::State::OutOfDate);
}

void MapView::showMap(const QString& name)
{
    m_chosen = name;
    showResults();
}

void MapView::showSelection()
{
    m_plot->markStation(selection().station);
}

} // namespace isogal
