#pragma once

#include "core/base/feedback.h"
#include "core/base/geometry.h"
#include "core/base/unit.h"

namespace isogal {

class InputTable;

struct DataColumn {
    enum class Role { Words, Position, Value };

    QString name{};
    Unit unit{}; ///< empty if it is not known
    Role role = Role::Words;
    bool isUnitAssumed = false;
};

/// What an imported table holds, whatever it was read as. It has no columns for a file that is no table.
struct TableOutline {
    std::size_t rows = 0;
    std::vector<DataColumn> columns{};
    bool hasPositions = false;
};

/// The usual symbol for any spelling of mGal, µGal, m, km or degrees. Any other unit stays as it is written.
[[nodiscard]] Unit unitNamed(const QString& text);

[[nodiscard]] TableOutline outlineOf(const InputTable& table);

/// The rows of a table as points with values.
struct DataTable {
    std::vector<QString> names{};       ///< of the stations; else FILE:LINE
    std::vector<QString> surveyLines{}; ///< empty if it has no such column
    std::vector<int> lines{};           ///< of the file
    std::vector<Point> places{};
    QString crs{}; ///< of the places; empty for metres in no stated system
    std::vector<double> heights{};
    std::vector<std::vector<double>> values{}; ///< by column, as written; empty for one of words
    QStringList faults{};                      ///< by column: why its numbers cannot be read
};

/// Throws Error if it has positions that cannot be read.
[[nodiscard]] DataTable readDataTable(const InputTable& table, Feedback& feedback);

} // namespace isogal
