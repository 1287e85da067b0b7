#include "core/forward/sums.h"

#include "core/base/text.h"
#include "core/forward/places.h"
#include "core/forward/shapes.h"

namespace isogal {

std::vector<double> prismEffects(const PrismSet& prisms, std::span<const Prism> bent, std::span<const Vector3> places,
                                 FieldComponent component, Feedback& feedback)
{
    return atPlaces(
        places,
        [&](const Vector3& place) {
            double sum = prisms.effectAt(place, component);
            for (const Prism& prism : bent)
                sum += prism.top == prism.bottom ? 0 : sphericityAt(prism, place, component);
            return sum;
        },
        feedback);
}

std::vector<double> tesseroidEffects(std::span<const Tesseroid> bodies, std::span<const Vector3> places,
                                     FieldComponent component, TesseroidMethod method, Feedback& feedback)
{
    std::atomic<std::size_t> doubted = 0;
    std::vector<double> effects = atPlaces(
        places,
        [&](const Vector3& place) {
            double sum = 0;
            bool isDoubted = false;
            for (const Tesseroid& body : bodies) {
                const Cubature own = method == TesseroidMethod::Cubature
                                         ? cubatureAt(body, place, component)
                                         : Cubature{effectAt(body, place, component, method == TesseroidMethod::Flat)};
                sum += own.value;
                isDoubted = isDoubted || own.isAtLimit;
            }
            doubted += isDoubted ? 1 : 0;
            return sum;
        },
        feedback);
    if (doubted > 0)
        feedback.warn(
            "cubature-not-converged",
            Text::tr("The cubature did not reach its tolerance at %1 of the points, which lie on, in or near a "
                     "body. Use the method gauss for them.")
                .arg(doubted.load()));
    return effects;
}

} // namespace isogal
