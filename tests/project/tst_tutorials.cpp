#include "tests/support/suite.h"
#include "tests/support/workspace.h"

#include <QProcess>
#include <QRegularExpression>

namespace isogal::test {

/// Runs the manual's console blocks through the shell, and looks for the output that they quote.
class TestTutorials : public QObject {
    Q_OBJECT

    struct Example {
        QString command;
        QStringList quoted;
    };

    static std::vector<Example> examplesIn(QString page)
    {
        std::vector<Example> examples;
        bool isInBlock = false;
        for (const QString& line : page.replace("\\\n", " ").split(u'\n')) {
            if (line.startsWith(u"```"))
                isInBlock = line == u"```console";
            else if (isInBlock && line.startsWith(u"$ "))
                examples.push_back({line.mid(2), {}});
            else if (isInBlock)
                examples.back().quoted.append(line);
        }
        return examples;
    }

    static bool hasLine(const QString& output, const QString& quoted)
    {
        QStringList parts = quoted.split(u'…');
        for (QString& part : parts)
            part = QRegularExpression::escape(part);
        return output.contains(
            QRegularExpression(u'^' + parts.join(u".*") + u'$', QRegularExpression::MultilineOption));
    }

private Q_SLOTS:
    void theCommandsDoAsThePageSays_data()
    {
        QTest::addColumn<QString>("page");
        for (const char* user : {"party", "operator", "interpreter"})
            QTest::newRow(user) << QString(ISOGAL_SOURCE_DIR "/docs/tutorial-%1.md").arg(user);
    }

    void theCommandsDoAsThePageSays()
    {
        QFETCH(QString, page);
        const std::vector<Example> examples = examplesIn(QString::fromUtf8(contentOf(page)));
        QCOMPARE_GT(examples.size(), 5U);
        const Workspace workspace;
        QProcessEnvironment variables = QProcessEnvironment::systemEnvironment();
        variables.insert("PATH", QCoreApplication::applicationDirPath() + u':' + variables.value("PATH"));
        variables.insert("ISOGAL_LANGUAGE", "en");
        for (const Example& example : examples) {
            QProcess shell;
            shell.setProcessEnvironment(variables);
            shell.setWorkingDirectory(workspace.path({}));
            shell.setProcessChannelMode(QProcess::MergedChannels);
            shell.start("sh", {"-c", example.command});
            QVERIFY(shell.waitForFinished(300'000));
            const QString output = QString::fromUtf8(shell.readAll());
            const QString story = example.command + u'\n' + output;
            QVERIFY2(shell.exitStatus() == QProcess::NormalExit && shell.exitCode() == 0, qPrintable(story));
            for (const QString& line : example.quoted)
                QVERIFY2(hasLine(output, line), qPrintable("No line " + line + " from " + story));
            if (const QString file = example.command.section(" -o ", 1).section(u' ', 0, 0); !file.isEmpty())
                QVERIFY2(QFileInfo(workspace.path(file)).size() > 0, qPrintable(story));
        }
    }
};

ISOGAL_TEST(TestTutorials)

} // namespace isogal::test

#include "tst_tutorials.moc"
