#pragma once

#include "core/base/feedback.h"
#include "core/base/text.h"

namespace isogal {

/// As Feedback::warnOf, for entries so long or so many that a dozen would bury the other notices.
inline void warnOfFew(Feedback& feedback, const QString& id, const QString& what, const QStringList& entries)
{
    if (!entries.isEmpty())
        feedback.warn(id, QString("%1 (%2): %3.").arg(what, formatInteger(entries.size()), listSome(entries, 4)));
}

/// The same for Feedback::informOf.
inline void informOfFew(Feedback& feedback, const QString& id, const QString& what, const QStringList& entries)
{
    if (!entries.isEmpty())
        feedback.inform(id, QString("%1 (%2): %3.").arg(what, formatInteger(entries.size()), listSome(entries, 4)));
}

} // namespace isogal
