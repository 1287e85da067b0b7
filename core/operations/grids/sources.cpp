#include "core/base/text.h"
#include "core/field/params.h"
#include "core/field/sources/onrelief.h"
#include "core/field/sources/onsphere.h"
#include "core/field/sources/params.h"
#include "core/field/transforms/transform.h"
#include "core/io/gis/layerfile.h"
#include "core/io/tables/readoptions.h"
#include "core/operations/common.h"
#include "core/operations/declarations.h"
#include "core/operations/grids/params.h"
#include "core/operations/grids/pointtask.h"
#include "core/operations/params.h"
#include "core/terrain/params.h"

namespace isogal {
namespace {

using Quantity = EquivalentSources::Quantity;

void writeSpectrum(const EquivalentSources& fit, const PointTask& task, const Arguments& arguments, Feedback& feedback)
{
    constexpr int mostRings = 64;
    const Extent extent = task.plan.shape.nodeExtent();
    const double highest = pi / fit.spacing();
    const double step = std::max(pi / std::max(extent.width(), extent.height()), highest / mostRings);
    const double level =
        knownOr(arguments[param::level], task.data.heights.empty() ? 0 : std::ranges::max(task.data.heights));
    feedback.begin(Text::tr("Spectrum"));
    std::vector<SpectralPower> spectrum;
    for (int ring = 1; ring * step <= highest; ++ring) {
        feedback.advance(ring * step / highest);
        spectrum.push_back({ring * step, fit.power(ring * step, level)});
    }
    writeLayer({"spectrum", spectrumTable(spectrum)}, arguments[param::spectrum]);
}

/// One grid keeps the name as given; several get their quantity added to it.
QString pathFor(const Arguments& arguments, const QString& quantity)
{
    const QFileInfo file(arguments[param::output]);
    return arguments.list(param::quantity).size() == 1
               ? file.filePath()
               : file.dir().filePath(file.completeBaseName() + u'-' + quantity + u'.' + file.suffix());
}

Outcome fitSources(Project& /*unused*/, const Arguments& arguments, Feedback& feedback)
{
    const QStringList wanted = arguments.list(param::quantity);
    const bool isOnSphere = std::ranges::any_of(
        wanted, [](const QString& id) { return sourceQuantity(id) == Quantity::RadialLessVertical; });
    if (isOnSphere && (wanted.size() > 1 || arguments.has(param::spectrum)))
        throw UsageError("conflicting-options",
                         Text::tr("radial-minus-vertical is fitted on the sphere, and so must be asked for alone."));
    if (!isOnSphere && arguments.has(param::origin))
        throw UsageError("conflicting-options", Text::tr("--origin serves radial-minus-vertical only."));
    const PointTask task(arguments,
                         arguments.has(param::level) || arguments.has(param::surface) ? PointTask::Heights::Required
                                                                                      : PointTask::Heights::IfGiven,
                         feedback);
    const std::vector<double> heights = task.wantedHeights(arguments, feedback);

    QStringList report;
    std::vector<std::vector<double>> results;
    if (isOnSphere) {
        SphericalDifference difference = radialLessVertical(task.data, task.crs, originIn(arguments),
                                                            sourceOptions(arguments), task.at, heights, feedback);
        results.push_back(std::move(difference.values));
        report.append(difference.report);
    } else {
        const EquivalentSources fit(task.data, sourceOptions(arguments), feedback);
        for (const QString& id : wanted)
            results.push_back(evaluate(fit, task.at, heights, sourceQuantity(id), feedback));
        if (arguments.has(param::spectrum))
            writeSpectrum(fit, task, arguments, feedback);
        report << describe(fit) << describe(fit.mass(feedback));
    }

    if (!task.targets) {
        for (qsizetype k = 0; k < wanted.size(); ++k)
            report.insert(k, task.writeNodes(std::move(results[k]), pathFor(arguments, wanted[k]),
                                             unitOf(sourceQuantity(wanted[k]))) +
                                 "; " + unitOf(sourceQuantity(wanted[k])).shown());
        return {report.join(u'\n')};
    }
    const QStringList columns{"predicted",    "dx_eotvos",       "dy_eotvos",
                              "dz_eotvos",    "vxx_eotvos",      "vxy_eotvos",
                              "dzz_mgal_km2", "potential_m2_s2", "radial_minus_vertical_mgal"};
    Table table = task.targets->toTable();
    for (qsizetype k = 0; k < wanted.size(); ++k)
        addGravityColumn(table, columns[static_cast<int>(sourceQuantity(wanted[k]))], std::move(results[k]), feedback);
    return withReport(deliver({"predicted", std::move(table)}, arguments), report.join(u'\n'));
}

} // namespace

Operation sourcesOperation()
{
    Parameter quantity = sourceQuantityParameter();
    quantity.repeated = true;
    quantity.help += u' ' + Text::tr("With several, each grid's name gets its quantity.");
    const Parameters own{
        quantity,
        levelParameter(),
        {.id = param::surface,
         .label = Text::tr("Surface"),
         .help = Text::tr("A grid of heights to give the field on, in place of a plane."),
         .type = Parameter::Type::InputFile,
         .advanced = true},
        {.id = param::spectrum,
         .label = Text::tr("Spectrum"),
         .help = Text::tr("A table to write: the radial spectrum on the level, or at the highest station."),
         .type = Parameter::Type::OutputFile,
         .fileFilter = tableOutput().fileFilter,
         .advanced = true},
        originParameter()};
    Parameters nodes = gridParameters();
    std::erase_if(nodes, [](const Parameter& parameter) { return parameter.id == param::tension; });
    return {.id = "sources",
            .title = Text::tr("Equivalent sources of a table"),
            .help = Text::tr(
                "Fits buried sources to stations at their own heights, and gives the field or its derivatives on "
                "any plane or surface, the spectrum and the anomalous mass."),
            .topic = "gridding.md#equivalent-sources",
            .menu = {.section = Menu::MapFiles, .place = 2},
            .parameters = PointTask::parameters() + own + nodes + sourceParameters() + tableParameters(),
            .run = fitSources};
}

} // namespace isogal
