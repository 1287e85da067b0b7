#include "core/base/text.h"
#include "core/document/params.h"
#include "core/forward/params.h"
#include "core/operations/params.h"
#include "core/operations/seismic/params.h"
#include "core/products/seismic/linerules.h"
#include "core/products/seismic/linesections.h"
#include "core/products/seismic/seismictables.h"
#include "core/seismic/velocity/stack.h"
#include "widgets/common/labels.h"
#include "widgets/common/tableview.h"
#include "widgets/common/toolbutton.h"
#include "widgets/common/view.h"
#include "widgets/seismic/seismicpage.h"
#include "widgets/seismic/seismicplot.h"

namespace isogal {

namespace {

/// A gather's spectrum of semblance with its picks, beside the gather as those picks correct it.
class VelocityPage : public SeismicPage {
    Q_DECLARE_TR_FUNCTIONS(Seismic)

public:
    explicit VelocityPage(View* view)
        : SeismicPage(view, "velocities", tr("Velocities")), m_cmp(new QSpinBox), m_spectrum(new SeismicPlot),
          m_corrected(new SeismicPlot), m_table(new TableView)
    {
        m_sections = addChoice("gathersChoice", tr("The gathers"));
        m_cmp->setObjectName("cdpChoice");
        m_cmp->setPrefix(tr("CDP") + u' ');
        m_cmp->setKeyboardTracking(false);
        m_bar->addWidget(m_cmp);
        connect(m_cmp, &QSpinBox::valueChanged, this, [this] { refresh(); });
        m_picked = addChoice("pickedChoice", tr("The CDPs that have picks"));
        m_picked->disconnect(this);
        connect(m_picked, &QComboBox::activated, this,
                [this](int index) { m_cmp->setValue(index > 0 ? m_picked->currentData().toInt() : m_cmp->value()); });
        const auto add = [this](const QString& text, const QString& tip, const std::function<void()>& action) {
            connect(addToolButton(*m_bar, text, tip, false), &QToolButton::clicked, this, action);
        };
        add(tr("Pick peaks"), tr("Replace this CDP's picks by the peaks of semblance"), [this] {
            request({{param::automatic, "on"}, {param::of, section()}});
        });
        add(tr("Clear"), tr("Remove this CDP's picks"), [this] { request({{param::clear, "on"}}); });
        m_bar->addStretch();
        add(tr("Every CMP…"), tr("Analyse velocities at every CMP, about the picks"), [this] {
            Q_EMIT m_view->dialogRequested("line analyse", {{param::line, m_line}, {param::of, section()}});
        });
        add(tr("Stack", "button"), tr("Stack the gathers with the line's velocities"), [this] {
            Q_EMIT m_view->operationRequested("line stack", {{param::line, m_line}, {param::of, section()}});
        });

        m_spectrum->setObjectName("spectrumPlot");
        m_corrected->setObjectName("gatherPlot");
        m_table->setObjectName("dixTable");
        m_spectrum->listen(
            {.press = [this](Point place, Qt::MouseButton button) { return press(place, button); },
             .drag = [this](Point place) { drag(place); },
             .release = [this](Point) { save(); },
             .click = [this](Point place) { addPick(place); },
             .hover =
                 [this](Point place) {
                     Q_EMIT m_view->readOut(place.isKnown() ? tr("%1 m/s   %2 ms   semblance %3")
                                                                  .arg(fixed(place.x, 0), fixed(place.y, 0),
                                                                       fixed(m_spectrum->picture()->valueAt(place), 2))
                                                            : QString());
                 },
             .overlay = [this](QPainter& painter, const SectionFrame& frame) { paintPicks(painter, frame); }});
        SeismicPlot::link({m_spectrum, m_corrected}, false);
        auto* plots = new QSplitter;
        auto* all = new QSplitter(Qt::Vertical);
        plots->addWidget(m_spectrum);
        plots->addWidget(m_corrected);
        plots->setSizes({500, 370});
        all->addWidget(plots);
        all->addWidget(m_table);
        all->setStretchFactor(0, 1);
        all->setSizes({400, 90});
        (new QHBoxLayout(m_body))->setContentsMargins({});
        m_body->layout()->addWidget(all);
    }

    [[nodiscard]] std::vector<Options> options() const override
    {
        return {seismicOptions(tr("Scan"), velocityScanParameters()),
                seismicOptions(tr("Display"), sectionDisplayParameters())};
    }

    [[nodiscard]] std::vector<Export> exports() const override
    {
        return {{tr("The line's picks, with Dix's intervals…"),
                 "line table",
                 {{param::line, m_line}, {param::what, "velocities"}},
                 m_line + "-velocities"}};
    }

