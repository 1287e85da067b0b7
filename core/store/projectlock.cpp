#include "core/store/projectlock.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <QDir>

#include <mutex>

namespace isogal {
namespace {

/// The same for every way to spell the project's path.
QString lockPathOf(const QFileInfo& project)
{
    const QString folder = project.absoluteDir().canonicalPath();
    return (project.exists() ? project.canonicalFilePath() : QDir(folder).filePath(project.fileName())) + ".lock";
}

QString whyProtected(const QFileInfo& project)
{
    // The administrator could write to it all the same, but whoever protected it meant it to stay.
    const bool isProtected = !(project.permissions() & (QFile::WriteOwner | QFile::WriteGroup | QFile::WriteOther));
    if (project.exists() && (isProtected || !project.isWritable()))
        return Text::tr("the file is read-only");
    if (const QFileInfo folder(project.absolutePath()); folder.exists() && !folder.isWritable())
        return Text::tr("its folder is read-only");
    return {};
}

} // namespace

LockAttempt tryToLock(const QString& path, std::chrono::milliseconds patience)
{
    static std::mutex mutex;
    static QHash<QString, std::weak_ptr<QLockFile>> held;
    const QFileInfo project(path);
    if (const QString why = whyProtected(project); !why.isEmpty() || !project.absoluteDir().exists())
        return {nullptr, why};

    const QString lockPath = lockPathOf(project);
    const std::scoped_lock oneAtATime(mutex);
    if (ProjectLock own = held.value(lockPath).lock())
        return {own};
    auto lock = std::make_shared<QLockFile>(lockPath);
    // Qt removes a stale lock file only if no process holds it open. So any age will do, and a lock file that was
    // copied with the folder, or left by a crash on another computer, is in nobody's way.
    lock->setStaleLockTime(std::chrono::milliseconds(500));
    if (lock->tryLock(patience)) {
        held.insert(lockPath, lock);
        return {lock};
    }
    // On a full disk, the save itself will say so.
    if (lock->error() != QLockFile::LockFailedError)
        return {};
    qint64 process = 0;
    QString computer;
    QString program;
    return {nullptr,
            lock->getLockInfo(&process, &computer, &program)
                ? Text::tr("another Isogal has it open (process %1 on %2)").arg(formatInteger(process), computer)
                : Text::tr("another Isogal has it open")};
}

ProjectLock lockForChange(const QString& path, std::chrono::milliseconds patience)
{
    const LockAttempt attempt = tryToLock(path, patience);
    if (!attempt.whyReadOnly.isEmpty())
        throw Error("project-read-only", Origin{path},
                    Text::tr("the project can only be read, because %1. Nothing was changed. To go on "
                             "with a copy, save it under another name.")
                        .arg(attempt.whyReadOnly));
    return attempt.lock;
}

} // namespace isogal
