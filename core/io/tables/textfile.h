#pragma once

#include "core/base/error.h"

#include <optional>

namespace isogal {

/// A file's decoded text, with the name that messages call it by.
struct TextFile {
    QString name;
    QString text;

    /// Without their ends, be those LF, CRLF or CR. Line n of the file is element n − 1.
    [[nodiscard]] std::vector<QStringView> lines() const;
};

/// Decodes by the byte-order mark, else as UTF-8, else by @p encoding. Nothing if none of those applies.
/// Throws Error for an empty or binary file, or one that is not in the encoding given.
[[nodiscard]] std::optional<TextFile> decodeText(const QString& name, const QByteArray& bytes, const QString& encoding);

/// The first line that is not valid UTF-8.
[[nodiscard]] int firstForeignLine(const QByteArray& bytes);

/// The parts between runs of blanks and tabs.
[[nodiscard]] QList<QStringView> splitAtBlanks(QStringView line);

} // namespace isogal
