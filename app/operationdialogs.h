#pragma once

#include "widgets/common/view.h"

namespace isogal {

/// Opens an operation's dialog without blocking, filled in from @p initial, the project and the selection.
void openOperationDialog(QWidget* parent, const QString& operation, Arguments initial, const Project& project,
                         const Selection& selection, const std::function<void(const Arguments&)>& confirmed);

} // namespace isogal
