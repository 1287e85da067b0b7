#include "app/cli/commandline.h"
#include "app/cli/language.h"
#include "app/cli/params.h"
#include "app/mainwindow.h"
#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/io/files.h"
#include "core/operations/params.h"
#include "widgets/common/backgroundjob.h"
#include "widgets/common/theme.h"

#include <QApplication>
#include <QBuffer>
#include <QProcess>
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
        throw Error("unknown-output-format", Origin{path}, Text::tr("a screenshot is written as .png or .jpg."));
    writeFile(path, buffer.data());
}

/// @param restart  gets the words with which the window asks to be started again, if it does
int runWindow(const Invocation& invocation, QStringList& restart)
{
    QApplication::setDesktopFileName("isogal");
    useTheme(savedTheme());
    QApplication::setWindowIcon(QIcon(":/isogal.svg"));
    MainWindow window;
    QObject::connect(&window, &MainWindow::restartRequested, [&restart](const QStringList& words) { restart = words; });
    const QString view = invocation.arguments[param::view];
    if (!view.isEmpty() && !window.showView(view.section(u'/', 0, 0)))
        throw UsageError("unknown-view", Text::tr("There is no view %1.").arg(quoted(view)));
    window.show();

    const auto onceOpen = [&] {
        window.showView(view);
        if (invocation.arguments.has(param::station))
            window.select({invocation.arguments[param::station]});
        if (const QString picture = invocation.arguments[param::screenshot]; !picture.isEmpty()) {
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

/// The kind that the work needs. Without a display there can be no window, which is then said in the user's language.
std::unique_ptr<QCoreApplication> makeApplication(const Operation* operation, int& argc, char** argv)
{
    if (!operation && hasDisplay())
        return std::make_unique<QApplication>(argc, argv);
    if (!operation || !operation->draws)
        return std::make_unique<QCoreApplication>(argc, argv);
#ifndef Q_OS_WIN // where that platform finds no fonts, and the usual one needs no display
    qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
    return std::make_unique<QGuiApplication>(argc, argv);
}

int perform(const Invocation& invocation)
{
    if (invocation.threads > 0)
        limitThreads(invocation.threads);
    if (invocation.operation) {
        runCommand(invocation);
        return 0;
    }
    if (!hasDisplay())
        throw Error("no-display",
                    Text::tr("There is no display for the window. The commands need none: see isogal --help."));
    QStringList restart;
    const int status = runWindow(invocation, restart);
    if (!restart.isEmpty())
        QProcess::startDetached(QCoreApplication::applicationFilePath(), restart);
    return status;
}

} // namespace

int main(int argc, char** argv)
{
    hushQt();
#ifdef SIGXFSZ
    std::signal(SIGXFSZ, SIG_IGN); // so that a quota on file size fails a write, as a full disk does
#endif
    QCoreApplication::setOrganizationName("Isogal");
    QCoreApplication::setApplicationName("Isogal");
    int nameOnly = 1; // Qt would take options such as -style for its own
    // It outlives the try block, since a failure is told in the user's language too.
    auto application = std::make_unique<QCoreApplication>(argc, argv);
    try {
        const QStringList words = QCoreApplication::arguments().mid(1);
        const QString language = languageFor(words);
        installTranslator(language);
        const Invocation invocation = parseCommandLine(words);
        if (!invocation.reply.isEmpty()) {
            printOut(invocation.reply.toUtf8());
            return 0;
        }
        application.reset();
        application = makeApplication(invocation.operation, nameOnly, argv);
        keepDecimalPoints();
        installTranslator(language);
        return perform(invocation);
    } catch (const std::exception& exception) {
        return reportFailure(exception);
    }
}
