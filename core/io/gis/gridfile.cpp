#include "core/io/gis/gridfile.h"

#include "core/base/error.h"
#include "core/base/largearray.h"
#include "core/base/text.h"
#include "core/base/unit.h"
#include "core/geodesy/crs.h"
#include "core/io/files.h"
#include "core/io/gis/rasterreader.h"
#include "core/io/limits.h"

#include <gdal_priv.h>

namespace isogal {
namespace {

struct WritableFormat {
    const char* driver;
    double blank;
    std::array<const char*, 3> options;
};

WritableFormat formatFor(const QString& path, std::size_t nodes = 0)
{
    // The classic format, which more programs read, is written twice over in small pieces.
    constexpr std::size_t mostClassicNodes = 16'000'000;
    const QString suffix = suffixOf(path);
    if (suffix == u"tif" || suffix == u"tiff")
        return {"GTiff", missing, {}}; // packing doubles takes seconds, and saves a twentieth
    if (suffix == u"nc")
        return {
            "netCDF", missing, {"WRITE_GDAL_HISTORY=NO", nodes > mostClassicNodes ? "FORMAT=NC4C" : nullptr, nullptr}};
    if (suffix == u"grd")
        return {"GS7BG", 1.701410009187828e38, {}};
    if (suffix == u"asc")
        return {"AAIGrid", -99999, {"SIGNIFICANT_DIGITS=15", nullptr, nullptr}};
    throw UsageError("unknown-output-format", Origin{path}, Text::tr("a grid is written as .tif, .nc, .grd or .asc."));
}

} // namespace

bool isGridFile(const QString& path)
{
    return RasterReader::recognises(path);
}

Grid readGridHeader(const QString& path)
{
    return RasterReader(path).header();
}

Grid readGrid(const QString& path)
{
    RasterReader reader(path);
    Grid grid = reader.header();
    if (std::cmp_greater(grid.shape.size(), limits::gridNodes))
        throw Error(
            "grid-too-large", Origin{path},
            Text::tr("the grid has more nodes than the limit of %1 million.").arg(limits::gridNodes / 1'000'000));
    // A file that is cut short, or whose header lies, is found out before the memory for all its nodes is taken.
    Feedback discardedFeedback;
    for (const int row : {0, grid.shape.rows - 1}) {
        if (std::cmp_greater(grid.shape.size(), 100 * QFileInfo(path).size()))
            reader.readRows(
                {0, row, 1, 1}, [](int /*row*/, std::span<const double> /*values*/) {}, discardedFeedback);
    }
    grid.values.reserve(grid.shape.size());
    adviseLarge(grid.values.data(), grid.shape.size() * sizeof(double));
    grid.values.resize(grid.shape.size());
    reader.readRows(
        {0, 0, grid.shape.columns, grid.shape.rows},
        [&grid](int row, std::span<const double> values) { std::ranges::copy(values, &grid.at(0, row)); },
        discardedFeedback);
    return grid;
}

Unit readGridUnit(const QString& path)
{
    const QString stated = RasterReader(path).unit();
    return stated.isEmpty() || stated.compare(u"mGal", Qt::CaseInsensitive) == 0 ? Unit::milliGal
                                                                                 : Unit::fromText(stated);
}

void requireGridSuffix(const QString& path)
{
    formatFor(path);
}

void writeGrid(const Grid& grid, const QString& path, const Unit& unit)
{
    const WritableFormat format = formatFor(path, grid.shape.size());
    const GridShape& shape = grid.shape;
    std::vector<double> marked = isKnown(format.blank) ? grid.values : std::vector<double>();
    for (double& value : marked)
        value = knownOr(value, format.blank);

    const GdalScope gdal(path);
    const Dataset source(gdal.driver("MEM").Create("", shape.columns, shape.rows, 0, GDT_Float64, nullptr));
    gdal.check(source != nullptr);
    // GDAL reads the values in place, from the northern row down.
    const double* north = &(marked.empty() ? grid.values : marked)[shape.index(0, shape.rows - 1)];
    CPLStringList inPlace;
    // Not by %p, which on Windows omits the 0x that GDAL needs.
    const QByteArray address = "0x" + QByteArray::number(reinterpret_cast<quintptr>(north), 16);
    inPlace.SetNameValue("DATAPOINTER", address.constData());
    inPlace.SetNameValue("LINEOFFSET", QByteArray::number(-qint64{sizeof(double)} * shape.columns).constData());
    gdal.check(source->AddBand(GDT_Float64, inPlace.List()) == CE_None);
    const Extent extent = shape.cellExtent();
    std::array affine{extent.west, shape.stepX, 0.0, extent.north, 0.0, -shape.stepY};
    source->SetGeoTransform(affine.data());
    // Without some coordinate system, GDAL's netCDF driver calls the axes longitude and latitude.
    const bool needsLocalSystem = grid.crs.isEmpty() && suffixOf(path) == u"nc";
    source->SetProjection(needsLocalSystem ? R"(LOCAL_CS["Local metres",UNIT["metre",1]])"
                                           : Crs(grid.crs).wkt().toUtf8().constData());
    GDALRasterBand* band = source->GetRasterBand(1);
    band->SetNoDataValue(format.blank);
    if (const QByteArray name = unit.symbol().toUtf8(); !name.isEmpty()) {
        band->SetUnitType(name.constData());
        if (suffixOf(path) == u"nc")
            band->SetMetadataItem("units", name.constData());
    }
    // GMT takes a grid's range from this attribute, and not from the values.
    if (const auto [least, greatest] = grid.range(); suffixOf(path) == u"nc" && isKnown(least))
        band->SetMetadataItem("actual_range",
                              QString("{%1,%2}").arg(fixed(least, 9), fixed(greatest, 9)).toLatin1().constData());

    StagedOutput output(path);
    Dataset written(gdal.driver(format.driver)
                        .CreateCopy(output.path().toUtf8().constData(), source.get(), FALSE,
                                    const_cast<char**>(format.options.data()), nullptr, nullptr));
    gdal.check(written != nullptr);
    written.reset();
    gdal.check();
    if (suffixOf(path) == u"grd")
        output.addSystem(Crs(grid.crs).wkt());
    output.commit();
}

QByteArray encodeTile(std::vector<float> values, int size)
{
    const GdalScope gdal(Text::tr("the map's tiles"));
    const MemoryFolder memory;
    const QByteArray name = memory.pathOf("tile.tif");
    const QByteArray oneStrip = "BLOCKYSIZE=" + QByteArray::number(size);
    const std::array<const char*, 3> options{"COMPRESS=LZW", oneStrip.constData(), nullptr};
    Dataset tile(
        gdal.driver("GTiff").Create(name.constData(), size, size, 1, GDT_Float32, const_cast<char**>(options.data())));
    gdal.check(tile && tile->GetRasterBand(1)->RasterIO(GF_Write, 0, 0, size, size, values.data(), size, size,
                                                        GDT_Float32, 0, 0) == CE_None);
    tile.reset();
    vsi_l_offset length = 0;
    const GByte* data = VSIGetMemFileBuffer(name.constData(), &length, FALSE);
    return {reinterpret_cast<const char*>(data), static_cast<qsizetype>(length)};
}

} // namespace isogal
