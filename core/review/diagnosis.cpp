#include "core/review/diagnosis.h"

#include "core/base/text.h"
#include "core/review/mistyping.h"
#include "core/survey/tide.h"

#include <set>

namespace isogal {
namespace {

QString offBy(double size)
{
    return (size > 0 ? Text::tr("%1 mGal too high") : Text::tr("%1 mGal too low")).arg(fixed(std::abs(size), 3));
}

/// A trip's control occupations against its drift, with those from @p first to @p end − 1 marked as suspect.
Evidence driftEvidence(const ScreeningAdjustment& model, const Survey& survey, std::size_t trip, std::size_t first,
                       std::size_t end)
{
    Evidence evidence{.quantity = Text::tr("Reading minus station, mGal"), .curveName = Text::tr("Drift")};
    for (const std::size_t equation : model.controlsOf(trip)) {
        const std::size_t index = model.sources()[equation].index;
        const Occupation& occupation = survey.occupations[index];
        const double drift = model.driftAt(trip, occupation.time);
        evidence.marks.push_back(
            {occupation.time, drift + model.gravityFrom(index) - model.gravityOf(occupation.station),
             occupation.sd * model.scale(), survey.stations[occupation.station].name, index >= first && index < end});
    }
    constexpr int steps = 48;
    for (int step = 0; step <= steps && !evidence.marks.empty(); ++step) {
        const double time =
            std::lerp(evidence.marks.front().x, evidence.marks.back().x, static_cast<double>(step) / steps);
        evidence.curve.push_back({time, model.driftAt(trip, time)});
    }
    return evidence;
}

class Diagnosis {
public:
    Diagnosis(const ScreeningAdjustment& model, const Survey& survey, const Meters& meters,
              const ReviewOptions& options)
        : m_model(model), m_survey(survey), m_meters(meters), m_options(options), m_critical(model.criticalValue()),
          m_tiesAt(survey.stations.size())
    {
        for (std::size_t i = 0; i < survey.importedTies.size(); ++i) {
            m_tiesAt[survey.importedTies[i].fromStation].push_back(i);
            m_tiesAt[survey.importedTies[i].toStation].push_back(i);
        }
    }

    [[nodiscard]] std::vector<double> effectsOf(const std::vector<Suspect>& suspects)
    {
        return m_model.effects([&](std::size_t suspect, std::size_t occupation) {
            m_suspect = &suspects[suspect];
            return shareAt(occupation);
        });
    }

    Finding of(const Suspect& suspect, std::size_t index, double effect)
    {
        using enum Finding::Kind;
        m_suspect = &suspect;
        m_size = m_model.sizeOf(index);
        m_error = m_model.errorOf(index) * m_model.scale();
        Finding finding = suspect.trips.empty() ? Finding{.kind = suspect.kind, .unit = Unit::milliGal}
                                                : findingOn(m_survey, suspect.trips.front(), suspect.kind);
        finding.value = m_size;
        finding.limit = std::max(m_critical * m_error, m_options.smallest);
        finding.effect = effect;
        finding.isCertain = suspect.rivals.isEmpty();
        const std::map<Finding::Kind, void (Diagnosis::*)(Finding&) const> wordings{
            {Reading, &Diagnosis::wordReading}, {Tare, &Diagnosis::wordTare},   {Dial, &Diagnosis::wordDial},
            {Clock, &Diagnosis::wordClock},     {Drift, &Diagnosis::wordDrift}, {Tie, &Diagnosis::wordTie},
            {Datum, &Diagnosis::wordDatum}};
        (this->*wordings.at(suspect.kind))(finding);
        if ((!finding.isCertain || finding.kind == Drift) && !suspect.rivals.isEmpty())
            finding.message += u' ' + Text::tr("The fault could as well lie in %1; one more tie would tell.")
                                          .arg(listSome(suspect.rivals, 4));
        else if (suspect.hasRunnerUp && suspect.kind != Drift && suspect.kind != Dial && finding.kind != Station)
            finding.message += u' ' + Text::tr("Another fault in this trip would fit almost as well.");
        return finding;
    }

