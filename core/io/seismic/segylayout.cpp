#include "core/io/seismic/segylayout.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/io/files.h"

#include <QFile>
#include <QtEndian>

#include <optional>

namespace isogal {

namespace {

constexpr int fileHeaderBytes = 3600;
constexpr int textHeaderBytes = 3200;

class LayoutProbe {
public:
    explicit LayoutProbe(const QString& path) : m_start(readFileStart(path, fileHeaderBytes)), m_file(path)
    {
        if (!m_file.open(QIODevice::ReadOnly))
            throw Error("cannot-read", Origin{path}, Text::tr("cannot be read: %1.").arg(m_file.errorString()));
    }

    /// Unsigned, and 0 beyond the end.
    [[nodiscard]] int wordAt(qint64 position, bool isLittleEndian)
    {
        const QByteArray bytes = m_file.seek(position - 1) ? m_file.read(2) : QByteArray();
        return bytes.size() < 2 ? 0 : segyNumberAt(bytes.constData(), 1, 2, isLittleEndian) & 0xFFFF;
    }

    [[nodiscard]] qint64 dataBytes(const SegyLayout& layout) const { return m_file.size() - layout.firstByte; }

    /// 2 if the second trace's header repeats the first's count and interval, and 1 more if the traces fill the file.
    [[nodiscard]] int fitOf(const SegyLayout& layout)
    {
        if (layout.samples < 1 || dataBytes(layout) < layout.traceBytes())
            return -1;
        const auto marks = [&](qint64 trace) {
            const qint64 start = layout.firstByte + trace * layout.traceBytes();
            return std::pair(wordAt(start + 115, layout.isLittleEndian), wordAt(start + 117, layout.isLittleEndian));
        };
        return (marks(0) != std::pair(0, 0) && marks(0) == marks(1) ? 2 : 0) +
               (dataBytes(layout) % layout.traceBytes() == 0 ? 1 : 0);
    }

    /// With the binary header's count. Its byte order is the one that gives a format code.
    [[nodiscard]] std::optional<SegyLayout> asSegy()
    {
        constexpr int lastFormat = 16;
        const bool isLittle = wordAt(3225, false) > lastFormat;
        const int format = wordAt(3225, isLittle);
        if (m_start.size() < fileHeaderBytes || format < 1 || format > lastFormat)
            return std::nullopt;
        SegyLayout layout{.isLittleEndian = isLittle,
                          .hasLateFields = m_start[3500] + m_start[3501] > 0 && m_start[3500] + m_start[3501] < 5,
                          .isInFeet = wordAt(3255, isLittle) == 2,
                          .format = static_cast<SegyLayout::Format>(format),
                          .samples = wordAt(3221, isLittle),
                          .interval = wordAt(3217, isLittle),
                          .firstByte = fileHeaderBytes};
        // Before revision 1 the count of extended headers is private too.
        const int extended = wordAt(3505, isLittle);
        SegyLayout longer = layout;
        longer.firstByte += extended == 0xFFFF ? extensionBytes() : qint64{extended} * textHeaderBytes;
        return fitOf(longer) + (layout.hasLateFields ? 1 : 0) > fitOf(layout) ? longer : layout;
    }

    [[nodiscard]] SegyLayout asSu()
    {
        std::array<SegyLayout, 2> both;
        for (const bool isLittle : {false, true})
            both[isLittle ? 1 : 0] = {.isSu = true,
                                      .isLittleEndian = isLittle,
                                      .samples = wordAt(115, isLittle),
                                      .interval = wordAt(117, isLittle)};
        // A count such as 1028 reads the same both ways, and the round interval then tells.
        const auto rank = [this](const SegyLayout& layout) {
            return std::tuple(fitOf(layout), layout.interval % 25 == 0, -layout.samples);
        };
        return both[rank(both[1]) > rank(both[0]) ? 1 : 0];
    }

private:
    /// Of extended text headers that run on to the stanza EndText.
    [[nodiscard]] qint64 extensionBytes()
    {
        m_file.seek(fileHeaderBytes);
        for (qint64 count = 1; count <= 1000 && !m_file.atEnd(); ++count) {
            if (const QByteArray page = m_file.read(textHeaderBytes);
                page.contains("EndText") || page.contains("\xC5\x95\x84\xE3\x85\xA7\xA3"))
                return count * textHeaderBytes;
        }
        return 0;
    }

