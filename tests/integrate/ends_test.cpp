// Infinite ranges, singular ends, and singular points inside. No truth here comes from our own quadrature.
#include "integrate/precisions.hpp"
#include "sphtri/runtime/parallel.hpp"

namespace sphtri::testing {
namespace {

TEST(Ends, AlgebraicDecay) {
  expect_at_random_precisions({{"integral(1/(1 + x^2), x, -inf, inf)", "pi"},
                               {"integral(log(x)^2/(1 + x^2), x, 0, inf)", "pi^3/8"},
                               {"integral(1/x^2, x, oo, 1e30)", "-1e-30"},
                               {"integral(1/x^2, x, -∞, -3)", "1/3"},
                               {"integral(x^(-1.00000001), x, 1, Inf)", "1e8"},
                               {"integral(1/(x*log(x)^2), x, 2, np.inf)", "1/log(2)"},
                               {"integral((atan(2*x) - atan(x))/x, x, 0, inf)", "pi/2*log(2)"},
                               {"integral(log(x + 1) - log(x) - 1/(x + 1), x, 0, inf)", "1"},
                               {"integral((1 - exp(-x))/x^1.5, x, 0, inf)", "2*sqrt(pi)"}},
                              200);
}

TEST(Ends, DecayAsSlowAsALogarithm) {
  expect_at_random_precisions({{"integral(1/(x*(1 + log(x)^2)), x, 0, inf)", "pi"},
                               {"integral(1/(x*(1 + x)*(pi^2 + log(x)^2)), x, 0, inf)", "1/2"},
                               {"integral(1/((1 - x)*(1 - log(1 - x))^2), x, 0, 1)", "1"}},
                              150);
}

TEST(Ends, ExponentialsThatCancel) {
  expect_at_random_precisions({{"integral(gamma(x)/gamma(x + 2), x, 1, inf)", "log(2)"},
                               {"integral(tanh(x)/x^1.5 - 1.5*log(cosh(x))/x^2.5, x, 1, inf)", "-log(cosh(1))"},
                               {"integral((log(gamma(x + 1)) - log(gamma(x)))/x^3, x, 1, inf)", "1/4"}},
                              120);
}

// The denominator has zeros at 400x = 5.44 ± 9.13i, though every value of the exponential is far from 0.
// The digits are PARI/GP's.
TEST(Ends, ATaylorRemainderMayVanish) {
  EXPECT_EQ(
      digits_of("integral(x^3.3/(exp(400*x) - 1 - 400*x - (400*x)^2/2 - (400*x)^3/6), x, 0, 1)", 130),
      "6.9043909593325529534769165120697351159760033005011700893922739663854124524229788922765874623057745"
      "12387372398270003392213408039554e-10");
}

TEST(Ends, ExponentialAndFasterDecay) {
  expect_at_random_precisions({{"integral(x^3/(exp(x) - 1), x, 0, inf)", "pi^4/15"},
                               {"integral(exp(-x^8), x, 0, inf)", "gamma(9/8)"},
                               {"integral(exp(-sqrt(x)), x, 0, inf)", "2"},
                               {"integral(exp(x - exp(x)), x, -inf, inf)", "1"},
                               {"integral(exp(-log(x)^2), x, 0, inf)", "sqrt(pi)*exp(1/4)"},
                               {"integral(1 - tanh(x), x, 0, inf)", "log(2)"},
                               {"integral(log(tanh(x)), x, 0, inf)", "-pi^2/8"},
                               {"integral(cos(x)/cosh(x), x, -inf, inf)", "pi/cosh(pi/2)"},
                               {"integral(exp(sin(x) - x)*(1 - cos(x)), x, 0, inf)", "1"},
                               {"integral(exp(-abs(x - 3)), x, -inf, inf)", "2"}},
                              200);
}

TEST(Ends, PeaksFarOut) {
  expect_at_random_precisions({{"integral(exp(-(x - 1e6)^2), x, -inf, inf)", "sqrt(pi)"},
                               {"integral(1/(1 + (x - 1e6)^2), x, -inf, inf)", "pi"},
                               {"integral(x^100*exp(-x), x, 0, inf)", "gamma(101)"},
                               {"integral(exp(-x) + exp(-(x - 1e4)^2), x, 0, inf)", "1 + sqrt(pi)"}},
                              120);
}

TEST(Ends, Waves) {
  expect_at_random_precisions({{"integral(sinc(x)^2, x, -inf, inf)", "pi"},
                               {"integral(sin(x)/x, x, 0, inf)", "pi/2"},
                               {"integral(sin(x)*exp(-x/1e4), x, 0, inf)", "1/(1 + 1e-8)"},
                               {"integral(sin(x^2), x, 0, inf)", "sqrt(pi/8)"},
                               {"integral(x*sin(x)/(1 + x^2), x, -inf, inf)", "pi/exp(1)"},
                               {"integral(sinc(x)*sinc(x/3)*sinc(x/5), x, 0, inf)", "pi/2"},
                               {"integral((1 - sin(x)/x)/x^2, x, 0, inf)", "pi/4"},
                               {"integral(sin(x)*sin(1.001*x)/x^2, x, 0, inf)", "pi/2"},
                               {"integral(2*x*sin(1/x) - cos(1/x), x, 0, 1)", "sin(1)"},
                               {"integral(sin(log(x)), x, 0, 1)", "-1/2"}},
                              120);
}

TEST(Ends, AnyPowerAboveMinusOne) {
  expect_at_random_precisions(
      {{"integral(x^(-0.99999999), x, 0, 1)", "1e8"},
       {"integral((1 - x)^(-0.99999999)*log(1 - x), x, 0, 1)", "-1e16"},
       {"integral(x*(2 - x^2)^pi, x, 0, sqrt(2))", "2^pi/(pi + 1)"},
       {"integral(x^2*(2 - x^3)^(-2/3), x, 0, 2^(1/3))", "2^(1/3)"},
       {"integral((x - sin(x))^(-0.999999)*(1 - cos(x)), x, 0, 1)", "1e6*(1 - sin(1))^1e-6"},
       {"integral(1/sqrt(x), x, 0, exp(-1e9))", "2*exp(-5e8)"},
       {"integral(x^x*(1 + log(x)), x, 0, 2)", "3"},
       {"integral(log(x - sin(x))*(1 - cos(x)), x, 0, 1)", "(1 - sin(1))*(log(1 - sin(1)) - 1)"}},
      200);
}

TEST(Ends, SingularPointsInside) {
  expect_at_random_precisions(
      {{"integral(log(x^2), x, -1, 1)", "-4"},
       {"integral(sqrt(1 + cos(x)), x, 0, 2*pi)", "4*sqrt(2)"},
       {"integral(sin(5*x)/sin(x), x, 0, 2*pi)", "2*pi"},
       {"integral(x*log(abs(x^2 - 3)), x, 0, 2)", "(3*log(3) - 4)/2"},
       {"integral((1 + sin(x))/sqrt(abs(x - cos(x))), x, 0, 1)", "2 + 2*sqrt(1 - cos(1))"},
       {"integral(x*sqrt(1 + cos(x^2)), x, 0, sqrt(2*pi))", "2*sqrt(2)"},
       {"integral(abs(x^2 - 1), x, -2, 2)", "4"},
       {"integral(cos(x)/(pi^2 - 4*x^2), x, 0, inf)", "1/4"},
       {"integral(sin(x)^2/(pi^2 - x^2)^2, x, -inf, inf)", "1/(2*pi)"},
       {"integral(exp(-x)*abs(sin(x)), x, 0, inf)", "1/(2*tanh(pi/2))"}},
      200);
}

TEST(Ends, SpecialFunctionsAtTheirSingularPlaces) {
  expect_at_random_precisions(
      {{"integral(hyp2f1(1, 1, 2, x), x, 0, 1)", "pi^2/6"},
       {"integral(hyp2f1(1/2, 1/2, 2, x), x, 0, 1)", "16/pi - 4"},
       {"integral(hyp2f1(1/3, 1/4, 1/2, x), x, 0, 1)", "1 - gamma(-1/2)*gamma(11/12)/(gamma(1/6)*gamma(1/4))"},
       {"integral(tanh(1/x)/x^2 - 1/x^2, x, 0, 1)", "1 - log(2*cosh(1))"}},
      100);
}

TEST(Ends, ASingularityJustOutsideTheRange) {
  expect_at_random_precisions(
      {{"integral(1/sqrt(2 - x^2), x, 0, sqrt(2) - 1e-200)", "pi/2 - 2*asin(sqrt(1e-200/sqrt(8)))"},
       {"integral(x*(2 - x^2)^(-0.99), x, 0, sqrt(2 - 1e-100))", "50*(2^0.01 - 0.1)"}},
      100);
}

TEST(Ends, AgreeWithMpmath) {
  const Equality cases[] = {{"integral(tanh(1/x), x, 0, 1)", "0.930752827099373"},
                            {"integral(1/gamma(x), x, 0, inf)", "2.80777024202852"},
                            {"integral(1/gamma(x), x, -3, 1)", "-0.0653718544478686"},
                            {"integral(log(log(1/x)), x, 0, 1)", "-0.577215664901533"},
                            {"integral(sin(1/x), x, 0, 1)", "0.504067061906928"},
                            {"integral(zeta(x) - 1/(x - 1), x, 1, 2)", "0.611941191668766"},
                            {"integral(zeta(x) - 1, x, 2, inf)", "0.605521788882600"},
                            {"integral(ellipk(-x)/(1 + x)^2, x, 0, inf)", "1.23370055013617"},
                            {"integral((E(k) - 1)/(1 - k), k, 0, 1)", "1.07944154167984"}};
  for (const auto& [formula, truth] : cases) EXPECT_EQ(digits_of(formula, 15), truth) << formula;
}

// Next to 0 the density is c/√x, so the moment of order −1/2 + ε is about c/ε.
TEST(Ends, AMomentNearItsLeastOrder) {
  const Real ratio = value_at("1e-12*dual_area_moment(-1/2 + 1e-12)/(1e-12*dual_area_pdf(1e-24))", 128);
  EXPECT_TRUE((ratio - 1).magnitude() < ldexp(Bound(1), -32)) << show(ratio);
}

TEST(Ends, SayWhatTheyAssumeAndAssumeNothingElse) {
  const auto assumptions = [](const char* formula) {
    return evaluate_rounded(parse(formula), {}, 10, Rounding::nearest);
  };
  const char* unproved = "integral(1/sqrt(pi^2/6 - x), x, 0, zeta(2))";
  const Rounded result = assumptions(unproved);
  EXPECT_EQ(result.text, "2.565099660");  // 2π/√6
  ASSERT_EQ(result.assumes.size(), 1);
  EXPECT_TRUE(result.assumes[0].starts_with("pi^2/6 - x is taken to be exactly 0 at x = zeta(2)"))
      << result.assumes[0];
  EXPECT_THROW(value_at(unproved, 40), Undecided);  // nobody would hear of it
  EXPECT_TRUE(assumptions("integral(1/sqrt(cos(x) - 0.3), x, 0, acos(0.3))").assumes.empty());
  // The last two diverge, and would converge if the root were 0 at the end.
  for (const std::string integrand :
       {"(pi^2/6 - x)^(-3/2)", "sqrt(pi^2/6 + exp(-1e6) - x)*(zeta(2) - x)^(-0.7*x)",
        "sqrt(pi^2/6 + exp(-1e6) - x)/((zeta(2) - x)*(1 + sqrt(pi^2/6 + exp(-1e6) - x)))"}) {
    EXPECT_TRUE(digits_of("integral(" + integrand + ", x, 0, zeta(2))", 10).starts_with("undecided"))
        << integrand;
  }
  EXPECT_THROW(digits_of("integral(sqrt(2 - x^2), x, 0, sqrt(2) + 1e-50000)", 10), DomainError);
}

TEST(Ends, AFunctionWithoutBoundsIsUnsupported) {
  for (const char* formula :
       {"integral(perimeter_pdf_double_integral(x), x, 1, 2)", "diff(perimeter_kernel(x, 0.5, 1), x, 1)",
        "integral(exp(sin(x))/(1 + x^2), x, 0, inf)", "integral(sin(exp(x)), x, 0, inf)"}) {
    EXPECT_TRUE(digits_of(formula, 10).starts_with("undecided: unsupported")) << formula;
  }
}

TEST(Ends, TheBallDoesNotDependOnTheNumberOfThreads) {
  for (const char* formula : {"integral(log(x)*log(1 - x), x, 0, 1)", "integral(sin(x + exp(x)), x, 0, 6)"}) {
    std::array<Real, 2> balls;
    for (const int jobs : {1, 2})
      with_jobs(jobs, [&] { balls.at(static_cast<std::size_t>(jobs - 1)) = value_at(formula, 800); });
    EXPECT_TRUE(balls[0].accuracy() > 770 && arb_equal(balls[0].raw(), balls[1].raw()) != 0) << formula;
  }
}

}  // namespace
}  // namespace sphtri::testing
