#include "sphtri/calculus/linearity.hpp"

#include <algorithm>

#include "sphtri/calculus/domains.hpp"
#include "sphtri/calculus/ends.hpp"
#include "sphtri/evaluate/exact_values.hpp"
#include "sphtri/proof/budget.hpp"

namespace sphtri {
namespace {

constexpr std::size_t most_summands = 16;

/// factor × ∫ integrand dx from one limit to the other, in the common variable x.
struct Summand {
  Expr factor;
  Expr integrand;
  Expr from;
  Expr to;
};

/// The typed operations keep whatever is undefined, even beside a factor 0.
class IntegralSum {
 public:
  IntegralSum(const Expr& formula, const Domain& domain) : domain_(domain) {
    while (binds(domain, x_)) x_ = Symbol(x_.name() + "′");
    collect(formula, 1);
  }

  bool cancels() {
    if (!proves(rest_, 0, domain_)) return false;
    const bool is_ordered = sort_limits();
    const auto place = [&](const Expr& limit) { return std::ranges::find(limits_, limit) - limits_.begin(); };
    for (long step = 1; step < std::ssize(limits_); ++step) {
      const Expr& from = limits_[static_cast<std::size_t>(step - 1)];
      const Expr& to = limits_[static_cast<std::size_t>(step)];
      Expr total = 0;
      for (const Summand& term : summands_) {
        const int count = static_cast<int>(place(term.from) < step) - static_cast<int>(place(term.to) < step);
        if (count != 0)
          total = operation(Op::add, {total, count * operation(Op::multiply, {term.factor, term.integrand})});
      }
      if (!proves(total, 0, is_ordered ? with_range(domain_, x_, from, to) : with_whole_line(domain_, x_)))
        return false;
    }
    return std::ranges::all_of(summands_, [&](const Summand& term) {
      return is_ordered ? exists(term) : exists_for_any_limits(term);
    });
  }

 private:
  void collect(const Expr& f, const Expr& factor) {
    const auto is_plain = [](const Expr& part) { return part->quadrature_depth == 0; };
    if (is_plain(f)) {
      rest_ = operation(Op::add, {rest_, operation(Op::multiply, {factor, f})});
    } else if (f->op == Op::negate) {
      collect(f[0], -factor);
    } else if (f->op == Op::add || f->op == Op::subtract) {
      collect(f[0], factor);
      collect(f[1], f->op == Op::add ? factor : -factor);
    } else if ((f->op == Op::multiply || f->op == Op::divide) && is_plain(f[1])) {
      collect(f[0], operation(f->op, {factor, f[1]}));
    } else if (f->op == Op::multiply && is_plain(f[0])) {
      collect(f[1], operation(f->op, {factor, f[0]}));
    } else {
      proof::require(f->op == Op::integral && summands_.size() < most_summands);
      collect(0, factor);
      summands_.push_back({factor, substitute(f[0], {{f->symbol, variable(x_)}}), listed(f[1]), listed(f[2])});
    }
  }

  /// One formula stands for all limits that are equal.
  Expr listed(const Expr& limit) {
    proof::require(infinite_sign(limit) != 0 || proves(limit, limit, domain_));
    for (const Expr& other : limits_) {
      if (infinite_sign(limit) != 0 ? infinite_sign(limit) == infinite_sign(other)
                                    : proves(limit, other, domain_))
        return other;
    }
    return limits_.emplace_back(limit);
  }

  /// False if the order of some two is not known. The list is then in any order.
  bool sort_limits() {
    for (std::size_t next = 1; next < limits_.size(); ++next) {
      for (std::size_t i = next; i > 0; --i) {
        const proof::KnownSign direction = direction_on(domain_, limits_[i - 1], limits_[i]);
        if (!direction) return false;
        if (direction->direction > 0) break;
        std::swap(limits_[i - 1], limits_[i]);
      }
    }
    return true;
  }

  [[nodiscard]] static bool has_finite_limits(const Summand& term) {
    return infinite_sign(term.from) == 0 && infinite_sign(term.to) == 0;
  }

  [[nodiscard]] bool exists_for_any_limits(const Summand& term) const {
    return has_finite_limits(term) && continuous_form(term.integrand, with_whole_line(domain_, x_));
  }

  /// The integrand is continuous, and either bounded on a finite range or enclosed by quadrature.
  [[nodiscard]] bool exists(const Summand& term) const {
    if (exists_for_any_limits(term)) return true;
    if (!proof::is_strict(direction_on(domain_, term.from, term.to))) return false;
    const Domain inside = with_range(domain_, x_, term.from, term.to);
    const Expr form = continuous_form(term.integrand, inside);
    if (!form) return false;
    if (has_finite_limits(term) && limit_at_end(form, inside, RangeEnd::lower).is_bounded() &&
        limit_at_end(form, inside, RangeEnd::upper).is_bounded())
      return true;
    const Expr whole = integral(term.integrand, x_, term.from, term.to);
    const ScopedContext without_assumptions({64, current_context().deadline});
    const Bindings none;
    Scope scope(none);
    return whole->free_variables.empty() && ball_of(whole, scope).is_finite();
  }

  const Domain& domain_;
  Symbol x_{"x"};
  Expr rest_ = 0;
  std::vector<Summand> summands_;
  std::vector<Expr> limits_;
};

}  // namespace

bool integrals_cancel(const Expr& formula, const Domain& domain) {
  return proof::shown([&] { return IntegralSum(formula, domain).cancels(); });
}

}  // namespace sphtri
