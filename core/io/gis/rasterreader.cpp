#include "core/io/gis/rasterreader.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/geodesy/crs.h"
#include "core/io/files.h"

#include <gdal_priv.h>

namespace isogal {
namespace {

// Only plain local formats: others, such as VRT, can point GDAL at the network.
constexpr std::array<const char*, 10> readableDrivers{"GTiff",   "netCDF", "GS7BG",   "GSBG", "GSAG",
                                                      "AAIGrid", "GXF",    "SRTMHGT", "GPKG", nullptr};

Dataset openRaster(const QString& path, const GdalScope& gdal)
{
    static_cast<void>(readFileStart(path, 1));
    // ESRI ASCII and GXF grids would otherwise be narrowed to single precision.
    const CPLConfigOptionSetter ascii("AAIGRID_DATATYPE", "Float64", false);
    const CPLConfigOptionSetter gxf("GXF_DATATYPE", "Float64", false);
    Dataset dataset(GDALDataset::Open(QFileInfo(path).absoluteFilePath().toUtf8().constData(),
                                      GDAL_OF_RASTER | GDAL_OF_VERBOSE_ERROR, readableDrivers.data()));
    gdal.check(dataset != nullptr);
    if (dataset->GetRasterCount() != 1)
        throw Error("unsupported-grid", Origin{path},
                    Text::tr("a grid has one band of values, and this file has %1.").arg(dataset->GetRasterCount()));
    return dataset;
}

/// Moves an axis of the shape onto the nodes that a netCDF file lists for it.
void followCoordinates(const GDALDimension& dimension, double& origin, double& step, const QString& path)
{
    const std::shared_ptr<GDALMDArray> variable = dimension.GetIndexingVariable();
    if (!variable || !variable->GetAttribute("actual_range") || dimension.GetSize() < 2)
        return;
    std::vector<double> nodes(dimension.GetSize());
    const GUInt64 start = 0;
    const std::size_t count = nodes.size();
    if (!variable->Read(&start, &count, nullptr, nullptr, GDALExtendedDataType::Create(GDT_Float64), nodes.data()))
        throw Error("not-georeferenced", Origin{path}, Text::tr("its coordinates cannot be read."));
    if (nodes.front() > nodes.back())
        std::ranges::reverse(nodes);
    const auto areAt = [&nodes](double first, double spacing) {
        return std::ranges::all_of(nodes, [&](const double& node) {
            return std::abs(node - first - spacing * static_cast<double>(&node - nodes.data())) < 0.1 * spacing;
        });
    };
    if (areAt(origin, step))
        return;
    origin = nodes.front();
    step = (nodes.back() - nodes.front()) / static_cast<double>(count - 1);
    if (!areAt(origin, step))
        throw Error("unsupported-grid", Origin{path}, Text::tr("its nodes are not evenly spaced."));
}

/// The library reads the missing end of a classic netCDF file as zeros.
void requireWhole(const GDALGroup& group, const QString& path)
{
    if (readFileStart(path, 3) != "CDF")
        return;
    qint64 bytes = 0;
    for (const std::string& name : group.GetMDArrayNames()) {
        if (const std::shared_ptr<GDALMDArray> array = group.OpenMDArray(name))
            bytes += static_cast<qint64>(array->GetTotalElementsCount() * array->GetDataType().GetSize());
    }
    if (QFileInfo(path).size() < bytes)
        throw Error("file-truncated", Origin{path},
                    Text::tr("the file is cut short: it has %1 bytes, and its values take %2.")
                        .arg(formatInteger(QFileInfo(path).size()), formatInteger(bytes)));
}

/// GDAL places a netCDF grid by the attribute actual_range, which a grid cut from a larger one commonly still has from
/// that one. The coordinates themselves are to be trusted.
void checkNetCdfShape(GDALDataset& dataset, GridShape& shape, const QString& path)
{
    const char* name = dataset.GetRasterBand(1)->GetMetadataItem("NETCDF_VARNAME");
    if (!name || qstrcmp(dataset.GetDriverName(), "netCDF") != 0)
        return;
    const Dataset arrays(GDALDataset::Open(dataset.GetDescription(), GDAL_OF_MULTIDIM_RASTER, readableDrivers.data()));
    const std::shared_ptr<GDALMDArray> values = arrays ? arrays->GetRootGroup()->OpenMDArray(name) : nullptr;
    if (!values || values->GetDimensionCount() < 2)
        return;
    requireWhole(*arrays->GetRootGroup(), path);
    const auto lastFirst = values->GetDimensions().rbegin();
    if (lastFirst[0]->GetType() == GDAL_DIM_TYPE_HORIZONTAL_Y)
        throw Error("unsupported-grid", Origin{path},
                    Text::tr("the grid is rotated or mirrored; its rows must run east."));
    followCoordinates(*lastFirst[0], shape.origin.x, shape.stepX, path);
    followCoordinates(*lastFirst[1], shape.origin.y, shape.stepY, path);
}

} // namespace

bool RasterReader::recognises(const QString& path)
{
    if (!QFileInfo(path).isFile())
        return false;
    const GdalScope gdal(path);
    const QByteArray absolute = QFileInfo(path).absoluteFilePath().toUtf8();
    return GDALIdentifyDriverEx(absolute.constData(), GDAL_OF_RASTER, readableDrivers.data(), nullptr) != nullptr;
}

RasterReader::RasterReader(const QString& path) : m_gdal(path), m_dataset(openRaster(path, m_gdal))
{
    std::array<double, 6> affine{};
    if (m_dataset->GetGeoTransform(affine.data()) != CE_None)
        throw Error("not-georeferenced", Origin{path}, Text::tr("the file does not say where its cells lie."));
    if (affine[2] != 0 || affine[4] != 0 || !(affine[1] > 0) || affine[5] == 0)
        throw Error("unsupported-grid", Origin{path},
                    Text::tr("the grid is rotated or mirrored; its rows must run east."));
    const int rows = m_dataset->GetRasterYSize();
    m_isNorthFirst = affine[5] < 0;
    const double south = affine[3] + affine[5] * (m_isNorthFirst ? rows - 0.5 : 0.5);
    m_header = {{{affine[0] + affine[1] / 2, south}, affine[1], std::abs(affine[5]), m_dataset->GetRasterXSize(), rows},
                {},
                horizontalSystemOf(m_dataset->GetSpatialRef())};
    checkNetCdfShape(*m_dataset, m_header.shape, path);
}

bool RasterReader::hasAxesInDegrees() const
{
    for (char** item = m_dataset->GetMetadata(); item && *item; ++item) {
        const QByteArray text = QByteArray(*item).toLower();
        if (text.endsWith("#units=degrees_east") || text.startsWith("longitude#") || text.startsWith("lon#"))
            return true;
    }
    return false;
}

bool RasterReader::hasEllipsoidalHeights() const
{
    const OGRSpatialReference* crs = m_dataset->GetSpatialRef();
    return crs && crs->GetAxesCount() == 3 && !crs->IsCompound();
}

QString RasterReader::unit() const
{
    return QString::fromUtf8(m_dataset->GetRasterBand(1)->GetUnitType());
}

double RasterReader::metresPerValue() const
{
    const QByteArray unit = QByteArray(m_dataset->GetRasterBand(1)->GetUnitType()).toLower();
    if (unit == "ft" || unit.contains("foot") || unit.contains("feet") || unit == "us-ft" || unit == "ftus")
        return unit.contains("us") ? 1200.0 / 3937 : metresPerFoot;
    return unit == "km" ? 1000 : unit == "cm" ? 0.01 : 1;
}

void RasterReader::readRows(const QRect& window, const std::function<void(int, std::span<const double>)>& take,
                            Feedback& feedback)
{
    constexpr double surferBlank = 1e38; // its last digits vary from writer to writer
    constexpr int stripRows = 512;
    GDALRasterBand* band = m_dataset->GetRasterBand(1);
    const double scale = band->GetScale();
    const double offset = band->GetOffset();
    // A blank that is NaN needs no mask, which GDAL would make by reading the values again.
    const bool hasMask = band->GetMaskFlags() != GMF_ALL_VALID &&
                         (band->GetMaskFlags() != GMF_NODATA || isKnown(band->GetNoDataValue()));
    const int rows = m_header.shape.rows;
    const int first = m_isNorthFirst ? rows - window.y() - window.height() : window.y();
    const auto width = static_cast<std::size_t>(window.width());
    std::vector<double> values;
    std::vector<GByte> isValid;
    // Sent past the end of an ESRI ASCII grid that is cut short, GDAL takes twice as long for each missing row.
    const bool isEsriAscii = qstrcmp(m_dataset->GetDriverName(), "AAIGrid") == 0;
    for (int row = 0; isEsriAscii && row < first; ++row) {
        feedback.throwIfCancelled();
        std::vector<double> skipped(m_header.shape.columns);
        m_gdal.check(band->ReadBlock(0, row, skipped.data()) == CE_None);
    }
    for (int start = first; start < first + window.height();) {
        feedback.advance(1.0 * (start - first) / window.height());
        const int count = std::min(stripRows - start % stripRows, first + window.height() - start);
        values.resize(width * count);
        isValid.resize(width * count, 1);
        const auto read = [&](GDALRasterBand* source, void* target, GDALDataType type) {
            m_gdal.check(source->RasterIO(GF_Read, window.x(), start, window.width(), count, target, window.width(),
                                          count, type, 0, 0) == CE_None);
        };
        read(band, values.data(), GDT_Float64);
        if (hasMask)
            read(band->GetMaskBand(), isValid.data(), GDT_Byte);
        band->FlushCache(false); // or GDAL would keep a second copy of the whole window
        for (std::size_t k = 0; k < values.size(); ++k)
            values[k] = isValid[k] != 0 && std::abs(values[k]) < surferBlank ? values[k] * scale + offset : missing;
        for (int k = 0; k < count; ++k, ++start)
            take(m_isNorthFirst ? rows - 1 - start : start, std::span(values).subspan(k * width, width));
    }
}

} // namespace isogal
