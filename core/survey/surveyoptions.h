#pragma once

#include "core/survey/meter.h"

namespace isogal {

/// How readings become adjusted gravity. Times are in seconds and gravity in mGal.
struct SurveyOptions {
    enum class Tide { Auto, Meter, Longman };
    enum class Lines { Auto, Always, Never };
    enum class Weights { Sd, Scatter, Time, Equal };

    /// From checked values of surveyParameters().
    explicit SurveyOptions(const Arguments& settings);

    Tide tide;
    double tideFactor;
    Point tidePosition; ///< for readings that have none
    Lines lines;
    double tripGap;
    double occupationGap;
    double sensorHeight; ///< m, for readings that state none
    double gradient;     ///< mGal/m
    double tiltLimit;    ///< each limit is missing if unset
    double sdLimit;
    double shortestReading;

    DriftModel drift;
    bool isDriftPerMeter;
    double assumedDriftSd; ///< mGal/s
    bool adjustsTies;
    Weights weights;
    double readingFloor;
    double setupSd;
    bool estimatesScales;
    bool adjustsBasesFirst;

    /// The error given to an occupation where all weigh the same.
    [[nodiscard]] double nominalSd() const;
};

/// The settings that make trips out of readings, and those of the adjustment.
[[nodiscard]] Parameters tripParameters();
[[nodiscard]] Parameters networkParameters();
[[nodiscard]] const Parameters& surveyParameters();

} // namespace isogal
