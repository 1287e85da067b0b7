#include "widgets/model/roundedfit.h"

#include "core/base/text.h"
#include "core/base/units.h"

namespace isogal {
namespace {

int finestDecimalsOf(const FittedNumber& number)
{
    return number.unit == Unit::degree ? 7 : 4;
}

double roundedAs(double value, const FittedNumber& number)
{
    const double finest = -finestDecimalsOf(number);
    const double step =
        std::pow(10, number.error > 0 ? std::max(finest, std::floor(std::log10(number.error)) - 1) : finest);
    return step * std::round(value / step);
}

} // namespace

Table roundedFitTable(std::vector<FittedNumber> numbers)
{
    for (FittedNumber& number : numbers) {
        number.value = roundedAs(number.value, number);
        number.error = roundedAs(number.error, number);
    }
    Table table = fitTable(numbers);
    for (Column& column : table.columns) {
        if (column.name == u"value" || column.name == u"error")
            column.maxDecimals = std::exchange(column.decimals, 0);
        if (column.name == u"error")
            column.title = "±";
    }
    return table;
}

Arguments roundedToFit(Arguments options, const QString& body, const FitRecord& fit)
{
    for (const FittedNumber& number : fit.numbers) {
        if (number.body == body && isKnown(number.error) && options.has(ParamName(number.id)) &&
            std::abs(options.number(ParamName(number.id)) - number.value) < std::pow(10, -finestDecimalsOf(number)))
            options.set(ParamName(number.id), compact(roundedAs(number.value, number), finestDecimalsOf(number)));
    }
    return options;
}

} // namespace isogal
