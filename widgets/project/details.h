#pragma once

#include "core/base/unit.h"
#include "widgets/common/view.h"

namespace isogal {

/// A heading and labelled values.
struct Details {
    QString heading{};
    std::vector<std::pair<QString, QString>> rows{};

    /// Adds nothing for an empty text or a missing value.
    void add(const QString& label, const QString& text);
    void add(const QString& label, double value, int decimals, const Unit& unit = {});
};

/// Of the selected station, else of the selected trip, else of the survey as a whole.
[[nodiscard]] Details detailsOf(const Results& results, const Selection& selection);

} // namespace isogal
