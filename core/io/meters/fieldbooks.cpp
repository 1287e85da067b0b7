#include "core/io/meters/fieldbooks.h"

#include "core/base/text.h"
#include "core/base/utctime.h"
#include "core/io/meters/cg5notes.h"
#include "core/io/meters/meterrow.h"
#include "core/io/records/readingstable.h"
#include "core/io/tables/dates.h"
#include "core/io/tables/params.h"

#include <QRegularExpression>

namespace isogal {
namespace {

double chineseTime(QStringView stamp, const Origin& origin)
{
    const QString digits = stamp.toString().rightJustified(10, u'0');
    constexpr int firstYear = 60;
    if (digits.size() != 10)
        throw Error("invalid-time", origin, Text::tr("%1 is not a time of the form yymmddhhmm.").arg(quoted(stamp)));
    return requireTime((digits.left(2).toInt() >= firstYear ? "19" : "20") + digits.left(2) + u'-' + digits.mid(2, 2) +
                           u'-' + digits.mid(4, 2),
                       digits.mid(6, 2) + u':' + digits.mid(8, 2), origin);
}

} // namespace

bool isChineseFieldBook(QStringView start)
{
    static const QRegularExpression mark(
        R"(^(?:[^\n]*\n)?[ \t]*\S+ +[A-Za-z]{4} +\d{9,10} +\S+ +[\d.]+ +[\d.]+ +-?[\d.]+\s)");
    return mark.match(start).hasMatch();
}

std::vector<Reading> readChineseFieldBook(const TextFile& file, const Arguments& options, Feedback& feedback)
{
    static const QStringList columns{"meter", "code", "time", "station", "reading", "pressure", "temperature"};
    static const QStringList segmentEnds{"33333", "44444", "55555", "66666", "99999"};
    if (!options.has(param::utcOffset))
        feedback.warn("utc-offset-assumed",
                      Origin{file.name}.says(
                          Text::tr("the clock is taken as UTC+8; if it is not, give Clock minus UTC (utc-offset).")));
    const double offset = knownOr(options[param::utcOffset], 8) * secondsPerHour;
    std::vector<Reading> readings;
    QString trip;
    Origin origin{file.name, 0};
    for (const QStringView line : file.lines()) {
        ++origin.line;
        const QList<QStringView> fields = splitAtBlanks(line);
        if (fields.isEmpty() || (origin.line == 1 && fields.size() != columns.size()))
            continue;
        if (fields.size() == 1 && segmentEnds.contains(fields.first())) {
            trip.clear();
            continue;
        }
        const MeterRow row(columns, fields, origin);
        const QString meter = row.text(u"meter").toString();
        const double time = chineseTime(row.text(u"time"), origin) - offset;
        if (trip.isEmpty())
            trip = meter + u' ' + formatUtc(time, u"yyyy-MM-dd HH:mm");
        // LaCoste & Romberg's models are G and D; the book lists electronic meters in mGal, without the tide.
        readings.push_back({.meter = meter,
                            .station = row.text(u"station").toString(),
                            .trip = trip,
                            .time = time,
                            .gravity = row.number(u"reading"),
                            .tide = 0,
                            .temperature = row.number(u"temperature"),
                            .isCounter = meter.startsWith(u'G') || meter.startsWith(u'D'),
                            .origin = origin});
    }
    return readings;
}

bool isAustrianFieldBook(QStringView start)
{
    static const QRegularExpression mark(R"(^(?:[^\n]*\n){3}\d{4} \d\d \d\d\s*\n[^\n]*\n.{10} +\d\d\.\d\d +\d)");
    return mark.match(start).hasMatch();
}

std::vector<Reading> readAustrianFieldBook(const TextFile& file, const Arguments& options, Feedback& feedback)
{
    static const QStringList columns{"time", "reading", "height above ground", "height above mark"};
    constexpr qsizetype nameWidth = 10;
    const std::vector<QStringView> lines = file.lines();
    const QString date = lines[3].trimmed().toString().replace(u' ', u'-');
    const QHash<QString, double> zones{{"utc", 0}, {"mez", 1}, {"oez", 2}, {"mesz", 2}};
    const double offset =
        knownOr(options[param::utcOffset], zones.value(lines[4].trimmed().toString().toLower(), missing));
    if (!isKnown(offset))
        throw Error("time-zone-unknown", {file.name, 5},
                    Text::tr("the time zone %1 is unknown; give Clock minus UTC (utc-offset).").arg(quoted(lines[4])));
    const QString meter = fallbackMeterName(file.name, options, feedback);
    feedback.warn("meter-type-assumed",
                  Origin{file.name}.says(Text::tr("the readings are taken to be a CG-5's, with its tide applied.")));
    std::vector<Reading> readings;
    for (std::size_t i = 5; i < lines.size(); ++i) {
        const Origin origin{file.name, static_cast<int>(i) + 1};
        if (lines[i].trimmed().isEmpty() || lines[i].trimmed() == u"end")
            continue;
        const MeterRow row(columns, splitAtBlanks(lines[i].mid(nameWidth)), origin);
        readings.push_back({.meter = meter,
                            .station = lines[i].left(nameWidth).toString().simplified(),
                            .time = requireTime(date, row.text(u"time").toString().replace(u'.', u':'), origin) -
                                    offset * secondsPerHour,
                            .gravity = row.number(u"reading"),
                            .meterTide = MeterTide::Applied,
                            .sensorHeight = row.number(u"height above mark") / 100 - cg5SensorBelowTop,
                            .origin = origin});
    }
    return readings;
}

} // namespace isogal