    [[nodiscard]] Finding ofUnsteady(std::size_t trip) const
    {
        Finding finding = findingOn(m_survey, trip, Finding::Kind::Unsteady);
        const Trip& own = m_survey.trips[trip];
        finding.evidence = driftEvidence(m_model, m_survey, trip, own.firstOccupation, own.endOccupation);
        double squares = 0;
        for (const std::size_t equation : m_model.controlsOf(trip)) {
            squares += square(m_model.residual(equation));
            finding.effect = std::max(finding.effect, std::abs(m_model.residual(equation)));
        }
        finding.value = std::sqrt(squares / static_cast<double>(m_model.controlsOf(trip).size()));
        finding.limit =
            3 * m_model.scale() * m_survey.occupations[m_model.sources()[m_model.controlsOf(trip).front()].index].sd;
        finding.message = Text::tr("The trip's control readings scatter by %1 mGal RMS about any likely drift, and no "
                                   "one fault explains it.")
                              .arg(fixed(finding.value, 3));
        rejectTrip(finding, m_survey);
        return finding;
    }

private:
    /// The last control occupation before a tare.
    [[nodiscard]] std::size_t controlBefore() const
    {
        const std::vector<std::size_t>& controls = m_model.controlsOf(m_suspect->trips.front());
        return m_model.sources()[*(std::ranges::find(controls, m_suspect->pattern.front().first) - 1)].index;
    }

    [[nodiscard]] double shareAt(std::size_t occupation) const
    {
        if (m_suspect->kind == Finding::Kind::Clock)
            return std::ranges::binary_search(m_suspect->trips, m_survey.occupations[occupation].trip)
                       ? knownOr(clockPattern(m_survey, occupation, m_suspect->hours), 0)
                       : 0;
        // The stations beside a tare may lie on either side of it, and are counted as lost instead.
        if (m_suspect->kind == Finding::Kind::Tare && occupation < m_suspect->first && occupation > controlBefore())
            return missing;
        return occupation >= m_suspect->first && occupation < m_suspect->end ? 1 : 0;
    }

    [[nodiscard]] const QString& nameAt(std::size_t occupation) const
    {
        return m_survey.stations[m_survey.occupations[occupation].station].name;
    }

    /// Starts a finding on the suspect's occupations, with their rejection as the remedy.
    void rejectOccupations(Finding& finding) const
    {
        const std::size_t first = m_survey.occupations[m_suspect->first].firstReading;
        const std::size_t end = m_survey.occupations[m_suspect->end - 1].endReading;
        finding.station = nameAt(m_suspect->first);
        finding.evidence = driftEvidence(m_model, m_survey, finding.trips.front(), m_suspect->first, m_suspect->end);
        finding.remedy = editsOf(Edit::Kind::SetAside, m_survey, first, end);
        identify(finding, m_survey, first, end);
    }

    /// The one other station whose gravity is @p value, unless so many lie near that one would fit by chance.
    [[nodiscard]] std::optional<std::size_t> fittingStation(std::size_t own, double value) const
    {
        const double tolerance = 3.5 * m_error;
        constexpr double neighbourhood = 2; // mGal each way
        std::vector<std::size_t> fitting;
        int around = 0;
        for (std::size_t i = 0; i < m_survey.stations.size(); ++i) {
            const double apart = m_survey.stations[i].part == m_survey.stations[own].part
                                     ? std::abs(m_model.gravityOf(i) - value)
                                     : missing;
            around += i != own && apart < neighbourhood ? 1 : 0;
            if (i != own && apart < tolerance)
                fitting.push_back(i);
        }
        const auto isAlike = [&](std::size_t i) {
            return areAlike(m_survey.stations[i].name, m_survey.stations[own].name);
        };
        if (std::ranges::count_if(fitting, isAlike) == 1)
            return *std::ranges::find_if(fitting, isAlike);
        return fitting.size() == 1 && around * tolerance / neighbourhood < 0.1 ? std::optional(fitting.front())
                                                                               : std::nullopt;
    }

    /// The slip in one digit of a counter, in its units, that the size matches; else 0.
    [[nodiscard]] double counterSlip(double perUnit) const
    {
        const double units = m_size / perUnit;
        const double digit = std::pow(10.0, std::floor(std::log10(std::abs(units) * 1.05)));
        const double slip = std::round(units / digit) * digit;
        const double tolerance = (3 * m_error + 0.001 * std::abs(m_size)) / std::abs(perUnit);
        return std::abs(units - slip) < tolerance && tolerance < 0.1 * digit ? slip : 0;
    }

