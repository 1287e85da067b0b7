#include "widgets/common/labels.h"

#include <QEvent>
#include <QGuiApplication>
#include <QLabel>

namespace isogal {
namespace {

class Hint : public QLabel {
public:
    Hint() { fade(); }

protected:
    bool event(QEvent* event) override
    {
        if (event->type() == QEvent::PaletteChange)
            fade();
        return QLabel::event(event);
    }

private:
    void fade()
    {
        QColor ink = QGuiApplication::palette().color(QPalette::WindowText);
        ink.setAlpha(175);
        QPalette own;
        own.setColor(QPalette::WindowText, ink);
        if (palette().color(QPalette::WindowText) != ink)
            setPalette(own);
    }
};

} // namespace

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
    auto* label = new Hint;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setWordWrap(true);
    return label;
}

QString plainTip(const QString& text)
{
    return "<p>" + text.toHtmlEscaped().replace(u'\n', "<br>") + "</p>";
}

} // namespace isogal
