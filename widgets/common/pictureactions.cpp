#include "widgets/common/pictureactions.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/render/picture.h"
#include "widgets/common/filedialogs.h"
#include "widgets/common/icons.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QMessageBox>
#include <QPainter>

namespace isogal {

namespace {

void copyPicture(QSize size, const Exportable& plot)
{
    constexpr int sharpness = 2; // so that it stands being printed in a report
    QImage image(size * sharpness, QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.scale(sharpness, sharpness);
    plot.draw(painter);
    painter.end();
    QGuiApplication::clipboard()->setImage(image);
}

void savePlot(QWidget* widget, const Exportable& plot, const QString& path)
{
    try {
        writePicture(path, widget->size(), widget->accessibleName(), plot.draw);
    } catch (const Error& error) {
        auto* box = new QMessageBox(QMessageBox::Warning, Text::tr("Save the picture"), {}, QMessageBox::Close, widget);
        box->setAttribute(Qt::WA_DeleteOnClose);
        box->setTextFormat(Qt::PlainText);
        box->setText(error.message());
        box->open();
    }
}

} // namespace

void addPictureActions(QWidget* widget, const Exportable& plot)
{
    const auto add = [widget](const QString& name, const QString& icon, const QString& text,
                              const std::function<void()>& work) {
        QAction* action = widget->addAction(iconOf(icon), text, widget, work);
        action->setObjectName(name);
        return action;
    };
    QAction* copy = add("copyPicture", "image", Text::tr("Copy the picture"),
                        [widget, plot] { copyPicture(widget->size(), plot); });
    copy->setShortcut(QKeySequence::Copy);
    copy->setShortcutContext(Qt::WidgetShortcut);
    if (plot.numbers)
        add("copyNumbers", "table", Text::tr("Copy the numbers"),
            [plot] { QGuiApplication::clipboard()->setText(plot.numbers()); });
    add("savePicture", "download", Text::tr("Save the picture…"), [widget, plot] {
        askForOutput(widget, {}, pictureFileFilter(),
                     [widget, plot](const QString& path) { savePlot(widget, plot, path); });
    });
    widget->addAction(QString())->setSeparator(true);
    widget->setContextMenuPolicy(Qt::ActionsContextMenu);
}

} // namespace isogal
