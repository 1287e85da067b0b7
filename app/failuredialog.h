#pragma once

#include "app/document.h"

class QWidget;

namespace isogal {

/// Tells the user why an operation failed, without blocking. Where the input was in doubt it asks instead.
/// @param retry   called with the arguments and the chosen answer
/// @param revise  called if the user wants the operation's dialog; may be empty
void showFailure(QWidget* parent, const Failure& failure, const std::function<void(const Arguments&)>& retry,
                 const std::function<void()>& revise);

/// For a project whose file has been changed or replaced from outside.
void offerToReopen(QWidget* parent, const Failure& failure, const std::function<void()>& reopen);

} // namespace isogal
