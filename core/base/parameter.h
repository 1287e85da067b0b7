#pragma once

#include "core/base/geometry.h"

#include <QMap>
#include <QStringList>

#include <algorithm>
#include <cmath>
#include <vector>

namespace isogal {

struct Choice {
    QString id;
    QString label;
};

/// One input of an operation, or one setting of a project. Dialog, option, help and validation all derive from it.
struct Parameter {
    enum class Type {
        Words,
        Station,
        Trip,
        Meter,
        Number,
        Integer,
        Density, ///< kg/m³; a value below 25 is taken as g/cm³
        OneOf,
        Flag, ///< "on" or "off"
        InputFile,
        OutputFile,
        Folder
    };

    QString id{};
    QString label{};
    QString help{};
    Type type = Type::Words;
    QString unit{};
    QString initial{}; ///< empty: the parameter may stay unset, and help says what happens then
    double min = -HUGE_VAL;
    double max = HUGE_VAL;
    std::vector<Choice> choices{};
    QString fileFilter{}; ///< as QFileDialog takes it
    bool positional = false;
    bool required = false;
    bool repeated = false;
    bool advanced = false;

    /// The value in its stored spelling. Throws UsageError if it is not allowed.
    [[nodiscard]] QString checked(const QString& value) const;
};

using Parameters = std::vector<Parameter>;

[[nodiscard]] Parameters operator+(Parameters left, const Parameters& right);
/// Null if there is none with that id.
[[nodiscard]] const Parameter* findParameter(const Parameters& parameters, QStringView id);

/// Values of parameters, kept as text so that history can record and a command line can repeat them.
class Arguments {
public:
    Arguments() = default;
    Arguments(std::initializer_list<std::pair<QString, QString>> values);

    /// Adds one more value of a repeated parameter.
    void add(const QString& id, const QString& value) { m_values[id].append(value); }
    /// Replaces the value; an empty one unsets the parameter.
    void set(const QString& id, const QString& value);

    [[nodiscard]] bool has(const QString& id) const { return m_values.contains(id); }
    [[nodiscard]] QStringList ids() const { return m_values.keys(); }
    [[nodiscard]] QStringList list(const QString& id) const { return m_values.value(id); }
    [[nodiscard]] QString text(const QString& id) const { return list(id).value(0); }
    /// Missing if unset.
    [[nodiscard]] double number(const QString& id) const;
    [[nodiscard]] int integer(const QString& id) const { return text(id).toInt(); }
    [[nodiscard]] bool flag(const QString& id) const { return text(id) == u"on"; }

    /// A validated copy with the defaults filled in. Throws UsageError.
    [[nodiscard]] Arguments checked(const Parameters& parameters) const;

    bool operator==(const Arguments&) const = default;

private:
    QMap<QString, QStringList> m_values;
};

/// The enumerator that stands in the same place as the choice with that id.
template<class Enum>
[[nodiscard]] Enum chosen(const std::vector<Choice>& choices, const QString& id)
{
    return static_cast<Enum>(std::ranges::find(choices, id, &Choice::id) - choices.begin());
}

/// The checked value of a OneOf parameter as the enumerator that stands in the same place as its choice.
template<class Enum>
[[nodiscard]] Enum chosen(const Parameters& parameters, const Arguments& arguments, const QString& id)
{
    return chosen<Enum>(findParameter(parameters, id)->choices, arguments.text(id));
}

/// Reads "X,Y X,Y …"; semicolons may part the points too. Throws UsageError.
[[nodiscard]] std::vector<Point> pointsFromText(const QString& text);
[[nodiscard]] QString pointsToText(std::span<const Point> points);

/// "key=value" for each value that is not its parameter's default.
[[nodiscard]] QStringList assignmentsOf(const Arguments& values, const Parameters& parameters);

/// Splits "key=value" at the first equals sign. Throws UsageError if there is none.
[[nodiscard]] std::pair<QString, QString> splitAssignment(const QString& assignment);

} // namespace isogal
