// Thousands of seeded integrals. Each integrand is the derivative of a random formula F, so its integral is a
// difference of limits of F that are known by construction.
#include <fmt/format.h>

#include "integrate/precisions.hpp"

namespace sphtri::testing {
namespace {

#ifdef __SANITIZE_ADDRESS__
constexpr int family_size = 25;
#else
constexpr int family_size = 400;
#endif

class Formulas {
 public:
  explicit Formulas(std::uint64_t seed) : random_(seed) {}

  std::string one_of(std::initializer_list<std::string> choices) {
    return choices.begin()[random_.between(0, std::ssize(choices) - 1)];
  }
  std::string positive() {
    return one_of({fmt::format("({}/{})", random_.between(1, 9), random_.between(1, 7)), "1", "(1/2)",
                   "sqrt(2)", "(pi/4)"});
  }
  std::string small_or_positive() {
    return one_of({positive(), positive(), fmt::format("1e-{}", random_.between(1, 7))});
  }
  /// Analytic and positive on the whole real line.
  std::string smooth(const std::string& x) {
    const std::string c = positive();
    return fmt::format(fmt::runtime(one_of({"1", "(2 + cos({1}*{0}))", "exp(-{1}*{0})", "(1/({1} + {0}^2))",
                                            "sqrt({1} + {0}^2)", "(2 + atan({0}))"})),
                       x, c);
  }
  /// Rises from 0 with t, up to t = 1 at least.
  std::string vanishing(const std::string& t) {
    return fmt::format(fmt::runtime(one_of({"{0}", "sin({0})", "(exp({0}) - 1)", "(1 - cos({0}))", "atan({0})",
                                            "log(1 + {0})", "({0} - sin({0}))", "tanh({0})"})),
                       t);
  }
  std::string logarithms(const std::string& t) {
    return one_of({"1", "1", "log(" + t + ")", "log(" + t + ")^2", "sqrt(3 - log(" + t + "))"});
  }

  /// Whether the integral of F′ is `difference`.
  ::testing::AssertionResult check(const std::string& antiderivative, const std::string& from,
                                   const std::string& to, const std::string& difference) {
    const std::string formula = fmt::format("integral(diff({}, x), x, {}, {})", antiderivative, from, to);
    const Bits bits = random_.between(30, 90);
    try {
      const Real value = value_at(formula, bits);
      const Real truth = value_at(difference, 400);
      // Accuracy is relative to the integral of |F′|, which a tiny exponent can make 10¹⁴ times F.
      const bool is_tight =
          value.radius() < ldexp(truth.magnitude() + Bound(1), 20 - bits) ||
          (antiderivative.find("1e-") != std::string::npos && value.radius() < ldexp(Bound(1), 64 - bits));
      if (value.overlaps(truth) && is_tight) return ::testing::AssertionSuccess();
      return ::testing::AssertionFailure()
             << formula << " at " << bits << " bits is " << show(value) << ", not " << show(truth);
    } catch (const std::exception& error) {
      return ::testing::AssertionFailure() << formula << " at " << bits << " bits: " << error.what();
    }
  }

  Random& random() { return random_; }