    [[nodiscard]] QString section() const override { return m_sections->currentData().toString(); }

protected:
    void refresh() override
    {
        offerCmps();
        if (!requireLine([](const SeismicLine& one) { return !usualGathersOf(one, true).isEmpty(); },
                         tr("The line %1 has no gathers to pick velocities on.").arg(m_line)))
            return;
        compute([this, name = m_line, of = section(), cmp = m_cmp->value()](const Project& project, Context& context,
                                                                            Feedback& feedback) {
            const std::size_t index = project.inputs.seismic.indexOfLine(name);
            const SeismicLine& own = project.inputs.seismic.lines[index];
            const LineTrack& track = project.results->seismic.lines[index].track;
            const Traces gather = gathersOf(context, name, of)->gather(track.indexOf(cmp));
            auto spectrum = std::make_shared<SectionPicture>(
                velocitySpectrumOf(gather, velocityScanOf(project.inputs.seismic.options)).semblance, tr("Semblance"));
            spectrum->scale = {0, std::max(0.2, double{std::ranges::max(spectrum->traces.samples)})};
            const std::vector<float> inUse = hasVelocities(own)
                                                 ? velocitiesOn(lineVelocitiesOf(own, track, feedback),
                                                                track.distances[track.indexOf(cmp)], gather.time)
                                                 : std::vector<float>();
            static_cast<void>(conditioningOf(project.inputs.seismic.options)
                                  .appliedTo(gather)); // so that a wrong band is refused here
            return [this, gather, spectrum, inUse] {
                m_gather = gather;
                m_inUse = inUse;
                m_spectrum->setPicture(spectrum);
                m_spectrum->setTitles(tr("Stacking velocity, m/s"), tr("t0, ms"), {});
                if (!m_dragged)
                    m_picks =
                        line().velocities.contains(shownCmp()) ? line().velocities.at(shownCmp()) : VelocityFunction();
                showPicks();
            };
        });
    }

private:
    [[nodiscard]] int shownCmp() const { return placed().track.cmps[placed().track.indexOf(m_cmp->value())]; }

    void offerCmps()
    {
        std::vector<Choice> gathers;
        for (const LineSection& one : line().sections) {
            if (one.kind == LineSection::Kind::Gathers && isCurrent(line(), one))
                gathers.push_back({one.name, one.name});
        }
        offerChoices(m_sections, gathers,
                     std::ssize(gathers) == m_sections->count() && m_lastLine == m_line ? section()
                                                                                        : usualGathersOf(line(), true));
        const std::vector<int>& cmps = placed().track.cmps;
        const QSignalBlocker quiet(m_cmp);
        m_cmp->setRange(cmps.front(), cmps.back());
        m_cmp->setSingleStep(std::max(1, static_cast<int>(cmps.size() / 20)));
        if (std::exchange(m_lastLine, m_line) != m_line)
            m_cmp->setValue(line().velocities.empty() ? cmps[cmps.size() / 2] : line().velocities.begin()->first);
        std::vector<Choice> picked{{{}, tr("Picked CDPs: %1").arg(line().velocities.size())}};
        for (const auto& [cmp, picks] : line().velocities)
            picked.push_back({formatInteger(cmp), formatInteger(cmp)});
        offerChoices(m_picked, picked, {});
    }

    void showPicks()
    {
        const Arguments& options = project().inputs.seismic.options;
        const std::vector<float> velocities = m_picks.empty() ? m_inUse : velocitiesOn(m_picks, m_gather.time);
        Traces shown = velocities.empty() ? m_gather : correctMoveout(m_gather, velocities, options[param::stretch]);
        std::vector<int> offsets;
        for (double& position : shown.positions) {
            offsets.push_back(static_cast<int>(std::lround(position)));
            position = static_cast<double>(offsets.size());
        }
        m_corrected->setPicture(std::make_shared<const SectionPicture>(std::move(shown), options));
        m_corrected->setTitles(
            {}, {}, velocities.empty() ? tr("Offset, m; not corrected") : tr("Offset, m; after normal moveout"));
        m_corrected->numberTraces(offsets);
        // The two plots share their time axis, and so must share their height.
        for (SeismicPlot* plot : {m_spectrum, m_corrected}) {
            const int room = 2 * fontMetrics().height() + 14;
            plot->axisRect()->setMinimumMargins({6, room, plot->axisRect()->minimumMargins().right(), room});
        }
        Feedback flags;
        m_table->setTable(
            dixTable({{shownCmp(), m_picks}}, flags)
                .only({"time_ms", "stacking_velocity", "interval_velocity", "average_velocity", "depth_m", "flag"}));
        const std::vector<DixInterval> intervals = dixIntervalsOf(m_picks);
        if (const auto bad = std::ranges::find_if(intervals, &DixInterval::isUnphysical); bad != intervals.end())
            m_table->showRecord(bad - intervals.begin());
        setCaption(!flags.warnings().isEmpty() ? flags.warnings().first()
                                               : tr("Click to add a pick, drag it, or right-click to remove it. Orange "
                                                    "is the interval velocity; dashed, the line's velocity here."));
        m_spectrum->updateOverlay();
    }

