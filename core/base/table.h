#pragma once

#include "core/base/unit.h"

#include <QMap>
#include <QString>

#include <functional>
#include <vector>

namespace isogal {

/// One column of a result: text, or numbers with a stated precision.
struct Column {
    enum class Type { Text, Number, Time };

    QString name{};  ///< the stable identifier that scripts see
    QString title{}; ///< translated, with the unit, for people
    Type type = Type::Text;
    int decimals = 0;    ///< always written
    int maxDecimals = 0; ///< written where they are not zero
    std::vector<QString> texts{};
    std::vector<double> numbers{}; ///< also times, as UTC seconds
    bool holdsNumbers = false;     ///< texts kept as they were written, which a spreadsheet is to have as numbers
    /// For cells from a fixed set, which are exported alike in every language: the translated text of each.
    QMap<QString, QString> labels{};

    [[nodiscard]] std::size_t size() const { return type == Type::Text ? texts.size() : numbers.size(); }
    /// The cell as it is exported; empty where the value is missing.
    [[nodiscard]] QString text(std::size_t row) const;
    /// The cell as people see it: its label if it has one, else as it is exported.
    [[nodiscard]] QString shown(std::size_t row) const;
};

/// A result as rows and columns. The same table feeds a view, a CSV file and the project's GeoPackage.
struct Table {
    std::vector<Column> columns;

    [[nodiscard]] std::size_t rowCount() const { return columns.empty() ? 0 : columns.front().size(); }
    /// Null if there is no such column.
    [[nodiscard]] const Column* find(QStringView name) const;
    /// Throws Error if there is no such column.
    [[nodiscard]] const Column& operator[](const QString& name) const;
    /// The named columns, in that order.
    [[nodiscard]] Table only(const QStringList& names) const;
    /// Appends the column, or replaces the one of the same name in its place.
    void set(Column column);
};

/// Builds a table with a row for each record. A getter is a member pointer or a function of the record.
template<class Record>
class TableBuilder {
public:
    /// @param only  the name of the one column to fill, if not all
    explicit TableBuilder(const std::vector<Record>& records, QString only = {})
        : m_records(records), m_only(std::move(only))
    {
    }

    TableBuilder& text(const QString& name, const QString& title, const std::function<QString(const Record&)>& get)
    {
        return choice(name, title, {}, get);
    }

    /// Text from a fixed set. The getter gives the cell as it is exported; see Column::labels.
    TableBuilder& choice(const QString& name, const QString& title, const QMap<QString, QString>& labels,
                         const std::function<QString(const Record&)>& get)
    {
        if (!isWanted(name))
            return *this;
        Column column{.name = name, .title = title, .labels = labels};
        column.texts.reserve(m_records.size());
        for (const Record& record : m_records)
            column.texts.push_back(get(record));
        m_table.set(std::move(column));
        return *this;
    }

    /// Symbols in files, and their translations on screen.
    TableBuilder& unit(const QString& name, const QString& title, const std::function<Unit(const Record&)>& get)
    {
        QMap<QString, QString> labels;
        for (const Record& record : m_records) {
            if (const Unit own = get(record); !labels.contains(own.symbol()))
                labels.insert(own.symbol(), own.shown());
        }
        return choice(name, title, labels, [&get](const Record& record) { return get(record).symbol(); });
    }

    using NumberGetter = std::function<double(const Record&)>;

    TableBuilder& number(const QString& name, const QString& title, int decimals, const NumberGetter& get,
                         int maxDecimals = 0)
    {
        return add({name, title, Column::Type::Number, decimals, maxDecimals}, get);
    }

    TableBuilder& time(const QString& name, const QString& title, const NumberGetter& get)
    {
        return add({name, title, Column::Type::Time}, get);
    }

    [[nodiscard]] Table take() { return std::move(m_table); }

private:
    [[nodiscard]] bool isWanted(const QString& name) const { return m_only.isEmpty() || name == m_only; }

    TableBuilder& add(Column column, const NumberGetter& get)
    {
        if (!isWanted(column.name))
            return *this;
        column.numbers.reserve(m_records.size());
        for (const Record& record : m_records)
            column.numbers.push_back(get(record));
        m_table.set(std::move(column));
        return *this;
    }

    const std::vector<Record>& m_records;
    QString m_only;
    Table m_table;
};

} // namespace isogal
