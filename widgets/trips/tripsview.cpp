#include "widgets/trips/tripsview.h"

#include "core/operations/common.h"
#include "core/project/tables.h"
#include "widgets/common/labels.h"
#include "widgets/common/tableview.h"
#include "widgets/trips/driftplot.h"

namespace isogal {

TripsView::TripsView()
    : View(tr("Trips")), m_heading(headingLabel()),
      m_plot(new DriftPlot([this](const QString& station) { pickStation(station); })), m_trips(new TableView),
      m_occupations(new TableView), m_readings(new TableView)
{
    m_trips->setObjectName("tripsTable");
    m_readings->setObjectName("readingsTable");
    connect(m_trips, &TableView::picked, this,
            [this](std::size_t record) { Q_EMIT selected(Selection::of(results()->survey.trips[record])); });
    for (TableView* table : {m_occupations, m_readings})
        connect(table, &TableView::picked, this,
                [this, table](std::size_t record) { pickStation(table->table()["station"].texts[record]); });

    auto* tables = new QTabWidget;
    tables->setDocumentMode(true);
    tables->addTab(m_trips, tr("All trips"));
    tables->addTab(m_occupations, tr("Occupations"));
    tables->addTab(m_readings, tr("Readings"));
    auto* exportButton = new QPushButton(tr("Export…"));
    exportButton->setToolTip(tr("Writes the table below, for all trips."));
    connect(exportButton, &QPushButton::clicked, this, [this, tables] {
        askToExport(QStringList{"trips", "occupations", "readings"}[tables->currentIndex()], tableOutput().fileFilter);
    });

    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(m_plot);
    splitter->addWidget(tables);
    splitter->setSizes({6000, 4000});
    auto* bar = new QHBoxLayout;
    bar->addWidget(m_heading, 1);
    bar->addWidget(exportButton);
    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins(6, 6, 6, 6);
    layout->addLayout(bar);
    layout->addWidget(splitter, 1);
    setContent(content);
}

Parameters TripsView::settings() const
{
    return surveyParameters();
}

void TripsView::showResults()
{
    const Survey& survey = results()->survey;
    m_shown.reset();
    if (survey.trips.empty())
        return showNeed(
            tr("No readings yet"),
            tr("Drop CG-5 or CG-6 files on this window, together with a table of the stations' coordinates."));
    Table table = tripsTable(survey);
    table.set(TableBuilder(survey.trips)
                  .text("state", tr("State"), [](const Trip& trip) { return describe(trip.state); })
                  .take()["state"]);
    m_trips->setTable(std::move(table),
                      {"trip", "state", "start_utc", "occupations", "drift_mgal_h", "rms_mgal", "redundancy"});
}

/// The selected trip; else one with the selected station; else the latest that ties anything, which is today's work.
std::size_t TripsView::tripToShow() const
{
    const Survey& survey = results()->survey;
    const auto holdsStation = [&](const Trip& trip) {
        return std::ranges::count(survey.readingsOf(trip), selection().station, &Reading::station) > 0;
    };
    const auto preference = [&](const Trip& trip) {
        const bool isShown = m_shown && &trip == &survey.trips[*m_shown];
        return std::tuple(selection().isOn(trip), holdsStation(trip), isShown, trip.state != Trip::State::TiesNothing,
                          &trip);
    };
    return std::ranges::max_element(survey.trips, {}, preference) - survey.trips.begin();
}

void TripsView::showTrip(std::size_t index)
{
    const Survey& survey = results()->survey;
    const Trip& trip = survey.trips[index];
    m_shown = index;
    m_heading->setText(trip.name + " — " + describe(trip.state));
    m_plot->showTrip(survey, trip);
    const auto occupations = survey.occupationsOf(trip);
    m_occupations->setTable(
        occupationsTable(survey, {occupations.begin(), occupations.end()}),
        {"station", "time_utc", "readings", "reduced_mgal", "sd_mgal", "residual_mgal", "gravity_mgal"});
    const auto readings = survey.readingsOf(trip);
    m_readings->setTable(readingsTable(survey, {readings.begin(), readings.end()}),
                         {"station", "time_utc", "gravity_mgal", "sd_mgal", "tide_used_mgal", "height_correction_mgal",
                          "reduced_mgal", "tilt_x", "tilt_y", "excluded", "file", "file_line"});
}

void TripsView::showSelection()
{
    if (const std::size_t index = tripToShow(); index != m_shown)
        showTrip(index);
    m_trips->showRecord(m_shown);
    m_plot->markStation(selection().station);
    for (TableView* table : {m_occupations, m_readings}) {
        if (!table->hasFocus())
            table->showRecord(table->find("station", selection().station));
    }
}

void TripsView::pickStation(const QString& station)
{
    Selection picked = Selection::of(results()->survey.trips[*m_shown]);
    picked.station = station;
    Q_EMIT selected(picked);
}

} // namespace isogal
