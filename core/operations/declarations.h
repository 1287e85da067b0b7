#pragma once

#include "core/operations/operation.h"

namespace isogal {

// On a project.
[[nodiscard]] Operation demoOperation();
[[nodiscard]] Operation importOperation();
[[nodiscard]] Operation dataSetOperation();
[[nodiscard]] Operation rereadOperation();
[[nodiscard]] Operation relinkOperation();
[[nodiscard]] Operation removeOperation();
[[nodiscard]] Operation datumOperation();
[[nodiscard]] Operation setOperation();
[[nodiscard]] Operation processOperation();
[[nodiscard]] Operation undoOperation();
[[nodiscard]] Operation redoOperation();
[[nodiscard]] Operation exportOperation();
[[nodiscard]] Operation copyOperation();

[[nodiscard]] Operation reportOperation();
[[nodiscard]] Operation meterOperation();
[[nodiscard]] Operation fieldBookOperation();
[[nodiscard]] Operation decideOperation();
[[nodiscard]] Operation sphericityOperation();
[[nodiscard]] Operation densityOperation();
[[nodiscard]] Operation zonesOperation();
[[nodiscard]] Operation layerOperation();
[[nodiscard]] Operation profileOperation();
[[nodiscard]] Operation crossPlotOperation();
[[nodiscard]] Operation sheetOperation();
[[nodiscard]] Operation bodyOperation();
[[nodiscard]] Operation modelOperation();
[[nodiscard]] Operation sectionOperation();
[[nodiscard]] Operation fitOperation();
[[nodiscard]] Operation stripOperation();
/// Of readings, trips and stations.
[[nodiscard]] std::vector<Operation> surveyEditOperations();

/// Appends to the project's log whatever an operation has changed in its decisions.
void logDecisions(Project& project, const Decisions& before, const QString& operation);

/// Those whose names begin with seismic, line, horizon and wells.
[[nodiscard]] std::vector<Operation> seismicFileOperations();
[[nodiscard]] std::vector<Operation> seismicStudyOperations();
[[nodiscard]] std::vector<Operation> seismicStepOperations();
[[nodiscard]] std::vector<Operation> lineOperations();
[[nodiscard]] std::vector<Operation> lineOutputOperations();
[[nodiscard]] std::vector<Operation> horizonOperations();
[[nodiscard]] std::vector<Operation> pickingOperations();
[[nodiscard]] std::vector<Operation> wellOperations();

// On files.
[[nodiscard]] Operation readOperation();
[[nodiscard]] Operation anomalyOperation();
[[nodiscard]] Operation terrainOperation();
[[nodiscard]] Operation gridOperation();
[[nodiscard]] Operation sourcesOperation();
[[nodiscard]] Operation transformOperation();
[[nodiscard]] Operation spectrumOperation();
[[nodiscard]] Operation roseOperation();
[[nodiscard]] Operation contourOperation();
[[nodiscard]] Operation forwardOperation();
[[nodiscard]] Operation contactOperation();
[[nodiscard]] Operation downwardOperation();
[[nodiscard]] Operation depthsOperation();

} // namespace isogal
