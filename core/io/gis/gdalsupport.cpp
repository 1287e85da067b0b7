#include "core/io/gis/gdalsupport.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/geodesy/crs.h"
#include "core/io/files.h"

#include <QUuid>

#include <cpl_http.h>
#include <gdal_priv.h>

#include <mutex>

namespace isogal {

namespace {

CPLHTTPResult* refuseRequest(const char* /*url*/, CSLConstList /*options*/, GDALProgressFunc /*progress*/,
                             void* /*progressData*/, CPLHTTPFetchWriteFunc /*write*/, void* /*writeData*/,
                             void* /*userData*/)
{
    auto* result = static_cast<CPLHTTPResult*>(CPLCalloc(1, sizeof(CPLHTTPResult)));
    result->nStatus = 1;
    result->pszErrBuf = CPLStrdup("Isogal does not use the network");
    return result;
}

/// A file can lead GDAL on to others: through a companion such as .msk or .aux.xml, which any driver may claim, or
/// through a link to its coordinate system. So the drivers and file systems that Isogal does not need are removed.
void confineGdal()
{
    const QByteArrayList needed =
        QByteArray("AAIGrid,DXF,ESRI "
                   "Shapefile,GeoJSON,GPKG,GPX,GS7BG,GSAG,GSBG,GTiff,GXF,JPEG,KML,MEM,netCDF,ODS,PNG,SRTMHGT,XLSX")
            .split(',');
    keepProjOffline();
    GDALAllRegister();
    GDALDriverManager& drivers = *GetGDALDriverManager();
    for (int i = drivers.GetDriverCount() - 1; i >= 0; --i) {
        if (GDALDriver* driver = drivers.GetDriver(i); !needed.contains(driver->GetDescription())) {
            drivers.DeregisterDriver(driver);
            GDALDestroyDriver(driver);
        }
    }
    CPLHTTPSetFetchCallback(refuseRequest, nullptr);
    // Every remote file system asks this of a name before it connects.
    CPLSetConfigOption("CPL_VSIL_CURL_ALLOWED_FILENAME", "none");
    CPLSetConfigOption("OGR_SQLITE_LOAD_EXTENSIONS", "");
    CPLSetConfigOption("SPATIALITE_LOAD", "NO");
}

QByteArray unusedMemoryPath()
{
    return "/vsimem/" + QUuid::createUuid().toByteArray(QUuid::Id128);
}

} // namespace

MemoryFile::MemoryFile(const char* suffix, QByteArray bytes)
    : m_path(unusedMemoryPath() + '.' + suffix), m_bytes(std::move(bytes))
{
    auto* data = reinterpret_cast<GByte*>(const_cast<char*>(m_bytes.constData()));
    VSIFCloseL(VSIFileFromMemBuffer(m_path.constData(), data, m_bytes.size(), FALSE));
}

MemoryFile::~MemoryFile()
{
    VSIUnlink(m_path.constData());
}

MemoryFolder::MemoryFolder() : m_path(unusedMemoryPath())
{
    VSIMkdir(m_path.constData(), 0700);
}

MemoryFolder::~MemoryFolder()
{
    VSIRmdirRecursive(m_path.constData());
}

void MemoryFolder::copyAllTo(const QString& folder) const
{
    const CPLStringList names(VSIReadDir(m_path.constData()));
    for (int i = 0; i < names.size(); ++i) {
        const QString name = QString::fromUtf8(names[i]);
        vsi_l_offset length = 0;
        const GByte* data = VSIGetMemFileBuffer(pathOf(name).constData(), &length, FALSE);
        writeFile(folder + u'/' + name,
                  QByteArray::fromRawData(reinterpret_cast<const char*>(data), static_cast<qsizetype>(length)));
    }
}

GdalScope::GdalScope(QString file) : m_file(std::move(file))
{
    static std::once_flag registered;
    std::call_once(registered, confineGdal);
    CPLPushErrorHandler(CPLQuietErrorHandler);
    CPLErrorReset();
}

GdalScope::~GdalScope()
{
    CPLPopErrorHandler();
}

void GdalScope::check(bool succeeded) const
{
    if (succeeded && CPLGetLastErrorType() < CE_Failure)
        return;
    const QString cause = QString::fromUtf8(CPLGetLastErrorMsg()).simplified();
    throw Error("unreadable-format", Origin{m_file},
                cause.isEmpty() ? Text::tr("the file cannot be read or written in this format.") : cause);
}

GDALDriver& GdalScope::driver(const char* name) const
{
    GDALDriver* found = GetGDALDriverManager()->GetDriverByName(name);
    if (!found)
        throw Error("gdal-driver-missing", Origin{m_file},
                    Text::tr("this installation of GDAL has no %1 driver.").arg(name));
    return *found;
}

void DatasetCloser::operator()(GDALDataset* dataset) const
{
    GDALClose(dataset);
}

QString horizontalSystemOf(const OGRSpatialReference* stated)
{
    if (!stated)
        return {};
    OGRSpatialReference horizontal(*stated);
    if (horizontal.GetAxesCount() > 2)
        horizontal.DemoteTo2D(nullptr);
    char* wkt = nullptr;
    horizontal.exportToWkt(&wkt);
    const QString text = QString::fromUtf8(wkt);
    CPLFree(wkt);
    return Crs(text).definition();
}

} // namespace isogal
