#include "core/base/polyline.h"
#include "core/base/text.h"
#include "core/document/params.h"
#include "core/forward/params.h"
#include "core/io/records/params.h"
#include "core/operations/params.h"
#include "core/operations/seismic/params.h"
#include "core/products/layers/params.h"
#include "core/products/seismic/linesections.h"
#include "core/render/furniture.h"
#include "core/render/picture.h"
#include "core/render/seismic/linedrawing.h"
#include "core/render/seismic/params.h"
#include "widgets/common/toolbutton.h"
#include "widgets/common/view.h"
#include "widgets/map/mappane.h"
#include "widgets/map/mapplot.h"
#include "widgets/seismic/seismicpage.h"
#include "widgets/seismic/seismicplot.h"

namespace isogal {

namespace {

/// A line's sections, on which horizons are tracked, picked and erased.
class SectionPage : public SeismicPage {
    Q_DECLARE_TR_FUNCTIONS(Seismic)

public:
    explicit SectionPage(View* view) : SeismicPage(view, "section", tr("Section"))
    {
        m_sections = addChoice("sectionChoice", tr("The section"));
        m_tints = addChoice("tintChoice", tr("Another section, to lay over it in colour"));
        m_compares = addToolButton(*m_bar, tr("Difference"),
                                   tr("The input, the result and their difference, side by side"), true);
        connect(m_compares, &QToolButton::clicked, this, [this] { refresh(); });
        m_bar->addSpacing(10);
        addTools();
        m_bar->addStretch();
        connect(addIconButton(
                    *m_bar, "arrows-fullscreen", tr("Whole"),
                    tr("Or double-click. The wheel zooms; with Shift in time alone, with Ctrl along the line alone")),
                &QToolButton::clicked, this, [this] { m_plots[0]->showAll(); });

        auto* panels = new QWidget;
        auto* row = new QHBoxLayout(panels);
        auto* splitter = new QSplitter;
        for (QBoxLayout* layout : {row, new QHBoxLayout(m_body)}) {
            layout->setContentsMargins({});
            layout->setSpacing(0);
        }
        for (int k = 0; k < 3; ++k) {
            row->addWidget(m_plots.emplace_back(new SeismicPlot), k == 0 ? 6 : 5);
            m_plots.back()->setObjectName(k == 0 ? "seismicPlot" : "comparedPlot");
            m_plots.back()->listen({.hover = [this, k](Point place) { hover(*m_plots[k], place); }});
        }
        m_plots[0]->listen({[this](Point place, Qt::MouseButton button) { return press(place, button); },
                            [this](Point place) { drag(place); }, [this](Point place) { release(place); },
                            [this](Point place) { click(place); }, [this](Point place) { hover(*m_plots[0], place); },
                            [this](QPainter& painter, const SectionFrame& frame) { paintStroke(painter, frame); }});
        SeismicPlot::link(m_plots, true);
        splitter->addWidget(panels);
        splitter->addWidget(makeMap(false));
        splitter->setStretchFactor(0, 1);
        splitter->setSizes({680, 190});
        m_body->layout()->addWidget(splitter);
        connect(&m_map->plot(), &QCustomPlot::mouseMove, this,
                [this](const QMouseEvent* event) { followMap(event->position()); });
    }

    [[nodiscard]] std::vector<Options> options() const override
    {
        return {seismicOptions(tr("Display"), sectionDisplayParameters()),
                horizonOptions({param::name, param::phase, param::tracking, param::search, param::correlation,
                                param::traceSmoothing})};
    }

    [[nodiscard]] std::vector<Export> exports() const override
    {
        const Arguments own{{param::line, m_line}, {param::of, section()}};
        Arguments picture = own;
        picture.set(param::colourBy, m_choice.tint);
        picture.set(param::compare, m_choice.isCompared ? "on" : "off");
        const QString stem = m_line + u'-' + section();
        return {{tr("Picture of the section…"), "line picture", picture, stem, pictureFileFilter()},
                {tr("The section as SEG-Y…"), "line export", own, stem, tr("SEG-Y (*.sgy *.segy)")},
                {tr("The horizon's picks…"),
                 "horizon table",
                 {{param::horizon, m_horizon}, {param::what, "picks"}},
                 m_horizon + "-picks"}};
    }

