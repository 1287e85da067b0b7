#include "core/store/integrity.h"

#include "core/base/text.h"
#include "core/io/files.h"

#include <QCryptographicHash>
#include <QtEndian>

namespace isogal {

Error damageOf(const QString& path, const QString& cause)
{
    return {"project-damaged", Origin{path},
            Text::tr("the project is damaged: %1. It has been left as it is. Restore it from a copy.").arg(cause)};
}

void requireWholeFile(const QString& path)
{
    // https://www.sqlite.org/fileformat.html#the_database_header
    constexpr qint64 headerSize = 100;
    const QByteArray header = readFileStart(path, headerSize);
    // After a crash the header may be ahead of the file, until the journal is played back.
    if (QFileInfo::exists(path + "-journal") || QFileInfo::exists(path + "-wal"))
        return;
    qint64 expected = headerSize;
    if (header.size() == headerSize && header.mid(24, 4) == header.mid(92, 4)) {
        const qint64 pageSize = qFromBigEndian<quint16>(header.constData() + 16);
        expected = (pageSize == 1 ? 65'536 : pageSize) * qFromBigEndian<quint32>(header.constData() + 28);
    }
    if (const qint64 size = QFileInfo(path).size(); size < expected)
        throw damageOf(path, Text::tr("it is cut short at %1 of %2 bytes, as by a copy that did not finish")
                                 .arg(formatInteger(size), formatInteger(expected)));
}

void requireSoundPages(Database& database, const QString& path)
{
    if (const QString verdict = database.value("PRAGMA quick_check(1)").toString(); verdict != u"ok")
        throw damageOf(path, verdict.section(u'\n', -1));
}

QString checksumOfRecords(Database& database, int formatVersion)
{
    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (const char* sql :
         {"SELECT position, title, inputs FROM isogal_steps ORDER BY position",
          "SELECT * FROM isogal_decisions ORDER BY id", "SELECT * FROM isogal_history ORDER BY id",
          formatVersion >= 5 ? "SELECT sha256, files FROM isogal_inputs ORDER BY sha256"
                             : "SELECT name, parameters, fingerprint, crs, west, south, step_x, step_y, columns, rows, "
                               "sha256 FROM isogal_grids ORDER BY name"}) {
        for (const Database::Row& row : database.query(sql)) {
            for (const QVariant& cell : row) {
                hash.addData(cell.typeId() == QMetaType::Double ? QByteArray::number(cell.toDouble(), 'e', 16)
                                                                : cell.toByteArray());
                hash.addData("\n");
            }
        }
    }
    return QString::fromLatin1(hash.result().toHex());
}

QString backUp(const QString& path, int formatVersion)
{
    // A GIS may have left changes in a write-ahead log, which a copy would lack.
    Database(path, Database::Mode::Existing).run("PRAGMA wal_checkpoint(TRUNCATE)");
    const QFileInfo project(path);
    const QString stem = project.dir().filePath(project.completeBaseName() + ".format-" + formatInteger(formatVersion));
    QString backup = stem + ".gpkg";
    Feedback discardedFeedback;
    for (int repeat = 2; QFileInfo::exists(backup); ++repeat) {
        if (QFileInfo(backup).isFile() &&
            checksumOfFile(backup, discardedFeedback) == checksumOfFile(path, discardedFeedback))
            return backup;
        backup = stem + u'-' + formatInteger(repeat) + ".gpkg";
    }
    copyFile(path, backup);
    return backup;
}

} // namespace isogal
