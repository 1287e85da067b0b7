#pragma once

#include "core/base/table.h"
#include "widgets/common/view.h"

class QLabel;

namespace isogal {

class TableView;

/// A view that is one table of stations, under a line of summary, a search field and an export button.
class StationTableView : public View {
    Q_OBJECT

public:
    /// @param exportName  what `export` calls the table
    StationTableView(const QString& title, const QString& exportName);

protected:
    void showTable(Table table, const QStringList& columns, const QString& summary);
    void showSelection() override;

private:
    QLabel* m_summary;
    TableView* m_table;
};

} // namespace isogal