    bool wordCounterSlip(Finding& finding, const Occupation& occupation) const
    {
        const Reading& reading = m_survey.readings[occupation.firstReading];
        const Meter& meter = meterNamed(m_meters, reading.meter);
        const auto inMilliGal = [&](double counter) {
            return knownOr(meter.scaleAt(reading.time), 1) *
                   (meter.dialTable.empty() ? counter : meter.fromTable(counter));
        };
        const double slip = reading.isCounter
                                ? counterSlip((inMilliGal(reading.gravity + 0.01) - inMilliGal(reading.gravity)) / 0.01)
                                : 0;
        const double correction = inMilliGal(reading.gravity - slip) - inMilliGal(reading.gravity);
        if (slip == 0 || !isKnown(correction))
            return false;
        finding.kind = Finding::Kind::Dial;
        finding.message += u' ' + Text::tr("That is one digit of the dial: %1 would fit in place of %2.")
                                      .arg(compact(reading.gravity - slip, 4), compact(reading.gravity, 4));
        finding.repair = editsOf(Edit::Kind::Offset, m_survey, occupation.firstReading, occupation.endReading);
        for (Edit& edit : finding.repair)
            edit.value = correction;
        finding.repairText = Text::tr("Takes the dial value as %1.").arg(compact(reading.gravity - slip, 4));
        return true;
    }

    /// With only two occupations of a station, nothing says which is the bad one.
    bool rejectTwin(Finding& finding, const Occupation& occupation) const
    {
        const NetworkStation& station = m_survey.stations[occupation.station];
        if (station.occupations != 2 || station.ties > 0 || isKnown(station.datumGravity))
            return false;
        const auto twin = std::ranges::find_if(m_survey.occupations, [&](const Occupation& o) {
            return o.isUsed() && o.station == occupation.station && &o != &occupation;
        });
        finding.remedy.push_back(editsOf(Edit::Kind::SetAside, m_survey, twin->firstReading, twin->endReading).front());
        finding.remedyText = Text::tr("Rejects both occupations of the station.");
        finding.message =
            Text::tr(
                "Station %1 at %2 reads %3 against its only other occupation, at %4 in trip %5. Either may be wrong.")
                .arg(station.name, clockOf(occupation.time), offBy(m_size), clockOf(twin->time),
                     m_survey.trips[twin->trip].name);
        finding.isCertain = true;
        return true;
    }

    void wordReading(Finding& finding) const
    {
        const Occupation& occupation = m_survey.occupations[m_suspect->first];
        rejectOccupations(finding);
        finding.remedyText = Text::tr("Rejects this one occupation.");
        finding.message =
            Text::tr("Station %1 at %2 reads %3.").arg(finding.station, clockOf(occupation.time), offBy(m_size));
        if (const auto other = fittingStation(occupation.station, m_model.gravityFrom(m_suspect->first))) {
            const QString& name = m_survey.stations[*other].name;
            finding.message +=
                u' ' +
                Text::tr("The reading fits station %1 within %2 mGal.")
                    .arg(
                        name,
                        fixed(std::abs(m_model.gravityOf(*other) - m_model.gravityFrom(m_suspect->first)) + 0.0005, 3));
            finding.isCertain = true;
            return offerRelabelling(finding, m_survey, occupation, name);
        }
        if (rejectTwin(finding, occupation) || wordCounterSlip(finding, occupation))
            return;
        const std::vector<std::size_t>& controls = m_model.controlsOf(occupation.trip);
        const std::size_t equation = m_suspect->pattern.front().first;
        if (controls.size() > 1 && (equation == controls.front() || equation == controls.back())) {
            const std::size_t inner =
                m_model.sources()[controls[equation == controls.front() ? 1 : controls.size() - 2]].index;
            for (std::size_t i = std::min(inner, m_suspect->first) + 1; i < std::max(inner, m_suspect->first); ++i) {
                if (m_survey.occupations[i].isUsed())
                    finding.doubtedStations.append(nameAt(i));
            }
            if (!finding.doubtedStations.isEmpty())
                finding.message += u' ' + Text::tr("A tare between it and station %1 would look the same, so the "
                                                   "stations in between are listed to re-observe.")
                                              .arg(nameAt(inner));
        }
    }

