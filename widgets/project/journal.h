#pragma once

#include "core/project/project.h"

#include <QTabWidget>

class QListWidget;

namespace isogal {

class TableView;

/// The project's notices, and its history.
class Journal : public QTabWidget {
    Q_OBJECT

public:
    Journal();

    /// @param warnings  of the last operation, listed above the project's own notices
    void present(const Project& project, const QStringList& warnings);

private:
    QListWidget* m_notices;
    TableView* m_history;
};

} // namespace isogal
