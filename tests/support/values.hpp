// Shorthand for the formula tests.
#pragma once

#include "sphtri/evaluate/evaluate.hpp"
#include "sphtri/formula/parse.hpp"
#include "support/balls.hpp"

namespace sphtri::testing {

inline Real value_at(const std::string& formula, Bits bits) {
  const ScopedPrecision scope(bits);
  return evaluate(parse(formula)).ball();
}

/// The correctly rounded value, or "undecided: " and the reason.
inline std::string digits_of(const std::string& formula, long digits, Rounding mode = Rounding::nearest) {
  const Rounded result = evaluate_rounded(parse(formula), {}, digits, mode);
  return result.text.value_or("undecided: " + result.reason);
}

/// As `digits_of`, or "no value: " and the message.
inline std::string answer_for(const std::string& formula, long digits = 10) {
  try {
    return digits_of(formula, digits);
  } catch (const DomainError& error) {
    return std::string("no value: ") + error.what();
  }
}

struct Equality {
  std::string formula;
  std::string truth;
};

/// One evaluation at `bits` contains the truth and loses at most `slack` bits.
inline ::testing::AssertionResult holds(const Equality& equality, Bits bits, Bits slack = 24) {
  return encloses(value_at(equality.formula, bits), value_at(equality.truth, 2 * bits + 200), bits - slack)
         << " in " << equality.formula << " at " << bits << " bits";
}

}  // namespace sphtri::testing
