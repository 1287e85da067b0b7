#include "core/products/survey/reviewtables.h"

#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/document/params.h"
#include "core/geodesy/crs.h"
#include "core/network/quality.h"
#include "core/products/celllabels.h"
#include "core/review/params.h"
#include "core/survey/params.h"
#include "core/terrain/params.h"

#include <set>

namespace isogal {
namespace {

struct Figure {
    QString id;
    QString label;
    double value;
    Unit unit{};
    QString remark{}; ///< one of remarkLabels()
};

CellLabels remarkLabels()
{
    return {{"passes", Text::tr("passes")},
            {"fails", Text::tr("fails")},
            {"larger than stated", Text::tr("larger than stated")},
            {"smaller than stated", Text::tr("smaller than stated")},
            {"as stated", Text::tr("as stated")},
            {"no finding: under the smallest fault", Text::tr("no finding: under the smallest fault")},
            {"no finding: passes the review's test", Text::tr("no finding: passes the review's test")},
            {"see the findings", Text::tr("see the findings")},
            {"not known, and left out", Text::tr("not known, and left out")},
            {"not met", Text::tr("not met")},
            {"met", Text::tr("met")},
            {"met by the known terms", Text::tr("met by the known terms")}};
}

CellLabels findingKindLabels()
{
    CellLabels labels;
    for (const QString& id : findingKindIds())
        labels.insert(id, describe(static_cast<Finding::Kind>(labels.size())));
    return labels;
}

CellLabels editKindLabels()
{
    return {{"exclude", Text::tr("exclude", "edit")},
            {"include", Text::tr("include", "edit")},
            {"set-aside", Text::tr("set-aside", "edit")},
            {"relabel", Text::tr("relabel", "edit")},
            {"offset", Text::tr("offset", "edit")},
            {"retime", Text::tr("retime", "edit")},
            {"drift", Text::tr("drift", "edit")},
            {"split", Text::tr("split", "edit")},
            {"join", Text::tr("join", "edit")},
            {"tare", Text::tr("tare", "edit")},
            {"reset", Text::tr("reset", "edit")},
            {"rename", Text::tr("rename", "edit")},
            {"drop-tie", Text::tr("drop-tie", "edit")},
            {"drop-datum", Text::tr("drop-datum", "edit")},
            {"drop-height", Text::tr("drop-height", "edit")},
            {"off-map", Text::tr("off-map", "edit")},
            {"drop-listing", Text::tr("drop-listing", "edit")}};
}

/// The observation with the largest tau.
struct WorstFit {
    Fit fit{};
    QString place{};
    std::optional<std::size_t> trip{};
    QString tieKey{};
};

WorstFit worstFit(const Survey& survey, const std::vector<AdjustedTie>& ties)
{
    WorstFit worst;
    const auto isWorse = [&worst](const Fit& fit) { return std::abs(fit.tau) > knownOr(std::abs(worst.fit.tau), -1); };
    for (const AdjustedTie& tie : ties) {
        if (isWorse(tie))
            worst = {
                static_cast<const Fit&>(tie),
                QString("%1→%2, %3").arg(tie.from, tie.to, tie.trip ? survey.trips[*tie.trip].name : tie.origin.text()),
                tie.trip, tie.key()};
    }
    for (const Occupation& o : survey.occupations) {
        if (isWorse(o))
            worst = {
                static_cast<const Fit&>(o),
                QStringList{survey.stations[o.station].name, survey.trips[o.trip].name, clockOf(o.time)}.join(u", "),
                o.trip};
    }
    return worst;
}

/// Names that observation, and says what became of it in the review if it fails Pope's test.
Figure misfitFigure(const Project& project, const WorstFit& worst, bool fails)
{
    const double size = worst.fit.residual / worst.fit.redundancy;
    const auto concerns = [&worst](const Finding& finding) {
        return !finding.isApplied && (worst.trip ? std::ranges::count(finding.trips, *worst.trip) > 0
                                                 : std::ranges::count(finding.remedy, worst.tieKey, &Edit::text) > 0);
    };
    Figure figure{"largest_tau_misfit",
                  worst.place.isEmpty() ? Text::tr("Misfit at the largest tau")
                                        : Text::tr("Misfit at the largest tau: %1").arg(worst.place),
                  size, Unit::milliGal};
    if (fails)
        figure.remark = std::ranges::any_of(project.results->findings, concerns) ? "see the findings"
                        : std::abs(size) < project.inputs.settings[param::reviewSmallest]
                            ? "no finding: under the smallest fault"
                            : "no finding: passes the review's test";
    return figure;
}

std::vector<Figure> fitFigures(const Project& project)
{
    const Survey& survey = project.results->survey;
    const GlobalTest test = testNetwork(survey);
    const std::vector<AdjustedTie> ties = survey.allTies();
    const WorstFit worst = worstFit(survey, ties);
    const double largestTau = std::abs(worst.fit.tau);
    const QString side = !isKnown(test.chiSquare)      ? ""
                         : test.passes()               ? "as stated"
                         : test.chiSquare > test.upper ? "larger than stated"
                                                       : "smaller than stated";
    std::set<int> looseParts;
    for (const NetworkStation& station : survey.stations) {
        if (station.level == NetworkStation::Level::Unsolved && station.occupations + station.ties > 0)
            looseParts.insert(station.part);
    }
    const auto unchecked =
        std::ranges::count_if(ties, [](const AdjustedTie& tie) { return !tie.isExcluded && !tie.isChecked(); });
    const auto verdict = [](bool isKnownAtAll, bool passes) {
        return QString(!isKnownAtAll ? "" : passes ? "passes" : "fails");
    };
    return {{"degrees_of_freedom", Text::tr("Degrees of freedom"), 1.0 * survey.degreesOfFreedom},
            {"sigma0", Text::tr("Misfit σ₀, in stated errors"), survey.sigma0},
            {"chi_square", Text::tr("Chi-square"), test.chiSquare, {}, verdict(isKnown(test.chiSquare), test.passes())},
            {"chi_square_lower", Text::tr("Its lower bound at 95 %"), test.lower},
            {"chi_square_upper", Text::tr("Its upper bound at 95 %"), test.upper},
            {"chi_square_side", Text::tr("The errors are thus"), missing, {}, side},
            {"largest_tau",
             Text::tr("Largest tau (Pope)"),
             largestTau,
             {},
             verdict(isKnown(largestTau + test.tauLimit), largestTau <= test.tauLimit)},
            {"tau_limit", Text::tr("Its limit"), test.tauLimit},
            misfitFigure(project, worst, largestTau > test.tauLimit),
            {"unchecked_ties", Text::tr("Ties that nothing checks"), static_cast<double>(unchecked)},
            {"unconnected_parts", Text::tr("Parts that reach no datum"), static_cast<double>(looseParts.size())}};
}

std::vector<Figure> budgetFigures(const Project& project)
{
    const Results& results = *project.results;
    const Arguments& settings = project.inputs.settings;
    const ControlStatistics control = controlStatistics(results.survey);
    std::vector<double> latitudes;
    for (const CatalogueRow& row : results.catalogue.rows) {
        if (row.degrees.isKnown())
            latitudes.push_back(row.degrees.y);
    }
    const double perMetreUp = normalGradient - slabGravity(1, settings[param::density]);
    const double perMetreNorth = 0.81e-3 * std::abs(std::sin(2 * median(latitudes) * radiansPerDegree));
    const double observation = knownOr(control.observationSd, control.tieSd);
    const Unit& milliGal = Unit::milliGal;
    std::vector<Figure> terms{
        {"base_error", Text::tr("Error of the bases"), control.baseSd, milliGal},
        {"observation_error", Text::tr("Error of one observation"), observation, milliGal},
        {"height_error", Text::tr("Error from heights"), perMetreUp * settings[param::accuracyHeight], milliGal},
        {"position_error", Text::tr("Error from positions"), perMetreNorth * settings[param::accuracyPosition],
         milliGal},
        {"terrain_error", Text::tr("Error from terrain"), settings[param::accuracyTerrain], milliGal}};
    double squares = 0;
    bool isWhole = true;
    for (Figure& term : terms) {
        squares += square(knownOr(term.value, 0));
        isWhole = isWhole && isKnown(term.value);
        term.remark = isKnown(term.value) ? "" : "not known, and left out";
    }
    const double total = isKnown(observation) ? std::sqrt(squares) : missing;
    const double design = knownOr(settings[param::accuracyDesign], 0.4 * results.map.interval);
    const QString verdict = total > design ? "not met" : isWhole ? "met" : "met by the known terms";

    std::vector<Figure> figures{
        {"stations", Text::tr("Stations observed"), 1.0 * control.stations},
        {"control_stations", Text::tr("Of them in more than one trip"), 1.0 * control.controlled},
        {"control_share", Text::tr("Their share"),
         control.stations > 0 ? 100.0 * control.controlled / control.stations : missing, Unit::percent},
        {"tie_error", Text::tr("Error of one tie, from repeated sides"), control.tieSd, milliGal},
        {"station_error", Text::tr("RMS error of adjusted gravity"), control.stationSd, milliGal}};
    figures.insert(figures.end(), terms.begin(), terms.end());
    figures.push_back({"anomaly_error", Text::tr("Error of the anomaly"), total, milliGal});
    figures.push_back(
        {"design_accuracy",
         settings.has(param::accuracyDesign) ? Text::tr("Design accuracy") : Text::tr("0.4 of the isoline interval"),
         design, milliGal, isKnown(total + design) ? verdict : QString()});
    return figures;
}

/// Why each station is to be read again.
QHash<QString, QString> reasonsToReobserve(const Results& results)
{
    const Survey& survey = results.survey;
    QHash<QString, QString> reasons;
    for (const Occupation& occupation : survey.occupations) {
        const NetworkStation& station = survey.stations[occupation.station];
        const Trip& trip = survey.trips[occupation.trip];
        if (!isKnown(station.gravity))
            reasons.insert(station.name, (occupation.isUsed() ? Text::tr("Not connected to the datum (%1)")
                                                              : Text::tr("Readings excluded (%1)"))
                                             .arg(trip.name));
        else if (trip.state == Trip::State::DriftAssumed && !station.isControl())
            reasons.insert(station.name, Text::tr("Drift unknown (%1)").arg(trip.name));
    }
    for (const Finding& finding : results.findings) {
        for (const QString& station : finding.lostStations) {
            if (reasons.contains(station))
                reasons.insert(station, QString("%1 (%2, %3)").arg(describe(finding.kind), finding.trip, finding.id));
        }
        for (const QString& station : finding.doubtedStations) {
            if (!reasons.contains(station))
                reasons.insert(station, Text::tr("May lie beyond a tare (%1, %2)").arg(finding.trip, finding.id));
        }
    }
    return reasons;
}

} // namespace

std::pair<double, QString> anomalyError(const Project& project)
{
    const std::vector<Figure> figures = budgetFigures(project);
    const Figure& total = *std::ranges::find(figures, "anomaly_error", &Figure::id);
    if (isKnown(total.value))
        return {total.value, Text::tr("the anomaly's error")};
    return {project.inputs.settings[param::accuracyDesign], Text::tr("the design accuracy")};
}

Table findingsTable(const std::vector<Finding>& findings, const Decisions& decisions)
{
    const auto decided = [&decisions](QString Decision::*field) {
        return [&decisions, field](const Finding& f) {
            return f.state == Finding::State::Open ? QString() : decisions.at(f.id).*field;
        };
    };
    const CellLabels states{{"open", Text::tr("open", "finding")},
                            {"approved", Text::tr("approved", "finding")},
                            {"overruled", Text::tr("overruled", "finding")}};
    Table table = TableBuilder(findings)
                      .text("id", Text::tr("Id"), &Finding::id)
                      .choice("kind", Text::tr("Cause"), findingKindLabels(),
                              [](const Finding& f) { return findingKindIds()[static_cast<int>(f.kind)]; })
                      .text("trip", Text::tr("Trip"), &Finding::trip)
                      .text("station", Text::tr("Station"), &Finding::station)
                      .number("value", Text::tr("Value"), 4, &Finding::value)
                      .number("limit", Text::tr("Limit"), 4, &Finding::limit)
                      .number("effect_mgal", Text::tr("Effect, mGal"), 4, &Finding::effect)
                      .choice("state", Text::tr("State"), states, [](const Finding& f) { return idOf(f.state); })
                      .text("message", Text::tr("Message"), &Finding::message)
                      .unit("unit", Text::tr("Unit"), &Finding::unit)
                      .text("meter", Text::tr("Meter"), &Finding::meter)
                      .choice("applied", Text::tr("Applied"), yesNoLabels(),
                              [](const Finding& f) { return yesOrNo(f.isApplied && f.hasRemedy()); })
                      .choice("reopened", Text::tr("Reopened"), yesNoLabels(),
                              [](const Finding& f) { return yesOrNo(f.isReopened); })
                      .text("remedy", Text::tr("Approval"), &Finding::remedyText)
                      .text("repair", Text::tr("Repair"), &Finding::repairText)
                      .number("stations_lost", Text::tr("Stations lost"), 0,
                              [](const Finding& f) { return static_cast<double>(f.lostStations.size()); })
                      .text("by", Text::tr("By", "who"), decided(&Decision::by))
                      .text("reason", Text::tr("Reason"), decided(&Decision::reason))
                      .take();
    return table;
}

Table findingsTable(const Project& project)
{
    return findingsTable(project.results->findings, project.inputs.decisions);
}

Table decisionsTable(const Project& project)
{
    using Row = LoggedDecision;
    const CellLabels verdicts{{"approve", Text::tr("approve", "decision")},
                              {"overrule", Text::tr("overrule", "decision")},
                              {"repair", Text::tr("repair", "decision")},
                              {"undo", Text::tr("undo", "decision")}};
    return TableBuilder(project.decisionLog)
        .text("id", Text::tr("Finding"), &Row::finding)
        .choice("decision", Text::tr("Decision"), verdicts, &Row::decision)
        .text("by", Text::tr("By", "who"), &Row::by)
        .time("time_utc", Text::tr("Time, UTC"), &Row::time)
        .text("reason", Text::tr("Reason"), &Row::reason)
        .text("message", Text::tr("The finding said"), &Row::message)
        .take();
}

Table editsTable(const Project& project)
{
    const std::vector<Edit>& edits = project.inputs.edits;
    return TableBuilder(edits)
        .number("number", Text::tr("Number"), 0,
                [&edits](const Edit& edit) { return static_cast<double>(&edit - edits.data() + 1); })
        .choice("kind", Text::tr("Kind"), editKindLabels(),
                [](const Edit& edit) { return editKindIds()[static_cast<int>(edit.kind)]; })
        .text("description", Text::tr("Edit"), &Edit::description)
        .take();
}

Table metersTable(const Project& project)
{
    const Survey& survey = project.results->survey;
    std::map<QString, std::pair<int, std::vector<double>>> tripsAndRates;
    for (const Trip& trip : survey.trips) {
        ++tripsAndRates[trip.meter].first;
        if (isKnown(trip.drift.rate()) && trip.state != Trip::State::DriftAssumed)
            tripsAndRates[trip.meter].second.push_back(trip.drift.rate());
    }
    std::vector<QString> names;
    names.reserve(tripsAndRates.size());
    for (const auto& entry : tripsAndRates)
        names.push_back(entry.first);
    const auto given = [&project](const QString& name) {
        return project.inputs.meters.contains(name) ? project.inputs.meters.at(name) : Arguments();
    };
    const auto estimated = [&survey](double EstimatedScale::*field) {
        return [&survey, field](const QString& name) {
            const auto found = std::ranges::find(survey.scales, name, &EstimatedScale::meter);
            return found == survey.scales.end() ? missing : (*found).*field;
        };
    };
    const auto tables = [&](const QString& name) {
        QStringList found;
        const auto hasDial = [&](const Source& source) {
            return project.results->summaryOf(source).dialMeters.contains(name);
        };
        for (const Parameter& parameter : meterParameters()) {
            if (parameter.advanced &&
                (given(name).has(parameter.id) ||
                 (parameter.id == param::dial && std::ranges::any_of(project.inputs.sources, hasDial))))
                found.append(parameter.label);
        }
        return found.join(u", ");
    };
    return TableBuilder(names)
        .text("meter", Text::tr("Meter"), [](const QString& name) { return name; })
        .number("trips", Text::tr("Trips"), 0, [&](const QString& name) { return tripsAndRates[name].first; })
        .number(
            "drift_mgal_h", Text::tr("Median drift, mGal/h"), 4,
            [&](const QString& name) { return median(tripsAndRates[name].second); }, 7)
        .number("drift_limit_mgal_h", Text::tr("Drift limit, mGal/h"), 3,
                [&](const QString& name) { return given(name)[param::driftLimit]; })
        .text("scale", Text::tr("Scale given"),
              [&](const QString& name) { return given(name).list(param::scale).join(u"; "); })
        .number("estimated_scale", Text::tr("Scale estimated"), 6, estimated(&EstimatedScale::factor), 7)
        .number("estimated_scale_sd", Text::tr("Its error"), 6, estimated(&EstimatedScale::sd), 7)
        .text("tables", Text::tr("Tables"), tables)
        .take();
}

Table loopsTable(const Survey& survey)
{
    const std::vector<Loop> loops = findLoops(survey);
    const auto route = [&survey](const Loop& loop) {
        QStringList names;
        for (const std::size_t station : loop.stations)
            names.append(survey.stations[station].name);
        return names.join(u" > ") + " > " + names.first();
    };
    return TableBuilder(loops)
        .number("sides", Text::tr("Sides"), 0,
                [](const Loop& loop) { return static_cast<double>(loop.stations.size()); })
        .number("misclosure_mgal", Text::tr("Misclosure, mGal"), 4, &Loop::misclosure)
        .number("limit_mgal", Text::tr("Limit, mGal"), 4, &Loop::limit)
        .choice("closes", Text::tr("Closes"), yesNoLabels(),
                [](const Loop& loop) { return yesOrNo(std::abs(loop.misclosure) <= loop.limit + 1e-6); })
        .text("stations", Text::tr("Stations"), route)
        .take();
}

Table reobserveTable(const Results& results)
{
    using Row = CatalogueRow;
    const QHash<QString, QString> reasons = reasonsToReobserve(results);
    std::vector<Row> rows = results.catalogue.rows;
    std::erase_if(rows, [&reasons](const Row& row) { return !reasons.contains(row.station); });
    // A hand-held GPS works in WGS 84, whatever datum the survey is on.
    std::vector<Point> positions;
    positions.reserve(rows.size());
    for (const Row& row : rows)
        positions.push_back(row.degrees.isKnown() ? row.projected : Point());
    if (!results.catalogue.mapCrs.isEmpty())
        positions = Crs(results.catalogue.mapCrs).convert(positions, Crs::wgs84());
    const auto positionOf = [&](const Row& row) { return positions[&row - rows.data()]; };
    return TableBuilder(rows)
        .text("station", Text::tr("Station"), &Row::station)
        .number("longitude", Text::tr("Longitude, °"), 7, [&](const Row& r) { return positionOf(r).x; })
        .number("latitude", Text::tr("Latitude, °"), 7, [&](const Row& r) { return positionOf(r).y; })
        .number("height_m", Text::tr("Height, m"), 2, &Row::height)
        .text("reason", Text::tr("Reason"), [&reasons](const Row& r) { return reasons[r.station]; })
        .take();
}

Table statisticsTable(const Project& project)
{
    std::vector<Figure> figures = fitFigures(project);
    std::ranges::move(budgetFigures(project), std::back_inserter(figures));
    return TableBuilder(figures)
        .text("figure", Text::tr("Id"), &Figure::id)
        .text("label", Text::tr("Figure"), &Figure::label)
        .number("value", Text::tr("Value"), 0, &Figure::value, 4)
        .unit("unit", Text::tr("Unit"), &Figure::unit)
        .choice("remark", Text::tr("Remark"), remarkLabels(), &Figure::remark)
        .take();
}

QString describeFit(const Survey& survey)
{
    if (!isKnown(survey.sigma0))
        return Text::tr("No repeat checks the network, so its errors rest on the stated ones alone.");
    const GlobalTest test = testNetwork(survey);
    const QString verdict = test.passes()       ? Text::tr("as the stated errors predict")
                            : survey.sigma0 > 1 ? Text::tr("more than the stated errors allow")
                                                : Text::tr("less than the stated errors predict");
    return Text::tr("Misfit σ₀ = %1, %2 (chi-square test; degrees of freedom: %3).")
        .arg(fixed(survey.sigma0, 2), verdict, formatInteger(survey.degreesOfFreedom));
}

} // namespace isogal
