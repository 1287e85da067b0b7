#pragma once

#include "core/base/parameter.h"

namespace isogal {

/// How readings become adjusted gravity. Times are in seconds and gravity in mGal.
struct SurveyOptions {
    enum class Tide { Auto, Meter, Longman };
    enum class Lines { Auto, Always, Never };

    /// From checked values of surveyParameters().
    explicit SurveyOptions(const Arguments& settings);

    Tide tide;
    Lines lines;
    int driftDegree;
    double assumedDriftSd; ///< mGal/s
    double tripGap;
    double occupationGap;
    double readingFloor;
    double setupSd;
    double sensorHeight; ///< m, for readings that state none
    double gradient;     ///< mGal/m
};

[[nodiscard]] Parameters surveyParameters();

} // namespace isogal
