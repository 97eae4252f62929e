#include "sphtri/calculus/ends.hpp"

#include <algorithm>
#include <unordered_map>

#include "sphtri/calculus/domains.hpp"
#include "sphtri/calculus/growth.hpp"
#include "sphtri/evaluate/limit.hpp"
#include "sphtri/functions/table.hpp"

namespace sphtri {
namespace {

using proof::is_nonnegative;
using proof::is_strict;
using proof::KnownSign;

EndValue finite_end(Expr value) { return {EndValue::Kind::finite, std::move(value)}; }
EndValue bounded_end() { return {EndValue::Kind::bounded}; }
/// Unknown for the sign 0.
EndValue infinite_end(int sign) {
  if (sign == 0) return {};
  return {sign > 0 ? EndValue::Kind::plus_infinity : EndValue::Kind::minus_infinity};
}

/// The limit of each part of a formula from those of its arguments.
class EndLimits {
 public:
  EndLimits(const Domain& inside, RangeEnd end)
      : inside_(inside),
        outside_(inside),
        variable_(inside.ranges.back().variable),
        point_(end == RangeEnd::lower ? inside.ranges.back().lower : inside.ranges.back().upper),
        inward_(end == RangeEnd::lower ? 1 : -1) {
    outside_.ranges.pop_back();
  }

  const EndValue& of(const Expr& f) {
    if (const auto found = known_.find(f); found != known_.end()) return found->second;
    EndValue limit = by_parts(f);
    if (limit.kind == EndValue::Kind::unknown) limit = by_expansion(f);
    if (limit.kind == EndValue::Kind::unknown)
      limit = limit_by_growth(f, {outside_, variable_, point_, inward_},
                              [this](const Expr& part) { return of(part); });
    return known_[f] = std::move(limit);
  }

 private:
  EndValue by_parts(const Expr& f) {
    check_deadline();
    if (!f->depends_on(variable_)) return finite_end(f);
    if (f->op == Op::variable)
      return infinite_sign(point_) != 0 ? infinite_end(infinite_sign(point_)) : finite_end(point_);
    if (std::ranges::all_of(f->args, [&](const Expr& argument) { return of(argument).is_finite(); })) {
      std::vector<Expr> limits;
      limits.reserve(f->args.size());
      for (const Expr& argument : f->args) limits.push_back(of(argument).value);
      Expr value = with_arguments(f, std::move(limits));
      if (is_continuous_at(f, value)) return finite_end(std::move(value));
    }
    switch (f->op) {
      case Op::negate:
        return of_sum(finite_end(0), of(f[0]), -1);
      case Op::add:
      case Op::subtract:
        return of_sum(of(f[0]), of(f[1]), f->op == Op::add ? 1 : -1);
      case Op::multiply:
        return of_product(of(f[0]), of(f[1]));
      case Op::divide:
        return of_product(of(f[0]), of_reciprocal(f[1]));
      case Op::power:
        return of_power(f);
      default:
        return of_call(f);
    }
  }

  /// Whether an operation is continuous at the limits of its arguments, as they are approached.
  bool is_continuous_at(const Expr& f, const Expr& value) {
    if (f->op == Op::negate || f->op == Op::add || f->op == Op::subtract || f->op == Op::multiply) return true;
    if (f->op == Op::power && f[1]->depends_on(variable_) && sign_of(of(f[0])) <= 0 && sign_of(of(f[1])) <= 0)
      return false;
    // On its cut, the angle is the limit from above only.
    if (primitive_of(f) == Primitive::angle && !is_nonnegative(sign_on(value[1], outside_)) &&
        sign_of(of(f[0])) == 0 && !is_nonnegative(sign_on(f[0], inside_)))
      return false;
    return bool(continuous_form(value, outside_));
  }

  /// 0 unless the limit has a strict sign.
  int sign_of(const EndValue& limit) {
    if (!limit.is_finite()) return limit.infinite_sign();
    const KnownSign sign = sign_on(limit.value, outside_);
    return is_strict(sign) ? sign->direction : 0;
  }

