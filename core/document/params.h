#pragma once

#include "core/base/param.h"

namespace isogal::param {

inline constexpr Param<double> accuracyDesign{"accuracy.design"};
inline constexpr Param<double> accuracyHeight{"accuracy.height"};
inline constexpr Param<double> accuracyPosition{"accuracy.position"};
inline constexpr Param<double> accuracyTerrain{"accuracy.terrain"};
inline constexpr Param<double> agc{"agc"};
inline constexpr Param<QString> backdrop{"backdrop"};
inline constexpr Param<QString> bands{"bands"};
inline constexpr Param<QString> beneath{"beneath"};
inline constexpr Param<QString> colour{"colour"};
inline constexpr Param<bool> colours{"colours"};
inline constexpr Param<QString> conversion{"conversion"};
inline constexpr Param<double> correlation{"correlation"};
inline constexpr Param<double> corridor{"corridor"};
inline constexpr Param<double> datum{"datum"};
inline constexpr Param<QString> densityRegional{"density.regional"};
inline constexpr Param<double> depthError{"depth-error"};
inline constexpr Param<bool> depths{"depths"};
inline constexpr Param<QString> epochReference{"epoch.reference"};
inline constexpr Param<double> fastest{"fastest"};
inline constexpr Param<QString> faults{"faults"};
inline constexpr Param<int> firstTrace{"first-trace"};
inline constexpr Param<int> fold{"fold"};
inline constexpr Param<double> gain{"gain"};
inline constexpr Param<double> high{"high"};
inline constexpr Param<bool> isolines{"isolines"};
inline constexpr Param<QString> kind{"kind"};
inline constexpr Param<double> light{"light"};
inline constexpr Param<double> limit{"limit"};
inline constexpr Param<double> low{"low"};
inline constexpr Param<QString> mapCrs{"map.crs"};
inline constexpr Param<double> mapInterval{"map.interval"};
inline constexpr Param<QString> mapMethod{"map.method"};
inline constexpr Param<double> max{"max"};
inline constexpr Param<double> maxOffset{"max-offset"};
inline constexpr Param<double> min{"min"};
inline constexpr Param<QString> of{"of"};
inline constexpr Param<double> offset{"offset"};
inline constexpr Param<double> opacity{"opacity"};
inline constexpr Param<QString> palette{"palette"};
inline constexpr Param<QString> phase{"phase"};
inline constexpr Param<double> pickingError{"picking-error"};
inline constexpr Param<QString> recipe{"recipe"};
inline constexpr Param<QStringList> reference{"reference"};
inline constexpr Param<double> relief{"relief"};
inline constexpr Param<double> search{"search"};
inline constexpr Param<double> semblance{"semblance"};
inline constexpr Param<double> shade{"shade"};
inline constexpr Param<double> slopeEast{"slope-east"};
inline constexpr Param<double> slopeNorth{"slope-north"};
inline constexpr Param<double> slowest{"slowest"};
inline constexpr Param<double> smoothing{"smoothing"};
inline constexpr Param<bool> sphericity{"sphericity"};
inline constexpr Param<double> stretch{"stretch"};
inline constexpr Param<QString> style{"style"};
inline constexpr Param<QString> terrainColumn{"terrain.column"};
inline constexpr Param<double> terrainColumnDensity{"terrain.column-density"};
inline constexpr Param<QString> terrainNearColumn{"terrain.near-column"};
inline constexpr Param<double> timePower{"time-power"};
inline constexpr Param<QString> title{"title"};
inline constexpr Param<double> traceSmoothing{"trace-smoothing"};
inline constexpr Param<QString> tracking{"tracking"};
inline constexpr Param<double> velocityError{"velocity-error"};
inline constexpr Param<double> velocityStep{"velocity-step"};
inline constexpr Param<bool> visible{"visible"};
inline constexpr Param<bool> withDependants{"with-dependants"};

} // namespace isogal::param
