#include "core/base/text.h"

#include "core/base/units.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace isogal {
namespace {

/// Advances @p at over a run of digits and returns the run without its leading zeros.
QStringView takeDigits(QStringView text, qsizetype& at)
{
    while (at < text.size() && text[at] == u'0')
        ++at;
    const qsizetype start = at;
    while (at < text.size() && text[at].isDigit())
        ++at;
    return text.sliced(start, at - start);
}

} // namespace

QString fixed(double value, int decimals)
{
    if (!isKnown(value))
        return {};
    QString text = QString::number(value, 'f', decimals);
    if (text.startsWith(u'-') &&
        std::all_of(text.cbegin() + 1, text.cend(), [](QChar c) { return c == u'0' || c == u'.'; }))
        text.remove(0, 1);
    return text;
}

QString compact(double value, int maxDecimals, int minDecimals)
{
    QString text = fixed(value, maxDecimals);
    for (int decimals = maxDecimals; decimals > minDecimals && text.endsWith(u'0'); --decimals)
        text.chop(1);
    if (text.endsWith(u'.'))
        text.chop(1);
    return text;
}

std::optional<double> toNumber(QStringView text)
{
    constexpr char16_t minusSign = 0x2212;
    text = text.trimmed();
    if (text.size() > 1 && text[0] == u'+' && text[1] != u'-')
        text = text.sliced(1);
    std::array<char, 64> ascii{};
    if (text.size() > std::ssize(ascii))
        return std::nullopt;
    char* end = ascii.data();
    for (const QChar c : text)
        *end++ = c == minusSign ? '-' : c.toLatin1();
    double value = 0;
    const auto [stop, error] = std::from_chars(ascii.data(), end, value);
    if (error != std::errc() || stop != end || !std::isfinite(value))
        return std::nullopt;
    return value;
}

QString listSome(const QStringList& names, qsizetype most)
{
    if (names.size() <= most)
        return names.join(u", ");
    return Text::tr("%1 and %2 more").arg(names.first(most).join(u", "), whole(names.size() - most));
}

QString excerpt(QStringView text)
{
    constexpr qsizetype longest = 60;
    QString shown = text.left(longest).toString();
    for (QChar& c : shown) {
        if (!c.isPrint())
            c = c.isSpace() ? u' ' : u'?';
    }
    return u'"' + shown + (text.size() > longest ? "...\"" : "\"");
}

bool naturalLess(QStringView left, QStringView right)
{
    qsizetype i = 0;
    qsizetype j = 0;
    while (i < left.size() && j < right.size()) {
        if (left[i].isDigit() && right[j].isDigit()) {
            const QStringView a = takeDigits(left, i);
            const QStringView b = takeDigits(right, j);
            if (a != b)
                return a.size() != b.size() ? a.size() < b.size() : a < b;
        } else if (const QChar a = left[i++].toCaseFolded(), b = right[j++].toCaseFolded(); a != b) {
            return a < b;
        }
    }
    if (i < left.size() || j < right.size())
        return j < right.size();
    return left < right;
}

} // namespace isogal
