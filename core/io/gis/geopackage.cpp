#include "core/io/gis/geopackage.h"

#include "core/geodesy/crs.h"
#include "core/io/gis/gridfile.h"

#include <QDataStream>
#include <QIODevice>

namespace isogal {
namespace {

constexpr int localSystem = -1;
constexpr int tileSize = 256;
constexpr float blankInTile = -1e30F;

// The standard prescribes these tables, column for column.
constexpr const char* standardTables = R"(
PRAGMA application_id = 1196444487;
PRAGMA user_version = 10200;
CREATE TABLE gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY,
    organization TEXT NOT NULL, organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT);
CREATE TABLE gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE,
    description TEXT DEFAULT '', last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
    min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE, srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id));
CREATE TABLE gpkg_geometry_columns (table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name),
    column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
    srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id), z TINYINT NOT NULL, m TINYINT NOT NULL,
    PRIMARY KEY (table_name, column_name));
CREATE TABLE gpkg_tile_matrix_set (table_name TEXT NOT NULL PRIMARY KEY REFERENCES gpkg_contents(table_name),
    srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id),
    min_x DOUBLE NOT NULL, min_y DOUBLE NOT NULL, max_x DOUBLE NOT NULL, max_y DOUBLE NOT NULL);
CREATE TABLE gpkg_tile_matrix (table_name TEXT NOT NULL REFERENCES gpkg_contents(table_name),
    zoom_level INTEGER NOT NULL, matrix_width INTEGER NOT NULL, matrix_height INTEGER NOT NULL,
    tile_width INTEGER NOT NULL, tile_height INTEGER NOT NULL, pixel_x_size DOUBLE NOT NULL,
    pixel_y_size DOUBLE NOT NULL, PRIMARY KEY (table_name, zoom_level));
CREATE TABLE gpkg_extensions (table_name TEXT, column_name TEXT, extension_name TEXT NOT NULL,
    definition TEXT NOT NULL, scope TEXT NOT NULL, UNIQUE (table_name, column_name, extension_name));
CREATE TABLE gpkg_2d_gridded_coverage_ancillary (id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL,
    tile_matrix_set_name TEXT NOT NULL UNIQUE REFERENCES gpkg_tile_matrix_set(table_name),
    datatype TEXT NOT NULL DEFAULT 'integer', scale REAL NOT NULL DEFAULT 1.0, offset REAL NOT NULL DEFAULT 0.0,
    precision REAL DEFAULT 1.0, data_null REAL, grid_cell_encoding TEXT DEFAULT 'grid-value-is-center', uom TEXT,
    field_name TEXT DEFAULT 'Height', quantity_definition TEXT DEFAULT 'Height');
CREATE TABLE gpkg_2d_gridded_tile_ancillary (id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL,
    tpudt_name TEXT NOT NULL REFERENCES gpkg_contents(table_name), tpudt_id INTEGER NOT NULL,
    scale REAL NOT NULL DEFAULT 1.0, offset REAL NOT NULL DEFAULT 0.0, min REAL DEFAULT NULL, max REAL DEFAULT NULL,
    mean REAL DEFAULT NULL, std_dev REAL DEFAULT NULL, UNIQUE (tpudt_name, tpudt_id));
INSERT INTO gpkg_spatial_ref_sys VALUES ('Undefined Cartesian SRS', -1, 'NONE', -1, 'undefined', NULL),
    ('Undefined geographic SRS', 0, 'NONE', 0, 'undefined', NULL), ('WGS 84 3D', 4979, 'EPSG', 4979, 'undefined', NULL);
)";

void declareCoverageExtension(Database& database, const QString& table, const QVariant& column)
{
    database.query("INSERT INTO gpkg_extensions VALUES (?, ?, 'gpkg_2d_gridded_coverage', "
                   "'http://docs.opengeospatial.org/is/17-066r1/17-066r1.html', 'read-write')",
                   {table, column});
}

/// The GeoPackage header without an envelope, then well-known binary, both little-endian.
QVariant encodeGeometry(const std::vector<Point>& points, Layer::Shape shape, int system)
{
    if (points.empty())
        return {};
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    stream.setByteOrder(QDataStream::LittleEndian);
    stream << quint8{'G'} << quint8{'P'} << quint8{0} << quint8{1} << qint32{system} << quint8{1};
    if (shape == Layer::Shape::Points)
        stream << quint32{1};
    else
        stream << quint32{2} << static_cast<quint32>(points.size());
    for (const Point point : points)
        stream << point.x << point.y;
    return bytes;
}

