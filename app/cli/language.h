#pragma once

#include "core/base/parameter.h"

namespace isogal {

/// "auto", which follows the system, and then each language under its own name.
[[nodiscard]] std::vector<Choice> languages();

/// The choice made in the window's menu; "auto" if there is none.
[[nodiscard]] QString savedLanguage();
void saveLanguage(const QString& id);

/// The first that is given of: --language among the words, ISOGAL_LANGUAGE, the saved choice, the system's language.
[[nodiscard]] QString languageFor(const QStringList& words);

/// Translates Isogal and Qt for the present application object. Declarations keep the text that they were first made
/// with, so call it before anything else is said, and do not change the language later.
void installTranslator(const QString& language);

} // namespace isogal
