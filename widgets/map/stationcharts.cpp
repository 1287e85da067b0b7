#include "core/base/text.h"
#include "core/operations/common.h"
#include "core/operations/params.h"
#include "core/products/params.h"
#include "core/products/survey/tables.h"
#include "widgets/common/chartplot.h"
#include "widgets/common/labels.h"
#include "widgets/common/tableview.h"
#include "widgets/map/mapchart.h"

namespace isogal {
namespace {

/// Two quantities at the stations of the area, as dots or as boxes.
class ComparisonChart : public MapChart {
public:
    explicit ComparisonChart(bool drawsBoxes)
        : MapChart(drawsBoxes ? "boxChart" : "crossChart", drawsBoxes ? Text::tr("Box plot") : Text::tr("Cross-plot")),
          m_drawsBoxes(drawsBoxes), m_plot(new ChartPlot({}, {})), m_x(new QComboBox), m_y(new QComboBox)
    {
        m_plot->setObjectName(drawsBoxes ? "boxPlot" : "crossPlot");
        auto* side = new QVBoxLayout;
        for (const auto& [choice, label] :
             {std::pair(m_y, Text::tr("Quantity")),
              std::pair(m_x, drawsBoxes ? Text::tr("Grouped by") : Text::tr("Against"))}) {
            choice->setAccessibleName(label);
            choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
            choice->setMinimumWidth(190);
            side->addWidget(plainLabel(label));
            side->addWidget(choice);
            connect(choice, &QComboBox::activated, this, [this] { draw(); });
        }
        side->addStretch();
        QBoxLayout* layout = makeRow();
        layout->addWidget(m_plot, 1);
        layout->addLayout(side);
    }

    void present(const MapSubject& subject) override
    {
        if (std::exchange(m_samples, subject.samples) != subject.samples) {
            offer(*m_x, "height_m", m_drawsBoxes);
            offer(*m_y, subject.lead.name, false);
        }
        m_subject = subject;
        draw();
    }

    [[nodiscard]] Export exported(const MapSubject& subject) const override
    {
        return {m_x->count() > 0 ? "crossplot" : "",
                {{param::x, m_x->currentData().toString()},
                 {param::y, m_y->currentData().toString()},
                 {param::area, pointsToText(subject.area)},
                 {param::boxes, m_drawsBoxes ? "on" : "off"}},
                tableOutput().fileFilter};
    }

private:
    void offer(QComboBox& choice, const QString& usual, bool takesGroups) const
    {
        const QVariant before = choice.currentData();
        choice.clear();
        for (const Column& column : m_samples->columns) {
            const bool isGroup = takesGroups && (column.name == u"meter" || column.name == u"trip") &&
                                 !std::ranges::all_of(column.texts, &QString::isEmpty);
            if (isGroup || std::ranges::any_of(column.numbers, isKnown))
                choice.addItem(column.title, column.name);
        }
        choice.setCurrentIndex(std::max(0, choice.findData(choice.findData(before) >= 0 ? before : usual)));
    }

    void draw()
    {
        if (m_x->count() == 0 || m_y->count() == 0)
            return m_plot->begin(Text::tr("There are no stations."));
        const CrossPlot plot(*m_samples, m_x->currentData().toString(), m_y->currentData().toString(), m_subject.area);
        m_plot->begin((m_subject.area.empty() ? QString() : Text::tr("Within the area. ")) +
                      (m_drawsBoxes ? plot.count() : plot.verdict()));
        m_plot->xAxis->setLabel(plot.xTitle);
        // The list beside the plot names the quantity where the axis has room only for its unit.
        const bool fits = m_plot->fontMetrics().horizontalAdvance(plot.yTitle) < m_plot->axisRect()->height();
        m_plot->yAxis->setLabel(fits ? plot.yTitle : plot.yTitle.section(", ", -1));
        if (m_drawsBoxes) {
            drawBoxes(plot);
        } else {
            m_plot->addPoints(plot.points);
            if (const Point middle{plot.line.centre.x, plot.line.level}; isKnown(plot.correlation))
                m_plot->addLine(middle, {middle.x + 1, middle.y + plot.line.slope.x},
                                QPen(ChartPlot::modelColour, 1.5));
        }
        m_plot->finish();
    }

