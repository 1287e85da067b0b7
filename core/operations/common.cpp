#include "core/operations/common.h"

#include "core/base/text.h"
#include "core/document/references.h"
#include "core/io/files.h"
#include "core/io/gis/layerfile.h"
#include "core/io/params.h"
#include "core/io/records/params.h"
#include "core/operations/params.h"

#include <QDir>

namespace isogal {

Parameter inputFile(const ParamName& id, const QString& label, const QString& help)
{
    return {.id = id,
            .label = label,
            .help = help,
            .type = Parameter::Type::InputFile,
            .positional = true,
            .required = true};
}

Parameter outputFile(const QString& help, const QString& fileFilter, bool isRequired)
{
    return {.id = param::output,
            .label = Text::tr("Output file"),
            .help = help,
            .type = Parameter::Type::OutputFile,
            .fileFilter = fileFilter,
            .required = isRequired};
}

Parameter tableOutput()
{
    return outputFile(Text::tr("A .csv, .tsv, .xlsx, .ods or .gpkg file."),
                      Text::tr("CSV (*.csv);;Excel (*.xlsx);;OpenDocument (*.ods);;GeoPackage (*.gpkg)"));
}

QString gridFileFilter()
{
    return Text::tr("GeoTIFF (*.tif);;netCDF (*.nc);;Surfer (*.grd);;ESRI ASCII (*.asc)");
}

void putSource(Project& project, const QString& file, const QByteArray& bytes, const Arguments& options,
               Feedback& feedback)
{
    std::vector<Source>& sources = project.inputs.sources;
    auto source = std::ranges::find(sources, file, &Source::file);
    if (source == sources.end())
        source = sources.insert(source, {{unusedDataSetName(sources, file)}, file});
    // Or correcting a coordinate system would turn a table of data into stations of the survey.
    const bool staysData = !options.has(param::as) && source->options[param::as] == u"data";
    source->options = options;
    if (staysData)
        source->options.set(param::as, "data");
    source->checksum = checksumOf(bytes);
    project.files.insert(source->checksum, bytes);
    bindReferences(project.inputs);
    static_cast<void>(project.context(feedback).digestOf(rule::file, source->id));
}

Outcome written(const Arguments& arguments)
{
    return {Text::tr("Wrote %1").arg(arguments[param::output])};
}

QString withDependants(const QString& summary, const QStringList& names)
{
    return names.isEmpty() ? summary : Text::tr("%1; also removed: %2").arg(summary, listSome(names));
}

Outcome withReport(Outcome outcome, const QString& report)
{
    outcome.summary += outcome.summary.isEmpty() || report.isEmpty() ? report : u'\n' + report;
    return outcome;
}

Outcome deliver(Layer layer, const Arguments& arguments)
{
    if (!arguments.has(param::output))
        return {.table = std::move(layer.table)};
    writeLayer(layer, arguments[param::output]);
    return written(arguments);
}

void addColumn(Table& table, Column column, Feedback& feedback)
{
    if (table.find(column.name))
        feedback.warn("column-replaced",
                      Text::tr("The table's own column %1 is replaced in the output.").arg(column.name));
    table.set(std::move(column));
}

void addGravityColumn(Table& table, const QString& name, std::vector<double> values, Feedback& feedback)
{
    addColumn(table,
              {.name = name,
               .title = name,
               .type = Column::Type::Number,
               .decimals = 4,
               .maxDecimals = 6,
               .numbers = std::move(values)},
              feedback);
}

void warnOfRows(const InputTable& table, const QString& id, const QString& what,
                const std::function<bool(std::size_t)>& isAffected, Feedback& feedback)
{
    QStringList lines;
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        if (isAffected(row))
            lines.append(formatInteger(table.origin(row).line));
    }
    feedback.warnOf(id, Origin{table.file()}.says(what), lines);
}

QStringList expandFolders(const QStringList& paths)
{
    QStringList files;
    for (const QString& path : paths) {
        if (!QFileInfo(path).isDir()) {
            files.append(path);
            continue;
        }
        const QFileInfoList entries = QDir(path).entryInfoList(QDir::Files, QDir::Name);
        if (entries.isEmpty())
            throw Error("file-empty", Origin{path}, Text::tr("the folder holds no files."));
        for (const QFileInfo& entry : entries)
            files.append(entry.filePath());
    }
    return files;
}

Parameters parametersAmong(Parameters all, const ParamNames& ids)
{
    std::erase_if(all, [&ids](const Parameter& parameter) { return !ids.contains(parameter.id); });
    return all;
}

Arguments withAssignments(Arguments options, const QStringList& assignments, const Parameters& parameters,
                          QString* name)
{
    for (const QString& assignment : assignments) {
        if (const auto [key, value] = splitAssignment(assignment); name && key == param::name)
            *name = value;
        else
            options.set(key, value);
    }
    return options.checked(parameters);
}

Parameter actionParameter()
{
    return {.id = param::action,
            .label = Text::tr("Action"),
            .help = Text::tr("What to do."),
            .type = Parameter::Type::OneOf,
            .choices = {{"add", Text::tr("Add")}, {"set", Text::tr("Change", "verb")}, {"remove", Text::tr("Remove")}},
            .positional = true,
            .required = true};
}

Parameter assignmentsParameter(const QString& help)
{
    return {.id = param::option, .label = Text::tr("Options"), .help = help, .positional = true, .repeated = true};
}

Parameter criterionOutput()
{
    return {.id = param::criterion,
            .label = Text::tr("Criterion"),
            .help = Text::tr("A table to write: the curve by which Tikhonov's continuation chooses α."),
            .type = Parameter::Type::OutputFile,
            .fileFilter = tableOutput().fileFilter,
            .advanced = true};
}

void writeCriterion(const std::optional<Criterion>& criterion, const Arguments& arguments)
{
    if (!arguments.has(param::criterion))
        return;
    if (!criterion)
        throw UsageError("no-criterion", Text::tr("Only Tikhonov's downward continuation has a criterion."));
    writeLayer({"criterion", criterion->table()}, arguments[param::criterion]);
}

} // namespace isogal
