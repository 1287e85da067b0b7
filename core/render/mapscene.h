#pragma once

#include "core/project/layerdata.h"
#include "core/render/colourscale.h"

#include <QRectF>

namespace isogal {

/// A layer's content with the choices that its style comes to.
struct SceneLayer {
    /// @param content  null for a hidden layer, which is not derived
    SceneLayer(LayerSpec definition, SharedLayer content);

    [[nodiscard]] bool isDrawn() const { return data && spec.isVisible() && data->problem.isEmpty(); }
    /// Whether it needs a colour bar.
    [[nodiscard]] bool isColoured() const
    {
        return isDrawn() && (spec.isField() ? spec.options.flag("colours") : !data->values.empty());
    }
    [[nodiscard]] bool hasIsolines() const { return isDrawn() && spec.isField() && spec.options.flag("isolines"); }

    /// Whether it is an opaque field over the same ground as the other, which is then not drawn.
    [[nodiscard]] bool covers(const SceneLayer& other) const;

    LayerSpec spec;
    SharedLayer data;
    ColourScale colours;
    double interval = missing;
};

/// A map made ready for drawing. The window and the exported sheet draw the same scene.
struct MapScene {
    MapScene() = default;
    /// That map under its stations.
    /// @param shown  one of the maps in @p source
    MapScene(std::shared_ptr<const Results> source, const AnomalyMap& shown);
    /// Layers that belong to no survey.
    MapScene(std::vector<SceneLayer> stack, const QString& crs) : layers(std::move(stack)) { settle(crs); }
    /// The project's stack of layers.
    /// @param alsoWanted  layers or maps to have ready for showing(), though they are hidden
    MapScene(const Project& project, LayerBuilder& builder, const QStringList& alsoWanted = {});

    /// The same with one field, a layer or a map, in place of the others. Shading and overlays stay.
    [[nodiscard]] MapScene showing(const QString& name) const;

    /// The survey's map that the topmost field comes from, or else the principal one.
    [[nodiscard]] const AnomalyMap& map() const { return *m_map; }
    [[nodiscard]] const std::vector<CatalogueRow>& stations() const { return results->catalogue.rows; }
    /// What drawing needs of a station. It is kept apart because the catalogue's rows are slow to run through.
    struct Mark {
        Point place;
        bool isOnMap;
        bool isSpecial; ///< a datum, or in doubt
    };
    /// By the catalogue's rows.
    [[nodiscard]] const std::vector<Mark>& marks() const { return *m_marks; }
    /// The topmost field that is drawn in colours, or failing that in isolines; null if there is none.
    [[nodiscard]] const SceneLayer* lead() const;
    /// The lead's; null unless it is current.
    [[nodiscard]] const Grid* grid() const { return lead() ? &lead()->data->field->grid() : nullptr; }
    /// Null if there is none of that name.
    [[nodiscard]] const SceneLayer* find(const QString& name) const;
    /// The layers that need a colour bar, from the top down, less those hidden under an opaque field.
    [[nodiscard]] std::vector<const SceneLayer*> keyed() const;

    std::shared_ptr<const Results> results = std::make_shared<const Results>();
    std::vector<SceneLayer> layers; ///< from the bottom up
    Extent extent;                  ///< of the fields and the stations, with a margin
    QString crsName;
    double northAzimuth = 0; ///< of true north at the middle, degrees clockwise from the grid's

private:
    void settle(const QString& crs);
    void markStations();

    const AnomalyMap* m_map = &results->map;
    std::shared_ptr<const std::vector<Mark>> m_marks = std::make_shared<const std::vector<Mark>>();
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
