#include "core/forward/places.h"

#include "core/base/parallel.h"

#include <chrono>

namespace isogal {

std::vector<Vector3> placesOf(std::span<const Point> points, std::span<const double> heights)
{
    std::vector<Vector3> places(points.size());
    for (std::size_t k = 0; k < points.size(); ++k)
        places[k] = {points[k].x, points[k].y, heights.empty() ? 0 : heights[k]};
    return places;
}

std::vector<double> atPlaces(std::span<const Vector3> places, const std::function<double(const Vector3&)>& effect,
                             Feedback& feedback)
{
    std::vector<double> values(places.size(), missing);
    // A place may cost nanoseconds or a second, so the waves grow until they are long enough to be worth starting.
    std::size_t wave = 16;
    for (std::size_t done = 0; done < places.size();) {
        feedback.advance(static_cast<double>(done) / static_cast<double>(places.size()));
        const std::size_t count = std::min(wave, places.size() - done);
        const auto started = std::chrono::steady_clock::now();
        parallelFor(count, [&](std::size_t k) {
            if (const Vector3& place = places[done + k]; isKnown(place.x + place.y + place.z))
                values[done + k] = effect(place);
        });
        done += count;
        if (std::chrono::steady_clock::now() - started < std::chrono::milliseconds(25))
            wave *= 4;
    }
    return values;
}

} // namespace isogal
