#include "widgets/map/layereditor.h"

#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/document/params.h"
#include "core/field/depth/params.h"
#include "core/field/sources/params.h"
#include "core/field/transforms/params.h"
#include "core/field/transforms/transform.h"
#include "core/forward/params.h"
#include "core/io/records/params.h"
#include "core/io/seismic/params.h"
#include "core/io/tables/params.h"
#include "core/products/params.h"
#include "core/products/seismic/params.h"
#include "core/products/stations/stationtables.h"
#include "core/products/survey/tables.h"
#include "core/survey/params.h"
#include "widgets/common/deliberateslider.h"
#include "widgets/common/labels.h"
#include "widgets/common/parameterform.h"
#include "widgets/map/scalehistogram.h"

#include <QAction>
#include <QColorDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace isogal {
namespace {

constexpr int heightSteps = 200;

Extent stationHeightsOf(const MapScene& scene)
{
    Extent heights;
    for (const MapPoint& row : scene.stations())
        heights.include(Point{row.height, 0});
    return heights.isEmpty() ? Extent{0, 0, 0, 0} : heights;
}

/// DATASET.COLUMN for a column's key.
QString nameInForms(const MapScene& scene, const QString& map)
{
    const std::vector<DataSetInfo>& sets = scene.results->dataSets;
    const auto set = std::ranges::find(sets, dataSetOf(map), &DataSetInfo::id);
    return set == sets.end() ? map : set->name + map.mid(set->id.size());
}

/// The layer and all that are made from it, however indirectly.
QStringList offspringOf(const MapScene& scene, const QString& name)
{
    QStringList names{name};
    for (qsizetype k = 0; k < names.size(); ++k) {
        for (const SceneLayer& other : scene.layers) {
            const Arguments& options = other.spec.options;
            if ((options[param::of] == names[k] || options.text(param::with) == names[k]) &&
                !names.contains(other.spec.name))
                names.append(other.spec.name);
        }
    }
    return names;
}

std::vector<Choice> choicesFor(const ParamName& id, const MapScene& scene, const LayerSpec& layer)
{
    std::vector<Choice> choices;
    for (const AnomalyMap* map : scene.results->maps()) {
        if (map->quantity && id != param::column)
            choices.push_back({map->name, map->title});
    }
    const QStringList circular = offspringOf(scene, layer.name);
    for (const SceneLayer& other : scene.layers) {
        if (!layer.takesLayers() || !other.spec.isField() || circular.contains(other.spec.name))
            continue;
        const QString title = other.data ? other.data->title : other.spec.name;
        if (other.spec.kind != &layerType::map)
            choices.push_back({other.spec.name, title});
        else if (other.spec.name == layer.options.text(id) && !scene.results->findMap(other.spec.name))
            choices.push_back({other.spec.name, LayerEditor::tr("%1, as the layer %2").arg(title, other.spec.name)});
    }
    for (const DataSetInfo& set : scene.results->dataSets) {
        for (const Choice& column : dataColumnChoices({set}))
            choices.push_back({set.name + column.id.mid(set.id.size()), column.label});
    }
    for (const Column& column :
         catalogueTable({.rows = {}, .mapCrs = {}, .zeroStation = {}, .densities = scene.results->catalogue.densities})
             .columns) {
        if (column.type == Column::Type::Number && !scene.results->catalogue.rows.empty())
            choices.push_back({column.name, column.title});
    }
    if (const QString own = layer.options.text(id);
        !own.isEmpty() && std::ranges::count(choices, own, &Choice::id) == 0)
        choices.push_back({own, own});
    return choices;
}

/// Leaves out what the layer's operation has no use for, and offers lists where the command line takes names.
Parameters formParametersOf(const MapScene& scene, const SceneLayer& shown)
{
    const LayerSpec& layer = shown.spec;
    ParamNames unused{param::visible, param::opacity, param::shade, param::points};
    if (shown.colours.isDiverging)
        unused.append(param::palette);
    if (layer.kind == &layerType::stations && !layer.options.has(param::column))
        unused += ParamNames{param::scale, param::palette, param::min, param::max};
    Parameters parameters = layerParameters(layer.kind);
    unused += unusedAmong(parameters, layer.options);
    std::erase_if(parameters, [&unused](const Parameter& parameter) { return unused.contains(parameter.id); });
    for (Parameter& parameter : parameters) {
        if (parameter.id == param::of || parameter.id == param::column) {
            parameter.type = Parameter::Type::OneOf;
            parameter.choices = choicesFor(parameter.id, scene, layer);
        }
        if (parameter.id == param::horizon) {
            parameter.type = Parameter::Type::OneOf;
            for (const TiedHorizon& horizon : scene.results->seismic.horizons)
                parameter.choices.push_back({horizon.name, horizon.name});
        }
        if (shown.data && ParamNames{param::interval, param::min, param::max}.contains(parameter.id))
            parameter.unit = shown.data->unit;
        // A browsed file would not count as an edit.
        parameter.type = parameter.type == Parameter::Type::InputFile ? Parameter::Type::Words : parameter.type;
        parameter.advanced = (parameter.advanced && parameter.id != param::alpha) ||
                             ParamNames{param::min, param::max, param::light}.contains(parameter.id);
    }
    parameters.push_back({.id = param::name,
                          .label = LayerEditor::tr("Name"),
                          .help = LayerEditor::tr("By which commands and other layers call it."),
                          .advanced = true});
    return parameters;
}

/// Another operation needs other options.
QStringList changeOfOperation(const MapScene& scene, const SceneLayer& layer, const QString& op)
{
    QStringList assignments{assignment(param::height),  assignment(param::with), assignment(param::alpha),
                            assignment(param::mode),    assignment(param::min),  assignment(param::max),
                            assignment(param::interval)};
    for (const QString& assignment : startingOptions(scene, nullptr, &layerType::transform, op)) {
        const ParamName id = splitAssignment(assignment).first;
        assignments.append(id != param::op && layer.spec.options.has(id) && layer.spec.options.number(id) != 0
                               ? id + u'=' + layer.spec.options.text(id)
                               : assignment);
    }
    return assignments;
}

} // namespace

