#include "core/forward/fitted.h"

#include "core/base/text.h"
#include "core/base/units.h"

namespace isogal {

Table fitTable(const std::vector<FittedNumber>& numbers)
{
    const int decimals = std::ranges::count(numbers, "°", &FittedNumber::unit) > 0 ? 7 : 4;
    TableBuilder table(numbers);
    table.text("parameter", Text::tr("Parameter"), &FittedNumber::label)
        .number("value", Text::tr("Value"), decimals, &FittedNumber::value)
        .number("error", Text::tr("Standard error"), decimals, &FittedNumber::error)
        .text("unit", Text::tr("Unit"), &FittedNumber::unit)
        .number("start", Text::tr("Start"), 0, &FittedNumber::start, decimals)
        .text("note", Text::tr("Note"),
              [](const FittedNumber& number) { return isKnown(number.error) ? QString() : Text::tr("at a bound"); });
    for (std::size_t k = 0; k < numbers.size(); ++k)
        table.number("r_" + numbers[k].label(), Text::tr("r with %1").arg(numbers[k].label()), 3,
                     [k](const FittedNumber& number) {
                         return k < number.correlations.size() ? number.correlations[k] : missing;
                     });
    return table.take();
}

} // namespace isogal
