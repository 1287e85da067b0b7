#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/document/params.h"
#include "core/forward/params.h"
#include "core/operations/params.h"
#include "core/operations/seismic/seismiccommon.h"
#include "core/products/seismic/seismictables.h"
#include "widgets/common/chartplot.h"
#include "widgets/common/tableview.h"
#include "widgets/common/toolbutton.h"
#include "widgets/common/view.h"
#include "widgets/map/mappane.h"
#include "widgets/seismic/seismicpage.h"

namespace isogal {

namespace {

/// A horizon's mis-ties before and after the lines' shifts.
class MistiePage : public SeismicPage {
    Q_DECLARE_TR_FUNCTIONS(Seismic)

public:
    explicit MistiePage(View* view)
        : SeismicPage(view, "misties", tr("Mis-ties", "page")),
          m_histogram(new ChartPlot(tr("Mis-tie, ms"), tr("Crossings"))), m_crossings(new TableView),
          m_shifts(new TableView)
    {
        m_review = addToolButton(*m_bar, {}, tr("An operator approves or overrules them"), false);
        connect(m_review, &QToolButton::clicked, this, [this] { Q_EMIT m_view->viewRequested("review"); });
        m_bar->addStretch();
        const auto counts = QSharedPointer<QCPAxisTickerFixed>::create();
        counts->setScaleStrategy(QCPAxisTickerFixed::ssMultiples);
        m_histogram->yAxis->setTicker(counts);
        m_crossings->setObjectName("mistiesTable");
        m_shifts->setObjectName("shiftsTable");
        auto* tables = new QTabWidget;
        tables->setDocumentMode(true);
        tables->addTab(m_crossings, tr("Crossings"));
        tables->addTab(m_shifts, tr("Shifts"));
        auto* right = new QSplitter(Qt::Vertical);
        auto* all = new QSplitter;
        right->addWidget(m_histogram);
        right->addWidget(tables);
        right->setSizes({170, 280});
        all->addWidget(makeMap(false));
        all->addWidget(right);
        all->setSizes({410, 460});
        (new QHBoxLayout(m_body))->setContentsMargins({});
        m_body->layout()->addWidget(all);
    }

    [[nodiscard]] std::vector<Options> options() const override
    {
        return {horizonOptions({param::limit}), lineOptions(parametersAmong(lineParameters(), {param::reference}))};
    }

    [[nodiscard]] std::vector<Export> exports() const override
    {
        return {{tr("Mis-ties…"),
                 "horizon table",
                 {{param::horizon, m_horizon}, {param::what, "misties"}},
                 m_horizon + "-misties"},
                {tr("The lines' shifts…"),
                 "horizon table",
                 {{param::horizon, m_horizon}, {param::what, "shifts"}},
                 m_horizon + "-shifts"}};
    }

protected:
    void refresh() override
    {
        m_review->hide();
        if (!requireHorizon())
            return;
        const TiedHorizon& tied =
            project().results->seismic.horizons[project().inputs.seismic.indexOfHorizon(m_horizon)];
        if (tied.ties.crossings.empty())
            return cover(tr("No picks of %1 cross yet. Track it on lines that cross on the map.").arg(m_horizon));
        m_review->setText(tr("Findings that await a decision: %1").arg(tied.openFindings));
        m_review->setVisible(tied.openFindings > 0);
        m_crossings->setTable(mistiesTable(lineNamesOf(project()), tied.ties, tied.limit)
                                  .only({"line", "crossed", "before_ms", "after_ms", "unaided_ms", "flag"}));
        m_shifts->setTable(shiftsTable(lineNamesOf(project()), tied.ties));
        showHistogram(tied.ties);
        showOnMap({makeLayer("lines", &layerType::lines, {{param::horizon, m_horizon}})});
        compute([this, text = describe(tied.ties) +
                              tr(". A crossing that misses by over %1 ms when it is left out is a finding")
                                  .arg(fixed(tied.limit * millisecondsPerSecond, 1))](
                    const Project&, Context&, Feedback&) { return [this, text] { setCaption(text); }; });
    }

private:
    void showHistogram(const MistieAdjustment& ties)
    {
        double largest = 0.001;
        for (const Mistie& crossing : ties.crossings)
            largest = std::max({largest, std::abs(crossing.before()), std::abs(crossing.after)});
        const double bin = roundStep(largest * millisecondsPerSecond / 6);
        m_histogram->begin(tr("Before the shifts (blue), and after (orange)"));
        for (const bool isAfter : {false, true}) {
            std::map<long, double> counts;
            for (const Mistie& crossing : ties.crossings)
                ++counts[std::lround((isAfter ? crossing.after : crossing.before()) * millisecondsPerSecond / bin)];
            auto* bars = new QCPBars(m_histogram->xAxis, m_histogram->yAxis);
            bars->setWidth(0.42 * bin);
            bars->setPen(Qt::NoPen);
            bars->setBrush(isAfter ? ChartPlot::modelColour : ChartPlot::dataColour);
            for (const auto& [index, count] : counts)
                bars->addData((static_cast<double>(index) + (isAfter ? 0.22 : -0.22)) * bin, count);
        }
        m_histogram->finish();
    }

    QToolButton* m_review;
    ChartPlot* m_histogram;
    TableView* m_crossings;
    TableView* m_shifts;
};

} // namespace

SeismicPage* makeMistiePage(View* view)
{
    return new MistiePage(view);
}

} // namespace isogal
