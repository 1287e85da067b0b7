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
constexpr std::array ramps{makeRamp(viridisStops), makeRamp(divergingStops)};

} // namespace

QRgb ColourScale::colour(double value) const
{
    if (!isKnown(value) || !isValid())
        return 0;
    return ramps[isDiverging ? 1 : 0]
                [static_cast<std::size_t>(std::clamp((value - least) / (greatest - least), 0.0, 1.0) * (shades - 1))];
}

QColor ColourScale::ink(double value) const
{
    constexpr int darkest = 112; // the grey on which white and black give the same contrast
    return qGray(colour(value)) < darkest ? QColor(255, 255, 255) : QColor(16, 20, 24);
}

} // namespace isogal
