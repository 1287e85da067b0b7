#include "core/render/reporttables.h"

#include "core/base/text.h"
#include "core/document/params.h"
#include "core/io/params.h"
#include "core/io/tables/readoptions.h"
#include "core/products/projecttables.h"
#include "core/products/stations/stationtables.h"
#include "core/products/survey/reviewtables.h"
#include "core/products/survey/tables.h"

#include <numeric>

namespace isogal {
namespace {

/// More findings of one cause, or decisions made at one stroke, are printed in short.
constexpr std::size_t mostAlikeInFull = 12;

using RowNumbers = std::vector<std::size_t>;

Table withRows(Table table, const RowNumbers& rows)
{
    const auto keep = [&rows](auto& cells) {
        const auto all = std::exchange(cells, {});
        for (const std::size_t row : all.empty() ? RowNumbers() : rows)
            cells.push_back(all[row]);
    };
    for (Column& column : table.columns) {
        keep(column.texts);
        keep(column.numbers);
    }
    return table;
}

/// A narrow table with its rows dealt left and right, so that it takes half the pages.
Table twoAbreast(const Table& table)
{
    std::array<RowNumbers, 2> sides;
    for (std::size_t row = 0; row < table.rowCount(); ++row)
        sides[row % 2].push_back(row);
    Table both = withRows(table, sides[0]);
    for (Column column : withRows(table, sides[1]).columns) {
        column.texts.resize(column.texts.empty() ? 0 : both.rowCount());
        column.numbers.resize(column.numbers.empty() ? 0 : both.rowCount(), missing);
        both.columns.push_back(std::move(column));
    }
    return both;
}

/// How a row of statisticsTable() is printed. Without a label here it keeps its own.
struct PrintedFigure {
    int decimals = 4;
    QString label{};
};

QHash<QString, PrintedFigure> printedFigures()
{
    return {{"degrees_of_freedom", {0}},
            {"sigma0", {2}},
            {"chi_square", {1}},
            {"chi_square_lower", {1, Text::tr("Lower bound of chi-square at 95 %")}},
            {"chi_square_upper", {1, Text::tr("Upper bound of chi-square at 95 %")}},
            {"chi_square_side", {0, Text::tr("Actual errors, by chi-square")}},
            {"largest_tau", {2}},
            {"tau_limit", {2, Text::tr("Limit of tau")}},
            {"unchecked_ties", {0}},
            {"unconnected_parts", {0}},
            {"stations", {0, Text::tr("Stations with usable observations")}},
            {"control_stations", {0, Text::tr("Stations observed in more than one trip")}},
            {"control_share", {1, Text::tr("Share of stations observed in more than one trip")}},
            {"height_error", {3}},
            {"position_error", {3}},
            {"terrain_error", {3}},
            {"anomaly_error", {3}},
            {"design_accuracy", {3}}};
}

QString stateForPeople(Finding::State state)
{
    return QStringList{Text::tr("open", "finding"), Text::tr("approved", "finding"),
                       Text::tr("overruled", "finding")}[static_cast<int>(state)];
}

void writeAlikeFindings(Pages& pages, const Table& alike, Finding::Kind kind)
{
    pages.paragraph(QString("%1 (%2)").arg(describe(kind), formatInteger(alike.rowCount())), true);
    pages.paragraph(Text::tr("Listed in short. The one of the largest effect says: %1").arg(alike["message"].text(0)));
    const Table brief = alike.only({"id", "trip", "station", "effect_mgal", "state"});
    const bool isOnTrips = std::ranges::any_of(brief["trip"].texts, std::not_fn(&QString::isEmpty));
    pages.table(isOnTrips ? brief : twoAbreast(brief));
}

} // namespace

bool hasAnomalies(const Catalogue& catalogue)
{
    return std::ranges::any_of(
        catalogue.rows, [](const CatalogueRow& row) { return isKnown(row.bouguer) || isKnown(row.relativeBouguer); });
}

QString causeAndState(const Finding& finding)
{
    return QString("%1 (%2)").arg(describe(finding.kind), stateForPeople(finding.state));
}

std::vector<QStringList> findingsByTrip(const Results& results)
{
    std::vector<QStringList> byTrip(results.survey.trips.size());
    for (const bool isOpen : {true, false}) {
        for (const Finding& finding : results.findings) {
            if ((finding.state == Finding::State::Open) != isOpen)
                continue;
            for (const std::size_t trip : finding.trips)
                byTrip[trip].append(causeAndState(finding));
        }
    }
    return byTrip;
}

void writeStatistics(Pages& pages, const Project& project)
{
    if (project.results->survey.stations.empty())
        return;
    const bool hasBudget = hasAnomalies(project.results->catalogue);
    const QStringList ofAnomaly{"height_error", "position_error", "terrain_error", "anomaly_error", "design_accuracy"};
    const QHash<QString, QString> groupStarts{
        {"degrees_of_freedom", Text::tr("Fit of the adjustment")},
        {"stations", Text::tr("Control observations")},
        {"base_error", hasBudget ? Text::tr("Error budget of the anomaly") : QString()}};
    const QHash<QString, PrintedFigure> printed = printedFigures();

    Table table = statisticsTable(project);
    Column labels = table["label"];
    Column values{.name = "value", .title = table["value"].title, .holdsNumbers = true};
    RowNumbers rows;
    Pages::Groups groups;
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        const QString id = table["figure"].text(row);
        const double value = table["value"].numbers[row];
        const PrintedFigure figure = printed.value(id);
        values.texts.push_back(fixed(value, figure.decimals));
        if (!figure.label.isEmpty())
            labels.texts[row] = figure.label;
        if (!groupStarts.value(id).isEmpty())
            groups[rows.size()] = groupStarts[id];
        const bool saysSomething = isKnown(value) || !table["remark"].text(row).isEmpty();
        if (saysSomething && (hasBudget || !ofAnomaly.contains(id)))
            rows.push_back(row);
    }
    table.set(labels);
    table.set(values);
    pages.heading(hasBudget ? Text::tr("Statistics and error budget") : Text::tr("Statistics of the network"));
    pages.table(withRows(table.only({"label", "value", "unit", "remark"}), rows), groups);
}

