#pragma once

#include "core/review/finding.h"

#include <QRectF>

class QPainter;

namespace isogal {

// Small plots for printed pages, drawn as vectors. Each keeps within its box, axes and titles included.

/// Marks with their errors and names, and the curve. A long series is thinned.
void paintEvidence(QPainter& painter, const QRectF& box, const Evidence& evidence);

/// A line that says what the evidence's marks and curve are.
void paintEvidenceKey(QPainter& painter, const QRectF& box, const Evidence& evidence);

/// Counts in bins of one width, the middle bin centred on zero.
struct Histogram {
    double binWidth;
    std::vector<int> counts;
    int beyond = 0; ///< values outside all the bins
};

/// The bins follow the bulk of the values, so that one gross error does not squeeze the rest into a single bar.
[[nodiscard]] Histogram histogramAboutZero(std::span<const double> values);

void paintHistogram(QPainter& painter, const QRectF& box, const Histogram& histogram, const QString& quantity);

} // namespace isogal
