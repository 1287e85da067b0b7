#pragma once

#include "core/field/isolines.h"
#include "core/products/datasets/datasets.h"
#include "core/products/grids/mapgrid.h"
#include "core/products/stations/catalogue.h"

namespace isogal {

/// One quantity of a point set as a map, as it stands for the present inputs.
struct AnomalyMap {
    enum class State { NoData, StationsOnly, OutOfDate, Current };

    QString name{}; ///< one of mapChoices(), or a column's key
    QString title{};
    QString conventions{};
    double CatalogueRow::*quantity = nullptr; ///< of one of the survey's own maps
    bool isAnomaly = true;                    ///< if not, it follows the relief, and has its own tension and interval
    bool isDifference = false;                ///< drawn on a scale centred on zero
    Unit unit = Unit::milliGal;
    bool isProvisional = false;
    std::shared_ptr<const PointSet> points = std::make_shared<const PointSet>();
    std::vector<double> values{}; ///< by point; missing for one that is not on this map

    State state = State::NoData;
    Extent extent{};                       ///< of the stations that it is made from
    std::shared_ptr<const MapGrid> grid{}; ///< only while current
    double interval = missing;

    [[nodiscard]] bool isDraft() const { return grid && grid->isDraft; }
    /// The method, the cell and the error to expect, in a line.
    [[nodiscard]] QString gridding(bool isInFull) const;

    /// The station's value, if this is one of the survey's own maps.
    [[nodiscard]] double valueOf(const CatalogueRow& row) const
    {
        return !quantity || (row.isOffMap && isAnomaly) ? missing : row.*quantity;
    }
};

/// The points that have a value on a map, less any far from all the rest.
struct MapStations {
    QString title{};
    ScatteredValues data{};
    std::vector<QString> names{};
};

namespace rule {

// Each by the map's name.
/// With its values, and no grid yet.
extern const Rule<AnomalyMap> mapValues;
extern const Rule<MapStations> mapStations;
/// With quick effort a failure to grid is a warning; with full, an Error.
extern const Rule<AnomalyMap> map;
extern const Rule<std::vector<Isoline>> isolines;

/// "complete" if that has values, else "bouguer".
extern const Rule<QString> principalSurveyMap;
/// The column that is mapped in place of those while there are no anomalies and no grid files; else empty.
extern const Rule<QString> standInMap;
/// The survey's maps that have values, and the stand-in. Its notices are those of them all.
extern const Rule<QStringList> mapNames;

} // namespace rule

/// The names that the survey's maps have, whether or not they have values yet.
[[nodiscard]] std::vector<Choice> mapChoices();
[[nodiscard]] bool isSurveyMap(const QString& name);
/// The name of one of those, or else a column's key. Throws UsageError.
[[nodiscard]] QString mapNameFor(Context& context, const QString& text);

[[nodiscard]] MapStations stationsOn(const AnomalyMap& map, Feedback& feedback);

} // namespace isogal
