#include "core/render/seismic/linedrawing.h"

#include "core/base/text.h"
#include "core/document/params.h"
#include "core/forward/params.h"
#include "core/products/seismic/linedepths.h"
#include "core/products/seismic/linerules.h"
#include "core/products/seismic/linesections.h"
#include "core/products/seismic/params.h"
#include "core/products/seismic/structure.h"
#include "core/render/seismic/params.h"
#include "core/seismic/sampling.h"

#include <set>

namespace isogal {

namespace {

bool showsFileOrder(const SeismicData& data, const Arguments& display)
{
    return data.isPrestack() && (display.has(param::firstTrace) || data.track().cmps.size() == 1);
}

Traces shownTracesOf(const SeismicData& data, const Arguments& display)
{
    return showsFileOrder(data, display) ? data.inFileOrder(std::max(1, display[param::firstTrace]) - 1, 2000)
                                         : data.commonOffsetSection(display[param::offset]);
}

SectionDrawing bareDrawingOf(const SeismicData& data, const Arguments& display)
{
    const bool isInOrder = showsFileOrder(data, display);
    return {.title = fileNameOf(data.file().path()),
            .caption =
                !data.isPrestack() ? QString()
                : isInOrder
                    ? Text::tr("Gathers, in the order of their file. ")
                    : Text::tr("Gathers: of each, the offset nearest to %1 m. ").arg(display.text(param::offset)),
            .acrossTitle = isInOrder                 ? Text::tr("Trace")
                           : data.track().hasSpacing ? Text::tr("Distance, m")
                                                     : Text::tr("CDP"),
            .downTitle = Text::tr("Two-way time, ms"),
            .cmps = isInOrder ? std::vector<int>() : data.track().cmps};
}

QString displayTextOf(const SectionPicture& picture, const Arguments& display)
{
    QStringList parts;
    for (const Parameter& parameter : sectionDisplayParameters()) {
        if (ParamNames{param::agc, param::low, param::high, param::timePower}.contains(parameter.id) &&
            display.has(parameter.id))
            parts.append(
                QString("%1 %2 %3").arg(parameter.label, display.text(parameter.id), parameter.unit.shown()).trimmed());
    }
    parts.append((picture.style == SectionPicture::Style::Rgb ? Text::tr("Full brightness at %1")
                  : picture.style == SectionPicture::Style::Colour && picture.tints.size() == 0
                      ? Text::tr("Peaks are red; clipped at %1")
                      : Text::tr("Peaks are dark; clipped at %1"))
                     .arg(picture.clip > 100 ? significant(picture.clip, 3) : QString::number(picture.clip, 'g', 3)));
    return parts.join(u". ") + u'.';
}

QColor horizonColour(std::size_t index)
{
    static const std::array colours{QColor(255, 205, 0),  QColor(0, 200, 90),   QColor(0, 190, 255),
                                    QColor(255, 90, 220), QColor(255, 130, 30), QColor(170, 130, 255)};
    return colours[index % colours.size()];
}

void addPosts(SectionMarks& marks, const Project& project, const PlacedLine& line, Context& context)
{
    constexpr double wellReach = 250; // m
    const CrossableLine track(line.places);
    const auto positionAt = [&](double along) { return Bracket(track.distances(), along).of(line.track.distances); };
    for (const PlacedLine& other : project.results->seismic.lines) {
        for (const CrossableLine::Crossing& crossing :
             &other == &line ? std::vector<CrossableLine::Crossing>() : track.crossings(CrossableLine(other.places)))
            marks.posts.push_back({positionAt(crossing.along), other.name, QColor(20, 90, 200)});
    }
    for (const Well& well : project.results->seismic.wells) {
        if (const NearestPlace foot = nearestOnLine(line.places, well.head()); foot.away <= wellReach)
            marks.posts.push_back({positionAt(foot.along), well.name, Qt::black});
    }
    std::vector<double> faults;
    for (const HorizonSpec& horizon : project.inputs.seismic.horizons) {
        try {
            std::ranges::copy(faultDistancesOn(line, faultsOf(context, horizon)), std::back_inserter(faults));
        } catch (const Error&) {
            continue; // the horizon's map and its tracking say what is wrong
        }
    }
    for (const double position : std::set(faults.begin(), faults.end()))
        marks.posts.push_back({position, Text::tr("Fault"), QColor(215, 20, 40)});
}

SectionDrawing drawLineSection(Context& context, const QString& argument)
{
    Feedback& feedback = context.feedback();
    const Arguments given = argumentsFromJson(argument);
    const LineChoice choice{given[param::line], given[param::section], given[param::tint], given[param::compare]};
    const LineFiles& files = context.get(rule::lineFiles, choice.line);
    const SeismicLine& line = files.line;
    const LineSection& section = sectionChosen(line, choice.section);
    const bool isInDepth = section.kind == LineSection::Kind::Depth;
    Arguments display = seismicOptionsIn(context);
    for (const ParamName& id : isInDepth ? ParamNames{param::low, param::high, param::timePower} : ParamNames())
        display.set(id, {});
    const auto open = [&](const LineSection& one) { return openSection(line, one, files.track, feedback); };
    const auto quantityOf = [](const LineSection& one) {
        return one.unit.isEmpty() ? one.name : one.name + ", " + one.unit.shown();
    };
    const SeismicData data = open(section);
    const Traces shown = shownTracesOf(data, display);
    data.file().warnOfSpoiledSamples(feedback);
    SectionPicture picture =
        section.holdsAmplitudes() ? SectionPicture(shown, display) : SectionPicture(shown, quantityOf(section));
    SectionDrawing drawing = bareDrawingOf(data, display);
    if (!choice.tint.isEmpty() && !drawing.cmps.empty()) {
        const LineSection& other = sectionFor(line, choice.tint);
        if (isInDepth != (other.kind == LineSection::Kind::Depth))
            throw Error("wrong-section-kind",
                        Text::tr("A section in time and one in depth cannot be laid over each other."));
        const Traces values = open(other).commonOffsetSection(display[param::offset]);
        other.holdsAmplitudes() ? picture.tint(envelopesOf(values), Text::tr("Envelope of %1").arg(other.name), true)
                                : picture.tint(values, quantityOf(other), false);
    }
    drawing.title = Text::tr("Line %1: %2").arg(line.name, section.name);
    drawing.caption += (section.method.isEmpty() ? QString() : section.method + ". ") +
                       (section.holdsAmplitudes() ? displayTextOf(picture, display) : QString());
    if (isInDepth)
        drawing.downTitle = Text::tr("Depth, m");
    if (choice.isCompared) {
        if (!isComparable(line, section) || drawing.cmps.empty())
            throw Error("wrong-section-kind",
                        Text::tr("%1 has no input of its own kind to be compared with.").arg(quoted(section.name)));
        // One clip level for all three, and no AGC, or the difference would look as strong as the data.
        display.set(param::agc, {});
        const Traces input = shownTracesOf(open(*findSection(line, section.parent)), display);
        const SectionPicture first(input, display);
        for (const auto& [title, traces] : {std::pair(Text::tr("Input"), input),
                                            {section.name, shown},
                                            {Text::tr("Difference"), differenceOf(input, shown)}}) {
            SectionPicture own(traces, display);
            own.clip = first.clip;
            drawing.panels.push_back({title, std::make_shared<const SectionPicture>(std::move(own))});
        }
        drawing.caption =
            section.method + ". " + Text::tr("All three at one gain.") + u' ' + displayTextOf(first, display);
    } else {
        drawing.panels = {{section.name, std::make_shared<const SectionPicture>(std::move(picture))}};
    }
    return drawing;
}

std::size_t bytesOfDrawing(const SectionDrawing& drawing)
{
    std::size_t samples = 0;
    for (const auto& panel : drawing.panels)
        samples += panel.picture->traces.samples.size();
    return 3 * sizeof(float) * samples;
}

/// Tracking changes the marks alone, and should not wait for the traces to be read again.
const Rule<SectionDrawing> sectionDrawingRule{
    {.id = "section-drawing", .cost = Cost::Slow}, drawLineSection, weighed(bytesOfDrawing)};

} // namespace

SectionDrawing drawingOf(Context& context, const LineChoice& choice)
{
    const QString argument = toJson({{param::line, choice.line},
                                     {param::section, choice.section},
                                     {param::tint, choice.tint},
                                     {param::compare, choice.isCompared ? "on" : "off"}});
    context.feedback().pass(context.noticesOf(sectionDrawingRule, argument));
    return context.get(sectionDrawingRule, argument);
}

SectionDrawing drawingOf(const SeismicData& data, const Arguments& display, Feedback& feedback)
{
    SectionDrawing drawing = bareDrawingOf(data, display);
    const LineSection content{.kind = kindOf(data)};
    const QString quantity = content.kind == LineSection::Kind::Velocity ? Text::tr("m/s") : QString();
    drawing.panels = {
        {drawing.title, std::make_shared<const SectionPicture>(
                            content.holdsAmplitudes() ? SectionPicture(shownTracesOf(data, display), display)
                                                      : SectionPicture(data.section(), quantity))}};
    drawing.caption += content.holdsAmplitudes() ? displayTextOf(*drawing.panels[0].picture, display) : QString();
    if (content.kind == LineSection::Kind::Depth)
        drawing.downTitle = Text::tr("Depth, m");
    data.file().warnOfSpoiledSamples(feedback);
    return drawing;
}

const LineSection& sectionChosen(const SeismicLine& line, const QString& name)
{
    const bool hasStack = std::ranges::any_of(line.sections, [&line](const LineSection& one) {
        return one.kind == LineSection::Kind::Stack && isCurrent(line, one);
    });
    return sectionFor(line, name,
                      name.isEmpty() && hasStack ? std::vector{LineSection::Kind::Stack}
                                                 : std::vector<LineSection::Kind>());
}

bool isComparable(const SeismicLine& line, const LineSection& section)
{
    const LineSection* parent = findSection(line, section.parent);
    return parent && parent->kind == section.kind && section.holdsAmplitudes();
}

SectionDrawing logDrawingOf(const Project& project, const QString& line, const QString& log, Context& context,
                            Feedback& feedback)
{
    DepthSection section = logSectionOf(project, line, log, context, feedback);
    return {{{section.title, std::make_shared<const SectionPicture>(std::move(section.traces), section.title)}},
            marksOf(project, line, true, context),
            Text::tr("Line %1: %2").arg(line, section.title),
            Text::tr("Interpolated %1. Blank beyond the wells.").arg(section.method),
            Text::tr("Distance, m"),
            Text::tr("Depth, m"),
            project.results->seismic.lines[project.inputs.seismic.indexOfLine(line)].track.cmps};
}

SectionMarks marksOf(const Project& project, const QString& line, bool isInDepth, Context& context)
{
    const std::size_t index = project.inputs.seismic.indexOfLine(line);
    const SeismicResults& results = project.results->seismic;
    const PlacedLine& own = results.lines[index];
    SectionMarks marks;
    addPosts(marks, project, own, context);
    if (isInDepth) {
        for (const auto& maps : depthMapsOf(project, context)) {
            SectionMarks::Horizon horizon{
                maps->name, horizonColour(project.inputs.seismic.indexOfHorizon(maps->name)), own.track.distances, {}};
            const Faults faults(maps->options.faults);
            for (const Point place : own.places)
                horizon.picks.push_back({faults.sample(maps->conversion->depths, place) / 1000, 1});
            marks.horizons.push_back(std::move(horizon));
        }
        return marks;
    }
    const CrossableLine track(own.places);
    for (const TiedHorizon& tied : results.horizons) {
        SectionMarks::Horizon horizon{tied.name, horizonColour(marks.horizons.size()), own.track.distances,
                                      tied.picks[index]};
        for (std::size_t other = 0; other < results.lines.size(); ++other) {
            const CrossableLine crossed(other == index ? std::vector<Point>() : results.lines[other].places);
            for (const CrossableLine::Crossing& crossing : track.crossings(crossed)) {
                if (const double time =
                        Bracket(crossed.distances(), crossing.share).of(tied.timesOn(other)) - tied.ties.shifts[index];
                    isKnown(time))
                    horizon.ticks.push_back({Bracket(track.distances(), crossing.along).of(own.track.distances),
                                             time * millisecondsPerSecond});
            }
        }
        marks.horizons.push_back(std::move(horizon));
    }
    return marks;
}

} // namespace isogal
