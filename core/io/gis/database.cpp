#include "core/io/gis/database.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <QFileInfo>

#include <sqlite3.h>

namespace isogal {
namespace {

int bind(sqlite3_stmt* statement, int index, const QVariant& value)
{
    if (!value.isValid())
        return sqlite3_bind_null(statement, index);
    const int type = value.typeId();
    if (type == QMetaType::Double)
        return sqlite3_bind_double(statement, index, value.toDouble());
    if (type != QMetaType::QString && type != QMetaType::QByteArray)
        return sqlite3_bind_int64(statement, index, value.toLongLong());
    const QByteArray bytes = type == QMetaType::QString ? value.toString().toUtf8() : value.toByteArray();
    if (type == QMetaType::QByteArray)
        return sqlite3_bind_blob64(statement, index, bytes.constData(), bytes.size(), SQLITE_TRANSIENT);
    return sqlite3_bind_text64(statement, index, bytes.constData(), bytes.size(), SQLITE_TRANSIENT, SQLITE_UTF8);
}

QVariant cell(sqlite3_stmt* statement, int index)
{
    const int type = sqlite3_column_type(statement, index);
    if (type == SQLITE_NULL)
        return {};
    if (type == SQLITE_INTEGER)
        return sqlite3_column_int64(statement, index);
    if (type == SQLITE_FLOAT)
        return sqlite3_column_double(statement, index);
    const auto* data = static_cast<const char*>(sqlite3_column_blob(statement, index));
    const QByteArray bytes(data, sqlite3_column_bytes(statement, index));
    return type == SQLITE_BLOB ? QVariant(bytes) : QVariant(QString::fromUtf8(bytes));
}

} // namespace

Database::Database(const QString& path, Mode mode, const QString& name)
    : m_name(name.isEmpty() ? path : name), m_connection(nullptr, sqlite3_close),
      m_lastStatement(nullptr, sqlite3_finalize)
{
    // SQLite falls back to reading if the file is write-protected.
    sqlite3* connection = nullptr;
    const int flags = SQLITE_OPEN_READWRITE | (mode == Mode::Create ? SQLITE_OPEN_CREATE : 0);
    const int status =
        sqlite3_open_v2(QFileInfo(path).absoluteFilePath().toUtf8().constData(), &connection, flags, nullptr);
    m_connection.reset(connection);
    check(status);
    constexpr int patience = 10'000; // ms to wait for another program's transaction
    sqlite3_busy_timeout(connection, patience);
    // A file from elsewhere must not get its own SQL run, as a view in the place of a table would.
    sqlite3_db_config(connection, SQLITE_DBCONFIG_ENABLE_VIEW, 0, nullptr);
    sqlite3_db_config(connection, SQLITE_DBCONFIG_ENABLE_TRIGGER, 0, nullptr);
    sqlite3_db_config(connection, SQLITE_DBCONFIG_DEFENSIVE, 1, nullptr);
    // EXTRA also flushes the folder, so that a power cut cannot bring back the journal of a finished change.
    run("PRAGMA trusted_schema = OFF; PRAGMA cell_size_check = ON; PRAGMA synchronous = EXTRA");
}

void Database::check(int status) const
{
    if (status == SQLITE_OK || status == SQLITE_ROW || status == SQLITE_DONE)
        return;
    static const QHash<int, std::pair<const char*, QString>> causes{
        {SQLITE_NOTADB, {"not-a-project", Text::tr("this is not an Isogal project, or its first bytes are damaged.")}},
        {SQLITE_IOERR,
         {"disk-failing", Text::tr("the disk is full or failing, or was taken away, so the change was not made.")}},
        {SQLITE_READONLY, {"project-read-only", Text::tr("the project is read-only, so the change was not made.")}},
        {SQLITE_FULL, {"disk-full", Text::tr("the disk is full, so the change was not made.")}},
        {SQLITE_BUSY,
         {"project-busy", Text::tr("another program is using the project. Try again when it has finished.")}},
        {SQLITE_CANTOPEN,
         {"cannot-open", Text::tr("the file cannot be opened or created. Check the folder and its permissions.")}},
    };
    if (status == SQLITE_NOMEM)
        throw std::bad_alloc();
    const QString own = QString::fromUtf8(sqlite3_errmsg(m_connection.get()));
    if (status == SQLITE_FULL || status == SQLITE_IOERR) {
        // SQLite leaves the undoing to the next reader. Until then the file is not whole without its journal, and a
        // user whose disk is full is about to copy it elsewhere.
        sqlite3_reset(m_lastStatement.get());
        for (const char* sql : {"ROLLBACK", "SELECT count(*) FROM sqlite_master"})
            sqlite3_exec(m_connection.get(), sql, nullptr, nullptr, nullptr);
    }
    // The statements are Isogal's own, so one that SQLite cannot follow means that a table is not as it was written.
    if (status == SQLITE_CORRUPT || status == SQLITE_ERROR)
        throw Error(
            "project-damaged", Origin{m_name},
            Text::tr("the project is damaged: %1. It has been left as it is. Restore it from a copy.").arg(own));
    const auto [id, cause] = causes.value(status, {"database-failed", own + u'.'});
    throw Error(id, Origin{m_name}, cause);
}

void Database::run(const QString& script)
{
    check(sqlite3_exec(m_connection.get(), script.toUtf8().constData(), nullptr, nullptr, nullptr));
}

std::vector<Database::Row> Database::query(const QString& sql, const Row& values)
{
    if (sql != m_lastSql) {
        sqlite3_stmt* prepared = nullptr;
        check(sqlite3_prepare_v2(m_connection.get(), sql.toUtf8().constData(), -1, &prepared, nullptr));
        m_lastStatement.reset(prepared);
        m_lastSql = sql;
    }
    sqlite3_stmt* statement = m_lastStatement.get();
    sqlite3_reset(statement);
    for (int i = 0; i < values.size(); ++i)
        check(bind(statement, i + 1, values[i]));
    std::vector<Row> rows;
    int status = SQLITE_OK;
    while ((status = sqlite3_step(statement)) == SQLITE_ROW) {
        Row& row = rows.emplace_back();
        for (int i = 0; i < sqlite3_column_count(statement); ++i)
            row.append(cell(statement, i));
    }
    check(status);
    return rows;
}

QVariant Database::value(const QString& sql, const Row& values)
{
    const std::vector<Row> rows = query(sql, values);
    return rows.empty() ? QVariant() : rows.front().value(0);
}

bool Database::hasTable(const QString& name)
{
    return value("SELECT 1 FROM sqlite_master WHERE type = 'table' AND name = ?", {name}).isValid();
}

QString Database::quoted(QString name)
{
    return u'"' + name.replace(u'"', "\"\"") + u'"';
}

} // namespace isogal