  int sign_inside(const Expr& f) {
    const KnownSign sign = sign_on(f, inside_);
    return sign ? sign->direction : 0;
  }

  bool is_zero(const EndValue& limit) { return limit.is_finite() && proves(limit.value, 0, outside_); }

  static EndValue of_sum(const EndValue& u, const EndValue& v, int sign_of_v) {
    if (u.is_bounded() && v.is_bounded()) return bounded_end();
    const int first = u.infinite_sign();
    const int second = v.infinite_sign() * sign_of_v;
    return infinite_end(u.is_bounded() ? second : v.is_bounded() || first == second ? first : 0);
  }

  EndValue of_product(const EndValue& u, const EndValue& v) {
    if (!u.is_bounded() || !v.is_bounded()) return infinite_end(sign_of(u) * sign_of(v));
    return is_zero(u) || is_zero(v) ? finite_end(0) : bounded_end();
  }

  EndValue of_reciprocal(const Expr& f) {
    if (of(f).infinite_sign() != 0) return finite_end(0);
    if (sign_of(of(f)) != 0) return finite_end(1 / of(f).value);
    return is_zero(of(f)) ? infinite_end(sign_inside(f)) : EndValue();
  }

  EndValue of_power(const Expr& f) {
    if (f[1]->depends_on(variable_))
      return is_strict(sign_on(f[0], inside_)) ? of(call("exp", {f[1] * call("log", {f[0]})})) : EndValue();
    const int exponent = sign_of(of(f[1]));
    const int base = of(f[0]).infinite_sign() != 0 ? 1 : is_zero(of(f[0])) ? -1 : 0;
    if (base * exponent < 0) return finite_end(0);
    if (base * exponent > 0) return infinite_end(of(f[0]).infinite_sign() > 0 ? 1 : sign_inside(f));
    return of(f[0]).is_bounded() && exponent > 0 ? bounded_end() : EndValue();
  }

  EndValue of_call(const Expr& f) {
    const int infinite = of(f[0]).infinite_sign();
    switch (primitive_of(f)) {
      case Primitive::sine:
      case Primitive::cosine:
        return bounded_end();
      case Primitive::absolute_value:
        return of(f[0]).is_bounded() ? bounded_end() : infinite_end(std::abs(infinite));
      case Primitive::exponential:
        return infinite < 0 ? finite_end(0) : of(f[0]).is_bounded() ? bounded_end() : infinite_end(infinite);
      case Primitive::logarithm:
        return infinite_end(is_zero(of(f[0])) ? -1 : infinite);
      case Primitive::angle:
        if (infinite != 0 && of(f[1]).is_bounded()) return finite_end(exact_formula(Exact::pi({infinite, 2})));
        return of(f[1]).infinite_sign() > 0 && of(f[0]).is_bounded() ? finite_end(0) : bounded_end();
      default:
        return {};
    }
  }

  /// Forms such as 0 × ∞ need an asymptotic expansion, which is for formulas without other variables.
  [[nodiscard]] EndValue by_expansion(const Expr& f) const {
    if (f->free_variables.size() > 1 || !point_->free_variables.empty()) return {};
    const int infinite = infinite_sign(point_);
    const Expr limit =
        infinite == 0
            ? limit_beside(f, {variable_, point_, inward_})
            : limit_beside(substitute(f, {{variable_, infinite / variable(variable_)}}), {variable_, 0, 1});
    return limit ? finite_end(limit) : EndValue();
  }

  const Domain& inside_;
  Domain outside_;
  Symbol variable_;
  Expr point_;
  int inward_;
  std::unordered_map<Expr, EndValue> known_;
};

}  // namespace

EndValue limit_at_end(const Expr& form, const Domain& inside, RangeEnd end) {
  return EndLimits(inside, end).of(form);
}

}  // namespace sphtri
