#include "core/render/mapscene.h"

#include "core/geodesy/crs.h"

namespace isogal {

MapScene::MapScene(std::shared_ptr<const Results> source, const AnomalyMap& shown)
    : results(std::move(source)), extent(shown.extent), crsName(Crs(results->catalogue.mapCrs).name()), m_map(&shown)
{
    for (const CatalogueRow& station : stations()) {
        if (!extent.contains(station.projected))
            continue;
        colours = {std::fmin(colours.least, map().valueOf(station)),
                   std::fmax(colours.greatest, map().valueOf(station))};
    }
    if (const Grid* nodes = grid()) {
        const auto [least, greatest] = nodes->range();
        colours = {std::fmin(colours.least, least), std::fmax(colours.greatest, greatest)};
        extent.include(
            std::array{nodes->shape.origin, nodes->shape.node(nodes->shape.columns - 1, nodes->shape.rows - 1)});
    }
    constexpr double narrowestRange = 0.002; // mGal; a level field still needs a colour bar
    if (colours.greatest - colours.least < narrowestRange)
        colours = {colours.least - narrowestRange / 2, colours.greatest + narrowestRange / 2};
    // Spherical minus flat commonly has one sign throughout, and on a scale centred on zero would be all one colour.
    if (const double reach = std::max(-colours.least, colours.greatest);
        shown.isDifference && (shown.isAnomaly || colours.least * colours.greatest < 0))
        colours = {-reach, reach, true};
    if (!extent.isEmpty()) {
        const double size = std::max(extent.width(), extent.height());
        extent = extent.grown(size > 0 ? 0.025 * size : 50);
    }
}

MapFrame MapFrame::fitting(const Extent& extent, const QRectF& area)
{
    return {area, extent.centre(), std::max(extent.width() / area.width(), extent.height() / area.height())};
}

} // namespace isogal