    /// Adds the tare to the drift curve, from @p time to the end of its run.
    void drawStep(Evidence& evidence, std::size_t trip, double time) const
    {
        std::vector<Point>& curve = evidence.curve;
        const double end = m_suspect->end < m_survey.trips[trip].endOccupation
                               ? m_survey.occupations[m_suspect->end - 1].time
                               : HUGE_VAL;
        const auto later = std::ranges::find_if(curve, [time](Point point) { return point.x >= time; });
        const auto foot = curve.insert(later, 2, {time, m_model.driftAt(trip, time)});
        for (Point& point : std::span(foot + 1, curve.end()))
            point.y += point.x <= end ? m_size : 0;
        evidence.curveName = Text::tr("Drift with the jump");
    }

    void wordTare(Finding& finding) const
    {
        const std::size_t before = controlBefore();
        const Occupation& after = m_survey.occupations[m_suspect->first];
        const std::size_t firstInDoubt = m_survey.occupations[before].endReading;
        finding.station = nameAt(m_suspect->first);
        finding.evidence = driftEvidence(m_model, m_survey, after.trip, m_suspect->first, m_suspect->end);
        drawStep(finding.evidence, after.trip, std::midpoint(m_survey.occupations[before].time, after.time));
        finding.message = Text::tr("The meter jumped by %1 mGal between station %2 at %3 and station %4 at %5.")
                              .arg(fixed(m_size, 3), nameAt(before), clockOf(m_survey.occupations[before].time),
                                   finding.station, clockOf(after.time));
        finding.remedy = editsOf(Edit::Kind::SetAside, m_survey, firstInDoubt, after.firstReading);
        finding.remedyText =
            finding.remedy.empty()
                ? Text::tr("Solves for the jump, and rejects no reading.")
                : Text::tr(
                      "Solves for the jump, and rejects the stations in between, which may lie on either side of it.");
        if (!finding.remedy.empty())
            finding.message += u' ' + Text::tr("If the field book shows where, set a tare there in the Trips view to "
                                               "keep the stations in between.");
        finding.remedy.push_back(editOf(Edit::Kind::Tare, m_survey, after.firstReading, after.firstReading + 1));
        identify(finding, m_survey, m_survey.occupations[before].firstReading, after.endReading, "tare");
    }

    void wordDial(Finding& finding) const
    {
        rejectOccupations(finding);
        const Trip& trip = m_survey.trips[finding.trips.front()];
        const std::size_t first = m_survey.occupations[m_suspect->first].firstReading;
        const std::size_t end = m_survey.occupations[m_suspect->end - 1].endReading;
        const double written = m_survey.readings[first].dial;
        const double neighbour = m_survey.readings[end < trip.endReading ? end : first - 1].dial;
        finding.message = Text::tr("The readings with the dial value %1, from %2 to %3, are all %4.")
                              .arg(compact(written), clockOf(m_survey.readings[first].time),
                                   clockOf(m_survey.readings[end - 1].time), offBy(m_size));
        // A dial unit is within a few per cent of 1 mGal.
        if (std::abs(m_size / (written - neighbour) - 1) < 0.1)
            finding.message +=
                u' ' +
                Text::tr("The dial was probably at %1, as for the readings next to them.").arg(compact(neighbour));
        finding.remedyText = Text::tr("Rejects the readings with that dial value (%1).").arg(end - first);
        for (const std::size_t edge : {first, end}) {
            if (edge != trip.firstReading && edge != trip.endReading)
                finding.repair.push_back(editOf(Edit::Kind::Tare, m_survey, edge, edge + 1));
        }
        finding.repairText = Text::tr("Keeps the readings, and solves for their offset.");
    }

