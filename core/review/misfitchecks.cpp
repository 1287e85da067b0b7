#include "core/review/misfitchecks.h"

#include "core/base/text.h"
#include "core/review/params.h"
#include "core/review/surveyedplaces.h"

namespace isogal {
namespace {

constexpr double leastMisfit = 0.1; // mGal
constexpr const char* misfitPrefix = "misfit ";

double misfitFactorOf(const Arguments& settings)
{
    const double factor = settings[param::mapMisfit];
    return factor > 0 ? factor : usualMisfitFactor;
}

ScatteredValues anomaliesOf(std::span<const MappedStation> stations)
{
    ScatteredValues data;
    data.points.reserve(stations.size());
    data.values.reserve(stations.size());
    for (const MappedStation& station : stations) {
        data.points.push_back(station.projected);
        data.values.push_back(station.anomaly);
    }
    return data;
}

/// The stations at the places whose rejection was approved, in rising order.
std::vector<std::size_t> rejectedValues(std::span<const MappedStation> stations, const Decisions& decisions)
{
    const Approvals approvals(decisions, Finding::Kind::Misfit);
    if (approvals.ids.isEmpty())
        return {};
    std::vector<SurveyedPlace> places;
    std::vector<std::size_t> likely;
    places.reserve(stations.size());
    for (const MappedStation& station : stations) {
        if (approvals.mayName(station.name, station.formerNames))
            likely.push_back(places.size());
        places.push_back({station.surveyed, station.height});
    }
    return placesWithIds(places, misfitPrefix, approvals.ids, likely);
}

Finding findingOnValue(const MappedStation& station)
{
    Finding finding{.kind = Finding::Kind::Misfit, .station = station.name, .unit = Unit::milliGal};
    identifyByPlace(finding, misfitPrefix, {station.surveyed, station.height});
    finding.remedy = {{.kind = Edit::Kind::OffMap, .station = station.name}};
    finding.remedyText = Text::tr("Leaves the station off the maps. It stays in the catalogue, with a note.");
    // It may be the very anomaly that the survey is after.
    finding.isCertain = false;
    return finding;
}

Evidence misfitEvidence(const Misfit& misfit, std::span<const MappedStation> stations)
{
    constexpr std::size_t shown = 9;
    Evidence evidence{Text::tr("Anomaly less the neighbours' surface, mGal"), false};
    evidence.marks.push_back({1, misfit.value, missing, stations[misfit.station].name, true});
    for (const auto& [other, value] : std::span(misfit.neighbours).first(std::min(shown - 1, misfit.neighbours.size())))
        evidence.marks.push_back(
            {static_cast<double>(evidence.marks.size() + 1), value, missing, stations[other].name, false});
    evidence.curveName = Text::tr("Expected here and at the nearest stations");
    evidence.curve = {{0.5, 0}, {static_cast<double>(evidence.marks.size()) + 0.5, 0}};
    return evidence;
}

} // namespace

Parameter misfitParameter()
{
    return {.id = param::mapMisfit,
            .label = Text::tr("Misfit factor"),
            .help = Text::tr(
                "A station that misfits its neighbours by this many times their own RMS misfit, and by over 0.1 "
                "mGal, is a finding. 0 turns the check off."),
            .type = Parameter::Type::Number,
            .initial = compact(usualMisfitFactor),
            .min = 0,
            .max = 1000,
            .advanced = true};
}

bool needsMisfitScreening(const Arguments& settings, const Decisions& decisions)
{
    return settings[param::mapMisfit] != 0 || !Approvals(decisions, Finding::Kind::Misfit).ids.isEmpty();
}

MisfitScreening screenMisfits(std::span<const MappedStation> stations, const Arguments& settings,
                              const Feedback& feedback)
{
    return {findMisfits(anomaliesOf(stations), misfitFactorOf(settings), leastMisfit, {}, feedback)};
}

std::vector<std::pair<std::size_t, Finding>> decideMisfits(const MisfitScreening& screening,
                                                           std::span<const MappedStation> stations,
                                                           const Arguments& settings, const Decisions& decisions)
{
    const bool isOff = settings[param::mapMisfit] == 0;
    const std::vector<std::size_t> rejected = rejectedValues(stations, decisions);
    std::vector<Misfit> misfits = screening.misfits;
    if (!rejected.empty())
        addWantedMisfits(misfits, anomaliesOf(stations), misfitFactorOf(settings), leastMisfit, rejected);

    std::vector<Finding> findings;
    std::vector<std::size_t> indices;
    QSet<QString> ids;
    for (const Misfit& misfit : misfits) {
        const MappedStation& station = stations[misfit.station];
        if ((station.hasFinding || isOff) && !std::ranges::binary_search(rejected, misfit.station))
            continue;
        Finding finding = findingOnValue(station);
        // Two names for one place would share an id.
        if (ids.contains(finding.id))
            identifyByName(finding, QString(finding.id), station.formerNames, QString(finding.evidenceKey));
        ids.insert(finding.id);
        finding.value = misfit.value;
        finding.limit = misfit.limit;
        finding.effect = std::abs(misfit.value);
        finding.message =
            (misfit.isBeyondLimit()
                 ? Text::tr("The anomaly of station %1 is %2 mGal off the surface through its neighbours. Its height, "
                            "position or gravity is probably wrong, unless a small body lies just beneath it.")
                 : Text::tr("Station %1 was left off the maps, and is now within the limit: %2 mGal off the surface "
                            "through its neighbours."))
                .arg(station.name, fixed(misfit.value, 2));
        finding.evidence = misfitEvidence(misfit, stations);
        findings.push_back(std::move(finding));
        indices.push_back(misfit.station);
    }
    adoptDecidedIds(findings, decisions);
    std::vector<std::pair<std::size_t, Finding>> decided;
    for (std::size_t k = 0; k < findings.size(); ++k) {
        applyDecision(findings[k], decisions, false);
        decided.emplace_back(indices[k], std::move(findings[k]));
    }
    return decided;
}

std::vector<std::pair<std::size_t, Finding>> checkMisfits(std::span<const MappedStation> stations,
                                                          const Arguments& settings, const Decisions& decisions,
                                                          const Feedback& feedback)
{
    if (!needsMisfitScreening(settings, decisions))
        return {};
    return decideMisfits(screenMisfits(stations, settings, feedback), stations, settings, decisions);
}

} // namespace isogal
