#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/geodesy/crs.h"
#include "core/io/gis/gridfile.h"
#include "tests/support/plainsum.h"
#include "tests/support/suite.h"
#include "tests/support/workspace.h"

#include <QtEndian>

#include <gdal_priv.h>

namespace isogal::test {

/// The terrain command, on DEMs as they come in files.
class TestDemFiles : public QObject {
    Q_OBJECT

    static constexpr double tolerance = 0.005;

    Workspace m_workspace;
    Grid m_dem;
    std::vector<Point> m_places;
    Csv m_whole;

    static Grid part(const Grid& grid, int west, int south, int columns, int rows)
    {
        Grid cut{{grid.shape.node(west, south), grid.shape.stepX, grid.shape.stepY, columns, rows}, {}, grid.crs};
        for (int row = south; row < south + rows; ++row) {
            for (int column = west; column < west + columns; ++column)
                cut.values.push_back(grid.at(column, row));
        }
        return cut;
    }

    static Grid level(const GridShape& shape, double height, const QString& crs)
    {
        return {shape, std::vector(shape.size(), height), crs};
    }

    QString save(const Grid& grid, const QString& name) const
    {
        writeGrid(grid, m_workspace.path(name));
        return name;
    }

    /// A GeoTIFF south row first, with no value declared for voids.
    QString saveRaw(Grid grid, const QString& name, const char* crs, const char* unit = "") const
    {
        GDALAllRegister();
        const GridShape& shape = grid.shape;
        const GDALDatasetUniquePtr file(GetGDALDriverManager()->GetDriverByName("GTiff")->Create(
            qPrintable(m_workspace.path(name)), shape.columns, shape.rows, 1, GDT_Float32, nullptr));
        std::array affine{shape.cellExtent().west, shape.stepX, 0.0, shape.cellExtent().south, 0.0, shape.stepY};
        OGRSpatialReference system;
        system.SetFromUserInput(crs);
        file->SetGeoTransform(affine.data());
        file->SetSpatialRef(&system);
        file->GetRasterBand(1)->SetUnitType(unit);
        const CPLErr status =
            file->GetRasterBand(1)->RasterIO(GF_Write, 0, 0, shape.columns, shape.rows, grid.values.data(),
                                             shape.columns, shape.rows, GDT_Float64, 0, 0);
        return status == CE_None ? name : QString();
    }

    [[nodiscard]] Run attempt(const QStringList& dems, const QStringList& options = {}) const
    {
        return m_workspace.attempt(QStringList{"terrain", "s.csv", "--radius", "3000", "--dem"} + dems + options);
    }

    void checkUnchanged(const Run& run) const
    {
        QVERIFY2(run.status == 0, qPrintable(run.err));
        const Csv found = run.table();
        for (qsizetype row = 0; row < m_whole.size(); ++row) {
            CHECK_NEAR(found.number(row, "terrain_mgal"), m_whole.number(row, "terrain_mgal"), tolerance);
            CHECK_NEAR(found.number(row, "dem_height_m"), m_whole.number(row, "dem_height_m"), 0.002);
            CHECK_NEAR(found.number(row, "coverage"), 1, 0.001);
        }
    }

