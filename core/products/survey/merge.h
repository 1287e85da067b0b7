#pragma once

#include "core/document/inputs.h"
#include "core/io/surveyfile.h"

namespace isogal {

/// Joins the files of a project, in their order of import, with the datum entered by hand.
///
/// A meter's dump often repeats the previous one, so a reading with the meter and time of one in an earlier file counts
/// once. If the two differ, the later is kept as excluded and warned of. For a datum the latest value holds.
[[nodiscard]] Observations mergeFiles(const std::vector<const SurveyFile*>& files,
                                      const std::map<QString, EnteredDatum>& entered, Feedback& feedback);

} // namespace isogal
