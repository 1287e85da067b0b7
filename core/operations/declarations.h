#pragma once

#include "core/operations/operation.h"

namespace isogal {

// On a project.
[[nodiscard]] Operation demoOperation();
[[nodiscard]] Operation importOperation();
[[nodiscard]] Operation removeOperation();
[[nodiscard]] Operation datumOperation();
[[nodiscard]] Operation setOperation();
[[nodiscard]] Operation processOperation();
[[nodiscard]] Operation undoOperation();
[[nodiscard]] Operation redoOperation();
[[nodiscard]] Operation exportOperation();
[[nodiscard]] Operation copyOperation();

// On files.
[[nodiscard]] Operation readOperation();
[[nodiscard]] Operation anomalyOperation();
[[nodiscard]] Operation gridOperation();
[[nodiscard]] Operation contourOperation();

} // namespace isogal
