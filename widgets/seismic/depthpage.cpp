#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/document/params.h"
#include "core/document/references.h"
#include "core/field/params.h"
#include "core/field/sources/params.h"
#include "core/forward/params.h"
#include "core/io/records/params.h"
#include "core/operations/params.h"
#include "core/operations/seismic/seismiccommon.h"
#include "core/products/seismic/params.h"
#include "core/products/seismic/seismictables.h"
#include "core/terrain/params.h"
#include "widgets/common/chartplot.h"
#include "widgets/common/operationdialog.h"
#include "widgets/common/tableview.h"
#include "widgets/common/toolbutton.h"
#include "widgets/common/view.h"
#include "widgets/map/mappane.h"
#include "widgets/map/mapplot.h"
#include "widgets/seismic/seismicpage.h"

namespace isogal {

namespace {

/// A horizon's maps, its wells, and the accuracy of its depths.
class DepthPage : public SeismicPage {
    Q_DECLARE_TR_FUNCTIONS(Seismic)

public:
    explicit DepthPage(View* view)
        : SeismicPage(view, "maps", tr("Maps")), m_crossPlot(new ChartPlot(tr("Time, ms"), tr("Depth, m"))),
          m_wells(new TableView), m_accuracy(new TableView)
    {
        m_shown = addChoice("mapShown", tr("What the map shows"));
        offerChoices(m_shown,
                     {{"time", tr("Time")},
                      {"depth", tr("Depth")},
                      {"height", tr("Height")},
                      {"velocity", tr("Average velocity")},
                      {"amplitude", tr("Amplitude")},
                      {"rgb", tr("RGB frequencies")}},
                     "time");
        m_triangles = addToolButton(*m_bar, tr("Triangles"), tr("Those between the picks"), true);
        connect(m_triangles, &QToolButton::clicked, this, [this] { refresh(); });
        m_fault = addToolButton(
            *m_bar, tr("Fault"),
            tr("Drag a fault across the map. Tracking stops there, and the map does not smooth across it"), true);
        connect(m_fault, &QToolButton::clicked, this, [this](bool isOn) {
            m_map->plot().sketcher().arm(isOn ? std::optional(Sketch{{}, &layerType::profile, {}}) : std::nullopt);
        });
        m_bar->addStretch();
        connect(addToolButton(*m_bar, tr("To the map"),
                              tr("Add this as a layer of the Map view, to print or export it there"), false),
                &QToolButton::clicked, this, [this] { addLayer(); });
        m_toModel =
            addToolButton(*m_bar, tr("To the model…"), tr("Make the depth map a contact of the gravity model"), false);
        connect(m_toModel, &QToolButton::clicked, this, [this] { askForContact(); });

        m_crossPlot->yAxis->setRangeReversed(true);
        m_wells->setObjectName("wellsTable");
        m_accuracy->setObjectName("accuracyTable");
        auto* tables = new QTabWidget;
        tables->setDocumentMode(true);
        tables->addTab(m_accuracy, tr("Accuracy"));
        tables->addTab(m_wells, tr("Wells"));
        auto* above = new QSplitter;
        auto* all = new QSplitter(Qt::Vertical);
        above->addWidget(makeMap(true));
        above->addWidget(m_crossPlot);
        above->setSizes({570, 300});
        all->addWidget(above);
        all->addWidget(tables);
        all->setStretchFactor(0, 1);
        all->setSizes({380, 122});
        (new QHBoxLayout(m_body))->setContentsMargins({});
        m_body->layout()->addWidget(all);
        m_map->plot().sketcher().listen(
            [this](const Sketch& sketch, bool isFinished) { takeFault(sketch, isFinished); });
    }

    [[nodiscard]] std::vector<Options> options() const override
    {
        return {horizonOptions({param::faults, param::cell, param::smoothing, param::pickingError, param::conversion,
                                param::top, param::depthError}),
                seismicOptions(tr("All horizons"), parametersAmong(seismicParameters(), {param::datum}))};
    }

