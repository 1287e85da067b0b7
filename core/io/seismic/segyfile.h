#pragma once

#include "core/io/seismic/traceheader.h"
#include "core/seismic/traces.h"

#include <array>
#include <memory>
#include <mutex>
struct segy_file_handle;

namespace isogal {

/// How a file is to be read: `format` and `interval`, and those of the headers.
[[nodiscard]] Parameters segyParameters();

/// Big-endian.
using RawTraceHeader = std::array<char, segyHeaderBytes>;

/// A SEG-Y or SU file, read through segyio. It holds the headers, and reads samples when asked, on any thread.
class SegyFile {
public:
    /// Warns of all that it had to settle. Throws Error.
    SegyFile(const QString& path, const Arguments& options, Feedback& feedback);

    [[nodiscard]] const QString& path() const { return m_path; }
    [[nodiscard]] const SegyLayout& layout() const { return m_layout; }
    /// It takes in all traces, should their delays differ.
    [[nodiscard]] const TimeAxis& time() const { return m_time; }
    [[nodiscard]] const std::vector<TraceHeader>& headers() const { return m_headers; }
    [[nodiscard]] bool isInDegrees() const { return m_isInDegrees; }
    /// Whether samples that are labelled IBM look like IEEE, and no option has settled it.
    [[nodiscard]] bool looksMislabelled() const { return m_looksMislabelled; }
    /// "SEG-Y, big-endian, IBM floats", in English, for tables and the project.
    [[nodiscard]] QString description() const;
    [[nodiscard]] QString shownDescription() const;
    /// The 40 lines of the text header, from EBCDIC or ASCII; none for SU.
    [[nodiscard]] QStringList textLines() const;

    /// Onto the file's time axis. A sample that is not a finite number becomes 0, and is counted.
    void read(std::size_t trace, std::span<float> samples) const;
    [[nodiscard]] RawTraceHeader rawHeader(std::size_t trace) const;
    /// Of the samples read so far.
    void warnOfSpoiledSamples(Feedback& feedback) const;

private:
    using Handle = std::unique_ptr<segy_file_handle, int (*)(segy_file_handle*)>;

    [[nodiscard]] Handle open(bool swaps) const;
    void check(int status, std::size_t trace) const;
    void readHeaders(const Arguments& options, Feedback& feedback);
    void settleTimes(const Arguments& options, Feedback& feedback);
    void checkIbmWords(Feedback& feedback);
    [[nodiscard]] std::vector<char> bigEndianSamples(std::size_t trace) const;

    QString m_path;
    SegyLayout m_layout;
    Handle m_handle;
    TimeAxis m_time;
    std::vector<TraceHeader> m_headers;
    bool m_isInDegrees = false;
    bool m_looksMislabelled = false;
    mutable std::mutex m_mutex;
    mutable std::atomic<std::size_t> m_spoiled = 0;
};

} // namespace isogal