    [[nodiscard]] QString section() const override { return m_sections->currentData().toString(); }

protected:
    void refresh() override
    {
        offerSections();
        const LineSection* shown = findSection(line(), section());
        const bool isDrawn = shown && isCurrent(line(), *shown);
        m_compares->setEnabled(isDrawn && isComparable(line(), *shown));
        m_tints->setEnabled(isDrawn && shown->holdsAmplitudes() && m_tints->count() > 1);
        m_choice = {m_line, section(), m_tints->isEnabled() ? m_tints->currentData().toString() : QString(),
                    m_compares->isEnabled() && m_compares->isChecked()};
        for (QToolButton* tool : m_tools)
            tool->setEnabled(isDrawn && shown->kind == LineSection::Kind::Stack && !m_choice.isCompared);
        m_map->setVisible(!placed().places.empty() && !m_choice.isCompared);
        if (!shown)
            return cover(tr("The line %1 has no traces: it is known by its picks alone.").arg(m_line));
        compute([this, choice = m_choice, isInDepth = shown->kind == LineSection::Kind::Depth](
                    const Project& project, Context& context, Feedback& /*feedback*/) {
            SectionDrawing drawing = drawingOf(context, choice);
            drawing.marks = drawing.cmps.empty() || choice.isCompared
                                ? SectionMarks()
                                : marksOf(project, choice.line, isInDepth, context);
            return [this, drawing] { showDrawing(drawing); };
        });
        if (!m_map->isHidden())
            showOnMap(locationLayers());
    }

private:
    enum Tool { Track, Pick, Erase };

    void addTools()
    {
        const QStringList texts{tr("Track"), tr("Pick"), tr("Erase")};
        const QStringList tips{tr("Click a reflection, and the horizon grows both ways."),
                               tr("Click or draw picks by hand. Tracking never changes them."),
                               tr("Drag along the line to erase the horizon's picks.")};
        for (int k = 0; k < texts.size(); ++k) {
            QToolButton* tool = m_tools.emplace_back(addToolButton(*m_bar, texts[k], tips[k], true));
            connect(tool, &QToolButton::clicked, this, [this, tool](bool isOn) {
                for (QToolButton* other : m_tools)
                    other->setChecked(other == tool && isOn);
                showCaption();
            });
        }
    }

    [[nodiscard]] bool uses(Tool tool) const
    {
        return m_tools[tool]->isChecked() && m_tools[tool]->isEnabled() && !m_drawing.cmps.empty();
    }

    /// A result that has just been made comes to the front.
    void offerSections()
    {
        const bool isSameLine = m_choice.line == m_line;
        std::vector<Choice> all;
        std::vector<Choice> tints{{{}, tr("No overlay")}};
        QStringList files;
        QString fresh;
        QString firstStack;
        for (const LineSection& one : line().sections) {
            const bool isSound = isCurrent(line(), one);
            all.push_back({one.name, isSound ? one.name : tr("%1 (out of date)").arg(one.name)});
            if (isSound && line().sections.size() > 1)
                tints.push_back({one.name, tr("Overlay %1").arg(one.name)});
            files.append(one.file.path);
            fresh = isSameLine && fresh.isEmpty() && !m_files.contains(one.file.path) ? one.name : fresh;
            firstStack =
                firstStack.isEmpty() && isSound && one.kind == LineSection::Kind::Stack ? one.name : firstStack;
        }
        m_files = files;
        offerChoices(m_sections, all,
                     !fresh.isEmpty()                               ? fresh
                     : isSameLine && findSection(line(), section()) ? section()
                                                                    : firstStack);
        offerChoices(m_tints, tints, isSameLine ? m_tints->currentData().toString() : QString());
    }

    void showDrawing(const SectionDrawing& drawing)
    {
        m_drawing = drawing;
        for (std::size_t k = 0; k < m_plots.size(); ++k) {
            m_plots[k]->setVisible(k < drawing.panels.size());
            if (k >= drawing.panels.size())
                continue;
            const bool numbersAbove = !drawing.cmps.empty() && placed().track.hasSpacing && !m_choice.isCompared;
            m_plots[k]->setPicture(drawing.panels[k].picture);
            m_plots[k]->setTitles(drawing.acrossTitle, k == 0 ? drawing.downTitle : QString(),
                                  m_choice.isCompared ? drawing.panels[k].title
                                  : numbersAbove      ? tr("CDP")
                                                      : QString());
            m_plots[k]->numberTraces(numbersAbove ? drawing.cmps : std::vector<int>());
            m_plots[k]->setMarks(drawing.marks);
        }
        m_stroke.clear();
        showCaption();
    }

