// What the variables of the polynomials stand for: u, tan(ku) and exp(ku) for an atom u.
//
// Those of free variables are algebraically independent, also of π, or else of tan k and exp k. So a polynomial
// in them other than 0 vanishes on no open set. All others are numbered as related variables.
// About a point that does not matter, as balls decide what may be divided by.
#pragma once

#include <exception>
#include <map>
#include <optional>
#include <vector>

#include "sphtri/proof/polynomial.hpp"
#include "sphtri/proof/region.hpp"

namespace sphtri::proof {

enum class Kind { plain, tangent, exponential };

/// The atom times `scale`, or the tangent or exponential of that.
struct Coordinate {
  Atom atom = atom_one;
  Kind kind = Kind::plain;
  Rational scale = 1;
  /// An interval that holds its values; empty for an infinite end.
  std::optional<Rational> lower{};
  std::optional<Rational> upper{};
  bool may_reach_an_end = false;
  /// It, or its atom, may be infinite within the domain.
  bool has_pole = false;
  /// Its value at the region's point.
  Real ball{};

  [[nodiscard]] LinearForm argument() const { return LinearForm(atom, scale); }
};

/// The scale of each coordinate. It outlives an attempt, and is refined until it suits the whole claim.
using Scales = std::map<std::pair<Atom, Kind>, Rational>;

/// A scale has been refined: the attempt must start again.
class ScaleRefined : public std::exception {};

class Coordinates {
 public:
  Coordinates(const Region& region, Scales& scales) : region_(region), scales_(scales) {}

  struct Multiple {
    std::size_t variable;
    long count;
  };
  /// The coordinate of a kind, and the integer with coefficient = count × its scale. Throws ScaleRefined.
  Multiple multiple(Atom atom, Kind kind, const Rational& coefficient);
  Polynomial plain(Atom atom) { return Polynomial::variable(multiple(atom, Kind::plain, 1).variable); }

  [[nodiscard]] const Coordinate& operator[](std::size_t variable) const { return list_.at(variable); }
  [[nodiscard]] const std::map<std::size_t, Coordinate>& all() const { return list_; }
  template <class Variables>
  [[nodiscard]] bool are_constant(const Variables& variables) const {
    return std::ranges::all_of(variables, [&](std::size_t v) { return region_.is_constant(list_.at(v).atom); });
  }
  /// The value at the region's point.
  [[nodiscard]] Real enclose(const Polynomial& p) const;
  [[nodiscard]] const Region& region() const { return region_; }

 private:
  [[nodiscard]] bool is_independent(Atom atom, Kind kind) const;
  [[nodiscard]] std::size_t unused_variable(Atom atom, Kind kind) const;
  [[nodiscard]] Rational first_scale(Atom atom, Kind kind, const Rational& coefficient) const;
  [[nodiscard]] Coordinate make(Atom atom, Kind kind, const Rational& scale) const;

  const Region& region_;
  Scales& scales_;
  std::map<std::size_t, Coordinate> list_;
};

/// A short rational strictly below a ball; empty if the ball is huge or not finite.
std::optional<Rational> rational_below(const Real& ball);

}  // namespace sphtri::proof
