#include "core/review/decision.h"

#include "core/base/text.h"

#include <QSet>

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

/// The finding that each datum value without one would have.
std::vector<Finding> soundDatumOf(const Survey& survey, const std::vector<Finding>& findings)
{
    QSet<QString> raised;
    for (const Finding& finding : findings) {
        if (finding.kind == Finding::Kind::Datum)
            raised.insert(finding.station);
    }
    std::vector<Finding> sound;
    for (const NetworkStation& station : survey.stations) {
        if (isKnown(station.datumGravity) && !raised.contains(station.name))
            rejectDatum(sound.emplace_back(Finding{.kind = Finding::Kind::Datum}), station);
    }
    return sound;
}

/// For a finding whose own id is held by a decision on the station that took its name.
QString spareIdOf(const Finding& finding)
{
    return findingIdOf(finding.id.toUtf8());
}

/// A decision that may be on a finding.
struct Claim {
    Finding* finding;
    Finding::Alias alias;
    bool isSameEvidence;
    double time;
    bool isOwnId;

    [[nodiscard]] auto strength() const { return std::tuple(isSameEvidence, time, isOwnId); }
};

/// Strongest first.
std::vector<Claim> claimsOf(std::span<Finding> findings, const Decisions& decisions)
{
    std::vector<Claim> claims;
    for (Finding& finding : findings) {
        const auto claim = [&](const Finding::Alias& alias) {
            const auto decided = decisions.find(alias.id);
            if (decided == decisions.end())
                return;
            const QString& key = decided->second.evidenceKey;
            claims.push_back({&finding, alias, key == alias.evidenceKey || key == QLatin1String(noLongerRaised),
                              decided->second.time, alias.id == finding.id});
        };
        if (finding.aliases.empty())
            continue;
        claim({finding.id, finding.evidenceKey});
        claim({spareIdOf(finding), finding.evidenceKey});
        std::ranges::for_each(finding.aliases, claim);
    }
    std::ranges::stable_sort(claims, std::greater(), &Claim::strength);
    return claims;
}

/// Nothing if the data that the decision rejected have left the project.
/// @param soundDatum  from soundDatumOf()
std::optional<Finding> revived(const QString& id, const Decision& decision, const Survey& survey,
                               const ReadingIndex& index, TieIndex& ties, std::span<const Finding> soundDatum)
{
    std::optional<Finding> finding;
    for (const Edit& edit : decision.remedy) {
        if (const auto readings = index.find(edit); !readings.empty()) {
            const Occupation& occupation = survey.occupations[survey.readings[readings.front()].occupation];
            finding = findingOn(survey, occupation.trip, decision.kind);
            finding->station = survey.stations[occupation.station].name;
            finding->evidence = readingsEvidence(survey.readingsOf(survey.trips[occupation.trip]));
            break;
        }
        if (!ties.find(edit).empty())
            finding = Finding{.kind = decision.kind};
    }
    if (finding)
        finding->remedy = decision.remedy;
    else if (const auto datum = std::ranges::find(soundDatum, id, &Finding::id); datum != soundDatum.end())
        finding = *datum; // the stored remedy may name the station as it was
    else
        return std::nullopt;
    finding->id = id;
    finding->evidenceKey = noLongerRaised;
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

void adoptDecidedIds(std::span<Finding> findings, const Decisions& decisions)
{
    QSet<QString> taken;
    QSet<const Finding*> unsettled;
    for (const Finding& finding : findings) {
        if (finding.aliases.empty())
            taken.insert(finding.id);
        else
            unsettled.insert(&finding);
    }
    for (const Claim& claim : claimsOf(findings, decisions)) {
        if (taken.contains(claim.alias.id) || !unsettled.remove(claim.finding))
            continue;
        claim.finding->id = claim.alias.id;
        claim.finding->evidenceKey = claim.alias.evidenceKey;
        taken.insert(claim.alias.id);
    }
    for (Finding& finding : findings) {
        if (!unsettled.contains(&finding))
            continue;
        if (taken.contains(finding.id))
            finding.id = spareIdOf(finding);
        taken.insert(finding.id);
    }
}

void applyDecisions(std::vector<Finding>& findings, const Decisions& decisions, const Survey& survey, bool setsAside)
{
    const std::ptrdiff_t raisedCount = std::ssize(findings);
    if (!decisions.empty())
        std::ranges::move(soundDatumOf(survey, findings), std::back_inserter(findings));
    adoptDecidedIds(findings, decisions);
    const std::vector<Finding> soundDatum(findings.begin() + raisedCount, findings.end());
    findings.resize(raisedCount);

    QSet<QString> raised;
    for (const Finding& finding : findings)
        raised.insert(finding.id);
    std::optional<ReadingIndex> index;
    TieIndex ties(survey.importedTies);
    for (const auto& [id, decision] : decisions) {
        if (!decision.isApproval || raised.contains(id))
            continue;
        if (!index)
            index.emplace(survey.readings);
        if (auto finding = revived(id, decision, survey, *index, ties, soundDatum))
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