    [[nodiscard]] std::vector<Export> exports() const override
    {
        return {{tr("Accuracy of all horizons…"), "export", {{param::what, "horizons"}}, "horizons"},
                {tr("The horizon's wells…"),
                 "horizon table",
                 {{param::horizon, m_horizon}, {param::what, "wells"}},
                 m_horizon + "-wells"},
                {tr("Its picks, with misfits and depths…"),
                 "horizon table",
                 {{param::horizon, m_horizon}, {param::what, "picks"}},
                 m_horizon + "-picks"}};
    }

protected:
    void refresh() override
    {
        m_toModel->setEnabled(false);
        if (!requireHorizon())
            return;
        compute([this, name = m_horizon, layer = shownLayer()](const Project& project, Context& context,
                                                               Feedback& feedback) {
            const std::shared_ptr<const HorizonStructure> maps = structureOf(context, name);
            const SharedProduct content = productOf(context, layer);
            feedback.pass(content->notices + maps->depthNotices);
            return [this, maps, content, accuracy = accuracyTable(project, context)] {
                m_maps = maps;
                m_accuracy->setTable(accuracy.only({"horizon", "conversion", "depth_error_m", "worst_case_m",
                                                    "root_sum_squares_m", "left_out_m", "mapping_m", "extrapolation_m",
                                                    "time_ms", "time_error_ms", "velocity", "velocity_error"}));
                m_toModel->setEnabled(maps->conversion.has_value());
                showWells();
                setCaption(content->problem.isEmpty() ? content->method : content->problem);
                showOnMap({shownLayer(), makeLayer("lines", &layerType::lines, {{param::colour, "#303030"}})},
                          [this](const MapScene& scene) { m_scene = scene; });
            };
        });
    }

private:
    [[nodiscard]] QStringList layerOptions() const
    {
        const QString shown = m_shown->currentData().toString();
        return QStringList{assignment(param::horizon, m_horizon)} +
               (shown == u"rgb" ? QStringList()
                                : QStringList{assignment(param::show, shown),
                                              m_triangles->isChecked() ? assignment(param::triangles, "on")
                                                                       : assignment(param::triangles, "off")});
    }

    [[nodiscard]] LayerSpec shownLayer() const
    {
        const LayerType* kind = m_shown->currentData() == "rgb" ? &layerType::frequencies : &layerType::horizon;
        return makeLayer("horizon", kind, withAssignments({}, layerOptions(), layerParameters(kind)));
    }

    void addLayer()
    {
        if (m_horizon.isEmpty())
            return;
        Arguments arguments{{param::action, "add"}, {param::subject, shownLayer().kindId()}};
        for (const QString& option : layerOptions())
            arguments.add(param::option, option);
        Q_EMIT m_view->operationRequested("layer", arguments);
        Q_EMIT m_view->viewRequested("map");
    }

    void askForContact()
    {
        const Arguments initial{
            {param::level, fixed(project().inputs.seismic.datum() - m_maps->depth().depths.range().first, 0)}};
        Parameters parameters =
            parametersAmong(bodyParameters(BodySpec::Kind::Contact), {param::density, param::level});
        parameters.front().required = true;
        auto* dialog = new OperationDialog(
            {.title = tr("%1 as a contact").arg(m_horizon),
             .help = tr("It follows the picks and the wells, and can be stripped or have its contrast fitted."),
             .parameters = parameters},
            initial, {}, window());
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        connect(dialog, &QDialog::accepted, this, [this, dialog] {
            Arguments arguments{{param::action, "add"},
                                {param::subject, "contact"},
                                {param::option, assignment(param::horizon, m_horizon)}};
            for (const ParamName& id : dialog->arguments().ids())
                arguments.add(param::option, id + u'=' + dialog->arguments().text(id));
            if (!findItem(project().inputs.model.bodies, m_horizon) && !m_horizon.contains(u','))
                arguments.add(param::option, assignment(param::name, m_horizon));
            const ModelSpec& model = project().inputs.model;
            if (model.bodies.empty() && model.options[param::level] == 0 && !project().results->maps().empty())
                arguments.set(param::matchLevel, "on");
            Q_EMIT m_view->operationRequested("body", arguments);
            Q_EMIT m_view->viewRequested("model");
        });
        dialog->open();
    }

