#include "core/products/survey/tables.h"

#include "core/base/text.h"
#include "core/document/settings.h"
#include "core/io/files.h"
#include "core/products/celllabels.h"

namespace isogal {
namespace {

template<class Row>
void addReadingColumns(TableBuilder<Row>& table)
{
    table.text("meter", Text::tr("Meter"), &Reading::meter)
        .text("station", Text::tr("Station"), &Reading::station)
        .time("time_utc", Text::tr("Time, UTC"), &Reading::time)
        .number("gravity_mgal", Text::tr("Reading, mGal"), gravityDecimals, &Reading::gravity, 9)
        .number("sd_mgal", Text::tr("SD, mGal"), gravityDecimals, &Reading::sd, 9)
        .text("trip", Text::tr("Trip"), &Reading::trip)
        .text("line", Text::tr("Line"), &Reading::line)
        .number("duration_s", Text::tr("Duration, s"), 0, &Reading::duration, 3)
        .number("tide_mgal", Text::tr("Meter's tide, mGal"), gravityDecimals, &Reading::tide, 9)
        .choice("tide_applied", Text::tr("Tide applied"), yesNoLabels(),
                [](const Reading& r) { return yesOrNo(r.meterTide == MeterTide::Applied); })
        .number("sensor_height_m", Text::tr("Sensor height, m"), 3, &Reading::sensorHeight, 5)
        .number("tilt_x", Text::tr("Tilt X, ″"), 1, &Reading::tiltX, 2)
        .number("tilt_y", Text::tr("Tilt Y, ″"), 1, &Reading::tiltY, 2)
        .number("temperature", Text::tr("Temperature"), 2, &Reading::temperature, 4)
        .number(
            "longitude", Text::tr("Longitude, °"), 1, [](const Reading& r) { return r.position.x; }, 8)
        .number(
            "latitude", Text::tr("Latitude, °"), 1, [](const Reading& r) { return r.position.y; }, 8)
        .choice("excluded", Text::tr("Excluded"), yesNoLabels(), [](const Reading& r) { return yesOrNo(r.isExcluded); })
        .choice("reading_unit", Text::tr("Unit"),
                {{"counter", Text::tr("counter", "unit")}, {"mgal", Text::tr("mgal")}},
                [](const Reading& r) { return r.isCounter ? "counter" : "mgal"; })
        .number("dial", Text::tr("Dial"), 0, &Reading::dial, 4)
        .choice("reset", Text::tr("Range reset"), yesNoLabels(), [](const Reading& r) { return yesOrNo(r.isReset); });
}

// These three are in the order of the enumerators.

std::vector<Choice> tripStates()
{
    return {{"checked", Text::tr("checked", "trip")},
            {"unchecked", Text::tr("unchecked", "trip")},
            {"drift assumed", Text::tr("drift assumed", "trip")},
            {"unconnected", Text::tr("unconnected", "trip")},
            {"ties nothing", Text::tr("ties nothing", "trip")},
            {"set aside", Text::tr("set aside", "trip")}};
}

std::vector<Choice> stationLevels()
{
    return {{"unsolved", Text::tr("unsolved", "level")},
            {"relative", Text::tr("relative", "level")},
            {"datum", Text::tr("datum", "level")}};
}

std::vector<Choice> readingExclusions()
{
    return {Choice{},
            {"in the file", Text::tr("in the file")},
            {"by hand", Text::tr("by hand")},
            {"by a limit", Text::tr("by a limit")},
            {"by the review", Text::tr("by the review")},
            {"no calibration", Text::tr("no calibration")}};
}

} // namespace

QString describe(Trip::State state)
{
    const QStringList texts{Text::tr("Checked by repeats"),
                            Text::tr("Closed, but no repeat to spare"),
                            Text::tr("Not closed: drift unknown"),
                            Text::tr("Not connected to the datum"),
                            Text::tr("Ties nothing"),
                            Text::tr("Set aside")};
    return texts[static_cast<int>(state)];
}

Table rawReadingsTable(const std::vector<Reading>& readings)
{
    TableBuilder table(readings);
    addReadingColumns(table);
    return table.take();
}

Table readingsTable(const Survey& survey, const std::vector<ReducedReading>& readings)
{
    using Row = ReducedReading;
    const std::vector<Choice> exclusions = readingExclusions();
    TableBuilder table(readings);
    addReadingColumns(table);
    return table
        .text("trip", Text::tr("Trip"),
              [&](const Row& r) { return survey.trips[survey.occupations[r.occupation].trip].name; })
        .number("occupation", Text::tr("Occupation"), 0,
                [](const Row& r) { return static_cast<double>(r.occupation + 1); })
        .number("tide_used_mgal", Text::tr("Tide used, mGal"), gravityDecimals, &Row::usedTide)
        .number("height_correction_mgal", Text::tr("To the mark, mGal"), gravityDecimals, &Row::heightCorrection)
        .number("reduced_mgal", Text::tr("Reduced, mGal"), gravityDecimals, &Row::reduced)
        .choice("exclusion", Text::tr("Excluded"), choiceLabels(exclusions),
                [&](const Row& r) { return exclusions[static_cast<int>(r.exclusion)].id; })
        .text("file", Text::tr("File"), [](const Row& r) { return r.origin.file; })
        .number("file_line", Text::tr("Line of the file"), 0, [](const Row& r) { return r.origin.line; })
        .take();
}

Table occupationsTable(const Survey& survey, const std::vector<Occupation>& occupations)
{
    using Row = Occupation;
    return TableBuilder(occupations)
        .text("trip", Text::tr("Trip"), [&](const Row& o) { return survey.trips[o.trip].name; })
        .text("station", Text::tr("Station"), [&](const Row& o) { return survey.stations[o.station].name; })
        .time("time_utc", Text::tr("Time, UTC"), [](const Row& o) { return std::round(o.time); })
        .number("readings", Text::tr("Readings"), 0, &Row::usedReadings)
        .number("reduced_mgal", Text::tr("Mean, mGal"), gravityDecimals, &Row::gravity)
        .number("sd_mgal", Text::tr("Error, mGal"), gravityDecimals, &Row::sd)
        .number("residual_mgal", Text::tr("Residual, mGal"), gravityDecimals,
                [](const Row& o) { return o.isChecked() ? o.residual : missing; })
        .number("redundancy", Text::tr("Redundancy"), 2, &Row::redundancy, 4)
        .number("tau", Text::tr("Tau"), 2, &Row::tau)
        .number("gravity_mgal", Text::tr("Gravity, mGal"), gravityDecimals,
                [&](const Row& o) { return survey.stations[o.station].gravity; })
        .take();
}

Table tripsTable(const Survey& survey)
{
    const std::vector<Choice> states = tripStates();
    return TableBuilder(survey.trips)
        .text("trip", Text::tr("Trip"), &Trip::name)
        .text("meter", Text::tr("Meter"), &Trip::meter)
        .time("start_utc", Text::tr("Start, UTC"), [&](const Trip& t) { return survey.readingsOf(t).front().time; })
        .time("end_utc", Text::tr("End, UTC"), [&](const Trip& t) { return survey.readingsOf(t).back().time; })
        .number("readings", Text::tr("Readings"), 0,
                [](const Trip& t) { return static_cast<double>(t.endReading - t.firstReading); })
        .number("occupations", Text::tr("Occupations"), 0,
                [](const Trip& t) { return static_cast<double>(t.endOccupation - t.firstOccupation); })
        .number("drift_degree", Text::tr("Drift degree"), 0, [](const Trip& t) { return t.drift.degree(); })
        .number("drift_terms", Text::tr("Drift terms"), 0,
                [](const Trip& t) { return static_cast<double>(t.drift.coefficients.size()); })
        .number(
            "drift_mgal_h", Text::tr("Drift, mGal/h"), 4, [](const Trip& t) { return t.drift.rate(); }, 6)
        .number("drift_sd_mgal_h", Text::tr("Drift error, mGal/h"), 4, &Trip::driftRateSd, 6)
        .number("redundancy", Text::tr("Degrees of freedom"), 1, &Trip::redundancy)
        .number("rms_mgal", Text::tr("RMS residual, mGal"), gravityDecimals, &Trip::rmsResidual)
        .choice("state", Text::tr("State"), choiceLabels(states),
                [&](const Trip& t) { return states[static_cast<int>(t.state)].id; })
        .take();
}

Table tiesTable(const Survey& survey)
{
    const std::vector<AdjustedTie> rows = survey.allTies();
    return TableBuilder(rows)
        .text("from", Text::tr("From"), &Tie::from)
        .text("to", Text::tr("To"), &Tie::to)
        .number("difference_mgal", Text::tr("Difference, mGal"), gravityDecimals, &Tie::difference, 5)
        .number("sd_mgal", Text::tr("Error, mGal"), gravityDecimals, &Tie::sd, 5)
        .number("residual_mgal", Text::tr("Residual, mGal"), gravityDecimals, &AdjustedTie::residual)
        .text("trip", Text::tr("Trip"),
              [&](const AdjustedTie& t) { return t.trip ? survey.trips[*t.trip].name : QString(); })
        .number("elapsed_h", Text::tr("Elapsed, h"), 3, &Tie::hours)
        .number("redundancy", Text::tr("Redundancy"), 2, &Fit::redundancy, 4)
        .number("tau", Text::tr("Tau"), 2, &Fit::tau)
        .choice("checked", Text::tr("Checked"), yesNoLabels(),
                [](const AdjustedTie& t) { return yesOrNo(t.isChecked()); })
        .choice("excluded", Text::tr("Excluded"), yesNoLabels(),
                [](const AdjustedTie& t) { return yesOrNo(t.isExcluded); })
        .take();
}

Table networkTable(const Survey& survey, bool isProvisional)
{
    using Row = NetworkStation;
    const std::vector<Choice> levels = stationLevels();
    return TableBuilder(survey.stations)
        .text("station", Text::tr("Station"), &Row::name)
        .number("gravity_mgal", Text::tr("Gravity, mGal"), gravityDecimals, &Row::gravity, 5)
        .number("sd_mgal", Text::tr("Error, mGal"), gravityDecimals, &Row::sd, 5)
        .number("occupations", Text::tr("Occupations"), 0, &Row::occupations)
        .number("imported_ties", Text::tr("Imported ties"), 0, &Row::ties)
        .number("datum_mgal", Text::tr("Datum, mGal"), gravityDecimals, &Row::datumGravity, 5)
        .choice("level", Text::tr("Level"), choiceLabels(levels),
                [&](const Row& s) { return levels[static_cast<int>(s.level)].id; })
        .number("part", Text::tr("Part"), 0, &Row::part)
        .choice("provisional", Text::tr("Provisional"), yesNoLabels(),
                [&](const Row&) { return yesOrNo(isProvisional); })
        .take();
}

} // namespace isogal
