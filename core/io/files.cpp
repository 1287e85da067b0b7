#include "core/io/files.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/io/limits.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QSaveFile>

#include <array>
#include <filesystem>

#ifndef Q_OS_WIN
#include <unistd.h>
#endif

namespace isogal {
namespace {

void openForReading(QFile& file)
{
    const QFileInfo info(file);
    if (!info.exists())
        throw Error("file-not-found", Origin{file.fileName()}, Text::tr("there is no such file."));
    if (info.isDir())
        throw Error("not-a-file", Origin{file.fileName()}, Text::tr("this is a folder, not a file."));
    if (!file.open(QIODevice::ReadOnly))
        throw Error("cannot-read", Origin{file.fileName()}, Text::tr("cannot be read: %1.").arg(file.errorString()));
}

/// A link in a project may point anywhere, and opening a pipe or a device could wait for ever.
void openPlainFile(QFile& file)
{
    if (const QFileInfo info(file); info.exists() && !info.isFile() && !info.isDir())
        throw Error("not-a-file", Origin{file.fileName()}, Text::tr("this is a pipe or a device, not a file."));
    openForReading(file);
}

[[noreturn]] void failToWrite(const QString& path, const QString& cause)
{
    throw Error("cannot-write", Origin{path}, Text::tr("cannot be written: %1.").arg(cause));
}

/// Counts a text file against the limits piece by piece, so that a refusal takes no memory.
class LimitCheck {
public:
    explicit LimitCheck(QString path) : m_path(std::move(path)) {}

    void add(const QByteArray& piece)
    {
        m_isArchive = m_bytes == 0 ? piece.startsWith("PK") || piece.startsWith("\xD0\xCF") : m_isArchive;
        checkSize(m_bytes += piece.size());
        const char end = piece.contains('\n') ? '\n' : '\r';
        for (qsizetype at = 0; !m_isArchive && at < piece.size(); ++m_line, m_lineBytes = 0) {
            const qsizetype stop = piece.indexOf(end, at);
            m_lineBytes += (stop < 0 ? piece.size() : stop) - at;
            if (m_lineBytes > limits::lineBytes + 1)
                throw Error(
                    "input-too-large", {m_path, m_line},
                    Text::tr(
                        "the line is longer than the limit of 1 MB. This is no table, or its line ends were lost."));
            if (m_line > limits::rows + limits::titleLines + 1)
                throw Error("input-too-large", Origin{m_path},
                            Text::tr("the file has more rows than the limit of %1 million. Split it.")
                                .arg(limits::rows / 1'000'000));
            if (stop < 0)
                break;
            at = stop + 1;
        }
    }

    void checkSize(qint64 bytes) const
    {
        if (bytes > limits::fileBytes)
            throw Error("input-too-large", Origin{m_path},
                        Text::tr("the file is larger than the limit of %1 MB.").arg(limits::fileBytes / 1'000'000));
    }

private:
    QString m_path;
    qint64 m_bytes = 0;
    qint64 m_lineBytes = 0;
    int m_line = 1;
    bool m_isArchive = false;
};

/// A renamed file whose content is still in the system's cache would be empty after a power cut.
bool reachesDisk(const QString& path)
{
#ifdef Q_OS_WIN
    Q_UNUSED(path)
    return true;
#else
    QFile file(path);
    return file.open(QIODevice::ReadOnly) && (fsync(file.handle()) == 0 || errno == EINVAL);
#endif
}

/// What a killed Isogal has left in the folder. A day is longer than any export takes.
void removeOldStages(const QDir& folder)
{
    for (const QFileInfo& stage :
         folder.entryInfoList({".isogal-??????"}, QDir::Dirs | QDir::Hidden | QDir::NoSymLinks)) {
        if (stage.lastModified() < QDateTime::currentDateTimeUtc().addDays(-1))
            QDir(stage.filePath()).removeRecursively();
    }
}

} // namespace

QByteArray readFile(const QString& path)
{
    QFile file(path);
    openForReading(file);
    LimitCheck check(path);
    check.checkSize(file.size());
    // A pipe can be read only once.
    QByteArray bytes;
    for (QByteArray piece; !(piece = file.read(limits::lineBytes)).isEmpty();) {
        check.add(piece);
        if (file.isSequential())
            bytes += piece;
    }
    if (!file.isSequential() && file.error() == QFile::NoError && file.seek(0))
        bytes = file.readAll();
    if (file.error() != QFile::NoError)
        throw Error("cannot-read", Origin{path}, Text::tr("cannot be read: %1.").arg(file.errorString()));
    return bytes;
}

QByteArray readFileStart(const QString& path, qint64 count)
{
    QFile file(path);
    openPlainFile(file);
    return file.read(count);
}

void writeFile(const QString& path, const QByteArray& bytes)
{
    // Before Qt 6.8 commit() overlooks a failure of its last flush, and puts a short file in place.
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly))
        failToWrite(path, file.errorString());
    // QSaveFile keeps no cause for a short write.
    if (file.write(bytes) != bytes.size() || !file.flush())
        failToWrite(path, qt_error_string());
    if (!file.commit())
        failToWrite(path, file.errorString());
}

