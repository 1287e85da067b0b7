#include "widgets/common/labels.h"

#include <QLabel>

namespace isogal {

QLabel* plainLabel(const QString& text, bool wraps)
{
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setWordWrap(wraps);
    return label;
}

QLabel* headingLabel(const QString& text)
{
    QLabel* label = plainLabel(text, true);
    QFont font = label->font();
    font.setBold(true);
    label->setFont(font);
    return label;
}

QLabel* hintLabel(const QString& text)
{
    QLabel* label = plainLabel(text, true);
    QPalette palette = label->palette();
    QColor ink = palette.color(QPalette::WindowText);
    ink.setAlpha(170);
    palette.setColor(QPalette::WindowText, ink);
    label->setPalette(palette);
    return label;
}

QString plainTip(const QString& text)
{
    return "<p>" + text.toHtmlEscaped().replace(u'\n', "<br>") + "</p>";
}

} // namespace isogal
