#pragma once

#include "core/forward/bodyspec.h"
#include "core/forward/fitted.h"

namespace isogal {

/// The last fit. It is shown only while the model and the data are as it left them.
struct FitRecord {
    QString fingerprint; ///< of the bodies and the data that it left
    QString summary;
    std::vector<FittedNumber> numbers;

    bool operator==(const FitRecord& other) const
    {
        return fingerprint == other.fingerprint && summary == other.summary;
    }
};

/// What the model is compared with and how, its background, and its section.
[[nodiscard]] Parameters modelParameters();

/// A project's model of the ground, as the user has defined it.
struct ModelSpec : Item {
    ModelSpec() : Item{"model", Arguments().checked(modelParameters()), "model"} {}

    std::vector<BodySpec> bodies;
    FitRecord fit;

    bool operator==(const ModelSpec&) const = default;
};

} // namespace isogal
