#include "widgets/map/mapchart.h"

#include <QBoxLayout>

namespace isogal {

MapChart::MapChart(const QString& name, const QString& title)
{
    setObjectName(name);
    setWindowTitle(title);
}

QBoxLayout* MapChart::makeRow()
{
    m_row = new QBoxLayout(QBoxLayout::LeftToRight, this);
    m_row->setContentsMargins(0, 2, 4, 0);
    return m_row;
}

void MapChart::setUpright(bool isUpright)
{
    if (m_row)
        m_row->setDirection(isUpright ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
}

} // namespace isogal