QStringList startingOptions(const MapScene& scene, const SceneLayer* base, const LayerType* kind, const QString& op)
{
    QStringList options;
    // A map goes by its own name, since its layer may be given another map.
    if (base && LayerSpec{{}, kind}.takesLayers())
        options.append(assignment(param::of, base->spec.kind == &layerType::map
                                                 ? nameInForms(scene, base->data->source.value_or(QString()))
                                                 : base->spec.name));
    else if (kind == &layerType::sources || kind == &layerType::error)
        options.append(assignment(param::of, nameInForms(scene, scene.map().name)));
    if (kind == &layerType::sources && op.isEmpty())
        options.append(assignment(param::level, compact(10 * std::ceil(stationHeightsOf(scene).east / 10))));
    else if (kind == &layerType::sources)
        options << assignment(param::quantity, op)
                << assignment(param::name,
                              op + (scene.find(op) ? u'-' + formatInteger(scene.layers.size()) : QString()));
    if (kind == &layerType::contact)
        options << assignment(param::depth,
                              compact(roundStep(std::max(scene.extent.width(), scene.extent.height()) / 8)))
                << assignment(param::contrast, "300");
    if ((kind == &layerType::horizon || kind == &layerType::frequencies) && !scene.results->seismic.horizons.empty())
        options.append(assignment(param::horizon, scene.results->seismic.horizons.front().name));
    if (kind == &layerType::model && !op.isEmpty())
        options.append(assignment(param::show, op));
    for (const SceneLayer& layer : scene.layers) {
        if (kind == &layerType::depths && layer.spec.kind == &layerType::area && layer.isDrawn())
            options.append(assignment(param::area, layer.spec.options[param::points]));
    }
    if (kind != &layerType::transform)
        return options;
    const Transform what{chosen<Transform::Kind>(Transform::parameters().front().choices, op)};
    if (what.needsHeight())
        options.append(assignment(
            param::height,
            compact(roundStep(std::max(scene.extent.width(), scene.extent.height()) / (what.isDownward() ? 50 : 25)))));
    if (what.isArithmetic())
        options.append(what.kind <= Transform::Kind::Subtract ? assignment(param::with, "0")
                                                              : assignment(param::with, "1"));
    if (what.kind == Transform::Kind::Tilt)
        options.append(assignment(param::interval, "45"));
    return options << assignment(param::op, op);
}

