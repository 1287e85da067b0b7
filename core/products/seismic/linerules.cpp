#include "core/products/seismic/linerules.h"

#include "core/forward/params.h"
#include "core/products/seismic/linesections.h"
#include "core/products/seismic/params.h"
#include "core/products/seismic/seismicmembers.h"

namespace isogal {

ISOGAL_MEMBERS(LineFiles, line, track, brokenSections)

namespace {

LineFiles isolateLine(Context& context, const QString& reference)
{
    const SeismicSpec& spec = context.get(input::seismic);
    const std::size_t index = spec.indexOfLine(reference);
    const PlacedLine& placed = context.get(rule::seismic).lines[index];
    return {spec.lines[index], placed.track, placed.brokenSections};
}

/// Apart, so that a pick of velocity does not sort the gathers again.
const Rule<LineFiles> lineWithoutPicksRule{{.id = "line-traces"},
                                           [](Context& context, const QString& reference) {
                                               LineFiles files = context.get(rule::lineFiles, reference);
                                               files.line.velocities.clear();
                                               return files;
                                           },
                                           compared<LineFiles>()};

SeismicData openGathers(Context& context, const QString& argument)
{
    const Arguments given = argumentsFromJson(argument);
    const LineFiles& files = context.get(lineWithoutPicksRule, given[param::line]);
    const LineSection& section = *findSection(files.line, given[param::section]);
    static_cast<void>(context.digestOf(input::fileStamps, section.file.path));
    return openSection(files.line, section, files.track, context.feedback());
}

// It holds its file open, and so is weighed heavily enough to be let go soon.
const Rule<SeismicData> gathersRule{{.id = "gathers", .cost = Cost::Slow},
                                    openGathers,
                                    weighed<SeismicData>([](const SeismicData&) { return Engine::usualBudget / 4; })};

} // namespace

const Rule<LineFiles> rule::lineFiles{{.id = "line-files"}, isolateLine, compared<LineFiles>()};

std::shared_ptr<const SeismicData> gathersOf(Context& context, const QString& line, const QString& section)
{
    const QString name =
        sectionFor(context.get(rule::lineFiles, line).line, section, {LineSection::Kind::Gathers}).name;
    return context.share(gathersRule, toJson({{param::line, line}, {param::section, name}}));
}

} // namespace isogal
