#pragma once

#include "core/base/feedback.h"
#include "core/base/grid.h"
#include "core/io/gis/gdalsupport.h"

#include <QRect>

namespace isogal {

/// An open grid file: GeoTIFF, netCDF, Surfer, ESRI ASCII, GXF, SRTM or GeoPackage, stored in either row order. It must
/// stay on one thread. Whatever fails throws Error.
class RasterReader {
public:
    [[nodiscard]] static bool recognises(const QString& path);

    explicit RasterReader(const QString& path);

    /// The shape and the horizontal coordinate system, without values.
    [[nodiscard]] const Grid& header() const { return m_header; }
    /// Whether the axes are longitude and latitude, which a netCDF file may say without naming a datum.
    [[nodiscard]] bool hasAxesInDegrees() const;
    [[nodiscard]] bool hasEllipsoidalHeights() const;
    /// Of the values, as the file states it.
    [[nodiscard]] QString unit() const;
    /// For values that are lengths: 1 unless the file states feet, km or cm.
    [[nodiscard]] double metresPerValue() const;

    /// Hands over each row of a window, in the file's own order. Rows count from the south, and blanks are missing.
    void readRows(const QRect& window, const std::function<void(int row, std::span<const double> values)>& take,
                  Feedback& feedback);

private:
    GdalScope m_gdal;
    Dataset m_dataset;
    Grid m_header;
    bool m_isNorthFirst;
};

} // namespace isogal
