#pragma once

#include "widgets/common/view.h"

class QBoxLayout;
class QComboBox;
class QLabel;
class QPushButton;

namespace isogal {

class MapPlot;

/// One of the project's maps, with its switches and its export.
class MapView : public View {
    Q_OBJECT

public:
    MapView();

    [[nodiscard]] Parameters settings() const override;
    void showMap(const QString& name);

protected:
    void showResults() override;
    void showSelection() override;

private:
    void addControls(QBoxLayout& bar);

    MapPlot* m_plot;
    QComboBox* m_choice;
    QLabel* m_caption;
    QPushButton* m_update;
    QString m_chosen; ///< until the user chooses, the principal map is shown
};

} // namespace isogal
