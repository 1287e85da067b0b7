#pragma once

#include "core/base/feedback.h"
#include "core/base/parameter.h"

namespace isogal {

inline constexpr int segyHeaderBytes = 240;

/// A signed whole number of 2 or 4 bytes at a position that counts from 1, as in the standard.
[[nodiscard]] int segyNumberAt(const char* header, int position, int size, bool isLittleEndian);

/// Where the traces of a SEG-Y or SU file lie, and how they are written.
struct SegyLayout {
    enum Format : int { Ibm = 1, Int32 = 2, Int16 = 3, Ieee = 5, Int8 = 8 };

    [[nodiscard]] int sampleBytes() const { return format == Int16 ? 2 : format == Int8 ? 1 : 4; }
    [[nodiscard]] qint64 traceBytes() const { return segyHeaderBytes + qint64{samples} * sampleBytes(); }

    bool isSu = false;
    bool isLittleEndian = false;
    bool hasLateFields = false; ///< bytes 181 to 240 are the standard's, as from revision 1, and not private
    bool isInFeet = false;
    Format format = Ieee;
    int samples = 0;
    int interval = 0; ///< µs; 0 if no header gives it
    qint64 firstByte = 0;
    qint64 traces = 0; ///< whole ones
};

/// Where headers disagree it takes what fits the file's size, and says so; of a truncated file it says what is missing.
/// Throws Error if the file is neither format, or holds no whole trace.
[[nodiscard]] SegyLayout readSegyLayout(const QString& path, Feedback& feedback);

/// By the suffix, or else by a file header that fits the file's size.
[[nodiscard]] bool isSeismicFile(const QString& path);

} // namespace isogal
