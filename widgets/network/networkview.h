#pragma once

#include "widgets/common/view.h"

class QCheckBox;
class QLabel;

namespace isogal {

class NetworkPlot;
class ResidualHistogram;
class TableTabs;

/// The adjusted network as a plan with its residuals, above tables of its stations, ties, loops and statistics.
class NetworkView : public View {
    Q_OBJECT

public:
    NetworkView();

    [[nodiscard]] Parameters settings() const override;

protected:
    void showResults() override;
    void showSelection() override;

private:
    void addTables();

    QLabel* m_summary;
    QCheckBox* m_asGraph;
    NetworkPlot* m_plot;
    ResidualHistogram* m_histogram;
    TableTabs* m_tables;
    bool m_prefersGraph = false;
};

} // namespace isogal
