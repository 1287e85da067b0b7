#include "core/document/seismicjson.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/unit.h"
#include "core/document/params.h"

#include <QJsonArray>

namespace isogal {

namespace {

const QStringList sectionUseIds{"", "picks", "velocities"};

QJsonObject toNameMap(const std::map<QString, QString>& texts)
{
    QJsonObject object;
    for (const auto& [name, text] : texts)
        object[name] = text;
    return object;
}

std::map<QString, QString> fromNameMap(const QJsonObject& object)
{
    std::map<QString, QString> texts;
    for (auto it = object.begin(); it != object.end(); ++it)
        texts[it.key()] = it.value().toString();
    return texts;
}

QJsonObject lineToObject(const SeismicLine& line, const QDir& folder)
{
    QJsonArray sections;
    for (const LineSection& section : line.sections)
        sections.append(QJsonObject{{"name", section.name},
                                    {"kind", sectionKinds()[static_cast<int>(section.kind)].id},
                                    {"file", toObject(section.file, folder)},
                                    {"unit", section.unit.symbol()},
                                    {"parent", section.parent},
                                    {"uses", sectionUseIds[static_cast<int>(section.uses)]},
                                    {"basis", section.basis},
                                    {"method", section.method}});
    QJsonArray velocities;
    for (const auto& [cmp, picks] : line.velocities) {
        for (const VelocityPick& pick : picks)
            velocities.append(QJsonArray{cmp, pick.time, pick.velocity});
    }
    return itemToObject(
        line,
        {{"track", line.track}, {"navigation", line.navigation}, {"sections", sections}, {"velocities", velocities}});
}

SeismicLine toLine(const QJsonValue& stored, const QDir& folder)
{
    SeismicLine line{toItem(stored, lineParameters()), stored["track"].toString(), stored["navigation"].toString()};
    const Parameter kind{.id = param::kind, .type = Parameter::Type::OneOf, .choices = sectionKinds()};
    for (const QJsonValue section : stored["sections"].toArray())
        line.sections.push_back(
            {section["name"].toString(),
             chosen<LineSection::Kind>(kind.choices, kind.checked(section["kind"].toString())),
             toLinkedFile(section["file"], folder), Unit::fromText(section["unit"].toString()),
             section["parent"].toString(),
             static_cast<LineSection::Uses>(std::max<qsizetype>(0, sectionUseIds.indexOf(section["uses"].toString()))),
             section["basis"].toString(), section["method"].toString()});
    for (const QJsonValue pick : stored["velocities"].toArray())
        line.velocities[pick[0].toInt()].push_back({pick[1].toDouble(), pick[2].toDouble()});
    return line;
}

} // namespace

QJsonObject toObject(const Arguments& arguments)
{
    QJsonObject object;
    for (const ParamName& id : arguments.ids()) {
        const QStringList values = arguments.list(id);
        object[id] = values.size() == 1 ? QJsonValue(values.first()) : QJsonArray::fromStringList(values);
    }
    return object;
}

Arguments toArguments(const QJsonObject& object)
{
    Arguments arguments;
    for (auto it = object.begin(); it != object.end(); ++it) {
        for (const QString& value : it.value().toVariant().toStringList())
            arguments.add(ParamName(it.key()), value);
    }
    return arguments;
}

QJsonObject itemToObject(const Item& item, QJsonObject more)
{
    more["id"] = item.id;
    more["name"] = item.name;
    more["options"] = toObject(item.options);
    if (!item.crs.isEmpty())
        more["crs"] = item.crs;
    return more;
}

Item toItem(const QJsonValue& stored, const Parameters& parameters)
{
    return {stored["name"].toString(), toArguments(stored["options"].toObject()).checked(parameters),
            stored["id"].toString(), stored["crs"].toString()};
}

QJsonObject toObject(const LinkedFile& file, const QDir& folder)
{
    return {{"path", folder.relativeFilePath(file.path)},
            {"sha256", file.checksum},
            {"size", file.size},
            {"description", file.description},
            {"stamp", file.stamp}};
}

LinkedFile toLinkedFile(const QJsonValue& stored, const QDir& folder)
{
    return {QDir::cleanPath(folder.absoluteFilePath(stored["path"].toString())), stored["sha256"].toString(),
            stored["size"].toInteger(), stored["description"].toString(), stored["stamp"].toString()};
}

QJsonObject toObject(const SeismicSpec& seismic, const QDir& folder)
{
    QJsonArray lines;
    for (const SeismicLine& line : seismic.lines)
        lines.append(lineToObject(line, folder));
    QJsonArray horizons;
    for (const HorizonSpec& horizon : seismic.horizons)
        horizons.append(itemToObject(horizon, {{"picks", toNameMap(horizon.picks)}}));
    QJsonArray wells;
    for (const WellSpec& well : seismic.wells)
        wells.append(itemToObject(well, {{"content", well.content}}));
    return {{"lines", lines}, {"horizons", horizons}, {"wells", wells}, {"options", toObject(seismic.options)}};
}

SeismicSpec toSeismic(const QJsonValue& stored, const QDir& folder)
{
    SeismicSpec seismic{{}, {}, {}, toArguments(stored["options"].toObject()).checked(seismicParameters())};
    for (const QJsonValue line : stored["lines"].toArray())
        seismic.lines.push_back(toLine(line, folder));
    for (const QJsonValue horizon : stored["horizons"].toArray())
        seismic.horizons.push_back({toItem(horizon, horizonParameters()), fromNameMap(horizon["picks"].toObject())});
    for (const QJsonValue well : stored["wells"].toArray())
        seismic.wells.push_back({toItem(well, {}), well["content"].toString()});
    // Format 4 lists them by name.
    for (const auto& [name, content] : fromNameMap(stored["wells"].toObject()))
        seismic.wells.push_back({{name}, content});
    return seismic;
}

} // namespace isogal
