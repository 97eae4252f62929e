// Asymptotic expansions whose remainder is bounded on a cone (docs/theory/single-integrals.md).
#pragma once

#include <span>

#include "sphtri/evaluate/scale.hpp"

namespace sphtri {

/// A scale times an analytic function with values in a disc.
struct Bounded {
  Scale scale{};
  Disc factor{};

  [[nodiscard]] bool is_zero() const { return factor.diameter().is_zero(); }
};

/// Σ terms + rest. The terms fall in order of growth, and the rest is of lower order than all of them.
struct Expansion {
  std::vector<Term> terms{};
  Bounded rest{};

  static Expansion of(const Coefficient& coefficient, Scale scale = {});
  /// Throws NoExpansion unless the factor is finite.
  static Expansion of(Bounded only);

  [[nodiscard]] bool is_zero() const { return terms.empty() && rest.is_zero(); }
  [[nodiscard]] const Scale& leading_scale() const { return terms.empty() ? rest.scale : terms.front().scale; }
  [[nodiscard]] bool tends_to_zero() const { return is_zero() || trend(leading_scale()) < 0; }
  [[nodiscard]] bool is_bounded() const { return is_zero() || trend(leading_scale()) <= 0; }
};

Expansion operator-(Expansion a);

/// The arithmetic of expansions on one cone, to a number of terms. Every operation may throw NoExpansion.
class Asymptotics {
 public:
  Asymptotics(Constants& constants, Cone cone, std::size_t terms)
      : constants_(constants), cone_(std::move(cone)), terms_(terms) {}

  [[nodiscard]] const Cone& cone() const { return cone_; }
  [[nodiscard]] std::size_t terms() const { return terms_; }

  /// The whole expansion as a multiple of its leading scale.
  [[nodiscard]] Bounded collapsed(const Expansion& a) const;
  /// Holds all values. Not finite unless they are bounded.
  [[nodiscard]] Disc range(const Expansion& a) const;
  /// The sign at all real points of the cone.
  [[nodiscard]] std::optional<int> sign(const Expansion& a) const;
  /// For a function that tends to a limit: that limit, and the rest.
  [[nodiscard]] static std::optional<std::pair<Coefficient, Expansion>> about_limit(Expansion a);

  [[nodiscard]] Expansion sum(const Expansion& a, const Expansion& b) const;
  [[nodiscard]] Expansion product(const Expansion& a, const Expansion& b) const;
  /// Σ taylor[k] εᵏ + εⁿ × remainder, where n is the number of coefficients.
  [[nodiscard]] Expansion polynomial(std::span<const Coefficient> taylor, const Disc& remainder,
                                     const Expansion& epsilon) const;
  /// A bound of a function that is one or the other at each point.
  [[nodiscard]] Expansion either(const Expansion& a, const Expansion& b) const;

  // expansion_functions.cpp
  [[nodiscard]] Expansion power(const Expansion& base, const Coefficient& exponent) const;
  [[nodiscard]] Expansion logarithm(const Expansion& a) const;
  [[nodiscard]] Expansion exponential(const Expansion& a) const;
  /// A bound of the sine and the cosine of an unbounded function.
  [[nodiscard]] Expansion wave(const Expansion& a) const;

 private:
  /// A term whose coefficient is worked out only if the term is kept.
  struct Pending {
    Scale scale;
    const Coefficient* first;
    const Coefficient* second;
  };
  [[nodiscard]] Expansion collect(std::vector<Pending> terms, const std::vector<Bounded>& rests) const;
  /// Holds the values of a/b, for an a that grows no faster than b.
  [[nodiscard]] Disc ratio(const Scale& a, const Scale& b) const;
  [[nodiscard]] Expansion relative_change(const Expansion& a) const;
  [[nodiscard]] Scale above_exponential(const Real& rate, const Scale& scale) const;

  Constants& constants_;
  Cone cone_;
  std::size_t terms_;
};

}  // namespace sphtri
