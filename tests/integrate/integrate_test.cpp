// Every truth here is a closed form, whose evaluation involves no quadrature.
#include "sphtri/integrate/integrate.hpp"

#include <fmt/core.h>

#include "integrate/precisions.hpp"
#include "sphtri/runtime/random.hpp"

namespace sphtri::testing {
namespace {

const std::string left_of_77 =
    "integral(sin(T - k - r)*sin(k)*sin(r)/sqrt(sin(k)^2*sin(r)^2 - (cos(k)*cos(r) - cos(T - k - r))^2), r, "
    "T/2 - k, T/2)";
const std::string right_of_77 =
    "(E(sin(k/2)) - cos((T - k)/2)^2*K(sin(k/2)))/sqrt(cos(k/2)^2 - cos((T - k)/2)^2)*sin(k)";

TEST(Integrate, SmoothIntegrands) {
  expect_at_random_precisions(
      {{"integral(sqrt(x), x, 1, 4)", "14/3"},
       {"integral(4/(1 + x^2), x, 1, 0)", "-pi"},
       {"integral(x*sin(100*x), x, 0, pi)", "-pi/100"},
       {"integral(tanh(x), x, -1, 30)", "log(cosh(30)/cosh(1))"},
       {"integral(1e-300*exp(x), x, 0, 1e-100)", "1e-300*2*sinh(1e-100/2)*exp(1e-100/2)"},
       {"integral(hyp2f1(1, 1, 2, x)*x, x, -3, 1/2)", "7/2 + log(1/2)/2 - 4*log(4)"},
       {"integral(ellipf(x, 1/2)/sqrt(1 - sin(x)^2/2), x, 0, 4)", "ellipf(4, 1/2)^2/2"},
       {"integral(atan2(1, x), x, -2, 2)", "2*pi"}});
}

TEST(Integrate, PowerSingularitiesAtAnEnd) {
  expect_at_random_precisions({{"integral(1/sqrt(sin(x)), x, 0, pi)", "gamma(1/4)^2/sqrt(2*pi)"},
                               {"integral(sqrt(tan(x)), x, 0, pi/2)", "pi/sqrt(2)"},
                               {"integral(x^(-2/3) + sqrt(x), x, 0, 1)", "11/3"},
                               {"integral(1/(1 + sqrt(x)), x, 0, 1)", "2 - 2*log(2)"},
                               {"integral(acos(x), x, -1, 1)", "pi"},
                               {"integral(asin(x)/sqrt(1 - x^2), x, 0, 1)", "pi^2/8"},
                               {"integral(x^(pi - 3.5), x, 0, 1)", "1/(pi - 2.5)"},
                               {"integral(atan(1/x), x, 0, 1)", "pi/4 + log(2)/2"},
                               {"integral(exp(-1/x)/x^2, x, 0, 1)", "exp(-1)"}});
}

TEST(Integrate, EndsKnownOnlyAsBalls) {
  expect_at_random_precisions({{"integral(1/sqrt(2 - x^2), x, -sqrt(2), sqrt(2))", "pi"},
                               {"integral(sin(x)/sqrt(cos(x) - 0.3), x, 0, acos(0.3))", "2*sqrt(0.7)"},
                               {"integral(exp(x)*log(exp(x) - 2), x, log(2), log(3))", "-1"},
                               {"integral(x*(1 + sqrt(3 - x^2)), x, 0, sqrt(3))", "3/2 + sqrt(3)"},
                               {"integral(x*(2 - x^2)^(-1/3), x, 0, sqrt(2))", "3/4*2^(2/3)"}});
}

TEST(Integrate, LogarithmicSingularities) {
  expect_at_random_precisions({{"integral(log(x)^2, x, 0, 1)", "2"},
                               {"integral(log(sin(x)), x, 0, pi)", "-pi*log(2)"},
                               {"integral(log(x)/sqrt(x), x, 0, 1)", "-4"},
                               {"integral((x - 1)/log(x), x, 0, 1)", "log(2)"},
                               {"integral(sqrt(-log(x)), x, 0, 1)", "sqrt(pi)/2"},
                               {"integral(k*K(k), k, 0, 1)", "1"},
                               {"integral(k*E(k), k, 0, 1)", "2/3"},
                               {"integral(log(gamma(x)), x, 0, 1)", "log(2*pi)/2"}},
                              120);
}

TEST(Integrate, RemovableSingularities) {
  expect_at_random_precisions(
      {{"integral(x/tan(x), x, 0, pi/2)", "pi*log(2)/2"},
       {"integral((x*cos(x) - sin(x))/x^2, x, -1, 2)", "sin(2)/2 - sin(1)"},
       {"integral((x*(cos(x) - 1 + x^2/2) - 5*(sin(x) - x + x^3/6))/x^6, x, 0, 1)", "sin(1) - 5/6 - 1/120"},
       {"integral(1/sin(x) - 1/x, x, 0, 1)", "log(2*tan(1/2))"},
       {"integral(sec(x) - tan(x), x, 0, pi/2)", "log(2)"},
       {"integral((sin(x) - x*cos(x))/sin(x)^2, x, -1, 2)", "2/sin(2) - 1/sin(1)"},
       {"integral((K(k) - E(k))/k^2, k, 0, 1)", "1"},
       {"integral((cos(x) - cos(1))/sin((x - 1)/2), x, 1, 2)", "4*(cos(3/2) - cos(1))"}});
}

TEST(Integrate, KinksAndPeaks) {
  expect_at_random_precisions(
      {{"integral(abs(x - 1/3), x, 0, 1)", "5/18"},
       {"integral(abs(sin(x)), x, 0, 4)", "3 + cos(4)"},
       {"integral(if(x^2 < 2, 1, x), x, 0, 2)", "sqrt(2) + 1"},
       {"integral(if(1 - 2*x >= 0, 1, x), x, 1, 0)", "-7/8"},
       {"integral(1/sqrt(abs(x)), x, -1, 4)", "6"},
       {"integral(atan2(x, -1), x, -1, 2)", "pi + pi/4 - log(2)/2 - 2*atan(2) + log(5)/2"},
       {"integral(1/(1e-20 + (x - 0.3)^2), x, 0, 1)", "1e10*(atan(7e9) + atan(3e9))"},
       {"integral(1 + 1e6/cosh(1e6*(x - 0.3))^2, x, 0, 1)", "1 + tanh(7e5) + tanh(3e5)"}});
}

TEST(Integrate, NestedIntegrals) {
  expect_at_random_precisions(
      {{"integral(integral(exp(y/x), y, 0, x^2), x, 1, 2)", "exp(2) - 3/2"},
       {"integral(integral(sqrt(x + y), y, 0, 1), x, 1, 4)", "4/15*(5^2.5 - 2^2.5 - 31)"},
       {"integral(integral(x*y, y, 0, sqrt(2 - x^2)), x, 0, sqrt(2))", "1/2"},
       {"integral(integral(abs(x - y), y, 0, 1), x, 0, 1)", "1/3"},
       {"integral(integral(x, x, 0, x), x, 0, 1)", "1/6"}},
      100);
}

TEST(Integrate, AnIntegralMayVanishWhereItsIntegrandDoesNot) {
  // The inner integral is 2 sinh(x)/x, with zeros at ±πi. The digits are mpmath's.
  EXPECT_EQ(digits_of("integral(1/integral(exp(x*y), y, -1, 1), x, -3, 3)", 30),
            "2.06882991708319133020132149592");
}

TEST(Integrate, TakesTheLimitAtAnEndAndNotTheValue) {
  // With u² = eˣ − 1 the integrand is 2/(√e (1 + u²)).
  EXPECT_EQ(digits_of("integral(1/sqrt(if(x^2 > 0, exp(x + 1) - exp(1), 1)), x, 0, 1)", 10),
            digits_of("2*atan(sqrt(exp(1) - 1))/exp(1/2)", 10));
  // Two conditionals with opposite limits, which sum to x − 1.
  EXPECT_EQ(digits_of("integral(1/sqrt(if(sin(x - 1) > 0, 0, exp(1)) - if(sin(1 - x) > 0, 0, exp(1)) + exp(1) "
                      "+ (x - 1)), x, 1, 2)",
                      10),
            "2.000000000");
  for (const char* divergent : {"integral(1/sin(x) - exp(exp(-1000))/x, x, 0, 1)",
                                "integral(1/if(sin(x) > 0, sin(x + 1) - sin(1), 5), x, 0, 1)",
                                "integral(if(sin(x) > 0, (1 + exp(-1000)) - 1 + x, 0)/x, x, 0, 1)"}) {
    EXPECT_NE(answer_for(divergent).find("is divergent at x = 0"), std::string::npos) << divergent;
  }
}

TEST(Integrate, ATerminatingSeriesWithAPoleInItsThirdParameter) {
  // hyp2f1(1, −60, −60, x) is the geometric sum of 61 terms. The digits are mpmath's.
  EXPECT_EQ(digits_of("integral(hyp2f1(1, -60, -60, x), x, -5, -4)", 5), "5.9082e+40");
  EXPECT_TRUE(holds({"integral(hyp2f1(-2, 1, 1, x), x, 0, 4)", "28/3"}, 100));
}

TEST(Integrate, NeverForgetsASliverAtAnEnd) {
  // The integrand is e^2000 on a sliver of width e^−1000, and 1 elsewhere.
  const std::string result =
      answer_for("integral(exp(if(1/(x - ((1 + exp(-1000)) - 1)) > 0, 0, 2000)), x, 0, 1)", 3);
  EXPECT_TRUE(result.starts_with("undecided") || result == "1.97e+434") << result;
}

TEST(Integrate, TheLaws) {
  expect_at_random_precisions({{"perimeter_moment(2)", "3*pi^2 - 6"},
                               {"dual_perimeter_moment(1)", "3*pi/2"},
                               {"integral(area_sf(x), x, 0, 7)", "pi/2"},
                               {"integral(dual_area_pdf(x, 2), x, -1, 7)", "1"},
                               {"integral(perimeter_sf(x, 1), x, 0, 2*pi)", "pi + 1"},
                               {"integral(area_pdf(1, k)*sin(k)/2, k, 0, pi)", "area_pdf(1)"},
                               {"perimeter_pdf_single_integral(pi)", "3*sqrt(2)/32"}},
                              120);
  EXPECT_TRUE(holds({"integral(area_quantile(p), p, 0, 1)", "pi/2"}, 32, 12));
  EXPECT_TRUE(holds({"integral(perimeter_quantile(p), p, 0, 1)", "3*pi/2"}, 32, 12));
}

TEST(Integrate, Formula77AsPrintedUpToTheEdges) {
  for (const auto& [tau, kappa] :
       {std::pair{"3", "1"}, {"1e-20", "1e-40"}, {"3", "3/2 - 1e-20"}, {"2*pi - 1e-20", "2"}}) {
    const Bindings point = {{Symbol("T"), parse(tau)}, {Symbol("k"), parse(kappa)}};
    const auto digits = [&](const std::string& side) {
      return evaluate_rounded(parse(side, {.any_variable = true}), point, 50, Rounding::nearest).text;
    };
    ASSERT_TRUE(digits(right_of_77));
    EXPECT_EQ(digits(left_of_77), digits(right_of_77)) << tau << ", " << kappa;
  }
}

TEST(Integrate, LowDegreesStillEncloseTheTruth) {
  const Equality cases[] = {{"integral(1/(1.1 - x), x, -1, 1)", "log(21)"},
                            {"integral(1/sqrt(2 - x^2), x, 0, sqrt(2))", "pi/2"},
                            {"integral(log(x), x, 0, 1)", "-1"}};
  const Bindings none;
  for (const auto& [formula, truth] : cases) {
    for (const long degree : {2, 4, 8}) {
      const ScopedPrecision scope(8 + 4 * degree);
      Scope constants(none);
      const Real value = integral_value(parse(formula), constants, {.most_degree = degree}).ball();
      EXPECT_TRUE(encloses(value, value_at(truth, 200), 3 * degree)) << formula;
    }
  }
}

TEST(Integrate, RandomPolesAndBranchPointsJustOutsideTheRange) {
  Random random(5);
  for (int trial = 0; trial < 25; ++trial) {
    const std::string gap =
        "(" + std::to_string(random.between(1, 99)) + "e-" + std::to_string(random.between(0, 30)) + ")";
    const Bits bits = random.between(40, 160);
    EXPECT_TRUE(
        holds({fmt::format("integral(1/(x + {}), x, 0, 1)", gap), fmt::format("log(1 + 1/{})", gap)}, bits));
    EXPECT_TRUE(holds({fmt::format("integral(1/sqrt(x^2 + {}), x, -1, 1)", gap),
                       fmt::format("2*log((1 + sqrt(1 + {0}))/sqrt{0})", gap)},
                      bits));
  }
}

TEST(Integrate, CallsADivergentIntegralDivergentAndNamesThePlace) {
  const Equality cases[] = {{"integral(1/x, x, 0, 1)", "0"},
                            {"integral(1/(x - 1/3), x, 0, 1)", "0.333333333333"},
                            {"integral(1/(x^2 - 2)^2, x, 0, 2)", "1.41421356237"},
                            {"integral(tan(x), x, 0, pi/2)", "1.57079632679"},
                            {"integral(1/(x*log(x)), x, 0, 1/2)", "0"},
                            {"integral(1/sqrt(1 - cos(x)), x, 0, 1)", "0"},
                            {"integral(sin(x + 1e-900)/x, x, 0, 1)", "0"},
                            {"integral(1 + 1e-900/x, x, 0, 1)", "0"},
                            {"integral(1/x, x, -1, 1)", "0"},
                            {"integral(1/(x - cos(x)), x, 0, 2)", "0.739085133215"},
                            {"integral(exp(1/x), x, 0, 1)", "0"},
                            {"integral(gamma(x), x, -1/2, 1)", "0"},
                            {"integral(hyp2f1(1, 1, 1, x), x, 0, 1)", "1"},
                            {"integral(1, x, 0, inf)", "inf"},
                            {"integral(x/(1 + x^2), x, -inf, inf)", "-inf"},
                            {"integral(1/(x*log(x)*log(log(x))), x, 20, inf)", "inf"},
                            {"integral(exp(-x) + 1e-900/x, x, 1, inf)", "inf"},
                            {"integral(exp(-x + 1e-100*x^2), x, 1, inf)", "inf"},
                            {"integral(exp(-x)/(x - 1000), x, 0, inf)", "1000"},
                            {"integral(exp(-x)/(x - 1e30), x, 0, inf)", "1e+30"},
                            {"integral(sin(x), x, 0, inf)", "inf"},
                            {"integral(x*sin(x), x, 0, inf)", "inf"},
                            {"integral(sin(x)^2/x, x, 1, inf)", "inf"}};
  for (const auto& [formula, place] : cases) {
    EXPECT_TRUE(answer_for(formula).ends_with("is divergent at x = " + place))
        << formula << ": " << answer_for(formula);
  }
}

TEST(Integrate, GivesNoValueWhereDivergenceIsNotCertain) {
  for (const char* formula :
       {"integral((x - 1)/(x - sqrt(2)^2/2 - 1e-5000), x, 1, 2)", "integral(abs(sin(x))/x, x, 1, inf)",
        "integral(1 + (exp(exp(-1e6)) - 1)/x, x, 0, 1)",
        "integral(sqrt(x + exp(exp(-1e6)) - 1)^3/x^2, x, 0, 1)",
        "integral(x^(exp(exp(-1e6)) - 2), x, 1, inf)"}) {
    const std::string answer = answer_for(formula);
    EXPECT_TRUE(answer.starts_with("undecided") || answer.find("is divergent") != std::string::npos)
        << formula << ": " << answer;
  }
}

TEST(Integrate, RefusesAnIntegrandThatIsUndefinedOnPartOfTheRange) {
  for (const char* formula :
       {"integral(sqrt(x), x, -1, 4)", "integral(acos(x), x, 0, 1 + 1e-60)",
        "integral(log(x - 1e-80), x, 0, 1)", "integral(diff(log(x^2 - 1e-20), x)*(x^2 - 1e-20), x, -1, 2)",
        "integral(area_pdf(1, k), k, 0, pi + 1e-40)", "integral(K(k), k, 0, 1.001)",
        "integral(sqrt(2 - x^2), x, 0, sqrt(2) + 1e-200)", "integral(K(k), k, 0, 1 + exp(-1000))",
        "integral(log(cos(x) - 0.3), x, 0, acos(0.3) + 1e-2000)",
        "integral(area_quantile(p, p - 1e-60), p, 0, 1)"}) {
    EXPECT_THROW(digits_of(formula, 10), DomainError) << formula;
  }
}

}  // namespace
}  // namespace sphtri::testing
