#pragma once

#include "core/project/project.h"

namespace isogal {

/// The layout of the project file that this program writes. Raise it whenever an older program would misread a file.
inline constexpr int projectFormatVersion = 4;

/// Whether the file is a project of any version. Throws Error for a database too damaged to tell.
[[nodiscard]] bool isProjectFile(const QString& path);

/// Reads the file and derives its results with quick effort; writes nothing. Throws Error for a foreign, damaged or
/// newer file.
[[nodiscard]] Project loadProject(const QString& path, Feedback& feedback);

/// As loadProject(), with the results left empty.
[[nodiscard]] Project loadInputs(const QString& path, Feedback& feedback);

/// Writes the project in one transaction and raises its revision. At revision 0 it creates the file, which must not
/// exist. Throws Error if another program has changed the file since it was read. On any failure the file stays as it
/// was. A file of an older format is first copied, with a warning that names the copy.
void saveProject(Project& project, Feedback& feedback);

/// The same for a change that leaves all results as they are, such as one of the map's layers.
void saveInputs(Project& project, Feedback& feedback);

} // namespace isogal
