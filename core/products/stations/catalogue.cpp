#include "core/products/stations/catalogue.h"

#include "core/base/statistics.h"
#include "core/base/text.h"

namespace isogal {
namespace {

/// The ways in which a station falls short of an anomaly, each with its stations.
struct Shortfalls {
    QStringList unlocated;
    QStringList heightless;
    QStringList unobserved;
};

std::vector<CatalogueRow> joinByName(const Survey& survey, const Sites& sites, Shortfalls& shortfalls)
{
    std::vector<CatalogueRow> rows;
    QHash<QString, std::size_t> indices;
    for (const StationRecord& record : sites.records) {
        indices.insert(record.station, rows.size());
        rows.push_back({record.station, record.degrees, record.projected, record.height, record.gravity});
        rows.back().site = rows.size() - 1;
    }
    for (const NetworkStation& station : survey.stations) {
        const std::size_t index = indices.value(station.name, rows.size());
        if (index == rows.size())
            rows.push_back({station.name});
        CatalogueRow& row = rows[index];
        row.isDatum = isKnown(station.datumGravity);
        // A table's absolute value says more than a network that floats.
        if (isKnown(station.gravity) && (isAbsoluteGravity(station.gravity) || !isAbsoluteGravity(row.gravity))) {
            row.gravity = station.gravity;
            row.sd = station.sd;
        }
        if (!isKnown(row.gravity))
            row.note = station.occupations + station.ties == 0 ? Text::tr("all readings excluded")
                                                               : Text::tr("not connected to the datum");
    }
    if (!std::ranges::is_sorted(rows, naturalLess, &CatalogueRow::station))
        std::ranges::sort(rows, naturalLess, &CatalogueRow::station);

    for (CatalogueRow& row : rows) {
        const auto note = [&row](QStringList& list, const QString& text) {
            list.append(row.station);
            row.note = text;
        };
        if (!row.note.isEmpty())
            continue;
        if (!isKnown(row.gravity))
            note(shortfalls.unobserved, Text::tr("no reading"));
        else if (!row.degrees.isKnown() && !row.projected.isKnown())
            note(shortfalls.unlocated, Text::tr("no coordinates"));
        else if (!isKnown(row.height))
            note(shortfalls.heightless, Text::tr("no height"));
        else if (!row.degrees.isKnown())
            row.note = Text::tr("no latitude");
    }
    return rows;
}

/// Returns the station at which the relative anomalies are zero: the survey's base if it has one, else the first.
QString levelRelativeAnomalies(std::vector<CatalogueRow>& rows, const QString& referenceStation)
{
    const CatalogueRow* zero = nullptr;
    for (const CatalogueRow& row : rows) {
        if (isKnown(row.relativeBouguer) && (!zero || row.isDatum || row.station == referenceStation))
            zero = &row;
    }
    if (!zero)
        return {};
    const double level = zero->relativeBouguer;
    for (CatalogueRow& row : rows)
        row.relativeBouguer -= level;
    return zero->station;
}

void warnOfLevel(const Catalogue& catalogue, const Survey& survey, const Sites& sites, Feedback& feedback)
{
    constexpr double largestUsual = 400; // mGal; only a few volcanoes and trenches pass it
    QStringList implausible;
    for (const CatalogueRow& row : catalogue.rows) {
        if (std::abs(row.freeAir) > largestUsual)
            implausible.append(row.station);
    }
    feedback.warnOf("free-air-implausible",
                    Text::tr("Stations with a free-air anomaly beyond ±%1 mGal; check the datum, latitude and height")
                        .arg(largestUsual),
                    implausible);
    if (survey.referenceStation.isEmpty())
        return;
    for (const StationRecord& record : sites.records) {
        if (isKnown(record.gravity) &&
            std::ranges::binary_search(survey.stations, record.station, naturalLess, &NetworkStation::name))
            return feedback.warn("gravity-and-readings",
                                 record.origin.says(Text::tr("station %1 has a gravity value and readings too. To make "
                                                             "the table the datum, import it again as datum.")
                                                        .arg(record.station)));
    }
}

void warnOfShortCap(const Catalogue& catalogue, const Reduction& reduction, Feedback& feedback)
{
    constexpr double shortestUsual = 100'000; // m
    double cutOff = 0;
    for (const CatalogueRow& row : catalogue.rows)
        cutOff = std::fmax(cutOff,
                           row.slab - capGravity(row.height, reduction.density, reduction.capRadius, CapFormula::Disc));
    if (reduction.isSpherical && reduction.capRadius < shortestUsual && cutOff > 0.1)
        feedback.warn(
            "short-cap-radius",
            Text::tr("The cap ends with the terrain, at %1 km, which raises anomalies by up to %2 mGal over those of "
                     "an endless layer. With so short a radius it is usual to set the Earth to flat.")
                .arg(compact(reduction.capRadius / 1000, 3), fixed(cutOff, 1)));
}

} // namespace

double CatalogueRow::*Catalogue::anomaly(bool isComplete) const
{
    using Row = CatalogueRow;
    if (!zeroStation.isEmpty() && std::ranges::count_if(rows, isKnown, &Row::relativeBouguer) >
                                      std::ranges::count_if(rows, isKnown, &Row::bouguer))
        return isComplete ? &Row::relativeComplete : &Row::relativeBouguer;
    return isComplete ? &Row::complete : &Row::bouguer;
}

Catalogue buildCatalogue(const Survey& survey, const Sites& sites, const Arguments& settings, Feedback& feedback,
                         const QSet<QString>& rejected)
{
    const Reduction reduction(settings);
    Shortfalls shortfalls;
    Catalogue catalogue{joinByName(survey, sites, shortfalls), sites.mapCrs, {}};
    for (std::size_t k = 0; k < catalogue.densities.size(); ++k)
        catalogue.densities[k] = settings.number(ParamName("catalogue.density" + formatInteger(k + 1)));
    catalogue.degreesCrs = sites.degreesCrs;
    const std::vector<double> seaLevel = reduction.seaLevelAt(
        sites.degreesCrs.isEmpty() ? std::vector<Point>(sites.records.size()) : placesOf(sites).points);
    for (CatalogueRow& row : catalogue.rows) {
        if (rejected.contains(row.station)) {
            addNote(row, Text::tr("position and height rejected"));
            row.site.reset();
            continue;
        }
        const double lift = row.site ? seaLevel[*row.site] : 0;
        const Anomalies anomalies = computeAnomalies(row.gravity, row.degrees.y, row.height + lift, reduction);
        row.normal = anomalies.normal;
        row.geoid = reduction.isToEllipsoid && row.site ? lift : missing;
        if (isKnown(anomalies.normal + anomalies.slab))
            std::tie(row.heightTerm, row.atmosphere, row.slab, row.curvature) =
                std::tie(anomalies.heightTerm, anomalies.atmosphere, anomalies.slab, anomalies.curvature);
        if (isAbsoluteGravity(row.gravity)) {
            row.freeAir = anomalies.freeAir;
            row.bouguer = anomalies.bouguer;
            for (std::size_t k = 0; k < catalogue.densities.size(); ++k)
                row.bouguerAt[k] =
                    row.freeAir - (row.freeAir - row.bouguer) * catalogue.densities[k] / reduction.density;
        } else if (isKnown(row.gravity)) {
            row.relativeBouguer = anomalies.bouguer;
            row.note = row.note.isEmpty() ? Text::tr("gravity is relative") : row.note;
        }
    }
    catalogue.zeroStation = levelRelativeAnomalies(catalogue.rows, survey.referenceStation);

    warnOfLevel(catalogue, survey, sites, feedback);
    warnOfShortCap(catalogue, reduction, feedback);
    if (sites.records.empty() && !catalogue.rows.empty())
        feedback.warn("no-coordinates",
                      Text::tr("No coordinates, so no anomalies and no map. Import a station table."));
    else
        feedback.warnOf("stations-without-coordinates",
                        Text::tr("Stations with gravity but no coordinates, which get no anomaly"),
                        shortfalls.unlocated);
    feedback.warnOf("stations-without-height", Text::tr("Stations with no height, which get no anomaly"),
                    shortfalls.heightless);
    feedback.warnOf("stations-without-readings", Text::tr("Stations with coordinates that match no reading"),
                    shortfalls.unobserved);
    if (!catalogue.zeroStation.isEmpty())
        feedback.warn(
            "relative-anomaly",
            Text::tr("Gravity is not absolute (near 980 000 mGal), so the Bouguer anomaly is known only relative "
                     "to station %1, in the column relative_bouguer_mgal.")
                .arg(catalogue.zeroStation));
    return catalogue;
}

void addTerrain(Catalogue& catalogue, const SiteTerrain& terrain, double density)
{
    if (terrain.effects.empty())
        return;
    double atZero = missing;
    for (CatalogueRow& row : catalogue.rows) {
        if (!row.site)
            continue;
        const TerrainEffect& effect = terrain.effects[*row.site];
        row.demHeight = effect.demHeight;
        row.coverage = effect.coverage;
        if (isKnown(effect.coverage) && !isKnown(effect.demHeight))
            addNote(row, Text::tr("no DEM at the station"));
        if (!isKnown(effect.rock))
            continue;
        row.nearZone = terrain.nearZone[*row.site];
        row.sea = effect.at(0);
        row.terrain = effect.at(density) + row.nearZone;
        row.terrainError = effect.error * density;
        row.complete = row.bouguer + row.terrain;
        atZero = row.station == catalogue.zeroStation ? row.terrain : atZero;
    }
    for (CatalogueRow& row : catalogue.rows)
        row.relativeComplete = row.relativeBouguer + row.terrain - atZero;
}

void addNote(CatalogueRow& row, const QString& note)
{
    row.note += (row.note.isEmpty() ? "" : "; ") + note;
}

void compareEpochs(Catalogue& catalogue, std::span<const EpochValue> earlier, const QString& reference,
                   Feedback& feedback)
{
    if (earlier.empty())
        return;
    QStringList unmatched;
    std::vector<double> changes;
    CatalogueRow stable{.change = 0, .changeSd = 0};
    for (const EpochValue& value : earlier) {
        const auto row = std::ranges::lower_bound(catalogue.rows, value.station, naturalLess, &CatalogueRow::station);
        if (row == catalogue.rows.end() || row->station != value.station || !isKnown(row->gravity - value.gravity)) {
            unmatched.append(value.station);
            continue;
        }
        row->earlier = value.gravity;
        row->change = row->gravity - value.gravity;
        row->changeSd = std::hypot(row->sd, value.sd);
        changes.push_back(row->change);
        stable = row->station == reference ? *row : stable;
    }
    if (stable.station != reference)
        feedback.warn("epoch-reference-missing",
                      Text::tr("The stable station %1 has no gravity in both epochs, so no change is given.")
                          .arg(quoted(reference)));
    for (CatalogueRow& row : catalogue.rows) {
        row.change -= stable.station == reference ? stable.change : missing;
        row.changeSd = row.station == reference ? 0 : std::hypot(row.changeSd, stable.changeSd);
    }
    constexpr double largestLikely = 2; // mGal
    if (reference.isEmpty() && std::abs(median(changes)) > largestLikely)
        feedback.warn("epoch-levels-differ",
                      Text::tr("The two epochs differ by %1 mGal throughout, so they are probably on different levels. "
                               "Name a stable station in epoch.reference.")
                          .arg(fixed(median(changes), 2)));
    feedback.warnOf("epoch-stations-unmatched", Text::tr("Stations of the earlier epoch without gravity in both"),
                    unmatched);
}

} // namespace isogal
