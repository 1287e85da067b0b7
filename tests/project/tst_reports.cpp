#include "core/render/charts.h"
#include "tests/support/suite.h"
#include "tests/support/workspace.h"

#include <QCryptographicHash>
#include <QProcess>
#include <QRegularExpression>

#include <numeric>

namespace isogal::test {

/// The printed report and catalogue, as Poppler reads them back.
class TestReports : public QObject {
    Q_OBJECT

    /// The text with single spaces, and a form feed after each page.
    static QString printed(const Workspace& workspace, const QStringList& command)
    {
        workspace.run(command + QStringList{"-o", "out.pdf"});
        QProcess::execute("pdftotext", {"-layout", workspace.path("out.pdf")});
        return QString::fromUtf8(workspace.read("out.txt")).replace(QRegularExpression("[ \n]+"), " ");
    }

    static QString reportOf(const Workspace& workspace) { return printed(workspace, {"report", "p.gpkg"}); }
    static QString catalogueOf(const Workspace& workspace)
    {
        return printed(workspace, {"export", "p.gpkg", "catalogue"});
    }

    /// Each day's trip goes round A, B and C twice.
    static void importLoops(const Workspace& workspace, int days)
    {
        std::vector<Visit> visits;
        for (int day = 0; day < days; ++day) {
            for (int k = 0; k < 7; ++k)
                visits.push_back({QString("ABC").mid(k % 3, 1), 24.0 * day + k,
                                  3000 + 2.0 * (k % 3) + 0.01 * k + 0.002 * ((k + day) % 2)});
        }
        workspace.write("readings.csv", readingsCsv(visits));
        workspace.run({"import", "p.gpkg", "readings.csv"});
    }

private Q_SLOTS:
    void whatDoesNotExistIsLeftOut()
    {
        const Workspace workspace;
        importLoops(workspace, 2);
        const QString catalogue = catalogueOf(workspace);
        const QString report = reportOf(workspace);
        CHECK_SAYS(catalogue, "Stations observed: 3.");
        CHECK_SAYS(report, "Share of stations observed in more than one trip 100.0 %");
        for (const QString absent : {"Coordinates:", "Northing", "Latitude", "Bouguer", "Free-air"})
            QVERIFY2(!catalogue.contains(absent), qPrintable(absent));
        for (const QString absent : {"Error of the anomaly", "Reduction to anomalies", "terrain.", "review.c ", "Its "})
            QVERIFY2(!report.contains(absent), qPrintable(absent));
    }

    void relativeAnomaliesArePrintedAsSuch()
    {
        const Workspace workspace;
        importLoops(workspace, 2);
        workspace.write("stations.csv", "station,longitude,latitude,height_m\nA,30,50,100\nB,30.01,50,100\n"
                                        "C,30,50.01,120\nD,30.01,50.01,130\n");
        workspace.run({"import", "p.gpkg", "stations.csv"});
        const QString catalogue = catalogueOf(workspace);
        CHECK_SAYS(catalogue, "Stations observed: 3; listed but never observed: 1.");
        CHECK_SAYS(catalogue, "Relative anomalies are counted from station A");
        // B has A's latitude and height, so its anomaly is its gravity.
        QVERIFY2(catalogue.contains(QRegularExpression(R"( B .* (2\.00\d) [\d. ]+ \1 gravity is relative 3 C )")),
                 qPrintable(catalogue));
        CHECK_SAYS(catalogue, "no reading");
        QVERIFY(!catalogue.contains("Free-air"));
    }

    void choicesOfAnImportAreOnRecord()
    {
        const Workspace workspace;
        workspace.write("s.csv", "station,longitude,latitude,height,gravity_mgal\nA,30,50,100,981000\n");
        workspace.run({"import", "p.gpkg", "s.csv", "--units", "height_m=ft"});
        CHECK_SAYS(reportOf(workspace), "height_m=ft");
    }

    void weakenedChecksStandOnTheFirstPage_data()
    {
        QTest::addColumn<QString>("setting");
        for (const char* setting :
             {"review.auto=off", "review.listings=off", "map.misfit=0", "review.rule=c-error", "review.smallest=5"})
            QTest::newRow(setting) << setting;
    }

    void weakenedChecksStandOnTheFirstPage()
    {
        QFETCH(QString, setting);
        const Workspace workspace;
        importLoops(workspace, 1);
        QVERIFY(!reportOf(workspace).contains("switched off"));
        workspace.run({"set", "p.gpkg", setting});
        CHECK_SAYS(reportOf(workspace).section(u'\f', 0, 0), setting);
        CHECK_SAYS(catalogueOf(workspace).section(u'\f', 0, 0), setting);
    }

