#include "sphtri/evaluate/sums.hpp"

#include <algorithm>
#include <unordered_map>

#include "sphtri/evaluate/exact_values.hpp"
#include "sphtri/formula/rewrite.hpp"
#include "sphtri/runtime/errors.hpp"

namespace sphtri {
namespace {

constexpr long most_terms_of_a_sum = 10'000'000;
constexpr long most_written_terms = 10'000;
/// A sum of fractions is carried as a ball beyond this height, where each addition would cost more than a term.
constexpr Bits most_exact_sum_bits = 1 << 14;

/// Empty if the limit may be an integer, but is not known to be.
std::optional<long> index_limit(const Expr& limit, Scope& scope) {
  const Real& ball = scope.value(limit).ball();
  if (ball.is_infinite()) throw InputError("a sum must have finite limits");
  if (!ball.is_finite()) return std::nullopt;
  if (arb_contains_int(ball.raw()) == 0) throw DomainError("a limit is not an integer");
  if (!(ball.magnitude() < ldexp(Bound(1), 62))) throw InputError("a limit of a sum exceeds the limit of 2^62");
  return ball.is_point() ? std::optional(arf_get_si(arb_midref(ball.raw()), ARF_RND_NEAR)) : std::nullopt;
}

class SumWriter {
 public:
  SumWriter(Scope& scope, std::vector<Symbol> known) : scope_(scope), known_(std::move(known)) {}

  Expr operator()(const Expr& f) {
    if (!f->has_sum) return f;
    if (const auto found = done_.find(f); found != done_.end()) return found->second;
    Expr result = rewrite(f);
    return done_[f] = std::move(result);
  }

 private:
  Expr rewrite(const Expr& f) {
    if (f->op == Op::abbreviation) return (*this)(f[0]);
    if (f->op == Op::call && f->function->has_sum && !is_known(f)) return (*this)(unfold(f));
    if (f->op == Op::sum) {
      const std::optional<long> first = limit(f[1]);
      const std::optional<long> last = limit(f[2]);
      if (first && last && *last - *first < terms_left_) {
        terms_left_ -= std::max(0L, *last - *first + 1);
        return *last < *first ? 0 : terms(f, *first, *last);
      }
    }
    std::vector<Expr> arguments;
    for (const Expr& argument : f->args) {
      const bool hides_known = f->is_binder() && arguments.empty() && std::ranges::count(known_, f->symbol) > 0;
      std::vector<Symbol> still_known = known_;
      if (hides_known) std::erase(still_known, f->symbol);
      arguments.push_back(hides_known ? SumWriter(scope_, std::move(still_known))(argument)
                                      : (*this)(argument));
    }
    return with_arguments(f, std::move(arguments));
  }

  [[nodiscard]] bool is_known(const Expr& formula) const {
    return std::ranges::all_of(formula->free_variables,
                               [&](Symbol name) { return std::ranges::count(known_, name) > 0; });
  }

  std::optional<long> limit(const Expr& formula) {
    if (!is_known(formula)) return std::nullopt;
    const Real ball = ball_of(formula, scope_);
    if (arb_is_int(ball.raw()) == 0 || !(ball.magnitude() < ldexp(Bound(1), 62))) return std::nullopt;
    return arf_get_si(arb_midref(ball.raw()), ARF_RND_NEAR);
  }

  /// By halves, which keeps the tree shallow.
  Expr terms(const Expr& sum, long first, long last) {
    if (first == last) return (*this)(substitute(sum[0], {{sum->symbol, Rational(first)}}));
    const long middle = first + (last - first) / 2;
    const Expr lower_half = terms(sum, first, middle);
    return operation(Op::add, {lower_half, terms(sum, middle + 1, last)});
  }

  Scope& scope_;
  std::vector<Symbol> known_;
  long terms_left_ = most_written_terms;
  std::unordered_map<Expr, Expr> done_;
};

}  // namespace

Number sum_value(const Expr& sum, Scope& scope) {
  const std::optional<long> first = index_limit(sum[1], scope);
  const std::optional<long> last = index_limit(sum[2], scope);
  if (!first || !last) return Real::indeterminate();
  if (*last - *first >= most_terms_of_a_sum)
    throw InputError("a sum exceeds the limit of " + std::to_string(most_terms_of_a_sum) + " terms");
  Scope terms(scope, sum->symbol);
  Number total = 0;
  for (long index = *first; index <= *last; ++index) {
    check_deadline();
    terms.assign_integer(index);
    total = total + terms.value(sum[0]);
    if (total.exact() && total.exact()->height() > most_exact_sum_bits) total = total.ball();
  }
  return total;
}

Expr with_sums_written_out(const Expr& formula, Scope& scope, const std::vector<Symbol>& known) {
  return formula->has_sum ? SumWriter(scope, known)(formula) : formula;
}

}  // namespace sphtri
