#pragma once

#include <QStringList>

#include <optional>
#include <vector>

namespace isogal {

/// What parts the cells of a line, besides a character such as a comma.
inline constexpr char16_t anyBlanks = u' ';
inline constexpr char16_t wideBlanks = u'\u2003'; ///< two or more, or a tab, so that a cell may hold single ones

/// The cells of a text, kept as places in it: a string for each would take five times the memory.
class Cells {
public:
    explicit Cells(QString text = {}) : m_text(std::move(text)) {}

    /// Appends the cells of a record, which must be a view of the text. False, with none appended, if it ends inside
    /// quotes.
    bool split(QStringView record, char16_t delimiter);
    /// Keeps the first @p count.
    void truncate(std::size_t count) { m_spans.resize(count); }
    /// Makes one cell of a cell and the next, with the blanks between them.
    void joinWithNext(std::size_t index);

    [[nodiscard]] std::size_t size() const { return m_spans.size(); }
    [[nodiscard]] QStringView operator[](std::size_t index) const
    {
        const Span span = m_spans[index];
        return span.start <= m_text.size()
                   ? QStringView(m_text.constData() + span.start, span.length)
                   : QStringView(m_rewritten).sliced(span.start - m_text.size() - 1, span.length);
    }

private:
    struct Span {
        quint32 start; ///< beyond the text's end it counts on into the rewritten cells
        quint32 length;
    };

    void append(QStringView cell);
    void appendRewritten(const QString& cell);

    QString m_text;
    QString m_rewritten;
    std::vector<Span> m_spans;
};

/// The cells of one line. Nothing if it ends inside quotes.
[[nodiscard]] std::optional<QStringList> splitLine(QStringView line, char16_t delimiter);

/// Whether a spreadsheet would run the text as a formula. Such text is written to CSV behind an apostrophe.
[[nodiscard]] bool looksLikeFormula(QStringView text);

} // namespace isogal
