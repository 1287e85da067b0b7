#pragma once

#include <QString>

namespace isogal {

/// A unit of measure. It is English in files, stored options and exported cells, and translated only to be shown.
class Unit {
public:
    /// None, as of a ratio.
    Unit() = default;

    /// From an English symbol, such as "mGal/km²".
    [[nodiscard]] static Unit fromSymbol(QString symbol)
    {
        Unit unit;
        unit.m_symbol = std::move(symbol);
        return unit;
    }
    /// From what a file or a person wrote, in English or in the user's language.
    [[nodiscard]] static Unit fromText(const QString& text);

    [[nodiscard]] bool isEmpty() const { return m_symbol.isEmpty(); }
    /// For files.
    [[nodiscard]] const QString& symbol() const { return m_symbol; }
    /// For people. A compound is translated word by word, and a word that is not known stays.
    [[nodiscard]] QString shown() const;

    bool operator==(const Unit&) const = default;

    static const Unit milliGal;
    static const Unit microGal;
    static const Unit milliGalPerHour;
    static const Unit milliGalPerMetre;
    static const Unit milliGalPerKilometre;
    static const Unit milliGalPerSquareKilometre;
    static const Unit eotvos;
    static const Unit squareMetrePerSquareSecond;
    static const Unit metre;
    static const Unit metrePerSecond;
    static const Unit kilogramPerCubicMetre;
    static const Unit hour;
    static const Unit second;
    static const Unit millisecond;
    static const Unit millisecondPerKilometre;
    static const Unit perKilometre;
    static const Unit hertz;
    static const Unit decibel;
    static const Unit degree;
    static const Unit arcSecond;
    static const Unit percent;

private:
    QString m_symbol;
};

inline const Unit Unit::milliGal = fromSymbol(QStringLiteral("mGal"));
inline const Unit Unit::microGal = fromSymbol(QStringLiteral("µGal"));
inline const Unit Unit::milliGalPerHour = fromSymbol(QStringLiteral("mGal/h"));
inline const Unit Unit::milliGalPerMetre = fromSymbol(QStringLiteral("mGal/m"));
inline const Unit Unit::milliGalPerKilometre = fromSymbol(QStringLiteral("mGal/km"));
inline const Unit Unit::milliGalPerSquareKilometre = fromSymbol(QStringLiteral("mGal/km²"));
inline const Unit Unit::eotvos = fromSymbol(QStringLiteral("E"));
inline const Unit Unit::squareMetrePerSquareSecond = fromSymbol(QStringLiteral("m²/s²"));
inline const Unit Unit::metre = fromSymbol(QStringLiteral("m"));
inline const Unit Unit::metrePerSecond = fromSymbol(QStringLiteral("m/s"));
inline const Unit Unit::kilogramPerCubicMetre = fromSymbol(QStringLiteral("kg/m³"));
inline const Unit Unit::hour = fromSymbol(QStringLiteral("h"));
inline const Unit Unit::second = fromSymbol(QStringLiteral("s"));
inline const Unit Unit::millisecond = fromSymbol(QStringLiteral("ms"));
inline const Unit Unit::millisecondPerKilometre = fromSymbol(QStringLiteral("ms/km"));
inline const Unit Unit::perKilometre = fromSymbol(QStringLiteral("1/km"));
inline const Unit Unit::hertz = fromSymbol(QStringLiteral("Hz"));
inline const Unit Unit::decibel = fromSymbol(QStringLiteral("dB"));
inline const Unit Unit::degree = fromSymbol(QStringLiteral("°"));
inline const Unit Unit::arcSecond = fromSymbol(QStringLiteral("″"));
inline const Unit Unit::percent = fromSymbol(QStringLiteral("%"));

} // namespace isogal
