#include "core/io/seismic/traceheader.h"

#include "core/base/error.h"
#include "core/base/numberparameter.h"
#include "core/base/text.h"
#include "core/io/seismic/params.h"

namespace isogal {

namespace {

enum HeaderField : std::size_t {
    RecordField,
    CmpField,
    OffsetField,
    ReceiverElevationField,
    SourceElevationField,
    ElevationScalarField,
    ScalarField,
    SourceXField,
    SourceYField,
    ReceiverXField,
    ReceiverYField,
    UnitsField,
    DelayField,
    CmpXField,
    CmpYField,
    InLineField,
    CrossLineField,
    TimeScalarField
};

struct HeaderFieldSpec {
    const char* id;
    int position;
    int size;
};

constexpr std::array<HeaderFieldSpec, 18> headerFields{{{"record", 9, 4},
                                                        {"cdp", 21, 4},
                                                        {"offset", 37, 4},
                                                        {"receiver-elevation", 41, 4},
                                                        {"source-elevation", 45, 4},
                                                        {"elevation-scalar", 69, 2},
                                                        {"scalar", 71, 2},
                                                        {"source-x", 73, 4},
                                                        {"source-y", 77, 4},
                                                        {"receiver-x", 81, 4},
                                                        {"receiver-y", 85, 4},
                                                        {"units", 89, 2},
                                                        {"delay", 109, 2},
                                                        {"cdp-x", 181, 4},
                                                        {"cdp-y", 185, 4},
                                                        {"inline", 189, 4},
                                                        {"crossline", 193, 4},
                                                        {"time-scalar", 215, 2}}};

struct HeaderColumn {
    QString name;
    QString title;
    std::function<double(const TraceHeader&)> of;
};

std::vector<HeaderColumn> headerColumns()
{
    const auto part = [](Point TraceHeader::*point, double Point::*axis) {
        return [=](const TraceHeader& header) { return header.*point.*axis; };
    };
    return {{"record", Text::tr("Record"), &TraceHeader::record},
            {"cdp", Text::tr("CDP"), &TraceHeader::cmp},
            {"offset_m", Text::tr("Offset, m"), &TraceHeader::offset},
            {"source_x", Text::tr("Source X"), part(&TraceHeader::source, &Point::x)},
            {"source_y", Text::tr("Source Y"), part(&TraceHeader::source, &Point::y)},
            {"receiver_x", Text::tr("Receiver X"), part(&TraceHeader::receiver, &Point::x)},
            {"receiver_y", Text::tr("Receiver Y"), part(&TraceHeader::receiver, &Point::y)},
            {"cdp_x", Text::tr("CDP X"), part(&TraceHeader::midpoint, &Point::x)},
            {"cdp_y", Text::tr("CDP Y"), part(&TraceHeader::midpoint, &Point::y)},
            {"source_elevation_m", Text::tr("Source elevation, m"), &TraceHeader::sourceElevation},
            {"receiver_elevation_m", Text::tr("Receiver elevation, m"), &TraceHeader::receiverElevation},
            {"delay_ms", Text::tr("Delay, ms"), &TraceHeader::delay},
            {"inline", Text::tr("Inline"), &TraceHeader::inLine},
            {"crossline", Text::tr("Crossline"), &TraceHeader::crossLine}};
}

} // namespace

Parameters traceHeaderParameters()
{
    QStringList ids;
    for (const HeaderFieldSpec& field : headerFields)
        ids.append(field.id);
    Parameter scalar =
        numberParameter(param::scalar, Text::tr("Coordinate scalar"),
                        Text::tr("In place of the headers' own. A negative one divides."), {}, {}, -1e9, 1e9);
    scalar.advanced = true;
    return {{.id = param::bytes,
             .label = Text::tr("Header bytes"),
             .help = Text::tr("Remaps fields, as in cdp=17 cdp-x=73 offset=37:2, where :2 is a length; 0 leaves one "
                              "out. The fields are %1.")
                         .arg(ids.join(u", "))},
            scalar};
}

TraceHeaderReader::TraceHeaderReader(const SegyLayout& layout, const Arguments& options)
    : m_layout(layout), m_scalar(options[param::scalar])
{
    for (const HeaderFieldSpec& field : headerFields)
        m_places.push_back({field.position <= 180 || layout.hasLateFields ? field.position : 0, field.size});
    for (const QString& word : options[param::bytes].replace(u',', u' ').split(u' ', Qt::SkipEmptyParts)) {
        const std::pair<QString, QString> assignment = splitAssignment(word);
        const std::size_t field = std::ranges::find(headerFields, assignment.first,
                                                    [](const HeaderFieldSpec& spec) { return QString(spec.id); }) -
                                  headerFields.begin();
        if (field == headerFields.size())
            throw UsageError("malformed-option",
                             Text::tr("bytes: %1 is no field of a trace's header.").arg(quoted(assignment.first)));
        bool isNumber = false;
        const Place place{assignment.second.section(u':', 0, 0).toInt(&isNumber),
                          word.contains(u':') ? word.section(u':', 1).toInt() : headerFields[field].size};
        if (!isNumber || place.position < 0 || (place.size != 2 && place.size != 4) ||
            place.position > segyHeaderBytes + 1 - place.size)
            throw UsageError("malformed-option",
                             Text::tr("bytes: %1 should give a position within the 240 bytes, and a length of 2 or 4.")
                                 .arg(quoted(word)));
        m_places[field] = place;
    }
}

int TraceHeaderReader::numberOf(const char* bytes, std::size_t field) const
{
    const Place place = m_places[field];
    return place.position == 0 ? 0 : segyNumberAt(bytes, place.position, place.size, m_layout.isLittleEndian);
}

double TraceHeaderReader::scaleOf(const char* bytes, std::size_t field)
{
    const bool isGiven = field == ScalarField && isKnown(m_scalar);
    const double scalar = isGiven ? m_scalar : numberOf(bytes, field);
    if (isGiven || std::ranges::count(std::array{0.0, 1.0, 10.0, 100.0, 1000.0, 10'000.0}, std::abs(scalar)) > 0)
        return scalar < 0 ? -1 / scalar : scalar > 0 ? scalar : 1;
    m_oddScalars[field] = static_cast<int>(scalar);
    return missing;
}

TraceHeader TraceHeaderReader::read(const char* bytes)
{
    const double unit = m_layout.isInFeet ? metresPerFoot : 1;
    const double scale = scaleOf(bytes, ScalarField);
    const double elevationScale = unit * scaleOf(bytes, ElevationScalarField);
    const auto scaled = [&](std::size_t field, double factor) {
        return static_cast<float>(numberOf(bytes, field) * factor);
    };
    const auto point = [&](std::size_t field) {
        return m_places[field].position == 0
                   ? Point()
                   : Point{numberOf(bytes, field) * scale, numberOf(bytes, field + 1) * scale};
    };
    m_units = m_units == 0 ? numberOf(bytes, UnitsField) : m_units;
    return {numberOf(bytes, RecordField),
            numberOf(bytes, CmpField),
            numberOf(bytes, InLineField),
            numberOf(bytes, CrossLineField),
            scaled(OffsetField, unit),
            scaled(SourceElevationField, elevationScale),
            scaled(ReceiverElevationField, elevationScale),
            scaled(DelayField, knownOr(scaleOf(bytes, TimeScalarField), 1)),
            point(SourceXField),
            point(ReceiverXField),
            point(CmpXField)};
}

bool TraceHeaderReader::finish(std::vector<TraceHeader>& headers, const QString& path, Feedback& feedback) const
{
    enum { ArcSeconds = 2, Degrees = 3, Sexagesimal = 4 };
    const Origin origin{path};
    for (const auto& [field, scalar] : m_oddScalars)
        feedback.warn(
            "header-scalar-invalid",
            origin.says(
                (field == ScalarField ? Text::tr("the coordinate scalar %1 (byte %2) is no power of ten, so the "
                                                 "coordinates are not used. To use them, give the option scalar.")
                 : field == TimeScalarField
                     ? Text::tr("the time scalar %1 (byte %2) is no power of ten, and is not applied.")
                     : Text::tr(
                           "the elevation scalar %1 (byte %2) is no power of ten, so the elevations are not used."))
                    .arg(formatInteger(scalar), formatInteger(m_places[field].position))));
    Extent all;
    for (const TraceHeader& header : headers)
        all.include(std::array{header.source, header.receiver, header.midpoint});
    const double perDegree = m_units == ArcSeconds ? 3600 : 1;
    const bool claimsAngles =
        (m_units == ArcSeconds || m_units == Degrees) && !all.isEmpty() && all != Extent{0, 0, 0, 0};
    const bool isInDegrees = claimsAngles && std::max(-all.west, all.east) <= 360 * perDegree &&
                             std::max(-all.south, all.north) <= 90 * perDegree;
    if (claimsAngles && !isInDegrees)
        feedback.warn(
            "coordinates-taken-as-lengths",
            origin.says(Text::tr(
                "byte 89 calls the coordinates angles, but they are too large for that, and are taken as lengths.")));
    if (m_units == Sexagesimal)
        feedback.warn(
            "dms-coordinates-unread",
            origin.says(Text::tr(
                "coordinates in degrees, minutes and seconds (byte 89) are not read. Give a table of navigation.")));
    const double factor = m_units == Sexagesimal ? missing
                          : isInDegrees          ? 1 / perDegree
                          : m_layout.isInFeet    ? metresPerFoot
                                                 : 1;
    for (TraceHeader& header : headers) {
        for (Point* point : {&header.source, &header.receiver, &header.midpoint})
            *point = {point->x * factor, point->y * factor};
    }
    return isInDegrees;
}

Table traceHeadersTable(std::span<const TraceHeader> headers)
{
    const std::vector<TraceHeader> rows(headers.begin(), headers.end());
    TableBuilder table(rows);
    table.number("trace", Text::tr("Trace"), 0,
                 [&rows](const TraceHeader& row) { return static_cast<double>(&row - rows.data() + 1); });
    for (const HeaderColumn& column : headerColumns())
        table.number(column.name, column.title, 0, column.of,
                     column.name.endsWith(u"_x") || column.name.endsWith(u"_y") ? 7 : 3);
    return table.take();
}

Table headerRangesTable(std::span<const TraceHeader> headers)
{
    const auto extreme = [headers](double (*pick)(double, double)) {
        return [=](const HeaderColumn& column) {
            double found = missing;
            for (const TraceHeader& header : headers)
                found = pick(found, column.of(header));
            return found;
        };
    };
    const std::vector<HeaderColumn> columns = headerColumns();
    return TableBuilder(columns)
        .text("field", Text::tr("Field"), &HeaderColumn::name)
        .number("min", Text::tr("Least"), 0, extreme(std::fmin), 4)
        .number("max", Text::tr("Greatest"), 0, extreme(std::fmax), 4)
        .take();
}

} // namespace isogal
