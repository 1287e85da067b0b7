#include "widgets/map/mapchart.h"

namespace isogal {

MapChart::MapChart(const QString& name, const QString& title)
{
    setObjectName(name);
    setWindowTitle(title);
}

} // namespace isogal
