#pragma once

#include "core/base/table.h"
#include "core/base/unit.h"

namespace isogal {

/// What a fit found for one number.
struct FittedNumber {
    QString body; ///< empty for the background
    QString id;
    Unit unit;
    double start;
    double value;
    double error; ///< standard; missing at a bound
    std::vector<double> correlations;

    /// "dyke.top"
    [[nodiscard]] QString label() const { return (body.isEmpty() ? QString("background") : body) + u'.' + id; }
};

/// With a column of correlations for each number.
[[nodiscard]] Table fitTable(const std::vector<FittedNumber>& numbers);

} // namespace isogal
