#pragma once

#include "core/geodesy/sphere.h"
#include "core/terrain/cellmap.h"
#include "core/terrain/seams.h"

#include <optional>

namespace isogal {

/// How one DEM's coordinates are laid out in space.
///
/// On a flat Earth a projection that is true to 0.5 % keeps its own metres, as in other programs. Any other system
/// gives its distances on Kavraisky's sphere. Local metres are taken as true on either Earth.
class GroundFrame {
public:
    GroundFrame(const Dem& dem, Earth earth);

    [[nodiscard]] std::vector<Vector3> positions(const Dem& dem, std::span<const Point> cells) const;
    /// The distance in space that stands for a distance along the ground.
    [[nodiscard]] double chordOf(double arc) const { return m_sphere ? m_sphere->chordOf(arc) : arc; }
    /// m; infinite on a flat Earth.
    [[nodiscard]] double levelRadius() const { return m_levelRadius; }
    /// Degrees clockwise from north of an offset from a position: from grid north where the DEM keeps its own metres.
    [[nodiscard]] double azimuthOf(const Vector3& offset, const Vector3& position) const;

private:
    std::optional<Sphere> m_sphere;
    double m_levelRadius = HUGE_VAL;
};

/// One DEM, placed in space, less what finer ones cover.
struct DemLayer {
    /// Throws Error if the DEM reaches beyond its coordinate system.
    DemLayer(const Dem& source, std::span<const Dem> finer, Earth earth);

    /// Whether the cell has a height that no finer DEM touches.
    [[nodiscard]] bool isWhole(int column, int row) const
    {
        return isKnown(dem.at(column, row)) && !exposure.covers(dem.shape.index(column, row));
    }

    const Dem& dem;
    GroundFrame frame;
    CellMap ground;
    Exposure exposure;
};

/// m², in the middle of the DEM.
[[nodiscard]] double cellArea(const Dem& dem);

} // namespace isogal
