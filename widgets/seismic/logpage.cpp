#include "core/base/polyline.h"
#include "core/base/text.h"
#include "core/document/params.h"
#include "core/forward/params.h"
#include "core/operations/params.h"
#include "core/operations/seismic/params.h"
#include "core/operations/seismic/seismiccommon.h"
#include "core/products/seismic/linedepths.h"
#include "core/render/picture.h"
#include "core/render/seismic/linedrawing.h"
#include "widgets/common/toolbutton.h"
#include "widgets/common/view.h"
#include "widgets/map/mappane.h"
#include "widgets/map/mapplot.h"
#include "widgets/seismic/seismicpage.h"
#include "widgets/seismic/seismicplot.h"

namespace isogal {

namespace {

/// A log between the wells, along the line.
class LogPage : public SeismicPage {
    Q_DECLARE_TR_FUNCTIONS(Seismic)

public:
    explicit LogPage(View* view) : SeismicPage(view, "logs", tr("Logs")), m_plot(new SeismicPlot)
    {
        m_logs = addChoice("logChoice", tr("The log"));
        m_logs->setMinimumContentsLength(24);
        connect(addToolButton(*m_bar, tr("Import wells…"), tr("A table of tops, or of logs"), false),
                &QToolButton::clicked, this, [this] { Q_EMIT m_view->dialogRequested("wells import", {}); });
        m_bar->addStretch();
        m_plot->setObjectName("logPlot");
        m_plot->listen({.hover = [this](Point place) {
            m_map->plot().markCursor(place.isKnown() && !placed().places.empty()
                                         ? Bracket(placed().track.distances, place.x).of(placed().places)
                                         : Point());
            Q_EMIT m_view->readOut(
                place.isKnown()
                    ? tr("%1 m deep   %2").arg(fixed(place.y, 0), significant(m_plot->picture()->valueAt(place), 4))
                    : QString());
        }});
        auto* splitter = new QSplitter;
        splitter->addWidget(m_plot);
        splitter->addWidget(makeMap(false));
        splitter->setStretchFactor(0, 1);
        splitter->setSizes({680, 190});
        (new QHBoxLayout(m_body))->setContentsMargins({});
        m_body->layout()->addWidget(splitter);
    }

    [[nodiscard]] std::vector<Options> options() const override
    {
        return {seismicOptions(tr("All horizons"), parametersAmong(seismicParameters(), {param::datum}))};
    }

    [[nodiscard]] std::vector<Export> exports() const override
    {
        const QString log = m_logs->currentData().toString();
        return {{tr("Picture of the log…"),
                 "line picture",
                 {{param::line, m_line}, {param::log, log}},
                 m_line + "-log",
                 pictureFileFilter()},
                {tr("Its values…"),
                 "line table",
                 {{param::line, m_line}, {param::what, "log"}, {param::log, log}},
                 m_line + "-log"}};
    }

protected:
    void refresh() override
    {
        std::vector<Choice> logs;
        for (const QString& name : logNamesOf(project()))
            logs.push_back({name, name.startsWith(u"gardner:")
                                      ? tr("Gardner's density from %1").arg(name.section(u':', 1))
                                      : name});
        offerChoices(m_logs, logs, m_logs->currentData().toString());
        compute([this, name = m_line, log = m_logs->currentData().toString()](const Project& project, Context& context,
                                                                              Feedback& feedback) {
            return [this, drawing = logDrawingOf(project, name, log, context, feedback)] {
                m_plot->setPicture(drawing.panels.front().picture);
                m_plot->setTitles(drawing.acrossTitle, drawing.downTitle, tr("CDP"));
                m_plot->numberTraces(drawing.cmps);
                m_plot->setMarks(drawing.marks);
                setCaption(drawing.caption);
                showOnMap(locationLayers());
            };
        });
    }

private:
    SeismicPlot* m_plot;
    QComboBox* m_logs;
};

} // namespace

SeismicPage* makeLogPage(View* view)
{
    return new LogPage(view);
}

} // namespace isogal
