#pragma once

#include "core/base/unit.h"
#include "core/operations/seismic/seismiccommon.h"

namespace isogal {

/// What a step works on, and where its results go.
struct StepRun {
    /// Does nothing for a result that is not wanted.
    void write(const QString& output, const Traces& section) const;
    /// Null for such a one.
    [[nodiscard]] std::unique_ptr<SegyWriter> startGathers(const QString& output) const;
    /// Writes the main result a gather at a time.
    void writeEachGather(const std::function<Traces(Traces gather, double midpoint)>& change) const;

    [[nodiscard]] QStringList textOf(const QString& output) const;

    const SeismicData& data;
    const Arguments& arguments;
    Feedback& feedback;
    std::map<QString, std::pair<QString, LineSection::Kind>> targets{}; ///< the path and the kind, by output
    QString method{};                                                   ///< for people
    QString englishMethod{};                                            ///< for the SEG-Y text header, which is ASCII
    std::function<Traces()> velocities{};                               ///< throws Error if there are none
    std::optional<Traces> guide{};                                      ///< the picked velocities
    std::function<HorizonMoveout()> moveout{};
    QString report{};
};

/// A way to make sections from a section. It serves both a file and a project's line.
struct SeismicStep {
    struct Output {
        QString id; ///< empty for the main one
        QString label{};
        std::optional<LineSection::Kind> kind{}; ///< if not the input's
        Unit unit{};
    };

    QString id{};
    const char* englishTitle = nullptr;
    QString title{}; ///< its translation, which seismicSteps() fills in
    QString help{};
    std::vector<LineSection::Kind> inputs{};
    LineSection::Uses uses = LineSection::Uses::Nothing;
    bool needsSpacing = false;
    Parameters parameters{};
    ParamNames scanOptions{}; ///< those of velocityScanParameters() that it takes; a project has its own
    std::vector<Output> outputs{{}};
    std::function<void(StepRun&)> run{};
};

[[nodiscard]] const std::vector<SeismicStep>& seismicSteps();

} // namespace isogal