    void theSampleCanBeAudited()
    {
        const Workspace workspace;
        workspace.addSample();
        const QString report = printed(workspace, {"report", "demo.gpkg"});
        const Csv findings = workspace.run({"export", "demo.gpkg", "findings"}).table();
        QCOMPARE_GT(findings.size(), 0);
        for (qsizetype row = 0; row < findings.size(); ++row) {
            CHECK_SAYS(report, findings.text(row, "id") + " — ");
            const QString tripRow = findings.text(row, "trip") + R"( [-\d:. ]+ [a-z ]+ [A-Z][a-z ]+ \(open\))";
            QVERIFY2(report.section("Drift curves", 0, 0)
                         .section("A trip is checked", 1)
                         .contains(QRegularExpression(tripRow)),
                     qPrintable(tripRow));
        }
        const QString curves = report.section("Drift curves", 1);
        const Csv trips = workspace.run({"export", "demo.gpkg", "trips"}).table();
        for (qsizetype row = 0; row < trips.size(); ++row)
            QVERIFY(trips.text(row, "state") != u"checked" || curves.contains(trips.text(row, "trip")));
        CHECK_SAYS(report, "Residuals of the adjustment");
        CHECK_SAYS(report, "Approved by");
        const QByteArray stations = workspace.read("raw/synthetic-stations.csv");
        CHECK_SAYS(report, QCryptographicHash::hash(stations, QCryptographicHash::Sha256).toHex());

        QProcess renderer;
        renderer.start("pdftoppm", {"-r", "10", workspace.path("out.pdf"), workspace.path("page")});
        QVERIFY(renderer.waitForFinished(120'000));
        QCOMPARE(renderer.readAllStandardError(), "");
    }

    void repairsAndShortCoverageAreOnRecord()
    {
        const Workspace workspace;
        workspace.addSample();
        const QString id = workspace.run({"export", "demo.gpkg", "findings"}).table().text(0, "id");
        workspace.run({"decide", "demo.gpkg", id, "repair", "--by", "A", "--reason", "the field book"});
        CHECK_SAYS(printed(workspace, {"report", "demo.gpkg"}), "Findings that were repaired: 1.");
        const Csv stations = workspace.run({"export", "demo.gpkg", "catalogue"}).table();
        double least = 1;
        for (qsizetype row = 0; row < stations.size(); ++row)
            least = std::min(least, stations.text(row, "coverage").isEmpty() ? 1 : stations.number(row, "coverage"));
        const QString coverage = QString("the DEMs cover as little as %1 %").arg(100 * least, 0, 'f', 1);
        CHECK_SAYS(printed(workspace, {"export", "demo.gpkg", "catalogue"}), coverage);
        CHECK_SAYS(printed(workspace, {"sheet", "demo.gpkg", "--paper", "a3"}), coverage);
    }

    void aSheetExplainsTheLinesOnIt()
    {
        const Workspace workspace;
        workspace.addSample();
        CHECK_SAYS(printed(workspace, {"sheet", "demo.gpkg", "--paper", "a3"}), "Seismic lines and wells");
    }

    void signaturesShareAPageWithWhatTheySign()
    {
        // Enough lengths for the table to end at every height of a page.
        for (int count = 10; count <= 55; count += 5) {
            const Workspace workspace;
            QByteArray table = "station,longitude,latitude,height_m\n";
            for (int k = 1; k <= count; ++k)
                table += QString("S%1,30,50.%2,100\n").arg(k).arg(10 + k).toUtf8();
            workspace.write("stations.csv", table);
            workspace.run({"import", "p.gpkg", "stations.csv"});
            const QStringList signedPages = catalogueOf(workspace).split(u'\f').filter("Approved by");
            QCOMPARE(signedPages.size(), 1);
            CHECK_SAYS(signedPages.first(), QString("S%1 ").arg(count));
        }
    }

    void manyTripsAreNotAllPlotted()
    {
        const Workspace workspace;
        importLoops(workspace, 130);
        CHECK_SAYS(reportOf(workspace), "only those with findings are plotted, and no more than 120: here 0 of 130.");
    }

    void alikeFindingsAreListedInShort()
    {
        const Workspace workspace;
        QByteArray table = "station,longitude,latitude,height_m\n";
        for (int k = 0; k < 62; ++k)
            table += QString("S%1,30,50.%2,%3\n").arg(k % 31).arg(10 + k % 31).arg(100 + k).toUtf8();
        workspace.write("stations.csv", table);
        workspace.run({"import", "p.gpkg", "stations.csv"});
        const QString report = reportOf(workspace);
        CHECK_SAYS(report, "Listed twice (31)");
        CHECK_SAYS(report, "Findings plotted: 6 of 31");
        QCOMPARE(report.count("is listed with different coordinates"), 1);
        const Csv findings = workspace.run({"export", "p.gpkg", "findings"}).table();
        for (qsizetype row = 0; row < findings.size(); ++row)
            CHECK_SAYS(report, findings.text(row, "id") + u' ' + findings.text(row, "station"));
    }

    void theChangeBetweenEpochsIsPrinted()
    {
        const Workspace workspace;
        importLoops(workspace, 2);
        workspace.run({"datum", "p.gpkg", "A", "980000"});
        QVERIFY(!reportOf(workspace).contains("earlier epoch"));
        workspace.write("earlier.csv", "station,gravity_mgal\nA,980000\nB,980001.75\n");
        workspace.run({"import", "p.gpkg", "earlier.csv", "--as", "epoch"});
        const QString report = reportOf(workspace);
        CHECK_SAYS(report, "Stations with gravity in both epochs: 2");
        QVERIFY2(report.contains(QRegularExpression(R"(B 980001\.7500 [\d.]+ 0\.2(50|49))")), qPrintable(report));
    }

    void oneGrossErrorDoesNotSqueezeTheHistogram()
    {
        std::vector<double> values{50};
        for (int k = -50; k <= 50; ++k)
            values.push_back(0.0002 * k);
        const Histogram histogram = histogramAboutZero(values);
        QCOMPARE(histogram.beyond, 1);
        QCOMPARE(std::accumulate(histogram.counts.begin(), histogram.counts.end(), 0), 101);
        QCOMPARE_LE(histogram.binWidth, 0.005);
        QCOMPARE(histogramAboutZero(std::vector{0.0, 0.0}).beyond, 0);
    }
};

ISOGAL_TEST(TestReports)

} // namespace isogal::test

#include "tst_reports.moc"
