#pragma once

#include "core/products/project.h"
#include "core/render/pages.h"

namespace isogal {

// The report's sections of plots. Each is left out where it has nothing to show, and says so where it shows a part.

void writeResiduals(Pages& pages, const Survey& survey);
void writeEvidence(Pages& pages, const Results& results);
void writeDriftCurves(Pages& pages, const Results& results);

} // namespace isogal
