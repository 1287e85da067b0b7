#pragma once

#include "core/products/project.h"

namespace isogal {

/// The layout of the project file that this program writes. Raise it whenever an older program would misread a file.
inline constexpr int projectFormatVersion = 5;

/// The id of the Error for a file that has been changed or replaced since it was read.
inline constexpr const char* replacedProjectError = "project-replaced";

/// Whether the file is a project of any version. Throws Error for a database too damaged to tell.
[[nodiscard]] bool isProjectFile(const QString& path);

/// Reads the inputs, and what is known of the results; writes nothing. Throws Error for a foreign, damaged or newer
/// file.
[[nodiscard]] Project loadProject(const QString& path, Feedback& feedback);

/// Writes what has changed in one transaction, and raises the project's revision. At revision 0 it creates the file,
/// which must not exist. Throws Error if the file has been changed or replaced since it was read. On any failure the
/// file stays as it was. A file of an older format is first copied, with a notice that names the copy.
void saveProject(Project& project, Feedback& feedback);

/// Adds the slow layers that have been made since the last save. It is no change of the project. Throws as that does.
void saveLayerResults(const Project& project, Feedback& feedback);

} // namespace isogal
