#pragma once

#include "widgets/common/view.h"

class QBoxLayout;
class QComboBox;
class QLabel;
class QPushButton;

namespace isogal {

class MapPlot;

/// The Bouguer map, or the change between epochs, with its switches and its export.
class MapView : public View {
    Q_OBJECT

public:
    MapView();

    [[nodiscard]] Parameters settings() const override;

Q_SIGNALS:
    /// The position and the anomaly under the cursor; empty off the map.
    void readOut(const QString& text);

protected:
    void showResults() override;
    void showSelection() override;

private:
    void addControls(QBoxLayout& bar);
    void reportCursor(Point ground);

    MapPlot* m_plot;
    QComboBox* m_choice;
    QLabel* m_caption;
    QPushButton* m_update;
};

} // namespace isogal
