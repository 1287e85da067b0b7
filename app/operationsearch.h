#pragma once

namespace isogal {

class MainWindow;
struct Operation;

/// Opens the searchable list of everything in the window's menus, and of every operation that they leave out.
void findAnOperation(MainWindow& window);

[[nodiscard]] bool needsProject(const Operation& operation);

} // namespace isogal
