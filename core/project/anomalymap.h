#pragma once

#include "core/field/gridding.h"
#include "core/field/isolines.h"
#include "core/project/catalogue.h"

#include <memory>

namespace isogal {

/// A grid kept in the project, with what made it.
struct StoredGrid {
    Grid grid;
    QString parameters;  ///< JSON of the choices made
    QString fingerprint; ///< of the values and options it was made from; the grid is current while they match
};

/// How much work an update may do.
enum class Effort {
    Quick, ///< leaves a large grid out of date
    Full
};

/// The Bouguer map as it stands for the present inputs.
struct AnomalyMap {
    enum class State { NoData, StationsOnly, OutOfDate, Current };

    State state = State::NoData;
    QString title;
    QString conventions;
    bool isRelative = false;
    std::shared_ptr<const StoredGrid> grid; ///< only while current
    std::vector<Isoline> isolines;
    double interval = missing;

    /// The station's value on this map.
    [[nodiscard]] double valueOf(const CatalogueRow& row) const
    {
        return isRelative ? row.relativeBouguer : row.bouguer;
    }
};

/// Reuses @p previous if it is still current. With quick effort a failure to grid is a warning; with full, an Error.
[[nodiscard]] AnomalyMap buildMap(const Catalogue& catalogue, const Arguments& settings,
                                  const std::shared_ptr<const StoredGrid>& previous, Effort effort, Feedback& feedback);

} // namespace isogal
