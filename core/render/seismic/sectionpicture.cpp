#include "core/render/seismic/sectionpicture.h"

#include "core/base/parallel.h"
#include "core/base/polyline.h"
#include "core/document/params.h"
#include "core/field/pyramid.h"
#include "core/products/seismic/seismiclayers.h"
#include "core/seismic/sampling.h"

namespace isogal {

namespace {

ColourScale sectionScaleOf(const Traces& values)
{
    std::vector<double> sample;
    for (std::size_t k = 0; k < values.samples.size(); k += (values.samples.size() / 50'000) | 1U)
        sample.push_back(values.samples[k]);
    const std::vector<double> sorted = sortedSample(sample);
    if (sorted.empty())
        return {0, 1};
    const double least = sorted[sorted.size() / 200];
    const double greatest =
        std::max(sorted[sorted.size() - 1 - sorted.size() / 200], least + 1e-3 * std::abs(least) + 1e-9);
    const double reach = std::max(-least, greatest);
    return least < 0 && greatest > 0 ? ColourScale{-reach, reach, true} : ColourScale{least, greatest};
}

/// Reads a section at the pixels of a view, a column at a time.
class ColumnReader {
public:
    /// @param runsOn  it is constant beyond its ends, as a velocity section is
    ColumnReader(const Traces& traces, const Extent& view, int rows, bool runsOn = false)
        : m_traces(traces), m_rows(rows), m_runsOn(runsOn),
          m_first(traces.time.indexOf(view.south / millisecondsPerSecond)),
          m_step(view.height() / millisecondsPerSecond / traces.time.step / rows),
          m_reach(knownOr(usualStepOf(traces.positions), 1))
    {
    }

    /// Where a pixel holds several samples it gets their mean, which keeps false events out of a small picture.
    void read(std::size_t trace, std::vector<float>& column) const
    {
        const std::span<const float> samples = m_traces[trace];
        const int taps = static_cast<int>(std::lround(std::clamp(m_step, 1.0, 4.0)));
        column.resize(m_rows);
        for (int row = 0; row < m_rows; ++row) {
            double sum = 0;
            for (int tap = 0; tap < taps; ++tap)
                sum += sampleLinearly(samples, m_first + m_step * (row + (tap + 0.5) / taps));
            const double middle = m_first + m_step * (row + 0.5);
            column[row] = static_cast<float>(
                m_runsOn || (middle >= -0.5 && middle <= m_traces.time.count - 0.5) ? sum / taps : missing);
        }
    }

    /// Missing beyond the ends, and in a gap of the line.
    const std::vector<float>& at(double position)
    {
        const Bracket place(m_traces.positions, position);
        if (place.before != m_before) {
            place.before == m_after ? m_left.swap(m_right) : read(place.before, m_left);
            read(place.after, m_right);
            std::tie(m_before, m_after) = std::pair(place.before, place.after);
        }
        const double away = std::abs(m_traces.positions[place.nearest()] - position);
        const bool isInside = place.share > 0 && place.share < 1;
        const auto share =
            static_cast<float>(m_runsOn || away <= m_reach * (isInside ? 1.5 : 0.5) ? place.share : missing);
        m_mixed.resize(m_rows);
        for (int row = 0; row < m_rows; ++row)
            m_mixed[row] = m_left[row] + share * (m_right[row] - m_left[row]);
        return m_mixed;
    }

private:
    const Traces& m_traces;
    int m_rows;
    bool m_runsOn;
    double m_first;
    double m_step;
    double m_reach;
    std::size_t m_before = SIZE_MAX;
    std::size_t m_after = SIZE_MAX;
    std::vector<float> m_left;
    std::vector<float> m_right;
    std::vector<float> m_mixed;
};

QRgb mixedColour(QRgb from, QRgb to, double share)
{
    const auto part = [share](int a, int b) { return a + static_cast<int>(share * (b - a)); };
    return qRgb(part(qRed(from), qRed(to)), part(qGreen(from), qGreen(to)), part(qBlue(from), qBlue(to)));
}

/// Colours for amplitudes from −1 to 1. Peaks are dark, or red.
std::array<QRgb, 256> amplitudeColoursOf(SectionPicture::Style style)
{
    using enum SectionPicture::Style;
    std::array<QRgb, 256> colours{};
    for (int k = 0; k < 256; ++k) {
        const QRgb signedColour = ColourScale{0, 255, true}.colour(k);
        colours[k] = style == Grey     ? qRgb(255 - k, 255 - k, 255 - k)
                     : style == Colour ? signedColour
                                       : mixedColour(~0U, signedColour, style == Both ? 0.6 : 0);
    }
    return colours;
}

void fillColumns(const SectionPicture& picture, const Extent& view, int from, int to, QSize size, QRgb* pixels)
{
    using enum SectionPicture::Style;
    const std::array<QRgb, 256> colours =
        amplitudeColoursOf(picture.tints.size() > 0 && picture.style < Wiggle ? Grey : picture.style);
    std::vector<ColumnReader> readers;
    for (const Traces& traces :
         picture.style == Rgb ? std::span<const Traces>(picture.bands) : std::span(&picture.traces, 1))
        readers.emplace_back(traces, view, size.height());
    ColumnReader tints(picture.tints, view, size.height(), true);
    std::vector<double> values(size.height());
    std::vector<QRgb> column(size.height());
    const auto gain = static_cast<float>(1 / picture.clip);
    for (int x = from; x < to; ++x) {
        const double position = view.west + view.width() * (x + 0.5) / size.width();
        const std::vector<float>& own = readers[0].at(position);
        if (picture.style == Rgb) {
            const std::vector<float>& middle = readers[1].at(position);
            const std::vector<float>& high = readers[2].at(position);
            for (int y = 0; y < size.height(); ++y)
                column[y] = mixBands(gain * own[y], gain * middle[y], gain * high[y]);
        } else if (picture.style == Values || picture.tints.size() > 0) {
            std::ranges::copy(picture.style == Values ? own : tints.at(position), values.begin());
            picture.scale.colourAll(values, column.data());
        }
        for (int y = 0; y < size.height() && picture.style < Rgb; ++y) {
            const QRgb plain =
                isKnown(own[y]) ? colours[static_cast<int>(127.5F + 127.49F * std::clamp(gain * own[y], -1.0F, 1.0F))]
                                : 0;
            column[y] =
                picture.tints.size() == 0 || plain == 0
                    ? plain
                    : mixedColour(plain, column[y],
                                  picture.fades ? 0.9 * std::clamp(2 * picture.scale.shareOf(values[y]) - 0.3, 0.0, 1.0)
                                                : 0.55);
        }
        for (int y = 0; y < size.height(); ++y)
            pixels[static_cast<std::ptrdiff_t>(y) * size.width() + x] = column[y];
    }
}

/// With filled peaks. Traces too close to be told apart are thinned out.
void drawWiggles(const SectionPicture& picture, const Extent& view, QSize size, QRgb* pixels)
{
    constexpr double leastSpacing = 5; // pixels
    const Traces& traces = picture.traces;
    const double perUnit = size.width() / view.width();
    const double natural = knownOr(usualStepOf(traces.positions), 1) * perUnit;
    const auto every = static_cast<std::size_t>(std::ceil(leastSpacing / std::max(natural, 1e-6)));
    const double spacing = std::min(natural * static_cast<double>(every), size.width() / 4.0);
    const ColumnReader reader(traces, view, size.height());
    std::vector<float> column;
    for (std::size_t trace = 0; trace < traces.size(); trace += every) {
        const double base = (traces.positions[trace] - view.west) * perUnit;
        if (base < -2 * spacing || base > size.width() + 2 * spacing)
            continue;
        reader.read(trace, column);
        double above = missing;
        for (int y = 0; y < size.height(); ++y) {
            const double here = base + spacing * std::clamp(column[y] / picture.clip, -1.5, 1.5);
            const double previous = knownOr(std::exchange(above, here), here);
            if (!isKnown(here))
                continue;
            const double left = std::min({here, previous, here > base ? base + 0.4 : here}) - 0.4;
            const double right = std::max(here, previous) + 0.4;
            for (int x = std::max(0, static_cast<int>(left)); x < std::min<double>(right, size.width()); ++x) {
                QRgb& pixel = pixels[static_cast<std::ptrdiff_t>(y) * size.width() + x];
                pixel = mixedColour(qAlpha(pixel) == 0 ? ~0U : pixel, 0,
                                    std::min(right, x + 1.0) - std::max<double>(left, x));
            }
        }
    }
}

} // namespace

Conditioning conditioningOf(const Arguments& options)
{
    return {options[param::low], options[param::high], options[param::timePower],
            options[param::agc] / millisecondsPerSecond};
}

SectionPicture::SectionPicture(Traces section, const Arguments& display)
    : style(chosen<Style>(sectionDisplayParameters(), display, param::style)),
      traces(conditioningOf(display).appliedTo(std::move(section)))
{
    if (style == Style::Rgb) {
        spectrum = meanSpectrumOf(traces);
        edges = bandEdgesOf(display[param::bands], spectrum);
        bands = bandEnvelopesOf(traces, edges);
    }
    clip = (style == Style::Rgb ? clipLevelOf({bands[0].samples, bands[1].samples, bands[2].samples})
                                : clipLevelOf({traces.samples})) /
           std::pow(10, display[param::gain] / 20);
}

SectionPicture::SectionPicture(Traces values, QString quantity)
    : style(Style::Values), traces(std::move(values)), scale(sectionScaleOf(traces)), scaleTitle(std::move(quantity))
{
}

void SectionPicture::tint(Traces values, QString quantity, bool isEnvelope)
{
    if (style >= Style::Rgb)
        return;
    tints = std::move(values);
    scale = isEnvelope ? ColourScale{0, 2 * clipLevelOf({tints.samples}), false, ColourScale::Palette::Spectrum}
                       : sectionScaleOf(tints);
    scaleTitle = std::move(quantity);
    fades = isEnvelope;
}

Extent SectionPicture::extent() const
{
    const double margin =
        knownOr(usualStepOf(traces.positions), 1) * (style == Style::Wiggle || style == Style::Both ? 1 : 0.5);
    return {traces.positions.front() - margin, traces.positions.back() + margin,
            traces.time.start * millisecondsPerSecond, traces.time.last() * millisecondsPerSecond};
}

QImage SectionPicture::image(const Extent& view, QSize size) const
{
    constexpr int strip = 64;
    QImage result(size, QImage::Format_ARGB32_Premultiplied);
    if (result.isNull())
        return result;
    auto* const pixels = reinterpret_cast<QRgb*>(result.bits());
    parallelFor((size.width() + strip - 1) / strip, [&](std::size_t part) {
        const int from = static_cast<int>(part) * strip;
        fillColumns(*this, view, from, std::min(from + strip, size.width()), size, pixels);
    });
    if (style == Style::Wiggle || style == Style::Both)
        drawWiggles(*this, view, size, pixels);
    return result;
}

double SectionPicture::valueAt(Point place) const
{
    return extent().contains(place) ? sampleLinearly(traces[Bracket(traces.positions, place.x).nearest()],
                                                     std::round(traces.time.indexOf(place.y / millisecondsPerSecond)))
                                    : missing;
}

} // namespace isogal
