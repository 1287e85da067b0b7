#pragma once

#include "core/base/parameter.h"

namespace isogal {

/// All that can be said about how a file is to be read.
[[nodiscard]] Parameters readingOptions();

/// Those of an import's options that its `for` parameter gives to this file alone. Throws UsageError.
[[nodiscard]] Arguments ownOptions(const Arguments& import, const QString& path);
/// The options for all files, with the file's own in their place.
[[nodiscard]] Arguments optionsOf(const Arguments& import, const QString& path);
void addOwnOptions(Arguments& import, const QString& path, const Arguments& options);

/// Throws UsageError if `for` names a file that is not among the paths.
void checkOwners(const Arguments& import, const QStringList& paths);

} // namespace isogal
