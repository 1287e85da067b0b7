#include "core/review/search.h"

#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/survey/tide.h"

#include <set>

namespace isogal {
namespace {

using Kind = Finding::Kind;
using SourceType = ScreeningAdjustment::Source::Type;

constexpr int largestClockShift = 12; // h

/// A suspect with its trial. The merit is the misfit that it removes, in variances, less a price for the less
/// ordinary causes, which settles draws between causes that the data cannot tell apart.
struct Candidate {
    Suspect suspect{};
    ScreeningAdjustment::Trial trial{};
    double merit = -HUGE_VAL;
};

/// Whether another meter's trip read most of this one's stations at the same times.
bool wentAlong(const Survey& survey, const Trip& trip, const Trip& other)
{
    constexpr double sameTime = 0.5 * secondsPerHour; // half the least shift that is tried
    const auto isMatched = [&](const Occupation& own) {
        return std::ranges::any_of(survey.occupationsOf(other), [&own](const Occupation& o) {
            return o.station == own.station && std::abs(o.time - own.time) < sameTime;
        });
    };
    const auto occupations = survey.occupationsOf(trip);
    return other.meter != trip.meter && 2 * std::ranges::count_if(occupations, isMatched) > std::ssize(occupations);
}

class Search {
public:
    Search(ScreeningAdjustment& model, const Survey& survey, const ReviewOptions& options, Feedback& feedback)
        : m_model(model), m_survey(survey), m_options(options), m_feedback(feedback),
          m_clockPatterns(survey.trips.size())
    {
    }

    Explanation run()
    {
        solve();
        solve();
        settle();
        // The usual drift comes from the solution before, which a large fault may have smeared.
        if (!m_found.suspects.empty()) {
            solve();
            settle();
        }
        // Several trips with a wrong clock each may be one wrong clock.
        const bool hasSeveralClocks = std::ranges::count(m_found.suspects, Kind::Clock, &Suspect::kind) > 1;
        if (hasSeveralClocks) {
            std::erase_if(m_found.suspects, [](const Suspect& suspect) { return suspect.kind == Kind::Clock; });
            solve();
        }
        int sharedClocks = 0;
        while (sharedClocks < 8 && addSharedClock())
            ++sharedClocks;
        if (hasSeveralClocks || sharedClocks > 0)
            settle();
        if (dropRefutedClocks())
            settle();
        // A trip's first suspect was chosen amid the smear of faults elsewhere, and may have been the wrong kind.
        if (dropSuspectsOn(tripsWithSeveralSuspects()))
            settle();
        for (int attempt = 0; attempt < 4 && muteUnsteadyTrips(); ++attempt)
            settle();
        if (dropRefutedClocks())
            settle();
        m_model.holdScales();
        if (!m_found.suspects.empty())
            solve();
        return m_found;
    }

private:
    void solve()
    {
        m_model.solve(m_found.suspects, m_found.unsteadyTrips, m_feedback);
        m_feedback.advance(1 - 10.0 / (10 + ++m_solutions));
    }

    void settle()
    {
        constexpr int mostRounds = 200;
        for (int round = 0; round < mostRounds && addSuspects(); ++round)
            solve();
        while (dropNeedless())
            solve();
    }

    /// Generous, since dropNeedless() applies the strict test afterwards.
    [[nodiscard]] double noiseBeside(double statistic) const
    {
        return std::min(m_model.robustScale(), m_model.scale(square(statistic)));
    }

    [[nodiscard]] bool isLargeEnough(Kind kind, double size) const
    {
        if (kind == Kind::Clock)
            return std::abs(size - 1) < 0.35;
        return std::abs(size) >= (kind == Kind::Drift ? 2.5 : 1) * m_options.smallest;
    }

    [[nodiscard]] std::size_t occupationOf(std::size_t equation) const { return m_model.sources()[equation].index; }

    [[nodiscard]] Suspect shiftOf(Kind kind, std::size_t trip, std::size_t first, std::size_t end) const
    {
        Suspect suspect{kind, {trip}, first, end};
        for (const std::size_t equation : m_model.controlsOf(trip)) {
            if (occupationOf(equation) >= first && occupationOf(equation) < end)
                suspect.pattern.emplace_back(equation, 1);
        }
        return suspect;
    }

