// What the variables of the polynomials stand for: x, tan(kx) and exp(kx) for free x, π, tan k and exp k.
// They are algebraically independent, so a polynomial other than 0 vanishes on no open set.
// About a point they need not be: each is then a variable of its own, and an identity in them holds at the
// point.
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
  /// An open interval that holds its values; empty for an infinite end.
  std::optional<Rational> lower{};
  std::optional<Rational> upper{};
  /// A tangent that may be infinite within the domain.
  bool has_pole = false;
  /// Its value at the point of a local region.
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

  [[nodiscard]] const Coordinate& operator[](std::size_t variable) const { return list_[variable]; }
  [[nodiscard]] std::size_t size() const { return list_.size(); }
  /// The value at the point of a local region.
  [[nodiscard]] Real enclose(const Polynomial& p) const;
  [[nodiscard]] const Region& region() const { return region_; }

 private:
  void require_independent(Atom atom, Kind kind) const;
  [[nodiscard]] Rational first_scale(Atom atom, Kind kind, const Rational& coefficient) const;
  [[nodiscard]] Coordinate make(Atom atom, Kind kind, const Rational& scale) const;

  const Region& region_;
  Scales& scales_;
  std::vector<Coordinate> list_;
};

}  // namespace sphtri::proof
