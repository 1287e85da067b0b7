#include "core/sample/samplefiles.h"

#include "core/base/text.h"
#include "core/base/utctime.h"
#include "core/io/files.h"
#include "core/io/gis/gridfile.h"
#include "core/io/tables/csv.h"
#include "core/sample/fieldwork.h"

#include <QDir>

namespace isogal {
namespace {

QByteArray cg5Dump(const QString& serial, const std::vector<Reading>& readings)
{
    const auto clock = [](const Reading& reading) { return reading.time + Fieldwork::clockOffset * secondsPerHour; };
    const Reading& first = readings.front();
    QStringList lines{"",
                      "/\tCG-5 SURVEY",
                      "/\tSurvey name:   \tsynthetic",
                      "/\tInstrument S/N:\t" + serial,
                      "/\tClient:        \tIsogal sample",
                      "/\tOperator:      \tnone",
                      "/\tDate:          \t" + formatUtc(clock(first), u"yyyy/MM/dd"),
                      "/\tTime:          \t" + formatUtc(clock(first), u"HH:mm:ss"),
                      "/\tLONG:        \t" + fixed(first.position.x, 7) + " E",
                      "/\tLAT:         \t" + fixed(first.position.y, 7) + " N",
                      "/\tZONE:        \t0",
                      "/\tGMT DIFF.:   \t" + fixed(-Fieldwork::clockOffset, 1),
                      "",
                      "/\tCG-5 OPTIONS",
                      "/\tTide Correction:    YES",
                      "/\tCont. Tilt:         YES",
                      "/\tAuto Rejection:     YES",
                      "/\tTerrain Corr.:       NO",
                      "/\tSeismic Filter:      NO",
                      "/\tRaw Data:            NO"};
    const auto field = [](double value, int decimals, int width) {
        return fixed(value, decimals).rightJustified(width);
    };
    QString line;
    for (const Reading& reading : readings) {
        if (std::exchange(line, reading.line) != reading.line) {
            lines.append("Line\t" + field(reading.line.toDouble(), 3, 8) + u'N');
            lines.append(
                "/------LINE-----STATION-----ALT.------GRAV.---SD.--TILTX--TILTY-TEMP---TIDE---DUR-REJ-----TIME----"
                "DEC.TIME+DATE--TERRAIN---DATE");
        }
        constexpr double meterDayOf1970 = 25'537;
        lines.append(QStringList{field(reading.line.toDouble(), 7, 10), field(reading.station.toDouble(), 7, 12),
                                 field(0, 4, 9), field(reading.gravity, 3, 10), field(reading.sd, 3, 5),
                                 field(reading.tiltX, 1, 6), field(reading.tiltY, 1, 6),
                                 field(reading.temperature, 2, 5), field(reading.tide, 3, 6),
                                 field(reading.duration, 0, 3), field(0, 0, 3), formatUtc(clock(reading), u"HH:mm:ss"),
                                 field(clock(reading) / secondsPerDay + meterDayOf1970, 5, 15), field(0, 4, 9),
                                 formatUtc(clock(reading), u" yyyy/MM/dd")}
                         .join(u' '));
    }
    return (lines.join(u"\r\n") + "\r\n").toLatin1();
}

QByteArray cg6File(const QString& serial, const std::vector<Reading>& readings)
{
    QStringList lines{
        "/\t\tCG-6 Survey",
        "/\t\tSurvey Name:\tsynthetic",
        "/\t\tInstrument Serial Number:\t" + serial.rightJustified(15, u'0'),
        "/\t\tCreated:\t" + formatUtc(readings.front().time, u"yyyy-MM-dd HH:mm:ss"),
        "/",
        QString("/Station Date Time CorrGrav Line StdDev StdErr RawGrav X Y SensorTemp TideCorr TiltCorr TempCorr "
                "DriftCorr MeasurDur InstrHeight LatUser LonUser ElevUser LatGPS LonGPS ElevGPS "
                "Corrections[drift-temp-na-tide-tilt]")
            .replace(u' ', u'\t')};
    for (const Reading& reading : readings) {
        const double forTemperature = 0.125 * reading.temperature;
        lines.append(QStringList{reading.station,
                                 formatUtc(reading.time, u"yyyy-MM-dd"),
                                 formatUtc(reading.time, u"HH:mm:ss"),
                                 fixed(reading.gravity, 4),
                                 reading.line,
                                 fixed(reading.sd, 4),
                                 fixed(reading.sd / std::sqrt(reading.duration), 4),
                                 fixed(reading.gravity - reading.tide - forTemperature, 4),
                                 fixed(reading.tiltX, 1),
                                 fixed(reading.tiltY, 1),
                                 fixed(reading.temperature, 4),
                                 fixed(reading.tide, 4),
                                 "0.0000",
                                 fixed(forTemperature, 4),
                                 "0.0000",
                                 fixed(reading.duration, 0),
                                 fixed(reading.sensorHeight, 3),
                                 fixed(reading.position.y, 6),
                                 fixed(reading.position.x, 6),
                                 "1600.00",
                                 "--",
                                 "--",
                                 "--",
                                 "11011"}
                         .join(u'\t'));
    }
    return (lines.join(u"\r\n") + "\r\n").toLatin1();
}

void addCoordinates(TableBuilder<TrueStation>& table)
{
    table.text("station", {}, &TrueStation::name)
        .number("longitude", {}, 8, [](const TrueStation& s) { return s.degrees.x; })
        .number("latitude", {}, 8, [](const TrueStation& s) { return s.degrees.y; })
        .number("height_m", {}, 3, &TrueStation::height);
}

QByteArray stationsCsv(const std::vector<TrueStation>& stations)
{
    TableBuilder table(stations);
    addCoordinates(table);
    return toCsv(table.take());
}

QByteArray truthCsv(const std::vector<TrueStation>& stations)
{
    TableBuilder table(stations);
    addCoordinates(table);
    return toCsv(table.number("gravity_mgal", {}, 4, &TrueStation::gravity)
                     .number("bouguer_mgal", {}, 4, &TrueStation::simpleBouguer)
                     .number("terrain_mgal", {}, 4, &TrueStation::terrain)
                     .number("complete_bouguer_mgal", {}, 4, &TrueStation::geology)
                     .take());
}

} // namespace

QStringList writeSampleFiles(const QString& folder, Feedback& feedback)
{
    const QDir root(folder);
    if (!root.mkpath(root.absoluteFilePath("raw")) || !root.mkpath(root.absoluteFilePath("model")))
        throw Error("cannot-create-folder", Origin{folder}, Text::tr("the folder cannot be created."));
    const SampleModel model = makeSampleModel(feedback);
    const Fieldwork work = simulateFieldwork(model);
    std::vector<TrueStation> all = model.stations;
    all.insert(all.end(), model.bases.begin(), model.bases.end());

    QStringList paths;
    const auto rawPath = [&](const QString& name) {
        return paths.emplace_back(root.filePath("raw/synthetic-" + name));
    };
    for (std::size_t week = 0; week < work.cg5.weeks.size(); ++week) {
        writeFile(rawPath("cg5-week" + formatInteger(week + 1) + ".txt"),
                  cg5Dump(work.cg5.serial, work.cg5.weeks[week]));
        writeFile(rawPath("cg6-week" + formatInteger(week + 1) + ".dat"),
                  cg6File(work.cg6.serial, work.cg6.weeks[week]));
    }
    writeFile(rawPath("stations.csv"), stationsCsv(all));
    const std::vector datum{model.bases[4]};
    writeFile(rawPath("datum.csv"), toCsv(TableBuilder(datum)
                                              .text("station", {}, &TrueStation::name)
                                              .number("gravity_mgal", {}, 4, &TrueStation::gravity)
                                              .take()));
    writeGrid(model.dem, rawPath("dem.tif"));
    writeFile(root.filePath("model/truth.csv"), truthCsv(all));
    return paths;
}

} // namespace isogal
