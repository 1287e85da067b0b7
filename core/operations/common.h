#pragma once

#include "core/field/depth/tikhonov.h"
#include "core/io/gis/layer.h"
#include "core/io/tables/inputtable.h"
#include "core/operations/operation.h"

namespace isogal {

// Parameters and steps that several operations share.

/// A required file given by position.
[[nodiscard]] Parameter inputFile(const ParamName& id, const QString& label, const QString& help);
/// `-o FILE`.
[[nodiscard]] Parameter outputFile(const QString& help, const QString& fileFilter, bool isRequired = false);
[[nodiscard]] Parameter tableOutput();
[[nodiscard]] QString gridFileFilter();

/// Puts the files of each folder in its place.
[[nodiscard]] QStringList expandFolders(const QStringList& paths);

/// Adds a source, or replaces the one of that file name, whose data set stays. Throws Error if it cannot be read.
void putSource(Project& project, const QString& file, const QByteArray& bytes, const Arguments& options,
               Feedback& feedback);

/// Writes the layer to the output file, or hands its table back for standard output if none was named.
[[nodiscard]] Outcome deliver(Layer layer, const Arguments& arguments);
[[nodiscard]] Outcome written(const Arguments& arguments);
/// The summary of a removal, with the names of what went with it.
[[nodiscard]] QString withDependants(const QString& summary, const QStringList& names);
/// Adds a further line to the summary.
[[nodiscard]] Outcome withReport(Outcome outcome, const QString& report);

/// Adds a column to a table that was read in, and warns if it replaces one.
void addColumn(Table& table, Column column, Feedback& feedback);
void addGravityColumn(Table& table, const QString& name, std::vector<double> values, Feedback& feedback);

/// Warns "<file>: <what> (<count>): <lines>" of the rows for which @p isAffected holds.
void warnOfRows(const InputTable& table, const QString& id, const QString& what,
                const std::function<bool(std::size_t)>& isAffected, Feedback& feedback);

/// Those with these ids.
[[nodiscard]] Parameters parametersAmong(Parameters all, const ParamNames& ids);
/// The options with each KEY=VALUE applied, and checked. A new `name` is put into @p name.
[[nodiscard]] Arguments withAssignments(Arguments options, const QStringList& assignments, const Parameters& parameters,
                                        QString* name = nullptr);
/// `add`, `set` or `remove`, by position.
[[nodiscard]] Parameter actionParameter();

/// `option`: any number of KEY=VALUE, by position.
[[nodiscard]] Parameter assignmentsParameter(const QString& help);

/// `criterion`: a file for the curve by which a downward continuation chose its α.
[[nodiscard]] Parameter criterionOutput();
/// Throws UsageError if one is asked for and there is none.
void writeCriterion(const std::optional<Criterion>& criterion, const Arguments& arguments);

} // namespace isogal
