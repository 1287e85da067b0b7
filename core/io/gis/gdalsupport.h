#pragma once

#include <QString>

#include <memory>

class GDALDataset;
class GDALDriver;
class OGRSpatialReference;

namespace isogal {

/// Brackets calls into GDAL on one thread: registers its drivers, keeps it quiet, and turns its failures into Errors.
class GdalScope {
public:
    /// @param file  named in messages
    explicit GdalScope(QString file);
    ~GdalScope();
    Q_DISABLE_COPY_MOVE(GdalScope)

    /// Throws Error with GDAL's own cause unless @p succeeded and GDAL has reported no failure.
    void check(bool succeeded = true) const;
    [[nodiscard]] GDALDriver& driver(const char* name) const;

private:
    QString m_file;
};

/// A definition for Crs, without any vertical part; empty for none.
[[nodiscard]] QString horizontalSystemOf(const OGRSpatialReference* stated);

struct DatasetCloser {
    void operator()(GDALDataset* dataset) const;
};

using Dataset = std::unique_ptr<GDALDataset, DatasetCloser>;

} // namespace isogal
