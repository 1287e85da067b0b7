#include "tests/support/seismic.h"

#include "core/sample/random.h"

#include <QtEndian>

#include <bit>

namespace isogal::test {

namespace {

void putNumber(QByteArray& bytes, qsizetype at, qint64 value, int size, bool isLittleEndian)
{
    for (int k = 0; k < size; ++k)
        bytes[at + (isLittleEndian ? k : size - 1 - k)] = static_cast<char>(value >> (8 * k));
}

qint64 asIbm(double value)
{
    int exponent = 64;
    double fraction = std::abs(value);
    for (; fraction >= 1; ++exponent)
        fraction /= 16;
    for (; fraction > 0 && fraction < 1.0 / 16; --exponent)
        fraction *= 16;
    return (value < 0 ? 1LL << 31 : 0) | qint64{exponent} << 24 | static_cast<qint64>(fraction * (1 << 24));
}

} // namespace

double ricker(double time)
{
    const double a = square(pi * 25 * time);
    return a > 50 ? 0 : (1 - 2 * a) * std::exp(-a);
}

std::vector<double> evenly(double first, double step, int count)
{
    std::vector<double> values(count);
    for (int k = 0; k < count; ++k)
        values[k] = first + k * step;
    return values;
}

Traces tracesOf(const TimeAxis& axis, const std::vector<double>& positions,
                const std::function<double(double, double)>& value)
{
    Traces traces = Traces::zeros(axis, positions);
    for (std::size_t trace = 0; trace < traces.size(); ++trace) {
        // Never quite 0, which would be a mute.
        for (int k = 0; k < axis.count; ++k)
            traces[trace][k] = static_cast<float>(value(positions[trace], axis.at(k)) + 1e-12);
    }
    return traces;
}

Traces withNoise(Traces traces, double sd, int seed)
{
    Random random(seed);
    for (float& sample : traces.samples)
        sample += static_cast<float>(random.normal(sd));
    return traces;
}

double signalToError(const Traces& found, const Traces& truth)
{
    double signal = 0;
    double error = 0;
    for (std::size_t k = 0; k < truth.samples.size(); ++k) {
        signal += square(truth.samples[k]);
        error += square(found.samples[k] - truth.samples[k]);
    }
    return 10 * std::log10(signal / error);
}

double rmsBetween(const std::vector<double>& a, const std::vector<double>& b)
{
    double sum = a.size() == b.size() ? 0 : missing;
    for (std::size_t k = 0; k < std::min(a.size(), b.size()); ++k)
        sum += square(a[k] - b[k]);
    return std::sqrt(sum / static_cast<double>(a.size()));
}

Point peakNear(const Traces& traces, std::size_t trace, double time)
{
    Point peak{missing, -HUGE_VAL};
    for (int k = 0; k < traces.time.count; ++k) {
        if (std::abs(traces.time.at(k) - time) <= 0.04 && traces[trace][k] > peak.y)
            peak = {traces.time.at(k), traces[trace][k]};
    }
    return peak;
}

double rippledVelocity(double position)
{
    return 3000 + 25 * std::sin(1.3e-3 * position) + 5 * std::sin(3e-3 * position);
}

double rippledTime(double midpoint, double offset, double depth)
{
    constexpr int parts = 40;
    double sum = 0;
    for (int k = 0; k <= parts; ++k)
        sum += (k % parts == 0 ? 1 : k % 2 == 1 ? 4 : 2) / rippledVelocity(midpoint + offset * (1.0 * k / parts - 0.5));
    return std::hypot(offset, 2 * depth) * sum / (3 * parts);
}

HorizonMoveout fittedMoveout(double longestOffset, const std::function<double(double, double)>& timeAt)
{
    HorizonMoveout horizon{evenly(0, 50, 401), {}, {}, evenly(0, longestOffset / 20, 21)};
    for (const double midpoint : horizon.positions) {
        std::array<double, 4> means{};
        for (const double offset : horizon.offsets) {
            const double x = square(offset);
            const double y = square(timeAt(midpoint, offset));
            means = {means[0] + x / 21, means[1] + y / 21, means[2] + x * x / 21, means[3] + x * y / 21};
        }
        const double slope = (means[3] - means[0] * means[1]) / (means[2] - square(means[0]));
        horizon.times.push_back(std::sqrt(means[1] - slope * means[0]));
        horizon.velocities.push_back(1 / std::sqrt(slope));
    }
    return horizon;
}

double circleTime(double radius, double midpoint, double offset)
{
    const double tilt = 20 * radiansPerDegree;
    const auto path = [&](double angle) {
        const Point on{-(1000 + radius) * std::sin(tilt) + radius * std::sin(angle),
                       (1000 + radius) * std::cos(tilt) - radius * std::cos(angle)};
        return distance({midpoint - offset / 2, 0}, on) + distance({midpoint + offset / 2, 0}, on);
    };
    std::array ends{-1.0, 1.5};
    for (int step = 0; step < 100; ++step) {
        const std::array inner{std::lerp(ends[0], ends[1], 1.0 / 3), std::lerp(ends[0], ends[1], 2.0 / 3)};
        path(inner[0]) < path(inner[1]) ? ends[1] = inner[1] : ends[0] = inner[0];
    }
    return path(ends[0]) / 2000;
}

void SegyBytes::add(const std::vector<Field>& header, std::span<const float> values)
{
    samples = static_cast<int>(values.size());
    const int size = format == 3 ? 2 : format == 8 ? 1 : 4;
    QByteArray bytes(240 + qsizetype{samples} * size, '\0');
    putNumber(bytes, 114, samples, 2, isLittleEndian);
    putNumber(bytes, 116, interval, 2, isLittleEndian);
    for (const Field& field : header)
        putNumber(bytes, field.position - 1, field.value, field.size, isLittleEndian);
    for (qsizetype k = 0; k < samples; ++k)
        putNumber(bytes, 240 + k * size,
                  format == 5   ? std::bit_cast<quint32>(values[k])
                  : format == 1 ? asIbm(values[k])
                                : std::llround(values[k]),
                  size, isLittleEndian);
    traces += bytes;
}

QByteArray SegyBytes::file(const std::vector<Field>& binary) const
{
    QByteArray bytes = QByteArray("C 1 TEST LINE").leftJustified(3200) + QByteArray(400, '\0');
    for (const std::vector<Field>& fields :
         {std::vector<Field>{{3217, interval}, {3221, samples}, {3225, format}}, binary}) {
        for (const Field& field : fields)
            putNumber(bytes, field.position - 1, field.value, 2, isLittleEndian);
    }
    return bytes + traces;
}

QByteArray stackFile(const Traces& section, Point start, bool runsNorth)
{
    SegyBytes bytes{.interval = static_cast<int>(std::lround(section.time.step * 1e6))};
    for (int k = 0; k < static_cast<int>(section.size()); ++k) {
        const auto place = [&](double first, bool isAlong) {
            return start.isKnown() ? static_cast<int>(first) + (isAlong ? 25 * k : 0) : 0;
        };
        bytes.add({{21, k + 1}, {181, place(start.x, !runsNorth)}, {185, place(start.y, runsNorth)}}, section[k]);
    }
    return bytes.file({{3501, 0x100}});
}

Traces tracesInFile(const QByteArray& bytes)
{
    Traces traces{{qFromBigEndian<qint16>(bytes.data() + 3708) / 1e3,
                   qFromBigEndian<quint16>(bytes.data() + 3216) / 1e6, qFromBigEndian<quint16>(bytes.data() + 3220)}};
    for (qsizetype at = 3600; at < bytes.size(); at += 240 + qsizetype{4} * traces.time.count) {
        traces.positions.push_back(qFromBigEndian<qint32>(bytes.data() + at + 20));
        for (qsizetype k = 0; k < traces.time.count; ++k)
            traces.samples.push_back(qFromBigEndian<float>(bytes.data() + at + 240 + 4 * k));
    }
    return traces;
}

} // namespace isogal::test
