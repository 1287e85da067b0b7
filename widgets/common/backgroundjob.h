#pragma once

#include "core/base/feedback.h"

#include <QObject>
#include <QThreadPool>

#include <memory>

namespace isogal {

/// Runs what a view needs only for showing, off the window's thread. A new job cancels the one before it.
class BackgroundJob : public QObject {
public:
    /// What the work hands back, to be called on the window's thread.
    using Delivery = std::function<void()>;

    BackgroundJob();
    /// Cancels the work, and waits for it.
    ~BackgroundJob() override;
    Q_DISABLE_COPY_MOVE(BackgroundJob)

    /// Neither the delivery nor @p failed is called once the job has been cancelled.
    void start(std::function<Delivery(Feedback&)> work, std::function<void(const QString& message)> failed);
    /// As start(), but lets a running job deliver first, and replaces any that waits. It suits a value being dragged.
    void follow(std::function<Delivery(Feedback&)> work, std::function<void(const QString& message)> failed);
    void cancel();
    /// Whether any view still waits for its delivery.
    [[nodiscard]] static bool isAnyUnfinished() { return s_unfinished > 0; }

private:
    static inline int s_unfinished = 0;

    std::shared_ptr<Feedback> m_current;
    std::function<void()> m_next;
    QThreadPool m_worker;
};

} // namespace isogal
