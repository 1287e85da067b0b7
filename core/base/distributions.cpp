#include "core/base/distributions.h"

#include <boost/math/distributions/chi_squared.hpp>
#include <boost/math/distributions/students_t.hpp>

namespace isogal {

double studentLimit(double degreesOfFreedom, double chance)
{
    return boost::math::quantile(complement(boost::math::students_t(degreesOfFreedom), chance / 2));
}

double chiSquareQuantile(double degreesOfFreedom, double probability)
{
    return boost::math::quantile(boost::math::chi_squared(degreesOfFreedom), probability);
}

double chancePerTest(double tests)
{
    return -std::expm1(std::log(0.95) / std::max(tests, 1.0));
}

} // namespace isogal
