#include "core/base/params.h"
#include "core/base/text.h"
#include "core/base/unit.h"
#include "core/field/transforms/resampling.h"
#include "core/forward/params.h"
#include "core/geodesy/crs.h"
#include "core/io/files.h"
#include "core/io/gis/gridfile.h"
#include "core/io/records/params.h"
#include "core/products/layers/layers.h"
#include "core/products/layers/params.h"

// The layers that show a file outside the project.

namespace isogal {
namespace {

Parameters fileParameters()
{
    return {{.id = param::file,
             .label = Text::tr("File"),
             .help = Text::tr("It stays outside the project, and is read again when it changes."),
             .type = Parameter::Type::InputFile,
             .required = true},
            {.id = param::crs,
             .label = Text::tr("Its system"),
             .help = Text::tr("For a file that states none, such as EPSG:4326. If unset, the map's."),
             .advanced = true}};
}

/// Makes the product depend on the file and its companions.
QString openLayerFile(Product& data, const Arguments& options, Context& context)
{
    QString path = options[param::file];
    static_cast<void>(context.digestOf(input::fileStamps, path));
    data.title = fileNameOf(path);
    return path;
}

void makeGridFile(Product& data, const Arguments& options, Context& context)
{
    constexpr int mostAcross = 4096;
    const QString path = openLayerFile(data, options, context);
    const QString& mapCrs = mapSystemIn(context);
    Grid grid = readPlacedGrid(path, options[param::crs]);
    if (grid.crs.isEmpty() && !mapCrs.isEmpty()) {
        context.feedback().warn(
            "layer-crs-assumed",
            Origin{path}.says(Text::tr("it states no coordinate system, and is taken to be in the map's.")));
    } else if (!Crs(grid.crs).isSame(Crs(mapCrs))) {
        data.method = Text::tr("Projected from %1").arg(Crs(grid.crs).name());
        grid = reprojected(grid, shapeIn(grid, mapCrs, mostAcross), mapCrs);
    }
    grid.crs = mapCrs;
    data.unit = options.has(param::unit) ? Unit::fromText(options[param::unit]) : readGridUnit(path);
    data.setField(std::make_shared<const Grid>(std::move(grid)));
    checkOverlap(data, surveyExtentIn(context), context.feedback());
}

void makeImageFile(Product& data, const Arguments& options, Context& context)
{
    const QString path = openLayerFile(data, options, context);
    const PlacedImage placed = readImage(path, options[param::crs], mapSystemIn(context), context.feedback());
    std::vector<QImage> images{placed.image};
    while (std::min(images.back().width(), images.back().height()) > 256)
        images.push_back(
            images.back().scaled(images.back().size() / 2, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    data.content = ImagePyramid{images, placed.extent};
    checkOverlap(data, surveyExtentIn(context), context.feedback());
}

void makeVectorFile(Product& data, const Arguments& options, Context& context)
{
    const QString path = openLayerFile(data, options, context);
    data.content = Features{
        readFigures(path, options[param::label], options[param::crs], mapSystemIn(context), context.feedback())};
    checkOverlap(data, surveyExtentIn(context), context.feedback());
}

Parameters gridFileParameters()
{
    return fileParameters() +
           Parameters{{.id = param::unit,
                       .label = Text::tr("Unit"),
                       .help = Text::tr("Of the grid's values. If unset, as its file states, or mGal.")}};
}

Parameters vectorFileParameters()
{
    return fileParameters() + Parameters{{.id = param::label,
                                          .label = Text::tr("Label by"),
                                          .help = Text::tr("A field whose text is written at each point or line.")}};
}

} // namespace

namespace layerType {

const LayerType grid{
    .id = "grid",
    .label = [] { return Text::tr("Grid file"); },
    .shows = LayerType::Shows::Field,
    .work = LayerType::Work::Slow,
    .parameters = gridFileParameters,
    .make = makeGridFile,
    .check = [](Arguments& options) { options.set(param::unit, Unit::fromText(options[param::unit]).symbol()); }};

const LayerType image{.id = "image",
                      .label = [] { return Text::tr("Image file"); },
                      .shows = LayerType::Shows::Image,
                      .work = LayerType::Work::Slow,
                      .parameters = fileParameters,
                      .make = makeImageFile};

const LayerType vector{.id = "vector",
                       .label = [] { return Text::tr("Vector file"); },
                       .shows = LayerType::Shows::Features,
                       .work = LayerType::Work::Slow,
                       .parameters = vectorFileParameters,
                       .make = makeVectorFile};

} // namespace layerType

} // namespace isogal
