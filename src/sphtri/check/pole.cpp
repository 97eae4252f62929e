// Limits by the rules of the extended real line. An indeterminate form, such as 0·∞ or ∞ − ∞, has none here.
#include "sphtri/check/pole.hpp"

#include <algorithm>
#include <array>
#include <unordered_map>

#include "sphtri/evaluate/scope.hpp"
#include "sphtri/formula/rewrite.hpp"
#include "sphtri/formula/signature.hpp"

namespace sphtri {
namespace {

constexpr Bits pole_precision = 256;
/// Further variables are approached from above only.
constexpr std::size_t most_two_sided_variables = 4;
constexpr int highest_order_of_a_zero = 2;
constexpr std::array<std::string_view, 3> step_functions = {"floor", "ceil", "sign"};

/// `nonzero` is also bounded.
enum class Magnitude { zero, nonzero, bounded, infinite };
using enum Magnitude;

/// What a formula does near the point.
struct Tendency {
  Magnitude size = bounded;
  /// Its sign near the point; 0 if that is not known.
  int sign = 0;
};

using MaybeTendency = std::optional<Tendency>;

int certain_sign(const Real& ball) { return ball.is_positive() ? 1 : ball.is_negative() ? -1 : 0; }

MaybeTendency negated(MaybeTendency u) {
  if (u) u->sign = -u->sign;
  return u;
}

MaybeTendency reciprocal(MaybeTendency u) {
  if (!u || u->size == bounded) return std::nullopt;
  return Tendency{u->size == zero ? infinite : u->size == infinite ? zero : nonzero, u->sign};
}

MaybeTendency sum_of(MaybeTendency u, MaybeTendency v) {
  if (!u || !v) return std::nullopt;
  const int sign = u->sign == v->sign ? u->sign : 0;
  if (u->size == infinite && v->size == infinite) return sign == 0 ? std::nullopt : u;
  if (u->size == zero && v->size == zero) return Tendency{zero, sign};
  if (u->size == infinite || v->size == zero) return u;
  if (v->size == infinite || u->size == zero) return v;
  return Tendency{bounded, sign};
}

MaybeTendency product_of(MaybeTendency u, MaybeTendency v) {
  if (!u || !v) return std::nullopt;
  const int sign = u->sign * v->sign;
  if (u->size == nonzero || u->size == v->size) return Tendency{v->size, sign};
  if (v->size == nonzero) return Tendency{u->size, sign};
  if (u->size == infinite || v->size == infinite) return std::nullopt;
  return Tendency{zero, sign};
}

MaybeTendency exponential_of(MaybeTendency u) {
  if (!u || (u->size == infinite && u->sign == 0)) return std::nullopt;
  return Tendency{u->size != infinite ? nonzero : u->sign > 0 ? infinite : zero, 1};
}

MaybeTendency logarithm_of(MaybeTendency u) {
  if (!u || u->size == bounded || u->sign < 0) return std::nullopt;
  return u->size == nonzero ? Tendency() : Tendency{infinite, u->size == zero ? -1 : 1};
}

/// Follows formulas as the variable `step` falls to 0.
class Approach {
 public:
  Approach(const Bindings& bindings, Symbol step) : bindings_(bindings), scope_(bindings), step_(step) {}

  /// The rules need continuous parts, so each conditional first gives way to its branch on this side.
  MaybeTendency of_whole(const Expr& formula) {
    bool may_jump = false;
    const Expr continuous = transform(formula, [&](const Expr& f) {
      if (!f->depends_on(step_)) return f;
      may_jump |= f->op == Op::call && std::ranges::count(step_functions, f->function->name) > 0;
      const bool is_bound = std::ranges::all_of(f->free_variables, [&](Symbol variable) {
        return std::ranges::count(bindings_, variable, &Binding::variable) > 0;
      });
      const std::optional<Expr> branch = f->op == Op::conditional && is_bound ? branch_taken(f) : std::nullopt;
      may_jump |= f->op == Op::conditional && !branch;
      return branch.value_or(f);
    });
    return may_jump ? std::nullopt : of(continuous);
  }

 private:
  MaybeTendency of(const Expr& f) {
    if (const auto known = known_.find(f); known != known_.end()) return known->second;
    return known_.emplace(f, find(f)).first->second;
  }

  std::optional<Number> value(const Expr& f) {
    try {
      return scope_.value(f);
    } catch (const DomainError&) {
      return std::nullopt;
    }
  }

  MaybeTendency find(const Expr& f) {
    const std::optional<Number> at_point = value(f);
    if (!at_point) return from_parts(f);
    const Real& ball = at_point->ball();
    if (ball.is_infinite()) return Tendency{infinite, certain_sign(ball)};
    if (!ball.is_finite()) return std::nullopt;
    // A root has no value on the side on which its argument is negative.
    if (ball.is_zero() && (f->op == Op::power || (f->op == Op::call && f->function->name == "sqrt")))
      return from_parts(f);
    if (ball.is_zero()) return Tendency{zero, sign_near_zero(f)};
    return Tendency{ball.is_nonzero() ? nonzero : bounded, certain_sign(ball)};
  }

