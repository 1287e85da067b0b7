#pragma once

#include "core/base/feedback.h"
#include "core/base/table.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace isogal {

/// A PDF of A4 pages that fill from the top, each with a running head and its number. Text is never markup.
class Pages {
public:
    Pages(QString runningHead, QPageLayout::Orientation orientation, Feedback& feedback);

    void title(const QString& text);
    void heading(const QString& text);
    void paragraph(const QString& text, bool isBold = false);
    /// Runs on over as many pages as it needs, repeating its header. Long text wraps.
    void table(const Table& table);
    /// Starts a new page and gives all of it to a drawing of that size.
    void drawing(QSizeF size, const std::function<void(QPainter&)>& draw);

    [[nodiscard]] QByteArray finish();

private:
    void startPage();
    void makeRoom(double height);
    void write(const QString& text, int size, bool isBold, double gapBefore);
    [[nodiscard]] std::vector<double> columnWidths(const Table& table, int fontSize);
    void writeRow(const QStringList& cells, const Table& table, const std::vector<double>& widths, double height);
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
