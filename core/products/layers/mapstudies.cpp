#include "core/products/layers/mapstudies.h"

#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/document/references.h"
#include "core/field/transforms/resampling.h"
#include "core/products/celllabels.h"
#include "core/products/datasets/join.h"
#include "core/products/stations/stationtables.h"
#include "core/products/survey/tables.h"

namespace isogal {
namespace {

void addFieldColumns(Table& table, const std::vector<Point>& places, std::span<const NamedField> fields)
{
    for (const NamedField& field : fields) {
        const auto sample = [&field](Point place) { return sampleSmoothly(field.data->pyramid()->grid(), place); };
        const QString name = table.find(field.name) ? "layer_" + field.name : field.name;
        table.set(TableBuilder(places).number(name, field.data->heading(), 4, sample, 6).take().columns.front());
    }
}

CrossPlot::Box boxOf(const QString& group, const QString& cell, std::vector<double> values)
{
    std::ranges::sort(values);
    CrossPlot::Box box{group,
                       cell,
                       static_cast<double>(values.size()),
                       {HUGE_VAL, quantile(values, 0.25), median(values), quantile(values, 0.75), -HUGE_VAL},
                       {}};
    const double reach = 1.5 * (box.levels[3] - box.levels[1]);
    for (const double value : values) {
        if (value < box.levels[1] - reach || value > box.levels[3] + reach) {
            box.outliers.push_back(value);
        } else {
            box.levels[0] = std::min(box.levels[0], value);
            box.levels[4] = value;
        }
    }
    return box;
}

std::vector<CrossPlot::Box> boxesByBands(const std::vector<Point>& points)
{
    Extent extent;
    extent.include(points);
    const double width = extent.width() > 0 ? roundStep(extent.width() / 7) : 1;
    std::map<double, std::vector<double>> bands;
    for (const Point point : points)
        bands[std::floor(point.x / width + 1e-9)].push_back(point.y);
    std::vector<CrossPlot::Box> boxes;
    boxes.reserve(bands.size());
    for (const auto& [band, values] : bands) {
        const QString from = compact(band * width);
        const QString to = compact((band + 1) * width);
        boxes.push_back(boxOf(Text::tr("%1 to %2", "band of values").arg(from, to), from + " to " + to, values));
    }
    return boxes;
}

/// A column of one table at the stations of another.
Column joinedByStation(const Column& column, const Table& own, const Table& wanted, Feedback& feedback)
{
    const auto placeIn = [](const Table& table, std::size_t row) {
        return Point{table["easting"].numbers[row], table["northing"].numbers[row]};
    };
    StationJoin join;
    for (std::size_t row = 0; row < own.rowCount(); ++row) {
        if (const double value = column.type == Column::Type::Text ? static_cast<double>(row) : column.numbers[row];
            isKnown(value))
            join.add(own["station"].texts[row], row, placeIn(own, row), value);
    }
    Column joined{column.name, column.title, column.type, column.decimals, column.maxDecimals};
    for (std::size_t k = 0; k < wanted.rowCount(); ++k) {
        const std::optional<std::size_t> row = join.rowOf(wanted["station"].texts[k], placeIn(wanted, k));
        if (column.type == Column::Type::Text)
            joined.texts.push_back(row ? column.texts[*row] : QString());
        else
            joined.numbers.push_back(row ? column.numbers[*row] : missing);
    }
    join.warnOfRefusals(column.name, feedback);
    return joined;
}

/// What follows the last comma of a column's title; empty if that is no unit.
QString unitInTitle(const QString& title)
{
    const QString last = title.section(", ", -1);
    return last == title || last.contains(u' ') ? QString() : last;
}

} // namespace

std::vector<NamedField> profiledFields(const Project& project, Context& context, Feedback& feedback)
{
    std::vector<NamedField> fields;
    const std::vector<LayerSpec>& layers = project.inputs.layers;
    for (std::size_t above = layers.size(); above > 0; --above) {
        const auto* layer = &layers[above - 1];
        if (!layer->isField() || !layer->isVisible() || layer->kind == &layerType::relief)
            continue;
        if (const SharedProduct data = productOf(context, *layer); data->pyramid())
            fields.push_back({layer->name, data});
        else if (layer->kind != &layerType::map || !project.results->maps().empty())
            feedback.warn("layer-not-sampled", QString("%1: %2").arg(layer->name, data->problem));
    }
    if (const SharedProduct relief = productOf(context, makeLayer({}, &layerType::relief)); relief->pyramid())
        fields.push_back({"relief_m", relief});
    else if (!project.inputs.dems.empty())
        feedback.warn("layer-not-sampled", relief->problem);
    return fields;
}

Table profileTable(std::span<const Point> line, std::span<const NamedField> fields, double step)
{
    double length = 0;
    for (std::size_t k = 1; k < line.size(); ++k)
        length += distance(line[k - 1], line[k]);
    if (!(length > 0))
        throw UsageError("too-few-points", Text::tr("A profile needs two or more different points."));
    if (!isKnown(step)) {
        step = length / 100;
        for (const NamedField& field : fields)
            step = std::min(step, field.data->pyramid()->grid().shape.stepX / 2);
        step = roundStep(std::max(step, length / 2000));
    }
    if (length / step > 1e6)
        throw UsageError("unsuitable-step",
                         Text::tr("A step of %1 m makes more than a million points.").arg(compact(step)));
    std::vector<double> distances;
    std::vector<Point> places;
    std::size_t leg = 1;
    double legStart = 0;
    while (distances.empty() || distances.back() < length) {
        const double next = step * static_cast<double>(distances.size());
        distances.push_back(next > length - step / 1000 ? length : next);
        for (; leg + 1 < line.size() && distances.back() >= legStart + distance(line[leg - 1], line[leg]); ++leg)
            legStart += distance(line[leg - 1], line[leg]);
        const double legLength = distance(line[leg - 1], line[leg]);
        places.push_back(
            between(line[leg - 1], line[leg], legLength > 0 ? (distances.back() - legStart) / legLength : 0));
    }
    Table table = TableBuilder(places)
                      .number("distance_m", Text::tr("Distance, m"), 2,
                              [&](const Point& place) { return distances[&place - places.data()]; })
                      .number("easting", Text::tr("Easting, m"), 2, &Point::x)
                      .number("northing", Text::tr("Northing, m"), 2, &Point::y)
                      .take();
    addFieldColumns(table, places, fields);
    return table;
}

Table stationSamples(const Results& results, std::span<const NamedField> fields)
{
    const Survey& survey = results.survey;
    QHash<QString, const Trip*> firstTrips;
    for (auto visit = survey.occupations.rbegin(); visit != survey.occupations.rend(); ++visit) {
        if (visit->isUsed())
            firstTrips.insert(survey.stations[visit->station].name, &survey.trips[visit->trip]);
    }
    const auto ofTrip = [&firstTrips](QString Trip::*text) {
        return [&firstTrips, text](const CatalogueRow& row) {
            return firstTrips.contains(row.station) ? firstTrips[row.station]->*text : QString();
        };
    };
    Table table = catalogueTable(results.catalogue);
    for (const Column& column : TableBuilder(results.catalogue.rows)
                                    .text("meter", Text::tr("Meter"), ofTrip(&Trip::meter))
                                    .text("trip", Text::tr("Trip"), ofTrip(&Trip::name))
                                    .take()
                                    .columns)
        table.set(column);
    std::vector<Point> places(results.catalogue.rows.size());
    std::ranges::transform(results.catalogue.rows, places.begin(), &CatalogueRow::projected);
    addFieldColumns(table, places, fields);
    return table;
}

Table pointSamples(const Project& project, Context& context, const QString& id, std::span<const NamedField> fields)
{
    if (id.isEmpty())
        return stationSamples(*project.results, fields);
    const std::vector<MapPoint>& points = context.get(rule::points, id).points;
    Table table =
        TableBuilder(points)
            .text("station", Text::tr("Station"), &MapPoint::station)
            .number("easting", Text::tr("Easting, m"), 3, [](const MapPoint& point) { return point.projected.x; })
            .number("northing", Text::tr("Northing, m"), 3, [](const MapPoint& point) { return point.projected.y; })
            .number("height_m", Text::tr("Height, m"), 3, &MapPoint::height)
            .take();
    const DataSetInfo& set = *std::ranges::find(context.get(rule::dataSets), id, &DataSetInfo::id);
    const QStringList& faults = context.get(rule::dataTable, id).faults;
    for (qsizetype k = 0; k < faults.size(); ++k) {
        const DataColumn& column = set.outline.columns[k];
        if (column.role == DataColumn::Role::Words || !faults[k].isEmpty())
            continue;
        const PointColumn& read = context.get(rule::column, set.keyOf(column));
        table.set({.name = set.name + u'.' + column.name,
                   .title = read.unit.isEmpty() ? column.name : column.name + ", " + read.unit.shown(),
                   .type = Column::Type::Number,
                   .decimals = 4,
                   .maxDecimals = 8,
                   .numbers = read.values});
    }
    std::vector<Point> places(points.size());
    std::ranges::transform(points, places.begin(), &MapPoint::projected);
    addFieldColumns(table, places, fields);
    return table;
}

Table samplesHolding(const Project& project, Context& context, const QStringList& columns,
                     std::span<const NamedField> fields)
{
    QHash<QString, QString> keys;
    QString id;
    for (const QString& name : columns) {
        if (std::ranges::count(fields, name, &NamedField::name) == 0)
            keys[name] = findColumnKey(context, name).value_or(name);
        if (const QString own = dataSetOf(keys.value(name)); id.isEmpty() && !own.isEmpty()) {
            static_cast<void>(context.digestOf(rule::column, keys[name]));
            id = own;
        }
    }
    Table table = pointSamples(project, context, id, fields);
    for (const QString& name : id.isEmpty() ? QStringList() : keys.keys()) {
        const QString own = dataSetOf(keys[name]);
        const Table source = own == id ? table : pointSamples(project, context, own, {});
        const Column* found = source.find(spelled(project.inputs, keys[name]));
        if (!found)
            continue;
        Column column = own == id ? *found : joinedByStation(*found, source, table, context.feedback());
        column.name = name;
        table.set(std::move(column));
    }
    return table;
}

CrossPlot::CrossPlot(const Table& samples, const QString& x, const QString& y, std::span<const Point> area)
    : xTitle(samples[x].title), yTitle(samples[y].title)
{
    const Column& xs = samples[x];
    const Column& ys = samples[y];
    if (ys.type != Column::Type::Number)
        throw Error("no-values", Text::tr("The column %1 holds no numbers.").arg(quoted(y)));
    const bool isText = xs.type == Column::Type::Text;
    const std::array<const Column*, 3> others{&samples["easting"], &samples["northing"], &samples["station"]};
    std::map<QString, std::vector<double>, decltype(&naturalLess)> groups(naturalLess);
    ScatteredValues pairs;
    for (std::size_t row = 0; row < samples.rowCount(); ++row) {
        if (!isKnown(ys.numbers[row]) || (isText ? xs.texts[row].isEmpty() : !isKnown(xs.numbers[row])) ||
            (!area.empty() && !encloses(area, {others[0]->numbers[row], others[1]->numbers[row]})))
            continue;
        stations.push_back(others[2]->texts[row]);
        if (isText) {
            groups[xs.texts[row]].push_back(ys.numbers[row]);
            continue;
        }
        points.push_back({xs.numbers[row], ys.numbers[row]});
        pairs.points.push_back({xs.numbers[row], 0});
        pairs.values.push_back(ys.numbers[row]);
    }
    boxes = boxesByBands(points);
    for (const auto& [group, values] : groups)
        boxes.push_back(boxOf(xs.labels.value(group, group), group, values));
    line = TrendPlane::through(pairs);
    Point spread{0, 0};
    for (const Point point : points)
        spread = {spread.x + square(point.x - line.centre.x), spread.y + square(point.y - line.level)};
    if (points.size() > 2 && spread.x > 0 && spread.y > 0)
        correlation = line.slope.x * std::sqrt(spread.x / spread.y);
}

QString CrossPlot::count() const
{
    return Text::tr("Stations: %1").arg(stations.size());
}

QString CrossPlot::verdict() const
{
    if (!isKnown(correlation))
        return count();
    QString slope = significant(line.slope.x, 3);
    const QString rise = unitInTitle(yTitle);
    if (const QString run = unitInTitle(xTitle); !rise.isEmpty() && !run.isEmpty() && rise != run)
        slope += u' ' + rise + u'/' + (run.contains(u'/') ? u'(' + run + u')' : run);
    return Text::tr("%1; slope %2, correlation %3").arg(count(), slope, fixed(correlation, 2));
}

Table CrossPlot::boxTable() const
{
    CellLabels labels;
    for (const Box& box : boxes)
        labels.insert(box.cell, box.group);
    TableBuilder table(boxes);
    table.choice("group", xTitle, labels, &Box::cell).number("stations", Text::tr("Stations"), 0, &Box::count);
    const std::vector<Choice> levels{{"lower_whisker", Text::tr("Lower whisker")},
                                     {"lower_quartile", Text::tr("Lower quartile")},
                                     {"median", Text::tr("Median")},
                                     {"upper_quartile", Text::tr("Upper quartile")},
                                     {"upper_whisker", Text::tr("Upper whisker")}};
    for (std::size_t k = 0; k < levels.size(); ++k)
        table.number(levels[k].id, levels[k].label, 4, [k](const Box& box) { return box.levels[k]; });
    return table
        .number("outliers", Text::tr("Outliers"), 0,
                [](const Box& box) { return static_cast<double>(box.outliers.size()); })
        .take();
}

Table layersTable(const Project& project)
{
    const auto options = [&project](const LayerSpec& layer) {
        return assignmentsOf(spelled(project.inputs, layer.options), layerParameters(layer.kind)).join(u"; ");
    };
    return TableBuilder(project.inputs.layers)
        .text("name", Text::tr("Name"), &LayerSpec::name)
        .choice("kind", Text::tr("Kind"), choiceLabels(layerKinds()), &LayerSpec::kindId)
        .text("options", Text::tr("Options"), options)
        .take();
}

} // namespace isogal
