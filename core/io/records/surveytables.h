#pragma once

#include "core/io/tables/inputtable.h"
#include "core/survey/observations.h"

namespace isogal {

[[nodiscard]] std::vector<StationRecord> readStationTable(const InputTable& table, Feedback& feedback);
[[nodiscard]] std::vector<Datum> readDatumTable(const InputTable& table);
[[nodiscard]] std::vector<Tie> readTieTable(const InputTable& table);

[[nodiscard]] std::map<QString, std::vector<DialRow>> readDialTable(const InputTable& table,
                                                                    const QString& unnamedMeter);
[[nodiscard]] std::vector<EpochValue> readEpochTable(const InputTable& table);

/// Standard errors in mGal, missing where none is given. Throws Error at a negative one.
[[nodiscard]] std::vector<double> readErrors(const InputTable& table);

} // namespace isogal
