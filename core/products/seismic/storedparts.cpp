#include "core/products/seismic/storedparts.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/io/files.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace isogal {

namespace {

template<class Values>
QJsonArray numbersToJson(const Values& values)
{
    QJsonArray array;
    for (const double value : values)
        array.append(isKnown(value) ? QJsonValue(value) : QJsonValue());
    return array;
}

std::vector<double> numbersFromJson(const QJsonValue& stored)
{
    std::vector<double> values;
    for (const QJsonValue value : stored.toArray())
        values.push_back(value.toDouble(missing));
    return values;
}

QJsonArray placesToJson(std::span<const Point> places)
{
    QJsonArray array;
    for (const Point place : places)
        array.append(QJsonArray{place.x, place.y});
    return array;
}

std::vector<Point> placesFromJson(const QJsonValue& stored)
{
    std::vector<Point> places;
    for (const QJsonValue place : stored.toArray())
        places.push_back({place[0].toDouble(), place[1].toDouble()});
    return places;
}

QJsonArray wellPointToJson(const WellPoint& point)
{
    return {point.place.x, point.place.y, point.level, point.isHeight};
}

WellPoint wellPointFromJson(const QJsonValue& stored)
{
    return {{stored[0].toDouble(), stored[1].toDouble()}, stored[2].toDouble(), stored[3].toBool()};
}

QString keepPart(const QJsonObject& object, StoredFiles& files)
{
    const QByteArray bytes = QJsonDocument(object).toJson(QJsonDocument::Compact);
    return files.insert(checksumOf(bytes), bytes).key();
}

void requireSoundPart(bool isSound)
{
    if (!isSound)
        throw Error("project-damaged",
                    Text::tr("The project's record of a seismic line, horizon or well cannot be read."));
}

} // namespace

const WellPoint* Well::topOf(const QString& horizon) const
{
    const auto found = std::ranges::find_if(
        tops, [&horizon](const auto& top) { return top.first.compare(horizon, Qt::CaseInsensitive) == 0; });
    return found == tops.end() ? nullptr : &found->second;
}

QString store(const LineTrack& track, StoredFiles& files)
{
    return keepPart({{"cdps", numbersToJson(track.cmps)},
                     {"distances", numbersToJson(track.distances)},
                     {"spaced", track.hasSpacing},
                     {"places", placesToJson(track.places)},
                     {"crs", track.crs},
                     {"offsets", numbersToJson(track.offsets)}},
                    files);
}

LineTrack trackFrom(const QByteArray& bytes)
{
    const QJsonDocument stored = QJsonDocument::fromJson(bytes);
    LineTrack track{{},
                    numbersFromJson(stored["distances"]),
                    stored["spaced"].toBool(),
                    placesFromJson(stored["places"]),
                    stored["crs"].toString(),
                    numbersFromJson(stored["offsets"])};
    for (const QJsonValue cmp : stored["cdps"].toArray())
        track.cmps.push_back(cmp.toInt());
    requireSoundPart(!track.cmps.empty() && track.cmps.size() == track.distances.size() &&
                     (track.places.empty() || track.places.size() == track.cmps.size()));
    return track;
}

QString store(const Navigation& navigation, StoredFiles& files)
{
    return keepPart({{"cdps", numbersToJson(navigation.cmps)},
                     {"places", placesToJson(navigation.places)},
                     {"crs", navigation.crs}},
                    files);
}

Navigation navigationFrom(const QByteArray& bytes)
{
    const QJsonDocument stored = QJsonDocument::fromJson(bytes);
    Navigation navigation{numbersFromJson(stored["cdps"]), placesFromJson(stored["places"]), stored["crs"].toString()};
    requireSoundPart(navigation.cmps.size() == navigation.places.size());
    return navigation;
}

QString store(const LinePicks& picks, StoredFiles& files)
{
    QJsonArray rows;
    for (const auto& [cmp, pick] : picks.byCmp)
        rows.append(
            numbersToJson(std::array{1.0 * cmp, std::round(pick.time * 1e7) / 1e7, std::round(pick.quality * 1e3) / 1e3,
                                     toNumber(QString::number(pick.amplitude)).value_or(missing)}));
    return keepPart(
        {{"picks", rows}, {"period", numbersToJson(std::array{picks.period}).first()}, {"source", picks.source}},
        files);
}

LinePicks picksFrom(const QByteArray& bytes)
{
    const QJsonDocument stored = QJsonDocument::fromJson(bytes);
    requireSoundPart(stored["picks"].isArray());
    LinePicks picks{{}, stored["period"].toDouble(missing), stored["source"].toString()};
    for (const QJsonValue row : stored["picks"].toArray())
        picks.byCmp[row[0].toInt()] = {row[1].toDouble(missing), row[2].toDouble(missing), row[3].toDouble(missing)};
    return picks;
}

QString store(const Well& well, StoredFiles& files)
{
    QJsonObject tops;
    for (const auto& [name, top] : well.tops)
        tops[name] = wellPointToJson(top);
    QJsonArray path;
    for (const WellPoint& point : well.path)
        path.append(wellPointToJson(point));
    QJsonObject logs;
    for (const auto& [name, values] : well.logs)
        logs[name] = numbersToJson(values);
    return keepPart({{"name", well.name}, {"crs", well.crs}, {"tops", tops}, {"path", path}, {"logs", logs}}, files);
}

Well wellFrom(const QByteArray& bytes)
{
    const QJsonDocument stored = QJsonDocument::fromJson(bytes);
    Well well{stored["name"].toString(), stored["crs"].toString()};
    for (const QString& name : stored["tops"].toObject().keys())
        well.tops[name] = wellPointFromJson(stored["tops"][name]);
    for (const QJsonValue point : stored["path"].toArray())
        well.path.push_back(wellPointFromJson(point));
    for (const QString& name : stored["logs"].toObject().keys())
        requireSoundPart((well.logs[name] = numbersFromJson(stored["logs"][name])).size() == well.path.size());
    requireSoundPart(!well.tops.empty() || !well.path.empty());
    return well;
}

} // namespace isogal