    void wordClock(Finding& finding) const
    {
        const std::size_t shown = *std::ranges::max_element(
            m_suspect->trips, {}, [this](std::size_t trip) { return m_model.controlsOf(trip).size(); });
        const Trip& trip = m_survey.trips[shown];
        finding.trips = m_suspect->trips;
        finding.value = m_suspect->hours;
        finding.limit = missing;
        finding.unit = Unit::hour;
        finding.evidence = driftEvidence(m_model, m_survey, shown, trip.firstOccupation, trip.endOccupation);
        finding.evidence.curveName =
            Text::tr("Expected if the times need a shift of %1 h").arg(compact(m_suspect->hours));
        const Point place = m_survey.readings[trip.firstReading].tidePosition;
        for (Point& point : finding.evidence.curve)
            point.y += knownOr(
                longmanTide(point.x, place) - longmanTide(point.x + m_suspect->hours * secondsPerHour, place), 0);
        QStringList meters;
        for (const std::size_t each : finding.trips)
            meters.append(m_survey.trips[each].meter);
        meters.sort();
        meters.removeDuplicates();
        finding.message = Text::tr("The repeats of meter %1 follow the tide of times shifted by %2 h, so its clock was "
                                   "probably in the wrong zone. Trips concerned: %3.")
                              .arg(listSome(meters), compact(m_suspect->hours), formatInteger(finding.trips.size()));
        // The best of two dozen shifts passes the common test too easily, where one trip is all the evidence.
        if (finding.trips.size() == 1 && m_size < 2 * m_critical * m_error) {
            finding.isCertain = false;
            finding.message += u' ' + Text::tr("An uneven drift could look the same, so the times stay as they are "
                                               "unless this is approved. Check the field book.");
        }
        retimeTrips(finding, m_survey, m_suspect->hours, "clock");
        finding.evidenceKey += u'+' + formatInteger(finding.trips.size());
    }

    void wordDrift(Finding& finding) const
    {
        const std::size_t trip = finding.trips.front();
        const ScreeningAdjustment::UsualDrift& usual = m_model.usualDriftOf(trip);
        const double hours = m_model.controlledHours(trip);
        double redundancy = 0;
        for (const std::size_t equation : m_model.controlsOf(trip))
            redundancy += m_model.redundancy(equation);
        const bool isSteady = redundancy > 0.3;
        finding.value = usual.rate + m_size / hours;
        finding.limit =
            usual.rate + std::copysign(std::max(m_critical * m_error, 2.5 * m_options.smallest), m_size) / hours;
        finding.unit = Unit::milliGalPerHour;
        finding.effect = std::abs(m_size);
        finding.evidence = driftEvidence(m_model, m_survey, trip, m_survey.trips[trip].firstOccupation + 1,
                                         m_survey.trips[trip].endOccupation);
        finding.evidence.curveName = Text::tr("Usual drift");
        for (Point& point : finding.evidence.curve)
            point.y = usual.rate * (point.x - finding.evidence.curve.front().x) / secondsPerHour;
        finding.message =
            (usual.isMeasured ? Text::tr("The trip drifts by %1 mGal/h, where %2 is usual for meter %3.")
                              : Text::tr("The trip drifts by %1 mGal/h, where about %2 is expected; meter %3 has too "
                                         "few trips to show what is usual."))
                .arg(fixed(finding.value, 3), fixed(usual.rate, 3), finding.meter) +
            u' ' +
            (isSteady ? Text::tr("Its repeats show the drift to be steady, so its stations may well be right.")
                      : Text::tr("It has no repeat to spare, so a tare or a bad base reading would look the same."));
        // Wherever the fault lies, the misclosure has gone into this trip's drift and so into its stations.
        finding.isCertain = !isSteady && usual.isMeasured;
        rejectTrip(finding, m_survey);
        if (m_model.controlsOf(trip).size() == 2)
            wordMistypedEnd(finding);
    }

    /// A wrong name at either end of a trip with two controls shows only as drift.
    void wordMistypedEnd(Finding& finding) const
    {
        const std::vector<std::size_t>& controls = m_model.controlsOf(finding.trips.front());
        std::vector<std::pair<const Occupation*, QString>> fits;
        for (const auto& [equation, shift] :
             {std::pair(controls.front(), -m_size), std::pair(controls.back(), m_size)}) {
            const Occupation& end = m_survey.occupations[m_model.sources()[equation].index];
            if (const auto other = fittingStation(end.station, m_model.gravityOf(end.station) + shift))
                fits.emplace_back(&end, m_survey.stations[*other].name);
        }
        QStringList readings;
        for (const auto& [end, name] : fits)
            readings.append(Text::tr("station %1 at %2 were %3")
                                .arg(m_survey.stations[end->station].name, clockOf(end->time), name));
        if (!fits.empty())
            finding.message +=
                u' ' + Text::tr("The drift would be as usual if %1.").arg(readings.join(Text::tr(", or if ")));
        if (fits.size() == 1) {
            finding.station = m_survey.stations[fits.front().first->station].name;
            offerRelabelling(finding, m_survey, *fits.front().first, fits.front().second);
        }
    }

