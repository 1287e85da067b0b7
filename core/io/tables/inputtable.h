#pragma once

#include "core/base/parameter.h"
#include "core/base/table.h"
#include "core/io/tables/headings.h"
#include "core/io/tables/texttable.h"

namespace isogal {

/// A table read by what its columns mean. Every table that enters the program comes through here.
/// Whatever it cannot read for certain throws an Error that names the file, the line and the cause.
class InputTable {
public:
    /// @param options  values of tableParameters()
    /// @param wanted   further headings that the caller will ask for by name
    InputTable(const QString& name, const QByteArray& bytes, const Arguments& options, Feedback& feedback,
               const QStringList& wanted = {});

    [[nodiscard]] const QString& file() const { return m_table.file; }
    [[nodiscard]] const Arguments& options() const { return m_options; }
    [[nodiscard]] const QStringList& headings() const { return m_table.headings; }
    [[nodiscard]] std::size_t rowCount() const { return m_table.rows.size(); }
    [[nodiscard]] Origin origin(std::size_t row) const { return {m_table.file, m_table.rows[row].line}; }
    [[nodiscard]] Origin headerOrigin() const { return {m_table.file, m_table.headerLine}; }

    [[nodiscard]] bool has(Field field) const { return !candidates(field).empty(); }
    /// Throws Error unless the table has the column.
    void require(Field field) const;
    [[nodiscard]] QString heading(Field field) const;

    // A column that is absent gives empty texts or missing numbers, as an empty cell does.

    [[nodiscard]] std::vector<QString> texts(Field field) const;
    /// In the field's own unit, whatever the heading states.
    [[nodiscard]] std::vector<double> numbers(Field field) const;
    /// The column with this heading, as written.
    [[nodiscard]] std::vector<double> numbersUnder(const QString& heading) const;
    /// Throws Error if the column is absent, or at its first empty cell.
    void requireFilled(Field field) const;

    /// All columns as they were read, for a command that adds its own. Decimal commas become points.
    [[nodiscard]] Table toTable() const;

private:
    [[nodiscard]] std::vector<int> candidates(Field field) const;
    [[nodiscard]] std::optional<int> columnOf(Field field) const;
    [[nodiscard]] int columnUnder(const QString& heading) const;
    [[nodiscard]] std::vector<double> parse(int column, bool isAngle) const;
    void checkComplete(int column) const;

    Arguments m_options;
    TextTable m_table;
    std::vector<Heading> m_headings;
    std::map<Field, int> m_named;
};

} // namespace isogal
