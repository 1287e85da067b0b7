#pragma once

#include "core/base/parameter.h"

namespace isogal {

/// One layer of the map as the user has defined it. Its content is derived whenever it is shown or exported.
struct LayerSpec {
    /// Those up to Grid are fields.
    enum class Kind {
        Map,
        Transform,
        Sources,
        Error,
        Model,
        Contact,
        Horizon,
        Relief,
        Grid,
        Frequencies,
        Image,
        Vector,
        Stations,
        Roses,
        Bodies,
        Depths,
        Lines,
        Graticule,
        Profile,
        Area
    };

    QString name;
    Kind kind;
    Arguments options; ///< checked values of layerParameters()

    [[nodiscard]] QString kindId() const;
    [[nodiscard]] bool isField() const { return kind <= Kind::Grid; }
    /// Whether it can be made from another layer, and not only from one of the survey's maps.
    [[nodiscard]] bool takesLayers() const
    {
        return kind == Kind::Transform || kind == Kind::Contact || kind == Kind::Roses || kind == Kind::Depths;
    }
    [[nodiscard]] bool isVisible() const { return options.flag("visible"); }
    bool operator==(const LayerSpec&) const = default;
};

/// In the order of the enumerators.
[[nodiscard]] std::vector<Choice> layerKinds();
/// What a layer of that kind holds, and how it is drawn.
[[nodiscard]] Parameters layerContentParameters(LayerSpec::Kind kind);
[[nodiscard]] Parameters layerStyleParameters(LayerSpec::Kind kind);
[[nodiscard]] Parameters layerParameters(LayerSpec::Kind kind);

/// With the defaults filled in. Throws UsageError.
[[nodiscard]] LayerSpec makeLayer(const QString& name, LayerSpec::Kind kind, const Arguments& options = {});
/// The principal map under its stations.
[[nodiscard]] std::vector<LayerSpec> defaultLayers();
/// Null if there is none.
[[nodiscard]] const LayerSpec* findLayer(const std::vector<LayerSpec>& layers, const QString& name);

/// `bin`, `from` and `tile`.
[[nodiscard]] Parameters roseParameters();

} // namespace isogal
