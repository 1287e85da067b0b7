#pragma once

#include "core/field/depth/estimates.h"
#include "core/field/depth/tikhonov.h"
#include "core/field/pyramid.h"
#include "core/field/rose.h"
#include "core/io/gis/overlays.h"
#include "core/project/project.h"

namespace isogal {

class EquivalentSources;
struct HorizonStructure;

/// What a layer holds, in the map's coordinates. It never changes once made.
struct LayerData {
    QString key; ///< names all that it was made from
    QString title;
    QString unit;
    QString method; ///< how it was made, for captions and sheets
    QString caveat; ///< the part of that which must stand beside the map
    QStringList warnings;
    QString problem; ///< why it has nothing to show
    Extent extent;   ///< that the view should take in; empty for an overlay

    std::optional<QString> source; ///< the survey's map that it comes from

    std::shared_ptr<const GridPyramid> field;
    std::vector<double> values; ///< of the stations, by the catalogue's rows
    std::vector<double> sorted; ///< sample of either, for the colour scale
    bool isSigned = false;
    bool isDepth = false;      ///< or a time: the surface falls where the values rise
    bool isPeaked = false;     ///< a few high values would take up a linear scale
    double interval = missing; ///< of isolines, unless the layer sets one
    double level = missing;    ///< the height of the plane that it was made on; missing for the ground, or if unknown
    double raised = 0;         ///< m by which it has been continued up from there
    double noise = missing;    ///< RMS error, where it is that of the survey's map
    bool isOfOneLine = false;  ///< its stations say nothing of the field beside their line
    bool isFiltered = false;   ///< it is no longer the whole field of its sources
    std::optional<Criterion> criterion;
    std::vector<DepthEstimate> depths;

    std::vector<Feature> figures;
    std::vector<Rose> roses;
    std::vector<QImage> images; ///< ever coarser, all over imageExtent
    Extent imageExtent;
    std::array<Grid, 2> degrees; ///< longitude and latitude, for the graticule
    Point origin;                ///< of radial minus vertical
    std::shared_ptr<const EquivalentSources> fit;
    std::shared_ptr<const HorizonStructure> structure;
    std::vector<std::array<Point, 3>> triangles;
    std::array<std::vector<Point>, 2> hatched; ///< what lies within the first outline, and not the second

    /// "Residual, mGal"
    [[nodiscard]] QString heading() const { return unit.isEmpty() ? title : title + ", " + unit; }
    /// Takes a grid, with what follows from it.
    void setField(std::shared_ptr<const Grid> grid);
};

using SharedLayer = std::shared_ptr<const LayerData>;

/// Warns if the layer lies far from the survey, and then keeps it out of the view. In the wrong coordinate system it
/// would otherwise just not show, or shrink the survey to a dot.
void checkOverlap(LayerData& data, const Extent& survey, Feedback& feedback);

/// Changes when the file does, without reading it.
[[nodiscard]] QString stampOfFile(const QString& path);

/// Throws Error unless the unit is mGal.
void requireGravity(const QString& unit, const QString& title);

/// Throws Error for a grid of one line of stations, which methods for an area would misread.
void requireSpread(bool isOfOneLine, const QString& title);

/// One of the survey's maps as a layer.
[[nodiscard]] LayerData layerOf(const AnomalyMap& map);
/// The names that the survey's maps have, whether or not they have values yet.
[[nodiscard]] std::vector<Choice> mapChoices();
/// The stem, with a number if a layer or a map has that name.
[[nodiscard]] QString unusedLayerName(const std::vector<LayerSpec>& layers, const QString& stem);

/// The index for a new layer. A field goes over the other fields, but under shading, lines and marks.
[[nodiscard]] std::ptrdiff_t usualPlaceOf(const std::vector<LayerSpec>& layers, const LayerSpec& layer);

/// That of the stations, or else of the first grid file, or else of the first seismic line.
[[nodiscard]] QString mapSystemOf(const Project& project);
/// The same while the results are being made.
[[nodiscard]] QString mapSystemOf(const Project& project, const Catalogue& catalogue);

/// Whether there is anything to draw on a map.
[[nodiscard]] bool hasGround(const Project& project);

/// Derives layers, each once, and takes over from an earlier builder whatever still holds.
class LayerBuilder {
public:
    using Cache = QHash<QString, SharedLayer>;

    /// The project must outlive this. With quick effort, a layer that may take long is deferred unless it is at hand.
    LayerBuilder(const Project& project, Feedback& feedback, Cache earlier = {}, Effort effort = Effort::Full);

    /// A failure becomes the layer's problem.
    [[nodiscard]] SharedLayer build(const LayerSpec& layer);
    /// A layer or one of the survey's maps, by name; the principal map for none. Throws Error unless it has a grid.
    [[nodiscard]] SharedLayer field(const QString& name);
    /// The maps of a horizon. Throws Error.
    [[nodiscard]] std::shared_ptr<const HorizonStructure> structure(const QString& horizon)
    {
        return mapsOf(horizon)->structure;
    }

    /// All that was built or reused.
    [[nodiscard]] const Cache& cache() const { return m_built; }
    [[nodiscard]] bool hasDeferred() const { return m_hasDeferred; }
    [[nodiscard]] const QString& crs() const { return m_crs; }

private:
    [[nodiscard]] SharedLayer cached(const QString& key, const std::function<void(LayerData&, Feedback&)>& fill,
                                     Effort needed = Effort::Full);
    [[nodiscard]] SharedLayer buildOrThrow(const LayerSpec& layer, const QString& key);
    [[nodiscard]] SharedLayer transformed(const LayerSpec& layer, const QString& key);
    [[nodiscard]] SharedLayer fromStations(const LayerSpec& layer, const QString& key);
    [[nodiscard]] SharedLayer fromModel(const LayerSpec& layer, const QString& key);
    [[nodiscard]] SharedLayer mapsOf(const QString& horizon);
    [[nodiscard]] SharedLayer fromSeismic(const LayerSpec& layer, const QString& key);
    [[nodiscard]] const AnomalyMap& mapNamed(const QString& name) const;
    [[nodiscard]] Extent ground();

    const Project& m_project;
    Feedback& m_feedback;
    QString m_crs;
    Cache m_earlier;
    Cache m_built;
    QStringList m_underWay;
    Effort m_effort;
    bool m_hasDeferred = false;
};

/// The rose or roses of a grid in metres, from values of roseParameters().
[[nodiscard]] std::vector<Rose> rosesOf(const Grid& grid, const Arguments& options, const std::vector<Point>& area,
                                        Feedback& feedback);

} // namespace isogal
