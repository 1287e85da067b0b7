#include "core/base/text.h"
#include "core/document/references.h"
#include "core/io/gis/gridfile.h"
#include "core/io/tables/csv.h"
#include "core/operations/operation.h"
#include "core/products/model/fitrecord.h"
#include "core/products/seismic/seismictables.h"
#include "core/products/stations/stationtables.h"
#include "core/products/survey/reviewtables.h"
#include "core/products/survey/tables.h"
#include "core/store/store.h"
#include "tests/support/project/projects.h"
#include "tests/support/project/synthetic.h"
#include "tests/support/suite.h"

#include <QStringEncoder>

#include <rapidcheck.h>

namespace isogal::test::properties {

/// From 0 to @p count − 1, evenly whatever the size of the case.
int anyBelow(std::size_t count)
{
    return *rc::gen::resize(100, rc::gen::inRange(0, static_cast<int>(count)));
}

template<class List>
auto anyOf(const List& list)
{
    return list[anyBelow(list.size())];
}

/// One of the ways to write a table.
struct Form {
    QString delimiter = anyOf(QStringList{",", ";", "\t", "   "});
    QString decimal = delimiter == u"," ? "." : anyOf(QStringList{".", ","});
    QString thousands = anyOf(QStringList{"", " ", "\u00A0"});
    QString end = anyOf(QStringList{"\n", "\r\n", "\r"});
    bool isQuoted = anyBelow(2) == 1;
    bool hasTrailingDelimiter = anyBelow(2) == 1;

    [[nodiscard]] QString number(double value, int decimals) const
    {
        QString text = fixed(value, decimals);
        if (const qsizetype point = text.indexOf(u'.'); std::abs(value) >= 1000)
            text.insert(point - 3, thousands);
        return text.replace(u'.', decimal);
    }

    [[nodiscard]] QString row(QStringList cells) const
    {
        for (QString& cell : cells)
            cell = isQuoted || cell.contains(delimiter) ? u'"' + cell + u'"' : cell;
        return cells.join(delimiter) + (hasTrailingDelimiter ? delimiter : QString()) + end;
    }
};

/// A survey with faults, a station listed twice and a hill, in files that a user may import.
class Campaign {
public:
    Campaign()
    {
        SyntheticSurvey survey({.trips = 6, .bases = 4, .baseVisits = 5, .stationsBetween = 2}, 7);
        survey.plant(Finding::Kind::Reading, 1);
        survey.plant(Finding::Kind::Tare, 3);
        const NamedFiles field = survey.files();
        QString places = "station,longitude,latitude,height_m\n";
        Random random(3);
        const Project adjusted = processed(field);
        for (const NetworkStation& station : adjusted.results->survey.stations) {
            const Point place{10 + 0.04 * random.uniform(), 45 + 0.04 * random.uniform()};
            places +=
                QStringList{station.name, fixed(place.x, 6), fixed(place.y, 6), fixed(hill(place), 2)}.join(u',') +
                u'\n';
            stations.append(station.name);
        }
        for (const auto& [name, content] : field)
            files.append(workspace.write(name, content));
        files.append(workspace.write("places.csv", places.toUtf8()));
        files.append(workspace.write("moved.csv", "station,longitude,latitude,height_m\nB1,10.021,45.019,480\n"));
        Grid dem{{{9.95, 44.95}, 0.002, 0.002, 71, 71}, {}, "EPSG:4326"};
        for (int node = 0; node < 71 * 71; ++node) {
            const int row = node / 71;
            dem.values.push_back(hill({9.95 + 0.002 * (node % 71), 44.95 + 0.002 * row}));
        }
        writeGrid(dem, workspace.path("dem.tif"));
        files.append(workspace.path("dem.tif"));
    }

