#include "widgets/seismic/seismicpage.h"

#include "core/base/polyline.h"
#include "core/document/params.h"
#include "core/document/references.h"
#include "core/forward/params.h"
#include "core/io/records/params.h"
#include "core/operations/seismic/seismiccommon.h"
#include "widgets/common/deliberatecombobox.h"
#include "widgets/common/labels.h"
#include "widgets/common/view.h"
#include "widgets/map/mappane.h"
#include "widgets/map/mapplot.h"

namespace isogal {

void offerChoices(QComboBox* list, const std::vector<Choice>& choices, const QString& wanted)
{
    list->clear();
    for (const Choice& choice : choices)
        list->addItem(choice.label, choice.id);
    list->setCurrentIndex(std::max(0, list->findData(wanted)));
}

SeismicPage::SeismicPage(View* view, const QString& name, const QString& title)
    : m_view(view), m_bar(new QHBoxLayout), m_body(new QWidget), m_stack(new QStackedLayout), m_tools(new QWidget),
      m_message(plainLabel({}, true)), m_offers(new QWidget), m_otherLine(new QPushButton), m_caption(hintLabel())
{
    setObjectName(name);
    setWindowTitle(title);
    m_bar->setSpacing(4);
    m_bar->setContentsMargins({});
    m_tools->setLayout(m_bar);
    m_caption->setObjectName("seismicCaption");
    m_stack->addWidget(m_body);
    m_stack->addWidget(makeCover());
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 4, 0, 0);
    layout->setSpacing(4);
    layout->addWidget(m_tools);
    layout->addLayout(m_stack, 1);
    layout->addWidget(m_caption);
    m_busyDelay.setSingleShot(true);
    m_busyDelay.setInterval(400);
    connect(&m_busyDelay, &QTimer::timeout, this, [this] { showCover(tr("Computing…")); });
}

QWidget* SeismicPage::makeCover()
{
    m_message->setObjectName("seismicMessage");
    m_message->setAlignment(Qt::AlignCenter);
    connect(m_otherLine, &QPushButton::clicked, this, [this] {
        m_offeredLine.isEmpty() ? Q_EMIT m_view->dialogRequested("line add", {}) : Q_EMIT lineClicked(m_offeredLine);
    });
    auto* import = new QPushButton(tr("Import stacking velocities…"));
    connect(import, &QPushButton::clicked, this, [this] {
        Q_EMIT m_view->dialogRequested("line velocities", {{param::line, m_line}});
    });
    auto* buttons = new QHBoxLayout(m_offers);
    buttons->addWidget(m_otherLine);
    buttons->addWidget(import);

    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(40, 0, 40, 0);
    column->addStretch();
    column->addWidget(m_message);
    column->addWidget(m_offers, 0, Qt::AlignHCenter);
    column->addStretch();
    return page;
}

void SeismicPage::showCover(const QString& message)
{
    m_message->setText(message);
    m_offers->hide();
    m_stack->setCurrentWidget(m_message->parentWidget());
}

void SeismicPage::present(std::shared_ptr<const Project> project, const QString& line, const QString& horizon)
{
    m_project = std::move(project);
    m_line = line;
    m_horizon = horizon;
    refresh();
}

const SeismicLine& SeismicPage::line() const
{
    return project().inputs.seismic.lines[project().inputs.seismic.indexOfLine(m_line)];
}

const PlacedLine& SeismicPage::placed() const
{
    return project().results->seismic.lines[project().inputs.seismic.indexOfLine(m_line)];
}

void SeismicPage::compute(const Work& work)
{
    m_busyDelay.start();
    m_job.start(
        [this, work, project = m_project](Feedback& feedback) {
            Context context = project->context(feedback);
            const BackgroundJob::Delivery show = work(*project, context, feedback);
            return [this, show, warnings = feedback.warnings()] {
                m_busyDelay.stop();
                m_warnings = warnings;
                m_warnings.removeDuplicates();
                m_stack->setCurrentWidget(m_body);
                show();
            };
        },
        [this](const QString& message) { cover(message); });
}

void SeismicPage::cover(const QString& message)
{
    m_job.cancel();
    m_busyDelay.stop();
    m_warnings.clear();
    showCover(message);
    setCaption({});
}

bool SeismicPage::requireLine(const std::function<bool(const SeismicLine&)>& suits, const QString& lack)
{
    const bool isSuited = suits(line());
    m_tools->setEnabled(isSuited);
    if (isSuited)
        return true;
    cover(lack);
    const std::vector<SeismicLine>& lines = project().inputs.seismic.lines;
    const auto other = std::ranges::find_if(lines, suits);
    m_offeredLine = other == lines.end() ? QString() : other->name;
    m_otherLine->setText(m_offeredLine.isEmpty() ? tr("Add a line with gathers…")
                                                 : tr("Go to the line %1").arg(m_offeredLine).replace(u'&', "&&"));
    m_offers->show();
    return false;
}

