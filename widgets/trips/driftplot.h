#pragma once

#include "core/survey/survey.h"
#include "widgets/common/plot.h"

namespace isogal {

/// One trip against time: its readings above, and below what is left of them without the stations' gravity, which is
/// the meter's drift. A click picks a reading, Ctrl adds to the choice, and Shift with a drag picks a span of time.
class DriftPlot : public Plot {
public:
    /// @param pick  called with the picked readings, counted from the trip's first
    explicit DriftPlot(std::function<void(const std::vector<std::size_t>&)> pick);

    void showTrip(const Survey& survey, const Trip& trip);
    void markReadings(const std::vector<std::size_t>& readings);

protected:
    void applyPalette() override;
    void clicked(QPointF position) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    struct Sample {
        double time;
        double reading;
        double drift; ///< missing where the lower plot does not show it
    };

    void layOutAxes();
    QCPGraph* addSeries(QCPAxisRect* rect, const QString& legendEntry = {});
    void addOccupation(const Survey& survey, const Occupation& occupation, double origin);
    void addCurve(const Survey& survey, const Trip& trip, double origin);
    void pickSpan(const QRect& area);
    void thinLabels();
    void showAll();

    std::function<void(const std::vector<std::size_t>&)> m_pick;
    std::vector<Sample> m_samples;
    std::vector<std::size_t> m_marked;
    bool m_addsToChoice = false;
    QCPAxisRect* m_upper;
    QCPAxisRect* m_lower;
    QCPGraph* m_readings;
    QCPGraph* m_curve;
    QCPGraph* m_drifts;
    QCPGraph* m_repeats;
    QCPGraph* m_upperExcluded;
    QCPGraph* m_lowerExcluded;
    QCPGraph* m_upperMarked;
    QCPGraph* m_lowerMarked;
    QCPErrorBars* m_errors;
};

} // namespace isogal