    Workspace workspace;
    QStringList files;
    QStringList stations;

private:
    static double hill(Point place) { return 200 + 200 * std::exp(-square(distance(place, {10.02, 45.02}) / 0.015)); }
};

std::pair<QString, Arguments> anyStep(const Campaign& campaign, const Project& project)
{
    const std::vector<Finding>& findings = project.results->findings;
    const QString station = anyOf(campaign.stations);
    const QString trip = SyntheticSurvey::tripName(anyBelow(6));
    const std::vector<std::pair<QString, Arguments>> steps{
        {"import", {{"file", anyOf(campaign.files)}}},
        {"remove", {{"name", QFileInfo(anyOf(campaign.files)).fileName()}}},
        {"set",
         {{"setting", anyOf(QStringList{"density=2300", "density=2900", "drift.degree=2", "tide=longman",
                                        "normal=helmert", "earth=flat", "review.auto=off", "map.method=kriging",
                                        "map.cell=150", "radius=3000", "sphericity=on"})}}},
        {"datum", {{"station", "B0"}, {"gravity", formatInteger(980'600 + anyBelow(9))}}},
        {"exclude", {{"station", station}}},
        {"rename", {{"station", station}, {"name", anyOf(QStringList{"new", "B2"})}}},
        {"drift", {{"trip", trip}, {"model", "0"}}},
        {"decide",
         {{"id", findings.empty() ? "none" : anyOf(findings).id},
          {"decision", anyOf(QStringList{"approve", "overrule", "repair"})},
          {"by", "A"},
          {"reason", "B"}}},
        {"process", {}},
        {"undo", {}},
        {"undo", {}},
        {"redo", {}},
        {"reopen", {}}};
    return anyOf(steps);
}

void requireSame(const Table& shown, const Table& scratch)
{
    RC_ASSERT(toCsv(shown).toStdString() == toCsv(scratch).toStdString());
}

/// Terrain corrections that were summed in another batch differ in their last digits.
bool agree(double a, double b)
{
    return isKnown(a) == isKnown(b) && !(std::abs(a - b) > 1e-4);
}

/// An edit of an interpretation: of its layers, model, seismic lines or system, or a rename or removal of any item.
std::pair<QString, Arguments> anyInterpretingStep(const Project& project)
{
    const Inputs& inputs = project.inputs;
    const auto anyName = [](const auto& items) { return items.empty() ? "none" : anyOf(items).name; };
    const QString fresh = "n" + formatInteger(anyBelow(1000));
    const QString consent = anyOf(QStringList{"on", "off"});
    const QString layer = anyName(inputs.layers);
    const QString body = anyName(inputs.model.bodies);
    const QString line = anyName(inputs.seismic.lines);
    const QString horizon = anyName(inputs.seismic.horizons);
    const std::vector<Finding>& findings = project.results->findings;
    const std::vector<std::pair<QString, Arguments>> steps{
        {"set", {{"setting", anyOf(QStringList{"map.crs=EPSG:32634", "map.crs=EPSG:32632", "map.crs="})}}},
        {"set", {{"setting", anyOf(QStringList{"density=2400", "title=" + fresh, "map.cell=200", "normal=helmert"})}}},
        {"layer", {{"action", "add"}, {"subject", "transform"}, {"option", "op=dz"}, {"option", "of=" + layer}}},
        {"layer", {{"action", "add"}, {"subject", "map"}, {"option", "of=free_air_mgal"}}},
        {"layer", {{"action", "add"}, {"subject", anyOf(QStringList{"relief", "sources", "error"})}}},
        {"layer",
         {{"action", "set"},
          {"subject", layer},
          {"option", anyOf(QStringList{"name=" + fresh, "height=500", "opacity=50"})}}},
        {"layer", {{"action", "set"}, {"subject", "fault"}, {"option", "points=502000,5539800 502400,5544200"}}},
        {"layer", {{"action", "remove"}, {"subject", layer}, {"with-dependants", consent}}},
        {"body",
         {{"action", "set"}, {"subject", body}, {"option", anyOf(QStringList{"name=" + fresh, "density=150"})}}},
        {"body", {{"action", "remove"}, {"subject", body}, {"with-dependants", consent}}},
        {"model", {{"option", anyOf(QStringList{"level=2", "slope-east=0.1", "of=" + layer, "of="})}}},
        {"line set", {{"line", line}, {"option", anyOf(QStringList{"name=" + fresh, "reference=on"})}}},
        {"line remove", {{"line", line}}},
        {"horizon set",
         {{"horizon", horizon}, {"option", anyOf(QStringList{"name=" + fresh, "smoothing=1", "faults="})}}},
        {"horizon remove", {{"horizon", horizon}, {"with-dependants", consent}}},
        {"wells remove", {{"well", anyName(inputs.seismic.wells)}}},
        {"seismic set", {{"option", "datum=250"}}},
        {"rename", {{"station", formatInteger(1 + anyBelow(80))}, {"name", fresh}}},
        {"decide",
         {{"id", findings.empty() ? "none" : anyOf(findings).id},
          {"decision", anyOf(QStringList{"approve", "overrule"})},
          {"by", "A"},
          {"reason", "B"}}},
        {"process", {}},
        {"undo", {}},
        {"reopen", {}},
        {"reopen", {}}};
    return anyOf(steps);
}

/// The layers, the model and the horizons, against an engine that remembers nothing. Returns the grids compared.
int requireInterpretationAsFromScratch(const Project& project)
{
    Project scratch;
    scratch.path = project.path;
    scratch.inputs = project.inputs;
    scratch.files = project.files;
    Feedback feedback;
    scratch.update(Effort::Full, feedback);
    Context shown = project.context(feedback);
    Context fresh = scratch.context(feedback);
    int compared = 0;
    for (const LayerSpec& layer : project.inputs.layers) {
        const SharedProduct one = productOf(shown, layer);
        const SharedProduct other = productOf(fresh, layer);
        const auto textOf = [&layer](const Product& product) {
            QStringList parts{layer.name, product.title, product.problem, product.method};
            for (const Feature& figure : product.features().figures)
                parts << figure.label << pointsToText(figure.points);
            return (parts + textsOf(product.notices)).join(u'\n').toStdString();
        };
        RC_ASSERT(textOf(*one) == textOf(*other));
        if (one->pyramid()) {
            RC_ASSERT(std::ranges::equal(one->pyramid()->grid().values, other->pyramid()->grid().values, agree));
            RC_ASSERT(one->pyramid()->grid().shape.origin == other->pyramid()->grid().shape.origin);
            ++compared;
        }
        // No reference is left dangling.
        RC_ASSERT(!toJson(spelled(project.inputs, layer.options)).contains(u'@'));
    }
    requireSame(accuracyTable(project, shown), accuracyTable(scratch, fresh));
    requireSame(wellsTable(project), wellsTable(scratch));
    RC_ASSERT(textsOf(project.results->notices) == textsOf(scratch.results->notices));
    for (const auto tableOf : {modelTable, currentFitTable}) {
        const auto textOf = [&](const Project& one) {
            QByteArray text;
            return errorOf([&] { text = toCsv(tableOf(one, feedback)); }).toStdString() + text.toStdString();
        };
        RC_ASSERT(textOf(project) == textOf(scratch));
    }
    return compared;
}

/// Returns how many maps were compared.
int requireAsFromScratch(const Project& project)
{
    Project scratch;
    scratch.path = project.path;
    scratch.inputs = project.inputs;
    scratch.files = project.files;
    Feedback feedback;
    scratch.update(Effort::Full, feedback);
    const Results& shown = *project.results;
    requireSame(tripsTable(shown.survey), tripsTable(scratch.results->survey));
    requireSame(networkTable(shown.survey, shown.catalogue.isProvisional),
                networkTable(scratch.results->survey, scratch.results->catalogue.isProvisional));
    requireSame(findingsTable(project), findingsTable(scratch));
    requireSame(catalogueTable(shown.catalogue), catalogueTable(scratch.results->catalogue));
    RC_ASSERT(shown.maps().size() == scratch.results->maps().size());
    int compared = 0;
    for (const AnomalyMap* map : shown.maps()) {
        RC_ASSERT(project.allowsDrafts || !map->isDraft());
        if (!map->grid || map->isDraft())
            continue;
        const AnomalyMap& fresh = *scratch.results->findMap(map->name);
        RC_ASSERT(std::ranges::equal(map->grid->grid.values, fresh.grid->grid.values, agree));
        RC_ASSERT(map->interval == fresh.interval);
        ++compared;
    }
    return compared;
}

class TestProperties : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// RC_PARAMS in the environment gives another seed, or more cases.
    void initTestCase() { qputenv("RC_PARAMS", qEnvironmentVariable("RC_PARAMS", "seed=1 max_success=40").toLatin1()); }

    void anyFormOfATableGivesItsValues()
    {
        QVERIFY(rc::check([] {
            for (int table = 0; table < 25; ++table) {
                const Form form;
                const char* encoding = anyOf(std::array{"UTF-8", "UTF-16", "windows-1251", "cp866", "koi8-r"});
                const std::array titles{"", "Каталог пунктов, участок 2", "# exported 2025-03-04"};
                const QString headings =
                    anyOf(QStringList{"Пункт|Широта|Долгота|Высота, м|g набл.", "ПК|ШИРОТА|ДОЛГОТА|H (м)|G НАБЛ"});
                QString text = anyOf(titles) + form.end + form.row(headings.split(u'|'));
                QStringList expected;
                for (int row = 1 + anyBelow(4); row > 0; --row) {
                    const QString name = anyOf(QStringList{"007", "13064422", "1e5", "Мост 2", "A-1"});
                    const std::array values{anyBelow(170'000) / 1000.0 - 85, anyBelow(36'000) / 100.0 - 180,
                                            anyBelow(300'000) / 100.0, 976'000 + anyBelow(7'000'000) / 1000.0};
                    QStringList cells{name};
                    expected.append(name);
                    for (std::size_t k = 0; k < values.size(); ++k) {
                        cells.append(form.number(values.at(k), k == 2 ? 2 : 3));
                        expected.append(compact(values.at(k), 3));
                    }
                    text += form.row(cells) + (anyBelow(4) == 0 ? form.end : QString());
                }
                if (qstrcmp(encoding, "koi8-r") == 0)
                    text.replace(u'\u00A0', u' ');
                RC_LOG() << encoding << '\n' << text.toStdString();
                QStringList read;
                for (const StationRecord& r :
                     parsed(QStringEncoder(encoding, QStringEncoder::Flag::WriteBom)(text)).observations.stations)
                    read << r.station << compact(r.degrees.y, 3) << compact(r.degrees.x, 3) << compact(r.height, 3)
                         << compact(r.gravity, 3);
                RC_ASSERT(read.join(u'|').toStdString() == expected.join(u'|').toStdString());
            }
        }));
    }

    void anyNameSurvivesExportAsText()
    {
        QVERIFY(rc::check([] {
            for (int trial = 0; trial < 50; ++trial) {
                QString name = "x";
                for (int length = anyBelow(6); length > 0; --length)
                    name.insert(anyBelow(name.size() + 1), anyOf(QString("=+-@'\",;#|<&%1Я(")));
                const std::vector<QString> names{name};
                const QByteArray csv =
                    toCsv(TableBuilder(names)
                              .text("station", {}, [](const QString& text) { return text; })
                              .number("gravity_mgal", {}, 1, [](const QString& /*text*/) { return 1.5; })
                              .take());
                const QString cell = Csv(QString::fromUtf8(csv)).text(0, "station");
                RC_ASSERT(!cell.startsWith(u'=') && !cell.startsWith(u'@') && !cell.startsWith(u"+x") &&
                          !cell.startsWith(u"-x"));
                RC_ASSERT(parsed(csv).observations.datum.at(0).station.toStdString() == name.toStdString());
            }
        }));
    }

    void whatIsShownAsCurrentEqualsProcessingFromScratch()
    {
        const Campaign campaign;
        int done = 0;
        int maps = 0;
        QVERIFY(rc::check([&] {
            const Workspace workspace;
            Feedback feedback;
            const bool isInWindow = anyBelow(2) == 1;
            Project project = projectFor(*findOperation(u"import"), workspace.path("p.gpkg"), feedback);
            Arguments start;
            for (const QString& file : campaign.files) {
                if (anyBelow(4) > 0 || !start.has("file"))
                    start.add("file", file);
            }
            std::pair<QString, Arguments> step{"import", start};
            for (int count = 0; count < 10; ++count, step = anyStep(campaign, project)) {
                RC_LOG() << step.first.toStdString() << ' ' << toJson(step.second).toStdString() << '\n';
                project.allowsDrafts = isInWindow;
                try {
                    project = step.first == u"reopen"
                                  ? loadProject(project.path, feedback)
                                  : runOperation(*findOperation(step.first), project, step.second, feedback)
                                        .project.value_or(project);
                } catch (const Error&) {
                    continue; // such as an undo with nothing to undo
                }
                maps += requireAsFromScratch(project);
                ++done;
            }
            RC_ASSERT(loadProject(project.path, feedback).inputs == project.inputs);
        }));
        qInfo("Steps done: %d; maps compared: %d", done, maps);
        QVERIFY(done > 0 && maps > 0);
    }

    void soIsAnInterpretationAfterRenamesRemovalsAndAChangeOfSystem()
    {
        int done = 0;
        int grids = 0;
        QVERIFY(rc::check([&] {
            const Workspace workspace;
            workspace.addFolder(fixture("format-4-interpreted"));
            Feedback feedback;
            Project project = loadProject(workspace.path("project.gpkg"), feedback);
            // As the window would, so that there is something to go stale.
            Context first = project.context(feedback);
            for (const LayerSpec& layer : project.inputs.layers)
                static_cast<void>(productOf(first, layer));
            for (int count = 0; count < 4; ++count) {
                const auto [operation, arguments] = anyInterpretingStep(project);
                RC_LOG() << operation.toStdString() << ' ' << toJson(arguments).toStdString() << '\n';
                try {
                    project = operation == u"reopen"
                                  ? loadProject(project.path, feedback)
                                  : runOperation(*findOperation(operation), project, arguments, feedback)
                                        .project.value_or(project);
                } catch (const Error&) {
                    continue;
                }
                requireAsFromScratch(project);
                grids += requireInterpretationAsFromScratch(project);
                ++done;
            }
            RC_ASSERT(loadProject(project.path, feedback).inputs == project.inputs);
        }));
        qInfo("Steps done: %d; grids compared: %d", done, grids);
        QVERIFY(done > 0 && grids > 0);
    }
};

ISOGAL_TEST(TestProperties)

} // namespace isogal::test::properties

#include "tst_properties.moc"
