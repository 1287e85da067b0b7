#include "core/products/layers/product.h"

#include "core/base/error.h"
#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/base/unit.h"

namespace isogal {

void Product::setField(std::shared_ptr<const Grid> grid)
{
    FieldGrid& own = edit<FieldGrid>();
    own.pyramid = std::make_shared<const GridPyramid>(std::move(grid));
    extent = own.pyramid->grid().shape.nodeExtent();
    sorted = own.pyramid->sorted();
    if (sorted.empty())
        throw Error("grid-blank", Text::tr("Every node of the grid is blank."));
    // By the bulk of the values, or one spike would leave the rest without lines.
    const double spread = 1.15 * (sorted[sorted.size() * 99 / 100] - sorted[sorted.size() / 100]);
    own.interval = roundStep(std::max({spread / 14, (sorted.back() - sorted.front()) / 500, 1e-6}));
}

QString derivedTitle(const QString& what, const QString& source)
{
    const qsizetype inner = source.endsWith(u')') ? source.indexOf(u" (") : -1;
    return what + " (" + (inner < 0 ? source : source.chopped(1).replace(inner, 2, "; ")) + u')';
}

void checkOverlap(Product& data, const Extent& survey, Feedback& feedback)
{
    Extent own = data.pyramid() ? data.extent : data.as<ImagePyramid>().extent;
    for (const Feature& figure : data.features().figures)
        own.include(figure.points);
    if (survey.isEmpty() || own.isEmpty() ||
        survey.grown(std::max(survey.width(), survey.height()) / 2).contains(own.nearestTo(survey.centre())))
        return;
    feedback.warn(
        "layer-far-from-survey",
        Text::tr("%1 lies %2 km from the survey, and does not show on its map. Check its coordinate system.")
            .arg(data.title, significant(distance(own.nearestTo(survey.centre()), survey.centre()) / 1000, 2)));
    data.extent = {};
}

void requireGravity(const Unit& unit, const QString& title)
{
    if (unit.symbol().compare(u"mGal", Qt::CaseInsensitive) != 0)
        throw Error("wrong-unit", Text::tr("This needs gravity in mGal, and %1 is in %2.")
                                      .arg(title, unit.isEmpty() ? Text::tr("no unit") : unit.shown()));
}

void requireSpread(bool isOfOneLine, const QString& title)
{
    if (isOfOneLine)
        throw Error("points-collinear",
                    Text::tr("%1 rests on one line of stations, and this method needs a field over an area. Use the "
                             "section along that line: the Model view, or the command section.")
                        .arg(title));
}

std::vector<Point> filledNodesOf(const Grid& grid)
{
    std::vector<Point> nodes;
    for (int row = 0; row < grid.shape.rows; ++row) {
        for (int column = 0; column < grid.shape.columns; ++column)
            nodes.push_back(isKnown(grid.at(column, row)) ? grid.shape.node(column, row) : Point());
    }
    return nodes;
}

} // namespace isogal
