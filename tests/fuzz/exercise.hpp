// What the fuzzer does with one input. The formula tests replay its finds through the same function.
#pragma once

#include <stdexcept>
#include <string_view>

#include "sphtri/evaluate/evaluate.hpp"
#include "sphtri/formula/parse.hpp"
#include "sphtri/formula/print.hpp"

namespace sphtri::testing {

/// Throws std::logic_error unless printing and parsing agree, and enclosures at two precisions do.
inline void exercise_formula(std::string_view text, double seconds) {
  const ScopedTimeout timeout(seconds);
  const Names names{.variables = {Symbol("x")}};
  const Bindings bindings = {{Symbol("x"), Exact(Rational(3, 7))}};
  const auto at = [&](const Expr& formula, Bits bits) {
    const ScopedPrecision scope(bits);
    return evaluate(formula, bindings);
  };
  bool has_value = false;
  try {
    const Expr formula = parse(text, names);
    if (parse(to_text(formula), names) != formula) throw std::logic_error("printed otherwise than parsed");
    const Number coarse = at(formula, 40);
    has_value = coarse.ball().is_finite() && formula->quadrature_depth == 0;
    const Number fine = at(formula, 150);
    if (!coarse.ball().overlaps(fine.ball())) throw std::logic_error("the enclosures are disjoint");
    round_outward(fine, 20);
    round_decimal(fine, 20, Rounding::nearest);
  } catch (const DomainError&) {
    if (has_value) throw std::logic_error("a finite enclosure of what has no value");
  } catch (const InputError&) {
    return;
  } catch (const Undecided&) {
    return;
  }
}

}  // namespace sphtri::testing
