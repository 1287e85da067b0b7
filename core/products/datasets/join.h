#pragma once

#include "core/base/feedback.h"
#include "core/base/geometry.h"

#include <QHash>

#include <optional>

namespace isogal {

/// Finds a table's rows by the names of another's stations.
class StationJoin {
public:
    /// A row may be added under several names. @param place  on the map; may be unknown
    void add(const QString& name, std::size_t row, Point place, double value);
    void rename(const QString& from, const QString& to);

    /// Nothing if there is no such row, if the rows of that name disagree, or if it lies somewhere else.
    [[nodiscard]] std::optional<std::size_t> rowOf(const QString& name, Point place);
    /// Of those last two cases.
    void warnOfRefusals(const QString& column, Feedback& feedback) const;

private:
    struct Entry {
        std::size_t row;
        Point place;
        double value;
        bool isContradicted;
    };

    QHash<QString, Entry> m_entries;
    QStringList m_contradicted;
    QStringList m_elsewhere;
};

} // namespace isogal
