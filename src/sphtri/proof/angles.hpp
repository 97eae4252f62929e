// Cosines and sines of linear forms, by the addition and half-angle formulas.
#pragma once

#include <functional>
#include <map>

#include "sphtri/proof/tower.hpp"

namespace sphtri::proof {

/// cos + i sin of an angle.
struct Phase {
  Surd cos = 1;
  Surd sin = 0;
};

class Angles {
 public:
  Angles(Coordinates& coordinates, Tower& tower) : coordinates_(coordinates), tower_(tower) {}

  /// Gives the phase of step × atom, for a determined atom. It is worked out when first needed.
  void define(Atom atom, const Rational& step, std::function<Phase()> phase);
  /// Gives a free atom in (0, π) the coordinate tan(kx), not tan(kx/2), if kx is its finest fraction, k ≤ ½.
  /// That halves the degrees, at the price of a root.
  void economise(Atom atom) { economised_.push_back(atom); }

  [[nodiscard]] bool is_defined(Atom atom) const { return generators_.contains(atom); }
  const Phase& phase(const LinearForm& angle);

 private:
  struct Generator {
    Rational step;
    std::function<Phase()> make;
    std::optional<Phase> phase{};
  };
  [[nodiscard]] Rational step_of(Atom atom) const;
  [[nodiscard]] bool is_free_term(Atom atom, const Rational& coefficient) const;
  Phase of_free_term(Atom atom, const Rational& coefficient);
  Phase of_multiple_of_pi(const Rational& twelfths);
  Phase of_determined(const LinearForm& angle);
  Phase by_halving(const LinearForm& angle);

  Coordinates& coordinates_;
  Tower& tower_;
  std::map<Atom, Generator> generators_;
  std::vector<Atom> economised_;
  std::map<LinearForm, Phase> known_;
};

Phase operator*(const Phase& a, const Phase& b);

}  // namespace sphtri::proof
