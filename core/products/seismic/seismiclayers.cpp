#include "core/products/seismic/seismiclayers.h"

#include "core/base/numberparameter.h"
#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/document/params.h"
#include "core/field/params.h"
#include "core/forward/params.h"
#include "core/products/seismic/linesections.h"
#include "core/products/seismic/params.h"
#include "core/seismic/sampling.h"

namespace isogal {

namespace {

void addFigure(Features& features, std::vector<Point> points, const QString& label = {})
{
    Feature& figure = features.figures.emplace_back(Feature{std::move(points), label});
    figure.extent.include(figure.points);
}

QString conversionTextOf(const HorizonStructure& maps, double datum)
{
    const Parameters parameters = horizonParameters();
    return Text::tr("Below the datum at %1 m. Converted by: %2")
               .arg(compact(datum, 1), findParameter(parameters, param::conversion)
                                           ->choices[static_cast<int>(maps.depth().method)]
                                           .label.toLower()) +
           (isKnown(maps.depthError) ? Text::tr("; error ±%1 m").arg(significant(maps.depthError, 2)) : QString()) +
           (maps.depth().wellHull.empty() ? QString() : Text::tr("; hatched beyond the wells"));
}

void makeHorizonMap(Product& data, const Arguments& options, Context& context)
{
    Feedback& feedback = context.feedback();
    const SeismicState state = stateOfHorizon(context, options[param::horizon]);
    const std::shared_ptr<const HorizonStructure> maps = structureOf(context, options[param::horizon]);
    const HorizonStructure& structure = *maps;
    const TiedHorizon& tied = state.results.horizons[state.spec.indexOfHorizon(structure.name)];
    const QString shown = options[param::show];
    const double datum = state.spec.datum();
    Grid grid = structure.times.grid;
    data.notices = structure.notices;
    if (shown == u"time") {
        for (double& value : grid.values)
            value *= millisecondsPerSecond;
        std::tie(data.title, data.unit) = std::pair(Text::tr("Time of %1"), Unit::millisecond);
        data.method =
            Text::tr("Cells of %1 m; it fits the picks to %2 ms RMS; corrections: %3")
                .arg(compact(grid.shape.stepX), fixed(structure.times.passMisfits.back() * millisecondsPerSecond, 2),
                     formatInteger(structure.times.passMisfits.size() - 1));
    } else if (shown == u"amplitude") {
        grid = structure.mapOf(
            state,
            [&tied](std::size_t line) {
                std::vector<double> amplitudes;
                for (const HorizonPick& pick : tied.picks[line])
                    amplitudes.push_back(pick.amplitude);
                return amplitudes;
            },
            feedback);
        data.title = Text::tr("Amplitude of %1");
        data.method = Text::tr("The lines are not balanced against each other");
    } else {
        std::ranges::transform(
            structure.depth().depths.values, grid.values, grid.values.begin(), [&](double depth, double time) {
                return shown == u"depth" ? depth : shown == u"height" ? datum - depth : 2 * depth / time;
            });
        data.title = shown == u"depth"    ? Text::tr("Depth of %1")
                     : shown == u"height" ? Text::tr("Height of %1")
                                          : Text::tr("Average velocity to %1");
        data.unit = shown == u"velocity" ? Unit::metrePerSecond : Unit::metre;
        data.caveat = data.method = conversionTextOf(structure, datum);
        data.notices += structure.depthNotices;
        if (!structure.depth().wellHull.empty())
            data.edit<FieldGrid>().features.hatched = {structure.hull, structure.depth().wellHull};
    }
    data.title = data.title.arg(structure.name);
    data.edit<FieldGrid>().isDepth = shown == u"time" || shown == u"depth";
    data.setField(std::make_shared<const Grid>(std::move(grid)));
    Features& marks = data.edit<FieldGrid>().features;
    for (const std::vector<Point>& fault : structure.options.faults)
        addFigure(marks, fault);
    if (options[param::triangles])
        marks.triangles = structure.times.triangles;
}

void makeFrequencyMap(Product& data, const Arguments& options, Context& context)
{
    Feedback& feedback = context.feedback();
    const SeismicState state = stateOfHorizon(context, options[param::horizon]);
    const std::shared_ptr<const HorizonStructure> maps = structureOf(context, options[param::horizon]);
    const HorizonStructure& structure = *maps;
    const SeismicSpec& seismic = state.spec;
    const std::size_t horizon = seismic.indexOfHorizon(structure.name);
    const SeismicResults& results = state.results;
    const double window = options[param::window] / millisecondsPerSecond;
    std::optional<std::array<double, 4>> edges;
    std::array<std::vector<std::vector<double>>, 3> means;
    means.fill(std::vector<std::vector<double>>(seismic.lines.size()));
    for (std::size_t k = 0; k < seismic.lines.size(); ++k) {
        const SeismicLine& line = seismic.lines[k];
        if (line.sections.empty())
            continue;
        const std::vector<HorizonPick>& picks = results.horizons[horizon].picks[k];
        const Traces section =
            openSection(line, sectionFor(line, {}, {LineSection::Kind::Stack}), results.lines[k].track, feedback)
                .section();
        edges = edges ? edges : bandEdgesOf(options[param::bands], meanSpectrumOf(windowAlong(section, picks, 0.1)));
        const std::array<Traces, 3> bands = bandEnvelopesOf(section, *edges);
        // Each line by its own level, since their amplitudes need not be alike.
        const double level = clipLevelOf({section.samples});
        const int half = halfWindowOf(window, section.time);
        for (std::size_t band = 0; band < 3; ++band) {
            for (std::size_t trace = 0; trace < picks.size(); ++trace) {
                double sum = isKnown(picks[trace].time) ? 0 : missing;
                for (int step = -half; step <= half && isKnown(sum); ++step)
                    sum += sampleLinearly(bands[band][trace], section.time.indexOf(picks[trace].time) + step);
                means[band][k].push_back(sum / (2 * half + 1) / level);
            }
        }
    }
    if (!edges)
        throw Error("horizon-not-picked",
                    Text::tr("%1 is picked on no line that has traces.").arg(quoted(structure.name)));
    std::array<Grid, 3> grids;
    std::vector<float> all;
    for (std::size_t band = 0; band < 3; ++band) {
        grids[band] = structure.mapOf(
            state, [&](std::size_t line) { return means[band][line]; }, feedback);
        all.insert(all.end(), grids[band].values.begin(), grids[band].values.end());
    }
    const GridShape& shape = grids[0].shape;
    const double full = clipLevelOf({all});
    QImage image(shape.columns, shape.rows, QImage::Format_ARGB32);
    for (int row = 0; row < shape.rows; ++row) {
        for (int column = 0; column < shape.columns; ++column)
            image.setPixel(column, shape.rows - 1 - row,
                           mixBands(grids[0].at(column, row) / full, grids[1].at(column, row) / full,
                                    grids[2].at(column, row) / full));
    }
    data.extent = shape.cellExtent();
    data.content = ImagePyramid{{image}, data.extent};
    data.title = Text::tr("Frequencies at %1").arg(structure.name);
    data.caveat = data.method = Text::tr("Red %1 to %2 Hz, green to %3 Hz, blue to %4 Hz, in a window of %5 ms")
                                    .arg(compact((*edges)[0], 1), compact((*edges)[1], 1), compact((*edges)[2], 1),
                                         compact((*edges)[3], 1), options.text(param::window));
    data.notices = structure.notices;
}

/// The lines and the wells; with a horizon, its mis-ties too.
void makeSeismicLines(Product& data, const Arguments& options, Context& context)
{
    const SeismicSpec& spec = context.get(input::seismic);
    const QString horizon = context.get(input::spelling, options[param::horizon]);
    const QString only = context.get(input::spelling, options[param::line]);
    Features& features = data.edit<Features>();
    if (!only.isEmpty())
        static_cast<void>(spec.indexOfLine(only));
    const SeismicResults& results = context.get(rule::seismic);
    data.title = Text::tr("Seismic lines and wells");
    if (!horizon.isEmpty()) {
        data.title = Text::tr("Mis-ties of %1, ms").arg(horizon);
        for (const Mistie& crossing : results.horizons[spec.indexOfHorizon(horizon)].ties.crossings)
            addFigure(features, {crossing.place},
                      fixed(crossing.before() * millisecondsPerSecond, 1) + " → " +
                          fixed(crossing.after * millisecondsPerSecond, 1));
    }
    for (const PlacedLine& line : results.lines) {
        if (line.places.empty() || (!only.isEmpty() && line.name != only))
            continue;
        addFigure(features, line.places, line.name);
        features.figures.back().isLabelledAtEnd = true;
        data.extent.include(line.places);
    }
    for (const Well& well : horizon.isEmpty() && only.isEmpty() ? results.wells : std::vector<Well>())
        addFigure(features, {well.head()}, well.name);
    checkOverlap(data, surveyExtentIn(context), context.feedback());
}

Parameter horizonOfLayer()
{
    return {.id = param::horizon,
            .label = Text::tr("Horizon"),
            .help = Text::tr("Its name."),
            .required = true,
            .reference = {.families = {Reference::Family::Horizon}, .isVital = true}};
}

Parameters linesLayerParameters()
{
    return {{.id = param::horizon,
             .label = Text::tr("Mis-ties of"),
             .help = Text::tr("A horizon whose mis-ties are written at the crossings, in place of the wells."),
             .reference = horizonOfLayer().reference},
            {.id = param::line,
             .label = Text::tr("Only the line"),
             .help = Text::tr("Its name. If unset, all lines and wells."),
             .advanced = true,
             .reference = {.families = {Reference::Family::Line}, .isVital = true}}};
}

Parameters frequencyLayerParameters()
{
    return {horizonOfLayer(),
            numberParameter(param::window, Text::tr("Window"), Text::tr("About the horizon, in full."),
                            Unit::millisecond, "40", 1, 2000),
            {.id = param::bands,
             .label = Text::tr("Bands"),
             .help = Text::tr("Four edges in Hz, or the two outer ones."),
             .initial = "5 80"}};
}

Parameters horizonLayerParameters()
{
    return {horizonOfLayer(),
            {.id = param::show,
             .label = Text::tr("Show"),
             .help = Text::tr("Depths count from the seismic datum, and heights from sea level."),
             .type = Parameter::Type::OneOf,
             .initial = "time",
             .choices = {{"time", Text::tr("Time")},
                         {"depth", Text::tr("Depth")},
                         {"height", Text::tr("Height")},
                         {"velocity", Text::tr("Average velocity")},
                         {"amplitude", Text::tr("Amplitude")}}},
            {.id = param::triangles,
             .label = Text::tr("Triangles"),
             .help = Text::tr("Draws those between the picks."),
             .type = Parameter::Type::Flag,
             .initial = "off"}};
}

} // namespace

namespace layerType {

const LayerType horizon{.id = "horizon",
                        .label = [] { return Text::tr("Seismic horizon"); },
                        .shows = LayerType::Shows::Field,
                        .work = LayerType::Work::Stored,
                        .parameters = horizonLayerParameters,
                        .make = makeHorizonMap,
                        // It covers a part of the gravity map, and must not look like more of it.
                        .styleDefaults =
                            [] {
                                return Arguments{{param::palette, "magma"}};
                            }};

const LayerType frequencies{.id = "rgb",
                            .label = [] { return Text::tr("Frequencies at a horizon"); },
                            .shows = LayerType::Shows::Image,
                            .work = LayerType::Work::Slow,
                            .parameters = frequencyLayerParameters,
                            .make = makeFrequencyMap};

const LayerType lines{.id = "lines",
                      .label = [] { return Text::tr("Seismic lines and wells"); },
                      .shows = LayerType::Shows::Features,
                      .work = LayerType::Work::Cheap,
                      .parameters = linesLayerParameters,
                      .make = makeSeismicLines,
                      .styleDefaults =
                          [] {
                              return Arguments{{param::colour, "#e8590c"}};
                          }};

} // namespace layerType

std::array<double, 4> bandEdgesOf(const QString& text, const AmplitudeSpectrum& spectrum)
{
    std::vector<double> edges;
    for (const QString& word : QString(text).replace(u',', u' ').split(u' ', Qt::SkipEmptyParts))
        edges.push_back(toNumber(word).value_or(-1));
    if ((edges.size() != 2 && edges.size() != 4) || std::ranges::min(edges) < 0 ||
        std::ranges::adjacent_find(edges, std::greater_equal()) != edges.end())
        throw UsageError("malformed-option", Text::tr("bands: give two or four rising frequencies in Hz."));
    return edges.size() == 2 ? spectrum.equalBands(edges[0], edges[1])
                             : std::array{edges[0], edges[1], edges[2], edges[3]};
}

QRgb mixBands(double low, double middle, double high)
{
    const auto channel = [](double value) { return static_cast<int>(255 * std::clamp(value, 0.0, 1.0)); };
    return isKnown(low + middle + high) ? qRgb(channel(low), channel(middle), channel(high)) : 0;
}

double clipLevelOf(std::initializer_list<std::span<const float>> values)
{
    constexpr std::size_t enough = 50'000;
    std::vector<double> sizes;
    for (const std::span<const float> part : values) {
        for (std::size_t k = 0; k < part.size(); k += (part.size() / enough) | 1U) {
            if (std::abs(part[k]) > 0)
                sizes.push_back(std::abs(part[k]));
        }
    }
    return knownOr(quantile(sizes, 0.99), 1);
}

} // namespace isogal
