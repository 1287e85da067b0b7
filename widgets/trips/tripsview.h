#pragma once

#include "widgets/common/view.h"

class QBoxLayout;
class QLabel;

namespace isogal {

class DriftPlot;
class TableTabs;
class TableView;

/// The trips of the survey: one of them as a plot, above tables of all trips and of its occupations and readings.
class TripsView : public View {
    Q_OBJECT

public:
    TripsView();

    [[nodiscard]] Parameters settings() const override;

protected:
    void showResults() override;
    void showSelection() override;

private:
    void addTables();
    void addEditing(QBoxLayout& bar);
    [[nodiscard]] const Trip& trip() const { return results()->survey.trips[*m_shown]; }
    [[nodiscard]] std::size_t tripToShow() const;
    /// @param readings  counted from the trip's first
    void pick(const std::vector<std::size_t>& readings);
    void showPicked();
    [[nodiscard]] Arguments pickedReadings() const;

    QLabel* m_heading;
    QPushButton* m_finding;
    DriftPlot* m_plot;
    TableTabs* m_tables;
    TableView* m_trips = nullptr;
    TableView* m_readings = nullptr;
    QList<QAction*> m_needReadings;
    std::optional<std::size_t> m_shown;
    Selection m_shownTrip; ///< by name, to find it again after an edit
    std::vector<std::size_t> m_picked;
};

} // namespace isogal
