#pragma once

#include "core/base/notice.h"
#include "core/forward/body.h"

namespace isogal {

/// What looks like a slip in a sound body: lost cells, a wrong unit or sign, a place far from @p ground.
[[nodiscard]] Notices doubtsAbout(const Body& body, const Extent& ground);

} // namespace isogal
