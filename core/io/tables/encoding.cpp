#include "core/io/tables/encoding.h"

#include <QSet>
#include <QStringDecoder>

#include <algorithm>
#include <array>
#include <cmath>

namespace isogal {
namespace {

// A table often has only a few foreign words, too few for a general detector. Each candidate is therefore scored by
// the chance that a Russian, West European or Chinese surveyor wrote those words. The chances are rough; only their
// orders of magnitude matter.

constexpr double chanceOfNonsense = 1e-6;

bool isForeignByte(char byte)
{
    return static_cast<unsigned char>(byte) >= 0x80;
}

bool isLatinLetter(QChar c)
{
    return c.unicode() < 0x80 && c.isLetter();
}

/// The distinct words that hold a foreign byte. A name that is repeated is no further evidence.
QByteArrayList foreignWords(QByteArrayView bytes)
{
    constexpr qsizetype enough = 300;
    constexpr qsizetype longest = 200;
    const auto isInWord = [](char byte) { return isForeignByte(byte) || byte >= 'A'; };
    QByteArrayList words;
    QSet<QByteArray> seen;
    for (const char* at = bytes.begin(); words.size() < enough;) {
        const char* start = std::find_if(at, bytes.end(), isForeignByte);
        if (start == bytes.end())
            break;
        while (start > at && isInWord(start[-1]))
            --start;
        at = std::find_if_not(start, bytes.end(), isInWord);
        const QByteArray word(start, std::min<qsizetype>(at - start, longest));
        if (!seen.contains(word))
            words.append(*seen.insert(word));
    }
    return words;
}

double chanceOfSign(QChar c)
{
    if (QStringView(u"°№µ").contains(c))
        return 0.02;
    return QStringView(u"\u00A0–—«»“”„‘’²³±º·…").contains(c) ? 0.002 : chanceOfNonsense;
}

/// By its share of Russian text, and the way vowels and consonants take turns.
double chanceOfRussian(QChar letter, QChar before)
{
    static const QStringView letters(u"оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё");
    constexpr std::array percent{10.5, 8.0, 8.5, 7.0, 6.5, 6.0, 5.5, 5.0, 4.5, 4.3, 4.3, 3.1, 2.9, 3.0, 2.6,  2.0, 1.9,
                                 1.6,  1.8, 1.6, 1.7, 1.3, 1.3, 0.9, 0.8, 0.7, 0.5, 0.5, 0.3, 0.3, 0.3, 0.04, 0.1};
    const QChar lower = letter.toLower();
    const qsizetype index = letters.indexOf(lower);
    if (index < 0)
        return chanceOfSign(letter);
    const double chance = percent.at(index) / 100;
    if (isLatinLetter(before))
        return 0.005 * chance;
    if (!letters.contains(before.toLower()))
        return chance * (QStringView(u"ыьъй").contains(lower) ? 0.01 : 0.5);
    const auto isVowel = [](QChar c) { return QStringView(u"оеаиуяыюэё").contains(c.toLower()); };
    const bool isMisplaced = QStringView(isVowel(before) ? u"ыьъ" : u"й").contains(lower);
    const double order = isMisplaced ? 0.01 : isVowel(before) != isVowel(letter) ? 1.5 : isVowel(letter) ? 0.25 : 0.55;
    return chance * order;
}

/// Words are in lower case, in capitals, or start with one.
double chanceOfCase(QStringView word, qsizetype at)
{
    if (at == 0 || !word[at].isLetter() || !word[at - 1].isLetter() || word[at] == u'ß')
        return 1;
    if (word[at - 1].isLower())
        return word[at].isLower() ? 1 : 0.001;
    if (at == 1 || !word[at - 2].isLetter())
        return word[at].isLower() ? 0.75 : 0.25;
    return word[at].isUpper() ? 1 : 0.01;
}

/// No sign but the apostrophe stands inside a word, and no word starts with that of degrees.
bool isStraySign(QStringView word, qsizetype at)
{
    const auto isLetter = [word](qsizetype i) { return i >= 0 && i < word.size() && word[i].isLetter(); };
    return !isLetter(at) && word[at] != u'’' && isLetter(at + 1) &&
           (isLetter(at - 1) || (word[at] == u'°' && isLetter(at + 2)));
}

double chanceOfWestern(QChar letter, QChar before, QChar after)
{
    const QChar lower = letter.toLower();
    const double chance = QStringView(u"éèàüöäßñçáíóúãåø").contains(lower)     ? 0.05
                          : QStringView(u"âêôîûëïõìòùæœšžýðþ").contains(lower) ? 0.01
                                                                               : 0;
    if (chance == 0)
        return chanceOfSign(letter);
    return chance * (isLatinLetter(before) || isLatinLetter(after) ? 1 : 0.02);
}

double scoreOfAlphabetic(QStringView word, bool isRussian)
{
    double score = 0;
    for (qsizetype i = 0; i < word.size(); ++i) {
        if (word[i].unicode() < 0x80)
            continue;
        const QChar before = i > 0 ? word[i - 1] : u' ';
        const QChar after = i + 1 < word.size() ? word[i + 1] : u' ';
        const bool isCyrillic = word[i].script() == QChar::Script_Cyrillic;
        score += std::log((isStraySign(word, i) ? 0.01 : 1) * chanceOfCase(word, i) *
                          (isCyrillic && isLatinLetter(after) ? 0.005 : 1) *
                          (isRussian ? chanceOfRussian(word[i], before) : chanceOfWestern(word[i], before, after)));
    }
    return score;
}

/// GBK keeps the rows of GB 2312: signs, then Greek, Cyrillic and pinyin, then 3755 common and 3008 rare characters.
double scoreOfChinese(const QByteArray& word)
{
    double score = 0;
    for (qsizetype i = 0; i < word.size(); ++i) {
        if (!isForeignByte(word[i]))
            continue;
        const auto row = static_cast<unsigned char>(word[i]);
        const auto cell = static_cast<unsigned char>(++i < word.size() ? word[i] : 0);
        double chance = chanceOfNonsense * chanceOfNonsense;
        if (row >= 0xA1 && row <= 0xF7 && cell >= 0xA1)
            chance = row >= 0xD8 ? 0.05 / 3008 : row >= 0xB0 ? 0.9 / 3755 : row == 0xA7 ? 0.03 / 66 : 0.05 / 600;
        else if (cell >= 0x40)
            chance = 0.001 / 14'000;
        score += std::log(chance);
    }
    return score;
}

} // namespace

const QStringList& legacyEncodings()
{
    static const QStringList names{"windows-1251", "cp866", "koi8-r", "windows-1252", "gbk"};
    return names;
}

QStringList plausibleEncodings(QByteArrayView bytes)
{
    constexpr double decisiveMargin = 3;   // natural logarithm: 20 to 1
    constexpr double leastScoreAByte = -8; // below this the text is in some other encoding altogether
    struct Candidate {
        QString encoding;
        QString text;
        double score;
    };
    const QByteArrayList words = foreignWords(bytes);
    const auto count = static_cast<double>(std::ranges::count_if(words.join(), isForeignByte));
    std::vector<Candidate> candidates;
    for (const QString& encoding : legacyEncodings()) {
        QStringDecoder decoder(encoding.toLatin1().constData(), QStringConverter::Flag::Stateless);
        if (!decoder.isValid())
            continue;
        Candidate candidate{encoding, {}, 0};
        for (const QByteArray& word : words) {
            const QString text = decoder(word);
            candidate.text += text;
            candidate.score +=
                encoding == u"gbk" ? scoreOfChinese(word) : scoreOfAlphabetic(text, encoding != u"windows-1252");
        }
        if (candidate.score >= leastScoreAByte * count &&
            std::ranges::count(candidates, candidate.text, &Candidate::text) == 0)
            candidates.push_back(candidate);
    }
    std::ranges::stable_sort(candidates, std::greater(), &Candidate::score);
    QStringList plausible;
    for (const Candidate& candidate : candidates) {
        if (candidate.score > candidates.front().score - decisiveMargin)
            plausible.append(candidate.encoding);
    }
    return plausible;
}

QString unmarkedUtf16(QByteArrayView bytes)
{
    const qsizetype pairs = std::min<qsizetype>(bytes.size() / 2, 2000);
    std::array<qsizetype, 2> zeros{};
    for (qsizetype i = 0; i < 2 * pairs; ++i)
        zeros.at(i % 2) += bytes[i] == 0 ? 1 : 0;
    if (3 * std::max(zeros[0], zeros[1]) <= pairs || 50 * std::min(zeros[0], zeros[1]) > pairs)
        return {};
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

bool isMostlyUtf8(QByteArrayView bytes)
{
    const QByteArrayList words = foreignWords(bytes);
    qsizetype valid = 0;
    qsizetype invalid = 0;
    for (const QByteArray& word : words)
        (word.isValidUtf8() ? valid : invalid) += std::ranges::count_if(word, isForeignByte);
    // Two or four bytes of GBK are now and then valid UTF-8 by chance.
    return valid > invalid / 2 && (valid > 4 || valid > invalid);
}

} // namespace isogal
