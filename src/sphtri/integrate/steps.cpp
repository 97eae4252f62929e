#include "sphtri/integrate/steps.hpp"

#include "sphtri/formula/linear.hpp"
#include "sphtri/formula/rewrite.hpp"
#include "sphtri/functions/table.hpp"
#include "sphtri/runtime/errors.hpp"

namespace sphtri {
namespace {

constexpr long most_steps = 100'000;

class MonotoneChain {
 public:
  MonotoneChain(const Piece& piece, Symbol variable, const std::function<Real(const Expr&)>& value_of)
      : piece_(piece), variable_(variable), value_of_(value_of) {}

  [[nodiscard]] Real at(const Expr& u, const Expr& end) const {
    return value_of_(substitute(u, {{variable_, end}}));
  }

  /// The place at which u equals the target; null unless u is strictly monotone on the piece. Each operation is
  /// so between the values that its argument has at the two ends.
  [[nodiscard]] Expr preimage(const Expr& u, const Expr& target) const {
    if (const std::optional<Linear> line = LinearReader(variable_).of(u))
      return value_of_(line->slope).is_nonzero() ? (target - line->intercept) / line->slope : Expr();
    if (u->op == Op::negate) return preimage(u[0], -target);
    if (primitive_of(u) == Primitive::exponential) return preimage(u[0], call("log", {target}));
    if (primitive_of(u) == Primitive::logarithm) return preimage(u[0], call("exp", {target}));
    if (u->op == Op::call || u->is_binder() || u->args.size() != 2 ||
        u[0]->depends_on(variable_) == u[1]->depends_on(variable_))
      return {};

    const bool is_first = u[0]->depends_on(variable_);
    const Expr& inner = u[is_first ? 0 : 1];
    const Expr& other = u[is_first ? 1 : 0];
    if (u->op == Op::add) return preimage(inner, target - other);
    if (u->op == Op::subtract) return preimage(inner, is_first ? target + other : other - target);
    if (!value_of_(other).is_nonzero()) return {};
    if (u->op == Op::multiply) return preimage(inner, target / other);
    if (u->op == Op::divide && is_first) return preimage(inner, target * other);
    if (u->op == Op::power && !is_first) return preimage(inner, call("log", {target}) / call("log", {other}));
    const Real start = at(inner, piece_.lower);
    const Real end = at(inner, piece_.upper);
    if (u->op == Op::divide) return (start * end).is_positive() ? preimage(inner, other / target) : Expr();
    return start.is_nonnegative() && end.is_nonnegative() ? preimage(inner, pow(target, 1 / other)) : Expr();
  }

 private:
  const Piece& piece_;
  Symbol variable_;
  const std::function<Real(const Expr&)>& value_of_;
};

/// The floor just inside the end at which u has this value, if that is certain.
std::optional<long> floor_beside(const Real& end, bool is_from_below) {
  const bool is_integer = arb_is_int(end.raw()) != 0;
  if (!(end.magnitude() < ldexp(Bound(1), 60)) || (!is_integer && arb_contains_int(end.raw()) != 0))
    return std::nullopt;
  return arf_get_si(arb_midref(end.raw()), ARF_RND_FLOOR) - (is_integer && is_from_below ? 1 : 0);
}

}  // namespace

std::vector<Piece> split_at_steps(const Piece& piece, const Expr& floor_call, Symbol variable,
                                  const std::function<Real(const Expr&)>& value_of) {
  const Expr& u = floor_call[0];
  const MonotoneChain chain(piece, variable, value_of);
  const Real start = chain.at(u, piece.lower);
  const Real end = chain.at(u, piece.upper);
  const Symbol level = unused_symbol(Symbol("level"), {u, piece.lower, piece.upper});
  const Expr place = (end - start).is_nonzero() ? chain.preimage(u, sphtri::variable(level)) : Expr();
  const bool rises = certainly_less(start, end);
  const std::optional<long> first = floor_beside(start, !rises);
  const std::optional<long> last = floor_beside(end, rises);
  if (!place || !first || !last) return {};
  if (std::abs(*last - *first) > most_steps)
    throw Undecided("the integrand has more than " + std::to_string(most_steps) + " jumps");

  std::vector<Piece> pieces;
  Expr from = piece.lower;
  for (long k = *first;; k += rises ? 1 : -1) {
    check_deadline();
    const Expr to = k == *last ? piece.upper : substitute(place, {{level, Rational(rises ? k + 1 : k)}});
    pieces.push_back({replace(piece.integrand, floor_call, Rational(k)), from, to});
    if (k == *last) return pieces;
    from = to;
  }
}

}  // namespace sphtri
