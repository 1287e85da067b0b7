#pragma once

#include "core/base/grid.h"
#include "core/io/gis/database.h"
#include "core/io/gis/layer.h"

namespace isogal {

/// Writes OGC GeoPackage 1.2 layers through a connection that the caller holds. GDAL's driver cannot put rasters,
/// features and other tables into one transaction, and a project must never be left with half an edit.
class GeoPackage {
public:
    explicit GeoPackage(Database& database) : m_database(database) {}

    /// Makes an empty database a GeoPackage.
    void initialise();
    /// Each replaces the table of that name.
    void write(const Layer& layer);
    /// Writes only those rows of a layer that has the same columns and as many rows. False if a GIS has added an index
    /// that would go stale.
    [[nodiscard]] bool update(const Layer& layer, const std::vector<std::size_t>& rows);
    /// As the standard's table of contents has it; empty for an absent layer.
    [[nodiscard]] QString lastChangeOf(const QString& name);
    /// As a tiled coverage in single precision, which is all that the standard allows.
    void write(const QString& name, const Grid& grid);
    /// Says so in the name and description that a GIS shows. It does nothing for an absent layer.
    void markAsDraft(const QString& name);
    void remove(const QString& name);

private:
    [[nodiscard]] int systemId(const QString& crs);
    void writeRow(const Layer& layer, std::size_t row, int system, const QString& sql);
    void announce(const QString& name, const QString& type, const Extent& extent, const QVariant& system);

    Database& m_database;
};

} // namespace isogal
