#include "sphtri/functions/table.hpp"
#include "sphtri/evaluate/disc_scope.hpp"
#include "sphtri/formula/print.hpp"
#include "sphtri/formula/rewrite.hpp"
#include "support/values.hpp"

namespace sphtri::testing {
namespace {

/// Calls check(call of x, x₀) for each argument of each law, at points of its domain. The other functions are
/// in second_opinion/function_table_test.cpp and laws/tours_test.cpp.
template <class Check>
void for_each_function(Check check) {
  const Symbol x("x");
  const Rational candidates[] = {{-7, 3}, {-2, 7}, {3, 7}, {9, 10}, {17, 10}, {29, 10}, {11, 2}};
  for (const Function& function : function_table()) {
    if (function.internal || function.quadrature_depth > 0 || function.name.find('_') == std::string::npos ||
        function.name.starts_with("spherical") || function.has_sum || function.name == "joint_pdf" ||
        (!function.image && function.definition.empty() && function.distribution.empty()))
      continue;
    for (std::size_t varied = 0; varied < function.arity; ++varied) {
      std::vector<Expr> arguments(function.arity, Expr(Rational(5, 8)));
      arguments[varied] = variable(x);
      if (varied == 1 && !function.name.ends_with("quantile")) arguments[0] = 4;
      int checked = 0;
      for (const Rational& point : candidates) {
        const ScopedPrecision scope(160);
        const Expr formula = call(function.name, arguments);
        try {
          evaluate(formula, {{x, Exact(point)}});
        } catch (const DomainError&) {
          continue;
        }
        SCOPED_TRACE(std::string(function.name) + " argument " + std::to_string(varied) + " at " +
                     point.to_string());
        check(formula, point);
        ++checked;
      }
      EXPECT_GT(checked, 1) << function.name;
    }
  }
}

Real at_x(const Expr& formula, const Rational& point) {
  return evaluate(formula, {{Symbol("x"), Exact(point)}}).ball();
}

TEST(FunctionTable, DefinitionsAgreeWithValues) {
  for_each_function([](const Expr& formula, const Rational& point) {
    EXPECT_TRUE(encloses(at_x(lower(formula), point), at_x(formula, point), 100));
  });
}

TEST(FunctionTable, DerivativesAgreeWithDifferenceQuotients) {
  for_each_function([](const Expr& formula, const Rational& point) {
    const Rational step = pow(Rational(2), -40);
    const Real quotient = ldexp(at_x(formula, point + step) - at_x(formula, point - step), 39);
    const Real slope = at_x(derivative(formula, Symbol("x"), variable(Symbol("x"))), point);
    EXPECT_TRUE((slope - quotient).magnitude() < ldexp(Bound(1), -60)) << show(slope) << " " << show(quotient);
  });
}

TEST(FunctionTable, ImagesOfDiscsContainTheValuesAtTheirRims) {
  for_each_function([](const Expr& formula, const Rational& point) {
    const Bindings none;
    Scope constants(none);
    DiscScope discs(constants, Symbol("x"));
    discs.assign(Disc(Real(point), ldexp(Bound(1), -14)));
    const Real image = discs.disc(lower(formula)).diameter();
    ASSERT_TRUE(image.radius() < Bound(1));
    for (const int side : {-1, 1}) EXPECT_TRUE(image.overlaps(at_x(formula, point + Rational(side, 1 << 14))));
  });
}

TEST(FunctionTable, NoImageIsFiniteOnADiscThatHoldsASingularity) {
  const std::pair<const char*, int> cases[] = {{"sqrt(x)", 0},
                                               {"log(x)", 0},
                                               {"x^pi", 0},
                                               {"abs(x)", 0},
                                               {"asin(x)", 1},
                                               {"acos(x)", -1},
                                               {"atan2(x, -1)", 0},
                                               {"atan(100*x)", 0},
                                               {"tanh(100*x)", 0},
                                               {"cot(x)", 0},
                                               {"gamma(x)", -2},
                                               {"zeta(x)", 1},
                                               {"K(x)", 1},
                                               {"E(x)", -1},
                                               {"ellipf(pi/2, x)", 1},
                                               {"ellipe(x*pi/4, 2)", 1},
                                               {"hyp2f1(0.5, 0.5, 1.5, x)", 1},
                                               {"hyp2f1(1, 1, x, 0.5)", 0},
                                               {"area_pdf(x)", 0},
                                               {"perimeter_cdf(x, 1)", 2},
                                               {"perimeter_quantile(x)", 0},
                                               {"if(x < 0, 1, 2)", 0},
                                               {"floor(x)", 3},
                                               {"loggamma(x)", 0},
                                               {"digamma(x)", -1},
                                               {"erfinv(x)", 1},
                                               {"ei(x)", 0},
                                               {"ci(x)", 0},
                                               {"expint(2, x)", 0},
                                               {"besselj(1/2, x)", 0},
                                               {"bessely(0, x)", 0},
                                               {"besseli(1/3, x)", 0},
                                               {"besselk(1, x)", 0},
                                               {"hyp1f1(1/2, x, 1)", -1},
                                               {"polylog(2, x)", 1},
                                               {"polylog(-1, x)", 1},
                                               {"lambertw(x - exp(-1))", 0},
                                               {"lambertw(x, -1)", 0},
                                               {"elliprf(x, 1, 2)", 0},
                                               {"elliprj(1, 2, 3, x)", 0}};
  const Bindings none;
  for (const auto& [formula, place] : cases) {
    for (const int side : {-1, 1}) {
      Scope constants(none);
      DiscScope discs(constants, Symbol("x"));
      discs.assign(Disc(Real(place + Rational(side, 100)), ldexp(Bound(1), -4)));
      EXPECT_FALSE(discs.disc(lower(parse(formula, {.any_variable = true}))).is_finite()) << formula;
    }
  }
}

/// A formula for a singular place holds the value beside that place, and tightly unless it is only a bound.
TEST(FunctionTable, FormulasNearSingularPlacesHoldTheValues) {
  const ScopedPrecision bits(400);
  const IntegerTest integer_value = [](const Expr& formula) {
    const Number value = evaluate(formula);
    return value.rational() ? value.rational()->to_long() : std::nullopt;
  };
  int checked = 0;
  for (const Function& function : function_table()) {
    if (!function.distribution.empty() && function.name != "erfinv") continue;
    for (const Neighbourhood& near : function.near) {
      int of_this_place = 0;
      for (const Rational& parameter : {Rational(2), Rational(2, 3), Rational(7, 2)}) {
        for (const int side : {1, -1}) {
          std::vector<Expr> arguments;
          arguments.reserve(function.arity);
          while (arguments.size() < function.arity)
            arguments.emplace_back(parameter + Rational(std::ssize(arguments), 5));
          arguments[near.argument] = Rational(3, 7);
          arguments[near.argument] =
              near.is_infinite() ? Expr(Rational(near.place == "inf" ? 301 : -301, 3 + side))
                                 : instantiate(near.place, call(function.name, arguments)) + Rational(side, 50);
          const Expr formula = call(function.name, arguments);
          try {
            const Real value = evaluate(formula).ball();
            const Real nearby =
                evaluate(near.make ? near.make(formula, integer_value) : instantiate(near.formula, formula))
                    .ball();
            EXPECT_TRUE(nearby.overlaps(value)) << to_text(formula);
            if (nearby.is_finite() && value.is_finite()) ++of_this_place;
          } catch (const DomainError&) {
            continue;
          }
        }
      }
      EXPECT_GT(of_this_place, 0) << function.name << " near " << near.place;
      checked += of_this_place;
    }
  }
  EXPECT_GT(checked, 250);
}

}  // namespace
}  // namespace sphtri::testing
