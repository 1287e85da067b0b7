#include "core/store/publish.h"

#include "core/base/text.h"
#include "core/derive/members.h"
#include "core/products/projecttables.h"
#include "core/products/stations/stationrules.h"
#include "core/products/stations/stationtables.h"
#include "core/products/survey/reviewtables.h"
#include "core/products/survey/tables.h"

#include <QtEndian>

namespace isogal {
namespace {

/// Eight bytes for each row. Only a layer of the same layout is compared by them.
std::vector<quint64> rowHashesOf(const Layer& layer)
{
    // The finaliser of SplitMix64 (Steele, Lea and Flood, 2014).
    const auto mixInto = [](quint64& hash, quint64 value) {
        hash = (hash ^ value) + 0x9E3779B97F4A7C15ULL;
        hash = (hash ^ (hash >> 30U)) * 0xBF58476D1CE4E5B9ULL;
        hash = (hash ^ (hash >> 27U)) * 0x94D049BB133111EBULL;
        hash ^= hash >> 31U;
    };
    std::vector<quint64> hashes(layer.table.rowCount());
    for (const Column& column : layer.table.columns) {
        for (std::size_t row = 0; row < hashes.size(); ++row)
            mixInto(hashes[row], column.type == Column::Type::Text ? qHash(column.texts[row], 0)
                                                                   : std::bit_cast<quint64>(column.numbers[row]));
    }
    for (std::size_t row = 0; row < layer.geometry.size(); ++row) {
        for (const Point point : layer.geometry[row]) {
            mixInto(hashes[row], std::bit_cast<quint64>(point.x));
            mixInto(hashes[row], std::bit_cast<quint64>(point.y));
        }
    }
    return hashes;
}

QString layoutOf(const Layer& layer)
{
    QString layout = layer.crs + u' ' + formatInteger(layer.table.rowCount());
    for (const Column& column : layer.table.columns)
        layout += u' ' + column.name;
    return layout;
}

/// Nothing if writing them all is no slower.
std::optional<std::vector<std::size_t>> changedRows(const std::vector<quint64>& hashes, const QByteArray& old)
{
    if (static_cast<std::size_t>(old.size()) != hashes.size() * sizeof(quint64))
        return std::nullopt;
    std::vector<std::size_t> rows;
    for (std::size_t row = 0; row < hashes.size(); ++row) {
        if (qFromUnaligned<quint64>(old.constData() + row * sizeof(quint64)) != hashes[row])
            rows.push_back(row);
    }
    return rows.size() > hashes.size() / 2 ? std::nullopt : std::optional(rows);
}

} // namespace

Publication::Publication(const Project& project, Context& context, Database* database) : m_database(database)
{
    const QString catalogue = context.digestOf(rule::catalogue).text();
    const QString survey = context.digestOf(rule::adjustment).text();
    const bool isProvisional =
        std::ranges::count(context.get(rule::gravityFindings), Finding::State::Open, &Finding::state) > 0;
    offer("stations", catalogue, [&] {
        const Catalogue& stations = context.get(rule::catalogue);
        return pointLayer("stations", catalogueTable(stations), stations.mapCrs);
    });
    offer("trips", survey, [&] { return Layer{"trips", tripsTable(context.get(rule::adjustment))}; });
    offer("network", survey + (isProvisional ? " provisional" : ""), [&] {
        return Layer{"network", networkTable(context.get(rule::adjustment), isProvisional)};
    });
    offer("findings", {}, [&] {
        return Layer{"findings", findingsTable(context.get(rule::findings), project.inputs.decisions)};
    });
    offer("decisions", {}, [&] { return Layer{"decisions", decisionsTable(project)}; });
    offer("sources", {}, [&] { return Layer{"sources", sourcesTable(project, context)}; });
    offer("settings", {}, [&] { return Layer{"settings", settingsTable(project)}; });
    offerMap("bouguer", "isolines", context);
    offerMap("complete", "complete_isolines", context);
    offerMap("change", {}, context);
    offerMap("sphericity", {}, context);
}

void Publication::offer(const QString& name, const QString& source, const std::function<Content()>& make)
{
    Database::Row old;
    if (m_database) {
        // One that a GIS has edited is written anew.
        const std::vector<Database::Row> rows =
            m_database->query("SELECT source, layout, rows, last_change FROM isogal_published WHERE name = ?", {name});
        if (!rows.empty() && rows.front()[3] == GeoPackage(*m_database).lastChangeOf(name))
            old = rows.front();
    }
    if (source.isEmpty() || old.value(0) != source)
        m_changes.push_back({name, source, make(), false, old.value(1).toString(), old.value(2).toByteArray()});
}

void Publication::offerMap(const QString& name, const QString& isolinesName, Context& context)
{
    const bool isListed = context.get(rule::mapNames).contains(name);
    const QString source = isListed ? context.digestOf(rule::map, name).text() : "none";
    const std::size_t first = m_changes.size();
    const auto gridOfMap = [&] { return isListed ? context.get(rule::map, name).grid : nullptr; };
    offer(name, source, [&]() -> Content { return gridOfMap() ? Content(gridOfMap()) : Content(); });
    if (!isolinesName.isEmpty()) {
        offer(isolinesName, source, [&]() -> Content {
            if (!gridOfMap())
                return {};
            Layer lines = isolineLayer(context.get(rule::isolines, name), gridOfMap()->grid.crs);
            lines.name = isolinesName;
            return lines;
        });
    }
    for (Change& change : std::span(m_changes).subspan(first))
        change.isDraft = gridOfMap() && gridOfMap()->isDraft;
}

void Publication::writeTo(Database& database, Feedback& feedback) const
{
    GeoPackage package(database);
    for (const Change& change : m_changes) {
        feedback.throwIfCancelled();
        QString layout = change.isDraft ? "draft " : "";
        std::vector<quint64> hashes;
        if (const Layer* layer = std::get_if<Layer>(&change.content)) {
            layout += layoutOf(*layer);
            hashes = rowHashesOf(*layer);
            const auto rows = layout == change.oldLayout ? changedRows(hashes, change.oldRows) : std::nullopt;
            if (rows && rows->empty() && change.source.isEmpty())
                continue;
            if (!rows || !package.update(*layer, *rows))
                package.write(*layer);
        } else if (const auto* map = std::get_if<std::shared_ptr<const MapGrid>>(&change.content)) {
            layout += digestOf((*map)->grid).text();
            if (layout != change.oldLayout)
                package.write(change.name, (*map)->grid);
        } else {
            package.remove(change.name);
        }
        if (change.isDraft)
            package.markAsDraft(change.name);
        database.query("INSERT OR REPLACE INTO isogal_published VALUES (?, ?, ?, ?, ?)",
                       {change.name, change.source, layout, package.lastChangeOf(change.name),
                        QByteArray(reinterpret_cast<const char*>(hashes.data()), std::ssize(hashes) * 8)});
    }
}

} // namespace isogal
