#pragma once

#include "core/base/table.h"

#include <QTableView>

#include <optional>

namespace isogal {

class TableModel;

/// A sortable table whose selected rows can be copied into a spreadsheet.
class TableView : public QTableView {
    Q_OBJECT

public:
    TableView();

    void setTable(Table table);
    [[nodiscard]] const Table& table() const;
    /// They are still copied and exported.
    void hideEmptyColumns() { m_hidesEmptyColumns = true; }
    void setFilter(const QString& text);
    /// Selects and scrolls to a record, or clears the selection, without emitting picked().
    void showRecord(std::optional<std::size_t> record);
    /// Selects several, unless they are the selection already.
    void showRecords(const std::vector<std::size_t>& records);
    /// The first record with this text in a column.
    [[nodiscard]] std::optional<std::size_t> find(const QString& column, const QString& text) const;

Q_SIGNALS:
    void picked(std::size_t record);
    void selectionPicked(const std::vector<std::size_t>& records);

protected:
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;
    void focusInEvent(QFocusEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] std::vector<std::size_t> selectedRecords() const;
    void copy(const std::vector<std::size_t>& records) const;

    TableModel* m_model;
    std::optional<std::size_t> m_record;
    bool m_isQuiet = false;
    bool m_hidesEmptyColumns = false;
};

} // namespace isogal