    /// Keeps in @p best the better of it and the suspect.
    void consider(Candidate& best, Suspect suspect, ScreeningAdjustment::Trial trial, double price) const
    {
        if (trial.weight == 0 || !isLargeEnough(suspect.kind, trial.size))
            return;
        // A clock's pattern has a known size, so it earns only what that size removes.
        const double removed =
            suspect.kind == Kind::Clock ? trial.weight * (2 * trial.size - 1) : square(trial.statistic());
        const double merit = removed / square(m_noise) - price;
        const bool isClose =
            std::abs(merit - best.merit) < 3 && suspect.pattern != best.suspect.pattern && suspect.kind != Kind::Clock;
        if (merit > best.merit)
            best = {std::move(suspect), std::move(trial), merit};
        best.suspect.hasRunnerUp = best.suspect.hasRunnerUp || isClose;
    }

    void considerTares(Candidate& best, std::size_t trip) const
    {
        const std::vector<std::size_t>& controls = m_model.controlsOf(trip);
        const auto segmentOf = [this](std::size_t equation) {
            return m_survey.occupations[occupationOf(equation)].segment;
        };
        // Next to a segment's end a tare is the same pattern as one bad reading.
        for (std::size_t i = 2; i + 1 < controls.size(); ++i) {
            if (segmentOf(controls[i - 2]) != segmentOf(controls[i + 1]))
                continue;
            std::size_t end = occupationOf(controls[i]);
            while (end < m_survey.occupations.size() && m_survey.occupations[end].segment == segmentOf(controls[i]))
                ++end;
            const Suspect tare = shiftOf(Kind::Tare, trip, occupationOf(controls[i]), end);
            consider(best, tare, m_model.trial(tare), 2);
        }
    }

    /// Each run of occupations at one dial setting, where the trip has several.
    void considerDials(Candidate& best, std::size_t trip) const
    {
        constexpr double leastDialError = 0.8; // mGal; a smaller offset must match the step in the dial value
        const Trip& own = m_survey.trips[trip];
        const auto dialOf = [this](std::size_t i) {
            return knownOr(m_survey.readings[m_survey.occupations[i].firstReading].dial, 0);
        };
        for (std::size_t first = own.firstOccupation, end = first; first < own.endOccupation; first = end) {
            while (end < own.endOccupation && dialOf(end) == dialOf(first))
                ++end;
            const Suspect run = shiftOf(Kind::Dial, trip, first, end);
            if (run.pattern.empty() || run.pattern.size() == m_model.controlsOf(trip).size())
                continue;
            // The rest of the trip may be the same pattern with the other sign; the shorter run is the likelier slip.
            const double share =
                static_cast<double>(end - first) / static_cast<double>(own.endOccupation - own.firstOccupation);
            const double step = dialOf(first) - dialOf(end < own.endOccupation ? end : first - 1);
            if (ScreeningAdjustment::Trial trial = m_model.trial(run);
                std::abs(trial.size) > leastDialError || std::abs(trial.size / step - 1) < 0.15) {
                const double rounding = 1e-6 * square(trial.statistic() / m_noise);
                consider(best, run, std::move(trial), (share - 2) * (5 + rounding));
            }
        }
    }

    /// By shift, then by control. The tide is dear and does not change from one solution to the next, so a trip's
    /// patterns are made on first use. No two threads may be the first to ask for one trip.
    const std::vector<double>& clockPatternsOf(std::size_t trip) const
    {
        std::vector<double>& patterns = m_clockPatterns[trip];
        if (patterns.empty() && !m_model.controlsOf(trip).empty()) {
            for (int hours = -largestClockShift; hours <= largestClockShift; ++hours) {
                for (const std::size_t equation : m_model.controlsOf(trip))
                    patterns.push_back(hours == 0 ? missing : clockPattern(m_survey, occupationOf(equation), hours));
            }
        }
        return patterns;
    }

    [[nodiscard]] Suspect wrongClock(const std::vector<std::size_t>& trips, double hours) const
    {
        Suspect clock{.kind = Kind::Clock, .trips = trips, .hours = hours};
        for (const std::size_t trip : trips) {
            const std::vector<std::size_t>& controls = m_model.controlsOf(trip);
            const std::vector<double>& patterns = clockPatternsOf(trip);
            const std::size_t first = static_cast<std::size_t>(hours + largestClockShift) * controls.size();
            for (std::size_t i = 0; i < controls.size(); ++i) {
                if (isKnown(patterns[first + i]))
                    clock.pattern.emplace_back(controls[i], patterns[first + i]);
            }
        }
        return clock;
    }

