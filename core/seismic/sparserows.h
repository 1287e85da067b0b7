#pragma once

#include <map>
#include <vector>

namespace isogal {

/// A least-squares problem in which each residual depends on few unknowns.
class SparseRows {
public:
    using Row = std::map<int, double>;

    explicit SparseRows(int unknowns) : m_unknowns(unknowns) {}

    /// Asks that the row's sum with the unknowns be @p wanted.
    void add(const Row& row, double wanted, double weight);
    /// Throws Error if the rows do not determine the unknowns.
    [[nodiscard]] std::vector<double> solve() const;

private:
    struct Entry {
        int row;
        int column;
        double value;
    };

    int m_unknowns;
    std::vector<Entry> m_entries;
    std::vector<double> m_wanted;
};

} // namespace isogal
