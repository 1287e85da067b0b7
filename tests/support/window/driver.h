#pragma once

#include "app/mainwindow.h"
#include "tests/support/project/projects.h"

#include <QTest>

namespace isogal::test {

/// The real main window, worked as a user would work it.
class Driver {
public:
    /// New projects go into the workspace.
    explicit Driver(const Workspace& workspace);

    template<class Widget>
    [[nodiscard]] Widget* visible(const QString& name = {})
    {
        for (Widget* widget : window.findChildren<Widget*>(name)) {
            if (widget->isVisible())
                return widget;
        }
        qFatal("No visible widget is called %s", qPrintable(name));
        return nullptr;
    }

    /// Each of these waits until the work that it starts has ended.
    void drop(const QStringList& paths);
    void enter(const QString& field, const QString& text);
    void trigger(const QString& action);
    void press(const QString& buttonText);
    void drag(QWidget* widget, QPointF from, QPointF to);
    void settle();

    /// One event of the mouse, with no waiting.
    static void send(QWidget* widget, QEvent::Type type, QPointF at, Qt::MouseButton button = Qt::LeftButton);

    /// What a visible table shows in the row that starts with @p key, under the heading that starts with @p heading.
    [[nodiscard]] QString cell(const QString& table, const QString& key, const QString& heading);
    [[nodiscard]] const Project& project() { return window.document().project(); }

    MainWindow window;
};

} // namespace isogal::test
