#pragma once

#include "core/document/inputrules.h"
#include "core/io/surveyfile.h"
#include "core/survey/assembly.h"

namespace isogal {

/// What lists and menus need of an imported file.
struct SourceSummary {
    QString content{}; ///< "CG-5 dump; readings: 35"
    TableOutline outline{};
    QStringList dialMeters{};
    bool lacksHeights = false; ///< it gives stations gravity, and none a height
    bool isOnlyData = false;   ///< it adds nothing to the survey
};

/// The known values that a survey is compared with.
struct KnownGravity {
    std::vector<Datum> datum{};
    std::vector<EpochValue> epoch{};
};

using Findings = std::vector<Finding>;

// From files to adjusted gravity, in the order in which data flow.
namespace rule {

/// By the source's id.
extern const Rule<SurveyFile> file;
extern const Rule<SourceSummary> sourceSummary;
/// All files as one, after the user's edits.
extern const Rule<FieldData> observations;
extern const Rule<KnownGravity> knownGravity;
/// Adjusted, with the remedies that apply.
extern const Rule<Survey> adjustment;
/// On trips and the network, with their states; the largest effect first.
extern const Rule<Findings> surveyFindings;

} // namespace rule

} // namespace isogal
