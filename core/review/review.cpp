#include "core/review/review.h"

#include "core/base/text.h"
#include "core/network/stages.h"
#include "core/review/diagnosis.h"
#include "core/review/losses.h"
#include "core/review/mistyping.h"
#include "core/review/readingchecks.h"
#include "core/review/tripchecks.h"

namespace isogal {
namespace {

void append(std::vector<Finding>& findings, std::vector<Finding> more)
{
    std::ranges::move(more, std::back_inserter(findings));
}

std::vector<Edit> remediesOf(const std::vector<Finding>& findings, bool Finding::*isChosen)
{
    std::vector<Edit> remedies;
    for (const Finding& finding : findings) {
        if (finding.*isChosen)
            remedies.insert(remedies.end(), finding.remedy.begin(), finding.remedy.end());
    }
    return remedies;
}

/// The tests allow each meter a scale of its own. The adjustment does not unless asked, so the user must hear of it.
void warnOfScales(const ScreeningAdjustment& model, const Survey& survey, const ReviewOptions& options,
                  Feedback& feedback)
{
    double least = missing;
    double greatest = missing;
    for (std::size_t i = 0; i < survey.stations.size(); ++i) {
        least =
            std::fmin(least, survey.stations[i].part == survey.stations.front().part ? model.gravityOf(i) : missing);
        greatest =
            std::fmax(greatest, survey.stations[i].part == survey.stations.front().part ? model.gravityOf(i) : missing);
    }
    std::vector<EstimatedScale> scales = model.scales();
    // Against a datum a meter is measured by itself; without one, only against the other meters.
    if (std::ranges::any_of(scales,
                            [](const EstimatedScale& scale) { return std::abs(scale.factor - 1) > 4 * scale.sd; }))
        scales.push_back({Text::tr("the datum"), 1, 0});
    if (scales.size() < 2)
        return;
    const auto [low, high] = std::ranges::minmax(scales, {}, &EstimatedScale::factor);
    constexpr double leastDifference = 1e-4;
    if (const double apart = high.factor - low.factor;
        apart > leastDifference && apart * (greatest - least) > options.smallest)
        feedback.warn(
            "meter-scales-differ",
            Text::tr("The scales of %1 and %2 differ by about %3 ppm, which is %4 mGal over the survey's "
                     "range. Give the meters their scale factors, or switch on Estimate scales (scale.estimate=on).")
                .arg(low.meter, high.meter, fixed(1e6 * apart, 0), fixed(apart * (greatest - least), 2)));
}

/// A drift that is only unusual gives way to the meter's own limit, where it has one.
void dropSteadyDriftWithLimit(std::vector<Finding>& findings, const Meters& meters)
{
    std::erase_if(findings, [&meters](const Finding& finding) {
        return finding.kind == Finding::Kind::Drift && !finding.isCertain &&
               isKnown(meterNamed(meters, finding.meter).driftLimit);
    });
}

std::vector<Finding> screen(const Survey& draft, const FieldData& data, const SurveyOptions& surveyOptions,
                            const ReviewOptions& options, Feedback& feedback)
{
    feedback.begin(Text::tr("Review"));
    const ScatterCheck scatter(draft, options);
    std::vector<Finding> findings = scatter.minorities();
    append(findings, checkTideColumns(draft));

    // The network is tested without what the readings themselves have shown to be wrong.
    Feedback discardedFeedback = Feedback::partOf(feedback);
    std::optional<Survey> cleaned;
    if (!findings.empty()) {
        cleaned = assembleSurvey(data, remediesOf(findings, &Finding::isCertain), surveyOptions, discardedFeedback);
        adjustTogether(*cleaned, surveyOptions, discardedFeedback);
    }
    const Survey& survey = cleaned ? *cleaned : draft;
    ScreeningAdjustment model(survey, data.meters, surveyOptions, scatter.undecided());
    if (options.usesOldRule) {
        model.solve({}, {}, feedback);
        append(findings, applyOldRule(survey, surveyOptions, options, feedback));
    } else {
        append(findings,
               diagnose(explainMisfit(model, survey, options, feedback), model, survey, data.meters, options));
        dropSteadyDriftWithLimit(findings, data.meters);
    }
    append(findings, scatter.settledBy(model, survey));
    append(findings, findMisspeltStations(model, survey, data));
    append(findings, checkCalibration(survey, data.meters));
    if (!surveyOptions.estimatesScales)
        warnOfScales(model, survey, options, feedback);

    std::vector<bool> isExplained(survey.trips.size());
    const auto markExplained = [&] {
        for (const Finding& finding : findings) {
            for (const std::size_t trip : finding.trips)
                isExplained[trip] = true;
        }
    };
    markExplained();
    // A fault anywhere bends every trip's fitted drift, so the limits are checked with the faults taken out.
    if (std::ranges::any_of(data.meters, [](const auto& entry) { return isKnown(entry.second.driftLimit); })) {
        Survey remedied =
            assembleSurvey(data, remediesOf(findings, &Finding::isCertain), surveyOptions, discardedFeedback);
        adjustTogether(remedied, surveyOptions, discardedFeedback);
        append(findings, checkDriftLimits(remedied, isExplained, data.meters));
        markExplained();
    }
    append(findings, checkStructure(survey, isExplained, surveyOptions, options));
    return findings;
}

void markTripsSetAside(Survey& survey)
{
    for (Trip& trip : survey.trips) {
        const auto readings = survey.readingsOf(trip);
        if (std::ranges::all_of(readings, &Reading::isExcluded) &&
            std::ranges::count(readings, ReducedReading::Exclusion::Review, &ReducedReading::exclusion) > 0)
            trip.state = Trip::State::SetAside;
    }
}

} // namespace

Survey adjustSurvey(const FieldData& data, std::span<const Edit> remedies, const SurveyOptions& options,
                    Feedback& feedback)
{
    feedback.begin(Text::tr("Trips"));
    Survey survey = assembleSurvey(data, remedies, options, feedback);
    const std::vector<Occupation> unscaled = options.estimatesScales ? survey.occupations : std::vector<Occupation>();
    adjustNetwork(survey, options, feedback);
    // Estimated scales change the occupations, and their readings must follow.
    for (ReducedReading& reading : std::span(survey.readings).first(unscaled.empty() ? 0 : survey.readings.size()))
        reading.reduced +=
            knownOr(survey.occupations[reading.occupation].gravity - unscaled[reading.occupation].gravity, 0);
    markTripsSetAside(survey);
    return survey;
}

std::vector<Finding> screenSurvey(const Survey& draft, const FieldData& data, const SurveyOptions& surveyOptions,
                                  const ReviewOptions& options, Feedback& feedback)
{
    std::vector<Finding> findings = screen(draft, data, surveyOptions, options, feedback);
    findLostStations(findings, draft);
    return findings;
}

void decideOnSurvey(std::vector<Finding>& findings, const Decisions& decisions, bool setsAside,
                    const std::function<const Survey&()>& draft)
{
    Decisions orphans = decisions;
    for (const Finding& finding : findings)
        orphans.erase(finding.id);
    if (std::ranges::none_of(orphans, [](const auto& entry) { return entry.second.isApproval; })) {
        adoptDecidedIds(findings, decisions);
        for (Finding& finding : findings)
            applyDecision(finding, decisions, setsAside);
        return;
    }
    const std::ptrdiff_t raised = std::ssize(findings);
    applyDecisions(findings, decisions, draft(), setsAside);
    std::vector<Finding> revived(findings.begin() + raised, findings.end());
    findLostStations(revived, draft());
    std::ranges::move(revived, findings.begin() + raised);
}

std::vector<Edit> appliedRemediesOf(const std::vector<Finding>& findings)
{
    return remediesOf(findings, &Finding::isApplied);
}

void presentFindings(std::vector<Finding>& findings, const QStringList& tripNames, Feedback& feedback)
{
    for (Finding& finding : findings)
        finding.trip = finding.trips.empty() ? QString() : tripNames[static_cast<qsizetype>(finding.trips.front())];
    std::ranges::stable_sort(findings, std::greater(), &Finding::effect);
    QStringList doubted;
    for (Finding& finding : findings) {
        if (!finding.isApplied)
            finding.doubtedStations.clear();
        doubted += finding.doubtedStations;
    }
    feedback.warnOf("stations-beyond-possible-tare",
                    Text::tr("Stations to re-observe, which are wrong if the reading rejected beside them was a tare"),
                    doubted);
}

} // namespace isogal
