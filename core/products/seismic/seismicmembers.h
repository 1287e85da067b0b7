#pragma once

#include "core/products/seismic/seismicresults.h"
#include "core/products/survey/surveymembers.h"

namespace isogal {

ISOGAL_MEMBERS(LineTrack, cmps, distances, hasSpacing, places, crs, offsets)
ISOGAL_MEMBERS(PlacedLine, name, id, track, places, brokenSections)
ISOGAL_MEMBERS(HorizonPick, time, quality, amplitude)
ISOGAL_MEMBERS(Mistie, place, first, second, firstValue, secondValue, isLeftOut, after, unaided)
ISOGAL_MEMBERS(MistieAdjustment, crossings, shifts, counts, groups, rmsBefore, rmsAfter)
ISOGAL_MEMBERS(TiedHorizon, name, picks, ties, findings, limit, openFindings)
ISOGAL_MEMBERS(WellPoint, place, level, isHeight)
ISOGAL_MEMBERS(Well, name, crs, tops, path, logs)
ISOGAL_MEMBERS(SeismicResults, lines, horizons, wells, findings)
ISOGAL_MEMBERS(SeismicState, spec, results)

} // namespace isogal
