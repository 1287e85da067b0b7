#include "core/operations/seismic/seismiccommon.h"

#include "core/base/params.h"
#include "core/base/text.h"
#include "core/document/params.h"
#include "core/forward/params.h"
#include "core/io/seismic/params.h"
#include "core/operations/seismic/params.h"

namespace isogal {

Parameter seismicFileParameter()
{
    Parameter file = inputFile(param::file, Text::tr("File"), Text::tr("SEG-Y or SU."));
    file.fileFilter = Text::tr("SEG-Y and SU (*.sgy *.segy *.su);;All files (*)");
    return file;
}

Parameter lineNameParameter()
{
    return {.id = param::line,
            .label = Text::tr("Line"),
            .help = Text::tr("Its name in the project."),
            .positional = true,
            .required = true};
}

Parameter horizonNameParameter()
{
    return {.id = param::horizon,
            .label = Text::tr("Horizon"),
            .help = Text::tr("Its name."),
            .positional = true,
            .required = true};
}

Parameter sectionParameter()
{
    return {.id = param::of,
            .label = Text::tr("Section"),
            .help = Text::tr("One of the line's, by name. If unset, the first that suits; of gathers, those that the "
                             "velocities go with.")};
}

Parameter navigationParameter()
{
    return {.id = param::navigation,
            .label = Text::tr("Navigation"),
            .help = Text::tr(
                "A table with cdp and coordinates, and line if it holds several. If unset, the headers' coordinates."),
            .type = Parameter::Type::InputFile};
}

Parameters seismicReadingParameters()
{
    Parameters all = seismicDataParameters() + Parameters{navigationParameter()};
    for (Parameter& parameter : all)
        parameter.advanced = parameter.id != param::spacing;
    return all;
}

SeismicData openSeismicFile(const Arguments& arguments, Feedback& feedback)
{
    const QString path = arguments[param::file];
    std::optional<Navigation> navigation;
    if (arguments.has(param::navigation))
        navigation =
            SeismicTable(arguments[param::navigation],
                         Arguments{{param::crs, arguments[param::crs]}}.checked(seismicTableParameters()), feedback)
                .navigationOf(QFileInfo(path).completeBaseName(), feedback);
    return {path, arguments, navigation, feedback};
}

void requireFreeName(const QString& name, bool isTaken)
{
    if (isTaken || name.trimmed().isEmpty() || name.contains(u'/'))
        throw Error("invalid-name",
                    Text::tr("The name %1 is taken or empty, or has a slash. Give another.").arg(quoted(name)));
}

std::map<int, VelocityFunction> velocityPicksIn(const SeismicTable& table, const QString& line, int onlyCmp,
                                                Feedback& feedback)
{
    using enum SeismicTable::Quantity;
    const std::vector<double> cmps = table.has(Cmp) ? table.numbers(Cmp) : std::vector<double>(table.size(), onlyCmp);
    const std::vector<double> times = table.numbers(Time);
    const std::vector<double> velocities = table.numbers(Velocity);
    std::map<int, VelocityFunction> picks;
    for (const std::size_t row : table.rowsOf(line, feedback)) {
        VelocityFunction& function = picks[static_cast<int>(std::clamp(std::round(cmps[row]), -2e9, 2e9))];
        function.push_back({times[row], velocities[row]});
        try {
            function = checkedFunction(function);
        } catch (const Error& error) {
            throw error.reworded(table.input().origin(row).says(error.message()));
        }
    }
    return picks;
}

HorizonMoveout moveoutIn(const SeismicTable& table, std::vector<double> offsets)
{
    using enum SeismicTable::Quantity;
    HorizonMoveout horizon{table.numbers(Distance), table.numbers(Time, true), table.numbers(Velocity, true),
                           std::move(offsets)};
    for (std::size_t row = 0; row < table.size(); ++row) {
        if (row > 0 && horizon.positions[row] <= horizon.positions[row - 1])
            throw Error("distances-not-rising", table.input().origin(row),
                        Text::tr("the distances must rise from row to row."));
        if (horizon.times[row] == 0 || horizon.velocities[row] < slowestVelocity ||
            horizon.velocities[row] > fastestVelocity)
            throw Error("value-out-of-range", table.input().origin(row),
                        Text::tr("the time is 0, or the velocity is not in m/s."));
    }
    return horizon;
}

} // namespace isogal
