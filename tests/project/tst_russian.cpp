#include "tests/support/suite.h"
#include "tests/support/workspace.h"

#include <QImage>
#include <QProcess>
#include <QRegularExpression>

namespace isogal::test {

/// The real executable in Russian: people's text changes, and nothing that a script or a project relies on does.
class TestRussian : public QObject {
    Q_OBJECT

    Workspace m_workspace; ///< with the sample in en/ and ru/, each made in that language

    static bool isRussian(const QString& text) { return text.contains(QRegularExpression("[а-яё]{4}")); }

    Run say(const QString& language, const QString& command) const
    {
        return m_workspace.run(QProcess::splitCommand(command) << "--language" << language);
    }

    /// The names of the columns whose cells differ; the headers and the counts of rows must not.
    static QStringList differing(const Csv& english, const Csv& russian)
    {
        if (english.header != russian.header || english.size() != russian.size())
            return {"(header or rows)"};
        QStringList columns;
        for (const QString& column : english.header) {
            for (qsizetype row = 0; row < english.size() && !columns.contains(column); ++row)
                columns += english.text(row, column) == russian.text(row, column) ? QStringList() : QStringList{column};
        }
        return columns;
    }

private Q_SLOTS:
    void initTestCase()
    {
        for (const QString language : {"en", "ru"})
            say(language, "demo " + language);
    }

    void theLanguageFollowsTheSystemUnlessChosen()
    {
        Workspace workspace;
        workspace.environment = {{"ISOGAL_LANGUAGE", ""}, {"LANGUAGE", ""}, {"LC_ALL", "ru_RU.UTF-8"}};
        QVERIFY(isRussian(workspace.run({"grid", "--help"}).out));
        QVERIFY(isRussian(workspace.attempt({"read", "absent.txt"}).err));
        QVERIFY(isRussian(workspace.attempt({"read", "--absent"}).err.section(u'\n', 0, 0))); // Qt's own message
        QVERIFY(!isRussian(workspace.run({"--language=en", "--help"}).out));
        QDir(workspace.path({})).mkpath("config/Isogal");
        workspace.write("config/Isogal/Isogal.conf", "[General]\nlanguage=en\n");
        QVERIFY(!isRussian(workspace.run({"--help"}).out));
        workspace.environment = {{"ISOGAL_LANGUAGE", "ru"}, {"LC_ALL", "de_DE.UTF-8"}};
        QVERIFY(isRussian(workspace.run({"--help"}).out));
        QVERIFY(!isRussian(workspace.run({"--language", "auto", "--help"}).out));
        QCOMPARE(workspace.attempt({"--language", "xx", "read", fixture("cg5.txt")}).status, 2);
    }

    void onlyProseDiffersInExports_data()
    {
        QTest::addColumn<QString>("prose");
        for (const char* what : {"network", "trips", "ties", "occupations", "readings", "loops", "wells", "horizons"})
            QTest::newRow(what) << "";
        QTest::newRow("catalogue") << "note";
        QTest::newRow("findings") << "message remedy repair";
        QTest::newRow("reobserve") << "reason";
        QTest::newRow("statistics") << "label";
        QTest::newRow("meters") << "tables";
        QTest::newRow("layers") << "";
        QTest::newRow("lines") << "file"; // each sample has its own folder
    }

    /// Each project is read in the language that it was not made in.
    void onlyProseDiffersInExports()
    {
        QFETCH(QString, prose);
        const QString what = QTest::currentDataTag();
        const Csv english = say("en", "export ru/demo.gpkg " + what).table();
        QCOMPARE_GT(english.size(), 0);
        QStringList columns = differing(english, say("ru", "export en/demo.gpkg " + what).table());
        columns.removeIf([&prose](const QString& column) { return prose.split(u' ').contains(column); });
        QCOMPARE(columns.join(u' '), "");
    }

    void workBegunInOneLanguageGoesOnInTheOther()
    {
        say("ru", "copy ru/demo.gpkg -o ru/both.gpkg");
        const QString id = say("ru", "export ru/both.gpkg findings").table().text(0, "id");
        say("ru", "decide ru/both.gpkg " + id + " overrule --by Оператор --reason проверено");
        say("ru", "body ru/both.gpkg add sphere easting=478500 northing=5621000 height=-3000 radius=1500 density=300");
        say("ru", "fit ru/both.gpkg");
        const Csv findings = say("en", "export ru/both.gpkg findings").table();
        QCOMPARE(findings.text(findings.find("id", id), "state"), "overruled");
        const Csv fit = say("en", "export ru/both.gpkg fit").table();
        QCOMPARE(fit.text(0, "unit"), "kg/m³");
        QCOMPARE(differing(fit, say("ru", "export ru/both.gpkg fit").table()), QStringList());

        // A derivative is in Eotvos only if the grid's unit is known for mGal.
        for (const auto& [first, second] : {std::pair("ru", "en"), {"en", "ru"}}) {
            say(first, "export ru/both.gpkg grid -o map.tif");
            say(second, QString("transform map.tif --op dz -o %1.nc").arg(second));
        }
        QCOMPARE(m_workspace.read("en.nc"), m_workspace.read("ru.nc"));
    }

    void everyViewFitsASmallScreen()
    {
        m_workspace.environment = {{"QT_QPA_PLATFORM", "offscreen"}};
        for (const QString view : {"trips", "network", "review", "catalogue", "map", "terrain", "density", "sphericity",
                                   "model", "seismic", "seismic/velocities/S2", "seismic/maps"}) {
            say("ru", "ru/demo.gpkg --screenshot view.png --view " + view);
            const QSize size = QImage(m_workspace.path("view.png")).size();
            QVERIFY2(size.width() == 1366 && size.height() <= 728, qPrintable(view));
        }
        m_workspace.environment.clear();
    }

    void printedPagesAreRussian_data()
    {
        QTest::addColumn<QString>("command");
        QTest::addColumn<QString>("term");
        QTest::newRow("report") << "report ru/demo.gpkg"
                                << "рейс";
        QTest::newRow("catalogue") << "export ru/demo.gpkg catalogue"
                                   << "каталог гравиметрических пунктов";
        QTest::newRow("sheet") << "sheet ru/demo.gpkg"
                               << "аномалия буге";
    }

    void printedPagesAreRussian()
    {
        QFETCH(QString, command);
        QFETCH(QString, term);
        say("ru", command + " -o page.pdf");
        QCOMPARE(QProcess::execute("pdftotext", {m_workspace.path("page.pdf")}), 0);
        const QString text = QString::fromUtf8(m_workspace.read("page.txt"));
        QVERIFY(text.contains(term, Qt::CaseInsensitive));
        const QRegularExpression english(
            R"(\b(the|and|of|is|with|mGal|[Ss]tations?|[Tt]rips?|yes|no|open|checked)\b(?![.-]\w))");
        const QRegularExpressionMatch left = english.match(text);
        QVERIFY2(!left.hasMatch(), qPrintable(text.mid(left.capturedStart() - 40, 100)));
    }
};

ISOGAL_TEST(TestRussian)

} // namespace isogal::test

#include "tst_russian.moc"
