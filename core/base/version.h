#pragma once

#include <QString>

namespace isogal {

[[nodiscard]] QString programVersion();

} // namespace isogal
