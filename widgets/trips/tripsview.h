#pragma once

#include "widgets/common/view.h"

class QLabel;

namespace isogal {

class DriftPlot;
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
    [[nodiscard]] std::size_t tripToShow() const;
    void showTrip(std::size_t index);
    void pickStation(const QString& station);

    QLabel* m_heading;
    DriftPlot* m_plot;
    TableView* m_trips;
    TableView* m_occupations;
    TableView* m_readings;
    std::optional<std::size_t> m_shown;
};

} // namespace isogal
