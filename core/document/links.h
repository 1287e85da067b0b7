#pragma once

#include "core/base/error.h"
#include "core/base/feedback.h"
#include "core/document/linkedfile.h"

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

/// Says what is wrong, and what to do.
[[nodiscard]] Error faultOf(const LinkedFile& file, LinkState state);

/// If the link is whole, so that its file need not be read again to know that.
void renewStamp(LinkedFile& file, Feedback& feedback);

/// The sizes and times of a file and its companions, such as a .prj. They change when any of them does.
[[nodiscard]] QStringList stampsOfFile(const QString& path);

} // namespace isogal
