#pragma once

#include "core/forward/body.h"
#include "tests/support/fields.h"

namespace isogal::test {

/// @param options  KEY=VALUE, separated by semicolons
inline Body bodyOf(BodySpec::Kind kind, const QString& options, const QString& name = "b",
                   const Body::GridSource& grids = {})
{
    Arguments arguments;
    for (const QString& word : options.split(u';'))
        arguments.set(splitAssignment(word).first, splitAssignment(word).second);
    return Body({name, kind, arguments.checked(bodyParameters(kind))}, {}, grids);
}

/// A contact 2 km deep, of 300 kg/m³, that rises by 500 m in the middle of a square of cells.
inline Stratum bump(int count, double cell)
{
    const GridShape shape{{-cell * (count - 1) / 2, -cell * (count - 1) / 2}, cell, cell, count, count};
    return {shape, std::vector(shape.size(), -2000.0),
            gridOf(shape, [](Point at) { return -2000 + 500 * std::exp(-(square(at.x) + square(at.y)) / 8e6); }).values,
            std::vector(shape.size(), 300.0)};
}

} // namespace isogal::test
