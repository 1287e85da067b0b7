#pragma once

#include "core/base/table.h"
#include "core/field/isolines.h"

namespace isogal {

/// A table whose rows may each have a point or a line.
struct Layer {
    enum class Shape { None, Points, Lines };

    QString name{};
    Table table{};
    Shape shape = Shape::None;
    std::vector<std::vector<Point>> geometry{}; ///< by row; empty for a row without a place
    QString crs{};
};

/// Lines with a `level` field.
[[nodiscard]] Layer isolineLayer(const std::vector<Isoline>& isolines, const QString& crs);

/// A point for each row, from its `easting` and `northing`.
[[nodiscard]] Layer pointLayer(const QString& name, Table table, const QString& crs);

} // namespace isogal