    QByteArray m_start;
    QFile m_file;
};

void reconcileHeaders(SegyLayout& layout, LayoutProbe& probe, const Origin& origin, Feedback& feedback)
{
    using enum SegyLayout::Format;
    if (std::ranges::count(std::array{Ibm, Int32, Int16, Ieee, Int8}, layout.format) == 0)
        throw Error("unsupported-sample-format", origin,
                    Text::tr("its samples have the format code %1 (byte 3225). Only 1, 2, 3, 5 and 8 are read.")
                        .arg(static_cast<int>(layout.format)));
    const int stated = layout.samples;
    SegyLayout other = layout;
    other.samples = probe.wordAt(layout.firstByte + 115, layout.isLittleEndian);
    if (other.samples > 0 && other.samples != stated) {
        if (std::max(probe.fitOf(layout), probe.fitOf(other)) < 1)
            throw Error(
                "invalid-seismic-header", origin,
                Text::tr("the binary header gives %1 samples a trace and the trace headers %2, and "
                         "neither fits the %3 bytes of traces.")
                    .arg(formatInteger(stated), formatInteger(other.samples), formatInteger(probe.dataBytes(layout))));
        layout.samples = probe.fitOf(other) > probe.fitOf(layout) ? other.samples : stated;
        feedback.warn(
            "sample-counts-disagree",
            origin.says(Text::tr("the binary header gives %1 samples a trace and the trace headers %2. Only "
                                 "%3 fits the file's size, and is used.")
                            .arg(formatInteger(stated), formatInteger(other.samples), formatInteger(layout.samples))));
    }
    const int interval = probe.wordAt(layout.firstByte + 117, layout.isLittleEndian);
    if (layout.interval > 0 && interval > 0 && interval != layout.interval)
        feedback.warn("sample-intervals-disagree",
                      origin.says(Text::tr("the binary header gives an interval of %1 µs and the trace headers %2. The "
                                           "first is used, unless the option interval is set.")
                                      .arg(formatInteger(layout.interval), formatInteger(interval))));
    layout.interval = layout.interval > 0 ? layout.interval : interval;
}

} // namespace

int segyNumberAt(const char* header, int position, int size, bool isLittleEndian)
{
    const char* const at = header + position - 1;
    if (size == 2)
        return isLittleEndian ? qFromLittleEndian<qint16>(at) : qFromBigEndian<qint16>(at);
    return isLittleEndian ? qFromLittleEndian<qint32>(at) : qFromBigEndian<qint32>(at);
}

SegyLayout readSegyLayout(const QString& path, Feedback& feedback)
{
    const Origin origin{path};
    LayoutProbe probe(path);
    const std::optional<SegyLayout> segy = probe.asSegy();
    SegyLayout layout = probe.asSu();
    if (segy && (probe.fitOf(layout) < 1 || probe.fitOf(*segy) >= probe.fitOf(layout))) {
        layout = *segy;
        reconcileHeaders(layout, probe, origin, feedback);
    } else if (probe.fitOf(layout) < 1 && suffixOf(path) != u"su") {
        throw Error("unknown-file-format", origin,
                    Text::tr("this is neither SEG-Y nor SU: byte 3225 holds no format code, and byte 115 no "
                             "count of samples that fits the file's size."));
    }
    if (layout.samples < 2)
        throw Error("invalid-seismic-header", origin,
                    Text::tr("its headers give %1 samples a trace.").arg(layout.samples));
    const qint64 bytes = std::max<qint64>(0, probe.dataBytes(layout));
    layout.traces = bytes / layout.traceBytes();
    if (layout.traces == 0)
        throw Error("file-truncated", origin,
                    Text::tr("it holds no whole trace: one of %1 samples takes %2 bytes, and there are %3.")
                        .arg(formatInteger(layout.samples), formatInteger(layout.traceBytes()), formatInteger(bytes)));
    if (const qint64 rest = bytes % layout.traceBytes(); rest > 0)
        feedback.warn(
            "seismic-file-truncated",
            origin.says(
                Text::tr("the file is truncated, or its headers contradict its size. It holds %1 whole traces of %2 "
                         "samples. Trace %3 lacks %4 of its %5 bytes and is left out, and any after it are missing.")
                    .arg(formatInteger(layout.traces), formatInteger(layout.samples), formatInteger(layout.traces + 1),
                         formatInteger(layout.traceBytes() - rest), formatInteger(layout.traceBytes()))));
    return layout;
}

bool isSeismicFile(const QString& path)
{
    if (QStringList{"sgy", "segy", "seg", "su"}.contains(suffixOf(path)))
        return true;
    if (!QFileInfo(path).isFile() || !QFileInfo(path).isReadable())
        return false;
    LayoutProbe probe(path);
    const std::optional<SegyLayout> segy = probe.asSegy();
    return segy && segy->interval > 0 && probe.fitOf(*segy) == 3;
}

} // namespace isogal
