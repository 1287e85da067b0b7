#include "core/project/layerspec.h"

#include "core/base/error.h"
#include "core/base/numberparameter.h"
#include "core/base/text.h"
#include "core/base/unitnames.h"
#include "core/field/depth/estimates.h"
#include "core/field/rose.h"
#include "core/field/sources/onrelief.h"
#include "core/field/sources/onsphere.h"
#include "core/field/transforms/transform.h"
#include "core/forward/bodyspec.h"
#include "core/forward/contact.h"

namespace isogal {
namespace {

Parameter switchParameter(const QString& id, const QString& label, const QString& help, bool isOn)
{
    return {.id = id, .label = label, .help = help, .type = Parameter::Type::Flag, .initial = isOn ? "on" : "off"};
}

Parameters scaleParameters(const QString& palette = "viridis")
{
    const QString ends = Text::tr("In the layer's unit. If unset, from its values.");
    return {{.id = "scale",
             .label = Text::tr("Scale", "of colours"),
             .help = Text::tr("Equalised gives each colour the same area. Automatic is diverging for values around 0."),
             .type = Parameter::Type::OneOf,
             .initial = "auto",
             .choices = {{"auto", Text::tr("Automatic")},
                         {"linear", Text::tr("Linear")},
                         {"equalised", Text::tr("Equalised")},
                         {"diverging", Text::tr("Diverging")}}},
            {.id = "palette",
             .label = Text::tr("Palette"),
             .help = Text::tr("Of a scale that is not diverging. All but the spectrum are even in lightness."),
             .type = Parameter::Type::OneOf,
             .initial = palette,
             .choices = {{"viridis", Text::tr("Viridis")},
                         {"magma", Text::tr("Magma")},
                         {"spectrum", Text::tr("Spectrum")},
                         {"grey", Text::tr("Grey")}}},
            numberParameter("min", Text::tr("From"), ends, {}, {}, -1e15, 1e15),
            numberParameter("max", Text::tr("To"), ends, {}, {}, -1e15, 1e15)};
}

Parameters fileParameters()
{
    return {{.id = "file",
             .label = Text::tr("File"),
             .help = Text::tr("It stays outside the project, and is read again when it changes."),
             .type = Parameter::Type::InputFile,
             .required = true},
            {.id = "crs",
             .label = Text::tr("Its system"),
             .help = Text::tr("For a file that states none, such as EPSG:4326. If unset, the map's."),
             .advanced = true}};
}

Parameters modelLayerParameters()
{
    return {{.id = "show",
             .label = Text::tr("Show"),
             .help = Text::tr("The remainder is the observed field less the bodies and the background."),
             .type = Parameter::Type::OneOf,
             .initial = "effect",
             .choices = {{"effect", Text::tr("Effect")},
                         {"remainder", Text::tr("Remainder")},
                         {"sphericity", Text::tr("Spherical minus flat")}}},
            {.id = "bodies",
             .label = Text::tr("Bodies"),
             .help = Text::tr("Their names, parted by commas. If unset, all.")},
            sensedParameter(),
            numberParameter("level", Text::tr("Level"),
                            Text::tr("The height of a plane to compute on. If unset, the stations' own."),
                            Text::tr("m"), {}, -1e6, 1e7)};
}

Parameters seismicLayerParameters(LayerSpec::Kind kind)
{
    const Parameters horizon{
        {.id = "horizon", .label = Text::tr("Horizon"), .help = Text::tr("Its name."), .required = true}};
    if (kind == LayerSpec::Kind::Lines)
        return {{.id = "horizon",
                 .label = Text::tr("Mis-ties of"),
                 .help = Text::tr("A horizon whose mis-ties are written at the crossings, in place of the wells.")},
                {.id = "line",
                 .label = Text::tr("Only the line"),
                 .help = Text::tr("Its name. If unset, all lines and wells."),
                 .advanced = true}};
    if (kind == LayerSpec::Kind::Frequencies)
        return horizon +
               Parameters{numberParameter("window", Text::tr("Window"), Text::tr("About the horizon, in full."),
                                          Text::tr("ms"), "40", 1, 2000),
                          {.id = "bands",
                           .label = Text::tr("Bands"),
                           .help = Text::tr("Four edges in Hz, or the two outer ones."),
                           .initial = "5 80"}};
    return horizon + Parameters{{.id = "show",
                                 .label = Text::tr("Show"),
                                 .help = Text::tr("Depths count from the seismic datum, and heights from sea level."),
                                 .type = Parameter::Type::OneOf,
                                 .initial = "time",
                                 .choices = {{"time", Text::tr("Time")},
                                             {"depth", Text::tr("Depth")},
                                             {"height", Text::tr("Height")},
                                             {"velocity", Text::tr("Average velocity")},
                                             {"amplitude", Text::tr("Amplitude")}}},
                                switchParameter("triangles", Text::tr("Triangles"),
                                                Text::tr("Draws those between the picks."), false)};
}

} // namespace

QString LayerSpec::kindId() const
{
    return layerKinds()[static_cast<int>(kind)].id;
}

std::vector<Choice> layerKinds()
{
    return {{"map", Text::tr("Map of the survey")},
            {"transform", Text::tr("Transform")},
            {"sources", Text::tr("Equivalent sources")},
            {"error", Text::tr("Kriging's error")},
            {"model", Text::tr("Field of the model")},
            {"contact", Text::tr("Contact by inversion")},
            {"horizon", Text::tr("Seismic horizon")},
            {"relief", Text::tr("Relief")},
            {"grid", Text::tr("Grid file")},
            {"rgb", Text::tr("Frequencies at a horizon")},
            {"image", Text::tr("Image file")},
            {"vector", Text::tr("Vector file")},
            {"stations", Text::tr("Stations")},
            {"roses", Text::tr("Mosaic of roses")},
            {"bodies", Text::tr("Bodies")},
            {"depths", Text::tr("Depths of sources")},
            {"lines", Text::tr("Seismic lines and wells")},
            {"graticule", Text::tr("Graticule")},
            {"profile", Text::tr("Profile")},
            {"area", Text::tr("Area")}};
}

Parameters roseParameters()
{
    return {numberParameter("bin", Text::tr("Bin", "of a rose"), Text::tr("It must divide 180."), "°", "10", 0.5, 90),
            {.id = "from",
             .label = Text::tr("Strike from"),
             .help = Text::tr("Each cell weighted by its gradient, or each piece of isoline by its length."),
             .type = Parameter::Type::OneOf,
             .initial = "gradient",
             .choices = {{"gradient", Text::tr("Gradient")}, {"isolines", Text::tr("Isolines")}}},
            numberParameter("tile", Text::tr("Tile"), Text::tr("The side of the squares of a mosaic of roses."),
                            Text::tr("m"), {}, 0.001, 1e8)};
}

Parameters layerContentParameters(LayerSpec::Kind kind)
{
    using enum LayerSpec::Kind;
    const Parameters ofMap{{.id = "of",
                            .label = Text::tr("Map"),
                            .help = Text::tr("One of the survey's maps. If unset, the principal one.")}};
    const Parameters ofField{{.id = "of",
                              .label = Text::tr("Source", "of a layer"),
                              .help = Text::tr("A layer, or one of the survey's maps. If unset, the principal map.")}};
    switch (kind) {
    case Map:
    case Error:
        return ofMap;
    case Transform:
        return ofField + Transform::parameters();
    case Sources:
        return ofMap + Parameters{sourceQuantityParameter(), levelParameter()} + sourceParameters() +
               Parameters{originParameter()};
    case Model:
        return modelLayerParameters();
    case Contact:
        return ofField + ContactOptions::parameters();
    case Horizon:
    case Frequencies:
    case Lines:
        return seismicLayerParameters(kind);
    case Depths:
        return ofField + depthParameters() +
               Parameters{
                   {.id = "area",
                    .label = Text::tr("Area"),
                    .help = Text::tr(
                        "Corners as EASTING,NORTHING; the rectangle around them is used. If unset, the whole field.")}};
    case Grid:
        return fileParameters() +
               Parameters{{.id = "unit",
                           .label = Text::tr("Unit"),
                           .help = Text::tr("Of the grid's values. If unset, as its file states, or mGal.")}};
    case Image:
        return fileParameters();
    case Vector:
        return fileParameters() +
               Parameters{{.id = "label",
                           .label = Text::tr("Label by"),
                           .help = Text::tr("A field whose text is written at each point or line.")}};
    case Stations:
        return {{.id = "column",
                 .label = Text::tr("Colour by"),
                 .help = Text::tr("A column of the catalogue. If unset, the stations are plain dots.")}};
    case Roses:
        return ofField + roseParameters();
    case Profile:
    case Area:
        return {{.id = "points",
                 .label = Text::tr("Points"),
                 .help = Text::tr("EASTING,NORTHING of each corner, parted by spaces."),
                 .required = true}};
    case Relief:
    case Bodies:
    case Graticule:
        break;
    }
    return {};
}

Parameters layerStyleParameters(LayerSpec::Kind kind)
{
    using enum LayerSpec::Kind;
    Parameters common{switchParameter("visible", Text::tr("Visible"), Text::tr("Whether it is drawn."), true),
                      numberParameter("opacity", Text::tr("Opacity"),
                                      Text::tr("Less lets the layers beneath show through."), "%", "100", 0, 100)};
    if (kind == Stations)
        return common + scaleParameters();
    if (kind == Vector || kind == Bodies || kind == Depths || kind == Lines)
        return common + Parameters{{.id = "colour",
                                    .label = Text::tr("Colour"),
                                    .help = Text::tr("A name such as red, or #RRGGBB."),
                                    .initial = kind == Depths  ? "#822896"
                                               : kind == Lines ? "#e8590c"
                                                               : "#c8102e"}};
    if (kind > Grid)
        return common;
    // A horizon covers a part of the gravity map, and must not look like more of it.
    return common + scaleParameters(kind == Horizon ? "magma" : "viridis") +
           Parameters{switchParameter("colours", Text::tr("Colours"),
                                      Text::tr("Fills the field with the scale's colours."), kind != Relief),
                      switchParameter("isolines", Text::tr("Isolines"),
                                      Text::tr("Every fifth is heavier, and closed lows have ticks."), kind != Relief),
                      numberParameter("interval", Text::tr("Interval"),
                                      Text::tr("Of the isolines. If unset, a round value."), {}, {}, 1e-9, 1e9),
                      numberParameter("shade", Text::tr("Shading"), Text::tr("Lights the field as if it were hills."),
                                      "%", kind == Relief ? "35" : "0", 0, 100),
                      numberParameter("light", Text::tr("Light from"), Text::tr("The azimuth of the shading's sun."),
                                      "°", "315", 0, 360)};
}

Parameters layerParameters(LayerSpec::Kind kind)
{
    return layerContentParameters(kind) + layerStyleParameters(kind);
}

LayerSpec makeLayer(const QString& name, LayerSpec::Kind kind, const Arguments& options)
{
    using enum LayerSpec::Kind;
    LayerSpec layer{name, kind, options.checked(layerParameters(kind))};
    if (layer.options.number("min") >= layer.options.number("max"))
        throw UsageError(Text::tr("The scale's min must be below its max."));
    if (kind == Grid)
        layer.options.set("unit", unitForFiles(layer.options.text("unit")));
    if (kind == Transform)
        static_cast<void>(Transform::from(layer.options));
    if (kind == Sources)
        static_cast<void>(originIn(layer.options));
    if (kind == Contact)
        static_cast<void>(ContactOptions::from(layer.options));
    if (layer.options.text("show") == u"remainder" &&
        (layer.options.has("level") || layer.options.text("quantity") != u"gravity"))
        throw UsageError(
            Text::tr("A remainder is of gravity where it was observed, and so takes no level or quantity."));
    static_cast<void>(pointsFromText(layer.options.text("area")));
    if (kind == Roses)
        static_cast<void>(Rose(layer.options.number("bin")));
    if (kind >= Profile && pointsFromText(layer.options.text("points")).size() < (kind == Area ? 3U : 2U))
        throw UsageError(Text::tr("A profile needs two or more points, and an area three."));
    return layer;
}

std::vector<LayerSpec> defaultLayers()
{
    using enum LayerSpec::Kind;
    static const std::vector<LayerSpec> layers{makeLayer("map", Map),
                                               makeLayer("graticule", Graticule, {{"visible", "off"}}),
                                               makeLayer("stations", Stations)};
    return layers;
}

const LayerSpec* findLayer(const std::vector<LayerSpec>& layers, const QString& name)
{
    const auto found = std::ranges::find(layers, name, &LayerSpec::name);
    return found == layers.end() ? nullptr : &*found;
}

} // namespace isogal
