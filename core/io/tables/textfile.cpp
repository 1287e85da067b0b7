#include "core/io/tables/textfile.h"

#include "core/base/text.h"
#include "core/io/gis/workbook.h"
#include "core/io/params.h"
#include "core/io/tables/encoding.h"
#include "core/io/tables/header.h"
#include "core/io/tables/headings.h"

#include <QStringDecoder>

namespace isogal {
namespace {

int lineAt(QStringView text, qsizetype position)
{
    return static_cast<int>(text.first(std::max<qsizetype>(position, 0)).count(u'\n')) + 1;
}

QString decoded(QByteArrayView bytes, const QString& encoding)
{
    QStringDecoder decoder(encoding.toLatin1().constData(), QStringConverter::Flag::Stateless);
    return decoder.isValid() ? decoder(bytes) : QString();
}

/// Empty unless the bytes themselves show that they are Unicode.
QString unicodeFormOf(const QByteArray& bytes)
{
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return QStringConverter::nameForEncoding(*marked);
    if (bytes.contains('\0'))
        return unmarkedUtf16(bytes);
    return bytes.isValidUtf8() ? "UTF-8" : "";
}

/// A Russian heading that the table knows comes out right in only one code page, which settles the matter.
QString encodingByHeadings(const QByteArray& bytes)
{
    constexpr qsizetype startLength = 200'000;
    const auto isKnownRussian = [](const QString& heading) {
        const auto isCyrillic = [](QChar c) { return c.script() == QChar::Script_Cyrillic; };
        return std::ranges::count_if(heading, isCyrillic) > 1 && Heading(heading).isRecognised();
    };
    for (const QString& encoding : legacyEncodings()) {
        const TextFile start{{}, decoded(bytes.left(startLength), encoding)};
        if (std::ranges::any_of(findHeader(start.lines(), {}).value_or(Header()).headings, isKnownRussian))
            return encoding;
    }
    return {};
}

/// Sets the encoding of a file that is not Unicode, with the assumption or the doubt that goes with it.
void guessEncoding(TextFile& file, const QByteArray& bytes)
{
    file.encoding = encodingByHeadings(bytes);
    if (!file.encoding.isEmpty())
        return;
    const QString asUtf8 = QString::fromUtf8(bytes);
    const Origin origin{file.name, lineAt(asUtf8, asUtf8.indexOf(QChar::ReplacementCharacter))};
    qsizetype start = 0;
    for (int line = 1; line < origin.line; ++line)
        start = bytes.indexOf('\n', start) + 1;
    const QByteArray line = bytes.mid(start, 2000).split('\n').first();
    const auto sampleIn = [&line](const QString& encoding) {
        constexpr qsizetype lead = 20;
        const QString text = decoded(line, encoding).simplified();
        const auto* foreign = std::find_if(text.begin(), text.end(), [](QChar c) { return c.unicode() >= 0x80; });
        return quoted(text.mid(std::max<qsizetype>(0, foreign - text.begin() - lead)));
    };

    const bool isMixed = isMostlyUtf8(bytes);
    QStringList plausible = isMixed ? QStringList() : plausibleEncodings(bytes);
    file.encoding = plausible.size() == 1 ? plausible.first() : "latin1";
    if (plausible.size() == 1) {
        file.assumption =
            Notice{"encoding-guessed", Notice::Level::Info,
                   origin.says(Text::tr("the text is read as %1, which gives %2. Name the encoding if that is "
                                        "wrong.")
                                   .arg(file.encoding, sampleIn(file.encoding)))};
    } else if (isMixed) {
        file.doubt =
            Error("invalid-encoding", origin,
                  Text::tr("the text is UTF-8 except here, where it has %1. Type that again.").arg(sampleIn("UTF-8")));
    } else {
        plausible += legacyEncodings();
        plausible.removeDuplicates();
        std::vector<Answer> answers;
        for (const QString& encoding : std::as_const(plausible))
            answers.push_back({sampleIn(encoding), param::encoding, {encoding}});
        file.doubt = Error("ambiguous-encoding", origin,
                           Text::tr("the text is not UTF-8, and does not show what encoding it is in."), answers);
    }
}

} // namespace

std::vector<QStringView> TextFile::lines() const
{
    std::vector<QStringView> result;
    const QStringView all(text);
    const char16_t end = text.contains(u'\n') ? u'\n' : u'\r';
    for (QStringView line : all.tokenize(end)) {
        while (line.endsWith(u'\r'))
            line.chop(1);
        // Files that were joined end to end each bring their mark.
        result.push_back(line.startsWith(QChar::ByteOrderMark) ? line.sliced(1) : line);
    }
    return result;
}

TextFile readText(const QString& name, const QByteArray& bytes, const Arguments& options)
{
    if (isWorkbook(bytes))
        return readWorkbook(name, bytes, options);
    // Text in another encoding is hardly ever valid UTF-8, and the option may have been meant for another file.
    TextFile file{name, {}, unicodeFormOf(bytes)};
    if (file.encoding.isEmpty())
        file.encoding = options[param::encoding];
    if (file.encoding.isEmpty() && bytes.contains('\0'))
        file.encoding = "UTF-8";
    if (file.encoding.isEmpty())
        guessEncoding(file, bytes);

    QStringDecoder decoder(file.encoding.toLatin1().constData(), QStringConverter::Flag::Stateless);
    if (!decoder.isValid())
        throw UsageError("unknown-encoding",
                         Text::tr("The encoding %1 is unknown. Try windows-1251, cp866, koi8-r, latin1 or gbk.")
                             .arg(quoted(file.encoding)));
    file.text = decoder(bytes);
    constexpr char16_t dosEndOfFile = 0x1A;
    if (file.text.endsWith(dosEndOfFile))
        file.text.chop(1);
    if (QStringView(file.text).trimmed().isEmpty())
        throw Error("file-empty", {name, 1}, Text::tr("the file is empty."));
    if (const qsizetype zero = file.text.indexOf(QChar::Null); zero >= 0)
        throw Error(
            "unknown-file-format", {name, lineAt(file.text, zero)},
            Text::tr("binary data where text should be. The file is damaged, or is no gravimeter file or text table."));
    if (decoder.hasError()) {
        file.doubt =
            Error("invalid-encoding", {name, lineAt(file.text, file.text.indexOf(QChar::ReplacementCharacter))},
                  Text::tr("the text is not in the encoding %1.").arg(file.encoding));
        if (options.has(param::encoding))
            throw Error(*file.doubt);
    }
    return file;
}

QList<QStringView> splitAtBlanks(QStringView line)
{
    QList<QStringView> parts;
    qsizetype start = 0;
    for (qsizetype i = 0; i <= line.size(); ++i) {
        if (i < line.size() && line[i] != u' ' && line[i] != u'\t')
            continue;
        if (i > start)
            parts.append(line.sliced(start, i - start));
        start = i + 1;
    }
    return parts;
}

} // namespace isogal
