#pragma once

#include <QBoxLayout>
#include <QToolButton>

namespace isogal {

inline QToolButton* addToolButton(QBoxLayout& bar, const QString& text, const QString& tip, bool isCheckable)
{
    auto* button = new QToolButton;
    button->setText(text);
    button->setToolTip(tip);
    button->setCheckable(isCheckable);
    bar.addWidget(button);
    return button;
}

} // namespace isogal
