#pragma once

#include "core/project/project.h"

#include <QWidget>

class QStackedLayout;

namespace isogal {

class EmptyState;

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

    void setProject(const Project& project);
    void setSelection(const Selection& selection);
    /// The settings that the inspector offers beside this view.
    [[nodiscard]] virtual Parameters settings() const = 0;

Q_SIGNALS:
    void selected(const isogal::Selection& selection);
    void operationRequested(const QString& id, const isogal::Arguments& arguments);
    void importRequested();

protected:
    /// Shows results(), or calls showNeed().
    virtual void showResults() = 0;
    virtual void showSelection() = 0;

    void setContent(QWidget* content);
    /// Covers the content with what the view lacks, and a button that imports files.
    void showNeed(const QString& heading, const QString& text);
    /// Asks for a file name, then requests the export.
    void askToExport(const QString& what, const QString& fileFilter);

    [[nodiscard]] const std::shared_ptr<const Results>& results() const { return m_results; }
    [[nodiscard]] const QString& projectPath() const { return m_projectPath; }
    [[nodiscard]] const Selection& selection() const { return m_selection; }
    void showEvent(QShowEvent* event) override;

private:
    void catchUp();

    QStackedLayout* m_pages;
    EmptyState* m_emptyState;
    std::shared_ptr<const Results> m_results = std::make_shared<const Results>();
    QString m_projectPath;
    Selection m_selection;
    bool m_isStale = true;
};

} // namespace isogal
