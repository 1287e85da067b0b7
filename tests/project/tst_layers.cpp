#include "core/base/text.h"
#include "core/geodesy/crs.h"
#include "core/io/gis/gridfile.h"
#include "core/io/gis/overlays.h"
#include "core/operations/operation.h"
#include "core/render/layerpainters.h"
#include "core/store/store.h"
#include "tests/support/buriedsurvey.h"
#include "tests/support/project/projects.h"
#include "tests/support/suite.h"

#include <QImage>

namespace isogal::test {

/// The map's layers on the command line, and as they are drawn.
class TestLayers : public QObject {
    Q_OBJECT

    static constexpr PointMass body = BuriedSurvey::body;
    static constexpr Extent inner{502e3, 510e3, 5002e3, 5008e3};

    static QImage drawn(const MapScene& scene, const MapFrame& frame, std::vector<QRectF>* labels = nullptr)
    {
        QImage image(frame.area.size().toSize(), QImage::Format_RGB32);
        image.fill(Qt::white);
        QPainter painter(&image);
        const MapStyle style;
        MapCanvas canvas{painter, scene, frame, style, {}};
        labels ? paintIsolines(canvas, scene.layers.front()) : paintMap(painter, scene, frame, style);
        if (labels)
            *labels = canvas.labels;
        return image;
    }

    static MapScene sceneOf(const FieldAt& field, const Arguments& options, bool isDepth = false)
    {
        Product data;
        data.edit<FieldGrid>().isDepth = isDepth;
        data.setField(std::make_shared<const Grid>(gridOf({{-300, -300}, 10, 10, 61, 61}, field)));
        return {{{makeLayer("field", &layerType::map, options), std::make_shared<const Product>(data)}}, {}};
    }

    static constexpr MapFrame unitFrame{{0, 0, 600, 600}, {0, 0}, 1};

    /// Pixels that are not white, between two distances from the middle.
    static int inkBetween(const QImage& image, double from, double to)
    {
        int count = 0;
        for (int y = 0; y < image.height(); ++y) {
            for (int x = 0; x < image.width(); ++x)
                count += qGray(image.pixel(x, y)) < 200 && std::hypot(x - 299.5, y - 299.5) > from &&
                                 std::hypot(x - 299.5, y - 299.5) < to
                             ? 1
                             : 0;
        }
        return count;
    }

    /// Around the pixels that are nearly pure red.
    static QRect redBox(const QImage& image, const QRect& within)
    {
        QRect box;
        for (int y = within.top(); y <= within.bottom(); ++y) {
            for (int x = within.left(); x <= within.right(); ++x) {
                if (const QRgb pixel = image.pixel(x, y); qRed(pixel) > 230 && qGreen(pixel) < 60 && qBlue(pixel) < 60)
                    box |= QRect(x, y, 1, 1);
            }
        }
        return box;
    }

private Q_SLOTS:
    void transformLayersFollowTheirSource()
    {
        const BuriedSurvey survey;
        survey.run({"layer", "p.gpkg", "add", "transform", "op=up", "height=400", "name=raised"});
        survey.run({"layer", "p.gpkg", "add", "transform", "of=raised", "op=dz"});
        const auto exported = [&survey] {
            survey.run({"export", "p.gpkg", "grid", "--layer", "dz", "-o", "dz.tif"});
            return readGrid(survey.path("dz.tif"));
        };
        QCOMPARE(exported().crs, "EPSG:32633");
        QCOMPARE_LT(worstError(
                        exported(), [](Point p) { return body.down(p, 400); }, inner),
                    0.02 * body.down(body.place, 400));
        survey.run({"layer", "p.gpkg", "set", "raised", "height=900", "name=high"});
        CHECK_NEAR(exported().sample(body.place), body.down(body.place, 900), 0.03 * body.down(body.place, 900));
        CHECK_ID(survey.attempt({"layer", "p.gpkg", "remove", "high"}).err, "has-dependants");
        CHECK_ID(survey.attempt({"layer", "p.gpkg", "set", "high", "of=dz"}).err, "cycle");
        CHECK_ID(survey.attempt({"layer", "p.gpkg", "set", "high", "of=stations"}).err, "unknown-source");
        survey.run({"undo", "p.gpkg"});
        const Csv layers = survey.run({"export", "p.gpkg", "layers"}).table();
        QCOMPARE(layers.rows[1].join(u'|'), "raised|transform|op=up; height=400");
        QCOMPARE(layers.text(2, "options"), "of=raised; op=dz");
        QCOMPARE(survey.attempt({"layer", "none.gpkg", "add", "relief"}).status, 1);
    }

