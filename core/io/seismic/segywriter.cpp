#include "core/io/seismic/segywriter.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/version.h"

#include <QFile>

#include <segyio/segy.h>

namespace isogal {

namespace {

constexpr int segyFirstTrace = SEGY_TEXT_HEADER_SIZE + SEGY_BINARY_HEADER_SIZE;

int microsecondsOf(double seconds)
{
    return static_cast<int>(std::lround(seconds * 1e6));
}

QString checkedSegyTarget(const QString& path, const TimeAxis& axis)
{
    if (axis.count > 0xFFFF || axis.step > 0.065535 || std::abs(axis.start) > 32.767)
        throw Error("beyond-segy-limits", Origin{path},
                    Text::tr("SEG-Y holds at most 65 535 samples, 65.535 ms apart, and a delay of 32 767 ms."));
    return checkedSegyName(path);
}

/// The text header has no Cyrillic letters.
QString inLatinLetters(const QString& text)
{
    static const QStringView russian(u"абвгдеёжзийклмнопрстуфхцчшщъыьэюя");
    static const QStringList latin =
        QString("a b v g d e e zh z i y k l m n o p r s t u f kh ts ch sh shch ' y ' e yu ya").split(u' ');
    QString result;
    for (const QChar letter : text) {
        QString spelt = latin.value(russian.indexOf(letter.toLower()), QString(letter));
        if (letter.isUpper())
            spelt[0] = spelt[0].toUpper();
        result += spelt;
    }
    return result;
}

QByteArray textHeaderOf(QStringList lines)
{
    constexpr int cards = 40;
    lines.prepend("Written by Isogal " + programVersion());
    QStringList wrapped;
    for (const QString& written : std::as_const(lines)) {
        const QString line = inLatinLetters(written);
        for (qsizetype start = 0; start < line.size(); start += 76)
            wrapped.append(line.mid(start, 76));
    }
    QString text;
    for (int card = 1; card <= cards; ++card)
        text += QString("C%1 %2")
                    .arg(QString::number(card).rightJustified(2),
                         card == cards ? "END TEXTUAL HEADER" : wrapped.value(card - 1))
                    .leftJustified(80);
    for (QChar& letter : text)
        letter = letter >= u' ' && letter <= u'~' ? letter : u'?';
    return text.toLatin1();
}

} // namespace

QString checkedSegyName(const QString& path)
{
    if (suffixOf(path) != u"sgy" && suffixOf(path) != u"segy")
        throw UsageError("unknown-output-format", Origin{path}, Text::tr("sections are written as .sgy or .segy."));
    return path;
}

SegyWriter::SegyWriter(const QString& path, const TimeAxis& axis, const QStringList& text, const SegyLayout& lengths)
    : m_path(checkedSegyTarget(path, axis)), m_axis(axis), m_unit(lengths.isInFeet ? metresPerFoot : 1),
      m_hasLateFields(lengths.hasLateFields), m_output(path),
      m_handle(segy_open(QFile::encodeName(m_output.path()).constData(), "w+b"), segy_close)
{
    check(m_handle ? segy_write_textheader(m_handle.get(), 0, textHeaderOf(text).constData()) : SEGY_FOPEN_ERROR);
    std::array<char, SEGY_BINARY_HEADER_SIZE> binary{};
    for (const auto& [field, value] :
         std::initializer_list<std::pair<int, int>>{{SEGY_BIN_INTERVAL, microsecondsOf(axis.step)},
                                                    {SEGY_BIN_SAMPLES, axis.count},
                                                    {SEGY_BIN_FORMAT, SEGY_IEEE_FLOAT_4_BYTE},
                                                    {SEGY_BIN_MEASUREMENT_SYSTEM, lengths.isInFeet ? 2 : 1},
                                                    {SEGY_BIN_SEGY_REVISION, m_hasLateFields ? 0x100 : 0},
                                                    {SEGY_BIN_TRACE_FLAG, 1}})
        segy_set_bfield(binary.data(), field, value);
    check(segy_write_binheader(m_handle.get(), binary.data()));
}

void SegyWriter::check(int status) const
{
    if (status != SEGY_OK)
        throw Error("cannot-write", Origin{m_path}, Text::tr("cannot be written: %1.").arg(qt_error_string()));
}

void SegyWriter::place(RawTraceHeader& header, Point source, Point receiver) const
{
    const double largest =
        std::max({std::abs(source.x), std::abs(source.y), std::abs(receiver.x), std::abs(receiver.y)}) / m_unit;
    const int divisor = largest < 2e7 ? 100 : largest < 2e8 ? 10 : 1;
    const auto set = [&](int field, Point point) {
        segy_set_field(header.data(), field, static_cast<int>(std::lround(point.x / m_unit * divisor)));
        segy_set_field(header.data(), field + 4, static_cast<int>(std::lround(point.y / m_unit * divisor)));
    };
    segy_set_field(header.data(), SEGY_TR_SOURCE_GROUP_SCALAR, -divisor);
    segy_set_field(header.data(), SEGY_TR_COORD_UNITS, 1);
    set(SEGY_TR_SOURCE_X, source);
    set(SEGY_TR_GROUP_X, receiver);
    set(SEGY_TR_CDP_X, between(source, receiver, 0.5));
}

void SegyWriter::add(RawTraceHeader header, int cmp, double offset, std::span<const float> samples)
{
    if (!std::ranges::all_of(samples, [](float sample) { return std::isfinite(sample); }))
        throw Error(
            "result-not-finite", Origin{m_path},
            Text::tr("the result at CDP %1 is not finite. The input's amplitudes may be too large: check its format.")
                .arg(cmp));
    const double delay = m_axis.start * millisecondsPerSecond;
    int divisor = 1;
    while (m_hasLateFields && divisor < 1000 && std::abs(std::remainder(delay * divisor, 1)) > 1e-3 &&
           std::abs(delay) * divisor < 3276)
        divisor *= 10;
    for (const auto& [field, value] :
         std::initializer_list<std::pair<int, double>>{{SEGY_TR_SEQ_FILE, m_count + 1},
                                                       {SEGY_TR_ENSEMBLE, cmp},
                                                       {SEGY_TR_OFFSET, offset / m_unit},
                                                       {SEGY_TR_DELAY_REC_TIME, delay * divisor},
                                                       {SEGY_TR_SAMPLE_COUNT, m_axis.count},
                                                       {SEGY_TR_SAMPLE_INTER, microsecondsOf(m_axis.step)}})
        segy_set_field(header.data(), field, static_cast<int>(std::lround(value)));
    if (m_hasLateFields)
        segy_set_field(header.data(), SEGY_TR_SCALAR_TRACE_HEADER, divisor > 1 ? -divisor : 1);
    std::vector<float> stored(samples.begin(), samples.end());
    segy_from_native(SEGY_IEEE_FLOAT_4_BYTE, std::ssize(stored), stored.data());
    const int bytes = segy_trace_bsize(m_axis.count);
    check(segy_write_traceheader(m_handle.get(), m_count, header.data(), segyFirstTrace, bytes));
    check(segy_writetrace(m_handle.get(), m_count++, stored.data(), segyFirstTrace, bytes));
}

void SegyWriter::commit()
{
    check(segy_close(m_handle.release()));
    // The last write is made on closing, and segyio does not report that it failed.
    check(QFileInfo(m_output.path()).size() ==
                  segyFirstTrace + qint64{m_count} * (segyHeaderBytes + segy_trace_bsize(m_axis.count))
              ? SEGY_OK
              : SEGY_FWRITE_ERROR);
    m_output.commit();
}

} // namespace isogal
