#pragma once

#include "core/base/feedback.h"
#include "core/io/tables/textfile.h"

namespace isogal {

/// A delimited text file cut into headings and cells, with nothing interpreted yet.
struct TextTable {
    struct Row {
        int line;
        int cellCount; ///< as written; the cells beyond are empty
    };

    QString file;
    int headerLine = 0;
    QStringList headings;
    std::vector<std::vector<QString>> columns;
    std::vector<Row> rows;
    bool commaIsDecimal = false;
};

/// Finds the header below any titles, and the delimiter: tab, semicolon, comma or blanks. The header is the line that
/// holds the most known headings or @p wanted ones. Nothing if no line looks like one; throws Error for a broken row.
[[nodiscard]] std::optional<TextTable> parseTextTable(const TextFile& file, const QStringList& wanted,
                                                      Feedback& feedback);

/// The headings that parseTextTable() would find, if any.
[[nodiscard]] QStringList findHeadings(const TextFile& file, const QStringList& wanted);

/// Whether a spreadsheet would run the text as a formula. Such text is written to CSV behind an apostrophe.
[[nodiscard]] bool looksLikeFormula(QStringView text);

} // namespace isogal
