#include "core/io/meters/burris.h"

#include "core/io/meters/meterrow.h"
#include "core/io/tables/dates.h"

#include <QRegularExpression>

namespace isogal {
namespace {

QStringList burrisColumns(const QList<QStringView>& fields, bool isAndroid)
{
    QStringList columns = QString("station operator meter date time gravity dial feedback tide level temperature beam "
                                  "height elevation latitude longitude")
                              .split(u' ');
    if (isAndroid)
        return columns << "elapsed time"
                       << "sd"
                       << "frequency";
    if (fields.size() > 2 && toDate(fields[2]))
        columns.removeAt(1);
    return columns;
}

} // namespace

bool isBurrisFile(QStringView start)
{
    static const QRegularExpression mark(
        R"(^\s*(?:Station ID,[^\n]*Dial|#?\S+ +(?:\S+ +)?\S+ +\d{4}/\d\d/\d\d +\d\d:\d\d:\d\d(?: +-?[\d.]+){11}\s))");
    return mark.match(start.toString() + u'\n').hasMatch();
}

std::vector<Reading> readBurrisFile(const TextFile& file, const Arguments& /*options*/, Feedback& feedback)
{
    const bool isAndroid = QStringView(file.text).trimmed().startsWith(u"Station ID,");
    std::vector<Reading> readings;
    Origin origin{file.name, 0};
    for (const QStringView text : file.lines()) {
        ++origin.line;
        feedback.throwIfCancelled();
        const bool isStruckOut = text.trimmed().startsWith(u'#');
        const QStringView line = text.trimmed().sliced(isStruckOut ? 1 : 0);
        QList<QStringView> fields = isAndroid ? line.split(u',') : splitAtBlanks(line);
        const QStringList columns = burrisColumns(fields, isAndroid);
        if (isAndroid && fields.size() > columns.size())
            fields.resize(columns.size()); // the rest is the note
        if (line.isEmpty() || line.startsWith(u"Station ID,") || (isStruckOut && fields.size() != columns.size()))
            continue;
        const MeterRow row(columns, fields, origin);
        const double height = row.optionalNumber(u"height");
        readings.push_back({.meter = row.text(u"meter").toString().remove(u'-'),
                            .station = row.text(u"station").toString(),
                            .time = requireTime(row.text(u"date"), row.text(u"time"), origin),
                            .gravity = row.number(u"gravity"),
                            .sd = row.optionalNumber(u"sd"),
                            .tide = row.number(u"tide"),
                            .meterTide = MeterTide::Applied,
                            .sensorHeight = height == 0 ? missing : height,
                            .dial = row.number(u"dial"),
                            .position = row.position(u"longitude", u"latitude"),
                            .isExcluded = isStruckOut,
                            .origin = origin});
    }
    return readings;
}

} // namespace isogal
