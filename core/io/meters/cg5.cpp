#include "core/io/meters/cg5.h"

#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/base/utctime.h"
#include "core/io/meters/cg5notes.h"
#include "core/io/records/readingstable.h"
#include "core/io/tables/dates.h"
#include "core/io/tables/values.h"
#include "core/survey/stationnames.h"
#include "core/survey/tide.h"

#include <QRegularExpression>
#include <QSet>

namespace isogal {
namespace {

enum Cg5Column {
    LineOrLatitude,
    StationOrLongitude,
    Alt,
    Grav,
    Sd,
    TiltX,
    TiltY,
    Temp,
    Tide,
    Dur,
    Rej,
    Time,
    DecimalDay,
    Terrain,
    Date
};

/// What the header blocks have said so far. Each applies to the rows after it.
struct Header {
    QString meter{};
    std::optional<QDate> date{};
    Point position{};
    double gmtDifference = missing; ///< hours, positive west: UTC = clock + this
    std::optional<bool> appliesTide{};
    bool appliesTerrain = false;
    std::optional<bool> hasPositionColumns{};
    qsizetype columnCount = 0;
};

double tideMisfit(std::span<const Reading> readings, int shiftInDays)
{
    std::vector<double> differences;
    for (const Reading& reading : readings)
        differences.push_back(reading.tide - longmanTide(reading.time + shiftInDays * secondsPerDay, reading.position));
    return rootMeanSquare(differences);
}

class Cg5Reader {
public:
    Cg5Reader(const Arguments& options, Feedback& feedback) : m_options(options), m_feedback(feedback) {}

    std::vector<Reading> read(const TextFile& file)
    {
        m_origin = {file.name, 0};
        for (const QStringView text : file.lines()) {
            ++m_origin.line;
            m_feedback.throwIfCancelled();
            const QStringView line = text.trimmed();
            if (line.startsWith(u'/'))
                readHeaderLine(line.sliced(1).trimmed());
            else if (line.startsWith(u'#'))
                readStruckOut(line.sliced(1));
            else if (!line.isEmpty() && !line.startsWith(u"Line"))
                readRow(splitAtBlanks(line), false);
        }
        confirmDates();
        nameFromNotes(m_readings, m_notes, m_feedback);
        return std::move(m_readings);
    }

private:
    void warnOnce(const QString& id, const QString& message)
    {
        if (!m_warned.contains(message))
            m_feedback.warn(id, Origin{m_origin.file}.says(message));
        m_warned.insert(message);
    }

    [[nodiscard]] double angle(QStringView text, double limit) const
    {
        const auto value = toAngle(text);
        if (!value || std::abs(*value) > limit)
            throw Error("invalid-angle", m_origin, Text::tr("%1 is not a latitude or longitude.").arg(quoted(text)));
        return *value;
    }

    void readHeaderLine(QStringView line)
    {
        if (line.startsWith(u'-') && line.contains(u"GRAV")) {
            m_header.hasPositionColumns = !line.contains(u"STATION");
            m_header.columnCount = line.endsWith(u"-DATE") ? Date + 1 : Date;
            return;
        }
        const qsizetype colon = line.indexOf(u':');
        const QStringView key = colon < 0 ? line : line.first(colon).trimmed();
        const QStringView value = line.sliced(colon + 1).trimmed();
        if (key == u"CG-5 SURVEY") {
            confirmDates();
            m_header.hasPositionColumns.reset();
            m_header.columnCount = 0;
        } else if (key == u"Note") {
            m_notes.push_back({value.toString(), m_origin, m_readings.size()});
        } else if (key == u"Instrument S/N" && !value.isEmpty()) {
            m_header.meter = "CG5-" + value.toString();
        } else if (key == u"Date") {
            m_header.date = toDate(value);
        } else if (key == u"LONG") {
            m_header.position.x = angle(value, 360);
        } else if (key == u"LAT") {
            m_header.position.y = angle(value, 90);
        } else if (key == u"GMT DIFF.") {
            m_header.gmtDifference = value.isEmpty() ? missing : requireNumber(value, key, m_origin);
            requireRange(m_header.gmtDifference, -24, 24, key, m_origin);
        } else if (key == u"Tide Correction") {
            m_header.appliesTide = isYes(key, value);
        } else if (key == u"Terrain Corr.") {
            m_header.appliesTerrain = isYes(key, value);
        }
    }

    [[nodiscard]] bool isYes(QStringView key, QStringView value) const
    {
        if (value != u"YES" && value != u"NO")
            throw Error("invalid-value", m_origin,
                        Text::tr("%1 is %2, and should be YES or NO.").arg(key, quoted(value)));
        return value == u"YES";
    }

    void readStruckOut(QStringView line)
    {
        const QList<QStringView> fields = splitAtBlanks(line);
        if (fields.size() >= Date && toNumber(fields[Grav]) && toTimeOfDay(fields[Time]))
            readRow(fields, true);
    }

