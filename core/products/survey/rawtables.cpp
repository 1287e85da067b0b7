#include "core/products/survey/rawtables.h"

#include "core/base/text.h"
#include "core/products/survey/tables.h"

namespace isogal {
namespace {

template<class Record>
std::vector<Record> firstOf(const std::vector<Record>& records, std::size_t count)
{
    return {records.begin(), records.begin() + static_cast<std::ptrdiff_t>(std::min(count, records.size()))};
}

Table rawStationsTable(const std::vector<StationRecord>& records)
{
    using Row = StationRecord;
    return TableBuilder(records)
        .text("station", Text::tr("Station"), &Row::station)
        .text("line", Text::tr("Line"), &Row::line)
        .number("longitude", Text::tr("Longitude, °"), 7, [](const Row& row) { return row.degrees.x; })
        .number("latitude", Text::tr("Latitude, °"), 7, [](const Row& row) { return row.degrees.y; })
        .number("easting", Text::tr("Easting"), 2, [](const Row& row) { return row.projected.x; })
        .number("northing", Text::tr("Northing"), 2, [](const Row& row) { return row.projected.y; })
        .number("height_m", Text::tr("Height, m"), 3, &Row::height)
        .number("gravity_mgal", Text::tr("Gravity, mGal"), 4, &Row::gravity)
        .number("gradient_mgal_m", Text::tr("Gradient, mGal/m"), 4, &Row::gradient)
        .number("near_zone_mgal", Text::tr("Near zone, mGal"), 3, &Row::nearZone)
        .take();
}

template<class Record>
Table rawGravityTable(const std::vector<Record>& records)
{
    return TableBuilder(records)
        .text("station", Text::tr("Station"), &Record::station)
        .number("gravity_mgal", Text::tr("Gravity, mGal"), 4, &Record::gravity)
        .number("sd_mgal", Text::tr("Error, mGal"), 4, &Record::sd)
        .take();
}

Table rawTiesTable(const std::vector<Tie>& ties)
{
    return TableBuilder(ties)
        .text("from", Text::tr("From"), &Tie::from)
        .text("to", Text::tr("To"), &Tie::to)
        .number("difference_mgal", Text::tr("Difference, mGal"), 4, &Tie::difference)
        .number("sd_mgal", Text::tr("Error, mGal"), 4, &Tie::sd)
        .take();
}

Table rawDialTable(const std::map<QString, std::vector<DialRow>>& tables, std::size_t count)
{
    using Row = std::pair<QString, DialRow>;
    std::vector<Row> rows;
    for (const auto& [meter, table] : tables) {
        for (const DialRow& row : firstOf(table, count - rows.size()))
            rows.emplace_back(meter, row);
    }
    return TableBuilder(rows)
        .text("meter", Text::tr("Meter"), &Row::first)
        .number("counter", Text::tr("Counter"), 1, [](const Row& row) { return row.second.counter; })
        .number("gravity_mgal", Text::tr("Gravity, mGal"), 4, [](const Row& row) { return row.second.gravity; })
        .number("factor", Text::tr("Factor"), 5, [](const Row& row) { return row.second.factor; })
        .take();
}

} // namespace

Table firstRecords(const Observations& observations, std::size_t count)
{
    Table table = !observations.readings.empty()   ? rawReadingsTable(firstOf(observations.readings, count))
                  : !observations.datum.empty()    ? rawGravityTable(firstOf(observations.datum, count))
                  : !observations.stations.empty() ? rawStationsTable(firstOf(observations.stations, count))
                  : !observations.ties.empty()     ? rawTiesTable(firstOf(observations.ties, count))
                  : !observations.epoch.empty()    ? rawGravityTable(firstOf(observations.epoch, count))
                                                   : rawDialTable(observations.dialTables, count);
    std::erase_if(table.columns, [](const Column& column) {
        return std::ranges::all_of(column.texts, &QString::isEmpty) && std::ranges::none_of(column.numbers, isKnown);
    });
    return table;
}

} // namespace isogal