    void showCaption()
    {
        QString text = m_drawing.caption;
        for (const Tool tool : {Track, Pick, Erase})
            text +=
                uses(tool)
                    ? u' ' + m_tools[tool]->toolTip() + u' ' +
                          tr("Red marks doubtful picks, white those made by hand, and bow ties the crossing lines'.")
                    : QString();
        setCaption(text);
    }

    [[nodiscard]] Point onCmp(Point place) const
    {
        return {1.0 * m_drawing.cmps[Bracket(m_plots[0]->picture()->traces.positions, place.x).nearest()], place.y};
    }

    void request(const QString& operation, Arguments arguments)
    {
        arguments.set(param::horizon, m_horizon.isEmpty() ? "H1" : m_horizon);
        arguments.set(param::line, m_line);
        Q_EMIT m_view->operationRequested(operation, arguments);
    }

    void click(Point place)
    {
        if (uses(Track))
            request("horizon track", {{param::of, section()}, {param::point, pointsToText(std::array{onCmp(place)})}});
    }

    bool press(Point place, Qt::MouseButton button)
    {
        const bool draws = button == Qt::LeftButton && (uses(Pick) || (uses(Erase) && !m_horizon.isEmpty()));
        m_stroke.assign(draws ? 1 : 0, m_plots[0]->picture()->extent().nearestTo(place));
        return draws;
    }

    void drag(Point place)
    {
        m_stroke.push_back(place);
        m_plots[0]->updateOverlay();
    }

    void release(Point place)
    {
        m_stroke.push_back(place);
        std::vector<Point> points = std::exchange(m_stroke, {});
        std::ranges::transform(points, points.begin(), [this](Point one) { return onCmp(one); });
        const auto [from, to] = std::minmax(points.front().x, points.back().x);
        uses(Erase) ? request("horizon erase", {{param::from, compact(from)}, {param::to, compact(to)}})
                    : request("horizon pick",
                              {{param::of, section()}, {param::point, pointsToText(points)}, {param::join, "on"}});
        m_plots[0]->updateOverlay();
    }

    void paintStroke(QPainter& painter, const SectionFrame& frame) const
    {
        if (m_stroke.empty())
            return;
        QPolygonF stroke;
        for (const Point place : m_stroke)
            stroke.append(frame.toCanvas(place));
        painter.setPen(QPen(QColor(232, 89, 12), 2));
        if (uses(Erase))
            painter.fillRect(
                QRectF(QPointF(stroke.front().x(), frame.area.top()), QPointF(stroke.back().x(), frame.area.bottom())),
                QColor(230, 20, 20, 60));
        else
            painter.drawPolyline(stroke);
    }

    void hover(const SeismicPlot& plot, Point place)
    {
        const bool isOnLine = place.isKnown() && !m_drawing.cmps.empty();
        const Point ground = isOnLine && !placed().places.empty()
                                 ? Bracket(placed().track.distances, place.x).of(placed().places)
                                 : Point();
        m_map->plot().markCursor(ground);
        for (SeismicPlot* other : m_plots) {
            if (other->isVisible())
                other->markPosition(other == &plot ? missing : place.x);
        }
        Q_EMIT m_view->readOut(!place.isKnown() ? QString()
                                                : QString("%1   %2 %3   %4")
                                                      .arg(isOnLine ? tr("CDP %1").arg(onCmp(place).x)
                                                                    : tr("Trace %1").arg(std::lround(place.x)),
                                                           fixed(place.y, 0), m_drawing.downTitle.section(u' ', -1),
                                                           QString::number(plot.picture()->valueAt(place), 'g', 4)));
    }

    void followMap(QPointF pixel)
    {
        const MapFrame frame = m_map->plot().frame();
        const NearestPlace foot = nearestOnLine(placed().places, frame.toGround(pixel));
        m_plots[0]->markPosition(foot.away < 12 * frame.metresPerUnit && !m_drawing.cmps.empty()
                                     ? Bracket(distancesAlong(placed().places), foot.along).of(placed().track.distances)
                                     : missing);
    }

    QComboBox* m_sections;
    QComboBox* m_tints;
    QToolButton* m_compares;
    std::vector<QToolButton*> m_tools;
    std::vector<SeismicPlot*> m_plots;
    LineChoice m_choice;
    QStringList m_files;
    SectionDrawing m_drawing;
    std::vector<Point> m_stroke;
};

} // namespace

SeismicPage* makeSectionPage(View* view)
{
    return new SectionPage(view);
}

} // namespace isogal
