#include "core/base/text.h"

#include "core/base/units.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace isogal {
namespace {

// Sorting the names is a fifth of the work on a large survey unless ASCII bypasses Unicode's tables.

bool isAsciiDigit(char16_t c)
{
    return c >= u'0' && c <= u'9';
}

char32_t folded(char16_t c)
{
    if (c < 128)
        return c >= u'A' && c <= u'Z' ? c + (u'a' - u'A') : c;
    return QChar::toCaseFolded(char32_t{c});
}

/// Advances @p at over a run of digits and returns the run without its leading zeros.
std::u16string_view takeDigits(std::u16string_view text, std::size_t& at)
{
    while (at < text.size() && text[at] == u'0')
        ++at;
    const std::size_t start = at;
    while (at < text.size() && isAsciiDigit(text[at]))
        ++at;
    return {text.data() + start, at - start};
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
    return Text::tr("%1 and %2 more").arg(names.first(most).join(u", "), formatInteger(names.size() - most));
}

QString quoted(QStringView text)
{
    constexpr qsizetype longest = 60;
    QString shown = text.left(longest).toString();
    for (QChar& c : shown) {
        if (!c.isPrint())
            c = c.isSpace() ? u' ' : u'?';
    }
    return Text::tr("\"%1\"", "quotation marks").arg(text.size() > longest ? shown + "..." : shown);
}

bool naturalLess(QStringView first, QStringView second)
{
    const std::u16string_view left(first.utf16(), first.size());
    const std::u16string_view right(second.utf16(), second.size());
    std::size_t i = 0;
    std::size_t j = 0;
    while (i < left.size() && j < right.size()) {
        if (isAsciiDigit(left[i]) && isAsciiDigit(right[j])) {
            const std::u16string_view a = takeDigits(left, i);
            const std::u16string_view b = takeDigits(right, j);
            if (a != b)
                return a.size() != b.size() ? a.size() < b.size() : a < b;
        } else if (const char32_t a = folded(left[i++]), b = folded(right[j++]); a != b) {
            return a < b;
        }
    }
    if (i < left.size() || j < right.size())
        return j < right.size();
    return left < right;
}

QString significant(double value, int digits)
{
    return compact(QString::number(value, 'e', digits - 1).toDouble(), 12);
}

} // namespace isogal
