#pragma once

#include <QWidget>

namespace isogal {

class ChartPlot;
class TableView;
struct SphericitySummary;
struct Table;

/// The statistics of spherical minus flat, its box plots, its trend with height, and slab minus cap.
class SphericityCharts : public QWidget {
public:
    SphericityCharts();

    void present(const SphericitySummary& summary, const Table& capCurve);

private:
    void showBoxes(const SphericitySummary& summary);

    TableView* m_statistics;
    ChartPlot* m_boxes;
    ChartPlot* m_trend;
    ChartPlot* m_curve;
};

} // namespace isogal