    void summaryNamesWhatChangedByItsLabel()
    {
        const BuriedSurvey survey;
        const auto said =
            survey.run({"layer", "p.gpkg", "set", "map", "of=bouguer", "visible=on", "min=", "opacity=50"});
        CHECK_SAYS(said.out + said.err, "Changed the layer map: Map = Bouguer anomaly, Opacity = 50 %\n");
    }

    void sheetNamesItsSourceItsRosesAndItsDate()
    {
        const BuriedSurvey survey;
        survey.run({"layer", "p.gpkg", "add", "transform", "op=residual", "height=500"});
        survey.run({"layer", "p.gpkg", "add", "roses", "of=residual", "tile=2000"});
        CHECK_SAYS(survey.run({"sheet", "p.gpkg", "--area", "502000/508000/5000000/5009000", "-o", "s.svg"}).err,
                   "1:30000");
        for (const char* text :
             {">Residual, 500 m up (Bouguer anomaly)<", "the line is the dominant strike",
              "Roses of strike (Residual, 500 m up; Bouguer anomaly): tiles of 2000 m", "Drawn on 20"})
            QVERIFY2(survey.read("s.svg").contains(text), text);
    }

    void sourcesAndErrorsAreLayers()
    {
        const BuriedSurvey survey;
        survey.run({"layer", "p.gpkg", "add", "sources", "level=700", "quantity=dz"});
        survey.run({"export", "p.gpkg", "grid", "--layer", "sources", "-o", "dz.tif"});
        QCOMPARE_LT(worstError(
                        readGrid(survey.path("dz.tif")), [](Point p) { return body.down(p, 600); }, inner),
                    0.01 * body.down(body.place, 600));

        // To first order it is the pull towards the origin times the arc from it.
        survey.run({"layer", "p.gpkg", "set", "sources", "level=", "quantity=radial-minus-vertical",
                    "origin=500000,5005000", "trend=plane"});
        survey.run({"export", "p.gpkg", "grid", "--layer", "sources", "-o", "delta.tif"});
        const Point east{body.place.x + 1000, body.place.y};
        CHECK_NEAR(readGrid(survey.path("delta.tif")).sample(east),
                   body.gravity(east) * 1000 / body.depth * (east.x - 5e5) / 6371e3, 0.0003);

        survey.run({"layer", "p.gpkg", "add", "error"});
        survey.run({"export", "p.gpkg", "grid", "--layer", "error", "-o", "error.tif"});
        QCOMPARE_GT(readGrid(survey.path("error.tif")).range().first, 0);
    }

    void misfitIsAFindingUntilDecided()
    {
        const BuriedSurvey survey(0.8);
        const Csv findings = survey.run({"export", "p.gpkg", "findings"}).table();
        QCOMPARE(findings.size(), 1);
        QCOMPARE(findings.text(0, "kind") + findings.text(0, "station") + findings.text(0, "state"), "misfit77open");
        CHECK_NEAR(findings.number(0, "value"), 0.8, 0.05);
        const auto bump = [&survey] {
            Feedback feedback;
            const Project project = loadProject(survey.path("p.gpkg"), feedback);
            const CatalogueRow row = rowOf(project, "77");
            return row.bouguer - project.results->map.grid->grid.sample(row.projected);
        };
        const double whileOpen = bump();
        survey.run({"decide", "p.gpkg", findings.text(0, "id"), "approve", "--by", "A", "--reason", "wrong height"});
        survey.run({"process", "p.gpkg"});
        CHECK_NEAR(bump(), 0.8, 0.01);
        QCOMPARE_LT(whileOpen, 0.7);
        const Csv catalogue = survey.run({"export", "p.gpkg", "catalogue"}).table();
        QCOMPARE(catalogue.text(catalogue.find("station", "77"), "note"), "left off the maps");

        survey.run({"remove", "p.gpkg", "stations.csv"});
        survey.write("stations.csv", BuriedSurvey::stationsCsv(0));
        survey.run({"import", "p.gpkg", "stations.csv"});
        const Csv after = survey.run({"export", "p.gpkg", "findings"}).table();
        QCOMPARE(after.text(0, "state"), "open");
        CHECK_SAYS(after.text(0, "message"), "now within the limit");
    }

