#include "sphtri/calculus/growth.hpp"

#include "sphtri/calculus/domains.hpp"
#include "sphtri/formula/linear.hpp"
#include "sphtri/functions/table.hpp"
#include "sphtri/proof/budget.hpp"

namespace sphtri {
namespace {

using proof::require;

/// With X the size of the variable at an infinite end, and else the reciprocal of its distance from the end,
/// the formula over factor × X^power × (log X)^logs × exp(exponent) tends to 1. The factor is nowhere 0.
struct LeadingTerm {
  Expr factor;
  Expr power = 0;
  Expr logs = 0;
  /// Null, or a formula that grows at least like a power of X.
  Expr exponent{};
  int exponent_sign = 0;
};

class LeadingTerms {
 public:
  LeadingTerms(const EndOfRange& end, const std::function<EndValue(const Expr&)>& limit_of)
      : end_(end), limit_of_(limit_of) {}

  EndValue limit(const Expr& f) {
    const LeadingTerm term = by_operation(f);
    const int trend = term.exponent ? term.exponent_sign : compare(term, {1});
    if (trend <= 0) return {EndValue::Kind::finite, trend == 0 ? term.factor : Expr(0)};
    return {strict_sign(term.factor) > 0 ? EndValue::Kind::plus_infinity : EndValue::Kind::minus_infinity};
  }

 private:
  LeadingTerm of(const Expr& f) {
    constexpr int most_parts = 200;
    require(++parts_ <= most_parts);
    const EndValue limit = limit_of_(f);
    if (limit.is_finite() && proof::is_strict(sign_on(limit.value, end_.others))) return {limit.value};
    return by_operation(f);
  }

  [[nodiscard]] int strict_sign(const Expr& constant) const {
    const proof::KnownSign sign = sign_on(constant, end_.others);
    require(proof::is_strict(sign) && continuous_form(constant, end_.others));
    return sign->direction;
  }

  /// 1 if the first outgrows the second, −1 if the second does, and 0 if they grow alike.
  [[nodiscard]] int compare(const LeadingTerm& u, const LeadingTerm& v) const {
    require(u.exponent == v.exponent);
    if (!proves(u.power, v.power, end_.others)) return strict_sign(u.power - v.power);
    return proves(u.logs, v.logs, end_.others) ? 0 : strict_sign(u.logs - v.logs);
  }

  LeadingTerm by_operation(const Expr& f) {
    require(f->depends_on(end_.variable));
    if (const std::optional<Linear> line = LinearReader(end_.variable).of(f)) return of_line(*line);
    switch (f->op) {
      case Op::negate:
        return product({-1}, of(f[0]));
      case Op::add:
      case Op::subtract:
        return sum(of(f[0]), product({f->op == Op::add ? 1 : -1}, of(f[1])));
      case Op::multiply:
        return product(of(f[0]), of(f[1]));
      case Op::divide:
        return product(of(f[0]), power(of(f[1]), -1));
      case Op::power:
        require(!f[1]->depends_on(end_.variable));
        return power(of(f[0]), f[1]);
      default:
        break;
    }
    const Primitive primitive = primitive_of(f);
    require(primitive == Primitive::logarithm || primitive == Primitive::exponential);
    const LeadingTerm inner = of(f[0]);
    require(!inner.exponent);
    const int trend = strict_sign(inner.power);
    if (primitive == Primitive::logarithm) return {inner.power, 0, 1};
    require(trend > 0);
    return {1, 0, 0, f[0], strict_sign(inner.factor)};
  }

  [[nodiscard]] LeadingTerm of_line(const Linear& line) const {
    static_cast<void>(strict_sign(line.slope));
    if (const int side = infinite_sign(end_.point); side != 0) return {side * line.slope, 1};
    require(proves(line.slope * end_.point + line.intercept, 0, end_.others));
    return {end_.inward * line.slope, -1};
  }

  [[nodiscard]] LeadingTerm sum(LeadingTerm u, const LeadingTerm& v) const {
    if (const int order = compare(u, v); order != 0) return order > 0 ? u : v;
    u.factor = u.factor + v.factor;
    static_cast<void>(strict_sign(u.factor));
    return u;
  }

  static LeadingTerm product(const LeadingTerm& u, const LeadingTerm& v) {
    require(!u.exponent || !v.exponent);
    const LeadingTerm& fast = u.exponent ? u : v;
    return {u.factor * v.factor, u.power + v.power, u.logs + v.logs, fast.exponent, fast.exponent_sign};
  }

  [[nodiscard]] LeadingTerm power(const LeadingTerm& u, const Expr& exponent) const {
    LeadingTerm result{pow(u.factor, exponent), u.power * exponent, u.logs * exponent};
    static_cast<void>(strict_sign(result.factor));
    if (!u.exponent) return result;
    result.exponent = u.exponent * exponent;
    result.exponent_sign = u.exponent_sign * strict_sign(exponent);
    return result;
  }

  const EndOfRange& end_;
  const std::function<EndValue(const Expr&)>& limit_of_;
  int parts_ = 0;
};

}  // namespace

EndValue limit_by_growth(const Expr& form, const EndOfRange& end,
                         const std::function<EndValue(const Expr&)>& limit_of) {
  try {
    return LeadingTerms(end, limit_of).limit(form);
  } catch (const proof::NoProof&) {
    return {};
  }
}

}  // namespace sphtri
