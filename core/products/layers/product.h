#pragma once

#include "core/base/unit.h"
#include "core/field/depth/estimates.h"
#include "core/field/depth/tikhonov.h"
#include "core/field/pyramid.h"
#include "core/field/rose.h"
#include "core/io/gis/overlays.h"
#include "core/products/datasets/datasets.h"

#include <variant>

namespace isogal {

/// Points, lines and areas.
struct Features {
    std::vector<Feature> figures{};
    std::vector<DepthEstimate> depths{};
    double level = missing; ///< and how far it was raised: those of the field that the depths count from
    double raised = 0;
    std::vector<std::array<Point, 3>> triangles{};
    std::array<std::vector<Point>, 2> hatched{}; ///< what lies within the first outline, and not the second
};

/// A grid, with what methods need to know of it.
struct FieldGrid {
    std::shared_ptr<const GridPyramid> pyramid{}; ///< null for a field that is known only at its stations
    double interval = missing;                    ///< of isolines, unless the layer sets one
    bool isDepth = false;                         ///< or a time: the surface falls where the values rise
    double level = missing;   ///< the height of the plane that it was made on; missing for the ground, or if unknown
    double raised = 0;        ///< m by which it has been continued up from there
    double noise = missing;   ///< RMS error, where it is that of the survey's map
    bool isOfOneLine = false; ///< its stations say nothing of the field beside their line
    bool isFiltered = false;  ///< it is no longer the whole field of its sources
    std::optional<Criterion> criterion{};
    Point origin{};      ///< of radial minus vertical
    Features features{}; ///< drawn with it, as a horizon's faults are
};

struct PointValues {
    std::shared_ptr<const PointSet> points{}; ///< null for those of the map that is shown
    std::vector<double> values{};             ///< by point; empty for plain dots
};

struct ImagePyramid {
    std::vector<QImage> images{}; ///< ever coarser
    Extent extent{};
};

using RoseMosaic = std::vector<Rose>;
using Graticule = std::array<Grid, 2>; ///< longitude and latitude

/// What a layer shows, in the map's coordinates and without its style. It never changes once made.
struct Product {
    QString title{};
    Unit unit{};
    QString method{}; ///< how it was made, for captions and sheets
    QString caveat{}; ///< the part of that which must stand beside the map
    Notices notices{};
    QString problem{};               ///< why it has nothing to show
    Extent extent{};                 ///< that the view should take in; empty for an overlay
    std::optional<QString> source{}; ///< the name of the map that it comes from

    std::vector<double> sorted{}; ///< a sample of its values, for the colour scale
    bool isSigned = false;
    bool isPeaked = false; ///< a few high values would take up a linear scale

    std::variant<Features, FieldGrid, PointValues, ImagePyramid, RoseMosaic, Graticule> content{};

    /// An empty one if it holds another kind.
    template<class Content>
    [[nodiscard]] const Content& as() const
    {
        static const Content none{};
        const Content* own = std::get_if<Content>(&content);
        return own ? *own : none;
    }
    /// Makes it hold that kind.
    template<class Content>
    Content& edit()
    {
        return std::holds_alternative<Content>(content) ? std::get<Content>(content) : content.emplace<Content>();
    }

    [[nodiscard]] const FieldGrid& field() const { return as<FieldGrid>(); }
    /// Null unless it has a grid.
    [[nodiscard]] const GridPyramid* pyramid() const { return field().pyramid.get(); }
    /// Also those that are drawn with a field.
    [[nodiscard]] const Features& features() const { return pyramid() ? field().features : as<Features>(); }
    /// "Residual, mGal"
    [[nodiscard]] QString heading() const { return unit.isEmpty() ? title : title + ", " + unit.shown(); }
    /// Takes a grid, with what follows from it.
    void setField(std::shared_ptr<const Grid> grid);
};

using SharedProduct = std::shared_ptr<const Product>;

/// "Tilt (Residual; Bouguer anomaly)": what a product is, and then what it is made from.
[[nodiscard]] QString derivedTitle(const QString& what, const QString& source);

/// Warns if it lies far from the survey, and then keeps it out of the view. In the wrong coordinate system it would
/// otherwise just not show, or shrink the survey to a dot.
void checkOverlap(Product& data, const Extent& survey, Feedback& feedback);

/// Throws Error unless the unit is mGal.
void requireGravity(const Unit& unit, const QString& title);

/// Throws Error for a grid of one line of stations, which methods for an area would misread.
void requireSpread(bool isOfOneLine, const QString& title);

/// The place of each node, missing where the grid is blank.
[[nodiscard]] std::vector<Point> filledNodesOf(const Grid& grid);

} // namespace isogal
