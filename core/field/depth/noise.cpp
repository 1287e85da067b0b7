#include "core/field/depth/noise.h"

#include "core/base/params.h"
#include "core/base/statistics.h"
#include "core/base/text.h"

namespace isogal {

double noiseOf(const Grid& grid)
{
    const std::vector<double> one{1};
    const std::vector<double> third{1, -3, 3, -1};
    const std::vector<double> sixth{1, -6, 15, -20, 15, -6, 1};
    const std::vector<double>& across = grid.shape.rows < 4 ? sixth : grid.shape.columns < 4 ? one : third;
    const std::vector<double>& up = grid.shape.rows < 4 ? one : grid.shape.columns < 4 ? sixth : third;
    const int stride = 1 + static_cast<int>(std::sqrt(grid.values.size()) / 500);
    std::vector<double> sizes;
    for (int row = 0; row + std::ssize(up) <= grid.shape.rows; row += stride) {
        for (int column = 0; column + std::ssize(across) <= grid.shape.columns; column += stride) {
            double sum = 0;
            for (int j = 0; j < std::ssize(up); ++j) {
                for (int i = 0; i < std::ssize(across); ++i)
                    sum += up[j] * across[i] * grid.at(column + i, row + j);
            }
            if (isKnown(sum))
                sizes.push_back(std::abs(sum));
        }
    }
    const double gain = std::sqrt(up.size() == across.size() ? 20 * 20 : 924);
    return knownOr(1.4826 * median(sizes) / gain, 0);
}

Parameter noiseParameter()
{
    return {.id = param::sd,
            .label = Text::tr("Noise"),
            .help = Text::tr("The RMS error of the field. If unset, that of the survey's map, or else estimated from "
                             "the values."),
            .type = Parameter::Type::Number,
            .unit = Unit::milliGal,
            .min = 1e-6,
            .max = 1000,
            .advanced = true};
}

} // namespace isogal
