#include "core/survey/meter.h"

#include "core/base/params.h"
#include "core/base/text.h"
#include "core/base/utctime.h"
#include "core/survey/params.h"

namespace isogal {
namespace {

Meter::Curve curveFrom(const Arguments& arguments, const ParamName& id)
{
    Meter::Curve curve;
    for (const QString& pair : arguments.list(id)) {
        const auto [x, y] = splitAssignment(pair);
        if (!toNumber(x) || !toNumber(y))
            throw UsageError("malformed-option",
                             Text::tr("%1: %2 should be two numbers, as in 10=0.02.").arg(id, quoted(pair)));
        curve.emplace_back(*toNumber(x), *toNumber(y));
    }
    std::ranges::sort(curve);
    if (curve.size() == 1 || std::ranges::adjacent_find(curve, {}, &std::pair<double, double>::first) != curve.end())
        throw UsageError("invalid-option",
                         Text::tr("%1: a table needs two or more rows, each for a different value.").arg(id));
    return curve;
}

Meter::Curve scalesFrom(const QStringList& entries)
{
    Meter::Curve scales;
    for (const QString& entry : entries) {
        const bool isDated = entry.contains(u'=');
        const QDate from = isDated ? QDate::fromString(splitAssignment(entry).first, Qt::ISODate) : QDate(1900, 1, 1);
        const double factor = toNumber(entry.section(u'=', -1)).value_or(0);
        if (!from.isValid() || factor == 0 || std::abs(factor) > 1000)
            throw UsageError("malformed-option",
                             Text::tr("scale: %1 should be a factor such as 1.0003, or a date and a factor such as "
                                      "2025-06-01=1.0003.")
                                 .arg(quoted(entry)));
        scales.emplace_back(utcSeconds(from), factor);
    }
    std::ranges::sort(scales);
    if (std::ranges::adjacent_find(scales, {}, &std::pair<double, double>::first) != scales.end())
        throw UsageError("invalid-option", Text::tr("scale: two factors are given for the same date."));
    return scales;
}

/// Rows from pairs of counter and mGal, each with the slope to the next.
std::vector<DialRow> dialTableFrom(const Meter::Curve& points)
{
    std::vector<DialRow> rows;
    for (const auto& [counter, gravity] : points) {
        if (!rows.empty())
            rows.back().factor = (gravity - rows.back().gravity) / (counter - rows.back().counter);
        rows.push_back({counter, gravity, missing});
    }
    return rows;
}

/// Lagrange's polynomial through up to @p order + 1 rows around x.
double interpolate(const Meter::Curve& curve, double x, std::ptrdiff_t order)
{
    if (curve.empty())
        return 0;
    if (!(x >= curve.front().first && x <= curve.back().first))
        return missing;
    order = std::min(order, std::ssize(curve) - 1);
    const std::ptrdiff_t above =
        std::ranges::lower_bound(curve, x, {}, &std::pair<double, double>::first) - curve.begin();
    // Of the two windows around the interval, a quadratic takes the one whose third row is nearer.
    const bool leansDown = order == 2 && above > 1 &&
                           (above + 1 == std::ssize(curve) || x - curve[above - 2].first < curve[above + 1].first - x);
    const auto rows = std::span(curve).subspan(
        std::clamp<std::ptrdiff_t>(above - (leansDown ? 2 : 1), 0, std::ssize(curve) - 1 - order), order + 1);
    double sum = 0;
    for (const auto& row : rows) {
        double weight = 1;
        for (const auto& other : rows)
            weight *= &other == &row ? 1 : (x - other.first) / (row.first - other.first);
        sum += weight * row.second;
    }
    return sum;
}

} // namespace

std::vector<Choice> driftChoices()
{
    return {{"1", Text::tr("Linear")},
            {"piecewise", Text::tr("Piecewise linear")},
            {"2", Text::tr("Quadratic")},
            {"3", Text::tr("Cubic")},
            {"0", Text::tr("None")}};
}

Meter::Meter(const Arguments& arguments)
    : scales(scalesFrom(arguments.list(param::scale))), dialTable(dialTableFrom(curveFrom(arguments, param::dial))),
      nonlinearity(curveFrom(arguments, param::nonlinearity)), temperatures(curveFrom(arguments, param::temperature)),
      driftLimit(arguments[param::driftLimit]), sd(arguments[param::sd])
{
    if (arguments.has(param::drift))
        drift = DriftModel::named(arguments[param::drift]);
}

double Meter::scaleAt(double time) const
{
    double factor = scales.empty() ? missing : scales.front().second;
    for (const auto& [from, value] : scales)
        factor = from <= time ? value : factor;
    return factor;
}

double Meter::fromTable(double counter) const
{
    const auto above = std::ranges::upper_bound(dialTable, counter, {}, &DialRow::counter);
    if (above == dialTable.begin())
        return missing;
    const DialRow& row = *(above - 1);
    // The last row serves for one more interval of the table, if it states a factor for it.
    const double lastInterval =
        dialTable.size() > 1 && isKnown(row.factor) ? row.counter - dialTable[dialTable.size() - 2].counter : 0;
    if (above == dialTable.end() && counter > row.counter + lastInterval)
        return missing;
    return row.gravity + (counter - row.counter) * knownOr(row.factor, 0);
}

double Meter::nonlinearityAt(double reading) const
{
    return interpolate(nonlinearity, reading, 1);
}

double Meter::temperatureCorrectionAt(double temperature) const
{
    return interpolate(temperatures, temperature, 2);
}

Parameters meterParameters()
{
    using enum Parameter::Type;
    return {
        {.id = param::scale,
         .label = Text::tr("Scale factors"),
         .help = Text::tr("Multiplies the readings, and may be negative. DATE=FACTOR holds from that UTC date on, as "
                          "in 2025-06-01=1.0003."),
         .repeated = true},
        {.id = param::driftLimit,
         .label = Text::tr("Drift limit"),
         .help = Text::tr("The fastest drift allowed between two control readings. If unset, drift is judged against "
                          "the meter's other trips."),
         .type = Number,
         .unit = Unit::milliGalPerHour,
         .min = 0.0001,
         .max = 100},
        {.id = param::sd,
         .label = Text::tr("Error of a reading"),
         .help = Text::tr("If unset, the readings' own with the project's floor; 0.02 mGal for a dial reading."),
         .type = Number,
         .unit = Unit::milliGal,
         .min = 0.0001,
         .max = 10},
        {.id = param::drift,
         .label = Text::tr("Drift"),
         .help = Text::tr("For this meter's trips. If unset, the project's."),
         .type = OneOf,
         .choices = driftChoices()},
        {.id = param::dial,
         .label = Text::tr("Dial table"),
         .help = Text::tr("COUNTER=MGAL for each row. A long table is easier imported as a file."),
         .repeated = true,
         .advanced = true},
        {.id = param::nonlinearity,
         .label = Text::tr("Nonlinearity"),
         .help = Text::tr("READING=MGAL for each row: the correction to add at that raw reading."),
         .repeated = true,
         .advanced = true},
        {.id = param::temperature,
         .label = Text::tr("Temperature"),
         .help = Text::tr("DEGREES=MGAL for each row: the correction to add at that temperature."),
         .repeated = true,
         .advanced = true},
    };
}

const Meter& meterNamed(const Meters& meters, const QString& name)
{
    static const Meter plain;
    const auto found = meters.find(name);
    return found == meters.end() ? plain : found->second;
}

} // namespace isogal
