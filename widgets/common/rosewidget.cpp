#include "widgets/common/rosewidget.h"

#include "core/base/text.h"
#include "core/render/rosepainter.h"
#include "widgets/common/pictureactions.h"

#include <QPainter>

namespace isogal {

RoseWidget::RoseWidget()
{
    setMinimumSize(200, 170);
    setFocusPolicy(Qt::ClickFocus);
    const auto draw = [this](QPainter& painter) {
        paintRose(painter, rect(), m_heading, m_values, m_unit, {Qt::black, Qt::white});
    };
    const auto numbers = [this] {
        QString text = m_heading + u'\n' + Text::tr("Middle of the sector, °") + u'\t' + m_unit + u'\n';
        for (int sector = 0; sector < std::ssize(m_values); ++sector)
            text += compact((sector + 0.5) * 360 / static_cast<double>(m_values.size())) + u'\t' +
                    compact(m_values[sector]) + u'\n';
        return text;
    };
    addPictureActions(this, {draw, numbers});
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
