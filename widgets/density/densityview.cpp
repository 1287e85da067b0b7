#include "widgets/density/densityview.h"

#include "core/base/text.h"
#include "core/document/params.h"
#include "core/document/settings.h"
#include "core/operations/params.h"
#include "core/products/stations/densitystudy.h"
#include "core/terrain/params.h"
#include "widgets/common/chartplot.h"
#include "widgets/common/labels.h"
#include "widgets/map/mappane.h"
#include "widgets/map/mapplot.h"

namespace isogal {
namespace {

constexpr int lightest = 1600; // kg/m³
constexpr int heaviest = 3300;

QString estimateText(const QString& method, const DensityEstimate& estimate)
{
    return Text::tr("%1: %2 ± %3 kg/m³")
        .arg(method, fixed(estimate.density, 0), fixed(estimate.sd, estimate.sd < 1 ? 1 : 0));
}

/// Moves the plot's last line, which stands for the slider.
void moveGuide(ChartPlot& plot, Point through, Point alsoThrough)
{
    if (auto* line = qobject_cast<QCPItemStraightLine*>(plot.item())) {
        line->point1->setCoords(through.x, through.y);
        line->point2->setCoords(alsoThrough.x, alsoThrough.y);
        plot.replot(QCustomPlot::rpQueuedReplot);
    }
}

} // namespace

DensityView::DensityView()
    : View(tr("Density")), m_map(new MapPane(this)), m_slider(new QSlider(Qt::Horizontal)), m_value(headingLabel()),
      m_apply(new QPushButton(tr("Apply"))), m_toEstimate(new QPushButton(tr("To the estimate"))),
      m_inSight(new QCheckBox(tr("Only stations in sight"))),
      m_nettleton(new ChartPlot(tr("Density, kg/m³"), tr("Correlation with height"))),
      m_parasnis(new ChartPlot(tr("Layer less terrain, mGal per g/cm³"), tr("Free-air residual, mGal"))),
      m_caption(hintLabel())
{
    m_map->plot().setObjectName("densityMap");
    m_nettleton->setObjectName("nettleton");
    m_parasnis->setObjectName("parasnis");
    m_afterMove.setSingleShot(true);
    m_afterMove.setInterval(200);
    m_map->plot().whenMoved([this] {
        if (m_inSight->isChecked())
            m_afterMove.start();
    });
    connect(&m_afterMove, &QTimer::timeout, this, &DensityView::estimate);
    connect(m_inSight, &QCheckBox::toggled, this, &DensityView::estimate);

    auto* side = new QVBoxLayout;
    side->setSpacing(2);
    side->addWidget(m_nettleton, 1);
    side->addWidget(m_parasnis, 1);
    auto* row = new QHBoxLayout;
    row->addWidget(m_map, 3);
    row->addLayout(side, 2);
    QBoxLayout* layout = makeContent();
    addControls(*layout);
    layout->addLayout(row, 1);
    layout->addWidget(m_caption);
}

void DensityView::addControls(QBoxLayout& layout)
{
    m_slider->setObjectName("densitySlider");
    m_slider->setAccessibleName(tr("Density"));
    m_slider->setSingleStep(10);
    m_slider->setPageStep(100);
    m_slider->setTickInterval(100);
    m_slider->setTickPosition(QSlider::TicksBelow);
    m_value->setWordWrap(false);
    m_value->setFixedWidth(m_value->fontMetrics().horizontalAdvance(tr("%1 kg/m³").arg("00000")));
    m_apply->setToolTip(tr("Makes this the project's density"));
    connect(m_slider, &QSlider::valueChanged, this, &DensityView::showSliderDensity);
    connect(m_slider, &QSlider::actionTriggered, this,
            [this] { m_slider->setSliderPosition((m_slider->sliderPosition() + 5) / 10 * 10); });
    connect(m_apply, &QPushButton::clicked, this, [this] {
        Q_EMIT operationRequested("set",
                                  {{param::setting, assignment(param::density, formatInteger(m_slider->value()))}});
    });
    connect(m_toEstimate, &QPushButton::clicked, this,
            [this] { m_slider->setValue(10 * qRound(std::clamp(m_analysis->parasnis.density, 0.0, 1e4) / 10)); });
    auto* bar = new QHBoxLayout;
    bar->addWidget(m_value);
    bar->addWidget(m_slider, 1);
    bar->addWidget(m_apply);
    bar->addWidget(m_toEstimate);
    bar->addWidget(m_inSight);
    layout.addLayout(bar);
}

Parameters DensityView::settings() const
{
    return {*findParameter(settingParameters(), param::density),
            *findParameter(settingParameters(), param::densityRegional)};
}

void DensityView::showResults()
{
    m_preview.reset();
    m_previewJob.cancel();
    m_estimateJob.cancel();
    if (results()->terrain == SiteTerrain::State::OutOfDate)
        return showOffer(tr("The terrain corrections are out of date"), tr("An estimate of density needs them."),
                         "process", tr("Compute terrain"));
    if (results()->principalMap().state == AnomalyMap::State::NoData)
        return showNeed(tr("No anomalies yet"), tr("An estimate of density needs stations with gravity, latitude and "
                                                   "height, and in hills a DEM. Drop them on this window."));
    const int own = qRound(project().inputs.settings[param::density]);
    {
        const QSignalBlocker quiet(m_slider);
        m_slider->setRange(std::min(lightest, own), std::max(heaviest, own));
        m_slider->setValue(own);
    }
    m_slider->setEnabled(false);
    m_map->showScene([all = results()] { return MapScene(all, all->principalMap()); });
    m_previewJob.start(
        [this, shown = sharedProject()](Feedback& feedback) -> BackgroundJob::Delivery {
            return [this, preview = std::make_shared<const DensityPreview>(*shown, feedback)] {
                m_preview = preview;
                m_slider->setEnabled(true);
            };
        },
        [this](const QString& message) { m_caption->setText(message); });
    estimate();
    showSliderDensity();
}

void DensityView::showSelection()
{
    m_map->plot().markStation(selection().station);
}

void DensityView::estimate()
{
    m_analysis.reset();
    showEstimates(tr("Estimating…"));
    Extent area;
    if (const MapFrame frame = m_map->plot().frame(); m_inSight->isChecked())
        area.include(std::array{frame.toGround(frame.area.topLeft()), frame.toGround(frame.area.bottomRight())});
    m_estimateJob.start(
        [this, shown = sharedProject(), area](Feedback& feedback) -> BackgroundJob::Delivery {
            auto analysis = std::make_shared<const DensityAnalysis>(analyseDensity(*shown, area, feedback));
            return [this, analysis, warnings = feedback.warnings()] {
                m_analysis = analysis;
                showEstimates(tr("From %1 stations, less the regional; the dashed lines stand for the slider.")
                                  .arg(analysis->residuals.size()) +
                              u' ' + warnings.join(u' '));
            };
        },
        [this](const QString& message) { showEstimates(message); });
}

void DensityView::showEstimates(const QString& remark)
{
    const AnomalyMap& map = results()->principalMap();
    m_caption->setText((map.isProvisional ? tr("Provisional. ") : QString()) + remark);
    m_toEstimate->setEnabled(m_analysis && isKnown(m_analysis->parasnis.density));
    m_nettleton->begin(m_analysis ? estimateText(tr("Nettleton"), m_analysis->nettleton) : tr("Nettleton"));
    m_parasnis->begin(m_analysis ? estimateText(tr("Parasnis"), m_analysis->parasnis) : tr("Parasnis"));
    if (!m_analysis)
        return;
    std::vector<Point> points;
    for (int density = m_slider->minimum(); density <= m_slider->maximum(); density += 10)
        points.push_back({1.0 * density, m_analysis->correlationAt(density)});
    m_nettleton->addCurve(points, QPen(ChartPlot::dataColour, 2));
    const DensityEstimate& zero = m_analysis->nettleton;
    m_nettleton->addLine({0, 0}, {1, 0}, QPen(ChartPlot::guidePen().color(), 0));
    m_nettleton->addLine({zero.density, 0}, {zero.density, 1}, QPen(ChartPlot::modelColour, 1.5));

    points.clear();
    for (const DensitySample& residual : m_analysis->residuals)
        points.push_back({1000 * residual.perDensity, residual.freeAir});
    m_parasnis->addPoints(points);
    m_parasnis->addLine({0, 0}, {1000, m_analysis->parasnis.density}, QPen(ChartPlot::modelColour, 1.5));
    for (ChartPlot* plot : {m_nettleton, m_parasnis}) {
        plot->addLine({0, 0}, {0, 1}, ChartPlot::guidePen());
        plot->finish();
    }
    showSliderDensity();
}

void DensityView::showSliderDensity()
{
    const double density = m_slider->value();
    m_value->setText(tr("%1 kg/m³").arg(density));
    m_apply->setEnabled(m_slider->value() != qRound(project().inputs.settings[param::density]));
    moveGuide(*m_nettleton, {density, 0}, {density, 1});
    moveGuide(*m_parasnis, {0, 0}, {1000, density});
    if (!m_preview)
        return;
    m_map->showScene([all = results(), preview = m_preview, density] { return MapScene(all, preview->at(density)); });
}

} // namespace isogal