LayerEditor::LayerEditor()
    : m_rows(new QFormLayout(this)), m_note(hintLabel()),
      m_height(addSlider("heightSlider", tr("Height"),
                         [this](int position) { return assignment(m_heightId, compact(heightAt(position))); })),
      m_opacity(addSlider("opacitySlider", tr("Opacity"),
                          [](int position) { return assignment(param::opacity, formatInteger(position)); })),
      m_shade(addSlider("shadeSlider", tr("Shading"),
                        [](int position) { return assignment(param::shade, formatInteger(position)); })),
      m_histogram(new ScaleHistogram)
{
    m_rows->setContentsMargins({});
    m_rows->setVerticalSpacing(4);
    m_rows->addRow(m_histogram);
    m_rows->addRow(m_note);
    m_note->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_height->setRange(0, heightSteps);
    connect(m_histogram, &ScaleHistogram::rangeDragged, this, [this](double least, double greatest, bool isFinished) {
        Q_EMIT edited({assignment(param::min, significant(least, 7)), assignment(param::max, significant(greatest, 7))},
                      isFinished);
    });
}

QSlider* LayerEditor::addSlider(const QString& name, const QString& label,
                                const std::function<QString(int)>& assignmentAt)
{
    auto* slider = new DeliberateSlider(Qt::Horizontal);
    slider->setObjectName(name);
    slider->setAccessibleName(label);
    slider->setRange(0, 100);
    slider->setSingleStep(2);
    m_rows->addRow(plainLabel(label), slider);
    const auto report = [this, slider, assignmentAt] {
        Q_EMIT edited({assignmentAt(slider->value())}, !slider->isSliderDown());
    };
    connect(slider, &QSlider::valueChanged, this, report);
    connect(slider, &QSlider::sliderReleased, this, report);
    return slider;
}

double LayerEditor::heightAt(int position) const
{
    const double above = m_span * std::pow(std::max(position, 0) / double{heightSteps}, 2);
    const double step = roundStep(std::max(above / 40, m_span / 2000));
    return step * std::ceil((m_lowest + above) / step);
}

void LayerEditor::showSliders(const MapScene& scene, const SceneLayer& layer)
{
    const Arguments& options = layer.spec.options;
    const double size = std::max(scene.extent.width(), scene.extent.height());
    m_heightId.clear();
    if (layer.spec.kind == &layerType::sources) {
        std::tie(m_heightId, m_lowest) = std::pair(param::level, stationHeightsOf(scene).west);
    } else if (layer.spec.kind == &layerType::transform) {
        const Transform what = Transform::from(options);
        if (what.kind < Transform::Kind::Trend && what.kind != Transform::Kind::Smooth)
            std::tie(m_heightId, m_lowest) = std::pair(param::height, what.needsHeight() ? size / 2000 : 0);
    }
    m_span = std::max(size / (layer.spec.options[param::op].startsWith(u"down") ? 10 : 4),
                      m_heightId == param::level ? 2 * stationHeightsOf(scene).width() : 1.0);
    const auto show = [this](QSlider* slider, bool isShown, double position) {
        const QSignalBlocker quiet(slider);
        m_rows->setRowVisible(slider, isShown);
        if (!slider->isSliderDown())
            slider->setValue(static_cast<int>(knownOr(position, 0)));
    };
    if (m_heightId.isEmpty() || heightAt(m_height->value()) != options.number(m_heightId))
        show(m_height, !m_heightId.isEmpty(),
             heightSteps * std::sqrt((options.number(m_heightId) - m_lowest) / m_span));
    m_rows->setRowVisible(m_height, !m_heightId.isEmpty());
    show(m_opacity, true, options[param::opacity]);
    show(m_shade, layer.spec.isField(), options[param::shade]);
}

