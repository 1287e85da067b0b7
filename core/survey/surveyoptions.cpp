#include "core/survey/surveyoptions.h"

#include "core/base/text.h"
#include "core/base/units.h"

namespace isogal {
namespace {

/// The enumerators stand in the order of the parameter's choices.
template<class Enum>
Enum chosen(const Arguments& settings, const QString& id)
{
    static const Parameters parameters = surveyParameters();
    const std::vector<Choice>& choices = findParameter(parameters, id)->choices;
    return static_cast<Enum>(std::ranges::find(choices, settings.text(id), &Choice::id) - choices.begin());
}

} // namespace

SurveyOptions::SurveyOptions(const Arguments& settings)
    : tide(chosen<Tide>(settings, "tide")), lines(chosen<Lines>(settings, "stations.lines")),
      driftDegree(settings.integer("drift.degree")), assumedDriftSd(settings.number("drift.assumed") / secondsPerHour),
      tripGap(settings.number("trip.gap") * secondsPerHour),
      occupationGap(settings.number("occupation.gap") * secondsPerHour), readingFloor(settings.number("weights.floor")),
      setupSd(settings.number("weights.setup")), sensorHeight(settings.number("sensor.height")),
      gradient(settings.number("sensor.gradient"))
{
}

Parameters surveyParameters()
{
    using enum Parameter::Type;
    return {
        {.id = "tide",
         .label = Text::tr("Tide"),
         .help = Text::tr("Automatic keeps the meter's tide where it applied one, and adds Longman's elsewhere."),
         .type = OneOf,
         .initial = "auto",
         .choices = {{"auto", Text::tr("Automatic")},
                     {"meter", Text::tr("As read")},
                     {"longman", Text::tr("Longman")}}},
        {.id = "drift.degree",
         .label = Text::tr("Drift degree"),
         .help = Text::tr("Degree of each trip's drift polynomial. It is lowered where the repeats cannot carry it."),
         .type = Integer,
         .initial = "1",
         .min = 0,
         .max = 3},
        {.id = "trip.gap",
         .label = Text::tr("Gap between trips"),
         .help = Text::tr("A pause this long ends a trip, unless a table names the trips."),
         .type = Number,
         .unit = Text::tr("h"),
         .initial = "6",
         .min = 0.01,
         .max = 1000},
        {.id = "sensor.height",
         .label = Text::tr("Sensor height"),
         .help = Text::tr("Height of the sensor above the mark, for readings that state none."),
         .type = Number,
         .unit = Text::tr("m"),
         .initial = "0",
         .min = -5,
         .max = 5},
        {.id = "sensor.gradient",
         .label = Text::tr("Vertical gradient"),
         .help = Text::tr("Brings a reading from the sensor down to the mark. 0 leaves it at the sensor."),
         .type = Number,
         .unit = Text::tr("mGal/m"),
         .initial = compact(normalGradient),
         .min = 0,
         .max = 1,
         .advanced = true},
        {.id = "occupation.gap",
         .label = Text::tr("Gap at a station"),
         .help = Text::tr("A longer pause at one station starts a new occupation."),
         .type = Number,
         .unit = Text::tr("h"),
         .initial = "1",
         .min = 0,
         .max = 1000,
         .advanced = true},
        {.id = "weights.floor",
         .label = Text::tr("Error of a reading"),
         .help = Text::tr("Added in quadrature to each reading's own error, which meters understate."),
         .type = Number,
         .unit = Text::tr("mGal"),
         .initial = "0.005",
         .min = 0,
         .max = 10,
         .advanced = true},
        {.id = "weights.setup",
         .label = Text::tr("Error of a set-up"),
         .help = Text::tr("Added in quadrature to each occupation; more readings do not average it away."),
         .type = Number,
         .unit = Text::tr("mGal"),
         .initial = "0.005",
         .min = 0,
         .max = 10,
         .advanced = true},
        {.id = "drift.assumed",
         .label = Text::tr("Unknown drift"),
         .help = Text::tr("A trip whose drift cannot be measured is given a drift of 0 with this error."),
         .type = Number,
         .unit = Text::tr("mGal/h"),
         .initial = "0.05",
         .min = 0.0001,
         .max = 10,
         .advanced = true},
        {.id = "stations.lines",
         .label = Text::tr("Line in names"),
         .help = Text::tr("Automatic adds the line to a station's number where that number is another place on another "
                          "line."),
         .type = OneOf,
         .initial = "auto",
         .choices = {{"auto", Text::tr("Automatic")}, {"always", Text::tr("Always")}, {"never", Text::tr("Never")}},
         .advanced = true},
    };
}

} // namespace isogal
