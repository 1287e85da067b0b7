#include "core/io/seismic/seismictable.h"

#include "core/base/params.h"
#include "core/base/text.h"
#include "core/io/files.h"
#include "core/io/tables/params.h"
#include "core/io/tables/positions.h"
#include "core/io/tables/readoptions.h"

#include <QRegularExpression>

namespace isogal {

namespace {

struct SeismicColumn {
    QString name;
    QStringList stems;
    std::map<QString, double> units; ///< what may follow a stem
};

const std::vector<SeismicColumn>& seismicColumns()
{
    static const std::map<QString, double> none{{"", 1}};
    static const std::map<QString, double> lengths{{"", 1},      {"m", 1},     {"м", 1},
                                                   {"km", 1000}, {"км", 1000}, {"ft", metresPerFoot}};
    static const std::vector<SeismicColumn> all{
        {"line", {"line", "linename", "profile", "профиль", "пр", "линия"}, none},
        {"cdp", {"cdp", "cmp", "cdpno", "cmpno", "огт", "ост", "trace", "трасса"}, none},
        {"time_ms",
         {"time", "t0", "twt", "t", "время"},
         {{"", missing}, {"ms", 0.001}, {"msec", 0.001}, {"мс", 0.001}, {"s", 1}, {"sec", 1}, {"с", 1}}},
        {"velocity",
         {"stackingvelocity", "vrms", "vnmo", "vstack", "vогт", "velocity", "vs", "v", "скорость"},
         {{"", 1}, {"ms", 1}, {"мс", 1}, {"kms", 1000}, {"кмс", 1000}, {"fts", metresPerFoot}}},
        {"distance_m", {"distance", "расстояние"}, lengths},
        {"depth_m", {"depth", "tvd", "глубина"}, lengths},
        {"well", {"well", "wellname", "скважина", "скв", "name"}, none},
        {"horizon", {"horizon", "top", "горизонт"}, none},
        {"layer", {"layer", "слой"}, none}};
    return all;
}

QStringList seismicHeadings()
{
    QStringList headings{"stacking_velocity", "t0_ms"};
    for (const SeismicColumn& column : seismicColumns())
        headings << column.name << column.stems;
    return headings;
}

/// What follows the figures of the first cell that has any, in lower-case letters. The reader holds the rest to it.
QString unitInCells(const InputTable& table, int column)
{
    static const QRegularExpression trailing(R"(\d(\D*)$)");
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        if (const auto match = trailing.match(table.cell(row, column).toString()); match.hasMatch())
            return match.captured(1).toLower().removeIf([](QChar c) { return !c.isLetter(); });
    }
    return {};
}

/// A unit may stand in the heading, in the row below it or in the cells; all that do must agree.
double factorOf(const InputTable& table, int column, const QString& headingUnit, const std::map<QString, double>& units)
{
    if (units.size() == 1)
        return 1;
    const QString heading = quoted(table.headings()[column]);
    const QString below = table.unitBelow(column).removeIf([](QChar c) { return !c.isLetter(); });
    QString stated;
    for (const QString& unit : {headingUnit, below, unitInCells(table, column)}) {
        if (unit.isEmpty())
            continue;
        if (!units.contains(unit))
            throw Error("unknown-unit", table.headerOrigin(),
                        Text::tr("the unit %1 of the column %2 is unknown.").arg(quoted(unit), heading));
        if (!stated.isEmpty() && units.at(stated) != units.at(unit))
            throw Error(
                "conflicting-units", table.headerOrigin(),
                Text::tr("the column %1 is given both in %2 and in %3. Keep one unit.").arg(heading, stated, unit));
        stated = unit;
    }
    return units.at(stated);
}

} // namespace

Parameters seismicTableParameters()
{
    Parameters parameters = tableParameters();
    std::erase_if(parameters, [](const Parameter& parameter) {
        return parameter.id == param::heights || parameter.id == param::geoid;
    });
    for (Parameter& parameter : parameters)
        parameter.advanced = parameter.id != param::crs;
    return parameters;
}

SeismicTable::SeismicTable(const QString& path, const Arguments& options, Feedback& feedback)
    : m_table(fileNameOf(path), readFile(path), options, feedback, seismicHeadings())
{
}

std::optional<SeismicTable::Found> SeismicTable::find(Quantity quantity) const
{
    const SeismicColumn& wanted = seismicColumns()[static_cast<int>(quantity)];
    for (const QString& stem : wanted.stems) {
        std::optional<Found> found;
        for (int column = 0; column < m_table.headings().size(); ++column) {
            const QString key =
                m_table.headings()[column].toLower().removeIf([](QChar c) { return !c.isLetterOrNumber(); });
            if (!key.startsWith(stem) || !wanted.units.contains(key.mid(stem.size())))
                continue;
            if (found)
                throw Error("ambiguous-column", m_table.headerOrigin(),
                            Text::tr("more than one column could be %1.").arg(wanted.name));
            found = {column, factorOf(m_table, column, key.mid(stem.size()), wanted.units)};
        }
        if (found)
            return found;
    }
    return std::nullopt;
}

