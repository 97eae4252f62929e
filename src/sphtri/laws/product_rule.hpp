// Which rules the double integral uses in w and in φ, and the bounds of their errors
// (docs/theory/quadrature.md).
#pragma once

#include <compare>
#include <vector>

#include "sphtri/ball/real.hpp"

namespace sphtri {

/// A rule on a part of [0, 1]: of the range of w, or of that of 2φ/π.
struct PanelRule {
  enum class Kind {
    midpoint,     // on the whole range
    from_zero,    // half of the Gauss rule on [−h, h], h = 2^(−level)
    toward_zero,  // the Gauss rule on [h/4, h]
    toward_one,   // the Gauss rule on [1 − h, 1 − h/4]
    up_to_one,    // the Gauss rule on [1 − h, 1]
  };
  Kind kind = Kind::midpoint;
  Bits level = 0;
  long degree = 0;

  [[nodiscard]] Real centre() const;
  [[nodiscard]] Real half_width() const;
  [[nodiscard]] long node_count() const { return kind == Kind::from_zero ? degree / 2 : degree; }
  friend auto operator<=>(const PanelRule&, const PanelRule&) = default;
};

/// Rules that cover [0, 1], but for parts too short to matter, and a bound of the whole error.
struct CompositeRule {
  std::vector<PanelRule> panels;
  Bound error;
};

/// Plans for one half-perimeter s in (0, π). The error is always a bound; the tolerance is only an aim.
class ProductRulePlanner {
 public:
  ProductRulePlanner(const Real& s, const Real& pi_minus_s);

  /// For the integral over w of the mean over φ of g(x) g(y) g(z).
  [[nodiscard]] CompositeRule outer(const Bound& tolerance) const;
  /// For the mean over φ of g(x) g(y), where x + y = u.
  [[nodiscard]] CompositeRule inner(const Real& u, const Bound& tolerance) const;

 private:
  /// About (π − u)/u. It selects an ellipse or a strip, whose bound is then computed rigorously.
  [[nodiscard]] Real relative_gap(const Real& u) const;
  [[nodiscard]] Bound size_of_g(const Real& real_part, const Real& imaginary_part) const;
  void add_outer_panel(CompositeRule& rule, PanelRule panel, const Bound& tolerance) const;
  void add_inner_panel(CompositeRule& rule, PanelRule panel, const Real& u, const Bound& tolerance) const;

  Real s_;
  Real least_gap_;  // of π − s
  Real sin_s_;
};

}  // namespace sphtri
