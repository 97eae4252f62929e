// The domain as a polytope or as the neighbourhood of a point, and the range of a linear form on it.
#pragma once

#include <array>
#include <map>
#include <optional>
#include <vector>

#include "sphtri/ball/exact.hpp"
#include "sphtri/proof/sign.hpp"

namespace sphtri::proof {

/// A real quantity of which linear forms are made: 1, π, a free variable, or an angle that those determine.
using Atom = std::size_t;
constexpr Atom atom_one = 0;
constexpr Atom atom_pi = 1;

class LinearForm {
 public:
  LinearForm() = default;
  explicit LinearForm(Atom atom, const Rational& coefficient = 1) { add(atom, coefficient); }
  static LinearForm pi(const Rational& multiple = 1) { return LinearForm(atom_pi, multiple); }

  /// No coefficient is 0.
  [[nodiscard]] const std::map<Atom, Rational>& terms() const { return terms_; }
  [[nodiscard]] Rational coefficient(Atom atom) const;
  /// The value, if no atom but 1 occurs.
  [[nodiscard]] std::optional<Rational> rational() const;
  void add(Atom atom, const Rational& coefficient);

  friend bool operator<(const LinearForm& a, const LinearForm& b) { return a.terms_ < b.terms_; }

 private:
  std::map<Atom, Rational> terms_;
};

LinearForm operator+(LinearForm a, const LinearForm& b);
LinearForm operator-(const LinearForm& a, const LinearForm& b);
LinearForm operator*(const LinearForm& a, const Rational& b);

class Region {
 public:
  /// Forms in earlier atoms; empty where no limit is known.
  struct Limits {
    std::optional<LinearForm> lower{};
    std::optional<LinearForm> upper{};
  };
  /// No value of a form lies beyond it.
  struct Extreme {
    Exact value;
    bool attained = true;
  };

  /// A variable that runs through an open interval.
  Atom add_free(Limits limits) { return add({std::move(limits), true}); }
  /// A function of the free variables with values in a closed interval.
  Atom add_determined(Limits limits) { return add({std::move(limits), false}); }
  /// α, β, γ: inside the tetrahedron with corners (π, 0, 0), (0, π, 0), (0, 0, π) and (π, π, π).
  std::array<Atom, 3> add_triangle_angles();

  /// Makes the domain a neighbourhood of one point, as small as need be. Balls at the point then give signs.
  void shrink_to_point() { is_local_ = true; }
  /// Says where an atom lies at that point.
  void locate(Atom atom, Real ball) { atoms_[atom].ball = std::move(ball); }
  [[nodiscard]] bool is_local() const { return is_local_; }
  [[nodiscard]] Real enclose(const LinearForm& form) const;

  [[nodiscard]] bool is_free(Atom atom) const { return atoms_[atom].free; }
  [[nodiscard]] std::optional<Extreme> least(LinearForm form) const;
  [[nodiscard]] std::optional<Extreme> greatest(const LinearForm& form) const;
  [[nodiscard]] KnownSign sign(const LinearForm& form) const;
  [[nodiscard]] KnownSign sign_of_sine(const LinearForm& angle) const;
  [[nodiscard]] KnownSign sign_of_cosine(const LinearForm& angle) const;

 private:
  struct Entry {
    Limits limits{};
    bool free = false;
    Real ball{};
  };
  Atom add(Entry entry);
  [[nodiscard]] KnownSign sign_if_nonnegative(const LinearForm& form) const;

  std::vector<Entry> atoms_{2};
  /// α; β and γ follow it.
  std::optional<Atom> first_angle_;
  bool is_local_ = false;
};

}  // namespace sphtri::proof