    void readRow(const QList<QStringView>& fields, bool isExcluded)
    {
        if (m_header.columnCount == 0)
            m_header.columnCount = fields.size() == Date ? Date : Date + 1;
        if (fields.size() != m_header.columnCount)
            throw Error("wrong-field-count", m_origin,
                        Text::tr("a CG-5 row should have %1 fields here, and this has %2.")
                            .arg(formatInteger(m_header.columnCount), formatInteger(fields.size())));
        const auto number = [&](Cg5Column column, QStringView name) {
            return requireNumber(fields[column], name, m_origin);
        };
        if (m_header.meter.isEmpty())
            m_header.meter = fallbackMeterName(m_origin.file, m_options, m_feedback);
        if (!m_header.appliesTide)
            warnOnce("meter-tide-assumed",
                     Text::tr("the dump does not say whether the meter applied the tide; it is taken to have."));
        if (number(Terrain, u"TERRAIN") != 0 && m_header.appliesTerrain)
            warnOnce("meter-terrain-applied", Text::tr("the readings hold the meter's own terrain correction, so the "
                                                       "gravity is not plain observed gravity."));

        Reading reading{.meter = m_header.meter,
                        .time = utcOf(fields),
                        .gravity = number(Grav, u"GRAV."),
                        .sd = number(Sd, u"SD."),
                        .duration = number(Dur, u"DUR"),
                        .tide = number(Tide, u"TIDE"),
                        .meterTide = m_header.appliesTide.value_or(true) ? MeterTide::Applied : MeterTide::NotApplied,
                        .tiltX = number(TiltX, u"TILTX"),
                        .tiltY = number(TiltY, u"TILTY"),
                        .temperature = number(Temp, u"TEMP"),
                        .position = m_header.position,
                        .isExcluded = isExcluded,
                        .origin = m_origin};
        const Point pair{number(StationOrLongitude, u"STATION"), number(LineOrLatitude, u"LINE")};
        if (!m_header.hasPositionColumns) {
            const bool areWhole = pair.x == std::floor(pair.x) && pair.y == std::floor(pair.y);
            m_header.hasPositionColumns = !areWhole && distance(pair, m_header.position) < 3;
        }
        if (*m_header.hasPositionColumns) {
            requireRange(pair.y, -90, 90, u"LAT", m_origin);
            reading.position = pair == Point{0, 0} ? m_header.position : pair;
        } else {
            reading.line = withoutTrailingZeros(fields[LineOrLatitude].toString());
            reading.station = withoutTrailingZeros(fields[StationOrLongitude].toString());
        }
        m_readings.push_back(std::move(reading));
    }

    double utcOf(const QList<QStringView>& fields)
    {
        if (!isKnown(m_header.gmtDifference))
            warnOnce("utc-assumed", Text::tr("the dump has no GMT DIFF., so its clock is taken as UTC."));
        const double toUtc = knownOr(m_header.gmtDifference, 0) * secondsPerHour;
        if (fields.size() > Date)
            return requireTime(fields[Date], fields[Time], m_origin) + toUtc;
        if (!m_header.date)
            throw Error("date-missing", m_origin,
                        Text::tr("the row has no date, and neither has the header above it."));
        const double clock = requireTime(m_header.date->toString(Qt::ISODate), fields[Time], m_origin);
        // DEC.TIME+DATE has an unknown origin and lags the clock, but its whole days count truly.
        const double day = std::round(requireNumber(fields[DecimalDay], u"DEC.TIME+DATE", m_origin) -
                                      *toTimeOfDay(fields[Time]) / secondsPerDay);
        if (!m_firstUndated) {
            m_firstUndated = m_readings.size();
            m_firstDay = day;
        }
        requireRange(day - m_firstDay, -1000, 1000, u"DEC.TIME+DATE", m_origin);
        return clock + (day - m_firstDay) * secondsPerDay + toUtc;
    }

    /// Undated rows start from the header's date, which can be days early. The meter's tide shows the true day.
    void confirmDates()
    {
        constexpr double goodFit = 0.002; // mGal RMS
        constexpr int mostDaysEarly = 60;
        if (!m_firstUndated)
            return;
        const std::span undated = std::span(m_readings).subspan(*std::exchange(m_firstUndated, std::nullopt));
        if (tideMisfit(undated, 0) <= 3 * goodFit)
            return;
        std::vector<std::pair<double, int>> fits;
        for (int days = 1; days <= mostDaysEarly; ++days)
            fits.emplace_back(tideMisfit(undated, days), days);
        std::ranges::sort(fits);
        const int shift =
            fits[0].first <= goodFit && fits[1].first > 2 * std::max(fits[0].first, 0.0003) ? fits[0].second : 0;
        for (Reading& reading : undated)
            reading.time += shift * secondsPerDay;
        const QString message = shift > 0 ? Text::tr("the rows have no dates. The meter's tide shows that they start "
                                                     "on %1, later than the header says.")
                                          : Text::tr("the rows have no dates. They are taken to start on %1, which the "
                                                     "meter's tide does not confirm.");
        m_feedback.pass({shift > 0 ? "date-from-tide" : "date-unconfirmed",
                         shift > 0 ? Notice::Level::Info : Notice::Level::Warning,
                         undated.front().origin.says(message.arg(formatUtc(undated.front().time, u"yyyy-MM-dd")))});
    }

    const Arguments& m_options;
    Feedback& m_feedback;
    Origin m_origin;
    Header m_header;
    std::vector<Reading> m_readings;
    std::vector<Cg5Note> m_notes;
    std::optional<std::size_t> m_firstUndated;
    double m_firstDay = 0;
    QSet<QString> m_warned;
};

} // namespace

bool isCg5Dump(QStringView start)
{
    static const QRegularExpression mark(R"((?:^|[\r\n])\s*/(?:\s*CG-5 [A-Z]|-+(?:LINE|LAT)-))");
    return mark.match(start).hasMatch();
}

std::vector<Reading> readCg5Dump(const TextFile& file, const Arguments& options, Feedback& feedback)
{
    return Cg5Reader(options, feedback).read(file);
}

} // namespace isogal
