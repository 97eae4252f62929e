// Shorthand for the tests of double integrals.
#pragma once

#include <fmt/format.h>

#include "sphtri/runtime/random.hpp"
#include "support/values.hpp"

namespace sphtri::testing {

/// Each range is its two limits, with a comma.
inline std::string over(const std::string& integrand, const std::string& y_range = "0, 1",
                        const std::string& x_range = "0, 1") {
  return fmt::format("integral(integral({}, y, {}), x, {})", integrand, y_range, x_range);
}

/// Low precisions put the error bounds, and not the rounding, to the test.
inline void expect_values(std::initializer_list<Equality> cases) {
  Random random(5);
  for (const Equality& equality : cases) EXPECT_TRUE(holds(equality, random.between(30, 56), 12));
}

/// The message with which a formula gets no value; "" if it gets one.
inline std::string refusal_of(const std::string& formula) {
  try {
    return value_at(formula, 40).is_finite() ? "" : "not finite";
  } catch (const DomainError& error) {
    return std::string("no value: ") + error.what();
  } catch (const Undecided& error) {
    return std::string("undecided: ") + error.what();
  }
}

}  // namespace sphtri::testing
