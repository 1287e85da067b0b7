#pragma once

#include "core/base/item.h"
#include "core/base/unit.h"
#include "core/document/linkedfile.h"
#include "core/document/params.h"
#include "core/seismic/velocity/function.h"

namespace isogal {

// A project's seismic lines, horizons and wells as the user has defined them. Traces stay in linked files. What is
// bulky but small enough to keep (tracks, picks, wells) is a stored file of the project, and is named by its checksum.

/// One file of a line: the one that was added, or a result.
struct LineSection {
    enum class Kind { Stack, Gathers, Corrected, Depth, Velocity, Attribute };
    /// Which of the line's velocities a result rests on.
    enum class Uses { Nothing, Picks, Velocities };

    QString name{};
    Kind kind = Kind::Stack;
    LinkedFile file{};
    Unit unit{};      ///< of an attribute
    QString parent{}; ///< the section that it was made from; empty for one that was added
    Uses uses = Uses::Nothing;
    QString basis{};  ///< the digest of all that it was made from
    QString method{}; ///< the step and its options, for captions

    [[nodiscard]] bool holdsAmplitudes() const { return kind < Kind::Velocity; }
    bool operator==(const LineSection&) const = default;
};

/// Its options are checked values of lineParameters().
struct SeismicLine : Item {
    QString track{};
    QString navigation{};                ///< empty if no table was given
    std::vector<LineSection> sections{}; ///< the line's own file first; none for a line known by its picks alone
    std::map<int, VelocityFunction> velocities{}; ///< by CMP

    bool operator==(const SeismicLine&) const = default;
};

/// Its options are checked values of horizonParameters().
struct HorizonSpec : Item {
    std::map<QString, QString> picks{}; ///< by the line's id

    /// Each a layer, or points.
    [[nodiscard]] QStringList faults() const;
    bool operator==(const HorizonSpec&) const = default;
};

struct WellSpec : Item {
    QString content{};

    bool operator==(const WellSpec&) const = default;
};

/// The datum, how sections are shown, and how velocities are scanned.
[[nodiscard]] Parameters seismicParameters();
[[nodiscard]] Parameters sectionDisplayParameters();
[[nodiscard]] Parameters velocityScanParameters();
[[nodiscard]] Parameters lineParameters();
[[nodiscard]] Parameters horizonParameters();
[[nodiscard]] Parameters trackingParameters();
[[nodiscard]] Parameters lynnParameters();
/// In the order of the enumerators.
[[nodiscard]] std::vector<Choice> sectionKinds();

struct SeismicSpec {
    std::vector<SeismicLine> lines;
    std::vector<HorizonSpec> horizons;
    std::vector<WellSpec> wells; ///< in the order of their names
    Arguments options = Arguments().checked(seismicParameters());

    /// Each throws Error if there is none of that id or name.
    [[nodiscard]] std::size_t indexOfLine(const QString& name) const;
    [[nodiscard]] std::size_t indexOfHorizon(const QString& name) const;
    /// In any case of letters, as wells' tops are matched.
    [[nodiscard]] bool hasHorizonLike(const QString& name) const;
    /// The height of time 0, m.
    [[nodiscard]] double datum() const { return knownOr(options[param::datum], 0); }
    /// The checksums of the stored files that it needs.
    [[nodiscard]] QStringList storedFiles() const;

    bool operator==(const SeismicSpec&) const = default;
};

} // namespace isogal
