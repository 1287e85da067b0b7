#include "core/geodesy/normalgravity.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/units.h"

namespace isogal {

double NormalFormula::at(double latitude) const noexcept
{
    const double sin2 = square(std::sin(latitude * radiansPerDegree));
    if (form == Form::Closed)
        return shift + equator * (1 + a * sin2) / std::sqrt(1 - b * sin2);
    const double lastTerm = form == Form::Powers ? sin2 * sin2 : -4 * sin2 * (1 - sin2);
    return shift + equator * (1 + a * sin2 + b * lastTerm);
}

const std::vector<NormalFormula>& normalFormulas()
{
    using enum NormalFormula::Form;
    static const std::vector<NormalFormula> formulas{
        {"grs80", "GRS80", Closed, 978032.67715, 0.001931851353, 0.00669438002290},
        {"wgs84", "WGS84", Closed, 978032.53359, 0.001931852652, 0.00669437999014},
        {"pz90", Text::tr("PZ-90.11"), Closed, 978032.83584, 0.001931862536, 0.00669436617748},
        {"grs67", "GRS67", Powers, 978031.846, 0.005278895, 0.000023462},
        {"helmert", Text::tr("Helmert 1901-09"), DoubleAngle, 978030, 0.005302, 0.000007, 0, true},
        {"helmert-14", Text::tr("Helmert minus 14"), DoubleAngle, 978030, 0.005302, 0.000007, -14},
        {"krasovsky", Text::tr("Krasovsky"), DoubleAngle, 978049, 0.0053029, 0.0000059, 0, true},
        {"cassinis", Text::tr("Cassinis 1930"), DoubleAngle, 978049, 0.0052884, 0.0000059, 0, true},
    };
    return formulas;
}

const NormalFormula& normalFormula(const QString& id)
{
    for (const NormalFormula& formula : normalFormulas()) {
        if (formula.id == id)
            return formula;
    }
    throw UsageError("unknown-choice", Text::tr("There is no normal gravity formula %1.").arg(quoted(id)));
}

} // namespace isogal
