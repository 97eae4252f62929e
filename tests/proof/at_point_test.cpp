// Exact zeros at a point. A nudge of e^−100000 is far below what any ball here resolves, so only a sound proof
// can tell the nudged formula from the true one.
#include <fmt/format.h>

#include "sphtri/evaluate/exact_values.hpp"
#include "sphtri/runtime/random.hpp"
#include "support/values.hpp"

namespace sphtri::testing {
namespace {

bool is_proved_zero(const std::string& text) {
  const ScopedPrecision bits(200);
  const Bindings none;
  Scope scope(none);
  return proves_zero(parse(text), scope);
}

TEST(AtAPoint, IdentitiesAreProvedAndTheirNeighboursAreNot) {
  // {0} and {1} lie in (0, 1). {2} is {0}, or its neighbour.
  const std::array identities = {"sin({0} + {1}) - sin({2})*cos({1}) - cos({0})*sin({1})",
                                 "log({0}*{1}) - log({2}) - log({1})",
                                 "sqrt({0} + {1} + 2*sqrt({0}*{1})) - sqrt({2}) - sqrt({1})",
                                 "cos(2*acos({0})) - 2*{2}^2 + 1",
                                 "atan({0}) + atan(1/{2}) - pi/2",
                                 "({0}^(1/3))^3 - {2}",
                                 "exp({0})*exp({1}) - exp({2} + {1})",
                                 "abs({0} - 1) + {2} - 1",
                                 "gamma({0} + 1 - 1) - gamma({2})",
                                 "sin(asin({0})/2)^2 - (1 - sqrt(1 - {2}^2))/2"};
  Random random(61);
  int proved = 0;
  for (std::size_t round = 0; round < 400; ++round) {
    const auto number = [&] {
      const std::array shapes = {"({}/11)", "sqrt({}/13)", "(pi*{}/37)", "exp(-{}/4)"};
      return fmt::format(fmt::runtime(shapes.at(static_cast<std::size_t>(random.between(0, 3)))),
                         random.between(1, 10));
    };
    const std::string a = number();
    const std::string b = number();
    const char* identity = identities.at(round % identities.size());
    if (is_proved_zero(fmt::format(fmt::runtime(identity), a, b, a))) ++proved;
    for (const char* nudge : {"exp(-100000)", "1e-300", "sin(1e-300)"}) {
      const std::string neighbour =
          fmt::format(fmt::runtime(identity), a, b, fmt::format("({} + {})", a, nudge));
      EXPECT_FALSE(is_proved_zero(neighbour)) << neighbour;
    }
  }
  EXPECT_GT(proved, 360);
}

TEST(AtAPoint, NoSignIsGuessed) {
  for (const char* formula :
       {"abs(exp(exp(-1e5)) - 1) + exp(exp(-1e5)) - 1", "abs(1 - exp(exp(-1e5))) - 1 + exp(exp(-1e5))",
        "(1 + (-1)^101*exp(-1e5)) - (1 + exp(-1e5))", "sqrt(2) + (-1/3)^10001 - (1/3)^10001 - sqrt(2)",
        "1e-100*(atan2(-1, -1) - 5*pi/4) + sqrt(2)^2 - 2",
        "1e-100*(sqrt(3 - 2*sqrt(2)) + sqrt(2) - 1) + sqrt(2)^2 - 2",
        "1e-100*(cos(3*pi/5) - (1 + sqrt(5))/4) + sqrt(2)^2 - 2"}) {
    EXPECT_FALSE(is_proved_zero(formula)) << formula;
  }
}

}  // namespace
}  // namespace sphtri::testing
