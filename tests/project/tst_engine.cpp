#include "core/base/text.h"
#include "core/derive/members.h"
#include "core/document/inputrules.h"
#include "core/operations/operation.h"
#include "tests/support/project/projects.h"
#include "tests/support/suite.h"

namespace isogal::test::engine {

// Rules over the settings, which stand in for any inputs.

const Rule<double> densityInTonnes{
    {.id = "test-tonnes"},
    [](Context& context) { return std::floor(settingsIn(context).number("density") / 1000); },
    compared<double>()};

const Rule<double> doubled{{.id = "test-doubled", .cost = Cost::Slow},
                           [](Context& context) { return 2 * context.get(densityInTonnes); },
                           stored<double>()};

/// Reads the radius only for a heavy rock.
const Rule<double> branching{{.id = "test-branching"}, [](Context& context) {
                                 const Arguments settings = settingsIn(context);
                                 return settings.number("density") > 3000 ? settings.number("radius") : 0;
                             }};

const Rule<Arguments> leaking{{.id = "test-leaking"}, [](Context& context) { return settingsIn(context); }};

const Rule<double> failing{{.id = "test-failing"}, [](Context& context) {
                               if (context.get(densityInTonnes) < 3)
                                   throw UsageError("too-light", "Too light.");
                               return 1.0;
                           }};

const Rule<QString> settling{{.id = "test-settling"}, [](Context& context) {
                                 return QString(context.settlesFor(Effort::Quick) ? "rough" : "fine");
                             }};

const Rule<std::vector<double>> bulky{
    {.id = "test-bulky"},
    [](Context&, const QString& value) { return std::vector(100'000, value.toDouble()); },
    compared<std::vector<double>>()};

extern const Rule<double> circular;
const Rule<double> circular{{.id = "test-circular"}, [](Context& context, const QString& name) {
                                return context.get(circular, name == u"a" ? "b" : "a");
                            }};

class TestEngine : public QObject {
    Q_OBJECT

    /// The ids of the rules that asking for it runs.
    template<class T>
    static QString runsOf(const Project& project, const Rule<T>& wanted, const QString& argument = {})
    {
        Feedback feedback;
        static_cast<void>(errorOf([&] { static_cast<void>(project.context(feedback).get(wanted, argument)); }));
        QStringList ids;
        for (const Computation& computation : feedback.computations())
            ids.append(computation.rule.mid(5));
        return ids.join(u' ');
    }

private Q_SLOTS:
    void anUnchangedResultStopsTheRecomputation()
    {
        Project project;
        QCOMPARE(runsOf(project, doubled), "tonnes doubled");
        QCOMPARE(runsOf(project, doubled), "");
        project.inputs.settings.set("title", "other");
        QCOMPARE(runsOf(project, doubled), "");
        project.inputs.settings.set("density", "2300");
        QCOMPARE(runsOf(project, doubled), "tonnes");
        project.inputs.settings.set("density", "3100");
        QCOMPARE(runsOf(project, doubled), "tonnes doubled");
        Feedback feedback;
        QCOMPARE(project.context(feedback).get(doubled), 6);
        // As after an undo.
        project.inputs.settings.set("density", "2670");
        QCOMPARE(runsOf(project, doubled), "");
        QCOMPARE(project.context(feedback).get(doubled), 4);
    }

    void aRuleDependsOnWhatItRead()
    {
        Project project;
        QCOMPARE(runsOf(project, branching), "branching");
        project.inputs.settings.set("radius", "5000");
        QCOMPARE(runsOf(project, branching), "");
        project.inputs.settings.set("density", "3100");
        QCOMPARE(runsOf(project, branching), "branching");
        project.inputs.settings.set("radius", "6000");
        QCOMPARE(runsOf(project, branching), "branching");
    }

    void optionsThatLeaveARuleCountAsRead()
    {
        Project project;
        QCOMPARE(runsOf(project, leaking), "leaking");
        project.inputs.settings.set("title", "other");
        QCOMPARE(runsOf(project, leaking), "leaking");
    }

    void aFailureIsRememberedUntilItsCauseChanges()
    {
        Project project;
        Feedback feedback;
        QCOMPARE(runsOf(project, failing), "tonnes failing");
        QCOMPARE(runsOf(project, failing), "");
        QVERIFY_THROWS_EXCEPTION(UsageError, static_cast<void>(project.context(feedback).get(failing)));
        project.inputs.settings.set("density", "3100");
        QCOMPARE(project.context(feedback).get(failing), 1);
    }

    void lessEffortIsServedByMoreAndNeverTheReverse()
    {
        const auto engine = std::make_shared<Engine>();
        const auto with = [&engine](Effort effort) {
            Feedback feedback;
            return *Context({engine, std::make_shared<const Snapshot>(), effort}, feedback).share(settling);
        };
        QCOMPARE(with(Effort::Quick), "rough");
        QCOMPARE(with(Effort::Full), "fine");
        QCOMPARE(with(Effort::Quick), "fine");
    }

    void aSlowRuleIsDeferredUnlessItIsAtHand()
    {
        const Project project;
        Feedback feedback;
        QVERIFY_THROWS_EXCEPTION(Deferred, static_cast<void>(project.context(feedback, Cost::Cheap).get(doubled)));
        QCOMPARE(project.context(feedback).get(doubled), 4);
        QCOMPARE(project.context(feedback, Cost::Cheap).get(doubled), 4);
    }

    void memoryStaysWithinTheBudget()
    {
        constexpr std::size_t budget = 5'000'000;
        Project project;
        project.engine = std::make_shared<Engine>(budget);
        Feedback feedback;
        const auto shown = project.context(feedback).share(bulky, "1");
        for (int value = 2; value < 20; ++value) {
            QCOMPARE(runsOf(project, bulky, formatInteger(value)), "bulky");
            QCOMPARE_LE(project.engine->bytesHeld(), budget);
        }
        QCOMPARE(runsOf(project, bulky, "19"), "");
        QCOMPARE(runsOf(project, bulky, "1"), "");
        QCOMPARE(runsOf(project, bulky, "2"), "bulky");
        QCOMPARE(project.context(feedback).get(bulky, "3").back(), 3);
    }

    void aTightBudgetCostsTheFileNoResult()
    {
        const Workspace workspace;
        workspace.write("ties.csv", fiftySixTies());
        Feedback feedback;
        Project project = projectFor(*findOperation(u"import"), workspace.path("p.gpkg"), feedback);
        project.engine = std::make_shared<Engine>(0);
        static_cast<void>(
            runOperation(*findOperation(u"import"), project, {{"file", workspace.path("ties.csv")}}, feedback));
        QVERIFY(runSql(project.path, "SELECT rule FROM isogal_results").contains("adjustment"));
        QCOMPARE(runSql(project.path,
                        "SELECT rule FROM isogal_results WHERE content NOT IN (SELECT digest FROM isogal_contents)"),
                 "");
    }

    void aCycleIsRefusedByName()
    {
        Feedback feedback;
        const QString error = errorOf([&] { static_cast<void>(Project().context(feedback).get(circular, "a")); });
        CHECK_ID(error, "cycle");
        CHECK_SAYS(error, "test-circular a, test-circular b");
    }

    void valuesComeBackFromTheirBytes()
    {
        using Value = std::pair<std::map<QString, std::vector<double>>, std::optional<QStringList>>;
        const Value value{{{"Мост 2", {0, -0.0, 1e-300, 980'123.456789, HUGE_VAL}}, {"", {}}},
                          QStringList{"a", "µ", "a", "", QString(70'000, u'я')}};
        QByteArray bytes;
        ArchiveWriter out([&bytes](QByteArrayView more) { bytes.append(more); });
        archive(out, std::pair(value, std::pair(missing, -5)));
        out.flush();
        using Whole = std::pair<Value, std::pair<double, int>>;
        ArchiveReader in(bytes);
        const auto read = unarchive<Whole>(in);
        QVERIFY(read.first == value && std::signbit(read.first.first.at("Мост 2")[1]));
        QVERIFY(!isKnown(read.second.first) && read.second.second == -5);
        for (const qsizetype size : {0, 3, 30, 1000}) {
            ArchiveReader cut(QByteArrayView(bytes).first(size));
            QVERIFY_THROWS_EXCEPTION(DamagedArchive, static_cast<void>(unarchive<Whole>(cut)));
        }
    }
};

ISOGAL_TEST(TestEngine)

} // namespace isogal::test::engine

#include "tst_engine.moc"
