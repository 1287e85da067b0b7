#pragma once

#include "widgets/common/view.h"

class QBoxLayout;
class QLabel;
class QLineEdit;
class QPushButton;

namespace isogal {

class EvidencePlot;
class TableTabs;
class TableView;

/// The operator's queue of findings, largest effect first, with the evidence for each. The keyboard suffices.
class ReviewView : public View {
    Q_OBJECT

public:
    ReviewView();

    [[nodiscard]] Parameters settings() const override;
    /// A finding's id.
    void showPart(const QString& name) override;
    void setBusy(bool isBusy) override;

protected:
    void showResults() override;
    void showSelection() override;

private:
    [[nodiscard]] Table queueTable() const;
    [[nodiscard]] QWidget* makeCard();
    /// @param keys  one key's letters in the Latin and the Russian layout
    void addDecision(QBoxLayout& row, const QString& verdict, const QString& text, QStringView keys);
    [[nodiscard]] const Finding* current() const;
    /// Those that a decision would be about: the current finding, or the open ones among several selected. A decision
    /// that stands is changed only where it is on view.
    [[nodiscard]] std::vector<const Finding*> chosen() const;
    void showFinding();
    void describeSelected(const std::vector<const Finding*>& open);
    void enableDecisions();
    void decide(const QString& verdict);

    TableTabs* m_tables;
    TableView* m_queue = nullptr;
    EvidencePlot* m_plot;
    QLabel* m_heading;
    QLabel* m_message;
    QLabel* m_facts;
    QLineEdit* m_name;
    QLineEdit* m_reason;
    QHash<QString, QPushButton*> m_buttons;
    QHash<QString, QAction*> m_actions;
    QString m_projectPath;
    QString m_currentId;
    std::vector<std::size_t> m_selectedRecords;
    bool m_isBusy = false;
    QString m_pendingVerdict; ///< waits for a name or a reason to be typed
    bool m_movesOn = false;   ///< a decision is on its way, after which the next open finding comes up
};

} // namespace isogal
