#include "core/render/pages.h"

#include "core/base/text.h"
#include "core/base/units.h"
#include "core/base/utctime.h"
#include "core/render/mappainter.h"

#include <numeric>
#include <span>

namespace isogal {
namespace {

constexpr double cellPadding = 5;
constexpr double groupTitleHeight = 23;
constexpr int wrapping = Qt::TextWordWrap;

QString printedCell(const Column& column, std::size_t row)
{
    if (column.type == Column::Type::Time && isKnown(column.numbers[row]))
        return formatUtc(column.numbers[row], u"yyyy-MM-dd HH:mm");
    return column.type == Column::Type::Number && column.decimals > 0 ? fixed(column.numbers[row], column.decimals)
                                                                      : column.shown(row);
}

bool isBlankColumn(const Column& column)
{
    return std::ranges::none_of(column.numbers, isKnown) && std::ranges::all_of(column.texts, &QString::isEmpty);
}

/// The width under which a column cannot be wrapped.
double longestWordWidth(const Column& column, const QFontMetricsF& metrics)
{
    double width = 0;
    qsizetype longest = 0;
    for (const QString& text : column.texts) {
        for (const QStringView word : QStringView(text).split(u' ')) {
            longest = std::max(longest, word.size());
            if (word.size() == longest)
                width = std::max(width, metrics.horizontalAdvance(word.toString()));
        }
    }
    return width;
}

} // namespace

Pages::Pages(QString runningHead, QPageLayout::Orientation orientation, Feedback& feedback)
    : m_runningHead(std::move(runningHead)), m_feedback(feedback), m_writer(&m_buffer)
{
    m_buffer.open(QIODevice::WriteOnly);
    m_writer.setResolution(96);
    m_writer.setPageLayout({QPageSize(QPageSize::A4), orientation, {}});
    m_writer.setTitle(m_runningHead);
    m_writer.setCreator("Isogal");
    m_painter.begin(&m_writer);
    m_painter.setRenderHints(QPainter::Antialiasing | QPainter::LosslessImageRendering);
    m_area = QRectF(0, 0, m_writer.width(), m_writer.height()).adjusted(56, 68, -48, -48);
    startPage();
}

void Pages::startPage()
{
    m_feedback.throwIfCancelled();
    if (m_page++ > 0)
        m_writer.newPage();
    m_painter.save();
    m_painter.setFont(sizedFont(m_painter.font(), 10));
    m_painter.setPen(QPen(QColor(90, 90, 90), 0.5));
    const QRectF head(m_area.left(), 34, m_area.width(), 18);
    m_painter.drawText(
        head, Qt::AlignLeft,
        m_painter.fontMetrics().elidedText(m_runningHead, Qt::ElideMiddle, static_cast<int>(head.width()) - 80));
    m_painter.drawText(head, Qt::AlignRight, Text::tr("Sheet %1").arg(m_page));
    m_painter.drawLine(head.bottomLeft(), head.bottomRight());
    m_painter.restore();
    m_y = m_area.top();
}

void Pages::makeRoom(double height)
{
    if (m_y + height > m_area.bottom() && m_y > m_area.top())
        startPage();
}

void Pages::write(const QString& text, int size, bool isBold, double gapBefore)
{
    m_painter.setFont(sizedFont(m_painter.font(), size, isBold));
    const double height = m_painter.boundingRect(m_area, wrapping, text).height();
    makeRoom(gapBefore + height);
    m_y += m_y > m_area.top() ? gapBefore : 0;
    m_painter.drawText(QRectF(m_area.left(), m_y, m_area.width(), height), wrapping, text);
    m_y += height + 5;
}

void Pages::title(const QString& text)
{
    write(text, 20, true, 0);
}

void Pages::heading(const QString& text, double heightBelow)
{
    makeRoom(std::max(130.0, heightBelow + 90)); // never alone at the foot of a page
    write(text, 14, true, 16);
}

void Pages::paragraph(const QString& text, bool isBold)
{
    if (isBold)
        makeRoom(110); // it introduces what follows
    write(text, 11, isBold, 0);
}

/// Numbers and short text get the width that they need; long text shares what is left.
std::vector<double> Pages::columnWidths(const Table& table, int fontSize)
{
    const QFontMetricsF plain(sizedFont(m_painter.font(), fontSize), &m_writer);
    const QFontMetricsF bold(sizedFont(m_painter.font(), fontSize, true), &m_writer);
    constexpr double narrowestWrapped = 130;
    std::vector<double> widths;
    std::vector<double> least;
    for (const Column& column : table.columns) {
        double width = 0;
        qsizetype longest = 0;
        for (const QString& word : column.title.split(u' '))
            width = std::max(width, bold.horizontalAdvance(word));
        for (std::size_t row = 0; row < column.size(); ++row) {
            if (const QString text = printedCell(column, row);
                text.size() >= longest - (column.type == Column::Type::Text ? 3 : -1)) {
                longest = std::max(longest, text.size());
                width = std::max(width, plain.horizontalAdvance(text));
            }
        }
        widths.push_back(width + 2 * cellPadding + 1);
        const double word = width > narrowestWrapped ? longestWordWidth(column, plain) : 0;
        least.push_back(std::min(word + 2 * cellPadding + 1, 0.65 * m_area.width()));
    }
    for (double cap = m_area.width();
         std::accumulate(widths.begin(), widths.end(), 0.0) > m_area.width() && cap > narrowestWrapped; cap -= 2) {
        for (std::size_t k = 0; k < widths.size(); ++k)
            widths[k] = std::min(widths[k], std::max(cap, least[k]));
    }
    return widths;
}

double Pages::rowHeight(const QStringList& cells, const std::vector<double>& widths) const
{
    const QFontMetricsF metrics(m_painter.font(), &m_writer);
    double height = metrics.height();
    for (qsizetype i = 0; i < cells.size(); ++i) {
        if (cells[i].contains(u' '))
            height = std::max(
                height, metrics.boundingRect({0, 0, widths[i] - 2 * cellPadding, m_area.height()}, wrapping, cells[i])
                            .height());
    }
    return height + 5;
}

void Pages::writeRow(const QStringList& cells, const Table& table, const std::vector<double>& widths, double height)
{
    double x = m_area.left();
    for (qsizetype i = 0; i < cells.size(); ++i) {
        const Column& column = table.columns[i];
        const int alignment =
            column.type == Column::Type::Number || column.holdsNumbers ? Qt::AlignRight : Qt::AlignLeft;
        m_painter.drawText(QRectF(x + cellPadding, m_y + 2, widths[i] - 2 * cellPadding, height),
                           alignment | wrapping | Qt::TextDontClip, cells[i]);
        x += widths[i];
    }
    m_y += height;
    m_painter.fillRect(QRectF(m_area.left(), m_y - 0.4, x - m_area.left(), 0.4), QColor(190, 190, 190));
}

void Pages::writeGroupTitle(const QString& title, double width)
{
    const QFont plain = m_painter.font();
    m_painter.setFont(sizedFont(plain, plain.pixelSize(), true));
    m_painter.drawText(QPointF(m_area.left() + cellPadding, m_y + groupTitleHeight - 5), title);
    m_painter.setFont(plain);
    m_y += groupTitleHeight;
    m_painter.fillRect(QRectF(m_area.left(), m_y - 0.6, width, 0.6), QColor(90, 90, 90));
}

void Pages::table(Table table, const Groups& groups, double heightBelow)
{
    if (table.rowCount() == 0)
        return paragraph(Text::tr("None."));
    std::erase_if(table.columns, isBlankColumn);
    int fontSize = 11;
    std::vector<double> widths;
    do
        widths = columnWidths(table, --fontSize);
    while (fontSize > 6 && std::accumulate(widths.begin(), widths.end(), 0.0) > m_area.width());

    const double width = std::accumulate(widths.begin(), widths.end(), 0.0);
    const auto writeHeader = [&] {
        QStringList titles;
        for (const Column& column : table.columns)
            titles.append(column.title);
        m_painter.setFont(sizedFont(m_painter.font(), fontSize, true));
        const double height = rowHeight(titles, widths);
        makeRoom(height + 30);
        m_painter.fillRect(QRectF(m_area.left(), m_y, width, height), QColor(232, 235, 239));
        writeRow(titles, table, widths, height);
        m_painter.setFont(sizedFont(m_painter.font(), fontSize));
    };
    writeHeader();
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        QStringList cells;
        for (const Column& column : table.columns)
            cells.append(printedCell(column, row));
        const double height = rowHeight(cells, widths);
        const bool startsGroup = groups.contains(row);
        const double below = row + 1 == table.rowCount() ? heightBelow : 0;
        if (m_y + height + (startsGroup ? groupTitleHeight : 0) + below > m_area.bottom()) {
            startPage();
            writeHeader();
        }
        if (startsGroup)
            writeGroupTitle(groups.at(row), width);
        writeRow(cells, table, widths, height);
        m_feedback.advance(static_cast<double>(row) / static_cast<double>(table.rowCount()));
    }
    m_y += 6;
}

