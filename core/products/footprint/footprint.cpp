#include "core/base/polyline.h"
#include "core/base/text.h"
#include "core/document/params.h"
#include "core/products/layers/layers.h"
#include "core/products/layers/layertypes.h"

namespace isogal {
namespace {

/// The convex hull of the stations that have a value on a map.
void makeFootprint(Product& product, const Arguments& options, Context& context)
{
    const MapStations& stations = context.get(rule::mapStations, nameOfMap(context, options[param::of]));
    Feature outline{convexHullOf(stations.data.points)};
    if (outline.points.size() < 4) // the first vertex comes twice
        throw Error("too-few-points", Text::tr("A footprint needs three stations that are not on one line."));
    outline.extent.include(outline.points);
    product.title = derivedTitle(layerType::footprint.label(), stations.title);
    product.content = Features{{outline}};
}

} // namespace

const LayerType layerType::footprint{.id = "footprint",
                                     .label = [] { return Text::tr("Footprint"); },
                                     .shows = LayerType::Shows::Features,
                                     .work = LayerType::Work::Cheap,
                                     .parameters = [] { return Parameters{mapSourceParameter()}; },
                                     .make = makeFootprint};

} // namespace isogal
