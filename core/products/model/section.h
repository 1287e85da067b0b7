#pragma once

#include "core/field/depth/sectionfield.h"
#include "core/forward/outline.h"
#include "core/products/model/modeldata.h"

namespace isogal {

/// The line that the model's options name; it has no legs if there is none.
[[nodiscard]] SectionLine sectionLineOf(const Inputs& inputs);

/// The model and the observed field along a line.
struct Section {
    /// Throws Error if there is no line, or it crosses no data.
    Section(const Project& project, Context& context, Feedback& feedback);

    /// The bodies' effects with the background.
    [[nodiscard]] std::vector<double> computed() const;
    [[nodiscard]] Table table() const;

    /// The mean height of the profile, from which depths beneath it count.
    [[nodiscard]] double level() const;

    /// The observed field carried down as the options say.
    [[nodiscard]] SectionField fieldBeneath(Feedback& feedback) const;
    /// From the observed curve alone. A place is a distance along the line.
    [[nodiscard]] std::vector<DepthEstimate> depths(Feedback& feedback) const;

    ModelData model;
    Arguments options;
    SectionLine line;
    std::vector<double> distances; ///< rising
    std::vector<Vector3> places;
    std::vector<double> observed;             ///< missing where the grid is blank
    std::vector<QString> stations;            ///< empty where the grid is sampled
    std::vector<std::vector<double>> effects; ///< by body

private:
    void takeStations(double corridor);
    void sampleGrid();
    [[nodiscard]] SectionTask task() const;
};

} // namespace isogal
