#pragma once

#include "core/survey/observations.h"
#include "widgets/common/plot.h"

namespace isogal {

/// Where a file's stations lie. It shows degrees wherever they can be had, since a wrong zone or a swap of X and Y
/// looks just as right in metres.
class PreviewPlot : public Plot {
public:
    struct Places {
        std::vector<Point> points{};
        QStringList names{};
        bool areDegrees = false;
    };

    /// At most some thousands of them. Safe on any thread.
    [[nodiscard]] static Places placesOf(const Observations& observations);

    PreviewPlot();
    void present(const Places& places);

protected:
    void updateLayout() override;
    void clicked(QPointF /*position*/) override {}

private:
    Extent m_extent;
    double m_eastScale = 1; ///< of a unit eastward, against one northward
};

} // namespace isogal
