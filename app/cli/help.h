#pragma once

#include "core/operations/operation.h"

namespace isogal {

/// The options that the program takes when it opens its window.
[[nodiscard]] const Parameters& windowParameters();

/// The text of --help for a command, or for the program if there is none.
[[nodiscard]] QString helpText(const Operation* operation);

/// Lists the commands that begin with this word and take a second; empty if there are none.
[[nodiscard]] QString familyHelp(const QString& family);

} // namespace isogal
