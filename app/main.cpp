#include "app/commandline.h"
#include "app/mainwindow.h"
#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/io/files.h"
#include "widgets/common/backgroundjob.h"

#include <QApplication>
#include <QBuffer>
#include <QTimer>

#include <clocale>
#include <csignal>

namespace {

using namespace isogal;

bool hasDisplay()
{
#ifdef Q_OS_LINUX
    return std::ranges::any_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                               [](const char* name) { return !qEnvironmentVariableIsEmpty(name); });
#else
    return true;
#endif
}

/// An application object adopts the user's C locale, and libraries would then write and expect decimal commas.
void keepDecimalPoints()
{
    std::setlocale(LC_NUMERIC, "C");
}

/// Qt remarks on a missing runtime folder, which Isogal does not use; on standard error that reads like a warning.
void hushQt()
{
    static const QtMessageHandler usual =
        qInstallMessageHandler([](QtMsgType type, const QMessageLogContext& context, const QString& text) {
            if (!text.startsWith(u"QStandardPaths:"))
                usual(type, context, text);
        });
}

void savePicture(const QPixmap& picture, const QString& path)
{
    QBuffer buffer;
    if (!picture.save(&buffer, suffixOf(path).toLatin1().constData()))
        throw Error(Origin{path}, Text::tr("a screenshot is written as .png or .jpg."));
    writeFile(path, buffer.data());
}

int runWindow(const Invocation& invocation)
{
    QApplication::setOrganizationName("Isogal");
    QApplication::setApplicationName("Isogal");
    QApplication::setWindowIcon(QIcon(":/isogal.svg"));
    MainWindow window;
    const QString view = invocation.arguments.text("view");
    if (!view.isEmpty() && !window.showView(view.section(u'/', 0, 0)))
        throw UsageError(Text::tr("There is no view %1.").arg(excerpt(view)));
    window.show();

    const auto onceOpen = [&] {
        window.showView(view);
        if (invocation.arguments.has("station"))
            window.select({invocation.arguments.text("station")});
        if (const QString picture = invocation.arguments.text("screenshot"); !picture.isEmpty()) {
            const bool isOpen = invocation.project.isEmpty() || !window.document().project().path.isEmpty();
            auto* waiting = new QTimer(&window);
            QObject::connect(waiting, &QTimer::timeout, &window, [&window, waiting, picture, isOpen] {
                if (BackgroundJob::isAnyUnfinished())
                    return;
                waiting->stop();
                QApplication::processEvents(); // lets the plots draw what has just arrived
                try {
                    savePicture(window.grab(), picture);
                    QApplication::exit(isOpen ? 0 : 1);
                } catch (const Error& error) {
                    QApplication::exit(reportFailure(error));
                }
            });
            waiting->start(50);
        }
    };
    if (invocation.project.isEmpty()) {
        onceOpen();
    } else {
        window.takeFiles({invocation.project});
        QObject::connect(&window.document(), &Document::busyChanged, &window, onceOpen, Qt::SingleShotConnection);
    }
    return QApplication::exec();
}

int run(int argc, char** argv)
{
    hushQt();
#ifdef SIGXFSZ
    std::signal(SIGXFSZ, SIG_IGN); // so that a quota on file size fails a write, as a full disk does
#endif
    Invocation invocation;
    {
        const QCoreApplication application(argc, argv);
        invocation = parseCommandLine(QCoreApplication::arguments().mid(1));
    }
    if (!invocation.reply.isEmpty()) {
        printOut(invocation.reply.toUtf8());
        return 0;
    }
    if (invocation.threads > 0)
        limitThreads(invocation.threads);

    int nameOnly = 1; // Qt would take options such as -style for its own
    if (!invocation.operation) {
        if (!hasDisplay())
            throw Error(Text::tr("There is no display for the window. The commands need none: see isogal --help."));
        const QApplication application(nameOnly, argv);
        keepDecimalPoints();
        return runWindow(invocation);
    }
    std::unique_ptr<QCoreApplication> application;
    if (invocation.operation->draws) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        application = std::make_unique<QGuiApplication>(nameOnly, argv);
    } else {
        application = std::make_unique<QCoreApplication>(nameOnly, argv);
    }
    keepDecimalPoints();
    runCommand(invocation);
    return 0;
}

} // namespace

int main(int argc, char** argv)
{
    try {
        return run(argc, argv);
    } catch (const std::exception& exception) {
        return reportFailure(exception);
    }
}
