#pragma once

#include <QStringList>

namespace isogal {

/// The encodings besides Unicode that are told from a text itself, by their names in the `encoding` option.
[[nodiscard]] const QStringList& legacyEncodings();

/// Which of those encodings the bytes can be in, the likeliest first. Of several that give the same text only one is
/// listed, so a single entry leaves no doubt. Empty if the text is plausible in none.
[[nodiscard]] QStringList plausibleEncodings(QByteArrayView bytes);

/// "UTF-16LE" or "UTF-16BE" for such text without a mark, which its zero bytes give away; else empty.
[[nodiscard]] QString unmarkedUtf16(QByteArrayView bytes);

/// Whether text that is not valid UTF-8 is so for the most part, as when two files were pasted together.
[[nodiscard]] bool isMostlyUtf8(QByteArrayView bytes);

} // namespace isogal
