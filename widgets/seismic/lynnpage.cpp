#include "core/base/text.h"
#include "core/document/params.h"
#include "core/forward/params.h"
#include "core/operations/params.h"
#include "core/operations/seismic/seismiccommon.h"
#include "core/products/seismic/linesections.h"
#include "core/products/seismic/linestudies.h"
#include "core/render/furniture.h"
#include "widgets/common/chartplot.h"
#include "widgets/common/toolbutton.h"
#include "widgets/common/view.h"
#include "widgets/seismic/seismicpage.h"

namespace isogal {

namespace {

/// Velocities, times, and depths or delays, on one axis of distance.
class StudyPlot : public Plot {
public:
    StudyPlot()
    {
        setObjectName("studyPlot");
        plotLayout()->addElement(1, 0, new QCPAxisRect(this));
        plotLayout()->addElement(2, 0, new QCPAxisRect(this));
        m_rects = axisRects();
        putLegendOnTop();
        plotLayout()->setRowStretchFactor(1, 2);
        auto* margins = new QCPMarginGroup(this);
        for (QCPAxisRect* rect : std::as_const(m_rects)) {
            rect->setMarginGroup(QCP::msLeft | QCP::msRight, margins);
            rect->setMinimumMargins({10, 4, 14, 4});
            rect->setRangeDrag(Qt::Horizontal);
            rect->setRangeZoom(Qt::Horizontal);
            rect->axis(QCPAxis::atBottom)->setTickLabels(rect == m_rects.last());
            rect->axis(QCPAxis::atLeft)->ticker()->setTickCount(rect == m_rects.first() ? 5 : 3);
            for (QCPAxis* axis : rect->axes()) {
                axis->setLayer("axes");
                axis->grid()->setLayer("grid");
            }
            connect(rect->axis(QCPAxis::atBottom), qOverload<const QCPRange&>(&QCPAxis::rangeChanged), this,
                    [this](const QCPRange& range) {
                        for (QCPAxisRect* other : std::as_const(m_rects))
                            other->axis(QCPAxis::atBottom)->setRange(range);
                    });
        }
        m_rects.last()->axis(QCPAxis::atBottom)->setLabel(Text::tr("Distance, m"));
        addDrawing("overlay", [this](QPainter& painter) { paintBlindWavelength(painter); });
        Plot::applyPalette();
    }

    void present(const LineStudy& study)
    {
        clearPlottables();
        m_blind = study.blindWavelength;
        const bool hasDelays = study.table.find(u"delay_ms") != nullptr;
        const QColor result(30, 140, 70);
        const auto add = [&](int row, const QString& column, const QColor& colour, const QString& name, bool asDots) {
            if (const Column* values = study.table.find(column))
                addSeries(row, study.table["distance_m"].numbers, values->numbers, colour, name, asDots ? 3 : 0);
        };
        add(0, "stacking_velocity", ChartPlot::dataColour, Text::tr("Observed"), true);
        add(0, "predicted_velocity", ChartPlot::modelColour, Text::tr("Predicted"), false);
        add(0, "velocity", result, Text::tr("Average velocity, and depth"), false);
        add(1, "t0_ms", ChartPlot::dataColour, {}, true);
        add(1, "predicted_t0_ms", ChartPlot::modelColour, {}, false);
        add(1, "corrected_t0_ms", result, Text::tr("Less the delays, and those"), false);
        add(2, hasDelays ? "delay_ms" : "depth_m", result, {}, false);
        std::array<std::vector<double>, 2> wells;
        for (const LynnWell& well : study.wells) {
            wells[0].push_back(well.position);
            wells[1].push_back(well.depth);
        }
        if (!study.wells.empty())
            addSeries(2, wells[0], wells[1], palette().color(QPalette::Text), Text::tr("Wells"), 7);
        legend->setFillOrder(QCPLayoutGrid::foColumnsFirst);
        const QStringList titles{Text::tr("Velocity, m/s"), Text::tr("t0, ms"),
                                 hasDelays ? Text::tr("Delay, ms") : Text::tr("Depth, m")};
        for (int row = 0; row < 3; ++row) {
            QCPAxis* axis = m_rects[row]->axis(QCPAxis::atLeft);
            axis->setLabel(titles[row]);
            axis->setRangeReversed(row > 0);
            axis->rescale();
            pad(axis, row == 0 ? 0.16 : 0.1, row == 2 && !hasDelays ? 20 : 2);
        }
        xAxis->rescale();
        replot(rpQueuedReplot);
    }

protected:
    void clicked(QPointF /*position*/) override {}

