#include "core/store/olderformats.h"

#include "core/base/text.h"
#include "core/io/files.h"
#include "core/products/stations/stationrules.h"
#include "core/store/params.h"
#include "core/terrain/params.h"

#include <QDataStream>
#include <QtEndian>

namespace isogal {
namespace {

void adoptTerrain(Database& database, Context& context)
{
    for (const Database::Row& row :
         database.query("SELECT parameters, sha256, effects FROM isogal_terrain ORDER BY position DESC")) {
        std::optional<TerrainRun> run =
            checksumOf(row[2].toByteArray()) == row[1].toString() ? decodeTerrain(row[2].toByteArray()) : std::nullopt;
        if (!run)
            continue;
        run->setup = argumentsFromJson(row[0].toString());
        context.adopt<TerrainRun>(
            rule::terrainRun, run->setup[param::earth], [&run](Context&) { return *run; }, true);
    }
}

/// By which those formats knew a grid to be current.
QString olderFingerprintOf(const GridTask& task, const Arguments& made)
{
    const GridPlan plan = planGrid(task.data.points, task.options);
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    const auto add = [&stream](double value, double grain) { stream << qint64{std::llround(value / grain)}; };
    stream << task.crs;
    add(plan.shape.stepX, 1e-6);
    add(plan.blankDistance, 1e-3);
    add(plan.tension, 1e-6);
    for (std::size_t k = 0; k < task.data.size(); ++k) {
        add(task.data.points[k].x, 1e-3);
        add(task.data.points[k].y, 1e-3);
        add(task.data.values[k], 1e-5);
    }
    QString ofValues = checksumOf(bytes);
    if (task.method == u"curvature")
        return ofValues;
    const Arguments tuning =
        task.recipe ? Arguments()
                    : Arguments{{param::asked,
                                 QStringList{task.method, compact(plan.shape.stepX), compact(plan.tension)}.join(u' ')},
                                {param::tunedOn, ofValues},
                                {param::tunedStations, made.text(param::tunedStations)}};
    return checksumOf(
        (ofValues + toJson(task.recipe.value_or(GriddingParameters::from(made)).toArguments()) + toJson(tuning))
            .toUtf8());
}

std::optional<MapGrid> readOlderGrid(Database& database, const QString& name, const GridTask& task)
{
    for (const Database::Row& row : database.query("SELECT parameters, fingerprint, crs, west, south, step_x, step_y, "
                                                   "columns, rows, sha256, nodes FROM isogal_grids WHERE name = ?",
                                                   {name})) {
        const GridShape shape{{row[3].toDouble(), row[4].toDouble()},
                              row[5].toDouble(),
                              row[6].toDouble(),
                              row[7].toInt(),
                              row[8].toInt()};
        const QByteArray nodes = row[10].toByteArray();
        const Arguments made = argumentsFromJson(row[0].toString());
        if (shape.columns < 1 || shape.rows < 1 ||
            static_cast<std::size_t>(nodes.size()) / sizeof(double) != shape.size() ||
            checksumOf(nodes) != row[9].toString() || olderFingerprintOf(task, made) != row[1].toString())
            continue;
        MapGrid map{{shape, std::vector<double>(shape.size()), row[2].toString()},
                    task.recipe.value_or(GriddingParameters::from(made)),
                    false,
                    made[param::uneven],
                    task.recipe ? QString() : task.method,
                    task.options.tension,
                    task.data.size()};
        qFromLittleEndian<quint64>(nodes.constData(), std::ssize(map.grid.values), map.grid.values.data());
        return map;
    }
    return std::nullopt;
}

} // namespace

std::optional<TerrainRun> decodeTerrain(const QByteArray& bytes)
{
    TerrainRun run;
    QDataStream stream(bytes);
    stream.setVersion(QDataStream::Qt_6_0);
    // Qt would reserve as many entries as the bytes claim.
    for (Notices* list : {&run.notices, &run.reachNotices}) {
        quint32 count = 0;
        for (stream >> count; count > 0 && stream.status() == QDataStream::Ok; --count)
            stream >> list->emplace_back(Notice{"about-dems", Notice::Level::Warning, {}}).text;
    }
    while (!stream.atEnd() && stream.status() == QDataStream::Ok) {
        TerrainRun::Key key{};
        TerrainEffect effect;
        stream >> key[0] >> key[1] >> key[2] >> effect.rock >> effect.water >> effect.error >> effect.demHeight >>
            effect.demRange >> effect.coverage >> effect.voidDistance >> effect.dem >> effect.voidDem;
        run.effects.emplace_hint(run.effects.end(), key, std::move(effect));
    }
    return stream.status() == QDataStream::Ok ? std::optional(std::move(run)) : std::nullopt;
}

void adoptOlderResults(Database& database, const Project& project, Feedback& feedback)
{
    Context context = project.context(feedback);
    if (database.hasTable("isogal_terrain"))
        adoptTerrain(database, context);
    // In this order, since the maps of the two Earths take the principal map's recipe.
    for (const Choice& map : mapChoices()) {
        if (!database.value("SELECT 1 FROM isogal_grids WHERE name = ?", {map.id}).isValid() ||
            context.get(rule::mapStations, map.id).data.size() < 2)
            continue;
        const std::optional<MapGrid> grid = readOlderGrid(database, map.id, context.get(rule::gridTask, map.id));
        const auto asItsRuleWould = [&](Context& own) {
            static_cast<void>(own.digestOf(rule::gridTask, map.id));
            return *grid;
        };
        if (grid)
            context.adopt<MapGrid>(rule::mapGrid, map.id, asItsRuleWould, false);
    }
}

} // namespace isogal
