#pragma once

#include <QDialog>
class QLineEdit;
class QListWidget;
class QTextBrowser;

namespace isogal {

/// The manual, with its pages on the left and a search through all of them.
class HelpWindow : public QDialog {
    Q_OBJECT

public:
    /// Shows a topic of widgets/shell/manual.h in the owner's help window, which is made on first use. A modal dialog
    /// needs one of its own.
    static void open(QWidget* owner, const QString& topic);

private:
    explicit HelpWindow(QWidget* owner);

    void go(const QString& topic);
    void display(const QString& topic);
    void search();
    void findNext();

    QLineEdit* m_search;
    QListWidget* m_pages;
    QTextBrowser* m_text;
    QAction* m_back;
    QStringList m_visited;
};

} // namespace isogal
