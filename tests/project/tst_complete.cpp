#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/io/gis/gridfile.h"
#include "core/operations/operation.h"
#include "core/products/stations/densitystudy.h"
#include "core/store/store.h"
#include "tests/support/project/projects.h"
#include "tests/support/suite.h"

#include <random>

namespace isogal::test {

/// The complete Bouguer anomaly in a project, and the studies that rest on it.
class TestComplete : public QObject {
    Q_OBJECT

    Workspace m_sample;

    /// A hill of 200 m on a plain, with 49 stations on it.
    struct Hill : Workspace {
        Grid dem{{{500'000, 5'000'000}, 50, 50, 121, 121}, {}, "EPSG:32633"};

        Hill()
        {
            for (int k = 0; k < 121 * 121; ++k)
                dem.values.push_back(
                    500 + 200 * std::exp(-(square(k % 121 - 60) + square(std::div(k, 121).quot - 60)) / 400));
            writeGrid(dem, path("hill.tif"));
            writeStations("s.csv", 0, 49);
            run({"import", "p.gpkg", "s.csv", "hill.tif", "--crs", "EPSG:32633"});
            run({"process", "p.gpkg", "--set", "radius=1500"});
        }

        void writeStations(const QString& name, int first, int end, double blunder = 0) const
        {
            QString text = "station,easting,northing,height_m,gravity_mgal\n";
            for (int k = first; k < end; ++k) {
                const Point place = dem.shape.node(36.2 + 8 * (k % 7), 36.4 + 7 * std::div(k, 7).quot);
                text += QStringList{formatInteger(k), fixed(place.x, 1), fixed(place.y, 1),
                                    fixed(dem.sample(place) + blunder, 2), fixed(980'640 - 0.2 * dem.sample(place), 3)}
                            .join(u',') +
                        u'\n';
            }
            write(name, text.toUtf8());
        }

        [[nodiscard]] Csv table(const QString& what = "catalogue") const
        {
            return run({"export", "p.gpkg", what}).table();
        }

        /// How many corrections the project lacks once it has done something, opened afresh.
        [[nodiscard]] std::size_t computedBy(const QString& operation, const Arguments& arguments) const
        {
            Feedback feedback;
            Project project = loadProject(path("p.gpkg"), feedback);
            const Operation& wanted = *findOperation(operation);
            wanted.run(project, arguments.checked(wanted.parameters), feedback);
            project.update(Effort::Full, feedback);
            std::size_t stations = 0;
            for (const Computation& computation : feedback.computations())
                stations += computation.rule == u"terrain-sums" ? computation.argument.toUInt() : 0;
            return stations;
        }
    };

    static void checkTermsAddUp(const Csv& catalogue)
    {
        for (qsizetype row = 0; row < catalogue.size(); ++row) {
            const auto term = [&](const char* name) { return catalogue.number(row, name + QString("_mgal")); };
            CHECK_NEAR(term("complete_bouguer"),
                       term("gravity") - term("normal") + term("height_term") + term("atmosphere") - term("slab") -
                           term("curvature") + term("terrain"),
                       0.0004);
        }
    }

private Q_SLOTS:
    void initTestCase() { m_sample.addSample(); }

    void sampleMatchesItsModel()
    {
        const Csv truth = Csv::load(m_sample.path("model/truth.csv"));
        const Csv catalogue = m_sample.run({"export", "demo.gpkg", "catalogue"}).table();
        std::vector<double> errors;
        for (qsizetype row = 0; row < catalogue.size(); ++row) {
            if (catalogue.text(row, "station") != "2431") // lost to a planted fault
                errors.push_back(catalogue.number(row, "complete_bouguer_mgal") -
                                 truth.of(catalogue.text(row, "station"), "complete_bouguer_mgal"));
        }
        qInfo("RMS difference from the model: %.4f mGal", rootMeanSquare(errors));
        QCOMPARE_LT(rootMeanSquare(errors), 0.02); // the model's own ring sums are good to about 0.01
        m_sample.run({"export", "demo.gpkg", "grid", "--of", "complete", "-o", "complete.tif"});
        const Point place{catalogue.of("1525", "easting"), catalogue.of("1525", "northing")};
        CHECK_NEAR(readGrid(m_sample.path("complete.tif")).sample(place), truth.of("1525", "complete_bouguer_mgal"),
                   0.05);
    }

    void projectAgreesWithTheTerrainCommand()
    {
        const Hill hill;
        const Csv catalogue = hill.table();
        const Csv alone = hill.run({"terrain", "s.csv", "--dem", "hill.tif", "--radius", "1500"}).table();
        QCOMPARE_GT(catalogue.of("24", "terrain_mgal"), 0.5);
        for (const QString station : {"0", "24", "48"})
            CHECK_NEAR(catalogue.of(station, "terrain_mgal"), alone.of(station, "terrain_mgal"), 0.005);
        checkTermsAddUp(catalogue);
    }

    void conventionsGiveTheirPublishedTerms()
    {
        const Workspace workspace;
        workspace.write(
            "s.csv",
            "station,longitude,latitude,height_m,gravity_mgal\nA,10,45,1000,980400\nB,37.6,55.75,985.51,981300\n");
        workspace.run({"import", "p.gpkg", "s.csv"});
        const auto catalogueUnder = [&](const QString& setting) {
            workspace.run({"set", "p.gpkg", setting});
            return workspace.run({"export", "p.gpkg", "catalogue"}).table();
        };
        const Csv russian = catalogueUnder("convention=russia-1980");
        CHECK_NEAR(russian.of("A", "normal_mgal"), 980'601.911, 0.001);
        CHECK_NEAR(russian.of("A", "bouguer_mgal"), 980'400 - 980'601.911 + 308.6 - 111.873, 0.001);

        // B is 1000 m above the ellipsoid.
        const Csv hinze = catalogueUnder("convention=hinze-2005");
        CHECK_NEAR(hinze.of("B", "geoid_m"), 14.49, 0.005);
        CHECK_NEAR(hinze.of("B", "height_term_mgal"),
                   308.7691 - 0.4398 * square(std::sin(55.75 * radiansPerDegree)) - 0.072125, 0.002);
        CHECK_NEAR(hinze.of("B", "atmosphere_mgal"), 0.779, 0.001);
        CHECK_NEAR(hinze.of("B", "slab_mgal"), 111.969, 0.001);
        CHECK_NEAR(hinze.of("B", "curvature_mgal"), 1.1117, 0.0001);
        CHECK_NEAR(workspace.run({"anomaly", "s.csv", "--convention", "hinze-2005"}).table().of("B", "bouguer_mgal"),
                   hinze.of("B", "bouguer_mgal"), 0.0001);
        QCOMPARE(workspace.attempt({"anomaly", "s.csv", "--convention", "hinze-2005", "--earth", "flat"}).status, 2);

        const auto conventionAfter = [&](const QString& setting) {
            workspace.run({"set", "p.gpkg", setting});
            const Csv settings = workspace.run({"export", "p.gpkg", "settings"}).table();
            return settings.text(settings.find("key", "convention"), "value");
        };
        QCOMPARE(conventionAfter("density=2300"), "hinze-2005");
        QCOMPARE(conventionAfter("atmosphere=off"), "custom");
        CHECK_SAYS(workspace.run({"set", "p.gpkg", "radius=5000", "convention=hinze-2005"}).err,
                   "The cap ends with the terrain, at 5 km");
        CHECK_SAYS(workspace.run({"sphericity", "p.gpkg"}).err, "the cap's short radius");
    }

    void legacyCapsDifferFromTheExactOneAsPublished()
    {
        using enum CapFormula;
        for (const auto& [height, exact, differences] :
             {std::tuple(1000, 113.4285, std::array{0.2977, -0.0004, -0.0001, -0.0002}),
              {4000, 450.1470, {4.7579, -0.0112, -0.0038, -0.0069}}}) {
            const std::array formulas{Gordin, Rempel, KalenitskyA, KalenitskyB};
            for (std::size_t k = 0; k < formulas.size(); ++k)
                CHECK_NEAR(capGravity(height, 2670, 200'000, formulas[k]), exact + differences[k], 0.0002);
        }
        CHECK_NEAR(capGravity(3, 2670, 4, Disc), 2 * 0.11196876, 1e-7); // a 3-4-5 triangle
        const Workspace workspace;
        workspace.write("s.csv", "station,longitude,latitude,height_m,gravity_mgal\nA,10,45,1000,980400\n");
        const Csv table = workspace.run({"anomaly", "s.csv", "--cap", "gordin", "--radius", "200000"}).table();
        CHECK_NEAR(table.of("A", "free_air_mgal") - table.of("A", "bouguer_mgal"), 113.4285 + 0.2977, 0.0002);
    }

    void onlyNewOrMovedStationsAreComputed()
    {
        const Hill hill;
        hill.writeStations("more.csv", 45, 53);
        hill.writeStations("moved.csv", 3, 5, 1.5);
        QCOMPARE(hill.computedBy("set", {{"setting", "density=3000"}}), 0U);
        QCOMPARE(hill.computedBy("import", {{"file", hill.path("more.csv")}, {"crs", "EPSG:32633"}}), 4U);
        QCOMPARE(hill.computedBy("import", {{"file", hill.path("moved.csv")}, {"crs", "EPSG:32633"}}), 2U);
        QCOMPARE(hill.computedBy("set", {{"setting", "terrain.surface=blocks"}}), 49U);
        hill.run({"set", "p.gpkg", "earth=flat"});
        QCOMPARE(hill.computedBy("undo", {}), 0U);
    }

    void correctionsOutliveTheirDemButNewOnesAreNotGuessed()
    {
        Hill hill;
        const double before = hill.table().of("24", "terrain_mgal");
        QVERIFY(QFile::rename(hill.path("hill.tif"), hill.path("gone.tif")));
        hill.writeStations("more.csv", 49, 50);
        const Run run = hill.run({"import", "p.gpkg", "more.csv", "--crs", "EPSG:32633"});
        CHECK_SAYS(run.err, "hill.tif: the linked DEM is missing");
        CHECK_ID(run.err, "linked-file-missing");
        CHECK_SAYS(run.err, "without a terrain correction (1): 49");
        CHECK_ID(run.err, "stations-without-terrain");
        QCOMPARE(hill.table().of("24", "terrain_mgal"), before);
        QCOMPARE(hill.table().text(49, "complete_bouguer_mgal"), "");

        // Another DEM of the same size under the old name.
        QByteArray altered = hill.read("gone.tif");
        altered[altered.size() / 2] = static_cast<char>(~altered[altered.size() / 2]);
        hill.write("hill.tif", altered);
        CHECK_SAYS(hill.run({"process", "p.gpkg"}).err, "hill.tif: the linked DEM has changed");
        hill.run({"import", "p.gpkg", "gone.tif"});
        QVERIFY(isKnown(hill.table().of("49", "complete_bouguer_mgal")));
    }

    void largeJobWaitsForProcessAndIsNeverShownStale()
    {
        const Hill hill;
        const GridShape fine{{501'000, 5'001'000}, 1, 1, 4000, 4000};
        writeGrid({fine, std::vector(fine.size(), 600.0), "EPSG:32633"}, hill.path("fine.tif"));
        CHECK_ID(hill.run({"import", "p.gpkg", "fine.tif"}).err, "terrain-out-of-date");
        QCOMPARE(hill.table().text(24, "terrain_mgal"), "");
        CHECK_ID(hill.attempt({"export", "p.gpkg", "map", "--of", "complete", "-o", "m.png"}).err, "map-out-of-date");
        QCOMPARE(hill.attempt({"density", "p.gpkg"}).status, 1);
        hill.run({"process", "p.gpkg"});
        QCOMPARE(hill.table().of("24", "dem_height_m"), 600);
    }

    void heightFarFromTheDemIsAFinding()
    {
        const Hill hill;
        QCOMPARE(hill.table("findings").size(), 0);
        hill.writeStations("blunder.csv", 10, 11, 100);
        hill.run({"set", "p.gpkg", "review.listings=off"});
        hill.run({"import", "p.gpkg", "blunder.csv", "--crs", "EPSG:32633"});
        const Csv findings = hill.table("findings");
        QCOMPARE(findings.size(), 1);
        QCOMPARE(findings.text(0, "kind"), "height");
        CHECK_NEAR(findings.of("10", "value"), 100, 0.01);
        CHECK_NEAR(findings.of("10", "effect_mgal"), 19.66, 0.01);
        QCOMPARE(hill.table().text(10, "note"), "height far from the DEM");

        hill.run(
            {"decide", "p.gpkg", findings.text(0, "id"), "approve", "--by", "operator", "--reason", "typed wrongly"});
        QCOMPARE(hill.table().text(10, "complete_bouguer_mgal"), "");
        QCOMPARE(hill.table().text(10, "terrain_mgal"), "");
        QCOMPARE(hill.table().text(0, "provisional"), "no");
        hill.run({"remove", "p.gpkg", "hill.tif"});
        QCOMPARE(hill.table().text(10, "bouguer_mgal"), "");
        hill.run({"undo", "p.gpkg"});
        hill.run({"undo", "p.gpkg"});
        QVERIFY(isKnown(hill.table().of("10", "complete_bouguer_mgal")));
    }

    void sphericalMinusFlatIsTheDifferenceOfTwoReductions()
    {
        CHECK_ID(m_sample.attempt({"export", "demo.gpkg", "sphericity"}).err, "sphericity-not-computed");
        const Csv statistics = m_sample.run({"sphericity", "demo.gpkg"}).table();
        const Csv stations = m_sample.run({"export", "demo.gpkg", "sphericity"}).table();
        const Csv spherical = m_sample.run({"export", "demo.gpkg", "catalogue"}).table();
        m_sample.run({"process", "demo.gpkg", "--set", "earth=flat"});
        const Csv flat = m_sample.run({"export", "demo.gpkg", "catalogue"}).table();
        m_sample.run({"undo", "demo.gpkg"});
        std::vector<double> differences;
        for (qsizetype row = 0; row < stations.size(); ++row) {
            if (stations.text(row, "station") == "2431")
                continue;
            const double height = stations.number(row, "height_m");
            CHECK_NEAR(stations.number(row, "flat_mgal"), flat.number(row, "complete_bouguer_mgal"), 0.0002);
            CHECK_NEAR(stations.number(row, "spherical_mgal"), spherical.number(row, "complete_bouguer_mgal"), 0.0002);
            CHECK_NEAR(stations.number(row, "layer_part_mgal"), -(1.464e-3 * height - 3.533e-7 * height * height),
                       0.005);
            CHECK_NEAR(stations.number(row, "terrain_part_mgal"),
                       spherical.number(row, "terrain_mgal") - flat.number(row, "terrain_mgal"), 0.0002);
            differences.push_back(stations.number(row, "spherical_mgal") - stations.number(row, "flat_mgal"));
        }
        CHECK_NEAR(statistics.number(0, "median_mgal"), median(differences), 0.0002);
        CHECK_NEAR(statistics.number(0, "max_mgal"), std::ranges::max(differences), 0.0002);
        m_sample.run({"export", "demo.gpkg", "map", "--of", "sphericity", "-o", "difference.pdf"});
        QVERIFY(m_sample.read("difference.pdf").startsWith("%PDF"));
    }

    void sphericityWithoutTerrainFollowsTheCapCurve()
    {
        const Workspace workspace;
        workspace.write("s.csv", "station,longitude,latitude,height_m,gravity_mgal\nA,10,45,300,980500\nB,10.1,45,600,"
                                 "980450\nC,10,45.1,600,980440\n");
        workspace.run({"import", "p.gpkg", "s.csv"});
        workspace.run({"set", "p.gpkg", "density=2500", "radius=200000"});
        const Csv statistics = workspace.run({"sphericity", "p.gpkg"}).table();
        CHECK_NEAR(statistics.number(0, "slope_mgal_m"), (-0.887 + 0.469) / 300, 0.00001);
        CHECK_NEAR(statistics.number(0, "r2"), 1, 1e-6);
        const Csv curve = workspace.run({"export", "p.gpkg", "cap-curve"}).table();
        for (const auto& [height, expected] : {std::pair("300", -0.469), {"600", -0.887}, {"3000", -2.430}})
            CHECK_NEAR(curve.number(curve.find("height_m", height), "difference_mgal"), expected, 0.001);
    }

    void densityOfTheSampleIsRecovered()
    {
        m_sample.run({"set", "demo.gpkg", "density=2200"});
        const Csv estimates = m_sample.run({"density", "demo.gpkg"}).table();
        m_sample.run({"undo", "demo.gpkg"});
        for (qsizetype row = 0; row < 2; ++row) {
            qInfo("%s: %s +- %s", qPrintable(estimates.text(row, "method")), qPrintable(estimates.text(row, "density")),
                  qPrintable(estimates.text(row, "sd")));
            CHECK_NEAR(estimates.number(row, "density"), 2670, 3 * estimates.number(row, "sd"));
            QCOMPARE_LT(estimates.number(row, "sd"), 30);
        }
        QCOMPARE_LT(m_sample.run({"density", "demo.gpkg", "--area", "470000/480000/5610000/5620000"})
                        .table()
                        .number(0, "stations"),
                    400);
        CHECK_SAYS(m_sample.attempt({"density", "demo.gpkg", "--area", "0/1/0/1"}).err, "there are 0");
    }

    void errorOfTheDensityIsHonest_data()
    {
        QTest::addColumn<double>("shortestWave"); // m, in a survey 6 km square
        QTest::addColumn<double>("mostUnderstated");
        QTest::newRow("features small beside the survey") << 600.0 << 1.3;
        QTest::newRow("features a third of the survey, the documented limit") << 1900.0 << 1.8;
    }

    void errorOfTheDensityIsHonest()
    {
        QFETCH(double, shortestWave);
        QFETCH(double, mostUnderstated);
        std::mt19937 random(4);
        const auto uniform = [&random] { return static_cast<double>(random()) / 4294967296.0; };
        const auto waves = [&](double amplitude) {
            std::vector<std::array<double, 3>> terms(100);
            for (auto& term : terms)
                term = {4 * pi * (uniform() - 0.5) / shortestWave, 4 * pi * (uniform() - 0.5) / shortestWave,
                        7 * uniform()};
            return [terms, amplitude](Point p) {
                double sum = 0;
                for (const auto& term : terms)
                    sum += amplitude * std::sin(term[0] * p.x + term[1] * p.y + term[2]);
                return sum;
            };
        };
        std::vector<double> standardised;
        for (int trial = 0; trial < 200; ++trial) {
            const auto relief = waves(10);
            const auto geology = waves(0.07);
            std::vector<DensitySample> samples;
            for (int k = 0; k < 400; ++k) {
                const Point place{6000 * uniform(), 6000 * uniform()};
                const double layer = 4.19e-5 * relief(place);
                samples.push_back(
                    {place, relief(place), 2400 * layer + geology(place) + 0.002 * place.x + 0.05 * uniform(), layer});
            }
            Feedback feedback;
            const DensityAnalysis analysis = estimateDensity(samples, Regional::Neighbours, feedback);
            CHECK_NEAR(analysis.correlationAt(analysis.nettleton.density), 0, 1e-9);
            standardised.push_back((analysis.parasnis.density - 2400) / analysis.parasnis.sd);
        }
        qInfo("True errors are %.2f of the stated ones", rootMeanSquare(standardised));
        QCOMPARE_GT(rootMeanSquare(standardised), 0.7);
        QCOMPARE_LT(rootMeanSquare(standardised), mostUnderstated);
        Feedback feedback;
        CHECK_ID(errorOf([&] {
                     static_cast<void>(
                         estimateDensity(std::vector<DensitySample>(20, {{0, 0}, 5, 1, 1}), Regional::Plane, feedback));
                 }),
                 "density-undetermined");
    }

    void previewIsTheMapAtThatDensity()
    {
        Feedback feedback;
        Project project = loadProject(m_sample.path("demo.gpkg"), feedback);
        const AnomalyMap preview = DensityPreview(project, feedback).at(2150);
        // As the slider does it; processing would tune the gridding anew.
        project.inputs.settings.set("density", "2150");
        project.update(Effort::Draft, feedback);
        const std::vector<double>& expected = project.results->principalMap().grid->grid.values;
        for (std::size_t k = 0; k < expected.size(); k += 7)
            CHECK_NEAR(knownOr(preview.grid->grid.values[k], 0), knownOr(expected[k], 0), 0.005);
    }

    void zonesAddUpToTheCorrection()
    {
        const Csv zones = m_sample.run({"zones", "demo.gpkg", "1525"}).table();
        QHash<QString, double> sums;
        for (qsizetype row = 0; row < zones.size(); ++row)
            sums[zones.text(row, "zone")] += zones.number(row, "terrain_mgal");
        const double correction = m_sample.run({"export", "demo.gpkg", "catalogue"}).table().of("1525", "terrain_mgal");
        CHECK_NEAR(sums["ring"], correction, 0.005);
        CHECK_NEAR(sums["sector"], correction, 0.005);
        CHECK_ID(m_sample.attempt({"zones", "demo.gpkg", "nowhere"}).err, "unknown-station");
    }

    void projectOfFormatOneOpensWhole()
    {
        const Workspace workspace;
        for (const QString name : {"project.gpkg", "hill.asc", "hill.prj"})
            workspace.write(name, contentOf(fixture("format-1/" + name)));
        const Csv old = Csv::load(fixture("format-1/catalogue.csv"));
        workspace.run({"process", "project.gpkg"});
        const Csv now = workspace.run({"export", "project.gpkg", "catalogue"}).table();
        QCOMPARE(now.header.mid(0, old.header.size()), old.header);
        for (qsizetype row = 0; row < old.size(); ++row)
            QCOMPARE(now.rows[row].mid(0, old.header.size()), old.rows[row]);
        checkTermsAddUp(now);
        CHECK_SAYS(workspace.run({"undo", "project.gpkg"}).err, "Undone: Processed with density=2300");
    }

    void clearLakeMatchesThePublishedTerrainCorrections()
    {
        REQUIRE_REAL_DATA();
        const Workspace workspace;
        const auto file = [](const char* name) { return realData(QString("regional/") + name); };
        workspace.run({"import", "p.gpkg", file("clear-lake-gravity.csv"), "--column", "height_m=zWGS84", "--heights",
                       "ellipsoid"});
        workspace.run({"import", "p.gpkg", file("clear-lake-dem-3s.tif"), file("clear-lake-dem-15s.tif"),
                       file("california-topography-10m.tif")});
        workspace.run({"process", "p.gpkg", "--set", "terrain.below-zero=sea", "--set", "normal=grs67"});
        const Csv published = Csv::load(file("clear-lake-gravity.csv"));
        const Csv catalogue = workspace.run({"export", "p.gpkg", "catalogue"}).table();
        std::vector<double> terrain;
        std::vector<double> complete;
        for (qsizetype row = 0; row < published.size(); ++row) {
            const qsizetype own = catalogue.find("station", published.text(row, "Station_ID"));
            terrain.push_back(std::abs(catalogue.number(own, "terrain_mgal") - published.number(row, "TTC")));
            complete.push_back(std::abs(catalogue.number(own, "complete_bouguer_mgal") - published.number(row, "CBA")));
            QCOMPARE(catalogue.number(own, "coverage"), 1);
        }
        const Csv findings = workspace.run({"export", "p.gpkg", "findings"}).table();
        qInfo("Median absolute difference: terrain %.3f, complete anomaly %.3f mGal; %lld findings", median(terrain),
              median(complete), findings.size());
        QCOMPARE_LE(median(terrain), 0.2);
        CHECK_NEAR(findings.of("SROKX79", "value"), 259, 2);
        CHECK_NEAR(findings.of("SRO44", "value"), -197, 2);
        CHECK_NEAR(findings.of("SRO195", "value"), -196, 2);
        QCOMPARE_LE(findings.size(), 32);
    }
};

ISOGAL_TEST(TestComplete)

} // namespace isogal::test

#include "tst_complete.moc"
