#pragma once

#include "core/base/table.h"

#include <QAbstractTableModel>

namespace isogal {

/// Shows a Table, sorted and filtered. A record is a row of the table itself, whatever its place on screen.
class TableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    void setTable(Table table);
    /// Keeps the records with the text in one of their text columns.
    [[nodiscard]] const QString& filter() const { return m_filter; }
    void setFilter(const QString& text);

    [[nodiscard]] const Table& table() const { return m_table; }
    /// Those that pass the filter, in the order of their rows.
    [[nodiscard]] const std::vector<std::size_t>& records() const { return m_records; }
    [[nodiscard]] std::size_t recordAt(int row) const { return m_records[row]; }
    /// −1 if it is filtered out.
    [[nodiscard]] int rowOf(std::size_t record) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    void sort(int column, Qt::SortOrder order) override;

private:
    void arrange();

    Table m_table;
    std::vector<std::size_t> m_records;
    QString m_filter;
    int m_sortColumn = -1;
    Qt::SortOrder m_sortOrder = Qt::AscendingOrder;
};

} // namespace isogal
