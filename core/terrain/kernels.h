#pragma once

#include "core/terrain/cellmap.h"

#include <array>
#include <cstdint>
#include <span>

// The vector kernels of the terrain correction. docs/terrain.md derives them.
//
// Each sums, over ground at a height t above the station and a distance a from it, the upward attraction of the column
// between the station's level and the ground. On a plane that is Gρ (1/a − 1/√(a² + t²)) for each unit of area. Sums
// are in metres: Gρ is left out. A kernel takes what it can within the threshold of error, and marks the rest as open.

namespace isogal {

inline constexpr int groupSize = 8;
/// No block is taken whose radius is more than this share of its distance. The bounds in a block rest on it.
inline constexpr float widestBlockAngle = 0.125F;
using Eight = std::array<float, groupSize>;

/// Four blocks of the pyramid from west to east, in two rows. In a block, e is the offset from the centroid and d the
/// height above the mean; moments are means over its area.
struct alignas(64) BlockGroup {
    std::array<Eight, 3> centroid; ///< from the origin
    Eight area;                    ///< 0 for a block with no data
    Eight mean;
    Eight radius; ///< the greatest |e|
    Eight relief; ///< the greatest |d|
    Eight dd;
    Eight ddd;
    Eight zonal; ///< 3 d² e² − d⁴, the part of the fourth order that is the same in all directions
    std::array<Eight, 3> de;
    std::array<Eight, 3> dde;
    std::array<Eight, 6> ee; ///< xx, yy, zz, and twice xy, xz and yz
    std::array<Eight, 6> dee;
    Eight skew;                ///< bounds the term in e³, which a whole block lacks
    std::array<Eight, 3> rest; ///< bound all later terms, by powers 0 to 2 of the slope to the block
    Eight slack;               ///< how far the share of the block inside a circle may be misjudged
    Vector3 origin;
};

/// Sixteen cells, row by row from the south-west. Missing where a cell is void, or not wholly exposed.
struct alignas(64) Patch {
    std::array<float, 16> heights;
};

/// A group of blocks or a patch to be summed. A kernel takes the members in the mask, and leaves the open ones in it.
struct Visit {
    std::int32_t column;
    std::int32_t row;
    std::uint32_t mask;
};

/// A four-sided piece of a bilinear surface. It covers centre + p·along + q·across + p·q·skew for p and q from −1 to 1,
/// in cells from the centre of the chart that it is summed with.
struct Facet {
    enum Term { CentreU, CentreV, AlongU, AlongV, AcrossU, AcrossV, SkewU, SkewV, Rise, East, North, Twist, TermCount };

    std::array<float, TermCount> terms; ///< the last four are a Slope whose heights are above the station
};

struct alignas(32) FacetGroup {
    std::array<Eight, Facet::TermCount> terms;
    std::uint32_t mask;         ///< as in a Visit
    std::uint32_t splitsAlong;  ///< the open facets that should be cut in p,
    std::uint32_t splitsAcross; ///< and in q
};

/// Degree-5 rule of eight points on the square from −1 to 1 (Stroud, 1971). Opposite points follow each other.
struct SquareRule {
    static constexpr float onAxis = 0.68313005F;     // √(7/15)
    static constexpr float onDiagonal = 0.88191710F; // √(7/9)
    static constexpr Eight p{onAxis, -onAxis, 0, 0, onDiagonal, -onDiagonal, onDiagonal, -onDiagonal};
    static constexpr Eight q{0, 0, onAxis, -onAxis, onDiagonal, -onDiagonal, -onDiagonal, onDiagonal};
    static constexpr Eight weight{40.0F / 49, 40.0F / 49, 40.0F / 49, 40.0F / 49,
                                  9.0F / 49,  9.0F / 49,  9.0F / 49,  9.0F / 49};
};

/// A station as one DEM's kernels see it. Distances are chords at the station's level.
struct Probe {
    Vector3 position; ///< at sea level
    Point cell;
    float height;
    float scale;     ///< the station's distance from the Earth's centre over that of sea level
    float curvature; ///< of the station's level, 1/m; 0 on a plane
    float inner;     ///< m; ground counts beyond this, up to and with the outer radius
    float outer;
    float smoothReach; ///< m; all that is nearer is left open. 0 if the ground is not smoothed
    float bend;        ///< m by which facets are raised at the station,
    float bendReach;   ///< and the distance at which that has faded out
    float widestAngle; ///< the greatest radius over distance of anything that is taken
    float threshold;   ///< the greatest error of anything that is taken
};

/// One term of a sum, and where it lies from the station.
struct Contribution {
    Vector3 offset;
    double value;
};

struct Sums {
    double value = 0;
    double error = 0;
    double area = 0;                  ///< m² at the station's level
    double mostBlockError = HUGE_VAL; ///< the sum is abandoned if the blocks alone have more
    bool isAbandoned = false;
    std::vector<Contribution>* trace = nullptr;
};

void sumBlocks(std::span<Visit> visits, const BlockGroup* groups, int columns, const Probe& probe, Sums& sums);
/// A cell counts if its centre is within the radii; one whose centre is too near a radius to tell is left open.
void sumPatches(std::span<Visit> visits, const Patch* patches, int columns, const CellMap& ground, const Probe& probe,
                Sums& sums);
/// Facets are cut by the radii themselves.
void sumFacets(std::span<FacetGroup> groups, const Chart& chart, const Probe& probe, Sums& sums);

/// The instruction set that the kernels run on, such as "AVX2".
[[nodiscard]] QString kernelTarget();
/// Turns the vector instructions off or on again for the whole process, to measure what they gain.
void useVectorKernels(bool isUsed);

} // namespace isogal