    void mouseDoubleClickEvent(QMouseEvent* /*event*/) override
    {
        xAxis->rescale();
        replot(rpQueuedReplot);
    }

private:
    void addSeries(int row, const std::vector<double>& distances, const std::vector<double>& values,
                   const QColor& colour, const QString& name, double dotSize)
    {
        QCPGraph* graph = addGraph(m_rects[row]->axis(QCPAxis::atBottom), m_rects[row]->axis(QCPAxis::atLeft));
        graph->setData(QVector<double>(distances.begin(), distances.end()),
                       QVector<double>(values.begin(), values.end()));
        graph->setPen(QPen(colour, 1.8));
        graph->setName(name);
        graph->setLineStyle(dotSize > 0 ? QCPGraph::lsNone : QCPGraph::lsLine);
        graph->setScatterStyle(dotSize > 0 ? QCPScatterStyle(QCPScatterStyle::ssDisc, dotSize) : QCPScatterStyle());
        if (name.isEmpty())
            graph->removeFromLegend();
    }

    void paintBlindWavelength(QPainter& painter) const
    {
        if (!isKnown(m_blind))
            return;
        const QRectF area = m_rects.first()->rect();
        const QPointF start = area.topLeft() + QPointF(12, 20);
        const QPointF end = start + QPointF(m_blind / xAxis->range().size() * area.width(), 0);
        painter.setClipRect(area);
        painter.setPen(QPen(palette().color(QPalette::Text), 1.5));
        painter.drawLines(QList<QLineF>{
            {start, end}, {start - QPointF(0, 4), start + QPointF(0, 4)}, {end - QPointF(0, 4), end + QPointF(0, 4)}});
        painter.setFont(sizedFont(font(), 11));
        painter.drawText(start + QPointF(5, -5), Text::tr("Blind wavelength, %1 m").arg(significant(m_blind, 3)));
    }

    QList<QCPAxisRect*> m_rects;
    double m_blind = missing;
};

/// What the swings of a horizon's stacking velocity say: of the velocity above it, of the surface, or of its shape.
class LynnPage : public SeismicPage {
    Q_DECLARE_TR_FUNCTIONS(Seismic)

public:
    explicit LynnPage(View* view) : SeismicPage(view, "lynn", tr("Lynn")), m_plot(new StudyPlot)
    {
        m_what = addChoice("studyChoice", tr("What explains the stacking velocities"));
        m_what->setMinimumContentsLength(26);
        offerChoices(m_what,
                     {{"lynn", tr("Average velocity, by Lynn's equation")},
                      {"delays", tr("Permafrost delays")},
                      {"timefield", tr("Time field of the depth maps")}},
                     {});
        m_bar->addStretch();
        m_applies = addToolButton(*m_bar, tr("Apply to the gathers…"), tr("Take these delays from the traces"), false);
        connect(m_applies, &QToolButton::clicked, this, [this] {
            Q_EMIT m_view->dialogRequested("line statics", {{param::line, m_line}, {param::horizon, m_horizon}});
        });
        (new QHBoxLayout(m_body))->setContentsMargins({});
        m_body->layout()->addWidget(m_plot);
    }

    [[nodiscard]] std::vector<Options> options() const override
    {
        Parameters longest = parametersAmong(lineParameters(), {param::maxOffset});
        longest.front().advanced = false;
        return {horizonOptions({param::recipe, param::velocityError, param::relief}), lineOptions(longest)};
    }

    [[nodiscard]] std::vector<Export> exports() const override
    {
        const QString what = m_what->currentData().toString();
        return {{tr("The curves…"),
                 "horizon table",
                 {{param::horizon, m_horizon}, {param::what, what}, {param::line, m_line}},
                 m_line + u'-' + what}};
    }

protected:
    void refresh() override
    {
        const QString what = m_what->currentData().toString();
        m_applies->setVisible(what == u"delays");
        if (!requireHorizon() ||
            !requireLine(hasVelocities,
                         tr("The line %1 has no stacking velocities. Pick them on the page Velocities, or import them.")
                             .arg(m_line)))
            return;
        compute([this, what, horizon = m_horizon, name = m_line](const Project& project, Context& context,
                                                                 Feedback& feedback) {
            return [this, study = studyAlongLine(project, horizon, name, what, context, feedback)] {
                m_plot->present(study);
                setCaption(study.summary);
            };
        });
    }

private:
    StudyPlot* m_plot;
    QComboBox* m_what;
    QToolButton* m_applies;
};

} // namespace

SeismicPage* makeLynnPage(View* view)
{
    return new LynnPage(view);
}

} // namespace isogal
