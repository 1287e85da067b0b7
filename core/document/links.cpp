#include "core/document/links.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/geodesy/crs.h"
#include "core/io/files.h"
#include "core/io/gis/gridfile.h"

#include <QDateTime>
#include <QDir>

#include <mutex>

namespace isogal {
namespace {

/// A copying program can set the time of modification, but not that of the change of status.
QString linkStampOf(const QFileInfo& file)
{
    return formatInteger(file.lastModified().toMSecsSinceEpoch()) + u' ' +
           formatInteger(file.metadataChangeTime().toMSecsSinceEpoch());
}

QString rememberedChecksum(const QFileInfo& file, Feedback& feedback)
{
    static std::mutex mutex;
    static QHash<QString, QString> known;
    const QString key = linkStampOf(file) + file.absoluteFilePath();
    std::unique_lock lock(mutex);
    if (known.contains(key))
        return known.value(key);
    lock.unlock();
    QString checksum = checksumOfFile(file.filePath(), feedback);
    lock.lock();
    known.insert(key, checksum);
    return checksum;
}

} // namespace

LinkedFile linkTo(const QString& path, Feedback& feedback)
{
    const Grid header = readGridHeader(path);
    return linkTo(
        path,
        Text::tr("DEM; %1 x %2 cells; %3")
            .arg(formatInteger(header.shape.columns), formatInteger(header.shape.rows), Crs(header.crs).name()),
        feedback);
}

LinkedFile linkTo(const QString& path, const QString& description, Feedback& feedback)
{
    const QFileInfo file(path);
    return {QDir::cleanPath(file.absoluteFilePath()), checksumOfFile(path, feedback), file.size(), description,
            linkStampOf(file)};
}

LinkState stateOf(const LinkedFile& dem, Feedback& feedback)
{
    const QFileInfo file(dem.path);
    if (!file.isFile() || !file.isReadable())
        return LinkState::Missing;
    const bool isSame = file.size() == dem.size &&
                        (linkStampOf(file) == dem.stamp || rememberedChecksum(file, feedback) == dem.checksum);
    return isSame ? LinkState::Whole : LinkState::Changed;
}

void requireLinked(const LinkedFile& dem, Feedback& feedback)
{
    if (const LinkState state = stateOf(dem, feedback); state != LinkState::Whole)
        throw faultOf(dem, state);
}

QStringList linkedPaths(const std::vector<LinkedFile>& dems, Feedback& feedback)
{
    QStringList paths;
    for (const LinkedFile& dem : dems) {
        requireLinked(dem, feedback);
        paths.append(dem.path);
    }
    return paths;
}

Error faultOf(const LinkedFile& file, LinkState state)
{
    const bool isSeismic = file.description.startsWith(u"SEG-Y") || file.description.startsWith(u"SU");
    if (state == LinkState::Missing)
        return {"linked-file-missing", Origin{file.path},
                isSeismic ? Text::tr("the linked seismic file is missing. Relink it where it is now.")
                          : Text::tr("the linked DEM is missing. Relink it where it is now.")};
    return {"linked-file-changed", Origin{file.path},
            isSeismic ? Text::tr("the linked seismic file has changed. Relink it to use it as it is now.")
                      : Text::tr("the linked DEM has changed. Relink it to use it as it is now.")};
}

void renewStamp(LinkedFile& file, Feedback& feedback)
{
    const QString stamp = linkStampOf(QFileInfo(file.path));
    if (stateOf(file, feedback) == LinkState::Whole)
        file.stamp = stamp;
}

QStringList stampsOfFile(const QString& path)
{
    const QFileInfo main(path);
    const QString stem = main.dir().filePath(main.completeBaseName());
    QStringList paths{path, path + ".aux.xml", path + "-wal", path + u'w'};
    for (const QString suffix : {".prj", ".dbf", ".shx", ".cpg", ".hdr", ".wld", ".tfw", ".pgw", ".jgw"})
        paths << stem + suffix << stem + suffix.toUpper();
    QStringList stamps;
    for (const QString& one : std::as_const(paths)) {
        if (const QFileInfo file(one); file.exists())
            stamps.append(file.fileName() + u' ' + formatInteger(file.size()) + u' ' + linkStampOf(file));
    }
    return stamps;
}

} // namespace isogal
