// The domain as a polytope or as the neighbourhood of a point, and the range of a linear form on it.
#pragma once

#include <algorithm>
#include <array>
#include <map>
#include <optional>
#include <vector>

#include "sphtri/ball/exact.hpp"
#include "sphtri/proof/sign.hpp"

namespace sphtri::proof {

/// A real quantity of which linear forms are made: 1, π, a free variable, or a function of those, such as an
/// angle or a logarithm.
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
    bool excludes_lower = true;
    bool excludes_upper = true;
  };
  /// What is known of an atom.
  struct Traits {
    Limits limits{};
    /// Its value at the region's point. On a whole domain that is a sample, and says nothing unless the atom
    /// is constant.
    Real ball = Real::indeterminate();
    bool is_constant = false;
    /// It is constant on no open set.
    bool varies = false;
    /// It may tend to infinity at a point of the domain.
    bool has_pole = false;
  };
  /// No value of a form lies beyond it.
  struct Extreme {
    Exact value;
    bool attained = true;
  };

  /// A variable that runs through an open interval.
  Atom add_free(Limits limits);
  /// A function of the free variables.
  Atom add_determined(Traits traits);
  /// α, β, γ: inside the tetrahedron with corners (π, 0, 0), (0, π, 0), (0, 0, π) and (π, π, π).
  std::array<Atom, 3> add_triangle_angles();

  /// Makes the domain a neighbourhood of one point, as small as need be. Balls at the point then give signs.
  void shrink_to_point() { is_local_ = true; }
  [[nodiscard]] bool is_local() const { return is_local_; }
  [[nodiscard]] Real enclose(const LinearForm& form) const;

  [[nodiscard]] std::vector<Atom> free_atoms() const { return free_; }
  [[nodiscard]] bool is_free(Atom atom) const { return std::ranges::count(free_, atom) > 0; }
  [[nodiscard]] bool varies(Atom atom) const { return atoms_[atom].varies; }
  [[nodiscard]] bool has_pole(Atom atom) const { return atoms_[atom].has_pole; }
  [[nodiscard]] bool is_constant(Atom atom) const { return atom <= atom_pi || atoms_[atom].is_constant; }
  [[nodiscard]] bool is_constant(const LinearForm& form) const;
  [[nodiscard]] std::optional<Extreme> least(LinearForm form) const;
  [[nodiscard]] std::optional<Extreme> greatest(const LinearForm& form) const;
  [[nodiscard]] KnownSign sign(const LinearForm& form) const;
  [[nodiscard]] KnownSign sign_of_sine(const LinearForm& angle) const;
  [[nodiscard]] KnownSign sign_of_cosine(const LinearForm& angle) const;

 private:
  [[nodiscard]] KnownSign sign_if_nonnegative(const LinearForm& form) const;

  std::vector<Traits> atoms_{2};
  std::vector<Atom> free_;
  /// α; β and γ follow it.
  std::optional<Atom> first_angle_;
  bool is_local_ = false;
};

}  // namespace sphtri::proof
