#pragma once

#include "core/base/geometry.h"
#include "core/seismic/traces.h"
#include "core/seismic/velocity/moveout.h"

#include <QByteArray>

namespace isogal::test {

/// Of 25 Hz and peak 1.
[[nodiscard]] double ricker(double time);

[[nodiscard]] std::vector<double> evenly(double first, double step, int count);

/// @param value  of a position and a time
[[nodiscard]] Traces tracesOf(const TimeAxis& axis, const std::vector<double>& positions,
                              const std::function<double(double, double)>& value);
[[nodiscard]] Traces withNoise(Traces traces, double sd, int seed);

/// The signal's energy over that of the error, dB.
[[nodiscard]] double signalToError(const Traces& found, const Traces& truth);
[[nodiscard]] double rmsBetween(const std::vector<double>& a, const std::vector<double>& b);
/// The time and the value of a trace's greatest sample within 40 ms of a time.
[[nodiscard]] Point peakNear(const Traces& traces, std::size_t trace, double time);

/// Gritsenko's model: a level reflector at 5 km under a velocity that ripples by 1 %. m/s at a position in m.
[[nodiscard]] double rippledVelocity(double position);
/// Along straight rays to a reflector at that depth, by Simpson's rule.
[[nodiscard]] double rippledTime(double midpoint, double offset, double depth = 5000);
/// CMPs from 0 to 20 km by 50 m, with t0 and Vs from the line fitted to T² against L² at 21 offsets.
[[nodiscard]] HorizonMoveout fittedMoveout(double longestOffset,
                                           const std::function<double(double midpoint, double offset)>& timeAt);

/// The two-way time to a circle under 2000 m/s, whose normal ray at 0 is 1000 m long and tilted by 20°.
[[nodiscard]] double circleTime(double radius, double midpoint, double offset);

/// A SEG-Y or SU file written byte by byte, so that the product's writer is not the reader's judge.
struct SegyBytes {
    struct Field {
        int position;
        int value;
        int size = 4;
    };

    void add(const std::vector<Field>& header, std::span<const float> values);
    [[nodiscard]] QByteArray file(const std::vector<Field>& binary = {}) const;

    int samples = 0;
    int interval = 4000;
    int format = 5;
    bool isLittleEndian = false;
    QByteArray traces{}; ///< by themselves, an SU file
};

/// A stack of revision 1 whose traces run east at 25 m, or north, from a place; CDPs count from 1.
[[nodiscard]] QByteArray stackFile(const Traces& section, Point start = {}, bool runsNorth = false);

/// The samples of a big-endian file of IEEE floats, with the CDP numbers as positions.
[[nodiscard]] Traces tracesInFile(const QByteArray& bytes);

} // namespace isogal::test
