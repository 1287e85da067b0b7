#pragma once

#include "core/io/tables/texttable.h"

namespace isogal {

/// Reads the numbers of a table as its writer meant them: whether 1,219 or 1.219 is about one or about a thousand shows
/// only in the cells around it.
class NumberReader {
public:
    enum class Mark { Unstated, Point, Comma };

    struct Number {
        double value = missing; ///< also for a cell that is empty, or says that it has no value
        QString unit{};         ///< where it is typed beside the number
        bool isValid = true;
        bool isDoubtful = false; ///< its separator may mark decimals, as taken here, or thousands
    };

    /// @param stated  the decimal mark that the user has named
    NumberReader(const TextTable& table, int column, Mark stated, bool isAngle)
        : m_table(table), m_column(column), m_stated(stated), m_isAngle(isAngle)
    {
    }

    [[nodiscard]] Number at(std::size_t row);

private:
    /// What the cells that leave no doubt show.
    struct Habits {
        bool hasDecimalPoint = false;
        bool hasDecimalComma = false;
        bool groupsByPoint = false;
        bool groupsByComma = false;

        void learn(QStringView cell);
    };

    [[nodiscard]] Number bare(QStringView text);
    [[nodiscard]] Mark decimalMarkOf(QChar separator);

    const TextTable& m_table;
    int m_column;
    Mark m_stated;
    bool m_isAngle;
    std::optional<Habits> m_ofColumn;
    Habits m_ofTable;
};

/// Empty, or a mark such as NA for a missing value.
[[nodiscard]] bool isBlank(QStringView cell);

} // namespace isogal
