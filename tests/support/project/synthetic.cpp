#include "tests/support/project/synthetic.h"

#include "core/base/text.h"
#include "core/base/utctime.h"
#include "core/survey/tide.h"

namespace isogal::test {
namespace {

constexpr double noise = 0.006;
constexpr Point place{30, 35};

} // namespace

SyntheticSurvey::SyntheticSurvey(const Plan& plan, std::uint64_t seed) : m_plan(plan), m_random(seed)
{
    for (int base = 0; base < plan.bases; ++base)
        m_bases.push_back(base % 2 == 0 ? 980'000 + m_random.uniform(0, 60) : m_bases.back() + faultSize());
    m_datum = "station,gravity_mgal\nB0," + fixed(m_bases[0], 5) + u'\n';
    constexpr int neighbourhood = 8;
    const int rowCount = (plan.baseVisits - 1) * (plan.stationsBetween + 1) + 1;
    for (int trip = 0; trip < plan.trips; ++trip) {
        std::vector<int> nearby(neighbourhood);
        std::iota(nearby.begin(), nearby.end(), trip * plan.bases / plan.trips);
        for (int i = 1; i < neighbourhood; ++i)
            std::swap(nearby[i], nearby[i + static_cast<int>(m_random.uniform(0, neighbourhood - i))]);
        const double start = utcSeconds(QDate(2025, 3, 1).addDays(trip / 2), 6 * secondsPerHour);
        const double level = m_random.uniform(-976'100, -976'000);
        const double rate = 0.015 + m_random.normal(0.006);
        std::vector<Row>& rows = m_trips.emplace_back();
        for (int i = 0; i < rowCount; ++i) {
            const int visit = i / (plan.stationsBetween + 1);
            const int base = i % (plan.stationsBetween + 1) > 0
                                 ? -1
                                 : nearby[visit % (plan.baseVisits - 1) % neighbourhood] % plan.bases;
            const double hours = 8.0 * i / (rowCount - 1);
            const double gravity = base < 0 ? 980'000 + m_random.uniform(0, 60) : m_bases[base];
            rows.push_back({base, base < 0 ? QString("S%1-%2").arg(trip).arg(i) : baseName(base),
                            std::round(start + hours * secondsPerHour),
                            gravity + level + rate * hours + m_random.normal(noise)});
        }
    }
}

double SyntheticSurvey::faultSize()
{
    const double size = m_random.uniform(0.2, 0.5);
    return m_random.uniform() < 0.5 ? size : -size;
}

std::size_t SyntheticSurvey::baseVisit(int first, int last)
{
    return static_cast<std::size_t>(m_random.uniform(first, last + 1)) * (m_plan.stationsBetween + 1);
}

void SyntheticSurvey::plant(Finding::Kind kind, int trip)
{
    using enum Finding::Kind;
    std::vector<Row>& rows = m_trips[trip];
    const double size = faultSize();
    const std::size_t visit = baseVisit(0, m_plan.baseVisits - 1);
    const auto anyRow = static_cast<std::size_t>(m_random.uniform(1, static_cast<double>(rows.size())));
    const double clockError = std::copysign(std::floor(m_random.uniform(5, 9)), size) * secondsPerHour;
    if (kind == Reading)
        rows[visit].gravity += size;
    if (kind == Station)
        rows[visit].station = baseName(rows[visit].base ^ 1);
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const bool isShifted = (kind == Tare && i >= anyRow) || (kind == Dial && i < anyRow);
        rows[i].gravity += isShifted ? size : 0;
        rows[i].dial += isShifted && kind == Dial ? size : 0;
        rows[i].gravity += kind == Drift ? size * static_cast<double>(i) / static_cast<double>(rows.size() - 1) : 0;
        rows[i].gravity += kind == Unsteady ? m_random.normal(std::abs(size)) : 0;
        rows[i].clockError = kind == Clock ? clockError : 0;
    }
}

void SyntheticSurvey::plantTie()
{
    m_ties = "from,to,difference_mgal\n";
    for (int base = 1; base < m_plan.bases; ++base) {
        const double error = m_random.normal(1.4 * noise) + (base == 3 ? faultSize() : 0);
        m_ties += QString("B0,%1,%2\n").arg(baseName(base), fixed(m_bases[base] - m_bases[0] + error, 4));
    }
}

void SyntheticSurvey::plantDatum()
{
    for (const int base : {2, 4, 6})
        m_datum += baseName(base) + u',' + fixed(m_bases[base] + (base == 6 ? faultSize() : 0), 5) + u'\n';
}

NamedFiles SyntheticSurvey::files() const
{
    QString text = "meter,trip,station,time_utc,gravity_mgal,tide_mgal,tide_applied,dial,longitude,latitude\n";
    for (int trip = 0; trip < std::ssize(m_trips); ++trip) {
        for (const Row& row : m_trips[trip]) {
            // The meter corrects for the tide at the time that its own clock shows.
            const double tide = longmanTide(row.time + row.clockError, place);
            text += QStringList{trip % 2 == 0 ? "M" : "N",
                                tripName(trip),
                                row.station,
                                isoTime(row.time + row.clockError),
                                fixed(row.gravity + tide - longmanTide(row.time, place), 4),
                                fixed(tide, 4),
                                "yes",
                                compact(row.dial, 2),
                                compact(place.x),
                                compact(place.y)}
                        .join(u',') +
                    u'\n';
        }
    }
    NamedFiles named{{"readings.csv", text.toUtf8()}, {"datum.csv", m_datum.toUtf8()}};
    if (!m_ties.isEmpty())
        named.emplace_back("ties.csv", m_ties.toUtf8());
    return named;
}

} // namespace isogal::test
