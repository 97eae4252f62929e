// Vectors in space, over exact fractions or doubles.
#pragma once

#include <cmath>

namespace sphtri {

template <class T>
struct Vector {
  T x{};
  T y{};
  T z{};

  friend bool operator==(const Vector&, const Vector&) = default;
  friend Vector operator-(const Vector& u) { return {-u.x, -u.y, -u.z}; }
  friend Vector operator+(const Vector& u, const Vector& v) { return {u.x + v.x, u.y + v.y, u.z + v.z}; }
  friend Vector operator*(const T& k, const Vector& u) { return {k * u.x, k * u.y, k * u.z}; }
  friend T dot(const Vector& u, const Vector& v) { return u.x * v.x + u.y * v.y + u.z * v.z; }
  friend Vector cross(const Vector& u, const Vector& v) {
    return {u.y * v.z - u.z * v.y, u.z * v.x - u.x * v.z, u.x * v.y - u.y * v.x};
  }
};

inline double length(const Vector<double>& u) { return std::sqrt(dot(u, u)); }
inline Vector<double> unit(const Vector<double>& u) { return (1 / length(u)) * u; }

/// The angle atan2(√y_squared, x), in [0, π].
template <class T>
struct Arc {
  T y_squared;
  T x;
};

/// The angle between two vectors of any length.
template <class T>
Arc<T> arc_between(const Vector<T>& u, const Vector<T>& v) {
  const Vector<T> normal = cross(u, v);
  return {dot(normal, normal), dot(u, v)};
}

/// The angle at a point of the sphere between the arcs to u and v: that between their planes.
template <class T>
Arc<T> angle_at(const Vector<T>& point, const Vector<T>& u, const Vector<T>& v) {
  return arc_between(cross(point, u), cross(point, v));
}

}  // namespace sphtri
