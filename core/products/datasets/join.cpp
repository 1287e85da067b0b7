#include "core/products/datasets/join.h"

#include "core/base/text.h"

namespace isogal {
namespace {

/// m. An old table on another datum is off by up to a few hundred.
constexpr double farthestOfOneStation = 500;

} // namespace

void StationJoin::add(const QString& name, std::size_t row, Point place, double value)
{
    if (const auto known = m_entries.find(name); known == m_entries.end())
        m_entries.insert(name, {row, place, value, false});
    else if (known->value != value)
        known->isContradicted = true;
}

void StationJoin::rename(const QString& from, const QString& to)
{
    if (m_entries.contains(from) && !m_entries.contains(to)) {
        const Entry entry = m_entries.take(from);
        m_entries.insert(to, entry);
    }
}

std::optional<std::size_t> StationJoin::rowOf(const QString& name, Point place)
{
    const auto found = m_entries.constFind(name);
    if (found == m_entries.cend())
        return std::nullopt;
    if (!found->isContradicted && !(distance(found->place, place) > farthestOfOneStation))
        return found->row;
    (found->isContradicted ? m_contradicted : m_elsewhere).append(name);
    return std::nullopt;
}

void StationJoin::warnOfRefusals(const QString& column, Feedback& feedback) const
{
    feedback.warnOf("joined-values-differ",
                    Text::tr("Stations that have different values in %1, and take none of them").arg(column),
                    m_contradicted);
    feedback.warnOf("joined-places-differ",
                    Text::tr("Stations that take no value from %1, where their name stands over %2 m away")
                        .arg(column, compact(farthestOfOneStation)),
                    m_elsewhere);
}

} // namespace isogal
