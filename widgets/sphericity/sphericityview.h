#pragma once

#include "widgets/common/view.h"

class QComboBox;
class QLabel;

namespace isogal {

class MapPane;
class SphericityCharts;

/// The anomaly on the sphere and on the plane, their difference and its parts, as linked maps and as statistics.
class SphericityView : public View {
    Q_OBJECT

public:
    SphericityView();

    [[nodiscard]] Parameters settings() const override;

protected:
    void showResults() override;
    void showSelection() override;

private:
    [[nodiscard]] QWidget* makeMaps();
    void showMaps();

    std::vector<std::pair<MapPane*, QComboBox*>> m_panes;
    SphericityCharts* m_charts;
    TableTabs* m_tables;
    QLabel* m_verdict;
    QLabel* m_caption;
};

} // namespace isogal
