#pragma once

#include <QIcon>

namespace isogal {

/// One of the Bootstrap icons that resources/icons.txt lists, drawn in the palette's ink at any size.
[[nodiscard]] QIcon iconOf(const QString& name);

/// The one icon with a colour of its own.
[[nodiscard]] QIcon warningIcon();

} // namespace isogal
