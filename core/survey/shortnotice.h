#pragma once

#include "core/base/feedback.h"
#include "core/base/text.h"

namespace isogal {

/// As Feedback::warnOf, for entries so long or so many that a dozen would bury the other notices.
inline void warnOfFew(Feedback& feedback, const QString& what, const QStringList& entries)
{
    if (!entries.isEmpty())
        feedback.warn(QString("%1 (%2): %3.").arg(what, whole(entries.size()), listSome(entries, 4)));
}

} // namespace isogal
