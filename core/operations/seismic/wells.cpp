#include "core/base/polyline.h"
#include "core/base/text.h"
#include "core/document/references.h"
#include "core/io/tables/positions.h"
#include "core/operations/declarations.h"
#include "core/operations/params.h"
#include "core/operations/seismic/params.h"
#include "core/operations/seismic/seismiccommon.h"

#include <set>

namespace isogal {

namespace {

/// Puts both wells' logs on the depths of both. Those of the second replace their namesakes, and its places lead.
void mergeLogs(Well& well, const Well& added, bool hasPlaces)
{
    if (!well.path.empty() && well.path.front().isHeight != added.path.front().isHeight)
        throw Error("conflicting-rows",
                    Text::tr("The well %1 has logs by depth and by height. Give all by one of the two.")
                        .arg(quoted(well.name)));
    std::erase_if(well.logs, [&added](const auto& log) { return added.logs.contains(log.first); });
    const Well old = well;
    const Well& placed = hasPlaces || old.path.empty() ? added : old;
    std::set<double> depths;
    for (const Well* part : {&old, &added}) {
        for (const WellPoint& point : part->logs.empty() ? std::vector<WellPoint>() : part->path)
            depths.insert(point.depthBelow(0));
    }
    well.path.clear();
    well.logs.clear();
    for (const Well* part : {&old, &added}) {
        std::vector<double> own;
        std::vector<Point> places;
        for (const WellPoint& point : part->path) {
            own.push_back(point.depthBelow(0));
            places.push_back(point.place);
        }
        for (const double depth : depths) {
            const Bracket place(own, depth);
            for (const auto& [name, values] : part->logs)
                well.logs[name].push_back(depth >= own.front() && depth <= own.back() ? place.of(values) : missing);
            if (const bool isHeight = added.path.front().isHeight; part == &placed)
                well.path.push_back({place.of(places), isHeight ? -depth : depth, isHeight});
        }
    }
}

/// The rows of a table of tops or of logs.
class WellRows {
public:
    WellRows(Project& project, const SeismicTable& table, Feedback& feedback)
        : m_project(project), m_table(table), m_names(table.names(SeismicTable::Quantity::Well)),
          m_isHeight(!table.has(SeismicTable::Quantity::Depth) && table.input().has(Field::Height))
    {
        if (m_isHeight)
            table.input().requireFilled(Field::Height);
        m_levels = m_isHeight ? table.input().numbers(Field::Height) : table.numbers(SeismicTable::Quantity::Depth);
        if (table.has(SeismicTable::Quantity::Horizon) || hasPositions(table.input()))
            m_places = table.places(feedback);
    }

    void readTops()
    {
        const std::vector<QString> horizons = m_table.names(SeismicTable::Quantity::Horizon);
        std::set<std::pair<QString, QString>> seen;
        for (std::size_t row = 0; row < m_names.size(); ++row) {
            if (!seen.emplace(m_names[row], horizons[row].toLower()).second)
                throw Error(
                    "conflicting-rows", m_table.input().origin(row),
                    Text::tr("the well %1 has the top %2 twice.").arg(quoted(m_names[row]), quoted(horizons[row])));
            if (!m_isHeight && m_levels[row] <= 0)
                throw Error("value-out-of-range", m_table.input().origin(row),
                            Text::tr("depths are positive, and count down from the seismic datum. For heights, head "
                                     "the column height_m."));
            Well& well = wellOf(row);
            std::erase_if(well.tops,
                          [&](const auto& top) { return top.first.compare(horizons[row], Qt::CaseInsensitive) == 0; });
            well.tops[horizons[row]] = pointOf(row, well);
        }
    }

    void readLogs()
    {
        const InputTable& input = m_table.input();
        std::map<QString, std::vector<double>> logs;
        for (const QString& heading : input.unreadColumns()) {
            std::vector<double>& values = logs[heading] = input.numbersUnder(heading);
            std::ranges::replace(values, -999.25, missing); // the null of LAS files
        }
        if (logs.empty())
            throw Error("column-missing", input.headerOrigin(),
                        Text::tr("the table has neither a column horizon, for tops, nor any log."));
        std::map<QString, Well> added;
        for (std::size_t row = 0; row < m_names.size(); ++row) {
            const WellPoint point = pointOf(row, wellOf(row));
            Well& well = added[m_names[row]];
            if (!well.path.empty() && point.depthBelow(0) <= well.path.back().depthBelow(0))
                throw Error("rows-out-of-order", input.origin(row),
                            Text::tr("the rows of the well %1 must go downward.").arg(quoted(m_names[row])));
            well.path.push_back(point);
            for (const auto& [heading, values] : logs)
                well.logs[heading].push_back(values[row]);
        }
        for (const auto& [name, well] : added)
            mergeLogs(m_wells[name], well, !m_places.places.empty());
    }

