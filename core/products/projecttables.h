#pragma once

#include "core/base/table.h"
#include "core/products/project.h"

namespace isogal {

// The column names are a contract with users' scripts: add to them, and never rename or remove one.

[[nodiscard]] Table historyTable(const Project& project);
[[nodiscard]] Table settingsTable(const Project& project);
[[nodiscard]] Table sourcesTable(const Project& project, Context& context);
[[nodiscard]] Table noticesTable(const Notices& notices);

} // namespace isogal
