#pragma once

#include "widgets/common/icons.h"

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

/// The text is what a screen reader says, and heads the tooltip.
inline QToolButton* addIconButton(QBoxLayout& bar, const QString& icon, const QString& text, const QString& tip = {})
{
    QToolButton* button = addToolButton(bar, text, (text + u'\n' + tip).trimmed(), false);
    button->setIcon(iconOf(icon));
    return button;
}

inline QToolButton* addMenuButton(QBoxLayout& bar, const QString& text, QMenu* menu)
{
    QToolButton* button = addToolButton(bar, text + "  ", {}, false); // the blanks make room for the arrow
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    return button;
}

} // namespace isogal