    void considerClocks(Candidate& best, const std::vector<std::size_t>& trips) const
    {
        for (int hours = -largestClockShift; hours <= largestClockShift; ++hours) {
            const Suspect clock = wrongClock(trips, hours);
            // With few controls some shift or other fits any misfit.
            constexpr std::size_t fewestControls = 5;
            if (clock.pattern.size() < fewestControls)
                continue;
            // A few microgals of tidal shape are as likely ocean loading or bent drift, however significant.
            ScreeningAdjustment::Trial trial = m_model.trial(clock);
            double weights = 0;
            for (const auto& entry : clock.pattern)
                weights += 1 / square(m_survey.occupations[occupationOf(entry.first)].sd);
            if (std::sqrt(trial.weight / weights) > m_options.smallest / 5)
                consider(best, clock, std::move(trial), 6);
        }
    }

    [[nodiscard]] Candidate bestOnTrip(std::size_t trip) const
    {
        Candidate best;
        const std::vector<std::size_t>& controls = m_model.controlsOf(trip);
        double largestResidual = 0;
        for (const std::size_t equation : controls) {
            largestResidual = std::max(largestResidual, std::abs(m_model.residual(equation)));
            const std::size_t occupation = occupationOf(equation);
            consider(best, {Kind::Reading, {trip}, occupation, occupation + 1, 0, {{equation, 1}}},
                     m_model.quickTrial(equation), 0);
        }
        // Between two controls either of them, a tare and the drift are one pattern, and it is named for the trip.
        if (const auto equation = m_model.driftEquationOf(trip)) {
            const ScreeningAdjustment::Trial trial = m_model.quickTrial(*equation);
            const double price = controls.size() == 2 ? -4 - 0.02 * square(trial.statistic() / m_noise) : 0;
            consider(best, {.kind = Kind::Drift, .trips = {trip}, .pattern = {{*equation, -1}}},
                     {-trial.size, trial.weight}, price);
        }
        considerTares(best, trip);
        considerDials(best, trip);
        constexpr double largestTide = 0.3; // mGal, from trough to crest
        if (largestResidual < largestTide && largestResidual > m_options.smallest / 4 && !hasClock(trip) &&
            !m_rightClocks.contains(trip))
            considerClocks(best, {trip});
        return best;
    }

    [[nodiscard]] Candidate bestAt(std::size_t equation) const
    {
        const ScreeningAdjustment::Source& source = m_model.sources()[equation];
        Candidate best;
        if (const auto trip = tripOf(source))
            best = bestOnTrip(*trip);
        else
            consider(best,
                     {.kind = source.type == SourceType::Tie ? Kind::Tie : Kind::Datum,
                      .first = source.index,
                      .pattern = {{equation, 1}}},
                     m_model.quickTrial(equation), source.type == SourceType::Tie ? 0 : 1);
        if (!best.suspect.pattern.empty() && best.trial.whitened.empty())
            best.trial = m_model.trial(best.suspect);
        return best;
    }

    [[nodiscard]] std::optional<std::size_t> tripOf(const ScreeningAdjustment::Source& source) const
    {
        if (source.type == SourceType::Occupation)
            return m_survey.occupations[source.index].trip;
        return source.type == SourceType::Drift ? std::optional(source.index) : std::nullopt;
    }

    [[nodiscard]] bool hasClock(std::size_t trip) const
    {
        return std::ranges::any_of(m_found.suspects, [trip](const Suspect& s) {
            return s.kind == Kind::Clock && std::ranges::count(s.trips, trip) > 0;
        });
    }

    /// The worst-fitting equation of each trip, tie and datum that is worth a closer look, worst first.
    [[nodiscard]] std::vector<std::size_t> worstEquations()
    {
        constexpr std::size_t mostPerRound = 150;
        std::vector<std::pair<double, std::size_t>> ranked;
        for (std::size_t k = 0; k < m_model.sources().size(); ++k) {
            const ScreeningAdjustment::Trial trial = m_model.quickTrial(k);
            if (!m_model.sources()[k].isMuted && std::abs(trial.size) > m_options.smallest / 3)
                ranked.emplace_back(std::abs(trial.statistic()), k);
        }
        std::ranges::sort(ranked, std::greater());
        m_noise = noiseBeside(ranked.empty() ? 0 : ranked.front().first);
        std::vector<std::size_t> equations;
        std::set<std::size_t> trips(m_found.unsteadyTrips.begin(), m_found.unsteadyTrips.end());
        for (const auto& [statistic, equation] : ranked) {
            const auto trip = tripOf(m_model.sources()[equation]);
            if (statistic > 2.5 * m_noise && equations.size() < mostPerRound && (!trip || trips.insert(*trip).second))
                equations.push_back(equation);
        }
        return equations;
    }