    void drawBoxes(const CrossPlot& plot)
    {
        auto* boxes = new QCPStatisticalBox(m_plot->xAxis, m_plot->yAxis);
        const QPen pen(ChartPlot::dataColour);
        boxes->setPen(pen);
        boxes->setWhiskerPen(pen);
        boxes->setWhiskerBarPen(pen);
        boxes->setMedianPen(QPen(ChartPlot::modelColour, 2));
        boxes->setBrush(QColor(42, 120, 200, 60));
        boxes->setOutlierStyle({QCPScatterStyle::ssCircle, ChartPlot::dataColour, 3});
        const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
        const std::size_t stride = plot.boxes.size() / 10 + 1;
        for (std::size_t k = 0; k < plot.boxes.size(); ++k) {
            const CrossPlot::Box& box = plot.boxes[k];
            boxes->addData(static_cast<double>(k), box.levels[0], box.levels[1], box.levels[2], box.levels[3],
                           box.levels[4], {box.outliers.begin(), box.outliers.end()});
            if (k % stride == 0)
                ticker->addTick(
                    static_cast<double>(k),
                    plot.boxes.size() > 5
                        ? QString(box.group).replace(box.group.indexOf(u' '), box.group.contains(u' ') ? 1 : 0, "\n")
                        : box.group);
        }
        m_plot->xAxis->setTicker(ticker);
    }

    bool m_drawsBoxes;
    ChartPlot* m_plot;
    QComboBox* m_x;
    QComboBox* m_y;
    MapSubject m_subject;
    std::shared_ptr<const Table> m_samples;
};

class ReadingsChart : public MapChart {
public:
    ReadingsChart()
        : MapChart("readingsChart", Text::tr("Readings")), m_heading(plainLabel()), m_table(new TableView),
          m_open(new QPushButton(Text::tr("Show the trip")))
    {
        m_table->setObjectName("stationReadings");
        m_heading->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        connect(m_table, &TableView::picked, this, [this](std::size_t record) { m_record = record; });
        const auto open = [this] {
            Q_EMIT tripRequested(m_table->table()["trip"].texts[m_record], m_table->table()["meter"].texts[m_record]);
        };
        connect(m_open, &QPushButton::clicked, this, open);
        connect(m_table, &TableView::doubleClicked, this, open);
        auto* bar = new QHBoxLayout;
        bar->addWidget(m_heading, 1);
        bar->addWidget(m_open);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(4, 2, 0, 0);
        layout->addLayout(bar);
        layout->addWidget(m_table);
    }

    void present(const MapSubject& subject) override
    {
        const Survey& survey = subject.results->survey;
        std::vector<ReducedReading> readings;
        std::ranges::copy_if(survey.readings, std::back_inserter(readings), [&](const ReducedReading& reading) {
            return survey.stations[survey.occupations[reading.occupation].station].name == subject.station;
        });
        m_record = 0;
        m_table->setTable(readingsTable(survey, readings)
                              .only({"trip", "meter", "time_utc", "gravity_mgal", "sd_mgal", "reduced_mgal",
                                     "exclusion", "file", "file_line"}));
        m_heading->setText(
            subject.station.isEmpty() ? Text::tr("Click a station on the map.")
            : readings.empty()
                ? Text::tr("Station %1 has no readings in the project.").arg(subject.station)
                : Text::tr("Readings at station %1: %2").arg(subject.station, formatInteger(readings.size())));
        m_open->setEnabled(!readings.empty());
    }

    [[nodiscard]] Export exported(const MapSubject& /*subject*/) const override
    {
        return {"export", {{param::what, "readings"}}, tableOutput().fileFilter};
    }

private:
    QLabel* m_heading;
    TableView* m_table;
    QPushButton* m_open;
    std::size_t m_record = 0;
};

} // namespace

std::vector<MapChart*> makeStationCharts()
{
    return {new ComparisonChart(false), new ComparisonChart(true), new ReadingsChart};
}

} // namespace isogal
