#pragma once

#include <QStringList>

namespace isogal {

/// Something that was assumed, left out or could not be done.
struct Notice {
    enum class Level { Info, Warning };

    QString id; ///< of its kind, the same in every language
    Level level;
    QString text;

    bool operator==(const Notice&) const = default;
};

using Notices = QList<Notice>;

[[nodiscard]] QStringList textsOf(const Notices& notices);
/// The first of each text, in order.
[[nodiscard]] Notices withoutRepeats(Notices notices);

} // namespace isogal
