#include "core/base/parallel.h"
#include "core/document/params.h"
#include "core/render/layerpainters.h"

namespace isogal {
namespace {

/// A sun 45° high. Slopes are scaled by their RMS, so that a field in any unit looks like moderate hills.
class HillShade {
public:
    HillShade(const Arguments& options, double rmsSlope, double step)
        : m_strength(static_cast<float>(options[param::shade] / 100)),
          m_perDifference(rmsSlope > 0 ? static_cast<float>(0.55 / rmsSlope / (2 * step)) : 0),
          m_east(static_cast<float>(std::sin(options[param::light] * radiansPerDegree))),
          m_north(static_cast<float>(std::cos(options[param::light] * radiansPerDegree)))
    {
    }

    /// Lays black or white over the colours of an inner row.
    void apply(const Grid& view, int row, QRgb* pixels) const
    {
        const int width = view.shape.columns;
        const double* values = &view.values[view.shape.index(0, row)];
        for (int k = 1; k + 1 < width; ++k) {
            const float east = m_perDifference * static_cast<float>(values[k + 1] - values[k - 1]);
            const float north = m_perDifference * static_cast<float>(values[k + width] - values[k - width]);
            const float light = (1 - east * m_east - north * m_north) / std::sqrt(1 + east * east + north * north) - 1;
            if (std::isnan(light))
                continue;
            const auto alpha =
                static_cast<QRgb>(255 * m_strength * std::min(1.0F, light < 0 ? -0.9F * light : 1.3F * light));
            const QRgb kept = 256 - alpha;
            pixels[k] = ((((pixels[k] & 0xff00ff) * kept) >> 8) & 0xff00ff) +
                        ((((pixels[k] >> 8) & 0xff00ff) * kept) & 0xff00ff00) +
                        alpha * (light < 0 ? 0x01000000U : 0x01010101U);
        }
    }

private:
    float m_strength;
    float m_perDifference;
    float m_east;
    float m_north;
};

} // namespace

void paintField(MapCanvas& canvas, const SceneLayer& layer)
{
    constexpr double mostPixels = 25e6;
    const GridPyramid& field = *layer.data->pyramid();
    const bool isShaded = layer.spec.options[param::shade] > 0;
    const bool isColoured = layer.isColoured();
    const QRectF area =
        QRectF(canvas.frame.boxOf(field.grid().shape.nodeExtent()).intersected(canvas.frame.area).toAlignedRect());
    if (area.isEmpty() || (!isColoured && !isShaded))
        return;
    const double density = std::min(canvas.style.pixelsPerUnit, std::sqrt(mostPixels / area.width() / area.height()));
    const double step = canvas.frame.metresPerUnit / density;
    const QSize size(qCeil(area.width() * density), qCeil(area.height() * density));
    const Point corner = canvas.frame.toGround(area.topLeft());
    const HillShade shade(layer.spec.options, field.slopeAt(step), step);
    QImage image(size, QImage::Format_ARGB32_Premultiplied);
    auto* pixels = reinterpret_cast<QRgb*>(image.bits());
    constexpr int bandRows = 32; // few enough to stay in the cache
    parallelFor((size.height() + bandRows - 1) / bandRows, [&](std::size_t band) {
        const int end = std::min(static_cast<int>(band + 1) * bandRows, size.height());
        const int count = end - static_cast<int>(band) * bandRows;
        // With a pixel to spare all round, for the shading's slopes.
        const Grid view =
            field.view({{corner.x - step / 2, corner.y - (end + 0.5) * step}, step, step, size.width() + 2, count + 2});
        std::vector<QRgb> line(view.shape.columns);
        for (int row = 1; row <= count; ++row) {
            if (isColoured)
                layer.colours.colourAll(std::span(view.values).subspan(view.shape.index(0, row), line.size()),
                                        line.data());
            else
                std::ranges::fill(line, 0);
            if (isShaded)
                shade.apply(view, row, line.data());
            std::copy_n(line.begin() + 1, size.width(), pixels + static_cast<std::size_t>(end - row) * size.width());
        }
    });
    canvas.painter.drawImage(QRectF(area.topLeft(), QSizeF(size) / density), image);
}

} // namespace isogal
