#include "core/render/mapsheet.h"

#include "core/base/text.h"
#include "core/io/files.h"
#include "core/render/furniture.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace isogal {
namespace {

// The canvas has 96 units to the inch.
constexpr int unitsPerInch = 96;
constexpr QMarginsF margins(66, 72, colourBarWidth + 28, 132);

struct Sheet {
    const MapScene& scene;
    QString subtitle;
    MapFrame frame;

    [[nodiscard]] QSize size() const { return frame.area.marginsAdded(margins).size().toSize(); }
};

MapFrame layOut(const Extent& extent)
{
    constexpr double longSide = 860;
    constexpr QSizeF smallest(560, 320);
    const QSizeF size =
        QSizeF(extent.width(), extent.height()).scaled(longSide, longSide, Qt::KeepAspectRatio).expandedTo(smallest);
    return MapFrame::fitting(extent, {QPointF(margins.left(), margins.top()), QSizeF(size.toSize())});
}

QStringList legendLines(const MapScene& scene)
{
    const auto hasValue = [&scene](const CatalogueRow& row) {
        return isKnown(scene.map().valueOf(row)) && scene.extent.contains(row.projected);
    };
    const auto isDrawn = [&scene](const CatalogueRow& row) { return scene.extent.contains(row.projected); };
    QStringList symbols{Text::tr("• stations: %1").arg(std::ranges::count_if(scene.stations(), hasValue))};
    if (std::ranges::any_of(scene.stations(), [&](const CatalogueRow& row) { return isDrawn(row) && row.isDatum; }))
        symbols.append(Text::tr("△ datum"));
    if (std::ranges::any_of(scene.stations(), [&](const CatalogueRow& row) { return isDrawn(row) && !hasValue(row); }))
        symbols.append(Text::tr("× no value"));
    QStringList lines{scene.map().conventions, scene.crsName + ";  " + symbols.join(u";  ")};
    if (const Grid* grid = scene.grid())
        lines.append(Text::tr("Minimum curvature, cell %1 m; isolines every %2 mGal")
                         .arg(compact(grid->shape.stepX), compact(scene.map().interval)));
    return lines;
}

void paintSheet(QPainter& painter, const Sheet& sheet)
{
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing | QPainter::LosslessImageRendering);
    painter.fillRect(QRect({0, 0}, sheet.size()), Qt::white);
    const MapStyle style{.pixelsPerUnit = 2};
    const QRectF& area = sheet.frame.area;
    paintMap(painter, sheet.scene, sheet.frame, style);
    paintNeatline(painter, sheet.frame, style.ink);
    paintColourBar(painter, sheet.scene.colours, Text::tr("%1, mGal").arg(sheet.scene.map().title),
                   {area.right() + 12, area.top(), colourBarWidth, area.height()}, style.ink);
    const QRectF scaleBar = paintScaleBar(painter, sheet.frame, {area.left() + 4, area.bottom() + 78}, style);

    painter.setPen(style.ink);
    painter.setFont(sizedFont(painter.font(), 20, true));
    painter.drawText(QPointF(area.left(), 38), sheet.scene.map().title);
    painter.setFont(sizedFont(painter.font(), 12));
    painter.drawText(QPointF(area.left(), 58),
                     sheet.scene.map().isProvisional
                         ? Text::tr("%1 — PROVISIONAL: findings await a decision").arg(sheet.subtitle)
                         : sheet.subtitle);
    painter.setFont(sizedFont(painter.font(), 11));
    painter.drawText(QRectF(QPointF(scaleBar.right() + 12, area.bottom() + 54),
                            QPointF(sheet.size().width() - 12, sheet.size().height())),
                     Qt::TextWordWrap, legendLines(sheet.scene).join(u'\n'));
}

void paintSheet(QPaintDevice& device, const Sheet& sheet, double scale)
{
    QPainter painter(&device);
    painter.scale(scale, scale);
    paintSheet(painter, sheet);
}

void writePng(const Sheet& sheet, QBuffer& buffer)
{
    constexpr int scale = 2;
    QImage image(sheet.size() * scale, QImage::Format_RGB32);
    paintSheet(image, sheet, scale);
    const int dotsPerMetre = qRound(scale * unitsPerInch / 0.0254);
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    image.save(&buffer, "PNG");
}

void writeSvg(const Sheet& sheet, QBuffer& buffer)
{
    QSvgGenerator svg;
    svg.setOutputDevice(&buffer);
    svg.setResolution(unitsPerInch);
    svg.setSize(sheet.size());
    svg.setViewBox(QRect({0, 0}, sheet.size()));
    // This Qt writes the title into the XML unescaped, so it must not hold a station's name.
    svg.setTitle(Text::tr("Gravity map"));
    paintSheet(svg, sheet, 1);
}

void writePdf(const Sheet& sheet, QBuffer& buffer)
{
    QPdfWriter pdf(&buffer);
    pdf.setTitle(sheet.scene.map().title);
    pdf.setCreator("Isogal");
    pdf.setResolution(unitsPerInch);
    pdf.setPageSize(QPageSize(QSizeF(sheet.size()) / unitsPerInch, QPageSize::Inch, {}, QPageSize::ExactMatch));
    pdf.setPageMargins({});
    paintSheet(pdf, sheet, 1);
}

} // namespace

void writeMapSheet(const MapScene& scene, const QString& subtitle, const QString& path)
{
    static const QHash<QString, void (*)(const Sheet&, QBuffer&)> writers{
        {"png", writePng}, {"svg", writeSvg}, {"pdf", writePdf}};
    const auto write = writers.value(suffixOf(path));
    if (!write)
        throw UsageError(Origin{path}, Text::tr("a map is written as .png, .svg or .pdf."));
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    write({scene, subtitle, layOut(scene.extent)}, buffer);
    writeFile(path, buffer.data());
}

QSize mapSheetSize(const MapScene& scene)
{
    return Sheet{scene, {}, layOut(scene.extent)}.size();
}

void paintMapSheet(QPainter& painter, const MapScene& scene, const QString& subtitle)
{
    paintSheet(painter, {scene, subtitle, layOut(scene.extent)});
}

} // namespace isogal
