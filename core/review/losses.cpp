#include "core/review/losses.h"

#include "core/base/disjointsets.h"

#include <set>

namespace isogal {
namespace {

// The network is a graph here. Its nodes are the datum, the stations and the segments; its links are the occupations,
// then the imported ties.

/// The links that a remedy takes away.
std::set<std::size_t> linksCutBy(const std::vector<Edit>& remedy, const Survey& survey, const ReadingIndex& readings,
                                 TieIndex& ties)
{
    std::map<std::size_t, int> takenFrom;
    std::set<std::size_t> cut;
    for (const Edit& edit : remedy) {
        for (const std::size_t reading :
             edit.kind == Edit::Kind::SetAside ? readings.find(edit) : std::span<const std::size_t>())
            takenFrom[survey.readings[reading].occupation] += survey.readings[reading].isExcluded ? 0 : 1;
        for (const std::size_t tie : ties.find(edit))
            cut.insert(survey.occupations.size() + tie);
    }
    for (const auto& [occupation, taken] : takenFrom) {
        if (survey.occupations[occupation].usedReadings <= taken)
            cut.insert(occupation);
    }
    return cut;
}

/// The network with all that no remedy touches drawn together, so that each remedy is tried on a small graph.
class ShrunkNetwork {
public:
    ShrunkNetwork(const Survey& survey, const std::vector<bool>& isTouched) : m_survey(survey)
    {
        const std::size_t nodes = 1 + survey.stations.size() + survey.levels.size();
        DisjointSets firm(nodes);
        const auto add = [&](const Link& link) {
            if (isTouched[link.index])
                m_links.push_back(link);
            else
                firm.join(link.from, link.to);
        };
        for (std::size_t i = 0; i < survey.occupations.size(); ++i) {
            if (const Occupation& occupation = survey.occupations[i]; occupation.isUsed())
                add({i, 1 + occupation.station, 1 + survey.stations.size() + occupation.segment});
        }
        for (std::size_t i = 0; i < survey.importedTies.size(); ++i) {
            if (const AdjustedTie& tie = survey.importedTies[i]; !tie.isExcluded)
                add({survey.occupations.size() + i, 1 + tie.fromStation, 1 + tie.toStation});
        }
        for (std::size_t i = 0; i < survey.stations.size(); ++i) {
            if (isKnown(survey.stations[i].datumGravity) || survey.stations[i].name == survey.referenceStation)
                firm.join(0, 1 + i);
        }

        // A set stands under its least node, so the datum's block is 0.
        std::vector<std::size_t> blockOf(nodes);
        for (std::size_t node = 0; node < nodes; ++node)
            blockOf[node] = firm.find(node) == node ? m_blocks++ : blockOf[firm.find(node)];
        for (Link& link : m_links)
            link = {link.index, blockOf[link.from], blockOf[link.to]};
        std::erase_if(m_links, [](const Link& link) { return link.from == link.to; });
        for (std::size_t i = 0; i < survey.stations.size(); ++i) {
            if (isKnown(survey.stations[i].gravity) && blockOf[1 + i] != 0)
                m_atRisk.emplace_back(i, blockOf[1 + i]);
        }
    }

    [[nodiscard]] QStringList lostWithout(const std::set<std::size_t>& cut) const
    {
        DisjointSets parts(m_blocks);
        for (const Link& link : m_links) {
            if (!cut.contains(link.index))
                parts.join(link.from, link.to);
        }
        QStringList lost;
        for (const auto& [station, block] : m_atRisk) {
            if (parts.find(block) != 0)
                lost.append(m_survey.stations[station].name);
        }
        return lost;
    }

private:
    struct Link {
        std::size_t index;
        std::size_t from;
        std::size_t to;
    };

    const Survey& m_survey;
    std::size_t m_blocks = 0;
    std::vector<Link> m_links;
    std::vector<std::pair<std::size_t, std::size_t>> m_atRisk; ///< stations with their blocks
};

} // namespace

void findLostStations(std::vector<Finding>& findings, const Survey& survey)
{
    if (findings.empty())
        return;
    const ReadingIndex readings(survey.readings);
    TieIndex ties(survey.importedTies);
    std::vector<std::set<std::size_t>> cuts;
    std::vector<bool> isTouched(survey.occupations.size() + survey.importedTies.size());
    for (const Finding& finding : findings) {
        for (const std::size_t link : cuts.emplace_back(linksCutBy(finding.remedy, survey, readings, ties)))
            isTouched[link] = true;
    }
    const ShrunkNetwork network(survey, isTouched);
    for (std::size_t i = 0; i < findings.size(); ++i) {
        if (!cuts[i].empty())
            findings[i].lostStations += network.lostWithout(cuts[i]);
    }
}

} // namespace isogal
