#pragma once

namespace isogal {

class MainWindow;

/// Fills the menu bar. An action that starts an operation has that operation's id as its object name.
void addMenus(MainWindow& window);

} // namespace isogal
