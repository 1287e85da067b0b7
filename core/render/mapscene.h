#pragma once

#include "core/project/project.h"
#include "core/render/colourscale.h"

#include <QRectF>

namespace isogal {

/// A map made ready for drawing. The window and the exported sheet draw the same scene.
struct MapScene {
    MapScene() = default;
    /// @param shown  one of the maps in @p source
    MapScene(std::shared_ptr<const Results> source, const AnomalyMap& shown);

    [[nodiscard]] const AnomalyMap& map() const { return *m_map; }
    [[nodiscard]] const std::vector<CatalogueRow>& stations() const { return results->catalogue.rows; }
    /// Null unless the grid is current.
    [[nodiscard]] const Grid* grid() const { return map().grid ? &map().grid->grid : nullptr; }

    std::shared_ptr<const Results> results = std::make_shared<const Results>();
    ColourScale colours;
    Extent extent; ///< of the grid and the stations, with a margin
    QString crsName;

private:
    const AnomalyMap* m_map = &results->map;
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

    QRectF area;
    Point centre;
    double metresPerUnit;
};

} // namespace isogal
