#include "core/base/unit.h"

#include "core/base/text.h"

#include <algorithm>
#include <array>

namespace isogal {
namespace {

struct UnitWord {
    QString written;
    QString shown;
};

QString withUnitWords(const QString& unit, QString UnitWord::*from, QString UnitWord::*to)
{
    const std::array<UnitWord, 17> words{{{"mGal", Text::tr("mGal")},
                                          {"µGal", Text::tr("µGal")},
                                          {"Gal", Text::tr("Gal")},
                                          {"E", Text::tr("E")},
                                          {"m", Text::tr("m")},
                                          {"km", Text::tr("km")},
                                          {"cm", Text::tr("cm")},
                                          {"mm", Text::tr("mm")},
                                          {"µm", Text::tr("µm")},
                                          {"nm", Text::tr("nm")},
                                          {"ft", Text::tr("ft")},
                                          {"kg", Text::tr("kg")},
                                          {"h", Text::tr("h")},
                                          {"s", Text::tr("s")},
                                          {"ms", Text::tr("ms")},
                                          {"Hz", Text::tr("Hz")},
                                          {"dB", Text::tr("dB")}}};
    QString result;
    for (qsizetype start = 0; start < unit.size();) {
        qsizetype end = start + 1;
        while (end < unit.size() && unit[start].isLetter() && unit[end].isLetter())
            ++end;
        const QString word = unit.sliced(start, end - start);
        const auto known = std::ranges::find(words, word, from);
        result += known == words.end() ? word : (*known).*to;
        start = end;
    }
    return result;
}

} // namespace

Unit Unit::fromText(const QString& text)
{
    return fromSymbol(withUnitWords(text, &UnitWord::shown, &UnitWord::written));
}

QString Unit::shown() const
{
    return withUnitWords(m_symbol, &UnitWord::written, &UnitWord::shown);
}

} // namespace isogal
