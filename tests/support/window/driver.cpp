#include "tests/support/window/driver.h"

#include "widgets/common/backgroundjob.h"

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QDropEvent>
#include <QLineEdit>
#include <QMimeData>
#include <QSettings>
#include <QTableView>

namespace isogal::test {

Driver::Driver(const Workspace& workspace)
{
    QSettings().setValue("projectsFolder", workspace.path("projects"));
    window.show();
    QVERIFY(QTest::qWaitForWindowExposed(&window));
}

void Driver::settle()
{
    QTRY_VERIFY_WITH_TIMEOUT(!window.document().isBusy() && !BackgroundJob::isAnyUnfinished(), 120'000);
    QCoreApplication::processEvents();
}

void Driver::send(QWidget* widget, QEvent::Type type, QPointF at, Qt::MouseButton button)
{
    QMouseEvent event(type, at, widget->mapToGlobal(at), type == QEvent::MouseMove ? Qt::NoButton : button,
                      type == QEvent::MouseButtonRelease ? Qt::NoButton : button, {});
    QApplication::sendEvent(widget, &event);
}

void Driver::drag(QWidget* widget, QPointF from, QPointF to)
{
    send(widget, QEvent::MouseButtonPress, from);
    send(widget, QEvent::MouseMove, to);
    send(widget, QEvent::MouseButtonRelease, to);
    settle();
}

void Driver::drop(const QStringList& paths)
{
    QList<QUrl> urls;
    for (const QString& path : paths)
        urls.append(QUrl::fromLocalFile(path));
    QMimeData data;
    data.setUrls(urls);
    const QPoint middle = window.rect().center();
    QDragEnterEvent entering(middle, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent dropping(middle, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(&window, &entering);
    QApplication::sendEvent(&window, &dropping);
    settle();
}

void Driver::enter(const QString& field, const QString& text)
{
    auto* line = visible<QLineEdit>(field);
    line->selectAll();
    QTest::keyClicks(line, text);
    QTest::keyClick(line, Qt::Key_Return);
    settle();
}

void Driver::trigger(const QString& action)
{
    // Several views may have an action of one name.
    QAction* found = nullptr;
    for (const View* view : window.views())
        found = view->isVisible() ? view->findChild<QAction*>(action) : found;
    found = found ? found : window.findChild<QAction*>(action);
    QVERIFY2(found && found->isEnabled(), qPrintable(action));
    found->trigger();
    settle();
}

void Driver::press(const QString& buttonText)
{
    for (QAbstractButton* button : window.findChildren<QAbstractButton*>()) {
        if (button->isVisible() && button->text().remove(u'&') == buttonText) {
            QTest::mouseClick(button, Qt::LeftButton);
            return settle();
        }
    }
    QFAIL(qPrintable("No button says " + buttonText));
}

QString Driver::cell(const QString& table, const QString& key, const QString& heading)
{
    const QAbstractItemModel& model = *visible<QTableView>(table)->model();
    const QModelIndexList rows = model.match(model.index(0, 0), Qt::DisplayRole, key, 1, Qt::MatchExactly);
    for (int column = 0; column < model.columnCount() && !rows.isEmpty(); ++column) {
        if (model.headerData(column, Qt::Horizontal).toString().startsWith(heading))
            return rows.first().siblingAtColumn(column).data().toString();
    }
    return "no such cell";
}

} // namespace isogal::test
