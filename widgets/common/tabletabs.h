#pragma once

#include "core/base/table.h"

#include <QTabWidget>

class QLineEdit;

namespace isogal {

class TableView;

/// Tables under tabs, with one search field and one export button. A table is made only when its tab is shown.
class TableTabs : public QTabWidget {
    Q_OBJECT

public:
    TableTabs();

    /// @param name  what `export` calls the table
    TableView* addTable(const QString& name, const QString& title, std::function<Table()> make);
    /// Makes the shown table again, and the others when they are next shown.
    /// @param except  the name of a table that has not changed
    void refresh(const QString& except = {});
    void setTableVisible(const QString& name, bool isVisible);
    /// Selects the station's row in the shown table, if it lists stations and the user is not working in it.
    void showStation(const QString& station);

Q_SIGNALS:
    void exportRequested(const QString& name);
    void stationPicked(const QString& station);

private:
    struct Page {
        QString name;
        TableView* view;
        std::function<Table()> make;
        bool isStale = true;
    };

    void showCurrent();

    std::vector<Page> m_pages;
    QLineEdit* m_search;
    QString m_station;
    bool m_hasData = false;
};

} // namespace isogal
