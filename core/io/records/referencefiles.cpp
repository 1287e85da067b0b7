#include "core/io/records/referencefiles.h"

#include "core/base/text.h"
#include "core/io/tables/values.h"

#include <QRegularExpression>

namespace isogal {
namespace {

/// The text after the first "key:" that starts a line. Some keys recur further down with other meanings.
std::pair<QStringView, Origin> reportEntry(const TextFile& file, QStringView key)
{
    const std::vector<QStringView> lines = file.lines();
    for (std::size_t i = 0; i < lines.size(); ++i) {
        if (lines[i].startsWith(key) && lines[i].sliced(key.size()).startsWith(u':'))
            return {lines[i].sliced(key.size() + 1).trimmed(), {file.name, static_cast<int>(i) + 1}};
    }
    throw Error("file-truncated", {file.name, static_cast<int>(lines.size())},
                Text::tr("the report ends without a line %1.").arg(quoted(key)));
}

double reportNumber(const TextFile& file, QStringView key, QStringView unit)
{
    const auto [text, origin] = reportEntry(file, key);
    if (!text.endsWith(unit))
        throw Error("invalid-value", origin, Text::tr("%1 is %2, and should end in %3.").arg(key, quoted(text), unit));
    return requireNumber(splitAtBlanks(text).first(), key, origin);
}

StationRecord placedAt(const QString& station, Point degrees, double height, const Origin& origin)
{
    requireRange(degrees.y, -90, 90, Text::tr("the latitude"), origin);
    requireRange(degrees.x, -180, 360, Text::tr("the longitude"), origin);
    requireRange(height, -5000, 9000, Text::tr("the height"), origin);
    return {.station = station, .degrees = degrees, .height = height, .origin = origin};
}

} // namespace

bool isAbsoluteReport(QStringView start)
{
    return start.left(200).contains(u"g Processing Report");
}

Observations readAbsoluteReport(const TextFile& file, const Arguments& /*options*/, Feedback& /*feedback*/)
{
    const auto [name, origin] = reportEntry(file, u"Name");
    const double gradient = -reportNumber(file, u"Gradient", u"Gal/cm") / 10; // from µGal/cm upward to mGal/m downward
    const double height = reportNumber(file, u"Transfer Height", u"cm") / 100;
    const double gravity = reportNumber(file, u"Gravity", u"Gal") / 1000 + gradient * height;
    if (name.isEmpty() || !isAbsoluteGravity(gravity))
        throw Error("station-missing", origin, Text::tr("the report has no station name, or no gravity in µGal."));
    return {.datum = {{name.toString(), gravity, reportNumber(file, u"Total Uncertainty", u"Gal") / 1000, origin,
                       gradient, Datum::System::Igsn71}}};
}

bool isAustrianBaseTable(QStringView start)
{
    static const QRegularExpression mark(R"(^.{34}\d\d\.\d{4} [ \d]\d\.\d{4} [ \d]{7} \d{6})");
    return mark.match(start).hasMatch();
}

Observations readAustrianBaseTable(const TextFile& file, const Arguments& /*options*/, Feedback& feedback)
{
    Observations found;
    QStringList incomplete;
    Origin origin{file.name, 0};
    for (const QStringView line : file.lines()) {
        ++origin.line;
        if (line.trimmed().isEmpty())
            continue;
        const auto field = [&](qsizetype start, qsizetype width, const QString& name) {
            const QStringView text = line.mid(start, width).trimmed();
            return text.isEmpty() ? missing : requireNumber(text, name, origin);
        };
        const QString station = line.left(10).toString().simplified();
        found.stations.push_back(
            placedAt(station, {field(42, 8, Text::tr("the longitude")), field(34, 8, Text::tr("the latitude"))},
                     field(50, 8, Text::tr("the height")) / 1000, origin));
        const double gravity = 980'000 + field(58, 7, Text::tr("gravity")) / 1000;
        if (isKnown(gravity))
            found.datum.push_back({station, gravity, knownOr(field(65, 3, Text::tr("its error")), 0) / 1000, origin,
                                   field(68, 4, Text::tr("the gradient")) / 1000, Datum::System::Igsn71});
        else
            incomplete.append(formatInteger(origin.line));
    }
    feedback.warnOf("datum-rows-without-gravity",
                    Origin{file.name}.says(Text::tr("lines without gravity, which are no datum")), incomplete);
    return found;
}

bool isChineseStationList(QStringView start)
{
    static const QRegularExpression mark(
        R"(^(?: *\d{8} +[^\d\s][^\n]*? +\d\d\.\d+ +\d{2,3}\.\d+ +-?[\d.]+ *\r?\n){2})");
    return mark.match(start).hasMatch();
}

Observations readChineseStationList(const TextFile& file, const Arguments& /*options*/, Feedback& /*feedback*/)
{
    Observations found;
    Origin origin{file.name, 0};
    for (const QStringView line : file.lines()) {
        ++origin.line;
        const QList<QStringView> fields = splitAtBlanks(line);
        if (fields.isEmpty() || line.trimmed() == u"99999")
            continue;
        if (fields.size() < 5)
            throw Error("wrong-field-count", origin,
                        Text::tr("the row should have a number, a name, latitude, longitude and height."));
        const auto fromEnd = [&](qsizetype back, const QString& name) {
            return requireNumber(fields[fields.size() - back], name, origin);
        };
        found.stations.push_back(placedAt(fields.first().toString(),
                                          {fromEnd(2, Text::tr("the longitude")), fromEnd(3, Text::tr("the latitude"))},
                                          fromEnd(1, Text::tr("the height")), origin));
    }
    return found;
}

bool isDialTables(QStringView start)
{
    static const QRegularExpression mark(R"(^\s*[A-Za-z]\S*(?:\s*\n *[\d.]+ +[\d.]+ +[\d.]+){2}\s)");
    return mark.match(start).hasMatch();
}

Observations readDialTables(const TextFile& file, const Arguments& /*options*/, Feedback& /*feedback*/)
{
    Observations found;
    QString meter;
    std::vector<DialRow> rows;
    Origin origin{file.name, 0};
    const auto close = [&] {
        if (!rows.empty() && found.dialTables.try_emplace(meter, rows).first->second != rows)
            throw Error("invalid-dial-table", origin,
                        Text::tr("meter %1 has two different tables.").arg(quoted(meter)));
        rows.clear();
    };
    for (const QStringView line : file.lines()) {
        ++origin.line;
        const QList<QStringView> fields = splitAtBlanks(line);
        if (fields.size() == 1) {
            close();
            meter = toNumber(fields.first()) ? QString() : fields.first().toString();
        } else if (fields.size() == 3 && !meter.isEmpty()) {
            rows.push_back({requireNumber(fields[0], Text::tr("the counter"), origin),
                            requireNumber(fields[1], Text::tr("gravity"), origin),
                            requireNumber(fields[2], Text::tr("the factor"), origin)});
            if (rows.size() > 1 && rows.back().counter <= rows[rows.size() - 2].counter)
                throw Error("invalid-dial-table", origin, Text::tr("the counter values of a dial table must rise."));
        } else if (!fields.isEmpty()) {
            throw Error("wrong-field-count", origin,
                        Text::tr("a row of a dial table should have counter, mGal and factor, below a meter's name."));
        }
    }
    close();
    return found;
}

} // namespace isogal
