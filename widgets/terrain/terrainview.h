#pragma once

#include "widgets/common/backgroundjob.h"
#include "widgets/common/view.h"

class QLabel;
class QPushButton;

namespace isogal {

class ChartPlot;
class MapPane;
class RoseWidget;
struct TerrainZones;

/// The map of the terrain correction, and where that of the selected station comes from.
class TerrainView : public View {
    Q_OBJECT

public:
    TerrainView();

    [[nodiscard]] Parameters settings() const override;

protected:
    void showResults() override;
    void showSelection() override;

private:
    void showZones(const TerrainZones& zones);
    void showInstead(const QString& text);

    MapPane* m_map;
    QLabel* m_stationLine;
    ChartPlot* m_rings;
    RoseWidget* m_rose;
    QLabel* m_caption;
    QPushButton* m_exportZones;
    std::optional<QString> m_station; ///< whose zones are shown, or on their way
    BackgroundJob m_job;
};

} // namespace isogal
