#pragma once

#include "app/document.h"
#include "widgets/common/view.h"

#include <QMainWindow>

class QDockWidget;
class QStackedWidget;
class QTabWidget;

namespace isogal {

class DatumBar;
class Inspector;
class Journal;
class ProjectTree;
class StartPage;
class StatusBar;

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
    /// Empty on the start page.
    [[nodiscard]] QString currentView() const;
    /// Puts the panels back where a new installation has them.
    void resetLayout();
    /// Closes the window, and asks for the same project and view to be opened in that language.
    void restartIn(const QString& language);

Q_SIGNALS:
    void restartRequested(const QStringList& words);

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void changeEvent(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    void addView(View* view, const QString& name);
    QWidget* makeReadOnlyBar();
    void addPanels();
    void addStartPage();
    void showStartPage(bool isShown);
    void showProject(bool isOther);
    void showOutcome(const QString& summary, const Notices& warnings);
    void reportFailure(const Failure& failure);
    void applyTypedText();
    void updateInspector();

    Document m_document;
    Selection m_selection;
    std::vector<View*> m_views;
    QStackedWidget* m_pages;
    StartPage* m_startPage;
    QList<QDockWidget*> m_panelsSetAside; ///< while the start page shows
    QByteArray m_firstLayout;
    QTabWidget* m_tabs;
    DatumBar* m_datumBar;
    ProjectTree* m_tree;
    Inspector* m_inspector;
    Journal* m_journal;
    StatusBar* m_status;
    bool m_hasMap = false;
};

} // namespace isogal
