#include "core/terrain/effect.h"

#include "core/base/error.h"
#include "core/base/statistics.h"
#include "core/base/text.h"

#include <map>

namespace isogal {

void warnOfGaps(std::span<const TerrainEffect> effects, const QStringList& stations, const QStringList& dems,
                const TerrainOptions& options, Feedback& feedback)
{
    QStringList unreached;
    QStringList offDem;
    QStringList shortOfData;
    double leastCoverage = 1;
    std::map<QString, std::vector<std::pair<double, QString>>> nearVoids;
    for (qsizetype i = 0; i < stations.size(); ++i) {
        const TerrainEffect& effect = effects[i];
        if (effect.coverage == 0) {
            unreached.append(stations[i]);
        } else if (isKnown(effect.coverage)) {
            if (!isKnown(effect.demHeight))
                offDem.append(stations[i]);
            if (effect.coverage < fullCoverage)
                shortOfData.append(stations[i]);
            leastCoverage = std::min(leastCoverage, effect.coverage);
        }
        if (isKnown(effect.voidDistance))
            nearVoids[effect.voidDem].emplace_back(effect.voidDistance, stations[i]);
    }
    const Origin files{listSome(dems, 4)};
    feedback.warnOf("stations-beyond-dem",
                    files.says(Text::tr("stations with no data within the radius, which get no terrain correction")),
                    unreached);
    feedback.warnOf(
        "nearest-ground-missing",
        files.says(Text::tr("stations off the DEM or in a void, whose correction lacks the nearest ground")), offDem);
    feedback.warnOf("dem-coverage-short",
                    files.says(Text::tr("coverage is short, down to %1 % of the circle of %2 km, and the rest adds "
                                        "nothing. Add a wider DEM; a coarse one will do. Stations")
                                   .arg(compact(100 * leastCoverage, 1), compact(options.radius / 1000, 3))),
                    shortOfData);
    for (auto& [file, near] : nearVoids) {
        std::ranges::stable_sort(near, {}, &std::pair<double, QString>::first);
        QStringList names;
        for (const auto& [range, station] : near)
            names.append(Text::tr("%1 (%2 m)").arg(station, fixed(range, 0)));
        feedback.warnOf("dem-voids",
                        Origin{file}.says(Text::tr("it has voids, or a gap beside it, which add nothing. A coarser DEM "
                                                   "would fill them. Stations with one in reach, nearest first")),
                        names);
    }
}

std::vector<double> nearZoneTerms(std::vector<double> measured, const QStringList& stations,
                                  const TerrainOptions& options, double measuredAt, Feedback& feedback)
{
    const bool hasRoom = options.innerRadius > 0;
    QStringList concerned;
    for (qsizetype i = 0; i < stations.size(); ++i) {
        if (isKnown(measured[i]) != hasRoom)
            concerned.append(stations[i]);
        measured[i] = hasRoom ? knownOr(measured[i], 0) * options.density / measuredAt : 0;
    }
    feedback.warnOf(hasRoom ? "near-zone-missing" : "near-zone-unused",
                    hasRoom ? Text::tr("Stations with no near_zone_mgal, whose correction lacks the ground within %1 m")
                                  .arg(compact(options.innerRadius))
                            : Text::tr("Stations whose near_zone_mgal is not added, because the inner radius is 0"),
                    concerned);
    return measured;
}

HeightCheck::HeightCheck(std::span<const TerrainEffect> effects, std::span<const double> heights, double least)
    : limit(least)
{
    std::vector<double> mismatches;
    for (std::size_t i = 0; i < effects.size(); ++i) {
        if (isKnown(heights[i] - effects[i].demHeight))
            mismatches.push_back(heights[i] - effects[i].demHeight);
    }
    constexpr std::size_t fewestToJudge = 20;
    if (mismatches.size() < fewestToJudge)
        return;
    const double middle = median(mismatches);
    for (double& mismatch : mismatches)
        mismatch = std::abs(mismatch - middle);
    const double scatter = 1.4826 * median(mismatches);
    limit = std::max(least, 5 * scatter);
    constexpr double canopy = 10; // m; a radar DEM commonly lies this far above the ground in forest
    if (std::abs(middle) > std::max(canopy, scatter))
        offset = middle;
}

void HeightCheck::warnOfOffset(Feedback& feedback) const
{
    if (offset != 0)
        feedback.warn("dem-height-offset",
                      Text::tr("The stations' heights differ from the DEM's by %1 m throughout. One of the two may be "
                               "above the ellipsoid, or in other units; see the options heights and dem-heights.")
                          .arg(fixed(offset, 1)));
}

} // namespace isogal
