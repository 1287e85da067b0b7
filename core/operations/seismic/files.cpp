#include "core/base/numberparameter.h"
#include "core/base/text.h"
#include "core/document/params.h"
#include "core/forward/params.h"
#include "core/operations/declarations.h"
#include "core/operations/params.h"
#include "core/operations/seismic/params.h"
#include "core/operations/seismic/seismiccommon.h"
#include "core/products/seismic/linesections.h"
#include "core/products/seismic/seismiclayers.h"
#include "core/products/seismic/seismictables.h"
#include "core/render/picture.h"
#include "core/render/seismic/linedrawing.h"

#include <set>

namespace isogal {

namespace {

Column exactColumn(const QString& name, double value)
{
    // Amplitudes range from 1e-9 to 1e9, so no count of decimals suits them all.
    return {.name = name, .title = name, .texts = {QString::number(value, 'g', 9)}, .holdsNumbers = true};
}

Outcome describeSeismicFile(Project& /*unused*/, const Arguments& arguments, Feedback& feedback)
{
    const SegyFile file(arguments[param::file], arguments, feedback);
    const std::size_t traces = file.headers().size();
    std::vector<float> samples(file.time().count);
    std::pair range(HUGE_VALF, -HUGE_VALF);
    double energy = 0;
    feedback.begin(Text::tr("Reading the samples"));
    for (std::size_t trace = 0; trace < traces; ++trace) {
        file.read(trace, samples);
        for (const float sample : samples) {
            range = {std::min(range.first, sample), std::max(range.second, sample)};
            energy += square(sample);
        }
        feedback.advance(static_cast<double>(trace) / static_cast<double>(traces));
    }
    file.warnOfSpoiledSamples(feedback);
    const auto count = static_cast<double>(traces);
    return deliver({"info",
                    {{exactColumn("traces", count),
                      exactColumn("samples", file.layout().samples),
                      exactColumn("interval_ms", file.time().step * millisecondsPerSecond),
                      exactColumn("min", range.first),
                      exactColumn("max", range.second),
                      exactColumn("rms", std::sqrt(energy / count / file.layout().samples)),
                      exactColumn("start_ms", file.time().start * millisecondsPerSecond),
                      {.name = "format", .title = Text::tr("Format"), .texts = {file.description()}}}}},
                   arguments);
}

Outcome listSeismicHeaders(Project& /*unused*/, const Arguments& arguments, Feedback& feedback)
{
    const QString what = arguments[param::what];
    if (what == u"cdps") {
        const SeismicData data = openSeismicFile(arguments, feedback);
        Table table = trackTable({{}, {}, data.track(), data.track().places});
        table.set({.name = "fold", .title = Text::tr("Fold"), .type = Column::Type::Number, .numbers = data.folds()});
        return deliver({what, table}, arguments);
    }
    const SegyFile file(arguments[param::file], arguments, feedback);
    const QStringList text = file.textLines();
    return deliver(
        {what, what == u"text"
                   ? Table{{{.name = "text", .title = Text::tr("Text header"), .texts = {text.begin(), text.end()}}}}
               : what == u"ranges" ? headerRangesTable(file.headers())
                                   : traceHeadersTable(file.headers())},
        arguments);
}

Outcome drawSeismicFile(Project& /*unused*/, const Arguments& arguments, Feedback& feedback)
{
    drawingOf(openSeismicFile(arguments, feedback), arguments, feedback).writeTo(arguments[param::output]);
    return written(arguments);
}

Outcome pickSeismicFile(Project& /*unused*/, const Arguments& arguments, Feedback& feedback)
{
    const SeismicData data = openSeismicFile(arguments, feedback);
    const Gathers gathers = data.gathers();
    std::set<std::size_t> wanted;
    for (const QString& cmp : arguments[param::cdp])
        wanted.insert(data.track().indexOf(cmp.toDouble()));
    std::map<int, VelocityFunction> picks;
    Column semblance{.name = "semblance", .title = Text::tr("Semblance"), .type = Column::Type::Number, .decimals = 3};
    for (const std::size_t cmp : wanted.empty() ? std::set{gathers.midpoints.size() / 2} : wanted) {
        const VelocityFunction& own = picks[data.track().cmps[cmp]] =
            peaksOf(velocitySpectrumOf(gathers.read(cmp), velocityScanOf(arguments)));
        std::ranges::transform(own, std::back_inserter(semblance.numbers), &VelocityPick::semblance);
        if (own.empty())
            feedback.warn("cdp-without-semblance-peak",
                          Text::tr("CDP %1, of fold %2, has no clear peak of semblance.")
                              .arg(formatInteger(data.track().cmps[cmp]), formatInteger(data.folds()[cmp])));
    }
    Table table = dixTable(picks, feedback);
    table.set(semblance);
    return deliver({"velocities", table}, arguments);
}

Outcome setSeismicOptions(Project& project, const Arguments& arguments, Feedback& /*feedback*/)
{
    Arguments& options = project.inputs.seismic.options;
    options = withAssignments(options, arguments[param::option], seismicParameters());
    static_cast<void>(bandEdgesOf(options[param::bands], {1, {1, 1}}));
    if (options[param::low] >= options[param::high] || options[param::slowest] >= options[param::fastest])
        throw UsageError(
            "invalid-option",
            Text::tr("The low cut must be below the high one, and the slowest velocity below the fastest."));
    return {Text::tr("Changed the seismic options: %1").arg(listSome(arguments[param::option], 3))};
}

} // namespace

std::vector<Operation> seismicFileOperations()
{
    const Parameter what{.id = param::what,
                         .label = Text::tr("Result"),
                         .help = Text::tr("What to give."),
                         .type = Parameter::Type::OneOf,
                         .initial = "traces",
                         .choices = {{"traces", Text::tr("Each trace's header")},
                                     {"ranges", Text::tr("The fields' ranges")},
                                     {"text", Text::tr("The text header")},
                                     {"cdps", Text::tr("Each CDP's place and fold")}},
                         .positional = true};
    const Parameter cmps{.id = param::cdp,
                         .label = Text::tr("CDPs"),
                         .help = Text::tr("If unset, the middle one."),
                         .type = Parameter::Type::Integer,
                         .min = -2e9,
                         .max = 2e9,
                         .repeated = true};
    Parameter options = assignmentsParameter(Text::tr("KEY=VALUE; an empty value restores the default."));
    options.required = true;
    const Parameters file{seismicFileParameter()};
    return {
        {.id = "seismic info",
         .title = Text::tr("Describe a seismic file"),
         .help = Text::tr("Gives a file's traces, samples, interval and range of values."),
         .topic = "seismic.md#files",
         .menu = {.section = Menu::SeismicFiles},
         .parameters = file + segyParameters() + Parameters{tableOutput()},
         .run = describeSeismicFile},
        {.id = "seismic headers",
         .title = Text::tr("Headers of a seismic file"),
         .help = Text::tr("Lists a file's headers, or its CDPs."),
         .topic = "seismic.md#files",
         .menu = {.section = Menu::SeismicFiles},
         .parameters = file + Parameters{what, tableOutput()} + seismicReadingParameters(),
         .run = listSeismicHeaders},
        {.id = "seismic picture",
         .title = Text::tr("Draw a seismic file"),
         .help = Text::tr("Draws a file as variable density, wiggles or RGB frequencies."),
         .topic = "seismic.md#files",
         .menu = {.section = Menu::SeismicFiles},
         .parameters = file +
                       Parameters{outputFile(Text::tr("A .png, .svg or .pdf file."), pictureFileFilter(), true)} +
                       sectionDisplayParameters() + seismicReadingParameters(),
         .draws = true,
         .run = drawSeismicFile},
        {.id = "seismic picks",
         .title = Text::tr("Pick velocities in a file"),
         .help = Text::tr("Picks the peaks of semblance in some gathers, and adds Dix's intervals."),
         .topic = "seismic-processing.md",
         .menu = {.section = Menu::SeismicFiles},
         .parameters = file + Parameters{cmps, tableOutput()} + velocityScanParameters() + seismicReadingParameters(),
         .run = pickSeismicFile},
        {.id = "seismic set",
         .title = Text::tr("Seismic options"),
         .help =
             Text::tr("Sets a project's seismic datum, how its sections are shown, and how velocities are scanned."),
         .topic = "seismic.md#files",
         .dialog = Operation::Dialog::None,
         .isPreviewed = true,
         .access = Operation::Access::Edits,
         .parameters = {options},
         .mayStayUnsaved = true,
         .run = setSeismicOptions}};
}

} // namespace isogal
