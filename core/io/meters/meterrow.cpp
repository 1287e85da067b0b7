#include "core/io/meters/meterrow.h"

#include "core/base/text.h"
#include "core/io/tables/values.h"

namespace isogal {

MeterRow::MeterRow(const QStringList& columns, QList<QStringView> fields, Origin origin)
    : m_columns(columns), m_fields(std::move(fields)), m_origin(std::move(origin))
{
    if (m_fields.size() != columns.size())
        throw Error("wrong-field-count", m_origin,
                    Text::tr("the row has %1 fields, and should have %2.")
                        .arg(formatInteger(m_fields.size()), formatInteger(columns.size())));
}

QStringView MeterRow::text(QStringView column) const
{
    const qsizetype index = m_columns.indexOf(column);
    if (index < 0)
        throw Error("column-missing", m_origin, Text::tr("the file has no column %1.").arg(column));
    return m_fields[index].trimmed();
}

double MeterRow::number(QStringView column) const
{
    return requireNumber(text(column), column, m_origin);
}

double MeterRow::optionalNumber(QStringView column) const
{
    return m_columns.contains(column) && text(column) != u"--" && !text(column).isEmpty() ? number(column) : missing;
}

Point MeterRow::position(QStringView longitude, QStringView latitude) const
{
    const Point point{optionalNumber(longitude), optionalNumber(latitude)};
    requireRange(point.y, -90, 90, latitude, m_origin);
    return point == Point{0, 0} ? Point() : point;
}

QString cg6Name(QStringView serial)
{
    while (serial.size() > 1 && serial.startsWith(u'0'))
        serial = serial.sliced(1);
    return serial.isEmpty() ? QString() : "CG6-" + serial.toString();
}

} // namespace isogal
