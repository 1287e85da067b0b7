#include "core/io/gis/gpx.h"

#include "core/base/text.h"
#include "core/base/units.h"

#include <QXmlStreamWriter>

namespace isogal {

QByteArray toGpx(const Table& stations, Feedback& feedback)
{
    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    xml.setAutoFormatting(true);
    xml.writeStartDocument();
    xml.writeStartElement("gpx");
    xml.writeDefaultNamespace("http://www.topografix.com/GPX/1/1");
    xml.writeAttribute("version", "1.1");
    xml.writeAttribute("creator", "Isogal");
    QStringList unplaced;
    for (std::size_t row = 0; row < stations.rowCount(); ++row) {
        if (!isKnown(stations["latitude"].numbers[row])) {
            unplaced.append(stations["station"].texts[row]);
            continue;
        }
        xml.writeStartElement("wpt");
        xml.writeAttribute("lat", stations["latitude"].text(row));
        xml.writeAttribute("lon", stations["longitude"].text(row));
        if (isKnown(stations["height_m"].numbers[row]))
            xml.writeTextElement("ele", stations["height_m"].text(row));
        xml.writeTextElement("name", stations["station"].texts[row]);
        xml.writeTextElement("desc", stations["reason"].shown(row));
        xml.writeEndElement();
    }
    xml.writeEndDocument();
    feedback.warnOf("reobserve-without-coordinates",
                    Text::tr("Stations to re-observe that have no coordinates, and are not in the GPX file"), unplaced);
    return bytes;
}

} // namespace isogal
