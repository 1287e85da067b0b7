#include "widgets/common/backgroundjob.h"

#include "core/base/error.h"

namespace isogal {

BackgroundJob::BackgroundJob()
{
    m_worker.setMaxThreadCount(1);
}

BackgroundJob::~BackgroundJob()
{
    cancel();
    m_worker.waitForDone();
}

void BackgroundJob::start(std::function<Delivery(Feedback&)> work, std::function<void(const QString&)> failed)
{
    cancel();
    m_current = std::make_shared<Feedback>();
    ++s_unfinished;
    m_worker.start([this, feedback = m_current, work = std::move(work), failed = std::move(failed)] {
        Delivery delivery;
        try {
            feedback->throwIfCancelled();
            delivery = work(*feedback);
        } catch (const Cancelled&) {
            return;
        } catch (const std::exception& exception) {
            delivery = [failed, message = asError(exception).message()] { failed(message); };
        }
        QMetaObject::invokeMethod(this, [this, feedback, delivery] {
            if (m_current != feedback)
                return;
            const std::function<void()> next = std::move(m_next);
            cancel();
            delivery();
            if (next && !m_current)
                next();
        });
    });
}

void BackgroundJob::follow(std::function<Delivery(Feedback&)> work, std::function<void(const QString&)> failed)
{
    if (!m_current)
        return start(std::move(work), std::move(failed));
    m_next = [this, work = std::move(work), failed = std::move(failed)] { start(work, failed); };
}

void BackgroundJob::cancel()
{
    m_next = {};
    if (const std::shared_ptr<Feedback> running = std::exchange(m_current, nullptr)) {
        running->cancel();
        --s_unfinished;
    }
}

} // namespace isogal
