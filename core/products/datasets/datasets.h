#pragma once

#include "core/base/table.h"
#include "core/base/unit.h"
#include "core/io/gis/layer.h"
#include "core/products/survey/surveyrules.h"

namespace isogal {

// Every imported table is a data set. A column's key is the data set's id, a dot and its heading; a column of the
// catalogue goes by its name alone.

/// A station, or a row of a data set, on the map.
struct MapPoint {
    QString station{};
    Point projected{};
    double height = missing;
    bool isDatum = false;
    bool isDoubted = false;
};

struct PointSet {
    std::vector<MapPoint> points{};
    QString crs{};
};

/// One column of numbers, by the rows of its point set. Gravity is in mGal.
struct PointColumn {
    QString title{};
    Unit unit{};
    std::vector<double> values{};
};

struct DataSetInfo {
    QString id{};
    QString name{};
    TableOutline outline{}; ///< with the units that the user has given

    [[nodiscard]] QString keyOf(const DataColumn& column) const { return id + u'.' + column.name; }
};

namespace rule {

extern const Rule<std::vector<DataSetInfo>> dataSets;
/// By the source's id.
extern const Rule<DataTable> dataTable;
/// The same; for none, the catalogue's stations.
extern const Rule<PointSet> points;
/// By its key.
extern const Rule<PointColumn> column;

} // namespace rule

/// Throws Error, which lists them, if there is none of that name.
[[nodiscard]] const DataSetInfo& dataSetNamed(Context& context, const QString& name);

/// The id in a column's key; empty for the catalogue.
[[nodiscard]] QString dataSetOf(const QString& key);

/// For a column of the catalogue, DATASET.COLUMN, or a column that only one data set has. Nothing if there is no such
/// column of numbers; throws UsageError if there are several.
[[nodiscard]] std::optional<QString> findColumnKey(Context& context, const QString& text);
/// The same, and throws UsageError, which lists the choices, if there is none.
[[nodiscard]] QString columnKeyOf(Context& context, const QString& text);

/// The same without the catalogue.
[[nodiscard]] QString dataColumnKeyOf(Context& context, const QString& text);

/// The columns of values that can be mapped, by key.
[[nodiscard]] std::vector<Choice> dataColumnChoices(const std::vector<DataSetInfo>& sets);

/// The column that stands for the survey's map where there is none: a Bouguer anomaly, or a data set's only column of
/// values. Empty if there is neither.
[[nodiscard]] QString likeliestColumnIn(Context& context);

/// A column in mGal for each record: from its own row where it comes from that table, and else by the station's name.
[[nodiscard]] std::vector<double> gravityAtStations(Context& context, const QString& key,
                                                    const std::vector<StationRecord>& records);

/// `name`, `rows`, `columns` and `file`.
[[nodiscard]] Table dataSetsTable(const Inputs& inputs, Context& context);
/// All its columns as they were written; for a GIS, as numbers at points.
[[nodiscard]] Layer wholeDataSet(Context& context, const QString& id, bool isForGis);

} // namespace isogal