    [[nodiscard]] QString placeOf(const Suspect& suspect) const
    {
        if (suspect.kind == Kind::Tie)
            return Text::tr("the tie of %1").arg(m_survey.importedTies[suspect.first].origin.text());
        if (suspect.kind == Kind::Datum)
            return Text::tr("the datum of %1").arg(m_survey.stations[suspect.first].name);
        return Text::tr("trip %1").arg(m_survey.trips[suspect.trips.front()].name);
    }

    /// Takes the best candidate, and with it any others that are far enough from it in the network to be independent.
    bool addSuspects()
    {
        const std::vector<std::size_t> equations = worstEquations();
        std::vector<Candidate> candidates(equations.size());
        parallelFor(equations.size(), [&](std::size_t i) { candidates[i] = bestAt(equations[i]); });
        const double threshold = std::max(3.0, 0.8 * m_model.criticalValue());
        std::erase_if(candidates, [&](const Candidate& c) {
            return c.trial.weight == 0 || std::abs(c.trial.statistic()) < threshold * m_noise;
        });
        std::ranges::stable_sort(candidates, std::greater(), &Candidate::merit);

        // A candidate that a better one overshadows waits for the next round, whether or not that one is taken now.
        std::vector<Candidate*> taken;
        for (Candidate& candidate : candidates) {
            double smear = 0;
            for (Candidate* better = candidates.data(); better != &candidate; ++better) {
                const double correlation =
                    m_model.correlation(better->suspect, better->trial, candidate.suspect, candidate.trial);
                smear = std::max(smear, std::abs(correlation * better->trial.statistic()));
                if (std::abs(correlation) > 0.99)
                    better->suspect.rivals.append(placeOf(candidate.suspect));
            }
            if (smear < 0.25 * std::abs(candidate.trial.statistic()))
                taken.push_back(&candidate);
        }
        for (const Candidate* candidate : taken)
            m_found.suspects.push_back(candidate->suspect);
        return !taken.empty();
    }

    /// The weakest first, as each may be all that makes another look weak.
    bool dropNeedless()
    {
        const double critical = m_model.criticalValue() * m_model.scale();
        std::vector<std::pair<double, std::size_t>> weak;
        for (std::size_t i = 0; i < m_found.suspects.size(); ++i) {
            const double statistic = std::abs(m_model.sizeOf(i)) / m_model.errorOf(i);
            if (statistic < critical || !isLargeEnough(m_found.suspects[i].kind, m_model.sizeOf(i)))
                weak.emplace_back(statistic, i);
        }
        std::ranges::sort(weak);
        for (const auto& entry : std::span(weak).first((weak.size() + 2) / 3))
            m_found.suspects[entry.second].pattern.clear();
        return std::erase_if(m_found.suspects, [](const Suspect& suspect) { return suspect.pattern.empty(); }) > 0;
    }

    /// A clock is mostly wrong for a whole file or season, which spoils every trip alike so that none stands out.
    bool addSharedClock()
    {
        std::map<std::pair<QString, QString>, std::vector<std::size_t>> groups;
        for (std::size_t i = 0; i < m_survey.trips.size(); ++i) {
            const Reading& first = m_survey.readings[m_survey.trips[i].firstReading];
            for (const QString& file : {QString(), first.origin.file})
                groups[{first.meter, file}].push_back(i);
            groups[{}].push_back(i); // the whole party may have gone by one wrong zone
        }
        std::set<std::vector<std::size_t>> distinct;
        for (const auto& group : groups) {
            const std::vector<std::size_t>& trips = group.second;
            const auto isShared = [&trips](const Suspect& s) {
                return s.trips.size() > 1 && std::ranges::find_first_of(s.trips, trips) != s.trips.end();
            };
            if (trips.size() > 1 && std::ranges::none_of(m_found.suspects, isShared))
                distinct.insert(trips);
        }
        const std::vector<std::vector<std::size_t>> sets(distinct.begin(), distinct.end());
        std::vector<Candidate> candidates(sets.size());
        m_noise = m_model.scale();
        // The sets overlap.
        parallelFor(sets.empty() ? 0 : m_survey.trips.size(), [this](std::size_t trip) { clockPatternsOf(trip); });
        parallelFor(sets.size(), [&](std::size_t i) { considerClocks(candidates[i], sets[i]); });
        const auto best = std::ranges::max_element(candidates, {}, &Candidate::merit);
        if (best == candidates.end() || best->trial.weight == 0)
            return false;
        const double statistic = best->trial.statistic();
        if (statistic < std::max(5.0, m_model.criticalValue()) * m_model.scale(square(statistic)))
            return false;
        std::erase_if(m_found.suspects, [&best](const Suspect& s) {
            return s.trips.size() == 1 && std::ranges::count(best->suspect.trips, s.trips[0]) > 0;
        });
        m_found.suspects.push_back(best->suspect);
        solve();
        return true;
    }

