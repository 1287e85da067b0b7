#include "core/project/inputs.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/units.h"
#include "core/project/settings.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace isogal {
namespace {

QJsonObject toObject(const Arguments& arguments)
{
    QJsonObject object;
    for (const QString& id : arguments.ids()) {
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
            arguments.add(it.key(), value);
    }
    return arguments;
}

QString toText(const QJsonObject& object)
{
    return QString::fromUtf8(QJsonDocument(object).toJson(QJsonDocument::Compact));
}

} // namespace

Inputs::Inputs() : settings(Arguments().checked(settingParameters())) {}

QString toJson(const Arguments& arguments)
{
    return toText(toObject(arguments));
}

QString toJson(const Inputs& inputs, const QDir& folder)
{
    QJsonArray sources;
    for (const Source& source : inputs.sources)
        sources.append(
            QJsonObject{{"name", source.name}, {"sha256", source.checksum}, {"options", toObject(source.options)}});
    QJsonArray dems;
    for (const LinkedDem& dem : inputs.dems)
        dems.append(QJsonObject{{"path", folder.relativeFilePath(dem.path)},
                                {"sha256", dem.checksum},
                                {"size", dem.size},
                                {"description", dem.description}});
    QJsonArray datum;
    for (const auto& [station, entered] : inputs.datum)
        datum.append(QJsonObject{{"station", station}, {"gravity_mgal", entered.gravity}, {"sd_mgal", entered.sd}});
    return toText({{"sources", sources}, {"dems", dems}, {"datum", datum}, {"settings", toObject(inputs.settings)}});
}

Inputs inputsFromJson(const QString& json, const QDir& folder)
{
    const QJsonObject root = QJsonDocument::fromJson(json.toUtf8()).object();
    if (!root["sources"].isArray() || !root["settings"].isObject())
        throw Error(Text::tr("its record of files and settings cannot be read"));
    Inputs inputs;
    for (const QJsonValue source : root["sources"].toArray())
        inputs.sources.push_back(
            {source["name"].toString(), source["sha256"].toString(), toArguments(source["options"].toObject())});
    for (const QJsonValue dem : root["dems"].toArray())
        inputs.dems.push_back({QDir::cleanPath(folder.absoluteFilePath(dem["path"].toString())),
                               dem["sha256"].toString(), dem["size"].toInteger(), dem["description"].toString()});
    for (const QJsonValue entered : root["datum"].toArray())
        inputs.datum[entered["station"].toString()] = {entered["gravity_mgal"].toDouble(missing),
                                                       entered["sd_mgal"].toDouble()};
    inputs.settings = toArguments(root["settings"].toObject()).checked(settingParameters());
    return inputs;
}

} // namespace isogal
