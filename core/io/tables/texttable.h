#pragma once

#include "core/base/feedback.h"
#include "core/io/tables/header.h"
#include "core/io/tables/textfile.h"

namespace isogal {

/// A delimited text file cut into headings and cells, with nothing interpreted yet.
struct TextTable {
    struct Row {
        int line;
        int cellCount; ///< as written; the cells beyond are empty
        std::size_t firstCell;
    };

    [[nodiscard]] QStringView cell(std::size_t row, int column) const
    {
        return column < rows[row].cellCount ? cells[rows[row].firstCell + column] : QStringView();
    }

    QString file;
    int headerLine = 0;
    char16_t delimiter = u',';
    bool isSheet = false;
    QString titles{}; ///< all that stands above the header, and the comments below it
    QStringList headings{};
    QStringList units{}; ///< by column, where a row below the header gives them
    std::vector<Row> rows{};
    Cells cells{};
};

/// Leaves out comments, rules, empty rows and repeats of the header; and, with a warning, totals and closing remarks.
/// Throws Error for a broken row.
[[nodiscard]] TextTable cutTable(const TextFile& file, const std::vector<QStringView>& lines, const Header& header,
                                 Feedback& feedback);

} // namespace isogal
