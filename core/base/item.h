#pragma once

#include "core/base/parameter.h"

namespace isogal {

/// A thing that the user has put into a project, and that other things can refer to.
struct Item {
    QString name{};
    Arguments options{}; ///< references to other items are their ids
    QString id{};        ///< never changes; empty until the item has joined a project
    QString crs{};       ///< of its positions on the map; empty if it has none, or the map has no system yet

    /// Whether a reference, as an id or as a name, means this item.
    [[nodiscard]] bool isCalled(const QString& reference) const
    {
        return !reference.isEmpty() && (reference == id || reference == name);
    }
    bool operator==(const Item&) const = default;
};

/// By id or name. Null if there is none.
template<class Items>
[[nodiscard]] auto* findItem(Items& items, const QString& reference)
{
    const auto found = std::ranges::find_if(items, [&reference](const Item& item) { return item.isCalled(reference); });
    return found == items.end() ? nullptr : &*found;
}

} // namespace isogal
