#include "core/project/seismic/seismiclayers.h"

#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/project/seismic/linesections.h"
#include "core/seismic/sampling.h"

namespace isogal {

namespace {

void addFigure(LayerData& data, std::vector<Point> points, const QString& label = {})
{
    Feature& figure = data.figures.emplace_back(Feature{std::move(points), label});
    figure.extent.include(figure.points);
}

void addFaults(LayerData& data, const HorizonStructure& maps)
{
    for (const std::vector<Point>& fault : maps.options.faults)
        addFigure(data, fault);
}

QString conversionTextOf(const HorizonStructure& maps, double datum)
{
    const Parameters parameters = horizonParameters();
    return Text::tr("Below the datum at %1 m. Converted by: %2")
               .arg(compact(datum, 1), findParameter(parameters, u"conversion")
                                           ->choices[static_cast<int>(maps.depth().method)]
                                           .label.toLower()) +
           (isKnown(maps.depthError) ? Text::tr("; error ±%1 m").arg(significant(maps.depthError, 2)) : QString()) +
           (maps.depth().wellHull.empty() ? QString() : Text::tr("; hatched beyond the wells"));
}

void fillHorizon(LayerData& data, const Project& project, const LayerData& maps, const Arguments& options,
                 Feedback& feedback)
{
    const HorizonStructure& structure = *maps.structure;
    const TiedHorizon& tied = project.results->seismic.horizons[project.inputs.seismic.indexOfHorizon(structure.name)];
    const QString shown = options.text("show");
    const double datum = project.inputs.seismic.datum();
    Grid grid = structure.times.grid;
    data.warnings = maps.warnings;
    if (shown == u"time") {
        for (double& value : grid.values)
            value *= millisecondsPerSecond;
        std::tie(data.title, data.unit) = std::pair(Text::tr("Time of %1"), Text::tr("ms"));
        data.method =
            Text::tr("Cells of %1 m; it fits the picks to %2 ms RMS; corrections: %3")
                .arg(compact(grid.shape.stepX), fixed(structure.times.passMisfits.back() * millisecondsPerSecond, 2),
                     whole(structure.times.passMisfits.size() - 1));
    } else if (shown == u"amplitude") {
        grid = structure.mapOf(
            project,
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
        data.unit = shown == u"velocity" ? Text::tr("m/s") : Text::tr("m");
        data.caveat = data.method = conversionTextOf(structure, datum);
        data.warnings += structure.depthWarnings;
        if (!structure.depth().wellHull.empty())
            data.hatched = {structure.hull, structure.depth().wellHull};
    }
    data.title = data.title.arg(structure.name);
    data.isDepth = shown == u"time" || shown == u"depth";
    data.setField(std::make_shared<const Grid>(std::move(grid)));
    addFaults(data, structure);
    data.triangles = options.flag("triangles") ? structure.times.triangles : decltype(data.triangles)();
}

void fillFrequencyMap(LayerData& data, const Project& project, const LayerData& maps, const Arguments& options,
                      Feedback& feedback)
{
    const HorizonStructure& structure = *maps.structure;
    const SeismicSpec& seismic = project.inputs.seismic;
    const std::size_t horizon = seismic.indexOfHorizon(structure.name);
    const SeismicResults& results = project.results->seismic;
    const double window = options.number("window") / millisecondsPerSecond;
    std::optional<std::array<double, 4>> edges;
    std::array<std::vector<std::vector<double>>, 3> means;
    means.fill(std::vector<std::vector<double>>(seismic.lines.size()));
    for (std::size_t k = 0; k < seismic.lines.size(); ++k) {
        const SeismicLine& line = seismic.lines[k];
        if (!seismic.horizons[horizon].picks.contains(line.name) || line.sections.empty())
            continue;
        const std::vector<HorizonPick>& picks = results.horizons[horizon].picks[k];
        const Traces section =
            openSection(line, sectionFor(line, {}, {LineSection::Kind::Stack}), results.lines[k].track, feedback)
                .section();
        edges = edges ? edges : bandEdgesOf(options.text("bands"), meanSpectrumOf(windowAlong(section, picks, 0.1)));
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
        throw Error(Text::tr("%1 is picked on no line that has traces.").arg(excerpt(structure.name)));
    std::array<Grid, 3> grids;
    std::vector<float> all;
    for (std::size_t band = 0; band < 3; ++band) {
        grids[band] = structure.mapOf(
            project, [&](std::size_t line) { return means[band][line]; }, feedback);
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
    data.images = {image};
    data.imageExtent = data.extent = shape.cellExtent();
    data.title = Text::tr("Frequencies at %1").arg(structure.name);
    data.caveat = data.method = Text::tr("Red %1 to %2 Hz, green to %3 Hz, blue to %4 Hz, in a window of %5 ms")
                                    .arg(compact((*edges)[0], 1), compact((*edges)[1], 1), compact((*edges)[2], 1),
                                         compact((*edges)[3], 1), options.text("window"));
    data.warnings = maps.warnings;
}

/// The lines and the wells; with a horizon, its mis-ties too.
void fillSeismicLines(LayerData& data, const Project& project, const Arguments& options)
{
    const QString horizon = options.text("horizon");
    const QString only = options.text("line");
    if (!only.isEmpty())
        static_cast<void>(project.inputs.seismic.indexOfLine(only));
    const SeismicResults& results = project.results->seismic;
    data.title = Text::tr("Seismic lines and wells");
    if (!horizon.isEmpty()) {
        data.title = Text::tr("Mis-ties of %1, ms").arg(horizon);
        for (const Mistie& crossing : results.horizons[project.inputs.seismic.indexOfHorizon(horizon)].ties.crossings)
            addFigure(data, {crossing.place},
                      fixed(crossing.before() * millisecondsPerSecond, 1) + " → " +
                          fixed(crossing.after * millisecondsPerSecond, 1));
    }
    for (const PlacedLine& line : results.lines) {
        if (line.places.empty() || (!only.isEmpty() && line.name != only))
            continue;
        addFigure(data, line.places, line.name);
        data.figures.back().isLabelledAtEnd = true;
        data.extent.include(line.places);
    }
    for (const Well& well : horizon.isEmpty() && only.isEmpty() ? results.wells : std::vector<Well>())
        addFigure(data, {well.head()}, well.name);
}

/// Names all that these layers rest on besides a horizon's maps.
QString stampOfSeismicLines(const Project& project)
{
    QString stamp = project.inputs.seismic.storedFiles().join(u' ');
    for (const SeismicLine& line : project.inputs.seismic.lines) {
        stamp += line.name + toJson(line.options);
        for (const LineSection& section : line.sections)
            stamp += section.file.checksum + stampOfFile(section.file.path) + stampOfVelocities(line);
    }
    return stamp;
}

} // namespace

SharedLayer LayerBuilder::mapsOf(const QString& horizon)
{
    return cached(stampOfHorizon(m_project, horizon), [&](LayerData& data, Feedback& feedback) {
        data.structure = std::make_shared<const HorizonStructure>(m_project, horizon, *this, feedback);
    });
}

SharedLayer LayerBuilder::fromSeismic(const LayerSpec& layer, const QString& key)
{
    const QString horizon = layer.options.text("horizon");
    if (layer.kind == LayerSpec::Kind::Lines) {
        const Extent survey = m_project.results->principalMap().extent;
        return cached(
            key + stampOfSeismicLines(m_project) +
                (horizon.isEmpty() ? QString() : stampOfHorizon(m_project, horizon)) + compact(survey.west) +
                compact(survey.north),
            [&](LayerData& data, Feedback& feedback) {
                fillSeismicLines(data, m_project, layer.options);
                checkOverlap(data, survey, feedback);
            },
            Effort::Quick);
    }
    const SharedLayer maps = mapsOf(horizon);
    const bool isField = layer.isField();
    return cached(key + maps->key + (isField ? QString() : stampOfSeismicLines(m_project)),
                  [&](LayerData& data, Feedback& feedback) {
                      (isField ? fillHorizon : fillFrequencyMap)(data, m_project, *maps, layer.options, feedback);
                  });
}

std::array<double, 4> bandEdgesOf(const QString& text, const AmplitudeSpectrum& spectrum)
{
    std::vector<double> edges;
    for (const QString& word : QString(text).replace(u',', u' ').split(u' ', Qt::SkipEmptyParts))
        edges.push_back(toNumber(word).value_or(-1));
    if ((edges.size() != 2 && edges.size() != 4) || std::ranges::min(edges) < 0 ||
        std::ranges::adjacent_find(edges, std::greater_equal()) != edges.end())
        throw UsageError(Text::tr("bands: give two or four rising frequencies in Hz."));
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
