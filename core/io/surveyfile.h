#pragma once

#include "core/base/feedback.h"
#include "core/base/parameter.h"
#include "core/io/records/datatable.h"
#include "core/survey/observations.h"

namespace isogal {

struct TextFile;

/// The content of one imported file.
struct SurveyFile {
    QString format; ///< translated, for people
    Observations observations;
    Notices notices;        ///< what had to be assumed in reading it
    TableOutline outline{}; ///< of a table

    /// "CG-5 dump; readings: 35"
    [[nodiscard]] QString summary() const;
};

/// Tells the format by the content, and reads the whole file or throws Error.
/// @param options  values of tableParameters() and readingsParameters(); `as` says what a table holds
[[nodiscard]] SurveyFile readSurveyFile(const QString& name, const QByteArray& bytes, const Arguments& options,
                                        Feedback& feedback);

/// A table of any kind, by the options with which it was imported.
[[nodiscard]] InputTable readAsTable(const QString& name, const QByteArray& bytes, const Arguments& options);

/// Whether the text is a meter's file or another fixed format, and not a table with headings.
[[nodiscard]] bool isKnownFormat(const TextFile& text);

} // namespace isogal
