#include "core/operations/survey/selection.h"

#include "core/base/text.h"
#include "core/io/records/params.h"
#include "core/io/tables/dates.h"
#include "core/operations/params.h"
#include "core/operations/survey/params.h"
#include "core/products/layers/params.h"

#include <QSet>

namespace isogal {
namespace {

Parameter meterSelector()
{
    return {.id = param::meter,
            .label = Text::tr("Meter"),
            .help = Text::tr("Only this meter's."),
            .type = Parameter::Type::Meter,
            .advanced = true};
}

/// A time with no seconds stands for its whole minute.
double timeBound(const Arguments& arguments, const ParamName& id, double ifUnset)
{
    if (!arguments.has(id))
        return ifUnset;
    const auto time = toClockTime(arguments.text(id), DateOrder::Unknown);
    if (!time)
        throw UsageError("malformed-option", Text::tr("%1: %2 is not a date and time such as 2025-03-04T09:30:00Z.")
                                                 .arg(id, quoted(arguments.text(id))));
    return time->seconds + (id == param::to ? (arguments.text(id).count(u':') == 1 ? 59.999 : 0.001) : -0.001);
}

} // namespace

Parameters tripSelectors(bool allowsSeveral)
{
    return {{.id = param::trip,
             .label = allowsSeveral ? Text::tr("Trips") : Text::tr("Trip"),
             .help = Text::tr("By name, as the list of trips gives it."),
             .type = Parameter::Type::Trip,
             .positional = true,
             .required = true,
             .repeated = allowsSeveral},
            meterSelector()};
}

std::vector<const Trip*> selectTrips(const Survey& survey, const Arguments& arguments)
{
    std::vector<const Trip*> trips;
    for (const QString& name : arguments.list(param::trip)) {
        std::vector<Answer> meters;
        for (const Trip& trip : survey.trips) {
            if (trip.name == name && (!arguments.has(param::meter) || trip.meter == arguments[param::meter])) {
                trips.push_back(&trip);
                meters.push_back({trip.meter, param::meter, {trip.meter}});
            }
        }
        if (meters.empty())
            throw Error("unknown-trip", Text::tr("The project has no trip %1.").arg(quoted(name)));
        if (meters.size() > 1)
            throw Error("ambiguous-trip", Text::tr("More than one meter has a trip %1.").arg(quoted(name)), meters);
    }
    std::ranges::sort(trips);
    trips.erase(std::unique(trips.begin(), trips.end()), trips.end());
    return trips;
}

Parameters readingSelectors()
{
    using enum Parameter::Type;
    return {{.id = param::trip,
             .label = Text::tr("Trip"),
             .help = Text::tr("Only this trip's readings."),
             .type = Trip,
             .advanced = true},
            meterSelector(),
            {.id = param::station,
             .label = Text::tr("Station"),
             .help = Text::tr("Only this station's."),
             .type = Station,
             .advanced = true},
            {.id = param::from,
             .label = Text::tr("From", "start of a range"),
             .help = Text::tr("Only from this UTC time on, as in 2025-03-04T09:30."),
             .advanced = true},
            {.id = param::to,
             .label = Text::tr("To", "end of a range"),
             .help = Text::tr("Only up to this UTC time."),
             .advanced = true},
            {.id = param::reading,
             .label = Text::tr("Readings"),
             .help = Text::tr("Only these, each as FILE:LINE."),
             .repeated = true,
             .advanced = true}};
}

std::vector<std::pair<std::size_t, std::size_t>> selectReadings(const Survey& survey, const Arguments& arguments)
{
    if (std::ranges::none_of(readingSelectors(), [&arguments](const Parameter& p) { return arguments.has(p.id); }))
        throw UsageError("missing-argument", Text::tr("Say which readings: by trip, station, time or FILE:LINE."));
    const std::vector<const Trip*> trips = selectTrips(survey, arguments);
    const double from = timeBound(arguments, param::from, -HUGE_VAL);
    const double to = timeBound(arguments, param::to, HUGE_VAL);
    const QStringList listed = arguments[param::reading];
    QSet<QString> unmet(listed.begin(), listed.end());
    const QString meter = arguments[param::meter];
    const QString station = arguments[param::station];
    std::vector<std::pair<std::size_t, std::size_t>> runs;
    for (std::size_t i = 0; i < survey.readings.size(); ++i) {
        const ReducedReading& reading = survey.readings[i];
        const bool isChosen =
            reading.time >= from && reading.time <= to && (meter.isEmpty() || reading.meter == meter) &&
            (station.isEmpty() || reading.station == station) &&
            (trips.empty() || trips.front() == &survey.trips[survey.occupations[reading.occupation].trip]) &&
            (listed.isEmpty() || unmet.remove(readingKey(reading)));
        if (isChosen && (runs.empty() || runs.back().second != i))
            runs.emplace_back(i, i);
        if (isChosen)
            ++runs.back().second;
    }
    if (!unmet.isEmpty())
        throw Error("unknown-reading", Text::tr("There is no reading %1.").arg(listSome(unmet.values(), 4)));
    if (runs.empty())
        throw Error("unknown-reading", Text::tr("No reading fits that selection."));
    return runs;
}

QString readingKey(const Reading& reading)
{
    return reading.origin.file + u':' + formatInteger(reading.origin.line);
}

} // namespace isogal