bool SeismicPage::requireHorizon()
{
    if (m_horizon.isEmpty())
        cover(tr("There is no horizon yet. On the page Section, choose Track and click a reflection."));
    return !m_horizon.isEmpty();
}

void SeismicPage::setCaption(const QString& text)
{
    QStringList parts = QStringList{text} + m_warnings;
    parts.removeAll(QString());
    for (QString& part : parts)
        part += part.endsWith(u'.') ? "" : ".";
    m_caption->setText(parts.join(u' '));
}

MapPane* SeismicPage::makeMap(bool hasLegend)
{
    m_map = new MapPane(m_view);
    MapPlot& plot = m_map->plot();
    plot.setObjectName("seismicMap");
    plot.setMinimumWidth(150);
    if (!hasLegend)
        plot.hideLegend();
    connect(&plot, &QCustomPlot::mousePress, this,
            [this](const QMouseEvent* event) { m_pressedAt = event->position(); });
    connect(&plot, &QCustomPlot::mouseRelease, this, [this](const QMouseEvent* event) {
        const MapFrame frame = m_map->plot().frame();
        double reach = 8 * frame.metresPerUnit;
        QString nearest;
        for (const PlacedLine& other : project().results->seismic.lines) {
            if (const double away = nearestOnLine(other.places, frame.toGround(event->position())).away; away < reach)
                std::tie(reach, nearest) = std::pair(away, other.name);
        }
        if (!nearest.isEmpty() && (event->position() - m_pressedAt).manhattanLength() < 4)
            Q_EMIT lineClicked(nearest);
    });
    return m_map;
}

void SeismicPage::showOnMap(const std::vector<LayerSpec>& layers, const std::function<void(const MapScene&)>& then)
{
    m_mapJob.start(
        [this, layers, then, project = m_project](Feedback& feedback) {
            Context context = project->context(feedback);
            MapScene scene(*project, context, layers, {});
            Extent lines;
            for (const PlacedLine& one : project->results->seismic.lines)
                lines.include(one.places);
            if (!lines.isEmpty())
                scene.extent = lines.grown(std::max(50.0, 0.1 * std::max(lines.width(), lines.height())));
            return [this, scene, then] {
                m_map->plot().setScene(scene);
                if (then)
                    then(scene);
            };
        },
        [this](const QString& message) { setCaption(message); });
}

std::vector<LayerSpec> SeismicPage::locationLayers() const
{
    std::vector<LayerSpec> layers{makeLayer("map", &layerType::map, {{param::isolines, "off"}, {param::opacity, "45"}}),
                                  makeLayer("lines", &layerType::lines, {{param::colour, "#505050"}})};
    if (!placed().places.empty())
        layers.push_back(makeLayer("chosen", &layerType::lines, {{param::line, m_line}}));
    return layers;
}

QComboBox* SeismicPage::addChoice(const QString& name, const QString& label)
{
    auto* list = new DeliberateComboBox;
    list->setObjectName(name);
    list->setAccessibleName(label);
    list->setToolTip(label);
    list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    list->setMinimumContentsLength(13);
    m_bar->addWidget(list);
    connect(list, &QComboBox::activated, this, [this] { refresh(); });
    return list;
}

SeismicPage::Options SeismicPage::seismicOptions(const QString& title, const Parameters& parameters) const
{
    return {title, "seismic set", {}, parameters, project().inputs.seismic.options};
}

SeismicPage::Options SeismicPage::horizonOptions(const ParamNames& ids) const
{
    if (m_horizon.isEmpty())
        return {};
    Arguments values = spelled(project().inputs, findItem(project().inputs.seismic.horizons, m_horizon)->options);
    values.set(param::name, m_horizon);
    return {tr("Horizon %1").arg(m_horizon),
            "horizon set",
            {{param::horizon, m_horizon}},
            parametersAmong(
                Parameters{{.id = param::name, .label = tr("Name"), .help = tr("Wells' tops are matched by it.")}} +
                    horizonParameters(),
                ids),
            values};
}

SeismicPage::Options SeismicPage::lineOptions(const Parameters& parameters) const
{
    Arguments values = line().options;
    values.set(param::name, m_line);
    return {tr("Line %1").arg(m_line), "line set", {{param::line, m_line}}, parameters, values};
}

} // namespace isogal
