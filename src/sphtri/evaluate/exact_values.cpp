#include "sphtri/evaluate/exact_values.hpp"

#include "sphtri/formula/rewrite.hpp"
#include "sphtri/proof/prove.hpp"
#include "sphtri/runtime/attempt.hpp"
#include "sphtri/runtime/errors.hpp"

namespace sphtri {
namespace {

constexpr Bits settled_accuracy = 40;
/// How far beyond the working precision a sign is sought, for plain formulas and for those with an integral.
constexpr Bits sign_search_bits = 1 << 15;
constexpr Bits sign_search_bits_with_integral = 512;
constexpr Bits most_tiny_part_bits = 1 << 18;

/// Replaces variables by their formulas, parts that are known exactly by their values, and `if` by its branch.
class ExactParts {
 public:
  explicit ExactParts(Scope& scope) : scope_(scope) {}

  Expr operator()(const Expr& node) {
    if (const auto found = done_.find(node); found != done_.end()) return found->second;
    Expr result = rewrite(node);
    return done_[node] = std::move(result);
  }

 private:
  Expr rewrite(const Expr& node) {
    if (node->op == Op::abbreviation) return (*this)(node[0]);
    if (const Exact* exact = scope_.value(node).exact()) return exact_formula(*exact);
    if (node->op == Op::variable) {
      const Expr bound = scope_.formula_of(node->symbol);
      return bound ? (*this)(bound) : node;
    }
    if (node->op == Op::conditional) {
      const Real test = scope_.value(operation(Op::subtract, {node[0], node[1]})).ball();
      const std::optional<bool> first = takes_first_branch(node->relation, test);
      return first ? (*this)(node[*first ? 2 : 3]) : node;
    }
    if (node->is_binder()) return node;
    std::vector<Expr> arguments;
    arguments.reserve(node->args.size());
    for (const Expr& argument : node->args) arguments.push_back((*this)(argument));
    return with_arguments(node, std::move(arguments));
  }

  Scope& scope_;
  std::unordered_map<Expr, Expr> done_;
};

/// The bits beyond the working precision that may tell the formula from 0. A tiny part asks for more.
Bits sign_search_reach(const Expr& formula, Scope& scope) {
  if (formula->quadrature_depth > 0) return sign_search_bits_with_integral;
  Bits finest = 0;
  transform(formula, [&](const Expr& part) {
    const Real ball = ball_of(part, scope);
    if (ball.is_nonzero()) finest = std::max(finest, -ball.magnitude().log2());
    return part;
  });
  return sign_search_bits + (finest <= most_tiny_part_bits ? finest : 0);
}

}  // namespace

Real ball_of(const Expr& formula, Scope& scope) {
  Real ball = ball_or_infinity(formula, scope);
  return ball.is_finite() ? ball : Real::indeterminate();
}

Real ball_or_infinity(const Expr& formula, Scope& scope) {
  return if_computable([&] { return scope.value(formula).ball(); }).value_or(Real::indeterminate());
}

std::optional<Rational> simplest_fraction_in(const Real& ball) {
  constexpr Bits most_exponent = 1 << 16;
  if (!ball.is_finite()) return std::nullopt;
  if (!ball.is_nonzero()) return 0;
  if (std::abs(ball.magnitude().log2()) > most_exponent) return std::nullopt;
  Rational lower;
  Rational upper;
  arf_get_fmpq(lower.raw(), arb_midref(abs(ball).lower().raw()));
  arf_get_fmpq(upper.raw(), arb_midref(abs(ball).upper().raw()));
  Rational simplest;
  fmpq_simplest_between(simplest.raw(), lower.raw(), upper.raw());
  return ball.is_negative() ? -simplest : simplest;
}

std::optional<Exact> simplest_number_in(const Real& ball) {
  const std::optional<Rational> fraction = simplest_fraction_in(ball);
  const std::optional<Rational> multiple = simplest_fraction_in(ball / Real::pi());
  if (!fraction || !multiple) return std::nullopt;
  return multiple->height() < fraction->height() ? Exact::pi(*multiple) : Exact(*fraction);
}

// A ball of n bits holds some fraction whose numerator and denominator have n bits together.
std::optional<Exact> simple_number_in(const Number& value) {
  const Real& ball = value.ball();
  if (value.exact() || !ball.is_finite()) return std::nullopt;
  if (!ball.is_nonzero()) return Exact();
  const std::optional<Exact> simplest = simplest_number_in(ball);
  return simplest && 3 * simplest->height() < std::min(ball.accuracy(), precision()) ? simplest : std::nullopt;
}

bool proves_zero(const Expr& formula, Scope& scope) {
  // Proving evaluates parts of the formula, and those are not to be proved in turn.
  const Scope::BallsOnly balls_only(scope);
  const Real ball = ball_of(formula, scope);
  if (!ball.is_finite() || ball.is_nonzero()) return false;
  if (ball.is_zero()) return true;
  KnownPoint point{[&](const Expr& part) { return ball_of(part, scope); }, scope.zeros_under(formula)};
  if (vanishes_at(formula, point)) return true;
  ExactParts with_exact_parts(scope);
  const Expr special = with_exact_parts(formula);
  for (Expr& zero : point.zeros) zero = with_exact_parts(zero);
  return special != formula && vanishes_at(special, point);
}

Number settled_value(const Expr& formula, Scope& scope) {
  Bits most_extra = sign_search_bits_with_integral;
  const Bits start = precision();
  bool tried_algebra = false;
  for (Bits extra = 0;; extra = std::min(4 * extra + 256, most_extra)) {
    const ScopedPrecision higher(start + extra);
    Number value = scope.value(formula);
    const Real& ball = value.ball();
    if (value.exact() || ball.is_zero() || ball.is_infinite() || ball.accuracy() >= settled_accuracy)
      return value;
    const bool is_last = extra == most_extra || (extra > 0 && scope.is_blurred(formula));
    if (ball.is_finite() && !ball.is_nonzero() && extra > 0 && (!tried_algebra || is_last)) {
      if (proves_zero(formula, scope)) return 0;
      tried_algebra = true;
    }
    if (is_last) return value;
    if (extra > 0 && most_extra == sign_search_bits_with_integral)
      most_extra = sign_search_reach(formula, scope);
  }
}

}  // namespace sphtri
