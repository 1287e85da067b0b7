#include "core/document/reprojection.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/document/params.h"
#include "core/document/references.h"
#include "core/field/sources/params.h"
#include "core/forward/params.h"
#include "core/geodesy/crs.h"

namespace isogal {
namespace {

class Reprojection {
public:
    Reprojection(const Item& item, const QString& mapCrs) : m_name(item.name), m_from(item.crs), m_to(mapCrs) {}

    [[nodiscard]] std::vector<Point> operator()(const std::vector<Point>& points) const
    {
        return converted(points, m_from, m_to);
    }

    /// Longitudes and latitudes, from the datum of one map to that of the other.
    [[nodiscard]] std::vector<Point> degrees(const std::vector<Point>& points) const
    {
        return converted(points, m_from.geographic(), m_to.geographic());
    }

private:
    [[nodiscard]] std::vector<Point> converted(const std::vector<Point>& points, const Crs& from, const Crs& to) const
    {
        std::vector<Point> result = from.convert(points, to);
        if (!std::ranges::all_of(result, &Point::isKnown))
            throw Error(
                "outside-map-system",
                Text::tr("%1 lies outside %2, and cannot be converted to it.").arg(quoted(m_name), m_to.name()));
        return result;
    }

    QString m_name;
    Crs m_from;
    Crs m_to;
};

bool mayHoldVertices(const Parameter& parameter)
{
    return parameter.type == Parameter::Type::Points || parameter.reference.mayBePoints;
}

bool isVertices(const QString& entry)
{
    return entry.contains(u',') && !entry.trimmed().startsWith(u'@');
}

bool hasSlope(const Item& item)
{
    return std::hypot(item.options[param::slopeEast], item.options[param::slopeNorth]) > 0;
}

bool hasGeometry(const Item& item, const ItemKind& kind)
{
    using enum Reference::Family;
    return kind.family == Body || kind.family == Line || kind.family == Well || hasSlope(item) ||
           std::ranges::any_of(kind.parameters, [&item](const Parameter& parameter) {
               return mayHoldVertices(parameter) &&
                      std::ranges::any_of(item.options.text(parameter.id).split(u'|'), isVertices);
           });
}

/// A prism stays along the map's axes, so it keeps its centre and its sides.
void convertBody(BodySpec& body, const Reprojection& convert, Feedback& feedback)
{
    Arguments& options = body.options;
    if (options.has(param::easting)) {
        const Point centre = convert({{options[param::easting], options[param::northing]}}).front();
        options.set(param::easting, compact(centre.x, 2));
        options.set(param::northing, compact(centre.y, 2));
    }
    if (!options.has(param::west))
        return;
    const Extent sides{options[param::west], options[param::east], options[param::south], options[param::north]};
    const bool isInDegrees = body.kind == BodySpec::Kind::Tesseroid;
    const std::vector<Point> before{sides.centre(), {sides.east, sides.north}};
    const std::vector<Point> after = isInDegrees ? convert.degrees(before) : convert(before);
    const Point shift{isInDegrees ? std::remainder(after[0].x - before[0].x, 360) : after[0].x - before[0].x,
                      after[0].y - before[0].y};
    const int decimals = isInDegrees ? 8 : 2;
    options.set(param::west, compact(sides.west + shift.x, decimals));
    options.set(param::east, compact(sides.east + shift.x, decimals));
    options.set(param::south, compact(sides.south + shift.y, decimals));
    options.set(param::north, compact(sides.north + shift.y, decimals));
    if (const double moved = distance(after[1], {sides.east + shift.x, sides.north + shift.y});
        !isInDegrees && moved > 1)
        feedback.warn("prism-turned", Text::tr("The prism %1 keeps its centre and size, but turns with the map's axes, "
                                               "which moves its corners by %2 m.")
                                          .arg(quoted(body.name), significant(moved, 2)));
}

/// The background keeps its rise along the ground.
void turnSlope(ModelSpec& model, const Reprojection& convert, Point near)
{
    const std::vector<Point> at = convert({near, {near.x + 1000, near.y}});
    const Point east{(at[1].x - at[0].x) / 1000, (at[1].y - at[0].y) / 1000};
    const double scale = square(east.x) + square(east.y);
    const Point slope{model.options[param::slopeEast], model.options[param::slopeNorth]};
    model.options.set(param::slopeEast, compact((slope.x * east.x - slope.y * east.y) / scale));
    model.options.set(param::slopeNorth, compact((slope.x * east.y + slope.y * east.x) / scale));
}

void convertVertices(Item& item, const ItemKind& kind, const Reprojection& convert)
{
    for (const Parameter& parameter : kind.parameters) {
        if (!mayHoldVertices(parameter))
            continue;
        QStringList entries = item.options.text(parameter.id).split(u'|');
        for (QString& entry : entries)
            entry = isVertices(entry) ? pointsToText(convert(pointsFromText(entry))) : entry.trimmed();
        item.options.set(parameter.id, entries.join(u" | "));
    }
}

} // namespace

void bringOntoMap(Inputs& inputs, const QString& mapCrs, Point mapAnchor, Feedback& feedback)
{
    QStringList converted;
    forEachItem(inputs, [&](Item& item, const ItemKind& kind) {
        const bool isDataSet = kind.family == Reference::Family::DataSet;
        if (!isDataSet && !hasGeometry(item, kind))
            return item.crs.clear();
        // Their places are in stored files, and are converted as they are read.
        const bool keepsSystem =
            isDataSet || kind.family == Reference::Family::Line || kind.family == Reference::Family::Well;
        if (mapCrs.isEmpty() || item.crs == mapCrs || (keepsSystem && !item.crs.isEmpty()))
            return;
        if (!item.crs.isEmpty() && !Crs(item.crs).isSame(Crs(mapCrs))) {
            const Reprojection convert(item, mapCrs);
            if (kind.family == Reference::Family::Body)
                convertBody(static_cast<BodySpec&>(item), convert, feedback);
            if (&item == &inputs.model && hasSlope(item)) {
                const std::vector<Point> origin = pointsFromText(item.options[param::origin]);
                turnSlope(inputs.model, convert,
                          origin.empty() ? Crs(mapCrs).convert(std::array{mapAnchor}, Crs(item.crs)).front()
                                         : origin.front());
            }
            convertVertices(item, kind, convert);
            converted.append(item.name);
        }
        item.crs = mapCrs;
    });
    if (!converted.isEmpty())
        feedback.informOf("geometry-converted",
                          Text::tr("Converted to the map's new system, %1").arg(Crs(mapCrs).name()), converted);
}

void relabelSystem(Inputs& inputs, const QString& wrong, const QString& right)
{
    forEachItem(inputs, [&](Item& item, const ItemKind& /*kind*/) {
        item.crs = !wrong.isEmpty() && item.crs == wrong ? right : item.crs;
    });
}

} // namespace isogal
