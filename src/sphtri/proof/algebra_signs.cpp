// The part of Algebra that finds the signs of formulas, and with them shows that a formula is continuous.
#include "sphtri/formula/differentiate.hpp"
#include "sphtri/functions/table.hpp"
#include "sphtri/proof/algebra.hpp"
#include "sphtri/proof/budget.hpp"

namespace sphtri::proof {
namespace {

bool is_even(const std::optional<Rational>& exponent) { return exponent && (*exponent / 2).is_integer(); }

}  // namespace

// For a formula that has a value.
KnownSign Algebra::sign(const Expr& formula) {
  if (const auto found = signs_.find(formula); found != signs_.end()) return found->second;
  KnownSign known = point_ ? std::nullopt : sign_by_shape(formula);
  if (!known) known = tower_.sign(value(formula));
  return signs_[formula] = known;
}

// A sum of squares is evident as typed, and hard to recognise once expanded.
KnownSign Algebra::sign_by_shape(const Expr& formula) {
  switch (formula->op) {
    case Op::abbreviation:
      return sign(formula[0]);
    case Op::call:
      if (const Expr meaning = meaning_of(formula); meaning && meaning->op == Op::power) return sign(meaning);
      return std::nullopt;
    case Op::negate:
      return negated(sign(formula[0]));
    case Op::power:
      return is_even(value(formula[1]).constant()) ? Sign{1, false} : sign(formula[0]);
    case Op::multiply:
    case Op::divide:
      if (formula[0] == formula[1]) return Sign{1, false};
      if (const KnownSign first = sign(formula[0])) return sign_of_product(first, sign(formula[1]));
      return std::nullopt;
    case Op::add:
      if (const KnownSign first = sign(formula[0])) return sign_of_sum(first, sign(formula[1]));
      return std::nullopt;
    default:
      return std::nullopt;
  }
}

// For a formula that has a value. It may be strict where the value's sign is not: 1/x² is nowhere 0.
KnownSign Algebra::best_sign(const Expr& formula) {
  if (point_) return sign(formula);
  if (const auto found = best_signs_.find(formula); found != best_signs_.end()) return found->second;
  visit(formula);
  KnownSign known = best_sign_by_shape(formula);
  if (!is_strict(known)) {
    KnownSign of_value;
    if (shown([&] { return (of_value = tower_.sign(value(formula))).has_value(); })) known = of_value;
  }
  return best_signs_[formula] = known;
}

KnownSign Algebra::best_sign_by_shape(const Expr& f) {
  switch (f->op) {
    case Op::abbreviation:
      return best_sign(f[0]);
    case Op::negate:
      return negated(best_sign(f[0]));
    case Op::power:
      return is_even(value(f[1]).constant()) ? Sign{1, is_strict(best_sign(f[0]))} : best_sign(f[0]);
    case Op::call:
      break;
    case Op::add:
    case Op::subtract:
    case Op::multiply:
    case Op::divide: {
      const KnownSign first = best_sign(f[0]);
      if (f->op == Op::multiply && f[0] == f[1]) return Sign{1, is_strict(first)};
      if (!first) return std::nullopt;
      KnownSign second = best_sign(f[1]);
      if (f->op == Op::add || f->op == Op::subtract)
        return sign_of_sum(first, f->op == Op::add ? second : negated(second));
      if (second && f->op == Op::divide) second->strict = true;
      return sign_of_product(first, second);
    }
    default:
      return std::nullopt;
  }
  const Primitive primitive = primitive_of(f);
  if (primitive == Primitive::exponential) return Sign{1, true};
  if (primitive == Primitive::absolute_value) return Sign{1, is_strict(best_sign(f[0]))};
  if (primitive == Primitive::logarithm) return best_sign(operation(Op::subtract, {f[0], 1}));
  // A formula for proofs may be undefined where the function is not.
  const Expr meaning = entry_of(f).for_proofs.empty() ? meaning_of(f) : Expr();
  return meaning && !by_known_facts(f) ? best_sign(meaning) : std::nullopt;
}

bool Algebra::is_positive(const Expr& formula) {
  const KnownSign known = best_sign(formula);
  return is_nonnegative(known) && known->strict;
}

const Expr& Algebra::continuous(const Expr& formula) {
  if (const auto found = continuous_forms_.find(formula); found != continuous_forms_.end())
    return found->second;
  visit(formula);
  return continuous_forms_[formula] = compute_continuous(formula);
}

// Each operation is continuous wherever it is defined, but for 0⁰ and the cut of atan2. So it is enough that
// every argument stays in the operation's domain.
Expr Algebra::compute_continuous(const Expr& f) {
  require(f->op != Op::integral && f->op != Op::sum);
  if (f->op == Op::variable) require(variables_.contains(f->symbol.name()));
  if (f->op == Op::abbreviation) return continuous(f[0]);
  if (f->op == Op::derivative) {
    require(is_at_range_variable(f));
    continuous(f[0]);
    const Expr resolved = resolve_derivative(f);
    require(resolved->op != Op::derivative);
    return continuous(resolved);
  }
  if (f->op == Op::conditional) {
    continuous(f[0]);
    continuous(f[1]);
    if (const Expr branch = branch_taken(f)) return continuous(branch);
    const Expr& then = continuous(f[2]);
    const Expr& otherwise = continuous(f[3]);
    require(are_equal(then, otherwise));
    return then->depth <= otherwise->depth ? then : otherwise;
  }
  std::vector<Expr> arguments;
  arguments.reserve(f->args.size());
  for (const Expr& argument : f->args) arguments.push_back(continuous(argument));
  Expr form = with_arguments(f, std::move(arguments));
  if (f->op == Op::divide) require(is_strict(best_sign(form[1])));
  if (f->op == Op::power) require_continuous_power(form[0], form[1]);
  return f->op == Op::call ? continuous_call(form) : form;
}

void Algebra::require_continuous_power(const Expr& base, const Expr& exponent) {
  const std::optional<Rational> power = value(exponent).constant();
  if (power && power->is_integer()) return require(power->sign() >= 0 || is_strict(best_sign(base)));
  if (is_positive(base)) return;
  require(is_positive(exponent) && (is_nonnegative(best_sign(base)) || value(base).is_zero()));
}

Expr Algebra::continuous_call(const Expr& call) {
  switch (primitive_of(call)) {
    case Primitive::absolute_value:
    case Primitive::exponential:
    case Primitive::sine:
    case Primitive::cosine:
      return call;
    case Primitive::logarithm:
      require(is_positive(call[0]));
      return call;
    case Primitive::angle: {
      // The point stays off the origin, and does not come to the cut from below.
      const KnownSign of_y = best_sign(call[0]);
      const KnownSign of_x = best_sign(call[1]);
      require(is_strict(of_y) || is_nonnegative(of_x) || is_nonnegative(of_y) || value(call[0]).is_zero());
      require(is_strict(of_y) || is_strict(of_x) || is_positive(call[0] * call[0] + call[1] * call[1]));
      return call;
    }
    default:
      if (const Expr meaning = meaning_of(call)) {
        const Expr special = by_known_facts(call);
        return continuous(special ? special : meaning);
      }
      require(!entry_of(call).facts.domain.empty());
      for (const std::string_view condition : entry_of(call).facts.domain)
        require(is_positive(instantiate(condition, call)));
      return call;
  }
}

}  // namespace sphtri::proof
