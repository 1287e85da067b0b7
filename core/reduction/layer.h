#pragma once

namespace isogal {

/// Attraction of an infinite slab, 2πGρH, in mGal. Thickness in m, density in kg/m³.
[[nodiscard]] double slabGravity(double thickness, double density) noexcept;

/// Attraction in mGal of a spherical cap from sea level up to the station, at the middle of its top.
///
/// The closed form of LaFehr (1991) on a sphere of 6371 km, good to 1e-6 mGal. Below sea level the formula is continued
/// as it stands, which changes its sign as the slab's does.
/// @param height   m
/// @param density  kg/m³
/// @param radius   m along the sphere
[[nodiscard]] double capGravity(double height, double density, double radius) noexcept;

/// The approximations are there to match old catalogues. docs/methods.md gives them and their errors.
enum class CapFormula { Exact, Disc, Gordin, Rempel, KalenitskyA, KalenitskyB };

[[nodiscard]] double capGravity(double height, double density, double radius, CapFormula formula) noexcept;

} // namespace isogal
