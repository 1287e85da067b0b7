#include "core/base/text.h"
#include "core/base/utctime.h"
#include "core/io/gis/gdalsupport.h"
#include "core/io/tables/encoding.h"
#include "tests/support/project/projects.h"
#include "tests/support/suite.h"

#include <QStringEncoder>

#include <ogrsf_frmts.h>

namespace isogal::test {

/// Tables as people really save them.
class TestForms : public QObject {
    Q_OBJECT

    static QByteArray encoded(const char* encoding, const QString& text) { return QStringEncoder(encoding)(text); }
    static QByteArray workbook(const QString& name) { return contentOf(fixture("../fuzz/corpus/workbook/" + name)); }

    /// The message, then each answer as the option that it stands for.
    static QString doubtAbout(const QByteArray& content, const Arguments& options = {})
    {
        try {
            static_cast<void>(parsed(content, options));
        } catch (const Error& error) {
            QString text = error.message() + " [" + error.id() + u']';
            for (const Answer& answer : error.answers())
                text += " --" + answer.parameter + u' ' + answer.values.join(u' ');
            return text;
        }
        return "no doubt";
    }

    /// At 45° north, where normal gravity is 980 619.92 mGal, with a Bouguer anomaly of @p anomaly.
    static QByteArray hillside(const QString& heading, double unit, double anomaly)
    {
        QString text = "station,lon,lat," + heading + ",gravity_mgal\n";
        for (int metres = 400; metres <= 1200; metres += 100)
            text += QString("%1,10,45,%2,%3\n")
                        .arg(formatInteger(metres), fixed(metres / unit, 2),
                             fixed(980'619.92 + anomaly - 0.1967 * metres, 2));
        return text.toUtf8();
    }

private Q_SLOTS:
    void formsGiveTheSameStations_data()
    {
        QTest::addColumn<QByteArray>("content");
        const auto row = [](const char* name, const QByteArray& content) { QTest::newRow(name) << content; };
        const QByteArray header = "station,lon,lat,height,gravity\n";
        const QByteArray first = "007,37.5,-55.76,1219.2,981234.5\n";
        const QByteArray second = "13064422,37.6,-55.8,1524,981200.25\n";
        const QByteArray rows = first + second;
        const QByteArray local = "007;37,5;-55,76;1 219,2;981 234,5\n13064422;37,6;-55,8;1 524;981 200,25\n";
        row("clean", header + rows);
        row("UTF-16 without a mark", encoded("UTF-16LE", header + rows));
        row("UTF-16, big end first", QByteArray("\xFE\xFF") + encoded("UTF-16BE", header + rows));
        row("old Mac line ends", QByteArray(header + rows).replace('\n', '\r'));
        row("Russian capitals", "ПУНКТ;ДОЛГОТА;ШИРОТА;ВЫСОТА;G НАБЛ.\n" + local);
        row("picket beside the name",
            "ПК;Пункт;Долгота;Широта;Высота;g набл.\n1;" + QByteArray(local).replace("5\n1", "5\n2;1"));
        row("Russian units and column numbers", "№ пункта;L;B;Абс. отметка, м;g набл., мГал\n1;2;3;4;5\n" + local);
        row("Chinese headings", encoded("gbk", "点号,经度,纬度,高程,重力值\n" + rows));
        row("thousands points", "station;lon;lat;height;gravity\n007;37,5;-55,76;1.219,2;981.234,5\n13064422;37,6;-55,"
                                "8;1.524;981.200,25\n");
        row("thousands commas",
            header + "007,37.5,-55.76,\"1,219.2\",\"981,234.5\"\n13064422,37.6,-55.8,\"1,524\",\"981,200.25\"\n");
        row("row of units",
            header + ",deg,deg,(ft),µGal\n007,37.5,-55.76,4000,981234500\n13064422,37.6,-55.8,5000,981200250\n");
        row("units in the cells",
            header + "007,37.5°,55.76 S,4000 ft,981234.5 mGal\n13064422,37.6°,55.8 S,5000ft,981200.25 mGal\n");
        row("units run into the headings", "station,lon,Latitude (S),ElevFt,g "
                                           "[m/s²]\n007,37.5,55.76,4000,9.812345\n13064422,37.6,55.8,5000,9.8120025\n");
        row("blanks, with blanks in the headings",
            "Пункт Долгота Широта Высота (м) g набл.\n" + QByteArray(rows).replace(',', ' '));
        row("wide gaps, with thousands spaces",
            "Station name  Lon   Lat  Height, m   Gravity\n" + QByteArray(local).replace(";", "   "));
        row("rules and bars", "| station | lon | lat | height | gravity |\n|---|---|---|---|---|\n|" +
                                  QByteArray(first).replace(',', '|') + '|' + QByteArray(second).replace(',', '|'));
        row("other programs' comments",
            "/ exported\n/ station lon lat height gravity\n// day 1\n" + QByteArray(rows).replace(',', ' '));
        row("two files joined", header + first + "\xEF\xBB\xBF" + header + second);
        row("total and signature",
            header + rows + "Total,75.1,-111.56,2743.2,1962434.75\n\nCompiled by the party chief\n");
        row("Russian hemispheres", "пункт;долгота;широта;h;g\n007;37°30' в.д.;55°45'36\" "
                                   "ю.ш.;1219,2;981234,5\n13064422;37d36m00s;-55-48-00;1524;981200,25\n");
        row("minutes in columns of their own", "name,lon_deg,lon_min,lat_deg,lat_min,lat_sec,z,g\n007,37,30,-55,45,36,"
                                               "1219.2,981234.5\n13064422,37,36,-55,48,0,1524,981200.25\n");
        const QByteArray sexagesimal =
            "007;1219,2;981234,5;-55;45;36;37;30;0\n13064422;1524;981200,25;-55;48;0;37;36;0\n";
        row("a heading merged over three columns", "Пункт;Высота;g набл.;Широта;;;Долгота;;\n" + sexagesimal);
        row("the same, with units",
            "Пункт;Высота;g набл.;Широта;;;Долгота;;\n;м;мГал;град;мин;сек;град;мин;сек\n" + sexagesimal);
        row("signs for minutes and seconds", "Пункт;H;g;B°;B';B\";L°;L';L\"\n" + sexagesimal);
        row("hemispheres in columns of their own", "station,lon,EW,lat,lat_hem,h,g\n007,37.5,E,55.76,S,1219.2,981234."
                                                   "5\n13064422,37.6,E,55.8,S,1524,981200.25\n");
        row("hemisphere after the heading",
            "station,Longitude East,Latitude South,h,g\n" + QByteArray(rows).replace("-", ""));
        row("two tiers, the upper fuller", "Пункт;Координаты;;Высота;g набл.\n;Долгота;Широта;м;мГал\n" + local);
        row("two tiers, the lower fuller", "Пункт;Координаты;;;g набл.\n;Долгота;Широта;Высота;мГал\n" + local);
        row("line breaks in headings", "Пункт;Долгота;Широта;\"Высота,\nм\";\"g набл.,\nмГал\"\n" + local);
        row("subheading and signature",
            "Пункт;Долгота;Широта;Высота;g набл.\nПрофиль 1;;;;\n" + local + "Составил Иванов;;;;\n");
        row("full-width figures", header + QByteArray(first).replace("37.5", "３７．５") + second);
    }

    void formsGiveTheSameStations()
    {
        QFETCH(QByteArray, content);
        QCOMPARE(doubtAbout(content), "no doubt");
        QStringList read;
        for (const StationRecord& r : parsed(content).observations.stations)
            read << r.station << compact(r.degrees.x) << compact(r.degrees.y) << compact(r.height)
                 << compact(r.gravity, 6);
        QCOMPARE(read.join(u' '), "007 37.5 -55.76 1219.2 981234.5 13064422 37.6 -55.8 1524 981200.25");
    }

    void namesShowTheirEncoding_data()
    {
        QTest::addColumn<QString>("encoding");
        QTest::addColumn<QStringList>("names");
        for (const char* encoding : {"windows-1251", "cp866", "koi8-r"}) {
            QTest::addRow("%s", encoding) << encoding << QStringList{"Опорный", "Мост-2", "Берёзовка"};
            QTest::addRow("%s, capitals", encoding) << encoding << QStringList{"БАЗА", "СКВАЖИНА 7", "ОГП-1"};
        }
        QTest::newRow("Latin-1") << "latin1" << QStringList{"Mühle", "São João", "Château"};
        QTest::newRow("Latin-1, one letter") << "latin1" << QStringList{"Brücke", "B2"};
        QTest::newRow("GBK") << "gbk" << QStringList{"东山", "河口大桥", "基点1"};
    }

    void namesShowTheirEncoding()
    {
        QFETCH(QString, encoding);
        QFETCH(QStringList, names);
        const SurveyFile file =
            parsed(encoded(qPrintable(encoding), "station,gravity_mgal\n" + names.join(",1.5\n") + ",1.5\n"));
        QStringList read;
        for (const Datum& datum : file.observations.datum)
            read.append(datum.station);
        QCOMPARE(read, names);
        CHECK_SAYS(textsOf(file.notices).join(u' '), "line 2: the text is read as");
    }

    void aMetersFileShowsItsEncodingToo()
    {
        const QByteArray row = " abc B44 2017/12/05 15:56:20 2700.5 2750 0.4 -0.1 0.005 -0.03 0 0 1600 35.1 -106.6\n";
        QCOMPARE(parsed(encoded("cp866", "Опорный") + row).observations.readings.at(0).station, "Опорный");
    }

    void realNamesAreNeverTakenForAnotherEncoding()
    {
        REQUIRE_REAL_DATA();
        for (const auto& [path, encoding] : {std::pair("field/north-china-2009/hball8.txt", "gbk"),
                                             std::pair("field/austria/OESGN.tab", "windows-1252")}) {
            const QByteArray content = contentOf(realData(path));
            QCOMPARE(plausibleEncodings(content), QStringList{encoding});
            int lines = 0;
            int sure = 0;
            QString misread;
            for (const QByteArray& line : content.split('\n')) {
                if (line.isValidUtf8())
                    continue;
                const QStringList found = plausibleEncodings(line);
                ++lines;
                sure += found.size() == 1 ? 1 : 0;
                const QString right = QStringDecoder(encoding)(line);
                if (found.size() == 1 && QString(QStringDecoder(qPrintable(found[0]))(line)) != right)
                    misread += right.left(20) + QString(QStringDecoder(qPrintable(found[0]))(line)).left(20);
            }
            qInfo("%s: one line alone settles it for %d of %d", encoding, sure, lines);
            QVERIFY2(misread.isEmpty(), qPrintable(misread));
        }
    }

    void datesInAnyUsualSpelling_data()
    {
        QTest::addColumn<QByteArray>("cells");
        for (const char* cells :
             {"2025-03-14;21:30", "14.03.2025;21:30:00", "14.03.25;21:30", "14/03/2025;9:30 PM", "3/14/2025;21:30",
              "14-Mar-25;21:30", "Friday, March 14th, 2025;21:30", "14 марта 2025 г.;21:30", "20250314;21:30",
              "2025年3月14日;21:30", "45730;0,895833333", "2025-03-14 00:00:00;21:30", ";45730.895833333",
              ";20250314T213000Z", "2025/03/15;00:30+03:00", ";15.03.2025 00:30 UTC+3", ";14 Mar 2025 21:30"})
            QTest::newRow(cells) << QByteArray(cells);
    }

    void datesInAnyUsualSpelling()
    {
        QFETCH(QByteArray, cells);
        const QByteArray content = "meter;station;date;time;gravity\nM;A;" + cells + ";1,5\n";
        QCOMPARE(doubtAbout(content), "no doubt");
        QCOMPARE(isoTime(parsed(content).observations.readings.at(0).time), "2025-03-14T21:30:00Z");
    }

    void timesTakeWhatStandsAroundThem()
    {
        const auto lastTime = [](const QByteArray& content) {
            return isoTime(parsed(content).observations.readings.back().time);
        };
        QCOMPARE(lastTime("Пункт;Дата;Время (UTC+3);g\nA;04.03.2025;10:04;1,5\n"), "2025-03-04T07:04:00Z");
        QCOMPARE(lastTime("station,date,time (GMT-3:30),g\nA,2025-03-04,10:04,1.5\n"), "2025-03-04T13:34:00Z");
        QCOMPARE(lastTime("station,date,time,AM/PM,g\nA,2025-03-04,2:00,PM,1.5\n"), "2025-03-04T14:00:00Z");
        const QByteArray book = "station,date,time,g\nA,2025-03-04,10:04,1.5\nB,,23:50,2.5\n";
        QCOMPARE(lastTime(book), "2025-03-04T23:50:00Z");
        CHECK_SAYS(doubtAbout(book + "C,,0:10,3.5\n"), "line 4: the date is empty");
        QCOMPARE(lastTime(workbook("short-hours.xlsx")), "2025-03-04T23:50:00Z");
    }

    void headingsTellWhatIsMeasured()
    {
        const Reading reading =
            parsed("Пункт;Время;Отсчет, дел.;Duration (min)\nA;04.03.2025 10:04;2,155;2\n").observations.readings.at(0);
        QVERIFY(reading.isCounter);
        QCOMPARE(reading.duration, 120);
        QCOMPARE(parsed("station,Longitude W,Latitude N\nA,70.5,33.5\n").observations.stations.at(0).degrees,
                 (Point{-70.5, 33.5}));
        QCOMPARE(parsed("Counter reading,Value in mGal,Factor for interval\n2000,2050.12,1.0251\n")
                     .observations.dialTables.at("file")
                     .at(0)
                     .factor,
                 1.0251);
    }

    void whatIsLeftOutIsNamed()
    {
        const auto noticesOn = [](const QByteArray& content) { return textsOf(parsed(content).notices).join(u'\n'); };
        CHECK_SAYS(noticesOn("station,g,HI,empty\nA,1.5,0.3,\n"), "columns that are not read (1): HI.");
        CHECK_SAYS(noticesOn("station,lat,part,lon\nA,55,30,37.5\n"), "\"lat\" is in whole degrees");
        CHECK_SAYS(noticesOn("station,g,note\nA,1.5,\"5 inch\nB,2.5,\nC,3.5,6\"\n"), "part of one cell (2): 3, 4");
    }

    void passedColumnsStayNumbersInAWorkbook()
    {
        const Workspace workspace;
        workspace.write("s.csv", "station,code,lon,lat,h,g\n12,007,37.5,55.5,150,981500.1\n");
        workspace.run({"anomaly", "s.csv", "-o", "a.xlsx"});
        const GdalScope gdal("a.xlsx");
        const GDALDatasetUniquePtr book(GDALDataset::Open(qPrintable(workspace.path("a.xlsx")), GDAL_OF_VECTOR));
        const OGRFeatureDefn* fields = book->GetLayer(0)->GetLayerDefn();
        QCOMPARE(fields->GetFieldDefn(0)->GetType(), OFTString);
        QCOMPARE(fields->GetFieldDefn(1)->GetType(), OFTString);
        QCOMPARE(fields->GetFieldDefn(2)->GetType(), OFTReal);
    }

    void doubtsNameTheOptionThatSettlesThem_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("doubt");
        QTest::addColumn<QString>("option");
        const auto row = [](const char* doubt, const char* option, const QByteArray& content) {
            QTest::newRow(doubt) << content << doubt << option;
        };
        const QByteArray readings = "meter,station,date,time,gravity\n";
        row("the day or the month", "dates mdy", readings + "M,A,03/04/2025,9:00,1\n");
        row("the day, the month or the year", "dates ymd", readings + "M,A,25/03/04,9:00,1\n");
        row("too high for metres", "units height_m=ft", "station,lon,lat,elev\nA,1,2,8200\nB,1,2,9400\n");
        row("the file mentions feet", "units height_m=ft", "Elevations in feet\nstation,lon,lat,elev\nA,1,2,820\n");
        row("the coordinates are in feet", "units height_m=m", "station,Easting (ft),Northing (ft),elev\nA,1,2,820\n");
        row("fits feet better", "units height_m=ft", hillside("elevation", 0.3048, -40));
        row("has the unit \"ft\" below it", "units height_m=ft", "station,lon,lat,height_m\n,,,ft\nA,1,2,820\n");
        row("elev\" states no unit", "units height_m=ft", "station,lon,lat,elev,units\nA,1,2,820,ft\n");
        row("may be in feet", "units height_m=ft", "station,lon,lat,elev\nA,1,2,820\n# all in feet\n");
        row("above the ellipsoid", "heights ellipsoid", "station,lon,lat,Height (ellipsoidal)\nA,1,2,820\n");
        row("is a local time", "utc-offset 3", "Пункт;Дата;Время (МСК);g\nA;04.03.2025;10:04;1,5\n");
        row("9815001.23, too large", "units gravity_mgal=gu", "station,g\nA,9815001.23\n");
        row("is in m/s²", "units sd_mgal=m/s2", "station,g (m/s2),sd\nA,9.81500123,0.00000015\n");
        row("too large for mGal", "units gravity_mgal=ugal", "station,g\nA,980850418\n");
        row("mGal or µGal: its values are whole", "units difference_mgal=ugal", "from,to,dg\nA,B,11125\nB,C,-310\n");
        row("g_ugal is in µGal", "units sd_mgal=ugal", "station,g_ugal,sd\nA,980850418,0.9\n");
        row("mGal or m/s²", "units gravity_mgal=m/s2", "station,g\nA,9.80850418\n");
        row("the comma may mark", "decimal point", "station,lon,lat,height\nA,1.5,2.5,\"1,219\"\n");
        row("the point may mark", "decimal comma", "station;lon;lat;height\nA;1,5;2,5;1.219\n");
        row("what encoding it is in", "encoding gbk", "station,lon,lat,height\n\xC1\xE0,1,2,3\n");
        row("more than one column could be height_m", "column height_m=5", "station,lon,lat,h,h\nA,1,2,3,4\n");
        row("more than one sheet", "sheet readings", workbook("two-tables.xlsx"));
    }

    void doubtsNameTheOptionThatSettlesThem()
    {
        QFETCH(QByteArray, content);
        QFETCH(QString, doubt);
        QFETCH(QString, option);
        CHECK_SAYS(doubtAbout(content), doubt);
        CHECK_SAYS(doubtAbout(content), "--" + option);
        QCOMPARE(doubtAbout(content, {{option.section(u' ', 0, 0), option.section(u' ', 1)}}), "no doubt");
    }

    void answersAreApplied()
    {
        const auto height = [](const QByteArray& content, const Arguments& options) {
            return parsed(content, options).observations.stations.at(0).height;
        };
        CHECK_NEAR(height(hillside("elevation", 0.3048, -40), {{"units", "height_m=ft"}}), 400, 0.002);
        QCOMPARE(height("station;lon;lat;height\nA;1,5;2,5;1.219\n", {{"decimal", "comma"}}), 1219);
        QCOMPARE(height("station;lon;lat;height\nA;1,5;2,5;1.219\n", {{"decimal", "point"}}), 1.219);
        QVERIFY(!isKnown(height("station,lon,lat,z\nA,1,2,3\n", {{"column", "height_m="}})));
        const QByteArray headless = "A 55.5 37.5 120\nB 55.6 37.6 130\n";
        CHECK_SAYS(doubtAbout(headless), "--column station=1");
        QCOMPARE(height(headless, {{"column", "station=1"},
                                   {"column", "latitude=2"},
                                   {"column", "longitude=3"},
                                   {"column", "height_m=4"}}),
                 120);
        const StationRecord inFeet =
            parsed("station,Easting (ft),Northing (ft),height_m\nA,6000000,2100000,5\n", {{"crs", "EPSG:2227"}})
                .observations.stations.at(0);
        CHECK_NEAR(inFeet.projected.x, 6e6, 1e-6);
    }

    void metresOnAVolcanicIslandRaiseNoDoubt()
    {
        QCOMPARE(doubtAbout(hillside("elevation", 1, 250)), "no doubt");
        QCOMPARE(doubtAbout(hillside("elevation", 1, -150)), "no doubt");
    }

    void whatIsNoFormIsRefused()
    {
        CHECK_SAYS(doubtAbout("station,lon,lat,h\nA,1,2,3\nB"), "line 3: the row ends before");
        CHECK_SAYS(doubtAbout("station,lon,lat,h\nA,1,2,30 ft\nB,1,2,40\n"), "line 3: h is \"40\", but its first cell");
        CHECK_ID(doubtAbout("station,lon,lat,h\nA,55°45'N,37°30'E,3\n"), "invalid-angle");
        CHECK_SAYS(doubtAbout("station,lon,lat,h\nПункт,1,2,3\nM\xFChle,1,2,3\n"),
                   "line 3: the text is UTF-8 except here");
        CHECK_ID(doubtAbout(workbook("stations.xlsx").left(3000)), "workbook-damaged");
        CHECK_SAYS(doubtAbout("\xD0\xCF\x11\xE0\xA1\xB1"), "Save it as .xlsx");
    }

    void allFaultsAreListedAtOnce()
    {
        const QString message =
            doubtAbout("station,lon,lat,height,g_ugal\nA,1,2,529.019.400,682261\nB,1,2x,3,4\nC,1,2,1935.400,1935400\n");
        CHECK_SAYS(message, "line 2: height is \"529.019.400\"");
        CHECK_SAYS(message, "line 3: lat is \"2x\"");
        CHECK_SAYS(message, "line 4: g_ugal repeats the figures of the height");
    }

    void workbooksReadAsTheirTables()
    {
        const SurveyFile file = parsed(workbook("stations.xlsx"));
        const std::vector<StationRecord>& stations = file.observations.stations;
        QCOMPARE(stations.at(0).station, "007");
        QCOMPARE(stations.at(1).station, "13064422");
        QCOMPARE(stations[1].degrees, (Point{37.6, -55.8}));
        QCOMPARE(stations[1].height, 1.219);
        QCOMPARE(stations[1].origin.line, 5);
        CHECK_SAYS(textsOf(file.notices).join(u' '), "no known headings on \"Notes\"");
        for (const QString name : {"two-tables.xlsx", "dates-from-1904.xlsx", "readings.ods"}) {
            const std::vector<Reading> readings = parsed(workbook(name), {{"sheet", "readings"}}).observations.readings;
            QCOMPARE(readings.at(0).station, "1.1");
            QCOMPARE(isoTime(readings[0].time), "2025-03-04T09:30:15Z");
            QCOMPARE(isoTime(readings.at(1).time), "2025-03-05T00:00:00Z");
        }
    }

    void eachSheetIsASourceOfItsOwn()
    {
        const Workspace workspace;
        workspace.write("book.xlsx", workbook("two-tables.xlsx"));
        for (const QString sheet : {"stations", "readings", "stations"})
            workspace.run({"import", "p.gpkg", "book.xlsx", "--sheet", sheet});
        const Csv sources = workspace.run({"export", "p.gpkg", "sources"}).table();
        QCOMPARE(sources.size(), 2);
        QCOMPARE(sources.text(1, "file"), "book.xlsx [readings]");
    }

    void anAnswerAmongSeveralFilesIsForOne()
    {
        const Workspace workspace;
        workspace.write("a.csv", "station,lon,lat,elev\nA,10,45,1000\n");
        workspace.write("b.csv", "Heights in ft\nstation,lon,lat,elev\nB,10,45.01,1000\n");
        CHECK_SAYS(workspace.attempt({"import", "p.gpkg", "a.csv", "b.csv"}).err, "--for b.csv:units=height_m=ft");
        workspace.run({"import", "p.gpkg", "a.csv", "b.csv", "--for", "b.csv:units=height_m=ft"});
        const auto height = [&workspace](const QString& station) {
            return workspace.run({"export", "p.gpkg", "catalogue"}).table().of(station, "height_m");
        };
        QCOMPARE(height("A"), 1000);
        QCOMPARE(height("B"), 304.8);
        QFile::remove(workspace.path("b.csv"));
        workspace.run({"reread", "p.gpkg", "b.csv", "--units", "height_m=m"});
        QCOMPARE(height("B"), 1000);
        workspace.run({"undo", "p.gpkg"});
        QCOMPARE(height("B"), 304.8);
    }

    void picketsOfTwoProfilesAreTwoStations()
    {
        const Project project = processed(
            {{"s",
              "ПР;ПК;Широта;Долгота;Высота;g набл.\n1;10;55,70;37,5;120;981500,1\n2;10;55,71;37,5;125;981500,9\n"}});
        QCOMPARE(rowOf(project, "2_10").height, 125);
        QVERIFY(project.results->findings.empty());
        const QByteArray blocks = "ПР;ПК;Широта;Долгота\n1;1;55,5;37,5\n;2;55,6;37,5\n2;1;55,5;37,6\n;2;55,6;37,6\n";
        QCOMPARE(parsed(blocks).observations.stations.at(3).line, "2");
    }

    void aStationListedTwiceIsAFinding()
    {
        Project project = processed(
            {{"s", "station,lon,lat,height\nA,30,50,100\nB,30.01,50,90\nA,30,50.001,110\nB,30.01,50,90.01\n"}});
        QCOMPARE(project.results->findings.size(), 1U);
        const Finding finding = project.results->findings[0];
        CHECK_SAYS(finding.message, "at s, line 2, and at s, line 4, up to 111.2 m away and 10.00 m higher");
        CHECK_NEAR(finding.effect, 10 * 0.1967 + 0.09, 0.002);
        for (const auto& [decision, height] : {std::pair("overrule", 110), std::pair("approve", 100)}) {
            perform(project, "decide", {{"id", finding.id}, {"decision", decision}, {"by", "A"}, {"reason", "B"}});
            QCOMPARE(rowOf(project, "A").height, height);
            QCOMPARE(project.results->openFindings(), 0);
        }
    }

    void listingsAreComparedAcrossSystemsAndMayBeObservations()
    {
        // 500 000, 0 in UTM zone 31 is 3° east on the equator.
        const auto findingsWith = [](const QByteArray& easting) {
            return processed(
                       {{"a", "station,lon,lat\nA,3,0\n"}, {"b", "station,easting,northing\nA," + easting + ",0\n"}},
                       {{"stations.crs", "EPSG:32631"}})
                .results->findings;
        };
        QVERIFY(findingsWith("500000").empty());
        CHECK_NEAR(findingsWith("500100").at(0).value, 100, 0.2);

        Project project =
            processed({{"s", "station,lon,lat,height,gravity\nA,30,50,100,981050.1\nA,30.1,50,100,981051.1\n"}});
        QCOMPARE(rowOf(project, "A:3").gravity, 981051.1);
        perform(project, "decide",
                {{"id", project.results->findings.at(0).id}, {"decision", "approve"}, {"by", "A"}, {"reason", "B"}});
        QCOMPARE(project.results->catalogue.rows.size(), 1U);
    }

    void realFaultsAreReportedByLine()
    {
        REQUIRE_REAL_DATA();
        const QString austria = doubtAbout(contentOf(realData("field/austria/stations.csv")));
        for (const char* fault : {"line 15: height_m", "line 17: height_m", "line 18: g_mugal repeats"})
            CHECK_SAYS(austria, fault);
        // The data's own notes give 110 m as the greatest difference in the list of 2009.
        for (const auto& [path, worst] :
             {std::pair("field/north-china-2009/hball8.txt", "m away and 110."),
              std::pair("field/north-china-2015/SDQSX8.DZJ", "line 114, and at list, line 302")})
            CHECK_SAYS(processed({{"list", contentOf(realData(path))}}).results->findings.at(0).message, worst);
    }
};

ISOGAL_TEST(TestForms)

} // namespace isogal::test

#include "tst_forms.moc"
