#include "core/base/params.h"
#include "core/base/polyline.h"
#include "core/base/text.h"
#include "core/document/links.h"
#include "core/document/params.h"
#include "core/document/references.h"
#include "core/forward/params.h"
#include "core/geodesy/crs.h"
#include "core/io/records/params.h"
#include "core/io/seismic/params.h"
#include "core/operations/declarations.h"
#include "core/operations/params.h"
#include "core/operations/seismic/params.h"
#include "core/operations/seismic/seismiccommon.h"
#include "core/products/seismic/linesections.h"
#include "core/products/seismic/seismictables.h"

namespace isogal {

namespace {

SeismicLine& lineIn(Project& project, const Arguments& arguments)
{
    return project.inputs.seismic.lines[project.inputs.seismic.indexOfLine(arguments[param::line])];
}

/// Of the line's own file. A line that came with its picks has none, whatever is attached to it.
const QString ownSectionName = "data";

bool isOwnFile(const SeismicLine& line, const LineSection* section)
{
    return !line.sections.empty() && section == line.sections.data() && section->name == ownSectionName;
}

QString storeNavigation(Project& project, const QString& path, const SeismicLine& line, Feedback& feedback)
{
    const Arguments options = Arguments{{param::crs, line.options[param::crs]}}.checked(seismicTableParameters());
    return path.isEmpty()
               ? QString()
               : store(SeismicTable(path, options, feedback).navigationOf(line.name, feedback), project.files);
}

/// Reads the line's own file as its options now say, and keeps its track.
void readLine(Project& project, SeismicLine& line, const QString& path, Feedback& feedback)
{
    std::optional<Navigation> navigation;
    if (!line.navigation.isEmpty()) {
        navigation = navigationFrom(project.files.value(line.navigation));
        if (!Crs(navigation->crs).isGeographic())
            navigation->crs = Crs(line.options[param::crs]).definition();
    }
    const SeismicData data(path, line.options, navigation, feedback);
    const LineTrack& track = data.track();
    line.track = store(track, project.files);
    const bool isLinked = !line.sections.empty() && line.sections.front().file.path == path &&
                          stateOf(line.sections.front().file, feedback) == LinkState::Whole;
    line.sections.resize(std::max<std::size_t>(1, line.sections.size()), {ownSectionName});
    line.sections.front().kind = kindOf(data);
    if (!isLinked)
        line.sections.front().file = linkTo(path, data.file().description(), feedback);
    if (const auto lost = std::erase_if(line.velocities,
                                        [&track](const auto& picks) {
                                            return picks.first < track.cmps.front() || picks.first > track.cmps.back();
                                        });
        lost > 0)
        feedback.warn(
            "velocities-dropped",
            Text::tr("Velocity functions at CDPs that the line no longer has, which are dropped: %1.").arg(lost));
    if (navigation && line.options.has(param::spacing))
        feedback.inform(
            "spacing-unused",
            Text::tr("The line %1 has a table of navigation, so its spacing is not used.").arg(quoted(line.name)));
    if (track.places.empty())
        feedback.warn(
            "line-without-coordinates",
            (track.hasSpacing
                 ? Text::tr("The line %1 has a spacing in place of coordinates, and is not on the map.")
                 : Text::tr("The line %1 has no coordinates. Give it a table of navigation, remap its bytes, or state "
                            "its CDP spacing."))
                .arg(quoted(line.name)));
    else if (track.crs.isEmpty())
        feedback.warn("line-crs-assumed",
                      Text::tr("The line %1 states no coordinate system, and is taken to be in the map's.")
                          .arg(quoted(line.name)));
}

Outcome addLines(Project& project, const Arguments& arguments, Feedback& feedback)
{
    const QStringList paths = expandFolders(arguments.list(param::file));
    if (arguments.has(param::name) && paths.size() > 1)
        throw UsageError("conflicting-options", Text::tr("A name is for one file."));
    QStringList added;
    QStringList present;
    for (const QString& path : paths)
        addLine(project, path, arguments, feedback) ? added.append(project.inputs.seismic.lines.back().name)
                                                    : present.append(fileNameOf(path));
    feedback.informOf("files-already-imported", Text::tr("Files that are in the project already, and add nothing"),
                      present);
    return {added.isEmpty() ? Text::tr("Nothing new to import")
                            : Text::tr("Added the seismic lines %1").arg(listSome(added, 6))};
}

Outcome setLine(Project& project, const Arguments& arguments, Feedback& feedback)
{
    SeismicLine& line = lineIn(project, arguments);
    const SeismicLine before = line;
    QString name = line.name;
    QStringList assignments = arguments[param::option];
    const bool dropsNavigation = assignments.removeAll(assignment(param::navigation)) > 0;
    line.options = withAssignments(line.options, assignments, lineParameters(), &name);
    if (name != line.name) {
        requireFreeName(name, std::ranges::count(lineNamesOf(project), name) > 0);
        renameItem(project.inputs, line, name);
    }
    if (arguments.has(param::navigation) || dropsNavigation)
        line.navigation = storeNavigation(project, arguments[param::navigation], line, feedback);
    const auto differs = [&](const Parameter& parameter) {
        return line.options.text(parameter.id) != before.options.text(parameter.id);
    };
    if (line.navigation != before.navigation || std::ranges::any_of(seismicDataParameters(), differs)) {
        if (!isOwnFile(line, line.sections.data()))
            throw Error("line-without-file",
                        Text::tr("The line %1 has no file: its places came with its picks. Import those again.")
                            .arg(quoted(line.name)));
        requireLinked(before.sections.front().file, feedback);
        readLine(project, line, before.sections.front().file.path, feedback);
        const bool isPicked = !before.velocities.empty() ||
                              std::ranges::any_of(project.inputs.seismic.horizons, [&line](const HorizonSpec& horizon) {
                                  return horizon.picks.contains(line.id);
                              });
        if (isPicked &&
            trackFrom(project.files.value(line.track)).cmps != trackFrom(project.files.value(before.track)).cmps)
            throw Error("would-renumber-cdps",
                        Text::tr("This would renumber the CDPs of %1, by which its picks and velocities go. Erase "
                                 "those first, or add the file again as another line.")
                            .arg(quoted(line.name)));
    }
    return {Text::tr("Changed the line %1: %2")
                .arg(line.name,
                     listSome(arguments[param::option] + (arguments.has(param::navigation)
                                                              ? QStringList{fileNameOf(arguments[param::navigation])}
                                                              : QStringList()),
                              3))};
}

Outcome removeLine(Project& project, const Arguments& arguments, Feedback& /*feedback*/)
{
    SeismicLine& line = lineIn(project, arguments);
    const QString name = line.name;
    const bool hasConsent = arguments[param::withDependants];
    if (!arguments.has(param::of))
        return {withDependants(Text::tr("Removed the line %1, with its picks").arg(name),
                               removeItem(project.inputs, line, hasConsent))};
    const LineSection* section = findSection(line, arguments[param::of]);
    if (!section || isOwnFile(line, section))
        throw Error(
            "not-a-result",
            Text::tr("%1 is none of the line's sections, or is its own file.").arg(quoted(arguments[param::of])));
    QStringList removed{section->name};
    for (qsizetype k = 0; k < removed.size(); ++k) {
        for (const LineSection& other : line.sections)
            removed += other.parent == removed[k] ? QStringList{other.name} : QStringList();
    }
    std::erase_if(line.sections, [&removed](const LineSection& one) { return removed.contains(one.name); });
    for (const QString& part : std::as_const(removed))
        removeItem(project.inputs, lineIn(project, arguments), hasConsent, part);
    return {Text::tr("Removed %1 from the line %2").arg(listSome(removed), name)};
}

Outcome attachSection(Project& project, const Arguments& arguments, Feedback& feedback)
{
    SeismicLine& line = lineIn(project, arguments);
    const QString path = arguments[param::file];
    const QString name = arguments.has(param::name) ? arguments[param::name] : QFileInfo(path).completeBaseName();
    requireFreeName(name, findSection(line, name) != nullptr);
    const LineTrack track = trackFrom(project.files.value(line.track));
    const SeismicData data(path, {}, std::nullopt, feedback);
    if (data.track().cmps != track.cmps)
        throw Error("cdps-mismatch", Origin{path},
                    Text::tr("its CDPs, %1 to %2, are not those of the line.")
                        .arg(formatInteger(data.track().cmps.front()), formatInteger(data.track().cmps.back())));
    double apart = 0;
    for (std::size_t k = 0; k < std::min(track.places.size(), data.track().places.size()); ++k)
        apart = std::max(apart, distance(track.places[k], data.track().places[k]));
    if (apart > 100)
        feedback.warn(
            "section-coordinates-differ",
            Origin{path}.says(
                Text::tr("its coordinates lie up to %1 m from the line's, and are not used. Is it the same line?")
                    .arg(significant(apart, 2))));
    LineSection section{name,
                        arguments.has(param::kind) ? chosen<LineSection::Kind>(sectionKinds(), arguments[param::kind])
                                                   : kindOf(data),
                        linkTo(path, data.file().description(), feedback)};
    if (data.isPrestack() !=
        (section.kind == LineSection::Kind::Gathers || section.kind == LineSection::Kind::Corrected))
        throw Error("wrong-section-kind", Origin{path},
                    data.isPrestack() ? Text::tr("it holds gathers. Give that as its kind.")
                                      : Text::tr("it holds no gathers."));
    if (section.kind == LineSection::Kind::Velocity) {
        requireVelocitySection(data.section());
        section.unit = Unit::metrePerSecond;
    }
    line.sections.push_back(section);
    return {Text::tr("Attached %1 to the line %2").arg(name, line.name)};
}

Outcome setVelocityPicks(Project& project, const Arguments& arguments, Feedback& feedback)
{
    SeismicLine& line = lineIn(project, arguments);
    const LineTrack track = trackFrom(project.files.value(line.track));
    if (arguments.has(param::table) == arguments.has(param::cdp) ||
        (arguments.has(param::cdp) &&
         arguments.has(param::picks) + arguments[param::automatic] + arguments[param::clear] != 1))
        throw UsageError("conflicting-options", Text::tr("Give a table; or a CDP with one of picks, auto and clear."));
    std::map<int, VelocityFunction> given;
    if (arguments.has(param::table)) {
        given = velocityPicksIn(SeismicTable(arguments[param::table], {}, feedback), line.name, track.cmps.front(),
                                feedback);
        for (const auto& [cmp, picks] : given)
            static_cast<void>(track.indexOf(cmp));
        line.velocities = given;
    } else {
        const std::size_t index = track.indexOf(arguments.number(param::cdp));
        VelocityFunction picks;
        for (const Point pick : pointsFromText(arguments[param::picks]))
            picks.push_back({pick.x / millisecondsPerSecond, pick.y});
        if (arguments[param::automatic])
            picks = peaksOf(velocitySpectrumOf(
                openSection(line,
                            sectionFor(line,
                                       arguments.has(param::of) ? arguments[param::of] : usualGathersOf(line, true),
                                       {LineSection::Kind::Gathers}),
                            track, feedback)
                    .gather(index),
                velocityScanOf(project.inputs.seismic.options)));
        if (arguments[param::automatic] && picks.empty())
            throw Error("no-semblance-peak",
                        Text::tr("CDP %1 has no clear peak of semblance. Pick by hand, or lower the least semblance.")
                            .arg(track.cmps[index]));
        given[track.cmps[index]] = line.velocities[track.cmps[index]] = checkedFunction(picks);
        std::erase_if(line.velocities, [](const auto& function) { return function.second.empty(); });
    }
    return {arguments.has(param::table)
                ? Text::tr("Imported velocities at %1 CDPs of the line %2").arg(formatInteger(given.size()), line.name)
                : Text::tr("Changed the velocities at CDP %1 of the line %2")
                      .arg(formatInteger(given.begin()->first), line.name)};
}

/// Few corners that stay within the tolerance of the line (Douglas and Peucker).
std::vector<Point> mainCornersOf(std::span<const Point> places, double tolerance)
{
    const auto awayOf = [places](Point place) {
        return nearestOnLine(std::array{places.front(), places.back()}, place).away;
    };
    const auto farthest = std::ranges::max_element(places, {}, awayOf);
    if (awayOf(*farthest) <= tolerance)
        return {places.front(), places.back()};
    std::vector<Point> corners = mainCornersOf({places.begin(), farthest + 1}, tolerance);
    corners.pop_back();
    std::ranges::copy(mainCornersOf({farthest, places.end()}, tolerance), std::back_inserter(corners));
    return corners;
}

Outcome modelAlongLine(Project& project, const Arguments& arguments, Feedback& /*feedback*/)
{
    const SeismicLine& line = lineIn(project, arguments);
    const PlacedLine& placed = project.results->seismic.lines[project.inputs.seismic.indexOfLine(line.name)];
    if (placed.places.size() < 2)
        throw Error("line-without-coordinates",
                    Text::tr("The line %1 is not on the map. Give it a table of navigation.").arg(quoted(line.name)));
    const LineSection& section =
        sectionFor(line, arguments[param::of], {LineSection::Kind::Stack, LineSection::Kind::Depth});
    project.inputs.model.options.set(param::line,
                                     pointsToText(mainCornersOf(placed.places, placed.track.distances.back() / 100)));
    project.inputs.model.options.set(param::backdrop, line.name + u'/' + section.name);
    return {Text::tr("Laid the model's section along the line %1").arg(line.name)};
}

} // namespace

void addLinesLayer(Inputs& inputs)
{
    if (inputs.seismic.lines.empty() && inputs.seismic.wells.empty() &&
        std::ranges::count(inputs.layers, &layerType::lines, &LayerSpec::kind) == 0)
        inputs.layers.push_back(makeLayer(unusedLayerName(inputs.layers, "lines"), &layerType::lines));
}

bool addLine(Project& project, const QString& path, const Arguments& arguments, Feedback& feedback)
{
    std::vector<SeismicLine>& lines = project.inputs.seismic.lines;
    SeismicLine line{
        {arguments.has(param::name)
             ? arguments[param::name]
             : QFileInfo(path).completeBaseName() +
                   (arguments.has(param::inlineNumber) ? u'-' + arguments.text(param::inlineNumber) : QString())}};
    for (const Parameter& parameter : seismicDataParameters())
        line.options.set(parameter.id, arguments.text(parameter.id));
    line.options = line.options.checked(lineParameters());
    line.navigation = storeNavigation(project, arguments[param::navigation], line, feedback);
    readLine(project, line, path, feedback);
    if (std::ranges::any_of(lines, [&line](const SeismicLine& old) {
            return isOwnFile(old, old.sections.data()) &&
                   old.sections[0].file.checksum == line.sections[0].file.checksum && old.track == line.track;
        }))
        return false;
    requireFreeName(line.name, std::ranges::count(lines, line.name, &SeismicLine::name) > 0);
    addLinesLayer(project.inputs);
    lines.push_back(std::move(line));
    bindReferences(project.inputs);
    return true;
}

QStringList relinkSections(Project& project, const QString& path, const QString& named, Feedback& feedback)
{
    QStringList names;
    std::optional<LinkedFile> found;
    for (SeismicLine& line : project.inputs.seismic.lines) {
        for (LineSection& section : line.sections) {
            const QString old = section.file.path;
            const bool isNamed = named.isEmpty() ? fileNameOf(old) == fileNameOf(path) &&
                                                       stateOf(section.file, feedback) != LinkState::Whole
                                                 : named == old || named == fileNameOf(old);
            if (!isNamed && (!named.isEmpty() || section.file.size != QFileInfo(path).size()))
                continue;
            found = found ? found : linkTo(path, section.file.description, feedback);
            if (found->checksum == section.file.checksum) {
                section.file = *found;
            } else if (isNamed && isOwnFile(line, &section)) {
                feedback.warn(
                    "seismic-relinked-changed",
                    Origin{path}.says(
                        Text::tr("this is not the content that was linked, so what was made from it is out of date.")));
                readLine(project, line, found->path, feedback);
            } else if (isNamed) {
                throw Error(
                    "linked-file-changed", Origin{path},
                    Text::tr("this is not the section %1 as it was linked. Make that again, or attach this file.")
                        .arg(quoted(section.name)));
            } else {
                continue;
            }
            names.append(fileNameOf(old));
        }
    }
    return names;
}

std::vector<Operation> lineOperations()
{
    using enum Operation::Access;
    Parameter files = seismicFileParameter();
    files.repeated = true;
    const Parameter name{.id = param::name, .label = Text::tr("Name"), .help = Text::tr("If unset, the file's.")};
    const auto flag = [](const ParamName& id, const QString& label, const QString& help) {
        return Parameter{.id = id, .label = label, .help = help, .type = Parameter::Type::Flag};
    };
    Parameter removed = sectionParameter();
    removed.help = Text::tr("Removes only this section, with those made from it.");
    return {
        {.id = "line add",
         .title = Text::tr("Add seismic lines"),
         .help = Text::tr("Links SEG-Y or SU files as lines, and creates the project if need be."),
         .topic = "seismic.md#files",
         .menu = {.section = Menu::Seismic, .place = 1, .icon = "soundwave"},
         .access = Creates,
         .parameters = Parameters{files, name, navigationParameter()} + seismicDataParameters(),
         .run = addLines},
        {.id = "line set",
         .title = Text::tr("Change a seismic line"),
         .help = Text::tr("Changes how a line's file is read, or where it lies."),
         .topic = "seismic.md#files",
         .dialog = Operation::Dialog::None,
         .isPreviewed = true,
         .access = Edits,
         .parameters =
             {lineNameParameter(),
              assignmentsParameter(Text::tr(
                  "KEY=VALUE; an empty value unsets it. It also takes name, and navigation= drops the table.")),
              navigationParameter()},
         .run = setLine},
        {.id = "line remove",
         .title = Text::tr("Remove a seismic line"),
         .help = Text::tr("Takes a line or one of its sections out of the project. No file is deleted."),
         .topic = "seismic.md#files",
         .dialog = Operation::Dialog::None,
         .access = Edits,
         .parameters = {lineNameParameter(), removed, consentParameter()},
         .run = removeLine},
        {.id = "line attach",
         .title = Text::tr("Attach a seismic section"),
         .help =
             Text::tr("Links a further file with the same CDPs to a line, such as its migration or its depth section."),
         .topic = "seismic.md#files",
         .access = Edits,
         .parameters =
             {lineNameParameter(),
              seismicFileParameter(),
              name,
              {.id = param::kind,
               .label = Text::tr("Kind"),
               .help = Text::tr(
                   "In a depth section, 1 ms must stand for 1 m below the datum. If unset, a time section or gathers."),
               .type = Parameter::Type::OneOf,
               .choices = sectionKinds()}},
         .run = attachSection},
        {.id = "line velocities",
         .title = Text::tr("Stacking velocities"),
         .help = Text::tr("Picks, imports or clears a line's stacking velocities."),
         .topic = "seismic-processing.md",
         .menu = {.section = Menu::Seismic, .place = 5},
         .isPreviewed = true,
         .access = Edits,
         .parameters = {lineNameParameter(),
                        {.id = param::table,
                         .label = Text::tr("Table"),
                         .help = Text::tr("With cdp, time_ms and velocity. It replaces all picks."),
                         .type = Parameter::Type::InputFile},
                        {.id = param::cdp,
                         .label = Text::tr("CDP"),
                         .help = Text::tr("The one whose picks are replaced."),
                         .type = Parameter::Type::Integer,
                         .min = -2e9,
                         .max = 2e9},
                        {.id = param::picks,
                         .label = Text::tr("Picks"),
                         .help = Text::tr("MS,VELOCITY of each, separated by spaces.")},
                        flag(param::automatic, Text::tr("Automatic"), Text::tr("Picks the peaks of semblance.")),
                        flag(param::clear, Text::tr("Clear"), Text::tr("Removes the picks.")),
                        sectionParameter()},
         .run = setVelocityPicks},
        {.id = "line model",
         .title = Text::tr("Model along a seismic line"),
         .help = Text::tr("Lays the model's section along a line, with the line in depth as its backdrop."),
         .topic = "seismic.md#files",
         .dialog = Operation::Dialog::None,
         .access = Edits,
         .parameters = {lineNameParameter(), sectionParameter()},
         .mayStayUnsaved = true,
         .run = modelAlongLine}};
}

} // namespace isogal
