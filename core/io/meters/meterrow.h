#pragma once

#include "core/base/error.h"
#include "core/base/geometry.h"

namespace isogal {

/// A row of a meter's file whose columns are looked up by name.
class MeterRow {
public:
    /// Throws Error unless there is a field for every column.
    MeterRow(const QStringList& columns, QList<QStringView> fields, Origin origin);

    /// Throws Error if there is no such column.
    [[nodiscard]] QStringView text(QStringView column) const;
    [[nodiscard]] double number(QStringView column) const;
    /// Missing if there is no such column, or the meter wrote "--".
    [[nodiscard]] double optionalNumber(QStringView column) const;
    /// Missing too where both are 0, which is what a meter holds before a position is entered.
    [[nodiscard]] Point position(QStringView longitude, QStringView latitude) const;

private:
    const QStringList& m_columns;
    QList<QStringView> m_fields;
    Origin m_origin;
};

/// "CG6-23120528" from a zero-padded serial number.
[[nodiscard]] QString cg6Name(QStringView serial);

} // namespace isogal
