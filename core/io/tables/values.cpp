#include "core/io/tables/values.h"

#include "core/base/text.h"

#include <QRegularExpression>

#include <array>
#include <cmath>

namespace isogal {
namespace {

double part(const QRegularExpressionMatch& match, int group)
{
    return match.captured(group).replace(u',', u'.').toDouble();
}

/// "-12,345", and nothing more. It is so common that the patterns below would take most of a table's time.
std::optional<double> withDecimalComma(QStringView text)
{
    std::array<QChar, 40> spelt;
    const qsizetype first = text.startsWith(u'-') ? 1 : 0;
    const qsizetype comma = text.indexOf(u',');
    if (text.size() > std::ssize(spelt) || comma <= first || comma + 1 == text.size())
        return std::nullopt;
    for (qsizetype k = 0; k < text.size(); ++k) {
        if (k >= first && k != comma && (text[k] < u'0' || text[k] > u'9'))
            return std::nullopt;
        spelt[k] = k == comma ? QChar(u'.') : text[k];
    }
    return toNumber(QStringView(spelt.data(), text.size()));
}

} // namespace

std::optional<double> toAngle(QStringView text)
{
    if (const auto plain = withDecimalComma(text))
        return plain;
    static const QRegularExpression pattern(QString::fromUtf8(
        R"(^([NSEW+−-]?)\s*(\d+(?:[.,]\d+)?)(?:[°º˚D:\s-]+(\d+(?:[.,]\d+)?)(?:['′’M:\s-]+(\d+(?:[.,]\d+)?))?)?)"
        R"([°º˚'′’"″”\s]*([NSEW]?)$)"));
    static const QRegularExpression russian(QString::fromUtf8(R"(([СЮВЗ])(?:\.? ?[ШД]\.?)?$)"));
    static const QRegularExpression secondsLetter(R"((M\s*[\d.,]+)S)");
    QString spelt = text.trimmed().toString().toUpper();
    if (const auto side = spelt.isEmpty() || spelt.back().isDigit() ? QRegularExpressionMatch() : russian.match(spelt);
        side.hasMatch())
        spelt = spelt.first(side.capturedStart()) + u"NSEW"[QStringView(u"СЮВЗ").indexOf(side.capturedView(1))];
    if (spelt.contains(u'M'))
        spelt.replace(secondsLetter, R"(\1")");
    const auto match = pattern.match(spelt);
    const double degrees = part(match, 2);
    const double minutes = part(match, 3);
    const double seconds = part(match, 4);
    const QString sign = match.captured(1) + match.captured(5);
    const bool hasInnerFraction =
        (minutes + seconds > 0 && degrees != std::floor(degrees)) || (seconds > 0 && minutes != std::floor(minutes));
    if (!match.hasMatch() || sign.size() > 1 || minutes >= 60 || seconds >= 60 || hasInnerFraction)
        return std::nullopt;
    const bool isNegative = !sign.isEmpty() && QStringView(u"SW−-").contains(sign);
    return (isNegative ? -1 : 1) * (degrees + minutes / 60 + seconds / 3600);
}

std::optional<double> toLocalNumber(QStringView text, bool commaIsDecimal)
{
    if (const auto plain = withDecimalComma(text); plain && (commaIsDecimal || text.indexOf(u',') + 4 != text.size()))
        return plain;
    static const QRegularExpression ambiguous(R"(^[+-]?[1-9]\d{0,2},\d{3}$)");
    static const QRegularExpression grouped(
        R"(^([+\x{2212}-]?(?:\d+|[1-9]\d{0,2}([ \x{A0}\x{202F}',.])\d{3}(?:\2\d{3})*))(?:(?!\2)[.,](\d+(?:[eE][+-]?\d+)?))?$)");
    if (ambiguous.match(text).hasMatch() && !commaIsDecimal)
        return std::nullopt;
    const auto match = grouped.match(text);
    // "529.019.400" is more likely a slip than thousands; only a decimal comma shows that points group.
    if (!match.hasMatch() || (match.capturedView(2) == u"." && match.capturedLength(3) == 0))
        return std::nullopt;
    QString integer = match.captured(1);
    if (match.capturedLength(2) > 0)
        integer.remove(match.captured(2));
    return toNumber(match.capturedLength(3) > 0 ? integer + u'.' + match.captured(3) : integer);
}

double requireNumber(QStringView text, QStringView column, const Origin& origin)
{
    if (const auto value = toNumber(text))
        return *value;
    throw Error("not-a-number", origin, Text::tr("%1 is %2, which is not a number.").arg(column, quoted(text)));
}

void requireRange(double value, double least, double greatest, QStringView column, const Origin& origin)
{
    if (value < least || value > greatest)
        throw Error("value-out-of-range", origin,
                    Text::tr("%1 is %2, outside the possible range %3 to %4.")
                        .arg(column, QString::number(value, 'g', 12), compact(least), compact(greatest)));
}

} // namespace isogal
