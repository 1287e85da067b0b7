#include "widgets/map/layereditor.h"

#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/field/transforms/transform.h"
#include "core/project/tables.h"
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
    for (const CatalogueRow& row : scene.stations())
        heights.include(Point{row.height, 0});
    return heights.isEmpty() ? Extent{0, 0, 0, 0} : heights;
}

/// The layer and all that are made from it, however indirectly.
QStringList offspringOf(const MapScene& scene, const QString& name)
{
    QStringList names{name};
    for (qsizetype k = 0; k < names.size(); ++k) {
        for (const SceneLayer& other : scene.layers) {
            const Arguments& options = other.spec.options;
            if ((options.text("of") == names[k] || options.text("with") == names[k]) &&
                !names.contains(other.spec.name))
                names.append(other.spec.name);
        }
    }
    return names;
}

std::vector<Choice> choicesFor(const QString& id, const MapScene& scene, const LayerSpec& layer)
{
    std::vector<Choice> choices;
    if (id == u"column") {
        for (const Column& column :
             catalogueTable(
                 {.rows = {}, .mapCrs = {}, .zeroStation = {}, .densities = scene.results->catalogue.densities})
                 .columns) {
            if (column.type == Column::Type::Number)
                choices.push_back({column.name, column.title});
        }
        return choices;
    }
    for (const AnomalyMap* map : scene.results->maps())
        choices.push_back({map->name, map->title});
    const QStringList circular = offspringOf(scene, layer.name);
    for (const SceneLayer& other : scene.layers) {
        if (!layer.takesLayers() || !other.spec.isField() || circular.contains(other.spec.name))
            continue;
        const QString title = other.data ? other.data->title : other.spec.name;
        if (other.spec.kind != LayerSpec::Kind::Map)
            choices.push_back({other.spec.name, title});
        else if (other.spec.name == layer.options.text(id) && !scene.results->findMap(other.spec.name))
            choices.push_back({other.spec.name, LayerEditor::tr("%1, as the layer %2").arg(title, other.spec.name)});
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
    QStringList unused{"visible", "opacity", "shade", "points"};
    if (shown.colours.isDiverging)
        unused << "palette";
    if (layer.kind == LayerSpec::Kind::Transform) {
        using enum Transform::Kind;
        const Transform what = Transform::from(layer.options);
        const auto keepIf = [&unused](bool isUsed, const QStringList& ids) { unused += isUsed ? QStringList() : ids; };
        keepIf(what.kind < Trend && what.kind != Smooth, {"height"});
        keepIf(what.isArithmetic(), {"with"});
        keepIf(what.kind == Trend || what.kind == Detrend, {"degree"});
        keepIf(what.kind == Smooth || what.isDownward(), {"alpha"});
        keepIf(what.kind <= Ratio || what.kind == Dz, {"mode"});
        keepIf(what.needsHeight() || what.kind == Dz, {"sd"});
        keepIf(what.kind < Trend, {"trend"});
    }
    if (layer.kind == LayerSpec::Kind::Stations && !layer.options.has("column"))
        unused << "scale"
               << "palette"
               << "min"
               << "max";
    Parameters parameters = layerParameters(layer.kind);
    std::erase_if(parameters, [&unused](const Parameter& parameter) { return unused.contains(parameter.id); });
    for (Parameter& parameter : parameters) {
        if (parameter.id == u"of" || parameter.id == u"column") {
            parameter.type = Parameter::Type::OneOf;
            parameter.choices = choicesFor(parameter.id, scene, layer);
        }
        if (parameter.id == u"horizon") {
            parameter.type = Parameter::Type::OneOf;
            for (const TiedHorizon& horizon : scene.results->seismic.horizons)
                parameter.choices.push_back({horizon.name, horizon.name});
        }
        if (shown.data && QStringList{"interval", "min", "max"}.contains(parameter.id))
            parameter.unit = shown.data->unit;
        // A browsed file would not count as an edit.
        parameter.type = parameter.type == Parameter::Type::InputFile ? Parameter::Type::Words : parameter.type;
        parameter.advanced = (parameter.advanced && parameter.id != u"alpha") ||
                             QStringList{"min", "max", "light"}.contains(parameter.id);
    }
    parameters.push_back({.id = "name",
                          .label = LayerEditor::tr("Name"),
                          .help = LayerEditor::tr("By which commands and other layers call it."),
                          .advanced = true});
    return parameters;
}

/// Another operation needs other options.
QStringList changeOfOperation(const MapScene& scene, const SceneLayer& layer, const QString& op)
{
    QStringList assignments{"height=", "with=", "alpha=", "mode=", "min=", "max=", "interval="};
    for (const QString& assignment : startingOptions(scene, nullptr, LayerSpec::Kind::Transform, op)) {
        const QString id = splitAssignment(assignment).first;
        assignments.append(id != u"op" && layer.spec.options.has(id) && layer.spec.options.number(id) != 0
                               ? id + u'=' + layer.spec.options.text(id)
                               : assignment);
    }
    return assignments;
}

} // namespace