void copyFile(const QString& from, const QString& to)
{
    StagedOutput output(to);
    if (QFile source(from); !source.copy(output.path()) || QFileInfo(output.path()).size() != source.size())
        failToWrite(to, Text::tr("the disk is full, or the folder is read-only"));
    output.commit();
}

QString checksumOf(const QByteArray& bytes)
{
    return QString::fromLatin1(QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex());
}

QString checksumOfFile(const QString& path, Feedback& feedback)
{
    QFile file(path);
    openPlainFile(file);
    QCryptographicHash hash(QCryptographicHash::Sha256);
    while (!file.atEnd()) {
        hash.addData(file.read(1 << 20));
        if (file.error() != QFile::NoError)
            throw Error("cannot-read", Origin{path}, Text::tr("cannot be read: %1.").arg(file.errorString()));
        feedback.advance(static_cast<double>(file.pos()) / static_cast<double>(file.size()));
    }
    return QString::fromLatin1(hash.result().toHex());
}

QString fileNameOf(const QString& path)
{
    return QFileInfo(path).fileName();
}

QString suffixOf(const QString& path)
{
    return QFileInfo(path).suffix().toLower();
}

StagedOutput::StagedOutput(const QString& target)
    : m_target(target), m_folder(QFileInfo(target).absolutePath() + "/.isogal-XXXXXX")
{
    if (!m_folder.isValid())
        failToWrite(target, m_folder.errorString());
    removeOldStages(QFileInfo(target).absoluteDir());
}

QString StagedOutput::path() const
{
    return m_folder.filePath(fileNameOf(m_target));
}

void StagedOutput::addSystem(const QString& wkt) const
{
    if (!wkt.isEmpty())
        writeFile(path().chopped(suffixOf(m_target).size()) + "prj", wkt.toUtf8());
}

void StagedOutput::addFrom(const std::function<void(const QString&)>& write) const
{
    try {
        write(m_folder.path());
    } catch (const Error& error) {
        throw error.reworded(
            error.message().replace(m_folder.path() + u'/', m_target.chopped(fileNameOf(m_target).size())));
    }
}

void StagedOutput::commit()
{
    const QDir destination = QFileInfo(m_target).absoluteDir();
    const QFileInfoList staged = QDir(m_folder.path()).entryInfoList(QDir::Files | QDir::Hidden);
    for (const QFileInfo& file : staged) {
        if (!reachesDisk(file.filePath()))
            failToWrite(m_target, qt_error_string());
    }
    // A companion of the old file would give the new one the old coordinate system.
    QStringList companions{m_target + ".aux.xml"};
    if (QStringList{"shp", "asc", "dxf", "grd"}.contains(suffixOf(m_target)))
        companions.append(m_target.chopped(3) + "prj");
    for (const QString& companion : companions)
        QFile::remove(companion);

    for (const QFileInfo& file : staged) {
        std::error_code error;
        std::filesystem::rename(file.filesystemAbsoluteFilePath(),
                                QFileInfo(destination, file.fileName()).filesystemAbsoluteFilePath(), error);
        if (error)
            failToWrite(m_target, QString::fromLocal8Bit(error.message().c_str()));
    }
}

} // namespace isogal
