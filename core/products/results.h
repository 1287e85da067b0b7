#pragma once

#include "core/products/grids/anomalymap.h"
#include "core/products/seismic/seismicresults.h"

namespace isogal {

namespace rule {

/// On gravity, the largest effect first, and then the mis-ties.
extern const Rule<Findings> findings;
/// All that was assumed, left out or could not be done. Bringing it up to date brings all of Results up to date.
extern const Rule<Notices> notices;

} // namespace rule

/// The results that most views show, all of one snapshot and all at hand.
class Results {
    std::vector<AnyRule::Value> m_held;

public:
    /// Those of an empty project.
    Results();
    explicit Results(Context& context);

    [[nodiscard]] int openFindings() const;
    /// Whether a map was gridded by a method chosen for other values, and so may differ from what processing gives.
    [[nodiscard]] bool hasDraft() const;
    /// Those that have values.
    [[nodiscard]] const std::vector<const AnomalyMap*>& maps() const { return m_maps; }
    /// Null unless it has values.
    [[nodiscard]] const AnomalyMap* findMap(QStringView name) const;
    /// The complete Bouguer anomaly if there is one, else that without terrain, else a data set's.
    [[nodiscard]] const AnomalyMap& principalMap() const;
    [[nodiscard]] const SourceSummary& summaryOf(const Source& source) const { return *m_summaries.value(source.id); }

    const Notices& notices;
    const Survey& survey;
    const Findings& findings;
    const Catalogue& catalogue;
    const AnomalyMap& map; ///< without terrain
    const SeismicResults& seismic;
    const std::vector<DataSetInfo>& dataSets;
    SiteTerrain::State terrain = SiteTerrain::State::NoDem;
    QString terrainFailure;
    bool isComparisonOutOfDate = false;
    QStringList brokenLinks; ///< paths of the DEMs that are missing or have changed

private:
    explicit Results(Context* context);
    template<class T>
    const T& hold(Context* context, const Rule<T>& wanted, const QString& argument = {});

    std::vector<const AnomalyMap*> m_maps;
    QHash<QString, const SourceSummary*> m_summaries;
};

} // namespace isogal
