#include "core/project/catalogue.h"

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
            row.note = Text::tr("not connected to the datum");
    }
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

} // namespace

Catalogue buildCatalogue(const Survey& survey, const Sites& sites, const Reduction& reduction, Feedback& feedback)
{
    Shortfalls shortfalls;
    Catalogue catalogue{joinByName(survey, sites, shortfalls), sites.mapCrs, {}};
    for (CatalogueRow& row : catalogue.rows) {
        const Anomalies anomalies = computeAnomalies(row.gravity, row.degrees.y, row.height, reduction);
        row.normal = anomalies.normal;
        if (isAbsoluteGravity(row.gravity)) {
            row.freeAir = anomalies.freeAir;
            row.bouguer = anomalies.bouguer;
        } else if (isKnown(row.gravity)) {
            row.relativeBouguer = anomalies.bouguer;
            row.note = row.note.isEmpty() ? Text::tr("gravity is relative") : row.note;
        }
    }
    catalogue.zeroStation = levelRelativeAnomalies(catalogue.rows, survey.referenceStation);

    if (sites.records.empty() && !catalogue.rows.empty())
        feedback.warn(Text::tr("No coordinates, so no anomalies and no map. Import a station table."));
    else
        feedback.warnOf(Text::tr("Stations with gravity but no coordinates, which get no anomaly"),
                        shortfalls.unlocated);
    feedback.warnOf(Text::tr("Stations with no height, which get no anomaly"), shortfalls.heightless);
    feedback.warnOf(Text::tr("Stations with coordinates that match no reading"), shortfalls.unobserved);
    if (!catalogue.zeroStation.isEmpty())
        feedback.warn(
            Text::tr("Gravity is not absolute (near 980 000 mGal), so the Bouguer anomaly is known only relative "
                     "to station %1, in the column relative_bouguer_mgal.")
                .arg(catalogue.zeroStation));
    return catalogue;
}

} // namespace isogal
