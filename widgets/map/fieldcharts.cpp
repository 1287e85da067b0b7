#include "core/base/text.h"
#include "core/field/depth/params.h"
#include "core/field/transforms/transform.h"
#include "core/forward/params.h"
#include "core/operations/common.h"
#include "core/operations/params.h"
#include "core/products/layers/params.h"
#include "core/products/params.h"
#include "core/render/picture.h"
#include "core/render/rosepainter.h"
#include "widgets/common/backgroundjob.h"
#include "widgets/common/chartplot.h"
#include "widgets/common/criterionplot.h"
#include "widgets/common/labels.h"
#include "widgets/common/parameterform.h"
#include "widgets/common/rosewidget.h"
#include "widgets/map/mapchart.h"
#include "widgets/map/profileplot.h"

namespace isogal {
namespace {

class ProfileChart : public MapChart {
public:
    ProfileChart()
        : MapChart("profileChart", Text::tr("Profile")), m_pages(new QStackedLayout(this)),
          m_plot(new ProfilePlot([this](Point place) { Q_EMIT pointedAt(place); }))
    {
        m_plot->setObjectName("profilePlot");
        QLabel* hint = hintLabel(Text::tr("Press Profile, and drag a line across the map."));
        hint->setAlignment(Qt::AlignCenter);
        m_pages->addWidget(hint);
        m_pages->addWidget(m_plot);
    }

    void present(const MapSubject& subject) override
    {
        const bool hasLine = subject.profile.size() > 1 && subject.profile[0] != subject.profile[1];
        m_pages->setCurrentIndex(hasLine ? 1 : 0);
        if (hasLine)
            m_plot->present(subject.profile, subject.fields);
    }

    [[nodiscard]] Export exported(const MapSubject& subject) const override
    {
        return {subject.profile.empty() ? "" : "profile",
                {{param::line, pointsToText(subject.profile)}},
                tableOutput().fileFilter};
    }

private:
    QStackedLayout* m_pages;
    ProfilePlot* m_plot;
};

class RoseChart : public MapChart {
public:
    RoseChart() : MapChart("roseChart", Text::tr("Rose")), m_rose(new RoseWidget), m_verdict(plainLabel({}, true))
    {
        m_rose->setObjectName("rose");
        m_verdict->setObjectName("roseVerdict");
        Parameters parameters = roseParameters();
        std::erase_if(parameters, [](const Parameter& parameter) { return parameter.id == param::tile; });
        m_form = new ParameterForm(parameters, ParameterForm::Help::InTooltips);
        connect(m_form, &ParameterForm::edited, this, [this] { present(MapSubject(m_subject)); });
        auto* side = new QVBoxLayout;
        side->addWidget(m_verdict);
        side->addWidget(m_form);
        side->addWidget(
            hintLabel(Text::tr("Press Area, and draw a polygon on the map; the rose follows as you move it.")));
        side->addStretch();
        QBoxLayout* layout = makeRow();
        layout->addWidget(m_rose, 1);
        layout->addLayout(side, 1);
    }

    void present(const MapSubject& subject) override
    {
        m_subject = subject;
        const auto fail = [this](const QString& message) {
            m_rose->present({}, {});
            m_verdict->setText(message);
        };
        if (!subject.lead.data) {
            m_job.cancel();
            return fail(Text::tr("A rose needs a visible field."));
        }
        m_job.follow(
            [this, field = subject.lead.data, area = subject.area, options = m_form->arguments()](Feedback& feedback) {
                return
                    [this, field, isWhole = area.empty(),
                     rose =
                         rosesOf(field->pyramid()->grid(), options.checked(roseParameters()), area, feedback).front()] {
                        m_rose->present({}, petalsOf(rose), " %");
                        m_verdict->setText(
                            (isWhole ? Text::tr("%1, whole map") : Text::tr("%1, within the area")).arg(field->title) +
                            u'\n' + rose.verdict());
                    };
            },
            fail);
    }

