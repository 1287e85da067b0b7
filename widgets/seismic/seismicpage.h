#pragma once

#include "core/products/layers/layers.h"
#include "widgets/common/backgroundjob.h"

#include <QTimer>
#include <QWidget>
class QBoxLayout;
class QComboBox;
class QLabel;
class QPushButton;
class QStackedLayout;

namespace isogal {

class MapPane;
class View;
struct MapScene;

/// One page of the Seismic view. It shows the chosen line and horizon, and asks for operations through the view.
class SeismicPage : public QWidget {
    Q_OBJECT

public:
    /// Options that the inspector offers. An edit goes to the operation as KEY=VALUE, after the subject.
    struct Options {
        QString title;
        QString operation;
        Arguments subject;
        Parameters parameters;
        Arguments values;
    };

    struct Export {
        QString text;
        QString operation;
        Arguments arguments;
        QString stem;
        QString fileFilter{}; ///< empty for a table
    };

    SeismicPage(View* view, const QString& name, const QString& title);

    void present(std::shared_ptr<const Project> project, const QString& line, const QString& horizon);

    [[nodiscard]] virtual std::vector<Options> options() const = 0;
    [[nodiscard]] virtual std::vector<Export> exports() const = 0;
    /// The one that a step is to work on; empty for its usual input.
    [[nodiscard]] virtual QString section() const { return {}; }

Q_SIGNALS:
    void lineClicked(const QString& name);

protected:
    using Work = std::function<BackgroundJob::Delivery(const Project&, Context&, Feedback&)>;

    virtual void refresh() = 0;

    /// Runs off the window's thread. Its Error, or a long wait, covers the body, so that nothing stale is on show.
    void compute(const Work& work);
    void cover(const QString& message);
    /// Covers the body and disables the bar unless the line has what the page needs. It offers a line that has, and
    /// to import velocities.
    [[nodiscard]] bool requireLine(const std::function<bool(const SeismicLine&)>& suits, const QString& lack);
    /// Covers the body unless there is one.
    [[nodiscard]] bool requireHorizon();
    /// The warnings of the last work follow it.
    void setCaption(const QString& text);

    /// A map on which a click chooses a line.
    [[nodiscard]] MapPane* makeMap(bool hasLegend);
    void showOnMap(const std::vector<LayerSpec>& layers, const std::function<void(const MapScene&)>& then = {});
    /// The lines over the survey's map, with the chosen one standing out.
    [[nodiscard]] std::vector<LayerSpec> locationLayers() const;
    [[nodiscard]] QComboBox* addChoice(const QString& name, const QString& label);

    [[nodiscard]] Options seismicOptions(const QString& title, const Parameters& parameters) const;
    [[nodiscard]] Options horizonOptions(const ParamNames& ids) const;
    [[nodiscard]] Options lineOptions(const Parameters& parameters) const;

    [[nodiscard]] const Project& project() const { return *m_project; }
    [[nodiscard]] const SeismicLine& line() const;
    [[nodiscard]] const PlacedLine& placed() const;

    View* m_view;
    QBoxLayout* m_bar;
    QWidget* m_body;
    MapPane* m_map = nullptr;
    QString m_line;
    QString m_horizon;

private:
    [[nodiscard]] QWidget* makeCover();
    void showCover(const QString& message);

    std::shared_ptr<const Project> m_project;
    QStackedLayout* m_stack;
    QWidget* m_tools;
    QLabel* m_message;
    QWidget* m_offers;
    QPushButton* m_otherLine;
    QString m_offeredLine;
    QLabel* m_caption;
    QStringList m_warnings;
    QPointF m_pressedAt;
    QTimer m_busyDelay;
    BackgroundJob m_job;
    BackgroundJob m_mapJob;
};

/// Puts the choices into the list, and keeps the present one if it is among them.
void offerChoices(QComboBox* list, const std::vector<Choice>& choices, const QString& wanted);

[[nodiscard]] SeismicPage* makeSectionPage(View* view);
[[nodiscard]] SeismicPage* makeHeadersPage(View* view);
[[nodiscard]] SeismicPage* makeVelocityPage(View* view);
[[nodiscard]] SeismicPage* makeMistiePage(View* view);
[[nodiscard]] SeismicPage* makeDepthPage(View* view);
[[nodiscard]] SeismicPage* makeLynnPage(View* view);
[[nodiscard]] SeismicPage* makeLogPage(View* view);

} // namespace isogal
