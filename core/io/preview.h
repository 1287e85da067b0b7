#pragma once

#include "core/base/table.h"
#include "core/io/surveyfile.h"
#include "core/io/tables/headings.h"

namespace isogal {

/// How a file comes out under some options, as far as it can be read.
struct FilePreview {
    struct Meaning {
        QString name;                 ///< of the column, as the `column` option takes it
        std::optional<Field> field{}; ///< none for a column that is not used
        QString unit{};               ///< as stated
    };

    QString encoding{};
    QString sheet{};
    QStringList sheets{};
    Table written{};                 ///< the first rows as they stand; a meter's file is one column of lines
    std::vector<int> lines{};        ///< of a table's rows, as messages name them
    std::vector<Meaning> meanings{}; ///< by column; empty unless it is a table
    std::optional<SurveyFile> content{};
    std::optional<Error> problem{}; ///< why there is no content
};

[[nodiscard]] FilePreview previewFile(const QString& name, const QByteArray& bytes, const Arguments& options,
                                      Feedback& feedback);

/// A table's headings, by which its like is known. Empty for a file without any, and for a workbook that is longer
/// than the bytes given. It throws nothing.
[[nodiscard]] QStringList headingsOf(const QByteArray& start);
/// How much of a file headingsOf() needs.
inline constexpr qint64 layoutBytes = 1'000'000;

} // namespace isogal
