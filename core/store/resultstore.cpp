#include "core/store/resultstore.h"

#include "core/products/layers/layers.h"

namespace isogal {
namespace {

QSet<QString> firstColumnOf(Database* database, const QString& sql)
{
    QSet<QString> cells;
    for (const Database::Row& row : database ? database->query(sql) : std::vector<Database::Row>())
        cells.insert(row[0].toString());
    return cells;
}

} // namespace

void readDerivations(Database& database, Engine& engine)
{
    for (const Database::Row& row : database.query("SELECT checksum, derivation FROM isogal_results ORDER BY rowid")) {
        const QByteArray bytes = row[1].toByteArray();
        if (std::optional<Derivation> derivation = Derivation::decoded(bytes);
            derivation && Digest::of(bytes).text() == row[0].toString())
            engine.add(std::make_shared<const Derivation>(std::move(*derivation)), nullptr, 0);
        else if (!row[0].toString().isEmpty())
            engine.markDamaged(row[0].toString());
    }
}

std::function<QByteArray(const Digest&)> resultLoaderFor(const QString& path)
{
    return [path](const Digest& digest) {
        try {
            return Database(path, Database::Mode::Existing)
                .value("SELECT content FROM isogal_contents WHERE digest = ?", {digest.text()})
                .toByteArray();
        } catch (const Error&) {
            return QByteArray(); // it is made again; a save will say what is wrong with the file
        }
    };
}

ResultChanges::ResultChanges(const Project& project, Context& context, Database* database)
    : m_oldResults(firstColumnOf(database, "SELECT checksum FROM isogal_results")),
      m_oldContents(firstColumnOf(database, "SELECT digest FROM isogal_contents"))
{
    constexpr qsizetype largestContent = 900'000'000; // SQLite's limit is 1e9 bytes
    static_cast<void>(context.digestOf(rule::notices));
    static_cast<void>(mapSystemIn(context));
    std::vector<SharedDerivation> roots = context.derivations();
    for (const LayerSpec& layer : project.inputs.layers) {
        if (SharedDerivation latest = latestDerivationOf(*project.engine, layer))
            roots.push_back(std::move(latest));
    }
    const QSet<QString> damaged = project.engine->damaged();
    const auto isStored = [&damaged](QSet<QString>& old, const QString& key) {
        return !damaged.contains(key) && old.remove(key);
    };
    QSet<QString> seen;
    for (const SharedDerivation& derivation : project.engine->closureOf(std::move(roots))) {
        const AnyRule& rule = *derivation->rule;
        const QByteArray record = derivation->encoded();
        const QString digest = derivation->digest.text();
        if (const QString checksum = Digest::of(record).text(); !isStored(m_oldResults, checksum))
            m_newResults.push_back({checksum, rule.id, rule.info.version, derivation->argument,
                                    rule.isStored() ? digest : QVariant(), record});
        if (!rule.isStored() || seen.contains(digest))
            continue;
        seen.insert(digest);
        if (const QByteArray bytes = isStored(m_oldContents, digest) ? QByteArray() : context.bytesOf(*derivation);
            !bytes.isEmpty() && bytes.size() < largestContent)
            m_newContents.push_back({digest, bytes});
    }
}

void ResultChanges::writeTo(Database& database) const
{
    for (const QString& checksum : m_oldResults)
        database.query("DELETE FROM isogal_results WHERE checksum = ?", {checksum});
    for (const QString& digest : m_oldContents)
        database.query("DELETE FROM isogal_contents WHERE digest = ?", {digest});
    for (const Database::Row& row : m_newResults)
        database.query("INSERT OR REPLACE INTO isogal_results VALUES (?, ?, ?, ?, ?, ?)", row);
    for (const Database::Row& row : m_newContents)
        database.query("INSERT OR REPLACE INTO isogal_contents VALUES (?, ?)", row);
}

} // namespace isogal
