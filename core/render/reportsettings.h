#pragma once

#include "core/products/project.h"
#include "core/render/pages.h"

namespace isogal {

/// Names each check that is off or looser than its default, since fewer findings may then be all that shows of it.
void writeWeakenedChecks(Pages& pages, const Arguments& settings);

/// The settings that bear on this project's results, in groups.
void writeSettings(Pages& pages, const Project& project);

} // namespace isogal
