#include "core/forward/outline.h"

#include "core/base/text.h"
#include "core/field/params.h"
#include "core/field/transforms/params.h"
#include "core/forward/params.h"
#include "core/geodesy/crs.h"
#include "core/geodesy/sphere.h"
#include "core/terrain/params.h"

namespace isogal {
namespace {

using Leg = SectionLine::Leg;

Outline boxOutline(double from, double to, double bottom, double top)
{
    return {{from, top}, {to, top}, {to, bottom}, {from, bottom}};
}

Outline circleOutline(Point centre, double radius)
{
    Outline ring;
    for (int degrees = 0; degrees <= 360; degrees += 5)
        ring.push_back({centre.x + radius * std::cos(degrees * radiansPerDegree),
                        centre.y + radius * std::sin(degrees * radiansPerDegree)});
    return ring;
}

/// Half the chord that a leg cuts from a circle; missing if it passes by.
double halfChord(const Leg& leg, Point centre, double radius)
{
    return std::sqrt(square(radius) - square(distance(centre, leg.at(leg.distanceOf(centre)))));
}

/// Where a leg enters or leaves a rectangle, and by which side.
struct SideCrossing {
    double distance;
    const char* side;
};

std::optional<std::array<SideCrossing, 2>> crossingsOf(const Leg& leg, const Extent& plan)
{
    std::array<SideCrossing, 2> ends{{{-HUGE_VAL, ""}, {HUGE_VAL, ""}}};
    const auto narrow = [&](double start, double rate, SideCrossing low, SideCrossing high) {
        low.distance = leg.from + (low.distance - start) / (rate == 0 ? 1e-30 : rate);
        high.distance = leg.from + (high.distance - start) / (rate == 0 ? 1e-30 : rate);
        ends[0] = std::ranges::max(ends[0], rate < 0 ? high : low, {}, &SideCrossing::distance);
        ends[1] = std::ranges::min(ends[1], rate < 0 ? low : high, {}, &SideCrossing::distance);
    };
    narrow(leg.start.x, leg.direction.x, {plan.west, "west"}, {plan.east, "east"});
    narrow(leg.start.y, leg.direction.y, {plan.south, "south"}, {plan.north, "north"});
    return ends[0].distance < ends[1].distance ? std::optional(ends) : std::nullopt;
}

/// A polygon's corners as a leg sees them. One along the strike sees them very far apart.
Outline cornersAlong(const Leg& leg, const SectionPolygon& polygon)
{
    const double rate = leg.direction.x * polygon.direction.x + leg.direction.y * polygon.direction.y;
    Outline corners = polygon.corners;
    for (Point& corner : corners)
        corner.x = leg.from + (corner.x - polygon.distanceOf(leg.start)) / (std::abs(rate) < 1e-6 ? 1e-6 : rate);
    return corners;
}

std::vector<Outline> outlinesAlong(const Body& body, const Leg& leg)
{
    if (body.kind() == BodySpec::Kind::Polygon)
        return {cornersAlong(leg, body.polygon())};
    if (body.kind() == BodySpec::Kind::Prism) {
        const Prism prism = body.prism();
        const auto ends = crossingsOf(leg, prism.plan);
        return ends
                   ? std::vector<Outline>{boxOutline((*ends)[0].distance, (*ends)[1].distance, prism.bottom, prism.top)}
                   : std::vector<Outline>();
    }
    const Point centre{body.number(param::easting), body.number(param::northing)};
    const double middle = leg.distanceOf(centre);
    const double outer = halfChord(leg, centre, body.number(param::radius));
    const double inner = halfChord(leg, centre, body.number(param::innerRadius));
    const auto box = [&](double from, double to) {
        return boxOutline(middle + from, middle + to, body.number(param::bottom), body.number(param::top));
    };
    if (!(outer > 0))
        return {};
    if (body.kind() == BodySpec::Kind::Sphere)
        return {circleOutline({middle, body.number(param::height)}, outer)};
    return inner > 0 ? std::vector<Outline>{box(-outer, -inner), box(inner, outer)}
                     : std::vector<Outline>{box(-outer, outer)};
}

/// The part of a figure on one side of a distance.
Outline clippedAt(const Outline& figure, double limit, double side)
{
    Outline part;
    for (std::size_t k = 0; k < figure.size(); ++k) {
        const Point from = figure[k];
        const Point to = figure[(k + 1) % figure.size()];
        const bool isKept = side * (from.x - limit) >= 0;
        if (isKept)
            part.push_back(from);
        if (isKept != (side * (to.x - limit) >= 0))
            part.push_back(between(from, to, (limit - from.x) / (to.x - from.x)));
    }
    return part;
}

/// For the kinds that are known column by column.
std::vector<Outline> sampledOutlines(const Body& body, const SectionLine& line)
{
    constexpr int count = 1000;
    std::vector<Point> places;
    for (int k = 0; k <= count; ++k)
        places.push_back(line.at(line.length() * k / count));
    std::vector<Point> levels(places.size()); // bottom and top
    if (body.kind() == BodySpec::Kind::Tesseroid) {
        const Tesseroid own = body.tesseroid();
        const Crs map(body.crs());
        std::ranges::transform(map.convert(places, map.geographic()), levels.begin(), [&own](Point at) {
            return own.degrees.contains({longitudeNear(at.x, own.degrees.centre().x), at.y})
                       ? Point{own.bottom, own.top}
                       : Point();
        });
    } else {
        Stratum own = body.stratum();
        const Grid bottoms{own.shape, std::move(own.bottoms)};
        const Grid tops{own.shape, std::move(own.tops)};
        std::ranges::transform(places, levels.begin(), [&](Point at) {
            return Point{bottoms.sample(at), tops.sample(at)};
        });
    }
    std::vector<Outline> figures;
    for (int first = 0, end = 0; first <= count; first = end + 1) {
        Outline figure;
        for (end = first; end <= count && levels[end].isKnown(); ++end)
            figure.push_back({line.length() * end / count, levels[end].y});
        for (int k = end - 1; k >= first; --k)
            figure.push_back({line.length() * k / count, levels[k].x});
        if (!figure.empty())
            figures.push_back(std::move(figure));
    }
    return figures;
}

void addHandlesAlong(const Body& body, const Leg& leg, std::vector<BodyHandle>& handles)
{
    const auto addCorners = [&](double distance, const std::function<void(Body&, Point)>& moveSide) {
        for (const ParamName& level : ParamNames{param::top, param::bottom})
            handles.push_back({{distance, body.number(level)}, [=](Body& moved, Point place) {
                                   moved.setNumber(level, place.y);
                                   moveSide(moved, leg.at(place.x));
                               }});
    };
    const Point centre{body.number(param::easting), body.number(param::northing)};
    if (body.kind() == BodySpec::Kind::Polygon) {
        const Outline corners = cornersAlong(leg, body.polygon());
        for (std::size_t k = 0; k < corners.size(); ++k)
            handles.push_back({corners[k], [leg, k](Body& moved, Point place) {
                                   moved.setNumber(u'x' + formatInteger(k + 1),
                                                   moved.polygon().distanceOf(leg.at(place.x)));
                                   moved.setNumber(u'z' + formatInteger(k + 1), place.y);
                               }});
    } else if (body.kind() == BodySpec::Kind::Prism) {
        const auto ends = crossingsOf(leg, body.prism().plan);
        for (std::size_t k = 0; ends && k < ends->size(); ++k)
            addCorners((*ends)[k].distance, [side = QString((*ends)[k].side)](Body& moved, Point at) {
                moved.setNumber(side, side == u"west" || side == u"east" ? at.x : at.y);
            });
    } else if (body.kind() == BodySpec::Kind::Cylinder) {
        for (const ParamName& id : ParamNames{param::radius, param::innerRadius}) {
            const double half = halfChord(leg, centre, body.number(id));
            for (int side = -1; side <= 1 && half > 0; side += 2)
                addCorners(leg.distanceOf(centre) + side * half,
                           [=](Body& moved, Point at) { moved.setNumber(id, distance(at, centre)); });
        }
    } else if (const double half = halfChord(leg, centre, body.number(param::radius)); half > 0) {
        for (const Point way : {Point{1, 0}, Point{-1, 0}, Point{0, 1}, Point{0, -1}})
            handles.push_back({{leg.distanceOf(centre) + half * way.x, body.number(param::height) + half * way.y},
                               [=](Body& moved, Point place) {
                                   moved.setNumber(param::radius, std::hypot(distance(leg.at(place.x), centre),
                                                                             place.y - moved.number(param::height)));
                               }});
    }
}

} // namespace

std::vector<Outline> outlinesIn(const Body& body, const SectionLine& line)
{
    if (body.kind() >= BodySpec::Kind::Tesseroid)
        return sampledOutlines(body, line);
    std::vector<Outline> figures;
    for (const Leg& leg : line.legs) {
        const double beyond = 20 * line.length();
        for (const Outline& whole : outlinesAlong(body, leg)) {
            figures.push_back(clippedAt(clippedAt(whole, leg.from - (&leg == &line.legs.front() ? beyond : 0), 1),
                                        leg.to + (&leg == &line.legs.back() ? beyond : 0), -1));
        }
    }
    std::erase_if(figures, [](const Outline& figure) { return figure.size() < 3; });
    return figures;
}

std::vector<Outline> outlinesOnMap(const Body& body, const Extent& ground)
{
    using enum BodySpec::Kind;
    std::vector<Outline> lines;
    if (body.kind() == Polygon) {
        const SectionPolygon polygon = body.polygon();
        const Leg axis{polygon.origin, polygon.direction, 0, 0};
        Extent span;
        span.include(polygon.corners);
        for (const double edge : {span.west, span.east}) {
            const Leg strike{axis.at(edge), {-axis.direction.y, axis.direction.x}, 0, 0};
            if (const auto ends = crossingsOf(strike, ground))
                lines.push_back({strike.at((*ends)[0].distance),
                                 strike.at(std::lerp((*ends)[0].distance, (*ends)[1].distance, 0.3)),
                                 strike.at((*ends)[1].distance)});
        }
    } else if (body.kind() == Cylinder || body.kind() == Sphere) {
        for (const double radius : {body.number(param::radius), body.number(param::innerRadius)}) {
            if (radius > 0)
                lines.push_back(circleOutline({body.number(param::easting), body.number(param::northing)}, radius));
        }
    } else {
        const Extent plan = body.kind() >= Layer ? body.stratum().shape.cellExtent() : body.prism().plan;
        const Outline corners = boxOutline(plan.west, plan.east, plan.south, plan.north);
        constexpr int pieces = 16; // parallels are curved on the map
        Outline& ring = lines.emplace_back();
        for (int k = 0; k <= 4 * pieces; ++k)
            ring.push_back(
                between(corners[k / pieces % 4], corners[(k / pieces + 1) % 4], 1.0 * (k % pieces) / pieces));
        if (body.kind() == Tesseroid)
            ring = Crs(body.crs()).geographic().convert(ring, Crs(body.crs()));
        std::erase_if(ring, [](Point point) { return !point.isKnown(); });
    }
    std::erase_if(lines, [](const Outline& line) { return line.empty(); });
    return lines;
}

std::vector<BodyHandle> handlesOf(const Body& body, const SectionLine& line)
{
    std::vector<BodyHandle> handles;
    for (const Leg& leg : line.legs) {
        std::vector<BodyHandle> own;
        if (body.kind() < BodySpec::Kind::Tesseroid)
            addHandlesAlong(body, leg, own);
        std::ranges::copy_if(own, std::back_inserter(handles),
                             [&](const BodyHandle& handle) { return &line.legAt(handle.place.x) == &leg; });
    }
    return handles;
}

bool moveBody(Body& body, const SectionLine& line, Point from, Point to)
{
    if (body.kind() >= BodySpec::Kind::Tesseroid)
        return false;
    const Point start = line.at(from.x);
    const Point end = line.at(to.x);
    const double along =
        body.kind() == BodySpec::Kind::Polygon ? body.polygon().distanceOf(end) - body.polygon().distanceOf(start) : 0;
    for (const QString& id : body.numberIds()) {
        const double by = QStringList{"easting", "west", "east"}.contains(id)                          ? end.x - start.x
                          : QStringList{"northing", "south", "north"}.contains(id)                     ? end.y - start.y
                          : QStringList{"top", "bottom", "height"}.contains(id) || id.startsWith(u'z') ? to.y - from.y
                          : id.startsWith(u'x')                                                        ? along
                                                                                                       : 0;
        body.setNumber(id, body.number(id) + by);
    }
    return true;
}

void addCorner(Body& body, const SectionLine& line, Point place)
{
    SectionPolygon polygon = body.polygon();
    const Point added{polygon.distanceOf(line.at(place.x)), place.y};
    std::vector<Point>& corners = polygon.corners;
    const auto gap = [&](const Point& from) {
        const Point to = corners[(&from - corners.data() + 1) % corners.size()];
        return distance(added, between(from, to, shareAlong(from, to, added)));
    };
    corners.insert(std::ranges::min_element(corners, {}, gap) + 1, added);
    body.setCorners(corners);
}

void removeCorner(Body& body, const SectionLine& line, Point place)
{
    SectionPolygon polygon = body.polygon();
    const Point removed{polygon.distanceOf(line.at(place.x)), place.y};
    polygon.corners.erase(
        std::ranges::min_element(polygon.corners, {}, [removed](Point corner) { return distance(corner, removed); }));
    body.setCorners(polygon.corners);
}

Arguments shapeDrawn(BodySpec::Kind kind, const SectionLine& line, std::span<const Point> places)
{
    Extent box;
    box.include(places);
    const Leg& leg = line.legAt(box.centre().x);
    if (kind == BodySpec::Kind::Polygon) {
        const double far = std::max(leg.to, 1000.0); // so that rounding the point does not turn the line
        return {{param::points, pointsToText(places)}, {param::line, pointsToText(std::array{leg.at(0), leg.at(far)})}};
    }
    const auto text = [](double metres) { return compact(metres, 2); };
    const Point centre = leg.at(box.centre().x);
    Arguments options{
        {param::easting, text(centre.x)}, {param::northing, text(centre.y)}, {param::radius, text(box.width() / 2)}};
    if (kind == BodySpec::Kind::Sphere) {
        options.set(param::radius, text(std::min(box.width(), box.height()) / 2));
        options.set(param::height, text(box.centre().y));
        return options;
    }
    if (kind == BodySpec::Kind::Prism) {
        const Extent plan = Extent{centre.x, centre.x, centre.y, centre.y}.grown(
            box.width() / 2 * std::max(std::abs(leg.direction.x), std::abs(leg.direction.y)));
        options = {{param::west, text(plan.west)},
                   {param::east, text(plan.east)},
                   {param::south, text(plan.south)},
                   {param::north, text(plan.north)}};
    }
    options.set(param::top, text(box.north));
    options.set(param::bottom, text(box.south));
    return options;
}

} // namespace isogal
