#include "widgets/map/mapview.h"

#include "core/base/text.h"
#include "core/document/params.h"
#include "core/document/references.h"
#include "core/document/settings.h"
#include "core/field/transforms/params.h"
#include "core/forward/params.h"
#include "core/operations/operation.h"
#include "core/operations/params.h"
#include "core/products/params.h"
#include "widgets/common/labels.h"
#include "widgets/common/toolbutton.h"
#include "widgets/map/layerchoice.h"
#include "widgets/map/layerpanel.h"
#include "widgets/map/mapboard.h"
#include "widgets/map/mappane.h"
#include "widgets/map/mapplot.h"

namespace isogal {
namespace {

std::vector<Point> topSketch(const MapScene& scene, const LayerType* kind)
{
    std::vector<Point> points;
    for (const SceneLayer& layer : scene.layers) {
        if (layer.spec.kind == kind && layer.isDrawn())
            points = layer.data->features().figures.front().points;
    }
    return kind == &layerType::area && points.size() < 3 ? std::vector<Point>() : points;
}

/// As the command `sheet` takes it, out to whole metres.
QString edgesOf(const Extent& ground)
{
    return QStringList{fixed(std::floor(ground.west), 0), fixed(std::ceil(ground.east), 0),
                       fixed(std::floor(ground.south), 0), fixed(std::ceil(ground.north), 0)}
        .join(u'/');
}

} // namespace

MapView::MapView()
    : View(tr("Map")), m_board(new MapBoard(this)), m_panel(new LayerPanel), m_charts(new QTabWidget),
      m_splitter(new QSplitter(Qt::Vertical)), m_choice(new QComboBox), m_caption(hintLabel()),
      m_update(new QPushButton(tr("Update the map"))),
      m_maker([this](const SceneMaker::Made& made) { showScene(made); },
              [this](const QString& message) { m_caption->setText(message); })
{
    m_panel->setParent(this);
    m_panel->hide();
    m_caption->setObjectName("mapCaption");
    m_update->setObjectName("updateMap");
    connect(m_update, &QPushButton::clicked, this, [this] { Q_EMIT operationRequested("process", {}); });
    connect(m_panel, &LayerPanel::edited, this, &MapView::editLayer);
    connect(m_panel, &LayerPanel::aboutToAdd, this, [this] { Q_EMIT viewRequested("map"); });
    connect(m_panel, &LayerPanel::added, this, [this](const QString& kind, const QStringList& options) {
        requestLayer("add", kind, options);
        m_awaitsCriterion =
            options.contains(assignment(param::op, "down")) || options.contains(assignment(param::op, "down-dz"));
    });
    connect(m_panel, &LayerPanel::removed, this, [this](const QString& name) { requestLayer("remove", name, {}); });
    connect(m_board, &MapBoard::wantedChanged, this, [this] { m_maker.make(request()); });
    connect(m_board, &MapBoard::sketched, this, &MapView::takeSketch);

    m_splitter->setChildrenCollapsible(false);
    m_splitter->addWidget(m_board);
    m_splitter->addWidget(m_charts);
    m_splitter->setStretchFactor(0, 1);
    m_splitter->setSizes({400, 1});
    auto* footer = new QHBoxLayout;
    footer->addWidget(m_caption, 1);
    footer->addWidget(m_update);
    QBoxLayout* layout = makeContent();
    layout->addLayout(makeBar());
    layout->addWidget(m_splitter, 1);
    layout->addLayout(footer);
    addCharts();
}

QBoxLayout* MapView::makeBar()
{
    auto* bar = new QHBoxLayout;
    bar->setSpacing(4);
    m_choice->setObjectName("mapChoice");
    m_choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_choice->setMinimumContentsLength(12);
    connect(m_choice, &QComboBox::activated, this, [this] { showMap(m_choice->currentData().toString()); });
    bar->addWidget(m_choice, 3);
    auto* arrangement = new QComboBox;
    arrangement->setObjectName("arrangement");
    arrangement->addItems({tr("One map"), tr("Two maps"), tr("Four maps"), tr("Swipe")});
    connect(arrangement, &QComboBox::currentIndexChanged, this, [this](int index) {
        m_board->arrange(static_cast<MapBoard::Arrangement>(index));
        m_maker.make(request());
        showSelection();
    });
    bar->addWidget(arrangement);
    addSketchTools(*bar);
    m_showsCharts =
        addToolButton(*bar, tr("Charts"), tr("Profile, rose, spectrum, cross-plot, box plot and readings"), true);
    connect(m_showsCharts, &QToolButton::toggled, this, [this](bool isOn) {
        m_charts->setVisible(isOn);
        m_maker.make(request());
    });
    bar->addStretch(1);

    const auto addZoom = [&](const QString& icon, const QString& text, const QKeySequence& shortcut, double factor) {
        QToolButton* button = addIconButton(*bar, icon, text, shortcut.toString(QKeySequence::NativeText));
        button->setShortcut(shortcut);
        connect(button, &QToolButton::clicked, this, [this, factor] {
            MapPlot* plot = m_board->plots().front();
            factor > 0 ? plot->zoom(factor) : plot->showAll();
        });
    };
    addZoom("zoom-in", tr("Zoom in"), QKeySequence::ZoomIn, 2.0 / 3);
    addZoom("zoom-out", tr("Zoom out"), QKeySequence::ZoomOut, 1.5);
    addZoom("arrows-fullscreen", tr("Whole map"), Qt::CTRL | Qt::Key_0, 0);

    QPushButton* exporter = makeMapExport(
        [this] { return m_panel->currentField() ? m_panel->currentField()->spec.name : m_scene.map().name; },
        param::layer);
    addSheetActions(*exporter->menu());
    bar->addWidget(exporter);
    return bar;
}

void MapView::addSheetActions(QMenu& menu)
{
    QAction* separator = menu.insertSeparator(menu.actions().first());
    const auto add = [&](const QString& name, const QString& text, const std::function<Extent()>& ground) {
        auto* action = new QAction(text, &menu);
        action->setObjectName(name);
        connect(action, &QAction::triggered, this, [this, ground] {
            const QFileInfo file(project().path);
            Arguments arguments{{param::output, file.dir().filePath(file.completeBaseName() + "-sheet.pdf")}};
            arguments.set(param::area, ground().isEmpty() ? QString() : edgesOf(ground()));
            Q_EMIT dialogRequested("sheet", arguments);
        });
        menu.insertAction(separator, action);
        return action;
    };
    const auto inSight = [this] {
        const Extent seen = m_board->plots().front()->frame().ground();
        Extent both;
        both.include(std::array{m_scene.extent.nearestTo({seen.west, seen.south}),
                                m_scene.extent.nearestTo({seen.east, seen.north})});
        return both.width() > 0 && both.height() > 0 ? both : seen;
    };
    const auto drawn = [this] {
        Extent around;
        around.include(topSketch(m_scene, &layerType::area));
        return around;
    };
    add("export-sheet", tr("Sheet at a true scale…"), [] { return Extent(); });
    add("export-sheet-in-sight", tr("Map sheet of the current view…"), inSight);
    QAction* ofArea = add("export-sheet-of-area", tr("Sheet of the drawn area…"), drawn);
    connect(&menu, &QMenu::aboutToShow, this, [ofArea, drawn] { ofArea->setEnabled(!drawn().isEmpty()); });
}

void MapView::addSketchTools(QBoxLayout& bar)
{
    m_sketchTools = {addToolButton(bar, tr("Profile"), tr("Drag a line across the map"), true),
                     addToolButton(bar, tr("Area"),
                                   tr("Drag a rectangle, or click the corners of a polygon and then its first one"),
                                   true)};
    for (QToolButton* tool : std::as_const(m_sketchTools)) {
        connect(tool, &QToolButton::clicked, this, [this, tool](bool isOn) {
            const bool isProfile = tool == m_sketchTools.first();
            const LayerType* kind = isProfile ? &layerType::profile : &layerType::area;
            m_board->arm(isOn ? std::optional(Sketch{layerToRedraw(project().inputs, kind), kind, {}}) : std::nullopt);
            for (QToolButton* other : std::as_const(m_sketchTools))
                other->setChecked(other == tool && isOn);
            const QString current = m_charts->currentWidget()->objectName();
            if (isOn &&
                (isProfile || !m_showsCharts->isChecked() || (current != u"crossChart" && current != u"boxChart")))
                openChart(isProfile ? "profileChart" : "roseChart");
        });
    }
}

void MapView::addCharts()
{
    for (const std::vector<MapChart*>& group : {makeFieldCharts(), makeStationCharts()}) {
        for (MapChart* chart : group) {
            m_charts->addTab(chart, chart->windowTitle());
            connect(chart, &MapChart::pointedAt, this, [this](Point place) {
                for (MapPlot* plot : m_board->plots())
                    plot->markCursor(place);
                Q_EMIT readOut(cursorText(*m_board->plots().front(), place));
            });
            connect(chart, &MapChart::layerEdited, this,
                    [this](const QString& name, const QString& assignment) { editLayer(name, {assignment}, true); });
            connect(chart, &MapChart::tripRequested, this, [this](const QString& trip, const QString& meter) {
                Q_EMIT selected({m_subject.station, trip, meter});
                Q_EMIT viewRequested("trips");
            });
        }
    }
    auto* exporter = new QToolButton;
    exporter->setText(tr("Export chart…"));
    exporter->setToolTip(exporter->text());
    exporter->setIcon(iconOf("download"));
    connect(exporter, &QToolButton::clicked, this, [this] {
        MapChart::Export what = static_cast<MapChart*>(m_charts->currentWidget())->exported(m_subject);
        if (what.operation.isEmpty())
            return;
        if (findOperation(what.operation)->access == Operation::Access::None)
            what.arguments.set(param::grid, project().path);
        askToWrite(what.operation, what.arguments, m_charts->currentWidget()->objectName().remove("Chart"),
                   what.fileFilter);
    });
    m_charts->setObjectName("charts");
    m_charts->setDocumentMode(true);
    m_charts->setCornerWidget(exporter);
    m_charts->hide();
    connect(m_charts, &QTabWidget::currentChanged, this, &MapView::updateChart);
}

void MapView::placeCharts()
{
    if (m_scene.extent.isEmpty())
        return;
    constexpr QSizeF forCharts(450, 220);
    constexpr QSizeF aroundMap(165, 60); // axes and colour bar
    const QSizeF room = size() - QSizeF(12, 90);
    const std::size_t panes = m_board->plots().size();
    const auto scaleIn = [&](double width, double height) {
        return std::min((width / (panes > 1 ? 2 : 1) - aroundMap.width()) / m_scene.extent.width(),
                        (height / (panes > 2 ? 2 : 1) - aroundMap.height()) / m_scene.extent.height());
    };
    // A wide chart reads better, so the map must gain clearly.
    const double beside = scaleIn(room.width() - forCharts.width(), room.height());
    const bool isBeside = beside > std::max(0.0, 1.3 * scaleIn(room.width(), room.height() - forCharts.height()));
    if (isBeside == (m_splitter->orientation() == Qt::Horizontal))
        return;
    for (MapChart* chart : m_charts->findChildren<MapChart*>())
        chart->setUpright(isBeside);
    m_splitter->setOrientation(isBeside ? Qt::Horizontal : Qt::Vertical);
    const int share = qRound(isBeside ? forCharts.width() : 1);
    m_splitter->setSizes({qRound(room.width()) - share, share});
}

void MapView::resizeEvent(QResizeEvent* event)
{
    View::resizeEvent(event);
    placeCharts();
}

Parameters MapView::settings() const
{
    return mapParameters() + reductionSettings() + coordinateParameters();
}

QWidget* MapView::panel() const
{
    return m_panel;
}

void MapView::fillAddMenu(QMenu& menu)
{
    m_panel->fillAddMenu(menu);
}

void MapView::requestLayer(const QString& action, const QString& subject, const QStringList& assignments)
{
    Arguments arguments{{param::action, action}, {param::subject, subject}};
    for (const QString& assignment : assignments)
        arguments.add(param::option, assignment);
    Q_EMIT operationRequested("layer", arguments);
}

void MapView::editLayer(const QString& name, const QStringList& assignments, bool isFinished)
{
    if (isFinished)
        requestLayer("set", name, assignments);
    const auto layer = std::ranges::find(m_layers, name, &LayerSpec::name);
    if (isFinished || layer == m_layers.end())
        return;
    for (const QString& assignment : assignments)
        layer->options.set(splitAssignment(assignment).first, splitAssignment(assignment).second);
    m_maker.preview(request());
}

void MapView::takeSketch(const Sketch& sketch, bool isFinished)
{
    if (isFinished) {
        m_board->arm(std::nullopt);
        for (QToolButton* tool : std::as_const(m_sketchTools))
            tool->setChecked(false);
        if (sketch.points.empty())
            return m_maker.make(request());
        // Or the section would move to the new line.
        if (const QString section = unnamedSectionLayer(project().inputs);
            !section.isEmpty() && sketch.name.isEmpty() && sketch.kind == &layerType::profile)
            Q_EMIT operationRequested("model", {{param::option, assignment(param::line, section)}});
        const QString points = assignment(param::points, pointsToText(sketch.points));
        return sketch.name.isEmpty() ? requestLayer("add", sketch.kind->id, {points})
                                     : requestLayer("set", sketch.name, {points, assignment(param::visible, "on")});
    }
    m_scene = withSketch(m_scene, sketch);
    m_board->present(m_scene);
    updateChart();
}

std::vector<Choice> MapView::fieldsOnOffer() const
{
    std::vector<Choice> fields;
    QStringList inStack;
    for (const LayerSpec& layer : m_layers) {
        const SceneLayer* made = m_scene.find(layer.name);
        if (!layer.isField() || (!layer.options[param::colours] && !layer.options[param::isolines]))
            continue;
        fields.insert(fields.begin(), {layer.name, made && made->data ? made->data->title : layer.name});
        if (layer.kind == &layerType::map)
            inStack.append(layer.options.has(param::of) ? layer.options[param::of] : results()->principalMap().name);
    }
    for (const AnomalyMap* map : results()->maps()) {
        if (!inStack.contains(map->name))
            fields.push_back({map->name, map->title});
    }
    return fields;
}

SceneMaker::Request MapView::request()
{
    m_board->offer(fieldsOnOffer());
    return {sharedProject(), m_layers, m_board->wanted(), m_showsCharts->isChecked()};
}

void MapView::showResults()
{
    m_layers = project().inputs.layers;
    showChoices();
    m_maker.make(request());
    if (!hasMapContent(project()) && dataColumnChoices(results()->dataSets).empty())
        showNeed(tr("No map yet"),
                 tr("A Bouguer map needs the meters' files, and a table that gives the same stations a latitude, "
                    "longitude and height. Drop them on this window."));
}

void MapView::showChoices()
{
    m_choice->clear();
    for (const AnomalyMap* map : results()->maps())
        m_choice->addItem(map->title, spelled(project().inputs, map->name));
    for (const Choice& column : dataColumnChoices(results()->dataSets)) {
        if (!results()->findMap(column.id))
            m_choice->addItem(column.label, spelled(project().inputs, column.id));
    }
    for (const LayerSpec& layer : m_layers) {
        const SceneLayer* made = m_scene.find(layer.name);
        if (layer.kind != &layerType::map && isOpaqueField(layer))
            m_choice->addItem(made && made->data ? made->data->title : layer.name, layer.name);
    }
    const QString inSight = fieldInSight(project());
    if (!inSight.isEmpty() && m_choice->findData(inSight) < 0 &&
        spelled(project().inputs, m_scene.map().name) == inSight && m_scene.map().grid)
        m_choice->addItem(m_scene.map().title, inSight);
    m_choice->setCurrentIndex(m_choice->findData(inSight));
    m_choice->setVisible(m_choice->count() > 1 || (m_choice->count() > 0 && m_choice->currentIndex() < 0));
}

void MapView::showScene(const SceneMaker::Made& made)
{
    m_scene = made.scene;
    m_subject.samples = made.samples;
    m_subject.fields = made.fields;
    QStringList names;
    for (const SceneLayer& layer : m_scene.layers) {
        if (findItem(m_layers, layer.spec.name))
            names.append(layer.spec.name);
    }
    m_board->offer(fieldsOnOffer());
    m_board->present(m_scene);
    m_panel->present(m_scene, names);
    showChoices();
    showCaption();
    placeCharts();
    updateChart();
    if (m_scene.topField() && m_scene.topField()->data->field().criterion && std::exchange(m_awaitsCriterion, false))
        openChart("criterionChart");
}

void MapView::showCaption()
{
    const AnomalyMap& map = m_scene.map();
    const SceneLayer* lead = m_scene.topField();
    // The error to expect is that of the survey's map, and not of what is derived from it.
    const QString owner = lead && lead->spec.kind != &layerType::map ? map.title + ": " : QString();
    QStringList parts;
    if (map.state != AnomalyMap::State::NoData &&
        (!lead || lead->data->source || lead->spec.kind == &layerType::horizon))
        parts << (map.isProvisional ? tr("Provisional") : QString()) << map.conventions
              << (map.grid ? owner + map.gridding(false) : QString());
    if (m_scene.extent.isEmpty() && m_choice->count() > 0)
        parts << tr("Choose the column to map in the list above");
    if (lead && lead->hasIsolines())
        parts << tr("Isolines every %1 where the scale allows")
                     .arg((compact(lead->interval) + u' ' + lead->data->unit.shown()).trimmed());
    for (const SceneLayer& layer : m_scene.layers) {
        const bool isAbsentMap =
            layer.spec.kind == &layerType::map && !layer.spec.options.has(param::of) && m_scene.results->maps().empty();
        if (layer.data && !layer.data->problem.isEmpty() && !isAbsentMap)
            parts << (m_scene.isComplete ? layer.data->title + ": " + layer.data->problem
                                         : tr("Computing %1…").arg(layer.spec.name));
    }
    for (const SceneLayer& layer : m_scene.layers)
        parts << (layer.isDrawn() && (&layer == lead || !layer.spec.isField()) ? layer.data->caveat : QString());
    const bool lacksTerrain = m_scene.results->terrain == SiteTerrain::State::OutOfDate;
    if (lacksTerrain)
        parts << tr("The terrain corrections are out of date");
    const bool isDraft = map.isDraft();
    if (isDraft)
        parts.prepend(tr("Draft: the gridding method was chosen before the last edits"));
    parts.removeAll(QString());
    for (QString& part : parts)
        part += part.endsWith(u'.') || part.endsWith(u'…') ? "" : ".";
    m_caption->setText(parts.join(u' '));
    m_update->setVisible(lacksTerrain || isDraft || map.state == AnomalyMap::State::OutOfDate);
}

void MapView::openChart(const QString& name)
{
    m_charts->setCurrentWidget(m_charts->findChild<QWidget*>(name));
    m_showsCharts->setChecked(true);
}

void MapView::updateChart()
{
    const SceneLayer* lead = m_board->plots().front()->scene().topField();
    auto* criterion = m_charts->findChild<QWidget*>("criterionChart");
    // A slow layer is absent while it is derived anew, and hiding its tab would lead away from the mark just dragged.
    const bool isAwaited = !m_scene.isComplete && m_charts->currentWidget() == criterion;
    m_charts->setTabVisible(m_charts->indexOf(criterion), isAwaited || (lead && lead->data->field().criterion));
    if (!m_showsCharts->isChecked())
        return;
    m_subject.results = m_scene.results;
    m_subject.lead = lead ? NamedField{lead->spec.name, lead->data} : NamedField{};
    m_subject.profile = topSketch(m_scene, &layerType::profile);
    m_subject.area = topSketch(m_scene, &layerType::area);
    m_subject.station = selection().station;
    static_cast<MapChart*>(m_charts->currentWidget())->present(m_subject);
}

void MapView::showMap(const QString& name)
{
    if (const std::optional<LayerChange> change = changeToShow(project(), name))
        requestLayer(change->name.isEmpty() ? "add" : "set", change->name.isEmpty() ? "map" : change->name,
                     change->assignments);
}

void MapView::pickStation(const QString& station)
{
    View::pickStation(station);
    if (!station.isEmpty() && !results()->survey.readings.empty())
        openChart("readingsChart");
}

void MapView::showSelection()
{
    for (MapPlot* plot : m_board->plots())
        plot->markStation(selection().station);
    if (m_subject.station != selection().station)
        updateChart();
}

void MapView::keyPressEvent(QKeyEvent* event)
{
    if (event->key() != Qt::Key_Escape)
        return View::keyPressEvent(event);
    takeSketch({{}, &layerType::profile, {}}, true);
}

} // namespace isogal
