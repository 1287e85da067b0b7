#pragma once

#include "core/document/seismicspec.h"
#include "core/io/seismic/seismicdata.h"
#include "core/seismic/velocity/semblance.h"

namespace isogal {

/// Null if there is none.
[[nodiscard]] const LineSection* findSection(const SeismicLine& line, const QString& name);

/// What Isogal's own files say of themselves in their text header; else a stack or gathers.
[[nodiscard]] LineSection::Kind kindOf(const SeismicData& data);
/// The line of the text header that says so.
[[nodiscard]] QString kindCardOf(LineSection::Kind kind);

/// Changes with a section's samples: with its file, or with how that is read.
[[nodiscard]] QString contentOfSection(const SeismicLine& line, const LineSection& section);

/// The gathers that a step takes unless it is told: those of the current analysis of velocities, or for a new analysis
/// the latest. Empty if there are none.
[[nodiscard]] QString usualGathersOf(const SeismicLine& line, bool isToAnalyse);

/// Names all that a result of that parent would rest on now.
[[nodiscard]] QString basisOf(const SeismicLine& line, const LineSection& parent, LineSection::Uses uses);

/// Whether a section still is what its step would make. Its file is not looked at.
[[nodiscard]] bool isCurrent(const SeismicLine& line, const LineSection& section);

/// The one of that name; for none, the first current one of those kinds. Throws Error unless it is current and of one
/// of the kinds.
[[nodiscard]] const LineSection& sectionFor(const SeismicLine& line, const QString& name,
                                            const std::vector<LineSection::Kind>& kinds = {});

/// Throws Error if its file is missing or has changed. What was said when the line was added is not said again.
[[nodiscard]] SeismicData openSection(const SeismicLine& line, const LineSection& section, const LineTrack& track,
                                      Feedback& feedback);

[[nodiscard]] bool hasVelocities(const SeismicLine& line);
/// Changes with lineVelocitiesOf().
[[nodiscard]] QString contentOfVelocities(const SeismicLine& line);

/// The latest analysis at every CMP, if it is current; else the picks. Throws Error if there are neither.
[[nodiscard]] Traces lineVelocitiesOf(const SeismicLine& line, const LineTrack& track, Feedback& feedback);

/// Picks as a velocity section. There must be one.
[[nodiscard]] Traces velocitySectionOf(const std::map<int, VelocityFunction>& picks, const LineTrack& track);

/// From values of velocityScanParameters().
[[nodiscard]] VelocityScan velocityScanOf(const Arguments& options);

} // namespace isogal