    void onlyTheWindowGridsDraftsAndNoneIsExported()
    {
        const BuriedSurvey survey;
        Feedback feedback;
        Project project = loadProject(survey.path("p.gpkg"), feedback);
        const AnomalyMap first = project.results->map;
        QVERIFY(first.grid->recipe.expectedError < 0.02 && !first.isDraft());
        project.allowsDrafts = true;
        project = runOperation(*findOperation(u"set"), project, {{"setting", "normal=helmert"}}, feedback)
                      .project.value_or(project);
        QVERIFY(project.results->hasDraft() &&
                project.results->map.grid->recipe.description() == first.grid->recipe.description());
        CHECK_SAYS(runSql(project.path, "SELECT identifier FROM gpkg_contents"), "bouguer (draft)");
        static_cast<void>(runOperation(*findOperation(u"export"), project,
                                       {{"what", "grid"}, {"output", survey.path("window.asc")}}, feedback));
        survey.run({"process", "p.gpkg"});
        survey.run({"export", "p.gpkg", "grid", "-o", "processed.asc"});
        QCOMPARE(survey.read("window.asc"), survey.read("processed.asc"));
        survey.run({"set", "p.gpkg", "normal=grs67"});
        QVERIFY(!runSql(project.path, "SELECT identifier FROM gpkg_contents").contains("draft"));
    }

    void projectOfFormatTwoKeepsItsMapAndFindings()
    {
        // Its station 17 is 3 mGal off, which a new project would make a finding of.
        const Workspace workspace;
        workspace.write("p.gpkg", contentOf(fixture("format-2/project.gpkg")));
        const Grid saved = readGrid(fixture("format-2/grid.asc"));
        for (const QStringList& change :
             {QStringList{"layer", "p.gpkg", "add", "relief"}, {"process", "p.gpkg", "--set", "map.blank=5000"}}) {
            workspace.run(change);
            workspace.run({"export", "p.gpkg", "grid", "--layer", "map", "-o", "now.tif"});
            QCOMPARE_LT(worstError(
                            readGrid(workspace.path("now.tif")), [&saved](Point p) { return saved.sample(p); },
                            saved.shape.nodeExtent().grown(-500)),
                        1e-4);
            QCOMPARE(workspace.run({"export", "p.gpkg", "findings"}).table().size(), 0);
        }
        workspace.run({"set", "p.gpkg", "map.misfit="});
        QCOMPARE(workspace.run({"export", "p.gpkg", "findings"}).table().text(0, "station"), "17");
    }

