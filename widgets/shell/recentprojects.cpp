#include "widgets/shell/recentprojects.h"

#include <QSettings>

namespace isogal {

QStringList recentProjects()
{
    return QSettings().value("recent").toStringList();
}

void rememberProject(const QString& path)
{
    constexpr qsizetype mostRecent = 10;
    QStringList paths = recentProjects();
    if (path.isEmpty() || paths.value(0) == path)
        return;
    paths.removeAll(path);
    paths.prepend(path);
    QSettings().setValue("recent", paths.mid(0, mostRecent));
}

void forgetProject(const QString& path)
{
    QStringList paths = recentProjects();
    paths.removeAll(path);
    QSettings().setValue("recent", paths);
}

} // namespace isogal
