#pragma once

#include "core/base/error.h"
#include "core/base/geometry.h"

#include <QStringList>

#include <map>
#include <tuple>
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
    double dial = missing;  ///< the setting of a meter whose gravity is its dial's value plus a feedback
    bool isCounter = false; ///< `gravity` is in dial units, and needs the meter's table or scale factor
    bool isReset = false;   ///< the first reading after the range was reset
    Point position{};       ///< degrees; where the meter believed it was, good enough for the tide only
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
    double gradient = missing; ///< mGal/m, the fall of gravity with height above the mark
    double nearZone = missing; ///< mGal, the terrain correction of the near zone as measured in the field
    QStringList formerNames{}; ///< before each rename, that of the file first

    /// Takes what it lacks from another record of the same station.
    void complete(const StationRecord& other)
    {
        if (!degrees.isKnown() && !projected.isKnown())
            std::tie(degrees, projected, crs) = std::tie(other.degrees, other.projected, other.crs);
        height = knownOr(height, other.height);
        gravity = knownOr(gravity, other.gravity);
        gradient = knownOr(gradient, other.gradient);
        nearZone = knownOr(nearZone, other.nearZone);
    }
};

/// A station whose gravity is known from outside the survey.
struct Datum {
    enum class System { Unstated, Igsn71, Potsdam };

    QString station{};
    double gravity = missing; ///< mGal, at the mark
    double sd = 0;            ///< mGal; 0 holds the station fixed
    Origin origin{};
    double gradient = missing; ///< mGal/m
    System system = System::Unstated;
    QString line{};
    QStringList formerNames{}; ///< before each rename, that of the file first
};

/// A measured difference of gravity, to minus from, already free of drift and tide.
struct Tie {
    QString from{};
    QString to{};
    double difference = missing; ///< mGal
    double sd = missing;
    Origin origin{};
    double hours = missing; ///< between its two readings
    bool isExcluded = false;

    /// Names the tie for good, whatever its stations are renamed to.
    [[nodiscard]] QString key() const { return origin.file + u':' + QString::number(origin.line); }
};

/// One row of a dial meter's table: from this counter value up, mGal = gravity + (reading − counter) × factor.
struct DialRow {
    double counter;
    double gravity;
    double factor;

    bool operator==(const DialRow&) const = default;
};

/// A station's gravity in an earlier epoch of a monitoring survey, in mGal.
struct EpochValue {
    QString station;
    double gravity;
    double sd;
};

/// A rename that met a reading, tie or datum.
struct Renaming {
    QString from;
    QString to;
    bool isMerge; ///< the network had a station of the new name already
};

/// All that a file, or a whole project, says about a survey.
struct Observations {
    std::vector<Reading> readings{};
    std::vector<StationRecord> stations{};
    std::vector<Datum> datum{};
    std::vector<Tie> ties{};
    std::map<QString, std::vector<DialRow>> dialTables{}; ///< by meter, in rising order
    std::vector<EpochValue> epoch{};
    std::vector<Renaming> renames{}; ///< in the order of the edits
};

} // namespace isogal
