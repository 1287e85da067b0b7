#pragma once

#include "core/base/parameter.h"

namespace isogal {

/// Gravity on the reference ellipsoid as a function of geodetic latitude.
struct NormalFormula {
    enum class Form {
        DoubleAngle, ///< γe (1 + a sin²B − b sin²2B)
        Powers,      ///< γe (1 + a sin²B + b sin⁴B)
        Closed       ///< γe (1 + a sin²B) / √(1 − b sin²B), Somigliana's
    };

    QString id;
    QString name;
    Form form;
    double equator; ///< γe, mGal
    double a;
    double b;
    double shift = 0;       ///< mGal, added to the result
    bool isPotsdam = false; ///< on the Potsdam level, 14 mGal above IGSN71

    /// In mGal, for a latitude in degrees.
    [[nodiscard]] double at(double latitude) const noexcept;
};

[[nodiscard]] const std::vector<NormalFormula>& normalFormulas();
/// Throws UsageError for an unknown id.
[[nodiscard]] const NormalFormula& normalFormula(const QString& id);

} // namespace isogal