QVariant cellValue(const Column& column, std::size_t row)
{
    if (column.type == Column::Type::Number)
        return column.numbers[row];
    const QString text = column.text(row);
    return text.isEmpty() ? QVariant() : text;
}

QString insertionInto(const Layer& layer)
{
    const auto count = std::ssize(layer.table.columns) + (layer.shape == Layer::Shape::None ? 0 : 1);
    return QString("INSERT OR REPLACE INTO %1 VALUES (?%2)")
        .arg(Database::quoted(layer.name), QString(", ?").repeated(count));
}

Extent extentOf(const Layer& layer)
{
    Extent extent;
    for (const std::vector<Point>& points : layer.geometry)
        extent.include(points);
    return extent;
}

std::vector<float> tileValues(const Grid& grid, int tileColumn, int tileRow)
{
    std::vector<float> values(static_cast<std::size_t>(tileSize) * tileSize, blankInTile);
    for (int y = 0; y < std::min(tileSize, grid.shape.rows - tileRow * tileSize); ++y) {
        for (int x = 0; x < std::min(tileSize, grid.shape.columns - tileColumn * tileSize); ++x) {
            const double value = grid.at(tileColumn * tileSize + x, grid.shape.rows - 1 - tileRow * tileSize - y);
            values[y * tileSize + x] = isKnown(value) ? static_cast<float>(value) : blankInTile;
        }
    }
    return values;
}

} // namespace

void GeoPackage::initialise()
{
    m_database.run(standardTables);
    static_cast<void>(systemId("EPSG:4326"));
    declareCoverageExtension(m_database, "gpkg_2d_gridded_coverage_ancillary", {});
    declareCoverageExtension(m_database, "gpkg_2d_gridded_tile_ancillary", {});
}

int GeoPackage::systemId(const QString& crs)
{
    constexpr int customSystem = 100'000;
    const Crs system(crs);
    if (system.isLocal())
        return localSystem;
    const int id = system.epsgCode() > 0 ? system.epsgCode() : customSystem;
    m_database.query("INSERT OR REPLACE INTO gpkg_spatial_ref_sys (srs_name, srs_id, organization, "
                     "organization_coordsys_id, definition) VALUES (?, ?, ?, ?, ?)",
                     {system.name(), id, id == customSystem ? "NONE" : "EPSG", id, system.wkt()});
    return id;
}

void GeoPackage::announce(const QString& name, const QString& type, const Extent& extent, const QVariant& system)
{
    const auto bound = [&extent](double value) { return extent.isEmpty() ? missing : value; };
    m_database.query(
        "INSERT INTO gpkg_contents (table_name, identifier, data_type, min_x, min_y, max_x, max_y, srs_id) "
        "VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
        {name, name, type, bound(extent.west), bound(extent.south), bound(extent.east), bound(extent.north), system});
}

void GeoPackage::markAsDraft(const QString& name)
{
    m_database.query("UPDATE gpkg_contents SET identifier = table_name || ' (draft)', description = "
                     "'Gridded by the method chosen before the last edits. Process the project for the final map.' "
                     "WHERE table_name = ?",
                     {name});
}

void GeoPackage::remove(const QString& name)
{
    // A GIS may have added a spatial index, a row count or metadata, which would describe the old table.
    m_database.run("DROP TABLE IF EXISTS " + Database::quoted(name));
    m_database.run("DROP TABLE IF EXISTS " + Database::quoted("rtree_" + name + "_geom"));
    for (const QString table : {"gpkg_ogr_contents", "gpkg_metadata_reference", "gpkg_extensions",
                                "gpkg_geometry_columns", "gpkg_tile_matrix", "gpkg_tile_matrix_set", "gpkg_contents"}) {
        if (m_database.hasTable(table))
            m_database.query("DELETE FROM " + table + " WHERE table_name = ?", {name});
    }
    m_database.query("DELETE FROM gpkg_2d_gridded_coverage_ancillary WHERE tile_matrix_set_name = ?", {name});
    m_database.query("DELETE FROM gpkg_2d_gridded_tile_ancillary WHERE tpudt_name = ?", {name});
}