    [[nodiscard]] Export exported(const MapSubject& subject) const override
    {
        Arguments arguments = m_form->arguments();
        arguments.set(param::layer, subject.lead.name);
        arguments.set(param::area, pointsToText(subject.area));
        return {subject.lead.data ? "rose" : "", arguments, pictureFileFilter() + ";;" + tableOutput().fileFilter};
    }

private:
    RoseWidget* m_rose;
    QLabel* m_verdict;
    ParameterForm* m_form;
    MapSubject m_subject;
    BackgroundJob m_job;
};

class SpectrumChart : public MapChart {
public:
    SpectrumChart()
        : MapChart("spectrumChart", Text::tr("Spectrum")),
          m_plot(new ChartPlot(Text::tr("Wavenumber, rad/km"), Text::tr("ln of power")))
    {
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        layout->addWidget(m_plot);
        connect(m_plot, &QCustomPlot::mouseMove, this,
                [this](const QMouseEvent* event) { describe(m_plot->xAxis->pixelToCoord(event->position().x())); });
    }

    void present(const MapSubject& subject) override
    {
        if (std::exchange(m_field, subject.lead.data) == subject.lead.data && m_field)
            return;
        m_table = {};
        m_plot->begin(m_field ? m_field->title : Text::tr("A spectrum needs a visible field."));
        if (!m_field)
            return m_job.cancel();
        m_job.start(
            [this, field = m_field](Feedback& feedback) {
                return [this, table = spectrumTable(radialSpectrum(field->pyramid()->grid(), feedback))] {
                    m_table = table;
                    std::vector<Point> points(table.rowCount());
                    for (std::size_t k = 0; k < points.size(); ++k)
                        points[k] = {table["wavenumber_rad_km"].numbers[k], table["ln_power"].numbers[k]};
                    m_plot->addCurve(points, QPen(ChartPlot::dataColour));
                    m_plot->addPoints(points);
                    m_plot->finish();
                    m_plot->setHeading(
                        Text::tr("%1. Point at the curve for the depth that its slope suggests.").arg(m_field->title));
                };
            },
            [this](const QString& message) { m_plot->begin(message); });
    }

    [[nodiscard]] Export exported(const MapSubject& subject) const override
    {
        return {subject.lead.data ? "spectrum" : "", {{param::layer, subject.lead.name}}, tableOutput().fileFilter};
    }

private:
    void describe(double wavenumber)
    {
        if (m_table.rowCount() == 0)
            return;
        const std::vector<double>& rings = m_table["wavenumber_rad_km"].numbers;
        const auto row =
            std::ranges::min_element(rings, {}, [wavenumber](double ring) { return std::abs(ring - wavenumber); }) -
            rings.begin();
        const double depth = m_table["depth_m"].numbers[row];
        m_plot->setHeading(
            Text::tr("%1. Wavelength %2 m").arg(m_field->title, significant(m_table["wavelength_m"].numbers[row], 3)) +
            (isKnown(depth) ? Text::tr("; the slope suggests a depth of %1 m").arg(significant(depth, 2)) : QString()));
    }

    ChartPlot* m_plot;
    SharedProduct m_field;
    Table m_table;
    BackgroundJob m_job;
};

class CriterionChart : public MapChart {
public:
    CriterionChart()
        : MapChart("criterionChart", Text::tr("Criterion")), m_plot(new CriterionPlot([this](const QString& alpha) {
              Q_EMIT layerEdited(m_layer, assignment(param::alpha, alpha));
          }))
    {
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        layout->addWidget(m_plot);
    }

    void present(const MapSubject& subject) override
    {
        const std::optional<Criterion> criterion =
            subject.lead.data ? subject.lead.data->field().criterion : std::nullopt;
        if (criterion)
            m_layer = subject.lead.name;
        m_plot->present(criterion, criterion ? QString() : Text::tr("Computing…"));
    }

    [[nodiscard]] Export exported(const MapSubject& subject) const override
    {
        return {"export", {{param::what, "criterion"}, {param::layer, subject.lead.name}}, tableOutput().fileFilter};
    }

private:
    CriterionPlot* m_plot;
    QString m_layer;
};

} // namespace

std::vector<MapChart*> makeFieldCharts()
{
    return {new ProfileChart, new RoseChart, new SpectrumChart, new CriterionChart};
}

} // namespace isogal
