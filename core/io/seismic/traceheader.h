#pragma once

#include "core/base/table.h"
#include "core/io/seismic/segylayout.h"

namespace isogal {

/// What Isogal reads of a trace's header, with the scalars applied and feet turned into metres.
struct TraceHeader {
    int record = 0;
    int cmp = 0;
    int inLine = 0;
    int crossLine = 0;
    float offset = 0;
    float sourceElevation = 0;
    float receiverElevation = 0;
    float delay = 0; ///< ms
    Point source{};  ///< missing where a scalar is in doubt, as are the next two
    Point receiver{};
    Point midpoint{};
};

/// `bytes` and `scalar`.
[[nodiscard]] Parameters traceHeaderParameters();

/// Reads the headers of one file, and notes what is odd about them.
class TraceHeaderReader {
public:
    /// Throws UsageError for a wrong remapping.
    TraceHeaderReader(const SegyLayout& layout, const Arguments& options);

    [[nodiscard]] TraceHeader read(const char* bytes);
    /// Turns seconds of arc into degrees, and warns. Returns whether the coordinates are degrees.
    bool finish(std::vector<TraceHeader>& headers, const QString& path, Feedback& feedback) const;

private:
    struct Place {
        int position;
        int size;
    };

    [[nodiscard]] int numberOf(const char* bytes, std::size_t field) const;
    [[nodiscard]] double scaleOf(const char* bytes, std::size_t field);

    SegyLayout m_layout;
    std::vector<Place> m_places;
    double m_scalar;
    int m_units = 0;
    std::map<std::size_t, int> m_oddScalars; ///< by field
};

/// A row for each trace.
[[nodiscard]] Table traceHeadersTable(std::span<const TraceHeader> headers);

/// The least and the greatest of each field.
[[nodiscard]] Table headerRangesTable(std::span<const TraceHeader> headers);

} // namespace isogal
