#include "tests/support/project/projects.h"
#include "tests/support/suite.h"
#include "tests/support/window/driver.h"
#include "widgets/common/plot.h"
#include "widgets/import/importdialog.h"

#include <QStringEncoder>

namespace isogal::test {

class TestImportDialog : public QObject {
    Q_OBJECT

    static void choose(Driver& user, const QString& list, const QString& text)
    {
        auto* box = user.visible<QComboBox>(list);
        QVERIFY2(box->findText(text) >= 0, qPrintable(text));
        box->setCurrentText(text);
        Q_EMIT box->activated(box->currentIndex());
        user.settle();
    }

    /// Nothing in its headings is known, X runs north, and the heights are in feet.
    static QByteArray surveyorsTable(const QString& name)
    {
        return QStringEncoder("koi8-r")(QString("c1;c2;c3;c4\n%1;6181000,5;7413000,5;1000\n").arg(name));
    }

private Q_SLOTS:
    void init() { QSettings().remove("import"); }

    void columnsUnitsAndSystemAreCorrectedAndRemembered()
    {
        const Workspace workspace;
        Driver user(workspace);
        user.drop({workspace.write("day1.csv", surveyorsTable("Ба"))});
        user.press("Preview…");
        QCOMPARE(user.visible<QLabel>("verdict")->text(), "The file cannot be read this way");
        choose(user, "encoding", "koi8-r");
        choose(user, "holds1", "Station");
        choose(user, "holds2", "Easting");
        choose(user, "holds3", "Northing");
        choose(user, "holds4", "Height");
        choose(user, "unit4", "ft");
        QCOMPARE(user.cell("parsed", "Ба", "Height"), "304.800");

        auto* system = user.visible<QLineEdit>("crs");
        QTest::keyClicks(system, "EPSG:28407");
        QTest::keyClick(system, Qt::Key_Return);
        user.settle();
        CHECK_SAYS(user.visible<QLabel>("verdictText")->text(), "far outside");
        choose(user, "holds2", "Northing");
        choose(user, "holds3", "Easting");
        const QCPGraph* marks = static_cast<QCustomPlot*>(user.visible<QWidget>("previewPlot"))->graph();
        CHECK_NEAR(marks->dataMainKey(0), 37.61, 0.01);
        CHECK_NEAR(marks->dataMainValue(0), 55.74, 0.01);
        user.press("Import");
        QCOMPARE(rowOf(user.project(), "Ба").height, 304.8);

        // The next day's file needs no dialog, and says how it was read.
        user.drop({workspace.write("day2.csv", surveyorsTable("Да"))});
        QCOMPARE(rowOf(user.project(), "Да").height, 304.8);
        CHECK_SAYS(user.visible<QListWidget>("notices")->item(0)->text(), "units height_m=ft");

        // In another project the same choices are offered, not assumed.
        user.window.document().create(workspace.path("other.gpkg"));
        user.settle();
        user.drop({workspace.path("day2.csv")});
        QCOMPARE(user.visible<QLineEdit>("crs")->text(), "EPSG:28407");
        QVERIFY(user.project().inputs.sources.empty());
        user.press("Import");
        QCOMPARE(rowOf(user.project(), "Да").height, 304.8);
    }

    void aDoubtAboutOneOfSeveralFilesIsAskedOfIt()
    {
        const Workspace workspace;
        Driver user(workspace);
        const QStringList files{workspace.write("a.csv", "station,lon,lat,elev\nA,10,45,1000\n"),
                                workspace.write("b.csv", "Heights in ft\nname,lon,lat,elev\nB,10,45.01,1000\n")};
        user.drop(files);
        user.press("Preview…");
        QCOMPARE(user.visible<QComboBox>("previewedFile")->currentText(), "b.csv (2 of 2)");
        user.press("Feet");
        user.press("Import");
        QCOMPARE(rowOf(user.project(), "A").height, 1000);
        QCOMPARE(rowOf(user.project(), "B").height, 304.8);

        QFile::remove(files[1]);
        user.window.ask("reread", {{"name", "b.csv"}});
        user.settle();
        QCOMPARE(user.visible<QComboBox>("unit4")->currentText(), "ft");
        choose(user, "unit4", "m");
        user.press("Read again");
        QCOMPARE(rowOf(user.project(), "B").height, 1000);
        user.trigger("undo");
        QCOMPARE(rowOf(user.project(), "B").height, 304.8);
    }

    void aSheetIsChosenFromTheList()
    {
        const Workspace workspace;
        Driver user(workspace);
        user.window.ask("import", {{"file", fixture("../fuzz/corpus/workbook/two-tables.xlsx")}});
        user.settle();
        choose(user, "sheet", "readings");
        QCOMPARE(user.visible<QLabel>("verdict")->text(), "Table of readings; readings: 2");
    }
};

ISOGAL_TEST(TestImportDialog)

} // namespace isogal::test

#include "tst_importdialog.moc"
