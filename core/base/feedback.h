#pragma once

#include "core/base/notice.h"

#include <atomic>
#include <functional>

namespace isogal {

class Error;

/// A derived result that had to be made, for `--explain`.
struct Computation {
    QString rule;
    QString argument;
    QString reason;
    bool isSlow;
};

/// The line between running work and whoever waits for it. Any thread may cancel; only the working thread reports.
class Feedback {
public:
    /// Called on the working thread when the stage or its whole percentage changes.
    using Listener = std::function<void(const QString& stage, int percent)>;

    explicit Feedback(Listener listener = {}) : m_listener(std::move(listener)) {}

    /// For a part of the work whose warnings are kept apart. Progress and cancelling pass through to @p whole.
    [[nodiscard]] static Feedback partOf(Feedback& whole) { return {&whole, &whole}; }

    /// For work on other threads, which only the cancelling reaches.
    [[nodiscard]] static Feedback silentPartOf(const Feedback& whole) { return {nullptr, &whole}; }

    /// Starts a named stage. Throws Cancelled if the user has cancelled.
    void begin(const QString& stage);
    /// Reports the share of the stage that is done, 0 to 1. Throws Cancelled if the user has cancelled.
    void advance(double share);
    void throwIfCancelled() const;
    void cancel() { m_cancelled = true; }

    /// Of what may make a number wrong, or is left out.
    void warn(const QString& id, const QString& message) { pass({id, Notice::Level::Warning, message}); }
    /// Of what was assumed or done, and needs no action.
    void inform(const QString& id, const QString& message) { pass({id, Notice::Level::Info, message}); }
    /// Each says "<what> (<count>): a, b, c", unless there are no names.
    void warnOf(const QString& id, const QString& what, const QStringList& names);
    void informOf(const QString& id, const QString& what, const QStringList& names);
    void pass(const Notice& notice) { m_notices.append(notice); }
    void pass(const Notices& notices) { m_notices += notices; }
    /// As a warning.
    void pass(const Error& error);
    [[nodiscard]] const Notices& notices() const { return m_notices; }
    /// The texts of the notices.
    [[nodiscard]] QStringList warnings() const { return textsOf(m_notices); }

    void record(const Computation& computation);
    /// Of this work and all its parts, in the order in which they ended.
    [[nodiscard]] const QList<Computation>& computations() const { return m_computations; }

private:
    Feedback(Feedback* whole, const Feedback* canceller) : m_whole(whole), m_canceller(canceller) {}

    Feedback* m_whole = nullptr;
    const Feedback* m_canceller = nullptr;
    Listener m_listener;
    std::atomic<bool> m_cancelled = false;
    QString m_stage;
    int m_percent = 0;
    Notices m_notices;
    QList<Computation> m_computations;
};

} // namespace isogal
