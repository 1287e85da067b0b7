#pragma once

#include <QVariant>

#include <memory>
#include <vector>

struct sqlite3;
struct sqlite3_stmt;

namespace isogal {

/// One connection to an SQLite file. Every failure throws an Error that names the file.
class Database {
public:
    enum class Mode { Existing, Create };
    /// A null QVariant or a missing number is NULL.
    using Row = QVariantList;

    /// @param name  for messages, if not the path
    Database(const QString& path, Mode mode, const QString& name = {});

    /// Runs statements that take no values.
    void run(const QString& script);
    /// Runs one statement with a value for each question mark, and returns its rows. Repeats reuse the statement.
    std::vector<Row> query(const QString& sql, const Row& values = {});
    /// The first cell of the first row, or null.
    [[nodiscard]] QVariant value(const QString& sql, const Row& values = {});
    [[nodiscard]] bool hasTable(const QString& name);

    /// A name made safe to stand in SQL.
    [[nodiscard]] static QString quoted(QString name);

private:
    void check(int status) const;

    QString m_name;
    // Closing the connection rolls back a transaction that an exception left open.
    std::unique_ptr<sqlite3, int (*)(sqlite3*)> m_connection;
    QString m_lastSql;
    std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> m_lastStatement;
};

} // namespace isogal
