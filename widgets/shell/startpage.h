#pragma once

#include <QWidget>
class QBoxLayout;
class QLabel;
class QTreeWidget;

namespace isogal {

/// What the window shows while no project is open: the ways to begin, and the recent projects.
class StartPage : public QWidget {
    Q_OBJECT

public:
    StartPage();

    /// Adds a large button that triggers the action.
    void offer(QAction* action, const QString& explanation);

Q_SIGNALS:
    void openRequested(const QString& path);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void listRecent();

    QBoxLayout* m_offers;
    QTreeWidget* m_recent;
    QLabel* m_noneYet;
};

} // namespace isogal
