#include "widgets/model/modelview.h"

#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/document/params.h"
#include "core/field/depth/params.h"
#include "core/field/sources/params.h"
#include "core/forward/params.h"
#include "core/operations/common.h"
#include "core/operations/params.h"
#include "core/render/furniture.h"
#include "core/render/picture.h"
#include "core/terrain/params.h"
#include "widgets/common/criterionplot.h"
#include "widgets/common/filedialogs.h"
#include "widgets/common/labels.h"
#include "widgets/common/tableview.h"
#include "widgets/common/toolbutton.h"
#include "widgets/map/mappane.h"
#include "widgets/map/mapplot.h"
#include "widgets/model/bodypanel.h"
#include "widgets/model/roundedfit.h"
#include "widgets/model/sectionplot.h"

namespace isogal {
namespace {

/// Of the profile layer that is the section; empty if the line is given by its points, or there is none.
QString sectionLayerName(const Inputs& inputs)
{
    const QString wanted = inputs.model.options[param::line];
    QString name;
    for (const LayerSpec& layer : inputs.layers)
        name = layer.kind == &layerType::profile && (wanted.isEmpty() || layer.isCalled(wanted)) ? layer.name : name;
    return name;
}

QString asSentences(QStringList parts)
{
    parts.removeAll(QString());
    for (QString& part : parts)
        part += part.endsWith(u'.') ? "" : ".";
    return parts.join(u' ');
}

} // namespace

ModelView::ModelView()
    : View(tr("Model")), m_panel(new BodyPanel), m_wholeMap(makeMap()), m_smallMap(makeMap()), m_columns(new QSplitter),
      m_side(new QSplitter(Qt::Vertical)), m_tables(new QTabWidget), m_caption(hintLabel())
{
    m_panel->setParent(this);
    m_panel->hide();
    m_caption->setObjectName("modelCaption");
    m_smallMap->plot().hideLegend();
    m_wholeMap->hide();
    makeSection();
    makeTables();
    m_busyDelay.setSingleShot(true);
    m_busyDelay.setInterval(400);
    connect(&m_busyDelay, &QTimer::timeout, this, [this] { m_section->setStale(true); });

    // The tables go beside the section, which has no height to spare.
    m_columns->addWidget(m_section);
    m_columns->addWidget(m_side);
    m_side->addWidget(m_wholeMap);
    m_side->addWidget(m_smallMap);
    m_side->addWidget(m_tables);
    for (QSplitter* splitter : {m_columns, m_side})
        splitter->setChildrenCollapsible(false);
    m_columns->setStretchFactor(0, 1);
    m_columns->setSizes({660, 210});
    m_side->setSizes({400, 180, 310});
    QBoxLayout* layout = makeContent();
    layout->addLayout(makeBar());
    layout->addWidget(m_columns, 1);
    layout->addWidget(m_caption);
}

QWidget* ModelView::panel() const
{
    return m_panel;
}

MapPane* ModelView::makeMap()
{
    auto* pane = new MapPane(this);
    pane->plot().setObjectName("modelMap");
    pane->plot().setMinimumSize(150, 120);
    pane->plot().sketcher().listen([this](const Sketch& sketch, bool isFinished) { takeLine(sketch, isFinished); });
    return pane;
}

MapPlot& ModelView::map() const
{
    return (m_wholeMap->isHidden() ? m_smallMap : m_wholeMap)->plot();
}

void ModelView::makeSection()
{
    m_section = new SectionPlot(
        {.pick = [this](const QString& body) { m_panel->select(body); },
         .change =
             [this](const Body& body) {
                 const Arguments options = body.spec().options;
                 const BodySpec* saved = findItem(project().inputs.model.bodies, body.name());
                 QStringList assignments;
                 for (const ParamName& id : options.ids()) {
                     const double number = body.number(id);
                     if (id == param::points)
                         assignments.append(assignment(param::points, options.text(id)));
                     else if (id != param::density && isKnown(number)) // what the drag left alone keeps its digits
                         assignments.append(id + u'=' +
                                            compact(number, saved && saved->options.number(id) == number ? 9 : 2));
                 }
                 requestBody("set", body.name(), assignments);
             },
         .draw = [this](BodySpec::Kind kind, const Arguments& shape) { addDrawn(kind, shape); },
         .refuse = [this](const QString& message) { m_caption->setText(message); },
         .hover =
             [this](Point place, const QString& text) {
                 map().markCursor(place);
                 Q_EMIT readOut(text);
             }});
    connect(m_panel, &BodyPanel::picked, m_section, &SectionPlot::select);
    connect(m_panel, &BodyPanel::densityDragged, m_section, &SectionPlot::previewDensity);
    connect(m_panel, &BodyPanel::bodyRequested, this, &ModelView::requestBody);
    connect(m_panel, &BodyPanel::optionEdited, this, [this](const QString& assignment) {
        Q_EMIT operationRequested("model", {{param::option, assignment}});
    });
}

void ModelView::makeTables()
{
    m_fit = new TableView;
    m_fit->setObjectName("fitTable");
    m_depths = new TableView;
    m_depths->setObjectName("depthsTable");
    m_criterion = new CriterionPlot([this](const QString& alpha) {
        Q_EMIT operationRequested("model", {{param::option, assignment(param::alpha, alpha)}});
    });
    m_tables->setObjectName("modelTables");
    m_tables->setDocumentMode(true);
    m_tables->addTab(m_fit, tr("Fit"));
    m_tables->addTab(m_depths, tr("Depths"));
    m_tables->addTab(m_criterion, tr("Criterion"));
    m_tables->hide();
}

QBoxLayout* ModelView::makeBar()
{
    auto* bar = new QHBoxLayout;
    bar->setSpacing(4);
    m_line = addToolButton(*bar, tr("Line"), tr("Drag the section's line across the map"), true);
    connect(m_line, &QToolButton::clicked, this, &ModelView::armLine);
    bar->addSpacing(10);
    const QStringList texts{tr("Polygon"), tr("Prism"), tr("Cylinder"), tr("Sphere", "body")};
    for (int kind = 0; kind < texts.size(); ++kind) {
        const QString tip = kind == 0 ? tr("Click the corners of a 2D body in the section, and then its first one.")
                                      : tr("Drag a box in the section.");
        QToolButton* tool = m_drawingTools.emplace_back(addToolButton(*bar, texts[kind], tip, true));
        m_needSection.append(tool);
        connect(tool, &QToolButton::clicked, this, [this, tool, kind, tip](bool isOn) {
            for (QToolButton* other : std::as_const(m_drawingTools))
                other->setChecked(other == tool && isOn);
            m_section->arm(isOn ? std::optional(static_cast<BodySpec::Kind>(kind)) : std::nullopt);
            m_caption->setText(tip);
        });
    }
    bar->addSpacing(10);
    const auto addAction = [&](const QString& text, const QString& tip, const std::function<void()>& action) {
        m_needSection.append(addToolButton(*bar, text, tip, false));
        connect(static_cast<QToolButton*>(m_needSection.last()), &QToolButton::clicked, this, action);
    };
    m_matchesLevel = addToolButton(
        *bar, tr("Match level"),
        tr("Shift the background so that the computed curve lies on the observed one, on average"), false);
    connect(m_matchesLevel, &QToolButton::clicked, this, &ModelView::matchLevel);
    addAction(tr("Fit…"), tr("Fit the marked numbers, or else the densities"), [this] {
        Q_EMIT dialogRequested("fit", {{param::on, "stations"}});
    });
    addAction(tr("Strip…"), tr("Subtract bodies at the stations, into layers of the map"), [this] {
        Arguments all;
        for (const BodySpec& body : project().inputs.model.bodies)
            all.add(param::body, body.name);
        Q_EMIT dialogRequested("strip", all);
    });
    bar->addStretch();
    m_showsTables = addIconButton(*bar, "table", tr("Tables"),
                                  tr("The fit's errors, the depths, and the criterion of continuation"));
    m_showsTables->setCheckable(true);
    connect(m_showsTables, &QToolButton::toggled, this, &ModelView::openTables);
    QToolButton* whole =
        addIconButton(*bar, "arrows-fullscreen", tr("Whole section"), tr("Or double-click beside the bodies"));
    connect(whole, &QToolButton::clicked, this, [this] { m_section->showAll(); });
    m_needSection.append(whole);
    bar->addWidget(m_needSection.emplace_back(makeExport()));
    return bar;
}

QPushButton* ModelView::makeExport()
{
    auto* button = new QPushButton(tr("Export"));
    button->setMenu(new QMenu(button));
    button->menu()->addAction(tr("Picture of the section…"), this, [this] {
        const QFileInfo file(project().path);
        askForOutput(this, file.dir().filePath(file.completeBaseName() + "-section"), pictureFileFilter(),
                     [this](const QString& path) { writePictureTo(path); });
    });
    const auto add = [&](const QString& text, const QString& operation, const QString& what) {
        button->menu()->addAction(text, this, [this, operation, what] {
            askToWrite(operation, {{param::what, what}}, what, tableOutput().fileFilter);
        });
    };
    add(tr("Curves…"), "section", "curves");
    add(tr("Field beneath…"), "section", "field");
    add(tr("Depths from the profile…"), "section", "depths");
    add(tr("Effects and remainder at the stations…"), "export", "model");
    add(tr("Bodies…"), "export", "bodies");
    add(tr("Fit…"), "export", "fit");
    return button;
}

void ModelView::writePictureTo(const QString& path)
{
    const Section& section = *m_scene->section;
    const auto placeAt = [&section](double distance) {
        const Point place = section.line.at(distance);
        return tr("E %1, N %2").arg(grouped(place.x), grouped(place.y));
    };
    QStringList notes{
        tr("From A (%1) to B (%2), %3 m long. Coordinates: %4.")
            .arg(placeAt(0), placeAt(section.line.length()), grouped(section.line.length()), m_scene->map.crsName)};
    if (m_scene->isFitCurrent)
        notes << project().inputs.model.fit.summary;
    if (m_scene->field)
        notes << m_scene->field->title + ", " + m_scene->field->report;
    notes << section.model.carriedError() << m_scene->notes;
    try {
        m_section->writeTo(path, {tr("%1: section A–B").arg(project().title()),
                                  m_scene->isProvisional
                                      ? Text::tr("%1 — PROVISIONAL: findings await a decision").arg(describeData())
                                      : describeData(),
                                  asSentences(notes)});
        m_caption->setText(tr("Wrote %1").arg(path));
    } catch (const Error& error) {
        m_caption->setText(error.message());
    }
}

void ModelView::requestBody(const QString& action, const QString& subject, const QStringList& assignments)
{
    Arguments arguments{{param::action, action}, {param::subject, subject}};
    for (const QString& assignment : assignments)
        arguments.add(param::option, assignment);
    const ModelSpec& model = project().inputs.model;
    if (action == u"add" && model.bodies.empty() && model.options[param::level] == 0)
        arguments.set(param::matchLevel, "on");
    Q_EMIT operationRequested("body", arguments);
}

void ModelView::matchLevel()
{
    if (const double level = m_section->matchingLevel(); isKnown(level))
        Q_EMIT operationRequested("model", {{param::option, assignment(param::level, compact(level, 3))}});
}

void ModelView::addDrawn(BodySpec::Kind kind, const Arguments& shape)
{
    for (QToolButton* tool : std::as_const(m_drawingTools))
        tool->setChecked(false);
    if (shape.ids().isEmpty())
        return showScene(m_scene);
    QStringList assignments{assignment(param::density, "200")};
    for (const ParamName& id : shape.ids())
        assignments.append(id + u'=' + shape.text(id));
    requestBody("add", bodyKinds()[static_cast<int>(kind)].id, assignments);
}

void ModelView::armLine()
{
    map().sketcher().arm(m_line->isChecked()
                             ? std::optional(Sketch{sectionLayerName(project().inputs), &layerType::profile, {}})
                             : std::nullopt);
}

void ModelView::takeLine(const Sketch& sketch, bool isFinished)
{
    if (!m_scene)
        return;
    if (!isFinished)
        return map().setScene(withSketch(m_scene->map, sketch));
    m_line->setChecked(false);
    if (sketch.points.empty())
        return map().setScene(m_scene->map);
    Arguments arguments{{param::action, sketch.name.isEmpty() ? "add" : "set"},
                        {param::subject, sketch.name.isEmpty() ? "profile" : sketch.name},
                        {param::option, assignment(param::points, pointsToText(sketch.points))},
                        {param::option, assignment(param::visible, "on")}};
    const bool isOtherLine = sketch.name != sectionLayerName(project().inputs) ||
                             (sketch.name.isEmpty() && project().inputs.model.options.has(param::line));
    Q_EMIT operationRequested("layer", arguments);
    if (isOtherLine)
        Q_EMIT operationRequested("model", {{param::option, assignment(param::line, sketch.name)}});
}

void ModelView::showResults()
{
    m_panel->present(sharedProject());
    // Only a fit made in sight opens its table.
    if (!m_scene)
        m_lastFit = project().inputs.model.fit.fingerprint;
    if (results()->maps().empty() && dataColumnChoices(results()->dataSets).empty() &&
        std::ranges::count(project().inputs.layers, &layerType::grid, &LayerSpec::kind) == 0) {
        m_job.cancel();
        return showNeed(tr("Nothing to model yet"),
                        tr("A model is compared with a map: the survey's, or a grid file added in the Map menu."));
    }
    // What is on show may be out of date meanwhile, and is greyed if that lasts.
    m_busyDelay.start();
    m_job.start(
        [this, project = sharedProject()](Feedback& feedback) {
            return [this, scene = std::make_shared<const SectionScene>(*project, feedback)] { showScene(scene); };
        },
        [this](const QString& message) {
            m_busyDelay.stop();
            m_section->hide();
            m_caption->setText(message);
        });
}

void ModelView::showScene(const std::shared_ptr<const SectionScene>& scene)
{
    m_busyDelay.stop();
    m_section->setStale(false);
    m_scene = scene;
    m_wholeMap->setVisible(!scene->section);
    m_smallMap->setVisible(scene->section.has_value());
    map().setScene(scene->map);
    m_matchesLevel->setEnabled(scene->section && !scene->section->model.bodies.empty());
    m_section->setVisible(scene->section.has_value());
    for (QWidget* tool : std::as_const(m_needSection))
        tool->setEnabled(scene->section.has_value());
    showTables();
    if (!scene->section) {
        const bool lacksLine = sectionLineOf(project().inputs).legs.empty();
        m_line->setChecked(lacksLine);
        armLine();
        return m_caption->setText(lacksLine ? tr("Drag a line across the map, and the section along it opens.")
                                            : scene->problem);
    }
    m_section->setScene(scene);
    const Section& section = *scene->section;
    QStringList parts{describeData()};
    if (scene->isProvisional)
        parts.prepend(tr("Provisional"));
    if (scene->field)
        parts << scene->field->title + ", " + scene->field->report;
    else if (section.model.bodies.empty())
        parts << tr("Choose a shape above, and draw a body");
    else
        parts << tr(
            "Drag a body or its handles. On a polygon, a double click adds a corner and a right click removes one");
    m_caption->setText(asSentences(parts << section.model.carriedError() << scene->notes));
}

QString ModelView::describeData() const
{
    const Section& section = *m_scene->section;
    const QString title = section.model.observed.layer->title;
    return (section.stations.empty() ? tr("%1 from its grid").arg(title)
                                     : tr("%1 at %2 stations").arg(title, formatInteger(section.stations.size()))) +
           (section.model.isOnSphere ? tr("; the model on the sphere") : tr("; the model on the plane"));
}

void ModelView::openTables(bool isOpen)
{
    m_tables->setVisible(isOpen);
    const int side = fontMetrics().height() * (isOpen ? 23 : 14);
    m_columns->setSizes({m_columns->width() - side, side});
}

void ModelView::showTables()
{
    const FitRecord& fit = project().inputs.model.fit;
    m_fit->setTable(roundedFitTable(m_scene->isFitCurrent ? fit.numbers : std::vector<FittedNumber>()));
    m_tables->setTabText(0, fit.numbers.empty() || m_scene->isFitCurrent ? tr("Fit") : tr("Fit (out of date)"));
    m_tables->setTabToolTip(0, m_scene->isFitCurrent ? plainTip(fit.summary) : QString());
    if (m_scene->isFitCurrent && std::exchange(m_lastFit, fit.fingerprint) != fit.fingerprint) {
        m_tables->setCurrentWidget(m_fit);
        m_showsTables->setChecked(true);
    }
    std::vector<DepthEstimate> depths;
    for (const SectionScene::DepthBar& bar : m_scene->depths) {
        depths.push_back(bar.estimate);
        depths.back().place.x = bar.distance;
    }
    m_depths->setTable(depthsTable(depths, true));
    m_criterion->present(m_scene->field ? m_scene->field->criterion : std::nullopt,
                         tr("Choose one of Tikhonov's continuations under Field beneath."));
}

void ModelView::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Delete && m_section->hasFocus() && !m_panel->selected().isEmpty())
        requestBody("remove", m_panel->selected(), {});
    else
        View::keyPressEvent(event);
}

} // namespace isogal
