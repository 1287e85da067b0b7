#include "widgets/common/icons.h"

#include <QFile>
#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace isogal {

namespace {

class InkedIcon : public QIconEngine {
public:
    InkedIcon(const QString& name, QColor ink) : m_path(":/icons/" + name + ".svg"), m_ink(ink)
    {
        if (!QFile::exists(m_path))
            qWarning("The icon %s is not listed in resources/icons.txt", qPrintable(name));
    }

    [[nodiscard]] QIconEngine* clone() const override { return new InkedIcon(*this); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override
    {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const QColor ink = inkFor(mode);
        const QString key = QString("%1 %2 %3 %4").arg(m_path, ink.name()).arg(size.width()).arg(size.height());
        QPixmap picture;
        if (QPixmapCache::find(key, &picture))
            return picture;
        picture = QPixmap(size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        QSvgRenderer(m_path).render(&painter);
        painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
        painter.fillRect(picture.rect(), ink);
        painter.end();
        QPixmapCache::insert(key, picture);
        return picture;
    }

private:
    [[nodiscard]] QColor inkFor(QIcon::Mode mode) const
    {
        const QPalette palette = QGuiApplication::palette();
        if (m_ink.isValid())
            return m_ink;
        return mode == QIcon::Selected
                   ? palette.color(QPalette::HighlightedText)
                   : palette.color(mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active, QPalette::Text);
    }

    QString m_path;
    QColor m_ink; ///< invalid for the palette's
};

} // namespace

QIcon iconOf(const QString& name)
{
    return QIcon(new InkedIcon(name, {}));
}

QIcon warningIcon()
{
    return QIcon(new InkedIcon("exclamation-triangle-fill", {222, 150, 10}));
}

} // namespace isogal