void writeFindings(Pages& pages, const Project& project)
{
    const std::vector<Finding>& findings = project.results->findings;
    std::map<Finding::Kind, RowNumbers> byKind;
    for (std::size_t row = 0; row < findings.size(); ++row)
        byKind[findings[row].kind].push_back(row);
    // Messages on trips differ more than those on stations, so more of them are printed in full.
    std::erase_if(byKind, [&findings](const auto& entry) {
        return entry.second.size() <= mostAlikeInFull * (findings[entry.second.front()].trips.empty() ? 1 : 5);
    });
    RowNumbers inFull;
    for (std::size_t row = 0; row < findings.size(); ++row) {
        if (!byKind.contains(findings[row].kind))
            inFull.push_back(row);
    }
    const Table table = findingsTable(project);
    pages.heading(Text::tr("Findings"));
    const QString repairs = repairsSentence(project.inputs.decisions);
    if (!repairs.isEmpty())
        pages.paragraph(repairs);
    if (!inFull.empty() || (findings.empty() && repairs.isEmpty()))
        pages.table(withRows(table.only({"id", "trip", "effect_mgal", "state", "message"}), inFull));
    for (const auto& [kind, rows] : byKind)
        writeAlikeFindings(pages, withRows(table, rows), kind);
}

void writeDecisions(Pages& pages, const Project& project)
{
    constexpr std::size_t mostInRow = 120; // a row cannot run over a page
    constexpr double oneStroke = 60;       // s
    const std::vector<LoggedDecision>& log = project.decisionLog;
    Table table = decisionsTable(project);
    Column ids = table["id"];
    Column messages = table["message"];
    RowNumbers rows;
    for (std::size_t first = 0; first < log.size();) {
        const auto isAlike = [&one = log[first]](const LoggedDecision& other) {
            return std::tie(one.decision, one.by, one.reason) == std::tie(other.decision, other.by, other.reason) &&
                   std::abs(other.time - one.time) < oneStroke;
        };
        QStringList alike;
        for (std::size_t k = first; k < std::min(log.size(), first + mostInRow) && isAlike(log[k]); ++k)
            alike.append(log[k].finding);
        rows.push_back(first);
        if (std::cmp_greater(alike.size(), mostAlikeInFull)) {
            ids.texts[first].clear();
            messages.texts[first] =
                Text::tr("Findings decided together (%1): %2.").arg(formatInteger(alike.size()), alike.join(u", "));
            first += alike.size();
        } else {
            ++first;
        }
    }
    table.set(ids);
    table.set(messages);
    pages.heading(Text::tr("Decisions"));
    pages.table(withRows(table, rows));
}

