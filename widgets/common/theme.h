#pragma once

#include "core/base/parameter.h"

namespace isogal {

/// "auto", which keeps the desktop's palette, "light" and "dark".
[[nodiscard]] std::vector<Choice> themes();
[[nodiscard]] QString savedTheme();

/// Gives the whole program that palette, and remembers the choice.
void useTheme(const QString& id);

} // namespace isogal
