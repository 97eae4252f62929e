// The part of Algebra that decides whether a formula is 0 at one point (docs/theory/proofs.md).
#include <algorithm>
#include <span>

#include "sphtri/formula/rewrite.hpp"
#include "sphtri/proof/algebra.hpp"
#include "sphtri/proof/budget.hpp"

namespace sphtri::proof {
namespace {

/// The number as a sum of at most `terms` of the known ones, each times ±1, ±2 or ±1/2.
std::optional<LinearForm> short_combination(const Rational& number,
                                            std::span<const std::pair<Rational, LinearForm>> known, int terms) {
  if (number.is_zero()) return LinearForm();
  for (std::size_t i = 0; terms > 0 && i < known.size(); ++i) {
    for (const int halves : {2, -2, 4, -4, 1, -1}) {
      const Rational factor(halves, 2);
      Budget::spend(1 + number.height() / 64);
      if (const auto rest =
              short_combination(number - factor * known[i].first, known.subspan(i + 1), terms - 1))
        return *rest + known[i].second * factor;
    }
  }
  return std::nullopt;
}

}  // namespace

Algebra::Algebra(const KnownPoint& point, Literals literals, Scales& scales)
    : point_(&point), literals_(literals), coordinates_(region_, scales) {
  region_.shrink_to_point();
}

// A long literal is a variable, unless it is simply related to earlier ones, as 2.57 is to 1.23 and 1.34.
LinearForm Algebra::literal(const Expr& number) {
  constexpr int largest_short_literal = 64;
  constexpr int most_related_literals = 3;
  const Rational& size = number->value;
  if (size.is_integer() && size <= largest_short_literal) return LinearForm(atom_one, size);
  for (int terms = 1; terms <= most_related_literals; ++terms) {
    if (std::optional<LinearForm> form = short_combination(size, free_literals_, terms)) return *form;
  }
  return free_literals_.emplace_back(size, LinearForm(opaque(number))).second;
}

// Polynomials that are 0 at the point: from the known zeros, from (u^(m/n))^n = u^m, and from sin(n · mπ/n) =
// 0.
std::vector<Polynomial> Algebra::relations() {
  std::vector<Surd> zeros;
  zeros.reserve(point_->zeros.size());
  for (const Expr& zero : point_->zeros) zeros.push_back(value(zero));
  for (const auto& [i, coordinate] : coordinates_.all()) {
    if (coordinate.scale.numerator() > highest_degree || coordinate.scale.denominator() > highest_degree)
      continue;
    const long m = *coordinate.scale.numerator().to_long();
    const long n = *coordinate.scale.denominator().to_long();
    const Surd variable = Polynomial::variable(i);
    if (coordinate.kind == Kind::exponential && logarithms_.contains(coordinate.atom)) {
      zeros.push_back(pow(variable, n) - pow(tower_.abs(logarithms_.at(coordinate.atom)), m));
    } else if (coordinate.kind == Kind::tangent && coordinate.atom == atom_pi) {
      zeros.push_back(natural_power(Phase{1, variable}, n, Phase{}).sin);
    }
  }
  std::vector<Polynomial> polynomials;
  for (Surd& zero : zeros) {
    if (!tower_.enclose(zero).is_finite()) continue;
    while (zero.has_roots()) zero = zero.split().norm();
    if (!zero.is_zero()) polynomials.push_back(zero.terms().begin()->second.numerator());
  }
  return polynomials;
}

// The integral is known to exist, so its halves cancel if the integrand is odd about the middle of the range.
bool Algebra::is_odd_integral(const Expr& integral) {
  const Symbol x = integral->symbol;
  if (integral[1]->depends_on(x) || integral[2]->depends_on(x)) return false;
  const Expr mirror = integral[1] == -integral[2] ? -variable(x) : integral[1] + integral[2] - variable(x);
  const Expr even_part = operation(Op::add, {integral[0], substitute(integral[0], {{x, mirror}})});
  ProofDomain everywhere;
  for (const Symbol name : even_part->free_variables) everywhere.ranges.push_back({name, {}, {}});
  return proves(even_part, 0, everywhere);
}

bool Algebra::is_zero_here(const Surd& value) {
  if (value.is_zero()) return true;
  if (const Real ball = tower_.enclose(value); !ball.is_finite() || ball.is_nonzero()) return false;
  if (value.has_roots()) {
    // The product with the conjugate has one root less. If the conjugate may be 0 too, both parts must be.
    const Surd::Split parts = value.split();
    if (sign_of_ball(tower_.enclose(parts.conjugate()))) return is_zero_here(parts.norm());
    return is_zero_here(parts.rest) && is_zero_here(parts.coefficient);
  }
  // If a relation is not 0 without the factors that it shares with the numerator, then one of those is.
  const Polynomial& numerator = value.terms().begin()->second.numerator();
  for (Polynomial relation : relations()) {
    for (Polynomial shared; !(shared = gcd(relation, numerator)).constant();) relation = relation / shared;
    if (sign_of_ball(coordinates_.enclose(relation))) return true;
  }
  return false;
}

// A number below 1 in size is 0 if its sine is 0, or its exponential 1.
bool Algebra::vanishes_here(const Expr& formula) {
  if (shown([&] { return is_zero_here(value(formula)); })) return true;
  const LinearForm form = form_of(formula);
  if (shown([&] { return vanishes_as_rational_turns(form); })) return true;
  if (!(region_.enclose(form).magnitude() < Bound(1))) return false;
  const bool has_angle =
      std::ranges::any_of(form.terms(), [&](const auto& term) { return angles_.is_defined(term.first); });
  if (has_angle) return is_zero_here(angles_.phase(form).sin);
  return !logarithms_.empty() && is_zero_here(exponential(form) - 1);
}

}  // namespace sphtri::proof
