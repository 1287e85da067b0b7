#pragma once

#include "core/base/parameter.h"
#include "core/base/table.h"

namespace isogal {

inline constexpr int gravityDecimals = 4;

// Cells from a fixed set are exported in English in every language. These give the labels that people see instead.

using CellLabels = QMap<QString, QString>;

[[nodiscard]] QString yesOrNo(bool value);
[[nodiscard]] CellLabels yesNoLabels();

/// For cells that are the ids of those choices.
[[nodiscard]] CellLabels choiceLabels(const std::vector<Choice>& choices);

} // namespace isogal
