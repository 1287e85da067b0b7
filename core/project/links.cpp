#include "core/project/links.h"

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
    return whole(file.lastModified().toMSecsSinceEpoch()) + u' ' + whole(file.metadataChangeTime().toMSecsSinceEpoch());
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

QString faultOf(const LinkedFile& dem, LinkState state)
{
    if (dem.description.startsWith(u"SEG-Y") || dem.description.startsWith(u"SU"))
        return Origin{dem.path}.says(
            state == LinkState::Missing
                ? Text::tr("the linked seismic file is missing. Relink it where it is now.")
                : Text::tr("the linked seismic file has changed. Relink it to use it as it is now."));
    return Origin{dem.path}.says(state == LinkState::Missing
                                     ? Text::tr("the linked DEM is missing. Relink it where it is now.")
                                     : Text::tr("the linked DEM has changed. Relink it to use it as it is now."));
}

} // namespace

LinkedFile linkTo(const QString& path, Feedback& feedback)
{
    const Grid header = readGridHeader(path);
    return linkTo(path,
                  Text::tr("DEM; %1 x %2 cells; %3")
                      .arg(whole(header.shape.columns), whole(header.shape.rows), Crs(header.crs).name()),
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
        throw Error(faultOf(dem, state));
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

bool checkLink(LinkedFile& file, Feedback& feedback)
{
    const QString stamp = linkStampOf(QFileInfo(file.path));
    const LinkState state = stateOf(file, feedback);
    if (state == LinkState::Whole)
        file.stamp = stamp;
    else
        feedback.warn(faultOf(file, state));
    return state == LinkState::Whole;
}

QStringList checkLinks(std::vector<LinkedFile>& dems, Feedback& feedback)
{
    QStringList broken;
    for (LinkedFile& dem : dems) {
        if (!checkLink(dem, feedback))
            broken.append(dem.path);
    }
    return broken;
}

} // namespace isogal
