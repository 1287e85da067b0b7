#pragma once

#include "core/project/inputs.h"

#include <QJsonObject>

namespace isogal {

// The parts of the stored inputs that more than one file writes or reads.

[[nodiscard]] QJsonObject toObject(const Arguments& arguments);
[[nodiscard]] Arguments toArguments(const QJsonObject& object);

[[nodiscard]] QJsonObject toObject(const LinkedFile& file, const QDir& folder);
[[nodiscard]] LinkedFile toLinkedFile(const QJsonValue& stored, const QDir& folder);

[[nodiscard]] QJsonObject toObject(const SeismicSpec& seismic, const QDir& folder);
[[nodiscard]] SeismicSpec toSeismic(const QJsonValue& stored, const QDir& folder);

} // namespace isogal
