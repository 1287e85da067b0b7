#include "core/document/layerspec.h"

#include "core/base/error.h"
#include "core/base/numberparameter.h"
#include "core/base/text.h"
#include "core/document/params.h"
#include "core/io/seismic/params.h"
#include "core/survey/params.h"

namespace isogal {
namespace {

Parameter switchParameter(const ParamName& id, const QString& label, const QString& help, bool isOn)
{
    return {.id = id, .label = label, .help = help, .type = Parameter::Type::Flag, .initial = isOn ? "on" : "off"};
}

Parameters scaleParameters()
{
    const QString ends = Text::tr("In the layer's unit. If unset, from its values.");
    return {{.id = param::scale,
             .label = Text::tr("Scale", "of colours"),
             .help = Text::tr("Equalised gives each colour the same area. Automatic is diverging for values around 0."),
             .type = Parameter::Type::OneOf,
             .initial = "auto",
             .choices = {{"auto", Text::tr("Automatic")},
                         {"linear", Text::tr("Linear")},
                         {"equalised", Text::tr("Equalised")},
                         {"diverging", Text::tr("Diverging")}}},
            {.id = param::palette,
             .label = Text::tr("Palette"),
             .help = Text::tr("Of a scale that is not diverging. All but the spectrum are even in lightness."),
             .type = Parameter::Type::OneOf,
             .initial = "viridis",
             .choices = {{"viridis", Text::tr("Viridis")},
                         {"magma", Text::tr("Magma")},
                         {"spectrum", Text::tr("Spectrum")},
                         {"grey", Text::tr("Grey")}}},
            numberParameter(param::min, Text::tr("From"), ends, {}, {}, -1e15, 1e15),
            numberParameter(param::max, Text::tr("To"), ends, {}, {}, -1e15, 1e15)};
}

Parameters usualStyleOf(LayerType::Shows shown)
{
    using enum LayerType::Shows;
    Parameters common{switchParameter(param::visible, Text::tr("Visible"), Text::tr("Whether it is drawn."), true),
                      numberParameter(param::opacity, Text::tr("Opacity"),
                                      Text::tr("Less lets the layers beneath show through."), Unit::percent, "100", 0,
                                      100)};
    if (shown == Points)
        return common + scaleParameters();
    if (shown == Features)
        return common + Parameters{{.id = param::colour,
                                    .label = Text::tr("Colour"),
                                    .help = Text::tr("A name such as red, or #RRGGBB."),
                                    .initial = "#c8102e"}};
    if (shown != Field)
        return common;
    return common + scaleParameters() +
           Parameters{switchParameter(param::colours, Text::tr("Colours"),
                                      Text::tr("Fills the field with the scale's colours."), true),
                      switchParameter(param::isolines, Text::tr("Isolines"),
                                      Text::tr("Every fifth is heavier, and closed lows have ticks."), true),
                      numberParameter(param::interval, Text::tr("Interval"),
                                      Text::tr("Of the isolines. If unset, a round value."), {}, {}, 1e-9, 1e9),
                      numberParameter(param::shade, Text::tr("Shading"),
                                      Text::tr("Lights the field as if it were hills."), Unit::percent, "0", 0, 100),
                      numberParameter(param::light, Text::tr("Light from"),
                                      Text::tr("The azimuth of the shading's sun."), Unit::degree, "315", 0, 360)};
}

} // namespace

bool LayerSpec::takesLayers() const
{
    return std::ranges::any_of(layerContentParameters(kind), [](const Parameter& parameter) {
        return std::ranges::count(parameter.reference.families, Reference::Family::Layer) > 0;
    });
}

Arguments LayerSpec::definition() const
{
    Arguments content = options;
    for (const Parameter& parameter : layerStyleParameters(kind))
        content.set(parameter.id, {});
    return content;
}

Parameters layerContentParameters(const LayerType* kind)
{
    return kind->parameters ? kind->parameters() : Parameters();
}

Parameters layerStyleParameters(const LayerType* kind)
{
    Parameters style = usualStyleOf(kind->shows);
    const Arguments own = kind->styleDefaults ? kind->styleDefaults() : Arguments();
    for (Parameter& parameter : style)
        parameter.initial = own.has(parameter.id) ? own.text(parameter.id) : parameter.initial;
    return style;
}

Parameters layerParameters(const LayerType* kind)
{
    return layerContentParameters(kind) + layerStyleParameters(kind);
}

LayerSpec makeLayer(const QString& name, const LayerType* kind, const Arguments& options)
{
    LayerSpec layer{{name, options.checked(layerParameters(kind))}, kind};
    if (layer.options[param::min] >= layer.options[param::max])
        throw UsageError("invalid-option", Text::tr("The scale's min must be below its max."));
    if (kind->check)
        kind->check(layer.options);
    return layer;
}

} // namespace isogal
