#pragma once

#include "core/products/project.h"

namespace isogal {

// Both need a QGuiApplication, for fonts, and say on every sheet if the results are provisional.

/// Meters, settings, statistics, trips, findings, every decision and edit, and the map.
[[nodiscard]] QByteArray processingReportPdf(const Project& project, Feedback& feedback);

/// The archival catalogue, with the Bouguer anomaly for its three densities.
[[nodiscard]] QByteArray cataloguePdf(const Project& project, Feedback& feedback);

} // namespace isogal
