// Exact points, poles, domains and limits.
#include "support/values.hpp"

namespace sphtri::testing {
namespace {

TEST(SpecialPoints, AreExact) {
  for (const auto& [formula, truth] : std::vector<Equality>{{"log10(1e-30)", "-30"},
                                                            {"log(8, 2)", "3"},
                                                            {"cbrt(-0.027)", "-0.3"},
                                                            {"hypot(0.3, 0.4)", "0.5"},
                                                            {"acosh(1)", "0"},
                                                            {"floor(-pi)", "-4"},
                                                            {"ceil(log(e^3))", "3"},
                                                            {"floor(sqrt(2)^2)", "2"},
                                                            {"max(1, 0.5, 1.1)", "1.1"},
                                                            {"degrees(pi/3)", "60"},
                                                            {"binomial(-3, 2)", "6"},
                                                            {"binomial(3, 5)", "0"},
                                                            {"beta(2, 5)", "1/30"},
                                                            {"beta(-2, 1)", "-0.5"},
                                                            {"rgamma(-2)", "0"},
                                                            {"loggamma(2)", "0"},
                                                            {"besselj(3, 0)", "0"},
                                                            {"expint(11, 0)", "0.1"},
                                                            {"legendre(2, 0.1)", "-0.485"},
                                                            {"hyp1f1(-1, 2, 0.2)", "0.9"},
                                                            {"polylog(-1, 0.5)", "2"},
                                                            {"lambertw(-1/e)", "-1"},
                                                            {"agm(0.1, 0.1)", "0.1"},
                                                            {"elliprf(100, 100, 100)", "0.1"},
                                                            {"sum(1/(k*(k + 1)), k, 1, 9)", "0.9"},
                                                            {"sum(k, k, 1, 0)", "0"},
                                                            {"integral(sin(x), x, 0, 2*pi)", "0"},
                                                            {"spherical_area(0.1, 0.2, 0.3)", "0"},
                                                            {"spherical_angle(0.1, 0.2, 0.3)", "0"},
                                                            {"spherical_side(0.1, 0.3, 0)", "0.2"},
                                                            {"spherical_side(0.1, 0.3, pi)", "0.4"},
                                                            {"spherical_distance(0.1, 2, 0.4, 2)", "0.3"}}) {
    for (const Rounding mode : {Rounding::up, Rounding::down})
      EXPECT_EQ(digits_of(formula, 5, mode), digits_of(truth, 5, mode)) << formula;
  }
}

TEST(SpecialPoints, IncompleteIntegralsNeedNoValueBeyondTheirLimits) {
  for (const auto& [formula, truth] : std::vector<Equality>{{"betainc(0, 0, 1/4, 1/2)", "log(3)"},
                                                            {"gammainc(1, -1, 1)", "2*sinh(1)"},
                                                            {"gammainc(2, -2, -1)", "-exp(2)"},
                                                            {"gammainc(0, -2, -1)", "ei(1) - ei(2)"}}) {
    EXPECT_EQ(digits_of(formula, 30), digits_of(truth, 30)) << formula;
  }
}

/// By Heron's formula and its kin, to first order in the small quantity.
TEST(SpecialPoints, ExtremeTrianglesKeepTheirRelativeAccuracy) {
  for (const auto& [formula, truth] : std::vector<Equality>{
           {"spherical_area(3e-100, 4e-100, 5e-100)", "6e-200"},
           {"spherical_side(3e-80, 4e-80, pi/2)", "5e-80"},
           {"spherical_angle(1e-90, 1, 1)", "1e-90/sin(1)"},
           {"spherical_area(pi/2, pi/2, 1e-90)", "1e-90"},
           {"2*pi - spherical_area(pi/2, pi/2, pi - 1e-90) - pi", "1e-90"},
           {"2*pi - spherical_area(2*pi/3 - 1e-90, 2*pi/3 - 1e-90, 2*pi/3 - 1e-90)", "6*3^(1/4)*1e-45"},
           {"pi - spherical_distance(1e-70, 0, 0, pi)", "1e-70"}}) {
    EXPECT_EQ(digits_of(formula, 30), digits_of(truth, 30)) << formula;
  }
}

TEST(SpecialPoints, OutsideTheDomainThereIsNoValue) {
  for (const char* formula : {"acosh(0.9)",
                              "atanh(1)",
                              "log1p(-1)",
                              "loggamma(-0.5)",
                              "digamma(-2)",
                              "erfinv(1)",
                              "ei(0)",
                              "e1(-1)",
                              "ci(-1)",
                              "besselj(0.5, -1)",
                              "bessely(0, 0)",
                              "besselk(0, -1)",
                              "hyp1f1(1, -2, 1)",
                              "polylog(2, 2)",
                              "polylog(1, 1)",
                              "lambertw(-0.4)",
                              "lambertw(1, -1)",
                              "agm(-1, 2)",
                              "elliprf(0, 0, 1)",
                              "ellippi(2, 0.5)",
                              "betainc(1, -0.5, 0.5)",
                              "spherical_area(1, 1, 3)",
                              "spherical_area(3, 3, 3)",
                              "spherical_distance(50, 0, 0, 0)",
                              "sum(k, k, 1, 2.5)"}) {
    EXPECT_TRUE(answer_for(formula).starts_with("no value")) << formula;
  }
}

TEST(SpecialPoints, HugeArgumentsAreRefused) {
  for (const char* formula :
       {"besselj(1e9, 1)", "besselj(0, 1e400)", "besseli(0, 1e20)", "airybi(1e20)", "hyp1f1(1e5, 1, 1)",
        "polylog(1000, -5)", "legendre(1e9, 0.5)", "factorial(1e30)", "si(1e999)", "sum(1, k, 1, 1e9)"}) {
    EXPECT_THROW(digits_of(formula, 5), InputError) << formula;
  }
}

}  // namespace
}  // namespace sphtri::testing
