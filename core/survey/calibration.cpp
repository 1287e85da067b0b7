#include "core/survey/calibration.h"

#include "core/base/text.h"

namespace isogal {
namespace {

/// In the units that the scale factor multiplies. The meter's own tide is no part of what the spring felt.
double unscaled(const Reading& reading, const Meter& meter)
{
    if (!reading.isCounter)
        return reading.gravity - (reading.meterTide == MeterTide::Applied ? knownOr(reading.tide, 0) : 0);
    if (!meter.dialTable.empty())
        return meter.fromTable(reading.gravity);
    return meter.scales.empty() ? missing : reading.gravity;
}

} // namespace

void calibrate(std::span<ReducedReading> trip, const Meter& meter, Feedback& feedback)
{
    // One factor for the whole trip: a change at midnight would tear it by the factor times thousands of mGal.
    const double factor = knownOr(meter.scaleAt(trip.front().time), 1);
    double resets = 0;
    const ReducedReading* previous = nullptr;
    for (ReducedReading& reading : trip) {
        const double value = unscaled(reading, meter);
        const double jump =
            previous && previous->station == reading.station ? unscaled(*previous, meter) - value : missing;
        if (reading.isReset && isKnown(jump))
            resets += jump;
        else if (reading.isReset)
            feedback.warn(
                "range-reset-ignored",
                reading.origin.says(Text::tr("the range reset is ignored, as station %1 was not read just before it.")
                                        .arg(reading.station)));
        const double ownTide = reading.isCounter ? 0 : reading.gravity - value;
        reading.scaled = factor * (value + resets) + ownTide + meter.nonlinearityAt(reading.gravity) +
                         meter.temperatureCorrectionAt(reading.temperature);
        if (!isKnown(reading.scaled))
            reading.exclude(ReducedReading::Exclusion::Uncalibrated);
        previous = reading.isExcluded ? previous : &reading;
    }
}

QString calibrationFault(const Reading& reading, const Meter& meter)
{
    if (!isKnown(unscaled(reading, meter)) && meter.dialTable.empty())
        return Text::tr("its readings are in dial units, and the meter has neither a dial table nor a scale factor");
    if (!isKnown(unscaled(reading, meter)))
        return Text::tr("the reading %1 is outside the dial table, whose rows run from %2 to %3")
            .arg(compact(reading.gravity), compact(meter.dialTable.front().counter),
                 compact(meter.dialTable.back().counter));
    if (!isKnown(meter.nonlinearityAt(reading.gravity)))
        return Text::tr("the reading %1 is outside the nonlinearity table").arg(compact(reading.gravity));
    if (!isKnown(reading.temperature))
        return Text::tr("the reading has no temperature for the meter's temperature table");
    return Text::tr("the temperature %1 is outside the temperature table").arg(compact(reading.temperature));
}

} // namespace isogal
