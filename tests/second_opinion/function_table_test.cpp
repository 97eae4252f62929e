// Every public entry of the function table against Boost.Math or the C library, at seeded arguments.
// The laws have their own comparison in boost_test.cpp.
#include <fmt/format.h>

#include <boost/math/quadrature/gauss.hpp>
#include <boost/math/special_functions/airy.hpp>
#include <boost/math/special_functions/beta.hpp>
#include <boost/math/special_functions/digamma.hpp>
#include <boost/math/special_functions/ellint_3.hpp>
#include <boost/math/special_functions/ellint_rg.hpp>
#include <boost/math/special_functions/expint.hpp>
#include <boost/math/special_functions/lambert_w.hpp>
#include <boost/math/special_functions/legendre.hpp>
#include <boost/math/special_functions/zeta.hpp>
#include <numbers>

#include "sphtri/evaluate/disc_scope.hpp"
#include "sphtri/formula/rewrite.hpp"
#include "sphtri/runtime/random.hpp"
#include "support/values.hpp"

namespace sphtri::testing {
namespace table_opinion {

namespace math = boost::math;
using Wide = long double;
using At = const std::vector<Wide>&;
constexpr Wide half_turn = std::numbers::pi_v<Wide>;

struct Interval {
  double low;
  double high;
  bool is_integer = false;
};

struct Opinion {
  std::string name;
  std::vector<Interval> arguments;
  Wide (*value)(At);
};

Wide by_gauss(const std::function<Wide(Wide)>& f, Wide a, Wide b) {
  Wide sum = 0;
  for (int k = 0; k < 40; ++k)
    sum += math::quadrature::gauss<Wide, 20>::integrate(f, a + (b - a) * k / 40, a + (b - a) * (k + 1) / 40);
  return sum;
}

/// The series of pFq.
Wide by_series(const std::vector<Wide>& upper, const std::vector<Wide>& lower, Wide z) {
  Wide sum = 0;
  Wide term = 1;
  for (int k = 0; k < 400; ++k) {
    sum += term;
    term *= z / (k + 1);
    for (const Wide a : upper) term *= a + k;
    for (const Wide b : lower) term /= b + k;
  }
  return sum;
}

Wide angle_by_cosines(Wide a, Wide b, Wide c) {
  return std::acos((std::cos(a) - std::cos(b) * std::cos(c)) / (std::sin(b) * std::sin(c)));
}

std::vector<Opinion> opinions() {
  const Interval real{-4, 4};
  const Interval positive{0.1, 6};
  const Interval unit{-0.9, 0.9};
  const Interval fraction{0.1, 0.9};
  const Interval side{1, 1.9};
  const Interval order{-3, 5};
  const Interval degree{0, 12, true};
  const Interval far{0.1, 90};
  return {
      {"e", {}, [](At) { return std::numbers::e_v<Wide>; }},
      {"euler", {}, [](At) { return std::numbers::egamma_v<Wide>; }},
      {"catalan", {}, [](At) { return math::constants::catalan<Wide>(); }},
      {"cbrt", {real}, [](At x) { return std::cbrt(x[0]); }},
      {"abs", {real}, [](At x) { return std::abs(x[0]); }},
      {"exp", {real}, [](At x) { return std::exp(x[0]); }},
      {"expm1", {real}, [](At x) { return std::expm1(x[0]); }},
      {"floor", {real}, [](At x) { return std::floor(x[0]); }},
      {"ceil", {real}, [](At x) { return std::ceil(x[0]); }},
      {"sin", {real}, [](At x) { return std::sin(x[0]); }},
      {"cos", {real}, [](At x) { return std::cos(x[0]); }},
      {"tan", {real}, [](At x) { return std::tan(x[0]); }},
      {"atan", {real}, [](At x) { return std::atan(x[0]); }},
      {"sinh", {real}, [](At x) { return std::sinh(x[0]); }},
      {"cosh", {real}, [](At x) { return std::cosh(x[0]); }},
      {"tanh", {real}, [](At x) { return std::tanh(x[0]); }},
      {"asinh", {real}, [](At x) { return std::asinh(x[0]); }},
      {"erf", {real}, [](At x) { return std::erf(x[0]); }},
      {"erfc", {real}, [](At x) { return std::erfc(x[0]); }},
      {"sqrt", {positive}, [](At x) { return std::sqrt(x[0]); }},
      {"log", {positive}, [](At x) { return std::log(x[0]); }},
      {"log10", {positive}, [](At x) { return std::log10(x[0]); }},
      {"log2", {positive}, [](At x) { return std::log2(x[0]); }},
      {"log1p", {positive}, [](At x) { return std::log1p(x[0]); }},
      {"asin", {unit}, [](At x) { return std::asin(x[0]); }},
      {"acos", {unit}, [](At x) { return std::acos(x[0]); }},
      {"atanh", {unit}, [](At x) { return std::atanh(x[0]); }},
      {"cot", {real}, [](At x) { return 1 / std::tan(x[0]); }},
      {"sec", {real}, [](At x) { return 1 / std::cos(x[0]); }},
      {"csc", {real}, [](At x) { return 1 / std::sin(x[0]); }},
      {"coth", {real}, [](At x) { return 1 / std::tanh(x[0]); }},
      {"sech", {real}, [](At x) { return 1 / std::cosh(x[0]); }},
      {"csch", {real}, [](At x) { return 1 / std::sinh(x[0]); }},
      {"rgamma", {real}, [](At x) { return 1 / std::tgamma(x[0]); }},
      {"hypot", {real, real}, [](At x) { return std::hypot(x[0], x[1]); }},
      {"min", {real, real}, [](At x) { return std::min(x[0], x[1]); }},
      {"max", {real, real}, [](At x) { return std::max(x[0], x[1]); }},
      {"atan2", {real, real}, [](At x) { return std::atan2(x[0], x[1]); }},
      {"acosh", {{1.1, 9}}, [](At x) { return std::acosh(x[0]); }},
      {"log", {positive, {2, 9}}, [](At x) { return std::log(x[0]) / std::log(x[1]); }},
      {"sign", {real}, [](At x) { return std::copysign(1.0L, x[0]); }},
      {"sinc", {real}, [](At x) { return std::sin(x[0]) / x[0]; }},
      {"radians", {real}, [](At x) { return x[0] * half_turn / 180; }},
      {"degrees", {real}, [](At x) { return x[0] * 180 / half_turn; }},
      {"gamma", {real}, [](At x) { return std::tgamma(x[0]); }},
      {"loggamma", {positive}, [](At x) { return std::lgamma(x[0]); }},
      {"lgamma", {real}, [](At x) { return std::lgamma(x[0]); }},
      {"digamma", {real}, [](At x) { return math::digamma(x[0]); }},
      {"factorial", {positive}, [](At x) { return std::tgamma(x[0] + 1); }},
      {"beta", {positive, positive}, [](At x) { return math::beta(x[0], x[1]); }},
      {"binomial",
       {{6, 9}, positive},
       [](At x) { return 1 / ((x[0] + 1) * math::beta(x[1] + 1, x[0] - x[1] + 1)); }},
      {"zeta", {real}, [](At x) { return math::zeta(x[0]); }},
      {"erfinv", {unit}, [](At x) { return math::erf_inv(x[0]); }},
      {"fresnels",
       {real},
       [](At x) { return by_gauss([](Wide t) { return std::sin(half_turn * t * t / 2); }, 0, x[0]); }},
      {"fresnelc",
       {real},
       [](At x) { return by_gauss([](Wide t) { return std::cos(half_turn * t * t / 2); }, 0, x[0]); }},
      {"ei", {real}, [](At x) { return math::expint(x[0]); }},
      {"e1", {far}, [](At x) { return math::expint(1U, x[0]); }},
      {"expint", {degree, far}, [](At x) { return math::expint(static_cast<unsigned>(x[0]), x[1]); }},
      {"expint",
       {{-3, 0.9}, far},
       [](At x) { return std::pow(x[1], x[0] - 1) * math::tgamma(1 - x[0], x[1]); }},
      {"si", {real}, [](At x) { return by_gauss([](Wide t) { return std::sin(t) / t; }, 0, x[0]); }},
      {"ci",
       {positive},
       [](At x) {
         return std::numbers::egamma_v<Wide> + std::log(x[0]) +
                by_gauss([](Wide t) { return (std::cos(t) - 1) / t; }, 0, x[0]);
       }},
      {"gammainc", {positive, far}, [](At x) { return math::tgamma(x[0], x[1]); }},
      {"gammainc",
       {positive, fraction, {1, 9}},
       [](At x) { return math::tgamma_lower(x[0], x[2]) - math::tgamma_lower(x[0], x[1]); }},
      {"betainc", {positive, positive, fraction}, [](At x) { return math::betac(x[0], x[1], x[2]); }},
      {"betainc",
       {positive, positive, {0.1, 0.4}, {0.5, 0.9}},
       [](At x) { return math::beta(x[0], x[1], x[3]) - math::beta(x[0], x[1], x[2]); }},
      {"besselj", {order, far}, [](At x) { return math::cyl_bessel_j(x[0], x[1]); }},
      {"besselj", {degree, real}, [](At x) { return math::cyl_bessel_j(x[0], x[1]); }},
      {"bessely", {order, far}, [](At x) { return math::cyl_neumann(x[0], x[1]); }},
      {"bessely", {degree, far}, [](At x) { return math::cyl_neumann(x[0], x[1]); }},
      {"besseli", {order, far}, [](At x) { return math::cyl_bessel_i(x[0], x[1]); }},
      {"besseli", {degree, real}, [](At x) { return math::cyl_bessel_i(x[0], x[1]); }},
      {"besselk", {order, far}, [](At x) { return math::cyl_bessel_k(x[0], x[1]); }},
      {"besselk", {degree, far}, [](At x) { return math::cyl_bessel_k(x[0], x[1]); }},
      {"airyai", {real}, [](At x) { return math::airy_ai(x[0]); }},
      {"airybi", {real}, [](At x) { return math::airy_bi(x[0]); }},
      {"hyp0f1", {positive, real}, [](At x) { return by_series({}, {x[0]}, x[1]); }},
      {"hyp1f1", {real, positive, real}, [](At x) { return by_series({x[0]}, {x[1]}, x[2]); }},
      {"hyp2f1",
       {real, real, positive, {-0.5, 0.5}},
       [](At x) { return by_series({x[0], x[1]}, {x[2]}, x[3]); }},
      {"legendre", {degree, unit}, [](At x) { return math::legendre_p(static_cast<int>(x[0]), x[1]); }},
      {"chebyt", {positive, unit}, [](At x) { return std::cos(x[0] * std::acos(x[1])); }},
      {"chebyt", {degree, unit}, [](At x) { return std::cos(x[0] * std::acos(x[1])); }},
      {"polylog",
       {{2, 2, true}, {-4, 0.9}},
       [](At x) { return by_gauss([](Wide t) { return -std::log1p(-t) / t; }, 0, x[1]); }},
      {"lambertw", {{-0.3, 9}}, [](At x) { return math::lambert_w0(x[0]); }},
      {"lambertw", {{-0.3, -0.01}, {-1, -1, true}}, [](At x) { return math::lambert_wm1(x[0]); }},
      {"K", {unit}, [](At x) { return math::ellint_1(x[0]); }},
      {"E", {unit}, [](At x) { return math::ellint_2(x[0]); }},
      {"ellipk", {fraction}, [](At x) { return math::ellint_1(std::sqrt(x[0])); }},
      {"ellipe", {fraction}, [](At x) { return math::ellint_2(std::sqrt(x[0])); }},
      {"ellipf", {real, fraction}, [](At x) { return math::ellint_1(std::sqrt(x[1]), x[0]); }},
      {"ellipe", {real, fraction}, [](At x) { return math::ellint_2(std::sqrt(x[1]), x[0]); }},
      {"ellippi", {unit, fraction}, [](At x) { return math::ellint_3(std::sqrt(x[1]), x[0]); }},
      {"ellippi", {unit, real, fraction}, [](At x) { return math::ellint_3(std::sqrt(x[2]), x[0], x[1]); }},
      {"elliprf", {positive, positive, positive}, [](At x) { return math::ellint_rf(x[0], x[1], x[2]); }},
      {"elliprd", {positive, positive, positive}, [](At x) { return math::ellint_rd(x[0], x[1], x[2]); }},
      {"elliprg", {positive, positive, positive}, [](At x) { return math::ellint_rg(x[0], x[1], x[2]); }},
      {"elliprj",
       {positive, positive, positive, positive},
       [](At x) { return math::ellint_rj(x[0], x[1], x[2], x[3]); }},
      {"elliprc", {positive, real}, [](At x) { return math::ellint_rc(x[0], x[1]); }},
      {"agm",
       {positive, positive},
       [](At x) { return half_turn / (2 * math::ellint_rf(0.0L, x[0] * x[0], x[1] * x[1])); }},
      {"spherical_angle", {side, side, side}, [](At x) { return angle_by_cosines(x[0], x[1], x[2]); }},
      {"spherical_area",
       {side, side, side},
       [](At x) {
         return angle_by_cosines(x[0], x[1], x[2]) + angle_by_cosines(x[1], x[2], x[0]) +
                angle_by_cosines(x[2], x[0], x[1]) - half_turn;
       }},
      {"spherical_side",
       {side, side, side},
       [](At x) {
         return std::acos(std::cos(x[0]) * std::cos(x[1]) + std::sin(x[0]) * std::sin(x[1]) * std::cos(x[2]));
       }},
      {"spherical_distance",
       {unit, real, unit, real},
       [](At x) {
         return std::acos(std::sin(x[0]) * std::sin(x[2]) +
                          std::cos(x[0]) * std::cos(x[2]) * std::cos(x[1] - x[3]));
       }},
  };
}

/// Multiples of 2^−20, which every type holds exactly.
Rational drawn(Random& random, const Interval& interval) {
  constexpr long steps = 1 << 20;
  if (interval.is_integer) return random.between(std::lround(interval.low), std::lround(interval.high));
  return {2 * random.between(std::lround(interval.low * steps / 2), std::lround(interval.high * steps / 2)) + 1,
          steps};
}

TEST(EveryFunction, HasAnOpinion) {
  const std::vector<Opinion> all = opinions();
  for (const Function& function : function_table()) {
    const bool is_law = function.name.starts_with("area_") || function.name.starts_with("perimeter_") ||
                        function.name.starts_with("dual_") || function.name == "joint_pdf" ||
                        function.name.find("_tour_") != std::string::npos;
    const auto covers = [&](const Opinion& o) {
      return o.name == function.name && o.arguments.size() == function.arity;
    };
    EXPECT_TRUE(function.internal || is_law || std::ranges::any_of(all, covers)) << function.name;
    EXPECT_TRUE(function.internal || !function.about.summary.empty()) << function.name;
  }
}

/// The derivative, the disc and the series in one argument, against values on either side.
void expect_local_behaviour(const Expr& f, const Rational& point) {
  const Symbol x("x");
  const auto at = [&](const Expr& formula, const Rational& place) {
    return evaluate(formula, {{x, Exact(place)}}).ball();
  };
  const Rational step = pow(Rational(2), -50);
  const Real above = at(f, point + step);
  const Real below = at(f, point - step);
  const Real quotient = ldexp(above - below, 49);
  const Bound slack = ldexp(quotient.magnitude() + above.magnitude(), -50);
  EXPECT_FALSE(slack < (at(derivative(f, x, variable(x)), point) - quotient).magnitude());

  const Bindings none;
  Scope constants(none);
  DiscScope discs(constants, x);
  discs.assign(Disc(Real(point), Real(step).magnitude()));
  const Real image = discs.disc(lower(f)).diameter();
  EXPECT_TRUE(image.is_finite() && image.overlaps(above) && image.overlaps(below));

  if (entry_of(f).series == nullptr) return;
  Series line{Real(point)};
  line.set(1, 1);
  EXPECT_FALSE(slack < (entry_of(f).series(line, 2)[1] - quotient).magnitude());
}

TEST(EveryFunction, AgreesWithItsOpinionAndWithItself) {
  const ScopedPrecision bits(256);
  Random random(17);
  for (const Opinion& opinion : opinions()) {
    for (int round = 0; round < 6; ++round) {
      std::vector<Rational> point;
      std::vector<Wide> wide;
      wide.reserve(opinion.arguments.size());
      for (const Interval& interval : opinion.arguments)
        wide.push_back(Real(point.emplace_back(drawn(random, interval))).approximate());
      const std::vector<Expr> arguments(point.begin(), point.end());
      SCOPED_TRACE(fmt::format("{}({})", opinion.name, fmt::join(wide, ", ")));
      const auto expected = static_cast<double>(opinion.value(wide));
      const Expr formula = call(opinion.name, arguments);
      for (const Expr& form : {formula, lower(formula)}) {
        const Real ball = evaluate(form).ball();
        EXPECT_NEAR(ball.approximate(), expected, 1e-12 * std::abs(expected));
        EXPECT_GT(ball.accuracy(), 100);
      }
      for (std::size_t i = 0; round < 2 && i < point.size(); ++i) {
        std::vector<Expr> varied = arguments;
        varied[i] = variable(Symbol("x"));
        if (!opinion.arguments[i].is_integer) expect_local_behaviour(call(opinion.name, varied), point[i]);
      }
    }
  }
}

}  // namespace table_opinion
}  // namespace sphtri::testing
