#pragma once

#include "core/base/parameter.h"
#include "core/survey/observations.h"

#include <optional>

namespace isogal {

/// The form of a drift curve.
struct DriftModel {
    int degree = 1;
    bool isPiecewise = false; ///< straight between the trip's visits to its bases

    /// From one of driftChoices().
    [[nodiscard]] static DriftModel named(const QString& id)
    {
        return {id == u"piecewise" ? 1 : id.toInt(), id == u"piecewise"};
    }
};

[[nodiscard]] std::vector<Choice> driftChoices();

/// What is known of one gravimeter. Every correction is added.
struct Meter {
    /// Pairs in rising order of their first member.
    using Curve = std::vector<std::pair<double, double>>;

    Meter() = default;
    /// From values of meterParameters(). Throws UsageError.
    explicit Meter(const Arguments& arguments);

    /// The factor in force at a time: missing if none is given, and the earliest for a time before them all.
    [[nodiscard]] double scaleAt(double time) const;
    /// A counter value in mGal by the dial table; missing outside the table.
    [[nodiscard]] double fromTable(double counter) const;
    /// Linear between the table's rows; missing outside it, and 0 with no table.
    [[nodiscard]] double nonlinearityAt(double reading) const;
    /// Quadratic through the three nearest rows; missing outside the table, and 0 with no table.
    [[nodiscard]] double temperatureCorrectionAt(double temperature) const;

    Curve scales; ///< from a time on
    std::vector<DialRow> dialTable;
    Curve nonlinearity;
    Curve temperatures;
    double driftLimit = missing; ///< mGal/h
    double sd = missing;         ///< mGal, of one reading; replaces the readings' own and the floor
    std::optional<DriftModel> drift;
};

using Meters = std::map<QString, Meter>;

[[nodiscard]] Parameters meterParameters();
/// A plain meter for a name that is not listed.
[[nodiscard]] const Meter& meterNamed(const Meters& meters, const QString& name);
} // namespace isogal
