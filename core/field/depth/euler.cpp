#include "core/base/params.h"
#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/field/depth/estimates.h"
#include "core/field/depth/noise.h"
#include "core/field/depth/params.h"
#include "core/field/params.h"
#include "core/field/transforms/fourier.h"

#include <Eigen/Dense>

namespace isogal {
namespace {

struct EulerSolution {
    Point place;
    double least; ///< for the lower index, less its error
    double greatest;
    double strength; ///< of the gradients in its window
    double swing;    ///< of the field in its window, mGal
};

/// The field and its derivatives east, north and down, a little above the grid, which damps noise.
struct RaisedField {
    RaisedField(const Grid& grid, double by, Feedback& feedback) : height(by)
    {
        const FourierGrid fourier(grid, FourierGrid::Edges::Tapered, height, feedback);
        for (std::size_t k = 0; k < parts.size(); ++k) {
            parts[k] = fourier.filtered(
                [&](double kx, double ky) {
                    const double wavenumber = std::hypot(kx, ky);
                    return std::array{Complex(1), Complex(0, kx), Complex(0, ky), Complex(wavenumber)}[k] *
                           std::exp(-wavenumber * height);
                },
                feedback);
        }
    }

    double height;
    std::array<std::vector<double>, 4> parts;
};

/// x₀ gx + y₀ gy + z₀ gz + b = x gx + y gy + N g, by least squares, for the lower and the upper index N. The background
/// b is a plane, as other sources tilt it.
std::optional<EulerSolution> solveWindow(const RaisedField& field, const Grid& given, int column, int row, int reach,
                                         Point indices)
{
    const GridShape& shape = given.shape;
    const int up = shape.rows > 1 ? reach : 0;
    const int stride = 1 + reach / 12;
    std::vector<std::array<double, 8>> rows;
    Extent values;
    for (int j = -up; j <= up; j += stride) {
        for (int i = -reach; i <= reach; i += stride) {
            const std::size_t k = shape.index(column + i, row + j);
            if (!isKnown(given.values[k]))
                return std::nullopt;
            const auto part = [&](std::size_t which) { return field.parts[which][k]; };
            values.include(Point{part(0), 0});
            const double known = i * shape.stepX * part(1) + j * shape.stepY * part(2);
            rows.push_back({part(1), part(2), part(3), 1, 1.0 * i / reach, 1.0 * j / reach, known + indices.x * part(0),
                            known + indices.y * part(0)});
        }
    }
    const Eigen::MatrixXd all = Eigen::Map<const Eigen::MatrixXd>(rows.front().data(), 8, std::ssize(rows)).transpose();
    const double strength = all.leftCols(3).norm();
    Eigen::MatrixXd design = all.leftCols(6);
    design.leftCols(3) /= strength / std::sqrt(rows.size());
    // The ridge puts the solution abreast of the window where the body is 2D, and does nothing elsewhere.
    Eigen::MatrixXd normal = design.transpose() * design;
    normal.diagonal().head(2).array() += 1e-4 * static_cast<double>(rows.size());
    normal(5, 5) += up == 0 ? 1 : 0;
    const Eigen::MatrixXd cofactors = normal.inverse();
    const Eigen::MatrixXd scaled = cofactors * design.transpose() * all.rightCols(2);
    const double unit = std::sqrt(rows.size()) / strength;
    const Eigen::RowVectorXd errors = (design * scaled - all.rightCols(2)).colwise().norm() *
                                      std::sqrt(cofactors(2, 2) / static_cast<double>(rows.size() - 6)) * unit;
    const Eigen::MatrixXd found = scaled * unit;
    const Point offset{found.row(0).mean(), found.row(1).mean()};
    const double least = found(2, 0) - field.height;
    const double greatest = found(2, 1) - field.height;
    const double half = reach * shape.stepX;
    if (!(least > 0 && greatest >= least && errors.minCoeff() < 0.1 * greatest && greatest < 6 * half) ||
        std::hypot(offset.x, offset.y) > half / 2)
        return std::nullopt;
    const Point middle = shape.node(column, row);
    return EulerSolution{{middle.x + offset.x, middle.y + offset.y},
                         std::max(least - 2 * errors[0], least / 2),
                         greatest + 2 * errors[1],
                         strength,
                         values.width()};
}

} // namespace

std::vector<DepthEstimate> eulerDepths(const Grid& grid, const Grid& given, const Arguments& options,
                                       Feedback& feedback)
{
    const GridShape& shape = grid.shape;
    const bool isProfile = shape.rows == 1;
    const int across = isProfile ? shape.columns : std::min(shape.columns, shape.rows);
    if (across < 9)
        return {};
    const int reach = static_cast<int>(
        std::clamp(knownOr(options[param::window] / shape.stepX, across / 6.0) / 2, 3.0, (across - 1) / 2.0));
    const double index = options[param::index];
    const Point indices = isKnown(index) ? Point{index, index} : isProfile ? Point{0.5, 1} : Point{1, 2};
    const RaisedField field(grid, std::max(1.0, reach / 4.0) * shape.stepX, feedback);

    std::vector<EulerSolution> solutions;
    const int stride = 1 + reach / 6;
    for (int row = isProfile ? 0 : reach; row < (isProfile ? 1 : shape.rows - reach); row += stride) {
        feedback.advance(1.0 * row / shape.rows);
        for (int column = reach; column < shape.columns - reach; column += stride) {
            if (const auto solution = solveWindow(field, given, column, row, reach, indices))
                solutions.push_back(*solution);
        }
    }
    // Gridded noise has little sources of its own.
    const double noise = knownOr(options[param::sd], noiseOf(given));
    std::erase_if(solutions, [noise](const EulerSolution& solution) { return solution.swing < 5 * noise; });
    std::ranges::stable_sort(solutions, std::greater(), &EulerSolution::strength);
    const double faint = solutions.empty() ? 0 : 0.15 * solutions.front().strength;
    std::erase_if(solutions, [faint](const EulerSolution& solution) { return solution.strength < faint; });

    constexpr std::size_t fewestToAgree = 3;
    constexpr double margin = 0.05; // windows overlap, so their scatter understates the error
    std::vector<DepthEstimate> clusters;
    while (!solutions.empty()) {
        const Point seed = solutions.front().place;
        std::array<std::vector<double>, 4> members;
        std::erase_if(solutions, [&](const EulerSolution& solution) {
            if (distance(solution.place, seed) > reach * shape.stepX)
                return false;
            for (std::size_t k = 0; k < members.size(); ++k)
                members[k].push_back(
                    std::array{solution.place.x, solution.place.y, solution.least, solution.greatest}[k]);
            return true;
        });
        if (members[0].size() >= fewestToAgree)
            clusters.push_back(
                {DepthEstimate::Method::Euler,
                 {std::round(100 * median(members[0])) / 100, std::round(100 * median(members[1])) / 100},
                 (1 - margin) * quantile(members[2], 0.1),
                 (1 + margin) * quantile(members[3], 0.9),
                 Text::tr("%1 windows of %2 m; structural index %3")
                     .arg(formatInteger(members[0].size()), significant(2 * reach * shape.stepX, 2),
                          isKnown(index) ? compact(index)
                                         : Text::tr("%1 to %2").arg(compact(indices.x), compact(indices.y)))});
    }
    return clusters;
}

} // namespace isogal
