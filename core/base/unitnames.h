#pragma once

#include <QString>

namespace isogal {

// Units are shown in the user's language, and are English in files, stored options and exported cells. A compound such
// as mGal/km² is turned word by word. Words that are unknown, or already in the wanted language, stay as they are.

[[nodiscard]] QString unitForFiles(const QString& shown);

[[nodiscard]] QString unitForPeople(const QString& written);

} // namespace isogal
