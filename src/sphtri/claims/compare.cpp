#include "sphtri/claims/compare.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "sphtri/claims/points.hpp"
#include "sphtri/claims/replay.hpp"

namespace sphtri {
namespace {

long digits_in(Bits bits) { return bits / 100'000 * 30'103 + bits % 100'000 * 30'103 / 100'000; }

/// A d ≥ 0 with |a − b| ≤ 10^−d max(|a|, |b|), or with |a − b| ≤ 10^−d if both balls contain 0; else 0.
long agreeing_digits(const Real& a, const Real& b) {
  const long most = digits_in(precision());
  const Bound error = (a - b).magnitude();
  if (error.is_zero()) return most;
  const ScopedPrecision scope(64);
  const Real scale = a.is_nonzero() || b.is_nonzero() ? max(abs(a).lower(), abs(b).lower()) : Real(1);
  const Real digits = log(scale / Real(error)) / log(Real(10));
  if (!digits.is_positive()) return 0;
  return arf_get_si(arb_midref(min(digits, Real(most)).lower().raw()), ARF_RND_FLOOR);
}

bool is_known(const Real& ball) { return ball.is_finite() || ball.is_infinite(); }

/// Encloses unequal exact values so tightly that the enclosures are disjoint.
void part_exact_values(Number& lhs, Number& rhs) {
  if (!lhs.exact() || !rhs.exact() || *lhs.exact() == *rhs.exact()) return;
  for (Bits bits = 2 * precision(); lhs.ball().overlaps(rhs.ball()); bits *= 2) {
    const ScopedPrecision scope(bits);
    lhs = Number(*lhs.exact());
    rhs = Number(*rhs.exact());
  }
}

class PointCheck {
 public:
  PointCheck(const Equation& equation, const Point& point, long digits, KnownValues& known)
      : equation_(equation), known_(known), digits_(digits), target_(bits_for_digits(digits)) {
    found_.comparison.at = point;
  }

  PointVerdict run(bool known_equal) {
    try {
      equation_.is_inequality() ? climb_to_order() : climb(known_equal);
    } catch (const DomainError& error) {
      found_.verdict = Verdict::refuted;
      found_.reason = fmt::format("the {} is undefined: {}", side_, error.what());
    } catch (const TimeLimit& limit) {
      found_.reason = limit.what();
      look_quickly();
    } catch (const Undecided& limit) {
      found_.reason = limit.what();
    } catch (const InputError& limit) {
      found_.reason = limit.what();
    }
    return std::move(found_);
  }

 private:
  void climb(bool known_equal) {
    const Expr both = difference_of(equation_);
    const Bits zero_search_bits = both->quadrature_depth > 0 ? 512 : 4096;
    Ladder ladder = ladder_for(both, target_);
    Bits missing = 0;
    do {
      const ScopedPrecision scope(ladder.precision());
      refine("left side", equation_.lhs, found_.comparison.lhs, effort_on(ladder));
      refine("right side", equation_.rhs, found_.comparison.rhs, effort_on(ladder));
      part_exact_values(*found_.comparison.lhs, *found_.comparison.rhs);
      const Real& lhs = found_.comparison.lhs->ball();
      const Real& rhs = found_.comparison.rhs->ball();
      if (are_apart(lhs, rhs)) {
        found_.verdict = Verdict::refuted;
        found_.digits = 0;
        return;
      }
      const bool same_pole = lhs.is_infinite() && rhs.is_infinite();
      found_.digits = same_pole ? digits_ : agreeing_digits(lhs, rhs);
      const bool both_zero = lhs.is_zero() && rhs.is_zero();
      found_.absolute = !same_pole && !both_zero && !lhs.is_nonzero() && !rhs.is_nonzero();
      const Bits unsearched = target_ + zero_search_bits - precision();
      const bool settled = !found_.absolute || known_equal || unsearched <= 0;
      if (found_.digits >= digits_ && settled) break;
      missing = found_.digits > 0 ? bits_for_digits(digits_ - found_.digits) : 0;
      if (found_.digits >= digits_) missing = unsearched;
    } while (ladder.climb(missing));

    if (found_.digits >= digits_) {
      found_.verdict = Verdict::certified;
    } else if (found_.comparison.lhs->ball().is_finite() && found_.comparison.rhs->ball().is_finite()) {
      found_.reason =
          fmt::format("only {} digits agree at the precision limit of {} bits, which --digits raises",
                      found_.digits, ladder.precision());
    } else {
      found_.reason = fmt::format(
          "a side has no finite enclosure at the precision limit of {} bits, which --digits raises; "
          "it may be singular here",
          ladder.precision());
    }
  }

  /// Whether the inequality holds, from the sides as they are enclosed; empty if that is not certain.
  std::optional<bool> is_in_order(Effort effort) {
    const Number& lhs = *found_.comparison.lhs;
    const Number& rhs = *found_.comparison.rhs;
    if (!is_known(lhs.ball()) || !is_known(rhs.ball())) return std::nullopt;
    const auto value_of = [&](const Expr& formula) {
      return evaluate(formula, bindings_at(coordinates_used(formula, found_.comparison.at)), effort);
    };
    const Number difference =
        lhs.ball().is_infinite() && rhs.ball().is_infinite() && !are_apart(lhs.ball(), rhs.ball()) ? 0
                                                                                                   : lhs - rhs;
    side_ = "tolerance";
    std::vector<Number> gaps = {
        equation_.relation == Relation::less || equation_.relation == Relation::less_equal ? -difference
                                                                                           : difference};
    if (equation_.tolerance)
      gaps = {value_of(equation_.tolerance) - difference, value_of(equation_.tolerance) + difference};
    bool is_certain = true;
    for (std::size_t i = 0; i < gaps.size(); ++i) {
      Real gap = gaps[i].ball();
      // Only algebra shows that the sides are equal.
      if (gap.is_finite() && !gap.is_nonzero() && !gap.is_zero() && effort == Effort::algebra)
        gap = value_of(equation_.gaps()[i]).ball();
      if (equation_.is_strict() ? gap.is_nonpositive() : gap.is_negative()) return false;
      is_certain = is_certain && (equation_.is_strict() ? gap.is_positive() : gap.is_nonnegative());
    }
    return is_certain ? std::optional(true) : std::nullopt;
  }

  bool decides_order(const Ladder& ladder) {
    const ScopedPrecision scope(ladder.precision());
    refine("left side", equation_.lhs, found_.comparison.lhs, effort_on(ladder));
    refine("right side", equation_.rhs, found_.comparison.rhs, effort_on(ladder));
    const std::optional<bool> holds = is_in_order(effort_on(ladder));
    if (holds) found_.verdict = *holds ? Verdict::certified : Verdict::refuted;
    target_ = precision();
    return holds.has_value();
  }

  /// Sides near 1 need no more bits than their tolerance has. A double's worth is kept for the report.
  Bits bits_of_tolerance() {
    constexpr Bits least_bits = 53;
    side_ = "tolerance";
    const Real size =
        evaluate(equation_.tolerance, bindings_at(coordinates_used(equation_.tolerance, found_.comparison.at)))
            .ball();
    return size.is_nonzero() ? std::max(least_bits, -size.magnitude().log2()) : target_;
  }

  void climb_to_order() {
    const Bits full_target = target_;
    if (equation_.tolerance) {
      target_ = std::min(full_target, bits_of_tolerance());
      if (target_ < full_target && decides_order(ladder_for(difference_of(equation_), target_))) return;
      target_ = full_target;
    }
    Ladder ladder = ladder_for(difference_of(equation_), target_);
    do {
      if (decides_order(ladder)) return;
    } while (ladder.climb());
    found_.reason = fmt::format(
        "the inequality cannot be decided here at the precision limit of {} bits, which --digits raises",
        ladder.precision());
  }

  /// After the deadline: rough enclosures of the sides that have none, which may be enough to refute.
  void look_quickly() {
    const auto look = [&](const Expr& formula, std::optional<Number>& side) {
      if (side && is_known(side->ball())) return true;
      const Bindings bindings = bindings_at(coordinates_used(formula, found_.comparison.at));
      Rounded rough = evaluate_quickly(formula, bindings, target_);
      if (!rough.value.ball().is_finite() || !rough.assumes.empty()) return false;
      side = std::move(rough.value);
      return true;
    };
    if (equation_.is_inequality()) return;
    if (!look(equation_.lhs, found_.comparison.lhs) || !look(equation_.rhs, found_.comparison.rhs)) return;
    if (!are_apart(found_.comparison.lhs->ball(), found_.comparison.rhs->ball())) return;
    found_.verdict = Verdict::refuted;
    found_.digits = 0;
    found_.reason.clear();
  }

  /// Evaluates a side, unless an earlier rung gave all the bits that it needs.
  void refine(std::string_view side, const Expr& formula, std::optional<Number>& value, Effort effort) {
    if (!value && known_.contains(formula)) value = known_.at(formula);
    if (value && value->ball().accuracy() >= target_ + 8) return;
    side_ = side;
    if (!value || value->ball().is_nonzero()) effort = Effort::balls;  // it lacks only digits
    value.reset();
    value = evaluate(formula, bindings_at(coordinates_used(formula, found_.comparison.at)), effort);
    if (formula->quadrature_depth > 0) known_.insert_or_assign(formula, *value);
  }

  const Equation& equation_;
  KnownValues& known_;
  long digits_;
  Bits target_;
  std::string_view side_;
  PointVerdict found_;
};

}  // namespace

PointVerdict compare_at(const Equation& equation, const Point& point, long digits, bool known_equal,
                        KnownValues& known) {
  return PointCheck(equation, point, digits, known).run(known_equal);
}

bool are_apart(const Real& a, const Real& b) {
  if (!is_known(a) || !is_known(b)) return false;
  if (a.is_infinite() && b.is_infinite()) return a.is_positive() != b.is_positive();
  return a.is_infinite() || b.is_infinite() || !a.overlaps(b);
}

long digits_to_show(const Comparison& comparison, long digits) {
  if (comparison.lhs && comparison.rhs) {
    const Real& lhs = comparison.lhs->ball();
    const Real& rhs = comparison.rhs->ball();
    if (lhs.is_finite() && rhs.is_finite() && !lhs.overlaps(rhs)) {
      // Rounding outward must leave the gap between the enclosures open.
      const ScopedPrecision scope(std::max(arb_bits(lhs.raw()), arb_bits(rhs.raw())) + 64);
      const Bound size = lhs.magnitude() + rhs.magnitude();
      const Bound gap = abs(lhs - rhs).lower().magnitude();
      digits = std::max(digits, digits_in(std::min(size.log2() - gap.log2(), precision())));
    }
  }
  return digits + 10;
}

}  // namespace sphtri
