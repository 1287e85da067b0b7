#include "core/io/gis/gridfile.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/geodesy/crs.h"
#include "core/io/files.h"
#include "core/io/gis/gdalsupport.h"

#include <QUuid>

#include <gdal_priv.h>

namespace isogal {
namespace {

// Only plain local formats: others, such as VRT, can point GDAL at the network.
constexpr std::array<const char*, 10> readableDrivers{"GTiff",   "netCDF", "GS7BG",   "GSBG", "GSAG",
                                                      "AAIGrid", "GXF",    "SRTMHGT", "GPKG", nullptr};

struct WritableFormat {
    const char* driver;
    double blank;
    std::array<const char*, 3> options;
};

WritableFormat formatFor(const QString& path)
{
    const QString suffix = suffixOf(path);
    if (suffix == u"tif" || suffix == u"tiff")
        return {"GTiff", missing, {"COMPRESS=DEFLATE", "ZLEVEL=1", nullptr}};
    if (suffix == u"nc")
        return {"netCDF", missing, {"WRITE_GDAL_HISTORY=NO", nullptr, nullptr}};
    if (suffix == u"grd")
        return {"GS7BG", 1.701410009187828e38, {}};
    if (suffix == u"asc")
        return {"AAIGrid", -99999, {"SIGNIFICANT_DIGITS=15", nullptr, nullptr}};
    throw UsageError(Origin{path}, Text::tr("a grid is written as .tif, .nc, .grd or .asc."));
}

Dataset open(const QString& path, const GdalScope& gdal)
{
    static_cast<void>(readFileStart(path, 1));
    // ESRI ASCII and GXF grids would otherwise be narrowed to single precision.
    const CPLConfigOptionSetter ascii("AAIGRID_DATATYPE", "Float64", false);
    const CPLConfigOptionSetter gxf("GXF_DATATYPE", "Float64", false);
    Dataset dataset(GDALDataset::Open(QFileInfo(path).absoluteFilePath().toUtf8().constData(),
                                      GDAL_OF_RASTER | GDAL_OF_VERBOSE_ERROR, readableDrivers.data()));
    gdal.check(dataset != nullptr);
    if (dataset->GetRasterCount() != 1)
        throw Error(Origin{path},
                    Text::tr("a grid has one band of values, and this file has %1.").arg(dataset->GetRasterCount()));
    return dataset;
}

struct Header {
    Grid grid;
    bool isNorthFirst;
};

Header headerOf(GDALDataset& dataset, const QString& path)
{
    std::array<double, 6> affine{};
    if (dataset.GetGeoTransform(affine.data()) != CE_None)
        throw Error(Origin{path}, Text::tr("the file does not say where its cells lie."));
    if (affine[2] != 0 || affine[4] != 0 || !(affine[1] > 0) || affine[5] == 0)
        throw Error(Origin{path}, Text::tr("the grid is rotated or mirrored; its rows must run east."));
    const int rows = dataset.GetRasterYSize();
    const double south = affine[3] + affine[5] * (affine[5] < 0 ? rows - 0.5 : 0.5);
    const GridShape shape{
        {affine[0] + affine[1] / 2, south}, affine[1], std::abs(affine[5]), dataset.GetRasterXSize(), rows};
    return {{shape, {}, Crs(QString::fromUtf8(dataset.GetProjectionRef())).definition()}, affine[5] < 0};
}

void flipRows(std::vector<double>& values, const GridShape& shape)
{
    for (int row = 0; row < shape.rows / 2; ++row) {
        double* first = &values[shape.index(0, row)];
        std::swap_ranges(first, first + shape.columns, &values[shape.index(0, shape.rows - 1 - row)]);
    }
}

} // namespace

bool isGridFile(const QString& path)
{
    const GdalScope gdal(path);
    const QByteArray absolute = QFileInfo(path).absoluteFilePath().toUtf8();
    return GDALIdentifyDriverEx(absolute.constData(), GDAL_OF_RASTER, readableDrivers.data(), nullptr) != nullptr;
}

Grid readGridHeader(const QString& path)
{
    const GdalScope gdal(path);
    return headerOf(*open(path, gdal), path).grid;
}

Grid readGrid(const QString& path)
{
    constexpr std::size_t mostNodes = 400'000'000;
    const GdalScope gdal(path);
    const Dataset dataset = open(path, gdal);
    Header header = headerOf(*dataset, path);
    Grid& grid = header.grid;
    const int columns = grid.shape.columns;
    const int rows = grid.shape.rows;
    if (grid.shape.size() > mostNodes)
        throw Error(Origin{path}, Text::tr("the grid has more than %1 million nodes.").arg(mostNodes / 1'000'000));

    grid.values.resize(grid.shape.size());
    std::vector<GByte> isValid(grid.shape.size());
    GDALRasterBand* band = dataset->GetRasterBand(1);
    gdal.check(band->RasterIO(GF_Read, 0, 0, columns, rows, grid.values.data(), columns, rows, GDT_Float64, 0, 0) ==
               CE_None);
    gdal.check(band->GetMaskBand()->RasterIO(GF_Read, 0, 0, columns, rows, isValid.data(), columns, rows, GDT_Byte, 0,
                                             0) == CE_None);
    const double scale = band->GetScale();
    const double offset = band->GetOffset();
    constexpr double surferBlank = 1e38; // its last digits vary from writer to writer
    for (std::size_t k = 0; k < isValid.size(); ++k)
        grid.values[k] =
            isValid[k] != 0 && std::abs(grid.values[k]) < surferBlank ? grid.values[k] * scale + offset : missing;
    if (header.isNorthFirst)
        flipRows(grid.values, grid.shape);
    return std::move(grid);
}

void requireGridSuffix(const QString& path)
{
    formatFor(path);
}

void writeGrid(const Grid& grid, const QString& path)
{
    const WritableFormat format = formatFor(path);
    const GridShape& shape = grid.shape;
    std::vector<double> values = grid.values;
    flipRows(values, shape);
    for (double& value : values)
        value = knownOr(value, format.blank);

    const GdalScope gdal(path);
    const Dataset source(gdal.driver("MEM").Create("", shape.columns, shape.rows, 1, GDT_Float64, nullptr));
    gdal.check(source != nullptr);
    const Extent extent = shape.cellExtent();
    std::array affine{extent.west, shape.stepX, 0.0, extent.north, 0.0, -shape.stepY};
    source->SetGeoTransform(affine.data());
    // Without some coordinate system, GDAL's netCDF driver calls the axes longitude and latitude.
    const bool needsLocalSystem = grid.crs.isEmpty() && suffixOf(path) == u"nc";
    source->SetProjection(needsLocalSystem ? R"(LOCAL_CS["Local metres",UNIT["metre",1]])"
                                           : Crs(grid.crs).wkt().toUtf8().constData());
    GDALRasterBand* band = source->GetRasterBand(1);
    band->SetNoDataValue(format.blank);
    // GMT takes a grid's range from this attribute, and not from the values.
    if (const auto [least, greatest] = grid.range(); suffixOf(path) == u"nc" && isKnown(least))
        band->SetMetadataItem("actual_range",
                              QString("{%1,%2}").arg(fixed(least, 9), fixed(greatest, 9)).toLatin1().constData());
    gdal.check(band->RasterIO(GF_Write, 0, 0, shape.columns, shape.rows, values.data(), shape.columns, shape.rows,
                              GDT_Float64, 0, 0) == CE_None);

    StagedOutput output(path);
    Dataset written(gdal.driver(format.driver)
                        .CreateCopy(output.path().toUtf8().constData(), source.get(), FALSE,
                                    const_cast<char**>(format.options.data()), nullptr, nullptr));
    gdal.check(written != nullptr);
    written.reset();
    gdal.check();
    output.commit();
}

QByteArray encodeTile(std::vector<float> values, int size)
{
    const QByteArray name = "/vsimem/" + QUuid::createUuid().toByteArray(QUuid::Id128) + ".tif";
    const GdalScope gdal(Text::tr("the map's tiles"));
    const QByteArray oneStrip = "BLOCKYSIZE=" + QByteArray::number(size);
    const std::array<const char*, 3> options{"COMPRESS=LZW", oneStrip.constData(), nullptr};
    Dataset tile(
        gdal.driver("GTiff").Create(name.constData(), size, size, 1, GDT_Float32, const_cast<char**>(options.data())));
    gdal.check(tile && tile->GetRasterBand(1)->RasterIO(GF_Write, 0, 0, size, size, values.data(), size, size,
                                                        GDT_Float32, 0, 0) == CE_None);
    tile.reset();
    vsi_l_offset length = 0;
    const GByte* data = VSIGetMemFileBuffer(name.constData(), &length, FALSE);
    QByteArray bytes(reinterpret_cast<const char*>(data), static_cast<qsizetype>(length));
    VSIUnlink(name.constData());
    return bytes;
}

} // namespace isogal
