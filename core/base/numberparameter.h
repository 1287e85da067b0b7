#pragma once

#include "core/base/parameter.h"
#include "core/base/unit.h"

namespace isogal {

/// @param initial  empty if it may stay unset
[[nodiscard]] inline Parameter numberParameter(const ParamName& id, const QString& label, const QString& help,
                                               const Unit& unit, const QString& initial, double min, double max)
{
    return {.id = id,
            .label = label,
            .help = help,
            .type = Parameter::Type::Number,
            .unit = unit,
            .initial = initial,
            .min = min,
            .max = max};
}

} // namespace isogal
