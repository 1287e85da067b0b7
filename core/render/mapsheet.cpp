#include "core/render/mapsheet.h"

#include "core/base/text.h"
#include "core/base/utctime.h"
#include "core/document/params.h"
#include "core/render/furniture.h"
#include "core/render/legend.h"
#include "core/render/picture.h"

namespace isogal {
namespace {

constexpr double unitsPerMillimetre = 1e-3 / metresPerPaperUnit;
constexpr QSizeF smallestFrame(560, 320);
constexpr QSizeF usualFrame(860, 860);
constexpr QSizeF frameInReport(570, 720); // fills A4 with the lettering at its full size

/// What stands under the map: the reduction, each layer's method, the coordinate system and the date.
QString notesOf(const MapScene& scene)
{
    QStringList lines;
    if (std::ranges::any_of(scene.layers,
                            [](const SceneLayer& layer) { return layer.isDrawn() && layer.data->source; }) ||
        !scene.topField())
        lines.append(Text::tr("Reduction: %1").arg(scene.map().conventions));
    if (scene.map().grid && !lines.isEmpty())
        lines.append(Text::tr("Gridding: %1").arg(scene.map().gridding(true)));
    for (auto layer = scene.layers.rbegin(); layer != scene.layers.rend(); ++layer) {
        if (!layer->isDrawn() ||
            std::any_of(scene.layers.rbegin(), layer, [&](const SceneLayer& above) { return above.covers(*layer); }))
            continue;
        QStringList parts;
        if (layer->spec.kind != &layerType::map && !layer->data->method.isEmpty())
            parts.append(layer->data->method);
        if (layer->hasIsolines())
            parts.append(Text::tr("isolines every %1 %2, with ticks on closed lows")
                             .arg(compact(layer->interval), layer->data->unit.shown())
                             .replace(" ,", ","));
        if (layer->spec.options[param::shade] > 0)
            parts.append(Text::tr("shaded from %1°").arg(layer->spec.options.text(param::light)));
        if (!parts.isEmpty())
            lines.append(layer->data->title + ": " + parts.join(u"; "));
    }
    lines.append(Text::tr("Coordinates: %1").arg(scene.crsName));
    lines.append(Text::tr("Drawn on %1").arg(formatUtc(utcNow(), u"yyyy-MM-dd")));
    return lines.join(u'\n');
}

class Sheet {
public:
    /// @param scale  missing for the usual size
    /// @param room   that the map is fitted to, if it has no scale
    Sheet(const MapScene& scene, QString subtitle, const SheetOptions& options, double scale, QSizeF room = usualFrame)
        : m_scene(scene), m_ground(options.area.isEmpty() ? scene.extent : options.area),
          m_subtitle(std::move(subtitle)), m_notes(notesOf(scene)), m_scale(scale)
    {
        m_title = !options.title.isEmpty() ? options.title
                  : scene.topField()       ? scene.topField()->data->title
                                           : scene.map().title;
        const double metresPerUnit = knownOr(
            scale * metresPerPaperUnit, std::max(m_ground.width() / room.width(), m_ground.height() / room.height()));
        const QSizeF map = (QSizeF(m_ground.width(), m_ground.height()) / metresPerUnit).expandedTo(smallestFrame);
        m_frame = {{QPointF(66, 72), QSizeF(std::ceil(map.width()), std::ceil(map.height()))},
                   m_ground.centre(),
                   metresPerUnit};
        const double width = m_frame.area.right() + 28 +
                             colourBarWidth * static_cast<double>(std::max<std::size_t>(1, scene.keyed().size()));
        m_notesBox = {m_frame.area.left(), m_frame.area.bottom() + 95, width - m_frame.area.left() - 20, 1e4};
        m_legend = layOutLegend(scene, m_frame.ground(), m_notesBox);
        m_notesBox.moveTop((m_legend.empty() ? m_notesBox.top() : m_legend.back().box.bottom()) + 7);
        m_notesBox.setHeight(
            QFontMetricsF(sizedFont({}, 11)).boundingRect(m_notesBox, Qt::TextWordWrap, m_notes).height() + 8);
        size = {width, std::ceil(m_notesBox.bottom()) + 16};
    }

