#include "core/io/tables/headings.h"

#include "core/base/units.h"

#include <QHash>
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
             "station stationid stationname stationno stationnumber stn sta пункт станция номерпункта nпункта",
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

using Ranks = std::vector<std::pair<Field, int>>;

/// The fields that each key may mean.
const QHash<QString, Ranks>& vocabulary()
{
    static const QHash<QString, Ranks> all = [] {
        QHash<QString, Ranks> ranks;
        const auto add = [&ranks](Field field, int rank, const QStringList& keys) {
            for (const QString& key : keys)
                ranks[key].emplace_back(field, rank);
        };
        for (const FieldSpec& spec : specs()) {
            add(spec.field, 5, spec.synonyms);
            add(spec.field, Heading::leastFirstRank, spec.vague);
        }
        add(Field::Station, 4, {"пк", "пикет"});
        const auto addLater = [&add](Field field, const char* keys) { add(field, 2, QString(keys).split(u' ')); };
        addLater(Field::Station, "stationnum stnid stnno stationcode pointno pointnumber sitename siteid benchmark "
                                 "пункта точки номерточки nточки имяпункта названиепункта пунктнаблюдения "
                                 "пунктнаблюдений номерпк nпк пикета номерпикета 点号 测点 点名");
        addLater(Field::Line, "linenumber linename профиля номерпрофиля номерпр nпр 线号");
        addLater(Field::Longitude, "longitudee decimallongitude geodeticlongitude долготаl долг λ 经度");
        addLater(Field::Latitude, "latituden decimallatitude geodeticlatitude широтаb шир φ 纬度");
        addLater(Field::Easting, "eastings");
        addLater(Field::Northing, "northings");
        addLater(Field::Height, "hgt stationheight stationelevation heightabovesealevel heightasl elevationasl высотаh "
                                "высотан высотапункта абсотметка абсотм отм абсвысота абсолютнаяотметка "
                                "абсолютнаявысота высотанадуровнемморя альтитуда 高程");
        addLater(
            Field::Gravity,
            "gobserved gravityobserved gravobs obsgrav absolutegravity gн gнаб gнаблюденное "
            "наблюденноезначение наблюденнаясилатяжести силатяжестинаблюденная значениесилытяжести valuein 重力值");
        addLater(Field::Sd, "standarddeviation standarderror σ");
        addLater(Field::From, "откуда");
        addLater(Field::To, "куда");
        addLater(Field::Factor, "factorforinterval");
        addLater(Field::Difference, "δg gravitydifference разность");
        addLater(Field::Meter, "прибора номерприбора гравиметра номергравиметра");
        addLater(Field::Trip, "рейса номеррейса");
        addLater(Field::Time, "датавремя dateandtime");
        return ranks;
    }();
    return all;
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
        add(Quantity::Angle, 1,
            "deg degree degrees dd dms ° град градусы wgs84 decimaldegrees °n °e degn dege сш вд гмс");
        add(Quantity::Angle, -1, "°s °w degs degw юш зд");
        add(Quantity::Length, 1, "m metre metres meter meters masl mamsl м метры");
        add(Quantity::Length, 1000, "km км");
        add(Quantity::Length, 0.01, "cm см");
        add(Quantity::Length, 0.001, "mm мм");
        add(Quantity::Length, metresPerFoot, "ft feet foot фут футы");
        add(Quantity::Gravity, 1, "mgal mgals milligal milligals мгал");
        add(Quantity::Gravity, 0.001, "ugal µgal μgal mugal microgal microgals мкгал");
        add(Quantity::Gravity, 0.1, "gu um/s2 µm/s2 μm/s2");
        add(Quantity::Gravity, 1e-4, "nm/s2");
        add(Quantity::Gravity, 1000, "gal гал");
        add(Quantity::Gravity, 1e5, "m/s2 м/с2");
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

QString unitSpelling(QStringView text)
{
    QString spelling = text.toString().toLower().replace(u'²', u'2');
    return spelling.removeIf([](QChar c) { return c.isSpace() || QStringView(u"()[].^").contains(c); });
}

bool namesEllipsoid(const QString& spelling)
{
    return spelling.startsWith(u"ellips") || spelling.startsWith(u"эллипс") || spelling == u"wgs84";
}

bool isUnit(const QString& spelling)
{
    return units().contains(spelling);
}

std::optional<double> unitFactor(const QString& spelling, Field field)
{
    if (spelling.isEmpty())
        return 1;
    const Quantity quantity = specOf(field).quantity;
    if (quantity == Quantity::Other)
        return 1;
    // Too short or too vague to be taken off the end of just any heading.
    if (field == Field::Duration && (spelling == u"min" || spelling == u"мин"))
        return 60;
    if (field == Field::Height && namesEllipsoid(spelling))
        return 1;
    // After "Latitude" a letter is a hemisphere, and after anything else not.
    const bool isHemisphere = quantity == Quantity::Angle && spelling.size() == 1 && spelling[0].isLetter();
    const auto found = units().find(isHemisphere ? u'°' + spelling : spelling);
    return found != units().end() && found->quantity == quantity ? std::optional(found->factor) : std::nullopt;
}

QStringList usualUnits(Field field)
{
    const Quantity quantity = specOf(field).quantity;
    if (quantity == Quantity::Length)
        return {"m", "ft", "km", "cm", "mm"};
    if (quantity == Quantity::Gravity)
        return {"mGal", "µGal", "Gal", "m/s²", "nm/s²", "gu"};
    return quantity == Quantity::Gradient ? QStringList{"mGal/m", "µGal/m"} : QStringList();
}

Heading::Heading(const QString& text)
    : original(text), key(text.normalized(QString::NormalizationForm_C).toLower().simplified().replace(u'ё', u'е'))
{
    static const QRegularExpression bracketed(R"(^(.+?)\s*[(\[]\s*(.*?)\s*[)\]]$)");
    static const QRegularExpression suffixed(R"(^(.+?)[\s_,/]+([^\s_,/]+)$)");
    static const QRegularExpression suffixedRatio(R"(^(.+?)[\s_,]+([^\s_,/]+/[^\s_,/]+)$)");
    static const QRegularExpression glued("^(.{4,}?)(ft|feet|mgal|ugal|m)$");
    constexpr qsizetype longest = 200;
    if (key.size() > longest)
        return;
    int rankOfWords = INT_MAX;
    const auto takeUnit = [this](const QRegularExpressionMatch& match, bool mustBeKnown) {
        const QString spelling = unitSpelling(match.capturedView(2));
        const bool isTaken = match.hasMatch() && (!mustBeKnown || isUnit(spelling));
        if (isTaken)
            std::tie(key, unit) = std::pair(match.captured(1), spelling);
        return isTaken;
    };
    static const QRegularExpression sided(
        R"(^(lon|long|longitude|lat|latitude)[\s_,]+(?|([nw])|(n)orth|(s)outh|(e)ast|(w)est)$)");
    static const QRegularExpression inDivisions(QString::fromUtf8(R"(^(отсчет|reading)[\s_,(]+(дел|об|div|turns))"));
    if (const auto match = sided.match(key); match.hasMatch()) {
        std::tie(key, unit) = std::pair(match.captured(1), u'°' + match.captured(2));
        rankOfWords = leastFirstRank - 1;
    } else if (inDivisions.match(key).hasMatch()) {
        key = "dial";
        rankOfWords = leastFirstRank - 1;
    } else if (!takeUnit(bracketed.match(key), false)) {
        if (takeUnit(suffixedRatio.match(key), true) || (takeUnit(suffixed.match(key), true) && text.endsWith(u'.')))
            rankOfWords = leastFirstRank - 1;
    }
    if (original.compare("gradient_mgal_m", Qt::CaseInsensitive) == 0)
        unit = "mgal/m";
    if (unit == u"utc")
        key += std::exchange(unit, {});
    key.removeIf([](QChar c) { return !c.isLetterOrNumber(); });
    // Only for degrees: a height on WGS 84 is above the ellipsoid, not the sea.
    if (key.endsWith(u"wgs84") && key.startsWith(u'l'))
        key.chop(5);
    if (unit.isEmpty() && !vocabulary().contains(key) && takeUnit(glued.match(key), true))
        rankOfWords = leastFirstRank - 1;

    m_ranks = vocabulary().value(key);
    for (auto& [field, rank] : m_ranks)
        rank = std::min(rank, rankOfWords);
    if (text.trimmed() == u"№")
        m_ranks.emplace_back(Field::Station, 1);
    if (const auto own = fieldNamed(original.toLower()))
        m_ranks.emplace(m_ranks.begin(), *own, 6);
}

int Heading::rank(Field field) const
{
    const auto found = std::ranges::find(m_ranks, field, &Ranks::value_type::first);
    return found == m_ranks.end() ? 0 : found->second;
}

bool Heading::suits(const QString& spelling) const
{
    return !spelling.isEmpty() && std::ranges::any_of(m_ranks, [&spelling](const auto& meaning) {
        return specOf(meaning.first).quantity != Quantity::Other && unitFactor(spelling, meaning.first);
    });
}

bool Heading::isScaledBy(const QString& spelling) const
{
    return suits(spelling) && unitFactor(spelling, m_ranks.front().first) != 1;
}

bool Heading::continuesAngle(const Heading& degrees, int place) const
{
    static const QRegularExpression minutes(QString::fromUtf8("^(m|min|mins|minutes?|мин|минуты)$"));
    static const QRegularExpression seconds(QString::fromUtf8("^(s|sec|secs|seconds?|сек|секунды)$"));
    const QString own = key + unit;
    if (static const QRegularExpression signs(QString::fromUtf8(R"((?:(''|"|″)|['′])\)?$)"));
        key.isEmpty() || key == degrees.key) {
        if (const auto sign = signs.match(original); sign.hasMatch())
            return (sign.capturedLength(1) > 0) == (place == 2);
    }
    const QString rest = own.startsWith(degrees.key) ? own.sliced(degrees.key.size()) : own.size() > 1 ? own : "";
    return (place == 1 ? minutes : seconds).match(rest).hasMatch();
}

} // namespace isogal
