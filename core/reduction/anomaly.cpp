#include "core/reduction/anomaly.h"

#include "core/base/text.h"
#include "core/base/units.h"
#include "core/field/params.h"
#include "core/geodesy/geoid.h"
#include "core/reduction/convention.h"
#include "core/reduction/params.h"
#include "core/terrain/options.h"
#include "core/terrain/params.h"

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

} // namespace

Reduction::Reduction(const Arguments& arguments)
    : normal(normalFormula(arguments[param::normal])), density(arguments[param::density]),
      isSpherical(earthOf(arguments) != Earth::Flat), capRadius(arguments[param::radius]),
      hasSecondOrderHeight(arguments[param::freeAir] == u"second-order"), hasAtmosphere(arguments[param::atmosphere]),
      hasRoundedSlab(arguments[param::slab] == u"rounded"), isToEllipsoid(arguments[param::reduceTo] == u"ellipsoid")
{
    const Parameters parameters = reductionParameters();
    capFormula = chosen<CapFormula>(parameters, arguments, param::cap);
    capName = findParameter(parameters, param::cap)->choices[static_cast<int>(capFormula)].label;
    if (const int convention = chosen<int>(parameters, arguments, param::convention); convention > 0)
        conventionName = conventions()[convention].name.label;
}

QString Reduction::layerName() const
{
    if (!isSpherical)
        return Text::tr("flat slab");
    const QString name = Text::tr("spherical cap to %1 km").arg(compact(capRadius / 1000, 1));
    return capFormula == CapFormula::Exact ? name : QString("%1 (%2)").arg(name, capName);
}

QString Reduction::description(const QString& terrain) const
{
    QStringList parts{normal.name, Text::tr("%1 kg/m³").arg(compact(density)), layerName()};
    if (hasAtmosphere)
        parts.append(Text::tr("atmosphere"));
    if (isToEllipsoid)
        parts.append(Text::tr("heights above the ellipsoid"));
    parts.append(terrain.isEmpty() ? Text::tr("no terrain correction") : terrain);
    return (conventionName.isEmpty() ? QString() : conventionName + ": ") + parts.join(u", ");
}

std::vector<double> Reduction::seaLevelAt(std::span<const Point> degrees) const
{
    return isToEllipsoid ? geoidHeights(degrees, defaultGeoid) : std::vector<double>(degrees.size(), 0.0);
}

Parameters reductionParameters()
{
    using enum Parameter::Type;
    std::vector<Choice> formulas;
    for (const NormalFormula& formula : normalFormulas())
        formulas.push_back({formula.id, formula.name});
    std::vector<Choice> standards;
    for (const Convention& convention : conventions())
        standards.push_back(convention.name);
    return {
        {.id = param::convention,
         .label = Text::tr("Convention"),
         .help =
             Text::tr("A standard that sets the normal gravity, the Earth and every other term, but not the density."),
         .type = OneOf,
         .initial = "custom",
         .choices = standards},
        {.id = param::density,
         .label = Text::tr("Density"),
         .help = Text::tr("Density of the rock between sea level and the station. 2.67 is read as g/cm³."),
         .type = Density,
         .unit = Unit::kilogramPerCubicMetre,
         .initial = "2670",
         .min = 500,
         .max = 6000},
        {.id = param::normal,
         .label = Text::tr("Normal gravity"),
         .help = Text::tr("Helmert, Krasovsky and Cassinis are on the Potsdam level, 14 mGal above IGSN71."),
         .type = OneOf,
         .initial = "grs80",
         .choices = formulas},
        {.id = param::earth,
         .label = Text::tr("Earth"),
         .help = Text::tr(
             "Flat: an infinite slab. The spheres: a cap; for terrain, Kavraisky's keeps distances true to 0.1 %."),
         .type = OneOf,
         .initial = "sphere",
         .choices = earthChoices()},
        {.id = param::radius,
         .label = Text::tr("Radius"),
         .help = Text::tr("Reach of the spherical cap and the terrain correction, along the surface."),
         .type = Number,
         .unit = Unit::metre,
         .initial = "166735",
         .min = 100,
         .max = 1e7,
         .advanced = true},
        {.id = param::freeAir,
         .label = Text::tr("Height term"),
         .help = Text::tr("The second-order term depends on latitude; the linear one is 0.3086 mGal/m."),
         .type = OneOf,
         .initial = "second-order",
         .choices = {{"second-order", Text::tr("Second order")}, {"linear", Text::tr("Linear")}},
         .advanced = true},
        {.id = param::slab,
         .label = Text::tr("Slab factor"),
         .help = Text::tr("For a flat Earth: 2πG in full, or rounded to 0.0419 to match an old catalogue."),
         .type = OneOf,
         .initial = "exact",
         .choices = {{"exact", Text::tr("Exact")}, {"rounded", "0.0419"}},
         .advanced = true},
        {.id = param::cap,
         .label = Text::tr("Cap formula"),
         .help = Text::tr("For a sphere: the closed form, or an approximation to match an old catalogue."),
         .type = OneOf,
         .initial = "exact",
         .choices = {{"exact", Text::tr("Exact")},
                     {"disc", Text::tr("Flat disc")},
                     {"gordin", Text::tr("Gordin 1974")},
                     {"rempel", Text::tr("Rempel 1980")},
                     {"kalenitsky-a", Text::tr("Kalenitsky 1981 a")},
                     {"kalenitsky-b", Text::tr("Kalenitsky 1981 b")}},
         .advanced = true},
        {.id = param::reduceTo,
         .label = Text::tr("Reduce to"),
         .help = Text::tr("The ellipsoid adds the EGM96 geoid to every height, which moves anomalies by 0.2 mGal for "
                          "each metre of it."),
         .type = OneOf,
         .initial = "sea-level",
         .choices = {{"sea-level", Text::tr("Sea level")}, {"ellipsoid", Text::tr("Ellipsoid")}},
         .advanced = true},
        {.id = param::atmosphere,
         .label = Text::tr("Atmosphere"),
         .help = Text::tr("Adds the attraction of the air above the station, about 0.8 mGal."),
         .type = Flag,
         .initial = "off",
         .advanced = true},
    };
}

Anomalies computeAnomalies(double gravity, double latitude, double height, const Reduction& reduction)
{
    Anomalies terms{.normal = reduction.normal.at(latitude),
                    .heightTerm = reduction.hasSecondOrderHeight ? secondOrderHeightTerm(latitude, height)
                                                                 : normalGradient * height,
                    .atmosphere = reduction.hasAtmosphere ? atmosphereTerm(height) : 0,
                    .slab = reduction.hasRoundedSlab && !reduction.isSpherical
                                ? 0.0419e-3 * reduction.density * height
                                : slabGravity(height, reduction.density)};
    if (reduction.isSpherical)
        terms.curvature = capGravity(height, reduction.density, reduction.capRadius, reduction.capFormula) - terms.slab;
    terms.freeAir = gravity - terms.normal + terms.heightTerm + terms.atmosphere;
    terms.bouguer = terms.freeAir - terms.slab - terms.curvature;
    return terms;
}

} // namespace isogal
