#pragma once

#include "core/products/layers/mapstudies.h"
#include "widgets/common/plot.h"

namespace isogal {

/// The map's fields along a line, over the relief. Fields of one unit and level share an axis.
class ProfilePlot : public Plot {
public:
    /// @param hover  gets the place on the map under the cursor; missing once it leaves
    explicit ProfilePlot(std::function<void(Point)> hover);

    void present(std::span<const Point> line, std::span<const NamedField> fields);

protected:
    void applyPalette() override;
    void clicked(QPointF /*position*/) override {}
    void mouseMoveEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    [[nodiscard]] QCPAxis* axisFor(const QString& unit, const QCPRange& range, bool isRelief);

    std::function<void(Point)> m_hover;
    Table m_table;
    std::vector<QCPAxis*> m_axes;
};

} // namespace isogal
