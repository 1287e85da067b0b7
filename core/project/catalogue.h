#pragma once

#include "core/project/sites.h"
#include "core/reduction/anomaly.h"
#include "core/survey/survey.h"

#include <array>

namespace isogal {

/// All that is known of one station. Gravity is in mGal.
struct CatalogueRow {
    QString station{};
    Point degrees{};
    Point projected{};
    double height = missing;
    double gravity = missing;
    double sd = missing;
    double normal = missing;
    double freeAir = missing; ///< only from absolute gravity, as is the Bouguer anomaly
    double bouguer = missing;
    double relativeBouguer =
        missing; ///< from gravity on a local level: the anomaly minus that of Catalogue::zeroStation
    std::array<double, 3> bouguerAt{missing, missing, missing}; ///< for Catalogue::densities
    double earlier = missing;                                   ///< gravity in the earlier epoch
    double change = missing;
    double changeSd = missing;
    bool isDatum = false;
    QString note{}; ///< why something is missing
};

struct Catalogue {
    std::vector<CatalogueRow> rows; ///< every station that is observed or surveyed, in natural order
    QString mapCrs;
    QString zeroStation; ///< empty if no anomaly is relative
    std::array<double, 3> densities{};
    bool isProvisional = false; ///< findings await a decision
};

[[nodiscard]] Catalogue buildCatalogue(const Survey& survey, const Sites& sites, const Arguments& settings,
                                       Feedback& feedback);

/// Fills in the change since an earlier epoch. The errors of the two epochs are taken as independent.
/// @param reference  a station whose change is taken from all; may be empty
void compareEpochs(Catalogue& catalogue, std::span<const EpochValue> earlier, const QString& reference,
                   Feedback& feedback);

} // namespace isogal
