#include "core/forward/doubts.h"

#include "core/base/text.h"
#include "core/field/sources/params.h"
#include "core/forward/outline.h"
#include "core/forward/params.h"

namespace isogal {
namespace {

Notices doubtsAboutGrids(const Body& body)
{
    const Stratum cells = body.stratum();
    const Arguments options = body.spec().options;
    const std::vector<double>& first =
        body.kind() == BodySpec::Kind::Contact || options.has(param::topFile) || options.has(param::topHorizon)
            ? cells.tops
        : options.has(param::bottomFile) || options.has(param::bottomHorizon) ? cells.bottoms
                                                                              : cells.densities;
    std::size_t lost = 0;
    double densest = 0;
    for (std::size_t k = 0; k < first.size(); ++k) {
        lost += isKnown(first[k]) && !isKnown(cells.tops[k] + cells.bottoms[k] + cells.densities[k]) ? 1 : 0;
        densest = std::fmax(densest, std::abs(cells.densities[k]));
    }
    Notices doubts;
    if (lost > 0)
        doubts << Notice{
            "body-cells-without-mass", Notice::Level::Warning,
            Text::tr("%1 of its %2 cells have no mass, because another of its grids is blank there or ends.")
                .arg(formatInteger(lost), formatInteger(std::ranges::count_if(first, isKnown)))};
    if (options.has(param::densityFile) && looksLikeGramsPerCc(densest))
        doubts << Notice{
            "density-map-unit-suspect", Notice::Level::Warning,
            Text::tr("its density map reaches only %1. It is read in kg/m³, not g/cm³.").arg(compact(densest, 3))};
    const auto [lowest, highest] = Grid{cells.shape, cells.tops}.range();
    if (const double level = body.number(param::level);
        std::max(lowest - level, level - highest) > std::max(highest - lowest, 0.2 * std::abs(level)))
        doubts << Notice{
            "contact-level-far", Notice::Level::Warning,
            Text::tr("its level of %1 m lies far from its surface, at heights of %2 to %3 m. Check the signs.")
                .arg(compact(level, 1), fixed(lowest, 0), fixed(highest, 0))};
    return doubts;
}

} // namespace

Notices doubtsAbout(const Body& body, const Extent& ground)
{
    Notices doubts = body.kind() >= BodySpec::Kind::Layer ? doubtsAboutGrids(body) : Notices();
    Extent own;
    if (body.kind() != BodySpec::Kind::Polygon && !ground.isEmpty()) {
        for (const Outline& outline : outlinesOnMap(body, ground))
            own.include(outline);
    }
    if (const double away = own.isEmpty() ? 0 : distance(own.nearestTo(ground.centre()), ground.centre());
        !own.isEmpty() && away > 5 * std::max({ground.width(), ground.height(), 1000.0}))
        doubts << Notice{
            "body-far-from-map", Notice::Level::Warning,
            Text::tr("it lies %1 km from the map. Check its coordinates.").arg(significant(away / 1000, 2))};
    for (Notice& doubt : doubts)
        doubt.text = Text::tr("The body %1: %2").arg(quoted(body.name()), doubt.text);
    return doubts;
}

} // namespace isogal
