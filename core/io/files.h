#pragma once

#include "core/base/feedback.h"

#include <QTemporaryDir>

namespace isogal {

/// For a text file or a workbook. Throws Error if it cannot be read, or is beyond the limits of core/io/limits.h.
[[nodiscard]] QByteArray readFile(const QString& path);
/// At most the first @p count bytes.
[[nodiscard]] QByteArray readFileStart(const QString& path, qint64 count);

/// Replaces the file in one step: a failure leaves the old one whole.
void writeFile(const QString& path, const QByteArray& bytes);

/// The copy appears whole, or not at all.
void copyFile(const QString& from, const QString& to);

/// SHA-256 in hexadecimal.
[[nodiscard]] QString checksumOf(const QByteArray& bytes);
[[nodiscard]] QString checksumOfFile(const QString& path, Feedback& feedback);

[[nodiscard]] QString fileNameOf(const QString& path);
/// In lower case, without the dot.
[[nodiscard]] QString suffixOf(const QString& path);

/// Lets a library write a file and its companions out of sight, then moves them over the target.
class StagedOutput {
public:
    explicit StagedOutput(const QString& target);

    /// Adds a companion .prj, for a format that cannot hold a coordinate system itself. It does nothing for none.
    void addSystem(const QString& wkt) const;
    /// Lets @p write put files into the hidden folder. An Error of its own is given the target's name.
    void addFrom(const std::function<void(const QString& folder)>& write) const;
    /// Where to write instead of the target.
    [[nodiscard]] QString path() const;
    void commit();

private:
    QString m_target;
    QTemporaryDir m_folder;
};

} // namespace isogal
