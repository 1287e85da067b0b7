#pragma once

#include "core/products/layers/layers.h"

namespace isogal {

/// A field layer under the name of its column.
struct NamedField {
    QString name;
    SharedProduct data;
};

/// The visible fields from the top down, then the relief if there is any. Warns of a field that cannot be made.
[[nodiscard]] std::vector<NamedField> profiledFields(const Project& project, Context& context, Feedback& feedback);

/// `distance_m`, `easting` and `northing` along a broken line, and a column for each field.
/// @param step  m; if missing, half the finest cell
[[nodiscard]] Table profileTable(std::span<const Point> line, std::span<const NamedField> fields,
                                 double step = missing);

/// The catalogue, with each field's value at the stations, and the meter and trip of each station's first visit.
[[nodiscard]] Table stationSamples(const Results& results, std::span<const NamedField> fields);

/// The same for a data set's points, with its columns of numbers as DATASET.COLUMN. For no id, the catalogue's.
[[nodiscard]] Table pointSamples(const Project& project, Context& context, const QString& id,
                                 std::span<const NamedField> fields);

/// Those of the data set that has any of the columns, or else the catalogue's. A column of another table is joined by
/// the stations' names. One that no table has is left out.
[[nodiscard]] Table samplesHolding(const Project& project, Context& context, const QStringList& columns,
                                   std::span<const NamedField> fields);

/// One column of stations against another.
struct CrossPlot {
    /// Quartiles, with whiskers to the last values within 1.5 times their range (Tukey).
    struct Box {
        QString group; ///< for people
        QString cell;  ///< the same as it is exported
        double count;
        std::array<double, 5> levels; ///< lower whisker, quartile, median, quartile, upper whisker
        std::vector<double> outliers;
    };

    /// Takes the rows that have both values and lie in the area, if one is given. Throws Error for an unknown column.
    CrossPlot(const Table& samples, const QString& x, const QString& y, std::span<const Point> area);

    /// "Stations: 12"
    [[nodiscard]] QString count() const;
    /// The count, the least-squares line and the correlation.
    [[nodiscard]] QString verdict() const;
    [[nodiscard]] Table boxTable() const;

    QString xTitle;
    QString yTitle;
    std::vector<Point> points; ///< empty if x is text
    std::vector<QString> stations;
    TrendPlane line;
    double correlation = missing;
    std::vector<Box> boxes; ///< by round bands of x, or by its texts
};

/// `name`, `kind` and `options` of each layer, from the bottom up.
[[nodiscard]] Table layersTable(const Project& project);

} // namespace isogal
