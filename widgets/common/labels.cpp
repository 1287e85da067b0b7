#include "widgets/common/labels.h"

#include <QEvent>
#include <QGuiApplication>
#include <QLabel>
#include <QPainter>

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

class ElidingLabel : public QLabel {
protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter(this).drawText(rect(), Qt::AlignVCenter, fontMetrics().elidedText(text(), Qt::ElideRight, width()));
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

QLabel* elidingLabel()
{
    auto* label = new ElidingLabel;
    label->setTextFormat(Qt::PlainText);
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    return label;
}

QString plainTip(const QString& text)
{
    return "<p>" + text.toHtmlEscaped().replace(u'\n', "<br>") + "</p>";
}

} // namespace isogal
