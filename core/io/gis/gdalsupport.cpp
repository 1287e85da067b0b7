#include "core/io/gis/gdalsupport.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/geodesy/crs.h"

#include <gdal_priv.h>

#include <mutex>

namespace isogal {

GdalScope::GdalScope(QString file) : m_file(std::move(file))
{
    static std::once_flag registered;
    std::call_once(registered, GDALAllRegister);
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
    throw Error(Origin{m_file},
                cause.isEmpty() ? Text::tr("the file cannot be read or written in this format.") : cause);
}

GDALDriver& GdalScope::driver(const char* name) const
{
    GDALDriver* found = GetGDALDriverManager()->GetDriverByName(name);
    if (!found)
        throw Error(Origin{m_file}, Text::tr("this installation of GDAL has no %1 driver.").arg(name));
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
