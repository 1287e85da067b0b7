#pragma once

#include "core/base/error.h"
#include "core/base/geometry.h"

#include <vector>

namespace isogal {

/// Whether a reading's gravity already holds the tide correction that stands beside it.
enum class MeterTide { NotApplied, Applied };

/// One row of a gravimeter's file, as the meter wrote it.
struct Reading {
    QString meter{};
    QString station{};
    QString line{};
    QString trip{};            ///< only where a table names it
    double time = missing;     ///< UTC
    double gravity = missing;  ///< mGal, with whatever corrections the meter applied
    double sd = missing;       ///< mGal, scatter of the samples; of the reading itself if there is no duration
    double duration = missing; ///< s
    double tide = missing;     ///< mGal, the meter's own correction
    MeterTide meterTide = MeterTide::NotApplied;
    double sensorHeight = missing; ///< m above the mark
    double tiltX = missing;        ///< arc seconds
    double tiltY = missing;
    double temperature = missing;
    Point position{}; ///< degrees; where the meter believed it was, good enough for the tide only
    bool isExcluded = false;
    Origin origin{};
};

/// One row of a station table.
struct StationRecord {
    QString station{};
    QString line{};
    Point degrees{};   ///< longitude and latitude
    Point projected{}; ///< easting and northing
    QString crs{};     ///< of the projected position, and the datum of the degrees; empty: local metres and WGS 84
    double height = missing;  ///< m above sea level
    double gravity = missing; ///< mGal, where the table brings it along
    Origin origin{};
};

/// A station whose gravity is known from outside the survey.
struct Datum {
    QString station{};
    double gravity = missing; ///< mGal
    double sd = 0;            ///< mGal; 0 holds the station fixed
    Origin origin{};
};

/// A measured difference of gravity, to minus from, already free of drift and tide.
struct Tie {
    QString from{};
    QString to{};
    double difference = missing; ///< mGal
    double sd = missing;
    Origin origin{};
};

/// All that a file, or a whole project, says about a survey.
struct Observations {
    std::vector<Reading> readings;
    std::vector<StationRecord> stations;
    std::vector<Datum> datum;
    std::vector<Tie> ties;
};

} // namespace isogal
