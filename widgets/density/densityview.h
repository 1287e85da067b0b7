#pragma once

#include "core/reduction/density.h"
#include "widgets/common/backgroundjob.h"
#include "widgets/common/view.h"

#include <QTimer>

class QCheckBox;
class QLabel;
class QPushButton;
class QSlider;

namespace isogal {

class ChartPlot;
class DensityPreview;
class MapPane;

/// The map at the density of a slider, beside Nettleton's and Parasnis's estimates.
class DensityView : public View {
    Q_OBJECT

public:
    DensityView();

    [[nodiscard]] Parameters settings() const override;

protected:
    void showResults() override;
    void showSelection() override;

private:
    void addControls(QBoxLayout& layout);
    void estimate();
    void showEstimates(const QString& remark);
    void showSliderDensity();

    MapPane* m_map;
    QSlider* m_slider;
    QLabel* m_value;
    QPushButton* m_apply;
    QPushButton* m_toEstimate;
    QCheckBox* m_inSight;
    ChartPlot* m_nettleton;
    ChartPlot* m_parasnis;
    QLabel* m_caption;
    QTimer m_afterMove;
    std::shared_ptr<const DensityPreview> m_preview;
    std::shared_ptr<const DensityAnalysis> m_analysis;
    BackgroundJob m_previewJob;
    BackgroundJob m_estimateJob;
};

} // namespace isogal
