#pragma once

#include "core/io/seismic/linetrack.h"
#include "core/io/seismic/segywriter.h"

#include <optional>

namespace isogal {

/// How a file is made a line: `crs`, `spacing`, `bin` and `inline`, and how it is read.
[[nodiscard]] Parameters seismicDataParameters();

/// A file's traces sorted to CMPs along a line. Copies share the file.
class SeismicData {
public:
    /// Navigation goes before a spacing, and that before the headers' coordinates. Throws Error.
    SeismicData(const QString& path, const Arguments& options, const std::optional<Navigation>& navigation,
                Feedback& feedback);
    /// For a file whose line is known already. Throws Error unless it has the same CMPs.
    SeismicData(const QString& path, const Arguments& options, LineTrack track, Feedback& feedback);

    [[nodiscard]] const SegyFile& file() const { return *m_file; }
    [[nodiscard]] const LineTrack& track() const { return m_track; }
    [[nodiscard]] bool isPrestack() const { return m_sorted->members.size() > m_track.cmps.size(); }
    [[nodiscard]] std::vector<double> folds() const;

    /// Throws Error for gathers.
    [[nodiscard]] Traces section() const;
    /// Throws Error for a stack.
    [[nodiscard]] Gathers gathers() const;
    [[nodiscard]] Traces gather(std::size_t cmp) const;
    /// Of each CMP, the trace whose offset is nearest in size.
    [[nodiscard]] Traces commonOffsetSection(double offset) const;
    /// As the file has them, with their numbers from 1 as positions.
    [[nodiscard]] Traces inFileOrder(std::size_t first, std::size_t count) const;

    /// A trace for each CMP, with its place if that is known.
    void writeSection(const Traces& section, const QString& path, const QStringList& text) const;
    /// For gathers that keep their headers.
    [[nodiscard]] std::unique_ptr<SegyWriter> startGathers(const QString& path, const QStringList& text) const;
    void addGather(SegyWriter& writer, std::size_t cmp, const Traces& gather) const;

private:
    struct Member {
        int cmp;
        float offset;
        std::size_t trace;
    };

    struct Sorted {
        std::vector<Member> members;     ///< by CMP, and then by offset
        std::vector<std::size_t> starts; ///< of each CMP, and the end
    };

    [[nodiscard]] std::vector<Member> selectMembers(const Arguments& options, Feedback& feedback) const;
    void binMembers(std::vector<Member>& members, double size, Feedback& feedback) const;
    void sort(const Arguments& options, Feedback& feedback);
    [[nodiscard]] Navigation headerNavigation(const Arguments& options, Feedback& feedback) const;
    [[nodiscard]] std::span<const Member> membersOf(std::size_t cmp) const;
    [[nodiscard]] Traces read(const std::vector<std::size_t>& traces, std::vector<double> positions) const;

    std::shared_ptr<const SegyFile> m_file;
    std::shared_ptr<const Sorted> m_sorted;
    LineTrack m_track;
};

} // namespace isogal
