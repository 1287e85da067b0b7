#pragma once

#include "core/render/mapscene.h"
#include "widgets/common/backgroundjob.h"

#include <QWidget>

class QBoxLayout;

namespace isogal {

class MapPlot;
class View;

/// A map without axes, under a line for its title, for views that show it beside other things. It selects stations
/// and reports the cursor through its view.
class MapPane : public QWidget {
public:
    explicit MapPane(View* view);

    [[nodiscard]] MapPlot& plot() { return *m_plot; }
    [[nodiscard]] QBoxLayout& titleLine() { return *m_titleLine; }
    /// Makes the scene on a worker. One that is under way is shown first, which suits a slider.
    void showScene(const std::function<MapScene()>& make);
    /// Makes the panes pan and zoom together, and shows the cursor of one in the others.
    static void link(const std::vector<MapPane*>& panes);

private:
    MapPlot* m_plot;
    QBoxLayout* m_titleLine;
    std::vector<MapPane*> m_linked;
    BackgroundJob m_job;
};

/// The place under the cursor and the map's value there, for the status bar; empty off the map.
[[nodiscard]] QString cursorText(const MapPlot& plot, Point ground);

} // namespace isogal
