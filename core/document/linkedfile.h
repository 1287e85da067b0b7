#pragma once

#include <QString>

namespace isogal {

/// A file that stays outside the project: a DEM, or seismic traces.
struct LinkedFile {
    QString path; ///< absolute in memory, relative to the project in its file
    QString checksum;
    qint64 size;
    QString description;
    QString stamp{}; ///< the file's times when its checksum was last found to hold; it only saves reading it again

    bool operator==(const LinkedFile& other) const { return path == other.path && checksum == other.checksum; }
};

} // namespace isogal