    void takeFault(const Sketch& sketch, bool isFinished)
    {
        m_map->plot().setScene(isFinished ? m_scene : withSketch(m_scene, sketch));
        m_fault->setChecked(!isFinished);
        if (!isFinished || sketch.points.size() < 2)
            return;
        const QStringList faults =
            project().inputs.seismic.horizons[project().inputs.seismic.indexOfHorizon(m_horizon)].faults()
            << pointsToText(sketch.points);
        Q_EMIT m_view->operationRequested(
            "horizon set",
            {{param::horizon, m_horizon},
             {param::option, assignment(param::faults, spelled(project().inputs, faults.join(u" | ")))}});
    }

    /// Wells at nearly one depth share a label, which faces the middle of the plot.
    /// @param points  of the wells, by rising depth
    void nameWells(const std::vector<WellTie>& wells, const std::vector<Point>& points)
    {
        Extent all;
        all.include(points);
        for (std::size_t k = 0; k < wells.size();) {
            const double deepest = points[k].y + 0.05 * all.height();
            Extent group;
            QStringList names;
            for (; k < wells.size() && points[k].y <= deepest; ++k) {
                group.include(points[k]);
                names.append(wells[k].name);
            }
            const bool isOnRight = group.centre().x < all.centre().x;
            auto* label = new QCPItemText(m_crossPlot);
            label->setText(listSome(names, 3));
            label->setFont(sizedFont(font(), 11));
            label->setColor(ChartPlot::dataColour);
            label->setPadding({8, 0, 8, 0});
            label->setPositionAlignment((isOnRight ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
            label->position->setCoords(isOnRight ? group.east : group.west, group.centre().y);
        }
    }

    void showWells()
    {
        const DepthConversion none;
        const DepthConversion& conversion = m_maps->conversion ? *m_maps->conversion : none;
        m_wells->setTable(wellTiesTable(conversion));
        std::vector<WellTie> wells = conversion.wells;
        std::erase_if(wells, [](const WellTie& well) { return !isKnown(well.time + well.depth); });
        std::ranges::sort(wells, {}, &WellTie::depth);
        std::vector<Point> points;
        points.reserve(wells.size());
        for (const WellTie& well : wells)
            points.push_back({well.time * millisecondsPerSecond, well.depth});
        m_crossPlot->setVisible(!points.empty());
        const bool hasLine = isKnown(conversion.correlation) && conversion.method != DepthConversion::Method::Combined;
        m_crossPlot->begin(hasLine ? tr("Wells; correlation %1").arg(fixed(conversion.correlation, 4)) : tr("Wells"));
        m_crossPlot->addPoints(points);
        nameWells(wells, points);
        if (hasLine)
            m_crossPlot->addLine({0, conversion.intercept},
                                 {millisecondsPerSecond, conversion.intercept + conversion.slope},
                                 ChartPlot::guidePen());
        m_crossPlot->finish();
    }

    QComboBox* m_shown;
    QToolButton* m_triangles;
    QToolButton* m_fault;
    QToolButton* m_toModel;
    ChartPlot* m_crossPlot;
    TableView* m_wells;
    TableView* m_accuracy;
    MapScene m_scene;
    std::shared_ptr<const HorizonStructure> m_maps;
};

} // namespace

SeismicPage* makeDepthPage(View* view)
{
    return new DepthPage(view);
}

} // namespace isogal