    void paint(QPainter& painter) const
    {
        const MapStyle style{.pixelsPerUnit = 2, .isForPrint = true, .reserved = {northArrowBox(m_frame)}};
        const QRectF& area = m_frame.area;
        paintMap(painter, m_scene, m_frame, style);
        paintNeatline(painter, m_frame, style.ink);
        paintNorthArrow(painter, m_frame, m_scene.northAzimuth, style);
        QRectF bar(area.right() + 12, area.top(), colourBarWidth, std::min(area.height(), 900.0));
        for (const SceneLayer* layer : m_scene.keyed()) {
            paintColourBar(painter, layer->colours, layer->data->heading(), bar, style.ink);
            bar.translate(colourBarWidth, 0);
        }
        const QRectF scaleBar = paintScaleBar(painter, m_frame, {area.left() + 4, area.bottom() + 76}, style);

        painter.setPen(style.ink);
        painter.setFont(sizedFont(painter.font(), 14, true));
        if (isKnown(m_scale))
            painter.drawText(QPointF(scaleBar.right() + 10, area.bottom() + 82),
                             Text::tr("Scale 1:%1").arg(grouped(m_scale)));
        painter.setFont(sizedFont(painter.font(), 20, true));
        while (painter.fontMetrics().horizontalAdvance(m_title) > m_notesBox.width() && painter.font().pixelSize() > 9)
            painter.setFont(sizedFont(painter.font(), painter.font().pixelSize() - 1, true));
        painter.drawText(QPointF(area.left(), 38), m_title);
        painter.setFont(sizedFont(painter.font(), 12));
        painter.drawText(QPointF(area.left(), 58),
                         m_scene.map().isProvisional
                             ? Text::tr("%1 — PROVISIONAL: findings await a decision").arg(m_subtitle)
                             : m_subtitle);
        painter.setFont(sizedFont(painter.font(), 11));
        painter.drawText(m_notesBox, Qt::TextWordWrap | Qt::TextDontClip, m_notes);
        paintLegend(painter, m_legend);
    }

    [[nodiscard]] const QString& title() const { return m_title; }

    QSizeF size;

private:
    const MapScene& m_scene;
    Extent m_ground;
    QString m_title;
    QString m_subtitle;
    QString m_notes;
    double m_scale;
    MapFrame m_frame{};
    QRectF m_notesBox;
    std::vector<LegendEntry> m_legend;
};

/// The paper turned so that the sheet fits within a printer's margins; empty if it does not.
QSizeF pageFor(QSizeF sheet, QSizeF paper)
{
    for (const QSizeF page : {paper * unitsPerMillimetre, paper.transposed() * unitsPerMillimetre}) {
        if (sheet.width() + 10 <= page.width() && sheet.height() + 10 <= page.height())
            return page;
    }
    return {};
}

double largestScaleOn(const MapScene& scene, const SheetOptions& options)
{
    for (int exponent = 1; exponent < 9; ++exponent) {
        for (const double leading : {1.0, 1.25, 1.5, 2.0, 2.5, 3.0, 3.5, 4.0, 5.0, 6.0, 7.5}) {
            if (const double scale = std::round(leading * std::pow(10, exponent));
                !pageFor(Sheet(scene, {}, options, scale).size, options.paper).isEmpty())
                return scale;
        }
    }
    throw Error("sheet-too-large", Text::tr("The legend alone is too large for that paper."));
}

} // namespace

QString writeMapSheet(const MapScene& scene, const QString& subtitle, const QString& path, const SheetOptions& options)
{
    constexpr double largestPage = 200 * unitsPerInch; // that PDF allows
    const bool hasPaper = !options.paper.isEmpty();
    const double scale = isKnown(options.scale) || !hasPaper ? options.scale : largestScaleOn(scene, options);
    const Sheet sheet(scene, subtitle, options, scale);
    const QSizeF page = hasPaper ? pageFor(sheet.size, options.paper) : sheet.size;
    const auto describe = [scale](QSizeF size) {
        return Text::tr("1:%1 on %2 x %3 mm")
            .arg(fixed(scale, 0), fixed(size.width() / unitsPerMillimetre, 0),
                 fixed(size.height() / unitsPerMillimetre, 0));
    };
    if (page.isEmpty())
        throw Error("sheet-too-large",
                    Text::tr("The sheet would be %1, which does not fit the paper. 1:%2 does; or leave the paper "
                             "unset, or choose an area.")
                        .arg(describe(sheet.size), fixed(largestScaleOn(scene, options), 0)));
    if (std::max(page.width(), page.height()) > largestPage)
        throw Error("sheet-too-large",
                    Text::tr("The sheet would be %1, and the limit is 5080 mm. Choose a smaller scale or an area.")
                        .arg(describe(page)));
    writePicture(path, page, sheet.title(), [&](QPainter& painter) {
        painter.translate(std::floor((page.width() - sheet.size.width()) / 2),
                          std::floor((page.height() - sheet.size.height()) / 2));
        sheet.paint(painter);
    });
    return isKnown(scale) ? describe(page) : QString();
}

QSize mapSheetSize(const MapScene& scene)
{
    return Sheet(scene, {}, {}, missing, frameInReport).size.toSize();
}

void paintMapSheet(QPainter& painter, const MapScene& scene, const QString& subtitle)
{
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing | QPainter::LosslessImageRendering);
    Sheet(scene, subtitle, {}, missing, frameInReport).paint(painter);
}

} // namespace isogal
