#pragma once

#include "core/base/error.h"
#include "core/io/gis/database.h"

namespace isogal {

/// "<path>: the project is damaged: <cause>. …"
[[nodiscard]] Error damageOf(const QString& path, const QString& cause);

/// Throws Error if the file is shorter than its header says. It needs no connection, which SQLite would refuse.
void requireWholeFile(const QString& path);

/// Throws Error if SQLite finds a fault in the file's structure.
void requireSoundPages(Database& database, const QString& path);

/// SHA-256 of the steps and the logs. Files and results have checksums of their own.
[[nodiscard]] QString checksumOfRecords(Database& database, int formatVersion);

/// Copies a project to NAME.format-N.gpkg beside it, and returns that path. It overwrites nothing.
[[nodiscard]] QString backUp(const QString& path, int formatVersion);

} // namespace isogal
