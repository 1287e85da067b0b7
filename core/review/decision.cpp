#include "core/review/decision.h"

#include "core/base/text.h"

namespace isogal {
namespace {

constexpr const char* noLongerRaised = "no longer raised";

bool stillHolds(const Decision& decision, const Finding& finding)
{
    constexpr double leastChange = 0.005;
    const double moved = std::abs(decision.value.value_or(missing) - finding.value);
    return decision.evidenceKey == finding.evidenceKey &&
           !(moved > std::max(leastChange, std::abs(decision.value.value_or(0)) / 4));
}

/// Nothing if the data that the decision rejected have left the project.
std::optional<Finding> revived(const QString& id, const Decision& decision, const Survey& survey,
                               const ReadingIndex& index)
{
    std::optional<Finding> finding;
    for (const Edit& edit : decision.remedy) {
        const auto isDatum = [&edit](const NetworkStation& s) {
            return s.name == edit.station && isKnown(s.datumGravity);
        };
        if (const auto readings = index.find(edit); !readings.empty()) {
            const Occupation& occupation = survey.occupations[survey.readings[readings.front()].occupation];
            finding = findingOn(survey, occupation.trip, decision.kind);
            finding->station = survey.stations[occupation.station].name;
            finding->evidence = readingsEvidence(survey.readingsOf(survey.trips[occupation.trip]));
            break;
        }
        if (edit.kind == Edit::Kind::DropTie
                ? std::ranges::count(survey.importedTies, edit.text, &Tie::key) > 0
                : edit.kind == Edit::Kind::DropDatum && std::ranges::any_of(survey.stations, isDatum))
            finding = Finding{.kind = decision.kind, .station = edit.station};
    }
    if (!finding)
        return std::nullopt;
    finding->id = id;
    finding->evidenceKey = noLongerRaised;
    finding->remedy = decision.remedy;
    finding->remedyText = Text::tr("Keeps the earlier rejection.");
    finding->message = decision.evidenceKey == QLatin1String(noLongerRaised)
                           ? decision.message
                           : Text::tr("The data no longer show this fault, whose rejection %1 approved. It was: %2")
                                 .arg(decision.by, decision.message);
    return finding;
}

} // namespace

Decision Decision::on(const Finding& finding, bool isApproval, const QString& by, const QString& reason, double time)
{
    return {isApproval,
            by,
            reason,
            time,
            finding.kind,
            finding.evidenceKey,
            isKnown(finding.value) ? std::optional(finding.value) : std::nullopt,
            finding.message,
            finding.remedy};
}

void applyDecisions(std::vector<Finding>& findings, const Decisions& decisions, const Survey& survey, bool setsAside)
{
    std::optional<ReadingIndex> index;
    for (const auto& [id, decision] : decisions) {
        if (!decision.isApproval || std::ranges::count(findings, id, &Finding::id) > 0)
            continue;
        if (!index)
            index.emplace(survey.readings);
        if (auto finding = revived(id, decision, survey, *index))
            findings.push_back(std::move(*finding));
    }
    for (Finding& finding : findings)
        applyDecision(finding, decisions, setsAside);
}

QString repairsSentence(const Decisions& decisions)
{
    const auto count = std::ranges::count_if(decisions, [](const auto& entry) { return entry.second.isRepair(); });
    return count == 0
               ? QString()
               : Text::tr("Findings that were repaired: %1. The log of decisions has what each said.").arg(count);
}

void applyDecision(Finding& finding, const Decisions& decisions, bool setsAside)
{
    if (const auto found = decisions.find(finding.id); found != decisions.end()) {
        finding.isReopened = !stillHolds(found->second, finding);
        if (!finding.isReopened)
            finding.state = found->second.isApproval ? Finding::State::Approved : Finding::State::Overruled;
    }
    finding.isApplied = finding.state == Finding::State::Open ? setsAside && finding.isCertain
                                                              : finding.state == Finding::State::Approved;
}

} // namespace isogal
