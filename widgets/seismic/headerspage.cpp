#include "core/base/text.h"
#include "core/forward/params.h"
#include "core/io/records/params.h"
#include "core/io/seismic/params.h"
#include "core/operations/params.h"
#include "core/operations/seismic/params.h"
#include "core/products/seismic/linesections.h"
#include "core/products/seismic/seismictables.h"
#include "widgets/common/chartplot.h"
#include "widgets/common/filedialogs.h"
#include "widgets/common/tableview.h"
#include "widgets/common/toolbutton.h"
#include "widgets/common/view.h"
#include "widgets/seismic/seismicpage.h"

namespace isogal {

namespace {

/// What a line's file says of itself, beside the options by which it is read.
class HeadersPage : public SeismicPage {
    Q_DECLARE_TR_FUNCTIONS(Seismic)

public:
    explicit HeadersPage(View* view)
        : SeismicPage(view, "headers", tr("Headers")), m_text(new QPlainTextEdit), m_ranges(new TableView),
          m_traces(new TableView), m_sections(new TableView), m_fold(new ChartPlot(tr("CDP"), tr("Fold")))
    {
        connect(
            addToolButton(*m_bar, tr("Navigation…"), tr("Place the line by a table of CDPs and coordinates"), false),
            &QToolButton::clicked, this, [this] {
                askForInputs(this, {}, false, [this](const QStringList& paths) {
                    Q_EMIT m_view->operationRequested("line set",
                                                      {{param::line, m_line}, {param::navigation, paths.first()}});
                });
            });
        const auto addSetter = [this](const QString& text, const QString& tip, const QString& assignment) {
            QToolButton* button = addToolButton(*m_bar, text, tip, false);
            connect(button, &QToolButton::clicked, this, [this, assignment] {
                Q_EMIT m_view->operationRequested("line set", {{param::line, m_line}, {param::option, assignment}});
            });
            return button;
        };
        m_dropsTable =
            addSetter(tr("Use the headers"), tr("Drop the table of navigation"), assignment(param::navigation));
        m_asIeee = addSetter(tr("Read as IEEE"), tr("The samples are labelled IBM, but look like IEEE"),
                             assignment(param::format, "ieee"));
        m_bar->addStretch();
        m_text->setObjectName("textHeader");
        m_text->setReadOnly(true);
        m_text->setLineWrapMode(QPlainTextEdit::NoWrap);
        m_text->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
        m_ranges->setObjectName("rangesTable");
        auto* tabs = new QTabWidget;
        tabs->setDocumentMode(true);
        tabs->addTab(m_text, tr("Text header"));
        tabs->addTab(m_traces, tr("Traces"));
        tabs->addTab(m_fold, tr("Fold"));
        tabs->addTab(m_sections, tr("Sections"));
        auto* splitter = new QSplitter;
        splitter->addWidget(tabs);
        splitter->addWidget(m_ranges);
        splitter->setSizes({520, 350});
        (new QHBoxLayout(m_body))->setContentsMargins({});
        m_body->layout()->addWidget(splitter);
    }

    [[nodiscard]] std::vector<Options> options() const override
    {
        Parameters all =
            Parameters{{.id = param::name, .label = tr("Name"), .help = tr("By which picks and commands call it.")}} +
            lineParameters();
        for (Parameter& parameter : all)
            parameter.advanced = false;
        return {lineOptions(all)};
    }

    [[nodiscard]] std::vector<Export> exports() const override
    {
        return {
            {tr("Trace headers…"),
             "line table",
             {{param::line, m_line}, {param::what, "headers"}},
             m_line + "-headers"},
            {tr("The CDPs' places…"), "line table", {{param::line, m_line}, {param::what, "cdps"}}, m_line + "-cdps"}};
    }

protected:
    void refresh() override
    {
        m_dropsTable->setVisible(!line().navigation.isEmpty());
        m_asIeee->hide();
        if (line().sections.empty())
            return cover(tr("The line %1 has no traces: it is known by its picks alone.").arg(m_line));
        m_sections->setTable(sectionsTable(line(), placed()));
        compute([this, own = line(), track = placed().track](const Project&, Context&, Feedback& feedback) {
            constexpr std::size_t mostRows = 100'000;
            const SeismicData content(own.sections.front().file.path, own.options, track, feedback);
            const std::span<const TraceHeader> headers = content.file().headers();
            if (headers.size() > mostRows)
                feedback.inform("table-shortened",
                                tr("The table shows the first %1 traces; the export has all.").arg(mostRows));
            return [this, content, ranges = headerRangesTable(headers),
                    rows = traceHeadersTable(headers.first(std::min(mostRows, headers.size())))] {
                m_ranges->setTable(ranges);
                m_traces->setTable(rows);
                showFile(content);
            };
        });
    }

private:
    void showFile(const SeismicData& content)
    {
        const SegyFile& file = content.file();
        m_asIeee->setVisible(file.looksMislabelled());
        m_text->setPlainText(file.layout().isSu ? tr("An SU file has no text header.") : file.textLines().join(u'\n'));
        std::vector<Point> folds;
        for (const double fold : content.folds())
            folds.push_back({1.0 * content.track().cmps[folds.size()], fold});
        m_fold->begin(tr("Traces at each CDP"));
        m_fold->addPoints(folds);
        m_fold->finish();
        m_fold->yAxis->setRange(0, m_fold->yAxis->range().upper + 1);
        setCaption(tr("%1: %2 traces of %3 samples, every %4 ms from %5 ms")
                       .arg(file.shownDescription(), formatInteger(file.headers().size()),
                            formatInteger(file.layout().samples), compact(file.time().step * millisecondsPerSecond),
                            compact(file.time().start * millisecondsPerSecond)));
    }

    QPlainTextEdit* m_text;
    TableView* m_ranges;
    TableView* m_traces;
    TableView* m_sections;
    ChartPlot* m_fold;
    QToolButton* m_dropsTable;
    QToolButton* m_asIeee;
};

} // namespace

SeismicPage* makeHeadersPage(View* view)
{
    return new HeadersPage(view);
}

} // namespace isogal
