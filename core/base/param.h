#pragma once

#include <QStringList>

#include <concepts>

namespace isogal {

class ParamName;

/// The id of a parameter, as a constant. Each is defined once, in the params.h of the lowest folder that needs it.
class ParamId {
public:
    explicit constexpr ParamId(const char* id) : m_id(id) {}

    operator QString() const { return QString::fromLatin1(m_id); }
    /// The same parameter among a project's settings, as "map.cell" is "cell".
    [[nodiscard]] ParamName withPrefix(const QString& prefix) const;

    friend bool operator==(ParamId a, ParamId b) { return qstrcmp(a.m_id, b.m_id) == 0; }
    friend bool operator==(const QString& text, ParamId id) { return text == QLatin1StringView(id.m_id); }

private:
    const char* m_id;
};

template<class T>
concept ParamValue = std::same_as<T, double> || std::same_as<T, int> || std::same_as<T, bool> ||
    std::same_as<T, QString> || std::same_as<T, QStringList>;

/// An id with the type that Arguments::operator[] reads its value as.
template<ParamValue T>
class Param : public ParamId {
public:
    using ParamId::ParamId;
};

/// An id as it is held and passed. A constant converts to it and text does not, so that a misspelt id does not compile.
/// Text from a form, a file or the command line is spelt ParamName(text).
class ParamName : public QString {
public:
    ParamName() = default;
    ParamName(ParamId id) : QString(id) {}
#ifdef ISOGAL_IDS_FROM_TEXT // the tests write arguments as a user types them
    ParamName(const char* text) : QString(text) {}
    ParamName(QString text) : QString(std::move(text)) {}
#else
    explicit ParamName(QString text) : QString(std::move(text)) {}
#endif
};

using ParamNames = QList<ParamName>;

inline ParamName ParamId::withPrefix(const QString& prefix) const
{
    return ParamName(prefix + QLatin1StringView(m_id));
}

/// "key=value". Without a value, it unsets the parameter.
[[nodiscard]] inline QString assignment(const ParamName& id, const QString& value = {})
{
    return id + u'=' + value;
}

} // namespace isogal
