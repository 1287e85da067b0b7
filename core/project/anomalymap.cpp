#include "core/project/anomalymap.h"

#include "core/base/text.h"
#include "core/io/files.h"
#include "core/project/inputs.h"

#include <QDataStream>

namespace isogal {
namespace {

constexpr std::size_t mostQuickNodes = 250'000; // about a second's work

QString fingerprintOf(const ScatteredValues& data, const GridPlan& plan, const QString& crs)
{
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    // Rounded far below their errors, so that another processor's last bits do not make a grid look stale.
    const auto add = [&stream](double value, double grain) { stream << qint64{std::llround(value / grain)}; };
    stream << crs;
    add(plan.shape.stepX, 1e-6);
    add(plan.blankDistance, 1e-3);
    add(plan.tension, 1e-6);
    for (std::size_t k = 0; k < data.points.size(); ++k) {
        add(data.points[k].x, 1e-3);
        add(data.points[k].y, 1e-3);
        add(data.values[k], 1e-5);
    }
    return checksumOf(bytes);
}

void gridAndContour(AnomalyMap& map, const ScatteredValues& data, const QString& crs, const Arguments& settings,
                    const std::shared_ptr<const StoredGrid>& previous, Effort effort, Feedback& feedback)
{
    const GridPlan plan = planGrid(data.points, gridOptions(settings, "map."));
    if (plan.layout.isOneLine())
        feedback.warn(Text::tr("The stations lie along one line, so the map shows the field along it only."));
    const QString fingerprint = fingerprintOf(data, plan, crs);
    if (previous && previous->fingerprint == fingerprint) {
        map.grid = previous;
    } else if (effort == Effort::Full || plan.shape.size() <= mostQuickNodes) {
        const Arguments made{{"method", "curvature"},
                             {"value", map.isRelative ? "relative_bouguer_mgal" : "bouguer_mgal"},
                             {"stations", whole(data.points.size())},
                             {"cell", compact(plan.shape.stepX)},
                             {"blank", compact(plan.blankDistance, 3)},
                             {"tension", compact(plan.tension)}};
        Grid grid = makeGrid(data, plan, feedback);
        grid.crs = crs;
        map.grid = std::make_shared<const StoredGrid>(StoredGrid{std::move(grid), toJson(made), fingerprint});
    } else {
        map.state = AnomalyMap::State::OutOfDate;
        feedback.warn(
            Text::tr("The map is out of date: its grid of %1 x %2 nodes is made only when the project is processed.")
                .arg(whole(plan.shape.columns), whole(plan.shape.rows)));
        return;
    }
    map.state = AnomalyMap::State::Current;
    const auto [least, greatest] = map.grid->grid.range();
    map.interval = knownOr(settings.number("map.interval"), automaticInterval(least, greatest));
    map.isolines = traceIsolines(map.grid->grid, map.interval, feedback);
}

} // namespace

AnomalyMap buildMap(const Catalogue& catalogue, const Arguments& settings,
                    const std::shared_ptr<const StoredGrid>& previous, Effort effort, Feedback& feedback)
{
    const auto absolute = std::ranges::count_if(catalogue.rows, isKnown, &CatalogueRow::bouguer);
    const auto relative = std::ranges::count_if(catalogue.rows, isKnown, &CatalogueRow::relativeBouguer);
    AnomalyMap map;
    map.isRelative = relative > absolute;
    map.title = map.isRelative ? Text::tr("Bouguer anomaly relative to station %1").arg(catalogue.zeroStation)
                               : Text::tr("Bouguer anomaly");
    map.conventions = Reduction(settings).description();

    ScatteredValues data;
    QStringList onOtherLevel;
    for (const CatalogueRow& row : catalogue.rows) {
        if (isKnown(map.valueOf(row)) && row.projected.isKnown()) {
            data.points.push_back(row.projected);
            data.values.push_back(map.valueOf(row));
        } else if (!isKnown(map.valueOf(row)) && isKnown(knownOr(row.bouguer, row.relativeBouguer))) {
            onOtherLevel.append(row.station);
        }
    }
    feedback.warnOf(Text::tr("Stations left off the map, because absolute and relative gravity cannot share one"),
                    onOtherLevel);
    if (data.points.empty())
        return map;

    map.state = AnomalyMap::State::StationsOnly;
    if (std::ranges::count(data.points, data.points.front()) == std::ssize(data.points)) {
        feedback.warn(Text::tr("Only one place has an anomaly, so the map has no grid."));
        return map;
    }
    try {
        gridAndContour(map, data, catalogue.mapCrs, settings, previous, effort, feedback);
    } catch (const Error& error) {
        if (effort == Effort::Full)
            throw;
        feedback.warn(error.message());
    }
    return map;
}

} // namespace isogal
