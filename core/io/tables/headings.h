#pragma once

#include <QString>

#include <optional>
#include <vector>

namespace isogal {

/// What a column of an input table can mean.
enum class Field {
    Station,
    Line,
    Longitude,
    Latitude,
    Easting,
    Northing,
    X, ///< easting in most of the world, northing in Gauss-Krueger tables
    Y,
    Height,
    Gravity,
    Sd,
    Meter,
    Trip,
    TimeUtc,
    Time,
    Date,
    Duration,
    Tide,
    TideApplied,
    SensorHeight,
    TiltX,
    TiltY,
    Temperature,
    Excluded,
    From,
    To,
    Difference,
    Elapsed,
    Dial, ///< a dial meter's reading; beside a gravity column, the setting of a feedback meter
    Unit,
    Reset,
    Counter,
    Factor,
    Gradient,
    System,
    NearZone
};

/// The name that scripts use for the field, such as "height_m".
[[nodiscard]] QString fieldName(Field field);
[[nodiscard]] std::optional<Field> fieldNamed(QStringView name);
[[nodiscard]] QStringList allFieldNames();

/// A column's heading taken apart: "Height (ft)" has the key "height" and the unit "ft".
struct Heading {
    explicit Heading(const QString& text);

    /// How surely this heading means the field: 3 for its own name, 2 for a synonym, 1 for a vague one, else 0.
    [[nodiscard]] int rank(Field field) const;
    [[nodiscard]] bool isRecognised() const;
    /// What turns the column's values into the field's unit. Nothing if the stated unit does not suit the field.
    [[nodiscard]] std::optional<double> factorFor(Field field) const;

    QString original;
    QString key;
    QString unit;
};

} // namespace isogal
