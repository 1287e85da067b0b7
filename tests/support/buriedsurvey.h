#pragma once

#include "tests/support/fields.h"
#include "tests/support/workspace.h"

namespace isogal::test {

/// The project p.gpkg: 600 stations on level ground at 100 m, over 12 by 10 km of UTM zone 33N and one point mass.
class BuriedSurvey : public Workspace {
public:
    static constexpr PointMass body{{506'000, 5'005'000}, 1200, 6}; ///< its depth counts from the ground

    /// @param blunder  mGal added to station 77
    explicit BuriedSurvey(double blunder = 0);

    [[nodiscard]] static QByteArray stationsCsv(double blunder);
};

} // namespace isogal::test
