#include "widgets/project/details.h"

#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/base/utctime.h"

namespace isogal {
namespace {

Details stationDetails(const CatalogueRow& row)
{
    const Unit& milliGal = Unit::milliGal;
    Details details{Text::tr("Station %1").arg(row.station)};
    details.add(Text::tr("Latitude"), row.degrees.y, 6, Unit::degree);
    details.add(Text::tr("Longitude"), row.degrees.x, 6, Unit::degree);
    details.add(Text::tr("Height"), row.height, 2, Unit::metre);
    details.add(row.isDatum ? Text::tr("Gravity (datum)") : Text::tr("Gravity"), row.gravity, 3, milliGal);
    details.add(Text::tr("Error"), row.sd, 3, milliGal);
    details.add(Text::tr("Free-air"), row.freeAir, 3, milliGal);
    details.add(Text::tr("Bouguer"), row.bouguer, 3, milliGal);
    details.add(Text::tr("Relative Bouguer"), row.relativeBouguer, 3, milliGal);
    details.add(Text::tr("Terrain"), row.terrain, 3, milliGal);
    details.add(Text::tr("Complete Bouguer"), row.complete, 3, milliGal);
    details.add(Text::tr("DEM's height"), row.demHeight, 2, Unit::metre);
    details.add(Text::tr("Coverage"), 100 * row.coverage, 1, Unit::percent);
    details.add(Text::tr("Note"), row.note);
    return details;
}

Details tripDetails(const Survey& survey, const Trip& trip)
{
    const auto readings = survey.readingsOf(trip);
    Details details{Text::tr("Trip %1").arg(trip.name)};
    details.add(Text::tr("Meter"), trip.meter);
    details.add(Text::tr("Start, UTC"), formatUtc(readings.front().time, u"yyyy-MM-dd HH:mm"));
    details.add(Text::tr("Length"), (readings.back().time - readings.front().time) / secondsPerHour, 1, Unit::hour);
    details.add(Text::tr("Readings"), formatInteger(readings.size()));
    details.add(Text::tr("Drift"), trip.drift.rate(), 4, Unit::milliGalPerHour);
    details.add(Text::tr("Its error"), trip.driftRateSd, 4, Unit::milliGalPerHour);
    details.add(Text::tr("RMS residual"), trip.rmsResidual, 4, Unit::milliGal);
    details.add(Text::tr("File"), readings.front().origin.file);
    return details;
}

Details surveyDetails(const Results& results)
{
    std::vector<double> errors;
    for (const NetworkStation& station : results.survey.stations) {
        if (station.sd > 0)
            errors.push_back(station.sd);
    }
    Details details{Text::tr("Survey")};
    details.add(Text::tr("Readings"), formatInteger(results.survey.readings.size()));
    details.add(Text::tr("Trips"), formatInteger(results.survey.trips.size()));
    details.add(Text::tr("Stations"), formatInteger(results.catalogue.rows.size()));
    if (const auto observed = std::ranges::count_if(results.catalogue.rows, isKnown, &CatalogueRow::gravity);
        observed < std::ssize(results.catalogue.rows))
        details.add(Text::tr("With gravity"), formatInteger(observed));
    details.add(Text::tr("Misfit σ₀"), results.survey.sigma0, 2);
    details.add(Text::tr("Median error"), median(errors), 3, Unit::milliGal);
    return details;
}

} // namespace

void Details::add(const QString& label, const QString& text)
{
    if (!text.isEmpty())
        rows.emplace_back(label, text);
}

void Details::add(const QString& label, double value, int decimals, const Unit& unit)
{
    if (isKnown(value))
        add(label, fixed(value, decimals) + (unit.isEmpty() || unit == Unit::degree ? "" : " ") + unit.shown());
}

Details detailsOf(const Results& results, const Selection& selection)
{
    const std::vector<CatalogueRow>& rows = results.catalogue.rows;
    if (const auto row = std::ranges::find(rows, selection.station, &CatalogueRow::station); row != rows.end())
        return stationDetails(*row);
    for (const Trip& trip : results.survey.trips) {
        if (selection.isOn(trip))
            return tripDetails(results.survey, trip);
    }
    return surveyDetails(results);
}

} // namespace isogal
