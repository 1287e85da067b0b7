#pragma once

#include "core/derive/digest.h"

#include <QList>

#include <array>
#include <bit>
#include <cmath>
#include <cstring>
#include <functional>
#include <limits>
#include <vector>

namespace isogal {

// The bytes by which results are compared and stored. Equal values give equal bytes.

static_assert(std::endian::native == std::endian::little, "Numbers are stored as the processor holds them.");

/// Texts that repeat, as a file's name does on each of its rows, are written once and then share their memory.
using RecentTexts = std::array<QString, 250>;

class ArchiveWriter {
public:
    using Sink = std::function<void(QByteArrayView)>;

    explicit ArchiveWriter(Sink sink) : m_sink(std::move(sink)) {}

    void byte(quint8 value)
    {
        if (m_used == m_buffer.size())
            flush();
        m_buffer[m_used++] = static_cast<char>(value);
    }
    /// Seven bits to a byte.
    void count(quint64 value)
    {
        for (; value >= 0x80; value >>= 7U)
            byte(static_cast<quint8>(value | 0x80U));
        byte(static_cast<quint8>(value));
    }
    /// A missing value and 0, which fill most of a catalogue, take one byte.
    void number(double value)
    {
        const bool isZero = std::bit_cast<quint64>(value) == 0;
        byte(std::isnan(value) ? 0 : isZero ? 1 : 2);
        if (!std::isnan(value) && !isZero)
            bytes(&value, sizeof value);
    }
    void bytes(const void* data, std::size_t size)
    {
        if (size > m_buffer.size() - m_used) {
            flush();
            return m_sink({static_cast<const char*>(data), static_cast<qsizetype>(size)});
        }
        std::memcpy(m_buffer.data() + m_used, data, size);
        m_used += size;
    }
    void text(const QString& value);
    /// Call it last.
    void flush();

private:
    Sink m_sink;
    std::array<char, 16'384> m_buffer;
    std::size_t m_used = 0;
    RecentTexts m_recent;
};

/// Thrown for bytes that ArchiveWriter did not write.
class DamagedArchive : public std::exception {};

class ArchiveReader {
public:
    /// The bytes must outlive this.
    explicit ArchiveReader(QByteArrayView data) : m_next(data.data()), m_end(data.data() + data.size()) {}

    [[nodiscard]] quint8 byte() { return static_cast<quint8>(*take(1)); }
    [[nodiscard]] quint64 count();
    /// A count of things that each take a byte or more.
    [[nodiscard]] std::size_t length();
    [[nodiscard]] double number()
    {
        const quint8 tag = byte();
        double value = tag == 0 ? std::numeric_limits<double>::quiet_NaN() : 0;
        if (tag > 1)
            std::memcpy(&value, take(sizeof value), sizeof value);
        return value;
    }
    [[nodiscard]] QString text();

private:
    const char* take(std::size_t size)
    {
        if (size > static_cast<std::size_t>(m_end - m_next))
            throw DamagedArchive();
        return std::exchange(m_next, m_next + size);
    }

    const char* m_next;
    const char* m_end;
    RecentTexts m_recent;
};

} // namespace isogal
