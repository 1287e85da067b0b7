#include "core/render/colourscale.h"

#include <algorithm>
#include <array>
#include <span>

namespace isogal {
namespace {

constexpr std::size_t shades = 1024;

constexpr std::array<QRgb, shades> makeRamp(std::span<const QRgb> stops)
{
    std::array<QRgb, shades> ramp{};
    for (std::size_t i = 0; i < shades; ++i) {
        const double position = static_cast<double>(i * (stops.size() - 1)) / shades;
        const auto stop = static_cast<std::size_t>(position);
        const auto blend = [&](int (*channel)(QRgb)) {
            const double share = position - static_cast<double>(stop);
            return qRound(channel(stops[stop]) * (1 - share) + channel(stops[stop + 1]) * share);
        };
        ramp[i] = qRgb(blend(qRed), blend(qGreen), blend(qBlue));
    }
    return ramp;
}

constexpr std::array<QRgb, 10> viridisStops{0x440154, 0x482878, 0x3e4a89, 0x31688e, 0x26828e,
                                            0x1f9e89, 0x35b779, 0x6dcd59, 0xb4de2c, 0xfde725};
constexpr std::array<QRgb, 7> divergingStops{0x1f4e9c, 0x5b8fcb, 0xb0cbe6, 0xeeeeec, 0xefbba4, 0xd5705a, 0xa11d28};
constexpr std::array<QRgb, 9> magmaStops{0x000004, 0x1d1147, 0x51127c, 0x822681, 0xb63679,
                                         0xe65164, 0xfb8861, 0xfec287, 0xfcfdbf};
constexpr std::array<QRgb, 9> spectrumStops{0x2f3c9e, 0x2f78d0, 0x3fbcd8, 0x63cf8a, 0xcfe35a,
                                            0xfbd24a, 0xf58f36, 0xdd4632, 0xb3206b};
constexpr std::array<QRgb, 2> greyStops{0x2a2a2a, 0xfafafa};
// Not constexpr, since that takes more steps than some compilers allow.
const std::array ramps{makeRamp(viridisStops), makeRamp(magmaStops), makeRamp(spectrumStops), makeRamp(greyStops),
                       makeRamp(divergingStops)};

/// @param step  where to start looking, and where the value was found
inline double shareAmong(const std::vector<double>& breaks, double value, std::size_t& step)
{
    while (step > 0 && value < breaks[step])
        --step;
    while (step + 2 < breaks.size() && value >= breaks[step + 1])
        ++step;
    return (static_cast<double>(step) + (value - breaks[step]) / (breaks[step + 1] - breaks[step])) /
           static_cast<double>(breaks.size() - 1);
}

} // namespace

void ColourScale::equalise(std::span<const double> sorted)
{
    constexpr std::size_t steps = 48;
    const std::span inside(std::ranges::lower_bound(sorted, least), std::ranges::upper_bound(sorted, greatest));
    breaks = {least};
    for (std::size_t k = 1; k < steps && !inside.empty(); ++k) {
        if (const double value = inside[k * inside.size() / steps]; value > breaks.back() && value < greatest)
            breaks.push_back(value);
    }
    breaks.push_back(greatest);
}

double ColourScale::shareOf(double value) const
{
    std::size_t step = 0;
    return std::clamp(breaks.empty() ? (value - least) / (greatest - least) : shareAmong(breaks, value, step), 0.0,
                      1.0);
}

double ColourScale::valueAt(double share) const
{
    if (breaks.empty())
        return std::lerp(least, greatest, share);
    const double position = share * static_cast<double>(breaks.size() - 1);
    const std::size_t step = std::min(static_cast<std::size_t>(position), breaks.size() - 2);
    return std::lerp(breaks[step], breaks[step + 1], position - static_cast<double>(step));
}

QRgb ColourScale::colour(double value) const
{
    QRgb result = 0;
    colourAll({&value, 1}, &result);
    return result;
}

void ColourScale::colourAll(std::span<const double> values, QRgb* colours) const
{
    const auto& ramp = isDiverging ? ramps.back() : ramps[static_cast<std::size_t>(palette)];
    const bool isCentred = isDiverging && least < 0 && greatest > 0;
    const double start = isCentred ? std::min(least, -greatest) : least;
    const double perValue = 1 / (isCentred ? -2 * start : greatest - least);
    const bool isLinear = breaks.empty();
    const double low = least;
    const double high = greatest;
    std::size_t step = 0;
    for (const bool hasRange = isValid(); const double given : values) {
        if (!isKnown(given) || !hasRange) {
            *colours++ = 0;
            continue;
        }
        const double value = std::min(std::max(given, low), high);
        const double share = isLinear ? (value - start) * perValue : shareAmong(breaks, value, step);
        *colours++ = ramp[static_cast<int>(share * (shades - 1))];
    }
}

QColor ColourScale::ink(double value) const
{
    constexpr int darkest = 112; // the grey on which white and black give the same contrast
    return qGray(colour(value)) < darkest ? QColor(255, 255, 255) : QColor(16, 20, 24);
}

} // namespace isogal
