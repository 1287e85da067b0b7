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

/// A unit as the lists here spell it: in lower case, without brackets, dots and blanks.
[[nodiscard]] QString unitSpelling(QStringView text);
[[nodiscard]] bool isUnit(const QString& spelling);
/// As the bracket of "Height (ellipsoidal)" does.
[[nodiscard]] bool namesEllipsoid(const QString& spelling);
/// What turns values in that unit into the field's own; 1 for none. Nothing if the unit does not suit the field.
[[nodiscard]] std::optional<double> unitFactor(const QString& spelling, Field field);
/// The usual units of the field, its own first; empty for one that has none.
[[nodiscard]] QStringList usualUnits(Field field);

/// A column's heading taken apart: "Height (ft)" has the key "height" and the unit "ft".
struct Heading {
    /// Synonyms of a lower rank came with format 4. They never displace one that a script may rely on.
    static constexpr int leastFirstRank = 3;

    explicit Heading(const QString& text);

    /// How surely this heading means the field; 0 if it does not.
    [[nodiscard]] int rank(Field field) const;
    [[nodiscard]] bool isRecognised() const { return !m_ranks.empty(); }
    /// Whether the heading names a quantity that can be in this unit.
    [[nodiscard]] bool suits(const QString& spelling) const;
    /// Whether it can, and the unit is not the quantity's own.
    [[nodiscard]] bool isScaledBy(const QString& spelling) const;
    /// Whether it heads the minutes (@p place 1) or the seconds (2) of the column of @p degrees.
    [[nodiscard]] bool continuesAngle(const Heading& degrees, int place) const;

    QString original;
    QString key;
    QString unit;

private:
    std::vector<std::pair<Field, int>> m_ranks;
};

} // namespace isogal
