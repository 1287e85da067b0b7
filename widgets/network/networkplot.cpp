#include "widgets/network/networkplot.h"

#include "core/base/text.h"
#include "core/geodesy/crs.h"
#include "core/network/graphlayout.h"
#include "core/render/furniture.h"

namespace isogal {
namespace {

Point placeOf(const Catalogue& catalogue, const QString& station)
{
    const auto row = std::ranges::lower_bound(catalogue.rows, station, naturalLess, &CatalogueRow::station);
    return row != catalogue.rows.end() && row->station == station ? row->projected : Point();
}

} // namespace

NetworkPlot::NetworkPlot(std::function<void(const QString&)> pick) : m_pick(std::move(pick)) {}

bool NetworkPlot::canBeMapped(const Results& results)
{
    int balance = 0;
    for (const NetworkStation& station : results.survey.stations) {
        if (station.occupations + station.ties > 0)
            balance += placeOf(results.catalogue, station.name).isKnown() ? 1 : -2;
    }
    return balance > 0;
}

void NetworkPlot::collectLinks(const Survey& survey)
{
    m_links.clear();
    const Occupation* previous = nullptr;
    const Occupation* control = nullptr;
    for (const Occupation& next : survey.occupations) {
        if (previous && previous->trip == next.trip &&
            !(previous->isChecked() && next.isChecked() && previous->segment == next.segment))
            m_links.push_back({previous->station, next.station, missing,
                               !previous->isUsed() || !next.isUsed() || previous->segment != next.segment});
        if (control && next.isChecked() && control->segment == next.segment)
            m_links.push_back({control->station, next.station, next.residual - control->residual});
        previous = &next;
        control = next.isChecked() ? &next : control;
    }
    for (const AdjustedTie& tie : survey.importedTies)
        m_links.push_back({tie.fromStation, tie.toStation, tie.isChecked() ? tie.residual : missing, tie.isExcluded});
    // The largest residuals are drawn last, on top.
    std::ranges::stable_sort(m_links, {}, [](const Link& link) { return knownOr(std::abs(link.residual), -1); });
    const double reach = std::max(0.005, m_links.empty() ? 0 : knownOr(std::abs(m_links.back().residual), 0));
    m_colours = {-reach, reach, true};
}

/// A large survey is drawn by its control stations alone.
void NetworkPlot::placeAsGraph()
{
    constexpr std::size_t mostInFull = 300;
    std::vector<std::size_t> shown;
    std::vector<std::optional<std::size_t>> position(m_nodes.size());
    std::vector<std::pair<std::size_t, std::size_t>> links;
    for (const Link& link : m_links) {
        if (m_nodes.size() > mostInFull && !(m_nodes[link.from].isControl && m_nodes[link.to].isControl))
            continue;
        for (const std::size_t end : {link.from, link.to}) {
            if (!position[end]) {
                position[end] = shown.size();
                shown.push_back(end);
            }
        }
        links.emplace_back(*position[link.from], *position[link.to]);
    }
    const std::vector<Point> places = layOutGraph(shown.size(), links);
    for (std::size_t i = 0; i < m_nodes.size(); ++i)
        m_nodes[i].place = position[i] ? places[*position[i]] : Point();
}

void NetworkPlot::showNetwork(const Results& results, bool asGraph)
{
    m_nodes.clear();
    for (const NetworkStation& station : results.survey.stations) {
        const bool isIdleDatum = isKnown(station.datumGravity) && !station.isControl();
        m_nodes.push_back({station.name, isIdleDatum ? Point() : placeOf(results.catalogue, station.name),
                           station.isControl(), isKnown(station.datumGravity), isKnown(station.gravity)});
    }
    collectLinks(results.survey);
    if (asGraph)
        placeAsGraph();
    Extent extent;
    for (const Node& node : m_nodes)
        extent.include(node.place);
    const Extent ground = extent.isEmpty()
                              ? Extent{0, 1, 0, 1}
                              : extent.grown(std::max(0.07 * std::max(extent.width(), extent.height()), 0.1));
    setGround(ground, asGraph ? QString() : Crs(results.catalogue.mapCrs).name());
}

void NetworkPlot::markStation(const QString& station)
{
    if (const auto node = std::ranges::find(m_nodes, station, &Node::name);
        std::exchange(m_style.selectedStation, station) != station && node != m_nodes.end())
        reveal(node->place);
    replot(rpQueuedReplot);
}

void NetworkPlot::drawLinks(QPainter& painter, const MapFrame& view) const
{
    QColor faint = m_style.ink;
    faint.setAlpha(60);
    for (const Link& link : m_links) {
        if (!m_nodes[link.from].place.isKnown() || !m_nodes[link.to].place.isKnown())
            continue;
        const QLineF line(view.toCanvas(m_nodes[link.from].place), view.toCanvas(m_nodes[link.to].place));
        if (!QRectF(line.p1(), line.p2()).normalized().adjusted(-2, -2, 2, 2).intersects(view.area))
            continue;
        painter.setPen(link.isSetAside ? QPen(m_style.ink, 1, Qt::DashLine) : QPen(faint, 0));
        painter.drawLine(line);
        if (isKnown(link.residual)) {
            QColor colour(m_colours.colour(link.residual));
            const double share = std::abs(link.residual) / m_colours.greatest;
            colour.setAlphaF(static_cast<float>(std::min(1.0, 3 * share)));
            painter.setPen(QPen(colour, 1 + 2.5 * share));
            painter.drawLine(line);
        }
    }
}

void NetworkPlot::drawNodes(QPainter& painter, const MapFrame& view) const
{
    std::vector<const Node*> visible;
    for (const Node& node : m_nodes) {
        if (node.place.isKnown() && view.area.contains(view.toCanvas(node.place)))
            visible.push_back(&node);
    }
    const auto importance = [this](const Node* node) {
        return std::tuple(node->name == m_style.selectedStation, node->isDatum, node->isControl);
    };
    std::ranges::stable_sort(visible, std::greater(), importance);
    constexpr std::size_t mostNames = 60;
    std::vector<QRectF> taken;
    for (const Node* node : visible) {
        const QPointF at = view.toCanvas(node->place);
        const bool isSelected = node->name == m_style.selectedStation;
        painter.setPen(node->isControl || !node->isSolved ? QPen(m_style.ink, 1) : QPen(Qt::NoPen));
        painter.setBrush(node->isControl ? m_style.paper : m_style.ink);
        if (node->isDatum)
            painter.drawPolygon(QPolygonF({{0, -7}, {6, 3.5}, {-6, 3.5}}).translated(at));
        else if (!node->isSolved)
            painter.drawLines({QLineF(-3, -3, 3, 3).translated(at), QLineF(-3, 3, 3, -3).translated(at)});
        else
            painter.drawEllipse(at, node->isControl ? 2.5 : 1.0, node->isControl ? 2.5 : 1.0);
        if (isSelected) {
            painter.setPen(QPen(QColor(214, 40, 40), 2));
            painter.setBrush(Qt::NoBrush);
            painter.drawEllipse(at, 8, 8);
        }
        const QRectF box(at + QPointF(7, -14), painter.fontMetrics().size(0, node->name));
        if ((visible.size() <= mostNames || isSelected || node->isDatum) && taken.size() < mostNames &&
            std::ranges::none_of(taken, [&box](const QRectF& other) { return other.intersects(box); })) {
            taken.push_back(box);
            painter.setPen(m_style.ink);
            painter.drawText(box, Qt::TextDontClip, node->name);
        }
    }
}

void NetworkPlot::drawPlan(QPainter& painter) const
{
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(sizedFont(painter.font(), 11));
    drawLinks(painter, frame());
    drawNodes(painter, frame());
}

void NetworkPlot::drawLegend(QPainter& painter, const QRectF& colourBarArea) const
{
    paintColourBar(painter, m_colours, Text::tr("Residual of a tie, mGal"), colourBarArea, m_style.ink);
}

void NetworkPlot::clicked(QPointF position)
{
    constexpr double reach = 12; // pixels
    const MapFrame view = frame();
    const auto gap = [&](const Node& node) {
        return knownOr(distance(node.place, view.toGround(position)) / view.metresPerUnit, HUGE_VAL);
    };
    const auto nearest = std::ranges::min_element(m_nodes, {}, gap);
    m_pick(nearest != m_nodes.end() && gap(*nearest) < reach ? QString(nearest->name) : QString());
}

ResidualHistogram::ResidualHistogram() : m_bars(new QCPBars(xAxis, yAxis)), m_normal(addGraph())
{
    setInteractions({});
    m_bars->setPen(Qt::NoPen);
    m_bars->setBrush(QColor(42, 120, 200));
    m_normal->setName(Text::tr("Normal distribution"));
    m_normal->setPen(QPen(QColor(226, 122, 20), 2));
    xAxis->setLabel(Text::tr("Residual over its error"));
    yAxis->setLabel(Text::tr("Checked observations"));
    Plot::applyPalette();
}

void ResidualHistogram::showResiduals(const Survey& survey)
{
    constexpr double width = 0.5;
    std::map<double, double> counts;
    double total = 0;
    const auto count = [&](const Fit& fit) {
        if (isKnown(fit.tau)) {
            ++counts[width * (std::floor(fit.tau / width) + 0.5)];
            ++total;
        }
    };
    std::ranges::for_each(survey.occupations, count);
    std::ranges::for_each(survey.allTies(), count);
    m_bars->data()->clear();
    m_normal->data()->clear();
    m_bars->setWidth(0.9 * width);
    double reach = 3.5;
    double tallest = std::max(1.0, total * width / std::sqrt(2 * pi));
    for (const auto& [middle, number] : counts) {
        m_bars->addData(middle, number);
        reach = std::max(reach, std::abs(middle) + width);
        tallest = std::max(tallest, number);
    }
    for (int step = -40; step <= 40; ++step)
        m_normal->addData(step / 10.0, total * width * std::exp(-square(step / 10.0) / 2) / std::sqrt(2 * pi));
    xAxis->setRange(-reach, reach);
    yAxis->setRange(0, 1.08 * tallest);
    replot(rpQueuedReplot);
}

} // namespace isogal
