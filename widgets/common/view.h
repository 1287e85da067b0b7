#pragma once

#include "core/base/table.h"
#include "core/document/params.h"
#include "core/products/project.h"

#include <QWidget>

class QBoxLayout;
class QPushButton;
class QStackedLayout;

namespace isogal {

class EmptyState;
class TableTabs;

/// What the user has picked. It goes by name, so it outlives reprocessing.
struct Selection {
    QString station{};
    QString trip{};
    QString meter{}; ///< of the trip: two meters may share a trip's name

    [[nodiscard]] static Selection of(const Trip& picked) { return {{}, picked.name, picked.meter}; }
    [[nodiscard]] bool isOn(const Trip& other) const { return other.name == trip && other.meter == meter; }
    bool operator==(const Selection&) const = default;
};

/// One tab of the window. A view only shows the project and asks for operations; a hidden one does no work.
class View : public QWidget {
    Q_OBJECT

public:
    explicit View(const QString& title);

    void setProject(std::shared_ptr<const Project> project);
    void setSelection(const Selection& selection);
    /// The settings that the inspector offers beside this view.
    [[nodiscard]] virtual Parameters settings() const = 0;

    /// What the inspector shows above those; null for nothing. It takes ownership.
    [[nodiscard]] virtual QWidget* panel() const { return nullptr; }
    /// Brings one of the view's maps or pages to the front.
    virtual void showPart(const QString& /*name*/) {}
    /// Whether the project is being worked on, and so is about to change.
    virtual void setBusy(bool /*isBusy*/) {}
    /// The user has clicked a station on one of the view's maps.
    virtual void pickStation(const QString& station) { Q_EMIT selected({station}); }

Q_SIGNALS:
    void selected(const isogal::Selection& selection);
    void operationRequested(const QString& id, const isogal::Arguments& arguments);
    /// The operation's dialog, filled in with these.
    void dialogRequested(const QString& id, const isogal::Arguments& arguments);
    void importRequested();
    void viewRequested(const QString& name);
    /// The position and the value under the cursor; empty off a map.
    void readOut(const QString& text);

protected:
    /// Shows results(), or calls showNeed().
    virtual void showResults() = 0;
    virtual void showSelection() = 0;

    /// Adds the page that shows results, and returns its column to fill. Call it once.
    [[nodiscard]] QBoxLayout* makeContent();
    /// Covers the content with what the view lacks, and a button that imports files.
    void showNeed(const QString& heading, const QString& text);
    /// The same with a button that runs an operation.
    void showOffer(const QString& heading, const QString& text, const QString& operation, const QString& buttonText);
    /// Asks for a file name that ends in @p stem, then requests the operation with that as its output.
    void askToWrite(const QString& operation, const Arguments& arguments, const QString& stem,
                    const QString& fileFilter);
    /// A button that exports a map as a picture, a grid or isolines.
    /// @param option  of `export`, which takes the name
    [[nodiscard]] QPushButton* makeMapExport(const std::function<QString()>& mapName,
                                             const ParamName& option = param::of);

    void askToExportTable(const QString& what);
    /// Lets the tables export themselves, and select a station for the whole window.
    void adopt(TableTabs* tables);

    [[nodiscard]] const Project& project() const { return *m_project; }
    /// For work on another thread.
    [[nodiscard]] std::shared_ptr<const Project> sharedProject() const { return m_project; }
    [[nodiscard]] const std::shared_ptr<const Results>& results() const { return m_project->results.get(); }
    [[nodiscard]] const Selection& selection() const { return m_selection; }
    void showEvent(QShowEvent* event) override;

private:
    void catchUp();

    QStackedLayout* m_pages;
    EmptyState* m_emptyState;
    std::shared_ptr<const Project> m_project = std::make_shared<const Project>();
    Selection m_selection;
    QString m_offered;
    bool m_isStale = true;
};

} // namespace isogal
