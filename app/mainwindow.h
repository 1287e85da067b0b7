#pragma once

#include "app/document.h"
#include "widgets/common/view.h"

#include <QMainWindow>

class QLabel;
class QTabWidget;
class QToolButton;

namespace isogal {

class DatumBar;
class Inspector;
class Journal;
class ProjectTree;

/// Wires the document to the views and panels. It computes nothing.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    [[nodiscard]] Document& document() { return m_document; }
    [[nodiscard]] const std::vector<View*>& views() const { return m_views; }

    /// Opens a project among the paths, and imports the rest.
    void takeFiles(const QStringList& paths);
    void run(const QString& operation, const Arguments& arguments);
    /// Opens the operation's dialog, and runs it if the user confirms.
    void ask(const QString& operation, const Arguments& initial = {});
    void askToImport();
    void askToPreview();
    void askToSaveAs();
    void select(const Selection& selection);
    /// VIEW, or VIEW/PART. False if there is no view of that name.
    bool showView(const QString& name);

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    void addView(View* view, const QString& name);
    QWidget* makeReadOnlyBar();
    void addPanels();
    void addStatusBar();
    void showProject(bool isOther);
    void showOutcome(const QString& summary, const QStringList& warnings);
    void reportFailure(const Failure& failure);

    void updateInspector();

    Document m_document;
    Selection m_selection;
    std::vector<View*> m_views;
    QTabWidget* m_tabs;
    DatumBar* m_datumBar;
    ProjectTree* m_tree;
    Inspector* m_inspector;
    Journal* m_journal;
    QLabel* m_readOut;
    QLabel* m_status;
    QToolButton* m_awaiting;
};

} // namespace isogal
