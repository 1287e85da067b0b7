#include "widgets/common/theme.h"

#include "core/base/text.h"
#include "widgets/common/icons.h"

#include <QApplication>
#include <QPainter>
#include <QPalette>
#include <QProxyStyle>
#include <QSettings>
#include <QStyleOption>
#include <QToolTip>

namespace isogal {

namespace {

struct Shades {
    QColor window;
    QColor base;
    QColor alternate;
    QColor button;
    QColor ink;
    QColor faint; ///< of what is disabled, and of placeholders
    QColor link;
};

/// Keeps Qt's own icons out of the dialogs, so that the program has one set.
class OwnStyle : public QProxyStyle {
public:
    using QProxyStyle::QProxyStyle;

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* more) const override
    {
        return hint == SH_DialogButtonBox_ButtonsHaveIcons ? 0 : QProxyStyle::styleHint(hint, option, widget, more);
    }

    QIcon standardIcon(StandardPixmap icon, const QStyleOption* option, const QWidget* widget) const override
    {
        return icon == SP_MessageBoxWarning    ? warningIcon()
               : icon == SP_MessageBoxQuestion ? iconOf("question-circle")
                                               : QProxyStyle::standardIcon(icon, option, widget);
    }

    /// Fusion outlines boxes and menus, and marks a pressed tool, in darker shades, which in the dark cannot be seen.
    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override
    {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        const bool isPressedTool = element == PE_PanelButtonTool && option->state.testFlag(State_On);
        if ((isPressedTool || element == PE_IndicatorCheckBox || element == PE_FrameMenu || element == PE_PanelMenu) &&
            option->palette.window().color().lightness() < 128) {
            painter->save();
            painter->setPen(option->palette.color(isPressedTool ? QPalette::Link : QPalette::PlaceholderText));
            painter->setBrush(isPressedTool ? option->palette.highlight().color().darker(160) : QBrush());
            painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
            painter->restore();
        }
    }
};

QPalette paletteOf(const Shades& shades)
{
    QPalette palette(shades.button, shades.window);
    palette.setColor(QPalette::Base, shades.base);
    palette.setColor(QPalette::AlternateBase, shades.alternate);
    palette.setColor(QPalette::ToolTipBase, shades.base);
    palette.setColor(QPalette::PlaceholderText, shades.faint);
    palette.setColor(QPalette::Link, shades.link);
    palette.setColor(QPalette::Highlight, QColor(42, 115, 185));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, shades.ink);
        palette.setColor(QPalette::Disabled, role, shades.faint);
    }
    palette.setColor(QPalette::Disabled, QPalette::Base, shades.window);
    palette.setColor(QPalette::Disabled, QPalette::Light, shades.window); // or disabled text is embossed
    return palette;
}

} // namespace

std::vector<Choice> themes()
{
    return {{"auto", Text::tr("As the system")}, {"light", Text::tr("Light")}, {"dark", Text::tr("Dark")}};
}

QString savedTheme()
{
    return QSettings().value("theme", "auto").toString();
}

void useTheme(const QString& id)
{
    static const QString desktopStyle = QApplication::style()->name();
    static const QPalette desktopPalette = QApplication::palette();
    if (id != savedTheme())
        QSettings().setValue("theme", id);
    const Shades light{0xefefef, 0xffffff, 0xf6f7f8, 0xefefef, 0x141618, 0x8c8f94, 0x1a5fb4};
    const Shades dark{0x2e3136, 0x1e2024, 0x26292d, 0x3d4148, 0xe6e8eb, 0x8a8f98, 0x78b7f5};
    const bool isOwn = id == u"light" || id == u"dark";
    // A platform's native style ignores the palette.
    const QString style = isOwn ? "fusion" : desktopStyle;
    if (const auto* own = dynamic_cast<const OwnStyle*>(QApplication::style());
        !own || own->baseStyle()->name() != style)
        QApplication::setStyle(new OwnStyle(style));
    const QPalette palette = isOwn ? paletteOf(id == u"dark" ? dark : light) : desktopPalette;
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

} // namespace isogal
