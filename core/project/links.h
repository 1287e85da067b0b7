#pragma once

#include "core/base/feedback.h"
#include "core/project/linkedfile.h"

#include <vector>

namespace isogal {

/// Describes the grid file as it is now. Throws Error if it is none.
[[nodiscard]] LinkedFile linkTo(const QString& path, Feedback& feedback);

/// Any file as it is now.
[[nodiscard]] LinkedFile linkTo(const QString& path, const QString& description, Feedback& feedback);

enum class LinkState { Whole, Missing, Changed };

/// Reads the file only if it has been written, copied or moved since the link's stamp was taken.
[[nodiscard]] LinkState stateOf(const LinkedFile& dem, Feedback& feedback);

/// Throws Error, naming the file, unless it is whole.
void requireLinked(const LinkedFile& dem, Feedback& feedback);

/// Throws Error unless all are whole.
[[nodiscard]] QStringList linkedPaths(const std::vector<LinkedFile>& dems, Feedback& feedback);

/// Renews the stamp if the link is whole, and else warns.
[[nodiscard]] bool checkLink(LinkedFile& file, Feedback& feedback);

/// Warns of the links that are not whole, and returns their paths. Renews the stamps of the others.
[[nodiscard]] QStringList checkLinks(std::vector<LinkedFile>& dems, Feedback& feedback);

} // namespace isogal
