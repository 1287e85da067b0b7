#include "core/io/tables/angles.h"

#include "core/base/text.h"
#include "core/io/params.h"
#include "core/io/tables/readoptions.h"
#include "core/io/tables/values.h"

#include <QRegularExpression>

namespace isogal {
namespace {

/// "55°45'N" under Longitude shows that the two columns have changed places.
void refuseLatitudes(const InputTable& table, int column)
{
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        const QStringView text = table.cell(row, column);
        if ((text.contains(u'N') || text.contains(u'ш') || (text.contains(u'S') && !text.contains(u'M'))) &&
            toAngle(text))
            throw Error("invalid-angle", table.origin(row),
                        Text::tr("%1 is %2, which is a latitude.").arg(table.headings()[column], quoted(text)));
    }
}

/// One heading may be merged over the three columns, which leaves the other two without any.
void addMinutesAndSeconds(std::vector<double>& degrees, const InputTable& table, int column, Feedback& feedback)
{
    const Heading first(table.headings()[column]);
    double share = 1;
    for (int next = column + 1; next < std::min<qsizetype>(column + 3, table.headings().size()); ++next) {
        share /= 60;
        const Heading heading(table.headings()[next]);
        const bool isNumeric = toNumber(table.cell(0, next)) || toLocalNumber(table.cell(0, next), true);
        const bool isMerged = heading.original.isEmpty() && isNumeric && !table.options()[param::firstRules];
        if (!isMerged && !heading.continuesAngle(first, next - column)) {
            if (next == column + 1 && isNumeric && !heading.isRecognised() && !table.isNamed(next))
                feedback.warn("whole-degrees",
                              table.headerOrigin().says(
                                  Text::tr("%1 is in whole degrees. If the column after it holds minutes, head it min.")
                                      .arg(quoted(first.original))));
            return;
        }
        const std::vector<double> parts = table.numbersIn(next);
        for (std::size_t row = 0; row < table.rowCount(); ++row) {
            const double larger = degrees[row] / (60 * share);
            if (parts[row] < 0 || parts[row] >= 60 || (parts[row] > 0 && std::abs(larger - std::round(larger)) > 1e-6))
                throw Error("invalid-angle", table.origin(row),
                            Text::tr("column %1 is %2, which does not continue the angle before it.")
                                .arg(table.nameOf(next), quoted(table.cell(row, next))));
            degrees[row] += std::copysign(knownOr(parts[row], 0) * share, degrees[row]);
        }
    }
}

/// 1 or -1 for a letter of this field's hemispheres, else 0.
int signOfHemisphere(QStringView cell, Field field)
{
    static const QStringList north{"n", "north", "с", "с.ш.", "сш"};
    static const QStringList south{"s", "south", "ю", "ю.ш.", "юш"};
    static const QStringList east{"e", "east", "в", "в.д.", "вд"};
    static const QStringList west{"w", "west", "з", "з.д.", "зд"};
    const bool isLatitude = field == Field::Latitude;
    if ((isLatitude ? north : east).contains(cell, Qt::CaseInsensitive))
        return 1;
    return (isLatitude ? south : west).contains(cell, Qt::CaseInsensitive) ? -1 : 0;
}

/// The heading must say so too, since a column of N or S could mean anything.
void applyHemisphere(std::vector<double>& degrees, const InputTable& table, Field field)
{
    static const QRegularExpression named(
        QString::fromUtf8(R"(^$|hem|полуш|(?<!\pL)(n\W?s|e\W?w|w\W?e)$|^l.*(dir|ref|ns$|ew$))"));
    for (int column = 0; column < table.headings().size(); ++column) {
        if (signOfHemisphere(table.cell(0, column), field) == 0 ||
            !named.match(table.headings()[column].toLower()).hasMatch())
            continue;
        const std::vector<QString> letters = table.textsIn(column);
        for (std::size_t row = 0; row < table.rowCount(); ++row) {
            const int sign = signOfHemisphere(letters[row], field);
            if (isKnown(degrees[row]) && (sign == 0 || (sign > 0 && degrees[row] < 0)))
                throw Error("invalid-angle", table.origin(row),
                            Text::tr("the hemisphere %1 does not go with the %2 %3.")
                                .arg(quoted(letters[row]), fieldName(field), compact(degrees[row])));
            degrees[row] = std::copysign(degrees[row], sign);
        }
        return;
    }
}

} // namespace

std::vector<double> readAngles(const InputTable& table, Field field, Feedback& feedback)
{
    std::vector<double> degrees = table.numbers(field);
    const int column = table.candidates(field).front();
    const bool hasFirstRules = table.options()[param::firstRules];
    if (field == Field::Longitude && !hasFirstRules)
        refuseLatitudes(table, column);
    if (std::ranges::all_of(degrees, [](double value) { return !isKnown(value) || value == std::floor(value); }))
        addMinutesAndSeconds(degrees, table, column, feedback);
    if (!hasFirstRules)
        applyHemisphere(degrees, table, field);
    return degrees;
}

} // namespace isogal
