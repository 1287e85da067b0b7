#include "core/project/inputs.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/unitnames.h"
#include "core/base/units.h"
#include "core/io/tables/readoptions.h"
#include "core/project/inputsjson.h"
#include "core/project/settings.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace isogal {
namespace {

using isogal::toObject;

/// A name that this version does not know means a damaged file, since a newer format is refused before this.
int indexIn(const QStringList& ids, const QJsonValue& name)
{
    const qsizetype index = ids.indexOf(name.toString());
    if (index < 0)
        throw Error(Text::tr("it holds the unknown term %1").arg(excerpt(name.toString())));
    return static_cast<int>(index);
}

QStringList choiceIds(const std::vector<Choice>& choices)
{
    QStringList ids;
    for (const Choice& choice : choices)
        ids.append(choice.id);
    return ids;
}

const QStringList systemIds{"", "igsn71", "potsdam"};

QJsonValue toValue(std::optional<double> number)
{
    return number ? QJsonValue(*number) : QJsonValue();
}

std::optional<double> toOptional(const QJsonValue& value)
{
    return value.isDouble() ? std::optional(value.toDouble()) : std::nullopt;
}

QJsonArray toArray(const std::vector<Edit>& edits)
{
    QJsonArray array;
    for (const Edit& edit : edits)
        array.append(QJsonArray{editKindIds()[static_cast<int>(edit.kind)], edit.meter, edit.trip, edit.from, edit.to,
                                edit.skip, edit.leave, edit.station, edit.text, edit.value});
    return array;
}

std::vector<Edit> toEdits(const QJsonArray& array)
{
    std::vector<Edit> edits;
    for (const QJsonValue e : array)
        edits.push_back({static_cast<Edit::Kind>(indexIn(editKindIds(), e[0])), e[1].toString(), e[2].toString(),
                         e[3].toDouble(), e[4].toDouble(), e[5].toInt(), e[6].toInt(), e[7].toString(), e[8].toString(),
                         e[9].toDouble()});
    return edits;
}

QJsonObject toObject(const Decision& decision)
{
    return {{"approved", decision.isApproval},
            {"by", decision.by},
            {"reason", decision.reason},
            {"time", decision.time},
            {"kind", findingKindIds()[static_cast<int>(decision.kind)]},
            {"evidence", decision.evidenceKey},
            {"value", toValue(decision.value)},
            {"message", decision.message},
            {"remedy", toArray(decision.remedy)}};
}

Decision toDecision(const QJsonValue& object)
{
    return {object["approved"].toBool(),
            object["by"].toString(),
            object["reason"].toString(),
            object["time"].toDouble(),
            static_cast<Finding::Kind>(indexIn(findingKindIds(), object["kind"])),
            object["evidence"].toString(),
            toOptional(object["value"]),
            object["message"].toString(),
            toEdits(object["remedy"].toArray())};
}

std::vector<LayerSpec> toLayers(const QJsonArray& array, const QDir& folder)
{
    const QStringList kinds = choiceIds(layerKinds());
    std::vector<LayerSpec> layers;
    for (const QJsonValue stored : array) {
        Arguments options = toArguments(stored["options"].toObject());
        if (options.has("file"))
            options.set("file", QDir::cleanPath(folder.absoluteFilePath(options.text("file"))));
        const auto kind = static_cast<LayerSpec::Kind>(indexIn(kinds, stored["kind"]));
        layers.push_back({stored["name"].toString(), kind, options.checked(layerParameters(kind))});
    }
    return layers;
}

QJsonObject toObject(const ModelSpec& model, const QDir& folder)
{
    QJsonArray bodies;
    for (BodySpec body : model.bodies) {
        for (const QString& id : bodyFileOptions()) {
            if (body.options.has(id))
                body.options.set(id, folder.relativeFilePath(body.options.text(id)));
        }
        bodies.append(QJsonObject{{"name", body.name}, {"kind", body.kindId()}, {"options", toObject(body.options)}});
    }
    QJsonArray numbers;
    for (const FittedNumber& number : model.fit.numbers) {
        QJsonArray row{number.body, number.id, unitForFiles(number.unit), number.start, number.value, number.error};
        for (const double correlation : number.correlations)
            row.append(correlation);
        numbers.append(row);
    }
    return {{"bodies", bodies},
            {"options", toObject(model.options)},
            {"fit", QJsonObject{
                        {"fingerprint", model.fit.fingerprint}, {"summary", model.fit.summary}, {"numbers", numbers}}}};
}

ModelSpec toModel(const QJsonValue& stored, const QDir& folder)
{
    const QStringList kinds = choiceIds(bodyKinds());
    ModelSpec model{{},
                    toArguments(stored["options"].toObject()).checked(modelParameters()),
                    {stored["fit"]["fingerprint"].toString(), stored["fit"]["summary"].toString(), {}}};
    for (const QJsonValue body : stored["bodies"].toArray()) {
        Arguments options = toArguments(body["options"].toObject());
        for (const QString& id : bodyFileOptions()) {
            if (options.has(id))
                options.set(id, QDir::cleanPath(folder.absoluteFilePath(options.text(id))));
        }
        const auto kind = static_cast<BodySpec::Kind>(indexIn(kinds, body["kind"]));
        model.bodies.push_back({body["name"].toString(), kind, options.checked(bodyParameters(kind))});
    }
    for (const QJsonValue row : stored["fit"]["numbers"].toArray()) {
        FittedNumber number{row[0].toString(),
                            row[1].toString(),
                            unitForPeople(row[2].toString()),
                            row[3].toDouble(),
                            row[4].toDouble(),
                            row[5].toDouble(missing),
                            {}};
        for (qsizetype k = 6; k < row.toArray().size(); ++k)
            number.correlations.push_back(row[k].toDouble(missing));
        model.fit.numbers.push_back(std::move(number));
    }
    return model;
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

Arguments argumentsFromJson(const QString& json)
{
    return toArguments(QJsonDocument::fromJson(json.toUtf8()).object());
}

QString toJson(const Inputs& inputs, const QDir& folder)
{
    QJsonArray sources;
    for (const Source& source : inputs.sources)
        sources.append(
            QJsonObject{{"name", source.name}, {"sha256", source.checksum}, {"options", toObject(source.options)}});
    QJsonArray dems;
    for (const LinkedFile& dem : inputs.dems)
        dems.append(toObject(dem, folder));
    QJsonArray datum;
    for (const auto& [station, entered] : inputs.datum)
        datum.append(QJsonObject{{"station", station},
                                 {"gravity_mgal", entered.gravity},
                                 {"sd_mgal", entered.sd},
                                 {"gradient", toValue(entered.gradient)},
                                 {"system", systemIds[static_cast<int>(entered.system)]}});
    QJsonObject meters;
    for (const auto& [name, meter] : inputs.meters)
        meters[name] = toObject(meter);
    QJsonObject decisions;
    for (const auto& [id, decision] : inputs.decisions)
        decisions[id] = toObject(decision);
    QJsonArray layers;
    for (LayerSpec layer : inputs.layers) {
        if (layer.options.has("file"))
            layer.options.set("file", folder.relativeFilePath(layer.options.text("file")));
        layers.append(
            QJsonObject{{"name", layer.name}, {"kind", layer.kindId()}, {"options", toObject(layer.options)}});
    }
    return toText({{"sources", sources},
                   {"layers", layers},
                   {"model", toObject(inputs.model, folder)},
                   {"seismic", toObject(inputs.seismic, folder)},
                   {"dems", dems},
                   {"datum", datum},
                   {"meters", meters},
                   {"edits", toArray(inputs.edits)},
                   {"decisions", decisions},
                   {"settings", toObject(inputs.settings)}});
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
        inputs.dems.push_back(toLinkedFile(dem, folder));
    for (const QJsonValue entered : root["datum"].toArray())
        inputs.datum[entered["station"].toString()] = {
            entered["gravity_mgal"].toDouble(missing), entered["sd_mgal"].toDouble(), toOptional(entered["gradient"]),
            static_cast<Datum::System>(indexIn(systemIds, entered["system"]))};
    const QJsonObject meters = root["meters"].toObject();
    for (auto it = meters.begin(); it != meters.end(); ++it)
        inputs.meters[it.key()] = toArguments(it.value().toObject());
    inputs.edits = toEdits(root["edits"].toArray());
    const QJsonObject decisions = root["decisions"].toObject();
    for (auto it = decisions.begin(); it != decisions.end(); ++it)
        inputs.decisions[it.key()] = toDecision(it.value());
    if (root.contains("layers"))
        inputs.layers = toLayers(root["layers"].toArray(), folder);
    inputs.model = toModel(root["model"], folder);
    inputs.seismic = toSeismic(root["seismic"], folder);
    inputs.settings = toArguments(root["settings"].toObject());
    // Projects before format 3 were gridded by minimum curvature, and keep their maps and findings.
    if (!inputs.settings.has("map.method")) {
        inputs.settings.set("map.method", "curvature");
        inputs.settings.set("map.misfit", "0");
    }
    // Likewise those before format 4 keep their findings, and the way their files were read.
    if (!inputs.settings.has("review.listings")) {
        inputs.settings.set("review.listings", "off");
        for (Source& source : inputs.sources)
            source.options.set(firstRulesFlag, "on");
    }
    inputs.settings = inputs.settings.checked(settingParameters());
    return inputs;
}

} // namespace isogal
