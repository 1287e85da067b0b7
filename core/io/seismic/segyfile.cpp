#include "core/io/seismic/segyfile.h"

#include "core/base/error.h"
#include "core/base/numberparameter.h"
#include "core/base/text.h"
#include "core/io/files.h"
#include "core/io/seismic/params.h"

#include <QFile>
#include <QtEndian>

#include <segyio/segy.h>

namespace isogal {

namespace {

constexpr qint64 mostSeismicTraces = 50'000'000;

/// By the plain formula, since segyio's own conversion is wrong for words that are not normalised.
float fromIbm(quint32 word)
{
    static const std::array<double, 256> scales = [] {
        std::array<double, 256> all{};
        for (int k = 0; k < 256; ++k)
            all[k] = std::ldexp(k < 128 ? 1 : -1, 4 * (k % 128 - 64) - 24);
        return all;
    }();
    const double value = (word & 0xFF'FFFFU) * scales[word >> 24];
    return static_cast<float>(std::abs(value) < std::numeric_limits<float>::max() ? value : missing);
}

template<class Stored, class Convert>
void decodeSamples(const std::vector<char>& bytes, std::span<float> samples, const Convert& convert)
{
    for (std::size_t k = 0; k < samples.size(); ++k)
        samples[k] = static_cast<float>(convert(qFromBigEndian<Stored>(&bytes[k * sizeof(Stored)])));
}

/// In English.
QByteArrayList wordsFor(const SegyLayout& layout)
{
    const QHash<int, QByteArray> formats{{SegyLayout::Ibm, QT_TRANSLATE_NOOP("Text", "IBM floats")},
                                         {SegyLayout::Int32, QT_TRANSLATE_NOOP("Text", "32-bit integers")},
                                         {SegyLayout::Int16, QT_TRANSLATE_NOOP("Text", "16-bit integers")},
                                         {SegyLayout::Ieee, QT_TRANSLATE_NOOP("Text", "IEEE floats")},
                                         {SegyLayout::Int8, QT_TRANSLATE_NOOP("Text", "8-bit integers")}};
    QByteArrayList words{layout.isSu ? "SU" : "SEG-Y", layout.isLittleEndian ? "little-endian" : "big-endian",
                         formats[layout.format]};
    if (layout.isInFeet)
        words.append(QT_TRANSLATE_NOOP("Text", "lengths in feet"));
    return words;
}

SegyLayout layoutAsTold(SegyLayout layout, const Arguments& options, const QString& path)
{
    if (layout.traces > mostSeismicTraces)
        throw Error("input-too-large", Origin{path}, Text::tr("it holds over %1 traces.").arg(mostSeismicTraces));
    if (!options.has(param::format))
        return layout;
    if (layout.sampleBytes() != 4)
        throw Error("unsupported-sample-format", Origin{path},
                    Text::tr("its samples are shorter than four bytes, and so neither IBM nor IEEE floats."));
    layout.format = options[param::format] == u"ibm" ? SegyLayout::Ibm : SegyLayout::Ieee;
    return layout;
}

} // namespace

Parameters segyParameters()
{
    Parameter interval = numberParameter(param::interval, Text::tr("Sample interval"),
                                         Text::tr("In place of the headers' own."), Unit::millisecond, {}, 0.001, 1000);
    interval.advanced = true;
    return Parameters{{.id = param::format,
                       .label = Text::tr("Samples"),
                       .help = Text::tr("For a file whose format code is wrong. If unset, as the code says."),
                       .type = Parameter::Type::OneOf,
                       .choices = {{"ibm", Text::tr("IBM floats")}, {"ieee", Text::tr("IEEE floats")}},
                       .advanced = true},
                      interval} +
           traceHeaderParameters();
}

SegyFile::SegyFile(const QString& path, const Arguments& options, Feedback& feedback)
    : m_path(path), m_layout(layoutAsTold(readSegyLayout(path, feedback), options, path)),
      m_handle(open(m_layout.isLittleEndian))
{
    readHeaders(options, feedback);
    settleTimes(options, feedback);
    if (m_layout.format == SegyLayout::Ibm && !options.has(param::format))
        checkIbmWords(feedback);
}

SegyFile::Handle SegyFile::open(bool swaps) const
{
    const int format = static_cast<int>(m_layout.format) | (swaps ? SEGY_LSB : SEGY_MSB);
    Handle handle(segy_open(QFile::encodeName(m_path).constData(), "rb"), segy_close);
    if (!handle || segy_set_format(handle.get(), format) != SEGY_OK)
        throw Error("cannot-read", Origin{m_path}, Text::tr("cannot be read: %1.").arg(qt_error_string()));
    return handle;
}

void SegyFile::check(int status, std::size_t trace) const
{
    if (status != SEGY_OK)
        throw Error("cannot-read", Origin{m_path},
                    Text::tr("trace %1 cannot be read. The file has changed, or the disk has failed.").arg(trace + 1));
}

void SegyFile::readHeaders(const Arguments& options, Feedback& feedback)
{
    feedback.begin(Text::tr("Reading %1").arg(fileNameOf(m_path)));
    TraceHeaderReader reader(m_layout, options);
    // Unswapped, because segyio swaps only the standard's own fields, and a remapped one may lie anywhere.
    const Handle plain = open(false);
    RawTraceHeader bytes{};
    int firstCount = 0;
    m_headers.reserve(m_layout.traces);
    for (int trace = 0; trace < m_layout.traces; ++trace) {
        check(segy_traceheader(plain.get(), trace, bytes.data(), m_layout.firstByte,
                               m_layout.samples * m_layout.sampleBytes()),
              trace);
        const int count = segyNumberAt(bytes.data(), 115, 2, m_layout.isLittleEndian) & 0xFFFF;
        firstCount = trace == 0 ? count : firstCount;
        if (count != firstCount && count != 0 && count != m_layout.samples)
            throw Error(
                "invalid-seismic-header", Origin{m_path},
                Text::tr(
                    "the header of trace %1 gives %2 samples, and that of the first %3. Traces of different lengths "
                    "are not read; if they should be alike, the file is damaged there, or its count of %4 is wrong.")
                    .arg(formatInteger(trace + 1), formatInteger(count), formatInteger(firstCount),
                         formatInteger(m_layout.samples)));
        m_headers.push_back(reader.read(bytes.data()));
        if (trace % 4096 == 0)
            feedback.advance(trace / static_cast<double>(m_layout.traces));
    }
    m_isInDegrees = reader.finish(m_headers, m_path, feedback);
}

void SegyFile::settleTimes(const Arguments& options, Feedback& feedback)
{
    const double step = knownOr(options[param::interval], m_layout.interval / 1000.0);
    if (step <= 0)
        throw Error("invalid-seismic-header", Origin{m_path},
                    Text::tr("no header gives the interval of the samples. Give the option interval."));
    const auto [earliest, latest] = std::ranges::minmax(m_headers, {}, &TraceHeader::delay);
    const double extra = std::round((latest.delay - earliest.delay) / step);
    const QString range = Text::tr("the traces' delays (byte 109) run from %1 to %2 ms.")
                              .arg(compact(earliest.delay, 3), compact(latest.delay, 3));
    if (extra > 4.0 * m_layout.samples)
        throw Error("trace-delays-differ", Origin{m_path},
                    range + u' ' + Text::tr("If that field holds something else, leave it out."),
                    {{Text::tr("Ignore the delays"), param::bytes, {"delay=0"}}});
    if (latest.delay > earliest.delay)
        feedback.warn("trace-delays-differ",
                      Origin{m_path}.says(range + u' ' + Text::tr("Each trace is placed to the nearest sample.")));
    m_time = {std::round(earliest.delay * 1e3) / 1e6, step / millisecondsPerSecond,
              m_layout.samples + static_cast<int>(extra)};
}

void SegyFile::checkIbmWords(Feedback& feedback)
{
    constexpr std::size_t tracesTried = 64;
    double words = 0;
    double unnormalised = 0;
    for (std::size_t trace = 0; trace < m_headers.size(); trace += m_headers.size() / tracesTried + 1) {
        const std::vector<char> bytes = bigEndianSamples(trace);
        for (std::size_t k = 0; k < bytes.size(); k += 4) {
            const quint32 fraction = qFromBigEndian<quint32>(&bytes[k]) & 0xFF'FFFFU;
            words += fraction != 0 ? 1 : 0;
            unnormalised += fraction != 0 && fraction < 0x10'0000U ? 1 : 0;
        }
    }
    m_looksMislabelled = unnormalised > 0.01 * words;
    if (m_looksMislabelled)
        feedback.warn("samples-probably-ieee",
                      Origin{m_path}.says(Text::tr("the samples are labelled IBM and read so, but %1 % of them are not "
                                                   "normalised. They are probably IEEE: set the option format to ieee.")
                                              .arg(fixed(100 * unnormalised / words, 1))));
}

QString SegyFile::description() const
{
    return QString::fromLatin1(wordsFor(m_layout).join(", "));
}

QString SegyFile::shownDescription() const
{
    QStringList words;
    for (const QByteArray& word : wordsFor(m_layout))
        words.append(Text::tr(word.constData()));
    return words.join(u", ");
}

QStringList SegyFile::textLines() const
{
    if (m_layout.isSu)
        return {};
    QByteArray decoded(segy_textheader_size(), '\0');
    {
        const std::scoped_lock lock(m_mutex);
        check(segy_read_textheader(m_handle.get(), decoded.data()), 0);
    }
    const QByteArray plain = readFileStart(m_path, SEGY_TEXT_HEADER_SIZE);
    // The blank is 0x20 in ASCII, and 0x40 in EBCDIC.
    QString text =
        QString::fromLatin1(plain.count(' ') >= plain.count('\x40') ? plain : decoded.first(SEGY_TEXT_HEADER_SIZE));
    for (QChar& letter : text)
        letter = letter.isPrint() ? letter : u' ';
    QStringList lines;
    for (qsizetype start = 0; start < text.size(); start += 80) {
        lines.append(text.mid(start, 80));
        while (lines.last().endsWith(u' '))
            lines.last().chop(1);
    }
    return lines;
}

std::vector<char> SegyFile::bigEndianSamples(std::size_t trace) const
{
    std::vector<char> bytes(m_layout.traceBytes() - segyHeaderBytes);
    const std::scoped_lock lock(m_mutex);
    check(segy_readtrace(m_handle.get(), static_cast<int>(trace), bytes.data(), m_layout.firstByte,
                         static_cast<int>(bytes.size())),
          trace);
    return bytes;
}

void SegyFile::read(std::size_t trace, std::span<float> samples) const
{
    const std::vector<char> bytes = bigEndianSamples(trace);
    const auto late = std::clamp<long>(std::lround(m_time.indexOf(m_headers[trace].delay / millisecondsPerSecond)), 0,
                                       m_time.count - m_layout.samples);
    if (m_time.count > m_layout.samples)
        std::ranges::fill(samples, 0.0F);
    const std::span<float> own = samples.subspan(late, m_layout.samples);
    switch (m_layout.format) {
    case SegyLayout::Ibm:
        decodeSamples<quint32>(bytes, own, fromIbm);
        break;
    case SegyLayout::Int32:
        return decodeSamples<qint32>(bytes, own, std::identity());
    case SegyLayout::Int16:
        return decodeSamples<qint16>(bytes, own, std::identity());
    case SegyLayout::Int8:
        return decodeSamples<qint8>(bytes, own, std::identity());
    case SegyLayout::Ieee:
        qFromBigEndian<quint32>(bytes.data(), std::ssize(own), own.data());
    }
    for (float& sample : own) {
        if (!std::isfinite(sample)) {
            sample = 0;
            ++m_spoiled;
        }
    }
}

RawTraceHeader SegyFile::rawHeader(std::size_t trace) const
{
    RawTraceHeader bytes{};
    const std::scoped_lock lock(m_mutex);
    check(segy_traceheader(m_handle.get(), static_cast<int>(trace), bytes.data(), m_layout.firstByte,
                           m_layout.samples * m_layout.sampleBytes()),
          trace);
    return bytes;
}

void SegyFile::warnOfSpoiledSamples(Feedback& feedback) const
{
    if (m_spoiled > 0)
        feedback.warn("samples-not-finite",
                      Origin{m_path}.says(Text::tr("some samples are not finite numbers, and are taken as 0.")));
}

} // namespace isogal