  /// That of its parts, or of the first derivative that is not 0.
  int sign_near_zero(const Expr& f) {
    if (const MaybeTendency parts = from_parts(f); parts && parts->size == zero && parts->sign != 0)
      return parts->sign;
    if (!f->depends_on(step_) || f->quadrature_depth > 0) return 0;
    Expr slope = f;
    for (int order = 1; order <= highest_order_of_a_zero; ++order) {
      slope = derivative(slope, step_, variable(step_));
      try {
        const std::optional<Number> at_point = value(slope);
        if (!at_point || !at_point->is_zero()) return at_point ? certain_sign(at_point->ball()) : 0;
      } catch (const Undecided&) {
        break;
      }
    }
    return 0;
  }

  MaybeTendency from_parts(const Expr& f) {
    switch (f->op) {
      case Op::abbreviation:
        return of(f[0]);
      case Op::negate:
        return negated(of(f[0]));
      case Op::add:
        return sum_of(of(f[0]), of(f[1]));
      case Op::subtract:
        return sum_of(of(f[0]), negated(of(f[1])));
      case Op::multiply:
        return product_of(of(f[0]), of(f[1]));
      case Op::divide:
        return product_of(of(f[0]), reciprocal(of(f[1])));
      case Op::power:
        return of_power(f[0], f[1]);
      case Op::call:
        return of_call(f);
      case Op::conditional:
        return branch_taken(f) ? of(*branch_taken(f)) : std::nullopt;
      case Op::derivative:
        return lower(f)->op == Op::derivative ? std::nullopt : of(lower(f));
      default:
        return std::nullopt;
    }
  }

  MaybeTendency of_power(const Expr& base, const Expr& exponent) {
    MaybeTendency u = of(base);
    const std::optional<Number> fixed = value(exponent);
    const std::optional<long> whole = fixed && fixed->rational() ? fixed->rational()->to_long() : std::nullopt;
    if (!u || !whole || *whole == 0) {
      const bool is_constant = u && u->size == nonzero && u->sign > 0 && value(base);
      return exponential_of(product_of(of(exponent), is_constant ? of(call("log", {base})) : logarithm_of(u)));
    }
    if (*whole % 2 == 0) u->sign = 1;
    return *whole > 0 ? u : reciprocal(u);
  }

  std::optional<Expr> branch_taken(const Expr& f) {
    const std::optional<Number> difference = value(operation(Op::subtract, {f[0], f[1]}));
    if (!difference) return std::nullopt;
    std::optional<bool> first = takes_first_branch(f->relation, difference->ball());
    // On the switch, the side of the approach chooses the branch.
    if (difference->is_zero()) {
      const MaybeTendency side = of(operation(Op::subtract, {f[0], f[1]}));
      if (side && side->sign != 0) {
        first = takes_first_branch(f->relation, Real(side->sign));
      } else if (f[0]->depends_on(step_) || f[1]->depends_on(step_)) {
        first.reset();
      }
    }
    return first ? std::optional(f[*first ? 2 : 3]) : std::nullopt;
  }

  MaybeTendency of_call(const Expr& f) {
    const std::string_view name = f->function->name;
    if (name == "exp") return exponential_of(of(f[0]));
    if (name == "log") return logarithm_of(of(f[0]));
    if (MaybeTendency u = name == "abs" || name == "atan" ? of(f[0]) : std::nullopt) {
      if (name == "abs") u->sign = 1;
      if (name == "atan" && u->size == infinite) u->size = nonzero;
      return u;
    }
    if (!f->function->definition.empty()) return of(unfold(f));
    if (!std::ranges::all_of(f->args, [&](const Expr& argument) { return value(argument).has_value(); }))
      return std::nullopt;
    try {
      scope_.value(f);
    } catch (const DomainError& error) {
      if (error.cause() == DomainError::Cause::pole) return Tendency{infinite, 0};
    }
    return std::nullopt;
  }

  const Bindings& bindings_;
  Scope scope_;
  Symbol step_;
  std::unordered_map<Expr, MaybeTendency> known_;
};

}  // namespace

bool has_pole(const Expr& formula, const Bindings& bindings, bool negative) {
  const ScopedPrecision scope(pole_precision);
  const Symbol step("step toward the point");  // no variable has blanks in its name
  Bindings at_point = bindings;
  at_point.push_back({step, Exact()});
  const std::vector<Symbol>& variables = formula->free_variables;
  for (unsigned sides = 0; sides < 1U << std::min(variables.size(), most_two_sided_variables); ++sides) {
    // The variables move at different speeds, so that x − y does not stay 0.
    Substitution moved;
    for (std::size_t i = 0; i < variables.size(); ++i) {
      const int speed =
          static_cast<int>(i + 1) * (i < most_two_sided_variables && (sides >> i & 1U) != 0 ? -1 : 1);
      moved.emplace_back(variables[i], variable(variables[i]) + speed * variable(step));
    }
    const MaybeTendency whole = Approach(at_point, step).of_whole(substitute(formula, moved));
    if (whole && whole->size == infinite && whole->sign != (negative ? 1 : -1)) return true;
  }
  return false;
}

}  // namespace sphtri
