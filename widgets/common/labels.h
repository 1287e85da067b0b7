#pragma once

#include <QString>

class QLabel;

namespace isogal {

/// A label that never takes its text for markup, as a station called <b> requires.
[[nodiscard]] QLabel* plainLabel(const QString& text = {}, bool wraps = false);
[[nodiscard]] QLabel* headingLabel(const QString& text = {});
/// A wrapping line of help, quieter than the text around it.
[[nodiscard]] QLabel* hintLabel(const QString& text = {});

/// One line that takes whatever width there is, and ends in an ellipsis if that is too little.
[[nodiscard]] QLabel* elidingLabel();

/// Text for a tooltip, which would otherwise guess whether it is markup.
[[nodiscard]] QString plainTip(const QString& text);

} // namespace isogal
