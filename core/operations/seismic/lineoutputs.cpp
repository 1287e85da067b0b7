#include "core/base/text.h"
#include "core/document/links.h"
#include "core/document/params.h"
#include "core/forward/params.h"
#include "core/operations/declarations.h"
#include "core/operations/params.h"
#include "core/operations/seismic/params.h"
#include "core/operations/seismic/seismiccommon.h"
#include "core/products/seismic/linedepths.h"
#include "core/products/seismic/linesections.h"
#include "core/products/seismic/seismictables.h"
#include "core/render/picture.h"
#include "core/render/seismic/linedrawing.h"
#include "core/render/seismic/params.h"

namespace isogal {

namespace {

Table logSamplesTable(const DepthSection& section)
{
    const Traces& traces = section.traces;
    std::vector<std::pair<std::size_t, int>> rows;
    for (std::size_t trace = 0; trace < traces.size(); ++trace) {
        for (int k = 0; k < traces.time.count; ++k) {
            if (isKnown(traces[trace][k]))
                rows.emplace_back(trace, k);
        }
    }
    return TableBuilder(rows)
        .number("distance_m", Text::tr("Distance, m"), 2, [&](const auto& row) { return traces.positions[row.first]; })
        .number("depth_m", Text::tr("Depth, m"), 2, [&](const auto& row) { return 1000 * traces.time.at(row.second); })
        .number(
            "value", section.title, 0, [&](const auto& row) { return traces[row.first][row.second]; }, 4)
        .take();
}

Outcome listLine(Project& project, const Arguments& arguments, Feedback& feedback)
{
    const std::size_t index = project.inputs.seismic.indexOfLine(arguments[param::line]);
    const SeismicLine& line = project.inputs.seismic.lines[index];
    const PlacedLine& placed = project.results->seismic.lines[index];
    const QString what = arguments[param::what];
    Context context = project.context(feedback);
    if (what == u"cdps")
        return deliver(pointLayer(what, trackTable(placed), mapSystemIn(context)), arguments);
    if (what == u"sections" || what == u"velocities")
        return deliver({what, what == u"sections" ? sectionsTable(line, placed) : dixTable(line.velocities, feedback)},
                       arguments);
    if (what == u"log") {
        return deliver({what, logSamplesTable(logSectionOf(project, line.name,
                                                           arguments.has(param::log) ? arguments[param::log]
                                                                                     : logNamesOf(project).value(0),
                                                           context, feedback))},
                       arguments);
    }
    return deliver(
        {what, traceHeadersTable(
                   openSection(line, sectionFor(line, arguments[param::of]), placed.track, feedback).file().headers())},
        arguments);
}

Outcome drawLine(Project& project, const Arguments& arguments, Feedback& feedback)
{
    const QString name = arguments[param::line];
    Context context = project.context(feedback);
    if (arguments.has(param::log)) {
        logDrawingOf(project, name, arguments[param::log], context, feedback).writeTo(arguments[param::output]);
        return written(arguments);
    }
    SectionDrawing drawing =
        drawingOf(context, {name, arguments[param::of], arguments[param::colourBy], arguments[param::compare]});
    const LineSection& section =
        sectionChosen(project.inputs.seismic.lines[project.inputs.seismic.indexOfLine(name)], arguments[param::of]);
    if (!drawing.cmps.empty() && !arguments[param::compare])
        drawing.marks = marksOf(project, name, section.kind == LineSection::Kind::Depth, context);
    drawing.title = project.title() + ". " + drawing.title;
    drawing.writeTo(arguments[param::output]);
    return written(arguments);
}

Outcome copySection(Project& project, const Arguments& arguments, Feedback& feedback)
{
    const LineSection& section = sectionChosen(
        project.inputs.seismic.lines[project.inputs.seismic.indexOfLine(arguments[param::line])], arguments[param::of]);
    if (section.parent.isEmpty())
        throw Error("not-a-result",
                    Text::tr("%1 is no result: it is the file %2.").arg(quoted(section.name), section.file.path));
    requireLinked(section.file, feedback);
    copyFile(section.file.path, checkedSegyName(arguments[param::output]));
    return written(arguments);
}

} // namespace

std::vector<Operation> lineOutputOperations()
{
    const Parameter what{.id = param::what,
                         .label = Text::tr("Result"),
                         .help = Text::tr("What to give."),
                         .type = Parameter::Type::OneOf,
                         .choices = {{"sections", Text::tr("Its sections")},
                                     {"cdps", Text::tr("Its CDPs' places")},
                                     {"headers", Text::tr("Trace headers")},
                                     {"velocities", Text::tr("Picked velocities, with Dix's")},
                                     {"log", Text::tr("A log between the wells")}},
                         .positional = true,
                         .required = true};
    const Parameter log{.id = param::log,
                        .label = Text::tr("Log", "of a well"),
                        .help = Text::tr("A column of the wells' logs, to interpolate along the line. gardner:NAME is "
                                         "the density from a velocity log.")};
    return {{.id = "line table",
             .title = Text::tr("Tables of a seismic line"),
             .help = Text::tr("Gives one table of a line."),
             .topic = "seismic.md#files",
             .access = Operation::Access::Reads,
             .parameters = {lineNameParameter(), what, sectionParameter(), log, tableOutput()},
             .run = listLine},
            {.id = "line picture",
             .title = Text::tr("Picture of a seismic line"),
             .help = Text::tr("Draws a section with its horizons, or a log between the wells."),
             .topic = "seismic.md#files",
             .access = Operation::Access::Reads,
             .parameters = {lineNameParameter(),
                            sectionParameter(),
                            {.id = param::colourBy,
                             .label = Text::tr("Colour by"),
                             .help = Text::tr("Another section, whose values or envelope are laid over this one.")},
                            {.id = param::compare,
                             .label = Text::tr("Compare"),
                             .help = Text::tr("Draws it between its input and their difference."),
                             .type = Parameter::Type::Flag},
                            log,
                            outputFile(Text::tr("A .png, .svg or .pdf file."), pictureFileFilter(), true)},
             .draws = true,
             .run = drawLine},
            {.id = "line export",
             .title = Text::tr("Export a seismic section"),
             .help = Text::tr("Copies a result's SEG-Y file, if it is current."),
             .topic = "seismic.md#files",
             .access = Operation::Access::Reads,
             .parameters = {lineNameParameter(), sectionParameter(),
                            outputFile(Text::tr("A .sgy file."), Text::tr("SEG-Y (*.sgy *.segy)"), true)},
             .run = copySection}};
}

} // namespace isogal
