#pragma once

#include "core/io/surveyfile.h"
#include "core/project/anomalymap.h"
#include "core/project/inputs.h"
#include "core/project/seismic/seismicresults.h"

namespace isogal {

/// Everything derived from one state of the inputs. Plots, tables and exports all read this, so they cannot disagree.
struct Results {
    Survey survey;
    std::vector<Finding> findings; ///< largest effect first
    Catalogue catalogue;
    AnomalyMap map;
    AnomalyMap changeMap;
    std::vector<AnomalyMap> terrainMaps; ///< those of describeTerrainMaps() that have values
    SeismicResults seismic;
    SiteTerrain::State terrain = SiteTerrain::State::NoDem;
    QString terrainFailure;
    bool isComparisonOutOfDate = false;
    std::size_t terrainComputed = 0; ///< corrections that this update had to compute
    QStringList brokenLinks;         ///< paths of the DEMs that are missing or have changed
    QStringList notices;             ///< all that was assumed, left out or could not be done

    [[nodiscard]] int openFindings() const;
    /// Whether a map was gridded by a method chosen for other values, and so may differ from what processing gives.
    [[nodiscard]] bool hasDraft() const;
    /// Those that have values.
    [[nodiscard]] std::vector<const AnomalyMap*> maps() const;
    /// Null unless it has values.
    [[nodiscard]] const AnomalyMap* findMap(QStringView name) const;
    /// The complete Bouguer anomaly if there is one, else that without terrain.
    [[nodiscard]] const AnomalyMap& principalMap() const;
};

/// Inputs to return to, with the name of the edit that lies between them and the present.
struct Step {
    QString title;
    Inputs inputs;
};

struct HistoryEntry {
    double time;
    QString operation;
    QString parameters; ///< JSON
    QString summary;
    QString version; ///< of the program
};

/// A line of the log of decisions, which only ever grows.
struct LoggedDecision {
    double time;
    QString finding;
    QString decision; ///< approve, overrule or repair; or undo, for the withdrawal of one
    QString by;
    QString reason;
    QString message; ///< what the finding said
};

/// A project at one moment. Copies share their bulk, so an operation works on a copy while the window shows the
/// original.
struct Project {
    QString path;
    qint64 revision = 0; ///< counts the saves; 0 until the file exists
    Inputs inputs;
    std::vector<Step> undoSteps; ///< the latest last, as in redoSteps
    std::vector<Step> redoSteps;
    std::vector<HistoryEntry> history;
    std::vector<LoggedDecision> decisionLog;
    QHash<QString, QByteArray> files; ///< by checksum
    StoredGrids lastGrids;            ///< may be out of date; show only the maps in the results
    TerrainRuns terrainRuns;
    std::shared_ptr<const Results> results = std::make_shared<const Results>();

    // How the window holds it. Neither is saved.
    bool allowsDrafts = false;
    QString whyReadOnly{}; ///< if so, changes to the map's layers are made in memory alone

    /// The survey's name, for headings.
    [[nodiscard]] QString title() const;

    /// Reads the source's bytes, or recalls an earlier reading. Throws Error.
    const SurveyFile& read(const Source& source, Feedback& feedback);
    /// For a source of the present inputs, once the results are up to date.
    [[nodiscard]] const SurveyFile& contentOf(const Source& source) const;

    /// Derives the results from the inputs.
    void update(Effort effort, Feedback& feedback);

private:
    void updateMaps(Results& fresh, Effort effort, Feedback& feedback);

    QHash<QString, std::shared_ptr<const SurveyFile>> m_contents;
};

} // namespace isogal
