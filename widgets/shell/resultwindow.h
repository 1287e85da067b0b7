#pragma once

#include "core/base/table.h"
class QWidget;

namespace isogal {

/// Shows the table that a command would have printed, to be read, copied or saved. It does not block the window.
void showResult(QWidget* parent, const QString& title, const QString& summary, const Table& table);

} // namespace isogal
