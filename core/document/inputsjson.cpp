#include "core/document/inputsjson.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/unit.h"
#include "core/base/units.h"
#include "core/document/params.h"
#include "core/document/references.h"
#include "core/document/seismicjson.h"
#include "core/document/settings.h"
#include "core/io/params.h"
#include "core/io/tables/readoptions.h"
#include "core/review/params.h"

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
        throw Error("project-damaged", Text::tr("it holds the unknown term %1").arg(quoted(name.toString())));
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

std::vector<LayerSpec> toLayers(const QJsonArray& array, const LayerTypes& types)
{
    QStringList kinds;
    for (const LayerType* type : types)
        kinds.append(type->id);
    std::vector<LayerSpec> layers;
    for (const QJsonValue stored : array) {
        const LayerType* kind = types[indexIn(kinds, stored["kind"])];
        layers.push_back({toItem(stored, layerParameters(kind)), kind});
    }
    return layers;
}

QJsonObject toObject(const ModelSpec& model)
{
    QJsonArray bodies;
    for (const BodySpec& body : model.bodies)
        bodies.append(itemToObject(body, {{"kind", body.kindId()}}));
    QJsonArray numbers;
    for (const FittedNumber& number : model.fit.numbers) {
        QJsonArray row{number.body, number.id, number.unit.symbol(), number.start, number.value, number.error};
        for (const double correlation : number.correlations)
            row.append(correlation);
        numbers.append(row);
    }
    return itemToObject(model, {{"bodies", bodies},
                                {"fit", QJsonObject{{"fingerprint", model.fit.fingerprint},
                                                    {"summary", model.fit.summary},
                                                    {"numbers", numbers}}}});
}

ModelSpec toModel(const QJsonValue& stored)
{
    const QStringList kinds = choiceIds(bodyKinds());
    ModelSpec model;
    model.options = toItem(stored, modelParameters()).options;
    model.crs = stored["crs"].toString();
    model.fit = {stored["fit"]["fingerprint"].toString(), stored["fit"]["summary"].toString(), {}};
    for (const QJsonValue body : stored["bodies"].toArray()) {
        const auto kind = static_cast<BodySpec::Kind>(indexIn(kinds, body["kind"]));
        static_cast<Item&>(model.bodies.emplace_back(QString(), kind, Arguments())) =
            toItem(body, bodyParameters(kind));
    }
    for (const QJsonValue row : stored["fit"]["numbers"].toArray()) {
        FittedNumber number{row[0].toString(),
                            row[1].toString(),
                            Unit::fromText(row[2].toString()),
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

QString toJson(const Arguments& arguments)
{
    return toText(toObject(arguments));
}

Arguments argumentsFromJson(const QString& json)
{
    return toArguments(QJsonDocument::fromJson(json.toUtf8()).object());
}

QString toJson(Inputs inputs, const QDir& folder)
{
    changeFiles(inputs, [&folder](const QString& path) { return folder.relativeFilePath(path); });
    QJsonArray sources;
    for (const Source& source : inputs.sources) {
        QJsonObject units;
        for (const auto& [column, unit] : source.units)
            units[column] = unit;
        sources.append(itemToObject(source, {{"file", source.file}, {"sha256", source.checksum}, {"units", units}}));
    }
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
    for (const LayerSpec& layer : inputs.layers)
        layers.append(itemToObject(layer, {{"kind", layer.kindId()}}));
    return toText({{"sources", sources},
                   {"layers", layers},
                   {"model", toObject(inputs.model)},
                   {"seismic", toObject(inputs.seismic, folder)},
                   {"dems", dems},
                   {"datum", datum},
                   {"meters", meters},
                   {"edits", toArray(inputs.edits)},
                   {"decisions", decisions},
                   {"settings", toObject(inputs.settings)}});
}

Inputs inputsFromJson(const QString& json, const QDir& folder, const LayerTypes& types,
                      const std::vector<LayerSpec>& usualLayers)
{
    const QJsonObject root = QJsonDocument::fromJson(json.toUtf8()).object();
    if (!root["sources"].isArray() || !root["settings"].isObject())
        throw Error("project-damaged", Text::tr("its record of files and settings cannot be read"));
    Inputs inputs;
    for (const QJsonValue stored : root["sources"].toArray()) {
        // Before format 5 the name is the file's.
        const QString file = stored["file"].toString(stored["name"].toString());
        Source source{{stored["file"].isString() ? stored["name"].toString() : unusedDataSetName(inputs.sources, file),
                       toArguments(stored["options"].toObject()), stored["id"].toString()},
                      file,
                      stored["sha256"].toString()};
        const QJsonObject units = stored["units"].toObject();
        for (auto it = units.begin(); it != units.end(); ++it)
            source.units[it.key()] = it.value().toString();
        source.crs = stored["crs"].toString();
        inputs.sources.push_back(source);
    }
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
    inputs.layers = root.contains("layers") ? toLayers(root["layers"].toArray(), types) : usualLayers;
    inputs.model = toModel(root["model"]);
    inputs.seismic = toSeismic(root["seismic"], folder);
    inputs.settings = toArguments(root["settings"].toObject());
    // Projects before format 3 were gridded by minimum curvature, and keep their maps and findings.
    if (!inputs.settings.has(param::mapMethod)) {
        inputs.settings.set(param::mapMethod, "curvature");
        inputs.settings.set(param::mapMisfit, "0");
    }
    // Likewise those before format 4 keep their findings, and the way their files were read.
    if (!inputs.settings.has(param::reviewListings)) {
        inputs.settings.set(param::reviewListings, "off");
        for (Source& source : inputs.sources)
            source.options.set(param::firstRules, "on");
    }
    inputs.settings = inputs.settings.checked(settingParameters());
    changeFiles(inputs, [&folder](const QString& path) { return QDir::cleanPath(folder.absoluteFilePath(path)); });
    // Before format 5 items have no ids, and refer to each other by name.
    bindReferences(inputs);
    return inputs;
}

} // namespace isogal
