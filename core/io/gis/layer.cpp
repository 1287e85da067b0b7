#include "core/io/gis/layer.h"

#include "core/base/text.h"

namespace isogal {

Layer isolineLayer(const std::vector<Isoline>& isolines, const QString& crs)
{
    Layer layer{"isolines",
                TableBuilder(isolines).number("level", Text::tr("Level"), 0, &Isoline::level, 12).take(),
                Layer::Shape::Lines,
                {},
                crs};
    for (const Isoline& line : isolines)
        layer.geometry.push_back(line.points);
    return layer;
}

Layer pointLayer(const QString& name, Table table, const QString& crs)
{
    Layer layer{name, std::move(table), Layer::Shape::Points, {}, crs};
    const Column& eastings = layer.table["easting"];
    const Column& northings = layer.table["northing"];
    layer.geometry.reserve(layer.table.rowCount());
    for (std::size_t row = 0; row < layer.table.rowCount(); ++row) {
        const Point point{eastings.numbers[row], northings.numbers[row]};
        layer.geometry.push_back(point.isKnown() ? std::vector{point} : std::vector<Point>());
    }
    return layer;
}

} // namespace isogal
