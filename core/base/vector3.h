#pragma once

#include <cmath>

namespace isogal {

struct Vector3 {
    double x = 0;
    double y = 0;
    double z = 0;

    friend Vector3 operator+(const Vector3& a, const Vector3& b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
    friend Vector3 operator-(const Vector3& a, const Vector3& b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
    friend Vector3 operator*(double k, const Vector3& a) { return {k * a.x, k * a.y, k * a.z}; }
};

[[nodiscard]] inline double dot(const Vector3& a, const Vector3& b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

[[nodiscard]] inline Vector3 cross(const Vector3& a, const Vector3& b)
{
    return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

[[nodiscard]] inline double length(const Vector3& a)
{
    return std::sqrt(dot(a, a));
}

} // namespace isogal
