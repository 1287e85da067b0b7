#pragma once

#include "widgets/common/view.h"
class QComboBox;
class QMenu;
class QTabWidget;

namespace isogal {

class ParameterForm;
class SeismicPage;

/// 2D seismic lines: their sections, headers and velocities, and the horizons that are picked on them.
class SeismicView : public View {
    Q_OBJECT

public:
    SeismicView();

    [[nodiscard]] Parameters settings() const override { return {}; }
    [[nodiscard]] QWidget* panel() const override { return m_panel; }
    /// PAGE/LINE/HORIZON; a part that is empty stays as it is.
    void showPart(const QString& name) override;

protected:
    void showResults() override;
    void showSelection() override {}

private:
    [[nodiscard]] QWidget* makeCorner();
    [[nodiscard]] SeismicPage& page() const;
    void fillProcessMenu(QMenu& menu);
    void fillExportMenu(QMenu& menu);
    void showPage();
    void showOptions();

    QTabWidget* m_pages;
    QComboBox* m_lines;
    QComboBox* m_horizons;
    QWidget* m_panel;
    std::vector<ParameterForm*> m_forms;
    QString m_formsKey;
    QString m_line;
    QString m_horizon;
};

} // namespace isogal
