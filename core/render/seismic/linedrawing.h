#pragma once

#include "core/io/seismic/seismicdata.h"
#include "core/products/layers/layers.h"
#include "core/render/seismic/sectiondrawing.h"

namespace isogal {

/// A file's amplitudes. Gathers are shown as the display options say.
[[nodiscard]] SectionDrawing drawingOf(const SeismicData& data, const Arguments& display, Feedback& feedback);

/// Which of a line's sections to draw, and how.
struct LineChoice {
    QString line{};
    QString section{};       ///< empty for the first that is a stack, or else the line's own file
    QString tint{};          ///< another section, whose values or envelope give the colours
    bool isCompared = false; ///< between its input and their difference

    bool operator==(const LineChoice&) const = default;
};

/// The section that a choice comes to. Throws Error if there is none, or it is out of date.
[[nodiscard]] const LineSection& sectionChosen(const SeismicLine& line, const QString& name);

/// Whether a section can be set beside its input.
[[nodiscard]] bool isComparable(const SeismicLine& line, const LineSection& section);

/// Without marks, which change far more often. Throws Error.
[[nodiscard]] SectionDrawing drawingOf(Context& context, const LineChoice& choice);

/// A log between the wells, with its marks. Throws Error.
[[nodiscard]] SectionDrawing logDrawingOf(const Project& project, const QString& line, const QString& log,
                                          Context& context, Feedback& feedback);

/// Crossing lines, wells and faults; and the horizons, as picked or else from their depth maps.
[[nodiscard]] SectionMarks marksOf(const Project& project, const QString& line, bool isInDepth, Context& context);

} // namespace isogal
