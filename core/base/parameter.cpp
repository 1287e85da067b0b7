#include "core/base/parameter.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/units.h"

#include <algorithm>

namespace isogal {
namespace {

QString checkedNumber(const Parameter& parameter, const QString& text)
{
    // "2,670" may be 2.67 or 2670. Only for a density do both mean the same.
    const qsizetype comma = text.indexOf(u',');
    const bool mayBeThousands = comma > 0 && text.size() - comma == 4 && !text.startsWith(u"0,");
    const bool commaIsDecimal = !mayBeThousands || parameter.type == Parameter::Type::Density;
    auto value = toNumber(commaIsDecimal ? QString(text).replace(u',', u'.') : text);
    if (!value)
        throw UsageError("option-not-a-number",
                         Text::tr("%1: %2 is not a number with a decimal point.").arg(parameter.id, quoted(text)));
    if (parameter.type == Parameter::Type::Integer && *value != std::floor(*value))
        throw UsageError("option-not-a-number",
                         Text::tr("%1: %2 is not a whole number.").arg(parameter.id, quoted(text)));
    if (parameter.type == Parameter::Type::Density && *value < 25)
        *value *= 1000;
    if (*value < parameter.min || *value > parameter.max) {
        const QString range =
            Text::tr("%1 to %2 %3").arg(compact(parameter.min), compact(parameter.max), parameter.unit.shown());
        throw UsageError("option-out-of-range",
                         Text::tr("%1: %2 is outside the range %3.").arg(parameter.id, text, range.trimmed()));
    }
    return compact(*value);
}

QString checkedChoice(const Parameter& parameter, const QStringList& allowed, const QString& text)
{
    QString choice = text.trimmed().toLower();
    if (!allowed.contains(choice))
        throw UsageError("unknown-choice",
                         Text::tr("%1: %2 is not one of %3.").arg(parameter.id, quoted(text), allowed.join(u", ")));
    return choice;
}

} // namespace

QString Parameter::checked(const QString& value) const
{
    if (type == Type::Number || type == Type::Integer || type == Type::Density)
        return checkedNumber(*this, value.trimmed());
    if (type == Type::Flag)
        return checkedChoice(*this, {"on", "off"}, value);
    if (type != Type::OneOf)
        return value;
    QStringList ids;
    for (const Choice& choice : choices)
        ids.append(choice.id);
    return checkedChoice(*this, ids, value);
}

Parameters operator+(Parameters left, const Parameters& right)
{
    left.insert(left.end(), right.begin(), right.end());
    return left;
}

const Parameter* findParameter(const Parameters& parameters, const ParamName& id)
{
    const auto found = std::ranges::find(parameters, id, &Parameter::id);
    return found == parameters.end() ? nullptr : &*found;
}

Arguments::Arguments(std::initializer_list<std::pair<ParamName, QString>> values)
{
    for (const auto& [id, value] : values)
        add(id, value);
}

void Arguments::set(const ParamName& id, const QString& value)
{
    if (value.isEmpty())
        m_values.remove(id);
    else
        m_values[id] = {value};
}

const QMap<ParamName, QStringList>& Arguments::valuesFor(const ParamName& id) const
{
    if (m_observer)
        m_observer->noteRead(id);
    return m_values;
}

bool Arguments::has(const ParamName& id) const
{
    return valuesFor(id).contains(id);
}

ParamNames Arguments::ids() const
{
    return valuesFor({}).keys();
}

QStringList Arguments::list(const ParamName& id) const
{
    return valuesFor(id).value(id);
}

Arguments Arguments::observedBy(std::shared_ptr<Observer> observer) const
{
    Arguments observed = *this;
    observed.m_observer = std::move(observer);
    return observed;
}

bool Arguments::operator==(const Arguments& other) const
{
    return valuesFor({}) == other.valuesFor({});
}

double Arguments::number(const ParamName& id) const
{
    return toNumber(text(id)).value_or(missing);
}

Arguments Arguments::checked(const Parameters& parameters) const
{
    for (const ParamName& id : ids()) {
        if (findParameter(parameters, id))
            continue;
        QStringList known;
        for (const Parameter& parameter : parameters)
            known.append(parameter.id);
        throw UsageError("unknown-option",
                         Text::tr("%1 is unknown. Choose from %2.").arg(quoted(id), known.join(u", ")));
    }
    Arguments result;
    for (const Parameter& parameter : parameters) {
        QStringList values = list(parameter.id);
        values.removeAll(QString());
        if (values.isEmpty() && parameter.required)
            throw UsageError("missing-argument", Text::tr("%1 (%2) must be given.").arg(parameter.label, parameter.id));
        if (values.size() > 1 && !parameter.repeated)
            throw UsageError("option-repeated", Text::tr("%1 is given more than once.").arg(parameter.id));
        if (values.isEmpty() && !parameter.initial.isEmpty())
            values.append(parameter.initial);
        for (const QString& value : values)
            result.add(parameter.id, parameter.checked(value));
    }
    return result;
}

Condition isOneOf(const ParamName& id, const QStringList& values)
{
    return [id, values](const Arguments& arguments) { return values.contains(arguments.text(id)); };
}

Parameter onlyIf(Condition condition, Parameter parameter)
{
    parameter.appliesIf = std::move(condition);
    return parameter;
}

ParamNames unusedAmong(const Parameters& parameters, const Arguments& values)
{
    ParamNames unused;
    for (const Parameter& parameter : parameters) {
        if (parameter.appliesIf && !parameter.appliesIf(values))
            unused.append(parameter.id);
    }
    return unused;
}

QStringList assignmentsOf(const Arguments& values, const Parameters& parameters)
{
    QStringList assignments;
    for (const Parameter& parameter : parameters) {
        if (values.text(parameter.id) != parameter.initial)
            assignments.append(assignment(parameter.id, values.text(parameter.id)));
    }
    return assignments;
}

std::pair<ParamName, QString> splitAssignment(const QString& assignment)
{
    const qsizetype at = assignment.indexOf(u'=');
    if (at <= 0)
        throw UsageError("malformed-option", Text::tr("%1 should have the form KEY=VALUE.").arg(quoted(assignment)));
    return {ParamName(assignment.first(at).trimmed()), assignment.sliced(at + 1).trimmed()};
}

std::vector<Point> pointsFromText(const QString& text)
{
    std::vector<Point> points;
    for (const QString& pair :
         QString(text).replace(u';', u' ').simplified().replace(", ", ",").split(u' ', Qt::SkipEmptyParts)) {
        const Point point{toNumber(pair.section(u',', 0, 0)).value_or(missing),
                          toNumber(pair.section(u',', 1)).value_or(missing)};
        if (!point.isKnown())
            throw UsageError("malformed-option",
                             Text::tr("%1 should be a point as EASTING,NORTHING.").arg(quoted(pair)));
        points.push_back(point);
    }
    return points;
}

QString pointsToText(std::span<const Point> points)
{
    QStringList pairs;
    for (const Point point : points)
        pairs.append(compact(point.x, 2) + u',' + compact(point.y, 2));
    return pairs.join(u' ');
}

} // namespace isogal
