#include "core/render/reportplots.h"

#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/products/survey/tables.h"
#include "core/render/charts.h"
#include "core/render/reporttables.h"

namespace isogal {
namespace {

constexpr std::size_t mostDriftCurves = 120;
constexpr std::size_t mostEvidencePlots = 40;
constexpr int mostPlotsOfOneCause = 6;

std::vector<double> checkedResiduals(const Survey& survey)
{
    std::vector<double> residuals;
    const auto add = [&residuals](const Fit& fit, bool isUsed) {
        if (isUsed && fit.isChecked() && isKnown(fit.residual))
            residuals.push_back(fit.residual);
    };
    for (const Occupation& occupation : survey.occupations)
        add(occupation, occupation.isUsed());
    // The trips' ties would count their occupations twice.
    for (const AdjustedTie& tie : residuals.empty() ? survey.allTies() : survey.importedTies)
        add(tie, !tie.isExcluded);
    return residuals;
}

/// Only repeats and bases are marked: a station read once lies on the curve by construction. Tares are left out, since
/// a large one would flatten all else.
Evidence driftOfTrip(const Survey& survey, const Trip& trip)
{
    constexpr std::size_t mostNamed = 8;
    constexpr int steps = 24;
    Evidence drift;
    std::vector<double> times = trip.drift.knots;
    double start = missing;
    double end = missing;
    for (const Occupation& occupation : survey.occupationsOf(trip)) {
        if (!occupation.isUsed() || !isKnown(survey.zeroAt(occupation)))
            continue;
        start = knownOr(start, occupation.time);
        end = occupation.time;
        const double value = trip.drift.at(end) - trip.drift.at(start) + knownOr(occupation.residual, 0);
        if (const NetworkStation& station = survey.stations[occupation.station]; station.isControl())
            drift.marks.push_back({end, value, occupation.sd, station.name, false});
    }
    if (drift.marks.empty())
        return drift;
    for (std::size_t k = 1; drift.marks.size() > mostNamed && k + 1 < drift.marks.size(); ++k)
        drift.marks[k].label.clear();
    std::erase_if(times, [=](double knot) { return knot < start || knot > end; });
    for (int step = 0; step <= steps; ++step)
        times.push_back(start + (end - start) * step / steps);
    std::ranges::sort(times);
    for (const double time : times)
        drift.curve.push_back({time, trip.drift.at(time) - trip.drift.at(start)});
    return drift;
}

/// Open findings go first, and no one cause crowds out the others.
std::vector<const Finding*> findingsToPlot(std::vector<const Finding*> findings)
{
    std::ranges::stable_sort(findings, {}, [](const Finding* f) { return f->state != Finding::State::Open; });
    std::map<Finding::Kind, int> plotted;
    std::vector<const Finding*> chosen;
    for (const Finding* finding : findings) {
        if (chosen.size() < mostEvidencePlots && plotted[finding->kind]++ < mostPlotsOfOneCause)
            chosen.push_back(finding);
    }
    return chosen;
}

Pages::Figure evidenceFigure(const Finding& finding)
{
    QStringList place{finding.trip};
    if (!finding.station.isEmpty())
        place.append(Text::tr("station %1").arg(finding.station));
    place.removeAll(QString());
    return {finding.id + " — " + causeAndState(finding), place.join(u", "),
            [&finding](QPainter& painter, const QRectF& box) {
                constexpr double keyHeight = 14;
                paintEvidence(painter, box.adjusted(0, 0, 0, -keyHeight), finding.evidence);
                paintEvidenceKey(painter, box.adjusted(0, box.height() - keyHeight, 0, 0), finding.evidence);
            }};
}

} // namespace

void writeResiduals(Pages& pages, const Survey& survey)
{
    constexpr double height = 170;
    const std::vector<double> residuals = checkedResiduals(survey);
    if (residuals.empty())
        return;
    const Histogram histogram = histogramAboutZero(residuals);
    const auto [least, greatest] = std::ranges::minmax(residuals);
    QString summary =
        Text::tr("Observations that others check: %1. Their residuals run from %2 to %3 mGal, with an RMS of %4 mGal.")
            .arg(formatInteger(residuals.size()), fixed(least, 3), fixed(greatest, 3),
                 fixed(rootMeanSquare(residuals), 4));
    if (histogram.beyond > 0)
        summary += u' ' + Text::tr("Beyond the ends of the plot: %1.").arg(histogram.beyond);
    pages.heading(Text::tr("Residuals of the adjustment"), height);
    pages.paragraph(summary);
    const auto draw = [&histogram](QPainter& painter, const QRectF& box) {
        paintHistogram(painter, box, histogram, Text::tr("Residual, mGal"));
    };
    pages.figures({{{}, {}, draw}}, 1, height);
}

void writeEvidence(Pages& pages, const Results& results)
{
    constexpr double height = 200;
    std::vector<const Finding*> withEvidence;
    for (const Finding& finding : results.findings) {
        if (!finding.evidence.marks.empty())
            withEvidence.push_back(&finding);
    }
    std::vector<Pages::Figure> figures;
    std::ranges::transform(findingsToPlot(withEvidence), std::back_inserter(figures),
                           [](const Finding* finding) { return evidenceFigure(*finding); });
    if (figures.empty())
        return;
    pages.heading(Text::tr("Evidence for the findings"), height);
    QString note = Text::tr("Times are UTC, and bars are standard errors.");
    if (figures.size() < withEvidence.size())
        note += u' ' + Text::tr("Findings plotted: %1 of %2, at most %3 of one cause and %4 in all. Open findings go "
                                "first, then those of the largest effect.")
                           .arg(formatInteger(figures.size()), formatInteger(withEvidence.size()),
                                formatInteger(mostPlotsOfOneCause), formatInteger(mostEvidencePlots));
    pages.paragraph(note);
    pages.figures(figures, 2, height);
}

void writeDriftCurves(Pages& pages, const Results& results)
{
    constexpr double height = 132;
    const Survey& survey = results.survey;
    const std::vector<QStringList> findings = findingsByTrip(results);
    const bool showsAll = survey.trips.size() <= mostDriftCurves;
    std::vector<Pages::Figure> figures;
    std::size_t curves = 0;
    for (std::size_t k = 0; k < survey.trips.size(); ++k) {
        const Trip& trip = survey.trips[k];
        Evidence drift = driftOfTrip(survey, trip);
        if (drift.marks.empty())
            continue;
        ++curves;
        if ((!showsAll && findings[k].isEmpty()) || figures.size() == mostDriftCurves)
            continue;
        const QString remark = !findings[k].isEmpty()               ? findings[k].join(u"; ")
                               : trip.state != Trip::State::Checked ? describe(trip.state)
                                                                    : QString();
        figures.push_back({trip.name, remark, [plot = std::move(drift)](QPainter& painter, const QRectF& box) {
                               paintEvidence(painter, box, plot);
                           }});
    }
    if (curves == 0)
        return;
    pages.heading(Text::tr("Drift curves"), figures.empty() ? 0 : height);
    QStringList notes;
    if (!figures.empty())
        notes.append(Text::tr(
            "Drift in mGal against UTC, with tares taken out. The line is the adjusted drift; the dots are the "
            "occupations of repeated stations and bases, with their errors."));
    if (!showsAll)
        notes.append(Text::tr("With over %1 trips, only those with findings are plotted, and no more than %1: here %2 "
                              "of %3.")
                         .arg(formatInteger(mostDriftCurves), formatInteger(figures.size()),
                              formatInteger(survey.trips.size())));
    else if (curves < survey.trips.size())
        notes.append(Text::tr("Trips with no curve to plot: %1.").arg(survey.trips.size() - curves));
    pages.paragraph(notes.join(u' '));
    pages.figures(figures, 3, height);
}

} // namespace isogal
