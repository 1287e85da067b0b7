#include "core/base/text.h"
#include "core/io/records/params.h"
#include "core/operations/declarations.h"
#include "core/operations/params.h"
#include "core/operations/survey/params.h"
#include "core/operations/survey/selection.h"

namespace isogal {
namespace {

using Kind = Edit::Kind;
using Change = std::function<std::vector<Edit>(const Survey&, const Arguments&)>;

Operation editing(const QString& id, const QString& title, const QString& help, const Parameters& parameters,
                  const Change& change)
{
    const auto run = [change](Project& project, const Arguments& arguments, Feedback& feedback) {
        const std::vector<Edit> edits = change(*project.context(feedback).share(rule::adjustment), arguments);
        project.inputs.edits.insert(project.inputs.edits.end(), edits.begin(), edits.end());
        const QString first = edits.front().description();
        QString summary =
            edits.size() == 1 ? first : Text::tr("%1, and %2 more").arg(first, formatInteger(edits.size() - 1));
        if (arguments.has(param::by))
            summary = Text::tr("%1, by %2").arg(summary, arguments[param::by]);
        return Outcome{arguments.has(param::reason) ? summary + ": " + arguments[param::reason] : summary};
    };
    return {.id = id,
            .title = title,
            .help = help,
            .topic = "window.md#trips",
            .access = Operation::Access::Edits,
            .parameters = parameters,
            .run = run};
}

Operation withoutDialog(Operation operation)
{
    operation.dialog = Operation::Dialog::None;
    return operation;
}

void addEdits(std::vector<Edit>& edits, Kind kind, const Survey& survey, std::size_t first, std::size_t end,
              const QString& text, double value)
{
    for (Edit edit : editsOf(kind, survey, first, end)) {
        edit.text = text;
        edit.value = value;
        edits.push_back(edit);
    }
}

std::vector<Edit> onReadings(Kind kind, const Survey& survey, const Arguments& arguments, const QString& text = {})
{
    std::vector<Edit> edits;
    for (const auto& [first, end] : selectReadings(survey, arguments))
        addEdits(edits, kind, survey, first, end, text, 0);
    return edits;
}

std::vector<Edit> onTrips(Kind kind, const Survey& survey, const Arguments& arguments, const QString& text,
                          double value)
{
    std::vector<Edit> edits;
    for (const Trip* trip : selectTrips(survey, arguments))
        addEdits(edits, kind, survey, trip->firstReading, trip->endReading, text, value);
    return edits;
}

/// Marks the first selected reading, which must have another before it in its trip. With a value, adds that to it and
/// to the rest of the trip instead.
std::vector<Edit> beforeReading(Kind kind, const Survey& survey, const Arguments& arguments, double value = missing)
{
    const auto runs = selectReadings(survey, arguments);
    const std::size_t first = runs.front().first;
    const Trip& trip = survey.trips[survey.occupations[survey.readings[first].occupation].trip];
    if (first == trip.firstReading)
        throw Error(
            "cannot-split-trip",
            Text::tr("That is the first reading of trip %1. Choose the first one after the break.").arg(trip.name));
    if (!arguments.has(param::trip) && !arguments.has(param::meter) &&
        survey.readings[runs.back().first].meter != trip.meter)
        throw Error("ambiguous-trip", Text::tr("The selection holds readings of more than one meter. Name the trip."));
    if (!isKnown(value))
        return {editOf(kind, survey, first, first + 1)};
    std::vector<Edit> edits;
    addEdits(edits, Kind::Offset, survey, first, trip.endReading, {}, value);
    return edits;
}

std::vector<Edit> joinToPrevious(const Survey& survey, const Arguments& arguments)
{
    const Trip& trip = *selectTrips(survey, arguments).front();
    if (trip.firstReading == 0 || survey.readings[trip.firstReading - 1].meter != trip.meter)
        throw Error("cannot-merge-trip", Text::tr("Trip %1 is the first of its meter.").arg(trip.name));
    return {editOf(Kind::Join, survey, trip.firstReading, trip.firstReading + 1)};
}

Outcome renameStation(Project& project, const Arguments& arguments, Feedback& /*feedback*/)
{
    const Edit edit{
        .kind = Kind::Rename, .station = arguments[param::station].trimmed(), .text = arguments[param::name].trimmed()};
    const std::vector<CatalogueRow>& rows = project.results->catalogue.rows;
    if (std::ranges::count(rows, edit.station, &CatalogueRow::station) == 0)
        throw Error("unknown-station", Text::tr("The project has no station %1.").arg(quoted(edit.station)));
    if (edit.text.isEmpty() || edit.text == edit.station)
        throw UsageError("invalid-option", Text::tr("The new name must differ from the old."));
    project.inputs.edits.push_back(edit);
    const bool merges = std::ranges::count(rows, edit.text, &CatalogueRow::station) > 0;
    return {merges ? Text::tr("Merge station %1 into %2").arg(edit.station, edit.text) : edit.description()};
}

Outcome revertEdit(Project& project, const Arguments& arguments, Feedback& /*feedback*/)
{
    std::vector<Edit>& edits = project.inputs.edits;
    if (arguments[param::number] > std::ssize(edits))
        throw Error("unknown-edit", Text::tr("The project has no edit %1.").arg(arguments.text(param::number)));
    const auto edit = edits.begin() + arguments[param::number] - 1;
    Outcome outcome{Text::tr("Reverted: %1").arg(edit->description())};
    edits.erase(edit);
    return outcome;
}

Parameter newName(const QString& help)
{
    return {.id = param::name,
            .label = Text::tr("New name"),
            .help = help,
            .type = Parameter::Type::Station,
            .positional = true,
            .required = true};
}

std::vector<Operation> readingEdits()
{
    const auto marking = [](Kind kind) {
        return [kind](const Survey& s, const Arguments& a) { return onReadings(kind, s, a); };
    };
    const auto breaking = [](Kind kind) {
        return [kind](const Survey& s, const Arguments& a) { return beforeReading(kind, s, a, -a[param::size]); };
    };
    const Parameter size{.id = param::size,
                         .label = Text::tr("Size", "of a tare"),
                         .help = Text::tr("By how much the readings jumped. If unset, the adjustment finds it."),
                         .type = Parameter::Type::Number,
                         .unit = Unit::milliGal,
                         .min = -1e5,
                         .max = 1e5};
    const Parameters account{
        {.id = param::by, .label = Text::tr("Your name"), .help = Text::tr("Kept in the history.")},
        {.id = param::reason, .label = Text::tr("Reason"), .help = Text::tr("Kept in the history.")}};
    return {
        withoutDialog(editing("exclude", Text::tr("Exclude readings"),
                              Text::tr("Leaves readings out of the results; they stay in the project."),
                              account + readingSelectors(), marking(Kind::Exclude))),
        withoutDialog(editing("include", Text::tr("Include readings"),
                              Text::tr("Takes back readings that were excluded by hand, by a limit or in the file."),
                              readingSelectors(), marking(Kind::Include))),
        editing("relabel", Text::tr("Change the station of readings"),
                Text::tr("Says at which station some readings were really taken."),
                Parameters{newName(Text::tr("The right station."))} + readingSelectors(),
                [](const Survey& s, const Arguments& a) {
                    return onReadings(Kind::Relabel, s, a, a[param::name].trimmed());
                }),
        withoutDialog(editing("split", Text::tr("Split a trip"),
                              Text::tr("Starts a new trip at the first selected reading."), readingSelectors(),
                              breaking(Kind::Split))),
        editing("tare", Text::tr("Set a tare"),
                Text::tr("Allows for a jump of the meter just before the first selected reading."),
                Parameters{size} + readingSelectors(), breaking(Kind::Tare)),
        withoutDialog(editing(
            "reset", Text::tr("Mark a range reset"),
            Text::tr(
                "Marks the first reading after the range was reset. The station must have been read just before too."),
            readingSelectors(), breaking(Kind::Reset)))};
}

std::vector<Operation> tripEdits()
{
    const Parameter hours{.id = param::hours,
                          .label = Text::tr("Shift"),
                          .help = Text::tr("Added to the times: -3 for a clock that was on UTC+3."),
                          .type = Parameter::Type::Number,
                          .unit = Unit::hour,
                          .min = -1e6,
                          .max = 1e6,
                          .required = true};
    const Parameter model{.id = param::model,
                          .label = Text::tr("Drift"),
                          .help = Text::tr("A polynomial's degree, or piecewise."),
                          .type = Parameter::Type::OneOf,
                          .choices = driftChoices(),
                          .required = true};
    return {
        withoutDialog(editing("merge", Text::tr("Merge with the previous trip"),
                              Text::tr("Joins a trip to the one before it of the same meter."), tripSelectors(false),
                              joinToPrevious)),
        editing("retime", Text::tr("Re-time trips"),
                Text::tr("Shifts the times of trips, and computes their tide again."),
                tripSelectors(true) + Parameters{hours},
                [](const Survey& s, const Arguments& a) { return onTrips(Kind::Retime, s, a, {}, a[param::hours]); }),
        editing("drift", Text::tr("Drift of trips"), Text::tr("Gives trips a drift model of their own."),
                tripSelectors(true) + Parameters{model},
                [](const Survey& s, const Arguments& a) { return onTrips(Kind::Drift, s, a, a[param::model], 0); })};
}

} // namespace

std::vector<Operation> surveyEditOperations()
{
    std::vector<Operation> all = readingEdits();
    std::ranges::move(tripEdits(), std::back_inserter(all));
    all.push_back(
        {.id = "rename",
         .title = Text::tr("Rename or merge a station"),
         .help = Text::tr("Renames a station in readings, ties, coordinates and datum at once."),
         .topic = "window.md#trips",
         .menu = {.section = Menu::Survey, .place = 3, .icon = "pencil"},
         .access = Operation::Access::Edits,
         .parameters = {{.id = param::station,
                         .label = Text::tr("Station"),
                         .help = Text::tr("Its present name."),
                         .type = Parameter::Type::Station,
                         .positional = true,
                         .required = true},
                        newName(Text::tr(
                            "The name of another station merges the two, and that one's coordinates and datum hold."))},
         .run = renameStation});
    all.push_back({.id = "revert",
                   .title = Text::tr("Revert an edit"),
                   .help = Text::tr("Removes one edit of readings, trips or stations, and keeps the later ones."),
                   .topic = "window.md#trips",
                   .dialog = Operation::Dialog::None,
                   .access = Operation::Access::Edits,
                   .parameters = {{.id = param::number,
                                   .label = Text::tr("Edit"),
                                   .help = Text::tr("Its number in the list of edits."),
                                   .type = Parameter::Type::Integer,
                                   .min = 1,
                                   .max = 1e9,
                                   .positional = true,
                                   .required = true}},
                   .run = revertEdit});
    return all;
}

} // namespace isogal
