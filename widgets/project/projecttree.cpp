#include "widgets/project/projecttree.h"

#include "core/base/text.h"
#include "core/forward/params.h"
#include "core/io/files.h"
#include "core/io/records/fieldbook.h"
#include "core/io/records/params.h"
#include "core/operations/params.h"
#include "core/products/survey/tables.h"
#include "widgets/common/icons.h"
#include "widgets/common/labels.h"

#include <QContextMenuEvent>
#include <QMenu>

#include <set>

namespace isogal {
namespace {

constexpr int keyRole = Qt::UserRole;

} // namespace

ProjectTree::ProjectTree()
{
    setHeaderHidden(true);
    setUniformRowHeights(true);
    setIndentation(14);
    setTextElideMode(Qt::ElideMiddle);
    connect(this, &QTreeWidget::itemClicked, this, &ProjectTree::follow);
    connect(this, &QTreeWidget::itemActivated, this, [this](QTreeWidgetItem* item) {
        if (const Target target = m_targets.value(item); !target.dialog.isEmpty())
            Q_EMIT dialogRequested(target.dialog, target.dialogArguments);
        else
            follow(item);
    });
    const auto remember = [this](QTreeWidgetItem* item) {
        m_isExpanded[item->data(0, keyRole).toString()] = item->isExpanded();
    };
    connect(this, &QTreeWidget::itemExpanded, this, remember);
    connect(this, &QTreeWidget::itemCollapsed, this, remember);
}

QTreeWidgetItem* ProjectTree::add(QTreeWidgetItem* parent, const QString& text, const Target& target,
                                  const QString& tip)
{
    auto* item = new QTreeWidgetItem(parent, {text});
    item->setData(0, keyRole, text);
    item->setToolTip(0, plainTip(tip.isEmpty() ? text : text + u'\n' + tip));
    m_targets.insert(item, target);
    return item;
}

QTreeWidgetItem* ProjectTree::addGroup(const QString& icon, const QString& title, std::size_t count,
                                       const QString& view)
{
    QTreeWidgetItem* group = add(invisibleRootItem(), QString("%1 (%2)").arg(title, formatInteger(count)), {view});
    group->setData(0, keyRole, title);
    QFont bold = font();
    bold.setBold(true);
    group->setFont(0, bold);
    group->setIcon(0, iconOf(icon));
    return group;
}

void ProjectTree::addTrips(const Survey& survey)
{
    QTreeWidgetItem* group = addGroup("graph-up", tr("Trips"), survey.trips.size(), "trips");
    QHash<QString, QTreeWidgetItem*> meters;
    for (const Trip& trip : survey.trips) {
        if (!meters.contains(trip.meter))
            meters.insert(trip.meter, add(group, trip.meter, {"trips"}, tr("Meter")));
        const QString name =
            trip.name.startsWith(trip.meter + u' ') ? trip.name.sliced(trip.meter.size() + 1) : trip.name;
        add(meters[trip.meter], name, {"trips", Selection::of(trip)}, describe(trip.state));
    }
}

void ProjectTree::addDatum(const Project& project)
{
    const std::vector<NetworkStation>& stations = project.results->survey.stations;
    QTreeWidgetItem* group = addGroup(
        "triangle", tr("Datum"), std::ranges::count_if(stations, isKnown, &NetworkStation::datumGravity), "network");
    for (const NetworkStation& station : stations) {
        if (isKnown(station.datumGravity))
            add(group, QString("%1: %2").arg(station.name, fixed(station.datumGravity, 3)),
                {"network",
                 {station.name},
                 project.inputs.datum.empty() ? "" : "datum",
                 {{param::station, station.name}, {param::clear, "on"}}},
                tr("Gravity in mGal"));
    }
}

void ProjectTree::addMeters(const Survey& survey)
{
    std::set<QString> names;
    for (const Trip& trip : survey.trips)
        names.insert(trip.meter);
    QTreeWidgetItem* group = addGroup("speedometer2", tr("Meters"), names.size());
    for (const QString& name : names)
        add(group, name, {.dialog = "meter", .dialogArguments = {{param::name, name}}},
            tr("Double-click for its scale, tables and limits"));
}

void ProjectTree::addFiles(const Project& project)
{
    QTreeWidgetItem* group = addGroup("file-earmark-text", tr("Files"), project.inputs.sources.size());
    for (const Source& source : project.inputs.sources)
        add(group, source.file,
            {{},
             {},
             "remove",
             {{param::name, source.file}},
             source.options[param::fieldbook] ? "fieldbook" : "reread",
             {{param::name, source.file}}},
            project.results->summaryOf(source).content);
}

void ProjectTree::addLayers(const Results& results)
{
    std::vector<const AnomalyMap*> maps = results.maps();
    std::erase_if(maps,
                  [](const AnomalyMap* map) { return map->state < AnomalyMap::State::OutOfDate || !map->quantity; });
    QTreeWidgetItem* group = addGroup("map", tr("Maps"), maps.size(), "map");
    for (const AnomalyMap* map : maps)
        add(group, map->grid ? map->title : tr("%1 (out of date)").arg(map->title), {"map/" + map->name},
            map->conventions);
}

void ProjectTree::addDataSets(const std::vector<DataSetInfo>& sets)
{
    const auto hasColumns = [](const DataSetInfo& set) { return !dataColumnChoices({set}).empty(); };
    if (std::ranges::none_of(sets, hasColumns))
        return;
    QTreeWidgetItem* group = addGroup("table", tr("Data sets"), std::ranges::count_if(sets, hasColumns));
    for (const DataSetInfo& set : sets) {
        if (!hasColumns(set))
            continue;
        QTreeWidgetItem* table =
            add(group, set.name, {.dialog = "dataset", .dialogArguments = {{param::dataset, set.name}}},
                tr("Rows: %1. Double-click for its name and units.").arg(set.outline.rows));
        for (const DataColumn& column : set.outline.columns) {
            if (column.role == DataColumn::Role::Value)
                add(table, column.unit.isEmpty() ? column.name : column.name + ", " + column.unit.shown(),
                    {"map/" + set.name + u'.' + column.name}, tr("Click to map it"));
        }
    }
}

void ProjectTree::addSeismic(const Project& project)
{
    const SeismicSpec& seismic = project.inputs.seismic;
    if (seismic.lines.empty() && seismic.wells.empty())
        return;
    QTreeWidgetItem* lines =
        addGroup("soundwave", tr("Seismic lines", "in the narrow tree"), seismic.lines.size(), "seismic");
    for (const PlacedLine& line : project.results->seismic.lines) {
        const bool isBroken = !line.brokenSections.isEmpty();
        QTreeWidgetItem* item =
            add(lines, line.name,
                {"seismic//" + line.name, {}, "line remove", {{param::line, line.name}}, isBroken ? "relink" : ""},
                isBroken ? tr("Missing or changed. Double-click to relink it.") : QString());
        if (isBroken)
            item->setIcon(0, warningIcon());
    }
    QTreeWidgetItem* horizons = addGroup("water", tr("Horizons"), seismic.horizons.size(), "seismic");
    for (const HorizonSpec& horizon : seismic.horizons)
        add(horizons, horizon.name,
            {"seismic///" + horizon.name, {}, "horizon remove", {{param::horizon, horizon.name}}});
    QTreeWidgetItem* wells = addGroup("geo", tr("Wells"), seismic.wells.size(), "seismic/logs");
    for (const WellSpec& well : seismic.wells)
        add(wells, well.name, {{}, {}, "wells remove", {{param::well, well.name}}});
}

void ProjectTree::setProject(const Project& project)
{
    clear();
    m_targets.clear();
    addMeters(project.results->survey);
    addTrips(project.results->survey);
    addGroup("table", tr("Stations"), project.results->catalogue.rows.size(), "catalogue");
    addDatum(project);
    QTreeWidgetItem* dems = addGroup("image-alt", tr("DEMs"), project.inputs.dems.size());
    for (const LinkedFile& dem : project.inputs.dems) {
        const bool isBroken = project.results->brokenLinks.contains(dem.path);
        QTreeWidgetItem* item =
            add(dems, fileNameOf(dem.path),
                {{}, {}, "remove", {{param::name, dem.path}}, "relink", {{param::link, dem.path}}},
                dem.description + u'\n' + dem.path +
                    (isBroken ? u'\n' + tr("Missing or changed. Double-click to relink it.") : QString()));
        if (isBroken)
            item->setIcon(0, warningIcon());
    }
    addLayers(*project.results);
    addDataSets(project.results->dataSets);
    addSeismic(project);
    QTreeWidgetItem* edits = addGroup("pencil", tr("Edits"), project.inputs.edits.size());
    for (const Edit& edit : project.inputs.edits)
        add(edits, edit.description(), {{}, {}, "revert", {{param::number, formatInteger(edits->childCount() + 1)}}});
    addFiles(project);

    const QSignalBlocker unremembered(this);
    constexpr int mostShownUnasked = 5;
    for (auto it = m_targets.keyBegin(); it != m_targets.keyEnd(); ++it) {
        QTreeWidgetItem* item = *it;
        if (item->childCount() > 0)
            item->setExpanded(
                m_isExpanded.value(item->data(0, keyRole).toString(), item->childCount() <= mostShownUnasked));
    }
}

void ProjectTree::follow(QTreeWidgetItem* item)
{
    const Target target = m_targets.value(item);
    if (target.selection != Selection())
        Q_EMIT selected(target.selection);
    if (!target.view.isEmpty())
        Q_EMIT viewRequested(target.view);
}

void ProjectTree::contextMenuEvent(QContextMenuEvent* event)
{
    const Target target =
        m_targets.value(event->reason() == QContextMenuEvent::Keyboard ? currentItem() : itemAt(event->pos()));
    if (target.removal.isEmpty() && target.dialog.isEmpty())
        return;
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (!target.dialog.isEmpty())
        menu->addAction(target.dialog == u"relink"   ? tr("Relink…")
                        : target.dialog == u"reread" ? tr("Preview and read again…")
                                                     : tr("Edit…"),
                        this, [this, target] { Q_EMIT dialogRequested(target.dialog, target.dialogArguments); });
    if (!target.removal.isEmpty())
        menu->addAction(tr("Remove from the project"), this,
                        [this, target] { Q_EMIT operationRequested(target.removal, target.removalArguments); });
    menu->popup(event->globalPos());
}

} // namespace isogal