    void wordTie(Finding& finding) const
    {
        const AdjustedTie& tie = m_survey.importedTies[m_suspect->first];
        finding.station = tie.to;
        finding.message = Text::tr("The tie from %1 to %2 of %3 mGal (%4) is %5.")
                              .arg(tie.from, tie.to, compact(tie.difference, 4), tie.origin.text(), offBy(m_size));
        finding.remedy = {{.kind = Edit::Kind::DropTie, .text = tie.key()}};
        finding.remedyText = Text::tr("Rejects this one tie.");
        finding.evidence = {Text::tr("Measured minus adjusted, mGal"), false};
        std::set<std::size_t> touching;
        for (const std::size_t end : {tie.fromStation, tie.toStation})
            touching.insert(m_tiesAt[end].begin(), m_tiesAt[end].end());
        for (const std::size_t index : touching) {
            const AdjustedTie& other = m_survey.importedTies[index];
            constexpr std::size_t mostShown = 24;
            if (&other == &tie || finding.evidence.marks.size() < mostShown)
                finding.evidence.marks.push_back(
                    {static_cast<double>(finding.evidence.marks.size()),
                     other.difference - m_model.gravityOf(other.toStation) + m_model.gravityOf(other.fromStation),
                     missing, other.from + u'→' + other.to, &other == &tie});
        }
        identify(finding, "tie " + tie.key(), fixed(tie.difference, 6));
    }

    void wordDatum(Finding& finding) const
    {
        const NetworkStation& station = m_survey.stations[m_suspect->first];
        rejectDatum(finding, station);
        finding.message = Text::tr("The datum of %1, %2 mGal, is %3 against the network and the other datum stations.")
                              .arg(station.name, compact(station.datumGravity, 4), offBy(m_size));
        if (std::abs(std::abs(m_size) - 14) < 0.5)
            finding.message += u' ' + Text::tr("That is the step between the Potsdam system and IGSN71.");
        finding.remedyText = Text::tr("Rejects the datum value; the station is adjusted like any other.");
        finding.evidence = {Text::tr("Datum minus adjusted, mGal"), false};
        for (std::size_t i = 0; i < m_survey.stations.size(); ++i) {
            if (const NetworkStation& other = m_survey.stations[i]; isKnown(other.datumGravity) && other.isControl())
                finding.evidence.marks.push_back({static_cast<double>(finding.evidence.marks.size()),
                                                  other.datumGravity - m_model.gravityOf(i), other.datumSd, other.name,
                                                  i == m_suspect->first});
        }
    }

    const ScreeningAdjustment& m_model;
    const Survey& m_survey;
    const Meters& m_meters;
    const ReviewOptions& m_options;
    double m_critical;
    std::vector<std::vector<std::size_t>> m_tiesAt; ///< the imported ones, by station
    const Suspect* m_suspect = nullptr;
    double m_size = 0;
    double m_error = 0;
};

} // namespace

std::vector<Finding> diagnose(const Explanation& explanation, const ScreeningAdjustment& model, const Survey& survey,
                              const Meters& meters, const ReviewOptions& options)
{
    Diagnosis diagnosis(model, survey, meters, options);
    const std::vector<double> effects = diagnosis.effectsOf(explanation.suspects);
    std::vector<Finding> findings;
    for (std::size_t i = 0; i < explanation.suspects.size(); ++i)
        findings.push_back(diagnosis.of(explanation.suspects[i], i, effects[i]));
    for (const std::size_t trip : explanation.unsteadyTrips)
        findings.push_back(diagnosis.ofUnsteady(trip));
    return findings;
}

} // namespace isogal
