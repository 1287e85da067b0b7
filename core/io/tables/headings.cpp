#include "core/io/tables/headings.h"

#include <QRegularExpression>

namespace isogal {
namespace {

enum class Quantity { Other, Angle, Length, Gravity, Gradient, Seconds };

struct FieldSpec {
    Field field;
    QString name;
    Quantity quantity;
    QStringList synonyms;
    QStringList vague;
};

const std::vector<FieldSpec>& specs()
{
    using enum Quantity;
    const auto spec = [](Field field, const char* name, Quantity quantity, const char* synonyms,
                         const char* vague = "") {
        return FieldSpec{field, name, quantity, QString(synonyms).split(u' '),
                         QString(vague).split(u' ', Qt::SkipEmptyParts)};
    };
    static const std::vector<FieldSpec> all{
        spec(Field::Station, "station", Other,
             "station stationid stationname stationno stationnumber stn sta пункт пк пикет станция номерпункта nпункта",
             "name id point pointid pointname site bm точка имя название номер"),
        spec(Field::Line, "line", Other, "line lineno profile пр профиль линия"),
        spec(Field::Longitude, "longitude", Angle, "longitude lon long lng долгота"),
        spec(Field::Latitude, "latitude", Angle, "latitude lat широта"),
        spec(Field::Easting, "easting", Length, "easting east utme utmeasting восток", "e"),
        spec(Field::Northing, "northing", Length, "northing north utmn utmnorthing север", "n"),
        spec(Field::X, "x", Length, "x х"),
        spec(Field::Y, "y", Length, "y у"),
        spec(Field::Height, "height_m", Length,
             "height elevation elev altitude heightsealevel orthometricheight высота отметка", "h z alt н"),
        spec(Field::Gravity, "gravity_mgal", Gravity,
             "gravity grav observedgravity gobs obsgravity og corrgrav gнабл силатяжести отсчет", "g reading"),
        spec(Field::Sd, "sd_mgal", Gravity, "sd sdg sigma stddev std error uncertainty ско скп погрешность"),
        spec(Field::Meter, "meter", Other, "meter gravimeter instrument прибор гравиметр"),
        spec(Field::Trip, "trip", Other, "trip loop рейс"),
        spec(Field::TimeUtc, "time_utc", Other, "timeutc utc utctime datetimeutc времяutc"),
        spec(Field::Time, "time", Other, "time datetime timestamp время датаивремя"),
        spec(Field::Date, "date", Other, "date dateutc дата"),
        spec(Field::Duration, "duration_s", Seconds, "duration dur measurdur"),
        spec(Field::Tide, "tide_mgal", Gravity, "tide tidecorr прилив"),
        spec(Field::TideApplied, "tide_applied", Other, "tideapplied"),
        spec(Field::SensorHeight, "sensor_height_m", Length,
             "sensorheight transferheight instrheight instrumentheight высотаприбора"),
        spec(Field::TiltX, "tilt_x", Other, "tiltx"),
        spec(Field::TiltY, "tilt_y", Other, "tilty"),
        spec(Field::Temperature, "temperature", Other, "temperature temp температура"),
        spec(Field::Excluded, "excluded", Other, "excluded"),
        spec(Field::From, "from", Other, "from fromstation stationfrom от"),
        spec(Field::To, "to", Other, "to tostation stationto до"),
        spec(Field::Difference, "difference_mgal", Gravity, "difference diff dg deltag приращение"),
        spec(Field::Elapsed, "elapsed_h", Other, "elapsedh dt"),
        spec(Field::Dial, "dial", Other, "dial dialreading counterreading turns обороты"),
        spec(Field::Unit, "reading_unit", Other, "readingunit"),
        spec(Field::Reset, "reset", Other, "reset rangereset"),
        spec(Field::Counter, "counter", Other, "counter"),
        spec(Field::Factor, "factor", Other, "factor intervalfactor"),
        spec(Field::Gradient, "gradient_mgal_m", Gradient, "gradient verticalgradient vg градиент"),
        spec(Field::System, "system", Other, "system gravitysystem система"),
        spec(Field::NearZone, "near_zone_mgal", Gravity, "nearzone innerzone innerterrain ближняязона"),
    };
    return all;
}

const FieldSpec& specOf(Field field)
{
    return *std::ranges::find(specs(), field, &FieldSpec::field);
}

struct UnitSpec {
    Quantity quantity;
    double factor;
};

const QHash<QString, UnitSpec>& units()
{
    static const QHash<QString, UnitSpec> all = [] {
        QHash<QString, UnitSpec> table;
        const auto add = [&](Quantity quantity, double factor, const char* spellings) {
            for (const QString& spelling : QString(spellings).split(u' '))
                table.insert(spelling, {quantity, factor});
        };
        add(Quantity::Angle, 1, "deg degree degrees dd dms ° град градусы wgs84");
        add(Quantity::Length, 1, "m metre metres meters masl м");
        add(Quantity::Length, 1000, "km км");
        add(Quantity::Length, 0.01, "cm см");
        add(Quantity::Length, 0.001, "mm мм");
        add(Quantity::Length, 0.3048, "ft feet");
        add(Quantity::Gravity, 1, "mgal mgals milligal мгал");
        add(Quantity::Gravity, 0.001, "ugal µgal μgal mugal microgal мкгал");
        add(Quantity::Gravity, 0.1, "gu");
        add(Quantity::Gradient, 1, "mgal/m мгал/м");
        add(Quantity::Gradient, 0.001, "ugal/m µgal/m μgal/m mugalm мкгал/м");
        add(Quantity::Seconds, 1, "s sec с");
        return table;
    }();
    return all;
}

} // namespace

QString fieldName(Field field)
{
    return specOf(field).name;
}

std::optional<Field> fieldNamed(QStringView name)
{
    const auto found = std::ranges::find(specs(), name, &FieldSpec::name);
    return found == specs().end() ? std::nullopt : std::optional(found->field);
}

QStringList allFieldNames()
{
    QStringList names;
    for (const FieldSpec& spec : specs())
        names.append(spec.name);
    return names;
}

Heading::Heading(const QString& text) : original(text), key(text.toLower().trimmed().replace(u'ё', u'е'))
{
    static const QRegularExpression bracketed(R"(^(.+?)\s*[(\[]\s*(.*?)\s*[)\]]$)");
    static const QRegularExpression suffixed(R"(^(.+?)[\s_,/]+([^\s_,/]+)$)");
    if (const auto inBrackets = bracketed.match(key); inBrackets.hasMatch()) {
        key = inBrackets.captured(1);
        unit = inBrackets.captured(2);
    } else if (const auto atEnd = suffixed.match(key); units().contains(atEnd.captured(2))) {
        key = atEnd.captured(1);
        unit = atEnd.captured(2);
    }
    if (original.compare("gradient_mgal_m", Qt::CaseInsensitive) == 0)
        unit.clear();
    if (unit == u"utc")
        key += std::exchange(unit, {});
    key.removeIf([](QChar c) { return !c.isLetterOrNumber(); });
    // Only for degrees: a height on WGS 84 is above the ellipsoid, not the sea.
    if (key.endsWith(u"wgs84") && key.startsWith(u'l'))
        key.chop(5);
}

int Heading::rank(Field field) const
{
    const FieldSpec& spec = specOf(field);
    if (original.compare(spec.name, Qt::CaseInsensitive) == 0)
        return 3;
    if (spec.synonyms.contains(key))
        return 2;
    return spec.vague.contains(key) ? 1 : 0;
}

bool Heading::isRecognised() const
{
    return std::ranges::any_of(specs(), [this](const FieldSpec& spec) { return rank(spec.field) > 0; });
}

std::optional<double> Heading::factorFor(Field field) const
{
    const Quantity quantity = specOf(field).quantity;
    if (unit.isEmpty() || quantity == Quantity::Other)
        return 1;
    const auto found = units().find(unit);
    return found != units().end() && found->quantity == quantity ? std::optional(found->factor) : std::nullopt;
}

} // namespace isogal
