#include "core/base/text.h"
#include "core/document/references.h"
#include "core/io/records/params.h"
#include "core/operations/declarations.h"
#include "core/operations/params.h"

namespace isogal {
namespace {

Outcome editDataSet(Project& project, const Arguments& arguments, Feedback& feedback)
{
    Context context = project.context(feedback);
    const DataSetInfo& info = dataSetNamed(context, arguments[param::dataset]);
    Source& source = *findItem(project.inputs.sources, info.id);
    if (!arguments.has(param::name) && !arguments.has(param::unit))
        throw UsageError("missing-argument", Text::tr("Give a new name, or a column's unit."));
    for (const QString& assignment : arguments.list(param::unit)) {
        const auto [heading, unit] = splitAssignment(assignment);
        const auto column = std::ranges::find(info.outline.columns, heading, &DataColumn::name);
        if (column == info.outline.columns.end() || column->role == DataColumn::Role::Words)
            throw Error("unknown-column", Text::tr("The data set %1 has no column of numbers called %2.")
                                              .arg(quoted(info.name), quoted(heading)));
        if (column->role == DataColumn::Role::Position)
            throw UsageError("unit-of-position",
                             Text::tr("%1 gives the positions. For another unit, read the file again with --units.")
                                 .arg(quoted(heading)));
        if (unit.isEmpty())
            source.units.erase(heading);
        else
            source.units[heading] = unitNamed(unit).symbol();
    }
    if (const QString name = arguments[param::name].trimmed(); !name.isEmpty())
        renameItem(project.inputs, source, name);
    return {Text::tr("Changed the data set %1").arg(source.name)};
}

} // namespace

Operation dataSetOperation()
{
    return {.id = "dataset",
            .title = Text::tr("Change a data set"),
            .help = Text::tr("Renames an imported table's data set, or says what unit a column is in."),
            .topic = "data-sets.md",
            .access = Operation::Access::Edits,
            .parameters = {{.id = param::dataset,
                            .label = Text::tr("Data set"),
                            .help = Text::tr("Its name."),
                            .positional = true,
                            .required = true},
                           {.id = param::name,
                            .label = Text::tr("New name"),
                            .help = Text::tr("If unset, it keeps its name.")},
                           {.id = param::unit,
                            .label = Text::tr("Units"),
                            .help = Text::tr("COLUMN=UNIT, as in ISO=mGal: the unit of the numbers in the file."),
                            .repeated = true}},
            .run = editDataSet};
}

} // namespace isogal
