#pragma once

#include "core/io/files.h"
#include "core/io/seismic/segyfile.h"

namespace isogal {

/// Throws UsageError for another suffix than .sgy or .segy.
[[nodiscard]] QString checkedSegyName(const QString& path);

/// Writes big-endian SEG-Y with IEEE floats, a trace at a time. The file appears whole, or not at all.
class SegyWriter {
public:
    /// Throws Error for an axis that SEG-Y cannot hold.
    /// @param lengths  its unit and revision are those of the headers to come
    SegyWriter(const QString& path, const TimeAxis& axis, const QStringList& text,
               const SegyLayout& lengths = {.hasLateFields = true});

    /// Sets the CMP and the offset (m), and the fields that describe the samples.
    void add(RawTraceHeader header, int cmp, double offset, std::span<const float> samples);
    /// Sets the coordinates in a header, from metres.
    void place(RawTraceHeader& header, Point source, Point receiver) const;
    void commit();

private:
    void check(int status) const;

    QString m_path;
    TimeAxis m_axis;
    double m_unit;
    bool m_hasLateFields;
    int m_count = 0;
    StagedOutput m_output;
    std::unique_ptr<segy_file_handle, int (*)(segy_file_handle*)> m_handle;
};

} // namespace isogal
