#include "widgets/trips/tripsview.h"

#include "core/base/text.h"
#include "core/io/records/params.h"
#include "core/operations/operation.h"
#include "core/operations/params.h"
#include "core/operations/survey/params.h"
#include "core/operations/survey/selection.h"
#include "core/products/survey/tables.h"
#include "core/survey/surveyoptions.h"
#include "widgets/common/icons.h"
#include "widgets/common/labels.h"
#include "widgets/common/tabletabs.h"
#include "widgets/common/tableview.h"
#include "widgets/trips/driftplot.h"

namespace isogal {
namespace {

QString headingOf(const Trip& trip, bool isInDoubt)
{
    const QString model = trip.drift.knots.empty() ? QString::number(trip.drift.degree()) : "piecewise";
    const std::vector<Choice> choices = driftChoices();
    const QString name = isInDoubt ? trip.name : trip.name + " — " + describe(trip.state);
    if (trip.state == Trip::State::TiesNothing || trip.state == Trip::State::SetAside)
        return name;
    return TripsView::tr("%1. Drift: %2; degrees of freedom: %3")
        .arg(name, std::ranges::find(choices, model, &Choice::id)->label.toLower(), fixed(trip.redundancy, 1));
}

/// The finding on a trip that most needs a look: the largest that is open, else the largest. Null if it has none.
const Finding* chiefFinding(const Results& results, std::size_t trip)
{
    const Finding* chief = nullptr;
    for (const Finding& finding : results.findings) {
        if (std::ranges::count(finding.trips, trip) > 0 &&
            (!chief || (finding.state == Finding::State::Open && chief->state != Finding::State::Open)))
            chief = &finding;
    }
    return chief;
}

QString textOf(const Finding* finding)
{
    if (!finding)
        return {};
    return (finding->state == Finding::State::Open       ? TripsView::tr("%1: open")
            : finding->state == Finding::State::Approved ? TripsView::tr("%1: approved")
                                                         : TripsView::tr("%1: overruled"))
        .arg(describe(finding->kind));
}

} // namespace

TripsView::TripsView()
    : View(tr("Trips")), m_heading(headingLabel()), m_finding(new QPushButton(warningIcon(), {})),
      m_plot(new DriftPlot([this](const std::vector<std::size_t>& readings) { pick(readings); })),
      m_tables(new TableTabs)
{
    m_plot->setObjectName("driftPlot");
    m_tables->setObjectName("tripTables");
    m_plot->setToolTip(
        plainTip(tr("Click a reading to pick it; Ctrl adds. Shift and drag picks a span. A double click shows all.")));
    addTables();
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(m_plot);
    splitter->addWidget(m_tables);
    splitter->setSizes({6200, 3800});
    auto* bar = new QHBoxLayout;
    bar->addWidget(m_heading, 1);
    bar->addWidget(m_finding);
    m_finding->setObjectName("tripFinding");
    m_finding->setToolTip(tr("Show it in Review"));
    connect(m_finding, &QPushButton::clicked, this,
            [this] { Q_EMIT viewRequested("review/" + chiefFinding(*results(), *m_shown)->id); });
    addEditing(*bar);
    QBoxLayout* layout = makeContent();
    layout->addLayout(bar);
    layout->addWidget(splitter, 1);
}

void TripsView::addTables()
{
    m_trips = m_tables->addTable("trips", tr("All trips"), [this] {
        const Survey& survey = results()->survey;
        Table table = tripsTable(survey);
        const auto stateOf = [&](const Trip& each) {
            const Finding* finding = chiefFinding(*results(), &each - survey.trips.data());
            return finding && finding->state == Finding::State::Open ? textOf(finding) : describe(each.state);
        };
        table.set(TableBuilder(survey.trips).text("state", tr("State"), stateOf).take()["state"]);
        return table.only({"trip", "state", "start_utc", "occupations", "drift_mgal_h", "rms_mgal", "redundancy"});
    });
    TableView* occupations = m_tables->addTable("occupations", tr("Occupations"), [this] {
        const auto own = results()->survey.occupationsOf(trip());
        return occupationsTable(results()->survey, {own.begin(), own.end()})
            .only({"station", "time_utc", "readings", "reduced_mgal", "sd_mgal", "residual_mgal", "redundancy", "tau",
                   "gravity_mgal"});
    });
    m_readings = m_tables->addTable("readings", tr("Readings"), [this] {
        const auto own = results()->survey.readingsOf(trip());
        return readingsTable(results()->survey, {own.begin(), own.end()})
            .only({"station", "time_utc", "gravity_mgal", "sd_mgal", "tilt_x", "tilt_y", "tide_used_mgal",
                   "reduced_mgal", "exclusion", "file", "file_line"});
    });
    connect(m_tables, &TableTabs::exportRequested, this, &TripsView::askToExportTable);
    connect(m_tables, &QTabWidget::currentChanged, this, [this] { showPicked(); });
    connect(m_trips, &TableView::picked, this,
            [this](std::size_t record) { Q_EMIT selected(Selection::of(results()->survey.trips[record])); });
    connect(m_readings, &TableView::selectionPicked, this, &TripsView::pick);
    connect(occupations, &TableView::selectionPicked, this, [this](const std::vector<std::size_t>& records) {
        std::vector<std::size_t> readings;
        for (const std::size_t record : records) {
            const Occupation& occupation = results()->survey.occupationsOf(trip())[record];
            for (std::size_t i = occupation.firstReading; i < occupation.endReading; ++i)
                readings.push_back(i - trip().firstReading);
        }
        pick(readings);
    });
}

void TripsView::addEditing(QBoxLayout& bar)
{
    auto* menu = new QMenu(this);
    const auto add = [&](const QString& id, bool asks, const std::function<Arguments()>& arguments) {
        QAction* action =
            menu->addAction(findOperation(id)->title + (asks ? "…" : ""), this, [this, id, asks, arguments] {
                if (asks)
                    Q_EMIT dialogRequested(id, arguments());
                else
                    Q_EMIT operationRequested(id, arguments());
            });
        action->setObjectName("trips-" + id);
        return action;
    };
    for (const auto& [id, asks] : {std::pair("exclude", false),
                                   {"include", false},
                                   {"relabel", true},
                                   {"split", false},
                                   {"tare", true},
                                   {"reset", false}})
        m_needReadings.append(add(id, asks, [this] { return pickedReadings(); }));
    m_needReadings.append(menu->addAction(tr("Exclude with a reason…"), this,
                                          [this] { Q_EMIT dialogRequested("exclude", pickedReadings()); }));
    m_needReadings.append(add("rename", true, [this] { return Arguments{{param::station, selection().station}}; }));
    menu->addSeparator();
    for (const auto& [id, asks] : {std::pair("merge", false), {"retime", true}, {"drift", true}})
        add(id, asks, [this] { return Arguments{{param::trip, trip().name}, {param::meter, trip().meter}}; });
    add("meter", true, [this] { return Arguments{{param::name, trip().meter}}; });
    m_needReadings[0]->setShortcut(Qt::Key_Delete);
    m_needReadings[1]->setShortcut(Qt::Key_Insert);
    for (QAction* action : m_needReadings.first(2))
        action->setShortcutContext(Qt::WidgetShortcut);
    m_plot->addActions(menu->actions());
    m_readings->addActions(m_needReadings);
    m_tables->findChild<TableView*>("occupationsTable")->addActions(m_needReadings);

    auto* button = new QPushButton(tr("Edit"));
    button->setMenu(menu);
    bar.addWidget(button);
}

Parameters TripsView::settings() const
{
    return tripParameters();
}

void TripsView::showResults()
{
    m_shown.reset();
    if (results()->survey.trips.empty())
        showNeed(tr("No readings yet"),
                 tr("Drop the meters' files on this window, together with a table of the stations' coordinates. "
                    "A dial meter's readings are typed in under Survey, Field book."));
}

/// The selected trip; else one with the selected station; else the latest that ties anything, which is today's work.
std::size_t TripsView::tripToShow() const
{
    const Survey& survey = results()->survey;
    const auto preference = [&](const Trip& each) {
        const bool holdsStation =
            std::ranges::count(survey.readingsOf(each), selection().station, &Reading::station) > 0;
        return std::tuple(selection().isOn(each), holdsStation, m_shownTrip.isOn(each),
                          each.state != Trip::State::TiesNothing, &each);
    };
    return std::ranges::max_element(survey.trips, {}, preference) - survey.trips.begin();
}

void TripsView::showSelection()
{
    if (const std::size_t index = tripToShow(); index != m_shown) {
        const bool isNewResult = !m_shown;
        m_shown = index;
        if (std::exchange(m_shownTrip, Selection::of(trip())) != Selection::of(trip()))
            m_picked.clear();
        const Finding* finding = chiefFinding(*results(), index);
        m_heading->setText(headingOf(trip(), finding && finding->state == Finding::State::Open));
        m_finding->setText(textOf(finding));
        m_finding->setVisible(!m_finding->text().isEmpty());
        m_plot->showTrip(results()->survey, trip());
        m_tables->refresh(isNewResult ? QString() : "trips");
    }
    const auto readings = results()->survey.readingsOf(trip());
    if (m_picked.empty() || m_picked.back() >= readings.size() ||
        readings[m_picked.front()].station != selection().station) {
        m_picked.clear();
        for (std::size_t i = 0; i < readings.size(); ++i) {
            if (readings[i].station == selection().station)
                m_picked.push_back(i);
        }
    }
    showPicked();
}

void TripsView::showPicked()
{
    if (!m_shown)
        return;
    m_trips->showRecord(m_shown);
    m_readings->showRecords(m_picked);
    m_plot->markReadings(m_picked);
    for (QAction* action : std::as_const(m_needReadings))
        action->setEnabled(!m_picked.empty());
}

void TripsView::pick(const std::vector<std::size_t>& readings)
{
    m_picked = readings;
    std::ranges::sort(m_picked);
    Selection picked = Selection::of(trip());
    picked.station = m_picked.empty() ? QString() : results()->survey.readingsOf(trip())[m_picked.front()].station;
    Q_EMIT selected(picked);
}

Arguments TripsView::pickedReadings() const
{
    Arguments arguments{{param::trip, trip().name}, {param::meter, trip().meter}};
    for (const std::size_t index : m_picked)
        arguments.add(param::reading, readingKey(results()->survey.readingsOf(trip())[index]));
    return arguments;
}

} // namespace isogal
