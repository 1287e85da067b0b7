#pragma once

#include "core/document/params.h"
#include "core/products/layers/layers.h"
#include "core/render/colourscale.h"

#include <QRectF>

namespace isogal {

/// A layer's content with the choices that its style comes to.
struct SceneLayer {
    /// @param content  null for a hidden layer, which is not derived
    SceneLayer(LayerSpec definition, SharedProduct content);

    [[nodiscard]] bool isDrawn() const { return data && spec.isVisible() && data->problem.isEmpty(); }
    /// Whether it needs a colour bar.
    [[nodiscard]] bool isColoured() const
    {
        return isDrawn() && (spec.isField() ? spec.options[param::colours] : !data->as<PointValues>().values.empty());
    }
    [[nodiscard]] bool hasIsolines() const { return isDrawn() && spec.isField() && spec.options[param::isolines]; }

    /// Whether it is an opaque field over the same ground as the other, which is then not drawn.
    [[nodiscard]] bool covers(const SceneLayer& other) const;

    LayerSpec spec; ///< with names in its references
    SharedProduct data;
    std::shared_ptr<const AnomalyMap> source; ///< the map that it comes from, if any
    ColourScale colours;
    double interval = missing;
};

/// A map made ready for drawing. The window and the exported sheet draw the same scene.
struct MapScene {
    MapScene() = default;
    /// That map under its stations.
    MapScene(std::shared_ptr<const Results> source, const AnomalyMap& shown);
    /// Layers that belong to no survey.
    MapScene(std::vector<SceneLayer> stack, const QString& crs) : layers(std::move(stack)) { settle(crs); }
    /// The project's stack of layers.
    /// @param alsoWanted  layers or maps to have ready for showing(), though they are hidden
    MapScene(const Project& project, Context& context, const QStringList& alsoWanted = {})
        : MapScene(project, context, project.inputs.layers, alsoWanted)
    {
    }
    /// Another stack, of the project's products.
    MapScene(const Project& project, Context& context, const std::vector<LayerSpec>& stack,
             const QStringList& alsoWanted);

    /// The same with one field, a layer or a map, in place of the others. Shading and overlays stay.
    [[nodiscard]] MapScene showing(const QString& name) const;

    /// The survey's map that the topmost field comes from, or else the principal one.
    [[nodiscard]] const AnomalyMap& map() const { return *m_map; }
    /// The points of that map, or those that a layer has of its own.
    [[nodiscard]] const std::vector<MapPoint>& stations() const { return m_map->points->points; }
    [[nodiscard]] const std::vector<MapPoint>& stationsOf(const SceneLayer& layer) const;
    /// By those: the values that colour them, or else the map's.
    [[nodiscard]] const std::vector<double>& valuesOf(const SceneLayer& layer) const;
    /// The topmost field that is drawn in colours, or failing that in isolines; null if there is none.
    [[nodiscard]] const SceneLayer* topField() const;
    /// The lead's; null unless it is current.
    [[nodiscard]] const Grid* grid() const { return topField() ? &topField()->data->pyramid()->grid() : nullptr; }
    /// Null if there is none of that name.
    [[nodiscard]] const SceneLayer* find(const QString& name) const;
    /// The layers that need a colour bar, from the top down, less those hidden under an opaque field.
    [[nodiscard]] std::vector<const SceneLayer*> keyed() const;

    std::shared_ptr<const Results> results = std::make_shared<const Results>();
    std::vector<SceneLayer> layers; ///< from the bottom up
    Extent extent;                  ///< of the fields and the stations, with a margin
    QString crsName;
    bool isComplete = true;  ///< if not, slow layers are left out until they have been made
    double northAzimuth = 0; ///< of true north at the middle, degrees clockwise from the grid's

private:
    void settle(const QString& crs);

    std::shared_ptr<const AnomalyMap> m_map = std::make_shared<const AnomalyMap>();
};

/// Metres on the ground to positions on the canvas, at one scale both ways.
struct MapFrame {
    /// The largest view of @p extent that fits @p area.
    [[nodiscard]] static MapFrame fitting(const Extent& extent, const QRectF& area);

    [[nodiscard]] QPointF toCanvas(Point point) const
    {
        return area.center() + QPointF(point.x - centre.x, centre.y - point.y) / metresPerUnit;
    }
    [[nodiscard]] Point toGround(QPointF position) const
    {
        const QPointF offset = (position - area.center()) * metresPerUnit;
        return {centre.x + offset.x(), centre.y - offset.y()};
    }

    [[nodiscard]] Extent ground() const
    {
        return {toGround(area.topLeft()).x, toGround(area.topRight()).x, toGround(area.bottomLeft()).y,
                toGround(area.topLeft()).y};
    }
    [[nodiscard]] QRectF boxOf(const Extent& extent) const
    {
        return {toCanvas(Point{extent.west, extent.north}), toCanvas(Point{extent.east, extent.south})};
    }

    QRectF area;
    Point centre;
    double metresPerUnit;
};

} // namespace isogal
