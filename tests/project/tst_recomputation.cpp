#include "core/base/text.h"
#include "core/operations/operation.h"
#include "core/products/stations/stationrules.h"
#include "core/render/mapscene.h"
#include "core/store/store.h"
#include "tests/support/project/projects.h"
#include "tests/support/suite.h"

namespace isogal::test::recomputation {

/// The sample, and what each command computes in it.
struct Sample : Workspace {
    Sample() { addSample(); }

    /// The ids of the rules, from `--explain`.
    [[nodiscard]] QStringList rulesRunBy(const QString& command, const QStringList& words = {}) const
    {
        QStringList rules;
        for (const QString& line : run(QStringList{command, "demo.gpkg", "--explain"} + words).err.split(u'\n')) {
            if (line.startsWith(u"computed ") && line != u"computed nothing")
                rules.append(line.section(u' ', 1, 1).remove(u':'));
        }
        return rules;
    }

    /// The slow ones that opening it on its map runs.
    [[nodiscard]] QStringList slowRulesOnOpening() const
    {
        Feedback feedback;
        const LazyResults::Reporting reporting(feedback);
        const Project project = loadProject(path("demo.gpkg"), feedback);
        Context context = project.context(feedback);
        QStringList rules = MapScene(project, context).grid() ? QStringList() : QStringList{"no map"};
        for (const Computation& computation : feedback.computations())
            rules += computation.isSlow ? QStringList{computation.rule + ": " + computation.reason} : QStringList();
        return rules;
    }

    [[nodiscard]] QString findingOfKind(const QString& kind) const
    {
        const Csv findings = run({"export", "demo.gpkg", "findings"}).table();
        return findings.text(findings.find("kind", kind), "id");
    }
};

class TestRecomputation : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aNewTitleRunsNoRule()
    {
        const Sample sample;
        QCOMPARE(sample.rulesRunBy("set", {"title=x"}), QStringList());
        QCOMPARE(sample.rulesRunBy("export", {"history"}), QStringList());
        QCOMPARE(sample.rulesRunBy("process"), QStringList());
        QCOMPARE(sample.rulesRunBy("undo"), QStringList());
    }

    void openingRunsNoSlowRule()
    {
        const Sample sample;
        QCOMPARE(sample.slowRulesOnOpening(), QStringList());
        sample.run({"layer", "demo.gpkg", "add", "transform", "op=residual", "height=2000"});
        sample.run({"layer", "demo.gpkg", "add", "horizon", "horizon=Basement", "show=depth"});
        sample.run({"layer", "demo.gpkg", "add", "map", "of=free_air_mgal"});
        sample.run({"layer", "demo.gpkg", "add", "relief"});
        QVERIFY(!sample.slowRulesOnOpening().isEmpty());
        sample.run({"process", "demo.gpkg"});
        QCOMPARE(sample.slowRulesOnOpening(), QStringList());
        // Nor does a style, or another layer's name.
        sample.run({"layer", "demo.gpkg", "set", "residual", "palette=magma", "name=local"});
        sample.run({"set", "demo.gpkg", "title=x"});
        QCOMPARE(sample.slowRulesOnOpening(), QStringList());
    }

    void aDecisionDoesNotScreenAgain()
    {
        const Sample sample;
        const QString id = sample.findingOfKind("reading");
        // Its reading is set aside already.
        QStringList rules = sample.rulesRunBy("decide", {id, "approve", "--by", "A", "--reason", "B"});
        QVERIFY(rules.contains("decided-findings"));
        for (const QString rule : {"file", "screening", "adjustment", "reduction", "terrain", "grid"})
            QVERIFY2(!rules.contains(rule), qPrintable(rule));
        rules = sample.rulesRunBy("decide", {id, "overrule", "--by", "A", "--reason", "B"});
        QVERIFY(rules.contains("adjustment") && !rules.contains("screening") && !rules.contains("terrain"));
    }

    void aNewDensityAdjustsNothing()
    {
        const QStringList rules = Sample().rulesRunBy("set", {"density=2300"});
        QVERIFY(rules.contains("reduction") && rules.contains("grid"));
        for (const QString rule : {"file", "first-adjustment", "screening", "adjustment", "terrain"})
            QVERIFY2(!rules.contains(rule), qPrintable(rule));
    }

    void anotherLanguageSumsAndGridsNothing()
    {
        Sample sample;
        sample.environment["ISOGAL_LANGUAGE"] = "ru";
        const Run run = sample.run({"export", "demo.gpkg", "findings", "--explain"});
        QVERIFY(run.err.contains(" screening:") && !run.err.contains(" terrain-sums ") &&
                !run.err.contains(" grid complete"));
        QVERIFY(run.table().text(0, "message").contains(u'е'));
    }

    void aDamagedResultIsMadeAgain_data()
    {
        QTest::addColumn<QString>("damage");
        QTest::addColumn<QString>("rule");
        QTest::newRow("content")
            << "UPDATE isogal_contents SET content = substr(content, 1, 99) || 'x' || substr(content, "
               "101) WHERE digest IN (SELECT content FROM isogal_results WHERE rule = 'reduction')"
            << "reduction";
        QTest::newRow("no content") << "DELETE FROM isogal_contents"
                                    << "terrain-sums";
        QTest::newRow("record") << "UPDATE isogal_results SET derivation = derivation || 'x' WHERE rule = 'screening'"
                                << "screening";
    }

