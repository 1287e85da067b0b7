#pragma once

#include "widgets/common/view.h"
#include "widgets/map/mapchart.h"
#include "widgets/map/scenemaker.h"
#include "widgets/map/sketcher.h"

class QBoxLayout;
class QComboBox;
class QLabel;
class QMenu;
class QSplitter;
class QTabWidget;
class QToolButton;

namespace isogal {

class LayerPanel;
class MapBoard;

/// The map room: the project's stack of layers, on one map or several, with charts of it beneath or beside.
class MapView : public View {
    Q_OBJECT

public:
    MapView();

    [[nodiscard]] Parameters settings() const override;
    [[nodiscard]] QWidget* panel() const override;
    void pickStation(const QString& station) override;
    void showPart(const QString& name) override { showMap(name); }
    /// Brings one of the survey's maps, or a layer, into sight.
    void showMap(const QString& name);
    /// Appends what the Add button of the layers offers. Each entry also asks for this view.
    void fillAddMenu(QMenu& menu);

protected:
    void showResults() override;
    void showSelection() override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] QBoxLayout* makeBar();
    void addSketchTools(QBoxLayout& bar);
    void addSheetActions(QMenu& menu);
    void addCharts();
    void placeCharts();
    void requestLayer(const QString& action, const QString& subject, const QStringList& assignments);
    void editLayer(const QString& name, const QStringList& assignments, bool isFinished);
    void takeSketch(const Sketch& sketch, bool isFinished);
    [[nodiscard]] SceneMaker::Request request();
    [[nodiscard]] std::vector<Choice> fieldsOnOffer() const;
    void showScene(const SceneMaker::Made& made);
    void showChoices();
    void showCaption();
    void openChart(const QString& name);
    void updateChart();

    MapBoard* m_board;
    LayerPanel* m_panel;
    QTabWidget* m_charts;
    QSplitter* m_splitter;
    QComboBox* m_choice;
    QToolButton* m_showsCharts;
    QList<QToolButton*> m_sketchTools;
    QLabel* m_caption;
    QPushButton* m_update;
    std::vector<LayerSpec> m_layers; ///< the project's, with any edit that is not saved yet
    MapScene m_scene;
    MapSubject m_subject;
    bool m_awaitsCriterion = false; ///< of a downward continuation that has just been added
    SceneMaker m_maker;
};

} // namespace isogal
