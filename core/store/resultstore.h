#pragma once

#include "core/io/gis/database.h"
#include "core/products/project.h"

namespace isogal {

/// Tells the engine of the results that the file holds. Any that is damaged, or of another version, is passed over and
/// so made again.
void readDerivations(Database& database, Engine& engine);

/// It opens the file for each value, so that nothing holds the file meanwhile.
[[nodiscard]] std::function<QByteArray(const Digest&)> resultLoaderFor(const QString& path);

/// What a save must add to the stored results, and remove from them.
class ResultChanges {
public:
    /// @param database  null if it holds none yet
    ResultChanges(const Project& project, Context& context, Database* database);

    [[nodiscard]] bool addsContent() const { return !m_newContents.empty(); }
    void writeTo(Database& database) const;

private:
    std::vector<Database::Row> m_newResults;
    std::vector<Database::Row> m_newContents;
    QSet<QString> m_oldResults;
    QSet<QString> m_oldContents;
};

} // namespace isogal
