#pragma once

#include "core/products/stations/siteterrain.h"
#include "core/reduction/anomaly.h"
#include "core/survey/survey.h"

#include <QSet>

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
    QString note{};                    ///< why something is missing
    std::optional<std::size_t> site{}; ///< its place among the sites' records

    // complete = gravity − normal + heightTerm + atmosphere − slab − curvature + terrain
    double geoid = missing; ///< m, added to the height where the reduction is to the ellipsoid
    double heightTerm = missing;
    double atmosphere = missing;
    double slab = missing;
    double curvature = missing;
    double terrain = missing;
    double nearZone = missing; ///< the part of the terrain that was measured in the field
    double sea = missing;      ///< the part that the water makes, which does not depend on the density
    double terrainError = missing;
    double demHeight = missing;
    double coverage = missing;
    double complete = missing;
    double relativeComplete = missing;

    // Spherical minus flat, where it is asked for.
    double onPlane = missing;
    double onSphere = missing;
    double sphericity = missing;
    double layerPart = missing;
    double terrainPart = missing;

    bool isOffMap = false;  ///< it misfits its neighbours, and the operator has left it off the maps
    bool isDoubted = false; ///< a finding on its height or its value is open
};

struct Catalogue {
    std::vector<CatalogueRow> rows; ///< every station that is observed or surveyed, in natural order
    QString mapCrs;
    QString zeroStation; ///< empty if no anomaly is relative
    std::array<double, 3> densities{};
    bool isProvisional = false; ///< findings await a decision
    QString degreesCrs{};

    /// The Bouguer anomaly that most stations have: the absolute or the relative.
    [[nodiscard]] double CatalogueRow::*anomaly(bool isComplete) const;
};

/// @param rejected  stations whose position and height may not be used
[[nodiscard]] Catalogue buildCatalogue(const Survey& survey, const Sites& sites, const Arguments& settings,
                                       Feedback& feedback, const QSet<QString>& rejected = {});

/// Completes the anomalies.
void addTerrain(Catalogue& catalogue, const SiteTerrain& terrain, double density);

void addNote(CatalogueRow& row, const QString& note);

/// Fills in the change since an earlier epoch. The errors of the two epochs are taken as independent.
/// @param reference  a station whose change is taken from all; may be empty
void compareEpochs(Catalogue& catalogue, std::span<const EpochValue> earlier, const QString& reference,
                   Feedback& feedback);

} // namespace isogal
