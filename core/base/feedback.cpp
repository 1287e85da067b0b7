#include "core/base/feedback.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <algorithm>

namespace isogal {

void Feedback::begin(const QString& stage)
{
    if (m_whole)
        return m_whole->begin(stage);
    m_stage = stage;
    m_percent = -1;
    advance(0);
}

void Feedback::advance(double share)
{
    if (m_whole)
        return m_whole->advance(share);
    const int percent = static_cast<int>(100 * std::clamp(share, 0.0, 1.0));
    if (percent > m_percent) {
        m_percent = percent;
        if (m_listener)
            m_listener(m_stage, percent);
    }
    throwIfCancelled();
}

void Feedback::throwIfCancelled() const
{
    if (m_canceller)
        m_canceller->throwIfCancelled();
    if (m_cancelled)
        throw Cancelled();
}

void Feedback::warnOf(const QString& id, const QString& what, const QStringList& names)
{
    if (!names.isEmpty())
        warn(id, QString("%1 (%2): %3.").arg(what, formatInteger(names.size()), listSome(names)));
}

void Feedback::informOf(const QString& id, const QString& what, const QStringList& names)
{
    warnOf(id, what, names);
    if (!names.isEmpty())
        m_notices.last().level = Notice::Level::Info;
}

void Feedback::pass(const Error& error)
{
    warn(error.id(), error.message());
}

void Feedback::record(const Computation& computation)
{
    if (m_whole)
        return m_whole->record(computation);
    m_computations.append(computation);
}

} // namespace isogal
