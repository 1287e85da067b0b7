#pragma once

#include "core/base/error.h"
#include "core/base/grid.h"
#include "core/base/item.h"
#include "core/base/notice.h"
#include "core/base/unit.h"
#include "core/derive/archive.h"

#include <QHash>

#include <map>
#include <optional>
#include <tuple>

/// Lets a struct be compared and stored. It stops compiling when the struct gains or loses a member.
#define ISOGAL_MEMBERS(Type, ...)                                                                                      \
    inline auto membersOf(Type& self)                                                                                  \
    {                                                                                                                  \
        auto& [__VA_ARGS__] = self;                                                                                    \
        return std::tie(__VA_ARGS__);                                                                                  \
    }

namespace isogal {

struct AnyMember {
    template<class T>
    operator T() const;
};

/// The same for an aggregate with bases, which come first among the members.
template<class Type, class... Members>
auto allMembers(Members&... members)
{
    static_assert(
        !requires {
            Type{members..., AnyMember()};
        },
        "A member is left out.");
    return std::tie(members...);
}

/// Specialise it for a class whose members are private: with write(), read() and layout().
template<class T>
struct Archived {
    static void write(ArchiveWriter& out, const T& value)
    {
        if constexpr (std::is_floating_point_v<T>) {
            out.number(value);
        } else if constexpr (std::is_integral_v<T> || std::is_enum_v<T>) {
            out.count(static_cast<quint64>(value));
        } else {
            std::apply([&out](auto&... each) { (Archived<std::decay_t<decltype(each)>>::write(out, each), ...); },
                       membersOf(const_cast<T&>(value)));
        }
    }

    static void read(ArchiveReader& in, T& value)
    {
        if constexpr (std::is_floating_point_v<T>) {
            value = static_cast<T>(in.number());
        } else if constexpr (std::is_integral_v<T> || std::is_enum_v<T>) {
            value = static_cast<T>(in.count());
        } else {
            std::apply([&in](auto&... each) { (Archived<std::decay_t<decltype(each)>>::read(in, each), ...); },
                       membersOf(value));
        }
    }

    /// The types in their order, so that bytes of another layout are never read.
    static QByteArray layout()
    {
        if constexpr (std::is_arithmetic_v<T> || std::is_enum_v<T>)
            return std::is_floating_point_v<T> ? "d" : "i";
        else
            return layoutOf(static_cast<decltype(membersOf(std::declval<T&>()))*>(nullptr));
    }

private:
    template<class... Members>
    static QByteArray layoutOf(std::tuple<Members&...>* /*types*/)
    {
        QByteArray text = "(";
        (text.append(Archived<std::remove_const_t<Members>>::layout()), ...);
        return text.append(')');
    }
};

template<class T>
void archive(ArchiveWriter& out, const T& value)
{
    Archived<T>::write(out, value);
}

template<class T>
[[nodiscard]] T unarchive(ArchiveReader& in)
{
    T value{};
    Archived<T>::read(in, value);
    return value;
}

template<class T>
[[nodiscard]] Digest digestOf(const T& value)
{
    Hasher hasher;
    ArchiveWriter out([&hasher](QByteArrayView bytes) { hasher.add(bytes); });
    archive(out, value);
    out.flush();
    return hasher.digest();
}

template<>
struct Archived<QString> {
    static void write(ArchiveWriter& out, const QString& value) { out.text(value); }
    static void read(ArchiveReader& in, QString& value) { value = in.text(); }
    static QByteArray layout() { return "s"; }
};

template<>
struct Archived<Unit> {
    static void write(ArchiveWriter& out, const Unit& value) { out.text(value.symbol()); }
    static void read(ArchiveReader& in, Unit& value) { value = Unit::fromSymbol(in.text()); }
    static QByteArray layout() { return "s"; }
};

template<class List>
struct ArchivedList {
    using Element = typename List::value_type;

