#include "core/render/mappainter.h"

#include "core/document/params.h"
#include "core/render/layerpainters.h"

namespace isogal {

QColor MapCanvas::inkAt(Point place) const
{
    const double beneath = backdrop ? backdrop->data->pyramid()->grid().sample(place) : missing;
    return isKnown(beneath) ? backdrop->colours.ink(beneath) : style.ink;
}

bool MapCanvas::claim(const QRectF& box, double clearance)
{
    const QRectF padded = box.adjusted(-clearance, -clearance, clearance, clearance);
    if (!frame.area.contains(box) ||
        std::ranges::any_of(labels, [&padded](const QRectF& other) { return other.intersects(padded); }))
        return false;
    labels.push_back(box);
    return true;
}

void MapCanvas::writeLabel(const QRectF& box, const QString& text, int opacity) const
{
    QColor backing = style.paper;
    backing.setAlpha(opacity);
    painter.fillRect(box, backing);
    painter.setPen(style.ink);
    painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, text);
}

QRectF MapCanvas::boxBeside(QPointF at, const QString& text, double gap) const
{
    const QFontMetricsF metrics(painter.font(), painter.device());
    return {at + QPointF(gap, -metrics.height() / 2), QSizeF(metrics.horizontalAdvance(text) + 4, metrics.height())};
}

void MapCanvas::drawLine(const QPolygonF& line, const QPen& pen) const
{
    if (style.isForPrint) {
        // A line of no length becomes a path in a PDF that readers complain of.
        if (const QSizeF size = line.boundingRect().size(); size.width() + size.height() < 0.01)
            return;
        painter.setPen(pen);
        return painter.drawPolyline(line);
    }
    painter.setPen(QPen(pen.color(), 0, pen.style(), Qt::FlatCap));
    const double spread = std::max(0.0, pen.widthF() - 1 / style.pixelsPerUnit) / 2;
    if (spread == 0)
        return painter.drawPolyline(line);
    for (const QPointF offset : {QPointF(0, -1.15), QPointF(1, 0.58), QPointF(-1, 0.58)})
        painter.drawPolyline(line.translated(spread * offset));
}

void paintMap(QPainter& painter, const MapScene& scene, const MapFrame& frame, const MapStyle& style)
{
    MapCanvas canvas{painter, scene, frame, style, style.reserved};
    painter.save();
    painter.setClipRect(frame.area, painter.hasClipping() ? Qt::IntersectClip : Qt::ReplaceClip);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    painter.setFont(sizedFont(painter.font(), 10));
    std::vector<const SceneLayer*> fields;
    for (auto layer = scene.layers.begin(); layer != scene.layers.end(); ++layer) {
        const auto coversIt = [&layer](const SceneLayer& above) { return above.covers(*layer); };
        if (!layer->isDrawn() || std::any_of(layer + 1, scene.layers.end(), coversIt))
            continue;
        painter.setOpacity(layer->spec.options[param::opacity] / 100);
        if (layer->spec.isField())
            paintField(canvas, *layer);
        if (layer->spec.isField() && layer->isColoured() && painter.opacity() >= 0.5)
            canvas.backdrop = &*layer;
        if (layer->hasIsolines())
            paintIsolines(canvas, *layer);
        if (layer->spec.shows(LayerType::Shows::Points))
            paintStations(canvas, *layer);
        if (layer->spec.isField() && layer->spec.kind != &layerType::horizon)
            fields.push_back(&*layer);
        else
            paintOverlay(canvas, *layer);
    }
    painter.setOpacity(1);
    // A field's origin goes over the stations, which would hide it.
    for (const SceneLayer* field : fields)
        paintOverlay(canvas, *field);
    paintSelectedStation(canvas);
    painter.restore();
}

QFont sizedFont(QFont font, int size, bool isBold)
{
    font.setPixelSize(size);
    font.setBold(isBold);
    font.setHintingPreference(QFont::PreferNoHinting);
    // A ligature would be copied out of a PDF as one letter, and spoil a name or a checksum with "ff" in it.
    font.setStyleStrategy(QFont::PreferNoShaping);
    return font;
}

} // namespace isogal
