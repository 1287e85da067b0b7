#pragma once

#include "core/field/depth/tikhonov.h"
#include "widgets/common/chartplot.h"

namespace isogal {

/// The curve by which a downward continuation chooses its α, with a mark that the user can drag to another.
class CriterionPlot : public ChartPlot {
public:
    /// @param choose  gets the new α as text; empty after a double click, which asks for the automatic one
    explicit CriterionPlot(std::function<void(const QString& alpha)> choose);

    /// @param otherwise  is shown if there is no criterion
    void present(const std::optional<Criterion>& criterion, const QString& otherwise);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    void moveMark(const QMouseEvent& event);

    std::function<void(const QString&)> m_choose;
    QPointer<QCPItemStraightLine> m_mark;
    bool m_isDragging = false;
};

} // namespace isogal
