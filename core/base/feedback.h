#pragma once

#include <QStringList>

#include <atomic>
#include <functional>

namespace isogal {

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

    void warn(const QString& message) { m_warnings.append(message); }
    /// Warns "<what> (<count>): a, b, c", unless there are no names.
    void warnOf(const QString& what, const QStringList& names);
    [[nodiscard]] const QStringList& warnings() const { return m_warnings; }

private:
    Feedback(Feedback* whole, const Feedback* canceller) : m_whole(whole), m_canceller(canceller) {}

    Feedback* m_whole = nullptr;
    const Feedback* m_canceller = nullptr;
    Listener m_listener;
    std::atomic<bool> m_cancelled = false;
    QString m_stage;
    int m_percent = 0;
    QStringList m_warnings;
};

} // namespace isogal
