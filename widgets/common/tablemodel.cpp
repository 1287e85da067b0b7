#include "widgets/common/tablemodel.h"

#include "core/base/text.h"
#include "core/base/units.h"
#include "core/base/utctime.h"
#include "widgets/common/labels.h"

namespace isogal {

void TableModel::setTable(Table table)
{
    beginResetModel();
    m_table = std::move(table);
    arrange();
    endResetModel();
}

void TableModel::setFilter(const QString& text)
{
    if (std::exchange(m_filter, text.trimmed()) != text.trimmed())
        sort(m_sortColumn, m_sortOrder);
}

void TableModel::sort(int column, Qt::SortOrder order)
{
    beginResetModel();
    m_sortColumn = column;
    m_sortOrder = order;
    arrange();
    endResetModel();
}

void TableModel::arrange()
{
    m_records.clear();
    for (std::size_t record = 0; record < m_table.rowCount(); ++record) {
        const auto matches = [&](const Column& column) {
            return column.type == Column::Type::Text && column.shown(record).contains(m_filter, Qt::CaseInsensitive);
        };
        if (m_filter.isEmpty() || std::ranges::any_of(m_table.columns, matches))
            m_records.push_back(record);
    }
    if (m_sortColumn < 0 || m_sortColumn >= columnCount())
        return;
    const Column& column = m_table.columns[m_sortColumn];
    const bool isText = column.type == Column::Type::Text;
    // Empty cells go last in either order.
    const auto empties = std::stable_partition(m_records.begin(), m_records.end(), [&](std::size_t record) {
        return isText ? !column.texts[record].isEmpty() : isKnown(column.numbers[record]);
    });
    std::stable_sort(m_records.begin(), empties, [&](std::size_t a, std::size_t b) {
        if (m_sortOrder == Qt::DescendingOrder)
            std::swap(a, b);
        if (!isText)
            return column.numbers[a] < column.numbers[b];
        return column.labels.isEmpty() ? naturalLess(column.texts[a], column.texts[b])
                                       : naturalLess(column.shown(a), column.shown(b));
    });
}

int TableModel::rowOf(std::size_t record) const
{
    const auto found = std::ranges::find(m_records, record);
    return found == m_records.end() ? -1 : static_cast<int>(found - m_records.begin());
}

int TableModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_records.size());
}

int TableModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_table.columns.size());
}

QVariant TableModel::data(const QModelIndex& index, int role) const
{
    const Column& column = m_table.columns[index.column()];
    const std::size_t record = m_records[index.row()];
    if (role == Qt::TextAlignmentRole)
        return (Qt::AlignVCenter | (column.type == Column::Type::Number ? Qt::AlignRight : Qt::AlignLeft)).toInt();
    constexpr qsizetype mayBeCut = 30; // characters
    if (role == Qt::ToolTipRole && column.type == Column::Type::Text && column.texts[record].size() > mayBeCut)
        return plainTip(column.shown(record));
    if (role != Qt::DisplayRole)
        return {};
    if (column.type == Column::Type::Time && isKnown(column.numbers[record]))
        return formatUtc(column.numbers[record], u"yyyy-MM-dd HH:mm:ss");
    return column.type == Column::Type::Number && column.decimals > 0 ? fixed(column.numbers[record], column.decimals)
                                                                      : column.shown(record);
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    // The unit, or the last word of a long title, goes on a second line, which keeps the columns narrow.
    QString title = m_table.columns[section].title;
    if (title.endsWith(u", °") || title.endsWith(u", ″") || title.endsWith(u", %")) {
        const qsizetype blank = title.chopped(3).lastIndexOf(u' ');
        return blank > 0 ? title.replace(blank, 1, u'\n') : title;
    }
    const qsizetype blank = title.contains(u", ") ? title.indexOf(u", ") + 1 : title.lastIndexOf(u' ');
    return blank > 0 ? title.replace(blank, 1, u'\n') : title;
}

} // namespace isogal
