#include "core/operations/seismic/picktable.h"

#include "core/base/polyline.h"
#include "core/base/text.h"
#include "core/io/tables/positions.h"

namespace isogal {

namespace {

/// Returns whether it had to.
bool sortAlongLine(std::vector<std::size_t>& rows, const std::vector<Point>& places)
{
    const auto lengthOf = [&places](const std::vector<std::size_t>& order) {
        double length = 0;
        for (std::size_t k = 1; k < order.size(); ++k)
            length += distance(places[order[k - 1]], places[order[k]]);
        return length;
    };
    const auto awayFrom = [&places](std::size_t from) {
        return [&places, from](std::size_t row) { return distance(places[from], places[row]); };
    };
    std::vector<std::size_t> sorted = rows;
    std::ranges::stable_sort(sorted, {}, awayFrom(std::ranges::max(rows, {}, awayFrom(rows.front()))));
    const bool zigzags = lengthOf(rows) > 1.05 * lengthOf(sorted);
    rows = zigzags ? sorted : rows;
    return zigzags;
}

} // namespace

PickTable::PickTable(const SeismicTable& table, bool needsPlaces, Feedback& feedback)
{
    using Quantity = SeismicTable::Quantity;
    const std::vector<QString> names = table.names(Quantity::Line);
    const std::vector<double> times = table.numbers(Quantity::Time, true);
    const std::vector<double> cmps = table.has(Quantity::Cmp) ? table.numbers(Quantity::Cmp) : std::vector<double>();
    Navigation all = needsPlaces || cmps.empty() || hasPositions(table.input()) ? table.places(feedback) : Navigation();
    if (const Crs given(all.crs); given.isGeographic()) {
        const Crs metric = Crs::projectionFor(all.places);
        all = {{}, given.convert(all.places, metric), metric.definition()};
    }
    crs = all.crs;
    QStringList order;
    QHash<QString, std::vector<std::size_t>> rowsOf;
    for (std::size_t row = 0; row < table.size(); ++row) {
        if (!rowsOf.contains(names[row]))
            order.append(names[row]);
        rowsOf[names[row]].push_back(row);
    }
    QStringList sorted;
    for (const QString& name : std::as_const(order)) {
        std::vector<std::size_t>& rows = rowsOf[name];
        if (!cmps.empty())
            std::ranges::stable_sort(rows, {}, [&cmps](std::size_t row) { return cmps[row]; });
        else if (sortAlongLine(rows, all.places))
            sorted.append(name);
        Line& line = lines.emplace_back(Line{name});
        for (const std::size_t row : rows) {
            if (!cmps.empty() && ((!line.cmps.empty() && line.cmps.back() == cmps[row]) ||
                                  cmps[row] != std::round(cmps[row]) || std::abs(cmps[row]) > 2e9))
                throw Error("conflicting-rows", table.input().origin(row),
                            Text::tr("CDP %1 is picked twice, or is no whole number.").arg(compact(cmps[row])));
            line.times.push_back(times[row]);
            if (!cmps.empty())
                line.cmps.push_back(cmps[row]);
            if (!all.places.empty())
                line.places.push_back(all.places[row]);
        }
    }
    feedback.informOf(
        "picks-sorted",
        Origin{table.input().file()}.says(Text::tr("lines whose rows are out of order, and are sorted along them")),
        sorted);
}

} // namespace isogal
