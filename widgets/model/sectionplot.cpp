#include "widgets/model/sectionplot.h"

#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/render/furniture.h"
#include "core/render/picture.h"
#include "core/terrain/params.h"

#include <numeric>

namespace isogal {
namespace {

enum SectionCurve { ObservedCurve, ComputedCurve, SelectedCurve, ResidualCurve };

} // namespace

SectionPlot::SectionPlot(Callbacks callbacks)
    : m_callbacks(std::move(callbacks)), m_residuals(new QCPAxisRect(this)), m_ground(new QCPAxisRect(this))
{
    setObjectName("sectionPlot");
    setFocusPolicy(Qt::ClickFocus);
    setPlottingHint(QCP::phFastPolylines);
    QCPAxisRect* curves = axisRect();
    plotLayout()->addElement(1, 0, m_residuals);
    plotLayout()->addElement(2, 0, m_ground);
    putLegendOnTop();
    // Four entries must fit beside the open tables.
    legend->setFont(sizedFont(font(), 11));
    legend->setIconSize(20, 12);
    legend->setIconTextPadding(4);
    legend->setColumnSpacing(8);
    auto* margins = new QCPMarginGroup(this);
    for (QCPAxisRect* rect : {curves, m_residuals, m_ground}) {
        rect->setMarginGroup(QCP::msLeft | QCP::msRight, margins);
        rect->setMinimumMargins({10, 4, 12, 4});
        rect->setMinimumSize(50, 24);
        rect->setRangeDrag(rect == m_ground ? Qt::Horizontal | Qt::Vertical : Qt::Horizontal);
        rect->setRangeZoom(rect->rangeDrag());
        rect->axis(QCPAxis::atLeft)->ticker()->setTickCount(rect == m_residuals ? 2 : 4);
        rect->axis(QCPAxis::atBottom)->setTickLabels(rect == m_ground);
        for (QCPAxis* axis : rect->axes()) {
            axis->setLayer("axes");
            axis->grid()->setLayer("grid");
            axis->setNumberPrecision(8);
        }
        connect(rect->axis(QCPAxis::atBottom), qOverload<const QCPRange&>(&QCPAxis::rangeChanged), this,
                [this](const QCPRange& range) {
                    m_showsAll = false;
                    for (QCPAxisRect* other : axisRects())
                        other->axis(QCPAxis::atBottom)->setRange(range);
                });
    }
    yAxis->setLabel(Text::tr("Anomaly,\nmGal"));
    m_residuals->axis(QCPAxis::atLeft)->setLabel(Text::tr("Residual,\nmGal"));
    m_ground->axis(QCPAxis::atLeft)->setLabel(Text::tr("Height, m"));
    m_ground->axis(QCPAxis::atBottom)->setLabel(Text::tr("Distance from A, m"));
    for (std::size_t k = 0; k < m_graphs.size(); ++k) {
        QCPAxisRect* rect = k == ResidualCurve ? m_residuals : curves;
        m_graphs[k] = addGraph(rect->axis(QCPAxis::atBottom), rect->axis(QCPAxis::atLeft));
    }
    m_graphs[ObservedCurve]->setName(Text::tr("Observed"));
    m_graphs[ComputedCurve]->setName(Text::tr("Computed"));
    m_graphs[ObservedCurve]->setPen(QPen(QColor(42, 120, 200), 2.2));
    m_graphs[ComputedCurve]->setPen(QPen(QColor(226, 122, 20), 1.6, Qt::DashLine));
    m_graphs[SelectedCurve]->setPen(QPen(QColor(128, 128, 128), 0));
    addDrawing("main", [this](QPainter& painter) { paintGround(painter); });
    addDrawing("legend", [this](QPainter& painter) {
        if (!m_isStale)
            return;
        QColor veil = palette().color(QPalette::Base);
        veil.setAlpha(190);
        painter.fillRect(rect(), veil);
        painter.setPen(palette().color(QPalette::Text));
        painter.drawText(rect(), Qt::AlignCenter, Text::tr("Computing…"));
    });
    showResiduals(false);
    SectionPlot::applyPalette();
}

void SectionPlot::applyPalette()
{
    Plot::applyPalette();
    m_graphs[ResidualCurve]->setPen(QPen(palette().color(QPalette::Text), 0));
}

QPointF SectionPlot::pixelOf(Point place) const
{
    return {m_ground->axis(QCPAxis::atBottom)->coordToPixel(place.x),
            m_ground->axis(QCPAxis::atLeft)->coordToPixel(place.y)};
}

Point SectionPlot::placeOf(QPointF pixel) const
{
    // To a round step finer than a pixel, so that the numbers stay short.
    const auto rounded = [](const QCPAxis* axis, double at) {
        const double step = std::max(
            0.01, std::pow(10, std::floor(std::log10(std::abs(axis->pixelToCoord(at + 1) - axis->pixelToCoord(at))))));
        return step * std::round(axis->pixelToCoord(at) / step);
    };
    return {rounded(m_ground->axis(QCPAxis::atBottom), pixel.x()), rounded(m_ground->axis(QCPAxis::atLeft), pixel.y())};
}

void SectionPlot::setScene(std::shared_ptr<const SectionScene> scene)
{
    if (m_drag && m_drag->hasMoved) {
        m_waiting = std::move(scene);
        return;
    }
    const Section& section = *scene->section;
    const bool isOtherLine = !m_scene || m_scene->section->line.length() != section.line.length();
    m_scene = std::move(scene);
    m_waiting = nullptr;
    m_bodies = section.model.bodies;
    m_effects = section.effects;
    m_sphericities.clear();
    if (m_drag && (m_drag->body >= m_bodies.size() || m_bodies[m_drag->body].name() != m_drag->before.name()))
        m_drag.reset();
    m_painter.setScene(m_scene);
    m_ground->setMinimumMargins({10, 4, m_scene->field ? colourBarWidth + 4 : 12, 4});
    for (const SectionCurve curve : {ObservedCurve, ResidualCurve}) {
        m_graphs[curve]->setLineStyle(section.stations.empty() ? QCPGraph::lsLine : QCPGraph::lsNone);
        m_graphs[curve]->setScatterStyle(section.stations.empty() ? QCPScatterStyle()
                                                                  : QCPScatterStyle(QCPScatterStyle::ssDisc, 4));
    }
    showResiduals(!m_bodies.empty());
    showCurves();
    if (m_showsAll || isOtherLine)
        showAll();
}

void SectionPlot::showAll()
{
    if (!m_scene)
        return;
    const Extent extent = m_painter.extent();
    m_ground->axis(QCPAxis::atBottom)->setRange(extent.west, extent.east);
    m_ground->axis(QCPAxis::atLeft)->setRange(extent.south, extent.north);
    m_showsAll = true;
    replot(rpQueuedReplot);
}

void SectionPlot::setStale(bool isStale)
{
    m_isStale = isStale;
    replot(rpQueuedReplot);
}

void SectionPlot::writeTo(const QString& path, const Lettering& lettering)
{
    constexpr QSize page(1122, 793); // A4, on its side
    constexpr int margin = 48;
    const auto restore = qScopeGuard([this, selected = m_selected] { select(selected); });
    select({});
    writePicture(path, page, lettering.title, [&](QPainter& painter) {
        QRect rest = QRect({}, page).adjusted(margin, margin, -margin, -margin);
        const auto write = [&](const QString& text, int size, bool isBold, Qt::Alignment side) {
            QRect used;
            painter.setFont(sizedFont(font(), size, isBold));
            painter.drawText(rest, static_cast<int>(side) | Qt::TextWordWrap, text, &used);
            side == Qt::AlignTop ? rest.setTop(used.bottom() + 6) : rest.setBottom(used.top() - 10);
        };
        painter.setPen(Qt::black);
        write(lettering.title, 20, true, Qt::AlignTop);
        write(lettering.subtitle, 12, false, Qt::AlignTop);
        write(lettering.notes, 11, false, Qt::AlignBottom);
        painter.translate(rest.topLeft());
        drawOnPaper(painter, rest.size());
    });
}

double SectionPlot::matchingLevel() const
{
    return m_scene->section->model.background.level +
           std::reduce(m_misfits.begin(), m_misfits.end()) / static_cast<double>(m_misfits.size());
}

std::optional<std::size_t> SectionPlot::indexOf(const QString& body) const
{
    const auto found = std::ranges::find(m_bodies, body, &Body::name);
    return found == m_bodies.end() ? std::nullopt : std::optional<std::size_t>(found - m_bodies.begin());
}

void SectionPlot::select(const QString& body)
{
    if (std::exchange(m_selected, body) != body && m_scene)
        showCurves();
}

/// Without bodies there is nothing to compare, and the observed curve takes the room.
void SectionPlot::showResiduals(bool areShown)
{
    m_graphs[ComputedCurve]->setVisible(areShown);
    m_graphs[ResidualCurve]->setVisible(areShown);
    m_residuals->setVisible(areShown);
    m_residuals->setMinimumSize(50, areShown ? 24 : 1);
    plotLayout()->setRowStretchFactors({0.001, areShown ? 3 : 4.5, areShown ? 1.6 : 0.001, 7});
}

void SectionPlot::showCurves()
{
    const Section& section = *m_scene->section;
    const std::optional<std::size_t> selected = m_bodies.size() > 1 ? indexOf(m_selected) : std::nullopt;
    std::array<QVector<QCPGraphData>, 4> curves;
    m_misfits.clear();
    m_computed.resize(section.places.size());
    for (std::size_t k = 0; k < m_computed.size(); ++k) {
        const double background = section.model.background.at({section.places[k].x, section.places[k].y});
        m_computed[k] = background;
        for (const std::vector<double>& effect : m_effects)
            m_computed[k] += effect[k];
        const std::array values{section.observed[k], m_computed[k],
                                selected ? background + m_effects[*selected][k] : missing,
                                section.observed[k] - m_computed[k]};
        for (std::size_t curve = 0; curve < curves.size(); ++curve)
            curves[curve].append({section.distances[k], values[curve]});
        if (isKnown(values[ResidualCurve]))
            m_misfits.push_back(values[ResidualCurve]);
    }
    legend->clearItems();
    m_graphs[SelectedCurve]->setName(m_selected);
    m_graphs[ResidualCurve]->setName(Text::tr("Residual: %1 mGal RMS").arg(significant(rootMeanSquare(m_misfits), 3)));
    for (std::size_t curve = 0; curve < curves.size(); ++curve) {
        m_graphs[curve]->data()->set(curves[curve], true);
        if (m_graphs[curve]->visible() && (curve != SelectedCurve || selected))
            m_graphs[curve]->addToLegend();
    }
    legend->setFillOrder(QCPLayoutGrid::foColumnsFirst);
    // While a body is dragged the scales hold still, unless a curve would leave them.
    for (QCPAxis* axis : {yAxis, m_residuals->axis(QCPAxis::atLeft)}) {
        const QCPRange before = axis->range();
        axis->rescale(true);
        pad(axis, 0.07, 0.01);
        if (m_drag && m_drag->hasMoved)
            axis->setRange(before.expanded(axis->range()));
    }
    replot(rpQueuedReplot);
}

void SectionPlot::showBody(std::size_t index, const Body& body)
{
    const Section& section = *m_scene->section;
    m_bodies[index] = body;
    m_painter.setBody(index, body);
    if (body.fault().isEmpty()) {
        Feedback discardedFeedback;
        const auto onPlane = [&](const Body& own) {
            return own.effectsAt(section.places, FieldComponent::Gravity, false, discardedFeedback);
        };
        m_effects[index] = onPlane(body);
        if (section.model.isOnSphere && !m_sphericities.contains(index))
            std::ranges::transform(section.effects[index], onPlane(section.model.bodies[index]),
                                   std::back_inserter(m_sphericities[index]), std::minus());
        if (section.model.isOnSphere)
            std::ranges::transform(m_effects[index], m_sphericities[index], m_effects[index].begin(), std::plus());
    }
    showCurves();
}

void SectionPlot::previewDensity(const QString& body, double density)
{
    const std::optional<std::size_t> index = indexOf(body);
    if (!index)
        return;
    Body changed = m_bodies[*index];
    changed.setNumber(param::density, density);
    if (changed.kind() < BodySpec::Kind::Layer)
        return showBody(*index, changed);
    // Surfaces may take seconds, and their effect is in proportion to the density.
    const Section& section = *m_scene->section;
    if (const double factor = density / section.model.bodies[*index].number(param::density); std::isfinite(factor)) {
        std::ranges::transform(section.effects[*index], m_effects[*index].begin(),
                               [factor](double value) { return factor * value; });
        m_painter.setBody(*index, changed);
        showCurves();
    }
}

void SectionPlot::paintGround(QPainter& painter) const
{
    const QPointF origin = pixelOf({0, 0});
    const QPointF unit = (pixelOf({1e4, 1e4}) - origin) / 1e4;
    const QColor ink = palette().color(QPalette::Text);
    const QRectF area = m_ground->rect();
    painter.save();
    painter.setClipRect(area);
    m_painter.paint(painter, {QTransform(unit.x(), 0, 0, unit.y(), origin.x(), origin.y()), area, ink,
                              palette().color(QPalette::Base), m_selected});
    if (m_drawing && !m_drawn.empty()) {
        QPolygonF line;
        for (const Point place : m_drawn)
            line.append(pixelOf(place));
        line.append(pixelOf(m_cursor));
        painter.setPen(QPen(ink, 1.5, Qt::DashLine));
        painter.setBrush(Qt::NoBrush);
        painter.drawPolygon(m_drawing == BodySpec::Kind::Polygon ? line : QPolygonF(line.boundingRect()));
    }
    painter.restore();
    painter.setPen(ink);
    painter.setFont(sizedFont(painter.font(), 11));
    const QRectF foot(area.left(), area.bottom(), area.width(), m_ground->margins().bottom() - 2);
    painter.drawText(foot, Qt::AlignLeft | Qt::AlignBottom, Text::tr("Contrasts in kg/m³"));
    painter.drawText(foot, Qt::AlignRight | Qt::AlignBottom,
                     Text::tr("Heights × %1").arg(significant(-unit.y() / unit.x(), 2)));
    m_painter.paintColourBar(painter, QRectF(area.right() + 2, area.top() + 4, colourBarWidth, area.height() - 8), ink);
}

} // namespace isogal