    /// Whether another meter went along, and its repeats speak against the shift. Both may have gone by one wrong
    /// watch.
    [[nodiscard]] bool isRefuted(const Suspect& clock) const
    {
        for (std::size_t other = 0; other < m_survey.trips.size(); ++other) {
            if (hasClock(other) || !wentAlong(m_survey, m_survey.trips[clock.trips.front()], m_survey.trips[other]))
                continue;
            if (const ScreeningAdjustment::Trial trial = m_model.trial(wrongClock({other}, clock.hours));
                trial.weight > 0 && trial.size < 0.5)
                return true;
        }
        return false;
    }

    /// Among two dozen shifts for each trip, one will now and then mimic a bend in a sound trip's drift.
    bool dropRefutedClocks()
    {
        for (const Suspect& suspect : m_found.suspects) {
            if (suspect.kind == Kind::Clock && suspect.trips.size() == 1 && isRefuted(suspect))
                m_rightClocks.insert(suspect.trips.front());
        }
        if (std::erase_if(m_found.suspects, [this](const Suspect& s) {
                return s.kind == Kind::Clock && s.trips.size() == 1 && m_rightClocks.contains(s.trips.front());
            }) == 0)
            return false;
        solve();
        return true;
    }

    [[nodiscard]] std::map<std::size_t, int> tripsWithSeveralSuspects() const
    {
        std::map<std::size_t, int> counts;
        for (const Suspect& suspect : m_found.suspects) {
            if (suspect.trips.size() == 1)
                ++counts[suspect.trips.front()];
        }
        std::erase_if(counts, [](const auto& entry) { return entry.second < 2; });
        return counts;
    }

    bool dropSuspectsOn(const std::map<std::size_t, int>& trips)
    {
        if (std::erase_if(m_found.suspects, [&trips](const Suspect& s) {
                return s.trips.size() == 1 && trips.contains(s.trips[0]);
            }) == 0)
            return false;
        solve();
        return true;
    }

    /// Enough faults explain any trip. They are believed only while most of its controls still check each other.
    bool muteUnsteadyTrips()
    {
        std::map<std::size_t, int> trips = tripsWithSeveralSuspects();
        std::erase_if(trips, [this](const auto& entry) {
            return 4 * entry.second <= std::ssize(m_model.controlsOf(entry.first));
        });
        for (const auto& [trip, count] : trips)
            m_found.unsteadyTrips.push_back(trip);
        return dropSuspectsOn(trips);
    }

    ScreeningAdjustment& m_model;
    const Survey& m_survey;
    const ReviewOptions& m_options;
    Feedback& m_feedback;
    mutable std::vector<std::vector<double>> m_clockPatterns; ///< by trip
    Explanation m_found;
    std::set<std::size_t> m_rightClocks; ///< trips whose times another meter bears out
    double m_noise = 1;
    int m_solutions = 0;
};

} // namespace

Explanation explainMisfit(ScreeningAdjustment& model, const Survey& survey, const ReviewOptions& options,
                          Feedback& feedback)
{
    return Search(model, survey, options, feedback).run();
}

double clockPattern(const Survey& survey, std::size_t occupation, double hours)
{
    const Occupation& own = survey.occupations[occupation];
    const ReducedReading& reading = survey.readings[own.firstReading];
    if (!isKnown(reading.usedTide) || !reading.tidePosition.isKnown())
        return missing;
    return reading.usedTide - longmanTide(reading.time + hours * secondsPerHour, reading.tidePosition);
}

} // namespace isogal
