#include "core/io/tables/unitdoubts.h"

#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/base/unit.h"
#include "core/geodesy/normalgravity.h"
#include "core/io/params.h"
#include "core/io/tables/params.h"
#include "core/io/tables/readoptions.h"

#include <QRegularExpression>

namespace isogal {
namespace {

bool mayAskUnit(const InputTable& table, Field field)
{
    return table.has(field) && !table.options()[param::firstRules] && table.statedUnit(field).isEmpty();
}

Answer unitAnswer(const QString& label, Field field, const QString& unit)
{
    return {label, param::units, {fieldName(field) + u'=' + unit}};
}

bool fileMentions(const InputTable& table, const char* words)
{
    // A column of units counts as well.
    QString text = table.titles();
    for (int column = 0; column < table.headings().size(); ++column) {
        const QString heading = table.headings()[column].toLower();
        if (heading.contains(u"unit") || heading.startsWith(u"ед"))
            text.append(u' ').append(table.cell(0, column));
    }
    return QRegularExpression(QString::fromUtf8(R"((?<!\pL)(%1)(?!\pL))").arg(QString::fromUtf8(words)))
        .match(text.toLower())
        .hasMatch();
}

/// Why the column may be in µGal; empty if nothing says so.
QString signOfMicrogal(const InputTable& table, Field field, const std::vector<double>& known)
{
    if (std::ranges::any_of(known, isAbsoluteGravity))
        return {};
    // Nobody measures to whole mGal.
    const double leastSuspect = field == Field::Sd ? 2 : field == Field::Difference ? 100 : 20'000;
    if (std::ranges::all_of(known, [](double value) { return value == std::floor(value); }) &&
        std::ranges::any_of(known, [leastSuspect](double value) { return std::abs(value) >= leastSuspect; }))
        return Text::tr("its values are whole and large");
    return fileMentions(table, "[uµμ]gals?|mugal|microgals?|мкгал") ? Text::tr("the file mentions µGal") : QString();
}

/// Heights in feet taken for metres lift the Bouguer anomaly by 0.14 mGal a foot, and gravity seems to fall with
/// height at a third of the rate that any rock allows. Either alone happens in nature: on a volcanic island, or where
/// the field's trend follows a slope.
bool gravitySuggestsFeet(const InputTable& table, std::span<const double> heights, std::span<const Point> places,
                         const Crs& crs)
{
    constexpr double bouguerGradient = 0.1967; // mGal/m at 2670 kg/m³
    constexpr std::size_t enoughRows = 300;
    if (places.empty() || crs.isLocal() || table.candidates(Field::Gravity).size() != 1)
        return false;
    std::vector<double> levels;
    std::vector<double> disturbances;
    try {
        const std::vector<double> gravity = table.numbers(Field::Gravity);
        std::vector<std::size_t> rows;
        std::vector<Point> sample;
        for (std::size_t row = 0; row < places.size(); row += 1 + places.size() / enoughRows) {
            rows.push_back(row);
            sample.push_back(places[row]);
        }
        sample = crs.isGeographic() ? sample : toDegrees(sample, crs);
        for (std::size_t k = 0; k < rows.size(); ++k) {
            if (isAbsoluteGravity(gravity[rows[k]]) && isKnown(heights[rows[k]] + sample[k].y)) {
                levels.push_back(heights[rows[k]]);
                disturbances.push_back(gravity[rows[k]] - normalFormula("grs80").at(sample[k].y));
            }
        }
    } catch (const Error&) {
        return false; // a command that needs the gravity will say what is wrong with it
    }
    const double level = median(levels);
    const double asMetres = median(disturbances) + bouguerGradient * level;
    const double asFeet = median(disturbances) + bouguerGradient * level * metresPerFoot;
    if (!(asMetres > 60 && std::abs(asFeet) < asMetres - 40))
        return false;
    std::vector<double> slopes;
    for (std::size_t a = 0; a < levels.size(); ++a) {
        for (std::size_t b = 0; b < a; ++b) {
            if (std::abs(levels[a] - levels[b]) > 100)
                slopes.push_back((disturbances[a] - disturbances[b]) / (levels[a] - levels[b]));
        }
    }
    return slopes.size() < 3 ? asMetres > 150 : median(slopes) > -0.13;
}

} // namespace

std::vector<double> readGravity(const InputTable& table, Field field)
{
    std::vector<double> values = table.numbers(field);
    const Answer inMicrogal = unitAnswer(Text::tr("µGal"), field, "ugal");
    // No gravity on Earth, and no difference of it, is over a million mGal.
    if (const auto huge = std::ranges::find_if(values, [](double value) { return std::abs(value) > 1e6; });
        huge != values.end())
        throw Error(
            "ambiguous-unit", table.origin(huge - values.begin()),
            Text::tr("%1 is %2, too large for mGal.").arg(table.heading(field), QString::number(*huge, 'g', 12)),
            {isAbsoluteGravity(*huge / 10)    ? unitAnswer(Text::tr("µm/s²"), field, "gu")
             : isAbsoluteGravity(*huge / 1e4) ? unitAnswer(Text::tr("nm/s²"), field, "nm/s2")
                                              : inMicrogal});
    if (!mayAskUnit(table, field) || std::ranges::none_of(values, isKnown))
        return values;

    std::vector<double> known;
    std::ranges::copy_if(values, std::back_inserter(known), isKnown);
    const auto ask = [&](const QString& sign, const Answer& other) {
        return Error("ambiguous-unit", table.headerOrigin(),
                     Text::tr("%1 states no unit, and may be in mGal or %2: %3.")
                         .arg(quoted(table.heading(field)), other.label, sign),
                     {unitAnswer(Text::tr("mGal"), field, "mgal"), other});
    };
    if (field == Field::Sd) {
        const Field owner = table.has(Field::Difference) ? Field::Difference : Field::Gravity;
        for (const QString& unit : usualUnits(owner).mid(1)) {
            const QString spelling = unit == u"µGal" ? "ugal" : unitSpelling(unit);
            if (unitFactor(table.statedUnit(owner), owner) == unitFactor(spelling, owner))
                throw ask(Text::tr("%1 is in %2").arg(table.heading(owner), Unit::fromSymbol(unit).shown()),
                          unitAnswer(Unit::fromSymbol(unit).shown(), field, spelling));
        }
    }
    if (const QString sign = signOfMicrogal(table, field, known); !sign.isEmpty())
        throw ask(sign, inMicrogal);
    for (const Answer& unit :
         {unitAnswer(Text::tr("Gal"), field, "gal"), unitAnswer(Text::tr("m/s²"), field, "m/s2")}) {
        const double factor = unitFactor(unit.values.first().section(u'=', 1), field).value_or(1);
        if (field == Field::Gravity &&
            std::ranges::all_of(known, [factor](double value) { return isAbsoluteGravity(value * factor); }))
            throw ask(Text::tr("that would make it the whole of gravity"), unit);
    }
    return values;
}

void checkHeightUnit(const InputTable& table, std::span<const double> heights, std::span<const Point> places,
                     const Crs& crs)
{
    constexpr double highestLand = 9000;
    if (namesEllipsoid(table.statedUnit(Field::Height)) && !table.options().has(param::heights) &&
        !table.isNamed(table.candidates(Field::Height).front()))
        throw Error(
            "ambiguous-heights", table.headerOrigin(),
            Text::tr("%1 seems to be above the ellipsoid, not the sea.").arg(quoted(table.heading(Field::Height))),
            {{Text::tr("Ellipsoid"), param::heights, {"ellipsoid"}},
             {Text::tr("Sea level"), param::heights, {"sea-level"}}});
    if (!mayAskUnit(table, Field::Height))
        return;
    const Answer inFeet = unitAnswer(Text::tr("Feet"), Field::Height, "ft");
    const auto isOnlyInFeet = [](double height) {
        return height > highestLand && height * metresPerFoot < highestLand;
    };
    // One lone value that high, such as 9999, is more likely a slip or a mark for none.
    if (const auto high = std::ranges::find_if(heights, isOnlyInFeet);
        high != heights.end() &&
        std::ranges::count_if(heights, [](double height) { return height > 3000; }) > (heights.size() > 2 ? 1 : 0))
        throw Error("ambiguous-unit", table.origin(high - heights.begin()),
                    Text::tr("%1 is %2, too high for metres.").arg(table.heading(Field::Height), compact(*high)),
                    {inFeet});

    const auto isInFeet = [&table](Field field) {
        return table.candidates(field).size() == 1 && unitFactor(table.statedUnit(field), field) == metresPerFoot;
    };
    QString sign;
    if (std::abs(crs.metresPerUnit() - metresPerFoot) < 1e-4 || isInFeet(Field::Easting) || isInFeet(Field::X))
        sign = Text::tr("the coordinates are in feet");
    else if (fileMentions(table, "ft|feet|фут(ы|ах|ов)?"))
        sign = Text::tr("the file mentions feet");
    else if (gravitySuggestsFeet(table, heights, places, crs))
        sign = Text::tr("the gravity beside it fits feet better");
    if (!sign.isEmpty())
        throw Error("ambiguous-unit", table.headerOrigin(),
                    Text::tr("%1 states no unit, and may be in feet or metres: %2.")
                        .arg(quoted(table.heading(Field::Height)), sign),
                    {inFeet, unitAnswer(Text::tr("Metres"), Field::Height, "m")});
}

} // namespace isogal
