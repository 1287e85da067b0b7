#pragma once

#include "core/base/item.h"
#include "core/document/params.h"

namespace isogal {

class Context;
struct Product;

/// A kind of layer: how its product is defined and made. layerTypes() lists them all.
struct LayerType {
    /// What it puts on the map, which decides its style, its painter and its place in the stack.
    enum class Shows { Field, Image, Points, Features, Roses, Graticule, Sketch };
    enum class Work {
        Cheap,
        Slow,  ///< the map is drawn without it meanwhile
        Stored ///< slow, and kept in the project file; for fields and features
    };

    const char* id;
    QString (*label)();
    Shows shows;
    Work work;
    /// Raise it whenever the same inputs come to give another product.
    int version = 1;
    Parameters (*parameters)() = nullptr; ///< those that define the product
    /// Reads all else through the context. Throws Error.
    void (*make)(Product& product, const Arguments& options, Context& context) = nullptr;
    /// Throws UsageError for values that do not go together, and may respell them.
    void (*check)(Arguments& options) = nullptr;
    Arguments (*styleDefaults)() = nullptr; ///< where they differ from the usual
    bool usesModel = false;
};

/// One layer of the map: the definition of a product, and a style.
struct LayerSpec : Item {
    const LayerType* kind;

    [[nodiscard]] QString kindId() const { return kind->id; }
    [[nodiscard]] bool shows(LayerType::Shows what) const { return kind->shows == what; }
    [[nodiscard]] bool isField() const { return shows(LayerType::Shows::Field); }
    [[nodiscard]] bool isSketch() const { return shows(LayerType::Shows::Sketch); }
    /// Whether it can be made from another layer, and not only from a map.
    [[nodiscard]] bool takesLayers() const;
    [[nodiscard]] bool isVisible() const { return options[param::visible]; }
    /// The options without the style.
    [[nodiscard]] Arguments definition() const;
    bool operator==(const LayerSpec&) const = default;
};

using LayerTypes = std::vector<const LayerType*>;

/// What defines a layer's product, how it is drawn, and both.
[[nodiscard]] Parameters layerContentParameters(const LayerType* kind);
[[nodiscard]] Parameters layerStyleParameters(const LayerType* kind);
[[nodiscard]] Parameters layerParameters(const LayerType* kind);

/// With the defaults filled in. Throws UsageError.
[[nodiscard]] LayerSpec makeLayer(const QString& name, const LayerType* kind, const Arguments& options = {});

} // namespace isogal
