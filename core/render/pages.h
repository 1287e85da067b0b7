#pragma once

#include "core/base/feedback.h"
#include "core/base/table.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

#include <map>

namespace isogal {

/// A PDF of A4 pages that fill from the top, each with a running head and its number. Text is never markup.
class Pages {
public:
    /// Titles that stand within a table, by the row that each precedes.
    using Groups = std::map<std::size_t, QString>;

    struct Figure {
        QString title;
        QString remark;
        std::function<void(QPainter&, const QRectF&)> draw;
    };

    /// Of three signatures. They must share a page with what they sign, or it could be put behind any other.
    static constexpr double signaturesHeight = 160;

    Pages(QString runningHead, QPageLayout::Orientation orientation, Feedback& feedback);

    void title(const QString& text);
    /// @param heightBelow  of a figure that must follow on the same page
    void heading(const QString& text, double heightBelow = 0);
    void paragraph(const QString& text, bool isBold = false);
    /// Runs on over as many pages as it needs, repeating its header. Long text wraps; empty columns are left out.
    /// @param heightBelow  of what must follow the last row on its page
    void table(Table table, const Groups& groups = {}, double heightBelow = 0);
    /// In rows of @p across, each row of that height.
    void figures(const std::vector<Figure>& figures, std::size_t across, double height);
    /// For each role, lines for a name, a signature and a date.
    void signatures(const QStringList& roles);
    /// Starts a new page and gives all of it to a drawing of that size, which brings its own side margins.
    void drawing(QSizeF size, const std::function<void(QPainter&)>& draw);

    [[nodiscard]] QByteArray finish();

private:
    void startPage();
    void makeRoom(double height);
    void write(const QString& text, int size, bool isBold, double gapBefore);
    [[nodiscard]] std::vector<double> columnWidths(const Table& table, int fontSize);
    void writeRow(const QStringList& cells, const Table& table, const std::vector<double>& widths, double height);
    void writeGroupTitle(const QString& title, double width);
    [[nodiscard]] double rowHeight(const QStringList& cells, const std::vector<double>& widths) const;

    QString m_runningHead;
    Feedback& m_feedback;
    QBuffer m_buffer;
    QPdfWriter m_writer;
    QPainter m_painter;
    QRectF m_area;
    double m_y = 0;
    int m_page = 0;
};

} // namespace isogal
