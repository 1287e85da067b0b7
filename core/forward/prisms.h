#pragma once

#include "core/base/geometry.h"
#include "core/base/vector3.h"
#include "core/forward/fieldcomponent.h"

#include <array>
#include <vector>

namespace isogal {

/// Heights are in metres and up, and the density is a contrast in kg/m³.
struct Prism {
    Extent plan;
    double bottom;
    double top;
    double density;
};

/// Upright prisms on a flat Earth, laid out for the vector kernel.
class PrismSet {
public:
    static constexpr std::size_t lanes = 4;
    struct Group {
        std::array<double, lanes> west;
        std::array<double, lanes> east;
        std::array<double, lanes> south;
        std::array<double, lanes> north;
        std::array<double, lanes> bottom;
        std::array<double, lanes> top;
        std::array<double, lanes> density;
    };

    /// One whose top is below its bottom counts with the opposite sign.
    void add(const Prism& prism);

    /// The closed form, anywhere. On a top or bottom face or its rim, the gradient is the limit from outside.
    [[nodiscard]] double effectAt(const Vector3& place, FieldComponent component) const;

private:
    std::vector<Group> m_groups;
    std::size_t m_count = 0;
};

} // namespace isogal
