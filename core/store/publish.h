#pragma once

#include "core/io/gis/geopackage.h"
#include "core/products/project.h"

#include <variant>

namespace isogal {

/// The results as ordinary layers, for a GIS. Isogal itself never reads them back. Only the layers and rows that have
/// changed are written, and one that is out of date is removed.
class Publication {
public:
    /// @param database  null if it has no record of what was published
    Publication(const Project& project, Context& context, Database* database);

    void writeTo(Database& database, Feedback& feedback) const;

private:
    using Content = std::variant<std::monostate, Layer, std::shared_ptr<const MapGrid>>;
    struct Change {
        QString name;
        QString source; ///< the digests of the results that it shows; empty if it is compared by its rows alone
        Content content;
        bool isDraft;
        QString oldLayout;
        QByteArray oldRows;
    };

    void offer(const QString& name, const QString& source, const std::function<Content()>& make);
    void offerMap(const QString& name, const QString& isolinesName, Context& context);

    Database* m_database;
    std::vector<Change> m_changes;
};

} // namespace isogal
