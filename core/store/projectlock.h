#pragma once

#include <QLockFile>

#include <chrono>
#include <memory>

namespace isogal {

/// The right to change a project, held in a file beside it. All of one process share it, and it ends with the
/// process however that ends.
using ProjectLock = std::shared_ptr<QLockFile>;

struct LockAttempt {
    ProjectLock lock;      ///< may be null without a refusal, where no lock file can be made
    QString whyReadOnly{}; ///< empty if the project may be changed
};

/// @param patience  how long to wait for another Isogal
[[nodiscard]] LockAttempt tryToLock(const QString& path, std::chrono::milliseconds patience = {});

/// As tryToLock(), with an Error in place of a refusal. By default it waits for as long as a short command takes.
[[nodiscard]] ProjectLock lockForChange(const QString& path,
                                        std::chrono::milliseconds patience = std::chrono::seconds(4));

} // namespace isogal
