#include "core/products/datasets/datasets.h"

#include "core/base/text.h"
#include "core/geodesy/crs.h"
#include "core/io/tables/inputtable.h"
#include "core/products/datasets/join.h"
#include "core/products/grids/mapsystem.h"
#include "core/products/stations/stationrules.h"
#include "core/products/stations/stationtables.h"
#include "core/products/survey/surveymembers.h"
#include "core/review/params.h"

#include <QRegularExpression>

namespace isogal {

ISOGAL_MEMBERS(DataSetInfo, id, name, outline)
ISOGAL_MEMBERS(DataTable, names, surveyLines, lines, places, crs, heights, values, faults)
ISOGAL_MEMBERS(PointColumn, title, unit, values)

namespace {

DataSetInfo describeDataSet(Context& context, const QString& id)
{
    const Source& source = context.get(input::dataSet, id);
    if (source.id.isEmpty())
        throw Error("unknown-data-set", Text::tr("The project has no data set %1.").arg(quoted(id)));
    DataSetInfo info{id, source.name, context.get(rule::sourceSummary, id).outline};
    for (DataColumn& column : info.outline.columns) {
        if (const auto given = source.units.find(column.name); given != source.units.end()) {
            column.unit = Unit::fromSymbol(given->second);
            column.isUnitAssumed = false;
        }
    }
    return info;
}

std::vector<DataSetInfo> listDataSets(Context& context)
{
    std::vector<DataSetInfo> sets;
    for (const QString& id : context.get(input::sourceIds)) {
        if (DataSetInfo info = describeDataSet(context, id); !info.outline.columns.empty())
            sets.push_back(std::move(info));
    }
    return sets;
}

InputTable tableOfSource(Context& context, const QString& id)
{
    const Source& source = context.get(input::source, id);
    return readAsTable(source.file, context.get(input::storedFile, source.checksum), source.options);
}

DataTable readDataSet(Context& context, const QString& id)
{
    Feedback saidOnImport = Feedback::partOf(context.feedback());
    return readDataTable(tableOfSource(context, id), saidOnImport);
}

std::vector<Point> placesOnMap(const DataTable& table, const Source& source, Context& context)
{
    const Crs own(table.crs.isEmpty() ? settingsIn(context)[param::stationsCrs] : table.crs);
    const Crs map(mapSystemIn(context));
    if (own.isLocal() && !map.isLocal()) {
        const Crs assumed = source.crs.isEmpty() ? map : Crs(source.crs);
        context.feedback().warn("data-set-system-assumed",
                                Text::tr("The data set %1 states no coordinate system, and is taken to be in %2.")
                                    .arg(quoted(source.name), assumed.name()));
        return assumed.isSame(map) ? table.places : assumed.convert(table.places, map);
    }
    if (own.isLocal())
        return table.places;
    if (map.isLocal())
        throw Error("map-is-local", Text::tr("The data set %1 has a coordinate system, and the map is in local metres.")
                                        .arg(quoted(source.name)));
    return own.geographic().convert(own.isGeographic() ? table.places : toDegrees(table.places, own), map);
}

PointSet placePoints(Context& context, const QString& id)
{
    if (id.isEmpty()) {
        const Catalogue& catalogue = context.get(rule::catalogue);
        PointSet set{{}, catalogue.mapCrs};
        set.points.reserve(catalogue.rows.size());
        for (const CatalogueRow& row : catalogue.rows)
            set.points.push_back({row.station, row.projected, row.height, row.isDatum, row.isDoubted});
        return set;
    }
    const QString name = describeDataSet(context, id).name;
    const DataTable& table = context.get(rule::dataTable, id);
    if (table.places.empty())
        throw Error("data-set-without-positions", Text::tr("The data set %1 has no positions.").arg(quoted(name)));
    PointSet set{{}, mapSystemIn(context)};
    const std::vector<Point> places = placesOnMap(table, context.get(input::dataSet, id), context);
    QStringList unplaced;
    for (std::size_t row = 0; row < places.size(); ++row) {
        set.points.push_back({table.names[row], places[row], table.heights[row]});
        if (!places[row].isKnown())
            unplaced.append(formatInteger(table.lines[row]));
    }
    context.feedback().warnOf("rows-off-map", Text::tr("Lines of %1 with no position on the map").arg(quoted(name)),
                              unplaced);
    return set;
}

PointColumn catalogueColumn(Context& context, const QString& name)
{
    Table table = catalogueTable(context.get(rule::catalogue), name);
    if (table.columns.empty() || table.columns.front().type != Column::Type::Number)
        throw Error("unknown-column", Text::tr("The catalogue has no column of numbers called %1.").arg(quoted(name)));
    Column& column = table.columns.front();
    const Unit unit = name.endsWith(u"_mgal")                         ? Unit::milliGal
                      : name.endsWith(u"_m") || name.endsWith(u"ing") ? Unit::metre
                      : name.endsWith(u"itude")                       ? Unit::degree
                                                                      : Unit();
    return {unit.isEmpty() ? column.title : column.title.section(", ", 0, -2), unit, std::move(column.numbers)};
}

PointColumn takeColumn(Context& context, const QString& key)
{
    const QString id = dataSetOf(key);
    if (id.isEmpty())
        return catalogueColumn(context, key);
    const DataSetInfo info = describeDataSet(context, id);
    const QString heading = key.mid(id.size() + 1);
    const auto found = std::ranges::find(info.outline.columns, heading, &DataColumn::name);
    if (found == info.outline.columns.end() || found->role == DataColumn::Role::Words)
        throw Error(
            "unknown-column",
            Text::tr("The data set %1 has no column of numbers called %2.").arg(quoted(info.name), quoted(heading)));
    const DataTable& table = context.get(rule::dataTable, id);
    const auto index = found - info.outline.columns.begin();
    if (!table.faults[index].isEmpty())
        throw Error("unreadable-column", table.faults[index]);
    if (found->isUnitAssumed && found->role == DataColumn::Role::Value)
        context.feedback().inform(
            "column-unit-assumed",
            Text::tr("The column %1 states no unit, and is taken to be in mGal.").arg(quoted(heading)));
    PointColumn column{QString("%1 (%2)").arg(heading, info.name), found->unit, table.values[index]};
    if (column.unit == Unit::microGal) {
        column.unit = Unit::milliGal;
        for (double& value : column.values)
            value /= 1000;
    }
    return column;
}

bool hasValuesInCatalogue(Context& context, const QString& name)
{
    const Table table = catalogueTable(context.get(rule::catalogue), name);
    return !table.columns.empty() && std::ranges::any_of(table.columns.front().numbers, isKnown);
}

std::optional<QString> findDataColumnKey(Context& context, const QString& text)
{
    QStringList keys;
    QStringList names;
    for (const DataSetInfo& set : context.get(rule::dataSets)) {
        for (const DataColumn& column : set.outline.columns) {
            const QString fullName = set.name + u'.' + column.name;
            if (column.role == DataColumn::Role::Words)
                continue;
            if (text == fullName || text == set.keyOf(column))
                return set.keyOf(column);
            if (text == column.name) {
                keys.append(set.keyOf(column));
                names.append(fullName);
            }
        }
    }
    if (keys.size() > 1)
        throw UsageError(
            "ambiguous-column",
            Text::tr("More than one data set has a column %1. Choose from %2.").arg(quoted(text), listSome(names)));
    return keys.isEmpty() ? std::nullopt : std::optional(keys.first());
}

} // namespace

namespace rule {

const Rule<std::vector<DataSetInfo>> dataSets{{.id = "data-sets"}, listDataSets, stored<std::vector<DataSetInfo>>()};
const Rule<DataTable> dataTable{{.id = "data-table", .cost = Cost::Slow}, readDataSet, stored<DataTable>()};
const Rule<PointSet> points{{.id = "points"}, placePoints, weighed<PointSet>([](const PointSet& set) {
                                return set.points.size() * sizeof(MapPoint);
                            })};
const Rule<PointColumn> column{{.id = "column"}, takeColumn, compared<PointColumn>()};

} // namespace rule

const DataSetInfo& dataSetNamed(Context& context, const QString& name)
{
    QStringList names;
    for (const DataSetInfo& set : context.get(rule::dataSets)) {
        if (set.name == name)
            return set;
        names.append(set.name);
    }
    throw Error("unknown-data-set",
                Text::tr("The project has no data set %1.").arg(quoted(name)) +
                    (names.isEmpty() ? QString() : u' ' + Text::tr("Choose from %1.").arg(listSome(names))));
}

QString dataSetOf(const QString& key)
{
    return key.startsWith(u'@') ? key.section(u'.', 0, 0) : QString();
}

std::optional<QString> findColumnKey(Context& context, const QString& text)
{
    if (dataSetOf(text).isEmpty() && hasValuesInCatalogue(context, text))
        return text;
    if (std::optional<QString> key = findDataColumnKey(context, text))
        return key;
    const Table empty = catalogueTable(
        {.rows = {}, .mapCrs = {}, .zeroStation = {}, .densities = context.get(rule::catalogue).densities}, text);
    return !empty.columns.empty() && empty.columns.front().type == Column::Type::Number ? std::optional(text)
                                                                                        : std::nullopt;
}

QString columnKeyOf(Context& context, const QString& text)
{
    if (const std::optional<QString> key = findColumnKey(context, text))
        return *key;
    QStringList names{"free_air_mgal", "height_m"};
    for (const Choice& choice : dataColumnChoices(context.get(rule::dataSets)))
        names.append(context.get(input::spelling, choice.id));
    throw UsageError("unknown-column", Text::tr("%1 is no map, and no column of numbers in the catalogue or in a data "
                                                "set. Among the columns are %2.")
                                           .arg(quoted(text), listSome(names)));
}

QString dataColumnKeyOf(Context& context, const QString& text)
{
    if (const std::optional<QString> key = findDataColumnKey(context, text))
        return *key;
    throw UsageError("unknown-column", Text::tr("%1 is no column of a data set.").arg(quoted(text)));
}

std::vector<Choice> dataColumnChoices(const std::vector<DataSetInfo>& sets)
{
    std::vector<Choice> choices;
    for (const DataSetInfo& set : sets) {
        for (const DataColumn& column : set.outline.columns) {
            if (set.outline.hasPositions && column.role == DataColumn::Role::Value)
                choices.push_back({set.keyOf(column), QString("%1 (%2)").arg(column.name, set.name)});
        }
    }
    return choices;
}

QString likeliestColumnIn(Context& context)
{
    // By data set, so that a later import does not take the place of an earlier one.
    for (const DataSetInfo& set : context.get(rule::dataSets)) {
        const std::vector<Choice> own = dataColumnChoices({set});
        for (const QString pattern : {"^cba$|complete.*boug", "^s?ba$|boug|буге"}) {
            const QRegularExpression heading(pattern, QRegularExpression::CaseInsensitiveOption);
            for (const Choice& choice : own) {
                if (heading.match(choice.id.section(u'.', 1)).hasMatch())
                    return choice.id;
            }
        }
        if (own.size() == 1 && context.get(rule::sourceSummary, set.id).isOnlyData)
            return own.front().id;
    }
    return {};
}

std::vector<double> gravityAtStations(Context& context, const QString& key, const std::vector<StationRecord>& records)
{
    const QString id = dataSetOf(key);
    if (id.isEmpty())
        throw Error("unknown-column", Text::tr("%1 is no column of a data set.").arg(quoted(key)));
    const PointColumn& column = context.get(rule::column, key);
    context.feedback().pass(context.noticesOf(rule::column, key));
    if (!column.unit.isEmpty() && column.unit != Unit::milliGal)
        throw Error("not-gravity",
                    Text::tr("This needs gravity in mGal, and %1 is in %2.").arg(column.title, column.unit.shown()));
    if (column.unit.isEmpty())
        context.feedback().inform(
            "column-unit-assumed",
            Text::tr("The column %1 states no unit, and is taken to be in mGal.").arg(column.title));
    const DataTable& table = context.get(rule::dataTable, id);
    const QString file = context.get(input::source, id).file;
    const auto isOwn = [&file](const StationRecord& record) { return record.origin.file == file; };
    const PointSet* placed =
        table.places.empty() || std::ranges::all_of(records, isOwn) ? nullptr : &context.get(rule::points, id);
    QHash<int, double> byLine;
    StationJoin join;
    for (std::size_t row = 0; row < table.lines.size(); ++row) {
        const double value = column.values[row];
        if (!isKnown(value))
            continue;
        byLine.insert(table.lines[row], value);
        const Point place = placed ? placed->points[row].projected : Point();
        join.add(table.names[row], row, place, value);
        if (!table.surveyLines.empty())
            join.add(table.surveyLines[row] + u'_' + table.names[row], row, place, value);
    }
    for (const Edit& edit : context.get(input::edits)) {
        if (edit.kind == Edit::Kind::Rename)
            join.rename(edit.station, edit.text);
    }
    std::vector<double> values(records.size());
    std::ranges::transform(records, values.begin(), [&](const StationRecord& record) {
        if (isOwn(record))
            return byLine.value(record.origin.line, missing);
        const std::optional<std::size_t> row = join.rowOf(record.station, record.projected);
        return row ? column.values[*row] : missing;
    });
    join.warnOfRefusals(column.title, context.feedback());
    return values;
}

Table dataSetsTable(const Inputs& inputs, Context& context)
{
    return TableBuilder(context.get(rule::dataSets))
        .text("name", Text::tr("Name"), &DataSetInfo::name)
        .number("rows", Text::tr("Rows"), 0,
                [](const DataSetInfo& set) { return static_cast<double>(set.outline.rows); })
        .text("columns", Text::tr("Columns"),
              [](const DataSetInfo& set) {
                  QStringList names;
                  for (const DataColumn& column : set.outline.columns)
                      names.append(column.name);
                  return names.join(u"; ");
              })
        .text("units", Text::tr("Units"),
              [](const DataSetInfo& set) {
                  QStringList units;
                  for (const DataColumn& column : set.outline.columns)
                      units += column.unit.isEmpty() ? QStringList()
                                                     : QStringList{column.name + u'=' + column.unit.symbol()};
                  return units.join(u"; ");
              })
        .text("file", Text::tr("File"),
              [&inputs](const DataSetInfo& set) { return findItem(inputs.sources, set.id)->file; })
        .take();
}

Layer wholeDataSet(Context& context, const QString& id, bool isForGis)
{
    const TableOutline outline = describeDataSet(context, id).outline;
    Table table = tableOfSource(context, id).toTable();
    for (std::size_t k = 0; k < table.columns.size(); ++k)
        table.columns[k].name = table.columns[k].name.isEmpty() ? outline.columns[k].name : table.columns[k].name;
    Layer layer{"dataset", std::move(table)};
    if (!isForGis)
        return layer;
    const DataTable& data = context.get(rule::dataTable, id);
    for (std::size_t k = 0; k < data.values.size(); ++k) {
        if (Column& column = layer.table.columns[k]; !data.values[k].empty())
            column = {column.name, column.title, Column::Type::Number, 0, 9, {}, data.values[k]};
    }
    if (outline.hasPositions) {
        const PointSet& set = context.get(rule::points, id);
        context.feedback().pass(context.noticesOf(rule::points, id));
        layer.shape = Layer::Shape::Points;
        layer.crs = set.crs;
        for (const MapPoint& point : set.points)
            layer.geometry.push_back(point.projected.isKnown() ? std::vector{point.projected} : std::vector<Point>());
    }
    return layer;
}

} // namespace isogal
