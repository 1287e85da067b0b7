#include "core/document/seismicspec.h"

#include "core/base/error.h"
#include "core/base/numberparameter.h"
#include "core/base/text.h"
#include "core/document/params.h"
#include "core/field/params.h"
#include "core/forward/params.h"
#include "core/io/seismic/seismicdata.h"

namespace isogal {

namespace {

Parameter seldom(Parameter parameter)
{
    parameter.advanced = true;
    return parameter;
}

Parameter seismicChoice(const ParamName& id, const QString& label, const QString& help,
                        const std::vector<Choice>& choices)
{
    return {.id = id,
            .label = label,
            .help = help,
            .type = Parameter::Type::OneOf,
            .initial = choices.front().id,
            .choices = choices};
}

template<class Spec>
std::size_t indexByName(const std::vector<Spec>& items, const QString& name, const QString& refusal)
{
    const Spec* found = findItem(items, name);
    QStringList names;
    for (const Item& item : items)
        names.append(item.name);
    if (!found)
        throw Error("unknown-name",
                    refusal.arg(quoted(name)) +
                        (names.isEmpty() ? QString() : u' ' + Text::tr("Choose from %1.").arg(listSome(names))));
    return found - items.data();
}

} // namespace

Parameters sectionDisplayParameters()
{
    const Unit& hertz = Unit::hertz;
    return {
        seismicChoice(param::style, Text::tr("Style"),
                      Text::tr("RGB shows low, middle and high frequencies as red, green and blue."),
                      {{"grey", Text::tr("Density, grey")},
                       {"colour", Text::tr("Density, colour")},
                       {"wiggle", Text::tr("Wiggle")},
                       {"both", Text::tr("Wiggle on colour")},
                       {"rgb", Text::tr("RGB frequencies")}}),
        numberParameter(param::gain, Text::tr("Gain"), Text::tr("At 0, one sample in a hundred is clipped."),
                        Unit::decibel, "0", -80, 80),
        numberParameter(param::agc, Text::tr("AGC"),
                        Text::tr("The window of automatic gain control. If unset, amplitudes stay true."),
                        Unit::millisecond, {}, 4, 20'000),
        numberParameter(param::low, Text::tr("Low cut"), Text::tr("Of a zero-phase band-pass."), hertz, {}, 0, 1e5),
        numberParameter(param::high, Text::tr("High cut"), Text::tr("Of a zero-phase band-pass."), hertz, {}, 0.1, 1e5),
        seldom(numberParameter(param::timePower, Text::tr("Time gain"),
                               Text::tr("Multiplies by the time to this power."), {}, {}, -4, 4)),
        {.id = param::bands,
         .label = Text::tr("RGB bands"),
         .help =
             Text::tr("Four edges in Hz, or the two outer ones, between which the spectrum is cut into equal thirds."),
         .initial = "5 80",
         .advanced = true},
        seldom(numberParameter(param::offset, Text::tr("Offset shown"),
                               Text::tr("Gathers are shown as the section of the offset nearest to this."), Unit::metre,
                               "0", 0, 1e6)),
        {.id = param::firstTrace,
         .label = Text::tr("From trace"),
         .help = Text::tr("Shows gathers as their file has them instead, 2000 traces from this one."),
         .type = Parameter::Type::Integer,
         .min = 1,
         .max = 1e9,
         .advanced = true}};
}

Parameters velocityScanParameters()
{
    const Unit& speed = Unit::metrePerSecond;
    const QString scan = Text::tr("Of the scan of stacking velocities.");
    return {numberParameter(param::slowest, Text::tr("Slowest"), scan, speed, "1400", slowestVelocity, fastestVelocity),
            numberParameter(param::fastest, Text::tr("Fastest"), scan, speed, "6000", slowestVelocity, fastestVelocity),
            numberParameter(param::velocityStep, Text::tr("Step"), scan, speed, "25", 0.1, 1000),
            numberParameter(param::window, Text::tr("Window"), Text::tr("Of semblance, in full."), Unit::millisecond,
                            "40", 0.1, 1000),
            numberParameter(param::stretch, Text::tr("Stretch mute"),
                            Text::tr("Samples are muted where T/t0 is above this."), {}, "1.5", 1.01, 100),
            seldom(numberParameter(param::semblance, Text::tr("Least semblance"), Text::tr("For an automatic pick."),
                                   {}, "0.45", 0.01, 1)),
            {.id = param::fold,
             .label = Text::tr("Least fold"),
             .help = Text::tr("Semblance is 0 where fewer traces are live."),
             .type = Parameter::Type::Integer,
             .initial = "6",
             .min = 2,
             .max = 1000,
             .advanced = true}};
}

Parameters seismicParameters()
{
    static const Parameters all =
        Parameters{numberParameter(param::datum, Text::tr("Datum", "seismic"),
                                   Text::tr("The height of time 0, from which depths count. If unset, sea level."),
                                   Unit::metre, {}, -12'000, 9000)} +
        sectionDisplayParameters() + velocityScanParameters();
    return all;
}

Parameters lineParameters()
{
    return seismicDataParameters() +
           Parameters{
               {.id = param::reference,
                .label = Text::tr("Reference"),
                .help = Text::tr("Mis-ties never shift this line."),
                .type = Parameter::Type::Flag,
                .initial = "off"},
               seldom(numberParameter(param::maxOffset, Text::tr("Longest offset"),
                                      Text::tr("From which its velocities were measured. If unset, as in its gathers."),
                                      Unit::metre, {}, 1, 1e5))};
}

Parameters trackingParameters()
{
    return {
        seismicChoice(param::phase, Text::tr("Phase"), Text::tr("What is tracked."),
                      {{"peak", Text::tr("Peak")}, {"trough", Text::tr("Trough")}}),
        seismicChoice(
            param::tracking, Text::tr("Tracking"), Text::tr("Coherence suits noisy data, and slope steep events."),
            {{"extremum", Text::tr("Extremum")}, {"coherence", Text::tr("Coherence")}, {"slope", Text::tr("Slope")}}),
        seldom(numberParameter(param::search, Text::tr("Search"), Text::tr("Either way of the predicted time."),
                               Unit::millisecond, "8", 0.01, 200)),
        seldom(numberParameter(param::correlation, Text::tr("Least correlation"),
                               Text::tr("With the running wavelet. Below it, tracking stops."), {}, "0.7", 0, 1)),
        seldom(numberParameter(param::traceSmoothing, Text::tr("Trace smoothing"),
                               Text::tr("The deviation of a Gaussian along each trace, in samples."), {}, "0", 0, 50))};
}

Parameters lynnParameters()
{
    return {seismicChoice(param::recipe, Text::tr("Lynn's recipe"),
                          Text::tr("The fit allows for the spread's length, noise and wells."),
                          {{"fit", Text::tr("Least-squares fit")}, {"linearised", Text::tr("Linearised")}}),
            numberParameter(param::velocityError, Text::tr("Velocity error"),
                            Text::tr("Of a pick of stacking velocity."), Unit::metrePerSecond, "10", 0.1, 2000),
            numberParameter(param::relief, Text::tr("Likely relief"),
                            Text::tr("Of the horizon, for the fit. If unset, 50 m without wells and 500 m with them."),
                            Unit::metre, {}, 1, 1e5)};
}

Parameters horizonParameters()
{
    const Unit& ms = Unit::millisecond;
    return trackingParameters() +
           Parameters{
               numberParameter(param::limit, Text::tr("Mis-tie limit"),
                               Text::tr("A larger residual is a finding. If unset, half the horizon's period."), ms, {},
                               0.01, 10'000),
               {.id = param::faults,
                .label = Text::tr("Faults"),
                .help = Text::tr("Each a vector layer's name or corners as EASTING,NORTHING, with | between them."),
                .reference = {.families = {Reference::Family::Layer},
                              .separator = " | ",
                              .mayBePoints = true,
                              .asksFirst = true}},
               numberParameter(param::cell, Text::tr("Cell"),
                               Text::tr("Of its maps. If unset, some 150 along the longer side."), Unit::metre, {},
                               0.01, 1e5),
               numberParameter(param::smoothing, Text::tr("Smoothing"),
                               Text::tr("The deviation of a Gaussian, in cells."), {}, "3", 0, 20),
               numberParameter(param::pickingError, Text::tr("Picking error"),
                               Text::tr("The map is corrected until it fits the picks this well."), ms, "1", 0, 1000),
               seismicChoice(param::conversion, Text::tr("To depth by"),
                             Text::tr("Automatic is regression with four or more wells that correlate and span the "
                                      "map's times, else well velocity; without wells, seismic velocity."),
                             {{"auto", Text::tr("Automatic")},
                              {"regression", Text::tr("Regression")},
                              {"well-velocity", Text::tr("Well velocity")},
                              {"seismic-velocity", Text::tr("Seismic velocity")},
                              {"combined", Text::tr("Combined")}}),
               {.id = param::top,
                .label = Text::tr("Wells' top"),
                .help = Text::tr("Its name in the wells. If unset, the horizon's own."),
                .advanced = true},
               seldom(numberParameter(param::depthError, Text::tr("Depth error"),
                                      Text::tr("To carry over to gravity. If unset, from the accuracy table."),
                                      Unit::metre, {}, 0, 1e4))} +
           lynnParameters();
}

std::vector<Choice> sectionKinds()
{
    return {{"stack", Text::tr("Time section")},
            {"gathers", Text::tr("Gathers")},
            {"corrected", Text::tr("Gathers after moveout")},
            {"depth", Text::tr("Depth section")},
            {"velocity", Text::tr("Stacking velocity")},
            {"attribute", Text::tr("Attribute")}};
}

QStringList HorizonSpec::faults() const
{
    QStringList parts = options[param::faults].split(u'|');
    for (QString& part : parts)
        part = part.trimmed();
    parts.removeAll(QString());
    return parts;
}

std::size_t SeismicSpec::indexOfLine(const QString& name) const
{
    return indexByName(lines, name, Text::tr("The project has no seismic line %1."));
}

std::size_t SeismicSpec::indexOfHorizon(const QString& name) const
{
    return indexByName(horizons, name, Text::tr("The project has no horizon %1."));
}

bool SeismicSpec::hasHorizonLike(const QString& name) const
{
    return std::ranges::any_of(
        horizons, [&name](const HorizonSpec& horizon) { return horizon.name.compare(name, Qt::CaseInsensitive) == 0; });
}

QStringList SeismicSpec::storedFiles() const
{
    QStringList checksums;
    for (const SeismicLine& line : lines)
        checksums << line.track << line.navigation;
    for (const HorizonSpec& horizon : horizons) {
        for (const auto& [line, picks] : horizon.picks)
            checksums.append(picks);
    }
    for (const WellSpec& well : wells)
        checksums.append(well.content);
    checksums.removeAll(QString());
    return checksums;
}

} // namespace isogal
