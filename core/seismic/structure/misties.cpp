#include "core/seismic/structure/misties.h"

#include "core/base/disjointsets.h"
#include "core/base/polyline.h"
#include "core/base/statistics.h"

#include <Eigen/Cholesky>

namespace isogal {

std::vector<Mistie> findMisties(std::span<const MistieLine> lines)
{
    std::vector<CrossableLine> tracks;
    for (const MistieLine& line : lines)
        tracks.emplace_back(line.points);
    std::vector<Mistie> found;
    for (std::size_t first = 0; first < lines.size(); ++first) {
        for (std::size_t second = first + 1; second < lines.size(); ++second) {
            for (const CrossableLine::Crossing& crossing : tracks[second].crossings(tracks[first])) {
                const Bracket onFirst(tracks[first].distances(), crossing.share);
                const Mistie mistie{onFirst.of(lines[first].points), first, second, onFirst.of(lines[first].values),
                                    Bracket(tracks[second].distances(), crossing.along).of(lines[second].values)};
                if (isKnown(mistie.before()))
                    found.push_back(mistie);
            }
        }
    }
    return found;
}

MistieAdjustment::MistieAdjustment(std::span<const MistieLine> lines, std::vector<Mistie> found)
    : crossings(std::move(found)), shifts(lines.size()), counts(lines.size())
{
    const Eigen::Index size = std::ssize(lines);
    Eigen::MatrixXd normal = Eigen::MatrixXd::Zero(size, size);
    Eigen::VectorXd wanted = Eigen::VectorXd::Zero(size);
    const auto rowOf = [&](const Mistie& crossing) {
        return std::array{
            std::pair(static_cast<Eigen::Index>(crossing.first), lines[crossing.first].isReference ? 0.0 : 1.0),
            std::pair(static_cast<Eigen::Index>(crossing.second), lines[crossing.second].isReference ? 0.0 : -1.0)};
    };
    DisjointSets sets(lines.size());
    for (const Mistie& crossing : crossings) {
        if (crossing.isLeftOut)
            continue;
        sets.join(crossing.first, crossing.second);
        for (const auto& [i, a] : rowOf(crossing)) {
            ++counts[i];
            wanted[i] -= a * crossing.before();
            for (const auto& [j, b] : rowOf(crossing))
                normal(i, j) += a * b;
        }
    }
    std::vector<bool> isHeld(lines.size());
    for (std::size_t k = 0; k < lines.size(); ++k) {
        isHeld[sets.find(k)] = isHeld[sets.find(k)] || lines[k].isReference;
        groups += sets.find(k) == k && counts[k] > 0 ? 1 : 0;
    }
    // Asking that a free group's shifts sum to zero removes the singularity, and changes no residual.
    for (Eigen::Index i = 0; i < size; ++i) {
        for (Eigen::Index j = 0; j < size; ++j)
            normal(i, j) +=
                (i == j && lines[i].isReference) || (sets.find(i) == sets.find(j) && !isHeld[sets.find(i)]) ? 1 : 0;
    }
    const Eigen::MatrixXd inverse = normal.llt().solve(Eigen::MatrixXd::Identity(size, size));
    for (Eigen::Index i = 0; i < size; ++i)
        shifts[i] = inverse.col(i).dot(wanted);

    std::vector<double> before;
    std::vector<double> after;
    for (Mistie& crossing : crossings) {
        crossing.unaided = crossing.after = crossing.before() + shifts[crossing.first] - shifts[crossing.second];
        if (crossing.isLeftOut)
            continue;
        double leverage = 0;
        for (const auto& [i, a] : rowOf(crossing)) {
            for (const auto& [j, b] : rowOf(crossing))
                leverage += a * b * inverse(i, j);
        }
        crossing.unaided = leverage < 1 - 1e-6 ? crossing.after / (1 - leverage) : missing;
        before.push_back(crossing.before());
        after.push_back(crossing.after);
    }
    rmsBefore = rootMeanSquare(before);
    rmsAfter = rootMeanSquare(after);
}

} // namespace isogal
