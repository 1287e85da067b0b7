#pragma once

#include <QStringList>

namespace isogal {

/// The latest first.
[[nodiscard]] QStringList recentProjects();
void rememberProject(const QString& path);
void forgetProject(const QString& path);

} // namespace isogal
