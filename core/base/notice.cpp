#include "core/base/notice.h"

#include <QSet>

namespace isogal {

QStringList textsOf(const Notices& notices)
{
    QStringList texts;
    for (const Notice& notice : notices)
        texts.append(notice.text);
    return texts;
}

Notices withoutRepeats(Notices notices)
{
    QSet<QString> seen;
    notices.removeIf([&seen](const Notice& notice) {
        const bool isRepeat = seen.contains(notice.text);
        seen.insert(notice.text);
        return isRepeat;
    });
    return notices;
}

} // namespace isogal
