#pragma once

#include "core/review/finding.h"
#include "widgets/common/plot.h"

namespace isogal {

/// A finding's evidence: sound values as dots, suspect ones as crosses, and the curve that they should follow.
class EvidencePlot : public Plot {
public:
    EvidencePlot();

    void showEvidence(const Evidence& evidence);

protected:
    void clicked(QPointF /*position*/) override {}

private:
    void addSeries(const Evidence& evidence, bool ofSuspects);
    void addLabels(const Evidence& evidence);
};

} // namespace isogal
