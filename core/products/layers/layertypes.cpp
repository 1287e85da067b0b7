#include "core/products/layers/layertypes.h"

#include "core/base/text.h"
#include "core/document/params.h"

namespace isogal {

const LayerTypes& layerTypes()
{
    static const LayerTypes all{
#define ISOGAL_LAYER_TYPE(name) &layerType::name,
#include "core/products/layers/layertypes.inc"
#undef ISOGAL_LAYER_TYPE
    };
    return all;
}

std::vector<Choice> layerKinds()
{
    std::vector<Choice> kinds;
    for (const LayerType* type : layerTypes())
        kinds.push_back({type->id, type->label()});
    return kinds;
}

const LayerType* layerTypeNamed(const QString& id)
{
    const Parameter kind{.id = param::kind, .type = Parameter::Type::OneOf, .choices = layerKinds()};
    return layerTypes()[chosen<std::size_t>(kind.choices, kind.checked(id))];
}

std::vector<LayerSpec> defaultLayers()
{
    static const std::vector<LayerSpec> layers{makeLayer("map", &layerType::map),
                                               makeLayer("graticule", &layerType::graticule, {{param::visible, "off"}}),
                                               makeLayer("stations", &layerType::stations)};
    return layers;
}

Parameter mapSourceParameter()
{
    return {.id = param::of,
            .label = Text::tr("Map"),
            .help = Text::tr("One of the survey's maps, or a column of numbers. If unset, the principal map."),
            .reference = {
                .families = {Reference::Family::DataSet}, .partSeparator = u'.', .isVital = true, .asksFirst = true}};
}

Parameter fieldSourceParameter()
{
    Parameter source = mapSourceParameter();
    source.label = Text::tr("Source", "of a layer");
    source.help = Text::tr("A layer, one of the survey's maps, or a column of numbers. If unset, the principal map.");
    source.reference.families.push_back(Reference::Family::Layer);
    return source;
}

} // namespace isogal
