#include "core/io/files.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <QCryptographicHash>
#include <QSaveFile>

#include <filesystem>

namespace isogal {
namespace {

void openForReading(QFile& file)
{
    const QFileInfo info(file);
    if (!info.exists())
        throw Error(Origin{file.fileName()}, Text::tr("there is no such file."));
    if (info.isDir())
        throw Error(Origin{file.fileName()}, Text::tr("this is a folder, not a file."));
    if (!file.open(QIODevice::ReadOnly))
        throw Error(Origin{file.fileName()}, Text::tr("cannot be read: %1.").arg(file.errorString()));
}

[[noreturn]] void failToWrite(const QString& path, const QString& cause)
{
    throw Error(Origin{path}, Text::tr("cannot be written: %1.").arg(cause));
}

} // namespace

QByteArray readFile(const QString& path)
{
    constexpr qint64 largest = 900'000'000; // SQLite stores at most 1e9 bytes in one cell
    QFile file(path);
    openForReading(file);
    if (file.size() > largest)
        throw Error(Origin{path}, Text::tr("the file is larger than %1 MB.").arg(largest / 1'000'000));
    QByteArray bytes = file.readAll();
    if (file.error() != QFile::NoError)
        throw Error(Origin{path}, Text::tr("cannot be read: %1.").arg(file.errorString()));
    return bytes;
}

QByteArray readFileStart(const QString& path, qint64 count)
{
    QFile file(path);
    openForReading(file);
    return file.read(count);
}

void writeFile(const QString& path, const QByteArray& bytes)
{
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.commit())
        failToWrite(path, file.errorString());
}

QString checksumOf(const QByteArray& bytes)
{
    return QString::fromLatin1(QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex());
}

QString checksumOfFile(const QString& path, Feedback& feedback)
{
    QFile file(path);
    openForReading(file);
    QCryptographicHash hash(QCryptographicHash::Sha256);
    while (!file.atEnd()) {
        hash.addData(file.read(1 << 20));
        if (file.error() != QFile::NoError)
            throw Error(Origin{path}, Text::tr("cannot be read: %1.").arg(file.errorString()));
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

void StagedOutput::commit()
{
    const QDir destination = QFileInfo(m_target).absoluteDir();
    // A companion of the old file would give the new one the old coordinate system.
    QStringList companions{m_target + ".aux.xml"};
    if (QStringList{"shp", "asc", "dxf", "grd"}.contains(suffixOf(m_target)))
        companions.append(m_target.chopped(3) + "prj");
    for (const QString& companion : companions)
        QFile::remove(companion);

    for (const QFileInfo& file : QDir(m_folder.path()).entryInfoList(QDir::Files | QDir::Hidden)) {
        std::error_code error;
        std::filesystem::rename(file.filesystemAbsoluteFilePath(),
                                QFileInfo(destination, file.fileName()).filesystemAbsoluteFilePath(), error);
        if (error)
            failToWrite(m_target, QString::fromStdString(error.message()));
    }
}

} // namespace isogal