void GeoPackage::write(const Layer& layer)
{
    remove(layer.name);
    const bool hasGeometry = layer.shape != Layer::Shape::None;
    const int system = systemId(layer.crs);
    const QString geometryType = layer.shape == Layer::Shape::Points ? "POINT" : "LINESTRING";
    QStringList definitions{"fid INTEGER PRIMARY KEY NOT NULL"};
    if (hasGeometry)
        definitions.append("geom " + geometryType);
    for (const Column& column : layer.table.columns)
        definitions.append(Database::quoted(column.name) + (column.type == Column::Type::Number ? " REAL" : " TEXT"));
    m_database.run(QString("CREATE TABLE %1 (%2)").arg(Database::quoted(layer.name), definitions.join(u", ")));

    const QString insert = insertionInto(layer);
    for (std::size_t row = 0; row < layer.table.rowCount(); ++row)
        writeRow(layer, row, system, insert);
    announce(layer.name, hasGeometry ? "features" : "attributes", extentOf(layer), hasGeometry ? system : QVariant());
    if (hasGeometry)
        m_database.query("INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', ?, ?, 0, 0)",
                         {layer.name, geometryType, system});
}

void GeoPackage::writeRow(const Layer& layer, std::size_t row, int system, const QString& sql)
{
    Database::Row values;
    values.reserve(std::ssize(layer.table.columns) + 2);
    values.append(static_cast<qint64>(row + 1));
    if (layer.shape != Layer::Shape::None)
        values.append(encodeGeometry(layer.geometry[row], layer.shape, system));
    for (const Column& column : layer.table.columns)
        values.append(cellValue(column, row));
    m_database.query(sql, values);
}

bool GeoPackage::update(const Layer& layer, const std::vector<std::size_t>& rows)
{
    if (rows.empty())
        return true;
    if (m_database.hasTable("rtree_" + layer.name + "_geom"))
        return false;
    const int system = systemId(layer.crs);
    const QString insert = insertionInto(layer);
    for (const std::size_t row : rows)
        writeRow(layer, row, system, insert);
    const Extent extent = extentOf(layer);
    const auto bound = [&extent](double value) { return extent.isEmpty() ? missing : value; };
    m_database.query("UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ?, last_change = "
                     "strftime('%Y-%m-%dT%H:%M:%fZ','now') WHERE table_name = ?",
                     {bound(extent.west), bound(extent.south), bound(extent.east), bound(extent.north), layer.name});
    return true;
}

QString GeoPackage::lastChangeOf(const QString& name)
{
    return m_database.hasTable(name)
               ? m_database.value("SELECT last_change FROM gpkg_contents WHERE table_name = ?", {name}).toString()
               : QString();
}

void GeoPackage::write(const QString& name, const Grid& grid)
{
    remove(name);
    const GridShape& shape = grid.shape;
    const int system = systemId(grid.crs);
    const int across = (shape.columns + tileSize - 1) / tileSize;
    const int down = (shape.rows + tileSize - 1) / tileSize;
    const Extent extent = shape.cellExtent();
    announce(name, "2d-gridded-coverage", extent, system);
    m_database.query("INSERT INTO gpkg_tile_matrix_set VALUES (?, ?, ?, ?, ?, ?)",
                     {name, system, extent.west, extent.north - down * tileSize * shape.stepY,
                      extent.west + across * tileSize * shape.stepX, extent.north});
    m_database.query("INSERT INTO gpkg_tile_matrix VALUES (?, 0, ?, ?, ?, ?, ?, ?)",
                     {name, across, down, tileSize, tileSize, shape.stepX, shape.stepY});
    m_database.query("INSERT INTO gpkg_2d_gridded_coverage_ancillary (tile_matrix_set_name, datatype, data_null, "
                     "field_name, quantity_definition) VALUES (?, 'float', ?, ?, ?)",
                     {name, double{blankInTile}, name, name});
    declareCoverageExtension(m_database, name, "tile_data");
    m_database.run(
        "CREATE TABLE " + Database::quoted(name) +
        " (id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, zoom_level INTEGER NOT NULL, tile_column INTEGER NOT NULL, "
        "tile_row INTEGER NOT NULL, tile_data BLOB NOT NULL, UNIQUE (zoom_level, tile_column, tile_row))");
    for (int tile = 0; tile < across * down; ++tile) {
        const int column = tile % across;
        const int row = tile / across;
        m_database.query("INSERT INTO " + Database::quoted(name) + " VALUES (?, 0, ?, ?, ?)",
                         {tile + 1, column, row, encodeTile(tileValues(grid, column, row), tileSize)});
        m_database.query("INSERT INTO gpkg_2d_gridded_tile_ancillary (tpudt_name, tpudt_id) VALUES (?, ?)",
                         {name, tile + 1});
    }
}

} // namespace isogal
