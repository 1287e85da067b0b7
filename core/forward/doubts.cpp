#include "core/forward/doubts.h"

#include "core/base/text.h"
#include "core/forward/outline.h"

namespace isogal {
namespace {

QStringList doubtsAboutGrids(const Body& body)
{
    const Stratum cells = body.stratum();
    const Arguments options = body.spec().options;
    const std::vector<double>& first =
        body.kind() == BodySpec::Kind::Contact || options.has("top-file") || options.has("top-horizon") ? cells.tops
        : options.has("bottom-file") || options.has("bottom-horizon")                                   ? cells.bottoms
                                                                      : cells.densities;
    std::size_t lost = 0;
    double densest = 0;
    for (std::size_t k = 0; k < first.size(); ++k) {
        lost += isKnown(first[k]) && !isKnown(cells.tops[k] + cells.bottoms[k] + cells.densities[k]) ? 1 : 0;
        densest = std::fmax(densest, std::abs(cells.densities[k]));
    }
    QStringList doubts;
    if (lost > 0)
        doubts << Text::tr("%1 of its %2 cells have no mass, because another of its grids is blank there or ends.")
                      .arg(whole(lost), whole(std::ranges::count_if(first, isKnown)));
    if (options.has("density-file") && looksLikeGramsPerCc(densest))
        doubts << Text::tr("its density map reaches only %1. It is read in kg/m³, not g/cm³.").arg(compact(densest, 3));
    const auto [lowest, highest] = Grid{cells.shape, cells.tops}.range();
    if (const double level = body.number("level");
        std::max(lowest - level, level - highest) > std::max(highest - lowest, 0.2 * std::abs(level)))
        doubts << Text::tr("its level of %1 m lies far from its surface, at heights of %2 to %3 m. Check the signs.")
                      .arg(compact(level, 1), fixed(lowest, 0), fixed(highest, 0));
    return doubts;
}

} // namespace

QStringList doubtsAbout(const Body& body, const Extent& ground)
{
    QStringList doubts = body.kind() >= BodySpec::Kind::Layer ? doubtsAboutGrids(body) : QStringList();
    Extent own;
    if (body.kind() != BodySpec::Kind::Polygon && !ground.isEmpty()) {
        for (const Outline& outline : outlinesOnMap(body, ground))
            own.include(outline);
    }
    if (const double away = own.isEmpty() ? 0 : distance(own.nearestTo(ground.centre()), ground.centre());
        !own.isEmpty() && away > 5 * std::max({ground.width(), ground.height(), 1000.0}))
        doubts << Text::tr("it lies %1 km from the map. Check its coordinates.").arg(significant(away / 1000, 2));
    for (QString& doubt : doubts)
        doubt = Text::tr("The body %1: %2").arg(excerpt(body.name()), doubt);
    return doubts;
}

} // namespace isogal
