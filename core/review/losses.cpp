#include "core/review/losses.h"

#include "core/base/disjointsets.h"
#include "core/base/parallel.h"

namespace isogal {
namespace {

QStringList lostBy(const std::vector<Edit>& remedy, const Survey& survey, const ReadingIndex& index)
{
    QHash<std::size_t, int> takenFrom;
    QStringList dropped;
    for (const Edit& edit : remedy) {
        for (const std::size_t reading :
             edit.kind == Edit::Kind::SetAside ? index.find(edit) : std::span<const std::size_t>())
            takenFrom[survey.readings[reading].occupation] += survey.readings[reading].isExcluded ? 0 : 1;
        if (edit.kind == Edit::Kind::DropTie)
            dropped.append(edit.text);
    }
    if (takenFrom.isEmpty() && dropped.isEmpty())
        return {};

    // Item 0 is the datum; then come the stations, then the segments.
    DisjointSets parts(1 + survey.stations.size() + survey.levels.size());
    for (std::size_t i = 0; i < survey.occupations.size(); ++i) {
        if (const Occupation& occupation = survey.occupations[i]; occupation.usedReadings > takenFrom.value(i))
            parts.join(1 + occupation.station, 1 + survey.stations.size() + occupation.segment);
    }
    for (const AdjustedTie& tie : survey.importedTies) {
        if (!tie.isExcluded && (dropped.isEmpty() || !dropped.contains(tie.key())))
            parts.join(1 + tie.fromStation, 1 + tie.toStation);
    }
    for (std::size_t i = 0; i < survey.stations.size(); ++i) {
        if (isKnown(survey.stations[i].datumGravity) || survey.stations[i].name == survey.referenceStation)
            parts.join(0, 1 + i);
    }
    QStringList lost;
    for (std::size_t i = 0; i < survey.stations.size(); ++i) {
        if (isKnown(survey.stations[i].gravity) && parts.find(1 + i) != 0)
            lost.append(survey.stations[i].name);
    }
    return lost;
}

} // namespace

void findLostStations(std::vector<Finding>& findings, const Survey& survey)
{
    if (findings.empty())
        return;
    const ReadingIndex index(survey.readings);
    parallelFor(findings.size(),
                [&](std::size_t i) { findings[i].lostStations += lostBy(findings[i].remedy, survey, index); });
}

} // namespace isogal