    QStringList save()
    {
        addLinesLayer(m_project.inputs);
        QStringList names;
        std::vector<WellSpec>& wells = m_project.inputs.seismic.wells;
        for (const auto& [name, well] : m_wells) {
            WellSpec* known = findItem(wells, names.emplace_back(name));
            (known ? *known : wells.emplace_back(WellSpec{{name}})).content = store(well, m_project.files);
        }
        std::ranges::sort(wells, {}, &WellSpec::name);
        return names;
    }

private:
    Well& wellOf(std::size_t row)
    {
        const QString& name = m_names[row];
        const WellSpec* known = findItem(m_project.inputs.seismic.wells, name);
        if (!m_wells.contains(name) && !known && m_places.places.empty())
            throw Error(
                "well-without-place", m_table.input().origin(row),
                Text::tr("the well %1 has no place. Import its tops first, or give coordinates.").arg(quoted(name)));
        if (!m_wells.contains(name))
            m_wells[name] = known ? wellFrom(m_project.files.value(known->content)) : Well{name, m_places.crs};
        Well& well = m_wells[name];
        if (!m_places.places.empty() && well.crs != m_places.crs)
            throw Error("crs-mismatch", m_table.input().origin(row),
                        Text::tr("the project has the well %1 in another coordinate "
                                 "system. Give that system, or remove the well first.")
                            .arg(quoted(name)));
        return well;
    }

    [[nodiscard]] WellPoint pointOf(std::size_t row, const Well& well) const
    {
        return {m_places.places.empty() ? well.head() : m_places.places[row], m_levels[row], m_isHeight};
    }

    Project& m_project;
    const SeismicTable& m_table;
    std::vector<QString> m_names;
    bool m_isHeight;
    std::vector<double> m_levels;
    Navigation m_places;
    std::map<QString, Well> m_wells;
};

Outcome importWells(Project& project, const Arguments& arguments, Feedback& feedback)
{
    const SeismicTable table(arguments[param::table], arguments, feedback);
    WellRows rows(project, table, feedback);
    const bool holdsTops = table.has(SeismicTable::Quantity::Horizon);
    holdsTops ? rows.readTops() : rows.readLogs();
    QStringList unmatched;
    for (const QString& top : holdsTops && !project.inputs.seismic.horizons.empty()
                                  ? table.names(SeismicTable::Quantity::Horizon)
                                  : std::vector<QString>()) {
        if (!project.inputs.seismic.hasHorizonLike(top) && !unmatched.contains(top))
            unmatched.append(top);
    }
    feedback.warnOf("tops-without-horizon", Text::tr("Tops that have no horizon of their name"), unmatched);
    feedback.warnOf("columns-not-read", Origin{table.input().file()}.says(Text::tr("columns that are not read")),
                    table.input().unreadColumns());
    return {(holdsTops ? Text::tr("Imported the tops of %1") : Text::tr("Imported the logs of %1"))
                .arg(listSome(rows.save(), 6))};
}

Outcome removeWells(Project& project, const Arguments& arguments, Feedback& /*feedback*/)
{
    for (const QString& name : arguments[param::well]) {
        const WellSpec* well = findItem(project.inputs.seismic.wells, name);
        if (!well)
            throw Error(
                "unknown-well",
                Text::tr("The project has no well %1. They are listed by: export PROJECT wells.").arg(quoted(name)));
        removeItem(project.inputs, *well, false);
    }
    return {Text::tr("Removed the wells %1").arg(listSome(arguments[param::well], 6))};
}

} // namespace

std::vector<Operation> wellOperations()
{
    return {{.id = "wells import",
             .title = Text::tr("Import wells"),
             .help = Text::tr(
                 "Reads the tops or the logs of wells. Depths are vertical, and count from the seismic datum."),
             .topic = "seismic.md#files",
             .menu = {.section = Menu::Seismic, .place = 2, .icon = "geo"},
             .access = Operation::Access::Creates,
             .parameters = Parameters{inputFile(param::table, Text::tr("Table"),
                                                Text::tr("With well, coordinates, and depth_m or height_m; then "
                                                         "horizon for tops, or a column for each log."))} +
                           seismicTableParameters(),
             .run = importWells},
            {.id = "wells remove",
             .title = Text::tr("Remove wells"),
             .help = Text::tr("Takes wells out of the project."),
             .topic = "seismic.md#files",
             .access = Operation::Access::Edits,
             .parameters = {{.id = param::well,
                             .label = Text::tr("Wells"),
                             .help = Text::tr("Their names."),
                             .positional = true,
                             .required = true,
                             .repeated = true}},
             .run = removeWells}};
}

} // namespace isogal