    void profileAndCrossPlot()
    {
        const BuriedSurvey survey;
        survey.run({"layer", "p.gpkg", "add", "transform", "op=dx"});
        survey.run({"layer", "p.gpkg", "add", "profile", "points=503000,5005000 506000,5005000 506000,5009000"});
        const Csv profile = survey.run({"profile", "p.gpkg", "--line", "profile", "--step", "500"}).table();
        QCOMPARE(profile.header.join(u' '), "distance_m easting northing dx map relief_m");
        QCOMPARE(profile.size(), 15);
        QCOMPARE(profile.rows[8].first(3).join(u' '), "4000.00 506000.00 5006000.00");
        CHECK_NEAR(profile.number(4, "dx"), body.east({505e3, 5005e3}), 0.5);
        CHECK_NEAR(profile.number(4, "relief_m"), 100, 1e-6);
        CHECK_ID(survey.attempt({"profile", "p.gpkg", "--line", "0,0 10,10"}).err, "profile-misses-data");

        CHECK_SAYS(survey.run({"crossplot", "p.gpkg", "bouguer_mgal", "map"}).err, "correlation 1.00");
        CHECK_SAYS(survey.run({"crossplot", "p.gpkg", "easting", "map"}).err, " mGal/m, correlation");
        const QString west = "499000,4999000 503000,4999000 503000,5011000 499000,5011000";
        const Csv boxes = survey.run({"crossplot", "p.gpkg", "height_m", "easting", "--boxes", "--area", west}).table();
        QCOMPARE(boxes.size(), 1);
        CHECK_NEAR(boxes.number(0, "stations"), 150, 6);
        CHECK_NEAR(boxes.number(0, "lower_quartile"), 500'750, 60);
        CHECK_NEAR(boxes.number(0, "upper_whisker"), 503'000, 60);
    }

    void sheetIsAtItsTrueScale()
    {
        // A box of 4 by 3 km, given in degrees, is 80 by 60 mm at 1:50 000.
        const BuriedSurvey survey;
        QStringList corners;
        for (const Point p :
             Crs("EPSG:32633")
                 .convert(
                     std::array<Point, 5>{
                         {{502e3, 5002e3}, {506e3, 5002e3}, {506e3, 5005e3}, {502e3, 5005e3}, {502e3, 5002e3}}},
                     Crs::wgs84()))
            corners.append(QString("[%1,%2]").arg(fixed(p.x, 9), fixed(p.y, 9)));
        survey.write("licence.geojson",
                     QString(R"({"type": "Polygon", "coordinates": [[%1]]})").arg(corners.join(u',')).toUtf8());
        survey.run({"layer", "p.gpkg", "add", "file", "file=licence.geojson", "colour=#ff0000"});
        survey.run({"sheet", "p.gpkg", "--scale", "1:50,000", "-o", "s.png"});
        const QImage sheet(survey.path("s.png"));
        const QRect box = redBox(sheet, sheet.rect().adjusted(0, 0, 0, -sheet.height() / 5));
        CHECK_NEAR(1000.0 * (box.width() - 3) / sheet.dotsPerMeterX(), 80, 0.3);
        CHECK_NEAR(1000.0 * (box.height() - 3) / sheet.dotsPerMeterY(), 60, 0.3);

        CHECK_SAYS(survey.run({"sheet", "p.gpkg", "--scale", "50000", "--paper", "a3", "-o", "s.pdf"}).err,
                   "1:50000 on 420 x 297 mm");
        QVERIFY(survey.read("s.pdf").contains("/MediaBox [0 0 1191") && survey.read("s.pdf").contains("/Font"));
        survey.run({"sheet", "p.gpkg", "--scale", "50000", "-o", "s.svg"});
        for (const char* text : {"Scale 1:50", "2670 kg/m", "GRS80", "UTM zone 33N", "expected error", "licence"})
            QVERIFY2(survey.read("s.svg").contains(text), text);
        CHECK_ID(survey.attempt({"sheet", "p.gpkg", "--scale", "10000", "--paper", "a4", "-o", "s.pdf"}).err,
                 "sheet-too-large");
        CHECK_SAYS(survey.attempt({"sheet", "p.gpkg", "--scale", "100", "-o", "s.pdf"}).err, "5080 mm");
        writeGrid(gridOf({{3e5, 4e6}, 100, 100, 9, 9}, deepSphere, "EPSG:32633"), survey.path("far.tif"));
        survey.run({"layer", "p.gpkg", "add", "file", "file=far.tif"});
        const QString said = survey.run({"sheet", "p.gpkg", "-o", "s.pdf"}).err;
        CHECK_SAYS(said, "far.tif lies 1000 km from the survey");
        CHECK_ID(said, "layer-far-from-survey");
        CHECK_SAYS(said, "1:50000");
        QFile::remove(survey.path("licence.geojson"));
        CHECK_SAYS(survey.attempt({"sheet", "p.gpkg", "-o", "s.pdf"}).err, "licence.geojson");
    }

    void imageLandsWhereItsWorldFileSays()
    {
        const Workspace workspace;
        QImage picture(200, 100, QImage::Format_RGB32);
        picture.fill(Qt::blue);
        QPainter(&picture).fillRect(150, 10, 20, 20, Qt::red);
        picture.save(workspace.path("scan.png"));
        workspace.write("scan.pgw", "0.0001\n0\n0\n-0.0001\n15.00005\n45.19995\n");
        Feedback feedback;
        QVERIFY(overlayKindOf(workspace.path("scan.png")) == OverlayKind::Image);
        const PlacedImage placed = readImage(workspace.path("scan.png"), "EPSG:4326", "EPSG:32633", feedback);
        const QPointF middle = QRectF(redBox(placed.image, placed.image.rect())).center();
        const Point expected = Crs::wgs84().convert(std::array{Point{15.016, 45.198}}, Crs("EPSG:32633")).front();
        CHECK_NEAR(placed.extent.west + middle.x() * placed.extent.width() / placed.image.width(), expected.x, 6);
        CHECK_NEAR(placed.extent.north - middle.y() * placed.extent.height() / placed.image.height(), expected.y, 6);
        QFile::remove(workspace.path("scan.pgw"));
        CHECK_ID(errorOf([&] { static_cast<void>(readImage(workspace.path("scan.png"), {}, {}, feedback)); }),
                 "not-georeferenced");
    }

    void projectOfGridFilesAloneTravels()
    {
        const Workspace workspace;
        QDir(workspace.path({})).mkdir("here");
        writeGrid(gridOf(
                      {{15, 45}, 0.002, 0.002, 60, 50}, [](Point p) { return 100 * p.y; }, "EPSG:4326"),
                  workspace.path("here/g.grd"));
        workspace.run({"layer", "here/p.gpkg", "add", "file", "file=here/g.grd"});
        QVERIFY(QDir(workspace.path({})).rename("here", "there"));
        CHECK_SAYS(workspace.run({"rose", "there/p.gpkg", "--layer", "g"}).err, "Dominant strike 90°");
        workspace.run({"sheet", "there/p.gpkg", "-o", "s.pdf"});
    }

    void isolinesKeepTheirSystemInEveryFormat()
    {
        const BuriedSurvey survey;
        for (const QString name : {"l.gpkg", "l.shp", "l.dxf", "l.kml"}) {
            survey.run({"export", "p.gpkg", "isolines", "--layer", "map", "-o", name});
            Feedback feedback;
            const std::vector<Feature> lines = readFigures(survey.path(name), {}, {}, "EPSG:32634", feedback);
            const Point top =
                Crs("EPSG:32634").convert(std::array{lines.back().extent.centre()}, Crs("EPSG:32633")).front();
            QVERIFY2(distance(top, body.place) < 30 && feedback.warnings().isEmpty(), qPrintable(name));
        }
    }

    void rosesAreWrittenAsPicturesAndTables()
    {
        const BuriedSurvey survey;
        // North-east of the body its isolines run south-east.
        CHECK_SAYS(
            survey
                .run({"rose", "p.gpkg", "--area",
                      "506900,5005900 507100,5005700 508300,5006900 507900,5007300 506700,5006100", "-o", "r.svg"})
                .err,
            "Dominant strike 13");
        QVERIFY(survey.read("r.svg").contains("Dominant strike 13"));
        const Csv tiles = survey.run({"rose", "p.gpkg", "--tile", "2000", "--bin", "30"}).table();
        QCOMPARE(tiles.size(), 6 * 5 * 6);
        survey.run({"rose", "p.gpkg", "--tile", "2000", "-o", "mosaic.png"});
        QCOMPARE_GT(QImage(survey.path("mosaic.png")).width(), 1000);
    }

    void onlyClosedLowsHaveTicksAndTheyPointDown()
    {
        const Arguments linesAlone{{"colours", "off"}, {"interval", "1000"}};
        const QImage low = drawn(sceneOf([](Point p) { return distance(p, {0, 0}) - 100; }, linesAlone), unitFrame);
        const QImage high = drawn(sceneOf([](Point p) { return 100 - distance(p, {0, 0}); }, linesAlone), unitFrame);
        // Some 24 ticks of 2 pixels each lie in that ring, and labels add to both sides alike.
        QCOMPARE_GT(inkBetween(low, 96, 98) - inkBetween(low, 102, 104), 25);
        CHECK_NEAR(inkBetween(high, 96, 98) - inkBetween(high, 102, 104), 0, 15);

        const QImage dome = drawn(sceneOf(
                                      [](Point p) {
                                          return distance(p, {0, 0}) - 100;
                                      },
                                      linesAlone, true),
                                  unitFrame);
        const QImage basin = drawn(sceneOf(
                                       [](Point p) {
                                           return 100 - distance(p, {0, 0});
                                       },
                                       linesAlone, true),
                                   unitFrame);
        CHECK_NEAR(inkBetween(dome, 96, 98) - inkBetween(dome, 102, 104), 0, 15);
        QCOMPARE_GT(inkBetween(basin, 96, 98) - inkBetween(basin, 102, 104), 25);
    }

    void labelsNeverCollide()
    {
        const MapScene scene = sceneOf([](Point p) { return 9 * std::sin(p.x / 47) * std::cos(p.y / 61) + p.x / 40; },
                                       {{"interval", "2"}});
        for (const double metresPerUnit : {1.0, 0.6, 0.17}) {
            std::vector<QRectF> labels;
            drawn(scene, {unitFrame.area, {11, -7}, metresPerUnit}, &labels);
            QCOMPARE_GT(labels.size(), 8U);
            for (std::size_t k = 0; k < labels.size(); ++k) {
                QVERIFY(unitFrame.area.contains(labels[k]));
                QVERIFY(std::ranges::none_of(std::span(labels).first(k),
                                             [&](const QRectF& other) { return other.intersects(labels[k]); }));
            }
        }
    }

    void crowdedIsolinesThinByTheLeastRoundStep()
    {
        QImage image(600, 600, QImage::Format_RGB32);
        QPainter painter(&image);
        QStringList notes;
        for (const QString interval : {"1", "2", "5"})
            paintMap(painter, sceneOf([](Point p) { return p.x / 2; }, {{"interval", interval}}), unitFrame,
                     {.notes = &notes});
        QCOMPARE(notes, QStringList({"Isolines every 5", "Isolines every 4"}));
    }

    void scaleKnowsOfValuesBeyondItsEnds()
    {
        const ColourScale colours = sceneOf([](Point p) { return p.x; }, {{"max", "100"}}).layers.front().colours;
        QVERIFY(colours.hasHigher && !colours.hasLower);
    }

    void scalesSpreadTheirColours()
    {
        const auto skewed = [](Point p) { return std::exp((p.x + p.y / 70) / 50) - 1; };
        const auto coloursOf = [&](const QString& scale) {
            return sceneOf(skewed, {{"scale", scale}}).layers.front().colours;
        };
        for (const double x : {-150, 0, 150})
            CHECK_NEAR(coloursOf("equalised").shareOf(skewed({x, 0})), 0.5 + x / 610, 0.01);
        CHECK_NEAR(coloursOf("linear").shareOf(skewed({0, 0})), 0, 0.01);
        const QColor zero =
            sceneOf(skewed, {{"scale", "diverging"}, {"min", "-1"}, {"max", "50"}}).layers.front().colours.colour(0);
        QVERIFY(zero.lightness() > 230 && zero.saturation() < 15);
    }

    void shadingLightsTheSlopeThatFacesTheSun()
    {
        const auto hill = [](Point p) { return std::exp(-square(distance(p, {0, 0}) / 120)); };
        const auto greyAt = [&](const QString& opacity, int offset) {
            const QImage image =
                drawn(sceneOf(hill, {{"isolines", "off"}, {"palette", "grey"}, {"shade", "80"}, {"opacity", opacity}}),
                      unitFrame);
            return qGray(image.pixel(300 + offset, 300 + offset));
        };
        QCOMPARE_GT(greyAt("100", -60), greyAt("100", 60) + 50);
        CHECK_NEAR(greyAt("50", 60), (greyAt("100", 60) + 255) / 2.0, 2);
    }
};

ISOGAL_TEST(TestLayers)

} // namespace isogal::test

#include "tst_layers.moc"
