#pragma once

#include "core/io/seismic/linetrack.h"
#include "core/io/tables/inputtable.h"

namespace isogal {

/// A table of navigation, picks, velocities or wells, read through the shared reader. Whatever it cannot read for
/// certain throws an Error that names the file and the line.
class SeismicTable {
public:
    enum class Quantity { Line, Cmp, Time, Velocity, Distance, Depth, Well, Horizon, Layer };

    /// @param options  values of seismicTableParameters()
    SeismicTable(const QString& path, const Arguments& options, Feedback& feedback);

    [[nodiscard]] const InputTable& input() const { return m_table; }
    [[nodiscard]] std::size_t size() const { return m_table.rowCount(); }
    [[nodiscard]] bool has(Quantity quantity) const { return find(quantity).has_value(); }
    /// In s, m and m/s, whatever the heading's unit.
    [[nodiscard]] std::vector<double> numbers(Quantity quantity, bool mayBeEmpty = false) const;
    [[nodiscard]] std::vector<QString> names(Quantity quantity) const;

    /// Those of a line, if the table names several; else all, with a warning if it names another.
    [[nodiscard]] std::vector<std::size_t> rowsOf(const QString& line, Feedback& feedback) const;

    /// Every row must have a place. Those in degrees come with a geographic system.
    [[nodiscard]] Navigation places(Feedback& feedback) const;
    /// Places by CMP, of the rows for that line if the table names lines.
    [[nodiscard]] Navigation navigationOf(const QString& line, Feedback& feedback) const;

private:
    struct Found {
        int column;
        double factor; ///< missing for a time without a unit
    };

    [[nodiscard]] std::optional<Found> find(Quantity quantity) const;
    [[nodiscard]] Found require(Quantity quantity) const;

    InputTable m_table;
};

/// Those of any table, less the ones for stations' heights.
[[nodiscard]] Parameters seismicTableParameters();

} // namespace isogal
