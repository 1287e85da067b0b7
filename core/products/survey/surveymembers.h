#pragma once

#include "core/document/documentmembers.h"
#include "core/io/surveyfile.h"
#include "core/survey/assembly.h"

namespace isogal {

ISOGAL_MEMBERS(Reading, meter, station, line, trip, time, gravity, sd, duration, tide, meterTide, sensorHeight, tiltX,
               tiltY, temperature, dial, isCounter, isReset, position, isExcluded, origin)
ISOGAL_MEMBERS(StationRecord, station, line, degrees, projected, crs, height, gravity, origin, gradient, nearZone,
               formerNames)
ISOGAL_MEMBERS(Datum, station, gravity, sd, origin, gradient, system, line, formerNames)
ISOGAL_MEMBERS(Tie, from, to, difference, sd, origin, hours, isExcluded)
ISOGAL_MEMBERS(DialRow, counter, gravity, factor)
ISOGAL_MEMBERS(EpochValue, station, gravity, sd)
ISOGAL_MEMBERS(Renaming, from, to, isMerge)
ISOGAL_MEMBERS(Observations, readings, stations, datum, ties, dialTables, epoch, renames)
ISOGAL_MEMBERS(DataColumn, name, unit, role, isUnitAssumed)
ISOGAL_MEMBERS(TableOutline, rows, columns, hasPositions)
ISOGAL_MEMBERS(SurveyFile, format, observations, notices, outline)

ISOGAL_MEMBERS(DriftModel, degree, isPiecewise)
ISOGAL_MEMBERS(Meter, scales, dialTable, nonlinearity, temperatures, driftLimit, sd, drift)
ISOGAL_MEMBERS(Place, degrees, gradient)
ISOGAL_MEMBERS(FieldData, readings, others, meters, places)

ISOGAL_MEMBERS(Fit, residual, redundancy, tau)
ISOGAL_MEMBERS(DriftCurve, start, end, knots, coefficients)
ISOGAL_MEMBERS(Trip, name, meter, firstOccupation, endOccupation, firstReading, endReading, wantedDrift, hasOwnDrift,
               drift, driftRateSd, redundancy, rmsResidual, state)
ISOGAL_MEMBERS(NetworkStation, name, gravity, sd, level, part, occupations, ties, datumGravity, datumSd,
               formerDatumNames)
ISOGAL_MEMBERS(EstimatedScale, meter, factor, sd)
ISOGAL_MEMBERS(Network, occupations, trips, importedTies, stations, levels, tripTies, scales, referenceStation, sigma0,
               degreesOfFreedom, observations)

inline auto membersOf(ReducedReading& r)
{
    return allMembers<ReducedReading>(static_cast<Reading&>(r), r.writtenTime, r.exclusion, r.isKept, r.tripBreak,
                                      r.followsTare, r.offset, r.drift, r.tidePosition, r.scaled, r.usedTide,
                                      r.heightCorrection, r.reduced, r.error, r.occupation);
}

inline auto membersOf(Occupation& o)
{
    return allMembers<Occupation>(static_cast<Fit&>(o), o.trip, o.segment, o.station, o.firstReading, o.endReading,
                                  o.usedReadings, o.time, o.gravity, o.sd);
}

inline auto membersOf(AdjustedTie& t)
{
    return allMembers<AdjustedTie>(static_cast<Tie&>(t), static_cast<Fit&>(t), t.fromStation, t.toStation, t.trip,
                                   t.fromOccupation, t.toOccupation);
}

inline auto membersOf(Survey& survey)
{
    return allMembers<Survey>(static_cast<Network&>(survey), survey.readings, survey.renames);
}

ISOGAL_MEMBERS(Evidence::Mark, x, value, sd, label, isSuspect)
ISOGAL_MEMBERS(Evidence, quantity, isOverTime, marks, curveName, curve, areRivals)
ISOGAL_MEMBERS(Finding::Alias, id, evidenceKey)
ISOGAL_MEMBERS(Finding, kind, id, evidenceKey, trips, trip, meter, station, value, limit, unit, effect, message,
               evidence, remedy, remedyText, isCertain, lostStations, doubtedStations, repair, repairText, state,
               isReopened, isApplied, aliases)

} // namespace isogal
