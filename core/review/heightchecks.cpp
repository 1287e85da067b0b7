#include "core/review/heightchecks.h"

#include "core/base/text.h"
#include "core/field/pointindex.h"
#include "core/reduction/layer.h"
#include "core/review/params.h"
#include "core/review/surveyedplaces.h"
#include "core/terrain/params.h"

namespace isogal {
namespace {

constexpr const char* heightPrefix = "height ";

SurveyedPlace surveyedPlaceOf(const StationRecord& station)
{
    return {station.degrees.isKnown() ? station.degrees : station.projected, station.height};
}

/// The stations whose rejection was approved, in rising order.
std::vector<std::size_t> rejectedHeights(std::span<const StationRecord> stations, const Decisions& decisions)
{
    const Approvals approvals(decisions, Finding::Kind::Height);
    if (approvals.ids.isEmpty())
        return {};
    std::vector<SurveyedPlace> places;
    std::vector<std::size_t> likely;
    places.reserve(stations.size());
    for (const StationRecord& station : stations) {
        if (approvals.mayName(station.station, station.formerNames))
            likely.push_back(places.size());
        places.push_back(surveyedPlaceOf(station));
    }
    return placesWithIds(places, heightPrefix, approvals.ids, likely);
}

Finding findingOnHeight(const StationRecord& station)
{
    Finding finding{.kind = Finding::Kind::Height, .station = station.station, .unit = Unit::metre};
    identifyByPlace(finding, heightPrefix, surveyedPlaceOf(station));
    finding.remedy = {{.kind = Edit::Kind::DropHeight, .station = station.station}};
    finding.remedyText =
        Text::tr("Rejects the station's position and height. It keeps its gravity, and gets no anomaly.");
    finding.lostStations = QStringList{station.station};
    // The DEM may as well be the one that is wrong, so nothing is set aside until the operator says so.
    finding.isCertain = false;
    return finding;
}

/// The mismatches of the stations that have one, for comparing a suspect with its neighbours.
class Neighbourhood {
public:
    Neighbourhood(std::span<const StationRecord> stations, std::span<const TerrainEffect> effects,
                  const HeightCheck& check)
    {
        std::vector<Point> places;
        for (std::size_t i = 0; i < effects.size(); ++i) {
            if (isKnown(effects[i].demHeight) && stations[i].projected.isKnown()) {
                places.push_back(stations[i].projected);
                m_marks.push_back({0, stations[i].height - effects[i].demHeight, missing, stations[i].station,
                                   check.flags(effects[i], stations[i].height)});
            }
        }
        if (!places.empty())
            m_index.emplace(std::move(places));
    }

    [[nodiscard]] Evidence around(const StationRecord& suspect, double expected) const
    {
        Evidence evidence{Text::tr("Height less the DEM's, m"), false};
        if (!m_index || !suspect.projected.isKnown())
            return evidence;
        for (const std::size_t k : m_index->nearestIndices(suspect.projected, 9)) {
            Evidence::Mark& mark = evidence.marks.emplace_back(m_marks[k]);
            mark.x = static_cast<double>(evidence.marks.size());
        }
        evidence.curveName = Text::tr("Expected here and at the nearest stations");
        evidence.curve = {{0.5, expected}, {static_cast<double>(evidence.marks.size()) + 0.5, expected}};
        return evidence;
    }

private:
    std::vector<Evidence::Mark> m_marks;
    std::optional<PointIndex> m_index;
};

} // namespace

Parameter mismatchParameter()
{
    return {.id = param::terrainMismatch,
            .label = Text::tr("Height mismatch"),
            .help = Text::tr("A station further than this from the DEM is a finding. The limit rises by itself where "
                             "the DEM is too coarse or steep to tell."),
            .type = Parameter::Type::Number,
            .unit = Unit::metre,
            .initial = compact(usualMismatchLimit),
            .min = 0.1,
            .max = 100'000};
}

std::vector<Finding> checkHeights(std::span<const StationRecord> stations, std::span<const TerrainEffect> effects,
                                  const Arguments& settings, const Decisions& decisions, Feedback& feedback)
{
    const std::vector<std::size_t> rejected = rejectedHeights(stations, decisions);
    if (settings[param::terrainOffGround])
        effects = {};
    std::vector<double> heights;
    for (const StationRecord& station : stations)
        heights.push_back(station.height);
    const HeightCheck check(effects, heights, settings[param::terrainMismatch]);
    check.warnOfOffset(feedback);
    const double perMetre = std::abs(normalGradient - slabGravity(1, settings[param::density]));

    std::optional<Neighbourhood> neighbourhood;
    std::vector<Finding> findings;
    QHash<QString, std::size_t> indices;
    for (std::size_t i = 0; i < stations.size(); ++i) {
        const bool isFlagged = !effects.empty() && check.flags(effects[i], heights[i]);
        if (!isFlagged && !std::ranges::binary_search(rejected, i))
            continue;
        Finding finding = findingOnHeight(stations[i]);
        const auto decided = decisions.find(finding.id);
        if (isFlagged) {
            finding.value = heights[i] - effects[i].demHeight - check.offset;
            finding.limit = check.limitFor(effects[i]);
            finding.effect = perMetre * std::abs(finding.value);
            finding.message = Text::tr("Station %1 has a height of %2 m (%3), where %4 has %5 m. Its position or its "
                                       "height is probably wrong, unless the DEM is.")
                                  .arg(finding.station, fixed(heights[i], 1), stations[i].origin.text(), effects[i].dem,
                                       fixed(effects[i].demHeight, 1));
            if (!neighbourhood)
                neighbourhood.emplace(stations, effects, check);
            finding.evidence = neighbourhood->around(stations[i], check.offset);
        } else if (decided != decisions.end() && decided->second.isApproval) {
            finding.value = decided->second.value.value_or(missing);
            finding.effect = perMetre * std::abs(knownOr(finding.value, 0));
            finding.message = decided->second.message;
        } else {
            continue;
        }
        applyDecision(finding, decisions, false);
        // Two names for one place share a finding.
        if (const auto twin = indices.constFind(finding.id); twin != indices.constEnd()) {
            findings[*twin].lostStations.append(finding.station);
        } else {
            indices.insert(finding.id, findings.size());
            findings.push_back(std::move(finding));
        }
    }
    return findings;
}

} // namespace isogal
