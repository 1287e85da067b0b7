#pragma once

#include "core/survey/survey.h"
#include "widgets/common/plot.h"

namespace isogal {

/// One trip against time: its readings above, and below what is left of them without the stations' gravity, which is
/// the meter's drift.
class DriftPlot : public Plot {
public:
    /// @param pick  called with a station's name when the user clicks one of its readings
    explicit DriftPlot(std::function<void(const QString&)> pick);

    void showTrip(const Survey& survey, const Trip& trip);
    void markStation(const QString& station);

protected:
    void applyPalette() override;
    void clicked(QPointF position) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    struct Mark {
        QString station;
        double time;
        double reading;
        double drift;
    };

    void layOutAxes();
    QCPGraph* addSeries(QCPAxisRect* rect, const QString& legendEntry = {});
    void addOccupation(const Survey& survey, const Trip& trip, const Occupation& occupation);
    void showAll();

    std::function<void(const QString&)> m_pick;
    std::vector<Mark> m_marks;
    QCPAxisRect* m_upper;
    QCPAxisRect* m_lower;
    QCPGraph* m_readings;
    QCPGraph* m_curve;
    QCPGraph* m_samples;
    QCPGraph* m_repeats;
    QCPGraph* m_excluded;
    QCPGraph* m_upperMarked;
    QCPGraph* m_lowerMarked;
    QCPErrorBars* m_errors;
};

} // namespace isogal
