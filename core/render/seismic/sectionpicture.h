#pragma once

#include "core/base/parameter.h"
#include "core/render/colourscale.h"
#include "core/seismic/signal/frequencies.h"
#include "core/seismic/signal/gain.h"

#include <QImage>

namespace isogal {

/// From values of sectionDisplayParameters().
[[nodiscard]] Conditioning conditioningOf(const Arguments& options);

/// A section made ready for drawing. Making it may take a moment; drawing is quick at any scale.
struct SectionPicture {
    enum class Style { Grey, Colour, Wiggle, Both, Rgb, Values };

    SectionPicture() = default;
    /// Of amplitudes.
    /// @param display  values of sectionDisplayParameters()
    SectionPicture(Traces section, const Arguments& display);
    /// Of a quantity, on a scale of colours.
    SectionPicture(Traces values, QString quantity);

    /// Lays a quantity's colours under the amplitudes. Those of an envelope fade out where it is weak.
    void tint(Traces values, QString quantity, bool isEnvelope);

    /// Positions, and times in ms or depths in m, with the earliest as south.
    [[nodiscard]] Extent extent() const;
    /// Of such a view, transparent where there are no traces.
    [[nodiscard]] QImage image(const Extent& view, QSize size) const;
    /// The nearest sample, as it is shown; missing off the section.
    [[nodiscard]] double valueAt(Point place) const;

    Style style = Style::Grey;
    Traces traces;
    double clip = 1; ///< the amplitude that takes the full colour, or one trace's width
    std::array<Traces, 3> bands;
    std::array<double, 4> edges{};
    AmplitudeSpectrum spectrum;
    Traces tints;
    bool fades = false;
    ColourScale scale; ///< of the values, or of the tints
    QString scaleTitle;
};

} // namespace isogal
