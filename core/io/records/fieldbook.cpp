#include "core/io/records/fieldbook.h"

#include "core/base/text.h"
#include "core/base/units.h"
#include "core/base/utctime.h"
#include "core/io/records/params.h"
#include "core/io/tables/csv.h"
#include "core/io/tables/dates.h"
#include "core/io/tables/inputtable.h"
#include "core/io/tables/params.h"

#include <QRegularExpression>

namespace isogal {

Parameters fieldBookParameters()
{
    using enum Parameter::Type;
    return {{.id = param::meter,
             .label = Text::tr("Meter"),
             .help = Text::tr("Its name or number."),
             .type = Meter,
             .required = true},
            {.id = param::date,
             .label = Text::tr("Date"),
             .help = Text::tr("Of the first row, as in 2025-03-04."),
             .required = true},
            {.id = param::utcOffset,
             .label = Text::tr("Clock minus UTC"),
             .help = Text::tr("3 for Moscow, -7 for Denver."),
             .type = Number,
             .unit = Unit::hour,
             .min = -14,
             .max = 14,
             .required = true},
            {.id = param::unit,
             .label = Text::tr("Readings are in"),
             .help = Text::tr("Dial units need the meter's table or scale factor. Neither holds a tide."),
             .type = OneOf,
             .initial = "dial",
             .choices = {{"dial", Text::tr("Dial units")}, {"mgal", Text::tr("mGal")}}},
            {.id = param::name,
             .label = Text::tr("Name of the page"),
             .help = Text::tr("The name of an earlier page replaces it."),
             .advanced = true},
            {.id = param::row,
             .label = Text::tr("Rows"),
             .help = Text::tr(
                 "STATION;TIME;READING, then optionally ;TEMPERATURE;SENSOR HEIGHT IN M;* after a range reset."),
             .required = true,
             .repeated = true}};
}

std::optional<double> toBookTime(QString text)
{
    static const QRegularExpression compactForm(R"(^(\d{1,2})[.,]?(\d\d)$)");
    return toTimeOfDay(text.replace(compactForm, R"(\1:\2)"));
}

std::optional<double> toBookNumber(QString text)
{
    return toNumber(text.replace(u',', u'.'));
}

QByteArray fieldBookToCsv(const Arguments& page)
{
    const auto date = toDate(page[param::date]);
    if (!date)
        throw UsageError("malformed-option",
                         Text::tr("date: %1 is not a date such as 2025-03-04.").arg(quoted(page[param::date])));
    QStringList lines{QString("meter,station,time,%1,temperature,sensor_height_m,reset,tide_mgal,tide_applied")
                          .arg(page[param::unit] == u"dial" ? "dial" : "gravity_mgal")};
    double previous = utcSeconds(*date);
    for (const QString& row : page[param::row]) {
        QStringList cells = row.split(u';');
        const auto fail = [&](const QString& cause) {
            return Error(
                "invalid-field-book-row",
                Text::tr("Row %1 of the field book, %2: %3").arg(formatInteger(lines.size()), quoted(row), cause));
        };
        if (cells.size() > BookCellCount)
            throw fail(Text::tr("there are too many cells."));
        cells.resize(BookCellCount);
        const auto clock = toBookTime(cells[BookTime].trimmed());
        if (cells[BookStation].trimmed().isEmpty() || !clock || !toBookNumber(cells[BookReading]))
            throw fail(Text::tr("it needs a station, a time such as 10:04, and a reading."));
        double time = std::floor(previous / secondsPerDay) * secondsPerDay + *clock;
        time += time < previous - secondsPerDay / 2 ? secondsPerDay : 0;
        if (time < std::exchange(previous, time))
            throw fail(Text::tr("the time is earlier than that of the row above."));
        QStringList written{csvCell(page[param::meter].trimmed(), u','), csvCell(cells[BookStation].trimmed(), u','),
                            formatUtc(time, u"yyyy-MM-dd HH:mm:ss")};
        for (const FieldBookCell cell : {BookReading, BookTemperature, BookHeight}) {
            if (!cells[cell].trimmed().isEmpty() && !toBookNumber(cells[cell]))
                throw fail(Text::tr("%1 is not a number.").arg(quoted(cells[cell])));
            written.append(cells[cell].trimmed().replace(u',', u'.'));
        }
        lines.append(written.join(u',') + (cells[BookReset].trimmed().isEmpty() ? ",no" : ",yes") + ",0,no");
    }
    return (lines.join(u'\n') + u'\n').toUtf8();
}

Arguments fieldBookFromCsv(const QByteArray& csv)
{
    Feedback discardedFeedback;
    const InputTable table({}, csv, {}, discardedFeedback);
    const bool isDial = table.has(Field::Dial);
    const std::array columns{table.texts(Field::Station),
                             table.texts(Field::Time),
                             table.texts(isDial ? Field::Dial : Field::Gravity),
                             table.texts(Field::Temperature),
                             table.texts(Field::SensorHeight),
                             table.texts(Field::Reset)};
    Arguments page{{param::meter, table.texts(Field::Meter).front()},
                   {param::date, columns[BookTime].front().section(u' ', 0, 0)},
                   {param::unit, isDial ? "dial" : "mgal"}};
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        const QString clock = columns[BookTime][row].section(u' ', 1);
        page.add(param::row, QStringList{columns[BookStation][row], clock.endsWith(u":00") ? clock.chopped(3) : clock,
                                         columns[BookReading][row], columns[BookTemperature][row],
                                         columns[BookHeight][row], columns[BookReset][row] == u"yes" ? "*" : ""}
                                 .join(u';'));
    }
    return page;
}

} // namespace isogal
