#include "core/reduction/anomaly.h"

#include "core/base/text.h"
#include "core/base/units.h"
#include "core/terrain/options.h"

namespace isogal {
namespace {

// The height and atmosphere terms are those of Hinze et al. (2005), in mGal for metres.

double secondOrderHeightTerm(double latitude, double height)
{
    return (0.3087691 - 0.0004398 * square(std::sin(latitude * radiansPerDegree))) * height -
           7.2125e-8 * square(height);
}

double atmosphereTerm(double height)
{
    return 0.874 - 9.9e-5 * height + 3.56e-9 * square(height);
}

double layerGravity(double height, const Reduction& reduction)
{
    if (reduction.isSpherical)
        return capGravity(height, reduction.density, reduction.capRadius);
    return reduction.hasRoundedSlab ? 0.0419e-3 * reduction.density * height : slabGravity(height, reduction.density);
}

} // namespace

double slabGravity(double thickness, double density) noexcept
{
    return 2 * pi * gravitationalConstant * density * thickness * milliGalPerSi;
}

double capGravity(double height, double density, double radius) noexcept
{
    const double stationRadius = earthRadius + height;
    const double alpha = radius / earthRadius;
    const double eta = height / stationRadius;
    const double q = earthRadius / stationRadius;
    const double f = std::cos(alpha);
    const double k = square(std::sin(alpha));
    const double t = std::sin(alpha / 2);
    const double fMinusQ = eta - 2 * t * t; // the plain difference of two numbers near 1 loses its digits
    const double s = std::sqrt(square(fMinusQ) + k);
    const double lambda = ((3 * f * f - 2 + f * q + q * q) * s - 6 * f * f * t + 4 * t * t * t -
                           3 * k * f * std::log(2 * (t - t * t) / (fMinusQ + s))) /
                          3;
    const double mu = eta * eta / 3 - eta;
    return slabGravity((1 + mu) * height - lambda * stationRadius, density);
}

Reduction::Reduction(const Arguments& arguments)
    : normal(normalFormula(arguments.text("normal"))), density(arguments.number("density")),
      isSpherical(earthOf(arguments) != Earth::Flat), capRadius(arguments.number("radius")),
      hasSecondOrderHeight(arguments.text("free-air") == u"second-order"), hasAtmosphere(arguments.flag("atmosphere")),
      hasRoundedSlab(arguments.text("slab") == u"rounded")
{
}

QString Reduction::description() const
{
    QStringList parts{normal.name, Text::tr("%1 kg/m³").arg(compact(density)),
                      isSpherical ? Text::tr("spherical cap to %1 km").arg(compact(capRadius / 1000, 1))
                                  : Text::tr("flat slab")};
    if (hasAtmosphere)
        parts.append(Text::tr("atmosphere"));
    parts.append(Text::tr("no terrain correction"));
    return parts.join(u", ");
}

Parameters reductionParameters()
{
    using enum Parameter::Type;
    std::vector<Choice> formulas;
    for (const NormalFormula& formula : normalFormulas())
        formulas.push_back({formula.id, formula.name});
    return {
        {.id = "density",
         .label = Text::tr("Density"),
         .help = Text::tr("Density of the rock between sea level and the station. 2.67 is read as g/cm³."),
         .type = Density,
         .unit = Text::tr("kg/m³"),
         .initial = "2670",
         .min = 500,
         .max = 6000},
        {.id = "normal",
         .label = Text::tr("Normal gravity"),
         .help = Text::tr("Helmert, Krasovsky and Cassinis are on the Potsdam level, 14 mGal above IGSN71."),
         .type = OneOf,
         .initial = "grs80",
         .choices = formulas},
        {.id = "earth",
         .label = Text::tr("Earth"),
         .help = Text::tr("Shape of the Bouguer layer."),
         .type = OneOf,
         .initial = "sphere",
         .choices = earthChoices()},
        {.id = "radius",
         .label = Text::tr("Cap radius"),
         .help = Text::tr("Reach of the spherical cap along the surface."),
         .type = Number,
         .unit = Text::tr("m"),
         .initial = "166735",
         .min = 100,
         .max = 1e7,
         .advanced = true},
        {.id = "free-air",
         .label = Text::tr("Height term"),
         .help = Text::tr("The second-order term depends on latitude; the linear one is 0.3086 mGal/m."),
         .type = OneOf,
         .initial = "second-order",
         .choices = {{"second-order", Text::tr("Second order")}, {"linear", Text::tr("Linear")}},
         .advanced = true},
        {.id = "slab",
         .label = Text::tr("Slab factor"),
         .help = Text::tr("For a flat Earth: 2πG in full, or rounded to 0.0419 to match an old catalogue."),
         .type = OneOf,
         .initial = "exact",
         .choices = {{"exact", Text::tr("Exact")}, {"rounded", "0.0419"}},
         .advanced = true},
        {.id = "atmosphere",
         .label = Text::tr("Atmosphere"),
         .help = Text::tr("Adds the attraction of the air above the station, about 0.8 mGal."),
         .type = Flag,
         .initial = "off",
         .advanced = true},
    };
}

Anomalies computeAnomalies(double gravity, double latitude, double height, const Reduction& reduction)
{
    const double normal = reduction.normal.at(latitude);
    double freeAir = gravity - normal;
    freeAir += reduction.hasSecondOrderHeight ? secondOrderHeightTerm(latitude, height) : normalGradient * height;
    if (reduction.hasAtmosphere)
        freeAir += atmosphereTerm(height);
    return {normal, freeAir, freeAir - layerGravity(height, reduction)};
}

} // namespace isogal
