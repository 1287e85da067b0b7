#include "widgets/map/mappane.h"

#include "core/base/text.h"
#include "core/field/transforms/resampling.h"
#include "core/render/furniture.h"
#include "widgets/common/view.h"
#include "widgets/map/mapplot.h"

namespace isogal {

MapPane::MapPane(View* view) : m_titleLine(new QHBoxLayout)
{
    const auto hover = [this, view](Point ground) {
        Q_EMIT view->readOut(cursorText(*m_plot, ground));
        for (MapPane* other : m_linked)
            other->plot().markCursor(ground);
    };
    m_plot = new MapPlot({[view](const QString& station) { view->pickStation(station); }, hover});
    m_plot->setCompact();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addLayout(m_titleLine);
    layout->addWidget(m_plot, 1);
}

void MapPane::showScene(const std::function<MapScene()>& make)
{
    m_job.follow([this, make](Feedback& /*feedback*/) { return [this, scene = make()] { m_plot->setScene(scene); }; },
                 [this](const QString& /*message*/) { m_plot->setScene({}); });
}

void MapPane::link(const std::vector<MapPane*>& panes)
{
    for (MapPane* pane : panes) {
        pane->m_linked = panes;
        std::erase(pane->m_linked, pane);
        pane->plot().whenMoved([pane] {
            for (MapPane* other : pane->m_linked)
                other->plot().follow(pane->plot());
        });
    }
}

QString cursorText(const MapPlot& plot, Point ground)
{
    if (!ground.isKnown())
        return {};
    const int decimals = plot.frame().metresPerUnit < 1 ? 1 : 0;
    QString text = Text::tr("E %1   N %2").arg(grouped(ground.x, decimals), grouped(ground.y, decimals));
    const SceneLayer* lead = plot.sceneAt(ground).topField();
    if (const double value = lead ? sampleSmoothly(lead->data->pyramid()->grid(), ground) : missing; isKnown(value))
        text += "   " + fixed(value, std::clamp(2 - static_cast<int>(std::ceil(std::log10(lead->interval))), 2, 9)) +
                u' ' + lead->data->unit.shown();
    return text;
}

} // namespace isogal
