#pragma once

#include "widgets/common/planplot.h"

namespace isogal {

/// Stations and ties, on the ground or as a graph. A tie between control stations takes the colour and width of its
/// residual; the way through ordinary stations is a thin line.
class NetworkPlot : public PlanPlot {
public:
    explicit NetworkPlot(std::function<void(const QString& station)> pick);

    /// Whether enough of the stations have coordinates for a map of the network.
    [[nodiscard]] static bool canBeMapped(const Results& results);
    void showNetwork(const Results& results, bool asGraph);
    void markStation(const QString& station);

protected:
    void drawPlan(QPainter& painter) const override;
    void drawLegend(QPainter& painter, const QRectF& colourBarArea) const override;
    void clicked(QPointF position) override;

private:
    struct Node {
        QString name;
        Point place;
        bool isControl;
        bool isDatum;
        bool isSolved;
    };
    struct Link {
        std::size_t from;
        std::size_t to;
        double residual; ///< missing if nothing checks it
        bool isSetAside = false;
    };

    void collectLinks(const Survey& survey);
    void placeAsGraph();
    void drawLinks(QPainter& painter, const MapFrame& view) const;
    void drawNodes(QPainter& painter, const MapFrame& view) const;

    std::function<void(const QString&)> m_pick;
    std::vector<Node> m_nodes;
    std::vector<Link> m_links;
    ColourScale m_colours;
};

/// The spread of the checked observations' residuals, in their own errors, against the normal law.
class ResidualHistogram : public Plot {
public:
    ResidualHistogram();

    void showResiduals(const Survey& survey);

protected:
    void clicked(QPointF /*position*/) override {}

private:
    QCPBars* m_bars;
    QCPGraph* m_normal;
};

} // namespace isogal
