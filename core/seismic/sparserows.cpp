#include "core/seismic/sparserows.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <Eigen/SparseCholesky>

namespace isogal {

void SparseRows::add(const Row& row, double wanted, double weight)
{
    for (const auto& [column, value] : row)
        m_entries.push_back({static_cast<int>(m_wanted.size()), column, weight * value});
    m_wanted.push_back(weight * wanted);
}

std::vector<double> SparseRows::solve() const
{
    std::vector<Eigen::Triplet<double>> triplets;
    triplets.reserve(m_entries.size());
    for (const Entry& entry : m_entries)
        triplets.emplace_back(entry.row, entry.column, entry.value);
    Eigen::SparseMatrix<double> design(std::ssize(m_wanted), m_unknowns);
    design.setFromTriplets(triplets.begin(), triplets.end());
    const Eigen::SparseMatrix<double> normal = design.transpose() * design;
    const Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> factors(normal);
    if (factors.info() == Eigen::Success) {
        const Eigen::VectorXd solution =
            factors.solve(design.transpose() * Eigen::Map<const Eigen::VectorXd>(m_wanted.data(), design.rows()));
        if (solution.allFinite())
            return {solution.begin(), solution.end()};
    }
    throw Error("no-unique-solution", Text::tr("The data do not determine the solution."));
}

} // namespace isogal