    static void write(ArchiveWriter& out, const List& list)
    {
        out.count(list.size());
        for (const Element& element : list)
            archive(out, element);
    }
    static void read(ArchiveReader& in, List& list)
    {
        list.resize(static_cast<typename List::size_type>(in.length()));
        for (Element& element : list)
            Archived<Element>::read(in, element);
    }
    static QByteArray layout() { return '*' + Archived<Element>::layout(); }
};

template<class T>
struct Archived<std::vector<T>> : ArchivedList<std::vector<T>> {
};

template<class T>
struct Archived<QList<T>> : ArchivedList<QList<T>> {
};

template<class Key, class T>
struct Archived<std::map<Key, T>> {
    static void write(ArchiveWriter& out, const std::map<Key, T>& map)
    {
        out.count(map.size());
        for (const auto& [key, value] : map) {
            archive(out, key);
            archive(out, value);
        }
    }
    static void read(ArchiveReader& in, std::map<Key, T>& map)
    {
        for (std::size_t left = in.length(); left > 0; --left)
            Archived<T>::read(in, map.try_emplace(map.end(), unarchive<Key>(in))->second);
    }
    static QByteArray layout() { return '%' + Archived<Key>::layout() + Archived<T>::layout(); }
};

/// Only compared. The order of a hash table differs from run to run.
template<class T>
struct Archived<QHash<QString, T>> {
    static void write(ArchiveWriter& out, const QHash<QString, T>& hash)
    {
        QStringList keys = hash.keys();
        keys.sort();
        archive(out, keys);
        for (const QString& key : std::as_const(keys))
            archive(out, *hash.find(key));
    }
};

template<class T>
struct Archived<std::optional<T>> {
    static void write(ArchiveWriter& out, const std::optional<T>& value)
    {
        out.byte(value ? 1 : 0);
        if (value)
            archive(out, *value);
    }
    static void read(ArchiveReader& in, std::optional<T>& value)
    {
        value = in.byte() != 0 ? std::optional(unarchive<T>(in)) : std::nullopt;
    }
    static QByteArray layout() { return '?' + Archived<T>::layout(); }
};

template<>
struct Archived<Arguments> {
    using Values = std::map<QString, QStringList>;

    static void write(ArchiveWriter& out, const Arguments& arguments)
    {
        Values values;
        for (const ParamName& id : arguments.ids())
            values[id] = arguments.list(id);
        archive(out, values);
    }
    static void read(ArchiveReader& in, Arguments& arguments)
    {
        for (const auto& [id, values] : unarchive<Values>(in)) {
            for (const QString& value : values)
                arguments.add(ParamName(id), value);
        }
    }
    static QByteArray layout() { return Archived<Values>::layout(); }
};

template<class T, std::size_t size>
struct Archived<std::array<T, size>> {
    static void write(ArchiveWriter& out, const std::array<T, size>& array)
    {
        for (const T& element : array)
            archive(out, element);
    }
    static void read(ArchiveReader& in, std::array<T, size>& array)
    {
        for (T& element : array)
            Archived<T>::read(in, element);
    }
    static QByteArray layout() { return QByteArray::number(static_cast<int>(size)) + Archived<T>::layout(); }
};

template<class First, class Second>
struct Archived<std::pair<First, Second>> {
    static void write(ArchiveWriter& out, const std::pair<First, Second>& pair)
    {
        archive(out, pair.first);
        archive(out, pair.second);
    }
    static void read(ArchiveReader& in, std::pair<First, Second>& pair)
    {
        Archived<First>::read(in, pair.first);
        Archived<Second>::read(in, pair.second);
    }
    static QByteArray layout() { return Archived<First>::layout() + Archived<Second>::layout(); }
};

ISOGAL_MEMBERS(Digest, low, high)
ISOGAL_MEMBERS(Notice, id, level, text)
ISOGAL_MEMBERS(Origin, file, line)
ISOGAL_MEMBERS(Point, x, y)
ISOGAL_MEMBERS(Extent, west, east, south, north)
ISOGAL_MEMBERS(GridShape, origin, stepX, stepY, columns, rows)
ISOGAL_MEMBERS(Grid, shape, values, crs)
ISOGAL_MEMBERS(Item, name, options, id, crs)

} // namespace isogal
