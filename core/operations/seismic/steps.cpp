#include "core/operations/seismic/steps.h"

#include "core/base/numberparameter.h"
#include "core/base/text.h"
#include "core/document/params.h"
#include "core/field/params.h"
#include "core/geodesy/crs.h"
#include "core/operations/params.h"
#include "core/operations/seismic/params.h"
#include "core/products/seismic/linesections.h"
#include "core/products/seismic/linestudies.h"
#include "core/render/seismic/sectionpicture.h"
#include "core/seismic/imaging/migration.h"
#include "core/seismic/imaging/surfacestack.h"
#include "core/seismic/signal/prony.h"
#include "core/seismic/velocity/analysis.h"
#include "core/seismic/velocity/depthsection.h"
#include "core/seismic/velocity/stack.h"
#include "core/terrain/params.h"

namespace isogal {

namespace {

using SectionKind = LineSection::Kind;
using SectionUses = LineSection::Uses;

Parameter stepCount(const ParamName& id, const QString& label, const QString& help, const QString& initial, double max)
{
    return {.id = id,
            .label = label,
            .help = help,
            .type = Parameter::Type::Integer,
            .initial = initial,
            .min = 1,
            .max = max};
}

Parameter roughVelocity(const QString& help)
{
    return numberParameter(param::velocity, Text::tr("Velocity"), help, Unit::metrePerSecond, "2000", slowestVelocity,
                           fastestVelocity);
}

Parameter dipParameter(const QString& initial)
{
    return numberParameter(param::dip, Text::tr("Steepest dip"), Text::tr("Either way."), Unit::degree, initial, 1, 85);
}

Parameters mirrorParameters(bool isFilter)
{
    const QString shapes = Text::tr("Of the curves tried: 0 is a plane, 1 a diffractor, and below 0 a syncline.");
    Parameters seldomUsed{numberParameter(param::dipStep, Text::tr("Step of dip"),
                                          Text::tr("If unset, what moves the aperture's edge by a quarter period."),
                                          Unit::degree, {}, 0.01, 85),
                          numberParameter(param::leastShape, Text::tr("Least shape"), shapes, {}, "-0.5", -5, 1),
                          numberParameter(param::greatestShape, Text::tr("Greatest shape"), shapes, {}, "1", -5, 2),
                          numberParameter(param::shapeStep, Text::tr("Step of shape"), shapes, {}, "0.25", 0.01, 5),
                          numberParameter(param::window, Text::tr("Window"), Text::tr("Of semblance, in full."),
                                          Unit::millisecond, "40", 0.1, 1000)};
    for (Parameter& parameter : seldomUsed)
        parameter.advanced = true;
    const Parameters common{numberParameter(param::aperture, Text::tr("Aperture"), Text::tr("Along the line, in full."),
                                            Unit::metre, "500", 0.1, 1e5),
                            dipParameter("30"),
                            roughVelocity(isFilter ? Text::tr("A rough one serves: it only scales the dips and shapes.")
                                                   : Text::tr("Near the surface."))};
    const Parameters mixing{{.id = param::weighted,
                             .label = Text::tr("Weighted"),
                             .help = Text::tr("Weakens the output where semblance is below 0.2."),
                             .type = Parameter::Type::Flag},
                            numberParameter(param::blend, Text::tr("Blend"),
                                            Text::tr("The input's share of the output."), Unit::percent, "0", 0, 100)};
    return common + (isFilter ? mixing : Parameters()) + seldomUsed;
}

MirrorScan mirrorScanOf(const Arguments& arguments)
{
    return {arguments[param::aperture],
            arguments[param::dip],
            arguments[param::dipStep],
            arguments[param::leastShape],
            arguments[param::greatestShape],
            arguments[param::shapeStep],
            arguments[param::window] / millisecondsPerSecond,
            arguments[param::weighted],
            knownOr(arguments[param::blend] / 100, 0)};
}

void runFilter(StepRun& run)
{
    const Conditioning conditioning = conditioningOf(run.arguments);
    if (run.data.isPrestack())
        run.writeEachGather([&](Traces gather, double) { return conditioning.appliedTo(std::move(gather)); });
    else
        run.write({}, conditioning.appliedTo(run.data.section()));
}

void runAnalysis(StepRun& run)
{
    const Gathers gathers = run.data.gathers();
    const VelocityAnalysisOptions options{velocityScanOf(run.arguments), run.arguments[param::corridor] / 100,
                                          run.arguments[param::median],
                                          run.arguments[param::medianTime] / millisecondsPerSecond};
    const Traces guide = run.guide ? *run.guide
                                   : velocitySectionOf({{run.data.track().cmps.front(),
                                                         guideVelocitiesOf(gathers, options.scan, run.feedback)}},
                                                       run.data.track());
    const Traces velocities = analyseVelocities(gathers, guide, options, run.feedback);
    static_cast<void>(dixSectionOf(velocities, run.feedback));
    run.write({}, velocities);
}

void runMoveout(StepRun& run)
{
    const Traces velocities = run.velocities();
    run.writeEachGather([&](const Traces& gather, double midpoint) {
        return correctMoveout(gather, velocitiesOn(velocities, midpoint, gather.time), run.arguments[param::stretch]);
    });
}

void runStatics(StepRun& run)
{
    const HorizonMoveout horizon = run.moveout();
    const PermafrostStatics statics = fitPermafrostStatics(horizon, run.arguments[param::velocityError]);
    run.report = staticsStudyOf(horizon, statics).summary;
    run.writeEachGather(
        [&](const Traces& gather, double midpoint) { return statics.surface.removedFrom(gather, midpoint); });
}

void runKinematic(StepRun& run)
{
    const std::array writers{run.startGathers({}), run.startGathers("difference")};
    const auto take = [&](std::size_t cmp, const Traces& input, const Traces& filtered) {
        run.data.addGather(*writers[0], cmp, filtered);
        if (writers[1])
            run.data.addGather(*writers[1], cmp, differenceOf(input, filtered));
    };
    filterKinematically(run.data.gathers(), uniformVelocity(run.arguments[param::velocity]),
                        mirrorScanOf(run.arguments), take, run.feedback);
    for (const std::unique_ptr<SegyWriter>& writer : writers) {
        if (writer)
            writer->commit();
    }
}

std::vector<Choice> stackingSurfaces()
{
    return {{"crs", Text::tr("CRS")},
            {"non-hyperbolic", Text::tr("Non-hyperbolic CRS")},
            {"multifocusing", Text::tr("Multifocusing")}};
}

void runSurfaceStack(StepRun& run)
{
    const Gathers gathers = run.data.gathers();
    const SurfaceStack result =
        stackAlongSurfaces(gathers, run.velocities(),
                           {chosen<Moveout>(stackingSurfaces(), run.arguments[param::surface]),
                            run.arguments[param::velocity], mirrorScanOf(run.arguments), run.arguments[param::stretch]},
                           run.feedback);
    run.write({}, result.stack);
    run.write("semblance", result.semblance);
    run.write("angle", result.angles);
    run.write("knip", result.nipCurvatures);
    run.write("kn", result.normalCurvatures);
}

void runMirror(StepRun& run)
{
    const Traces section = run.data.section();
    const MirrorSections result = applySphericalMirror(section, uniformVelocity(run.arguments[param::velocity]),
                                                       mirrorScanOf(run.arguments), run.feedback);
    run.write({}, result.filtered);
    run.write("difference", differenceOf(section, result.filtered));
    run.write("semblance", result.semblance);
    run.write("angle", result.angles);
    run.write("curvature", result.curvatures);
    run.report =
        Text::tr("The filter erases small features and makes noise look continuous: look at the difference too");
}

void runDiffractions(StepRun& run)
{
    const Traces section = run.data.section();
    const Traces velocities = run.velocities();
    DiffractionOptions options;
    std::tie(options.reflections.aperture, options.reflections.angleLimit, options.diffractions.aperture) =
        std::tuple(run.arguments[param::reflectionAperture], run.arguments[param::dip], run.arguments[param::aperture]);
    const DiffractionSections result = separateDiffractions(section, velocities, options, run.feedback);
    run.write({}, result.diffractions);
    run.write("reflections", result.reflections);
    if (run.targets.contains("migrated"))
        run.write("migrated",
                  migrateKirchhoff(result.diffractions, velocities, options.diffractions.angleLimit, run.feedback));
}

void runProny(StepRun& run)
{
    const Traces section = run.data.section();
    const Traces result = pronyComponentOf(section,
                                           {run.arguments[param::components], run.arguments[param::component],
                                            run.arguments[param::window] / millisecondsPerSecond},
                                           run.feedback);
    run.write({}, result);
    run.write("difference", differenceOf(section, result));
}

void runSlopes(StepRun& run)
{
    Traces slopes = slopeSectionOf(run.data.section());
    for (float& slope : slopes.samples)
        slope *= 1e6F;
    run.write({}, slopes);
}

void runDepth(StepRun& run)
{
    const Traces section = run.data.section();
    Traces velocities = run.velocities();
    if (run.arguments[param::by] == u"lynn") {
        run.data.track().requireSpacing();
        velocities = lynnSectionOf(velocities);
        run.feedback.warn("lynn-layering-ignored",
                          Text::tr("Lynn's recipe takes each time level as one layer. With layering its velocities are "
                                   "of the RMS kind, and the depths too great."));
    } else {
        velocities = dixSectionOf(velocities, run.feedback);
    }
    const char* const note = QT_TRANSLATE_NOOP("Text", ". In depth: 1 ms stands for 1 m");
    run.method += Text::tr(note);
    run.englishMethod += note;
    run.write({}, sectionInDepth(section, velocities, run.feedback));
}

std::vector<SeismicStep> velocitySteps()
{
    const std::vector<SectionKind> gathers{SectionKind::Gathers};
    return {
        {.id = "filter",
         .englishTitle = QT_TRANSLATE_NOOP("Text", "Band-pass and gain"),
         .help =
             Text::tr("Applies a band-pass, a gain with time and AGC, in that order. With none, it converts to SEG-Y."),
         .inputs = {SectionKind::Stack, SectionKind::Gathers, SectionKind::Corrected},
         .parameters =
             parametersAmong(sectionDisplayParameters(), {param::low, param::high, param::agc, param::timePower}),
         .run = runFilter},
        {.id = "sort",
         .englishTitle = QT_TRANSLATE_NOOP("Text", "Sort to CMP"),
         .help = Text::tr("Writes the gathers by CMP and offset. No other step needs this: each sorts as it reads."),
         .inputs = gathers,
         .run = [](const StepRun& run) { run.writeEachGather([](Traces gather, double) { return gather; }); }},
        {.id = "analyse",
         .englishTitle = QT_TRANSLATE_NOOP("Text", "Velocities at every CMP"),
         .help = Text::tr("Picks stacking velocities at every CMP, in a corridor about the picked ones or about a "
                          "guide of its own."),
         .inputs = gathers,
         .uses = SectionUses::Picks,
         .parameters =
             {numberParameter(param::corridor, Text::tr("Corridor"), Text::tr("To either side of the guide."),
                              Unit::percent, "20", 1, 80),
              stepCount(param::median, Text::tr("Median of CMPs"),
                        Text::tr("Removes bad picks. More would smooth away the swings that Lynn's equation needs."),
                        "9", 501),
              numberParameter(param::medianTime, Text::tr("Median in time"), Text::tr("Its length."), Unit::millisecond,
                              "100", 0, 2000)},
         .scanOptions = {param::slowest, param::fastest, param::velocityStep, param::window, param::stretch,
                         param::semblance, param::fold},
         .outputs = {{{}, {}, SectionKind::Velocity, Unit::metrePerSecond}},
         .run = runAnalysis},
        {.id = "nmo",
         .englishTitle = QT_TRANSLATE_NOOP("Text", "Normal moveout"),
         .help = Text::tr("Writes the gathers after normal moveout."),
         .inputs = gathers,
         .uses = SectionUses::Velocities,
         .scanOptions = {param::stretch},
         .outputs = {{{}, {}, SectionKind::Corrected}},
         .run = runMoveout},
        {.id = "stack",
         .englishTitle = QT_TRANSLATE_NOOP("Text", "Stack"),
         .help = Text::tr("Corrects the gathers for normal moveout, and takes the mean of each."),
         .inputs = gathers,
         .uses = SectionUses::Velocities,
         .scanOptions = {param::stretch},
         .outputs = {{{}, {}, SectionKind::Stack}},
         .run =
             [](const StepRun& run) {
                 const Gathers all = run.data.gathers();
                 run.write({}, stackGathers(all, run.velocities(), run.arguments[param::stretch], run.feedback));
             }},
        {.id = "statics",
         .englishTitle = QT_TRANSLATE_NOOP("Text", "Permafrost statics"),
         .help = Text::tr("Takes from the gathers the surface delays that explain a horizon's stacking velocities. "
                          "Analyse them again afterwards."),
         .inputs = gathers,
         .needsSpacing = true,
         .parameters = parametersAmong(lynnParameters(), {param::velocityError}),
         .run = runStatics},
        {.id = "depth",
         .englishTitle = QT_TRANSLATE_NOOP("Text", "Section in depth"),
         .help = Text::tr("Stretches a section to depth by its stacking velocities. In the file, 1 ms stands for 1 m."),
         .inputs = {SectionKind::Stack},
         .uses = SectionUses::Velocities,
         .parameters =
             {{.id = param::by,
               .label = Text::tr("By", "method"),
               .help = Text::tr(
                   "Dix's relations are for level layers, and Lynn's recipe for velocity that changes along the line."),
               .type = Parameter::Type::OneOf,
               .initial = "dix",
               .choices = {{"dix", Text::tr("Dix's relations")}, {"lynn", Text::tr("Lynn's equation")}}}},
         .outputs = {{{}, {}, SectionKind::Depth}},
         .run = runDepth}};
}

std::vector<SeismicStep> imagingSteps()
{
    const std::vector<SectionKind> stack{SectionKind::Stack};
    const SeismicStep::Output difference{"difference", Text::tr("The input less the result")};
    const SeismicStep::Output semblance{"semblance", Text::tr("Semblance"), SectionKind::Attribute};
    const SeismicStep::Output angle{"angle", Text::tr("The angle of emergence"), SectionKind::Attribute, Unit::degree};
    const auto curvature = [](const QString& id, const QString& label) {
        return SeismicStep::Output{id, label, SectionKind::Attribute, Unit::perKilometre};
    };
    return {
        {.id = "mirror",
         .englishTitle = QT_TRANSLATE_NOOP("Text", "Spherical mirror"),
         .help = Text::tr("Lowers a stack's noise by averaging along the circular reflector that fits best."),
         .inputs = stack,
         .needsSpacing = true,
         .parameters = mirrorParameters(true),
         .outputs = {{}, difference, semblance, angle, curvature("curvature", Text::tr("The curvature"))},
         .run = runMirror},
        {.id = "kinematic",
         .englishTitle = QT_TRANSLATE_NOOP("Text", "Kinematic filtering"),
         .help = Text::tr("Runs the spherical mirror on each common-offset section of the gathers."),
         .inputs = {SectionKind::Gathers},
         .needsSpacing = true,
         .parameters = mirrorParameters(true),
         .outputs = {{}, difference},
         .run = runKinematic},
        {.id = "crs",
         .englishTitle = QT_TRANSLATE_NOOP("Text", "CRS or multifocusing stack"),
         .help =
             Text::tr("Stacks over neighbouring midpoints too. One stacking velocity is assumed across the aperture."),
         .inputs = {SectionKind::Gathers},
         .uses = SectionUses::Velocities,
         .needsSpacing = true,
         .parameters = Parameters{{.id = param::surface,
                                   .label = Text::tr("Surface"),
                                   .help = Text::tr("The last two are exact for a diffractor too."),
                                   .type = Parameter::Type::OneOf,
                                   .initial = "crs",
                                   .choices = stackingSurfaces()}} +
                       mirrorParameters(false),
         .scanOptions = {param::stretch},
         .outputs = {{{}, {}, SectionKind::Stack},
                     semblance,
                     angle,
                     curvature("knip", Text::tr("The curvature of the NIP wave")),
                     curvature("kn", Text::tr("The curvature of the normal wave"))},
         .run = runSurfaceStack},
        {.id = "diffractions",
         .englishTitle = QT_TRANSLATE_NOOP("Text", "Separate diffractions"),
         .help = Text::tr("Takes the plane reflections from an unmigrated stack, keeps the diffractions of the rest, "
                          "and migrates those."),
         .inputs = stack,
         .uses = SectionUses::Velocities,
         .needsSpacing = true,
         .parameters = {numberParameter(param::reflectionAperture, Text::tr("For reflections"),
                                        Text::tr("The aperture over which they are taken as plane."), Unit::metre,
                                        "4000", 0.1, 1e5),
                        dipParameter("30"),
                        numberParameter(param::aperture, Text::tr("For diffractions"), Text::tr("Their aperture."),
                                        Unit::metre, "1000", 0.1, 1e5)},
         .outputs = {{},
                     {"reflections", Text::tr("The reflections")},
                     {"migrated", Text::tr("The diffractions, migrated")}},
         .run = runDiffractions},
        {.id = "migrate",
         .englishTitle = QT_TRANSLATE_NOOP("Text", "Kirchhoff time migration"),
         .help = Text::tr("Migrates a stack, with its stacking velocities taken as RMS velocities."),
         .inputs = stack,
         .uses = SectionUses::Velocities,
         .needsSpacing = true,
         .parameters = {dipParameter("60")},
         .run =
             [](const StepRun& run) {
                 const Traces section = run.data.section();
                 run.write({}, migrateKirchhoff(section, run.velocities(), run.arguments[param::dip], run.feedback));
             }},
        {.id = "prony",
         .englishTitle = QT_TRANSLATE_NOOP("Text", "Prony filtering"),
         .help = Text::tr("Splits each window into damped cosines, and rebuilds the section from one."),
         .inputs = stack,
         .parameters = {stepCount(param::component, Text::tr("Component"),
                                  Text::tr("The one to keep, counted from the lowest frequency."), "1", 12),
                        stepCount(param::components, Text::tr("Components"), Text::tr("In each window."), "3", 12),
                        numberParameter(param::window, Text::tr("Window"), Text::tr("Windows overlap by half."),
                                        Unit::millisecond, "200", 1, 4000)},
         .outputs = {{}, difference},
         .run = runProny},
        {.id = "slopes",
         .englishTitle = QT_TRANSLATE_NOOP("Text", "Slope section"),
         .help = Text::tr("Gives the slope of the events in ms/km, positive where time rises along the line."),
         .inputs = stack,
         .needsSpacing = true,
         .outputs = {{{}, {}, SectionKind::Attribute, Unit::millisecondPerKilometre}},
         .run = runSlopes}};
}

} // namespace

QStringList StepRun::textOf(const QString& output) const
{
    const bool statesSystem = !data.track().crs.isEmpty() && targets.at(output).second != SectionKind::Gathers &&
                              targets.at(output).second != SectionKind::Corrected;
    return {kindCardOf(targets.at(output).second), "From " + fileNameOf(data.file().path()), englishMethod, output,
            statesSystem ? "Coordinates: " + Crs(data.track().crs).name() : QString()};
}

void StepRun::write(const QString& output, const Traces& section) const
{
    if (targets.contains(output))
        data.writeSection(section, targets.at(output).first, textOf(output));
}

std::unique_ptr<SegyWriter> StepRun::startGathers(const QString& output) const
{
    return targets.contains(output) ? data.startGathers(targets.at(output).first, textOf(output)) : nullptr;
}

void StepRun::writeEachGather(const std::function<Traces(Traces, double)>& change) const
{
    const Gathers gathers = data.gathers();
    const std::unique_ptr<SegyWriter> writer = startGathers({});
    feedback.begin(Text::tr("Writing the gathers"));
    for (std::size_t cmp = 0; cmp < gathers.midpoints.size(); ++cmp) {
        data.addGather(*writer, cmp, change(gathers.read(cmp), gathers.midpoints[cmp]));
        feedback.advance(static_cast<double>(cmp) / static_cast<double>(gathers.midpoints.size()));
    }
    writer->commit();
}

const std::vector<SeismicStep>& seismicSteps()
{
    static const std::vector<SeismicStep> all = [] {
        std::vector<SeismicStep> steps = velocitySteps();
        std::ranges::move(imagingSteps(), std::back_inserter(steps));
        for (SeismicStep& step : steps)
            step.title = Text::tr(step.englishTitle);
        return steps;
    }();
    return all;
}

} // namespace isogal
