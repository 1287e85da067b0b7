#include "core/sample/fieldwork.h"

#include "core/base/utctime.h"
#include "core/sample/random.h"
#include "core/survey/tide.h"

namespace isogal {
namespace {

using Route = std::vector<const TrueStation*>;

constexpr double setupNoise = 0.005; // mGal
constexpr double readingNoise = 0.005;

std::vector<Route> baseRoutes(const SampleModel& model)
{
    const std::vector<std::vector<int>> loops{
        {4, 0, 1, 4, 3, 0, 4}, {4, 2, 5, 4, 1, 2, 4}, {4, 8, 7, 4, 5, 8, 4}, {4, 6, 3, 4, 7, 6, 4}};
    std::vector<Route> routes;
    for (const std::vector<int>& loop : loops) {
        Route& route = routes.emplace_back();
        for (const int base : loop)
            route.push_back(&model.bases[base]);
    }
    return routes;
}

Route ordinaryRoute(const SampleModel& model, int line, int half)
{
    constexpr int length = SampleModel::stationsPerLine / 2;
    const auto station = [&model](int onLine, int picket) {
        return &model.stations[onLine * SampleModel::stationsPerLine + picket];
    };
    const auto baseNear = [&model](const TrueStation* place) {
        return &*std::ranges::min_element(
            model.bases, {}, [place](const TrueStation& base) { return distance(base.projected, place->projected); });
    };
    const int first = half * length;
    Route route{baseNear(station(line, first))};
    for (int picket = first; picket < first + length; ++picket) {
        route.push_back(station(line, picket));
        if (picket == first + length / 2) {
            if (line > 0)
                route.insert(route.end(), {station(line - 1, picket), station(line - 1, picket + 1)});
            route.push_back(baseNear(route.back()));
        }
    }
    route.push_back(baseNear(route.back()));
    return route;
}

class Crew {
public:
    Crew(const SampleModel& model, double level, bool recordsHeight, std::uint64_t seed)
        : m_camp(model.bases[4]), m_level(level - m_camp.gravity), m_recordsHeight(recordsHeight), m_random(seed)
    {
    }

    void observe(const Route& route, int workingDay, MeterSeason& season)
    {
        const int week = workingDay / 6;
        season.weeks.resize(week + 1);
        const double start =
            utcSeconds(QDate(2025, 6, 30).addDays(workingDay + week), (8 - Fieldwork::clockOffset) * secondsPerHour) +
            m_random.uniform(0, 1800);
        const double driftRate = (0.012 + m_random.normal(0.006)) / secondsPerHour;
        m_level += 0.2 + m_random.normal(0.05);
        double time = start;
        const TrueStation* previous = route.front();
        for (const TrueStation* station : route) {
            constexpr double speed = 4; // m/s, by car where the way is long
            time += 300 + distance(previous->projected, station->projected) / speed + m_random.uniform(0, 180);
            previous = station;
            const double height = m_recordsHeight ? std::round(m_random.uniform(190, 330)) / 1000 : 0.26;
            const double setup = m_random.normal(setupNoise);
            for (int repeat = 0; repeat < (station->line == 0 ? 3 : 2); ++repeat) {
                time = std::round(time + 66);
                const double felt = station->gravity - normalGradient * height - longmanTide(time, station->degrees);
                season.weeks[week].push_back(read(*station, time, felt + setup + driftRate * (time - start), height));
            }
        }
    }

private:
    Reading read(const TrueStation& station, double time, double felt, double height)
    {
        const double tide = longmanTide(time, m_camp.degrees);
        return {.station = station.name,
                .line = QString::number(station.line),
                .time = time,
                .gravity = m_level + felt + tide + m_random.normal(readingNoise),
                .sd = m_random.uniform(0.008, 0.022),
                .duration = 60,
                .tide = tide,
                .sensorHeight = height,
                .tiltX = m_random.normal(2.5),
                .tiltY = m_random.normal(2.5),
                .temperature = m_random.normal(0.2) - 1.5,
                .position = m_camp.degrees};
    }

    const TrueStation& m_camp;
    double m_level;
    bool m_recordsHeight;
    Random m_random;
};

/// The readings of one trip, occupation by occupation.
std::vector<std::span<Reading>> occupationsOn(MeterSeason& season, int workingDay)
{
    std::vector<Reading>& week = season.weeks[workingDay / 6];
    std::vector<std::span<Reading>> occupations;
    const double day = std::floor(week.front().time / secondsPerDay) + workingDay % 6;
    for (auto first = week.begin(), end = first; first != week.end(); first = end) {
        end = std::find_if(first, week.end(), [first](const Reading& r) {
            return r.station != first->station || r.time > first->time + secondsPerHour;
        });
        if (std::floor(first->time / secondsPerDay) == day)
            occupations.emplace_back(first, end);
    }
    return occupations;
}

/// Gives the operator a queue to work through. docs/sample.md lists these.
void plantFaults(Fieldwork& work)
{
    // An ordinary trip visits a base, 13 stations, two of the line before, a base, 12 stations and a base.
    constexpr std::size_t secondControl = 15;
    constexpr std::size_t middleBase = 16;
    const std::span<Reading> disturbed = occupationsOn(work.cg5, 9)[middleBase];
    for (Reading& reading : disturbed)
        reading.gravity += 0.31;
    const auto jolted = occupationsOn(work.cg6, 14);
    for (Reading& reading : std::span(jolted[secondControl].data(), &jolted.back().back() + 1))
        reading.gravity -= 0.42;
    const std::span<Reading> misnamed = occupationsOn(work.cg6, 2)[4];
    for (Reading& reading : misnamed)
        reading.station = "9003"; // for 9008
    occupationsOn(work.cg5, 22)[middleBase][1].gravity += 0.25;
    occupationsOn(work.cg5, 27)[6][0].gravity -= 0.36;
}

} // namespace

Fieldwork simulateFieldwork(const SampleModel& model)
{
    Fieldwork work{{"99005", {}}, {"99006", {}}};
    Crew first(model, 4200, false, 5);
    Crew second(model, 3650, true, 6);
    int day = 0;
    for (const Route& route : baseRoutes(model)) {
        first.observe(route, day, work.cg5);
        second.observe({route.rbegin(), route.rend()}, day++, work.cg6);
    }
    for (int line = 0; line < SampleModel::lines; ++line) {
        first.observe(ordinaryRoute(model, line, line % 2), day, work.cg5);
        second.observe(ordinaryRoute(model, line, 1 - line % 2), day++, work.cg6);
    }
    plantFaults(work);
    return work;
}

} // namespace isogal