    void paintPicks(QPainter& painter, const SectionFrame& frame) const
    {
        const auto pixelOf = [&frame](double velocity, double time) {
            return frame.toCanvas({velocity, time * millisecondsPerSecond});
        };
        QPolygonF inUse;
        for (int k = 0; k < std::ssize(m_inUse); k += 4)
            inUse.append(pixelOf(m_inUse[k], m_gather.time.at(k)));
        painter.setPen(QPen(Qt::white, 1, Qt::DashLine));
        painter.drawPolyline(inUse);
        QPolygonF picks;
        double top = 0;
        for (const DixInterval& interval : dixIntervalsOf(m_picks)) {
            painter.setPen(QPen(QColor(255, 150, 30), 2));
            if (interval.isUnphysical())
                painter.fillRect(QRectF(pixelOf(frame.view.west, top), pixelOf(frame.view.east, interval.base.time)),
                                 QColor(255, 30, 30, 110));
            else
                painter.drawLine(pixelOf(interval.velocity, top), pixelOf(interval.velocity, interval.base.time));
            picks.append(pixelOf(interval.base.velocity, top = interval.base.time));
        }
        painter.setPen(QPen(Qt::white, 1.6));
        painter.drawPolyline(picks);
        painter.setPen(QPen(Qt::black, 1.2));
        painter.setBrush(Qt::white);
        for (const QPointF pick : std::as_const(picks))
            painter.drawEllipse(pick, 4, 4);
    }

    bool press(Point place, Qt::MouseButton button)
    {
        const SectionFrame frame = m_spectrum->frame();
        const auto near = std::ranges::find_if(m_picks, [&](const VelocityPick& pick) {
            return (frame.toCanvas({pick.velocity, pick.time * millisecondsPerSecond}) - frame.toCanvas(place))
                       .manhattanLength() < 11;
        });
        if (near == m_picks.end())
            return false;
        if (button == Qt::RightButton)
            m_picks.erase(near);
        else
            m_dragged = near - m_picks.begin();
        return true;
    }

    /// A pick stays between its neighbours.
    void drag(Point place)
    {
        if (!m_dragged)
            return;
        const std::size_t k = *m_dragged;
        const double earliest = k > 0 ? m_picks[k - 1].time + 0.001 : 0;
        const double latest = k + 1 < m_picks.size() ? m_picks[k + 1].time - 0.001 : HUGE_VAL;
        m_picks[k] = {std::min(std::max(std::round(place.y) / millisecondsPerSecond, earliest), latest),
                      std::round(place.x)};
        showPicks();
    }

    void addPick(Point place)
    {
        const double time = std::max(0.0, std::round(place.y)) / millisecondsPerSecond;
        std::erase_if(m_picks, [time](const VelocityPick& pick) { return std::abs(pick.time - time) < 0.01; });
        m_picks.insert(std::ranges::upper_bound(m_picks, time, {}, &VelocityPick::time), {time, std::round(place.x)});
        save();
    }

    void save()
    {
        m_dragged.reset();
        std::vector<Point> points;
        for (const VelocityPick& pick : m_picks)
            points.push_back({pick.time * millisecondsPerSecond, pick.velocity});
        showPicks();
        points.empty() ? request({{param::clear, "on"}}) : request({{param::picks, pointsToText(points)}});
    }

    void request(Arguments arguments)
    {
        arguments.set(param::line, m_line);
        arguments.set(param::cdp, formatInteger(shownCmp()));
        Q_EMIT m_view->operationRequested("line velocities", arguments);
    }

    QComboBox* m_sections;
    QComboBox* m_picked;
    QSpinBox* m_cmp;
    SeismicPlot* m_spectrum;
    SeismicPlot* m_corrected;
    TableView* m_table;
    QString m_lastLine;
    std::pair<QString, std::shared_ptr<const SeismicData>> m_data; ///< kept, since a large file's headers take a while
    Traces m_gather;
    std::vector<float> m_inUse;
    VelocityFunction m_picks;
    std::optional<std::size_t> m_dragged;
};

} // namespace

SeismicPage* makeVelocityPage(View* view)
{
    return new VelocityPage(view);
}

} // namespace isogal
