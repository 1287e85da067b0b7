#pragma once

#include <QByteArray>
#include <QStringList>

namespace isogal::test {

/// One for each of Isogal's own parsers; the folders of the corpus have the same names.
[[nodiscard]] QStringList fuzzTargets();

/// Returns whether the parser took the bytes. It may refuse them only with an Error; all else is a fault.
bool fuzz(const QString& target, const QByteArray& bytes);

} // namespace isogal::test
