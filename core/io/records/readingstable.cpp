#include "core/io/records/readingstable.h"

#include "core/base/text.h"
#include "core/io/records/params.h"
#include "core/io/records/surveytables.h"
#include "core/io/tables/positions.h"
#include "core/io/tables/times.h"
#include "core/io/tables/unitdoubts.h"
#include "core/survey/stationnames.h"

#include <QFileInfo>

namespace isogal {
namespace {

bool isYes(const QString& cell, bool ifEmpty, Field field, const Origin& origin)
{
    static const QStringList yes{"yes", "true", "1", "on", "да", "истина", "*", "y"};
    static const QStringList no{"no", "false", "0", "off", "нет", "ложь"};
    if (cell.isEmpty())
        return ifEmpty;
    if (!yes.contains(cell, Qt::CaseInsensitive) && !no.contains(cell, Qt::CaseInsensitive))
        throw Error("invalid-value", origin,
                    Text::tr("%1 is %2, and should be yes or no.").arg(fieldName(field), quoted(cell)));
    return yes.contains(cell, Qt::CaseInsensitive);
}

} // namespace

bool isCg5Table(const InputTable& table)
{
    return table.headings().contains("DEC.TIME+DATE", Qt::CaseInsensitive);
}

QString fallbackMeterName(const QString& file, const Arguments& options, Feedback& feedback)
{
    if (options.has(param::meter))
        return options[param::meter];
    QString name = QFileInfo(file).completeBaseName();
    feedback.inform(
        "meter-name-assumed",
        Origin{file}.says(Text::tr("the file names no meter, so the meter is called %1.").arg(quoted(name))));
    return name;
}

std::vector<Reading> readReadingsTable(const InputTable& table, Feedback& feedback)
{
    table.requireFilled(Field::Station);
    const bool isDial = table.has(Field::Dial) && !table.has(Field::Gravity);
    table.requireFilled(isDial ? Field::Dial : Field::Gravity);
    std::vector<Reading> readings(table.rowCount());
    const auto fill = [&readings](auto member, const auto& values) {
        for (std::size_t row = 0; row < values.size(); ++row)
            readings[row].*member = values[row];
    };
    if (table.has(Field::Meter)) {
        table.requireFilled(Field::Meter);
        fill(&Reading::meter, table.texts(Field::Meter));
    } else {
        fill(&Reading::meter, std::vector(readings.size(), fallbackMeterName(table.file(), table.options(), feedback)));
    }
    fill(&Reading::station, table.texts(Field::Station));
    fill(&Reading::line, table.texts(Field::Line));
    fill(&Reading::trip, table.texts(Field::Trip));
    fill(&Reading::time, readTimes(table, feedback));
    fill(&Reading::gravity, isDial ? table.numbers(Field::Dial) : readGravity(table, Field::Gravity));
    if (!isDial)
        fill(&Reading::dial, table.numbers(Field::Dial));
    fill(&Reading::sd, readErrors(table));
    fill(&Reading::duration, table.numbers(Field::Duration));
    fill(&Reading::tide, table.numbers(Field::Tide));
    fill(&Reading::sensorHeight, table.numbers(Field::SensorHeight));
    fill(&Reading::tiltX, table.numbers(Field::TiltX));
    fill(&Reading::tiltY, table.numbers(Field::TiltY));
    fill(&Reading::temperature, table.numbers(Field::Temperature));
    if (table.has(Field::Longitude) && table.has(Field::Latitude))
        fill(&Reading::position, readPositions(table, feedback).degrees);

    const std::vector<QString> applied = table.texts(Field::TideApplied);
    const std::vector<QString> excluded = table.texts(Field::Excluded);
    const std::vector<QString> resets = table.texts(Field::Reset);
    const std::vector<QString> units = table.texts(Field::Unit);
    const bool isFromMeter = isCg5Table(table);
    for (std::size_t row = 0; row < readings.size(); ++row) {
        Reading& reading = readings[row];
        reading.origin = table.origin(row);
        reading.line = withoutTrailingZeros(reading.line);
        if (isFromMeter)
            reading.station = withoutTrailingZeros(reading.station);
        if (isYes(applied[row], isKnown(reading.tide), Field::TideApplied, reading.origin))
            reading.meterTide = MeterTide::Applied;
        reading.isCounter = isDial || units[row] == u"counter";
        reading.isReset = isYes(resets[row], false, Field::Reset, reading.origin);
        reading.isExcluded = isYes(excluded[row], false, Field::Excluded, reading.origin);
    }
    if (table.has(Field::Tide) && !table.has(Field::TideApplied))
        feedback.warn("meter-tide-assumed",
                      Origin{table.file()}.says(
                          Text::tr("the file does not say whether its tide is applied; it is taken to be.")));
    return readings;
}

} // namespace isogal
