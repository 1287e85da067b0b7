#pragma once

#include "core/field/depth/estimates.h"
#include "core/products/model/section.h"
#include "core/render/mapscene.h"

namespace isogal {

/// All that the Model view shows. Making it may take long.
struct SectionScene {
    /// A failure becomes the problem, or a note where it concerns only a part.
    SectionScene(const Project& project, Feedback& feedback);

    struct DepthBar {
        double distance;
        double level; ///< the height from which its depths count
        DepthEstimate estimate;
    };

    /// A seismic section in grey, where its line runs near this one.
    struct Backdrop {
        QImage image;
        Extent extent; ///< distances and heights
    };

    MapScene map;
    std::optional<Backdrop> backdrop;
    std::optional<Section> section;
    std::optional<SectionField> field;
    std::vector<DepthBar> depths;
    bool isFitCurrent = false;
    bool isProvisional = false;
    QString problem; ///< why there is no section
    QStringList notes;

private:
    void addBackdrop(const Project& project, Context& context, Feedback& feedback);
    /// Beside a section the map only shows where things are; alone, it is read to choose the line.
    void dressMap();
    void addDepths(Feedback& feedback);
};

} // namespace isogal
