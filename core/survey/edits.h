#pragma once

#include "core/survey/survey.h"

#include <QHash>

#include <functional>

namespace isogal {

/// A change to the survey that leaves the raw files alone. It finds its readings by meter and written time, so it
/// survives further imports.
struct Edit {
    enum class Kind {
        Exclude,
        Include,
        SetAside, ///< as Exclude, but by the review
        Relabel,  ///< the readings were taken at station `text`
        Offset,   ///< adds `value` mGal
        Retime,   ///< adds `value` hours
        Drift,    ///< the trip gets the drift model `text`
        // These four mark the first reading of their range.
        Split,
        Join,
        Tare,
        Reset,
        // These have no readings.
        Rename,     ///< `station` becomes `text` everywhere
        DropTie,    ///< the imported tie whose key is `text`
        DropDatum,  ///< of `station`
        DropHeight, ///< `station` gets no anomaly
        OffMap,     ///< `station` keeps its anomaly, but is not gridded
        DropListing ///< of several listings of `station`, only one counts
    };

    Kind kind = Kind::Exclude;
    QString meter{};
    QString trip{};  ///< as its table names it; empty for trips told by their gaps
    double from = 0; ///< written times, both included
    double to = 0;
    int skip = 0;  ///< a field book may give several readings the same minute: those at `from` to leave out,
    int leave = 0; ///< and those at `to`
    QString station{};
    QString text{};
    double value = 0;

    [[nodiscard]] bool hasReadings() const { return kind < Kind::Rename; }
    /// One line for people.
    [[nodiscard]] QString description() const;
    bool operator==(const Edit&) const = default;
};

/// The names of the kinds in the project file, in their order.
[[nodiscard]] const QStringList& editKindIds();

/// An edit of the survey's readings @p first to @p end − 1, which must be of one meter and one named trip.
[[nodiscard]] Edit editOf(Edit::Kind kind, const Survey& survey, std::size_t first, std::size_t end);
/// Edits that together cover those readings, whatever trips they were joined from.
[[nodiscard]] std::vector<Edit> editsOf(Edit::Kind kind, const Survey& survey, std::size_t first, std::size_t end);

/// Finds the readings that an edit means.
class ReadingIndex {
public:
    explicit ReadingIndex(std::span<const ReducedReading> readings);

    /// Indices into the readings, in order of time.
    [[nodiscard]] std::span<const std::size_t> find(const Edit& edit) const;

private:
    std::span<const ReducedReading> m_readings;
    QHash<std::pair<QString, QString>, std::vector<std::size_t>> m_runs;
};

/// Finds the ties that a DropTie means. The keys are made on first use.
class TieIndex {
public:
    template<class Ties>
    explicit TieIndex(const Ties& ties)
        : m_count(ties.size()), m_keyOf([&ties](std::size_t i) { return ties[i].key(); })
    {
    }

    /// Indices into the ties, in rising order; none for an edit of another kind.
    [[nodiscard]] std::span<const std::size_t> find(const Edit& edit);

private:
    std::size_t m_count;
    std::function<QString(std::size_t)> m_keyOf;
    QHash<QString, std::vector<std::size_t>> m_ties;
};

/// Applies an edit that has readings to those of them given by index.
void applyEdit(const Edit& edit, std::span<const std::size_t> indices, std::vector<ReducedReading>& readings);

/// Applies a Rename or DropDatum. Returns whether it met anything.
bool applyEdit(const Edit& edit, std::vector<ReducedReading>& readings, Observations& others);

} // namespace isogal
