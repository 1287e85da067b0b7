#include "widgets/common/rosewidget.h"

#include "core/render/rosepainter.h"

#include <QPainter>

namespace isogal {

RoseWidget::RoseWidget()
{
    setMinimumSize(200, 170);
}

void RoseWidget::present(const QString& heading, std::vector<double> values, const QString& unit)
{
    m_heading = heading;
    m_values = std::move(values);
    m_unit = unit;
    setAccessibleName(heading);
    update();
}

void RoseWidget::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    paintRose(painter, rect(), m_heading, m_values, m_unit,
              {palette().color(QPalette::Text), palette().color(QPalette::Base)});
}

} // namespace isogal
