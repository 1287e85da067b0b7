#include "core/io/seismic/seismicdata.h"

#include "core/base/error.h"
#include "core/base/numberparameter.h"
#include "core/base/params.h"
#include "core/base/text.h"
#include "core/io/limits.h"
#include "core/io/seismic/params.h"

namespace isogal {

Parameters seismicDataParameters()
{
    Parameter bin = numberParameter(
        param::bin, Text::tr("Bin", "of midpoints"),
        Text::tr("Sorts by the midpoints' coordinates into bins this long. If unset, by the headers' CDP numbers."),
        Unit::metre, {}, 0.01, 10'000);
    bin.advanced = true;
    return Parameters{{.id = param::crs,
                       .label = Text::tr("Its system"),
                       .help = Text::tr("Of the line's coordinates, such as EPSG:32645. If unset, the map's.")},
                      numberParameter(param::spacing, Text::tr("CDP spacing"),
                                      Text::tr("For a line without coordinates, or in place of the headers'."),
                                      Unit::metre, {}, 0.01, 10'000),
                      bin,
                      {.id = param::inlineNumber,
                       .label = Text::tr("Inline"),
                       .help = Text::tr("Takes one line out of a 3D volume."),
                       .type = Parameter::Type::Integer,
                       .min = -2e9,
                       .max = 2e9,
                       .advanced = true}} +
           segyParameters();
}

SeismicData::SeismicData(const QString& path, const Arguments& options, const std::optional<Navigation>& navigation,
                         Feedback& feedback)
    : m_file(std::make_shared<const SegyFile>(path, options, feedback))
{
    sort(options, feedback);
    m_track.space(options[param::spacing]);
    if (navigation)
        m_track.place(*navigation, Text::tr("The navigation of %1").arg(fileNameOf(path)), feedback);
    else if (const Navigation own = options.has(param::spacing) ? Navigation() : headerNavigation(options, feedback);
             !own.places.empty())
        m_track.place(own, path, feedback);
}

SeismicData::SeismicData(const QString& path, const Arguments& options, LineTrack track, Feedback& feedback)
    : m_file(std::make_shared<const SegyFile>(path, options, feedback))
{
    sort(options, feedback);
    if (m_track.cmps != track.cmps)
        throw Error("cdps-mismatch", Origin{path},
                    Text::tr("its CDPs, %1 to %2, are not those of the line.")
                        .arg(formatInteger(m_track.cmps.front()), formatInteger(m_track.cmps.back())));
    m_track = std::move(track);
}

std::span<const SeismicData::Member> SeismicData::membersOf(std::size_t cmp) const
{
    return std::span(m_sorted->members)
        .subspan(m_sorted->starts[cmp], m_sorted->starts[cmp + 1] - m_sorted->starts[cmp]);
}

std::vector<double> SeismicData::folds() const
{
    std::vector<double> folds;
    for (std::size_t cmp = 0; cmp < m_track.cmps.size(); ++cmp)
        folds.push_back(static_cast<double>(membersOf(cmp).size()));
    return folds;
}

Traces SeismicData::read(const std::vector<std::size_t>& traces, std::vector<double> positions) const
{
    if (std::ssize(traces) * m_file->time().count > limits::gridNodes)
        throw Error("input-too-large", Origin{m_file->path()},
                    Text::tr("a section or a gather of it has over %1 samples.").arg(limits::gridNodes));
    Traces all = Traces::zeros(m_file->time(), std::move(positions));
    for (std::size_t k = 0; k < traces.size(); ++k)
        m_file->read(traces[k], all[k]);
    return all;
}

Traces SeismicData::section() const
{
    if (isPrestack())
        throw Error("wrong-section-kind", Origin{m_file->path()},
                    Text::tr("it holds gathers, and this needs a stack. Stack it first."));
    return commonOffsetSection(0);
}

Traces SeismicData::gather(std::size_t cmp) const
{
    std::vector<std::size_t> traces;
    std::vector<double> offsets;
    for (const Member& member : membersOf(cmp)) {
        traces.push_back(member.trace);
        offsets.push_back(member.offset);
    }
    return read(traces, offsets);
}

Gathers SeismicData::gathers() const
{
    if (!isPrestack())
        throw Error("wrong-section-kind", Origin{m_file->path()},
                    Text::tr("it has one trace to each CDP, and this needs gathers."));
    return {m_file->time(), m_track.distances, [data = *this](std::size_t cmp) { return data.gather(cmp); }};
}

Traces SeismicData::commonOffsetSection(double offset) const
{
    std::vector<std::size_t> traces;
    for (std::size_t cmp = 0; cmp < m_track.cmps.size(); ++cmp)
        traces.push_back(std::ranges::min(membersOf(cmp), {}, [offset](const Member& member) {
                             return std::abs(std::abs(member.offset) - offset);
                         }).trace);
    return read(traces, m_track.distances);
}

Traces SeismicData::inFileOrder(std::size_t first, std::size_t count) const
{
    const std::size_t total = m_file->headers().size();
    std::vector<std::size_t> traces(std::min(count, total - std::min(first, total - 1)));
    std::vector<double> numbers(traces.size());
    std::iota(traces.begin(), traces.end(), std::min(first, total - 1));
    std::iota(numbers.begin(), numbers.end(), static_cast<double>(traces.front() + 1));
    return read(traces, numbers);
}

void SeismicData::writeSection(const Traces& section, const QString& path, const QStringList& text) const
{
    constexpr std::ptrdiff_t firstPrivate = 180;
    const SegyLayout& source = m_file->layout();
    SegyWriter writer(path, section.time, text, {.hasLateFields = true, .isInFeet = source.isInFeet});
    for (std::size_t cmp = 0; cmp < section.size(); ++cmp) {
        RawTraceHeader header = isPrestack() ? RawTraceHeader() : m_file->rawHeader(membersOf(cmp).front().trace);
        if (!source.hasLateFields)
            std::fill(header.begin() + firstPrivate, header.end(), 0);
        if (!m_track.places.empty())
            writer.place(header, m_track.places[cmp], m_track.places[cmp]);
        writer.add(header, m_track.cmps[cmp], 0, section[cmp]);
    }
    writer.commit();
}

std::unique_ptr<SegyWriter> SeismicData::startGathers(const QString& path, const QStringList& text) const
{
    return std::make_unique<SegyWriter>(path, m_file->time(), text, m_file->layout());
}

void SeismicData::addGather(SegyWriter& writer, std::size_t cmp, const Traces& gather) const
{
    for (std::size_t k = 0; k < gather.size(); ++k)
        writer.add(m_file->rawHeader(membersOf(cmp)[k].trace), m_track.cmps[cmp], gather.positions[k], gather[k]);
}

} // namespace isogal