void writeTrips(Pages& pages, const Results& results)
{
    if (results.survey.trips.empty())
        return;
    Table table = tripsTable(results.survey)
                      .only({"trip", "start_utc", "occupations", "drift_mgal_h", "rms_mgal", "redundancy", "state"});
    Column findings{.name = "findings", .title = Text::tr("Findings")};
    for (const QStringList& onTrip : findingsByTrip(results))
        findings.texts.push_back(listSome(onTrip, 4));
    table.set(std::move(findings));
    pages.heading(Text::tr("Trips"));
    if (!std::ranges::all_of(table["findings"].texts, &QString::isEmpty))
        pages.paragraph(
            Text::tr("A trip is checked when it has repeats to spare. What they showed is under its findings."));
    pages.table(table);
}

void writeChange(Pages& pages, const Project& project)
{
    constexpr std::size_t mostStations = 500;
    const Table table = changeTable(project.results->catalogue)
                            .only({"station", "earlier_mgal", "gravity_mgal", "change_mgal", "sd_mgal", "significant"});
    if (table.rowCount() == 0)
        return;
    const QString stable = project.inputs.settings[param::epochReference];
    QStringList notes{Text::tr("Stations with gravity in both epochs: %1; changed by over twice the error: %2.")
                          .arg(formatInteger(table.rowCount()),
                               formatInteger(std::ranges::count(table["significant"].texts, QString("yes")))),
                      stable.isEmpty() ? Text::tr("The datums of both epochs are trusted.")
                                       : Text::tr("Station %1 is taken not to have changed.").arg(stable)};
    RowNumbers rows(table.rowCount());
    std::iota(rows.begin(), rows.end(), 0);
    if (rows.size() > mostStations) {
        const std::vector<double>& changes = table["change_mgal"].numbers;
        std::ranges::stable_sort(rows, std::greater(), [&changes](std::size_t row) { return std::abs(changes[row]); });
        rows.resize(mostStations);
        notes.append(Text::tr("Only the %1 largest changes are listed.").arg(mostStations));
    }
    pages.heading(Text::tr("Change since the earlier epoch"));
    pages.paragraph(notes.join(u' '));
    pages.table(withRows(table, rows));
}

void writeSources(Pages& pages, const Project& project)
{
    Feedback discardedFeedback;
    Context context = project.context(discardedFeedback);
    Table table = sourcesTable(project, context).only({"file", "content", "sha256"});
    Column contents = table["content"];
    for (std::size_t row = 0; const Source& source : project.inputs.sources) {
        QStringList choices;
        for (const ParamName& id : source.options.ids()) {
            if (id != param::shared)
                choices.append(id + u' ' + source.options.list(id).join(u' '));
        }
        if (!choices.isEmpty())
            contents.texts[row] += "; " + Text::tr("read with %1.").arg(choices.join(u", "));
        ++row;
    }
    table.set(contents);
    pages.heading(Text::tr("Imported files and their SHA-256"));
    pages.table(table, {}, Pages::signaturesHeight);
}

} // namespace isogal
