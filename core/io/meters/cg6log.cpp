#include "core/io/meters/cg6log.h"

#include "core/base/text.h"
#include "core/io/meters/meterrow.h"
#include "core/io/records/readingstable.h"
#include "core/io/tables/dates.h"
#include "core/survey/stationnames.h"

namespace isogal {
namespace {

double timeOf(const MeterRow& row, const Origin& origin)
{
    const auto padded = [&row](QStringView column) { return row.text(column).toString().rightJustified(2, u'0'); };
    const QString date = padded(u"Year") + u'-' + padded(u"Month") + u'-' + padded(u"DayOfMonth");
    const QString time = padded(u"Hour") + u':' + padded(u"Minute") + u':' + padded(u"Second");
    return requireTime(date, time, origin) + row.number(u"MilliSec") / 1000;
}

Reading readRow(const MeterRow& row, const QHash<QString, QString>& header, const Origin& origin)
{
    if (header.value("Station").isEmpty())
        throw Error("station-missing", origin, Text::tr("no Station line stands above this row."));
    const double centimetres = row.optionalNumber(u"InstHeight");
    return {.station = withoutTrailingZeros(header["Station"]),
            .line = header["Line"],
            .time = timeOf(row, origin),
            .gravity = row.number(u"CorrGravity"),
            .duration = 1,
            .tide = row.optionalNumber(u"TidalCorr"),
            .meterTide = header["Tidal Correction"] == u"Disabled" ? MeterTide::NotApplied : MeterTide::Applied,
            .sensorHeight = centimetres == 0 ? missing : centimetres / 100,
            .tiltX = row.optionalNumber(u"XLevel"),
            .tiltY = row.optionalNumber(u"YLevel"),
            .temperature = row.optionalNumber(u"SensorTemp"),
            .position = row.position(u"Longitude", u"Latitude"),
            .origin = origin};
}

} // namespace

bool isCg6Log(QStringView start)
{
    start = start.trimmed();
    return start.startsWith(u'/') && start.sliced(1).trimmed().startsWith(u"CG-6 Gravity Survey");
}

std::vector<Reading> readCg6Log(const TextFile& file, const Arguments& options, Feedback& feedback)
{
    QHash<QString, QString> header;
    QStringList columns;
    bool isListingColumns = false;
    std::vector<Reading> readings;
    QString unnamedMeter;
    Origin origin{file.name, 0};
    for (const QStringView text : file.lines()) {
        ++origin.line;
        feedback.throwIfCancelled();
        const QStringView line = text.trimmed();
        if (line.startsWith(u'/')) {
            const QString entry = line.sliced(1).trimmed().toString();
            if (entry == u"Column Headers:") {
                columns.clear();
                isListingColumns = true;
            } else if (entry.contains(u':')) {
                header.insert(entry.section(u':', 0, 0), entry.section(u':', 1).trimmed());
                isListingColumns = false;
            } else if (isListingColumns && !entry.isEmpty()) {
                columns.append(entry.section(u'(', 0, 0).trimmed());
            }
            continue;
        }
        const bool isStruckOut = line.startsWith(u'#');
        const QList<QStringView> fields = splitAtBlanks(line.sliced(isStruckOut ? 1 : 0));
        if (line.isEmpty() || (isStruckOut && fields.size() != columns.size()))
            continue;
        isListingColumns = false;
        Reading& reading = readings.emplace_back(readRow({columns, fields, origin}, header, origin));
        reading.isExcluded = isStruckOut;
        reading.meter = cg6Name(header["Meter"]);
        if (reading.meter.isEmpty() && unnamedMeter.isEmpty())
            unnamedMeter = fallbackMeterName(file.name, options, feedback);
        if (reading.meter.isEmpty())
            reading.meter = unnamedMeter;
    }
    return readings;
}

} // namespace isogal
