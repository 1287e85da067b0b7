#include "core/field/triangles.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/polyline.h"
#include "core/base/text.h"
#include "core/field/layout.h"
#include "core/field/pointindex.h"

#include <cpl_error.h>
#include <gdal_alg.h>

namespace isogal {
namespace {

class Triangles {
public:
    explicit Triangles(const ScatteredValues& data)
        : m_data(data), m_index(data.points), m_mesh(triangulate(data.points), GDALTriangulationFree),
          m_facetAt(data.size())
    {
        if (!m_mesh)
            throw Error("points-collinear", Text::tr("Stations on one line make no triangles. Choose another method."));
        for (int k = 0; k < m_mesh->nFacets; ++k) {
            const GDALTriFacet& facet = m_mesh->pasFacets[k];
            for (int corner = 0; corner < 3; ++corner) {
                m_facetAt[facet.anVertexIdx[corner]] = k;
                if (facet.anNeighborIdx[corner] < 0)
                    m_outline.emplace_back(facet.anVertexIdx[(corner + 1) % 3], facet.anVertexIdx[(corner + 2) % 3]);
            }
        }
    }

    /// Walks from the nearest station's triangle towards the place.
    [[nodiscard]] double at(Point place) const
    {
        int current = m_facetAt[m_index.nearestIndices(place, 1).front()];
        for (int step = 0; current >= 0 && step < m_mesh->nFacets; ++step) {
            const GDALTriFacet& facet = m_mesh->pasFacets[current];
            std::array<double, 3> shares{};
            for (int corner = 0; corner < 3; ++corner) {
                const Point a = m_data.points[facet.anVertexIdx[(corner + 1) % 3]];
                const Point b = m_data.points[facet.anVertexIdx[(corner + 2) % 3]];
                shares[corner] = turnOf(place, a, b);
            }
            const double area = shares[0] + shares[1] + shares[2];
            double value = 0;
            for (int corner = 0; corner < 3; ++corner) {
                shares[corner] /= area;
                value += shares[corner] * m_data.values[facet.anVertexIdx[corner]];
            }
            const std::ptrdiff_t least = std::ranges::min_element(shares) - shares.begin();
            if (shares[least] >= -1e-9)
                return value;
            current = facet.anNeighborIdx[least];
        }
        return onOutline(place);
    }

private:
    static GDALTriangulation* triangulate(const std::vector<Point>& points)
    {
        if (points.size() < 3 || measureLayout(points).isCollinear())
            return nullptr;
        // Qhull squares the coordinates, so those of a projection would lose their last metres.
        std::vector<double> x;
        std::vector<double> y;
        for (const Point point : points) {
            x.push_back(point.x - points[0].x);
            y.push_back(point.y - points[0].y);
        }
        const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
        return GDALTriangulationCreateDelaunay(static_cast<int>(points.size()), x.data(), y.data());
    }

    [[nodiscard]] double onOutline(Point place) const
    {
        double nearest = HUGE_VAL;
        double value = missing;
        for (const auto& [from, to] : m_outline) {
            const Point a = m_data.points[from];
            const Point b = m_data.points[to];
            const double share = shareAlong(a, b, place);
            if (const double gap = distance(place, between(a, b, share)); gap < nearest) {
                nearest = gap;
                value = std::lerp(m_data.values[from], m_data.values[to], share);
            }
        }
        return value;
    }

    const ScatteredValues& m_data;
    PointIndex m_index;
    std::unique_ptr<GDALTriangulation, void (*)(GDALTriangulation*)> m_mesh;
    std::vector<int> m_facetAt;
    std::vector<std::pair<int, int>> m_outline;
};

} // namespace

std::vector<double> interpolateInTriangles(const ScatteredValues& data, std::span<const Point> at)
{
    const Triangles triangles(data);
    std::vector<double> values(at.size());
    parallelFor(at.size(), [&](std::size_t k) { values[k] = triangles.at(at[k]); });
    return values;
}

} // namespace isogal
