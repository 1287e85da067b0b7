#pragma once

#include <QString>

#include <memory>

class GDALDataset;
class GDALDriver;
class OGRSpatialReference;

namespace isogal {

/// Brackets calls into GDAL on one thread: keeps it quiet and off the network, and turns its failures into Errors.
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

/// Bytes that GDAL can open by a path, for as long as this lives.
class MemoryFile {
public:
    /// GDAL tells some formats by the suffix.
    MemoryFile(const char* suffix, QByteArray bytes);
    ~MemoryFile();
    Q_DISABLE_COPY_MOVE(MemoryFile)

    [[nodiscard]] const QByteArray& path() const { return m_path; }

private:
    QByteArray m_path;
    QByteArray m_bytes;
};

/// A folder in GDAL's memory. Several drivers overlook a failed write, so they write here and not to a disk that may be
/// full.
class MemoryFolder {
public:
    MemoryFolder();
    ~MemoryFolder();
    Q_DISABLE_COPY_MOVE(MemoryFolder)

    [[nodiscard]] QByteArray pathOf(const QString& name) const { return m_path + '/' + name.toUtf8(); }
    /// Throws Error.
    void copyAllTo(const QString& folder) const;

private:
    QByteArray m_path;
};

/// A definition for Crs, without any vertical part; empty for none.
[[nodiscard]] QString horizontalSystemOf(const OGRSpatialReference* stated);

struct DatasetCloser {
    void operator()(GDALDataset* dataset) const;
};

using Dataset = std::unique_ptr<GDALDataset, DatasetCloser>;

} // namespace isogal
