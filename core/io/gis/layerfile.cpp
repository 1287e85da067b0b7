#include "core/io/gis/layerfile.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/geodesy/crs.h"
#include "core/io/files.h"
#include "core/io/gis/gdalsupport.h"
#include "core/io/tables/csv.h"

#include <ogrsf_frmts.h>

namespace isogal {
namespace {

Table vertexTable(const Layer& layer)
{
    struct Vertex {
        std::size_t row;
        Point point;
    };
    std::vector<Vertex> vertices;
    for (std::size_t row = 0; row < layer.geometry.size(); ++row) {
        for (const Point point : layer.geometry[row])
            vertices.push_back({row, point});
    }
    const bool inDegrees = Crs(layer.crs).isGeographic();
    const int decimals = inDegrees ? 9 : 4;
    TableBuilder builder(vertices);
    builder.number("line", {}, 0, [](const Vertex& vertex) { return static_cast<double>(vertex.row + 1); });
    for (const Column& column : layer.table.columns)
        builder.text(column.name, {}, [&column](const Vertex& vertex) { return column.text(vertex.row); });
    builder.number(inDegrees ? "longitude" : "easting", {}, decimals,
                   [](const Vertex& vertex) { return vertex.point.x; });
    builder.number(inDegrees ? "latitude" : "northing", {}, decimals,
                   [](const Vertex& vertex) { return vertex.point.y; });
    return builder.take();
}

/// DXF has no fields, so there the first number of the row becomes the height of its geometry.
void setGeometry(OGRFeature& feature, const Layer& layer, std::size_t row, bool isDxf)
{
    if (layer.shape == Layer::Shape::None || layer.geometry[row].empty())
        return;
    if (layer.shape == Layer::Shape::Points) {
        const OGRPoint point(layer.geometry[row][0].x, layer.geometry[row][0].y);
        feature.SetGeometry(&point);
        return;
    }
    OGRLineString line;
    for (const Point point : layer.geometry[row]) {
        if (isDxf)
            line.addPoint(point.x, point.y, layer.table.columns.front().numbers[row]);
        else
            line.addPoint(point.x, point.y);
    }
    feature.SetGeometry(&line);
}

void setFields(OGRFeature& feature, const Table& table, std::size_t row, int firstField, bool isOds)
{
    for (int i = 0; i < std::ssize(table.columns); ++i) {
        const Column& column = table.columns[i];
        const QString text = column.text(row);
        if (text.isEmpty())
            continue;
        if (feature.GetFieldDefnRef(firstField + i)->GetType() == OFTReal) {
            if (const auto number = toNumber(text))
                feature.SetField(firstField + i, *number);
        } else if (isOds && text.startsWith(u"of:=")) { // GDAL would write that as a formula
            feature.SetField(firstField + i, (u'\'' + text).toUtf8().constData());
        } else {
            feature.SetField(firstField + i, text.toUtf8().constData());
        }
    }
}

void writeWithGdal(const Layer& layer, const QString& path, const char* driver)
{
    const bool isDxf = qstrcmp(driver, "DXF") == 0;
    const bool isSheet = qstrcmp(driver, "XLSX") == 0 || qstrcmp(driver, "ODS") == 0;
    const GdalScope gdal(path);
    const MemoryFolder memory;
    Dataset dataset(
        gdal.driver(driver).Create(memory.pathOf(fileNameOf(path)).constData(), 0, 0, 0, GDT_Unknown, nullptr));
    gdal.check(dataset != nullptr);
    const Crs crs(layer.crs);
    const std::array types{wkbNone, wkbPoint, wkbLineString};
    std::array<const char*, 2> options{suffixOf(path) == u"shp" ? "ENCODING=UTF-8" : nullptr, nullptr};
    OGRLayer* target =
        dataset->CreateLayer(layer.name.toUtf8().constData(), const_cast<OGRSpatialReference*>(crs.reference()),
                             types.at(static_cast<std::size_t>(layer.shape)), const_cast<char**>(options.data()));
    gdal.check(target != nullptr);
    const int firstField = target->GetLayerDefn()->GetFieldCount();
    for (const Column& column : layer.table.columns) {
        OGRFieldDefn field(column.name.isEmpty() ? "unnamed" : column.name.toUtf8().constData(),
                           column.type == Column::Type::Number || (isSheet && column.holdsNumbers) ? OFTReal
                                                                                                   : OFTString);
        gdal.check(isDxf || target->CreateField(&field) == OGRERR_NONE);
    }
    const bool isTransactional =
        dataset->TestCapability(ODsCTransactions) && dataset->StartTransaction() == OGRERR_NONE;
    for (std::size_t row = 0; row < layer.table.rowCount(); ++row) {
        OGRFeature feature(target->GetLayerDefn());
        setGeometry(feature, layer, row, isDxf);
        if (!isDxf)
            setFields(feature, layer.table, row, firstField, qstrcmp(driver, "ODS") == 0);
        gdal.check(target->CreateFeature(&feature) == OGRERR_NONE);
    }
    gdal.check(!isTransactional || dataset->CommitTransaction() == OGRERR_NONE);
    dataset.reset();
    gdal.check();
    StagedOutput output(path);
    output.addFrom([&memory](const QString& folder) { memory.copyAllTo(folder); });
    if (isDxf)
        output.addSystem(crs.wkt());
    output.commit();
}

} // namespace

void writeLayer(const Layer& layer, const QString& path)
{
    static const QHash<QString, const char*> sheets{{"xlsx", "XLSX"}, {"ods", "ODS"}};
    static const QHash<QString, const char*> containers{{"gpkg", "GPKG"}, {"geojson", "GeoJSON"}, {"json", "GeoJSON"}};
    static const QHash<QString, const char*> drawings{{"shp", "ESRI Shapefile"}, {"kml", "KML"}, {"dxf", "DXF"}};
    const QString suffix = suffixOf(path);
    const auto plainTable = [&layer] { return layer.shape == Layer::Shape::Lines ? vertexTable(layer) : layer.table; };
    if (suffix == u"kml" && layer.crs.isEmpty())
        throw Error("crs-missing", Origin{path},
                    Text::tr("KML needs a place on the Earth, and the data have no coordinate system."));

    if (suffix == u"csv" || suffix == u"tsv" || suffix == u"txt")
        writeFile(path, toCsv(plainTable(), suffix == u"tsv" ? u'\t' : u','));
    else if (sheets.contains(suffix))
        writeWithGdal({layer.name, plainTable()}, path, sheets[suffix]);
    else if (containers.contains(suffix))
        writeWithGdal(layer, path, containers[suffix]);
    else if (drawings.contains(suffix) && layer.shape == Layer::Shape::Lines)
        writeWithGdal(layer, path, drawings[suffix]);
    else if (layer.shape == Layer::Shape::Lines)
        throw UsageError("unknown-output-format", Origin{path},
                         Text::tr("lines are written as .gpkg, .geojson, .shp, .kml, .dxf or .csv."));
    else
        throw UsageError("unknown-output-format", Origin{path},
                         Text::tr("a table is written as .csv, .tsv, .xlsx, .ods, .gpkg or .geojson."));
}

} // namespace isogal