 private:
  Random random_;
};

std::string at_point(std::string formula, const std::string& point) {
  for (std::size_t i = 0; (i = formula.find('x', i)) != std::string::npos; ++i) {
    if (i == 0 || formula[i - 1] != 'e') formula.replace(i, 1, "(" + point + ")");
  }
  return formula;
}

TEST(Families, PowersAndLogarithmsAtAFiniteEnd) {
  Formulas make(1);
  for (int round = 0; round < family_size; ++round) {
    const std::string end = make.one_of({"0", "1", "(-1/3)", "pi", "sqrt(2)"});
    const std::string side = make.one_of({"+", "-"});
    const std::string t = side == "+" ? "(x - " + end + ")" : "(" + end + " - x)";
    const std::string zero = make.vanishing(t);
    const std::string power = make.small_or_positive();
    const std::string logarithms =
        power.starts_with("1e") ? make.one_of({"1", "log(" + t + ")"}) : make.logarithms(t);
    const std::string antiderivative = fmt::format("{}^{}*{}*{}", zero, power, logarithms, make.smooth("x"));
    const std::string other = fmt::format("{} {} {}/8", end, side, make.random().between(1, 8));
    EXPECT_TRUE(make.check(antiderivative, end, other, at_point(antiderivative, other)));
  }
}

TEST(Families, AlgebraicTails) {
  Formulas make(2);
  for (int round = 0; round < family_size; ++round) {
    const std::string small = make.vanishing(make.one_of({"(1/x)", "(1/(1 + x^2))", "(1/sqrt(x))"}));
    const std::string antiderivative =
        fmt::format("{}^{}*{}*{}", small, make.positive(), make.one_of({"1", "log(x)", "log(1 + x^2)^2"}),
                    make.smooth("(1/x)"));
    const std::string start = make.one_of({"1", "2", "pi", "1000"});
    EXPECT_TRUE(make.check(antiderivative, "inf", start, at_point(antiderivative, start)));
  }
}

TEST(Families, ExponentialTails) {
  Formulas make(3);
  for (int round = 0; round < family_size; ++round) {
    const std::string c = make.positive();
    const std::string decay = fmt::format(
        fmt::runtime(make.one_of({"exp(-{0}*x)", "exp(-{0}*x^2)", "(1/cosh({0}*x))", "log(1 + exp(-{0}*x))",
                                  "exp(-{0}*sqrt(1 + x))", "(1/(exp({0}*x) + x))", "exp(-cosh({0}*x))"})),
        c);
    const std::string root = make.one_of({"x^" + make.positive(), "x*log(x)", "sin(x)"});
    EXPECT_TRUE(make.check(fmt::format("{}*{}*{}", root, decay, make.smooth("x")), "0", "inf", "0"));
  }
}

TEST(Families, OscillatingTails) {
  Formulas make(4);
  for (int round = 0; round < family_size / 2; ++round) {
    const std::string phase = make.one_of({"x", "x", "sqrt(x)", "(x + log(x))", "sqrt(1 + x^2)"});
    const std::string wave =
        fmt::format(fmt::runtime(make.one_of({"sin({1}*{0})", "cos({0} + {1})^2", "sin({0})*cos({1}*{0})"})),
                    phase, make.positive());
    const std::string antiderivative =
        fmt::format("{}*x^(-{})*{}", wave, make.positive(), make.one_of({"1", "log(x)", "atan(x)"}));
    EXPECT_TRUE(make.check(antiderivative, "inf", "2", at_point(antiderivative, "2")));
  }
}

TEST(Families, SingularPointsInside) {
  Formulas make(5);
  for (int round = 0; round < family_size; ++round) {
    const std::string c = fmt::format("({}/11)", make.random().between(1, 10));
    const std::string zero = fmt::format(fmt::runtime(make.one_of({"(x - {})", "(x^2 - {})", "(cos(2*x) - {})",
                                                                   "(x*exp(x) - {})", "sin(7*x - {})"})),
                                         c);
    const std::string kink =
        fmt::format(fmt::runtime(make.one_of({"abs({0})^{1}", "{0}*log({0}^2)", "sqrt({0}^2)", "({0}^2)^{1}"})),
                    zero, make.positive());
    const std::string antiderivative = kink + "*" + make.smooth("x");
    EXPECT_TRUE(make.check(antiderivative, "0", "1",
                           at_point(antiderivative, "1") + " - " + at_point(antiderivative, "0")));
  }
}

// F tends to infinity, however slowly and with however small a factor.
TEST(Families, DivergentNeighboursGetNoValue) {
  Formulas make(6);
  for (int round = 0; round < family_size; ++round) {
    const bool at_infinity = round % 2 == 0;
    const std::string t = make.vanishing(at_infinity ? "(1/x)" : "(x - 4)");
    const std::string growth = fmt::format(
        fmt::runtime(make.one_of({"{0}^(-{1})", "log({0})", "log(2 - log({0}))", "(2 - log({0}))^{1}"})), t,
        make.small_or_positive());
    const std::string formula =
        fmt::format("integral(diff({}^2 + 1e-{}*{}, x), x, {})", t, make.random().between(0, 300), growth,
                    at_infinity ? "1, inf" : "4, 5");
    EXPECT_NE(answer_for(formula).find("is divergent"), std::string::npos)
        << formula << ": " << answer_for(formula);
  }
}

}  // namespace
}  // namespace sphtri::testing
