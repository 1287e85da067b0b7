#include "core/document/references.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/document/params.h"
#include "core/document/settings.h"

#include <QRegularExpression>
#include <QSet>
#include <QUrl>

namespace isogal {
namespace {

using Family = Reference::Family;

// An id is "@FAMILY:NAME", with the first name percent-encoded, so that it holds none of the separators of references.
const QStringList familyIds{"layer", "body", "line", "horizon", "well", "data"};

struct Listed {
    Family family;
    Item* item;
};

/// Without the settings and the model.
std::vector<Listed> itemsOf(const Inputs& constInputs)
{
    auto& inputs = const_cast<Inputs&>(constInputs);
    std::vector<Listed> all;
    const auto add = [&all](Family family, auto& items) {
        for (Item& item : items)
            all.push_back({family, &item});
    };
    add(Family::DataSet, inputs.sources);
    add(Family::Layer, inputs.layers);
    add(Family::Body, inputs.model.bodies);
    add(Family::Line, inputs.seismic.lines);
    add(Family::Horizon, inputs.seismic.horizons);
    add(Family::Well, inputs.seismic.wells);
    return all;
}

void eraseItem(Inputs& inputs, const QString& id)
{
    const auto isIt = [&id](const Item& item) { return item.id == id; };
    std::erase_if(inputs.sources, isIt);
    std::erase_if(inputs.layers, isIt);
    std::erase_if(inputs.model.bodies, isIt);
    std::erase_if(inputs.seismic.lines, isIt);
    std::erase_if(inputs.seismic.horizons, isIt);
    std::erase_if(inputs.seismic.wells, isIt);
    for (HorizonSpec& horizon : inputs.seismic.horizons)
        horizon.picks.erase(id);
}

QString describeItem(const Item& item, Family family)
{
    if (family == Family::Project)
        return item.id == u"model" ? Text::tr("the model") : Text::tr("the settings");
    const QStringList patterns{Text::tr("the layer %1"),   Text::tr("the body %1"), Text::tr("the line %1"),
                               Text::tr("the horizon %1"), Text::tr("the well %1"), Text::tr("the data set %1")};
    return patterns[static_cast<int>(family)].arg(quoted(item.name));
}

QStringList entriesOf(const Item& item, const Parameter& parameter)
{
    const QString text = parameter.reference.families.empty() ? QString() : item.options.text(parameter.id);
    const QString separator = parameter.reference.separator.trimmed();
    QStringList entries = separator.isEmpty() ? QStringList{text} : text.split(separator);
    for (QString& entry : entries)
        entry = separator.isEmpty() ? entry : entry.trimmed();
    entries.removeAll(QString());
    return entries;
}

/// Empty if the entry is no id.
QString idIn(const QString& entry, const Reference& reference)
{
    if (!entry.startsWith(u'@'))
        return {};
    return reference.partSeparator.isNull() ? entry : entry.section(reference.partSeparator, 0, 0);
}

QString boundEntry(const QString& entry, const Reference& reference, const std::vector<Listed>& items)
{
    const Item* owner = nullptr;
    for (const auto& [family, item] : items) {
        if (std::ranges::count(reference.families, family) == 0)
            continue;
        // A data set stands only before a column, and only there may a name hold the separator.
        if (family != Family::DataSet && item->isCalled(entry))
            return item->id;
        if (family != Family::Layer && entry.startsWith(item->name + reference.partSeparator) &&
            (!owner || item->name.size() > owner->name.size()))
            owner = item;
    }
    return owner ? owner->id + entry.mid(owner->name.size()) : entry;
}

} // namespace

void forEachItem(Inputs& inputs, const std::function<void(Item&, const ItemKind&)>& visit)
{
    for (Source& source : inputs.sources)
        visit(source, {Family::DataSet, {}});
    for (LayerSpec& layer : inputs.layers)
        visit(layer, {Family::Layer, layerContentParameters(layer.kind)});
    for (BodySpec& body : inputs.model.bodies)
        visit(body, {Family::Body, bodyParameters(body.kind)});
    for (SeismicLine& line : inputs.seismic.lines)
        visit(line, {Family::Line, {}});
    for (HorizonSpec& horizon : inputs.seismic.horizons)
        visit(horizon, {Family::Horizon, horizonParameters()});
    for (WellSpec& well : inputs.seismic.wells)
        visit(well, {Family::Well, {}});
    visit(inputs.model, {Family::Project, modelParameters()});
    Item settings{"settings", inputs.settings, "settings"};
    visit(settings, {Family::Project, settingParameters()});
    if (settings.options != inputs.settings)
        inputs.settings = settings.options;
}

void forEachItem(const Inputs& inputs, const std::function<void(const Item&, const ItemKind&)>& visit)
{
    forEachItem(const_cast<Inputs&>(inputs), [&visit](Item& item, const ItemKind& kind) { visit(item, kind); });
}

void bindReferences(Inputs& inputs)
{
    const std::vector<Listed> items = itemsOf(inputs);
    QSet<QString> ids;
    for (const Listed& listed : items)
        ids.insert(listed.item->id);
    for (const auto& [family, item] : items) {
        if (!item->id.isEmpty())
            continue;
        const QString stem = u'@' + familyIds[static_cast<int>(family)] + u':' +
                             QString::fromLatin1(QUrl::toPercentEncoding(item->name, {}, ".~"));
        item->id = stem;
        for (int repeat = 2; ids.contains(item->id); ++repeat)
            item->id = stem + u'~' + formatInteger(repeat);
        ids.insert(item->id);
    }
    forEachItem(inputs, [&items](Item& item, const ItemKind& kind) {
        for (const Parameter& parameter : kind.parameters) {
            const Reference& reference = parameter.reference;
            if (reference.families.empty() || !item.options.has(parameter.id))
                continue;
            const QString separator = reference.separator.trimmed();
            const QString text = item.options.text(parameter.id);
            QStringList entries = separator.isEmpty() ? QStringList{text} : text.split(separator);
            for (QString& entry : entries) {
                const QString bare = separator.isEmpty() ? entry : entry.trimmed();
                entry.replace(entry.indexOf(bare), bare.size(), boundEntry(bare, reference, items));
            }
            item.options.set(parameter.id, entries.join(separator));
        }
    });
    for (HorizonSpec& horizon : inputs.seismic.horizons) {
        for (const SeismicLine& line : inputs.seismic.lines) {
            if (const auto picks = horizon.picks.extract(line.name))
                horizon.picks[line.id] = picks.mapped();
        }
    }
}

QString firstNameOf(const QString& id)
{
    return QUrl::fromPercentEncoding(id.section(u':', 1).toLatin1());
}

QString spelled(const Inputs& inputs, QString value)
{
    static const QRegularExpression id(R"(@[a-z]+:[\w%~-]*)");
    if (!value.contains(u'@'))
        return value;
    const std::vector<Listed> items = itemsOf(inputs);
    for (QRegularExpressionMatch match = id.match(value); match.hasMatch();) {
        const auto found = std::ranges::find(items, match.captured(), [](const Listed& one) { return one.item->id; });
        const QString name = found == items.end() ? match.captured() : found->item->name;
        value.replace(match.capturedStart(), match.capturedLength(), name);
        match = id.match(value, match.capturedStart() + name.size());
    }
    return value;
}

Arguments spelled(const Inputs& inputs, const Arguments& options)
{
    Arguments named;
    for (const ParamName& id : options.ids()) {
        for (const QString& value : options.list(id))
            named.add(id, spelled(inputs, value));
    }
    return named;
}

QStringList sourcesOf(const Inputs& inputs, const Item& item)
{
    QStringList ids;
    forEachItem(inputs, [&](const Item& other, const ItemKind& kind) {
        for (const Parameter& parameter : other.id == item.id ? kind.parameters : Parameters()) {
            for (const QString& entry : entriesOf(other, parameter))
                ids.append(idIn(entry, parameter.reference));
        }
    });
    if (const LayerSpec* layer = findItem(inputs.layers, item.id); layer && layer->kind->usesModel)
        ids.append(inputs.model.id);
    ids.removeAll(QString());
    return ids;
}

void refuseCycle(const Inputs& inputs, const QString& id)
{
    QHash<QString, QString> names;
    forEachItem(inputs,
                [&names](const Item& item, const ItemKind& kind) { names[item.id] = describeItem(item, kind.family); });
    QSet<QString> seen;
    const std::function<void(const QString&, const QStringList&)> follow = [&](const QString& from,
                                                                               const QStringList& path) {
        for (const QString& source : sourcesOf(inputs, {.id = from})) {
            if (source == id)
                throw Error(
                    "cycle",
                    Text::tr("This would be made from itself: %1.").arg((path + QStringList{names[id]}).join(" ← ")));
            if (!seen.contains(source))
                follow(*seen.insert(source), path + QStringList{names[source]});
        }
    };
    follow(id, {names[id]});
}

void renameItem(Inputs& inputs, Item& item, const QString& name)
{
    bindReferences(inputs);
    const std::vector<Listed> items = itemsOf(inputs);
    const Family own = std::ranges::find(items, &item, &Listed::item)->family;
    for (const auto& [family, other] : items) {
        if (family == own && other != &item && other->isCalled(name))
            throw Error("name-taken",
                        Text::tr("The name is taken: the project already has %1.").arg(describeItem(*other, own)));
    }
    // The record of a fit is a table, and no reference.
    for (FittedNumber& number : inputs.model.fit.numbers)
        number.body = own == Family::Body && number.body == item.name ? name : number.body;
    item.name = name;
}

QStringList removeItem(Inputs& inputs, const Item& item, bool hasConsent, const QString& part)
{
    bindReferences(inputs);
    Inputs left = inputs;
    QStringList gone{item.id};
    QStringList names;
    QStringList dependants;
    bool needsConsent = false;
    for (qsizetype k = 0; k < gone.size(); ++k) {
        forEachItem(left, [&](Item& holder, const ItemKind& kind) {
            for (const Parameter& parameter : gone.contains(holder.id) ? Parameters() : kind.parameters) {
                const Reference& reference = parameter.reference;
                QStringList entries = entriesOf(holder, parameter);
                const auto isGone = [&](const QString& entry) {
                    return k == 0 && !part.isEmpty() ? entry == gone[k] + reference.partSeparator + part
                                                     : idIn(entry, reference) == gone[k];
                };
                if (entries.removeIf(isGone) == 0)
                    continue;
                holder.options.set(parameter.id, entries.join(reference.separator));
                dependants.append(describeItem(holder, kind.family));
                needsConsent = needsConsent || reference.asksFirst;
                if (reference.isVital && entries.isEmpty() && !gone.contains(holder.id)) {
                    gone.append(holder.id);
                    names.append(holder.name);
                }
            }
        });
    }
    dependants.removeDuplicates();
    if (needsConsent && !hasConsent)
        throw Error("has-dependants",
                    Text::tr("Others depend on %1: %2. They would lose it, or be removed with it.")
                        .arg(quoted(item.name), listSome(dependants)),
                    {{Text::tr("Remove all the same"), consentParameter().id, {"on"}}});
    for (const QString& id : gone.mid(part.isEmpty() ? 0 : 1))
        eraseItem(left, id);
    inputs = std::move(left);
    return names;
}

Parameter consentParameter()
{
    return {.id = param::withDependants,
            .label = Text::tr("With dependants"),
            .help = Text::tr("Also removes what is made from it, and clears the options that name it."),
            .type = Parameter::Type::Flag,
            .advanced = true};
}

QStringList linkedFilesOf(const Inputs& inputs)
{
    QStringList paths;
    for (const LinkedFile& dem : inputs.dems)
        paths.append(dem.path);
    for (const SeismicLine& line : inputs.seismic.lines) {
        for (const LineSection& section : line.sections)
            paths.append(section.file.path);
    }
    Inputs copy = inputs;
    changeFiles(copy, [&paths](const QString& path) { return paths.emplace_back(path); });
    return paths;
}

void changeFiles(Inputs& inputs, const std::function<QString(const QString& path)>& change)
{
    forEachItem(inputs, [&change](Item& item, const ItemKind& kind) {
        for (const Parameter& parameter : kind.parameters) {
            if (parameter.type == Parameter::Type::InputFile && item.options.has(parameter.id))
                item.options.set(parameter.id, change(item.options.text(parameter.id)));
        }
    });
}

} // namespace isogal
