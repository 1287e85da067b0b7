#pragma once

#include "widgets/common/backgroundjob.h"
#include "widgets/common/view.h"

#include <QTimer>

class QLabel;
class QSplitter;
class QTabWidget;
class QToolButton;

namespace isogal {

class BodyPanel;
class CriterionPlot;
class MapPane;
class MapPlot;
class SectionPlot;
class TableView;
struct SectionScene;
struct Sketch;

/// A section through the model along a line of the map, in which bodies are drawn, dragged and fitted.
class ModelView : public View {
    Q_OBJECT

public:
    ModelView();

    [[nodiscard]] Parameters settings() const override { return {}; }
    [[nodiscard]] QWidget* panel() const override;

protected:
    void showResults() override;
    void showSelection() override {}
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] MapPane* makeMap();
    /// The one on show.
    [[nodiscard]] MapPlot& map() const;
    void makeSection();
    void makeTables();
    [[nodiscard]] QBoxLayout* makeBar();
    [[nodiscard]] QPushButton* makeExport();
    void requestBody(const QString& action, const QString& subject, const QStringList& assignments);
    void addDrawn(BodySpec::Kind kind, const Arguments& shape);
    void matchLevel();
    void writePictureTo(const QString& path);
    void takeLine(const Sketch& sketch, bool isFinished);
    void armLine();
    void showScene(const std::shared_ptr<const SectionScene>& scene);
    [[nodiscard]] QString describeData() const;
    void showTables();
    void openTables(bool isOpen);

    BodyPanel* m_panel;
    MapPane* m_wholeMap; ///< fills the view until there is a section
    MapPane* m_smallMap;
    QSplitter* m_columns;
    QSplitter* m_side;
    SectionPlot* m_section = nullptr;
    QTabWidget* m_tables;
    TableView* m_fit = nullptr;
    TableView* m_depths = nullptr;
    CriterionPlot* m_criterion = nullptr;
    QLabel* m_caption;
    QToolButton* m_line = nullptr;
    QToolButton* m_matchesLevel = nullptr;
    QToolButton* m_showsTables = nullptr;
    QList<QToolButton*> m_drawingTools;
    QList<QWidget*> m_needSection;
    std::shared_ptr<const SectionScene> m_scene;
    QString m_lastFit;
    QTimer m_busyDelay;
    BackgroundJob m_job;
};

} // namespace isogal