    void aDamagedResultIsMadeAgain()
    {
        QFETCH(QString, damage);
        QFETCH(QString, rule);
        const Sample sample;
        const QString catalogue = sample.run({"export", "demo.gpkg", "catalogue"}).out;
        QCOMPARE(runSql(sample.path("demo.gpkg"), damage), "");
        QVERIFY(sample.rulesRunBy("export", {"catalogue"}).contains(rule));
        QCOMPARE(sample.run({"export", "demo.gpkg", "catalogue"}).out, catalogue);
        // Processing mends the file.
        sample.run({"process", "demo.gpkg"});
        QCOMPARE(sample.slowRulesOnOpening(), QStringList());
    }

    void aResultOfAnotherVersionIsMadeAgain()
    {
        const Sample sample;
        const QString path = sample.path("demo.gpkg");
        QByteArray record = QByteArray::fromHex(
            runSql(path, "SELECT hex(derivation) FROM isogal_results WHERE rule = 'reduction'").toLatin1());
        const qsizetype version = record.indexOf(rule::reduction.edition().toLatin1());
        QVERIFY(version > 0);
        record[version] = '0';
        runSql(path, QString("UPDATE isogal_results SET derivation = x'%1', checksum = '%2' WHERE rule = 'reduction'")
                         .arg(QString::fromLatin1(record.toHex()), Digest::of(record).text()));
        // It comes out as before, so nothing that rests on it runs.
        const QStringList rules = sample.rulesRunBy("set", {"title=x"});
        QVERIFY(rules.contains("reduction") && !rules.contains("grid"));
    }

    /// If this fails, a kernel now gives other numbers. Raise the version of the rule that is named.
    void storedResultsAreThoseThatTheRulesGive()
    {
        const Workspace workspace;
        workspace.addFolder(fixture("format-5"));
        const QStringList exports{"network", "findings", "catalogue", "notices"};
        const auto tables = [&] {
            QStringList all;
            for (const QString& what : exports)
                all.append(workspace.run({"export", "project.gpkg", what}).out);
            all.append(workspace.run({"profile", "project.gpkg", "--line", "across"}).out);
            return all;
        };
        const QStringList stored = tables();
        runSql(workspace.path("project.gpkg"), "DELETE FROM isogal_results");
        QCOMPARE(tables(), stored);
    }

    void aSaveWritesOnlyWhatChanged()
    {
        const Sample sample;
        sample.run({"set", "demo.gpkg", "title=first"});
        const QByteArray before = sample.read("demo.gpkg");
        sample.run({"set", "demo.gpkg", "title=second"});
        const QByteArray after = sample.read("demo.gpkg");
        constexpr qsizetype page = 4096;
        int changed = 0;
        for (qsizetype start = 0; start < after.size(); start += page)
            changed += before.mid(start, page) == after.mid(start, page) ? 0 : 1;
        QCOMPARE_GT(after.size() / page, 500);
        QCOMPARE_LT(changed, 25);
    }

    void layersForAGisFollowEveryChange()
    {
        const Sample sample;
        const QString path = sample.path("demo.gpkg");
        const auto published = [&](const QString& file) {
            QString text;
            for (const QString table :
                 {"stations", "network", "trips", "findings", "settings", "isolines", "complete_isolines"})
                text += runSql(file, "SELECT * FROM " + table);
            return text + runSql(file, "SELECT hex(tile_data) FROM complete");
        };
        const QList<QStringList> changes{
            {"decide", "demo.gpkg", sample.findingOfKind("tare"), "approve", "--by", "A", "--reason", "B"},
            {"exclude", "demo.gpkg", "--station", "1525"},
            {"undo", "demo.gpkg"}};
        for (qsizetype k = 0; k < changes.size(); ++k) {
            sample.run(changes[k]);
            sample.run({"copy", "demo.gpkg", "-o", formatInteger(k) + ".gpkg"});
            QVERIFY(published(path) == published(sample.path(formatInteger(k) + ".gpkg")));
        }
        // What a GIS has edited is written again.
        const QString before = published(path);
        runSql(path,
               "UPDATE stations SET height_m = 0; UPDATE gpkg_contents SET last_change = '2000-01-01T00:00:00.000Z'");
        sample.run({"process", "demo.gpkg"});
        QVERIFY(published(path) == before);
    }

    void aLargeGridComesBackWithAnUndo()
    {
        const Sample sample;
        sample.run({"process", "demo.gpkg", "--set", "map.cell=25", "--set", "map.method=curvature"});
        sample.run({"set", "demo.gpkg", "density=2300"});
        sample.run({"set", "demo.gpkg", "density=2400"});
        QCOMPARE(sample.attempt({"export", "demo.gpkg", "grid", "-o", "g.tif"}).status, 1);
        sample.run({"undo", "demo.gpkg"});
        sample.run({"undo", "demo.gpkg"});
        QVERIFY(!sample.rulesRunBy("export", {"grid", "--of", "complete", "-o", "g.tif"}).contains("grid"));
    }
};

ISOGAL_TEST(TestRecomputation)

} // namespace isogal::test::recomputation

#include "tst_recomputation.moc"
