#include "core/io/surveyfile.h"

#include "core/base/text.h"
#include "core/io/meters/burris.h"
#include "core/io/meters/cg3.h"
#include "core/io/meters/cg5.h"
#include "core/io/meters/cg6.h"
#include "core/io/meters/cg6log.h"
#include "core/io/meters/fieldbooks.h"
#include "core/io/params.h"
#include "core/io/records/readingstable.h"
#include "core/io/records/referencefiles.h"
#include "core/io/records/surveytables.h"
#include "core/io/tables/positions.h"
#include "core/io/tables/readoptions.h"
#include "core/io/tables/values.h"

#include <QSet>

namespace isogal {
namespace {

/// A format that its first lines give away, as opposed to a table with headings.
struct FileFormat {
    QString name;
    QString kind; ///< as the `as` option calls it
    bool (*recognises)(QStringView start);
    std::function<Observations(const TextFile&, const Arguments&, Feedback&)> read;
};

FileFormat meterFormat(const QString& name, bool (*recognises)(QStringView),
                       std::vector<Reading> (*read)(const TextFile&, const Arguments&, Feedback&))
{
    return {name, "readings", recognises,
            [name, read](const TextFile& file, const Arguments& options, Feedback& feedback) {
                Observations observations{read(file, options, feedback)};
                if (observations.readings.empty())
                    throw Error("file-empty", {file.name, static_cast<int>(file.text.trimmed().count(u'\n')) + 1},
                                Text::tr("the %1 ends without any reading.").arg(name));
                return observations;
            }};
}

const std::vector<FileFormat>& fileFormats()
{
    static const std::vector<FileFormat> formats{
        meterFormat(Text::tr("CG-5 dump"), isCg5Dump, readCg5Dump),
        meterFormat(Text::tr("CG-6 field-computer log"), isCg6Log, readCg6Log),
        meterFormat(Text::tr("CG-6 file"), isCg6File, readCg6File),
        meterFormat(Text::tr("CG-3 dump"), isCg3Dump, readCg3Dump),
        meterFormat(Text::tr("Burris file"), isBurrisFile, readBurrisFile),
        meterFormat(Text::tr("Chinese field book"), isChineseFieldBook, readChineseFieldBook),
        meterFormat(Text::tr("Austrian field book"), isAustrianFieldBook, readAustrianFieldBook),
        {Text::tr("report of absolute gravity"), "datum", isAbsoluteReport, readAbsoluteReport},
        {Text::tr("table of the Austrian base network"), "datum", isAustrianBaseTable, readAustrianBaseTable},
        {Text::tr("Chinese station list"), "stations", isChineseStationList, readChineseStationList},
        {Text::tr("file of dial tables"), "dial", isDialTables, readDialTables},
    };
    return formats;
}

bool hasForeignNames(const Observations& found)
{
    const auto isForeign = [](const auto& record) {
        return std::ranges::any_of(record.station, [](QChar c) { return c.unicode() >= 0x80; });
    };
    return std::ranges::any_of(found.readings, isForeign) || std::ranges::any_of(found.stations, isForeign) ||
           std::ranges::any_of(found.datum, isForeign);
}

const FileFormat* formatOf(const TextFile& text)
{
    constexpr qsizetype startLength = 8000;
    const auto found = std::ranges::find_if(fileFormats(), [&text](const FileFormat& format) {
        return format.recognises(QStringView(text.text).left(startLength));
    });
    return found == fileFormats().end() ? nullptr : &*found;
}

SurveyFile readKnownFormat(const FileFormat& format, const TextFile& text, const Arguments& options, Feedback& feedback)
{
    if (options.has(param::as) && options[param::as] != format.kind)
        throw Error("wrong-file-kind", Origin{text.name},
                    Text::tr("this is a %1, and cannot be read as %2.").arg(format.name, options[param::as]));
    SurveyFile file{format.name, format.read(text, options, feedback), {}};
    // Elsewhere in these formats foreign letters are free text, such as a client's name, and do no harm.
    if ((text.doubt || text.assumption) && hasForeignNames(file.observations))
        feedback.pass(text.doubt ? Notice{"station-names-encoding", Notice::Level::Warning,
                                          text.doubt->message() + u' ' + Text::tr("Check the stations' names.")}
                                 : *text.assumption);
    return file;
}

QString kindOf(const InputTable& table)
{
    if (table.has(Field::From) && table.has(Field::To))
        return "ties";
    const bool isMakersSheet = table.has(Field::Dial) && table.has(Field::Factor) && !table.has(Field::Station);
    if ((table.has(Field::Counter) || isMakersSheet) && table.has(Field::Gravity))
        return "dial";
    if ((table.has(Field::TimeUtc) || table.has(Field::Time)) &&
        (table.has(Field::Gravity) || table.has(Field::Dial))) {
        // A catalogue may note when each station was observed.
        const bool isCatalogue = hasPositions(table) && !table.has(Field::Meter) &&
                                 std::ranges::any_of(table.numbers(Field::Gravity), isAbsoluteGravity);
        return isCatalogue ? "stations" : "readings";
    }
    const bool hasPartOfPosition =
        std::ranges::any_of(std::array{Field::Longitude, Field::Latitude, Field::Easting, Field::Northing},
                            [&](Field field) { return table.has(field); });
    if (hasPositions(table) && !table.has(Field::Station) && !table.has(Field::Gravity) &&
        std::ranges::count(outlineOf(table).columns, DataColumn::Role::Value, &DataColumn::role) > 0)
        return "data";
    if (hasPositions(table) || hasPartOfPosition)
        return "stations";
    if (table.has(Field::Meter))
        return "readings";
    if (table.has(Field::Station) && table.has(Field::Gravity))
        return "datum";
    throw Error("unknown-file-format", table.headerOrigin(),
                Text::tr("the headings %1 are not those of a table of stations, datum, readings or ties.")
                    .arg(quoted(table.headings().join(u", "))));
}

/// A table of readings that also gives heights and positions is a station table as well.
std::vector<StationRecord> stationsBesideReadings(const InputTable& table, Feedback& feedback)
{
    if (isCg5Table(table) || !hasPositions(table) || !table.has(Field::Height))
        return {};
    std::vector<StationRecord> records = readStationTable(table, feedback);
    for (StationRecord& record : records)
        record.gravity = missing;
    // A station's position stands on each of its readings.
    QSet<QString> seen;
    std::erase_if(records, [&seen](const StationRecord& r) {
        const QString key = QStringList{r.station,
                                        r.line,
                                        compact(r.degrees.x),
                                        compact(r.degrees.y),
                                        compact(r.projected.x),
                                        compact(r.projected.y),
                                        compact(r.height)}
                                .join(u'\n');
        const bool isRepeat = seen.contains(key);
        seen.insert(key);
        return isRepeat;
    });
    return records;
}

SurveyFile readTable(const InputTable& table, Feedback& feedback)
{
    const QString kind = table.options().has(param::as) ? table.options()[param::as] : kindOf(table);
    SurveyFile file;
    if (kind == u"ties") {
        file.format = Text::tr("table of ties");
        file.observations.ties = readTieTable(table);
    } else if (kind == u"readings") {
        file.format = isCg5Table(table) ? Text::tr("CG-5 table") : Text::tr("table of readings");
        file.observations.readings = readReadingsTable(table, feedback);
        file.observations.stations = stationsBesideReadings(table, feedback);
    } else if (kind == u"dial") {
        file.format = Text::tr("dial table");
        file.observations.dialTables = readDialTable(
            table, table.has(Field::Meter) ? QString() : fallbackMeterName(table.file(), table.options(), feedback));
    } else if (kind == u"data") {
        file.format = Text::tr("table of data");
        // Without positions its values can still be joined to stations by name.
        if (!hasPositions(table) && !table.has(Field::Station))
            static_cast<void>(readPositions(table, feedback));
        for (const QString& fault : readDataTable(table, feedback).faults) {
            if (!fault.isEmpty())
                feedback.warn("unreadable-column", fault);
        }
    } else if (kind == u"epoch") {
        file.format = Text::tr("earlier epoch");
        file.observations.epoch = readEpochTable(table);
    } else if (kind == u"datum") {
        file.format = Text::tr("datum table");
        file.observations.datum = readDatumTable(table);
        if (hasPositions(table))
            file.observations.stations = readStationTable(table, feedback);
    } else {
        file.format = Text::tr("station table");
        file.observations.stations = readStationTable(table, feedback);
    }
    if (!isCg5Table(table) && kind != u"data")
        feedback.informOf("columns-kept-as-data", table.headerOrigin().says(Text::tr("columns that are not read")),
                          table.unreadColumns());
    file.outline = outlineOf(table);
    return file;
}

void checkPlausible(const std::vector<Reading>& readings)
{
    const auto check = [&readings](double Reading::*member, double least, double greatest, const QString& name) {
        for (const Reading& reading : readings)
            requireRange(reading.*member, least, greatest, name, reading.origin);
    };
    check(&Reading::gravity, -1e6, 1e6, Text::tr("gravity in mGal"));
    check(&Reading::sd, 0, 1000, Text::tr("the standard deviation in mGal"));
    check(&Reading::tide, -1, 1, Text::tr("the tide in mGal"));
    check(&Reading::duration, 0, secondsPerDay, Text::tr("the duration in s"));
    check(&Reading::sensorHeight, -10, 10, Text::tr("the sensor height in m"));
}

} // namespace

QString SurveyFile::summary() const
{
    QStringList parts{format};
    const auto count = [&parts](const QString& pattern, std::size_t size) {
        if (size > 0)
            parts.append(pattern.arg(size));
    };
    count(Text::tr("readings: %1"), observations.readings.size());
    count(Text::tr("of them struck out: %1"), std::ranges::count_if(observations.readings, &Reading::isExcluded));
    count(Text::tr("stations: %1"), observations.stations.size());
    count(Text::tr("datum stations: %1"), observations.datum.size());
    count(Text::tr("ties: %1"), observations.ties.size());
    count(Text::tr("meters: %1"), observations.dialTables.size());
    count(Text::tr("stations: %1"), observations.epoch.size());
    count(Text::tr("rows: %1"), parts.size() == 1 ? outline.rows : 0);
    return parts.join(u"; ");
}

SurveyFile readSurveyFile(const QString& name, const QByteArray& bytes, const Arguments& options, Feedback& feedback)
{
    Feedback reading = Feedback::partOf(feedback);
    TextFile text = readText(name, bytes, options);
    const FileFormat* format = formatOf(text);
    // The project's edits and decisions know the stations by the names that Latin-1 gave them.
    if (format && options[param::firstRules] && text.assumption)
        text = readText(name, bytes, {{param::encoding, "latin1"}});
    SurveyFile file = format ? readKnownFormat(*format, text, options, reading)
                             : readTable(InputTable(text, options, reading), reading);
    checkPlausible(file.observations.readings);
    file.notices = withoutRepeats(reading.notices());
    return file;
}

InputTable readAsTable(const QString& name, const QByteArray& bytes, const Arguments& options)
{
    Feedback saidOnImport;
    return {readText(name, bytes, options), options, saidOnImport};
}

bool isKnownFormat(const TextFile& text)
{
    return formatOf(text) != nullptr;
}

} // namespace isogal
