#pragma once

#include "core/base/feedback.h"
#include "core/terrain/dem.h"
#include "core/terrain/options.h"

#include <optional>

namespace isogal {

/// The DEM files of a job, opened but not yet read.
class DemFiles {
public:
    /// Throws Error for a file that is no grid.
    /// @param arguments  values of terrainParameters() with this @p prefix, and perhaps `geoid`
    DemFiles(const QStringList& paths, const Arguments& arguments, const QString& prefix, Feedback& feedback);

    /// Without their folders.
    [[nodiscard]] QStringList names() const;
    /// The one system of the DEMs that are not geographic, in which a table's plain easting and northing are taken.
    /// Nothing if there is none, or several.
    [[nodiscard]] std::optional<QString> commonProjection() const;
    [[nodiscard]] bool isAnyLocal() const;

    /// Throws Error if no DEM holds any of the stations, and warns of a DEM that is beyond the reach of all.
    void requireReach(const Places& stations, const QStringList& stationNames, const TerrainOptions& options,
                      Feedback& feedback) const;
    /// How many cells read() would return.
    [[nodiscard]] double cellsAround(const Places& stations, double radius) const;
    /// Reads what lies within the radius of the stations, joining tiles that share a lattice. Throws Error before it
    /// reads anything if a DEM lacks a system that it needs, or if the work would not fit in memory.
    [[nodiscard]] std::vector<Dem> read(const Places& stations, const TerrainOptions& options,
                                        Feedback& feedback) const;

    struct File {
        QString path;
        Grid header;
        double metresPerHeight;
        bool isEllipsoidal;
    };

private:
    void requireSystems(const Places& stations) const;

    std::vector<File> m_files;
    QString m_prefix;
    QString m_geoid;
};

} // namespace isogal
