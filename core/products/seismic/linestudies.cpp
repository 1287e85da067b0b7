#include "core/products/seismic/linestudies.h"

#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/document/params.h"
#include "core/products/seismic/linesections.h"
#include "core/products/seismic/structure.h"
#include "core/seismic/sampling.h"

namespace isogal {

namespace {

void addStudyColumn(Table& table, const QString& name, const QString& title, std::vector<double> values,
                    double factor = 1)
{
    for (double& value : values)
        value *= factor;
    table.set(
        {.name = name, .title = title, .type = Column::Type::Number, .decimals = 2, .numbers = std::move(values)});
}

Table moveoutTable(const HorizonMoveout& horizon)
{
    Table table;
    addStudyColumn(table, "distance_m", Text::tr("Distance, m"), horizon.positions);
    addStudyColumn(table, "t0_ms", Text::tr("t0, ms"), horizon.times, millisecondsPerSecond);
    addStudyColumn(table, "stacking_velocity", Text::tr("Stacking velocity, m/s"), horizon.velocities);
    return table;
}

/// The horizon with gaps everywhere but between two breaks. Stretches too short to solve are left out.
std::vector<HorizonMoveout> stretchesOf(const HorizonMoveout& horizon, const std::vector<double>& breaks)
{
    std::vector<HorizonMoveout> stretches(breaks.size() + 1, horizon);
    for (std::size_t part = 0; part < stretches.size(); ++part) {
        for (std::size_t k = 0; k < horizon.positions.size(); ++k) {
            if (std::cmp_not_equal(std::ranges::upper_bound(breaks, horizon.positions[k]) - breaks.begin(), part))
                stretches[part].times[k] = missing;
        }
    }
    std::erase_if(stretches, [](const HorizonMoveout& one) { return std::ranges::count_if(one.times, isKnown) < 5; });
    return stretches.empty() ? std::vector{horizon} : stretches;
}

void fillGaps(std::vector<double>& all, const std::vector<double>& part)
{
    std::ranges::transform(all, part, all.begin(), knownOr);
}

} // namespace

LynnOptions lynnOptionsOf(const Arguments& options)
{
    return {chosen<LynnOptions::Recipe>(lynnParameters(), options, param::recipe), options[param::velocityError],
            options[param::relief]};
}

LineStudy lynnStudyOf(const HorizonMoveout& horizon, const LynnOptions& options, const std::vector<double>& breaks,
                      Feedback& feedback)
{
    const std::vector<double> gaps(horizon.positions.size(), missing);
    LynnSolution all{gaps, gaps, gaps};
    for (const HorizonMoveout& stretch : stretchesOf(horizon, breaks)) {
        LynnOptions own = options;
        std::erase_if(own.wells, [&](const LynnWell& well) {
            const double inside = stretch.withoutGaps().positions.front();
            return std::ranges::upper_bound(breaks, well.position) != std::ranges::upper_bound(breaks, inside);
        });
        const LynnSolution part = solveLynn(stretch, own, feedback);
        fillGaps(all.velocities, part.velocities);
        fillGaps(all.depths, part.depths);
        fillGaps(all.predicted, part.predicted);
        all.blindWavelength = std::fmax(all.blindWavelength, part.blindWavelength);
    }
    LineStudy study{moveoutTable(horizon),
                    Text::tr("The blind wavelength is %1 m. The solution misses the stacking velocities by %2 m/s RMS")
                        .arg(significant(all.blindWavelength, 3), fixed(horizon.misfitOf(all.predicted), 1)),
                    all.blindWavelength, options.wells};
    addStudyColumn(study.table, "velocity", Text::tr("Average velocity, m/s"), all.velocities);
    addStudyColumn(study.table, "depth_m", Text::tr("Depth, m"), all.depths);
    addStudyColumn(study.table, "predicted_velocity", Text::tr("Predicted stacking velocity, m/s"), all.predicted);
    return study;
}

LineStudy staticsStudyOf(const HorizonMoveout& horizon, const PermafrostStatics& statics)
{
    std::vector<double> delays;
    std::vector<double> times;
    for (std::size_t k = 0; k < horizon.positions.size(); ++k)
        times.push_back(horizon.times[k] - 2 * delays.emplace_back(statics.surface.at(horizon.positions[k])));
    LineStudy study{moveoutTable(horizon),
                    Text::tr("One-way delays of %1 to %2 ms on a velocity of %3 m/s miss the stacking velocities by %4 "
                             "m/s RMS. Every swing is put down to the surface")
                        .arg(fixed(std::ranges::min(delays) * millisecondsPerSecond, 1),
                             fixed(std::ranges::max(delays) * millisecondsPerSecond, 1), fixed(statics.velocity, 0),
                             fixed(statics.misfit, 1))};
    addStudyColumn(study.table, "delay_ms", Text::tr("One-way delay, ms"), delays, millisecondsPerSecond);
    addStudyColumn(study.table, "corrected_t0_ms", Text::tr("t0 less the delays, ms"), times, millisecondsPerSecond);
    addStudyColumn(study.table, "predicted_velocity", Text::tr("Predicted stacking velocity, m/s"), statics.predicted);
    return study;
}

Table normalRaysTable(const std::vector<NormalRay>& rays, Feedback& feedback)
{
    if (const auto none = std::ranges::count(rays, 0, &NormalRay::count); none > 0)
        feedback.warn(
            "no-normal-ray",
            Text::tr("%1 of %2 positions have no normal ray.").arg(formatInteger(none), formatInteger(rays.size())));
    if (const auto several = std::ranges::count_if(rays, [](const NormalRay& ray) { return ray.count > 1; });
        several > 0)
        feedback.warn("several-normal-rays",
                      Text::tr("%1 of %2 positions have several normal rays, of which the earliest is given.")
                          .arg(formatInteger(several), formatInteger(rays.size())));
    return TableBuilder(rays)
        .number("distance_m", Text::tr("Distance, m"), 2, &NormalRay::position)
        .number("t0_ms", Text::tr("t0, ms"), 3, [](const NormalRay& ray) { return ray.time * 1e3; })
        .number("stacking_velocity", Text::tr("Stacking velocity, m/s"), 2, &NormalRay::stackingVelocity)
        .number("tx_ms_km", Text::tr("T_X, ms/km"), 3, [](const NormalRay& ray) { return ray.tX * 1e6; })
        .number("txx_ms_km2", Text::tr("T_XX, ms/km²"), 3, [](const NormalRay& ray) { return ray.tXX * 1e9; })
        .number("tll_ms_km2", Text::tr("T_LL, ms/km²"), 3, [](const NormalRay& ray) { return ray.tLL * 1e9; })
        .number("reflection_distance_m", Text::tr("Reflects at, m"), 2,
                [](const NormalRay& ray) { return ray.reflection.x; })
        .number("reflection_depth_m", Text::tr("At depth, m"), 2, [](const NormalRay& ray) { return ray.reflection.y; })
        .take();
}

HorizonOnLine::HorizonOnLine(const SeismicState& state, const QString& horizon, const QString& line,
                             const std::vector<std::vector<Point>>& faults, Feedback& feedback)
    : m_state(state), m_horizon(state.spec.horizons[state.spec.indexOfHorizon(horizon)]),
      m_line(state.results.lines[state.spec.indexOfLine(line)]), m_breaks(faultDistancesOn(m_line, faults))
{
    const SeismicSpec& seismic = state.spec;
    const std::size_t index = seismic.indexOfLine(line);
    const TiedHorizon& tied = state.results.horizons[seismic.indexOfHorizon(horizon)];
    if (!m_horizon.picks.contains(m_line.id))
        throw Error("horizon-not-picked",
                    Text::tr("%1 is not picked on the line %2.").arg(quoted(horizon), quoted(line)));
    m_line.track.requireSpacing();
    const Traces velocities = lineVelocitiesOf(seismic.lines[index], m_line.track, feedback);
    m_moveout = {m_line.track.distances, tied.timesOn(index), {}, m_line.track.offsets};
    std::vector<double> paths;
    for (std::size_t k = 0; k < m_moveout.positions.size(); ++k) {
        if (isKnown(m_moveout.velocities.emplace_back(
                velocityAt(velocities, m_moveout.positions[k], tied.picks[index][k].time))))
            paths.push_back(m_moveout.velocities[k] * m_moveout.times[k]);
    }
    const double longest = seismic.lines[index].options[param::maxOffset];
    if (m_moveout.offsets.empty() && !isKnown(longest))
        throw Error(
            "offsets-missing",
            Text::tr("The line %1 has no gathers. State the longest offset from which its velocities were measured.")
                .arg(quoted(line)));
    const double unmuted = median(paths) * std::sqrt(square(seismic.options[param::stretch]) - 1);
    if (m_moveout.offsets.empty())
        m_moveout.offsets = evenOffsets(std::fmin(longest, unmuted));
    std::erase_if(m_moveout.offsets,
                  [&](double offset) { return std::abs(offset) > std::fmin(longest, unmuted) + 0.01; });
    if (const double spread = m_moveout.offsets.empty() ? 0 : std::abs(std::ranges::max(m_moveout.offsets, {}, square));
        velocities.size() < 2 || usualStepOf(velocities.positions) > spread / 4)
        feedback.warn(
            "velocities-too-sparse",
            Text::tr("The velocities of %1 are picked too far apart to show their swings. Analyse them at every CMP.")
                .arg(quoted(line)));
}

LineStudy HorizonOnLine::lynn(bool usesWells, Feedback& feedback) const
{
    constexpr double wellReach = 250; // m from the line
    LynnOptions options = lynnOptionsOf(m_horizon.options);
    for (const WellTie& well : usesWells ? wellTopsOf(m_state, m_horizon) : std::vector<WellTie>()) {
        if (const NearestPlace foot = nearestOnLine(m_line.places, well.place); foot.away <= wellReach)
            options.wells.push_back(
                {Bracket(distancesAlong(m_line.places), foot.along).of(m_line.track.distances), well.depth});
    }
    return lynnStudyOf(m_moveout, options, m_breaks, feedback);
}

PermafrostStatics HorizonOnLine::statics() const
{
    return fitPermafrostStatics(m_moveout, m_horizon.options[param::velocityError]);
}

LineStudy HorizonOnLine::timeField(Context& context, Feedback& feedback) const
{
    if (m_line.places.empty())
        throw Error("line-without-coordinates", Text::tr("The line %1 is not on the map.").arg(quoted(m_line.name)));
    const std::shared_ptr<const HorizonStructure> deepest = structureOf(context, m_horizon.name);
    std::map<double, std::shared_ptr<const HorizonStructure>> above{{deepest->depth().meanTime, deepest}};
    for (const HorizonSpec& other : m_state.spec.horizons) {
        if (const auto maps = other.picks.contains(m_line.id) ? structureOf(context, other.name) : nullptr;
            maps && maps->conversion && maps->conversion->meanTime < deepest->depth().meanTime)
            above[maps->conversion->meanTime] = maps;
    }
    std::vector<double> times(m_moveout.positions.size(), missing);
    std::vector<double> velocities = times;
    std::vector<double> depths = times;
    QStringList speeds;
    for (const HorizonMoveout& stretch : stretchesOf(m_moveout, m_breaks)) {
        const std::vector<double> positions = stretch.withoutGaps().positions;
        // Nodes about as far apart as half the depth, or the maps' small wiggles would pass for curvature.
        const double length = positions.back() - positions.front();
        const int legs = std::clamp(
            static_cast<int>(length / (deepest->depth().meanTime * deepest->depth().meanVelocity / 4)), 1, 200);
        std::vector<RayLayer> layers;
        Point top{0, 0};
        for (const auto& [meanTime, maps] : above) {
            const Faults faults(maps->options.faults);
            RayLayer layer;
            Point base{0, 0}; // mean time and depth
            for (int k = 0; k <= legs; ++k) {
                const double along = positions.front() + length * (k + 0.1) / (legs + 0.2);
                const Point place = Bracket(m_line.track.distances, along).of(m_line.places);
                if (const Point own{faults.sample(maps->times.grid, place),
                                    faults.sample(maps->conversion->depths, place)};
                    own.isKnown()) {
                    layer.base.push_back({along, own.y});
                    base = between(base, own, 1 / static_cast<double>(layer.base.size()));
                }
            }
            layer.velocity = 2 * (base.y - top.y) / (base.x - top.x);
            if (layer.base.empty() ||
                !(layer.velocity >= DixInterval::least && layer.velocity <= DixInterval::greatest))
                throw Error(
                    "invalid-layering",
                    Text::tr("The layer above %1 has no map here, or a non-physical interval velocity (%2 m/s).")
                        .arg(quoted(maps->name), fixed(layer.velocity, 0)));
            speeds.append(fixed(layer.velocity, 0));
            layers.push_back(layer);
            top = base;
        }
        const std::vector<NormalRay> rays = normalRaysOf(layers, positions, feedback);
        const Table table = normalRaysTable(rays, feedback);
        fillGaps(times, stretch.spread(table["t0_ms"].numbers));
        fillGaps(velocities, stretch.spread(table["stacking_velocity"].numbers));
        fillGaps(depths, stretch.spread(table["reflection_depth_m"].numbers));
    }
    LineStudy study{moveoutTable(m_moveout),
                    Text::tr("Layers of %1 m/s under the depth maps miss the stacking velocities by %2 m/s RMS")
                        .arg(speeds.join(u", "), fixed(m_moveout.misfitOf(velocities), 1))};
    addStudyColumn(study.table, "predicted_t0_ms", Text::tr("Predicted t0, ms"), times);
    addStudyColumn(study.table, "predicted_velocity", Text::tr("Predicted stacking velocity, m/s"), velocities);
    addStudyColumn(study.table, "depth_m", Text::tr("Depth, m"), depths);
    return study;
}

LineStudy studyAlongLine(const Project& project, const QString& horizon, const QString& line, const QString& what,
                         Context& context, Feedback& feedback)
{
    const SeismicState state{project.inputs.seismic, project.results->seismic};
    const SeismicSpec& seismic = state.spec;
    const HorizonOnLine along(state, horizon, line,
                              faultsOf(context, seismic.horizons[seismic.indexOfHorizon(horizon)]), feedback);
    return what == u"lynn"     ? along.lynn(true, feedback)
           : what == u"delays" ? staticsStudyOf(along.moveout(), along.statics())
                               : along.timeField(context, feedback);
}

} // namespace isogal
