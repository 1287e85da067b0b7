#include "core/derive/archive.h"

#include <algorithm>

namespace isogal {
namespace {

// A text starts with its slot among the recent ones, or with one of these.
constexpr quint8 emptyTag = 253;
constexpr quint8 latinTag = 254;
constexpr quint8 utf16Tag = 255;

/// Not qHash, which differs between versions of Qt.
std::size_t slotOf(QStringView text)
{
    auto hash = static_cast<std::size_t>(text.size());
    for (const QChar letter : text.right(8))
        hash = 31 * hash % 65'521 + letter.unicode();
    return hash % std::tuple_size_v<RecentTexts>;
}

} // namespace

void ArchiveWriter::text(const QString& value)
{
    if (value.isEmpty())
        return byte(emptyTag);
    const std::size_t slot = slotOf(value);
    if (m_recent[slot] == value)
        return byte(static_cast<quint8>(slot));
    m_recent[slot] = value;
    const bool isLatin = std::ranges::all_of(value, [](QChar letter) { return letter.unicode() < 0x100; });
    byte(isLatin ? latinTag : utf16Tag);
    count(value.size());
    if (!isLatin)
        return bytes(value.constData(), 2 * value.size());
    for (const QChar letter : value)
        byte(static_cast<quint8>(letter.unicode()));
}

void ArchiveWriter::flush()
{
    m_sink({m_buffer.data(), static_cast<qsizetype>(std::exchange(m_used, 0))});
}

quint64 ArchiveReader::count()
{
    quint64 value = 0;
    for (unsigned shift = 0; shift < 64; shift += 7) {
        const quint64 part = byte();
        value |= (part & 0x7FU) << shift;
        if (part < 0x80)
            return value;
    }
    throw DamagedArchive();
}

std::size_t ArchiveReader::length()
{
    const quint64 value = count();
    if (value > static_cast<quint64>(m_end - m_next))
        throw DamagedArchive();
    return value;
}

QString ArchiveReader::text()
{
    const quint8 tag = byte();
    if (tag < m_recent.size())
        return m_recent[tag];
    if (tag == emptyTag)
        return {};
    const std::size_t size = length();
    QString value;
    if (tag == latinTag) {
        value = QString::fromLatin1(take(size), static_cast<qsizetype>(size));
    } else {
        value.resize(static_cast<qsizetype>(size));
        std::memcpy(static_cast<void*>(value.data()), take(2 * size), 2 * size);
    }
    return m_recent[slotOf(value)] = value;
}

} // namespace isogal
