#pragma once

#include "core/document/inputs.h"

#include <functional>

namespace isogal {

// All that concerns any kind of item. It goes by the items' declared parameters, so no kind knows of another.

struct ItemKind {
    Reference::Family family;
    Parameters parameters;
};

/// The settings and the model count as items too.
void forEachItem(Inputs& inputs, const std::function<void(Item&, const ItemKind&)>& visit);
void forEachItem(const Inputs& inputs, const std::function<void(const Item&, const ItemKind&)>& visit);

/// Gives each new item its id, and turns the names in references into ids. What names no item stays as it is.
void bindReferences(Inputs& inputs);

/// The name under which an item joined the project. It identifies findings, and so outlives a rename.
[[nodiscard]] QString firstNameOf(const QString& id);

/// A value, or all of them, with names in place of ids, as people and scripts write them.
[[nodiscard]] QString spelled(const Inputs& inputs, QString value);
[[nodiscard]] Arguments spelled(const Inputs& inputs, const Arguments& options);

/// The ids of the items that one is made from.
[[nodiscard]] QStringList sourcesOf(const Inputs& inputs, const Item& item);

/// Throws Error, naming its members, if the item is made from itself.
void refuseCycle(const Inputs& inputs, const QString& id);

/// Throws Error if another of its family has that name.
void renameItem(Inputs& inputs, Item& item, const QString& name);

/// Removes an item with those that cannot do without it, and returns their names. Throws Error, which names the
/// dependants and offers to go on, if any of them needs consent.
/// @param part  if given, only the references to that part of the item go, and the item stays
QStringList removeItem(Inputs& inputs, const Item& item, bool hasConsent, const QString& part = {});
/// `with-dependants`, by which an operation gets that consent.
[[nodiscard]] Parameter consentParameter();

/// The files outside the project that it reads.
[[nodiscard]] QStringList linkedFilesOf(const Inputs& inputs);
/// Of those that options name.
void changeFiles(Inputs& inputs, const std::function<QString(const QString& path)>& change);

} // namespace isogal
