#include "core/io/tables/textfile.h"

#include "core/base/text.h"

#include <QStringDecoder>

namespace isogal {
namespace {

int lineAt(QStringView text, qsizetype position)
{
    return static_cast<int>(text.first(position).count(u'\n')) + 1;
}

QByteArray encodingOf(const QByteArray& bytes, const QString& given)
{
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return QStringConverter::nameForEncoding(*marked);
    // Text in another encoding is never valid UTF-8 by chance, and the option may have been meant for another file.
    const bool isUtf8 = !bytes.contains('\0') && QByteArrayView(bytes).isValidUtf8();
    return given.isEmpty() || isUtf8 ? "UTF-8" : given.toLatin1();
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
        result.push_back(line);
    }
    return result;
}

std::optional<TextFile> decodeText(const QString& name, const QByteArray& bytes, const QString& encoding)
{
    QStringDecoder decoder(encodingOf(bytes, encoding).constData(), QStringConverter::Flag::Stateless);
    if (!decoder.isValid())
        throw UsageError(Text::tr("The encoding %1 is unknown. Try windows-1251, cp866, koi8-r, latin1 or gbk.")
                             .arg(excerpt(encoding)));
    QString text = decoder(bytes);
    constexpr char16_t dosEndOfFile = 0x1A;
    if (text.endsWith(dosEndOfFile))
        text.chop(1);
    if (QStringView(text).trimmed().isEmpty())
        throw Error({name, 1}, Text::tr("the file is empty."));
    if (const qsizetype zero = text.indexOf(QChar::Null); zero >= 0)
        throw Error(
            {name, lineAt(text, zero)},
            Text::tr("binary data where text should be. The file is damaged, or is no gravimeter file or text table."));
    if (!decoder.hasError())
        return TextFile{name, text};
    if (encoding.isEmpty())
        return std::nullopt;
    const qsizetype bad = std::max<qsizetype>(0, text.indexOf(QChar::ReplacementCharacter));
    throw Error({name, lineAt(text, bad)}, Text::tr("the text is not in the encoding %1.").arg(encoding));
}

int firstForeignLine(const QByteArray& bytes)
{
    const QString text = QString::fromUtf8(bytes);
    return lineAt(text, std::max<qsizetype>(0, text.indexOf(QChar::ReplacementCharacter)));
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