    [[nodiscard]] Run one(const QString& station, const QStringList& words) const
    {
        m_workspace.write("one.csv", ("station,longitude,latitude,height_m\n" + station + u'\n').toUtf8());
        return m_workspace.attempt(QStringList{"terrain", "one.csv"} + words);
    }

private Q_SLOTS:
    void initTestCase()
    {
        m_dem = fractalRelief({{600'015, 4'700'015}, 30, 30, 420, 380}, 7, 5);
        m_dem.crs = "EPSG:32631";
        QString table = "station,easting,northing,height_m,remark\n";
        for (int k = 0; k < 40; ++k) {
            const Point place =
                m_places.emplace_back(m_dem.shape.node(170 + 1.75 * k, 150 + 7 * k % 60 + 0.5 * (k % 3)));
            table +=
                QString("S%1,%2,%3,%4,x\n")
                    .arg(formatInteger(k), fixed(place.x, 2), fixed(place.y, 2), fixed(m_dem.sample(place) + k % 4, 2));
        }
        m_workspace.write("s.csv", table.toUtf8());
        const Run run = attempt({save(m_dem, "whole.tif")});
        QCOMPARE(run.err, "");
        m_whole = run.table();
    }

    void addsItsColumnsToTheTable()
    {
        QCOMPARE(m_whole.header.mid(0, 8).join(u','),
                 "station,easting,northing,height_m,remark,terrain_mgal,dem_height_m,coverage");
        const PlainSum plain(m_dem, {.radius = 3000});
        for (const int row : {0, 13, 39}) {
            CHECK_NEAR(m_whole.number(row, "terrain_mgal"), plain.at(m_places[row], m_whole.number(row, "height_m")),
                       tolerance);
            CHECK_NEAR(m_whole.number(row, "mismatch_m"), row % 4, 0.01);
            QCOMPARE_LE(m_whole.number(row, "terrain_error_mgal"), tolerance);
        }
        CHECK_NEAR(attempt({"whole.tif"}, {"--density", "2"}).table().number(5, "terrain_mgal"),
                   m_whole.number(5, "terrain_mgal") * 2000 / 2670, tolerance);
    }

    void threadsChangeNothing()
    {
        QCOMPARE(attempt({"whole.tif"}, {"--threads", "1"}).out, attempt({"whole.tif"}, {"--threads", "7"}).out);
    }

    void croppingOutsideTheRadiusChangesNothing()
    {
        checkUnchanged(attempt({save(part(m_dem, 69, 49, 272, 263), "crop.tif")}));
    }

    void tilesChangeNothing()
    {
        // The cuts run between the stations, and two tiles share a column as SRTM's do.
        checkUnchanged(
            attempt({save(part(m_dem, 0, 0, 204, 177), "sw.tif"), save(part(m_dem, 203, 0, 217, 177), "se.nc"),
                     save(part(m_dem, 0, 177, 190, 203), "nw.asc"), save(part(m_dem, 190, 177, 230, 203), "ne.grd")}));
    }

    void rowOrderChangesNothing() { checkUnchanged(attempt({saveRaw(m_dem, "south-first.tif", "EPSG:32631")})); }

    void coarserDemUnderTheFineOneChangesNothing()
    {
        checkUnchanged(
            attempt({save(level({{3, 41}, 0.02, 0.02, 120, 120}, 100, "EPSG:4326"), "coarse.tif"), "whole.tif"}));
    }

    void heightsInFeetAreConverted()
    {
        Grid inFeet = m_dem;
        for (double& height : inFeet.values)
            height /= 0.3048;
        checkUnchanged(attempt({saveRaw(inFeet, "feet.tif", "EPSG:32631", "ft")}));
    }

    void srtmTilesJoinAcrossTheDateLine()
    {
        std::vector<qint16> tile(std::size_t{1201} * 1201, qToBigEndian<qint16>(100));
        const QByteArray bytes(reinterpret_cast<const char*>(tile.data()), 2 * std::ssize(tile));
        m_workspace.write("S17E179.hgt", bytes);
        m_workspace.write("S17W180.hgt", bytes);
        const Run run = one("A,-179.999,-16.5,600", {"--dem", "S17E179.hgt", "--dem", "S17W180.hgt", "--radius",
                                                     "30000", "--earth", "flat", "--off-ground"});
        QCOMPARE(run.err, "");
        CHECK_NEAR(run.table().number(0, "terrain_mgal"), 0.11196876 * (30'500 - std::hypot(30'000, 500)), tolerance);
        QCOMPARE(run.table().number(0, "coverage"), 1);
    }

    void ellipsoidalHeightsAreBroughtToSeaLevel()
    {
        constexpr double geoid = 14.49; // EGM96 at Moscow
        const GridShape shape{{37.5, 55.7}, 0.001, 0.001, 200, 100};
        const QStringList near{"--radius", "2000", "--dem"};
        const QString seaLevel = save(level(shape, 150, "EPSG:4326"), "moscow.tif");
        CHECK_NEAR(one("A,37.6,55.75,164.49", near + QStringList{seaLevel, "--heights", "ellipsoid"})
                       .table()
                       .number(0, "mismatch_m"),
                   0, 0.01);
        CHECK_NEAR(one("A,37.6,55.75,150", near + QStringList{seaLevel, "--dem-heights", "ellipsoid"})
                       .table()
                       .number(0, "dem_height_m"),
                   150 - geoid, 0.01);
        CHECK_NEAR(one("A,37.6,55.75,150", near + QStringList{saveRaw(level(shape, 150, {}), "3d.tif", "EPSG:4979")})
                       .table()
                       .number(0, "dem_height_m"),
                   150 - geoid, 0.01);
        // PROJ would pass Baltic heights through unchanged.
        const Run refused =
            one("A,37.6,55.75,150", near + QStringList{seaLevel, "--heights", "ellipsoid", "--geoid", "EPSG:5705"});
        QCOMPARE(refused.status, 1);
        CHECK_ID(refused.err, "geoid-unavailable");
    }

    void nearZoneFromTheFieldIsAdded()
    {
        m_workspace.write("near.csv", "station,easting,northing,height_m,near_zone_mgal\nA,0,0,50,0.4\nB,0,0,50,\n");
        const QStringList words{
            "terrain", "near.csv", "--dem",    save(level({{-2000, -2000}, 20, 20, 201, 201}, 50, {}), "level.tif"),
            "--earth", "flat",     "--radius", "1500"};
        const Run run = m_workspace.run(words + QStringList{"--inner-radius", "50", "--density", "2000"});
        CHECK_NEAR(run.table().of("A", "terrain_mgal"), 0.4 * 2000 / 2670, 1e-4);
        CHECK_SAYS(run.err, "lacks the ground within 50 m (1): B");
        CHECK_ID(run.err, "near-zone-missing");
        CHECK_SAYS(m_workspace.run(words).err, "not added, because the inner radius is 0 (1): A");
        QCOMPARE(m_workspace.attempt(words + QStringList{"--inner-radius", "1500"}).status, 2);
    }

    void gapsAreNamedWithTheirStations()
    {
        Grid holed = m_dem;
        holed.at(170, 150) = holed.at(175, 152) = -32768;
        const Run voids = attempt({saveRaw(holed, "holed.tif", "EPSG:32631")});
        CHECK_SAYS(voids.err, "holed.tif: cells of -9999, or of 32767 and beyond, are taken as voids");
        CHECK_ID(voids.err, "dem-voids-assumed");
        CHECK_SAYS(voids.err, "holed.tif: it has voids");
        CHECK_ID(voids.err, "dem-voids");
        CHECK_SAYS(voids.err, "nearest first (40): S0 (0 m), S1 (");
        CHECK_SAYS(voids.err, "lacks the nearest ground (1): S0");
        CHECK_ID(voids.err, "nearest-ground-missing");
        CHECK_NEAR(voids.table().of("S39", "terrain_mgal"), m_whole.of("S39", "terrain_mgal"), tolerance);

        const Run half = attempt({save(part(m_dem, 0, 0, 239, 380), "west.tif"),
                                  save(level({{0, 0}, 1, 1, 5, 5}, 0, "EPSG:32631"), "far.tif")});
        CHECK_SAYS(half.err, "west.tif, far.tif: coverage is short, down to 50");
        CHECK_SAYS(half.err, "beyond the reach of all stations, which add nothing (1): far.tif");
        CHECK_ID(half.err, "dem-out-of-reach");
    }

    void demThatCannotServeIsRefused()
    {
        const Run missed = attempt({"far.tif"});
        QCOMPARE(missed.status, 1);
        CHECK_SAYS(missed.err, "far.tif: the DEM lies under none of the stations (S0, S1");
        CHECK_ID(missed.err, "dem-misses-stations");
        CHECK_SAYS(attempt({"coarse.tif"}).err, "easting and northing cannot be placed on coarse.tif");
        CHECK_SAYS(attempt({"s.csv"}).err, "s.csv");

        const QString bare = save(level({{37.5, 55.7}, 0.001, 0.001, 200, 100}, 150, {}), "bare.asc");
        const Run unplaced = one("A,37.6,55.75,150", {"--dem", bare});
        QCOMPARE(unplaced.status, 1);
        CHECK_SAYS(unplaced.err, "bare.asc: it has no coordinate system");
        CHECK_ID(unplaced.err, "crs-missing");
        QCOMPARE(one("A,37.6,55.75,150", {"--dem", bare, "--dem-crs", "EPSG:4326"}).table().number(0, "dem_height_m"),
                 150);
    }

    void negativeHeightsAreNotGuessedInSilence()
    {
        const QStringList words{"--radius", "5000", "--dem",
                                save(level({{37, 55}, 0.01, 0.01, 120, 120}, -90, "EPSG:4326"), "low.tif")};
        CHECK_SAYS(one("A,37.6,55.75,-90", words).err, "low.tif: heights below zero are taken as dry land");
        QCOMPARE(one("A,37.6,55.75,-90", words + QStringList{"--below-zero", "land"}).err, "");
    }

    void onlyTheWindowIsReadAndTooLargeAOneIsRefused()
    {
        // A million cells square, and empty, so that it takes little room on disk.
        GDALAllRegister();
        std::array<const char*, 6> options{"SPARSE_OK=YES",   "TILED=YES",       "BIGTIFF=YES",
                                           "BLOCKXSIZE=2048", "BLOCKYSIZE=2048", nullptr};
        GDALDatasetUniquePtr huge(GetGDALDriverManager()->GetDriverByName("GTiff")->Create(
            qPrintable(m_workspace.path("huge.tif")), 1'000'000, 1'000'000, 1, GDT_Int16,
            const_cast<char**>(options.data())));
        std::array affine{100'000.0, 1.0, 0.0, 5'200'000.0, 0.0, -1.0};
        huge->SetGeoTransform(affine.data());
        huge.reset();
        m_workspace.write("middle.csv", "station,easting,northing,height_m\nA,600000,4700000,0\n");
        const QStringList words{"terrain", "middle.csv", "--dem", "huge.tif", "--radius"};
        QCOMPARE(m_workspace.run(words + QStringList{"200"}).table().number(0, "terrain_mgal"), 0);
        const Run refused = m_workspace.attempt(words + QStringList{"400000"});
        QCOMPARE(refused.status, 1);
        CHECK_ID(refused.err, "dem-too-large");
    }

    void netCdfIsPlacedByItsCoordinatesAndNotByAStaleRange()
    {
        save(level({{37, 55}, 0.01, 0.01, 120, 120}, 150, "EPSG:4326"), "cut.nc");
        {
            const GDALDatasetUniquePtr file(
                GDALDataset::Open(qPrintable(m_workspace.path("cut.nc")), GDAL_OF_MULTIDIM_RASTER | GDAL_OF_UPDATE));
            for (const auto& [axis, reach] : {std::pair("lon", 180.0), {"lat", 90.0}}) {
                const std::array range{-reach, reach};
                QVERIFY(file->GetRootGroup()
                            ->OpenMDArray(axis)
                            ->CreateAttribute("actual_range", {2}, GDALExtendedDataType::Create(GDT_Float64))
                            ->Write(range.data(), 2));
            }
        }
        const GridShape shape = readGridHeader(m_workspace.path("cut.nc")).shape;
        CHECK_NEAR(distance(shape.node(119, 119), {38.19, 56.19}), 0, 1e-9);
        CHECK_NEAR(distance(shape.origin, {37, 55}), 0, 1e-9);
    }

    void netCdfCutShortIsRefused()
    {
        const QByteArray bytes = m_workspace.read(save(m_dem, "complete.nc"));
        m_workspace.write("short.nc", bytes.first(bytes.size() * 2 / 3));
        CHECK_SAYS(attempt({"short.nc"}).err, "short.nc: the file is cut short");
    }

    void globalGridCountsItsLastMeridianOnce()
    {
        const QString globe = save(level({{-180, -90}, 0.25, 0.25, 1441, 721}, 0, "EPSG:4326"), "globe.tif");
        const Run run = one("A,180,0,1000\nB,0,0,1000\nC,0,89.5,1000\nD,0,90,1000",
                            {"--dem", globe, "--off-ground", "--earth", "sphere"});
        // The cap, but for the ragged edge that cells of 28 km give it.
        for (const QString station : {"A", "B", "C"})
            CHECK_NEAR(run.table().of(station, "terrain_mgal"), 113.08, 0.1);
        CHECK_SAYS(run.err, "lacks the nearest ground (1): D");
    }

    void realGridInNetCdfIsRead()
    {
        REQUIRE_REAL_DATA();
        const Run run = m_workspace.run({"terrain", realData("regional/bushveld-gravity.csv"), "--dem",
                                         realData("regional/bushveld-topography-1m.nc")});
        const Csv table = run.table();
        std::vector<double> mismatches;
        for (qsizetype row = 0; row < table.size(); ++row) {
            if (isKnown(table.number(row, "mismatch_m")))
                mismatches.push_back(table.number(row, "mismatch_m"));
        }
        QCOMPARE_GE(mismatches.size(), 3877U - 18);
        CHECK_NEAR(rootMeanSquare(mismatches), 45, 2);
        CHECK_ID(run.err, "dem-coverage-short");
    }
};

ISOGAL_TEST(TestDemFiles)

} // namespace isogal::test

#include "tst_demfiles.moc"
