#include "core/forward/fitted.h"

#include "core/base/text.h"
#include "core/base/unit.h"
#include "core/base/units.h"

namespace isogal {

Table fitTable(const std::vector<FittedNumber>& numbers)
{
    const int decimals = std::ranges::count(numbers, Unit::degree, &FittedNumber::unit) > 0 ? 7 : 4;

    const QString atBound = "at a bound";
    TableBuilder table(numbers);
    table.text("parameter", Text::tr("Parameter"), &FittedNumber::label)
        .number("value", Text::tr("Value"), decimals, &FittedNumber::value)
        .number("error", Text::tr("Standard error"), decimals, &FittedNumber::error)
        .unit("unit", Text::tr("Unit"), &FittedNumber::unit)
        .number("start", Text::tr("Start", "value before a fit"), 0, &FittedNumber::start, decimals)
        .choice("note", Text::tr("Note"), {{atBound, Text::tr("at a bound")}},
                [&atBound](const FittedNumber& number) { return isKnown(number.error) ? QString() : atBound; });
    for (std::size_t k = 0; k < numbers.size(); ++k)
        table.number("r_" + numbers[k].label(), Text::tr("r with %1").arg(numbers[k].label()), 3,
                     [k](const FittedNumber& number) {
                         return k < number.correlations.size() ? number.correlations[k] : missing;
                     });
    return table.take();
}

} // namespace isogal
