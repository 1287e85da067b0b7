#pragma once

#include "core/forward/body.h"
#include "core/forward/sectionline.h"

namespace isogal {

// A body as it is drawn and dragged. A place in a section is a distance along its line and a height.

using Outline = std::vector<Point>;

/// The figures in which a section cuts the body.
[[nodiscard]] std::vector<Outline> outlinesIn(const Body& body, const SectionLine& line);

/// Lines round the body on the map. A 2D body has its two edges, drawn across @p ground.
[[nodiscard]] std::vector<Outline> outlinesOnMap(const Body& body, const Extent& ground);

/// A point of an outline that can be dragged.
struct BodyHandle {
    Point place;
    std::function<void(Body& body, Point place)> moveTo;
};
[[nodiscard]] std::vector<BodyHandle> handlesOf(const Body& body, const SectionLine& line);

/// Moves a polygon, prism, cylinder or sphere as a whole. False for the other kinds.
bool moveBody(Body& body, const SectionLine& line, Point from, Point to);

/// Gives a polygon a corner at a place on its outline, or takes away the one that is there.
void addCorner(Body& body, const SectionLine& line, Point place);
void removeCorner(Body& body, const SectionLine& line, Point place);

/// The options of shape for a new body: a polygon through the places, or another kind in the box around them.
[[nodiscard]] Arguments shapeDrawn(BodySpec::Kind kind, const SectionLine& line, std::span<const Point> places);

} // namespace isogal