QStringList startingOptions(const MapScene& scene, const SceneLayer* base, LayerSpec::Kind kind, const QString& op)
{
    using enum LayerSpec::Kind;
    QStringList options;
    // A map goes by its own name, since its layer may be given another map.
    if (base && LayerSpec{{}, kind, {}}.takesLayers())
        options.append("of=" + (base->spec.kind == Map ? base->data->source.value_or(QString()) : base->spec.name));
    else if (kind == Sources || kind == Error)
        options.append("of=" + scene.map().name);
    if (kind == Sources && op.isEmpty())
        options.append("level=" + compact(10 * std::ceil(stationHeightsOf(scene).east / 10)));
    else if (kind == Sources)
        options << "quantity=" + op << "name=" + op + (scene.find(op) ? u'-' + whole(scene.layers.size()) : QString());
    if (kind == Contact)
        options << "depth=" + compact(roundStep(std::max(scene.extent.width(), scene.extent.height()) / 8))
                << "contrast=300";
    if ((kind == Horizon || kind == Frequencies) && !scene.results->seismic.horizons.empty())
        options.append("horizon=" + scene.results->seismic.horizons.front().name);
    if (kind == Model && !op.isEmpty())
        options.append("show=" + op);
    for (const SceneLayer& layer : scene.layers) {
        if (kind == Depths && layer.spec.kind == Area && layer.isDrawn())
            options.append("area=" + layer.spec.options.text("points"));
    }
    if (kind != Transform)
        return options;
    const isogal::Transform what{chosen<Transform::Kind>(Transform::parameters().front().choices, op)};
    if (what.needsHeight())
        options.append("height=" + compact(roundStep(std::max(scene.extent.width(), scene.extent.height()) /
                                                     (what.isDownward() ? 50 : 25))));
    if (what.isArithmetic())
        options.append(what.kind <= Transform::Kind::Subtract ? "with=0" : "with=1");
    if (what.kind == Transform::Kind::Tilt)
        options.append("interval=45");
    return options << "op=" + op;
}

LayerEditor::LayerEditor()
    : m_rows(new QFormLayout(this)), m_note(hintLabel()),
      m_height(addSlider("heightSlider", tr("Height"),
                         [this](int position) { return m_heightId + u'=' + compact(heightAt(position)); })),
      m_opacity(addSlider("opacitySlider", tr("Opacity"), [](int position) { return "opacity=" + whole(position); })),
      m_shade(addSlider("shadeSlider", tr("Shading"), [](int position) { return "shade=" + whole(position); })),
      m_histogram(new ScaleHistogram)
{
    m_rows->setContentsMargins({});
    m_rows->setVerticalSpacing(4);
    m_rows->addRow(m_histogram);
    m_rows->addRow(m_note);
    m_note->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_height->setRange(0, heightSteps);
    connect(m_histogram, &ScaleHistogram::rangeDragged, this, [this](double least, double greatest, bool isFinished) {
        Q_EMIT edited({"min=" + significant(least, 7), "max=" + significant(greatest, 7)}, isFinished);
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
    if (layer.spec.kind == LayerSpec::Kind::Sources) {
        std::tie(m_heightId, m_lowest) = std::pair("level", stationHeightsOf(scene).west);
    } else if (layer.spec.kind == LayerSpec::Kind::Transform) {
        const Transform what = Transform::from(options);
        if (what.kind < Transform::Kind::Trend && what.kind != Transform::Kind::Smooth)
            std::tie(m_heightId, m_lowest) = std::pair("height", what.needsHeight() ? size / 2000 : 0);
    }
    m_span = std::max(size / (layer.spec.options.text("op").startsWith(u"down") ? 10 : 4),
                      m_heightId == u"level" ? 2 * stationHeightsOf(scene).width() : 1.0);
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
    show(m_opacity, true, options.number("opacity"));
    show(m_shade, layer.spec.isField(), options.number("shade"));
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
                [this](const QColor& colour) { Q_EMIT edited({"colour=" + colour.name()}, true); });
        dialog->open();
    });
}

void LayerEditor::present(const MapScene& scene, const SceneLayer& layer)
{
    showSliders(scene, layer);
    const bool hasScale = layer.isColoured() && (layer.spec.isField() || layer.spec.options.has("column"));
    m_rows->setRowVisible(m_histogram, hasScale || (layer.spec.isField() && layer.spec.isVisible() &&
                                                    layer.spec.options.flag("colours")));
    m_histogram->present(hasScale ? layer.data->sorted : std::vector<double>(), layer.colours);
    QStringList notes =
        layer.data ? QStringList{layer.data->problem, layer.data->method} + layer.data->warnings : QStringList();
    notes.removeAll(QString());
    m_note->setText(notes.join(u'\n'));
    m_rows->setRowVisible(m_note, !notes.isEmpty());

    const Parameters parameters = formParametersOf(scene, layer);
    QString key = layer.spec.name;
    for (const Parameter& parameter : parameters) {
        key += parameter.id + parameter.unit;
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
        swatch.fill(QColor(layer.spec.options.text("colour")));
        m_swatch->setIcon(swatch);
    }
    m_form->disconnect(this);
    connect(m_form, &ParameterForm::edited, this, [this, scene, layer](const QString& id, const QString& value) {
        const bool changesValues =
            id == u"quantity" || id == u"column" || id == u"of" || id == u"show" || id == u"horizon";
        Q_EMIT edited(id == u"op" ? changeOfOperation(scene, layer, value)
                                  : QStringList{id + u'=' + value} + (changesValues && (layer.spec.options.has("min") ||
                                                                                        layer.spec.options.has("max"))
                                                                          ? QStringList{"min=", "max="}
                                                                          : QStringList()),
                      true);
    });
    Arguments shown = layer.spec.options;
    shown.set("name", layer.spec.name);
    m_form->setArguments(shown);
}

} // namespace isogal
