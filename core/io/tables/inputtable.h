#pragma once

#include "core/base/table.h"
#include "core/io/tables/headings.h"
#include "core/io/tables/numbercolumn.h"

#include <map>
#include <set>

namespace isogal {

/// A table read by what its columns mean. Every table that enters the program comes through here.
/// Whatever it cannot read for certain throws an Error that names the file, the line and the cause.
class InputTable {
public:
    /// @param options  values of tableParameters()
    /// @param wanted   further headings that the caller will ask for by name
    InputTable(const TextFile& file, const Arguments& options, Feedback& feedback, const QStringList& wanted = {});
    InputTable(const QString& name, const QByteArray& bytes, const Arguments& options, Feedback& feedback,
               const QStringList& wanted = {});

    [[nodiscard]] const QString& file() const { return m_table.file; }
    [[nodiscard]] const Arguments& options() const { return m_options; }
    [[nodiscard]] const QStringList& headings() const { return m_table.headings; }
    /// All that stands above the header, and the comments below it.
    [[nodiscard]] const QString& titles() const { return m_table.titles; }
    [[nodiscard]] std::size_t rowCount() const { return m_table.rows.size(); }
    [[nodiscard]] Origin origin(std::size_t row) const { return {m_table.file, m_table.rows[row].line}; }
    [[nodiscard]] Origin headerOrigin() const { return {m_table.file, m_table.headerLine}; }
    [[nodiscard]] QStringView cell(std::size_t row, int column) const { return m_table.cell(row, column); }

    [[nodiscard]] bool has(Field field) const { return !candidates(field).empty(); }
    /// The columns that fit the field best; more than one is a doubt.
    [[nodiscard]] std::vector<int> candidates(Field field) const;
    /// Throws Error unless the table has the column.
    void require(Field field) const;
    [[nodiscard]] QString heading(Field field) const;
    /// How the `column` option is to name a column: by its heading, or by its number where that would not do.
    [[nodiscard]] QString nameOf(int column) const;
    /// Whether an option names the column.
    [[nodiscard]] bool isNamed(int column) const;
    /// The unit that the `units` option, the heading, the row below it or the first cell gives; else empty.
    [[nodiscard]] QString statedUnit(Field field) const;

    /// That in the row of units below the header; else empty.
    [[nodiscard]] QString unitBelow(int column) const { return m_table.units.value(column); }

    // A column that is absent gives empty texts or missing numbers, as an empty cell does.

    [[nodiscard]] std::vector<QString> texts(Field field) const;
    /// In the field's own unit, whatever unit is stated.
    [[nodiscard]] std::vector<double> numbers(Field field) const;
    /// The column with this heading, as written.
    [[nodiscard]] std::vector<double> numbersUnder(const QString& heading) const;
    // By position, for a column that goes with another.
    [[nodiscard]] std::vector<QString> textsIn(int column) const;
    [[nodiscard]] std::vector<double> numbersIn(int column) const { return parse(column, std::nullopt); }
    /// Whether most of its first cells are numbers, so that a typing error does not make it a column of words.
    [[nodiscard]] bool holdsNumbers(int column) const;
    /// Throws Error if the column is absent, or at its first empty cell.
    void requireFilled(Field field) const;

    /// The names of the filled columns whose cells nobody has asked for so far.
    [[nodiscard]] QStringList unreadColumns() const;

    /// The rows whose gravity has the same figures as their height, which is a slip of the hand.
    [[nodiscard]] std::vector<std::size_t> heightsTypedAsGravity() const;

    /// All columns as they were read, for a command that adds its own. Decimal commas become points.
    [[nodiscard]] Table toTable() const;

private:
    void nameColumns();
    [[nodiscard]] std::optional<int> columnOf(Field field) const;
    [[nodiscard]] std::optional<int> findColumn(const QString& heading) const;
    [[nodiscard]] int columnUnder(const QString& heading) const;
    [[nodiscard]] NumberReader readerOf(int column, bool isAngle) const;
    [[nodiscard]] double factorOf(Field field, int column) const;
    [[nodiscard]] std::vector<double> parse(int column, std::optional<Field> field) const;
    [[nodiscard]] Error refusalAt(std::size_t row, int column) const;
    void checkComplete(int column) const;

    Arguments m_options;
    TextTable m_table;
    std::vector<Heading> m_headings;
    std::map<Field, std::optional<int>> m_named; ///< with no column where the user has ruled the field out
    std::map<Field, QString> m_units;
    mutable std::set<int> m_readColumns;
};

} // namespace isogal
