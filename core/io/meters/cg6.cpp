#include "core/io/meters/cg6.h"

#include "core/base/text.h"
#include "core/io/meters/meterrow.h"
#include "core/io/records/readingstable.h"
#include "core/io/tables/dates.h"
#include "core/survey/stationnames.h"

#include <QRegularExpression>

namespace isogal {
namespace {

QStringList columnsFrom(QStringView line)
{
    QStringList columns;
    for (const QStringView name : splitAtBlanks(line))
        columns.append(name.startsWith(u"Corrections") ? "Corrections" : name.toString());
    return columns;
}

/// The flags are drift, temperature, unused, tide and tilt. A spreadsheet may have eaten their leading zeros.
MeterTide tideState(QStringView flags, const Origin& origin)
{
    static const QRegularExpression pattern("^[01]{1,5}$");
    if (!pattern.match(flags).hasMatch())
        throw Error("invalid-value", origin,
                    Text::tr("Corrections is %1, and should be five digits, each 0 or 1.").arg(quoted(flags)));
    return flags.toString().rightJustified(5, u'0')[3] == u'1' ? MeterTide::Applied : MeterTide::NotApplied;
}

Reading readRow(const MeterRow& row, const Origin& origin, bool hasFlags)
{
    const double height = row.optionalNumber(u"InstrHeight");
    const double line = row.optionalNumber(u"Line");
    const Point entered = row.position(u"LonUser", u"LatUser");
    Reading reading{.station = withoutTrailingZeros(row.text(u"Station").toString()),
                    .line = compact(line),
                    .time = requireTime(row.text(u"Date"), row.text(u"Time"), origin),
                    .gravity = row.number(u"CorrGrav"),
                    .sd = row.optionalNumber(u"StdDev"),
                    .duration = row.optionalNumber(u"MeasurDur"),
                    .tide = row.optionalNumber(u"TideCorr"),
                    .meterTide = hasFlags ? tideState(row.text(u"Corrections"), origin) : MeterTide::Applied,
                    .sensorHeight = height == 0 ? missing : height,
                    .tiltX = row.optionalNumber(u"X"),
                    .tiltY = row.optionalNumber(u"Y"),
                    .temperature = row.optionalNumber(u"SensorTemp"),
                    .position = entered.isKnown() ? entered : row.position(u"LonGPS", u"LatGPS"),
                    .origin = origin};
    if (reading.station.isEmpty())
        throw Error("station-missing", origin, Text::tr("the row has no station."));

    // Flags cut short, as in a file that ends early, would add the tide a second time. The row's own sum shows it.
    const double unexplained = reading.gravity - row.optionalNumber(u"RawGrav") - row.optionalNumber(u"TiltCorr") -
                               row.optionalNumber(u"TempCorr") - row.optionalNumber(u"DriftCorr") - reading.tide;
    if (hasFlags && row.text(u"Corrections").size() < 5 && std::abs(unexplained) < 0.0005)
        reading.meterTide = MeterTide::Applied;
    return reading;
}

} // namespace

bool isCg6File(QStringView start)
{
    static const QRegularExpression mark(
        R"((?:^|[\r\n])(?:/\s*(?:CG-6 (?:Survey|Calibration)|Instrument Serial Number:)|/Station\s+Date\s+Time\s+CorrGrav)"
        R"(|[^\t\n]+\t\d{4}-\d\d-\d\d\t\d\d:\d\d:\d\d(?:\t[^\t\n]+){20}\t[01]{5}\s))");
    return mark.match(start).hasMatch();
}

std::vector<Reading> readCg6File(const TextFile& file, const Arguments& options, Feedback& feedback)
{
    QStringList columns = columnsFrom(u"Station Date Time CorrGrav Line StdDev StdErr RawGrav X Y SensorTemp TideCorr "
                                      u"TiltCorr TempCorr DriftCorr MeasurDur InstrHeight LatUser LonUser ElevUser "
                                      u"LatGPS LonGPS ElevGPS Corrections");
    QString meter;
    std::vector<Reading> readings;
    Origin origin{file.name, 0};
    for (const QStringView text : file.lines()) {
        ++origin.line;
        feedback.throwIfCancelled();
        QStringView line = text.trimmed();
        if (line.startsWith(u'/')) {
            line = line.sliced(1).trimmed();
            if (line.startsWith(u"Instrument Serial Number:"))
                meter = cg6Name(line.sliced(line.indexOf(u':') + 1).trimmed());
            if (!line.startsWith(u"Station") || line.contains(u':'))
                continue;
            columns = columnsFrom(line);
            if (!columns.contains("Corrections"))
                feedback.warn(
                    "meter-tide-assumed",
                    origin.says(Text::tr("the file does not say whether its tide is applied; it is taken to be.")));
            continue;
        }
        const bool isStruckOut = line.startsWith(u'#');
        line = line.sliced(isStruckOut ? 1 : 0).trimmed();
        const QList<QStringView> fields = line.contains(u'\t') ? line.split(u'\t') : splitAtBlanks(line);
        if (line.isEmpty() || (isStruckOut && fields.size() != columns.size()))
            continue;
        if (meter.isEmpty())
            meter = fallbackMeterName(file.name, options, feedback);
        Reading& reading =
            readings.emplace_back(readRow({columns, fields, origin}, origin, columns.contains("Corrections")));
        reading.meter = meter;
        reading.isExcluded = isStruckOut;
    }
    return readings;
}

} // namespace isogal
