#pragma once

#include "core/products/project.h"

#include <QTabWidget>

class QListWidget;
class QToolButton;

namespace isogal {

class TableView;

/// The project's notices, and its history.
class Journal : public QTabWidget {
    Q_OBJECT

public:
    Journal();

    /// @param warnings  of the last operation, listed above the project's own notices
    void present(const Project& project, const Notices& warnings);

private:
    /// With nothing to say, the panel shrinks to its tabs and leaves the room to the view.
    void fitHeight();
    void fold(bool isFolded);

    QListWidget* m_notices;
    TableView* m_history;
    QToolButton* m_fold;
    bool m_isFolded = false;
};

} // namespace isogal
