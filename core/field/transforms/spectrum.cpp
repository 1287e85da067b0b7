#include "core/base/text.h"
#include "core/field/transforms/fourier.h"
#include "core/field/transforms/prepared.h"
#include "core/field/transforms/transform.h"

namespace isogal {

std::vector<SpectralPower> radialSpectrum(Grid grid, Feedback& feedback)
{
    requireValues(grid);
    feedback.begin(Text::tr("Spectrum"));
    const PreparedGrid prepared(std::move(grid), true, feedback);
    const GridShape& shape = prepared.grid.shape;
    const double highest = pi / std::max(shape.stepX, shape.stepY);
    const double width =
        std::max(2 * pi / std::max(shape.cellExtent().width(), shape.cellExtent().height()), highest / 200);
    std::vector<SpectralPower> spectrum;
    for (const FourierGrid::Ring& ring :
         FourierGrid(prepared.grid, FourierGrid::Edges::Tapered, 0, feedback).rings(width, feedback)) {
        if (ring.wavenumber > width / 2 && ring.wavenumber <= highest)
            spectrum.push_back({ring.wavenumber, ring.power});
    }
    return spectrum;
}

Table spectrumTable(const std::vector<SpectralPower>& spectrum)
{
    const auto logarithm = [](const SpectralPower& ring) { return ring.y > 0 ? std::log(ring.y * 1e-12) : missing; };
    // The power of a point source falls as exp(−2 k depth).
    const auto depth = [&](const SpectralPower& ring) {
        const std::ptrdiff_t middle = &ring - spectrum.data();
        ScatteredValues near;
        for (auto k = std::max<std::ptrdiff_t>(0, middle - 2); k < std::min(middle + 3, std::ssize(spectrum)); ++k) {
            near.points.push_back({spectrum[k].x, 0});
            near.values.push_back(logarithm(spectrum[k]));
        }
        const double estimate = -TrendPlane::through(near).slope.x / 2;
        return estimate > 0 ? estimate : missing;
    };
    return TableBuilder(spectrum)
        .number("wavenumber_rad_km", Text::tr("Wavenumber, rad/km"), 6,
                [](const SpectralPower& ring) { return 1000 * ring.x; })
        .number("wavelength_m", Text::tr("Wavelength, m"), 1, [](const SpectralPower& ring) { return 2 * pi / ring.x; })
        .number("ln_power", Text::tr("ln of power in (mGal km²)²"), 4, logarithm)
        .number("depth_m", Text::tr("Depth by the slope, m"), 1, depth)
        .take();
}

} // namespace isogal
