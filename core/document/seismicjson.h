#pragma once

#include "core/document/inputs.h"

#include <QDir>
#include <QJsonObject>

namespace isogal {

// Parts of the inputs as JSON. Paths are relative to the folder.

[[nodiscard]] QJsonObject toObject(const Arguments& arguments);
[[nodiscard]] Arguments toArguments(const QJsonObject& object);

/// With further members.
[[nodiscard]] QJsonObject itemToObject(const Item& item, QJsonObject more);
[[nodiscard]] Item toItem(const QJsonValue& stored, const Parameters& parameters);

[[nodiscard]] QJsonObject toObject(const LinkedFile& file, const QDir& folder);
[[nodiscard]] LinkedFile toLinkedFile(const QJsonValue& stored, const QDir& folder);

[[nodiscard]] QJsonObject toObject(const SeismicSpec& seismic, const QDir& folder);
[[nodiscard]] SeismicSpec toSeismic(const QJsonValue& stored, const QDir& folder);

} // namespace isogal
