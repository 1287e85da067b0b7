#pragma once

#include "core/base/geometry.h"
#include "core/base/param.h"
#include "core/base/unit.h"

#include <QMap>
#include <QStringList>

#include <algorithm>
#include <cmath>
#include <functional>
#include <memory>
#include <vector>

namespace isogal {

class Arguments;

struct Choice {
    QString id;
    QString label;
};

/// What makes a parameter's value a reference to items of the project.
struct Reference {
    enum class Family { Layer, Body, Line, Horizon, Well, DataSet, Project };

    std::vector<Family> families{}; ///< of the items that it may name; none for any other parameter
    QString separator{};            ///< between several
    QChar partSeparator{};          ///< before a part of the item, as in LINE/SECTION
    bool mayBePoints = false;       ///< vertices on the map may stand in place of an item
    bool isVital = false;           ///< an item that is left with nothing here is removed too
    bool asksFirst = false;         ///< removing what it names needs the user's consent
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
        Folder,
        Points ///< "EASTING,NORTHING …" in the system of the item that has them
    };

    ParamName id{};
    QString label{};
    QString help{};
    Type type = Type::Words;
    Unit unit{};
    QString initial{}; ///< empty: the parameter may stay unset, and help says what happens then
    double min = -HUGE_VAL;
    double max = HUGE_VAL;
    std::vector<Choice> choices{};
    QString fileFilter{}; ///< as QFileDialog takes it
    bool positional = false;
    bool required = false;
    bool repeated = false;
    bool advanced = false;
    Reference reference{};
    /// Whether the other values leave it any use; always, if empty. Forms grey or hide those that they do not.
    std::function<bool(const Arguments&)> appliesIf{};

    /// The value in its stored spelling. Throws UsageError if it is not allowed.
    [[nodiscard]] QString checked(const QString& value) const;
};

using Parameters = std::vector<Parameter>;

[[nodiscard]] Parameters operator+(Parameters left, const Parameters& right);
/// Null if there is none with that id.
[[nodiscard]] const Parameter* findParameter(const Parameters& parameters, const ParamName& id);

/// Values of parameters, kept as text so that history can record and a command line can repeat them.
class Arguments {
public:
    /// Hears which values are read, from any thread.
    class Observer {
    public:
        Observer() = default;
        virtual ~Observer() = default;
        Q_DISABLE_COPY_MOVE(Observer)
        /// @param id  empty if all may have been read
        virtual void noteRead(const QString& id) = 0;
    };

    Arguments() = default;
    Arguments(std::initializer_list<std::pair<ParamName, QString>> values);

    /// Adds one more value of a repeated parameter.
    void add(const ParamName& id, const QString& value) { m_values[id].append(value); }
    /// Replaces the value; an empty one unsets the parameter.
    void set(const ParamName& id, const QString& value);

    [[nodiscard]] bool has(const ParamName& id) const;
    [[nodiscard]] ParamNames ids() const;
    [[nodiscard]] QStringList list(const ParamName& id) const;
    [[nodiscard]] QString text(const ParamName& id) const { return list(id).value(0); }
    /// Missing if unset.
    [[nodiscard]] double number(const ParamName& id) const;
    [[nodiscard]] int integer(const ParamName& id) const { return text(id).toInt(); }
    [[nodiscard]] bool flag(const ParamName& id) const { return text(id) == u"on"; }

    /// The value as its constant's type. The functions above serve for raw text, and for ids known only at run time.
    template<class T>
    [[nodiscard]] T operator[](Param<T> id) const
    {
        if constexpr (std::same_as<T, double>)
            return number(id);
        else if constexpr (std::same_as<T, int>)
            return integer(id);
        else if constexpr (std::same_as<T, bool>)
            return flag(id);
        else if constexpr (std::same_as<T, QString>)
            return text(id);
        else
            return list(id);
    }

    /// A validated copy with the defaults filled in. Throws UsageError.
    [[nodiscard]] Arguments checked(const Parameters& parameters) const;

    /// A copy that tells the observer what is read from it, as do its own copies.
    [[nodiscard]] Arguments observedBy(std::shared_ptr<Observer> observer) const;

    bool operator==(const Arguments& other) const;

private:
    [[nodiscard]] const QMap<ParamName, QStringList>& valuesFor(const ParamName& id) const;

    QMap<ParamName, QStringList> m_values;
    std::shared_ptr<Observer> m_observer;
};

/// The enumerator that stands in the same place as the choice with that id.
template<class Enum>
[[nodiscard]] Enum chosen(const std::vector<Choice>& choices, const QString& id)
{
    return static_cast<Enum>(std::ranges::find(choices, id, &Choice::id) - choices.begin());
}

/// The checked value of a OneOf parameter as the enumerator that stands in the same place as its choice.
template<class Enum>
[[nodiscard]] Enum chosen(const Parameters& parameters, const Arguments& arguments, const ParamName& id)
{
    return chosen<Enum>(findParameter(parameters, id)->choices, arguments.text(id));
}

using Condition = decltype(Parameter::appliesIf);

/// Holds while that parameter has one of those values.
[[nodiscard]] Condition isOneOf(const ParamName& id, const QStringList& values);
[[nodiscard]] Parameter onlyIf(Condition condition, Parameter parameter);
/// The ids of the parameters that do not apply, given the values.
[[nodiscard]] ParamNames unusedAmong(const Parameters& parameters, const Arguments& values);

/// Reads "X,Y X,Y …"; semicolons may part the points too. Throws UsageError.
[[nodiscard]] std::vector<Point> pointsFromText(const QString& text);
[[nodiscard]] QString pointsToText(std::span<const Point> points);

/// "key=value" for each value that is not its parameter's default.
[[nodiscard]] QStringList assignmentsOf(const Arguments& values, const Parameters& parameters);

/// Splits "key=value" at the first equals sign. Throws UsageError if there is none.
[[nodiscard]] std::pair<ParamName, QString> splitAssignment(const QString& assignment);

} // namespace isogal
