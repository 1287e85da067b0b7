#pragma once

#include "core/project/sites.h"
#include "core/reduction/anomaly.h"
#include "core/survey/survey.h"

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
    bool isDatum = false;
    QString note{}; ///< why something is missing
};

struct Catalogue {
    std::vector<CatalogueRow> rows; ///< every station that is observed or surveyed, in natural order
    QString mapCrs;
    QString zeroStation; ///< empty if no anomaly is relative
};

[[nodiscard]] Catalogue buildCatalogue(const Survey& survey, const Sites& sites, const Reduction& reduction,
                                       Feedback& feedback);

} // namespace isogal
