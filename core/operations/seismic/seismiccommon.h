#pragma once

#include "core/io/seismic/seismicdata.h"
#include "core/io/seismic/seismictable.h"
#include "core/operations/common.h"
#include "core/seismic/velocity/moveout.h"

namespace isogal {

// Parameters and steps that several seismic operations share.

[[nodiscard]] Parameter seismicFileParameter();
[[nodiscard]] Parameter lineNameParameter();
[[nodiscard]] Parameter horizonNameParameter();
/// `of`: one of the line's sections.
[[nodiscard]] Parameter sectionParameter();
[[nodiscard]] Parameter navigationParameter();
/// How a file becomes a line, folded away but for the spacing.
[[nodiscard]] Parameters seismicReadingParameters();

/// The `file`, as those parameters say.
[[nodiscard]] SeismicData openSeismicFile(const Arguments& arguments, Feedback& feedback);

/// Throws Error if the name is taken, or could not be told apart in a list of names.
void requireFreeName(const QString& name, bool isTaken);

/// From `cdp`, `time_ms` and `velocity`. Without the first, the function is that of @p onlyCmp.
[[nodiscard]] std::map<int, VelocityFunction> velocityPicksIn(const SeismicTable& table, const QString& line,
                                                              int onlyCmp, Feedback& feedback);
/// From `distance_m`, `t0_ms` and `stacking_velocity`.
[[nodiscard]] HorizonMoveout moveoutIn(const SeismicTable& table, std::vector<double> offsets);

/// Returns false if the project has that file already.
/// @param arguments  of `line add`
bool addLine(Project& project, const QString& path, const Arguments& arguments, Feedback& feedback);
/// Once, with the first line or well.
void addLinesLayer(Inputs& inputs);
/// Returns the names of the files whose links now lead to @p path.
[[nodiscard]] QStringList relinkSections(Project& project, const QString& path, const QString& named,
                                         Feedback& feedback);

} // namespace isogal