SeismicTable::Found SeismicTable::require(Quantity quantity) const
{
    if (const std::optional<Found> found = find(quantity))
        return *found;
    throw Error("column-missing", m_table.headerOrigin(),
                Text::tr("there is no column for %1 among %2.")
                    .arg(seismicColumns()[static_cast<int>(quantity)].name, listSome(m_table.headings(), 30)));
}

std::vector<double> SeismicTable::numbers(Quantity quantity, bool mayBeEmpty) const
{
    const Found found = require(quantity);
    const QString heading = quoted(m_table.headings()[found.column]);
    std::vector<double> values = m_table.numbersIn(found.column);
    if (quantity == Quantity::Time && found.factor != 1 &&
        std::ranges::none_of(values, [](double value) { return value > 20; }))
        throw Error(
            "ambiguous-unit", m_table.headerOrigin(),
            Text::tr("%1 stays under 20, and may be in seconds or in milliseconds. Give it in seconds, headed time_s.")
                .arg(heading));
    for (std::size_t row = 0; row < values.size(); ++row) {
        if (!isKnown(values[row]) && !mayBeEmpty)
            throw Error("empty-cell", m_table.origin(row), Text::tr("%1 is empty.").arg(heading));
        values[row] *= knownOr(found.factor, 0.001);
        // Other programs write −999.25 and the like for no pick.
        if (quantity == Quantity::Time && (values[row] < 0 || values[row] > 60))
            throw Error("invalid-time", m_table.origin(row),
                        Text::tr("%1 is %2, which is no time of a reflection. Leave the cell empty for none.")
                            .arg(heading, quoted(m_table.cell(row, found.column))));
    }
    return values;
}

std::vector<QString> SeismicTable::names(Quantity quantity) const
{
    const int column = require(quantity).column;
    std::vector<QString> names = m_table.textsIn(column);
    if (const auto blank = std::ranges::find_if(names, &QString::isEmpty); blank != names.end())
        throw Error("empty-cell", m_table.origin(blank - names.begin()),
                    Text::tr("%1 is empty.").arg(quoted(m_table.headings()[column])));
    return names;
}

std::vector<std::size_t> SeismicTable::rowsOf(const QString& line, Feedback& feedback) const
{
    const std::vector<QString> lines = has(Quantity::Line) ? names(Quantity::Line) : std::vector(size(), line);
    const bool isOfOneLine = std::ranges::count(lines, lines.front()) == std::ssize(lines);
    std::vector<std::size_t> rows;
    for (std::size_t row = 0; row < size(); ++row) {
        if (isOfOneLine || lines[row] == line)
            rows.push_back(row);
    }
    if (rows.empty())
        throw Error(
            "table-line-mismatch", Origin{m_table.file()},
            line.isEmpty()
                ? Text::tr("it holds several lines, and this takes one.")
                : Text::tr("it has no rows for the line %1. Name the line as the table does.").arg(quoted(line)));
    if (lines.front() != line && isOfOneLine && !line.isEmpty())
        feedback.warn(
            "line-name-differs",
            Origin{m_table.file()}.says(
                Text::tr("it is of the line %1, and is taken for %2.").arg(quoted(lines.front()), quoted(line))));
    return rows;
}

Navigation SeismicTable::places(Feedback& feedback) const
{
    const Positions positions = readPositions(m_table, feedback);
    const bool isProjected = !positions.projected.empty() && (positions.degrees.empty() || !positions.crs.isLocal());
    Navigation all{{},
                   isProjected ? positions.projected : positions.degrees,
                   (isProjected ? positions.crs : positions.degreesCrs()).definition()};
    if (const auto blank = std::ranges::find(all.places, false, &Point::isKnown); blank != all.places.end())
        throw Error("empty-cell", m_table.origin(blank - all.places.begin()), Text::tr("the row has no coordinates."));
    return all;
}

Navigation SeismicTable::navigationOf(const QString& line, Feedback& feedback) const
{
    const Navigation all = places(feedback);
    const std::vector<double> cmps = numbers(Quantity::Cmp);
    std::map<double, Point> byCmp;
    for (const std::size_t row : rowsOf(line, feedback)) {
        if (byCmp.try_emplace(cmps[row], all.places[row]).first->second != all.places[row])
            throw Error("conflicting-rows", m_table.origin(row),
                        Text::tr("CDP %1 is listed twice, with different coordinates.").arg(compact(cmps[row])));
    }
    Navigation own{.crs = all.crs};
    for (const auto& [cmp, place] : byCmp) {
        own.cmps.push_back(cmp);
        own.places.push_back(place);
    }
    return own;
}

} // namespace isogal