void LayerEditor::addSwatch()
{
    auto* line = m_form->findChild<QLineEdit*>("colour");
    m_swatch = line ? line->addAction(QIcon(), QLineEdit::LeadingPosition) : nullptr;
    if (!m_swatch)
        return;
    m_swatch->setObjectName("pickColour");
    m_swatch->setText(tr("Choose the colour…"));
    connect(m_swatch, &QAction::triggered, this, [this, line] {
        auto* dialog = new QColorDialog(QColor(line->text()), this);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        connect(dialog, &QColorDialog::colorSelected, this,
                [this](const QColor& colour) { Q_EMIT edited({assignment(param::colour, colour.name())}, true); });
        dialog->open();
    });
}

void LayerEditor::present(const MapScene& scene, const SceneLayer& layer)
{
    showSliders(scene, layer);
    const bool hasScale = layer.isColoured() && (layer.spec.isField() || layer.spec.options.has(param::column));
    m_rows->setRowVisible(m_histogram, hasScale || (layer.spec.isField() && layer.spec.isVisible() &&
                                                    layer.spec.options[param::colours]));
    m_histogram->present(hasScale ? layer.data->sorted : std::vector<double>(), layer.colours);
    QStringList notes = layer.data ? QStringList{layer.data->problem, layer.data->method} + textsOf(layer.data->notices)
                                   : QStringList();
    notes.removeAll(QString());
    m_note->setText(notes.join(u'\n'));
    m_rows->setRowVisible(m_note, !notes.isEmpty());

    const Parameters parameters = formParametersOf(scene, layer);
    QString key = layer.spec.name;
    for (const Parameter& parameter : parameters) {
        key += parameter.id + parameter.unit.symbol();
        for (const Choice& choice : parameter.choices)
            key += choice.id + choice.label;
    }
    if (std::exchange(m_formKey, key) != key) {
        // It may be the very form whose signal has led here.
        if (m_form) {
            m_form->disconnect(this);
            m_form->hide();
            delete m_rows->takeRow(m_form).fieldItem;
            m_form->deleteLater();
        }
        m_form = new ParameterForm(parameters, ParameterForm::Help::InTooltips);
        m_rows->insertRow(m_rows->rowCount() - 1, m_form);
        addSwatch();
    }
    if (m_swatch) {
        QPixmap swatch(16, 16);
        swatch.fill(QColor(layer.spec.options[param::colour]));
        m_swatch->setIcon(swatch);
    }
    m_form->disconnect(this);
    connect(m_form, &ParameterForm::edited, this, [this, scene, layer](const ParamName& id, const QString& value) {
        const bool changesValues = id == param::quantity || id == param::column || id == param::of ||
                                   id == param::show || id == param::horizon;
        Q_EMIT edited(id == param::op ? changeOfOperation(scene, layer, value)
                                      : QStringList{id + u'=' + value} +
                                            (changesValues && (layer.spec.options.has(param::min) ||
                                                               layer.spec.options.has(param::max))
                                                 ? QStringList{assignment(param::min), assignment(param::max)}
                                                 : QStringList()),
                      true);
    });
    Arguments shown = layer.spec.options;
    shown.set(param::name, layer.spec.name);
    m_form->setArguments(shown);
}

} // namespace isogal
