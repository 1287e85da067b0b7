#include "core/base/table.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/utctime.h"

#include <algorithm>

namespace isogal {

QString Column::text(std::size_t row) const
{
    if (type == Type::Text)
        return texts[row];
    if (type == Type::Time)
        return isoTime(numbers[row]);
    return compact(numbers[row], std::max(decimals, maxDecimals), decimals);
}

QString Column::shown(std::size_t row) const
{
    const QString cell = text(row);
    return labels.value(cell, cell);
}

const Column* Table::find(QStringView name) const
{
    const auto found = std::ranges::find(columns, name, &Column::name);
    return found == columns.end() ? nullptr : &*found;
}

const Column& Table::operator[](const QString& name) const
{
    if (const Column* column = find(name))
        return *column;
    throw Error("unknown-column", Text::tr("The table has no column %1.").arg(quoted(name)));
}

void Table::set(Column column)
{
    const auto found = std::ranges::find(columns, column.name, &Column::name);
    if (found == columns.end())
        columns.push_back(std::move(column));
    else
        *found = std::move(column);
}

Table Table::only(const QStringList& names) const
{
    Table chosen;
    for (const QString& name : names)
        chosen.set((*this)[name]);
    return chosen;
}

} // namespace isogal
