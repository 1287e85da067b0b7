#pragma once

#include "core/base/geometry.h"
#include "widgets/common/plot.h"

namespace isogal {

/// A small plot of one quantity against another, under a line of text.
class ChartPlot : public Plot {
public:
    static constexpr QColor dataColour{42, 120, 200};
    static constexpr QColor modelColour{226, 122, 20};

    ChartPlot(const QString& xTitle, const QString& yTitle);

    /// Empties the plot for new data.
    void begin(const QString& heading);
    void setHeading(const QString& heading);
    QCPGraph* addPoints(std::span<const Point> points);
    QCPGraph* addCurve(std::span<const Point> points, const QPen& pen);
    /// Across the whole plot. It has no part in fitting the axes.
    QCPItemStraightLine* addLine(Point through, Point alsoThrough, const QPen& pen);
    /// Fits the axes to the data, and draws.
    void finish();

    /// For what is only there to compare with.
    [[nodiscard]] static QPen guidePen() { return {QColor(128, 128, 128), 1.2, Qt::DashLine}; }

protected:
    void applyPalette() override;
    void clicked(QPointF /*position*/) override {}
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    QCPTextElement* m_heading;
    std::pair<QCPRange, QCPRange> m_fitted;
};

} // namespace isogal
