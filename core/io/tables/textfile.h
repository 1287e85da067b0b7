#pragma once

#include "core/base/error.h"
#include "core/base/notice.h"
#include "core/base/parameter.h"

#include <optional>

namespace isogal {

/// A file's decoded text, with the name that messages call it by.
struct TextFile {
    QString name;
    QString text;
    QString encoding{}; ///< empty for a workbook
    QString sheet{};    ///< of a workbook, whose rows are then lines and whose cells are separated by tabs
    /// What had to be assumed. It matters only to a reader that uses the text's foreign letters.
    std::optional<Notice> assumption{};
    std::optional<Error> doubt{}; ///< the encoding is unknown, and the text is a mere guess

    /// Without their ends, be those LF, CRLF or CR. Line n of the file is element n − 1.
    [[nodiscard]] std::vector<QStringView> lines() const;
};

/// A workbook's sheet, or text by its byte-order mark, else as UTF-8, else by the `encoding` option, else by what its
/// words are likeliest to be. Throws Error for an empty or binary file, or one that is not in the encoding given.
[[nodiscard]] TextFile readText(const QString& name, const QByteArray& bytes, const Arguments& options);

/// The parts between runs of blanks and tabs.
[[nodiscard]] QList<QStringView> splitAtBlanks(QStringView line);

} // namespace isogal
