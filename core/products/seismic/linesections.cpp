#include "core/products/seismic/linesections.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/document/links.h"
#include "core/document/params.h"
#include "core/field/params.h"
#include "core/io/seismic/params.h"

namespace isogal {

namespace {

QString contentOfVelocityPicks(const SeismicLine& line)
{
    QString stamp;
    for (const auto& [cmp, picks] : line.velocities) {
        for (const VelocityPick& pick : picks)
            stamp += formatInteger(cmp) + u' ' + compact(pick.time) + u' ' + compact(pick.velocity) + u'\n';
    }
    return stamp;
}

const LineSection* currentAnalysisOf(const SeismicLine& line)
{
    const auto found = std::find_if(line.sections.rbegin(), line.sections.rend(), [&line](const LineSection& section) {
        return section.kind == LineSection::Kind::Velocity && isCurrent(line, section);
    });
    return found == line.sections.rend() ? nullptr : &*found;
}

} // namespace

const LineSection* findSection(const SeismicLine& line, const QString& name)
{
    const auto found = std::ranges::find(line.sections, name, &LineSection::name);
    return found == line.sections.end() ? nullptr : &*found;
}

QString kindCardOf(LineSection::Kind kind)
{
    return "ISOGAL CONTENT: " + sectionKinds()[static_cast<int>(kind)].id.toUpper();
}

LineSection::Kind kindOf(const SeismicData& data)
{
    using enum LineSection::Kind;
    const QString text = data.file().textLines().join(u'\n');
    for (const LineSection::Kind kind : {Corrected, Depth, Velocity, Attribute}) {
        if (text.contains(kindCardOf(kind)))
            return kind;
    }
    return data.isPrestack() ? Gathers : Stack;
}

QString contentOfSection(const SeismicLine& line, const LineSection& section)
{
    QString stamp = section.file.checksum;
    for (const ParamName& id :
         ParamNames{param::format, param::interval, param::bytes, param::bin, param::inlineNumber})
        stamp += section.name == line.sections.front().name ? u' ' + line.options.text(id) : QString();
    return stamp;
}

QString usualGathersOf(const SeismicLine& line, bool isToAnalyse)
{
    const LineSection* analysis = currentAnalysisOf(line);
    if (analysis && !analysis->parent.isEmpty() && !isToAnalyse)
        return analysis->parent;
    QString latest;
    for (const LineSection& section : line.sections)
        latest = section.kind == LineSection::Kind::Gathers && !section.name.endsWith(u"-difference") &&
                         isCurrent(line, section)
                     ? section.name
                     : latest;
    return latest;
}

QString basisOf(const SeismicLine& line, const LineSection& parent, LineSection::Uses uses)
{
    using enum LineSection::Uses;
    return checksumOf((contentOfSection(line, parent) + line.track +
                       (uses == Picks        ? contentOfVelocityPicks(line)
                        : uses == Velocities ? contentOfVelocities(line)
                                             : QString()))
                          .toUtf8());
}

bool isCurrent(const SeismicLine& line, const LineSection& section)
{
    const LineSection* parent = findSection(line, section.parent);
    return section.parent.isEmpty() ||
           (parent && isCurrent(line, *parent) && section.basis == basisOf(line, *parent, section.uses));
}

const LineSection& sectionFor(const SeismicLine& line, const QString& name, const std::vector<LineSection::Kind>& kinds)
{
    const auto suits = [&kinds](const LineSection& section) {
        return kinds.empty() || std::ranges::count(kinds, section.kind) > 0;
    };
    QStringList names;
    for (const LineSection& section : line.sections) {
        if (suits(section) && isCurrent(line, section) && (name.isEmpty() || section.name == name))
            return section;
        names.append(section.name);
    }
    const LineSection* named = findSection(line, name);
    const QString wanted =
        kinds.empty() ? Text::tr("section") : sectionKinds()[static_cast<int>(kinds.front())].label.toLower();
    if (name.isEmpty())
        throw Error(
            "section-missing",
            Text::tr("This needs the line's %1, and %2 has none that is current.").arg(wanted, quoted(line.name)));
    if (!named)
        throw Error("unknown-section", Text::tr("The line %1 has no section %2. Choose from %3.")
                                           .arg(quoted(line.name), quoted(name), listSome(names)));
    throw Error(
        "section-out-of-date",
        suits(*named)
            ? Text::tr("The section %1 of %2 is out of date: its input or the velocities have changed. Make it again.")
                  .arg(quoted(name), quoted(line.name))
            : Text::tr("This needs the line's %1, and %2 is of another kind.").arg(wanted, quoted(name)));
}

SeismicData openSection(const SeismicLine& line, const LineSection& section, const LineTrack& track, Feedback& feedback)
{
    requireLinked(section.file, feedback);
    Feedback discardedFeedback = Feedback::partOf(feedback);
    return {section.file.path, &section == line.sections.data() ? line.options : Arguments(), track, discardedFeedback};
}

bool hasVelocities(const SeismicLine& line)
{
    return !line.velocities.empty() || currentAnalysisOf(line);
}

QString contentOfVelocities(const SeismicLine& line)
{
    const LineSection* analysis = currentAnalysisOf(line);
    return analysis ? analysis->file.checksum : contentOfVelocityPicks(line);
}

Traces lineVelocitiesOf(const SeismicLine& line, const LineTrack& track, Feedback& feedback)
{
    if (const LineSection* analysis = currentAnalysisOf(line))
        return openSection(line, *analysis, track, feedback).section();
    if (line.velocities.empty())
        throw Error(
            "no-velocities",
            Text::tr("The line %1 has no stacking velocities. Pick, analyse or import them.").arg(quoted(line.name)));
    return velocitySectionOf(line.velocities, track);
}

Traces velocitySectionOf(const std::map<int, VelocityFunction>& picks, const LineTrack& track)
{
    constexpr double step = 0.004;
    std::map<double, VelocityFunction> functions;
    double latest = 0;
    for (const auto& [cmp, function] : picks) {
        functions[track.distanceOf(cmp)] = function;
        latest = std::max(latest, function.back().time);
    }
    return velocitySectionOf(functions, {0, step, static_cast<int>(latest / step) + 2});
}

VelocityScan velocityScanOf(const Arguments& options)
{
    return {options[param::slowest],      options[param::fastest],
            options[param::velocityStep], options[param::window] / millisecondsPerSecond,
            options[param::stretch],      options[param::fold],
            options[param::semblance]};
}

} // namespace isogal