void Pages::figures(const std::vector<Figure>& figures, std::size_t across, double height)
{
    constexpr double gap = 12;
    constexpr double lineHeight = 12;
    const double pitch = (m_area.width() + gap) / static_cast<double>(across);
    for (std::size_t first = 0; first < figures.size(); first += across) {
        makeRoom(height);
        QRectF cell(m_area.left(), m_y + 4, pitch - gap, height - 8);
        for (const Figure& figure : std::span(figures).subspan(first, std::min(across, figures.size() - first))) {
            QRectF box = cell;
            const auto caption = [&](const QString& text, bool isBold) {
                m_painter.setFont(sizedFont(m_painter.font(), 9, isBold));
                m_painter.drawText(
                    box, Qt::TextSingleLine,
                    QFontMetricsF(m_painter.font(), &m_writer).elidedText(text, Qt::ElideRight, box.width()));
                box.setTop(box.top() + (text.isEmpty() ? 0 : lineHeight));
            };
            caption(figure.title, true);
            caption(figure.remark, false);
            figure.draw(m_painter, box);
            cell.translate(pitch, 0);
        }
        m_y += height;
    }
}

void Pages::signatures(const QStringList& roles)
{
    constexpr double pitch = 44;
    makeRoom(pitch * static_cast<double>(roles.size()) + 20);
    const std::array<std::pair<QString, double>, 3> blanks{
        {{Text::tr("name and position"), 250}, {Text::tr("signature"), 150}, {Text::tr("date", "signed on"), 100}}};
    for (const QString& role : roles) {
        m_y += pitch;
        m_painter.setFont(sizedFont(m_painter.font(), 11));
        m_painter.drawText(QPointF(m_area.left(), m_y - 2), role);
        m_painter.setFont(sizedFont(m_painter.font(), 8));
        for (double x = m_area.left() + 130; const auto& [caption, width] : blanks) {
            m_painter.fillRect(QRectF(x, m_y, width, 0.5), Qt::black);
            m_painter.drawText(QRectF(x, m_y + 2, width, 12), Qt::AlignHCenter, caption);
            x += width + 20;
        }
    }
    m_y += 20;
}

void Pages::drawing(QSizeF size, const std::function<void(QPainter&)>& draw)
{
    makeRoom(m_area.height());
    const double scale = std::min((m_area.width() + 70) / size.width(), m_area.height() / size.height());
    m_painter.save();
    m_painter.translate(m_area.center().x() - scale * size.width() / 2, m_area.top());
    m_painter.scale(scale, scale);
    draw(m_painter);
    m_painter.restore();
    m_y = m_area.bottom();
}

QByteArray Pages::finish()
{
    m_painter.end();
    return m_buffer.data();
}

} // namespace isogal
