#include "core/io/meters/cg3.h"

#include "core/base/text.h"
#include "core/base/utctime.h"
#include "core/io/meters/meterrow.h"
#include "core/io/records/readingstable.h"
#include "core/io/tables/dates.h"
#include "core/io/tables/values.h"
#include "core/survey/stationnames.h"

#include <QRegularExpression>

namespace isogal {
namespace {

struct Cg3Header {
    QString meter{};
    QString line{};
    double day = missing; ///< of the rows now being read, as seconds
    Point position{};
    double gmtDifference = 0; ///< hours, positive west, as is the header's longitude
    double lastClock = 0;
};

void readCg3HeaderLine(QStringView line, Cg3Header& header, const Origin& origin)
{
    const auto valueOf = [line](const QString& key) {
        return QRegularExpression(key + R"(:\s*(-?[\d./]+))").match(line).captured(1);
    };
    const auto numberOf = [&](const QString& key, double unchanged) {
        return valueOf(key).isEmpty() ? unchanged : requireNumber(valueOf(key), key, origin);
    };
    if (line.contains(u"Ser No"))
        header.meter = "CG3-" + withoutTrailingZeros(valueOf("Ser No"));
    header.position = {-numberOf(R"(Deg\.Long(?:\.|itude))", -header.position.x),
                       numberOf(R"(Deg\.Lat(?:\.|itude))", header.position.y)};
    header.gmtDifference = numberOf("GMT Difference", header.gmtDifference);
    // The header's other date is that of the drift's start.
    if (line.startsWith(u"Line:")) {
        const QString date = valueOf("Date");
        constexpr int firstYear = 85; // the meter came out in 1987
        header.line = withoutTrailingZeros(valueOf("Line"));
        header.day = requireTime((date.left(2).toInt() >= firstYear ? "19" : "20") + date, u"00:00", origin);
        header.lastClock = 0;
    }
}

Reading readCg3Row(QStringView line, Cg3Header& header, const Origin& origin)
{
    static const QStringList columns{"Station", "Grav.",  "SD.", "Tilt x", "Tilt y",
                                     "Temp.",   "E.T.C.", "Dur", "Rej",    "Time"};
    const QString unmarked = line.toString().replace(u'*', u' '); // the star only says that tilt was corrected
    const MeterRow row(columns, splitAtBlanks(unmarked), origin);
    const auto clock = toTimeOfDay(row.text(u"Time"));
    if (!clock || row.text(u"Time").count(u':') != 2)
        throw Error("invalid-time", origin, Text::tr("%1 is not a time of day.").arg(quoted(row.text(u"Time"))));
    if (!isKnown(header.day))
        throw Error("date-missing", origin, Text::tr("the row has no date, and neither has the header above it."));
    if (*clock < std::exchange(header.lastClock, *clock))
        header.day += secondsPerDay;
    const double tide = row.number(u"E.T.C.");
    return {.meter = header.meter,
            .station = withoutTrailingZeros(row.text(u"Station").toString()),
            .line = header.line,
            .time = header.day + *clock + header.gmtDifference * secondsPerHour,
            .gravity = row.number(u"Grav."),
            .sd = row.number(u"SD."),
            .duration = row.number(u"Dur"),
            .tide = tide,
            .meterTide = MeterTide::Applied,
            .tiltX = row.number(u"Tilt x"),
            .tiltY = row.number(u"Tilt y"),
            .temperature = row.number(u"Temp."),
            .position = header.position,
            .origin = origin};
}

} // namespace

bool isCg3Dump(QStringView start)
{
    return start.contains(u"SCINTREX") && start.contains(u"AUTOGRAV");
}

std::vector<Reading> readCg3Dump(const TextFile& file, const Arguments& options, Feedback& feedback)
{
    Cg3Header header;
    std::vector<Reading> readings;
    bool isInRows = false;
    Origin origin{file.name, 0};
    for (const QStringView text : file.lines()) {
        ++origin.line;
        const QStringView line = text.trimmed();
        if (line.isEmpty())
            continue;
        if (line.startsWith(u"---") || line.startsWith(u"Station") || line.startsWith(u"SCINTREX")) {
            isInRows = line.startsWith(u"Station");
        } else if (isInRows && !line.startsWith(u"Line:")) {
            if (header.meter.isEmpty())
                header.meter = fallbackMeterName(file.name, options, feedback);
            readings.push_back(readCg3Row(line, header, origin));
        } else {
            readCg3HeaderLine(line, header, origin);
        }
    }
    // With the correction switched off, the meter writes a column of zeros.
    if (std::ranges::all_of(readings, [](const Reading& reading) { return reading.tide == 0; })) {
        for (Reading& reading : readings)
            reading.meterTide = MeterTide::NotApplied;
    }
    return readings;
}

} // namespace isogal
